"""Results that are percentages. 1.82/2.40 is 75.83%, and √(1.099² + 1.25²)% of that is 1.26 points."""

import pytest

from tests.support import exercise
from tutor import check, propagate

MASSES = {"a": "1.82 ± 0.02 g", "b": "2.40 ± 0.03 g"}


@pytest.mark.parametrize(
    ("formula", "value"),
    [
        ("a/b", 75.833),
        ("100*a/b", 75.833),
        ("a/b*100", 75.833),
        ("100/b*a", 75.833),
        ("100*(1 - a/b)", 24.167),
        ("100 - 100*a/b", 24.167),
        ("abs(100*(a - b)/b)", 24.167),
    ],
)
def test_a_result_in_percent_is_multiplied_by_100_once(formula, value):
    result = propagate(formula, MASSES, unit="%").to_dict()
    assert result["value"] == pytest.approx(value, abs=0.001)
    assert result["methods"]["quadrature"]["uncertainty"] == pytest.approx(1.262, abs=0.001)


@pytest.mark.parametrize("answer", ["75.8 ± 1.3", "75.8 ± 1.3 %", "(75.8 ± 1.3)%", "75.8% ± 1.3%"])
def test_a_formula_that_makes_its_own_percentage_takes_the_sign(answer):
    assert check(exercise("100*a/b", MASSES), answer).score == 1


@pytest.mark.parametrize("first", ["y = a/b", "y = 100*a/b"])
@pytest.mark.parametrize("second", ["z = y*m", "z = y*m/100"])
def test_a_later_part_takes_a_percentage_either_way(first, second):
    parts = [{"prompt": "Yield?", "formula": first, "unit": "%"}, {"prompt": "Mass?", "formula": second, "unit": "g"}]
    group = exercise(None, MASSES | {"m": "50 g"}, parts=parts)
    assert check(group, "75.8 ± 1.3 %; 37.9 ± 0.6 g").score == 1
    assert check(group, "70.0 ± 1.2 %; 35.0 ± 0.6 g").feedback.endswith(
        "Correct. This was marked on your own earlier answer."
    )


def test_an_input_in_percent_that_is_divided_by_100_is_queried():
    notes = propagate("y*m/100", {"y": "(75.8 ± 1.3) %", "m": "50 g"}).to_dict()["notes"]
    assert "y is in %, so it is used as a fraction. If that is what the /100 is for, leave it out." in notes


def test_the_one_percent_sign_of_a_wrong_answer_is_its_unit():
    result = check(exercise("a/b", MASSES, unit="%"), "132 ± 2 %")  # b/a
    assert (result.read_as, result.marks["unit"]) == ("(132 ± 2)%", True)


@pytest.mark.parametrize("answer", ["1.6% of 12.5 cm", "0.2 is 1.6% of 12.5", "1.6% of the length"])
def test_a_percentage_of_the_value_is_not_multiplied_out(answer):
    assert check(exercise("L", {"L": "12.5 ± 0.2 cm"}, ask="percent"), answer).score == 1


def test_it_is_multiplied_out_where_an_amount_is_wanted():
    assert check(exercise("L", {"L": "12.5 ± 0.2 cm"}, ask="uncertainty"), "1.6% of 12.5").marks["uncertainty"]


@pytest.mark.parametrize(("answer", "right"), [("1.6 kg", True), ("2.3 kg", False)])
def test_a_percentage_with_a_stray_unit_is_marked_as_a_percentage(answer, right):
    result = check(exercise("L", {"L": "12.5 ± 0.2 cm"}, ask="percent"), answer)
    assert (result.marks["uncertainty"], result.marks["unit"]) == (right, False)
    assert result.feedback.endswith("kg is the wrong kind of unit: the numbers were marked as if in %.")


@pytest.mark.parametrize("answer", ["12.5 ± 0.2", "12.5 ± 0.2 kg"])
@pytest.mark.parametrize(("ask", "share"), [("percent", "percentage"), ("fraction", "fraction")])
def test_an_amount_given_for_a_share_is_not_said_to_be_marked_as_one(ask, share, answer):
    feedback = check(exercise("L", {"L": "12.5 ± 0.2 cm"}, ask=ask), answer).feedback
    assert feedback == f"That is the absolute uncertainty. What {share} of the value is it?"


@pytest.mark.parametrize(("answer", "is_rounded"), [("20%", True), ("18%", True), ("17.5%", True), ("17.53%", False)])
def test_a_percentage_may_keep_three_figures_whatever_the_rule(answer, is_rounded):
    question = exercise("L", {"L": "100 ± 17.53 cm"}, ask="percent", rounding="one")
    assert check(question, answer).marks["presentation"] is is_rounded
