"""An input's `scale`, from a file's data."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import replace
from decimal import Decimal
from typing import Any

from tutor.errors import TutorError, choose
from tutor.measurement.formatting import show_decimal
from tutor.measurement.rounding import last_place
from tutor.propagation.inputs.components.drawn import FACES, Drawn
from tutor.propagation.inputs.input import Input

_MOST_DIGITS = 9  # that a display, or a scale's labels, have room for


def drawn_input(keys: Mapping[str, Any], build: Callable[[Mapping[str, Any]], Input]) -> Input:
    scale, given = choose(keys["scale"], FACES, "scale"), build(keys)
    typed = given.raw.typed
    if (
        typed is None
        or given.raw.uncertainty
        or given.percent_only
        or (given.makeup and given.makeup.evidence.is_count)
    ):
        raise TutorError("A scale shows one reading. Give a bare value and its step: value: 4.3 cm, resolution: 1 mm.")
    if scale == "digital" and not given.makeup:
        given = build({**keys, "resolution": f"{Decimal(1).scaleb(last_place(typed.digits)):f}"})
    if not given.makeup or not (given.makeup.evidence.step or scale == "digital"):
        raise TutorError(f"A {scale} needs the size of its step. Add it, like resolution: {given.unit.after('0.1')}.")
    drawn = Drawn(scale, given.makeup.evidence.digit)
    _check_drawable(given, drawn)
    return replace(given, drawn=drawn)


def _check_drawable(given: Input, drawn: Drawn) -> None:
    step = drawn.step.normalize()
    size = given.unit.after(show_decimal(step))
    digits = max(Decimal(given.value).adjusted(), step.adjusted() + 1, 0) + 1 - min(last_place(step), 0)
    if digits > _MOST_DIGITS:
        raise TutorError(f"That reading needs more than {_MOST_DIGITS} digits to draw. Give it in another unit.")
    if drawn.is_exact and not drawn.is_on_a_mark(given.value):
        raise TutorError(f"A {drawn.face} shows whole steps only. Make the value a multiple of {size}.")
    if drawn.scale == "vernier" and step.as_tuple().digits not in ((1,), (2,), (5,)):
        raise TutorError(f"No vernier has a step of {size}. Use one like 0.1, 0.05 or 0.02.")
    if drawn.scale == "vernier" and given.value < 0:
        raise TutorError("A vernier cannot be drawn below zero. Give the size, and put the sign in the formula.")
