"""Each way of working back wrongly, with the number that it gives."""

import pytest

from tests.kinds.planning.questions import PAIR, SWING, TIMED, TIMES, G, needed, repeats
from tutor import check
from tutor.grading.diagnosis.catalogue import catalogue_for
from tutor.grading.key import key_for

TWICE = ("a - 2*b", PAIR | {"b": "500 cm"}, "b", "5 m")  # b may pass on 4 m, so u(b) = 2 m
RAMP = ("R*sin(A)", {"R": "4 m", "A": "60°"}, "A", "3 cm")  # the slope is 2 m/rad, so u(A) = 0.015 rad


@pytest.mark.parametrize(
    ("problem", "typed", "words"),
    [
        (TWICE, "4.00 m", "stopping at what b may pass on"),
        (TWICE, "800 cm", "multiplying by the slope"),
        (RAMP, "3.44°", "multiplying by the slope"),  # 0.06 rad
        (RAMP, "0.0300", "stopping at what A may pass on"),
        (RAMP, "0.0150°", "leaving the ± in radians"),
    ],
)
def test_a_slip_with_a_slope_is_known_whatever_unit_the_input_is_in(problem, typed, words):
    assert words in check(needed(*problem), typed).feedback


def possible(question):
    """For each mistake that could be made, the answers that it gives."""
    (procedure,) = catalogue_for(key_for(question)).procedures
    found = {}
    for mistake in question.kind.mistakes:
        for slip in mistake.slips(procedure):
            number = slip.uncertainty if slip.value is None else slip.value
            found.setdefault(mistake.id, []).append(float(f"{number:.4g}"))
    return found


@pytest.mark.parametrize(
    ("problem", "keys", "slips"),
    [
        (  # each is a share left for T, halved and times 2 s; rightly that share is 0.4%
            (G, SWING, "T", "1%"),
            {"expand": "2"},
            {
                "factor-misapplied": [0.009539],  # √(1² − 0.3²)
                "input-ignored": [0.005],
                "other-method": [0.002],
                "target-misused": [0.005831, 0.016],  # √(0.5² + 0.3²), and 0.4 × 2
                "exponent-dropped": [0.008],
                "relative-as-absolute": [0.002, 0.2],
            },
        ),
        (  # rightly 5 − 3 = 2 m
            ("a + b", PAIR, "b", "5 m"),
            {"method": "max-error"},
            {"input-ignored": [5], "other-method": [4]},
        ),
        (  # rightly 4 m over a slope of 4
            ("a + 4*b", PAIR, "b", "5 m"),
            {},
            {"input-ignored": [1.25], "other-method": [0.5], "target-misused": [1.458, 4, 16]},
        ),
        (
            ("a + 4*b", PAIR, "b", "5 m"),
            {"method": "max-error"},
            {"input-ignored": [1.25], "other-method": [1], "target-misused": [2, 8]},
        ),
        (TWICE, {}, {"input-ignored": [250], "other-method": [100], "target-misused": [291.5, 400, 800]}),
        (  # rightly 20% of 50 m, whatever a has
            ("a*b", PAIR, "b", "20%"),
            {"method": "weakest-link"},
            {"relative-as-absolute": [0.2, 20]},
        ),
        (  # rightly 2% of 5 cm
            ("V = s^3", {"s": "5 cm"}, "", "6%"),
            {},
            {"exponent-dropped": [0.3], "target-misused": [0.9], "relative-as-absolute": [0.02, 2]},
        ),
        (  # rightly 2%, and there is no amount to go on to
            ("r^2*h", {"r": "± 9%", "h": "± 3%"}, "r", "5%"),
            {},
            {"input-ignored": [2.5], "other-method": [1], "exponent-dropped": [4], "target-misused": [2.915, 8]},
        ),
        (("c*T", {"c": "2 Pa/K", "T": "26.85 °C"}, "T", "1%"), {}, {}),  # no share of a Celsius reading means anything
        (("y = 2*A + B", {"A": "30°", "B": "10°"}, "A", "1°"), {}, {"target-misused": [1, 2]}),  # no radians are needed
        (("sin(A)", {"A": "1.0472 rad"}, "A", "0.01"), {}, {"target-misused": [0.01, 0.005]}),  # the slope is 0.5
    ],
)
def test_every_slip_that_could_give_another_bound(problem, keys, slips):
    assert possible(needed(*problem, **keys)) == slips


@pytest.mark.parametrize(("a", "is_telling"), [("30 ± 0.95 m", False), ("30 ± 1.05 m", True)])
def test_a_slip_that_moves_the_bound_by_under_two_percent_is_not_looked_for(a, is_telling):
    # Of 5 m, that leaves 4.909 m or 4.889 m.
    assert ("input-ignored" in possible(needed("a + b", PAIR | {"a": a}, "b", "5 m"))) is is_telling


@pytest.mark.parametrize(
    ("problem", "slips"),
    [
        (  # rightly (14/4)² = 12.25, in ms
            (G, TIMED, "T", "0.5%"),
            {
                "not-rounded-up": [12.25, 12],
                "square-or-root-missing": [4, 2],  # 3.5 and √3.5
                "input-ignored": [8],  # (14/5)²
                "other-method": [49],  # (14/2)²
                "exponent-dropped": [4],  # (14/8)²
                "relative-as-absolute": [49, 1],
                "target-misused": [6, 1],  # (14/5.83)² and (14/16)²
            },
        ),
        (("", {"t": "2.0 ± 0.9 s"}, "", "0.1 s"), {"square-or-root-missing": [9, 3]}),  # 81 needs no rounding
        (("", {"t": TIMES}, "", "0.025 s"), {"square-or-root-missing": [11, 4], "sd-for-sem": [21]}),  # 104, and 104/5
        (  # rightly 7²/(4² − 3²) = 7; subtracting outright leaves 2 m, which the instrument alone exceeds
            ("a + b", PAIR | {"b": {"value": "50 ± 7 m", "tolerance": "3 m"}}, "b", "5 m"),
            {"square-or-root-missing": [3, 2], "input-ignored": [4], "target-misused": [2]},  # 49/16 and 49/25
        ),
    ],
)
def test_every_slip_that_could_give_another_count(problem, slips):
    assert possible(repeats(*problem)) == slips


@pytest.mark.parametrize(
    ("make", "typed"),
    [(lambda: needed("x", {"x": "2 cm"}, "", "3%"), "0.12"), (repeats, "30")],
    ids=["needed", "repeats"],
)
def test_an_answer_that_no_slip_gives_has_none_named(make, typed):
    assert check(make(), typed).diagnoses == ()


@pytest.mark.parametrize(("make", "typed"), [(needed, "0.100 s"), (repeats, "81")])
def test_k_can_be_left_out_where_the_result_is_the_input_itself(make, typed):
    # Rightly 0.05 s, and so (0.9/0.05)² = 324 readings.
    question = make("t", {"t": "2.0 ± 0.9 s"}, "", "0.1 s", expand="2")
    assert [diagnosis.id for diagnosis in check(question, typed).diagnoses] == ["factor-misapplied"]
