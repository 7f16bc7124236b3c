"""The methods part company as one uncertainty grows."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from tutor.errors import listed
from tutor.measurement.formatting import percent, share_text, show
from tutor.problems.lesson_pages import FigureSetup
from tutor.propagation.comparison import Comparison
from tutor.propagation.formula.printing import symbol
from tutor.propagation.methods import METHODS
from tutor.propagation.monte_carlo.simulation import Trials
from tutor.teaching.documents.blocks import Document
from tutor.teaching.documents.scene import Reach, Scene
from tutor.teaching.figures.live import (
    LiveFigure,
    axis_name,
    in_sentences,
    place_of,
    result_symbol,
    stated_pair,
    to_place,
    usual_widest,
    width_dial,
    with_changed,
    with_margin,
)
from tutor.teaching.figures.pile import piled

_USUAL = ("quadrature", "max-error", "monte-carlo")
_BITS = 13  # 8192 evenly spread trials: good to a percent or so, and quick enough for a held key
_BINS = 60
_ZOOM = 4  # the view is at most this many times the longest bar, so that a small ± can still be seen
_SHOWN = 0.99  # of the simulated results, in view


class MethodsFigure(LiveFigure):
    def __init__(self, setup: FigureSetup) -> None:
        super().__init__(setup)
        assert setup.model
        self._model, self.given, self.methods = setup.model, setup.model.inputs[setup.vary], setup.methods or _USUAL
        self.width = width_dial(self.given, self.given.uncertainty / 4, setup.up_to or usual_widest(self.given))
        if setup.up_to:
            self.width.aim_at(setup.up_to)
        self.dials = [self.width]
        self._comparisons: dict[float, Comparison] = {}

    @property
    def comparison(self) -> Comparison:
        if (width := self.width.value) not in self._comparisons:
            model = with_changed(self._model, self.given.name, width)
            self._comparisons[width] = Comparison(model, Trials(seed=self.setup.seed, bits=_BITS))
        return self._comparisons[width]

    @property
    def results(self) -> dict[str, float]:
        """The uncertainty by each method that gives one here."""
        estimates = {method: self.comparison[method] for method in self.methods}
        return {name: it.uncertainty for name, it in estimates.items() if it.applies and it.uncertainty is not None}

    def _reach(self, method: str, uncertainty: float) -> Reach:
        estimate, value = self.comparison[method], self._model.value
        if estimate.low is None or estimate.high is None:
            return Reach(METHODS[method].title.removeprefix("the "), value - uncertainty, value + uncertainty, value)
        return Reach(METHODS[method].title, estimate.low, estimate.high, value)

    def picture(self, rows: int) -> Document:
        model, reaches = self._model, tuple(self._reach(*result) for result in self.results.items())
        ends = [model.value, *(end for reach in reaches for end in (reach.start, reach.end))]
        name = axis_name(result_symbol(model), model.unit)
        scene = Scene("The result by each method", (0, 1), x_label=name, reaches=reaches)
        if "histogram" in self.shows and (outcomes := self.comparison.simulation.outcomes):
            far = 2 * _ZOOM * outcomes.half_width(0.68)
            shown = [min(max(end, model.value - far), model.value + far) for end in outcomes.interval(_SHOWN)]
            limits = with_margin([*ends, *shown])
            scene = replace(scene, x_limits=limits, rows=max(rows - len(reaches), 4))
            return [piled(scene, outcomes.results, np.linspace(*limits, _BINS + 1))]
        longest = max(abs(end - model.value) for end in ends)
        widest = with_changed(model, self.given.name, self.width.values[-1]).contributions.values()
        half = max(longest, min(1.5 * sum(map(abs, widest)), _ZOOM * longest))
        return [replace(scene, x_limits=with_margin([model.value - half, model.value + half]))]

    def caption(self) -> str:
        given, results = self.given, self.results
        where = f"{symbol(given.name)} = {stated_pair(given.value, self.width.value, given.unit)}."
        numbers = [f"{show(u, 3, self._model.unit)} by {METHODS[method].title}" for method, u in results.items()]
        silent = [METHODS[method].title for method in self.methods if method not in results]
        return in_sentences(
            where,
            f"The ± of {result_symbol(self._model)} is {listed(numbers)}." if numbers else "",
            f"There is no answer here by {listed(silent, 'or')}." if silent else "",
            self._simulated() if "histogram" in self.shows else _spread_of(list(results.values())),
            self._cautions() if "histogram" in self.shows or "monte-carlo" in results else "",
        )

    def _simulated(self) -> str:
        outcomes, model = self.comparison.simulation.outcomes, self._model
        if outcomes is None:
            return ""
        low, high = outcomes.interval()
        place = place_of((high - low) / 2 or 1.0)
        start, end, value = (to_place(number, place, model.unit) for number in (low, high, model.value))
        return f"The middle 95% of the simulated results run from about {start} to {end}; the formula gives {value}."

    def _cautions(self) -> str:
        simulation = self.comparison.simulation
        lost = f"In {share_text(simulation.invalid_fraction)} of trials the formula has no value."
        wild = "A few wild trials would swamp the scatter, so Monte Carlo's ± is from the middle 68%."
        is_wild = "monte-carlo" in self.methods and simulation.pole and self._model.coverage == "standard"
        return in_sentences(lost if simulation.invalid_fraction else "", wild if is_wild else "")


def _spread_of(uncertainties: list[float]) -> str:
    if len(uncertainties) < 2 or not min(uncertainties):
        return ""
    ratio = max(uncertainties) / min(uncertainties)
    if ratio < 1.01:
        return "They are within 1% of one another."
    if ratio < 2:
        return f"The largest is {percent(round(ratio - 1, 2))} more than the smallest."
    return f"The largest is {show(ratio, 2)} times the smallest."
