"""Each line of a made-up working: how it is written, why it is sound, and how it may slip."""

import pytest

from tests.kinds.find_slip.questions import FENCE, GAP, HEATER, LOG, RAMP, THIRD, TIMES, posed
from tests.kinds.shown import cruxes, working
from tutor import TutorError, check
from tutor.kinds.find_slip.missteps import SHOWN_MISTAKES
from tutor.teaching.documents.as_text import as_text
from tutor.teaching.solutions.statement import statement
from tutor.teaching.steps.sequence import steps_for

SHORT_GAP = ("d = b - a", {"a": "30.00 ± 0.40 m", "b": "50.00 ± 0.30 m"}, "m")
SUM = ("d = a + b", GAP[1], "m")
TIMED = ("y = t + b", {"t": "[1, 2, 3, 4, 7] s", "b": "10 ± 4 s"}, "s")
IN_RADIANS = ("h = L*sin(A)", {"L": "4.00 m", "A": "1.0472 ± 0.0100 rad"}, "m")
FALL = ("a = D/T^2", {"D": "-20.0 m ± 5%", "T": "3.00 ± 0.06 s"}, "m/s^2")  # 5% and 4%
ANY_WAY = {"other-method", "square-or-root-missing", "input-ignored"}


def shown_slips(problem, **keys):
    """The refusal of a slip that cannot be made lists those that can."""
    impossible = "degrees-not-converted" if problem is TIMES else "sd-for-sem"
    with pytest.raises(TutorError, match="or choose") as refusal:
        posed(problem, slip=impossible, **keys)
    return {slip for slip in SHOWN_MISTAKES if slip in str(refusal.value).split("choose")[1]}


@pytest.mark.parametrize(
    ("problem", "keys", "slips"),
    [
        (GAP, {}, ANY_WAY | {"signed-sum"}),
        (GAP, {"method": "max-error"}, {"other-method", "input-ignored", "signed-sum"}),
        (SHORT_GAP, {}, ANY_WAY),  # 0.3² − 0.4² has no root
        (("d = b - a", {"a": "30.0 ± 0.3 m", "b": "50.0 ± 0.3 m"}, "m"), {}, ANY_WAY),  # a ± of 0 would give it away
        (SUM, {}, ANY_WAY),
        (("d = -a - b", GAP[1], "m"), {}, ANY_WAY),
        (("d = a/2 + b", {"a": "30.0 ± 0.6 m", "b": "50.0 ± 0.5 m"}, "m"), {}, ANY_WAY | {"constant-mishandled"}),
        (("y = 4*x + c", {"x": "2.00 ± 0.10 m", "c": "1.0 m"}, "m"), {}, {"constant-mishandled"}),
        (("y = v*t + c", {"v": "4 m/s", "t": "2.00 ± 0.10 s", "c": "1.0 m"}, "m"), {}, None),
        (("y = 4*A + c", {"A": "20.0 ± 0.1°", "c": "1.0°"}, "°"), {}, {"constant-mishandled"}),
        (RAMP, {}, {"degrees-not-converted", "function-not-propagated"}),
        (IN_RADIANS, {}, {"function-not-propagated"}),
        (("h = L*sin(A)", {"L": "4.00 m", "A": "1047.2 ± 10.0 mrad"}, "m"), {}, {"function-not-propagated"}),
        (("y = 4*x + c", {"x": "200 ± 10 cm", "c": "1.0 m"}, "m"), {}, {"constant-mishandled"}),
        # b moves nothing, and to leave out a would give a ± of 0
        (
            ("a*b + c", {"a": "0 ± 1", "b": "5 ± 1", "c": "3"}, ""),
            {},
            {"constant-mishandled", "square-or-root-missing"},
        ),
        (("y = 2*x", {"x": "10.0 m ± 3%"}, "m"), {}, {"relative-as-absolute"}),  # there is no division to slip in
        (("y = 2*x", {"x": "10.0 ± 0.3 m"}, "m"), {}, {"relative-as-absolute", "power-of-ten"}),
        (TIMES, {}, {"sd-for-sem"}),
        (("y = t + c", {"t": "[1, 2, 3, 4, 5] s", "c": "0.07 s"}, "s"), {"readings": "half-range"}, None),
    ],
)
def test_only_slips_that_could_be_made_and_would_show_are_offered(problem, keys, slips):
    if slips is None:
        with pytest.raises(TutorError, match="No slip would show"):
            posed(problem, **keys)
    else:
        assert shown_slips(problem, **keys) == slips


