"""The mistakes in a value, commonest first. Each is the question's own model with one thing done wrongly."""

from __future__ import annotations

import math
from collections.abc import Sequence
from functools import partial
from itertools import product

from tutor.frozen import replace
from tutor.grading.diagnosis.formula_edits import edits
from tutor.grading.diagnosis.procedure import (
    CLASSIC,
    POINTED,
    Procedure,
    Slip,
    Slips,
    mistakes_in,
    value_mistake,
)
from tutor.grading.diagnosis.sites import (
    ICE_POINT,
    MOST,
    as_typed,
    as_written,
    constant_factor,
    has_pi,
    mixes_units,
    needs_converting,
    radii,
    rescaled,
    times,
)
from tutor.grading.key import Key
from tutor.grading.typed_number import TypedNumber
from tutor.measurement.units import TEMPERATURE, Unit
from tutor.propagation.formula.tree import Call, Node, Power, Sum, number, rewrite
from tutor.propagation.model import Model

_ALL_EDITS = 0.3  # the weight that the wrong formulas share
_FEWEST_EDITS = 15  # a short formula has few, but each is no likelier for that
_LARGEST_POWER = 300
_SAME_DEGREE = "A change of 1 °C is a change of 1 K."
_TWO_PI = (math.tau, 1 / math.tau)
_PER_TIME = (("time", -1.0),)
_MOST_POWERS = 4  # powers in one formula to try leaving off
_MATCH_UNITS = "Put every input into matching units before you combine them."
_NO_HUNDRED = ("relative-as-absolute",)  # a missing × 100 is no matter of units to a student


@value_mistake("power-of-ten", "Slipped a power of ten")
def power_of_ten(procedure: Procedure) -> Slips:
    """The right digits, with the point in the wrong place."""
    model = procedure.model

    def shifted(typed: TypedNumber) -> Model | None:
        if not (model.value and 0 < typed.number / model.value < math.inf):
            return None
        power = round(math.log10(typed.number / model.value))
        return times(model, 10.0**power) if 0 < abs(power) < _LARGEST_POWER else None

    did, nudge = "a slip in the power of ten", "Check the decimal point, and count the zeros."
    says_more = ("prefix-not-converted", *_NO_HUNDRED)
    yield Slip(did, nudge, model_for=shifted, weight=CLASSIC, value_alone=True, gives_way_to=says_more)


@value_mistake("relative-as-absolute", needs_formula=True)
def fraction_for_percentage(procedure: Procedure) -> Slips:
    """0.016% for 1.6%."""
    model = procedure.model
    if model.unit.is_percent and not any(given.unit.is_percent for given in model.inputs.values()):
        did, nudge = "writing a fraction as if it were a percentage", "Multiply a fraction by 100 to get a percentage."
        yield Slip(did, nudge, model=times(model, 0.01), weight=POINTED)


@value_mistake("wrong-angle-mode", needs_formula=True)
def angle_mode(procedure: Procedure) -> Slips:
    """sin 30° worked out as sin 30, or an angle left in radians."""
    model = procedure.model
    angles = {name: 1 / given.unit.factor for name, given in model.inputs.items() if given.unit.is_angle}
    slip = partial(
        Slip,
        nudge="Check the calculator's angle mode: is it set to the unit of the angle?",
        values_only=True,
        common=True,
    )
    if set(angles.values()) - {1}:
        yield slip("taking degrees for radians", model=rescaled(model, angles))
    elif angles:
        yield slip("taking radians for degrees", model=rescaled(model, dict.fromkeys(angles, math.pi / 180)))
    if model.unit.is_angle:
        factor = model.unit.factor if model.unit.factor != 1 else 180 / math.pi
        yield slip("mixing up degrees and radians in the result", model=times(model, factor))


