"""How firmly a slip in an uncertainty is named, and in what frame of words."""

import pytest

from tests.grading.questions import confidences, diagnoses, measured
from tests.support import exercise
from tutor import check

# 7³ = 343, and 3 × 7² × 0.02 = 2.94. Without the power it is 0.98.
CUBE = exercise("x^3", {"x": "7.00 ± 0.02"})
CUBE_NUDGE = "The formula has x³: what does that do to the 0.29% in x?"
# 4.6 × 3.7² = 62.97, with fractions of 0.04348 and 2 × 0.02973.
ENERGY = exercise("m*v^2", {"m": "4.6 ± 0.2", "v": "3.7 ± 0.11"})
SUM = {"a": "30 ± 3", "b": "20 ± 4"}  # 5 in quadrature, 7 at worst


@pytest.mark.parametrize(
    ("typed", "confidence"),
    [
        ("0.980", "likely"),
        ("0.98", "likely"),
        ("0.983", "likely"),  # 0.3% over 0.98 is 0.9829
        ("0.984", "possible"),
        ("0.977", "likely"),  # 0.3% under is 0.9771
        ("0.976", "possible"),
        ("1.009", "possible"),  # 3% over is 1.0094
        ("1.011", None),
        ("0.951", "possible"),  # 3% under is 0.9506
        ("0.949", None),
        ("1", "possible"),  # 0.95 to 1.5 is a tenth of two decades
    ],
)
def test_a_common_slip_is_likely_only_if_it_fits_closely(typed, confidence):
    assert confidences(CUBE, f"343 ± {typed}").get("exponent-dropped") == confidence


# The derivative alone is 147, and 1% either side is 145.53 to 148.47.
@pytest.mark.parametrize(("typed", "named"), [("148.4", True), ("148.6", False), ("145.6", True), ("145.4", False)])
def test_a_rare_slip_must_fit_within_one_percent(typed, named):
    assert ("input-uncertainty-omitted" in confidences(CUBE, f"343 ± {typed}")) is named


def test_a_slip_with_a_rival_is_only_possible():
    # Half of 2 × 7 × 0.02: the power left out, or a radius for a diameter.
    assert confidences(exercise("x^2", {"x": "7.00 ± 0.02 m"}), "49 ± 0.1400 m^2") == {"exponent-dropped": "likely"}
    assert confidences(exercise("r^2", {"r": "7.00 ± 0.02 m"}), "49 ± 0.1400 m^2") == {
        "exponent-dropped": "possible",
        "radius-diameter-mixed": "possible",
    }


def test_a_closer_fit_is_named_before_a_commoner_slip():
    question = exercise("a^2 + b", {"a": "10.0 ± 0.1", "b": "50.00 ± 1.01"}, method="max-error")
    # Without the power it is 1 + 1.01; without b it is 2.
    assert list(confidences(question, "150 ± 2.000"))[:2] == ["input-ignored", "exponent-dropped"]
    assert next(iter(confidences(question, "150 ± 2.010"))) == "exponent-dropped"


def test_no_more_than_three_are_named():
    # The key is 0.1. Half of it is the power dropped, the 2 dropped, the term halved, or 0.1 × the value.
    question = exercise("2*r^2", {"r": "0.50 ± 0.05"})
    assert len(diagnoses(question, "0.5 ± 0.05")) == 3


def test_a_slip_that_chance_could_explain_is_only_possible():
    # Leaving out v gives 62.97 × 0.04348 = 2.738, and many slips are commoner.
    assert confidences(ENERGY, "63 ± 2.7")["input-ignored"] == "possible"


@pytest.mark.parametrize("answer", ["400 ± 0.980", "400 ± 1.143"])  # 0.98 as it is, and × 400/343
def test_beside_a_wrong_value_a_slip_is_only_possible(answer):
    assert confidences(CUBE, answer) == {"exponent-dropped": "possible"}


def test_a_right_answer_has_no_diagnosis():
    assert diagnoses(CUBE, "343 ± 3") == []


