"""Every slip in a value: the number that it gives, its words, and where it could not have happened."""

import pytest

from tests.grading.questions import confidences, diagnoses, measured
from tests.support import exercise


def problem(formula, inputs, **keys):
    """Asks for the value alone."""
    return exercise(formula, inputs, ask="value", **keys)


SPEED = problem("x/t", {"x": "730 ± 2 cm", "t": "2.00 ± 0.01 min"}, unit="km/h")  # 0.219 km/h
DISC = problem("pi*r^2", {"r": "3.00 ± 0.01 m"})  # 28.27 m²
LENGTH = measured("54.32 ± 0.06 m", ask="value")

MODE = "Check the calculator's angle mode: is it set to the unit of the angle?"
IN_RESULT = "mixing up degrees and radians in the result"
MATCHING = "Put every input into matching units before you combine them."
WANTED = "What unit does your arithmetic give? The answer is wanted in km/h."
MIXED = ", as when radius and diameter are mixed. "
WHICH = "Is {} a radius or a diameter, and which does the formula want?"
OTHER_LOG = (
    "using the other logarithm. On a calculator, ln is the natural logarithm and log is base ten. "
    "Which does the formula have?"
)
FACTOR = "leaving out the constant factor. Has every factor in the formula gone into your value?"
TENS = "a slip in the power of ten. Check the decimal point, and count the zeros."

# The question, the wrong value, and what follows "comes of".
SLIPS = {
    "wrong-angle-mode": [
        (problem("sin(t)", {"t": "24.0 ± 0.1 deg"}), "-0.9056", f"taking degrees for radians. {MODE}"),
        (problem("sin(t)", {"t": "0.500 ± 0.001 rad"}), "0.008727", f"taking radians for degrees. {MODE}"),  # sin 0.5°
        (problem("asin(x)", {"x": "0.500 ± 0.001"}, unit="deg"), "0.5236", f"{IN_RESULT}. {MODE}"),  # π/6
        (problem("asin(x)", {"x": "0.500 ± 0.001"}, unit="rad"), "30.00", f"{IN_RESULT}. {MODE}"),
    ],
    "prefix-not-converted": [
        (
            problem("a/b", {"a": "80.0 ± 0.1 °C", "b": "25.0 ± 0.1 °C"}),
            "3.200",
            "leaving a temperature in degrees. Does this formula need kelvin?",
        ),
        (
            problem("a - b", {"a": "80.0 ± 0.1 °C", "b": "25.0 ± 0.1 °C"}),
            "328.15 K",
            "adding 273 to a change of temperature. A change of 1 °C is a change of 1 K.",
        ),
        (SPEED, "365.0", f"using the numbers without converting their units. {WANTED}"),  # 730/2
        (SPEED, "0.06083", f"leaving the result unconverted to km/h. {WANTED}"),  # 7.3/120
        (SPEED, "21.90", f"not converting x from cm. {MATCHING}"),  # 730/120 × 3.6
        (SPEED, "13.14", f"not converting t from min. {MATCHING}"),  # 7.3/2 × 3.6
        (LENGTH, "54.32 ft", "changing the unit without converting the number."),
        (LENGTH, "54.32 cm", "changing the unit without converting the number."),
    ],
    "radius-diameter-mixed": [
        (DISC, "113.1", f"doubling r{MIXED}{WHICH.format('r')}"),  # 36π
        (DISC, "7.069", f"halving r{MIXED}{WHICH.format('r')}"),  # 2.25π
        (problem("pi*d", {"d": "3.00 ± 0.01 m"}), "18.85", f"doubling d{MIXED}{WHICH.format('d')}"),
        (problem("dia^3", {"dia": "3.00 ± 0.01"}), "216.0", f"doubling dia{MIXED}{WHICH.format('dia')}"),
    ],
    "wrong-log-base": [
        (problem("ln(x)", {"x": "200 ± 1"}), "2.301", OTHER_LOG),
        (problem("log10(x)", {"x": "200 ± 1"}), "5.298", OTHER_LOG),
    ],
    "wrong-sign": [(LENGTH, "-54.32", "a slip in the sign. Check the order of a subtraction, and each minus.")],
    "exponent-dropped": [
        (DISC, "9.425", "leaving the power off r². Put the numbers in again."),  # 3π
        (problem("x^3", {"x": "7.00 ± 0.01 cm"}), "7.00", "leaving the power off x³. Put the numbers in again."),
    ],
    "constant-mishandled": [
        (DISC, "9.000", FACTOR),
        (problem("x*k/7", {"x": "5.00 ± 0.01 m", "k": "3"}), "5.000", FACTOR),
    ],
    "power-of-ten": [(LENGTH, "543.2", TENS), (LENGTH, "0.05432", TENS)],
}


