"""Slips that give a wrong value. Each is the exercise's own model with one thing done wrongly."""

from __future__ import annotations

import contextlib
import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import lru_cache

from tutor.errors import TutorError
from tutor.grading.key import Key
from tutor.grading.typed_number import TypedNumber
from tutor.measurement.units import LENGTH
from tutor.propagation.formula.printing import formula_text, symbol
from tutor.propagation.formula.tree import Call, Node, Number, Power, Product, rewrite
from tutor.propagation.inputs.input import Input
from tutor.propagation.methods import max_error, one_at_a_time, quadrature, weakest_link
from tutor.propagation.model import Model

_CARRIED_BY = {
    "max-error": max_error,
    "min-max": max_error,
    "weakest-link": weakest_link,
    "one-at-a-time": one_at_a_time,
}


@dataclass(frozen=True)
class ValueSlip:
    id: str
    did: str  # follows "comes of"
    nudge: str
    model: Model

    def uncertainties(self, key: Key) -> list[float]:
        """What the asked methods give once the slip is made, in the inputs' uncertainties too or not."""
        kept = (
            replace(each, uncertainty=key.model.inputs[name].uncertainty) for name, each in self.model.inputs.items()
        )
        models = (self.model, self.model.with_inputs(*kept)) if self.id == "wrong-angle-mode" else (self.model,)
        found = (_CARRIED_BY.get(method, quadrature)(model).uncertainty for method in key.methods for model in models)
        return [each for each in found if each]


def _times(model: Model, factor: float) -> Model:
    return replace(model, unit_scale=model.unit_scale * factor)


def _rescaled(model: Model, factors: dict[str, float]) -> Model:
    def scaled(each: Input, factor: float) -> Input:
        return replace(each, value=each.value * factor, uncertainty=each.uncertainty * factor)

    return model.with_inputs(*(scaled(model.inputs[name], factor) for name, factor in factors.items()))


def constant_factor(model: Model) -> float:
    """The k of a formula written as k × (the rest), exact inputs included."""

    def of(node: Node) -> float:
        if node.names.isdisjoint(model.uncertainties):
            return abs(model.values[node]) or 1.0
        return math.prod(of(factor) ** power for power, factor in node.factors) if isinstance(node, Product) else 1.0

    return of(model.tree)


def angle_mode(model: Model) -> Iterator[ValueSlip]:
    """sin 30° worked out as sin 30, or an angle left in radians."""
    angles = {name: 1 / each.unit.factor for name, each in model.inputs.items() if each.unit.is_angle}
    nudge = "Check the calculator's angle mode: is it set to the unit of the angle?"
    if any(factor != 1 for factor in angles.values()):
        yield ValueSlip("wrong-angle-mode", "taking degrees for radians", nudge, _rescaled(model, angles))
    elif angles:
        degrees = dict.fromkeys(angles, math.pi / 180)
        yield ValueSlip("wrong-angle-mode", "taking radians for degrees", nudge, _rescaled(model, degrees))
    if model.unit.is_angle:
        factor = model.unit.factor if model.unit.factor != 1 else 180 / math.pi
        yield ValueSlip("wrong-angle-mode", "mixing up degrees and radians in the result", nudge, _times(model, factor))


def conversion(model: Model) -> Iterator[ValueSlip]:
    """Numbers used as typed, whatever their units."""
    name, nudge = "prefix-not-converted", "Put every input into matching units before you combine them."
    if model.offsets:
        yield ValueSlip(
            name,
            "leaving a temperature in degrees",
            "Does this formula need kelvin?",
            replace(model, offsets={}, zero=0.0),
        )
    if model.difference:
        did = "adding 273 to a change of temperature"
        yield ValueSlip(name, did, "A change of 1 °C is a change of 1 K.", replace(model, zero=-273.15))
    raw = {
        n: 1 / each.unit.factor for n, each in model.inputs.items() if each.unit.factor != 1 and not each.unit.is_angle
    }
    if raw:
        yield ValueSlip(
            name,
            "using the numbers without converting their units",
            nudge,
            replace(_rescaled(model, raw), unit_scale=1.0),
        )
    if model.unit_scale != 1 and not model.unit.is_angle:
        yield ValueSlip(name, f"leaving the result unconverted to {model.unit}", nudge, replace(model, unit_scale=1.0))
    for each, factor in list(raw.items())[:8]:
        did = f"not converting {symbol(each)} from {model.inputs[each].unit}"
        yield ValueSlip(name, did, nudge, _rescaled(model, {each: factor}))


