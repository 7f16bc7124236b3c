"""Monte Carlo for 1/x, where x can come near zero."""

import pytest

from tests.support import exercise
from tutor import check
from tutor.problems.loading.set_loader import set_from_data

KEYS = {"method": "monte-carlo", "ask": "uncertainty"}
NAMED = "The trials' standard deviation will not settle, so take half the central 68.27% interval."


@pytest.mark.parametrize(
    ("x", "keys", "named"),
    [
        ("2.0 ± 0.5", {}, True),
        ("8.0 ± 0.5", {}, False),
        ("2.0 ± 0.5", {"method": "quadrature"}, False),
        ("2.0 ± 0.5", {"method": "any"}, False),
        ("1.0 ± 0.5", {"coverage": "95"}, False),
    ],
)
def test_the_question_names_a_statistic_that_is_not_the_usual_one(x, keys, named):
    assert (NAMED in exercise("1/x", {"x": x}, **KEYS | keys).instruction) is named


def test_the_named_statistic_is_the_key():
    # (1/1.5 − 1/2.5)/2
    assert check(exercise("1/x", {"x": "2.0 ± 0.5"}, **KEYS), "0.13").score == 1


@pytest.mark.parametrize(
    ("x", "half_width", "first_edition", "right"),
    [("3.1", "0.065", True, True), ("3.1", "0.065", False, False), ("3.6", "0.048", True, False)],
)
def test_an_assignment_already_handed_out_keeps_its_key(x, half_width, first_edition, right):
    # (1/2.5 − 1/3.7)/2 at 5.2 standard deviations from zero, and (1/3.0 − 1/4.2)/2 at 6.
    data = {"id": "x", "prompt": "?", "formula": "1/x", "inputs": {"x": f"{x} ± 0.6"}, **KEYS}
    question = set_from_data({"set": {"exercises": [data]}}, "set", first_edition=first_edition)["x"]
    assert check(question, half_width).marks["uncertainty"] is right
