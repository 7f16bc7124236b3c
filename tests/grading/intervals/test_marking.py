"""The marks and words for an interval that is not wholly right."""

import pytest

from tests.support import exercise
from tutor import check

UNKNOWN = "We cannot tell why from this alone."


def asked(formula, inputs, **keys):
    return exercise(formula, inputs, ask="interval", **keys)


def lone(quantity, **keys):
    return asked("q", {"q": quantity}, **keys)


def cube(**keys):
    """117.649 to 132.651, about 125."""
    return asked("x^3", {"x": "5 ± 0.1 cm"}, method="min-max", **keys)


def growth():
    """exp(1 ± 1.96 × 0.5) is 1.020 to 7.243, about 2.718."""
    return asked("exp(x)", {"x": "1.0 ± 0.5"}, method="monte-carlo")


def test_a_misplaced_interval_is_not_blamed_on_a_value_that_may_be_right():
    swapped, coarse = check(growth(), "-1.81 to 4.42"), check(lone("20.0 ± 0.5 °C"), "293 to 294 K")
    for result, why in ((swapped, "swapping the limits"), (coarse, "rounded too far")):
        assert result.feedback.startswith("Your interval is the right width, but it is not in the right place.")
        assert why in result.feedback


def test_an_interval_is_restated_with_no_more_figures_than_were_typed():
    (slip,) = check(cube(), "124.9 to 125.1").diagnoses
    assert slip.id == "uncertainty-copied" and slip.text.startswith("It amounts to 125.0 ± 0.1 cm³.")


@pytest.mark.parametrize(
    ("typed", "earned", "words"),
    [
        ("48.0 to 52.0", "value uncertainty unit", "Correct."),
        ("48.0 to 52.0 s", "value uncertainty", "Your two ends are right. s is the wrong kind of unit"),
        ("48.0 to 57.3", "value unit", f"Your lower end is right. Your upper end is too high. {UNKNOWN}"),
        ("48.0 to 51.3", "value unit", f"Your lower end is right. Your upper end is too low. {UNKNOWN}"),
        ("41.3 to 52.0", "value unit", f"Your upper end is right. Your lower end is too low. {UNKNOWN}"),
        (
            "45.3 to 54.7",
            "value unit",
            "The middle of your interval is right. Your lower end is too low, and your upper end is too high.",
        ),
        ("51.3 to 58.7", "unit", f"Your lower end is too high, and your upper end is too high. {UNKNOWN}"),
    ],
)
def test_what_is_right_is_said_first_and_then_which_way_each_end_is_off(typed, earned, words):
    result = check(lone("50.00 ± 2.00 m"), typed)
    assert [mark for mark, is_earned in result.marks.items() if is_earned] == earned.split()
    assert result.feedback.startswith(words)


def test_a_right_answer_draws_only_praise_and_names_its_method():
    question = asked("x^3", {"x": "5 ± 1"}, method=["quadrature", "min-max"])
    results = [check(question, typed) for typed in ("50 to 200", "64 to 216", "110 to 120")]
    assert [result.matches for result in results] == [("quadrature",), ("min-max",), ()]
    assert (results[0].feedback, results[0].diagnoses) == ("Correct.", ())


def test_a_lopsided_interval_has_no_one_middle_to_praise():
    assert check(cube(), "113.3 to 136.7").feedback.startswith("Your interval is in about the right place.")


def test_one_end_of_a_simulation_is_right_within_chance():
    # 2.5 standard errors of the upper end are 2.5 × 0.0267 × 0.5 × 7.24 = 0.24
    assert check(growth(), "0.11 to 7.45").feedback.startswith("Your upper end is right. Your lower end is too low.")
    assert "upper end is too high" in check(growth(), "0.11 to 7.52").feedback


@pytest.mark.parametrize(
    ("typed", "is_told"), [("120 to 130", True), ("110 to 130", False), ("120 to 140", False), ("100 to 100", False)]
)
def test_ends_are_rounded_too_far_only_if_both_are_roundings(typed, is_told):
    assert ("rounded too far" in check(cube(), typed).feedback) is is_told


@pytest.mark.parametrize(
    ("keys", "typed", "is_carried"),
    [
        ({}, "148.0 to 152.0", True),  # the same width
        ({}, "150 ± 2", True),
        ({}, "150 +2 -4", False),
        ({}, "150 +4 -2", False),
        ({}, "57.6 to 62.4", True),  # the same 4%
        ({}, "95.04 to 102.96", True),  # of 99
        ({}, "96.0 to 104.0", True),
        ({}, "96.96 to 105.04", False),  # of 101, which is over twice the value
        ({}, "24.00 to 26.00", True),
        ({}, "23.04 to 24.96", False),  # of 24
        ({}, "57.0 to 63.0", False),
        ({}, "148.0 to 152.0 s", False),
        ({"carry_forward": "no"}, "148.0 to 152.0", False),
    ],
)
def test_the_right_width_or_share_about_a_wrong_middle_earns_the_uncertainty_mark(keys, typed, is_carried):
    marks = check(lone("50.00 ± 2.00 m", **keys), typed).marks
    assert (marks["value"], marks["uncertainty"]) == (False, is_carried)


@pytest.mark.parametrize(
    ("quantity", "typed", "is_told"),
    [
        ("55 ± 2 m", "0.05 to 0.06 km", True),
        ("56 ± 1 m", "50 to 60", True),
        ("52 ± 1 m", "50 to 60", False),
        ("52 ± 1 m", "50 to 57", False),
    ],
)
def test_rounding_too_far_is_judged_at_the_finer_place_typed_and_in_the_unit_typed(quantity, typed, is_told):
    assert ("rounded too far" in check(lone(quantity), typed).feedback) is is_told


