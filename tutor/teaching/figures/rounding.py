"""Which digits hold still when a measurement is repeated."""

from __future__ import annotations

from decimal import Decimal

import numpy as np

from tutor.measurement.formatting import show_pair, show_result
from tutor.measurement.rounding import Rounding, decimal_of, last_place, round_to_place
from tutor.measurement.units import superscript
from tutor.problems.lesson_pages import FigureSetup
from tutor.teaching.documents.blocks import Document, Table
from tutor.teaching.figures.live import SIDEWAYS, UPWARDS, Dial, LiveFigure, in_sentences, place_of

_REPEATS = 7  # as many as fit on a short screen
_PLAIN = range(-4, 7)  # powers of ten that are written out in full


class RoundingFigure(LiveFigure):
    opens_bare = True

    def __init__(self, setup: FigureSetup) -> None:
        super().__init__(setup)
        (self.given,) = setup.inputs
        typed, spread = self.given.typed, self.given.uncertainty
        self.place = min(place_of(spread, 3), last_place(typed.digits) if typed else 0)
        size = decimal_of(max(abs(self.given.value), spread)).adjusted()
        self.power = 0 if size in _PLAIN else size
        self._errors = np.random.default_rng(setup.seed).normal(size=_REPEATS).tolist()
        self.count = Dial(SIDEWAYS, ("fewer", "more repeats"), range(1, _REPEATS + 1), 1, _REPEATS)
        self.scale = Dial(UPWARDS, ("± ten times smaller", "larger"), (0.1, 1, 10), 1)
        self.dials = [self.count, self.scale]

    @property
    def spread(self) -> float:
        return self.given.uncertainty * self.scale.value

    @property
    def results(self) -> list[Decimal]:
        errors = self._errors[: int(self.count.value)]
        return [round_to_place(decimal_of(self.given.value + error * self.spread), self.place) for error in errors]

    def _written(self) -> list[str]:
        """The ± and then each result, with their points in line."""
        numbers = [round_to_place(decimal_of(self.spread), self.place), *self.results]
        texts = [f"{number.scaleb(-self.power):f}" for number in numbers]
        return [text.rjust(max(map(len, texts))) for text in texts]

    @property
    def steady(self) -> int:
        """How many characters, from the left, are the same in every result."""
        columns = list(zip(*self._written()[1:], strict=True))
        return next((at for at, column in enumerate(columns) if len(set(column)) > 1), len(columns))

    def picture(self, rows: int) -> Document:
        spread, *results = self._written()
        after = " ".join(filter(None, [f"× 10{superscript(self.power)}" if self.power else "", self.given.unit.text]))
        lines = [(f"repeat {number}", *text, after) for number, text in enumerate(results, 1)]
        if len(results) > 1:
            marks = ("✓" if sign.isdigit() and at < self.steady else "" for at, sign in enumerate(results[0]))
            lines.append(("holds still", *marks, ""))
        digits = spread.rstrip("0").rstrip(".") if "." in spread else spread
        return [Table(("±".ljust(len("holds still")), *digits.ljust(len(spread)), after), tuple(lines))]

    def caption(self) -> str:
        results, unit = self.results, self.given.unit
        if len(results) == 1:
            return f"One result: {show_pair(results[0], None, unit)}. Which of its digits would come up again?"
        held = sum(sign.isdigit() for sign in self._written()[1][: self.steady])
        steady = {0: "not even the first digit holds still", 1: "only the first digit holds still"}
        report = show_result(float(results[0]), self.spread, unit, Rounding("one"))
        return in_sentences(
            f"Over {len(results)} repeats, {steady.get(held, f'the first {held} digits hold still')}.",
            f"Past the first digit of the ±, the digits are mostly chance. Rounded there, repeat 1 is {report}.",
        )
