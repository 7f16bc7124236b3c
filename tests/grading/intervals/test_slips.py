"""The mistakes in an interval. Each wrong pair of ends is worked by hand beside it."""

import pytest

from tests.support import exercise
from tutor import check
from tutor.grading.intervals.ends import right_ends
from tutor.grading.intervals.slips import wrong_ends

MIN_MAX, SIMULATED = {"method": "min-max"}, {"method": "monte-carlo"}
QUESTIONS = {
    "lone": ("q", {"q": "50.00 ± 2.00"}, {}),
    "expanded": ("q", {"q": "50.00 ± 2.00"}, {"expand": "2"}),
    "cube": ("x^3", {"x": "5 ± 0.1"}, MIN_MAX),  # 117.649 to 132.651
    "inverse": ("12/x", {"x": "2 ± 1"}, MIN_MAX),  # 4 to 12, about 6
    "ratio": ("a/b", {"a": "12 ± 3", "b": "2 ± 1"}, MIN_MAX),  # 3 to 15, about 6
    "product": ("a*b", {"a": "12 ± 3", "b": "2 ± 1"}, MIN_MAX),  # 9 to 45, about 24
    "square": ("x^2", {"x": "1 ± 2"}, MIN_MAX),  # 0 to 9, about 1
    "growth": ("exp(x)", {"x": "1.0 ± 0.5"}, SIMULATED),  # 1.020 to 7.243, about 2.718
    "normal": ("x", {"x": "10 ± 1"}, SIMULATED),
}


def asked(name):
    formula, inputs, keys = QUESTIONS[name]
    return exercise(formula, inputs, ask="interval", **keys)


def slips(question, typed):
    return [(slip.id, slip.confidence) for slip in check(question, typed).diagnoses]


@pytest.mark.parametrize(
    ("name", "typed", "slip", "words"),
    [
        ("lone", "49.00 to 51.00", "interval-width", "going half the uncertainty"),
        ("lone", "46.00 to 54.00", "interval-width", "going twice the uncertainty"),
        ("expanded", "48.00 to 52.00", "factor-misapplied", "leaving out the factor k"),
        ("inverse", "2.00 to 10.00", "interval-made-even", "the same distance either side"),  # 6 ± 8/2
        ("inverse", "3.00 to 9.00", "interval-made-even", "the same distance either side"),  # 6 ± 50%
        ("inverse", "0.00 to 8.00", "limits-swapped", "swapping the limits"),  # 6 +2 −6
        ("inverse", "-2.00 to 14.00", "full-range", "the whole gap on each side"),
        ("ratio", "5.00 to 9.00", "ends-mispaired", "What does a larger b do"),  # 15/3 and 9/1
        ("ratio", "4.00 to 12.00", "input-ignored", "leaving a at its stated value"),
        ("ratio", "4.50 to 7.50", "input-ignored", "leaving b at its stated value"),
        ("product", "12.00 to 36.00", "input-ignored", "leaving a at its stated value"),
        ("square", "1.00 to 9.00", "extreme-inside", "turn over"),  # (−1)² and 3²
        ("growth", "1.08 to 4.36", "interval-width", "one standard deviation each way"),  # 2.718 ± 1.642
        ("growth", "1.65 to 4.48", "interval-width", "the central 68%"),  # exp(1 ± 0.5)
        ("growth", "1.19 to 6.19", "interval-width", "leaving out 5% at each end"),  # exp(1 ± 1.645 × 0.5)
        ("growth", "-0.39 to 5.83", "interval-made-even", "the same distance either side"),  # 2.718 ± 3.111
    ],
)
def test_a_slip_is_named_from_its_ends(name, typed, slip, words):
    result = check(asked(name), typed)
    assert [(each.id, each.confidence) for each in result.diagnoses] == [(slip, "likely")]
    assert words in result.feedback


@pytest.mark.parametrize(
    ("name", "ids"),
    [
        ("lone", "interval-width"),
        ("expanded", ""),
        ("cube", "interval-made-even limits-swapped extreme-inside full-range"),
        ("product", "interval-made-even limits-swapped extreme-inside input-ignored full-range"),
        ("ratio", "interval-made-even limits-swapped ends-mispaired extreme-inside input-ignored full-range"),
        ("growth", "interval-made-even limits-swapped interval-width"),
    ],
)
def test_a_slip_is_tried_only_where_it_could_happen(name, ids):
    question = asked(name)
    assert list(dict.fromkeys(slip.id for slip in wrong_ends(question, right_ends(question)[0]))) == ids.split()


def test_a_gentle_slope_or_none_is_not_taken_for_a_falling_one():
    # With both low and then both high: 0.2 × 9 + 1 and 0.2 × 11 + 1. The true ends are 1.8 and 3.2.
    question = exercise("0.2*a + b^2", {"a": "10 ± 1", "b": "0 ± 1"}, ask="interval", method="min-max")
    assert slips(question, "2.80 to 3.20") == [("extreme-inside", "likely")]


@pytest.mark.parametrize(
    ("typed", "confidence", "words"),
    [
        ("49.0 to 51.0", "likely", "Your ends are what comes of going half"),
        ("49 to 51", "possible", "Could your ends come from going half"),
        ("49 to 51.0", "likely", "Your ends are what comes of going half"),
    ],
)
def test_a_slip_is_stated_only_if_half_the_width_is_typed_to_two_figures(typed, confidence, words):
    (slip,) = check(asked("lone"), typed).diagnoses
    assert slip.confidence == confidence and slip.text.startswith(words)


