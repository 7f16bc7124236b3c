import pytest
from scipy import stats

from tutor import propagate


def simulated(formula, inputs, **how):
    return propagate(formula, inputs, **how).to_dict()["methods"]["monte-carlo"]


@pytest.mark.parametrize("count", [7, 13, 17, 21, 22, 26, 400, 10_000])
def test_a_counts_interval_ends_on_whole_counts(count):
    ends = simulated("x", {"x": str(count)}, distributions={"x": "poisson"})["interval95"]
    assert ends == pytest.approx(stats.poisson(count).interval(0.95))


def test_so_does_that_of_a_difference_of_counts():
    ends = simulated("n - b", {"n": "30", "b": "12"}, distributions=dict.fromkeys("nb", "poisson"))["interval95"]
    assert ends == pytest.approx(stats.skellam(30, 12).interval(0.95))


@pytest.mark.parametrize("u", [0.5, 0.52, 0.55, 0.6, 0.7, 1.0])
def test_an_end_beside_a_pole_is_not_smoothed_across_it(u):
    """The lowest 1/b come from b just under 0, and after all the negative ones from the largest b."""
    b = stats.norm(1, u)
    exact = 1 / b.ppf((b.cdf(0) - 0.025) % 1)
    assert simulated("1/b", {"b": f"1 ± {u}"})["interval95"][0] == pytest.approx(exact, rel=0.002)
