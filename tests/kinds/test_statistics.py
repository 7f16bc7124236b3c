"""The mean, s and s/√n of one input's readings."""

import pytest

from tests.support import exercise
from tutor.teaching.documents.as_text import as_text
from tutor.teaching.solutions.solution import worked

TIMES = {"t": "[1, 2, 3, 4, 5] s"}  # s = √2.5 = 1.581, and s/√5 = 0.7071


def working(question):
    return " ".join(as_text(worked(question)).split())


@pytest.mark.parametrize(
    ("ask", "words"), [("mean", "3 s is 3000 ms"), ("sd", "1.58 s is 1580 ms"), ("sem", "0.707 s is 707 ms")]
)
def test_a_change_of_unit_is_not_called_rounding(ask, words):
    assert f"In the unit asked for, {words}." in working(exercise("", TIMES, ask=ask, unit="ms"))
    assert "In the unit" not in working(exercise("", TIMES, ask=ask))