def radius_for_diameter(model: Model) -> Iterator[ValueSlip]:
    round_thing = any(isinstance(node, Number) and node.text == "π" for node in model.tree.nodes)
    for name, each in model.inputs.items():
        if could_be_radius(each, round_thing=round_thing):
            nudge = f"Is {symbol(name)} a radius or a diameter, and which does the formula want?"
            yield ValueSlip("radius-diameter-mixed", f"doubling {symbol(name)}", nudge, _rescaled(model, {name: 2}))
            yield ValueSlip("radius-diameter-mixed", f"halving {symbol(name)}", nudge, _rescaled(model, {name: 0.5}))


def could_be_radius(each: Input, *, round_thing: bool) -> bool:
    named = each.name[0] in "rR" or each.name.lower().startswith("dia") or (round_thing and each.name[0] in "dDa")
    return named and (each.unit.dimension == LENGTH or not each.unit)


def log_base(model: Model) -> Iterator[ValueSlip]:
    other = {"ln": "log10", "log10": "ln"}

    def swap(node: Node) -> Node:
        return replace(node, function=other.get(node.function, node.function)) if isinstance(node, Call) else node

    if any(isinstance(node, Call) and node.function in other for node in model.tree.nodes):
        nudge = "On a calculator, ln is the natural logarithm and log is base ten. Which does the formula have?"
        yield ValueSlip(
            "wrong-log-base", "using the other logarithm", nudge, replace(model, tree=rewrite(model.tree, swap))
        )


def power_or_constant(model: Model) -> Iterator[ValueSlip]:
    """A power or a constant factor left out of the formula."""
    for power in [node for node in model.tree.nodes if isinstance(node, Power) and not node.exponent.names][:4]:
        if len(power.base.names) == 1:
            (name,) = power.base.names
            # Worked in the typed unit, as the student would.
            gain = model.unit_scale * model.inputs[name].unit.factor ** (model.values[power.exponent] - 1)
            wrong = replace(model, tree=_without(model.tree, power), unit_scale=gain)
            yield ValueSlip(
                "exponent-dropped", f"leaving the power off {formula_text(power)}", "Put the numbers in again.", wrong
            )
    if (factor := constant_factor(model)) != 1 and not any(
        not e.uncertainty and e.unit.factor != 1 for e in model.inputs.values()
    ):
        nudge = "Has every factor in the formula gone into your value?"
        yield ValueSlip("constant-mishandled", "leaving out the constant factor", nudge, _times(model, 1 / factor))


def _without(node: Node, power: Power) -> Node:
    return power.base if node is power else node.with_children([_without(child, power) for child in node.children])


def sign(model: Model) -> Iterator[ValueSlip]:
    yield ValueSlip(
        "wrong-sign", "a slip in the sign", "Check the order of a subtraction, and each minus.", _times(model, -1)
    )


VALUE_MISTAKES: list[Callable[[Model], Iterator[ValueSlip]]] = [
    angle_mode,
    conversion,
    radius_for_diameter,
    log_base,
    sign,
    power_or_constant,
]


@lru_cache(maxsize=256)
def _candidates(key: Key) -> list[tuple[ValueSlip, float]]:
    found = []
    for mistake in VALUE_MISTAKES:
        with contextlib.suppress(ArithmeticError):
            for slip in mistake(key.model):
                with contextlib.suppress(TutorError):
                    found.append((slip, slip.model.value))
    return [(slip, value) for slip, value in found if math.isfinite(value) and value]


def value_slips(value: TypedNumber, key: Key) -> tuple[ValueSlip, ...]:
    """The slips that give this wrong value, one for each kind."""
    model, typed = key.model, value.number
    if not value.digits or not math.isfinite(typed):
        return ()
    half = 10.0 ** min(value.places[-1], value.digits.adjusted() - 1) * value.scale / 2
    if value.figures == 1 and model.value and key.uncertainty > abs(model.value) / 20:
        half *= 10  # one figure is all that such a result has

    def fits(number: float) -> bool:
        return abs(typed - number) <= half + 0.002 * abs(number) and abs(number - model.value) > half

    found: dict[str, ValueSlip] = {}
    for slip, number in _candidates(key):
        if fits(number):
            found.setdefault(slip.id, slip)
    if value.scale != 1 and abs(float(value.digits) - model.value) <= half / value.scale + 0.002 * abs(model.value):
        did = f"changing the unit without converting the number, which is right in {model.unit}"
        found["prefix-not-converted"] = ValueSlip("prefix-not-converted", did, "", _times(model, value.scale))
    if model.value and 0 < typed / model.value < math.inf and "prefix-not-converted" not in found:
        power = round(math.log10(typed / model.value))
        if 0 < abs(power) < 300 and fits(model.value * 10.0**power):
            nudge = "The digits are right: check the decimal point, each power of ten and each prefix."
            found = {
                "power-of-ten": ValueSlip(
                    "power-of-ten", "a slip in the power of ten", nudge, _times(model, 10.0**power)
                ),
                **found,
            }
    return tuple(found.values())
