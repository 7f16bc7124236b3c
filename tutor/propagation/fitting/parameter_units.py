"""The units that a model's parameters must have, for it to turn x into y."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence

from tutor.measurement.units import NO_UNIT, Unit
from tutor.propagation.formula.evaluation import value_at
from tutor.propagation.formula.functions import FUNCTIONS, ROOTS
from tutor.propagation.formula.tree import Call, Direction, Node, Number, Power, Product, Sum, Variable

_Terms = Sequence[tuple[float, Node]]  # units that multiply to none, once each is raised to its power
_CANCELLED = 1e-9  # a smaller power is what rounding leaves of none


def units_needed(tree: Node, given: Mapping[str, Unit], result: Unit) -> dict[str, Unit]:
    """For each name that is not given. Units that clash are not noticed here, and one that nothing fixes has none."""
    known: dict[Node | str, Unit] = dict([*given.items()])
    known.setdefault(_key(tree), result)
    rules = [rule for node in reversed(tree.nodes) for rule in _rules(node)]
    # That an argument has no unit is the last resort, so that the φ of cos(x − φ) is in x's degrees.
    rules += [[(1, node.argument)] for node in tree.nodes if isinstance(node, Call) and not _keeps_units(node)]
    while any(_apply(rule, known) for rule in rules) or any(_apply(rule, known) for rule in _combined(rules, known)):
        pass
    return {name: known.get(name, NO_UNIT) for name in tree.counts if name not in given}


def _key(node: Node) -> Node | str:
    return node.name if isinstance(node, Variable) else node


def _apply(rule: _Terms, known: dict[Node | str, Unit]) -> bool:
    """Fills in the rule's one unknown, if it has only one."""
    unknown = _unknowns(rule, known)
    if len(unknown) != 1:
        return False
    key, own = unknown.popitem()
    others = [known[_key(node)] ** (-power / own) for power, node in rule if _key(node) in known]
    known[key] = Unit.of(part for unit in others for part in unit.parts)
    return True


def _unknowns(rule: _Terms, known: Mapping[Node | str, Unit]) -> dict[Node | str, float]:
    """Each with its power in all."""
    powers: dict[Node | str, float] = {}
    for power, node in rule:
        powers[_key(node)] = powers.get(_key(node), 0) + power
    return {key: power for key, power in powers.items() if key not in known and abs(power) > _CANCELLED}


def _combined(rules: Sequence[_Terms], known: Mapping[Node | str, Unit]) -> list[_Terms]:
    """The same rules after Gauss–Jordan elimination: in x/f₀ − f₀/x, no one rule fixes f₀, but together they do."""
    rows = [rule for rule in rules if _unknowns(rule, known)]
    for index in range(len(rows)):
        pivot = rows[index]
        for key, own in list(_unknowns(pivot, known).items())[:1]:
            rows = [row if row is pivot else _less(row, pivot, _unknowns(row, known).get(key, 0) / own) for row in rows]
    return rows


def _less(rule: _Terms, other: _Terms, times: float) -> _Terms:
    terms: dict[Node | str, tuple[float, Node]] = {}
    for power, node in (*rule, *((-times * power, node) for power, node in other)):
        terms[_key(node)] = (terms.get(_key(node), (0, node))[0] + power, node)
    return [term for term in terms.values() if abs(term[0]) > _CANCELLED]


def _rules(node: Node) -> Iterator[_Terms]:
    if isinstance(node, Number):
        yield [(1, node)]
    elif isinstance(node, Sum):
        yield from ([(-1, node), (1, term)] for term in node.children)
    elif isinstance(node, Product):
        yield [(-1, node), *node.factors]
    elif isinstance(node, Power) and not node.exponent.names:
        yield [(-1, node), (value_at(node.exponent, {}), node.base)]
    elif isinstance(node, Power):
        yield from ([(1, part)] for part in (node, node.exponent, node.base))
    elif isinstance(node, Call):
        yield from _function_rules(node)


def _function_rules(node: Call) -> Iterator[_Terms]:
    if isinstance(node, Direction):
        yield from ([(1, node)], [(-1, node.across), (1, node.argument)])
    elif _keeps_units(node):
        yield [(-1, node), (ROOTS.get(node.function, 1), node.argument)]
    else:
        yield [(1, node)]


def _keeps_units(node: Call) -> bool:
    return FUNCTIONS[node.function].takes == "any"
