"""Inputs from the forms they take in Python, on the command line and in files."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable, Mapping
from dataclasses import replace
from decimal import Decimal
from pathlib import Path
from typing import Any

from tutor.errors import TutorError, did_you_mean, quote
from tutor.measurement.formatting import show_decimal
from tutor.measurement.interpretation import interpret, read_number
from tutor.measurement.measurement import Measurement
from tutor.measurement.unit_parsing import read_unit
from tutor.propagation.formula.evaluation import LARGEST
from tutor.propagation.formula.parsing import input_name
from tutor.propagation.formula.printing import symbol
from tutor.propagation.inputs.components.keys import EVIDENCE_KEYS, with_evidence
from tutor.propagation.inputs.components.weighted_mean import WeightedMean, lists_results, read_weighted_mean
from tutor.propagation.inputs.correlation import Correlations
from tutor.propagation.inputs.input import Context, Input, from_measurement, from_readings, read_input
from tutor.propagation.inputs.outliers import outlier_note, outlier_test
from tutor.propagation.inputs.prefixes import with_prefix_note
from tutor.propagation.inputs.readings import LIST, Column, Readings, read_numbers, rule_named, split_numbers

_FORMS = ("value", "readings", "results")
INPUT_KEYS = (*_FORMS, "unit", "rule", "distribution", "dof", *EVIDENCE_KEYS, "outliers")


def _is_list(spec: object) -> bool:
    return isinstance(spec, Iterable) and not isinstance(spec, str | bytes | Mapping)


def is_column(spec: object) -> bool:
    return isinstance(spec, str) and spec.lstrip().startswith("@")


def check_keys(spec: Mapping[Any, Any], keys: tuple[str, ...], owner: str) -> None:
    for key in spec:
        if key not in keys:
            raise TutorError(f"{quote(str(key))} is not a key of {owner}.{did_you_mean(str(key), keys)}")


def series(spec: Any, context: Context, folder: Path, unit: str = "") -> Column:
    """Numbers from a list, from text like '[1.2, 1.3] s', or from a column like '@data.csv:t'."""
    if is_column(spec):
        from tutor.propagation.inputs.columns import read_column

        return read_column(spec, folder, context.decimal, unit)
    texts, unit = _texts_and_unit(spec)
    return Column(read_numbers(texts, _mark_in(texts, context)), unit, ())


def _mark_in(texts: list[str], context: Context) -> str | None:
    if not any("," in text for text in texts):
        return "point"
    from tutor.propagation.inputs.columns import decimal_mark

    return context.decimal or decimal_mark(texts)


def _texts_and_unit(spec: Any) -> tuple[list[str], str]:
    if not isinstance(spec, str):
        return list(map(str, spec if _is_list(spec) else [spec])), ""
    if match := LIST.fullmatch(spec):
        return split_numbers(match[1]), match[2].strip()
    return split_numbers(spec), ""


def with_keys(spec: Any, **more: Any) -> dict[str, Any]:
    """An input in its mapping form."""
    if isinstance(spec, Mapping):
        return {**spec, **more}
    if isinstance(spec, str) and lists_results(spec):
        return {"results": spec, **more}
    written = isinstance(spec, str) and (is_column(spec) or LIST.fullmatch(spec))
    return {"readings" if written or _is_list(spec) else "value": spec, **more}


def input_from(name: str, spec: Any, context: Context, folder: Path = Path()) -> Input:
    """Text, a number, a measurement, a list of readings, or a mapping with INPUT_KEYS."""
    name = input_name(name)
    if isinstance(spec, tuple) and len(spec) == 2:
        raise TutorError("A pair could be a value and its uncertainty, or two readings. Give '5.0 ± 0.1' or a list.")
    spec = with_keys(spec)
    if spec.keys() == {"value"}:  # the usual case, for which nothing below has anything to do
        return with_prefix_note(_single(name, spec["value"], "", context), str(spec["value"]))
    check_keys(spec, INPUT_KEYS, "an input")
    if not any(key in spec for key in _FORMS) and (size := spec.get("resolution") or spec.get("tolerance")):
        # An error with no reading of its own, as in a budget.
        unit = interpret(str(size), decimal=context.decimal, counts=context.counts, alone=True).only().units
        spec = {**spec, "value": unit.after("0")} if not unit.is_percent else spec
    if sum(key in spec for key in _FORMS) != 1:
        raise TutorError("Give one of 'value' (like 5.0 ± 0.1 m), 'readings' or 'results'.")
    results = None
    if "results" in spec:
        given, results = _weighted(name, spec, context, folder)
    elif "readings" in spec:
        given, spec = _repeated(name, spec, context, folder)
    else:
        given = _single(name, spec["value"], str(spec.get("unit", "")), context)
        given = with_prefix_note(given, f"{spec['value']} {spec.get('unit', '')}")
    if "dof" in spec:
        given = replace(given, dof=_dof(spec["dof"]))
    if spec.get("distribution"):
        given = given.shaped(str(spec["distribution"]))
    if spec.get("outliers"):
        given = _tested(given, str(spec["outliers"]))
    return with_evidence(given, spec, context, results)


def _weighted(name: str, spec: Mapping[str, Any], context: Context, folder: Path) -> tuple[Input, WeightedMean]:
    given, notes = spec["results"], []
    if is_column(given):
        column = series(given, context, folder)
        if not column.uncertainties:
            raise TutorError(f"{quote(given)} has no ± to weight by. Add a column of them, or give it as readings.")
        unit, notes = read_unit(str(spec.get("unit", column.unit)), context.counts), [column.note]
        pairs = zip(column.numbers, column.uncertainties, strict=True)
        results = WeightedMean(tuple(Measurement(value, size, unit) for value, size in pairs))
    else:
        items = list(given) if _is_list(given) else str(given)
        results = read_weighted_mean(items, str(spec.get("unit", "")), context.decimal, context.counts)
    return Input(name, results.value, results.uncertainty, results.unit, notes=tuple(notes)), results


def _repeated(name: str, spec: dict[str, Any], context: Context, folder: Path) -> tuple[Input, dict[str, Any]]:
    """With the keys, to which a column's own ± may add a tolerance."""
    column = series(spec["readings"], context, folder, str(spec.get("unit", "")))
    taken = Readings(column.numbers, rule_named(str(spec.get("rule", context.rule))), column.lines)
    given = from_readings(name, taken, read_unit(str(spec.get("unit", column.unit)), context.counts), context)
    sizes, x, remark = set(column.uncertainties), symbol(name), ""
    if len(sizes) > 1:
        remark = (
            f"The ± beside the readings of {x} differ, and were not used: its uncertainty comes from their scatter. "
            f"To weight the readings by them, give the column as the results of {x}."
        )
    elif any(sizes):
        size = given.unit.after(show_decimal(*sizes))
        remark = f"The file's ± {size} for {x} is taken as the instrument's tolerance, and combined with the scatter."
        if spec.get("resolution") or spec.get("tolerance"):
            remark = f"The file's ± {size} for {x} was not used, since its instrument is described separately."
        else:
            spec = {**spec, "tolerance": size}
    given = replace(given, notes=tuple(filter(None, (column.note, remark))))
    return with_prefix_note(given, str(spec.get("unit", column.unit))), spec


