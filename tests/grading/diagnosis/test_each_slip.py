"""Every slip in an uncertainty: the number that it gives, its words, and where it could not have happened."""

import re
from math import cos, exp, hypot, log, radians, sqrt

import pytest

from tests.grading.questions import confidences, diagnoses
from tests.support import exercise


def problem(formula, inputs, **keys):
    """Asks for the uncertainty alone."""
    return exercise(formula, inputs, **{"ask": "uncertainty", **keys})


MOTION = {"m": "4.6 ± 0.2 kg", "v": "3.7 ± 0.11 m/s"}
E, QM, QV = 4.6 * 3.7**2 / 2, 0.2 / 4.6, 0.11 / 3.7
Q = hypot(QM, 2 * QV)
ENERGY = problem("E = m*v^2/2", MOTION)
WORST_ENERGY = problem("E = m*v^2/2", MOTION, method="max-error")
LINK_ENERGY = problem("E = m*v^2/2", MOTION, method="weakest-link")

ENDS = {"a": "12.0 ± 0.7 cm", "b": "5.0 ± 0.3 cm"}
GAP = problem("a - b", ENDS)
WORST_GAP = problem("a - b", ENDS, method="max-error")
TOTAL = problem("a + b", ENDS)

PLAIN = {"a": "7.0 ± 0.3", "b": "3.0 ± 0.2"}
QA, QB = 0.3 / 7, 0.2 / 3
POWERS = problem("a^2*b^3", PLAIN)  # 49 × 27 = 1323
RAMP = problem("L*sin(t)", {"L": "3 m", "t": "24 ± 2 deg"})
LN = problem("ln(x)", {"x": "7.2 ± 0.6"})
SPEED = problem("x/t", {"x": "730 ± 20 cm", "t": "2.0 ± 0.1 s"}, unit="m/s")  # terms of 0.1 and 0.1825 m/s
TIMES = {"t": "[11, 12, 13, 14, 15, 16, 17] s"}  # Σd² = 28
S = sqrt(28 / 6)
DISC = problem("pi*d^2*h/4", {"d": "2.0 ± 0.1 m", "h": "3.0 ± 0.2 m"})  # 3π, with terms of 10% and 6.67%
V = 9.42478

SHARE = "That tells what share of E is uncertain. How do you turn a share of E into an amount?"
HUNDREDTHS = "A percentage is a number of hundredths. Check where you multiplied or divided by 100."
SCATTER = "s is the scatter of single readings, and s/√n the uncertainty of their mean. Which is wanted for t?"
BOTH_WAYS = "A ± reaches both ways from the middle. How much of the range lies on each side?"
THREE_MOVES = "Check that each term is squared, and that the root is taken last."
MATCHING = "Are x, its uncertainty and the result all in matching units?"
EXACT = "An exact factor scales the absolute uncertainty with the value, and leaves the percentage alone."
HALVING = "Halving a length halves its uncertainty too, so a radius and its diameter share one percentage."
STEEP = "A function stretches or squeezes an error by its slope. How steep is {} at this x?"
POWER = "What does that power do to {}?"
IN_PRODUCT = "combining absolute uncertainties in a product or quotient"
FRACTIONS = "In {} it is the fractional uncertainties that combine. What fraction of {}?"
IN_SUM = "combining fractional uncertainties in a sum or difference"
NOT_OF_TOTAL = "In {} an error of {} in a is not a percentage of the total. Which uncertainties combine there?"
CANCELLING = (
    "letting one uncertainty cancel another",
    "You do not know which way the error in b goes. Can an uncertain b make the result more certain?",
)
OTHER_LOG = "using the rule for the other logarithm"
WHICH_LOG = "The slopes of ln and log₁₀ differ by ln 10. Which is {}?"
OUTSIDE = "For {}, multiply the fraction by the power first, and then square the whole term."
DIVISOR = "The mean came from the same readings. What does the sample standard deviation divide by?"