@pytest.mark.parametrize(
    ("mistake", "question", "value", "words"),
    [
        pytest.param(mistake, *case, id=f"{mistake}-{number}")
        for mistake, cases in SLIPS.items()
        for number, case in enumerate(cases)
    ],
)
def test_a_slip_is_named_in_its_own_words(mistake, question, value, words):
    assert diagnoses(question, value) == [
        {"id": mistake, "confidence": "likely", "text": f"Your value is what comes of {words}"}
    ]


@pytest.mark.parametrize(
    ("mistake", "question", "value"),
    [
        ("radius-diameter-mixed", problem("d^2", {"d": "3.00 ± 0.01 m"}), "36.00"),  # nothing is round
        ("radius-diameter-mixed", problem("pi*h^2", {"h": "3.00 ± 0.01 m"}), "113.1"),
        ("radius-diameter-mixed", problem("R^2", {"R": "3.00 ± 0.01 Ω"}), "36.00"),
        ("wrong-angle-mode", LENGTH, "3112"),  # × 180/π, with no angle
        ("prefix-not-converted", LENGTH, "327.47"),  # + 273.15, with no temperature
        ("prefix-not-converted", problem("sin(t)", {"t": "24.0 ± 0.1 deg"}), "-0.9056"),
        ("prefix-not-converted", problem("asin(x)", {"x": "0.500 ± 0.001"}, unit="deg"), "0.5236"),
        ("prefix-not-converted", LENGTH, "54.50 ft"),
        ("power-of-ten", LENGTH, "-543.2"),
        ("power-of-ten", LENGTH, "54.40"),
    ],
    ids=lambda given: given if isinstance(given, str) else "",
)
def test_a_slip_is_not_offered_where_it_could_not_happen(mistake, question, value):
    assert mistake not in confidences(question, value)


@pytest.mark.parametrize(
    ("value", "fits"),
    [
        # Half of the last place typed, and 0.2% of 54.32, which is 0.109.
        ("-54.43", True),
        ("-54.44", False),
        ("-54.21", True),
        ("-54.20", False),
        ("-54", True),
        ("-55", False),
        ("-5432 cm", True),
        ("-5444 cm", False),
        ("-50", False),  # a result this precise is not given to one figure
    ],
)
def test_how_closely_a_value_must_fit(value, fits):
    assert ("wrong-sign" in confidences(LENGTH, value)) is fits


def test_one_figure_makes_a_slip_only_possible():
    rough = measured("54 ± 3 m", ask="value")
    assert [diagnosis["text"] for diagnosis in diagnoses(rough, "-50")] == [
        "Could your value come from a slip in the sign? Check the order of a subtraction, and each minus."
    ]
    assert confidences(rough, "-50") == {"wrong-sign": "possible"}
    assert confidences(rough, "-54") == {"wrong-sign": "likely"}


def test_rival_slips_are_only_possible():
    question = problem("2*radius", {"radius": "3.70 ± 0.01 m"})
    assert confidences(question, "3.70") == {"radius-diameter-mixed": "possible", "constant-mishandled": "possible"}