def test_slips_that_give_the_same_ends_are_each_only_asked_about():
    # 30 ± 2 comes of pairing the ends wrongly or of leaving out the ± 4.
    question = exercise("a - b", {"a": "40 ± 4", "b": "10 ± 2"}, ask="interval", method="min-max")
    assert slips(question, "28.0 to 32.0") == [("ends-mispaired", "possible"), ("input-ignored", "possible")]


@pytest.mark.parametrize(
    ("name", "typed", "fits"),
    [
        ("lone", "45.96 to 54.04", True),  # 1% of 4, and half the last digit
        ("lone", "45.95 to 54.00", False),
        ("lone", "46.00 to 54.05", False),
        ("normal", "8.93 to 11.07", True),  # and 0.067 for chance
        ("normal", "8.90 to 11.10", False),
    ],
)
def test_ends_must_be_within_one_percent_of_a_slips(name, typed, fits):
    assert (("interval-width", "likely") in slips(asked(name), typed)) is fits


@pytest.mark.parametrize(
    ("given", "typed", "right"),
    [
        ("5 ± 0.1", "117.5 to 132.5", False),  # each end is 0.15 out, which is 2% of 7.5
        ("5 ± 0.1", "125 ± 8", True),  # too coarse to show it
        ("5 ± 0.1", "117.5 to 132.6", True),  # near enough, and not the even ends
        ("5 ± 0.1", "117.6 to 132.5", True),
        ("5 ± 0.1", "117.5 to 133", False),  # the even ends, with one of them rounded
        ("5 ± 0.1", "118 to 132.5", False),
        ("5 ± 0.06", "120.50 to 129.50", False),  # 0.054 is 1.2% of 4.5
        ("5 ± 0.04", "122.00 to 128.00", True),  # 0.024 is 0.8% of 3
    ],
)
def test_even_ends_are_wrong_only_where_the_difference_shows_and_matters(given, typed, right):
    question = exercise("x^3", {"x": given}, ask="interval", method="min-max")
    assert (check(question, typed).status == "correct") is right


def test_even_ends_are_right_where_chance_could_make_a_simulation_even():
    # (10 ± 1.96 × 0.1)² is 96.118 to 103.958. Even ends are 0.038 off, and chance allows 0.13.
    question = exercise("x^2", {"x": "10.0 ± 0.1"}, ask="interval", method="monte-carlo")
    assert check(question, "96.080 to 103.920").status == "correct"


def test_a_slip_that_would_do_no_harm_is_not_named():
    # These even ends are within 1% of the right ones, 120.554 and 129.554, which the corners alone would give.
    question = exercise("x^3", {"x": "5 ± 0.06"}, ask="interval", method="min-max")
    assert [slip for slip, _ in slips(question, "120.5 to 129.5")] == ["interval-made-even", "limits-swapped"]


def test_a_slip_that_chance_alone_could_give_is_not_named():
    # 25 trials may put each end 1.3 from 8.04 and 11.96, which takes in one standard deviation each way.
    question = exercise("x", {"x": "10 ± 1"}, ask="interval", method="monte-carlo", trials="25")
    result = check(question, "9.90 to 10.10")
    assert (result.status, result.diagnoses) == ("partial", ())


@pytest.mark.parametrize(("names", "is_tried"), [("abcdfghj", True), ("abcdfghjk", False)])
def test_the_corners_of_more_than_eight_inputs_are_not_tried(names, is_tried):
    question = exercise("+".join(names), dict.fromkeys(names, "5 ± 1"), ask="interval", method="min-max")
    assert ("extreme-inside" in {slip.id for slip in wrong_ends(question, right_ends(question)[0])}) is is_tried


@pytest.mark.parametrize(
    ("typed", "opening"), [("122.5 to 127.5", "It amounts to 125.0 ± 2.5. Your"), ("125.0 ± 2.5", "Your uncertainty")]
)
def test_failing_its_own_slips_the_catalogue_is_tried_on_the_middle_and_half_the_width(typed, opening):
    (slip,) = check(asked("cube"), typed).diagnoses
    assert slip.id == "exponent-dropped" and slip.text.startswith(opening)


def test_half_a_step_is_restated_with_the_figure_that_it_needs():
    question = exercise("a*b", {"a": "50.5 ± 0.5", "b": "1.00 ± 0.06"}, ask="interval")
    assert check(question, "50 to 51").diagnoses[0].text.startswith("It amounts to 50.5 ± 0.5.")


@pytest.mark.parametrize(
    ("name", "typed"),
    [
        ("cube", "122.5 to 127.5 s"),  # the wrong kind of unit
        ("cube", "117.649 to 122.649"),  # ± 2.5 too, but one end is right
        ("cube", "12.5 to 12.5"),  # no width, so no value ± uncertainty
        ("normal", "9.900 to 10.100"),  # a tenth of the standard deviation, but the interval is not ± that
        ("lone", "70.368 to 76.232"),  # 4% of a wrong value, which is no slip in the ends
    ],
)
def test_the_catalogue_is_not_tried_where_it_would_mislead(name, typed):
    assert slips(asked(name), typed) == []
