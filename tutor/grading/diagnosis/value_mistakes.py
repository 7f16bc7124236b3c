"""The mistakes in a value, commonest first. Each is the question's own model with one thing done wrongly."""

from __future__ import annotations

import math
from dataclasses import replace
from functools import partial

from tutor.grading.diagnosis.procedure import Procedure, Slip, Slips, mistake, mistakes_in
from tutor.grading.diagnosis.sites import MOST, constant_factor, could_be_radius, has_pi, needs_converting
from tutor.grading.typed_number import TypedNumber
from tutor.propagation.formula.tree import Call, Node, Power, rewrite
from tutor.propagation.inputs.input import Input
from tutor.propagation.model import Model

_LARGEST_POWER = 300
_MOST_POWERS = 4  # powers in one formula to try leaving off
_MATCH_UNITS = "Put every input into matching units before you combine them."


def _times(model: Model, factor: float) -> Model:
    return replace(model, unit_scale=model.unit_scale * factor)


def _rescaled(model: Model, factors: dict[str, float]) -> Model:
    def scaled(given: Input, factor: float) -> Input:
        return replace(given, value=given.value * factor, uncertainty=given.uncertainty * factor)

    return model.with_inputs(*(scaled(model.inputs[name], factor) for name, factor in factors.items()))


@mistake("power-of-ten", "Slipped a power of ten")
def power_of_ten(procedure: Procedure) -> Slips:
    """The right digits, with the point in the wrong place."""
    model = procedure.model

    def shifted(typed: TypedNumber) -> Model | None:
        if not (model.value and 0 < typed.number / model.value < math.inf):
            return None
        power = round(math.log10(typed.number / model.value))
        return _times(model, 10.0**power) if 0 < abs(power) < _LARGEST_POWER else None

    nudge = "The digits are right: check the decimal point, each power of ten and each prefix."
    yield Slip("a slip in the power of ten", nudge, model_for=shifted, gives_way_to="prefix-not-converted")


@mistake("wrong-angle-mode")
def angle_mode(procedure: Procedure) -> Slips:
    """sin 30° worked out as sin 30, or an angle left in radians."""
    model = procedure.model
    angles = {name: 1 / given.unit.factor for name, given in model.inputs.items() if given.unit.is_angle}
    slip = partial(
        Slip, nudge="Check the calculator's angle mode: is it set to the unit of the angle?", values_only=True
    )
    if set(angles.values()) - {1}:
        yield slip("taking degrees for radians", model=_rescaled(model, angles))
    elif angles:
        yield slip("taking radians for degrees", model=_rescaled(model, dict.fromkeys(angles, math.pi / 180)))
    if model.unit.is_angle:
        factor = model.unit.factor if model.unit.factor != 1 else 180 / math.pi
        yield slip("mixing up degrees and radians in the result", model=_times(model, factor))


@mistake("prefix-not-converted")
def unit_relabelled(procedure: Procedure) -> Slips:
    """8.68 km/h for 8.68 m/s."""
    model = procedure.model

    def relabelled(typed: TypedNumber) -> Model | None:
        if typed.scale == 1:
            return None
        return replace(_times(model, typed.scale), zero=model.zero - typed.shift / (model.unit_scale * typed.scale))

    yield Slip(
        f"changing the unit without converting the number, which is right in {model.unit}", "", model_for=relabelled
    )


@mistake("prefix-not-converted")
def kelvin(procedure: Procedure) -> Slips:
    """273.15 left off a temperature, or added to a change of one."""
    model = procedure.model
    if model.offsets:
        in_degrees = replace(model, offsets={}, zero=0.0)
        yield Slip("leaving a temperature in degrees", "Does this formula need kelvin?", model=in_degrees)
    if model.difference:
        nudge = "A change of 1 °C is a change of 1 K."
        yield Slip("adding 273 to a change of temperature", nudge, model=replace(model, zero=-273.15))


@mistake("prefix-not-converted")
def conversion(procedure: Procedure) -> Slips:
    """Numbers used as typed, whatever their units."""
    model = procedure.model
    raw = {name: 1 / given.unit.factor for name, given in model.inputs.items() if needs_converting(given.unit)}
    if raw:
        as_typed = replace(_rescaled(model, raw), unit_scale=1.0)
        yield Slip("using the numbers without converting their units", _MATCH_UNITS, model=as_typed)
    if model.unit_scale != 1 and not model.unit.is_angle:
        yield Slip(
            f"leaving the result unconverted to {model.unit}", _MATCH_UNITS, model=replace(model, unit_scale=1.0)
        )
    for name in list(raw)[:MOST]:
        did = f"not converting {{x}} from {model.inputs[name].unit}"
        yield Slip(did, _MATCH_UNITS, name, model=_rescaled(model, {name: raw[name]}))


@mistake("radius-diameter-mixed")
def radius_for_diameter(procedure: Procedure) -> Slips:
    model, nudge = procedure.model, "Is {x} a radius or a diameter, and which does the formula want?"
    for name, given in model.inputs.items():
        if could_be_radius(given, round_thing=has_pi(model)):
            yield Slip("doubling {x}", nudge, name, model=_rescaled(model, {name: 2}))
            yield Slip("halving {x}", nudge, name, model=_rescaled(model, {name: 0.5}))


@mistake("wrong-log-base")
def log_base(procedure: Procedure) -> Slips:
    model, other = procedure.model, {"ln": "log10", "log10": "ln"}

    def swap(node: Node) -> Node:
        return replace(node, function=other.get(node.function, node.function)) if isinstance(node, Call) else node

    if any(isinstance(node, Call) and node.function in other for node in model.tree.nodes):
        nudge = "On a calculator, ln is the natural logarithm and log is base ten. Which does the formula have?"
        yield Slip("using the other logarithm", nudge, model=replace(model, tree=rewrite(model.tree, swap)))


@mistake("wrong-sign", "Slipped a sign")
def sign(procedure: Procedure) -> Slips:
    nudge = "Check the order of a subtraction, and each minus."
    yield Slip("a slip in the sign", nudge, model=_times(procedure.model, -1))


@mistake("exponent-dropped")
def power_left_off(procedure: Procedure) -> Slips:
    model = procedure.model
    exact = [node for node in model.tree.nodes if isinstance(node, Power) and not node.exponent.names]
    for power in exact[:_MOST_POWERS]:
        if len(power.base.names) == 1:
            (name,) = power.base.names
            # Worked in the typed unit, as the student would.
            scale = model.inputs[name].unit.factor ** (model.values[power.exponent] - 1)
            wrong = replace(_times(model, scale), tree=_without(model.tree, power))
            yield Slip("leaving the power off {node}", "Put the numbers in again.", node=power, model=wrong)


def _without(node: Node, power: Power) -> Node:
    return power.base if node is power else node.with_children([_without(child, power) for child in node.children])


@mistake("constant-mishandled")
def constant_left_out(procedure: Procedure) -> Slips:
    model, factor = procedure.model, constant_factor(procedure.model)
    # An exact input in mm is a factor that depends on the unit it is worked in.
    if factor != 1 and all(given.uncertainty or given.unit.factor == 1 for given in model.inputs.values()):
        nudge = "Has every factor in the formula gone into your value?"
        yield Slip("leaving out the constant factor", nudge, model=_times(model, 1 / factor))


VALUE_MISTAKES = mistakes_in(globals())
