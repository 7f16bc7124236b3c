"""A tangent stretches an interval, and fails as the curve bends."""

from __future__ import annotations

import math

import numpy as np

from tutor.measurement.formatting import show
from tutor.problems.lesson_pages import FigureSetup
from tutor.propagation.comparison import APART
from tutor.propagation.formula.evaluation import UndefinedError
from tutor.propagation.formula.printing import symbol
from tutor.propagation.methods import min_max
from tutor.propagation.model import Model
from tutor.teaching.documents.blocks import Document
from tutor.teaching.documents.scene import Polyline, Post, Reach, Scene, Spot
from tutor.teaching.figures.live import (
    UPWARDS,
    Dial,
    LiveFigure,
    axis_name,
    in_sentences,
    result_symbol,
    round_step,
    stated_pair,
    usual_widest,
    width_dial,
    with_changed,
    with_margin,
    with_sign,
)

_POINTS = 160
_VIEW = 1.15  # times the widest ±, to each side
_POSTS = (1.1, 1.4, 1.8)  # where the two ranges stand and the picture ends, as shares of the curve's half-width
_FAR = 4  # times the median distance from the result: a curve is not followed further, as towards a pole


class TangentFigure(LiveFigure):
    printed_rows = 15

    def __init__(self, setup: FigureSetup) -> None:
        super().__init__(setup)
        assert setup.model
        self._model, self.given = setup.model, setup.model.inputs[setup.vary]
        self.x_name, self.y_name = symbol(setup.vary), result_symbol(setup.model)
        centre, widest = self.given.value, setup.up_to or usual_widest(self.given)
        travel = max(widest, abs((centre if setup.move_to is None else setup.move_to) - centre))
        self.half = _VIEW * travel
        self.curve = tuple(
            (x, self.at(x)) for x in np.linspace(centre - self.half, centre + self.half, _POINTS).tolist()
        )
        step = round_step(travel / 6)
        places = [centre + count * step for count in range(-round(travel / step), round(travel / step) + 1)]
        usable = [x for x in places if x == centre or math.isfinite(self.at(x))]
        self.width = width_dial(self.given, self.given.uncertainty / 2, widest)
        self.position = Dial(UPWARDS, ("lower", f"higher {self.x_name}"), usable, centre)
        if (aim := setup.move_to) is not None:
            self.position.aim_at(aim if math.isfinite(self.at(aim)) else min(usable, key=lambda x: abs(x - aim)))
            self.width.goal = None
        self.dials = [self.width, self.position]

    def at(self, x: float) -> float:
        try:
            return with_changed(self._model, self.given.name, 0.0, x).value
        except UndefinedError:
            return math.nan

    @property
    def model(self) -> Model:
        return with_changed(self._model, self.given.name, self.width.value, self.position.value)

    def _y_limits(self) -> tuple[float, float]:
        centre, model = self._model.value, self.model
        heights = [y for _, y in self.curve if math.isfinite(y)] or [centre]
        far = _FAR * float(np.median([abs(y - centre) for y in heights]))
        reach = self._model.combined / self.given.uncertainty * self.width.values[-1]
        near = (y for y in heights if abs(y - centre) <= max(far, 3 * reach))
        return with_margin([*near, model.value, centre - reach, centre + reach])

    def picture(self, rows: int) -> Document:
        model, x, u = self.model, self.position.value, self.width.value
        y, change, centre = model.value, model.contributions[self.given.name], self.given.value
        limits, (first, second, right) = self._y_limits(), (centre + share * self.half for share in _POSTS)
        guides = (
            Polyline(((end, limits[0]), (end, self.at(end)), (first, self.at(end))), "faint") for end in (x - u, x + u)
        )
        line = tuple((end, y + change * (end - x) / u) for end in (centre - self.half, centre + self.half))
        posts = [Post(second, y - abs(change), y + abs(change), "line")] if math.isfinite(change) else []
        if (ends := min_max(model)).low is not None and ends.high is not None:
            posts.append(Post(first, ends.low, ends.high, "curve"))
        scene = Scene(
            "A curve, and the straight line that touches it",
            (centre - self.half, right),
            limits,
            max(rows - 2, 5),
            axis_name(self.x_name, self.given.unit),
            axis_name(self.y_name, model.unit),
            strokes=(*guides, Polyline(line, "dashed"), Polyline(self._unbroken())),
            spots=(Spot(x, y),),
            posts=tuple(posts),
            reaches=(Reach(self.x_name, x - u, x + u, x),),
        )
        return [scene]

    def _unbroken(self) -> tuple[tuple[float, float], ...]:
        """With a gap where it leaves the picture, so that the two sides of a pole are not joined."""
        low, high = self._y_limits()
        return tuple((x, y if 2 * low - high <= y <= 2 * high - low else math.nan) for x, y in self.curve)

    def caption(self) -> str:
        model, x, u = self.model, self.position.value, self.width.value
        change, unit = model.contributions[self.given.name], model.unit
        where = f"{self.x_name} = {stated_pair(x, u, self.given.unit)}."
        if not math.isfinite(change):
            return f"{where} No one straight line follows the curve here."
        line = f"Along the dashed line, {self.y_name} moves by {show(abs(change), 3, unit)} each way."
        if min_max(model).uncertainty is None:
            return f"{where} {line} But for some {self.x_name} in that range, {self.y_name} has no value at all."
        down, up = self.at(x - u) - model.value, self.at(x + u) - model.value
        curve = f"Along the curve it moves by {with_sign(show(down, 3, unit))} and {with_sign(show(up, 3, unit))}."
        is_close = max(abs(up - change), abs(down + change)) <= APART * abs(change)
        verdict = f"The line is within {APART:.0%} at both ends." if is_close else "The curve bends away from the line."
        return in_sentences(where, line, curve, verdict)
