import numpy as np
import pytest
from scipy.stats import qmc

from tutor import propagate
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