# The question, the wrong uncertainty, what the student did, and the nudge.
SLIPS = {
    "exponent-dropped": [
        (ENERGY, E * hypot(QM, QV), "leaving out the power in v²", POWER.format("the 3.0% in v")),
        (WORST_ENERGY, E * (QM + QV), "leaving out the power in v²", POWER.format("the 3.0% in v")),
        (POWERS, 1323 * hypot(QA, QB), "leaving out the power in a²", POWER.format("the 4.3% in a")),
        (POWERS, 1323 * hypot(2 * QA, QB), "leaving out the power in b³", POWER.format("the 6.7% in b")),
        (
            problem("sqrt(a*b)", PLAIN),
            sqrt(21) * hypot(QA, QB),
            "leaving out the power in √(a·b)",
            POWER.format("a percentage uncertainty"),
        ),
    ],
    "exponent-not-squared": [
        (ENERGY, E * sqrt(QM**2 + 2 * QV**2), "leaving the power outside the square", OUTSIDE.format("v²")),
        (
            problem("a*sqrt(b)", PLAIN),
            7 * sqrt(3) * sqrt(QA**2 + QB**2 / 2),
            "leaving the power outside the square",
            OUTSIDE.format("√b"),
        ),
    ],
    "relative-as-absolute": [
        (ENERGY, Q, "stopping at the fractional uncertainty", SHARE),
        (ENERGY, 100 * Q, "stopping at the percentage uncertainty", SHARE),
        (ENERGY, 100 * Q * E, "using a percentage as if it were a fraction", HUNDREDTHS),
        (ENERGY, Q * E / 100, "dividing by 100 once too often", HUNDREDTHS),
        (
            ENERGY,
            Q * E * E,
            "treating an absolute uncertainty as a fraction",
            "Slope times uncertainty is already an amount of E. Did it need multiplying by E again?",
        ),
        (
            ENERGY,
            f"{Q * E:.4f}%",
            "giving the absolute uncertainty as if it were a percentage",
            "To turn an amount into a percentage, what do you divide it by?",
        ),
        (
            problem("a*b", {"a": "± 3%", "b": "± 4%"}, ask="percent"),
            "0.0500%",
            "writing a fraction as if it were a percentage",
            HUNDREDTHS,
        ),
    ],
    "repeated-variable-independent": [
        (
            problem("y = a + a + a", {"a": "5.0 ± 0.2"}),
            0.2 * sqrt(3),
            "treating each appearance of a as a separate measurement",
            "It is one measurement, so its error is the same everywhere. What is ∂y/∂a for the whole formula?",
        ),
    ],
    "absolutes-added-in-product": [
        (problem("a*b", ENDS), hypot(0.7, 0.3), IN_PRODUCT, FRACTIONS.format("a·b", "b is its 0.3 cm")),
        (
            problem("a*b + 2*c", {**PLAIN, "c": "9.0 ± 0.4"}),
            hypot(0.3, 0.2, 2 * 0.4),
            IN_PRODUCT,
            FRACTIONS.format("a·b", "b is its 0.2"),
        ),
    ],
    "relatives-added-in-sum": [
        (GAP, 7 * hypot(0.7 / 12, 0.3 / 5), IN_SUM, NOT_OF_TOTAL.format("a − b", "0.7 cm")),
        (
            problem("a - b", {"a": "50.0 ± 0.7 °C", "b": "20.0 ± 0.3 °C"}),
            30 * hypot(0.7 / 50, 0.3 / 20),
            IN_SUM,
            NOT_OF_TOTAL.format("a − b", "0.7 °C"),
        ),
    ],
    "degrees-not-converted": [
        (
            RAMP,
            3 * cos(radians(24)) * 2,
            "leaving the uncertainty of t in degrees",
            "The slopes of sin, cos and tan are per radian. What is 2° in radians?",
        ),
        (
            problem("asin(x)", {"x": "0.60 ± 0.03"}, unit="deg"),
            0.03 / 0.8,
            "leaving the result's uncertainty in radians",
            "The slope of an inverse sine, cosine or tangent gives radians. What is that in degrees?",
        ),
    ],
    "wrong-angle-mode": [
        (
            RAMP,
            3 * cos(24) * radians(2),
            "taking the degrees in t for radians",
            "Check the calculator's angle mode when you work out the slope at t.",
        ),
    ],
    "sd-for-sem": [
        (problem("t", TIMES), S, "using s, the spread of single readings", SCATTER),
        (problem("t", TIMES, ask="sem"), S, "using s, the spread of single readings", SCATTER),
        (problem("t", TIMES, ask="sd"), S / sqrt(7), "using s/√n, the uncertainty of the mean", SCATTER),
        (
            problem("t", TIMES),
            S / 7,
            "dividing s by n",
            "Four times the readings halve the standard error. What does that make the divisor?",
        ),
    ],
    "n-for-n-minus-1": [
        (problem("t", TIMES, ask="sd"), sqrt(28 / 7), "dividing by n inside s", DIVISOR),
        (problem("t", TIMES), sqrt(28 / 7) / sqrt(7), "dividing by n inside s", DIVISOR),
    ],
    "correlation-ignored": [
        (
            problem("a - b", ENDS, correlations={"a, b": "0.8"}),
            hypot(0.7, 0.3),
            "treating correlated inputs as independent",
            "The error in a is linked to another input's. What does the term 2·ρ·c₁·c₂ do to the total?",
        ),
    ],
    "full-range": [
        (problem("t", TIMES, readings="half-range"), 17 - 11, "taking the whole range of the readings", BOTH_WAYS),
        (problem("a - b", ENDS, method="min-max"), 8 - 6, "giving the whole gap from lowest to highest", BOTH_WAYS),
        (GAP, 8 - 6, "giving the whole gap from lowest to highest", BOTH_WAYS),
    ],
    "signed-sum": [(WORST_GAP, 0.7 - 0.3, *CANCELLING), (GAP, 0.7 - 0.3, *CANCELLING), (GAP, sqrt(0.4), *CANCELLING)],
    "square-or-root-missing": [
        (GAP, 0.49 + 0.09, "forgetting the square root", THREE_MOVES),
        (ENERGY, E * Q**2, "forgetting the square root", THREE_MOVES),
        (ENERGY, E * (100 * Q) ** 2 / 100, "forgetting the square root", THREE_MOVES),
        (
            problem("t", TIMES, ask="sd"),
            28 / 6,
            "forgetting the square root",
            "The sum of squares over n − 1 is s², in squared units. What is s?",
        ),
        (problem("a + b", PLAIN), sqrt(0.3 + 0.2), "taking the root without squaring first", THREE_MOVES),
        (ENERGY, E * sqrt(QM + 2 * QV), "taking the root without squaring first", THREE_MOVES),
        (GAP, sqrt(0.7 + 0.09), "forgetting to square the term for a", THREE_MOVES),
        (ENERGY, E * sqrt(QM**2 + 2 * QV), "forgetting to square the term for v", THREE_MOVES),
    ],
    "formula-applied-to-uncertainties": [
        (
            problem("v = x/t", {"x": "730 ± 20 cm", "t": "2.0 ± 0.3 s"}, unit="km/h"),
            0.2 / 0.3 * 3.6,
            "putting the uncertainties into the formula",
            "The formula turns values into a value. How far does v move when x moves by 20 cm?",
        ),
    ],
    "function-not-propagated": [
        (LN, 0.6, "carrying an uncertainty through ln(x) unchanged", STEEP.format("ln(x)")),
        (LN, log(7.2) * 0.6 / 7.2, "carrying a percentage through ln(x) unchanged", STEEP.format("ln(x)")),
        (
            problem("3*sin(x)", {"x": "54 ± 2 deg"}),
            3 * 2,
            "carrying an uncertainty through sin(x) unchanged",
            STEEP.format("sin(x)"),
        ),
        (
            problem("exp(x)", {"x": "2.70 ± 0.05"}),
            exp(2.7) * 0.05 / 2.7,
            "carrying a percentage through exp(x) unchanged",
            STEEP.format("exp(x)"),
        ),
        (
            problem("2^x", {"x": "3.00 ± 0.05"}),
            0.05,
            "carrying an uncertainty through 2^x unchanged",
            STEEP.format("2^x"),
        ),
    ],
    "wrong-log-base": [
        (LN, 0.4343 * 0.6 / 7.2, OTHER_LOG, WHICH_LOG.format("ln(x)")),
        (problem("log10(x)", {"x": "7.2 ± 0.6"}), 0.6 / 7.2, OTHER_LOG, WHICH_LOG.format("log10(x)")),
        (
            problem("2^x", {"x": "3.00 ± 0.05"}),
            8 * 0.05,
            "treating 2^x as a power of e",
            "Only eˣ is its own slope. What factor does another base bring?",
        ),
    ],
    "prefix-not-converted": [
        (
            problem("x*y", {"x": "7.30 m ± 2 mm", "y": "3.0 ± 0.5 m"}),
            hypot(3 * 2, 7.3 * 0.5),
            "not converting the uncertainty of x",
            MATCHING,
        ),
        (SPEED, hypot(20 / 2, 0.1825), "converting x but not its uncertainty", MATCHING),
        (SPEED, hypot(0.002 / 2, 0.1825), "converting the uncertainty of x but not its value", MATCHING),
        (
            problem("x/t", {"x": "7.3 ± 0.2 m", "t": "2.0 ± 0.1 s"}, unit="km/h"),
            hypot(0.1, 0.1825),
            "leaving the uncertainty in another unit than the value",
            MATCHING,
        ),
        (SPEED, hypot(10, 18.25), "leaving the uncertainty in another unit than the value", MATCHING),
    ],
    "input-ignored": [
        (ENERGY, E * QM, "leaving out v", "v is uncertain by 0.11 m/s. Where does that enter your working?"),
        (ENERGY, E * 2 * QV, "leaving out m", "m is uncertain by 0.2 kg. Where does that enter your working?"),
        (
            LINK_ENERGY,
            E * QM,
            "keeping m as the weakest link",
            "m is uncertain by 4.3%. Compare every input's percentage, each times its power.",
        ),
    ],
    "constant-mishandled": [
        (problem("7*a*b", PLAIN), 21 * hypot(QA, QB), "not scaling the uncertainty by the constant factor", EXACT),
        (problem("a*b/7", PLAIN), 21 * hypot(QA, QB), "not scaling the uncertainty by the constant factor", EXACT),
        (
            problem("7*a*b", PLAIN),
            147 * 7 * hypot(QA, QB),
            "multiplying the fractional uncertainty by the constant factor",
            EXACT,
        ),
        (problem("5*a + b", PLAIN), hypot(0.3, 0.2), "dropping the constant in 5·a", EXACT),
        (problem("a/5 + b", PLAIN), hypot(0.3, 0.2), "dropping the constant in a/5", EXACT),
    ],
    "radius-diameter-mixed": [
        (DISC, V * hypot(0.2, 0.2 / 3), "doubling the term for d, as when radius and diameter are mixed", HALVING),
        (DISC, V * hypot(0.05, 0.2 / 3), "halving the term for d, as when radius and diameter are mixed", HALVING),
        (
            problem("r*F", {"r": "2.0 ± 0.1 m", "F": "3.0 ± 0.2 N"}, prompt="A wheel has a radius of {r}."),
            hypot(0.6, 0.4),
            "doubling the term for r, as when radius and diameter are mixed",
            HALVING,
        ),
    ],
    "input-uncertainty-omitted": [
        (
            ENERGY,
            hypot(3.7**2 / 2, 4.6 * 3.7),
            "combining the derivatives alone",
            "A derivative says how fast E changes with m. Where does the 0.2 kg in m come in?",
        ),
        (
            problem("y = a*b", ENDS),
            hypot(5, 12),
            "combining the derivatives alone",
            "A derivative says how fast y changes with a. Where does the 0.7 cm in a come in?",
        ),
        (
            problem("y = 3*sin(t)", {"t": "24 ± 2 deg"}),
            3 * cos(radians(24)),
            "combining the derivatives alone",
            "A derivative says how fast y changes with t. Where does the 2° in t come in?",
        ),
    ],
    "exact-constant-given-uncertainty": [
        (
            ENERGY,
            E * hypot(Q, 0.5 / 2),
            "giving the exact number 2 an uncertainty",
            "The 2 in the formula was not measured. How uncertain is it?",
        ),
        (
            problem("2*(a + b)", PLAIN),
            20 * hypot(QA, QB, 0.5 / 2),
            "giving the exact number 2 an uncertainty",
            "The 2 in the formula was not measured. How uncertain is it?",
        ),
    ],
}


