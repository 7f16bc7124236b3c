"""The mean of thousands of resampled readings."""

import math
import random

import numpy as np
import pytest

from tutor import propagate


def simulated(formula, inputs, **more):
    return propagate(formula, inputs, **more).to_dict()["methods"]["monte-carlo"]


def test_it_is_normal_and_pairs_stay_paired():
    rng = random.Random(1)
    a = [round(rng.expovariate(1), 3) for _ in range(5000)]
    b = [round(x + rng.gauss(0, 0.1), 3) for x in a]
    error = np.std(np.subtract(a, b), ddof=1) / math.sqrt(5000)
    result = simulated("a - b", {"a": a, "b": b}, together=["a", "b"])
    low, high = result["interval95"]
    assert result["sd"] == pytest.approx(error, rel=0.03)
    assert high - low == pytest.approx(2 * 1.96 * error, rel=0.04)


def test_one_spike_keeps_its_shape():
    """It is picked Poisson(1) times: never in 37% of trials, and at most three times in 98%."""
    low, high = simulated("x", {"x": [0] * 4999 + [5000]})["interval95"]
    assert (low, high) == pytest.approx((0, 3), abs=0.1)