@pytest.mark.parametrize(("trials", "earns"), [("400", True), ("10000", False)])
def test_the_value_of_a_short_simulation_has_room_for_chance(trials, earns):
    # 3.1 is 0.38 from the value, which is over a tenth of 3.11.
    question = asked("exp(x)", {"x": "1.0 ± 0.5"}, method="monte-carlo", trials=trials)
    assert check(question, "3.10 ± 0.50").marks["value"] is earns


def test_a_plus_or_minus_rounded_to_one_figure_is_still_the_right_width():
    assert check(lone("50.00 ± 2.34"), "71.37 ± 2").marks["uncertainty"]


def test_the_right_width_in_the_wrong_place_is_called_so():
    feedback = check(lone("50.00 ± 2.00"), "71.30 to 75.30").feedback
    assert feedback == "Your interval is the right width, but it is not in the right place."


def test_the_right_share_of_a_wrong_value_is_called_so():
    feedback = check(lone("50.00 ± 2.00"), "70.368 to 76.232").feedback  # 73.3 ± 4%
    assert feedback == "Your interval is the right width for your own value, but that value is not right."


def test_a_share_means_nothing_of_a_celsius_temperature_or_of_zero():
    assert not check(lone("50.00 ± 2.00 °C"), "57.6 to 62.4").marks["uncertainty"]
    assert [check(lone("0 ± 2"), typed).marks["uncertainty"] for typed in ("5.0 to 9.0", "5.0 to 8.0")] == [True, False]


def test_a_value_typed_with_its_limits_may_be_rounded_as_any_value_is():
    # 53.4 is 50 to the tens, but an end that is typed to a tenth is no rounding of 44.4.
    assert check(lone("53.4 ± 9.0"), "50 ± 20.5").marks["value"]
    assert not check(lone("53.4 ± 9.0"), "29.5 to 70.5").marks["value"]


@pytest.mark.parametrize(
    ("typed", "is_near"),
    [("47.87 to 52.13", True), ("48.00 to 52.00", False), ("47.87 to 52.33", False), ("47.67 to 52.13", False)],
)
def test_ends_that_are_both_near_and_yet_wrong_go_to_review(typed, is_near):
    assert check(lone("50.00 ± 2.00"), typed).near_miss is is_near


def test_near_ends_that_a_slip_explains_need_no_review():
    assert not check(cube(), "117.5 to 132.5").near_miss


@pytest.mark.parametrize(
    ("typed", "status", "is_told"),
    [("48,000 to 52,000 mm", "correct", False), ("48,000 to 52,000 m", "correct", True)],
)
def test_the_student_is_told_when_the_less_usual_reading_was_taken(typed, status, is_told):
    result = check(lone("50 ± 2 m"), typed)
    assert (result.status, result.ambiguous, "more than one way" in result.feedback) == (status, is_told, is_told)


def test_a_wrong_answer_is_called_ambiguous_only_if_it_is():
    assert [check(lone("50 ± 2 m"), typed).ambiguous for typed in ("41,000 to 43,000 mm", "41 to 43")] == [True, False]


@pytest.mark.parametrize(
    ("typed", "counts"), [("1 to 9e289", True), ("1 to 9e286 km", True), ("1 to 1.5e287 km", False)]
)
def test_a_number_too_large_to_work_with_is_not_counted(typed, counts):
    assert check(lone("50 ± 2 m"), typed).counts is counts


def test_later_parts_go_on_from_the_middle_and_half_the_width():
    assert check(lone("50 ± 2 m"), "5700 to 6300 cm").implied == pytest.approx((60, 3))
    assert check(cube(), "110 to 130").implied == pytest.approx((120, 10))
    assert check(cube(), "110 to 130 s").implied is None


def test_a_simulated_interval_goes_on_as_the_value_and_standard_deviation():
    # The log-normal's standard deviation is e^1.125 × √(e^0.25 − 1) = 1.642.
    assert check(growth(), "1.020 to 7.243").implied == pytest.approx((2.718, 1.642), rel=0.01)


@pytest.mark.parametrize(
    ("typed", "words"),
    [
        ("117.5 to 132.5", "Your interval is in about the right place. Cube each end."),
        ("117.5 to 140.1", "We cannot tell why from this alone."),
        ("110.1 to 132.5", "We cannot tell why from this alone."),
        ("124.9 to 125.1", "That is the ± of a side."),
        ("110.0 to 140.0", "The highest and lowest results are the ends already. See the lab sheet."),
        ("117.6 to 132.7", "Correct."),
    ],
)
def test_an_authors_words_replace_ours_for_their_ends_and_follow_ours_for_a_slip(typed, words):
    feedback = {
        "full-range": "See the lab sheet.",
        "interval-made-even": "Never said, since these ends have words of their own.",
        "117.5 to 132.5": "Cube each end.",
        "124.9 to 125.1": "That is the ± of a side.",
        "117.6 to 132.7": "Never said of a right answer.",
    }
    assert check(cube(feedback=feedback), typed).feedback.endswith(words)


def test_an_author_may_foresee_two_ends_that_are_the_same():
    feedback = {"0.9962 to 0.9962": "Try 90° itself."}
    question = asked("sin(t)", {"t": "90 ± 5 deg"}, method="min-max", feedback=feedback)
    assert check(question, "0.996 to 0.996").feedback.endswith("Try 90° itself.")
