"""What a question on an interval asks, its steps and solution, and its boxes on a platform."""

import pytest

from tests.support import exercise
from tutor import TutorError, check
from tutor.teaching.documents.as_text import as_text
from tutor.teaching.documents.blocks import Heading
from tutor.teaching.steps.sequence import steps_for

AREA = ("l*b", {"l": "5.7 ± 0.1 cm", "b": "3.4 ± 0.2 cm"})  # 19.38 ± 1.190
CUBE = ("V = x^3", {"x": "5 ± 0.1 cm"})  # 117.649 to 132.651, about 125
GROWTH = ("exp(x)", {"x": "1.0 ± 0.5"})  # exp(1 ± 1.96 × 0.5) is 1.020 to 7.243, about 2.718
EVEN = "from value − uncertainty to value + uncertainty"
EXTREMES = "from the lowest possible result to the highest"


def asked(formula, inputs, method="quadrature", **keys):
    return exercise(formula, inputs, ask="interval", method=method, **keys)


def lone(quantity, method="quadrature", **keys):
    return asked("q", {"q": quantity}, method, **keys)


def solution(question):
    return " ".join(as_text(question.kind.solution(question)).split())


def box_accepts(question, side, number):
    return any(abs(number - end) <= off + 1e-9 for end, off in question.kind.blanks(question)[side].right)


@pytest.mark.parametrize(
    ("question", "keys", "words"),
    [
        (("q", {"q": "5 ± 1 m"}), {}, f"in m {EVEN}."),
        (AREA, {}, f"in cm² {EVEN}, by quadrature."),
        (AREA, {"expand": "2"}, f"in cm² {EVEN}, by quadrature. Expand the uncertainty with k = 2."),
        (AREA, {"method": ["quadrature", "max-error"]}, f"in cm² {EVEN}, by quadrature or max-error."),
        (AREA, {"method": "min-max"}, f"in cm² {EXTREMES}."),
        (AREA, {"method": ["quadrature", "min-max"]}, f"in cm² {EVEN}, by quadrature; or {EXTREMES}."),
        (GROWTH, {"method": "monte-carlo"}, "that holds the central 95% of 10,000 simulated results."),
        (GROWTH, {"method": "monte-carlo", "trials": "500"}, "that holds the central 95% of 500 simulated results."),
    ],
)
def test_the_question_says_which_interval_it_wants(question, keys, words):
    question = asked(*question, **keys)
    assert question.kind.instruction(question) == f"Give the interval {words}"


def test_any_method_is_offered_in_those_words():
    question = asked(*AREA, "any")
    assert f"{EVEN}, by any method that applies; or {EXTREMES}" in question.kind.instruction(question)


def test_an_interval_cannot_rest_on_a_reading_by_eye():
    with pytest.raises(TutorError, match="'ask: interval' needs the same numbers"):
        lone({"value": "3.0 cm", "resolution": "0.5 cm", "scale": "ruler"})


@pytest.mark.parametrize(
    ("question", "method", "words"),
    [
        (AREA, "quadrature", "lower end = 19.38 − 1.19 = 18.19 cm² upper end = 19.38 + 1.19 = 20.57 cm² Round both"),
        (CUBE, "min-max", "by min-max The result is lowest with x at its smallest. lowest = (4.9 cm)³ = 117.649 cm³"),
        (GROWTH, "monte-carlo", "In a very long run, the rest go from 1.02 to 7.24."),
        (GROWTH, "monte-carlo", "trial x result"),
        (("a - b", {"a": "9 ± 1", "b": "4 ± 2"}), "min-max", "lowest = 8 − 6 = 2"),
    ],
)
def test_the_solution_works_out_each_end(question, method, words):
    assert words in solution(asked(*question, method))


@pytest.mark.parametrize("method", ["quadrature", "min-max"])
def test_the_interval_has_a_heading_beside_that_of_the_value(method):
    question = asked(*AREA, method)
    first, *_, last = (block for block in question.kind.solution(question) if isinstance(block, Heading))
    assert last.text.startswith("The interval") and last.level == first.level


