"""Inputs and fits from the forms they take in Python, on the command line and in files."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from decimal import Decimal
from pathlib import Path
from typing import Any

from tutor.errors import TutorError, did_you_mean, quote
from tutor.measurement.interpretation import read_number
from tutor.measurement.measurement import Measurement
from tutor.measurement.unit_parsing import read_unit
from tutor.propagation.formula.parsing import input_name
from tutor.propagation.inputs.columns import Column, decimal_mark, read_column
from tutor.propagation.inputs.correlation import Correlations
from tutor.propagation.inputs.distributions import Z95
from tutor.propagation.inputs.fit import Fit, fit_line, refits
from tutor.propagation.inputs.input import Context, Input, from_measurement, from_readings, read_input
from tutor.propagation.inputs.readings import LIST, Readings, read_numbers, rule_named, split_numbers

INPUT_KEYS = ("value", "readings", "unit", "rule", "distribution", "dof")
FIT_KEYS = ("x", "y", "y_uncertainty", "slope", "intercept")


def _is_list(spec: object) -> bool:
    return isinstance(spec, Iterable) and not isinstance(spec, str | bytes | Mapping)


def series(spec: Any, context: Context, folder: Path) -> Column:
    """Numbers from a list, from text like '[1.2, 1.3] s', or from a column like '@data.csv:t'."""
    unit = ""
    spec = list(spec) if _is_list(spec) else spec
    if isinstance(spec, str) and spec.lstrip().startswith("@"):
        return read_column(spec, folder, context.decimal)
    if isinstance(spec, str):
        match = LIST.fullmatch(spec)
        texts, unit = split_numbers(match[1] if match else spec), match[2].strip() if match else ""
    else:
        texts = [str(each) for each in spec] if _is_list(spec) else [str(spec)]
    commas = any("," in text for text in texts)
    return Column(read_numbers(texts, (context.decimal or decimal_mark(texts)) if commas else "point"), unit, ())


def with_keys(spec: Any, **more: Any) -> dict[str, Any]:
    """An input in its mapping form."""
    if isinstance(spec, Mapping):
        return {**spec, **more}
    written = isinstance(spec, str) and (spec.lstrip().startswith("@") or LIST.fullmatch(spec))
    return {"readings" if written or _is_list(spec) else "value": spec, **more}


def input_from(name: str, spec: Any, context: Context, folder: Path = Path()) -> Input:
    """Text, a number, a measurement, a list of readings, or a mapping with INPUT_KEYS."""
    name = input_name(name)
    if isinstance(spec, tuple) and len(spec) == 2:
        raise TutorError("A pair could be a value and its uncertainty, or two readings. Give '5.0 ± 0.1' or a list.")
    spec = with_keys(spec)
    for key in spec:
        if key not in INPUT_KEYS:
            raise TutorError(f"{quote(str(key))} is not a key of an input.{did_you_mean(str(key), INPUT_KEYS)}")
    if ("value" in spec) == ("readings" in spec):
        raise TutorError("Give either 'value' (like 5.0 ± 0.1 m) or 'readings'.")
    if "readings" in spec:
        column = series(spec["readings"], context, folder)
        taken = Readings(column.numbers, rule_named(str(spec.get("rule", context.rule))), column.lines)
        found = from_readings(
            name, taken, read_unit(str(spec.get("unit", column.unit)), context.counts), context.coverage
        )
    else:
        found = _single(name, spec["value"], str(spec.get("unit", "")), context)
    if "dof" in spec:
        found = replace(found, dof=_dof(spec["dof"]))
    return found.shaped(str(spec["distribution"])) if spec.get("distribution") else found


def _single(name: str, value: Any, unit: str, context: Context) -> Input:
    if isinstance(value, Measurement):
        return from_measurement(name, value)
    if isinstance(value, bool) or not isinstance(value, str | int | float | Decimal):
        raise TutorError(f"An input must be text such as '5.0 ± 0.1 m', or a number, not {type(value).__name__}.")
    if isinstance(value, int) and abs(value) > 1e300:
        raise TutorError("That number is too large; the limit is 10^300.")
    context = context if isinstance(value, str) else replace(context, decimal="point")
    found = read_input(name, str(value), context)
    if unit and found.unit and found.unit != read_unit(unit, context.counts):
        raise TutorError(f"The value is in {found.unit}, but its unit is given as {quote(unit)}. Give the unit once.")
    if unit and not found.unit:
        return read_input(name, f"({value}) {unit}" if unit.strip() == "%" else f"{value} {unit}", context)
    return found


def _dof(spec: Any) -> float | None:
    if spec is None or str(spec).lower() in ("inf", "infinite", "infinity"):
        return None
    dof = float(read_number(str(spec), "point"))
    if not 1 <= dof < math.inf:
        raise TutorError(f"Degrees of freedom must be 1 or more, not {dof:g}.")
    return dof


def paired(inputs: Mapping[str, Input], names: Iterable[str]) -> dict[str, Input]:
    """The inputs, with those named marked as read together."""
    names = list(dict.fromkeys(map(input_name, names)))
    taken = []
    for name in names:
        if name not in inputs:
            raise TutorError(f"'together' names {quote(name)}, which is not an input.{did_you_mean(name, inputs)}")
        if not (own := inputs[name].readings):
            raise TutorError(f"Only readings can be taken together, and {name} has none. Give it a list of readings.")
        taken.append(own)
    if len(names) == 1:
        raise TutorError(f"'together' needs two inputs or more, like {names[0]}, and another.")
    _same_rows([each.lines for each in taken])
    return {name: replace(each, group="together") if name in names else each for name, each in inputs.items()}


def _same_rows(columns: list[tuple[int, ...]]) -> None:
    """A gap in one column would pair every later reading with the wrong partner."""
    shifted = [[line - lines[0] for line in lines] for lines in columns if lines]
    if any(each != shifted[0] for each in shifted):
        gap = min({line for lines in columns for line in lines} - set.intersection(*(set(c) for c in columns if c)))
        raise TutorError(
            f"The columns are used in pairs, but line {gap} lacks one of its numbers. Fill it in or remove it."
        )


def correlations_from(given: Iterable[tuple[Any, Any]]) -> Correlations:
    """Each pair is ('a', 'b') or 'a, b'."""
    found: Correlations = {}
    for pair, rho in given:
        names = re.split(r"\s*,\s*|\s+", pair.strip("()[] ")) if isinstance(pair, str) else pair
        if not _is_list(names) or len(names := list(names)) != 2:
            raise TutorError(f"A correlation is between two inputs, like a, b; {quote(str(pair))} is not.")
        key = (input_name(str(names[0])), input_name(str(names[1])))
        if key in found:
            raise TutorError(f"The correlation of {key[0]} and {key[1]} is given twice. Keep one.")
        found[key] = float(read_number(str(rho).replace(",", "."), "point"))
    return found


@dataclass(frozen=True)
class Fitted:
    fit: Fit
    inputs: list[Input]
    x: Column
    y: Column
    y_uncertainty: Column | None
    sigmas: list[float] | None  # the same, as standard uncertainties in y's unit

    @property
    def note(self) -> str:
        return f"{self.fit} {refits(self.fit, [float(each) for each in self.x.numbers], self.sigmas)}"

    @property
    def correlations(self) -> Correlations:
        return {(self.inputs[0].name, self.inputs[1].name): self.fit.correlation}


def fit_from(spec: Any, context: Context, folder: Path = Path()) -> Fitted:
    """A mapping with FIT_KEYS. The slope and intercept are named m and b unless it says otherwise."""
    if not isinstance(spec, Mapping) or "x" not in spec or "y" not in spec:
        raise TutorError("A fit needs 'x' and 'y', each a list of numbers.")
    for key in spec:
        if key not in FIT_KEYS:
            raise TutorError(f"{quote(str(key))} is not a key of a fit.{did_you_mean(str(key), FIT_KEYS)}")
    x, y = (series(spec[key], context, folder) for key in "xy")
    spreads = series(spec["y_uncertainty"], context, folder) if spec.get("y_uncertainty") is not None else None
    _same_rows([column.lines for column in (x, y, spreads) if column])
    x_unit, y_unit = (read_unit(column.unit, context.counts) for column in (x, y))
    sigmas = None
    if spreads:
        own = read_unit(spreads.unit, context.counts) if spreads.unit else y_unit
        if own.dimension != y_unit.dimension:
            raise TutorError(f"y is in {y_unit or 'no unit'} but its uncertainty is in {own}. Use one unit.")
        scale = own.size_in(y_unit) / (Z95 if context.coverage == "95" else 1)
        sigmas = [float(each) * scale for each in spreads.numbers]
    fit = fit_line([float(each) for each in x.numbers], [float(each) for each in y.numbers], sigmas)
    names = (input_name(str(spec.get("slope", "m"))), input_name(str(spec.get("intercept", "b"))))
    if names[0] == names[1]:
        raise TutorError("The slope and the intercept need different names.")
    return Fitted(fit, fit.inputs(names, x_unit, y_unit, context.coverage), x, y, spreads, sigmas)
