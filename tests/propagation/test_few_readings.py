"""Student's t for 95% from few data. The factors are from printed tables."""

import pytest

from tests.support import write
from tutor import propagate
from tutor.propagation.methods import METHODS

FALLS, SEM = "[1.42, 1.48, 1.39, 1.45, 1.51] s", 0.0212132
LINE = {"x": [1, 2, 3, 4, 5], "y": [2.1, 3.9, 6.2, 7.8, 10.0]}


@pytest.mark.parametrize("method", METHODS)
def test_every_method_takes_the_same_factor(method):
    assert propagate("t", {"t": FALLS}, coverage=95)[method].uncertainty == pytest.approx(2.776 * SEM, rel=2e-3)


@pytest.mark.parametrize(("readings", "expected"), [([1, 3], 12.706), ([1, 2, 3], 4.303 / 3**0.5)])
def test_the_factor_goes_by_the_count(readings, expected):
    assert propagate("t", {"t": readings}, coverage=95)["quadrature"].uncertainty == pytest.approx(expected, rel=1e-3)


def test_half_the_range_is_not_widened():
    analysis = propagate("t", {"t": {"readings": FALLS, "rule": "half-range"}}, coverage=95)
    assert analysis["quadrature"].uncertainty == pytest.approx(0.06)


@pytest.mark.parametrize(("coverage", "other"), [("standard", "0 ± 0.02 s"), (95, "0 ± 0.0391993 s")])
def test_the_expanded_uncertainty_counts_it_once(coverage, other):
    alone = propagate("t", {"t": FALLS}, coverage=coverage)
    assert (alone.expanded.standard, alone.expanded.uncertainty) == pytest.approx((SEM, 2.776 * SEM), rel=1e-3)
    # u² = 0.00085, so ν = 4 × (0.00085/0.00045)² = 14.3, and t for 14 is 2.145.
    both = propagate("t + d", {"t": FALLS, "d": other}, coverage=coverage).expanded
    assert (both.dof, both.uncertainty) == pytest.approx((14.27, 2.145 * 0.00085**0.5), rel=1e-3)


def test_the_linear_interval_passes_its_own_test():
    assert propagate("t", {"t": FALLS}, coverage=95).validation.passed


@pytest.mark.parametrize(("fit", "factor"), [(LINE, 3.182), (LINE | {"y_uncertainty": 0.2}, 1)])
def test_a_fit_takes_it_only_when_the_scatter_sets_the_uncertainty(fit, factor):
    standard, wide = (propagate("m", fit=fit, coverage=name)["quadrature"].uncertainty for name in ("standard", 95))
    assert wide / standard == pytest.approx(factor, rel=1e-3)


def test_identical_readings_are_not_called_exact(errbar):
    words = "the instrument's step now sets its uncertainty"
    assert words in " ".join(propagate("t", {"t": "[2.0, 2.0, 2.0] s"}).to_dict()["notes"])
    assert not propagate("t", {"t": "[2.0, 2.0, 2.1] s"}).to_dict()["notes"]
    assert words in " ".join(errbar("calc", "t", "t=[2.0,2.0,2.0] s")[1].split())
    exercise = "{id: v, prompt: Speed, formula: d/t, inputs: {d: 5.0 ± 0.1 m, t: '[2.0, 2.0] s'}}"
    assert words in " ".join(errbar("verify", write("s.yaml", f"exercises: [{exercise}]"))[1].split())
