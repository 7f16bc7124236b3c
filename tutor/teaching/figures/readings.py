"""Readings pile up while their mean steadies."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from tutor.measurement.formatting import show
from tutor.measurement.rounding import last_place
from tutor.problems.lesson_pages import MOST_READINGS, FigureSetup
from tutor.teaching.documents.blocks import Document
from tutor.teaching.documents.scene import Polyline, Reach, Scene
from tutor.teaching.figures.live import (
    SWITCH,
    UPWARDS,
    Dial,
    LiveFigure,
    axis_name,
    in_sentences,
    place_of,
    tally_dial,
    to_place,
    with_margin,
)
from tutor.teaching.figures.pile import piled

_BINS = 30
_FEWEST_STEPS = 3  # of the last digit in one standard deviation, or else rounding would be much of the scatter
_PLAYED, _PLAYED_FOR_SHAPE = 200, 1000


class ReadingsFigure(LiveFigure):
    def __init__(self, setup: FigureSetup) -> None:
        super().__init__(setup)
        self.opens_bare = setup.start == 1
        (given,) = setup.inputs
        self.true, self.unit = given.value, given.unit
        self.noun = "count" if "counts" in self.shows else "reading"
        self.spread = math.sqrt(given.value) if "counts" in self.shows else given.uncertainty
        self.place = self._place()
        self._draws = self._drawn()
        goal = _PLAYED_FOR_SHAPE if self.shows & {"normal", "shares", "counts"} else _PLAYED
        self.count = tally_dial(f"{self.noun}s", setup.start, goal, MOST_READINGS)
        self.truth = Dial(SWITCH, ("show the true value", "hide the true value"), (0, 1), 0, 1)
        self.stray = Dial(UPWARDS, ("stray out", "stray in"), (0, 1), 0, 1)
        self.dials = [self.count, *([self.truth] if setup.offset else [])]
        if setup.stray is not None:
            self.count.goal = None  # among hundreds of readings, one stray would not show
            self.dials.append(self.stray)

    def _place(self) -> int:
        """That of the author's last digit, if it is fine enough."""
        if "counts" in self.shows:
            return 0
        typed = self.setup.inputs[0].typed
        place = last_place(typed.digits) if typed else place_of(self.spread)
        is_coarse = self.spread < _FEWEST_STEPS * 10.0**place or "shares" in self.shows
        return min(place, place_of(self.spread)) if is_coarse else place

    def _drawn(self) -> np.ndarray:
        chance = np.random.default_rng(self.setup.seed)
        if "counts" in self.shows:
            return chance.poisson(self.true, MOST_READINGS).astype(float)
        return np.round(chance.normal(self.true + self.setup.offset, self.spread, MOST_READINGS), -self.place)

    @property
    def readings(self) -> np.ndarray:
        taken = self._draws[: int(self.count.value)]
        return np.append(taken, self.setup.stray or 0.0) if self.stray.value else taken

    def _edges(self) -> np.ndarray:
        """Half-way between possible readings, so that each column holds as many of those."""
        ends = [self._draws.min(), self._draws.max(), self.true, self.setup.stray]
        low, high = with_margin([end for end in ends if end is not None], 0.02)
        step = 10.0**self.place
        width = step * max(1, round((high - low) / _BINS / step))
        first = (math.floor(low / step + 0.5) - 0.5) * step
        return first + width * np.arange(math.ceil((high - first) / width) + 1)

    def picture(self, rows: int) -> Document:
        readings, edges, reaches = self.readings, self._edges(), self._reaches()
        limits, name = (float(edges[0]), float(edges[-1])), axis_name(self.noun, self.unit)
        scene = Scene(
            f"A pile of {self.noun}s", limits, rows=max(rows - len(reaches), 4), x_label=name, reaches=reaches
        )
        if "normal" not in self.shows:
            return [piled(scene, readings, edges)]
        x = np.linspace(*limits, 4 * _BINS)
        peak = len(readings) * (edges[1] - edges[0]) / (self.spread * math.sqrt(2 * math.pi))
        y = peak * np.exp(-(((x - self.true - self.setup.offset) / self.spread) ** 2) / 2)
        curve = Polyline(tuple(zip(x.tolist(), y.tolist(), strict=True)), "dashed")
        return [replace(piled(scene, readings, edges, peak), strokes=(curve,))]

    def _reaches(self) -> tuple[Reach, ...]:
        readings, shows = self.readings, self.shows
        mean, widths = float(readings.mean()), {}
        sd = float(readings.std(ddof=1)) if len(readings) > 1 else 0.0
        if shows & {"sd", "shares"}:
            widths["mean ± s"] = sd
        if "shares" in shows:
            widths["mean ± 2s"] = 2 * sd
        if "sem" in shows:
            widths["mean ± s/√n"] = sd / math.sqrt(len(readings))
        if not widths and ("mean" in shows or self.setup.offset):
            widths[self._mean_word] = 0.0
        reaches = [Reach(label, mean - width, mean + width, mean) for label, width in widths.items()]
        if self.truth.value:
            reaches.append(Reach("true value", self.true, self.true, self.true))
        # The same margin whether or not the true value shows, so that the pile stays where it is.
        return tuple(replace(reach, label=reach.label.ljust(len("true value"))) for reach in reaches)

    @property
    def _mean_word(self) -> str:
        return "mean" if self.shows & {"mean", "sd", "sem", "shares"} else "average"

    def _said(self, reading: float) -> str:
        return to_place(reading, self.place, self.unit)

    def caption(self) -> str:
        readings = self.readings
        if len(readings) == 1:
            return in_sentences(f"One {self.noun}: {self._said(readings[0])}. Take more.", self._truth())
        extent = f"{len(readings)} {self.noun}s, from {self._said(readings.min())} to {self._said(readings.max())}."
        curve = "The dashes are the normal curve." if "normal" in self.shows else ""
        return in_sentences(extent, self._mean(), self._scatter(), self._shares(), curve, self._truth())

    def _mean(self) -> str:
        if self._mean_word != "mean" and not self.setup.offset and self.setup.stray is None:
            return ""
        readings = self.readings
        mean, before = float(readings.mean()), float(readings[:-1].mean())
        place = min(self.place, place_of(self.spread / math.sqrt(len(readings))))
        said = f"Their {self._mean_word} is {to_place(mean, place, self.unit)}"
        if self.stray.value:
            stray = self._said(readings[-1])
            return f"{said} with the stray {stray}, and {to_place(before, place, self.unit)} without it."
        if self.shows - {"mean"} or self.setup.offset:
            return f"{said}."
        change = abs(mean - before)
        moved = to_place(change, place, self.unit)
        if change < 10.0**place:
            moved = f"less than {to_place(10.0**place, place, self.unit)}"
        return f"{said}; the latest {self.noun} moved it by {moved}."

    def _scatter(self) -> str:
        readings, sentences = self.readings, []
        sd = float(readings.std(ddof=1)) if np.ptp(readings) else 0.0
        if self.shows & {"sd", "shares"}:
            sentences.append(f"The standard deviation s is {show(sd, 2, self.unit)}.")
            if "counts" in self.shows:
                sentences.append(f"The square root of the mean is {show(math.sqrt(abs(readings.mean())), 2)}.")
        if "sem" in self.shows:
            sentences.append(f"The standard error s/√n is {show(sd / math.sqrt(len(readings)), 2, self.unit)}.")
        return in_sentences(*sentences)

    def _shares(self) -> str:
        if "shares" not in self.shows:
            return ""
        readings = self.readings
        distances, sd = abs(readings - readings.mean()), readings.std(ddof=1)
        one, two = (int((distances <= times * sd).sum()) for times in (1, 2))
        return (
            f"Within one s of the mean: {one} ({one / len(readings):.0%}). "
            f"Within two: {two} ({two / len(readings):.0%})."
        )

    def _truth(self) -> str:
        if not self.truth.value:
            return ""
        offset = self.setup.offset
        return (
            f"The true value is {self._said(self.true)}: every reading is pushed {show(abs(offset), 6, self.unit)} "
            f"{'up' if offset > 0 else 'down'}, and taking more does not undo that."
        )
