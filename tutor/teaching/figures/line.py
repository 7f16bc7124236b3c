"""A line to tilt and lift through points, with its residuals and χ²."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from tutor.measurement.formatting import show
from tutor.problems.lesson_pages import FigureSetup
from tutor.teaching.documents.blocks import Document
from tutor.teaching.documents.scene import Polyline, Scene, Spot
from tutor.teaching.figures.live import (
    SIDEWAYS,
    UPWARDS,
    Dial,
    LiveFigure,
    axis_name,
    in_sentences,
    place_of,
    round_step,
    to_place,
    with_margin,
)

_STEPS = range(-24, 25)  # from the best line
_START_TILT, _START_LIFT = -10, 4
_STRIP = 2  # times the scatter: the closest view of the residuals
_FINEST = 0.002  # of the points' range: the least scatter to step by, for points that lie exactly on a line


class LineFigure(LiveFigure):
    printed_rows = 15

    def __init__(self, setup: FigureSetup) -> None:
        super().__init__(setup)
        assert setup.fitted
        self.fitted, self.x, self.y = setup.fitted, setup.fitted.x.values, setup.fitted.y.values
        self.bars, self.is_pinned = setup.fitted.y.bars, "through" in setup.fitted.settings
        # The best line is the one that makes least the sum that the student is shown.
        is_weighted = self.bars is not None and self.shows != {"residuals"}
        weights = self.bars**-2.0 if self.bars is not None and is_weighted else np.ones(len(self.x))
        x, y = (0.0, 0.0) if self.is_pinned else (float(np.average(v, weights=weights)) for v in (self.x, self.y))
        self.pivot = x, y
        self.best_slope = float(np.sum(weights * (self.x - x) * (self.y - y)) / np.sum(weights * (self.x - x) ** 2))
        scatter = np.std(self._residuals(self.best_slope, y)) if self.bars is None else np.mean(self.bars)
        self.scatter = max(float(scatter), _FINEST * float(np.ptp(self.y))) or 1.0
        self.tilt_step = round_step(self.scatter / float(abs(self.x - x).max()) / 2.5)
        self.lift_step = round_step(self.scatter / 2.5)
        self.tilt = Dial(SIDEWAYS, ("tilt down", "tilt up"), _STEPS, _START_TILT, 0)
        self.lift = Dial(UPWARDS, ("lower", "raise"), _STEPS, 0 if self.is_pinned else _START_LIFT, 0)
        self.dials = [self.tilt] if self.is_pinned else [self.tilt, self.lift]

    @property
    def slope(self) -> float:
        return self.best_slope + self.tilt.value * self.tilt_step

    @property
    def intercept(self) -> float:
        return self.pivot[1] + self.lift.value * self.lift_step - self.slope * self.pivot[0]

    def _residuals(self, slope: float, height: float) -> np.ndarray:
        """From the line that has this height at the pivot."""
        return np.asarray(self.y - height - slope * (self.x - self.pivot[0]))

    @property
    def residuals(self) -> np.ndarray:
        return np.asarray(self.y - self.intercept - self.slope * self.x)

    def _spots(self, heights: np.ndarray) -> tuple[Spot, ...]:
        """Hollow where the line misses the bar, which a coarse screen may not show."""
        bars = np.zeros(len(heights)) if self.bars is None else self.bars
        rows = zip(self.x.tolist(), heights.tolist(), bars.tolist(), self.residuals.tolist(), strict=True)
        return tuple(Spot(x, y, bar, 0 < bar < abs(residual)) for x, y, bar, residual in rows)

    def picture(self, rows: int) -> Document:
        (x_name, y_name), unit = self.setup.axes or (self.fitted.x.name, self.fitted.y.name), self.fitted.y.unit
        origin, reach = [0.0] if self.is_pinned else [], self.scatter if self.bars is None else float(self.bars.max())
        limits = with_margin([*self.x.tolist(), *origin])
        scene = Scene(
            "A line through points",
            limits,
            with_margin([self.y.min() - reach, self.y.max() + reach, *origin]),
            rows - 1,
            axis_name(x_name, self.fitted.x.unit),
            axis_name(y_name, unit),
            strokes=(Polyline(tuple((x, self.intercept + self.slope * x) for x in limits)),),
            spots=self._spots(self.y),
        )
        if "residuals" not in self.shows:
            return [scene]
        edge = 1.05 * max(float(abs(self.residuals).max()), _STRIP * self.scatter)
        low = max(rows * 2 // 5, 3) | 1  # odd, so that zero has a row of its own
        strip = replace(scene, title="Residuals", y_limits=(-edge, edge), rows=low, spots=self._spots(self.residuals))
        strip = replace(
            strip, y_label=axis_name("residual", unit), strokes=(Polyline(tuple((x, 0.0) for x in limits)),)
        )
        return [replace(scene, rows=max(rows - 2 - low, 4), x_label=None), strip]

    def caption(self) -> str:
        slope_unit, y_unit = self.fitted.y.unit * self.fitted.x.unit**-1, self.fitted.y.unit
        line = f"Slope {to_place(self.slope, place_of(self.tilt_step), slope_unit)}"
        if not self.is_pinned:
            line += f", intercept {to_place(self.intercept, place_of(self.lift_step), y_unit)}"
        return in_sentences(f"{line}.", self._crossings(), self._misfit())

    def _crossings(self) -> str:
        residuals, count = self.residuals, len(self.x)
        if self.bars is None:
            return f"Points above the line: {int((residuals > 1e-9 * self.scatter).sum())} of {count}."
        crossed = int((abs(residuals) <= self.bars).sum())
        if crossed == count:
            return f"The line crosses all {count} bars."
        return f"The line crosses {crossed} of the {count} bars; ○ marks a miss."

    def _misfit(self) -> str:
        if "chi-squared" in self.shows and self.bars is not None:
            said = f"χ² is {show(round(math.fsum((self.residuals / self.bars) ** 2), 9), 3)}"
        elif "residuals" in self.shows:
            squares = math.fsum(self.residuals**2)
            squares = squares if squares > 1e-18 * self.scatter**2 else 0.0
            said = f"The squared residuals add up to {show(squares, 3, self.fitted.y.unit**2)}"
        else:
            return ""
        if self.tilt.value or self.lift.value:
            return f"{said}: another line does better."
        return f"{said}: no line {'through the origin ' if self.is_pinned else ''}does better."
