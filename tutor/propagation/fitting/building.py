"""A fit from the form that it takes in Python, on the command line and in files, and back."""

from __future__ import annotations

import re
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np

from tutor.errors import TutorError, choose, did_you_mean, plural, quote
from tutor.measurement.interpretation import interpret
from tutor.measurement.units import Unit
from tutor.propagation.fitting.axis import Axis
from tutor.propagation.fitting.axis_reading import Sources, read_axis
from tutor.propagation.fitting.equation import (
    Equation,
    equation_of,
    in_kelvin_if_needed,
    parse_model,
    straight_line,
    variable_of,
)
from tutor.propagation.fitting.fitted import Fitted
from tutor.propagation.fitting.least_squares import Points
from tutor.propagation.fitting.searching import best_solution
from tutor.propagation.fitting.worst_lines import WorstLines, worst_lines
from tutor.propagation.formula.parsing import input_name
from tutor.propagation.formula.printing import symbol
from tutor.propagation.inputs.building import check_keys, same_rows
from tutor.propagation.inputs.input import Context, Input
from tutor.propagation.inputs.readings import Column

_DATA_KEYS = ("x", "y", "x_uncertainty", "y_uncertainty", "columns")
_LINE_KEYS = ("slope", "intercept", "through", "lines")
FIT_KEYS = (*_DATA_KEYS, *_LINE_KEYS, "model", "start")
_LARGEST, _SMALLEST = 1e140, 1e-140  # their squares can still be held


def fit_from(spec: Any, context: Context, folder: Path = Path(), others: Mapping[str, Any] | None = None) -> Fitted:
    """A mapping with FIT_KEYS. `others` are the formula's other inputs as typed, which it may use by name."""
    if not isinstance(spec, Mapping) or "x" not in spec or "y" not in spec:
        raise TutorError("A fit needs 'x' and 'y', each a list of numbers.")
    check_keys(spec, FIT_KEYS, "a fit")
    if not isinstance(columns := spec.get("columns") or {}, Mapping):
        raise TutorError("A fit's 'columns' should give each name its list, like T: [1.2, 1.5] s.")
    named = {input_name(str(name)): given for name, given in {**(others or {}), **columns}.items()}
    settings = {key: value for key, value in spec.items() if key not in _DATA_KEYS and value is not None}
    with np.errstate(all="ignore"):
        return _fitted(spec, settings, Sources(named, context, folder))


def _fitted(spec: Mapping[str, Any], settings: dict[str, Any], sources: Sources) -> Fitted:
    x, y = (read_axis(role, spec[role], spec.get(f"{role}_uncertainty"), sources) for role in "xy")
    x, remarks = _weighting_x(x, y, is_asked=spec.get("x_uncertainty") is not None)
    x = in_kelvin_if_needed(x, parse_model(settings["model"])) if "model" in settings else x
    equation = _equation(settings, x, y, sources)
    _check_points(x, y, len(equation.curve.parameters))
    start = _start(settings.get("start") or {}, equation, sources.context)
    solution, told = best_solution(equation.curve, _points(x, y, equation, sources.context), start)
    return Fitted(x, y, equation, solution, sources.context, settings, _worst(settings, x, y), (*remarks, *told))


def _weighting_x(x: Axis, y: Axis, *, is_asked: bool) -> tuple[Axis, list[str]]:
    """A ± that only x's heading states is no reason to think y exact."""
    if x.bars is None or not x.bars.any():
        return replace(x, bars=None), []
    if y.bars is not None:
        return x, []
    if is_asked:
        return x, ["Only x has a ±, so y is taken as exact."]
    return replace(x, bars=None), [
        f"The ± of {x.name} is not used, since {y.name} has none. Give y's too, to use both."
    ]


def parameter_names(spec: Mapping[str, Any]) -> list[str]:
    """The names that a fit may give to the formula, as far as they can be told without its data."""
    if spec.get("model"):
        with suppress(TutorError):
            return [name for name in parse_model(str(spec["model"])).tree.counts if name != "x"]
        return []
    names = [str(spec.get("slope", "m")), str(spec.get("intercept", "b"))]
    return names[:1] if spec.get("through") else names


def _equation(settings: Mapping[str, Any], x: Axis, y: Axis, sources: Sources) -> Equation:
    if "model" not in settings:
        if "through" in settings:
            choose(str(settings["through"]), ["origin"], "point for a line to go through")
        slope, *intercept = map(input_name, parameter_names(settings))
        _check_free({slope: "slope", **dict.fromkeys(intercept, "intercept")}, sources, {*x.columns, *y.columns})
        return straight_line(slope, next(iter(intercept), None), x, y)
    for key in _LINE_KEYS:
        if key in settings:
            raise TutorError(f"A fit's '{key}' is for a straight line, so it cannot go with a model. Leave one out.")
    model = parse_model(settings["model"])
    names = (model.tree.names & sources.named.keys()) - {variable_of(model, x.name)}
    return equation_of(model, x, y, {name: _constant(name, sources) for name in sorted(names)})


def _check_free(roles: Mapping[str, str], sources: Sources, plotted: set[str]) -> None:
    for name, role in roles.items():
        if name in sources.named and name not in plotted:
            raise TutorError(f"There are two inputs called {name}: yours, and the fit's {role}. Rename one.")


