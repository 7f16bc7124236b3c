"""The mistakes in significant figures, each worked by hand."""

import pytest

from tests.support import exercise
from tutor import check

AREA = ("l*w", {"l": "12.52 m", "w": "3.2 m"}, {})  # 40.064


def marked(question, typed):
    formula, inputs, keys = question
    return check(exercise(formula, inputs, ask="figures", **keys), typed)


@pytest.mark.parametrize("typed", ["40 ± 1", "40.1 ± 0.6", "12.52*3.2"])
def test_no_slip_in_figures_is_named_where_the_fault_is_a_plus_or_minus_or_bare_arithmetic(typed):
    result = marked(AREA, typed)
    assert (result.score, result.diagnoses) == (0.4, ())


@pytest.mark.parametrize(
    ("question", "typed"),
    [
        (("", {"x": "2.78"}, {"figures": "2"}), "2.7"),
        (("", {"x": "9.96"}, {"figures": "2"}), "9.9"),
        (("a*b", {"a": "3.0", "b": "3.32"}, {}), "9.9"),  # 9.96, which is 10
        (("a + b", {"a": "9.5", "b": "0.46"}, {}), "9.9"),  # 9.96, which is 10.0
        (("log10(c)", {"c": "9.9"}, {}), "0.99"),  # 0.9956, which is 1.00
    ],
)
def test_digits_are_cut_off_where_the_rule_would_have_rounded_them(question, typed):
    (slip,) = marked(question, typed).diagnoses
    assert slip.id == "rounding-slip" and "cutting digits off" in slip.text