def _tested(given: Input, test: str) -> Input:
    if not given.readings:
        raise TutorError("An outlier test needs readings, like [4.9, 5.2, 5.0].")
    found = outlier_test(given.readings, test)
    note = outlier_note(found, given.readings, symbol(given.name), given.unit)
    return replace(given, outlier=found, notes=(*given.notes, note))


def _single(name: str, value: Any, unit: str, context: Context) -> Input:
    if isinstance(value, Measurement):
        return from_measurement(name, value)
    if isinstance(value, bool) or not isinstance(value, str | int | float | Decimal):
        raise TutorError(f"An input must be text such as '5.0 ± 0.1 m', or a number, not {type(value).__name__}.")
    if isinstance(value, int) and abs(value) > LARGEST:
        raise TutorError("That number is too large; the limit is 10^300.")
    return _with_unit(name, str(value), unit, context if isinstance(value, str) else replace(context, decimal="point"))


def _with_unit(name: str, text: str, unit: str, context: Context) -> Input:
    given = read_input(name, text, context)
    if not unit:
        return given
    if not given.unit:
        return read_input(name, f"({text}) {unit}" if unit.strip() == "%" else f"{text} {unit}", context)
    if given.unit != read_unit(unit, context.counts):
        raise TutorError(f"The value is in {given.unit}, but its unit is given as {quote(unit)}. Give the unit once.")
    return given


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
    taken = [_readings_of(name, inputs) for name in names]
    if len(names) == 1:
        raise TutorError(f"'together' needs two inputs or more, like {names[0]}, and another.")
    same_rows(taken)
    return {**inputs, **{name: replace(inputs[name], group="together") for name in names}}


def _readings_of(name: str, inputs: Mapping[str, Input]) -> Readings:
    if name not in inputs:
        raise TutorError(f"'together' names {quote(name)}, which is not an input.{did_you_mean(name, inputs)}")
    if not (readings := inputs[name].raw.readings):
        raise TutorError(f"Only readings can be taken together, and {name} has none. Give it a list of readings.")
    return readings


def same_rows(columns: Iterable[Column | Readings]) -> None:
    """A gap in one column would pair every later reading with the wrong partner."""
    from_files = [column.lines for column in columns if column.lines]
    patterns = {tuple(line - lines[0] for line in lines) for lines in from_files}
    if len(patterns) > 1:
        gap = min(set().union(*from_files) - set.intersection(*map(set, from_files)))
        raise TutorError(
            f"The columns are used in pairs, but line {gap} lacks one of its numbers. Fill it in or remove it."
        )


def correlations_from(given: Iterable[tuple[Any, Any]]) -> Correlations:
    """Each pair is ('a', 'b') or 'a, b'."""
    correlations: Correlations = {}
    for pair, rho in given:
        names = re.split(r"\s*,\s*|\s+", pair.strip("()[] ")) if isinstance(pair, str) else pair
        if not _is_list(names) or len(names := list(names)) != 2:
            raise TutorError(f"A correlation is between two inputs, like a, b; {quote(str(pair))} is not.")
        key = (input_name(str(names[0])), input_name(str(names[1])))
        if key in correlations:
            raise TutorError(f"The correlation of {key[0]} and {key[1]} is given twice. Keep one.")
        correlations[key] = float(read_number(str(rho).replace(",", "."), "point"))
    return correlations
