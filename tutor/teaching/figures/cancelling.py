"""Two errors add in some trials, and partly cancel in others."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from tutor.measurement.formatting import show
from tutor.problems.lesson_pages import MOST_READINGS, FigureSetup
from tutor.propagation.formula.printing import symbol
from tutor.propagation.inputs.building import correlations_from
from tutor.propagation.methods import max_error
from tutor.propagation.model import Model
from tutor.propagation.monte_carlo.sampler import Sampler
from tutor.teaching.documents.blocks import Document
from tutor.teaching.documents.scene import Reach, Scene
from tutor.teaching.figures.live import (
    UPWARDS,
    Dial,
    LiveFigure,
    axis_name,
    in_sentences,
    place_of,
    result_symbol,
    tally_dial,
    to_place,
    with_sign,
)
from tutor.teaching.figures.pile import piled

_BINS, _PLAYED = 31, 500
_VIEW = 2.5  # times the two ± added, to each side
_FEWEST_FOR_TYPICAL = 5  # trials


class CancellingFigure(LiveFigure):
    def __init__(self, setup: FigureSetup) -> None:
        super().__init__(setup)
        self.opens_bare = setup.start == 1
        assert setup.model
        self._model, self.name = setup.model, result_symbol(setup.model)
        # To a student who has met only the worst case, a ± is a limit that the error never passes.
        self.is_bounded = self.shows == {"max-error"}
        if self.is_bounded:
            plain = (given for given in setup.inputs if not (given.distribution or given.readings or given.makeup))
            self._model = setup.model.with_inputs(*(given.shaped("uniform") for given in plain))
        self.names = [given.name for given in setup.inputs if given.uncertainty]
        self.added = max_error(setup.model).uncertainty or 1.0
        self.place = place_of(self.added, 3 if f"{self.added:e}"[0] < "3" else 2)
        self.count = tally_dial("trials", setup.start, _PLAYED, MOST_READINGS)
        start = setup.correlation or 0.0
        values = sorted({start, *(fifths / 5 for fifths in range(-5, 6))})
        self.correlation = Dial(UPWARDS, ("lower", "higher correlation"), values, start)
        self.dials = [self.count] if setup.correlation is None else [self.count, self.correlation]

    @property
    def model(self) -> Model:
        stated = correlations_from([(", ".join(self.names), f"{self.correlation.value:.6f}")])
        return replace(self._model, correlations=stated)

    @property
    def effects(self) -> np.ndarray:
        """What each input's error does to the result, a row for each trial; rounded, so that they add as printed."""
        model = self.model
        sampler = Sampler(model)
        points = sampler.points(next(sampler.random(MOST_READINGS, self.setup.seed)))
        effects = np.array([model.slopes[name] * (points[name] - model.point[name]) for name in self.names])
        return np.round(effects.T[: int(self.count.value)], -self.place)

    def picture(self, rows: int) -> Document:
        effects, edge = self.effects, _VIEW * self.added
        first, second = effects[-1].tolist()
        reaches = (
            Reach(f"from {symbol(self.names[0])}", 0, first, is_arrow=True),
            Reach(f"from {symbol(self.names[1])}", first, first + second, is_arrow=True),
            Reach("together", 0, first + second, is_arrow=True),
        )
        name = axis_name(f"error in {self.name}", self._model.unit)
        scene = Scene("Two errors, trial by trial", (-edge, edge), rows=max(rows - 3, 3), x_label=name, reaches=reaches)
        return [piled(scene, effects.sum(axis=1), np.linspace(-edge, edge, _BINS + 1))]

    def caption(self) -> str:
        effects = self.effects
        first, second = effects[-1].tolist()
        a, b, total = (with_sign(to_place(x, self.place, self._model.unit)) for x in (first, second, first + second))
        if first * second < 0:
            outcome = f"partly cancel, leaving {total}" if first + second else "cancel"
        else:
            outcome = f"add up to {total}"
        trial = f"Trial {len(effects)}: {a} and {b} {outcome}."
        tied = f"Correlation {show(self.correlation.value, 3)}." if self.setup.correlation is not None else ""
        return in_sentences(tied, trial, self._so_far(effects), self._rules())

    def _so_far(self, effects: np.ndarray) -> str:
        if len(effects) < _FEWEST_FOR_TYPICAL:
            return ""
        opposed = int((effects.prod(axis=1) < 0).sum())
        errors, unit = effects.sum(axis=1), self._model.unit
        size = f"typical error in {self.name} is {show(float(np.sqrt(np.mean(errors**2))), 2, unit)}"
        if self.is_bounded:
            size = f"largest error in {self.name} so far is {to_place(float(abs(errors).max()), self.place, unit)}"
        return f"They pulled opposite ways in {opposed} of {len(effects)} trials, and the {size}."

    def _rules(self) -> str:
        unit, sentences = self._model.unit, []
        if "quadrature" in self.shows:
            plain = show(self._model.combined, 2, unit)
            if self.correlation.value:
                tied = show(self.model.combined, 2, unit)
                sentences.append(f"Quadrature gives {tied} with the correlation, and {plain} without.")
            else:
                sentences.append(f"Quadrature gives {plain}.")
        if "max-error" in self.shows:
            sentences.append(f"Simply adding gives {show(self.added, 2, unit)}.")
        return in_sentences(*sentences)
