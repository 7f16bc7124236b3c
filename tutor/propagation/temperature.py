"""Whether a number in °C is a temperature or a change of temperature. Only the first gains 273.15."""

from __future__ import annotations

import contextlib
import re
from collections.abc import Mapping
from dataclasses import dataclass

from tutor.errors import listed
from tutor.measurement.units import TEMPERATURE, Unit
from tutor.propagation.formula.evaluation import UndefinedError, value_at
from tutor.propagation.formula.printing import symbol
from tutor.propagation.formula.tree import Node
from tutor.propagation.inputs.input import Input

_CHANGE = re.compile(r"^[dDδ]_?(?:[Ttθ]|theta|[Tt]emp)(?![a-z])|Δ|(?i:delta|rise|diff|change|drop|increase)")


@dataclass(frozen=True)
class Temperatures:
    offsets: dict[str, float]  # what to add to each input, in kelvin
    difference: bool  # whether the result is a change
    notes: tuple[str, ...] = ()
    needs_kelvin: bool = False  # whether the result would be wrong in degrees


def _is_change(each: Input) -> bool:
    return bool(_CHANGE.search(each.name)) or each.unit.text.startswith("Δ")


def _is_per_degree(unit: Unit) -> bool:
    return not unit.offset and any(atom.offset for atom, _ in unit.parts)


def temperatures(tree: Node, inputs: Mapping[str, Input], result: str, unit: Unit) -> Temperatures:
    """Decided by moving every temperature up together and watching what the result does."""
    levels = [each for each in inputs.values() if each.unit.dimension == TEMPERATURE and not _is_change(each)]
    offsets = {each.name: each.unit.offset for each in levels if each.unit.offset}
    is_temperature = unit.dimension == TEMPERATURE
    per_degree = any(_is_per_degree(each.unit) for each in inputs.values())
    if not levels:
        return _without_levels(inputs, result, unit, per_degree) if is_temperature else Temperatures({}, False)
    point = {name: each.value * each.unit.factor + offsets.get(name, 0.0) for name, each in inputs.items()}
    rise = size = 1.0
    with contextlib.suppress(UndefinedError):
        size = value_at(tree, point)
        rise = value_at(tree, point | {each.name: point[each.name] + 1 for each in levels}) - size
    if abs(rise) <= 1e-9 * abs(size) + (1e-9 if is_temperature else 0):
        return Temperatures(offsets, is_temperature)
    if not offsets or (is_temperature and abs(rise - 1) < 1e-6):
        return Temperatures(offsets, False)
    names = listed(map(symbol, offsets))
    if per_degree:
        note = f"{names} is used as typed and not in kelvin, since another input is per degree."
        return Temperatures({}, True, (note,))
    note = f"The formula takes {names} in kelvin. For a change of temperature, write its unit as Δ°C."
    return Temperatures(offsets, False, (note,), needs_kelvin=True)


def _without_levels(inputs: Mapping[str, Input], result: str, unit: Unit, per_degree: bool) -> Temperatures:
    """A temperature out with none in: Q/(m·c) is a change, and PV/(nR) is not."""
    powers = [dict(each.unit.dimension) for each in inputs.values()]
    heat_capacity = any(p.get("temperature") == -1 and "substance" not in p for p in powers)
    changes = any(each.unit.dimension == TEMPERATURE for each in inputs.values())
    difference = bool(_CHANGE.search(result)) or per_degree or heat_capacity or changes
    taken = "a change of temperature" if difference else "a temperature, not a change"
    return Temperatures({}, difference, (f"The result is taken as {taken}.",) if unit.offset else ())
