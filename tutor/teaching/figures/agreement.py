"""Two results' bars slide into agreement."""

from __future__ import annotations

import math

from tutor.measurement.formatting import show
from tutor.problems.lesson_pages import FigureSetup
from tutor.propagation.formula.printing import symbol
from tutor.teaching.documents.blocks import Document
from tutor.teaching.documents.scene import Reach, Scene
from tutor.teaching.figures.live import (
    SIDEWAYS,
    UPWARDS,
    Dial,
    LiveFigure,
    round_step,
    stated_pair,
    width_dial,
    with_margin,
)

_NOISE = 1e-9  # of the gap: bars that just touch must not be parted by binary rounding
_FAR = 1.6  # times the widest gap that agrees: how far the first result can slide to each side
_MOST_STEPS = 40


class AgreementFigure(LiveFigure):
    def __init__(self, setup: FigureSetup) -> None:
        super().__init__(setup)
        self.first, self.second = first, second = setup.inputs
        self.within = setup.within or (1.0 if "max-error" in self.shows else 2.0)
        reach = max(abs(first.value - second.value), _FAR * self.within * (first.uncertainty + second.uncertainty))
        step = round_step(max(math.hypot(first.uncertainty, second.uncertainty) / 2, 2 * reach / _MOST_STEPS))
        least, most = (round((second.value + side - first.value) / step) for side in (-reach, reach))
        places = [first.value + count * step for count in range(least, most + 1)]
        self.position = Dial(SIDEWAYS, ("slide left", "slide right"), places, first.value)
        self.width = Dial(UPWARDS, ("", ""), (0.0,), 0.0)
        self.dials = [self.position]
        if first.uncertainty:
            self.width = width_dial(first, first.uncertainty / 4, 3 * first.uncertainty, UPWARDS)
            self.width.goal = None
            self.dials.append(self.width)
        self.position.goal = self._across_the_limit(places)

    def aim_at_prediction(self) -> None:
        self.position.goal = None

    def _across_the_limit(self, places: list[float]) -> float:
        """A place on the same side of the second result, where the verdict is plainly the other one."""
        limit = self.width.value + self.second.uncertainty
        if "discrepancy" in self.shows:
            limit = self.within * self.gap_uncertainty
        gap = limit * (1.5 if self.gap <= limit * (1 + _NOISE) else 0.5)
        aim = self.second.value + math.copysign(gap, self.first.value - self.second.value)
        return min(places, key=lambda x: abs(x - aim))

    @property
    def gap(self) -> float:
        gap = abs(self.position.value - self.second.value)
        return float(f"{gap:.9g}") if gap > _NOISE * self.gap_uncertainty else 0.0

    @property
    def gap_uncertainty(self) -> float:
        both = self.width.value, self.second.uncertainty
        return sum(both) if "max-error" in self.shows else math.hypot(*both)

    def picture(self, rows: int) -> Document:
        x, u, other, places = self.position.value, self.width.value, self.second, self.position.values
        ends = other.value - other.uncertainty, other.value + other.uncertainty
        reaches = (
            Reach(symbol(self.first.name), x - u, x + u, x),
            Reach(symbol(other.name), *ends, other.value),
            Reach("gap", other.value, x, is_arrow=True),
        )
        limits = with_margin([places[0] - self.first.uncertainty, places[-1] + self.first.uncertainty, *ends])
        return [Scene("Two results with their bars", limits, x_label=other.unit.text, reaches=reaches)]

    def caption(self) -> str:
        other, unit = self.second, self.second.unit
        first = stated_pair(self.position.value, self.width.value, unit)
        apart = f"{first} and {stated_pair(other.value, other.uncertainty, unit)} are {show(self.gap, 6, unit)} apart."
        return f"{apart} {self._discrepancy() if 'discrepancy' in self.shows else self._overlap()}"

    def _overlap(self) -> str:
        reach = self.width.value + self.second.uncertainty
        meets = self.gap <= reach * (1 + _NOISE)
        if not (self.width.value and self.second.uncertainty):
            return f"The bar {'reaches' if meets else 'does not reach'} the other value."
        outcome = "overlap" if meets else "do not meet"
        if math.isclose(self.gap, reach, rel_tol=_NOISE):
            outcome = "just touch"
        return f"The two ± add up to {show(reach, 6, self.second.unit)}, so the bars {outcome}."

    def _discrepancy(self) -> str:
        ratio, limit = self.gap / self.gap_uncertainty, show(self.within, 6)
        is_level = math.isclose(ratio, self.within, rel_tol=_NOISE)
        # Enough figures that the verdict can be seen to follow.
        said = next((text for figures in range(2, 10) if float(f"{ratio:.{figures}g}") != self.within
                     and (text := show(ratio, figures))), limit)  # fmt: skip
        verdict = f"more than {limit}, so they disagree"
        if is_level or ratio < self.within:
            verdict = f"no more than {limit}, so they agree"
        uncertainty = show(self.gap_uncertainty, 3, self.second.unit)
        return f"That is {said} times the gap's own uncertainty of {uncertainty}: {verdict}."
