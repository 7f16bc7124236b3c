"""An input drawn from Student's t has its tails counted once."""

import numpy as np
import pytest
from scipy import stats

from tutor import propagate


@pytest.mark.parametrize("coverage", ["standard", "95", "limits"])
@pytest.mark.parametrize("dof", [3, 4, 10])
def test_a_near_linear_product_passes_the_linear_test(coverage, dof):
    inputs = {"a": "5.244 ± 0.21", "b": "2.71 ± 0.027"}
    result = propagate("a*b", inputs, distributions={"a": f"t({dof})"}, coverage=coverage)
    assert result.validation.passed
    assert result.expanded.uncertainty == pytest.approx(result.simulation.outcomes.half_width(), rel=0.005)


def test_the_expanded_uncertainty_is_that_of_the_sum():
    rng = np.random.default_rng(0)
    total = stats.t(4).rvs(10**6, random_state=rng) / 2**0.5 + rng.standard_normal(10**6)
    wide = propagate("a + b", {"a": "0 ± 1", "b": "0 ± 1"}, distributions={"a": "t(4)"}, probability=0.99).expanded
    assert (wide.standard, wide.uncertainty) == pytest.approx((2**0.5, np.quantile(abs(total), 0.99)), rel=0.01)
