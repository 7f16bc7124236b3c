"""How firmly a slip in an uncertainty is named, and in what frame of words."""

import pytest

from tests.grading.questions import confidences, diagnoses, measured
from tests.support import exercise
from tutor import check

# 7³ = 343, and 3 × 7² × 0.02 = 2.94. Without the power it is 0.98.
CUBE = exercise("x^3", {"x": "7.00 ± 0.02"})
CUBE_NUDGE = "What does that power do to the 0.29% in x?"
INVITATION = "Type your arithmetic in place of the number, and we can check it."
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
    assert confidences(exercise("radius^2", {"radius": "7.00 ± 0.02 m"}), "49 ± 0.1400 m^2") == {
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
    question = exercise("2*radius^2", {"radius": "0.50 ± 0.05"})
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
        ("5", "0.002856", "too small"),
        ("2.04", "0.001314", "half of what it should be"),  # 2% off a half
        ("2.08", "0.001328", "too small"),  # 4% off
        ("(1/3)", "0.0008395", "three times what it should be"),
        ("0.25", "0.0008214", "four times what it should be"),
        ("0.2", "0.0008107", "too large"),
        ("0.6", "0.0009004", "too large"),
    ],
)
def test_a_likely_slip_says_how_far_off_the_answer_is(power, typed, size):
    feedback = check(exercise(f"x^{power}", {"x": "1.300 ± 0.001"}, ask="uncertainty"), typed).feedback
    assert feedback.startswith(f"Your uncertainty is {size}, which is what comes of leaving out the power in x")


@pytest.mark.parametrize(
    ("answer", "words"),
    [
        (
            "343.00 ± 0.98",
            "Your uncertainty is a third of what it should be, which is what comes of leaving out the power in x³. "
            f"{CUBE_NUDGE}",
        ),
        (
            "343.00 ± 0.96",
            f"Your uncertainty is too small. Could it come from leaving out the power in x³? {INVITATION}",
        ),
        (
            "343.000 ± 0.961",
            f"Your uncertainty is too small. Could it come from leaving out the power in x³? {INVITATION}",
        ),
    ],
)
def test_likely_is_stated_and_possible_is_asked(answer, words):
    assert check(CUBE, answer).feedback == f"Your value is right. {words}"


def test_of_rivals_only_the_likeliest_is_asked_about():
    assert check(exercise("radius^2", {"radius": "7.00 ± 0.02 m"}), "49.000 ± 0.140 m^2").feedback == (
        "Your value is right. Your uncertainty is too small. Could it come from leaving out the power in radius²? "
        f"{INVITATION}"
    )


