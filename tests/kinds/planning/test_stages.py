"""The way back from a target, as steps and as a solution."""

import pytest

from tests.kinds.planning.questions import PAIR, SWING, G, needed
from tests.kinds.shown import answers, cruxes, missing, step_asking, working
from tutor.teaching.steps.sequence import steps_for

SWUNG = (G, SWING, "T", "0.5%")
AREA = ("A = a*b", {"a": "10.0 ± 0.3 m", "b": "20 m"}, "b", "10 m^2")  # 5% of 200 m², less 3%
TWICE = ("y = a - 2*b", PAIR | {"b": "500 cm"}, "b", "25%")  # 5 m of 20 m, less 3 m
GAP = ("d = a - b", PAIR, "b", "25%")
RAMP = ("h = R*sin(A)", {"R": "4 m", "A": "60°"}, "A", "3 cm")
CUBE = ("V = s^3", {"s": "5 cm"}, "", "6%")
ALONE = ("x", {"x": "2 cm"}, "", "3%")


@pytest.mark.parametrize(
    ("problem", "keys", "steps", "crux"),
    [
        (SWUNG, {}, ["b", "9.8696 m/s²", "0.3%", "0.4%", "0.2%", "0.0040 s"], "0.4%"),
        (SWUNG, {"method": "max-error"}, ["b", "9.8696 m/s²", "0.3%", "0.2%", "0.1%", "0.0020 s"], "0.2%"),
        (SWUNG, {"method": "weakest-link"}, ["9.8696 m/s²", "0.3%", "0.25%", "0.0050 s"], "0.0050 s"),
        ((*SWUNG[:3], "1%"), {"expand": "2"}, ["b", "9.8696 m/s²", "0.3%", "0.5%", "0.4%", "0.2%", "0.0040 s"], "0.4%"),
        (AREA, {}, ["b", "200 m²", "3%", "5%", "4%", "0.80 m"], "4%"),
        (TWICE, {}, ["a", "20 m", "3 m", "5 m", "4 m", "−2", "2 m", "200 cm"], "4 m"),
        ((*GAP[:3], "1000 cm"), {"expand": "2"}, ["a", "−20 m", "3 m", "500 cm", "5 m", "4.0 m"], "4.0 m"),
        (RAMP, {}, ["0.03 m", "2 m/rad", "0.015 rad", "0.86°"], "0.86°"),
        (CUBE, {}, ["2%", "0.10 cm"], "0.10 cm"),  # the volume is never needed
        ((*CUBE[:3], "7.5 cm^3"), {}, ["125 cm³", "6%", "2%", "0.10 cm"], "0.10 cm"),
        (ALONE, {}, ["0.060 cm"], "0.060 cm"),
        (
            ("p = c*T", {"c": "2 Pa/K", "T": "26.85 °C"}, "T", "1%"),
            {},
            ["600 Pa", "6 Pa", "2 Pa/K", "3 K", "3.0 °C"],
            "3.0 °C",
        ),
        (("r^2*h", {"r": "± 9%", "h": "± 3%"}, "r", "5%"), {}, ["b", "4%", "2.0%"], "4%"),
    ],
)
def test_the_steps_go_back_one_stage_at_a_time(problem, keys, steps, crux):
    question = needed(*problem, **keys)
    assert answers(question) == steps
    assert cruxes(question) == [crux]


def test_by_slopes_a_power_law_is_worked_in_amounts():
    assert answers(needed(*AREA), slopes=True) == ["b", "200 m²", "20 m", "6 m²", "8 m²", "10 m", "0.80 m"]


def test_correlated_inputs_are_worked_in_amounts():
    inputs = AREA[1] | {"c": "1.00 ± 0.03"}
    question = needed("a*b*c", inputs, *AREA[2:], correlations={"a, c": "-0.5"})  # 6² + 6² − 6² again
    assert answers(question)[-4:] == ["6 m²", "8 m²", "10 m", "0.80 m"]


def test_a_target_that_is_the_answer_has_nothing_to_undo():
    (step,) = steps_for(needed(*ALONE[:3], "0.03 cm"))
    assert step.hints == ("x passes its uncertainty on as it is.",)


def test_only_the_first_step_says_to_take_the_input_as_exact():
    assert [step.asks.startswith("First take T as exact") for step in steps_for(needed())] == [True] + [False] * 5