@pytest.mark.parametrize(
    ("power", "typed", "size"),
    [
        # x = 1.300 ± 0.001. Without the power, the uncertainty is 0.001 × 1.3ⁿ⁻¹, or 1/n of the key.
        ("2", "0.001300", "half of what it should be"),
        ("3", "0.001690", "a third of what it should be"),
        ("4", "0.002197", "a quarter of what it should be"),
        ("10", "0.01060", "a tenth of what it should be"),
        ("5", "0.002856", "too small"),
        ("2.04", "0.001314", "half of what it should be"),  # 2% off a half
        ("2.08", "0.001328", "too small"),  # 4% off
        ("(1/3)", "0.0008395", "three times what it should be"),
        ("0.25", "0.0008214", "four times what it should be"),
        ("0.1", "0.0007897", "ten times what it should be"),
        ("0.2", "0.0008107", "too large"),
        ("0.6", "0.0009004", "too large"),
    ],
)
def test_a_likely_slip_says_how_far_off_the_answer_is(power, typed, size):
    feedback = check(exercise(f"x^{power}", {"x": "1.300 ± 0.001"}, ask="uncertainty"), typed).feedback
    assert feedback.startswith(f"Your uncertainty is {size}, which is what comes of leaving out the power. ")


@pytest.mark.parametrize(
    ("answer", "words"),
    [
        (
            "343.00 ± 0.98",
            "Your uncertainty is a third of what it should be, which is what comes of leaving out the power. "
            f"{CUBE_NUDGE}",
        ),
        (
            "343.00 ± 0.96",
            f"Your uncertainty is too small. Could it come from leaving out the power? {CUBE_NUDGE} "
            "To be sure, we would need the unrounded number, or your steps.",
        ),
        (
            "343.000 ± 0.961",
            f"Your uncertainty is too small. Could it come from leaving out the power? {CUBE_NUDGE} "
            "To be sure, we would need your steps.",
        ),
    ],
)
def test_likely_is_stated_and_possible_is_asked(answer, words):
    assert check(CUBE, answer).feedback == f"Your value is right. {words}"


def test_a_rival_is_added_as_a_short_question():
    assert check(exercise("r^2", {"r": "7.00 ± 0.02 m"}), "49.000 ± 0.140 m^2").feedback == (
        "Your value is right. Your uncertainty is too small. Could it come from leaving out the power? "
        "The formula has r²: what does that do to the 0.29% in r? "
        "Or could it come from halving the term for r, as when radius and diameter are mixed? "
        "To be sure, we would need your steps."
    )


@pytest.mark.parametrize(
    ("typed", "named"),
    [
        # The power left out and the fraction given: 0.02/7 = 0.002857, and 0.5% over is 0.002871.
        ("0.002857", True),
        ("0.0029", True),
        ("0.002871", True),
        ("0.002873", False),
        ("0.003", False),  # one figure
    ],
)
def test_two_slips_together(typed, named):
    both = {"exponent-dropped": "possible", "relative-as-absolute": "possible"}
    assert confidences(CUBE, f"343 ± {typed}") == (both if named else {})


def test_two_slips_are_put_as_one_question():
    assert check(CUBE, "343.000000 ± 0.002857").feedback == (
        "Your value is right. Your uncertainty is too small. Could it be two slips together: leaving out the power, "
        f"and stopping at the fractional uncertainty? {CUBE_NUDGE} To be sure, we would need your steps."
    )


@pytest.mark.parametrize(
    ("method", "typed"),
    [("quadrature", "0.07321"), ("max-error", "0.05267")],  # 0.04348 and 0.02973, added or in quadrature
)
def test_another_method_can_be_one_of_two_slips(method, typed):
    question = exercise("m*v", {"m": "4.6 ± 0.2", "v": "3.7 ± 0.11"}, method=method)
    assert confidences(question, f"17.02 ± {typed}") == {"relative-as-absolute": "possible", "other-method": "possible"}


