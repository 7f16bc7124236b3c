"""An object moves along a drawn scale, and the student reads it."""

from __future__ import annotations

import math
from decimal import Decimal

from tutor.errors import printable
from tutor.measurement.formatting import show_pair
from tutor.measurement.rounding import decimal_of, last_place
from tutor.problems.lesson_pages import FigureSetup
from tutor.teaching.documents.blocks import Document
from tutor.teaching.figures.live import SIDEWAYS, Dial, LiveFigure
from tutor.teaching.instruments.display import display_drawing
from tutor.teaching.instruments.graduated import Graduation, ruler_drawing

_NUDGE = Decimal("0.2")  # of the instrument's step: several sizes then give each reading
_NUDGES, _PLAYED = 25, 8


class InstrumentFigure(LiveFigure):
    def __init__(self, setup: FigureSetup) -> None:
        super().__init__(setup)
        (given,) = setup.inputs
        self.unit, self.step = given.unit, decimal_of(setup.resolution).normalize()
        self._start = decimal_of(given.value).normalize()
        nudges = [count for count in range(-_NUDGES, _NUDGES + 1) if count >= 0 or self._size(count) * self._start > 0]
        self.nudges = Dial(SIDEWAYS, ("smaller", "larger"), nudges, 0, _PLAYED)
        self.dials = [self.nudges]

    def _size(self, nudges: float) -> Decimal:
        return self._start + int(nudges) * _NUDGE * self.step

    @property
    def size(self) -> Decimal:
        return self._size(self.nudges.value)

    @property
    def reading(self) -> Decimal:
        return math.floor(self.size / self.step + Decimal("0.5")) * self.step

    def picture(self, rows: int) -> Document:
        unit = printable(self.unit.text)
        if self.setup.scale == "digital":
            return [display_drawing(f"{self.reading:.{max(-last_place(self.step), 0)}f}", "A digital display", unit)]
        return [ruler_drawing(Graduation(self.step, self.size / self.step), "An object beside a rule", unit)]

    def _said(self, number: Decimal) -> str:
        return show_pair(Decimal(f"{number:f}"), None, self.unit)

    def caption(self) -> str:
        reading, half = self.reading, self.step / 2
        size, shown, low, high = map(self._said, (self.size, reading, reading - half, reading + half))
        if self.setup.scale == "digital":
            return (
                f"The true value is {size}, and the display shows {shown}. So would anything between {low} and {high}."
            )
        if abs(self.size - reading) == half:
            return f"The object ends at {size}, half-way between two marks: either is {self._said(half)} out."
        return (
            f"The object ends at {size}. The nearest mark is {shown}, as it is for anything between {low} and {high}."
        )
