"""The way to a percentage or a fraction: each is divided by the value once, and expanded once."""

import pytest

from tests.kinds.shown import answers, step_asking, working
from tests.support import exercise
from tutor import TutorError
from tutor.teaching.steps.sequence import steps_for

SUM = ("y = a + b", {"a": "30 ± 3 m", "b": "50 ± 4 m"})  # 5 m of 80 m
AREA = ("y = a*b", {"a": "10.0 ± 0.3 m", "b": "20.0 ± 0.8 m"})  # 3% and 4%
SHARES = ("y = a*b", {"a": "± 1%", "b": "± 2%"})  # √5 = 2.236%
ALONE = ("x", {"x": "-12.0 ± 0.2 m"})  # 1/60
TWICE = {"expand": "2"}


@pytest.mark.parametrize(
    ("problem", "percent", "fraction"), [(SUM, "6.3%", "0.063"), (ALONE, "1.7%", "0.017"), (SHARES, "2.24%", "0.0224")]
)
def test_a_share_has_two_figures_or_three_if_only_percentages_are_given(problem, percent, fraction):
    assert [exercise(*problem, ask=ask).model_answer for ask in ("percent", "fraction")] == [percent, fraction]


def test_zero_has_no_fractional_uncertainty():
    with pytest.raises(TutorError, match="no fractional uncertainty"):
        exercise("x", {"x": "0 ± 1"}, ask="fraction")


@pytest.mark.parametrize(
    ("problem", "keys", "ending"),
    [
        (
            SUM,
            {},
            "Divide the uncertainty by the value. u(y)/y = 5/80 = 0.0625 Rounded, 0.0625 is 0.063. Answer: 0.063",
        ),
        (ALONE, {}, "u(x)/x = 0.2/12.0 = 0.0167 Rounded, 0.0167 is 0.017. Answer: 0.017"),
        (AREA, {}, "(4%)²) = 5% A percentage counts hundredths, so 5% is 0.05. Answer: 0.050"),
        (
            SUM,
            TWICE,
            "5/80 = 6.25% The expanded uncertainty That is the standard uncertainty. Multiply it by k = 2. expanded "
            "uncertainty = 2 × 6.25% = 12.5% A percentage counts hundredths, so 12.5% is 0.125. "
            "Rounded, 0.125 is 0.13. Answer: 0.13",
        ),
    ],
)
def test_the_solution_for_a_fraction(problem, keys, ending):
    assert working(exercise(*problem, ask="fraction", **keys)).endswith(ending)


@pytest.mark.parametrize(
    ("ask", "problem", "keys", "steps"),
    [
        ("percent", SUM, {}, ["a", "80 m", "5 m", "6.3%"]),
        ("percent", SHARES, {}, ["b", "2.24%", "2.24%"]),
        ("percent", ALONE, {}, ["0.0167", "1.7%"]),
        ("percent", ("x", {"x": "± 2%"}), {}, ["2.00%"]),
        ("percent", ("x", {"x": {"value": "12.0 ± 0.3 m", "distribution": "uniform"}}), {}, ["0.173 m", "1.4%"]),
        ("fraction", ALONE, {}, ["0.017"]),
        ("percent", SUM, TWICE, ["a", "80 m", "5 m", "6.25%", "12.5%", "13%"]),
        ("fraction", AREA, TWICE, ["b", "200 m²", "3%", "4%", "5%", "10%", "0.10"]),
    ],
)
def test_the_steps(ask, problem, keys, steps):
    assert answers(exercise(*problem, ask=ask, **keys)) == steps


@pytest.mark.parametrize("ask", ["percent", "fraction"])
def test_the_last_hint_divides_only_if_that_is_still_to_do(ask):
    assert steps_for(exercise(*SUM, ask=ask))[-1].hints[-1] == "Work out 5/80."
    assert steps_for(exercise(*AREA, ask=ask))[-1].hints[-1].startswith("That is the fractional uncertainty.")


@pytest.mark.parametrize(
    ("problem", "keys", "asks", "right", "wrong", "last_hint"),
    [
        (SUM, TWICE, "What share of the value", ["0.0625", "6.25", "6.37%"], ["6.39%", "6.11%"], "Work out 5/80."),
        (ALONE, {}, "What fraction of the value", ["0.0167", "1.67", "1.699%"], ["1.702%"], "Work out 0.2/12.0."),
    ],
)
def test_a_step_to_a_share_takes_a_fraction_or_a_percentage(problem, keys, asks, right, wrong, last_hint):
    step = step_asking(exercise(*problem, ask="percent", **keys), asks)
    assert [text for text in right + wrong if step.check(text).right] == right
    nudge, rule, last = step.hints
    assert (nudge[:9], rule[:6], last) == ("How large", "Divide", last_hint)