def typed(uncertainty):
    return uncertainty if isinstance(uncertainty, str) else f"{uncertainty:#.5g}"


@pytest.mark.parametrize(
    ("mistake", "question", "uncertainty", "did", "nudge"),
    [
        pytest.param(mistake, *case, id=f"{mistake}-{number}")
        for mistake, cases in SLIPS.items()
        for number, case in enumerate(cases)
    ],
)
def test_a_slip_is_named_in_its_own_words(mistake, question, uncertainty, did, nudge):
    texts = {diagnosis["id"]: diagnosis["text"] for diagnosis in diagnoses(question, typed(uncertainty))}
    # How firmly it is put depends on its rivals, and has tests of its own.
    as_question = re.sub(r"^Your [a-z ]+, which is what comes of (.+?)\. ", r"Could it come from \1? ", texts[mistake])
    assert as_question == f"Could it come from {did}? {nudge}"


@pytest.mark.parametrize(
    ("mistake", "number", "common"),
    [
        ("exponent-dropped", 2, True),
        ("exponent-dropped", 3, False),
        ("relative-as-absolute", 0, True),
        ("relative-as-absolute", 1, False),
        ("repeated-variable-independent", 0, True),
        ("absolutes-added-in-product", 0, True),
        ("relatives-added-in-sum", 0, True),
        ("degrees-not-converted", 0, True),
        ("degrees-not-converted", 1, False),
        ("wrong-angle-mode", 0, True),
        ("sd-for-sem", 0, True),
        ("sd-for-sem", 3, False),
        ("correlation-ignored", 0, True),
        ("signed-sum", 0, True),
        ("signed-sum", 1, True),
        ("signed-sum", 2, False),
        ("function-not-propagated", 0, True),
        ("function-not-propagated", 1, False),
    ],
)
def test_only_a_common_slip_is_offered_for_a_number_two_percent_off(mistake, number, common):
    question, uncertainty, *_ = SLIPS[mistake][number]
    assert (mistake in confidences(question, typed(uncertainty * 0.98))) is common