def test_ends_that_need_no_rounding_are_simply_given():
    assert solution(lone("50 ± 2")).endswith("upper end = 50 + 2 = 52 Answer: 48 to 52")


@pytest.mark.parametrize(
    ("formula", "given", "method", "words"),
    [
        ("x^3", "5 ± 0.1", "min-max", "above the value than below it, so it can also be written 125.0 +7.7 −7.4."),
        ("sqrt(x)", "25 ± 11", "min-max", "below the value than above it, so it can also be written 5.0 +1.0 −1.3."),
        ("x^2", "0 ± 2", "min-max", "above the value than below it, so it can also be written 0 +4 −0."),
        ("x^2", "10 ± 0.24", "min-max", "written 100.0 +4.9 −4.7."),  # 4.8576 and 4.7424 are over 0.1 apart
        ("x^2", "10 ± 0.22", "min-max", None),  # 4.4484 and 4.3516
        ("x^2", "10 ± 0.21", "min-max", None),
        ("x^2", "10.2 ± 0.21", "min-max", None),  # 104.0 +4.4 −4.2 only by rounding: 4.328 and 4.240
        ("x", "50.04 ± 2.33", "quadrature", None),  # 50.0 +2.4 −2.3, likewise
        ("x^2", "10 ± 0.15", "monte-carlo", None),  # 5.97 and 5.79, but chance may move each by 0.2
    ],
)
def test_a_lopsided_interval_is_also_written_with_a_limit_each_way(formula, given, method, words):
    text = solution(asked(formula, {"x": given}, method))
    assert words in text if words else "also be written" not in text


def test_an_interval_that_leaves_out_the_value_has_no_limits_about_it():
    # χ² with four degrees of freedom: 0.48 to 11.1, where the value is 0.
    question = asked("a^2 + b^2 + c^2 + d^2", dict.fromkeys("abcd", "0 ± 1"), "monte-carlo")
    assert "also be written" not in solution(question)


def test_the_steps_to_an_even_interval_end_with_the_value_and_its_uncertainty():
    last = steps_for(asked(*AREA))[-1]
    assert last.recap == "The value is 19.38 cm² and its uncertainty 1.19 cm²."
    assert last.hints[0] == "A ± reaches both ways from the value."


def test_the_steps_by_min_max_find_the_ends_and_do_not_halve_the_gap():
    steps = steps_for(asked(*CUBE, "min-max"))
    assert [step.answer for step in steps] == ["125 cm³", "132.651 cm³", "117.649 cm³", "117.6 to 132.7 cm³"]
    assert steps[-1].recap == "You have found 117.649 cm³ and 132.651 cm³."


def test_the_steps_of_a_simulation_ask_for_each_tail_and_explain_the_trials_once():
    value, low, high, _ = steps_for(asked(*GROWTH, "monte-carlo"))
    assert [step.answer for step in (value, low, high)] == ["2.72", "1.02", "7.24"]
    assert low.asks == "Simulate the experiment. Below what value do 2.5% of the results lie?"
    assert high.asks == "Below what value do 97.5% of the results lie?"
    assert (low.is_crux, high.is_crux) == (True, False)
    assert low.hints[0].startswith("In a spreadsheet") and "NORM.INV" in low.hints[1]
    assert high.hints == ("Sort the results and go 97.5% of the way up, or use PERCENTILE(results, 0.975).",)


def test_readings_are_reduced_and_the_value_found_before_the_simulation():
    *before, low, _, _ = steps_for(asked("2*x", {"x": "[4, 5, 6]"}, "monte-carlo"))
    assert (before[0].answer, before[-1].answer) == ("5", "10") and low.hints[0].startswith("In a spreadsheet")


def test_a_tail_may_be_off_by_chance_and_a_tenth_of_its_reach():
    high = steps_for(asked(*GROWTH, "monte-carlo"))[2]  # 7.243 + 0.242 + 0.311 = 7.796
    assert [high.check(typed).right for typed in ("7.785", "7.805")] == [True, False]