@pytest.mark.parametrize(("a", "shows"), [("0.16", False), ("0.17", True)])
def test_a_slip_must_move_the_uncertainty_by_15_percent(a, shows):
    # Added outright to 1, these give 14.5% and 15.3% too much.
    assert ("other-method" in shown_slips(("a + b", {"a": f"30 ± {a}", "b": "50 ± 1"}, ""))) is shows


def test_a_slip_must_change_what_is_reported():
    # 0.26 in quadrature, and 0.34 outright, are both reported as 0.3.
    assert "other-method" not in shown_slips(("a + b", {"a": "30 ± 0.10", "b": "50 ± 0.24"}, ""))


@pytest.mark.parametrize(
    ("problem", "keys", "lines"),
    [
        (
            TIMES,
            {"slip": "sd-for-sem"},
            [
                "Mean of t: (1 + 2 + 3 + 4 + 5)/5 = 3 s",
                "s for t: 2² + 1² + 0² + 1² + 2² = 10; √(10/4) = 1.58 s",
                "Uncertainty of t: 1.58 s",
                "So t = 3.0 ± 1.6 s",
            ],
        ),
        (
            TIMED,
            {"slip": "other-method", "readings": "half-range"},
            [
                "Mean of t: (1 + 2 + 3 + 4 + 7)/5 = 3.4 s",
                "Uncertainty of t: (7 − 1)/2 = 3 s",
                "y = 3.4 s + 10 s = 13.4 s",
                "From t: 3 s",
                "From b: 4 s",
                "Together: 3 + 4 = 7 s",
                "So y = 13 ± 7 s",
            ],
        ),
        (
            ("d = c - a + b", {"a": "30.0 ± 0.3 m", "b": "50.0 ± 0.4 m", "c": "100 ± 30 cm"}, "m"),
            {"slip": "signed-sum"},
            [
                "d: (100 cm)/(100 cm/m) = 1 m; 1 m − 30.0 m + 50.0 m = 21 m",
                "From a: 0.3 m",
                "From b: 0.4 m",
                "From c: (30 cm)/(100 cm/m) = 0.3 m",
                "Together: √(0.4² + 0.3² − 0.3²) = 0.4 m",
                "So d = 21.0 ± 0.4 m",
            ],
        ),
        (
            RAMP,
            {"slip": "degrees-not-converted"},
            [
                "h = (2.00 m) × sin(30.0°) = 1 m",
                "From θ: slope (2.00 m) × cos(30.0°) = 1.732 m/rad; 1.732 × 0.5 = 0.866 m",
                "So h = 1.0 ± 0.9 m",
            ],
        ),
    ],
)
def test_a_whole_working(problem, keys, lines):
    assert list(posed(problem, **keys).options) == lines


@pytest.mark.parametrize(
    ("problem", "keys", "line"),
    [
        (GAP, {"slip": "signed-sum", "method": "max-error"}, "Together: 0.5 − 0.3 = 0.2 m"),
        (FALL, {"slip": "other-method"}, "u(a) = 9% × (2.222 m/s²) = 0.2 m/s²"),  # the size of −2.222
        (HEATER, {"slip": "relative-as-absolute"}, "u(P) = 5% = 0.05 W"),
        (HEATER, {"slip": "power-of-ten"}, "From R: 1.2/40.0 = 30%"),
        (("y = 2*x", {"x": "42.0 ± 1.3 m"}, "m"), {"slip": "power-of-ten"}, "From x: 1.3/42.0 = 31.0%"),
        (HEATER, {"slip": "square-or-root-missing"}, "Together: 4² + 3² = 25%"),
        (
            ("y = L*cos(A)", {"L": "2.00 m", "A": "30.0 ± 0.5°"}, "m"),
            {"slip": "degrees-not-converted"},
            "1 × 0.5 = 0.5 m",
        ),
        ((*TIMES[:2], "ms"), {"slip": "sd-for-sem"}, "So t = 3000 ± 1600 ms"),
    ],
)
def test_a_line_with_its_slip(problem, keys, line):
    assert line in "\n".join(posed(problem, **keys).options)


