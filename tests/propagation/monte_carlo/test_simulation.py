import numpy as np
import pytest
from scipy.stats import kstest, norm, qmc

from tutor import propagate
from tutor.propagation.inputs.distributions import random_draws
from tutor.propagation.monte_carlo.outcomes import collect
from tutor.propagation.sobol import directions, sobol_ranks


@pytest.mark.parametrize("count", [20, 100_000, 2_500_000])
def test_outcomes_against_numpy(count):
    results = np.random.default_rng(1).lognormal(0, 0.5, count)
    outcomes = collect((results[i : i + 32768] for i in range(0, count, 32768)), count)
    assert (outcomes.mean, outcomes.sd) == pytest.approx((results.mean(), results.std(ddof=1)))
    for p in (0.025, 0.16, 0.5, 0.975):
        assert outcomes.quantile(p) == pytest.approx(np.quantile(results, p, method="hazen"), rel=0.003)


def test_the_sampling_error_is_the_scatter_between_seeds():
    runs = [propagate("x", {"x": "5 ± 1"}, draws=200, seed=seed).simulation for seed in range(300)]
    assert np.mean([run.error() for run in runs]) == pytest.approx(np.std([run.uncertainty for run in runs]), rel=0.15)


def test_sobol_points_are_scipys():
    theirs = qmc.Sobol(50, scramble=False).random_base2(10) * 1024
    for axis in range(50):
        # scipy walks in Gray-code order, where point 2^(k+1) − 1 is direction k alone.
        assert directions(axis, 10) == [theirs[2 ** (k + 1) - 1, axis] for k in range(10)]
        assert sorted(sobol_ranks(axis, 10, 3)) == list(range(1024))


def test_many_normal_draws_are_normal_and_independent():
    count = 2_000_001
    draws = random_draws("normal", 0, np.random.Generator(np.random.SFC64(1)), count)
    assert (draws.shape, draws.dtype) == ((count,), float)
    assert kstest(draws[::10], "norm").pvalue > 0.01
    for reach in (1, 2, 3, 4):
        expected = 2 * norm.sf(reach) * count
        assert np.count_nonzero(abs(draws) > reach) == pytest.approx(expected, abs=4 * expected**0.5)
    # Draws half the array apart share a radius.
    first, second = draws[: count // 2], draws[count // 2 + 1 :]
    assert abs(np.corrcoef([first, second, first**2, second**2]) - np.eye(4)).max() < 0.005


def test_many_uniform_draws_are_uniform_and_independent():
    draws = random_draws("uniform", 0, np.random.Generator(np.random.SFC64(1)), 200_001)
    assert (draws.shape, draws.dtype) == ((200_001,), float)
    assert kstest(draws, "uniform", (-(3**0.5), 12**0.5)).pvalue > 0.01
    assert abs(np.corrcoef(draws[1:], draws[:-1])[0, 1]) < 0.01


def test_a_long_run_is_settled_by_its_seed():
    def run(seed):
        return propagate("a*b", {"a": "2 ± 0.1", "b": "3 ± 0.2"}, draws=100_000, seed=seed).to_dict()

    assert run(1) == run(1) != run(2)