@pytest.mark.parametrize(
    ("given", "is_kept"),
    [("6 ± 0.2", True), ("5 ± 0.001", False), ("0.05 ± 0.1", False), ("-5 ± 0.1", False), ("0.5 ± 0.1", True)],
)
def test_fresh_numbers_keep_an_interval_lopsided_and_on_its_side_of_zero(given, is_kept):
    written, fresh = (asked("x^3", {"x": each}, "min-max") for each in ("5 ± 0.1", given))
    assert written.kind.keeps_point(written, fresh) is is_kept


def test_fresh_numbers_keep_the_input_that_matters_most():
    written, fresh = (asked("a + b", {"a": "50 ± 1", "b": given}) for given in ("50 ± 0.1", "50 ± 9"))
    assert not written.kind.keeps_point(written, fresh)


@pytest.mark.parametrize(
    ("first", "given", "is_kept"),
    [("1 ± 3", "2 ± 2", True), ("1 ± 3", "3 ± 2", False), ("-1 ± 3", "-0.2 ± 0.3", True), ("-1 ± 3", "-2 ± 2", False)],
)
def test_fresh_numbers_keep_an_interval_that_takes_in_zero(first, given, is_kept):
    written = lone(first)
    assert written.kind.keeps_point(written, lone(given)) is is_kept


@pytest.mark.parametrize(
    ("quantity", "after", "boxes"),
    [
        ("50 ± 2 m", "m", ["48", "52"]),
        ("0.00500 ± 0.00020 m", "m", ["0.0048", "0.0052"]),
        ("0.000500 ± 0.000020 m", "× 10⁻⁴ m", ["4.8", "5.2"]),
        ("5000000 ± 200000 m", "m", ["4800000", "5200000"]),
        ("50000000 ± 2000000 m", "× 10⁷ m", ["4.8", "5.2"]),
        ("(-9.9 ± 0.2)e-8", "× 10⁻⁷", ["-1.01", "-0.97"]),
    ],
)
def test_a_box_has_a_power_of_ten_only_where_its_end_would_be_long(quantity, after, boxes):
    question = lone(quantity)
    assert [(blank.before, blank.after) for blank in question.kind.blanks(question)] == [("from", after), ("to", after)]
    assert all(box_accepts(question, side, float(box)) for side, box in enumerate(boxes))
    assert not box_accepts(question, 0, float(boxes[1]))
    assert check(question, question.kind.from_blanks(question, boxes)).status == "correct"


@pytest.mark.parametrize(
    ("question", "method", "side", "accepted", "refused"),
    [
        # 18.190 ± 3% of 1.19; rounded, or rounded down; and from 19.38 − 1.
        (AREA, "quadrature", 0, [18.16, 18.22, 18.2, 18.1, 18, 18.38], [18.15, 18.23, 18.3, 17]),
        (AREA, "quadrature", 1, [20.54, 20.6, 21, 20.38, 20], [20.53, 20.61, 20.5]),
        (("q", {"q": "50.0 ± 1.3"}), "min-max", 1, [51.3, 51.33, 51], [51.35, 52]),  # a step out is over half of 1.3
        (("q", {"q": "50.0 ± 2.3"}), "min-max", 1, [52, 53], [54]),
        # Half-way to the even end, which is 117.5.
        (CUBE, "min-max", 0, [117.58, 117.72, 117, 118], [117.56, 117.73, 117.5, 117.4]),
        (CUBE, "min-max", 1, [132.58, 132.7, 133], [132.5, 132, 132.8]),
        # The even end, 122, is under 1% away from 122.024 and so no slip.
        (("x^3", {"x": "5 ± 0.04"}), "min-max", 0, [122.01, 122.04], [122.06]),
        (GROWTH, "monte-carlo", 1, [6.92, 7.57], [6.89, 7.59]),  # 3% of 3.11, and 0.242 for chance
    ],
)
def test_a_box_takes_its_end_and_the_right_roundings_of_it(question, method, side, accepted, refused):
    question = asked(*question, method)
    assert [number for number in accepted + refused if box_accepts(question, side, number)] == accepted
