"""An instrument that a question draws, in place of printing its reading."""

from __future__ import annotations

from dataclasses import dataclass
from decimal import Decimal

FACES = {"ruler": "ruler", "dial": "dial", "vernier": "vernier", "digital": "display"}  # what a question calls each
_ON_A_MARK, _BETWEEN_MARKS = 0.2, 0.5  # of a step: the width of a needle, and as far as the nearest mark


@dataclass(frozen=True)
class Drawn:
    scale: str
    step: Decimal  # in the input's unit

    @property
    def face(self) -> str:
        return FACES[self.scale]

    @property
    def is_exact(self) -> bool:
        """Whether it shows whole steps only, so that everyone reads the same."""
        return self.scale in ("vernier", "digital")

    def steps_in(self, value: float) -> Decimal:
        return Decimal(f"{value:.14g}") / self.step

    def is_on_a_mark(self, value: float) -> bool:
        steps = self.steps_in(value)
        return steps == steps.to_integral_value()

    def leeway(self, value: float) -> float:
        """How far an honest reading may be from the value."""
        if self.is_exact:
            return 0.0
        return float(self.step) * (_ON_A_MARK if self.is_on_a_mark(value) else _BETWEEN_MARKS)
