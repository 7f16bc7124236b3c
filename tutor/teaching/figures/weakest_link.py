"""What each input's ± does to the result, and how the lead changes hands."""

from __future__ import annotations

from tutor.errors import listed
from tutor.measurement.formatting import percent, share_text, show
from tutor.problems.lesson_pages import FigureSetup
from tutor.propagation.formula.printing import symbol
from tutor.propagation.model import Model
from tutor.teaching.documents.blocks import Bars, Document
from tutor.teaching.figures.live import LiveFigure, in_sentences, result_symbol, width_dial, with_changed

_BEYOND = 3  # the ± can go this many times past the point where the lead changes hands
_FAR_BETTER = 10  # a prediction may ask about an instrument this many times better
_LEVEL = 0.005  # effects this close look the same to three figures


class WeakestLinkFigure(LiveFigure):
    def __init__(self, setup: FigureSetup) -> None:
        super().__init__(setup)
        assert setup.model
        self._model, self.name, self.given = setup.model, result_symbol(setup.model), setup.model.inputs[setup.vary]
        effects, now = self._effects(setup.model), self.given.uncertainty
        own, rival = effects.pop(setup.vary), max(effects.values(), default=0.0)
        level = now * rival / own if own and rival else now
        self._least, self._usual_most = min(now, level) / _BEYOND, max(_BEYOND * level, 1.5 * now)
        self.width = width_dial(self.given, self._least, setup.up_to or self._usual_most)
        if level < now and not setup.up_to:
            self.width.goal = self.width.values[0]
        self.dials = [self.width]

    def aim_at_prediction(self) -> None:
        """At `up_to`, or else the figure as it opens. The student can still go on to where the lead changes hands."""
        aim = self.setup.up_to or self.given.uncertainty
        self.width = width_dial(
            self.given, min(self._least, self.given.uncertainty / _FAR_BETTER), max(aim, self._usual_most)
        )
        self.width.aim_at(aim)
        self.dials = [self.width]

    @property
    def model(self) -> Model:
        return with_changed(self._model, self.given.name, self.width.value)

    def _effects(self, model: Model) -> dict[str, float]:
        return {given.name: abs(model.contributions[given.name]) for given in self.setup.inputs if given.uncertainty}

    def _total(self, model: Model) -> float:
        return sum(self._effects(model).values()) if "max-error" in self.shows else model.combined

    def _said(self, effect: float) -> str:
        model = self._model
        if "percent" in self.shows and model.value:
            return percent(effect / abs(model.value), 3)
        return show(effect, 3, model.unit)

    def picture(self, rows: int) -> Document:
        model, lines = self.model, []
        full = self._total(with_changed(model, self.given.name, self.width.values[-1])) or 1.0
        for name, effect in self._effects(model).items():
            given = model.inputs[name]
            said = self._said(effect).ljust(len(self._said(full)) + 3)
            if "shares" in self.shows and model.combined:
                said += f"share {share_text((effect / model.combined) ** 2)}".ljust(len("share under 0.1%"))
            lines.append((self._label(name, given.uncertainty), effect / full, said))
        # As wide as it will ever be, so that the bars start at the same place throughout.
        room = max(len(self._label(self.given.name, width)) for width in self.width.values)
        return [Bars((*lines, ("together".ljust(room), self._total(model) / full, self._said(self._total(model)))))]

    def _label(self, name: str, uncertainty: float) -> str:
        return f"{symbol(name)} ± {show(uncertainty, 3, self._model.inputs[name].unit)}"

    def caption(self) -> str:
        model = self.model
        effects = self._effects(model)
        largest = max(effects.values())
        leaders = [symbol(name) for name, effect in effects.items() if effect >= (1 - _LEVEL) * largest]
        if len(leaders) > 1:
            lead = f"{listed(leaders)} matter equally"
        else:
            lead = f"{leaders[0]} {'is the weakest link' if 'weakest-link' in self.shows else 'matters most'}"
        alone = "alone it gives" if len(leaders) == 1 else "each alone gives"
        return in_sentences(
            f"Each bar is how far that ± moves {self.name}.",
            f"Now {lead}: {alone} {self._said(largest)}, and all together give {self._said(self._total(model))}.",
        )
