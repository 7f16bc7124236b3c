"""The units in which the inputs go into the formula, so that their bare numbers give the result."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace

from tutor.errors import TutorError
from tutor.measurement.unit_parsing import read_unit
from tutor.measurement.units import Atom, Dimension, Unit
from tutor.propagation.dimensions import Units, named
from tutor.propagation.formula.evaluation import value_at
from tutor.propagation.formula.functions import FUNCTIONS
from tutor.propagation.formula.tree import Call, Node, Variable, is_linear, signed_terms
from tutor.propagation.model import Model
from tutor.teaching.calculation.figures import keyed_size

_SI = {"mass": "kg", "length": "m", "time": "s", "current": "A", "temperature": "K", "substance": "mol"}
_PLAIN_FACTOR = 2  # units in it, as in 60 min/h
_NUDGE = 0.01  # of each ±: inputs that are zero would fit any units


@dataclass(frozen=True)
class WorkingUnits:
    """result = gain × the formula in these units + shift"""

    inputs: Mapping[str, Unit]
    pieces: Mapping[Node, Unit]  # for each node of the model's tree
    natural: Unit  # what the formula then gives
    gain: float = 1.0
    shift: float = 0.0


def working_units(model: Model) -> WorkingUnits:
    """The first that works of: as typed, one unit for each kind of quantity, and SI. A plain factor is preferred."""
    typed = {name: _calculable(model, name) for name in model.inputs}
    awkward = []
    for units in filter(None, (_fitting(model, choice) for choice in _choices(model, typed))):
        if math.isclose(units.gain, 1) or len((model.unit * units.natural**-1).parts) <= _PLAIN_FACTOR:
            return units
        awkward.append(units)
    return awkward[0] if awkward else WorkingUnits(typed, model.node_units, model.unit)


def value_in(model: Model, name: str, unit: Unit) -> float:
    given = model.inputs[name]
    return given.value if unit == given.unit else model.point[name] / unit.factor


def _choices(model: Model, typed: dict[str, Unit]) -> Iterator[dict[str, Unit]]:
    kelvin = {name: read_unit("K") if unit.offset else unit for name, unit in typed.items()}
    yield from (typed, kelvin, _unified(typed, model.unit), _unified(kelvin, model.unit))
    for units in (typed, kelvin):
        yield {name: _in_si(unit) for name, unit in units.items()}


def _calculable(model: Model, name: str) -> Unit:
    """Degrees and percent stay only where a calculator takes them so. Elsewhere they become radians and fractions."""
    unit = model.inputs[name].unit
    if is_linear(model.tree, {name}) and unit.kinds & {"angle", "ratio"} & model.unit.kinds:
        return unit
    degrees = {other for other, given in model.inputs.items() if given.unit.text == "°"}
    if name in degrees and _is_only_in_trigonometry(model.tree, name, degrees):
        return unit
    ((radian, _),) = read_unit("rad").parts
    return Unit.of(
        (radian if atom.kind == "angle" else atom, power) for atom, power in unit.parts if atom.kind != "ratio"
    )


def _is_only_in_trigonometry(node: Node, name: str, degrees: set[str]) -> bool:
    """And not added there to an angle in radians."""
    if isinstance(node, Call) and FUNCTIONS[node.function].takes == "angle" and is_linear(node.argument, {name}):
        terms = [term for _, term in signed_terms(node.argument)]
        return name not in node.names or all(not term.names or term.names & degrees for term in terms)
    if isinstance(node, Variable):
        return node.name != name
    return all(_is_only_in_trigonometry(child, name, degrees) for child in node.children)


def _unified(units: Mapping[str, Unit], result: Unit) -> dict[str, Unit]:
    """Of cm and m, the one that the result is in, or else the first."""
    atoms = [atom for unit in units.values() for atom, _ in unit.parts]
    chosen: dict[Dimension, Atom] = {}
    for atom in [*(atom for atom, _ in result.parts if atom in atoms), *atoms]:
        chosen.setdefault(atom.dimension, atom)

    def swapped(atom: Atom) -> Atom:
        other = chosen[atom.dimension]
        return other if atom.dimension and not other.offset and other.factor != atom.factor else atom

    return {name: Unit.of((swapped(atom), power) for atom, power in unit.parts) for name, unit in units.items()}


def _in_si(unit: Unit) -> Unit:
    if math.isclose(unit.factor, 1) or not unit.dimension or any(base not in _SI for base, _ in unit.dimension):
        return unit
    powers = dict(unit.dimension)
    return named(Unit.of((read_unit(_SI[base]).parts[0][0], powers[base]) for base in _SI if base in powers))


def _fitting(model: Model, units: Mapping[str, Unit]) -> WorkingUnits | None:
    inputs = {name: replace(given, unit=units[name]) for name, given in model.inputs.items()}
    try:
        worked = Units(model.tree, inputs)
        pieces = dict(zip(model.tree.nodes, map(worked.of.__getitem__, worked.tree.nodes), strict=True))
        gain = worked.result.factor * model.unit_scale
        for shift in (0.0, -model.zero * model.unit_scale):
            trial = WorkingUnits(units, pieces, named(worked.result), gain, shift)
            if _gives_the_result(model, trial):
                return trial
    except TutorError:
        return None
    return None


def _gives_the_result(model: Model, units: WorkingUnits) -> bool:
    moves = {name: _NUDGE * size / index for index, (name, size) in enumerate(model.uncertainties.items(), 1)}
    keyed = {
        name: (value_in(model, name, unit) + moves.get(name, 0.0) / unit.factor) * keyed_size(unit)
        for name, unit in units.inputs.items()
    }
    result = value_at(model.formula.tree, keyed) / keyed_size(units.natural) * units.gain + units.shift
    right = model.at({name: model.point[name] + move for name, move in moves.items()})
    return math.isclose(result, right, rel_tol=1e-9, abs_tol=model.noise)
