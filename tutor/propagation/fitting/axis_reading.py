"""An axis from a list, a file's column, or a formula of columns such as T^2."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from decimal import Decimal
from pathlib import Path
from typing import Any

import numpy as np

from tutor.errors import TutorError, did_you_mean, listed, quote
from tutor.measurement.interpretation import interpret
from tutor.measurement.unit_parsing import read_unit
from tutor.measurement.units import Unit
from tutor.propagation.fitting.axis import Axis
from tutor.propagation.fitting.curve import over_arrays, slope_over_arrays
from tutor.propagation.formula.parsing import Formula, UnknownNamesError, parse_formula
from tutor.propagation.formula.printing import formula_text, symbol
from tutor.propagation.formula.tree import Variable
from tutor.propagation.inputs.building import input_from, same_rows, series, with_keys
from tutor.propagation.inputs.columns import NoSuchColumnError, columns_in
from tutor.propagation.inputs.input import Context, Input
from tutor.propagation.inputs.readings import Column
from tutor.propagation.model import Model, build_model

_PLUS_MINUS = re.compile(r"±|\+/?-")
_UNIT_AFTER_A_NUMBER = re.compile(r"[-+]?[\d.,]+(?:[eE][-+]?\d+)?\s*[^\d\s.,;eE].*")
_EVERY_LETTER_BUT_EXPONENTS = re.compile(r"[^\W\deE]|(?<![\d.])[eE]")
_NUMBER_THEN_OPERATOR = re.compile(r"\s*\(?[\d.]+\s*[*/]\s*(?:\(|[^\W\d])")
_ROUNDED_ROOT = 0.05  # √N, written to two figures, is this close


@dataclass(frozen=True)
class Sources:
    """Where an axis may find its numbers."""

    named: Mapping[str, Any]  # the fit's own columns and the formula's other inputs, as typed
    context: Context
    folder: Path
    read: Mapping[str, Column] = field(default_factory=dict)  # an axis's own columns, for its ± to name

    def knowing(self, role: str, axis: Axis) -> Sources:
        """So that the ± of @data.csv:N may be sqrt(N), and that of any plain column or list sqrt(y)."""
        read = {re.sub(r"\W+", "_", name).strip("_"): column for name, column in axis.columns.items()}
        read |= {} if axis.formula else {role: next(iter(axis.columns.values()))}
        return replace(self, named={**self.named, **read}, read=read)

    def unit(self, column: Column) -> Unit:
        return read_unit(column.unit, self.context.counts)

    def column(self, spec: Any) -> Column:
        """A list may end with its ±, as in '[1.2, 1.5] ± 0.1 s' or '[1.2, 1.5] ± [0.1, 0.2] s'."""
        column = series(spec, self.context, self.folder)
        unit, *bars = _PLUS_MINUS.split(column.unit, maxsplit=1)
        if not bars:
            return column
        stated = self.amounts(bars[0])
        column = replace(column, unit=unit.strip() or (stated.unit if stated.unit != "%" else ""))
        return replace(column, uncertainties=self.in_unit_of(stated, column))

    def amounts(self, spec: Any) -> Column:
        """A list or a column of ±, or one for all, like '0.2 cm' or '2%'."""
        text = _PLUS_MINUS.sub("", spec, count=1).strip() if isinstance(spec, str) and "@" not in spec else spec
        if not (isinstance(text, str) and _UNIT_AFTER_A_NUMBER.fullmatch(text)):
            return series(text, self.context, self.folder)
        typed = interpret(text, decimal=self.context.decimal, counts=self.context.counts, alone=True).only()
        return Column((typed.digits,), typed.units.text, ())

    def in_unit_of(self, stated: Column, column: Column) -> tuple[Decimal, ...]:
        """One ± for each of the column's numbers."""
        count, unit, own = len(column.numbers), self.unit(stated), self.unit(column)
        if len(stated.numbers) not in (1, count):
            raise TutorError(
                f"Give one ± for all the points, or one each: there are {len(stated.numbers)} for {count}."
            )
        same_rows([column, stated])
        numbers = stated.numbers * (count // len(stated.numbers))
        if unit.is_percent and not own.is_percent:
            return tuple(abs(share * number) / 100 for share, number in zip(numbers, column.numbers, strict=True))
        if unit and unit.dimension != own.dimension:
            raise TutorError(f"It is in {own or 'no unit'} but its uncertainty is in {unit}. Use one unit.")
        scale = Decimal(str(unit.size_in(own))).normalize() if unit else 1
        return tuple(number * scale for number in numbers)

    def input_named(self, name: str) -> Column | Input:
        if name in self.read:
            return self.read[name]
        keys = with_keys(self.named[name])
        if "readings" not in keys:
            return input_from(name, keys, self.context, self.folder)
        column = self.column(keys["readings"])
        return replace(column, unit=str(keys.get("unit", column.unit)))


def read_axis(role: str, spec: Any, bars: Any, sources: Sources) -> Axis:
    """`role` is x or y, and `bars` its stated ±, if any."""
    try:
        axis = _axis(role, spec, sources)
        return axis if bars is None else _with_stated(axis, _stated(bars, sources.knowing(role, axis)), spec, sources)
    except TutorError as error:
        error.args = (f"The fit's {role}: {error}",)
        raise


def _axis(role: str, spec: Any, sources: Sources, changed: Mapping[str, Column] | None = None) -> Axis:
    """`changed` holds columns to use in place of those of the same names."""
    text, parts = _parts(role, spec, sources)
    parts |= changed or {}
    formula = parse_formula(text, parts) if text else None
    columns = {name: part for name, part in parts.items() if isinstance(part, Column)}
    if not columns:
        raise TutorError(f"{quote(text)} names no list of numbers. Give one like [1, 2, 3] s, or @data.csv:time.")
    same_rows(list(columns.values()))
    if len({len(column.numbers) for column in columns.values()}) > 1:
        raise TutorError(f"{listed(columns)} need the same number of readings.")
    if formula and not isinstance(formula.tree, Variable):
        return _worked_out(text, formula, parts, sources)
    ((name, column),) = columns.items()
    bars = np.array(column.uncertainties, float) if column.uncertainties else None
    return Axis(symbol(name), sources.unit(column), np.array(column.floats), bars, columns, notes=(column.note,))


def _parts(role: str, spec: Any, sources: Sources) -> tuple[str, dict[str, Column | Input]]:
    """A formula, if it is one, and what its names stand for."""
    text = spec.strip() if isinstance(spec, str) else "["
    if not text.startswith(("@", "[")) and _EVERY_LETTER_BUT_EXPONENTS.search(text):
        return text, {name: sources.input_named(name) for name in parse_formula(text, sources.named).tree.counts}
    try:
        column = sources.column(spec)
    except NoSuchColumnError as error:
        return _parts_in_file(text, error, sources)
    return "", {column.name or role: column}


def _parts_in_file(reference: str, error: NoSuchColumnError, sources: Sources) -> tuple[str, dict[str, Column | Input]]:
    file, _, text = reference.rpartition(":")
    if not re.search(r"[-+*/^(²³√]", text):
        raise error
    references: dict[str, str] = {}
    for choice in columns_in(file, sources.folder):
        references.setdefault(name := re.sub(r"\W+", "_", choice.name).strip("_"), choice.reference)
        text = text.replace(choice.name, name) if " " in choice.name else text
    try:
        names = parse_formula(text, [*filter(None, references), *sources.named]).tree.counts
    except UnknownNamesError as unknown:
        name = unknown.names[0]
        raise NoSuchColumnError(f"{file[1:]} has no column {quote(name)}.{did_you_mean(name, references)}") from None
    except TutorError:
        raise error from None
    return text, {
        name: sources.column(references[name]) if name in references else sources.input_named(name) for name in names
    }


def _worked_out(text: str, formula: Formula, parts: Mapping[str, Column | Input], sources: Sources) -> Axis:
    """Row by row, with each row's ± from those of its columns, in quadrature."""
    columns = {name: part for name, part in parts.items() if isinstance(part, Column)}
    constants = {name: part for name, part in parts.items() if isinstance(part, Input)}
    model = _row_model(formula, columns, constants, sources)
    factors = {name: model.inputs[name].unit.factor for name in columns}
    point: dict[str, np.ndarray | float] = dict(model.point)
    for name, column in columns.items():
        point[name] = np.array(column.floats) * factors[name] + model.offsets.get(name, 0.0)
    values = (over_arrays(model.tree, point) - model.zero) * model.unit_scale
    terms = [
        slope_over_arrays(model.tree, name, point) * np.array(column.uncertainties, float) * factors[name]
        for name, column in columns.items()
        if column.uncertainties
    ]
    bars = np.linalg.norm(terms, axis=0) * abs(model.unit_scale) if terms else None
    shown = formula_text(formula.tree)
    _refuse_undefined(shown, values if bars is None else values + bars, next(iter(columns.values())))
    notes = [*(column.note for column in columns.values()), *model.notes, *_left_out(constants)]
    name = symbol(formula.name) if formula.name else shown
    return Axis(name, model.unit, values, bars, columns, text, notes=tuple(notes), constants=constants)


def _row_model(
    formula: Formula, columns: Mapping[str, Column], constants: Mapping[str, Input], sources: Sources
) -> Model:
    """The formula at the middle row, which settles its unit, and any kelvins or radians."""
    if not all(column.numbers for column in columns.values()):
        raise TutorError("There are no numbers in the list.")
    row = {
        name: Input(name, float(column.numbers[len(column.numbers) // 2]), unit=sources.unit(column))
        for name, column in columns.items()
    }
    model = build_model(formula, {**row, **constants})
    if not model.needs_kelvin:
        return model
    # 1/T is worked out in kelvin, so its axis should not say 1/°C.
    unit = Unit.of(((read_unit("K").parts[0][0] if atom.offset else atom), power) for atom, power in model.unit.parts)
    return replace(model, unit=unit, unit_scale=model.unit_scale * model.unit.factor / unit.factor)


def _left_out(constants: Mapping[str, Input]) -> list[str]:
    return [
        f"The ± of {symbol(name)} moves all the points together, so it is not in their error bars or the fit's ±."
        for name, given in constants.items()
        if given.uncertainty
    ]


def _refuse_undefined(shown: str, values: np.ndarray, column: Column) -> None:
    for index in np.flatnonzero(~np.isfinite(values))[:1]:
        place = f"on line {column.lines[index]}" if column.lines else f"at reading {index + 1}"
        raise TutorError(f"{shown} is not defined {place}. Remove that row, or change the formula.")


def _stated(spec: Any, sources: Sources) -> Column:
    """The ± may itself be a formula of columns, like sqrt(N)."""
    if not isinstance(spec, str) or not _is_formula_or_column(spec, sources):
        return sources.amounts(spec)
    try:
        axis = _axis("±", spec, sources)
    except UnknownNamesError as unknown:
        raise TutorError(
            f"Its ± uses {quote(unknown.names[0])}, which is not a column or an input. Call the readings "
            f"{listed(sources.read, 'or')}."
        ) from None
    first = next(iter(axis.columns.values()))
    if not axis.formula:
        return first
    return replace(first, numbers=tuple(Decimal(f"{value:.6g}") for value in axis.values), unit=axis.unit.text)


def _is_formula_or_column(text: str, sources: Sources) -> bool:
    """1/sqrt(N) and 0.01*V are formulas, though 0.01 V and 0.1/s are amounts."""
    names_a_column = not sources.named.keys().isdisjoint(re.findall(r"[^\W\d]\w*", text))
    return bool(re.match(r"\s*(?:@|[^\W\d])", text) or (names_a_column and _NUMBER_THEN_OPERATOR.match(text)))


def _with_stated(axis: Axis, stated: Column, spec: Any, sources: Sources) -> Axis:
    """A ± in the unit of a formula's one column, or a count's √N, is that column's. Any other is of what is plotted."""
    name, column = next(iter(axis.columns.items()))
    if not axis.formula or _is_for_column(axis, stated, sources):
        changed = {name: replace(column, uncertainties=sources.in_unit_of(stated, column))}
        axis = _axis(name, spec, sources, changed)
        told = f"The ± is taken as that of {symbol(name)}, and carried through to {axis.name}." if axis.formula else ""
        return replace(axis, notes=(*axis.notes, stated.note, told))
    plotted = replace(column, numbers=tuple(map(Decimal, axis.values)), unit=axis.unit.text)
    bars = np.array(sources.in_unit_of(stated, plotted), float)
    told = f"The ± is taken as that of {axis.name} itself."
    return replace(axis, bars=bars, stated=stated, notes=(*axis.notes, stated.note, told))


def _is_for_column(axis: Axis, stated: Column, sources: Sources) -> bool:
    (name, column), *more = axis.columns.items()
    unit, own = sources.unit(stated), sources.unit(column)
    if not more and _is_root_of(stated, column):
        return True
    if more or not own or (own.dimension == axis.unit.dimension and own.is_angle == axis.unit.is_angle):
        return False
    if not unit and axis.unit:
        raise TutorError(f"Is that the ± of {symbol(name)} or of {axis.name}? Give it its unit: {own} or {axis.unit}.")
    return bool(unit) and unit.dimension == own.dimension and unit.is_percent == own.is_percent


def _is_root_of(stated: Column, column: Column) -> bool:
    is_each = len(stated.numbers) == len(column.numbers)
    return is_each and bool(np.allclose(stated.floats, np.sqrt(column.floats), rtol=_ROUNDED_ROOT))