SHARES = problem("a*b", {"a": "± 3%", "b": "± 4%"}, ask="percent")


@pytest.mark.parametrize(
    ("mistake", "question", "uncertainty"),
    [
        ("relative-as-absolute", ENERGY, Q * E * E / 100),  # no % sign was typed
        ("absolutes-added-in-product", problem("3*a + b", PLAIN), hypot(0.3, 0.2)),  # the 3 is exact
        ("relatives-added-in-sum", problem("a*b", PLAIN), 10 * hypot(QA, QB)),
        ("signed-sum", TOTAL, 0.7 - 0.3),  # nothing is subtracted
        ("signed-sum", WORST_GAP, sqrt(0.4)),  # nothing is squared
        ("square-or-root-missing", WORST_GAP, sqrt(0.7 + 0.09)),
        ("square-or-root-missing", GAP, 0.58 / 7),  # a sum is not worked in fractions
        ("square-or-root-missing", LN, sqrt(0.6 / 7.2)),  # one term is not squared and rooted
        ("exponent-not-squared", WORST_ENERGY, E * (QM + sqrt(2) * QV)),
        ("correlation-ignored", WORST_GAP, hypot(0.7, 0.3)),
        ("correlation-ignored", problem("a - b", ENDS, method="max-error", correlations={"a, b": "0.8"}), sqrt(0.58)),
        ("degrees-not-converted", problem("3*sin(t)", {"t": "0.42 ± 0.03 rad"}), 3 * cos(0.42) * 0.03 * 57.296),
        ("degrees-not-converted", GAP, hypot(0.007, 0.003)),
        ("wrong-angle-mode", problem("x^2", {"x": "7.0 ± 0.2 cm"}), 280),
        ("prefix-not-converted", RAMP, 3 * cos(radians(24)) * 2),  # degrees are no prefix
        ("prefix-not-converted", problem("a*b", PLAIN), 100 * 21 * hypot(QA, QB)),
        ("function-not-propagated", ENERGY, hypot(3.7**2 / 2 * 0.2, 4.6 / 2 * 0.11)),  # a fixed power is no function
        ("function-not-propagated", problem("sqrt(x)", {"x": "7.2 ± 0.6"}), 0.6 / sqrt(7.2)),
        ("wrong-log-base", problem("exp(x)", {"x": "2.70 ± 0.05"}), exp(2.7) * 0.05 * log(10)),
        (
            "radius-diameter-mixed",
            problem("x*y", {"x": "2.0 ± 0.1 m", "y": "3.0 ± 0.2 m"}),
            hypot(0.6, 0.4),
        ),  # nothing is round
        ("radius-diameter-mixed", problem("R*I", {"R": "2.0 ± 0.1 Ω", "I": "3.0 ± 0.2 A"}), hypot(0.6, 0.4)),
        (
            "radius-diameter-mixed",
            problem("pi*m*t", {"m": "2.0 ± 0.1 kg", "t": "3.0 ± 0.2 s"}),
            V / 3 * hypot(0.6, 0.4),
        ),
        ("radius-diameter-mixed", problem("r*F", {"r": "2.0 ± 0.1 m", "F": "3.0 ± 0.2 N"}), hypot(0.6, 0.4)),
        ("radius-diameter-mixed", problem("pi*a", {"a": "2.0 ± 0.1 m"}), V / 3 * 0.2),
        ("radius-diameter-mixed", DISC, V * hypot(0.1, 0.1 / 3)),  # the height
        ("prefix-not-converted", GAP, hypot(70, 0.3)),  # all is in cm
        ("prefix-not-converted", problem("a*b", ENDS), hypot(3.5, 3.6) / 1e4),
        ("square-or-root-missing", LN, (0.6 / 7.2) ** 2),
        ("exponent-not-squared", problem("x^3", {"x": "7.0 ± 0.2"}), 343 * sqrt(3) * 0.2 / 7),
        ("signed-sum", problem("a - b", ENDS, correlations={"a, b": "0.5"}), 0.7 - 0.3),  # these errors do cancel
        ("relative-as-absolute", problem("t", TIMES), S / sqrt(7) / 14),  # nothing is propagated
        ("relative-as-absolute", GAP, 100 * sqrt(0.58)),  # a sum has no percentages
        ("other-method", problem("m", {"m": {"value": "340 ± 5 g", "distribution": "uniform"}}), 5),
        ("other-method", problem("3*m", {"m": {"value": "340 ± 5 g", "distribution": "uniform"}}), 15),
        ("uncertainty-copied", problem("a*b", ENDS, ask="percent"), f"{100 * 0.7 / 60:.14f}%"),
        ("n-for-n-minus-1", problem("t", TIMES, readings="half-range"), 3 * sqrt(6 / 7)),
        ("sd-for-sem", problem("t", TIMES, readings="half-range"), 3 / sqrt(7)),
        ("full-range", problem("t", TIMES, ask="sd"), 2 * S),  # nothing is propagated
        ("exact-constant-given-uncertainty", problem("2.5*a", {"a": "7.0 ± 0.3"}), 17.5 * hypot(QA, 0.5 / 2.5)),
        ("absolutes-added-in-product", SHARES, "0.1200%"),  # no amounts were given
        ("formula-applied-to-uncertainties", SHARES, "0.1200%"),
        ("input-uncertainty-omitted", SHARES, "141.42%"),
    ],
    ids=lambda given: given if isinstance(given, str) else "",
)
def test_a_slip_is_not_offered_where_it_could_not_happen(mistake, question, uncertainty):
    assert mistake not in confidences(question, typed(uncertainty))
