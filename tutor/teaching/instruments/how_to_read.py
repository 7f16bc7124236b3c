"""Reading an instrument, as steps. Their worked lines are the solution's too."""

from __future__ import annotations

import math
from collections.abc import Iterator
from decimal import Decimal

from tutor.problems.exercise import Question
from tutor.propagation.formula.printing import symbol
from tutor.propagation.inputs.components.drawn import Drawn
from tutor.propagation.inputs.input import Input
from tutor.teaching.documents.blocks import with_true_minus
from tutor.teaching.instruments.graduated import Graduation
from tutor.teaching.instruments.shown import displayed_digits
from tutor.teaching.instruments.vernier import Vernier
from tutor.teaching.steps.number_judge import NumberJudge
from tutor.teaching.steps.step import Step

_Words = tuple[tuple[str, ...], str]  # the hints, and the step worked
_CLOSE_ENOUGH = 10  # a judge allows a tenth of `beside`


def instrument_steps(question: Question, given: Input) -> Iterator[Step]:
    """The size of a step, and then the reading."""
    if not (drawn := given.drawn):
        return
    x, words = symbol(given.name), {"vernier": _vernier, "digital": _display}.get(drawn.scale, _graduated)
    (size_hints, size_done), (hints, done) = words(given, drawn)
    if drawn.scale != "digital":
        judge = NumberJudge(question, float(drawn.step), given.unit)
        asks = f"What is the smallest step of the {drawn.face} for {x}?"
        yield Step(asks, size_hints, size_done, _amount(drawn.step, given), judge)
    leeway = drawn.leeway(given.value) or float(drawn.step) / 1000
    judge = NumberJudge(question, given.value, given.unit, beside=_CLOSE_ENOUGH * leeway * 1.001)
    yield Step(f"What does the {drawn.face} read for {x}?", hints, done, _reading(given), judge)


def _amount(number: Decimal, given: Input) -> str:
    return given.unit.after(with_true_minus(f"{number.normalize():f}"))


def _reading(given: Input) -> str:
    assert given.raw.typed
    return given.unit.after(with_true_minus(f"{given.raw.typed.digits:f}"))


def _graduated(given: Input, drawn: Drawn) -> tuple[_Words, _Words]:
    scale = Graduation(drawn.step, drawn.steps_in(given.value))
    before = math.floor(scale.at / scale.every) * scale.every
    # Both of these numbers are in the stretch that is drawn.
    start = before - scale.every if scale.at and scale.at == before else before
    low, high = scale.label(before), given.unit.after(scale.label(start + scale.every))
    pointer, step = "edge" if drawn.scale == "ruler" else "needle", _amount(drawn.step, given)
    size = (
        ("Take two neighbouring numbers on the scale, and divide their difference by the spaces between them.",),
        f"From {scale.label(start)} to {high} on the {drawn.face} there are {scale.every} spaces, so each is {step}.",
    )
    hints = (f"Start from the last number before the {pointer}, and count the spaces from there to the {pointer}.",)
    past, x = (scale.at - before).normalize(), symbol(given.name)
    if not past:
        return size, (hints, f"The {pointer} is on the mark numbered {low}, so {x} = {_reading(given)}.")
    count = f"{past:f}" if drawn.is_on_a_mark(given.value) else f"about {float(past):.3g}"
    done = f"The {pointer} is {count} space{'' if past == 1 else 's'} past {low}, so {x} = {_reading(given)}."
    return size, (hints, done if drawn.is_on_a_mark(given.value) else f"{done} The nearest mark would also do.")


def _vernier(given: Input, drawn: Drawn) -> tuple[_Words, _Words]:
    scale, step = Vernier(drawn.step, int(drawn.steps_in(given.value))), _amount(drawn.step, given)
    size = (
        ("A vernier's step is one division of the main scale, divided by the number of divisions on the vernier.",),
        f"A main division is {_amount(scale.main, given)} and the vernier has {scale.divisions}, so a step is {step}.",
    )
    hints = (
        "Take the last main mark that the vernier's 0 has reached. Then add one step for each vernier division up to "
        "the mark that is in line with a main one.",
    )
    main = scale.label(scale.passed)
    done = (
        f"The vernier's 0 has reached {given.unit.after(main)} and its mark {scale.in_line} is in line, so "
        f"{symbol(given.name)} = {main} + {scale.in_line} × {drawn.step.normalize():f} = {_reading(given)}."
    )
    return size, (hints, done)


def _display(given: Input, drawn: Drawn) -> tuple[_Words, _Words]:
    hints = ("Copy every digit of the display, final zeros too. The last digit's place shows how fine it is.",)
    shown = given.unit.after(with_true_minus(displayed_digits(given, drawn)))
    return ((), ""), (
        hints,
        f"The display shows {symbol(given.name)} = {shown}, in steps of {_amount(drawn.step, given)}.",
    )
