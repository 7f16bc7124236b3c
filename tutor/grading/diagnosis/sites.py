"""The sites in a formula where a slip can happen, and putting a wrong slope there."""

from __future__ import annotations

import math
from collections.abc import Callable

from tutor.grading.diagnosis.procedure import Procedure
from tutor.measurement.units import LENGTH, Unit
from tutor.propagation.formula.evaluation import SlopeRule, Values
from tutor.propagation.formula.tree import Call, Node, Number, Power, Product
from tutor.propagation.inputs.input import Input
from tutor.propagation.model import Model

MOST = 8  # sites in one formula to try a slip at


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


def could_be_radius(given: Input, *, round_thing: bool) -> bool:
    named = given.name[0] in "rR" or given.name.lower().startswith("dia") or (round_thing and given.name[0] in "dDa")
    return named and (given.unit.dimension == LENGTH or not given.unit)


def has_pi(model: Model) -> bool:
    return any(isinstance(node, Number) and node.text == "π" for node in model.tree.nodes)


def needs_converting(unit: Unit) -> bool:
    return unit.factor != 1 and not unit.is_angle