@pytest.mark.parametrize(
    ("method", "typed", "confidence", "start", "size"),
    [
        ("quadrature", "7.00", "likely", "Your uncertainty is what max-error", "larger"),
        ("quadrature", "7.15", "possible", "Did you use ", "larger"),  # 2% over
        ("max-error", "5.00", "likely", "Your uncertainty is what quadrature", "smaller"),
    ],
)
def test_another_method_is_compared_with_the_one_asked_for(method, typed, confidence, start, size):
    question = exercise("a*b", {"a": "20.0 ± 0.6", "b": "5.0 ± 0.2"}, method=method)  # 3% and 4% of 100
    diagnosis = diagnoses(question, f"100 ± {typed}")[0]
    assert (diagnosis["id"], diagnosis["confidence"]) == ("other-method", confidence)
    assert diagnosis["text"].startswith(start)
    assert f" The question asks for {method}. " in diagnosis["text"]
    assert f", and here comes out {size}; {method} " in diagnosis["text"]


def test_a_method_that_does_not_apply_is_said_not_to():
    texts = [diagnosis["text"] for diagnosis in diagnoses(exercise("a + b", SUM), "50 ± 10.00")]  # 50 × 4/20
    assert texts[0].endswith(
        " That rule holds only for products, quotients and powers, and this formula is not one. "
        "Use quadrature: how far does the result really move when an input moves?"
    )


def test_slips_are_sought_under_every_method_allowed():
    question = exercise("m*v^2", {"m": "4.6 ± 0.2", "v": "3.7 ± 0.11"}, method=["max-error", "quadrature"])
    assert "exponent-dropped" in confidences(question, "63 ± 3.317")  # 62.97 × √(0.04348² + 0.02973²)
    assert "relative-as-absolute" in confidences(question, "63 ± 0.1029")  # 0.04348 + 0.05946


@pytest.mark.parametrize(
    ("question", "answer", "confidence"),
    [
        # The chance is the width, in ln, of what is typed like the slip, over ln 100 = 4.605 less what is marked right.
        # The fraction is 0.003, of width ln(3.5/2.5) = 0.336.
        (measured("8 ± 0.024"), "8 ± 0.003", "likely"),  # 0.02 is right: 0.336/(4.605 − 0.511) = 8.2%
        (measured("8 ± 0.0245"), "8 ± 0.003", "possible"),  # so is 0.03: 0.336/(4.605 − 0.847) = 9.0%
        (measured("8.5 ± 0.0255"), "8.5 ± 0.003", "possible"),
        (measured("8.7 ± 0.026"), "8.7 ± 0.003", "likely"),  # only 0.03 is: 0.336/(4.605 − 0.336) = 7.9%
        (measured("4 ± 0.008"), "4 ± 0.002", "possible"),  # 0.511/(4.605 − 0.125) = 11.4%
        (measured("4 ± 0.008"), "4 ± 0.0020", "likely"),
        # Within 1% of 0.00348 there is 0.004 too: ln(4.5/2.5)/(4.605 − 0.143) = 13%. Of 0.00346 there is not.
        (measured("2 ± 0.00696"), "2 ± 0.003", "possible"),
        (measured("2 ± 0.00692"), "2 ± 0.003", "likely"),
        # The power left out is commoner, and gives 0.008: (0.125 + 0.336)/(4.605 − 0.511) = 11%.
        (exercise("x^3", {"x": "2.000 ± 0.002"}), "8 ± 0.003", "possible"),
        # Far from the key, nothing near is right or commoner: 0.336/4.605 = 7.3% and 0.511/4.605 = 11%.
        (exercise("x^3", {"x": "20.00 ± 0.02"}), "8000 ± 0.003", "likely"),
        (exercise("x^3", {"x": "30.00 ± 0.02"}), "27000 ± 0.002", "possible"),
    ],
    ids=lambda given: given if isinstance(given, str) else "",
)
def test_likely_needs_a_chance_under_eight_and_a_half_percent(question, answer, confidence):
    assert confidences(question, answer)["relative-as-absolute"] == confidence


def test_two_slips_at_one_stage_are_not_tried_together():
    # a²·ln(b) with neither the power nor the logarithm's slope: 49 × ln 3 × 0.9/7 = 6.92, and 49 × 0.2 = 9.8.
    question = exercise("a^2*ln(b)", {"a": "7.0 ± 0.9", "b": "3.0 ± 0.2"})
    assert confidences(question, "53.83 ± 12.00") == {}