@pytest.mark.parametrize(
    ("typed", "named"),
    [
        # The power left out and the fraction given: 0.02/7 = 0.002857, and 0.5% over is 0.002871.
        ("0.002857", True),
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
        "Your value is right. Your uncertainty is too small. Could it come from two slips together: "
        f"leaving out the power in x³, and stopping at the fractional uncertainty? {INVITATION}"
    )


@pytest.mark.parametrize(
    ("method", "typed"),
    [("quadrature", "0.07321"), ("max-error", "0.05267")],  # 0.04348 and 0.02973, added or in quadrature
)
def test_another_method_can_be_one_of_two_slips(method, typed):
    question = exercise("m*v", {"m": "4.6 ± 0.2", "v": "3.7 ± 0.11"}, method=method)
    assert confidences(question, f"17.02 ± {typed}") == {"relative-as-absolute": "possible", "other-method": "possible"}


PRODUCT = {"a": "20.0 ± 0.6", "b": "5.0 ± 0.2"}  # 3% and 4% of 100
SQUARE_EACH = "Square each, add, and take the root."
LIMITS = {"a": {"value": "30 ± 3", "distribution": "uniform"}, "b": "20 ± 4"}
FIVE = dict.fromkeys("abcd", "10 ± 2") | {"e": "90 ± 3"}
CURVE = {"x": "1.0 ± 0.5"}  # eˣ: 1.359 by the slope, 1.763 by raising x, and 1.416 by min-max


@pytest.mark.parametrize(
    ("formula", "inputs", "keys", "typed", "words"),
    [
        ("a*b", PRODUCT, {}, "7.00", f"You added 3% + 4%. {SQUARE_EACH}"),
        ("a*b", PRODUCT, {}, "7.15", f"Did you add 3% + 4%? {SQUARE_EACH}"),  # 2% over
        ("2*a - b", SUM, {}, "10.00", f"You added 6 + 4. {SQUARE_EACH}"),
        ("a + b + c + d + e", FIVE, {}, "11.00", f"You added the terms as they stand. {SQUARE_EACH}"),
        (
            "a + b", LIMITS, {}, "7.00",
            "You added 3 + 4. First divide each limit by the factor for its shape. "
            "Then square each term, add, and take the root.",
        ),
        (
            "a + b", SUM, {"correlations": {"a, b": "-0.5"}}, "7.00",
            "You added 3 + 4. These errors are linked: add the squares and the term 2·ρ·c₁·c₂, then take the root.",
        ),
        (
            "a*b", PRODUCT, {"method": "max-error"}, "5.00",
            "You took the root of the sum of the squares. "
            "This question wants the worst case, so add the terms as they stand.",
        ),
        (
            "a*b", PRODUCT, {"method": "weakest-link"}, "7.00",
            "You added 3% + 4%. This question wants only the largest fractional uncertainty, times its power.",
        ),
        (
            "a*b", PRODUCT, {}, "4.00",
            "Did you carry only the largest percentage uncertainty straight over to the result? "
            "Square each term, add, and take the root.",
        ),
        (
            "ln(x)", {"x": "200 ± 30"}, {}, "0.795",
            "Did you carry the percentage uncertainty of x straight over to the result? "
            "That works only for products and quotients, and this formula is neither.",
        ),
        (
            "exp(x)", CURVE, {"method": "one-at-a-time"}, "1.345",
            "Did you multiply the ± by the slope? "
            "This question wants you to raise x by its ± and see how far the result moves.",
        ),
        (
            "exp(x)", CURVE, {}, "1.80",
            "Did you work from the highest and lowest results? "
            "This question wants the slope of the formula, times the ±.",
        ),
    ],
    ids=lambda given: given if isinstance(given, str) and len(given) < 20 else "",
)  # fmt: skip
def test_another_method_is_told_by_what_was_done(formula, inputs, keys, typed, words):
    texts = {d["id"]: d["text"] for d in diagnoses(exercise(formula, inputs, ask="uncertainty", **keys), typed)}
    assert texts["other-method"] == words


def test_slips_are_sought_under_every_method_allowed():
    question = exercise("m*v^2", {"m": "4.6 ± 0.2", "v": "3.7 ± 0.11"}, method=["max-error", "quadrature"])
    assert "exponent-dropped" in confidences(question, "63 ± 3.317")  # 62.97 × √(0.04348² + 0.02973²)
    assert "relative-as-absolute" in confidences(question, "63 ± 0.1029")  # 0.04348 + 0.05946


@pytest.mark.parametrize(
    ("right", "typed", "offered"),
    [
        # A slip in the power of ten weighs 8%. A random answer is a 2 in 11.5% of cases, and a 3 in 7.7%.
        ("0.02", "0.2", False),
        ("0.03", "0.3", True),
        ("0.02", "0.20", True),
        # A thousandfold slip weighs 2.7%, but so far out chance is a quarter: 2.9% for a 2, and 1.9% for a 3.
        ("0.02", "20", False),
        ("0.03", "30", True),
    ],
)
def test_a_slip_is_offered_only_if_it_beats_chance(right, typed, offered):
    assert ("power-of-ten" in confidences(measured(f"800 ± {right}", ask="uncertainty"), typed)) is offered


def test_a_classic_slip_is_offered_at_any_one_figure():
    for digit in range(1, 10):
        cube = exercise("x^3", {"x": f"10.00 ± 0.0{digit}"}, ask="uncertainty")  # 100 × u without the power
        assert confidences(cube, str(digit))["exponent-dropped"] == "possible"


def test_a_slip_too_weak_to_offer_is_not_denied():
    feedback = check(measured("800 ± 0.02", ask="uncertainty"), "0.2").feedback
    assert feedback == f"Your uncertainty is too large, and we cannot tell why from this alone. {INVITATION}"


@pytest.mark.parametrize(("typed", "confidence"), [("43", "possible"), ("43.0", "likely")])
def test_a_rare_slip_needs_three_figures_to_be_likely(typed, confidence):
    assert confidences(measured("800 ± 0.043", ask="uncertainty"), typed) == {"power-of-ten": confidence}


def test_two_slips_at_one_stage_are_not_tried_together():
    # a²·ln(b) with neither the power nor the logarithm's slope: 49 × ln 3 × 0.9/7 = 6.92, and 49 × 0.2 = 9.8.
    question = exercise("a^2*ln(b)", {"a": "7.0 ± 0.9", "b": "3.0 ± 0.2"})
    assert confidences(question, "53.83 ± 12.00") == {}


@pytest.mark.parametrize(
    ("answer", "named"), [("343 ± 0.002857", True), ("400 ± 0.002857", False), ("343 ± 0.003", False)]
)
def test_two_slips_need_two_figures_and_a_right_value(answer, named):
    assert ("exponent-dropped" in confidences(CUBE, answer)) is named


def test_two_slips_are_not_tried_at_one_figure():
    # Without the power, and as a fraction: 0.7/7 = 0.1.
    assert confidences(exercise("x^5", {"x": "7.0 ± 0.7"}, ask="uncertainty"), "0.1") == {}


def test_an_exact_result_has_no_slips():
    assert confidences(exercise("a - a", {"a": "7.0 ± 0.2"}), "0.0 ± 0.28") == {}


def test_the_absolute_uncertainty_with_its_unit_is_plain_to_see():
    assert confidences(measured("50 ± 2 m", ask="percent"), "2 m") == {"relative-as-absolute": "likely"}
