"""Every kind of later part is also marked on the student's own earlier answers."""

from dataclasses import replace

import pytest

from tests.support import exercise
from tutor import check, load_set
from tutor.grading.follow_through.subformulas import with_name_for
from tutor.grading.grader import check_question
from tutor.propagation.formula.evaluation import value_at
from tutor.propagation.formula.parsing import parse_formula

FOLLOWED = "Correct. This was marked on your own earlier answer."
SIDES = {"a": "20.0 ± 0.6 m", "b": "5.0 ± 0.2 m", "h": "2.00 ± 0.24 m"}  # 3%, 4% and 12%
RESULTS = {"a": "10.0 ± 0.3 m", "b": "9.2 ± 0.4 m"}  # 0.8 ± 0.5 apart, which is 1.6 times
READINGS = {"t": "[1, 2, 3, 4, 5] s"}  # mean 3, s = 1.581, s/√n = 0.707


def group(inputs, *parts, formula=None, **keys):
    parts = [{"prompt": "Find it.", **({"ask": part} if isinstance(part, str) else part)} for part in parts]
    return exercise(formula, inputs, parts=parts, **keys)


def last_line(question, answer):
    result = check(question, answer)
    assert result.status != "unreadable", result.feedback
    return result.feedback.splitlines()[-1][4:]


def area(*parts, **keys):
    """100 ± 5 m²."""
    return group(SIDES, *parts, formula="A = a*b", **keys)


def gap(*parts):
    return group(RESULTS, *parts, formula="d = a - b")


def then(formula, **keys):
    return group(SIDES, {"formula": "A = a*b"}, {"formula": formula, **keys})


CASES = {
    # The question, the earlier answers, an answer that follows from them, and one that does not.
    "percent after a measurement": (area("measurement", "percent"), "100 ± 7 m^2", "7.0%", "7.3%"),
    "percent of a wrong value": (area("measurement", "percent"), "125 ± 5 m^2", "4.0%", "4.2%"),
    "percent after value and uncertainty": (area("value", "uncertainty", "percent"), "80; 7", "8.8%", "9.2%"),
    "uncertainty after a value": (area("value", "uncertainty"), "140", "7.0 m^2", "7.3 m^2"),
    "uncertainty after a percent": (area("percent", "uncertainty"), "7%", "7.0 m^2", "7.3 m^2"),
    "measurement after both": (area("value", "percent", "measurement"), "120; 7%", "120.0 ± 8.4 m^2", "120 ± 7 m^2"),
    "measurement after a value": (area("value", "measurement"), "140", "140 ± 7 m^2", "140 ± 9 m^2"),
    "report after a measurement": (area("measurement", "report"), "104.26 ± 7.13 m^2", "104 ± 7 m^2", "105 ± 7 m^2"),
    "another unit": (area("measurement", {"unit": "dm^2"}), "120 ± 7 m^2", "12000 ± 700 dm^2", "12000 ± 800 dm^2"),
    "agree after a measurement": (gap("measurement", "agree"), "0.8 ± 0.3 m", "no", None),
    "agree after a discrepancy": (gap("discrepancy", "agree"), "2.7", "no", None),
    "discrepancy after a measurement": (gap("measurement", "discrepancy"), "0.8 ± 0.7 m", "1.14", "1.25"),
    "discrepancy the other way round": (
        group(RESULTS, {"formula": "d = b - a"}, "discrepancy"),
        "-0.8 ± 0.7 m",
        "1.14",
        "1.25",
    ),
    "sem after s": (group(READINGS, "sd", "sem"), "1.41 s", "0.631 s", "0.645 s"),
    # About 3.5 the squares come to 11.25.
    "s about a wrong mean": (group(READINGS, "mean", "sd"), "3.5 s", "1.68 s", "1.72 s"),
    "measurement after mean and s": (
        group(READINGS, "mean", "sd", "measurement", formula="t"),
        "3.5 s; 2.0 s",
        "3.50 ± 0.89 s",
        "3.50 ± 0.95 s",
    ),
    "a formula of the readings": (
        group(READINGS, "mean", "sem", {"formula": "y = 10*t"}),
        "3.5 s; 0.50 s",
        "35 ± 5 s",
        "35 ± 6 s",
    ),
    # 5% and 12% make 13%.
    "a product inside a product": (then("V = h*b*a"), "150.0 ± 7.5 m^2", "300 ± 39 m^3", "300 ± 45 m^3"),
    "a product below the bar": (then("q = h/(a*b)"), "200 ± 10 m^2", "0.0100 ± 0.0013 /m", "0.0100 ± 0.0015 /m"),
    "inside a function": (then("s = sqrt(b*a)"), "144 ± 12 m^2", "12.0 ± 0.5 m", "12.0 ± 0.6 m"),
    # 20% beats the 12% of h, and b gives most of it.
    "dominant after a measurement": (then("V = A*h", ask="dominant"), "100 ± 20 m^2", "b", "a"),
    "dominant after one term alone": (area("measurement", "dominant"), "100 ± 3 m^2", "a", None),
    "the link that was picked": (
        area("dominant", "measurement", method="weakest-link"),
        "a",
        "100 ± 3 m^2",
        "100 ± 2 m^2",
    ),
}


