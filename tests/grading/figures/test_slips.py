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
