"""The sites in a formula where a slip can happen, and putting a wrong slope there."""

from __future__ import annotations

import math
import re
from collections.abc import Callable, Mapping
from functools import lru_cache

from tutor.frozen import replace
from tutor.grading.diagnosis.procedure import Procedure
from tutor.grading.key import Key
from tutor.measurement.units import LENGTH, Unit
from tutor.propagation.formula.evaluation import SlopeRule, UndefinedError, Values
from tutor.propagation.formula.tree import Call, Node, Number, Power, Product, rewrite
from tutor.propagation.inputs.input import Input
from tutor.propagation.inputs.readings import Readings
from tutor.propagation.model import Model

ICE_POINT = 273.15
MOST = 8  # sites in one formula to try a slip at
_ROUND = re.compile(r"radi(?:us|i)|dia(?:m|$)", re.IGNORECASE)
_R_OR_D = re.compile(r"[rRdD](?:_\w+|\d*|[io])")


def uncertain_in(procedure: Procedure, node: Node) -> list[str]:
    return [name for name in node.counts if name in procedure.uncertainties]


def sites(procedure: Procedure, test: Callable[[Node], bool]) -> list[Node]:
    return [
        node for node in procedure.model.tree.nodes if test(node) and not node.names.isdisjoint(procedure.uncertainties)
    ][:MOST]


def rule_at(nodes: list[Node], slope: Callable[[Node, int, Values, float], float]) -> SlopeRule:
    return lambda node, index, values, right: slope(node, index, values, right) if node in nodes else right


def same_fraction(node: Node, index: int, values: Values, right: float) -> float:
    """The slope that passes a fractional uncertainty on unchanged."""
    return math.copysign(values[node] / values[node.children[index]], right)


def powers(procedure: Procedure) -> list[Node]:
    def is_power(node: Node) -> bool:
        if isinstance(node, Power):
            return not uncertain_in(procedure, node.exponent) and abs(procedure.model.values[node.exponent]) != 1
        return isinstance(node, Call) and node.function in ("sqrt", "cbrt")

    return sites(procedure, is_power)


def each_and_all(nodes: list[Node]) -> list[list[Node]]:
    singly = [[node] for node in nodes]
    return [nodes, *singly] if len(nodes) > 1 else singly


def joining(procedure: Procedure, kind: type[Node]) -> list[Node]:
    """The sums or products in which two or more uncertain things meet."""
    return sites(
        procedure,
        lambda node: isinstance(node, kind) and sum(bool(uncertain_in(procedure, c)) for c in node.children) > 1,
    )


def constant_factor(model: Model) -> float:
    """The k of a formula written as k × (the rest), exact inputs included."""

    def of(node: Node) -> float:
        if node.names.isdisjoint(model.uncertainties):
            return abs(model.values[node]) or 1.0
        return math.prod(of(factor) ** power for power, factor in node.factors) if isinstance(node, Product) else 1.0

    return of(model.tree)


def radii(procedure: Procedure) -> list[str]:
    """The inputs that could be a radius or a diameter: lengths named like one, where something is round."""
    model = procedure.model
    is_round = has_pi(model) or bool(_ROUND.search(procedure.key.question.prompt))
    lengths = [name for name, given in model.inputs.items() if given.unit.dimension == LENGTH or not given.unit]
    return [name for name in lengths if _ROUND.match(name) or (is_round and _R_OR_D.fullmatch(name))][:MOST]


def has_pi(model: Model) -> bool:
    return any(isinstance(node, Number) and node.text == "π" for node in model.tree.nodes)


def needs_converting(unit: Unit) -> bool:
    return unit.factor != 1 and not unit.is_angle


def times(model: Model, factor: float) -> Model:
    return replace(model, unit_scale=model.unit_scale * factor)


def rescaled(model: Model, factors: Mapping[str, float]) -> Model:
    def scaled(given: Input, factor: float) -> Input:
        return replace(given, value=given.value * factor, uncertainty=given.uncertainty * factor)

    return model.with_inputs(*(scaled(model.inputs[name], factor) for name, factor in factors.items()))


def as_written(model: Model) -> Node:
    """The tree without any 2π or 273.15 that its units brought in."""
    return model.unconverted or model.tree


def as_typed(model: Model) -> Model:
    """The model worked on its inputs' numbers as they stand, whatever their units. Angles still go to radians."""
    raw = {name: 1 / given.unit.factor for name, given in model.inputs.items() if needs_converting(given.unit)}
    tree = model.tree if model.offsets else as_written(model)
    if any(isinstance(node, Call) and node.scale != 1 for node in tree.nodes):
        tree = rewrite(tree, lambda node: replace(node, scale=1.0) if isinstance(node, Call) else node)
    return replace(rescaled(model, raw), tree=tree, unit_scale=model.unit_scale if model.unit.is_angle else 1.0)


@lru_cache(maxsize=256)
def mixes_units(key: Key) -> bool:
    """Whether anything has to be converted: if not, the numbers as they stand give the right result."""
    model = key.model
    if model.percent_only:
        return False
    plain = as_typed(model)
    try:
        return not (math.isclose(plain.value, model.value) and math.isclose(plain.combined, model.combined))
    except UndefinedError:
        return True


def follows_the_rules(model: Model) -> bool:
    """Whether the rules for sums and products hold here. They take every term to be independent of the rest."""
    return not (model.repeated or model.correlations)


def readings_by(procedure: Procedure, *rules: str) -> dict[str, Readings]:
    """The uncertain inputs whose ± comes from readings by one of these rules."""
    taken = {name: procedure.model.inputs[name].readings for name in procedure.uncertainties}
    return {name: readings for name, readings in taken.items() if readings and readings.rule in rules}