@pytest.mark.parametrize("name", CASES)
def test_what_follows(name):
    question, earlier, follows, strays = CASES[name]
    assert last_line(question, f"{earlier}; {follows}") == FOLLOWED
    assert last_line(question, f"{earlier}; {question.parts[-1].model_answer}") == "Correct."
    assert not strays or "Correct" not in last_line(question, f"{earlier}; {strays}")
    assert "Correct" not in last_line(question, f"{';' * earlier.count(';')}; {follows}")


def test_percentages_alone_follow():
    question = group({"a": "± 3%", "b": "± 4%", "h": "± 5%"}, {"formula": "a*b"}, {"formula": "a*b/h"})
    assert last_line(question, "12%; 13.0%") == FOLLOWED
    assert last_line(question, "12%; 13.4%") == FOLLOWED  # 13 × 1.03 = 13.39
    assert "Correct" not in last_line(question, "12%; 12.5%")
    assert "Correct" not in last_line(question, "12%; 13.5%")


@pytest.mark.parametrize(("name", "answer"), [("crucible", "0.33 +- 0.03 g; 9.1%"), ("pipette", "0.05 g; 0.0224 g")])
def test_an_accepted_rounding_may_be_built_on(name, answer):
    assert check(load_set()[name], answer).score == 1


@pytest.mark.parametrize(
    ("answer", "follows"),
    [
        ("100 ± 0 m^2; 0%", False),
        ("0 ± 7 m^2; 7%", False),
        ("1 ± 1 m^2; 100%", False),
        ("100 ± 7 kg; 7%", False),
        ("93 ± 47.7 m^2; 51.3%", True),
        ("93.0 ± 77.7 m^2; 83.5%", False),
        ("937 ± 17 m^2; 1.81%", True),
        ("1373 ± 17 m^2; 1.24%", False),
        ("10000 ± 700 m^2; 7%", False),
        ("12000 ± 50 m^2; 0.417%", False),
        ("10000 ± 500 cm^2; 5%", True),
    ],
)
def test_zeros_and_nonsense_lead_nowhere(answer, follows):
    assert last_line(area("measurement", "percent"), answer).startswith("Correct") is follows


def test_a_wild_number_is_followed_when_a_slip_explains_it():
    assert last_line(area("value", "uncertainty"), "1.00e5; 5000") == FOLLOWED


def test_another_method_must_be_worked_afresh():
    question = area("measurement", {"method": "max-error"})
    assert "Correct" not in last_line(question, "100 ± 5 m^2; 100 ± 5 m^2")
    assert last_line(question, "140 ± 7 m^2; 140 ± 10 m^2") == FOLLOWED  # the value still carries


def test_so_must_a_part_that_changes_an_input():
    better = area("measurement", {"inputs": {"b": "± 0.01 m"}})
    assert "Correct" not in last_line(better, "100 ± 5 m^2; 100 ± 5 m^2")
    assert last_line(better, "140 ± 7 m^2; 140.0 ± 4.2 m^2") == FOLLOWED
    other = area("measurement", {"inputs": {"b": "6.00 ± 0.24 m"}})
    assert "Correct" not in last_line(other, "140 ± 7 m^2; 140 ± 7 m^2")


def test_either_of_two_earlier_answers_may_be_used():
    question = area("uncertainty", "measurement", "percent")
    assert [last_line(question, f"7; 100 ± 9 m^2; {last}") for last in ("7%", "9%")] == [FOLLOWED, FOLLOWED]


def test_no_method_is_largest_for_being_level_with_the_rest():
    assert "Correct" not in last_line(area("measurement", "largest-method"), "100 ± 7 m^2; quadrature")