@value_mistake("prefix-not-converted")
def unit_relabelled(procedure: Procedure) -> Slips:
    """8.68 km/h for 8.68 m/s, or 40 K for 40 °C."""
    model = procedure.model

    def relabelled(typed: TypedNumber) -> Model | None:
        if (typed.scale == 1 and not typed.shift) or not model.unit:
            return None
        return replace(times(model, typed.scale), zero=model.zero - typed.shift / (model.unit_scale * typed.scale))

    yield Slip(
        "changing the unit without converting the number",
        "",
        model_for=relabelled,
        weight=CLASSIC,
        gives_way_to=("two-pi-mixed",),
    )


@value_mistake("prefix-not-converted")
def kelvin(procedure: Procedure) -> Slips:
    """273.15 left off a temperature, or added to a change of one."""
    model = procedure.model
    if model.offsets:
        in_degrees = replace(model, tree=as_written(model), offsets={}, zero=0.0)
        yield Slip(
            "leaving a temperature in degrees",
            "Does this formula need kelvin?",
            model=in_degrees,
            weight=POINTED,
            common=True,
        )
    if model.offsets and model.zero:
        yield Slip("leaving the result in kelvin", "Which scale does your unit name?", model=replace(model, zero=0.0))
    if model.difference:
        yield Slip("adding 273 to a change of temperature", _SAME_DEGREE, model=replace(model, zero=-ICE_POINT))


@value_mistake("rounding-slip")
def ice_point_rounded(procedure: Procedure) -> Slips:
    """273 for 273.15, where the temperatures are precise enough for that to show."""
    model = procedure.model

    def rounded(typed: TypedNumber) -> Model | None:
        offsets = {name: float(round(offset)) for name, offset in model.offsets.items()}
        return replace(model, offsets=offsets, zero=model.zero if typed.shift else float(round(model.zero)))

    if ICE_POINT in model.offsets.values():
        yield Slip("adding 273 in place of 273.15", "Here the 0.15 K shows.", model_for=rounded, weight=POINTED)


@value_mistake("kelvin-not-wanted", "Converted to kelvin where Celsius is wanted", needs_formula=True)
def kelvin_not_wanted(procedure: Procedure) -> Slips:
    """273.15 added to a temperature that a coefficient per degree multiplies, or to a change of one."""
    model = procedure.model
    converted = [
        replace(given, value=given.value + given.unit.offset / given.unit.factor)
        for name, given in model.inputs.items()
        if given.unit.offset and not model.offsets.get(name)
    ]
    if converted:
        nudge = "This formula takes {x} as it is given: it does not count from absolute zero."
        wrong = model.with_inputs(*converted)
        yield Slip("converting {x} to kelvin", nudge, converted[0].name, model=wrong, weight=POINTED, common=True)


@value_mistake("kelvin-not-wanted", needs_formula=True)
def kelvin_in_a_part(procedure: Procedure) -> Slips:
    """273.15 added to a difference of temperatures, or kept where only a part of the formula wants Celsius."""
    model = procedure.model
    if model.offsets and model.unconverted:
        nudge = "Only a part of this formula wants kelvin. Which part counts from 0 °C?"
        yield Slip("using kelvin throughout", nudge, model=replace(model, tree=model.unconverted), weight=POINTED)
    for node in model.tree.nodes[:-1]:
        if isinstance(node, Sum) and node.names <= model.offsets.keys() and not sum(sign for sign, _ in node.terms):
            warmed = _replaced(model.tree, node, Sum((*node.terms, (1, number(ICE_POINT)))))
            yield Slip("adding 273 to {node}", _SAME_DEGREE, node=node, model=replace(model, tree=warmed))


@value_mistake("two-pi-mixed", "Mixed up f and ω")
def two_pi_mixed(procedure: Procedure) -> Slips:
    """A frequency taken for an angular one or the reverse: going in, coming out, or both."""
    model = procedure.model
    nudge = "A frequency counts turns, and an angular frequency counts radians. Which is which here?"
    did = "losing or gaining the 2π between turns and radians, in "
    if not procedure.key.policy.knows("radians"):
        did, nudge = "losing or gaining a factor of 2π, in ", "Does the formula have a 2π in it?"
    slip = partial(Slip, nudge=nudge, weight=CLASSIC)
    comes_out = _is_rate_of_turning(model.unit, model)
    for factor in _TWO_PI if comes_out else ():
        yield slip(did + "the result", model=times(model, factor), common=True)
    going_in = [name for name, given in model.inputs.items() if _is_rate_of_turning(given.unit, model)]
    for name, factor in product(going_in[:MOST], _TWO_PI):
        wrong = rescaled(model, {name: factor})
        yield slip(did + "{x}", about=name, model=wrong)
        if comes_out:
            yield slip(did + "both {x} and the result", about=name, model=times(wrong, 1 / factor))


