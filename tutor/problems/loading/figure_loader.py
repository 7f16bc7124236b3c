"""A lesson's `figure`, from a file's data. Its formula and inputs are read as an exercise's are."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from tutor.errors import TutorError, choose, listed, quote
from tutor.measurement.interpretation import read_number
from tutor.measurement.typed_text import normalised
from tutor.measurement.unit_parsing import read_unit
from tutor.problems.faults import Faults, YamlMap, YamlText, line_of
from tutor.problems.lesson_pages import MOST_READINGS, FigureSetup
from tutor.problems.loading.input_loader import Inputs
from tutor.problems.loading.schema import FIGURE_KINDS, SCALES, known_fields
from tutor.problems.policy import Policy, amount
from tutor.propagation.formula.parsing import parse_formula
from tutor.propagation.inputs.input import Input
from tutor.propagation.methods import method_named
from tutor.propagation.model import Model, build_model

_MOST_COUNTS = 1e6
_EXAMPLES = {
    "kind": "readings",
    "value": "2.50 ± 0.04 s",
    "formula": "A = l * w",
    "inputs": "{l: 8.0 ± 0.2 cm, w: 3.0 ± 0.1 cm}",
    "fit": "{x: [1, 2, 3], y: [2.1, 3.9, 6.2], y_uncertainty: 0.2}",
    "resolution": "0.1",
}


def load_figure(data: Any, policy: Policy, faults: Faults, folder: Path) -> FigureSetup | None:
    before = len(faults.recorded)
    keys = known_fields(data, "figure", faults)
    if len(faults.recorded) == before:
        with faults.at(line_of(data, "kind"), "figure"):
            _check_keys(keys, faults)
    if len(faults.recorded) > before:
        return None
    inputs = Inputs(policy, faults, folder)
    reader = _FigureReader(keys, inputs)
    setup = reader.setup()
    if len(faults.recorded) == before:
        with faults.at(line_of(data, "kind"), "figure"):
            return _CHECKS[setup.kind](setup)
    return None


def _check_keys(keys: YamlMap, faults: Faults) -> None:
    if "kind" not in keys:
        raise TutorError(f"It has no 'kind'. Add one of {listed(FIGURE_KINDS, 'or')}.")
    name = choose(keys["kind"], FIGURE_KINDS, "kind of figure")
    kind = FIGURE_KINDS[name]
    for key in keys:
        if key not in kind.keys:
            faults.add(line_of(key), f"'{key}' means nothing to a figure of kind {name}. It takes {listed(kind.keys)}.")
    for key in kind.needs:
        if key not in keys:
            raise TutorError(f"This kind needs '{key}'. Add a line like {key}: {_EXAMPLES[key]}")


@dataclass
class _FigureReader:
    keys: YamlMap
    inputs: Inputs

    def setup(self) -> FigureSetup:
        kind = choose(self.keys["kind"], FIGURE_KINDS, "kind of figure")
        self._read_inputs()
        stated = self._read(
            {
                "show": lambda value: self._shown(kind, value),
                "seed": lambda text: int(amount(text)),
                "start": lambda text: max(1, int(amount(text, MOST_READINGS))),
                "vary": self._varied,
                "up_to": self._size,
                "move_to": self._number,
                "offset": self._number,
                "stray": self._number,
                "resolution": self._size,
                "within": self._size,
                "correlation": self._correlation,
                "methods": lambda value: tuple(dict.fromkeys(map(method_named, _items(value)))),
                "scale": lambda text: choose(text, SCALES, "scale"),
                "axes": _axes,
            }
        )
        model = self._read({"formula": self._model}).get("formula") if self.inputs.whole else None
        given = model.inputs if model else self.inputs.good
        ordered = tuple(given[name] for name in self.inputs.good if name in given)
        return FigureSetup(kind, inputs=ordered, model=model, fitted=self.inputs.fitted, **stated)

    def _read_inputs(self) -> None:
        keys = self.keys
        if "fit" in keys:
            self.inputs.read_fit(keys["fit"])
        if "value" in keys:
            name = YamlText("value")
            name.line = line_of(keys, "value")
            self.inputs.read({name: keys["value"]})
        self.inputs.read(keys.get("inputs", {}))

    def _read(self, readers: Mapping[str, Callable[[Any], Any]]) -> dict[str, Any]:
        values = {}
        for key in filter(self.keys.__contains__, readers):
            with self.inputs.faults.at(line_of(self.keys, key), key):
                values[key] = readers[key](self.keys[key])
        return values

    def _model(self, text: str) -> Model:
        policy = self.inputs.policy
        unit = read_unit(self.keys["unit"], policy.counts) if "unit" in self.keys else None
        return build_model(parse_formula(text, self.inputs.names), self.inputs.good, unit, policy.coverage, {})

    def _shown(self, kind: str, value: str | list[str]) -> frozenset[str]:
        return frozenset(choose(word, FIGURE_KINDS[kind].shows, "thing to show here") for word in _items(value))

    def _varied(self, text: str) -> str:
        return choose(normalised(text), self.inputs.names, "input") if text not in self.inputs.names else str(text)

    def _number(self, text: str) -> float:
        try:
            return float(read_number(text, self.inputs.policy.decimal or "point"))
        except TutorError:
            raise TutorError(f"{quote(text)} should be a plain number, with no unit.") from None

    def _size(self, text: str) -> float:
        if (size := self._number(text)) <= 0:
            raise TutorError(f"{quote(text)} must be more than 0.")
        return size

    def _correlation(self, text: str) -> float:
        if abs(number := self._number(text)) > 1:
            raise TutorError(f"{quote(text)} must be from -1 to 1.")
        return number


def _items(value: str | list[str]) -> list[str]:
    return [item.strip() for item in (value.split(",") if isinstance(value, str) else value)]


def _axes(value: str | list[str]) -> tuple[str, ...]:
    if len(names := _items(value)) != 2:
        raise TutorError("Give two names, like [time, distance].")
    return tuple(names)


def _uncertain(setup: FigureSetup, count: int | None = None) -> list[Input]:
    uncertain = [given for given in setup.inputs if given.uncertainty]
    if any(given.percent_only for given in uncertain):
        raise TutorError("Each input needs a value as well as a ±, like 2.50 ± 4% s.")
    if count and len(uncertain) != count:
        raise TutorError(f"This kind needs a ± on exactly {count} of its values, and {len(uncertain)} have one.")
    if not uncertain:
        raise TutorError("This kind needs an input with a ±.")
    if setup.model and not all(map(math.isfinite, setup.model.contributions.values())):
        raise TutorError("The formula has no slope at these values. Move them a little.")
    return uncertain


def _one_uncertain(setup: FigureSetup) -> FigureSetup:
    _uncertain(setup, 1)
    return setup


def _readings(setup: FigureSetup) -> FigureSetup:
    if "counts" not in setup.show:
        return _one_uncertain(setup)
    (given,) = setup.inputs
    if given.uncertainty or setup.offset or not 0 < given.value <= _MOST_COUNTS:
        raise TutorError("For counts, 'value' is the average count, from 0 to a million, with no ± and no 'offset'.")
    return setup


def _cancelling(setup: FigureSetup) -> FigureSetup:
    _uncertain(setup, 2)
    if not (setup.model and setup.model.is_linear):
        raise TutorError("This kind needs a sum or a difference, like d = a - b. For other formulas use 'methods'.")
    return setup


def _varying(setup: FigureSetup) -> FigureSetup:
    uncertain = {given.name: given for given in _uncertain(setup, 1 if setup.kind == "tangent" else None)}
    name = setup.vary or next(iter(uncertain))
    if name not in uncertain:
        raise TutorError(f"'vary' must name an input of the formula that has a ±: {listed(uncertain, 'or')}.")
    if setup.up_to is not None and setup.up_to <= uncertain[name].uncertainty:
        raise TutorError(f"'up_to' is the largest ± of {name}, in its own unit. Make it more than its ± is now.")
    return replace(setup, vary=name)


def _agreement(setup: FigureSetup) -> FigureSetup:
    _uncertain(setup)
    if len(setup.inputs) != 2 or setup.inputs[0].unit != setup.inputs[1].unit:
        raise TutorError("This kind needs two inputs in the same unit, like {A: 9.7 ± 0.1 m, B: 9.9 ± 0.2 m}.")
    return setup


def _line(setup: FigureSetup) -> FigureSetup:
    fitted = setup.fitted
    if fitted is None or not fitted.is_line or fitted.x.bars is not None:
        raise TutorError("This kind draws a straight line, with bars on y alone. Take out 'model' and x's ±.")
    if "chi-squared" in setup.show and fitted.y.bars is None:
        raise TutorError("χ² needs each point's ±. Add 'y_uncertainty' to the fit.")
    return setup


def _instrument(setup: FigureSetup) -> FigureSetup:
    if setup.inputs[0].uncertainty:
        raise TutorError("'value' is the object's true size, with no ±.")
    return setup


_CHECKS: dict[str, Callable[[FigureSetup], FigureSetup]] = {
    "readings": _readings,
    "cancelling": _cancelling,
    "tangent": _varying,
    "weakest-link": _varying,
    "agreement": _agreement,
    "methods": _varying,
    "line": _line,
    "instrument": _instrument,
    "rounding": _one_uncertain,
}
