from math import sqrt

import numpy as np
import pytest
from scipy import stats

from tutor import propagate
from tutor.propagation.monte_carlo.aiming import Aim

TEN = [f"x{index}" for index in range(10)]
EXACT = {
    "ten squares": ("+".join(f"{x}^2" for x in TEN), dict.fromkeys(TEN, "10 ± 1"), {}, stats.ncx2(10, 1000)),
    "a distance": ("sqrt(a^2 + b^2)", {"a": "-3 ± 1", "b": "4 ± 1"}, {}, stats.rice(5)),
    "correlated": (
        "exp(a - b + c)",
        {"a": "0 ± 0.3", "b": "0 ± 0.2", "c": "0 ± 0.1"},
        {("a", "b"): 0.5},
        stats.lognorm(sqrt(0.09 + 0.04 + 0.01 - 0.06)),
    ),
    "no slope": ("a^2 + b^2", {"a": "0 ± 1", "b": "0 ± 1"}, {}, stats.chi2(2)),
}


@pytest.mark.parametrize("name", EXACT)
def test_the_default_run_beats_a_million_random_draws(name):
    formula, inputs, correlations, exact = EXACT[name]
    outcomes = propagate(formula, inputs, correlations=correlations).simulation.outcomes
    assert outcomes.draws == 2**16
    assert outcomes.sd == pytest.approx(exact.std(), rel=sqrt((exact.stats("k") + 2) / 4e6))
    for end, true in zip(outcomes.interval(), exact.interval(0.95), strict=True):
        assert end == pytest.approx(true, abs=sqrt(0.025 * 0.975 / 1e6) / exact.pdf(true))


@pytest.mark.parametrize(
    ("formula", "coverage"),
    [("a+b+c+d+f", "limits"), ("(a-5)*(b-5) + (c-5)*(d-5) + f", "standard"), ("a/b", "standard")],
    ids=["five uniform", "four flat", "a denominator near zero"],
)
def test_where_aiming_does_not_serve_there_are_twice_the_points(formula, coverage):
    result = propagate(formula, dict.fromkeys("abcdf", "5 ± 1"), coverage=coverage)
    assert result.to_dict()["methods"]["monte-carlo"]["draws"] == 2**18


@pytest.mark.parametrize("pulls", [(3, 4, 12), (-3, 4, -12), (13, 1e-20, 1e-20), (3e200, 4e200, 12e200)])
def test_turning_keeps_scores_independent_and_puts_the_slope_first(pulls):
    turned = Aim(dict(zip("abc", pulls, strict=True))).turned(dict(zip("abc", np.eye(3), strict=True)))
    matrix = np.array(list(turned.values()))
    assert matrix @ matrix.T == pytest.approx(np.eye(3))
    assert abs(np.divide(pulls, max(map(abs, pulls))) @ matrix)[1:] == pytest.approx([0, 0])


def test_with_three_uniform_inputs_it_still_beats_them():
    """JCGM 101's mass calibration. A million random draws place each end to 0.28% of the sd."""
    u = stats.qmc.Sobol(4, seed=1).random_base2(21).T
    mass = 100_001.234 + sqrt(0.05**2 + 0.02**2) * stats.norm.ppf(u[0].clip(1e-12))
    results = mass * (1 + (0.2 * u[1] - 0.1) * (1 / (7000 + 2000 * u[2]) - 1 / (7950 + 100 * u[3]))) - 100_000
    inputs = {"m": "100000 ± 0.05", "dm": "1.234 ± 0.02", "a": "1.2 ± 0.1", "w": "8000 ± 1000", "r": "8000 ± 50"}
    ours = propagate("(m+dm)*(1+(a-1.2)*(1/w-1/r))-100000", inputs, distributions=dict.fromkeys("awr", "uniform"))
    expected = pytest.approx(tuple(np.quantile(results, [0.025, 0.975])), abs=0.0028 * results.std())
    assert ours.simulation.outcomes.interval() == expected