@value_mistake("prefix-not-converted")
def turns_as_typed(procedure: Procedure) -> Slips:
    """1200 rpm put in as 1200 rad/s, which misses both the minute and the 2π."""
    model = procedure.model
    nudge = "The formula wants radians a second: convert both the turns and the time."
    for name, given in model.inputs.items() if model.unconverted else ():
        if "turn" in given.unit.kinds and given.unit.factor != 1:
            wrong = rescaled(model, {name: 1 / (given.unit.factor * math.tau)})
            yield Slip(f"using {{x}} in {given.unit} as it stands", nudge, name, model=wrong, weight=POINTED)


def _is_rate_of_turning(unit: Unit, model: Model) -> bool:
    """A decay constant is also per second, so something must say that this turns."""
    turns = has_pi(model) or "hertz" in unit.name or not unit.kinds.isdisjoint({"turn", "angle"})
    return unit.dimension == _PER_TIME and turns


@value_mistake("prefix-not-converted")
def conversion(procedure: Procedure) -> Slips:
    """Numbers used as typed, whatever their units."""
    model = procedure.model
    raw = {name: 1 / given.unit.factor for name, given in model.inputs.items() if needs_converting(given.unit)}
    if not mixes_units(procedure.key):
        return
    slip = partial(Slip, gives_way_to=_NO_HUNDRED)
    wanted = f"What unit does your arithmetic give? The answer is wanted in {model.unit}."
    if raw:
        # Where the inputs already match, it is only the result that needs converting.
        nudge = wanted if model.unit and _units_match(model) else _MATCH_UNITS
        yield slip("using the numbers without converting their units", nudge, model=as_typed(model), common=True)
    if model.unit_scale != 1 and not model.unit.is_angle:
        nudge = wanted if model.unit else _MATCH_UNITS
        yield slip(f"leaving the result unconverted to {model.unit}", nudge, model=replace(model, unit_scale=1.0))
    for name in list(raw)[:MOST]:
        did = f"not converting {{x}} from {model.inputs[name].unit}"
        yield slip(did, _MATCH_UNITS, name, model=rescaled(model, {name: raw[name]}))


def _units_match(model: Model) -> bool:
    """Whether the numbers as typed give the right result, in some unit, with no two units for one thing."""
    sizes = {(given.unit.dimension, given.unit.factor) for given in model.inputs.values()}
    in_si = as_typed(model).value * model.node_units[model.tree].factor
    return len(sizes) == len(dict(sizes)) and math.isclose(in_si, model.values[model.tree])


@value_mistake("radius-diameter-mixed", needs_formula=True)
def radius_for_diameter(procedure: Procedure) -> Slips:
    model, nudge = procedure.model, "Is {x} a radius or a diameter, and which does the formula want?"
    for name in radii(procedure):
        for word, factor in (("doubling", 2), ("halving", 0.5)):
            did = f"{word} {{x}}, as when radius and diameter are mixed"
            yield Slip(did, nudge, name, model=rescaled(model, {name: factor}), values_only=True)


@value_mistake("wrong-log-base")
def log_base(procedure: Procedure) -> Slips:
    model, other = procedure.model, {"ln": "log10", "log10": "ln"}

    def swap(node: Node) -> Node:
        return replace(node, function=other.get(node.function, node.function)) if isinstance(node, Call) else node

    if any(isinstance(node, Call) and node.function in other for node in model.tree.nodes):
        nudge = "On a calculator, ln is the natural logarithm and log is base ten. Which does the formula have?"
        yield Slip(
            "using the other logarithm", nudge, model=replace(model, tree=rewrite(model.tree, swap)), weight=CLASSIC
        )