@pytest.mark.parametrize(
    ("problem", "keys", "letter", "reason"),
    [
        (HEATER, {}, "b", "P takes on the percentage uncertainty of I, times 2 for its power."),
        (HEATER, {}, "c", "P takes on the percentage uncertainty of R."),
        (FENCE, {}, "b", "The uncertainty of s is multiplied by how fast p changes with s."),
        (FENCE, {}, "c", "An error in g moves p by just as much."),
        (
            ("h = L*sin(A)", {"L": "2.00 ± 0.03 m", "A": "30.0 ± 0.5°"}, "m"),
            {},
            "c",
            "The uncertainty of A, in radians, is multiplied by how fast h changes with A.",
        ),
        (TIMED, {"readings": "sd"}, "b", "divided by 5 − 1, and rooted."),
        (TIMED, {"readings": "sd"}, "c", "It follows the rule that the question gives for the uncertainty of t."),
    ],
)
def test_a_sound_line_is_given_its_reason(problem, keys, letter, reason):
    assert check(posed(problem, slip="other-method", **keys), letter).feedback.endswith(reason)


@pytest.mark.parametrize(
    ("problem", "keys", "letters"),
    [
        (TIMES, {"slip": "sd-for-sem"}, "d"),
        (("y = t + b", {"t": TIMES[1]["t"], "b": "10.0 ± 0.4 s"}, "s"), {"slip": "sd-for-sem"}, "egh"),
        (THIRD, {"slip": "rounding-slip"}, ""),
        (GAP, {"slip": "signed-sum"}, "e"),
    ],
)
def test_the_lines_that_carry_a_slip_on(problem, keys, letters):
    question = posed(problem, **keys)
    every = "abcdefgh"[: len(question.options)]
    assert "".join(letter for letter in every if "further up" in check(question, letter).feedback) == letters


@pytest.mark.parametrize(
    ("problem", "slip", "said", "rule"),
    [
        (FENCE, "constant-mishandled", "multiplies s by 4", "The uncertainty of s is multiplied"),
        (LOG, "function-not-propagated", "passed on unchanged", "The uncertainty of x is multiplied"),
        (GAP, "input-ignored", "The term for b is left out", "each is squared"),
        (GAP, "other-method", "simply added. Independent errors partly cancel", "each is squared"),
    ],
)
def test_the_solution_and_the_last_hint_are_about_the_line_that_slipped(problem, slip, said, rule):
    question = posed(problem, slip=slip)
    assert said in working(question)
    assert rule in steps_for(question)[-1].hints[-1]
    assert cruxes(question) == [question.model_answer]


@pytest.mark.parametrize(("problem", "names_method"), [(GAP, True), (LOG, False)])
def test_the_method_is_named_where_there_are_terms_to_combine(problem, names_method):
    assert ("combined by quadrature" in posed(problem).instruction) is names_method


def test_the_inputs_are_listed_by_name_and_the_lines_by_letter():
    text = as_text(statement(posed(GAP, prompt="Two marks are at {a} and {b}.")))
    assert "a = 30.00 ± 0.30 m" in text
    assert "b) From a" in text


def sum_of(count):
    names = [f"x{index}" for index in range(count)]
    return (" + ".join(names), dict.fromkeys(names, "1.0 ± 0.1"), "")


def test_a_working_has_no_more_lines_than_there_are_letters():
    assert len(posed(sum_of(23)).options) == 26
    with pytest.raises(TutorError, match="No slip would show"):
        posed(sum_of(24))


@pytest.mark.parametrize(
    "problem",
    [
        ("x", {"x": "3.17 ± 0.3"}, ""),  # a slip in the only line is no puzzle
        ("a + b", {"a": "3.17", "b": "1"}, ""),
        ("a + b", {"a": "1e160 ± 3e159", "b": "1e160 ± 4e159"}, ""),
    ],
)
def test_a_working_with_nothing_to_search_or_too_large_to_square_is_refused(problem):
    with pytest.raises(TutorError, match="No slip would show"):
        posed(problem)


def test_a_fit_is_refused():
    fit = {"x": "F", "y": "s", "columns": {"F": "[1, 2, 3, 4] N", "s": "[2.1, 3.9, 6.1, 8.0] cm"}}
    with pytest.raises(TutorError, match="independent inputs"):
        posed(("k = 1/m", {}, ""), fit=fit)


@pytest.mark.parametrize(("slip", "fair"), [("signed-sum", False), ("other-method", True), ("", True)])
def test_fresh_numbers_must_still_show_the_slip_that_is_named(slip, fair):
    written = posed(GAP, slip=slip)
    assert written.kind.keeps_point(written, written.with_numbers({"a": "30.00 ± 0.60 m"})) is fair