def _constant(name: str, sources: Sources) -> Input:
    given = sources.input_named(name)
    if not isinstance(given, Input) or given.uncertainty:
        raise TutorError(
            f"{symbol(name)} is in the fit's model and is also an input. Make it exact to hold it fixed, or remove "
            "the input to have it fitted. To count its ±, fit one name in place of the part that holds it, like tau "
            "for R*C, and use both in the formula: C = tau/R."
        )
    return given


def _check_points(x: Axis, y: Axis, parameters: int) -> None:
    count, is_weighted = len(x.values), y.bars is not None or x.bars is not None
    same_rows([*x.columns.values(), *y.columns.values()])
    if len(y.values) != count:
        raise TutorError(f"A fit needs as many y values as x values; x has {count}, y {len(y.values)}.")
    fewest = parameters if is_weighted else parameters + 1
    if count < fewest or len(np.unique(x.values)) < parameters:
        raise TutorError(
            f"This fit needs at least {plural(fewest, 'point')}, at {parameters} or more different values of x."
        )
    _check_sizes(x, y)


def _check_sizes(x: Axis, y: Axis) -> None:
    bars = [axis.bars for axis in (x, y) if axis.bars is not None]
    if bars and (unfit := (np.min(bars, axis=0) < 0) | (np.max(bars, axis=0) == 0)).any():
        raise TutorError(
            f"Each uncertainty in a weighted fit must be more than zero, and that of point {np.argmax(unfit) + 1} is "
            "not. Give it one, or leave the point out."
        )
    for numbers in (x.values, y.values, *bars):
        if numbers.any() and not _SMALLEST < np.abs(numbers).max() < _LARGEST:
            raise TutorError("These numbers are too large or too small to fit. Use units that bring them nearer 1.")


def _points(x: Axis, y: Axis, equation: Equation, context: Context) -> Points:
    count, factor = len(x.values), context.factor(None)
    sigma_x = None if x.bars is None else x.bars * equation.x_scale / factor
    unstated = np.ones(count) if sigma_x is None else np.zeros(count)
    sigma = unstated if y.bars is None else y.bars * equation.y_scale / factor
    return Points(x.values * equation.x_scale, y.values * equation.y_scale, sigma, sigma_x)


def _start(spec: Any, equation: Equation, context: Context) -> dict[str, float]:
    """In SI, from a mapping or from text like 'A = 5; tau = 2 s'."""
    if isinstance(spec, str):
        entries = re.split(r";|,(?=\s*\w+\s*=)", spec)
        spec = dict(entry.partition("=")[::2] for entry in entries if entry.strip())
    if not isinstance(spec, Mapping) or not all(str(value).strip() for value in spec.values()):
        raise TutorError("Write a fit's starting values like A=5, each with its name.")
    start = {}
    for key, value in spec.items():
        if (name := input_name(str(key).strip())) not in equation.units:
            hint = did_you_mean(name, equation.units)
            raise TutorError(f"A starting value is given for {quote(name)}, which is not a parameter of the fit.{hint}")
        start[name] = _in_si(name, value, equation.units[name], context)
    return start


def _in_si(name: str, value: Any, unit: Unit, context: Context) -> float:
    decimal = context.decimal if isinstance(value, str) else "point"
    typed = interpret(str(value), decimal=decimal, counts=context.counts, alone=True).only()
    if typed.units and typed.units.dimension != unit.dimension:
        raise TutorError(f"{symbol(name)} is in {unit or 'no unit'}, so it cannot start at {quote(str(value))}.")
    return typed.value * (typed.units or unit).factor


def _worst(settings: Mapping[str, Any], x: Axis, y: Axis) -> WorstLines | None:
    if "lines" not in settings:
        return None
    choose(str(settings["lines"]), ["worst"], "kind of lines")
    if x.bars is None and y.bars is None:
        raise TutorError("The steepest and shallowest lines go by the error bars. Give the ± of y.")
    x_bars, y_bars = (np.zeros(len(axis.values)) if axis.bars is None else axis.bars for axis in (x, y))
    return worst_lines(x.values, y.values, x_bars, y_bars, origin="through" in settings)


def standalone_keys(fitted: Fitted) -> dict[str, Any]:
    """Keys that give the same fit with no other file."""
    keys: dict[str, Any] = {}
    columns = {name: given.text for name, given in fitted.constants.items()}
    for role, axis in (("x", fitted.x), ("y", fitted.y)):
        texts = {name: column_text(column) for name, column in axis.columns.items()}
        keys[role] = axis.formula or next(iter(texts.values()))
        columns |= texts if axis.formula else {}
        if axis.stated:
            keys[f"{role}_uncertainty"] = column_text(axis.stated)
    if fitted.x.bars is not None and fitted.y.bars is None and not fitted.x.stated:
        keys["x_uncertainty"] = f"{_listed(fitted.x.bars.tolist())} {fitted.x.unit}".strip()
    return keys | ({"columns": columns} if columns else {}) | dict(fitted.settings)


def column_text(column: Column) -> str:
    bars = f" ± {_listed(column.uncertainties)}" if column.uncertainties else ""
    return f"{_listed(column.numbers)}{bars} {column.unit}".strip()


def _listed(numbers: Any) -> str:
    return f"[{'; '.join(f'{number:f}' if not isinstance(number, float) else repr(number) for number in numbers)}]"