@value_mistake("wrong-sign", "Slipped a sign")
def sign(procedure: Procedure) -> Slips:
    nudge = "Check the order of a subtraction, and each minus."
    yield Slip("a slip in the sign", nudge, model=times(procedure.model, -1))


@value_mistake("exponent-dropped")
def power_left_off(procedure: Procedure) -> Slips:
    model = procedure.model
    exact = [node for node in model.tree.nodes if isinstance(node, Power) and not node.exponent.names]
    for power in exact[:_MOST_POWERS]:
        if len(power.base.names) == 1:
            (name,) = power.base.names
            # Worked in the typed unit, as the student would.
            scale = model.inputs[name].unit.factor ** (model.values[power.exponent] - 1)
            wrong = replace(times(model, scale), tree=_replaced(model.tree, power, power.base))
            yield Slip(
                "leaving the power off {node}", "Put the numbers in again.", node=power, model=wrong, value_alone=True
            )


def _replaced(node: Node, old: Node, new: Node) -> Node:
    return new if node is old else node.with_children([_replaced(child, old, new) for child in node.children])


@value_mistake("constant-mishandled")
def constant_left_out(procedure: Procedure) -> Slips:
    model, factor = procedure.model, constant_factor(procedure.model)
    # An exact input in mm is a factor that depends on the unit it is worked in.
    if factor != 1 and all(given.uncertainty or given.unit.factor == 1 for given in model.inputs.values()):
        nudge = "Has every factor in the formula gone into your value?"
        yield Slip(
            "leaving out the constant factor",
            nudge,
            model=times(model, 1 / factor),
            value_alone=True,
            gives_way_to=("two-pi-mixed",),
        )


@value_mistake("other-method", needs_formula=True)
def midpoint(procedure: Procedure) -> Slips:
    """Halfway between the highest and lowest results, where min-max is not asked for."""
    extremes = procedure.key.propagated.comparison["min-max"]
    if extremes.low is not None and extremes.high is not None:
        did = "taking the middle of the highest and lowest possible results"
        nudge = "For the value, put the measured values themselves into the formula."
        middle, half = (extremes.high + extremes.low) / 2, (extremes.high - extremes.low) / 2
        yield Slip(did, nudge, value=middle, beside=(half,), weight=CLASSIC)


VALUE_MISTAKES = mistakes_in(globals())


def miscopied(model: Model, trees: Sequence[Node], weight: float) -> Slips:
    """A slip for each of these formulas, which share the weight."""
    nudge = "Check that formula piece by piece."
    for tree in trees:
        inputs = {name: given for name, given in model.inputs.items() if name in tree.names}
        linked = {pair: rho for pair, rho in model.correlations.items() if tree.names.issuperset(pair)}
        wrong = replace(model, tree=tree, inputs=inputs, correlations=linked)
        yield Slip(
            "using the formula {node}", nudge, node=tree, model=wrong, weight=weight / max(len(trees), _FEWEST_EDITS)
        )


def wrong_formulas(key: Key) -> Slips:
    """Each formula one edit away. Its units need not fit, so it matters whether it was worked in SI or as typed."""
    model = key.model
    if model.offsets and not model.needs_kelvin and (model.difference or model.unit.dimension != TEMPERATURE):
        model = replace(model, offsets={})  # nobody converts the two ends of a difference
    names: dict[object, list[str]] = {}
    for name, given in model.inputs.items():
        names.setdefault((given.unit.dimension, given.unit.is_angle), []).append(name)
    alike = tuple(map(tuple, names.values()))
    either = any(needs_converting(given.unit) for given in model.inputs.values()) and not mixes_units(key)
    for worked in [as_typed(model), model] if either else [model]:
        yield from miscopied(worked, edits(worked.tree, alike), _ALL_EDITS)
