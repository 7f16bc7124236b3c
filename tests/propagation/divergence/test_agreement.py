import pytest

from tutor import propagate
from tutor.propagation.divergence.agreement import agreement


@pytest.mark.parametrize(
    ("formula", "verdict"),
    [("a - b", "is a"), ("2*a + b", "is a"), ("(a + b)/2", "is a"), ("k*a + b", "is a"), ("a*b", "is nearly a")],
)
def test_a_scaled_sum_is_a_straight_line(formula, verdict):
    analysis = propagate(formula, {"a": "10 ± 0.1", "b": "4 ± 0.1", "k": "3"})
    assert f"formula {verdict} straight line" in analysis.in_words(agreement(analysis))