@pytest.mark.parametrize(
    ("problem", "keys", "asks", "right", "trap", "words"),
    [
        (SWUNG, {}, "How much fractional uncertainty may T pass", "0.004", "0.20%", "subtracts outright"),
        (SWUNG, {"method": "max-error"}, "may T pass", "0.2", "0.40%", "That is quadrature"),
        (SWUNG, {}, "may T itself have", "0.002", "0.80%", "multiplies by the power"),
        (SWUNG, {}, "may T itself have", "0.2", "0.0080", "multiplies by the power"),
        ((*SWUNG[:3], "1%"), {"expand": "2"}, "standard uncertainty", "0.5", "2%", "not it"),
        (AREA, {}, "What percentage of A", "5", "20%", "not it"),
        (TWICE, {}, "How much uncertainty may b pass", "400 cm", "2.0 m", "subtracts outright"),
        (TWICE, {}, "What uncertainty may b have", "2", "8.0", "multiplies by the slope"),
        (TWICE, {}, "What amount", "5", "500", "power of ten"),
    ],
)
def test_a_step_takes_any_form_of_its_number_and_knows_its_trap(problem, keys, asks, right, trap, words):
    step = step_asking(needed(*problem, **keys), asks)
    assert step.check(right).right
    assert words in step.check(trap).text


def test_a_step_names_its_unit_if_it_has_one():
    question = needed(*TWICE)
    assert [step_asking(question, asks).how for asks in ("What amount", "slope")] == ["Give it in m.", ""]


@pytest.mark.parametrize(
    ("problem", "keys", "lines"),
    [
        (
            (*SWUNG[:3], "1%"),
            {"expand": "2"},
            [
                "First take T as exact",
                "u(g)/g = u(L)/L = 0.003/1.000 = 0.3% Back from the target",
                "Divide the target by k. target = 1%/2 = 0.5%",
                "left for T = √((0.5%)² − (0.3%)²) = 0.4%",
                "u(T)/T = 0.4%/2 = 0.2%",
                "u(T) = 0.2% × (2.0 s) = 0.004 s So the uncertainty of T may be at most 0.004 s. Answer",
            ],
        ),
        (SWUNG, {"method": "max-error"}, ["simply add, so subtract. left for T = 0.5% − 0.3% = 0.2%"]),
        (SWUNG, {"method": "weakest-link"}, ["so T may use it all. The power", "0.5%/2 = 0.25%"]),
        (CUBE, {"method": "weakest-link"}, ["Nothing else adds any uncertainty, so s may pass on the whole target"]),
        (("A = a*b", {"a": "10.0 ± 0.3 m", "b": "-20 m"}, "b", "10 m^2"), {}, ["target = 10/200 = 5%", "4% × (20 m)"]),
        (
            TWICE,
            {},
            [
                "u(y) = u(a) = 3 m",
                "left for b = √(5² − 3²) = 4 m",
                "with respect to b, which gives −2.",
                "u(b) = (4 m)/2 = 2 m",
                "u(b) = (2 m) × (100 cm/m) = 200 cm",
            ],
        ),
        (AREA, {"expand": "1.645"}, ["target = (10 m²)/1.645 = 6.0"]),
        (GAP, {}, ["target = 25% × (20 m) = 5 m"]),  # of −20 m
        (RAMP, {}, ["The value h =", "u(A) = (0.03 m)/(2 m/rad) = 0.015 rad", "Rounded, 0.859° is 0.86°."]),
        (ALONE, {}, ["Back from the target Turn the target into an amount"]),
        (("y = 3*x + c", {"x": "2", "c": "1"}, "x", "0.3749"), {}, ["at most 0.12497. Rounded, 0.12497 is 0.12."]),
    ],
)
def test_the_solution_shows_each_sum(problem, keys, lines):
    assert missing(lines, working(needed(*problem, **keys))) == []


def test_with_no_other_uncertainty_the_solution_takes_nothing_as_exact():
    assert "exact" not in working(needed(*CUBE))


def test_a_share_may_be_two_percent_out():
    step = step_asking(needed(), "may T pass")  # 0.4%
    assert [step.check(text).right for text in ("0.3919%", "0.3921%", "0.4079%", "0.4081%")] == [
        False,
        True,
        True,
        False,
    ]