def test_hard_limits_are_not_narrowed_again():
    question = area("measurement", "percent", method="monte-carlo", coverage="limits")
    assert last_line(question, "100 ± 9 m^2; 9.00%") == FOLLOWED


def test_only_earlier_parts_of_the_same_exercise_are_followed():
    first, second = area("measurement", "percent").parts
    wrong, share = check_question(first, "100 ± 7 m^2"), check_question(second, "7%")
    assert check_question(second, "7%", {first.id: wrong}).score == 1
    assert check_question(replace(second, id="other.b"), "7%", {first.id: wrong}).score == 0
    assert check_question(second, "7%", {second.id: share}).score == 0
    assert check_question(first, "100 ± 7 m^2", {first.id: wrong, second.id: share}).score == 0.5


@pytest.mark.parametrize(("value", "follows"), [("5.3", True), ("5.5", False), ("-4.5", True), ("-4.7", False)])
def test_a_small_difference_may_be_out_by_ten_uncertainties(value, follows):
    question = group({"a": "10.0 ± 0.3 m", "b": "9.6 ± 0.4 m"}, "value", "discrepancy", formula="d = a - b")
    answer = f"{value}; {abs(float(value)) / 0.5:.2f}"
    assert (last_line(question, answer) == FOLLOWED) is follows


def test_exact_numbers_follow():
    parts = {"formula": "A = a*b", "ask": "value"}, {"formula": "V = A*h", "ask": "value"}
    assert last_line(group({"a": "20 m", "b": "5 m", "h": "2 m"}, *parts), "130; 260") == FOLLOWED


def test_one_wrong_answer_excuses_treating_shared_inputs_as_independent():
    question = group(SIDES, {"formula": "A = a*b"}, {"formula": "B = a*h"}, {"formula": "S = A + B"})
    # B is 40.0 ± 4.95, and √(5² + 4.95²) = 7.0; with a counted once it is 7.5.
    assert last_line(question, "120 ± 5 m^2; 40.0 ± 4.9 m^2; 160.0 ± 7.0 m^2") == FOLLOWED
    assert "Correct" not in last_line(question, "100 ± 5 m^2; 40.0 ± 4.9 m^2; 140.0 ± 7.0 m^2")


def test_a_correlation_inside_an_earlier_result_is_already_in_it():
    question = area("measurement", "percent", correlations={"a, b": "0.1"})  # √(9 + 16 + 2.4) = 5.23%
    assert last_line(question, "100 ± 5 m^2; 5.00%") == FOLLOWED


def test_readings_in_another_unit_follow():
    question = group(READINGS, "mean", "sd", "measurement", formula="t", unit="ms")
    assert last_line(question, "3500; 2000; 3500 ± 890 ms") == FOLLOWED


def test_students_t_goes_with_the_students_own_s():
    question = group(READINGS, "sd", "uncertainty", formula="t", coverage="95")
    assert last_line(question, "2.00; 2.5") == FOLLOWED  # 2.776 × 2/√5
    assert "Correct" not in last_line(question, "2.00; 1.7")


def test_two_answers_about_one_quantity_may_be_in_different_units():
    question = area({"ask": "value", "unit": "dm^2"}, "uncertainty", {"ask": "value"}, "percent")
    assert last_line(question, "12000; 7; 140; 5.83%") == FOLLOWED
    assert last_line(question, "12000; 8; 130; 6.15%") == FOLLOWED


@pytest.mark.parametrize(
    ("later", "earlier", "named"),
    [
        ("c*b*a", "a*b", "q*c"),
        ("c/a/b", "a*b", "c/q"),
        ("a*b*a*b", "a*b", "q*q"),
        ("a*c", "a*b", "a*c"),
        ("a/b*c", "a*b", "a/b*c"),
        ("a*b*c", "a*a*b", "a*b*c"),
        ("c - (b - a)", "a - b", "c + q"),
        ("c + b - a", "a - b", "c - q"),
        ("a + b + c", "a*b", "a + b + c"),
        ("sin(a)*cos(a)", "sin(a)", "q*cos(a)"),
        ("a^2 + a^3", "a^2", "q + a^3"),
    ],
)
def test_finding_an_earlier_formula(later, earlier, named):
    later, earlier, named = (parse_formula(text, "abcq").tree for text in (later, earlier, named))
    point = {"a": 2.0, "b": 3.0, "c": 5.0, "q": 7.0}
    assert value_at(with_name_for(later, earlier, "q"), point) == pytest.approx(value_at(named, point))
