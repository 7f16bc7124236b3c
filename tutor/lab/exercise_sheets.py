"""Turning a sheet into an exercise, and a question into a sheet."""

from __future__ import annotations

import re
from dataclasses import replace
from typing import Any

from tutor.lab.per_input import entries_text
from tutor.lab.sheet import InputRow, Sheet, names_in
from tutor.measurement.formatting import show_decimal, show_pair
from tutor.measurement.rounding import decimal_of
from tutor.measurement.units import NO_UNIT, Unit
from tutor.problems.exercise import Question
from tutor.problems.loading.set_loader import set_from_data
from tutor.problems.loading.yaml_text import dump_yaml
from tutor.propagation.fitting.building import standalone_keys
from tutor.propagation.formula.printing import formula_text, symbol
from tutor.propagation.inputs.building import input_from, with_keys
from tutor.propagation.inputs.input import Input
from tutor.propagation.model import Model

_LONGEST_ID = 60  # within what a set allows
_VALUE_FIGURES, _UNCERTAINTY_FIGURES = 9, 5  # of a derived input: enough to give the exercise's own result


def as_exercise(sheet: Sheet, name: str) -> str:
    """A problem set with this one exercise, which is known to load."""
    model = sheet.model()
    result, plotted = model.formula.result, model.fitted.uses - model.inputs.keys() if model.fitted else set()
    specs = {key: spec for key, spec in sheet.input_specs().items() if key not in plotted}
    exercise = {
        "id": re.sub(r"[^\w-]+", "-", name).strip("-")[:_LONGEST_ID] or "lab",
        "prompt": f"Find {symbol(result)} and its uncertainty, where {{formula}}.",
        "formula": sheet.formula,
        "inputs": {key: _written_out(key, spec, sheet) for key, spec in specs.items()},
        "unit": sheet.unit,
        "method": sheet.method,
        "correlations": dict(sheet.correlation_pairs()),
        "together": names_in(sheet.together),
        "fit": model.fitted and standalone_keys(model.fitted),
    }
    data = {
        "format": "1",
        "title": name,
        "coverage": sheet.coverage,
        "rounding": sheet.rounding,
        "readings": sheet.readings,
        **({"instrument": sheet.instrument} if sheet.instrument else {}),
        "decimal": sheet.decimal or "point",
        "exercises": [{key: value for key, value in exercise.items() if value}],
    }
    # Loading writes any columns of data into `data`, so the set stands alone.
    set_from_data({name: data}, name, sheet.folder)
    return dump_yaml(data | {"format": 1})


def _written_out(name: str, spec: dict[str, Any], sheet: Sheet) -> str | dict[str, Any]:
    given = input_from(name, spec, sheet.context, sheet.folder)
    if given.makeup:
        return with_keys(given.text, **given.makeup.evidence.settings)
    more: dict[str, Any] = {key: spec[key] for key in ("distribution", "dof") if key in spec}
    return with_keys(given.text, **more) if more else given.text


def sheet_of(question: Question, method: str) -> Sheet:
    """A question laid out on a sheet, to experiment with."""
    model, policy = question.model, question.policy
    rules = [given.raw.readings.rule for given in model.inputs.values() if given.raw.readings]
    together = [name for name, given in model.inputs.items() if given.group and given.raw.readings]
    return Sheet(
        formula=f"{model.formula.result} = {formula_text(model.written)}",
        rows=tuple(_row(name, given) for name, given in model.inputs.items()),
        unit="" if model.percent_only else _uncounted(model.unit),
        coverage=policy.coverage,
        method=method,
        rounding=policy.rounding.name,
        readings=next(iter(rules), policy.readings),
        correlations=_stated_correlations(model, set(together)),
        together=", ".join(together) if len(together) > 1 else "",
        instrument=policy.instrument if any(given.makeup for given in model.inputs.values()) else "",
        resolution=_setting("resolution", model),
        tolerance=_setting("tolerance", model),
        k=_setting("k", model),
    )


def _setting(key: str, model: Model) -> str:
    settings = {name: given.makeup.evidence.settings for name, given in model.inputs.items() if given.makeup}
    return entries_text({name: keys[key] for name, keys in settings.items() if key in keys})


def _row(name: str, given: Input) -> InputRow:
    if given.makeup:
        evidence = given.makeup.evidence
        value = given.text if evidence.results else _without_unit(given.raw)
        shape, dof = (evidence.settings.get(key, "") for key in ("distribution", "dof"))
        return InputRow(name, value, _uncounted(given.unit), shape, dof)
    dof = f"{given.dof:g}" if given.dof and (given.distribution == "t" or not given.readings) else ""
    return InputRow(name, _without_unit(given), _uncounted(given.unit), given.distribution, dof)


def _without_unit(given: Input) -> str:
    if given.readings:
        return f"[{', '.join(map(show_decimal, given.readings.digits))}]"
    if given.percent_only:
        return given.text
    if given.typed and not given.typed.uncertainty_unit:
        return str(replace(given.typed, units=NO_UNIT))
    return show_pair(decimal_of(given.value, _VALUE_FIGURES), decimal_of(given.uncertainty, _UNCERTAINTY_FIGURES))


def _uncounted(unit: Unit) -> str:
    """The lab knows no set's own counted things."""
    return Unit.of((atom, power) for atom, power in unit.parts if atom.kind != "count").text


def _stated_correlations(model: Model, together: set[str]) -> str:
    """Those that readings taken together do not imply."""
    return "; ".join(f"{a}, {b} = {rho:.6g}" for (a, b), rho in model.correlations.items() if not {a, b} <= together)
