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
_STILL = 1e-9  # a result that moves by less has moved by rounding alone
_IN_STEP = 1e-6  # how near 1 K a result must rise, when its inputs do, to be a temperature on their scale


@dataclass(frozen=True)
class Temperatures:
    offsets: dict[str, float]  # what to add to each input, in kelvin
    difference: bool  # whether the result is a change
    notes: tuple[str, ...] = ()
    needs_kelvin: bool = False  # whether the result would be wrong in degrees

    def is_change_in(self, unit: Unit) -> bool:
        return unit.dimension == TEMPERATURE and (self.difference or unit.text.startswith("Δ"))


def _is_level(given: Input) -> bool:
    """Whether it is a temperature, and not a change of one."""
    is_change = _CHANGE.search(given.name) or given.unit.text.startswith("Δ")
    return given.unit.dimension == TEMPERATURE and not is_change


def _is_per_degree(given: Input) -> bool:
    return not given.unit.offset and any(atom.offset for atom, _ in given.unit.parts)


def temperatures(tree: Node, inputs: Mapping[str, Input], result: str, unit: Unit) -> Temperatures:
    """Decided by moving every temperature up together and watching what the result does."""
    levels = list(filter(_is_level, inputs.values()))
    if not levels:
        return _without_levels(inputs, result, unit)
    offsets = {given.name: given.unit.offset for given in levels if given.unit.offset}
    value, rise = _when_a_kelvin_warmer(tree, inputs, levels)
    return _by_response(value, rise, offsets, unit) or _on_a_scale(offsets, inputs)


def _when_a_kelvin_warmer(tree: Node, inputs: Mapping[str, Input], levels: list[Input]) -> tuple[float, float]:
    """The result, and how far it rises."""
    point = {name: given.si_value for name, given in inputs.items()}
    point |= {given.name: given.si_value + given.unit.offset for given in levels}
    value = rise = 1.0
    with contextlib.suppress(UndefinedError):
        value = value_at(tree, point)
        rise = value_at(tree, point | {given.name: point[given.name] + 1 for given in levels}) - value
    return value, rise


def _by_response(value: float, rise: float, offsets: dict[str, float], unit: Unit) -> Temperatures | None:
    """None if it matters where the scale has its zero."""
    is_temperature = unit.dimension == TEMPERATURE
    if abs(rise) <= _STILL * abs(value) + (_STILL if is_temperature else 0):
        return Temperatures(offsets, is_temperature)
    if not offsets or (is_temperature and abs(rise - 1) < _IN_STEP):
        return Temperatures(offsets, False)
    return None


def _on_a_scale(offsets: dict[str, float], inputs: Mapping[str, Input]) -> Temperatures:
    names = listed(map(symbol, offsets))
    if any(map(_is_per_degree, inputs.values())):
        note = f"{names} is used as typed and not in kelvin, since another input is per degree."
        return Temperatures({}, True, (note,))
    note = f"The formula takes {names} in kelvin. For a change of temperature, write its unit as Δ°C."
    return Temperatures(offsets, False, (note,), needs_kelvin=True)


def _without_levels(inputs: Mapping[str, Input], result: str, unit: Unit) -> Temperatures:
    """A temperature out with none in: Q/(m·c) is a change, and PV/(nR) is not."""
    if unit.dimension != TEMPERATURE:
        return Temperatures({}, False)
    difference = bool(_CHANGE.search(result)) or any(map(_implies_change, inputs.values()))
    taken = "a change of temperature" if difference else "a temperature, not a change"
    return Temperatures({}, difference, (f"The result is taken as {taken}.",) if unit.offset else ())


def _implies_change(given: Input) -> bool:
    powers = dict(given.unit.dimension)
    is_heat_capacity = powers.get("temperature") == -1 and "substance" not in powers
    return is_heat_capacity or _is_per_degree(given) or given.unit.dimension == TEMPERATURE
