"""The formulas one edit away from a formula: what it becomes when it is miscopied or misremembered."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from functools import lru_cache
from itertools import chain, combinations, islice

from tutor.frozen import replace
from tutor.propagation.formula.tree import (
    Call,
    Node,
    Number,
    Power,
    Product,
    Sum,
    Variable,
    number,
    rewrite,
    substitute,
)

Items = Sequence[tuple[int, Node]]  # a sum's terms or a product's factors
Edit = Callable[[Node], Iterator[Node]]

_MOST_EDITS = 150  # keeps the search to a few milliseconds, however long the formula
_CONFUSED = {
    "sin": ("cos", "tan"),
    "cos": ("sin",),
    "tan": ("sin",),
    "asin": ("acos", "atan"),
    "acos": ("asin",),
    "atan": ("asin",),
}


@lru_cache(maxsize=64)
def flips(tree: Node) -> tuple[Node, ...]:
    """The smallest edits: − for +, or × for ÷."""
    return tuple(islice(_anywhere(tree, _flipped), _MOST_EDITS))


@lru_cache(maxsize=64)
def edits(tree: Node, alike: tuple[tuple[str, ...], ...]) -> tuple[Node, ...]:
    """Likeliest first. Each group of names in `alike` can be taken for one another."""
    kinds = (
        _power_changed,
        _termwise,
        _bracket_lost,
        _bracket_gained,
        _reach_changed,
        _factor_squared,
        _part_dropped,
        _function_changed,
    )
    edited = chain(
        [_inverse(tree)],
        flips(tree),
        *(_anywhere(tree, edit) for edit in kinds),
        _pieces(tree),
        _mistaken(tree, alike),
        _function_cancelled(tree),
    )
    return tuple(islice((node for node in edited if node.names and node.children), _MOST_EDITS))


def _anywhere(node: Node, edit: Edit) -> Iterator[Node]:
    yield from edit(node)
    for index, child in enumerate(node.children):
        for changed in _anywhere(child, edit):
            yield node.with_children([*node.children[:index], changed, *node.children[index + 1 :]])


def _items(node: Node) -> Items:
    if isinstance(node, Sum):
        return node.terms
    return node.factors if isinstance(node, Product) else ()


def _like(node: Node, items: Items) -> Node:
    """A sum if `node` is one, and otherwise a product."""
    if len(items) == 1 and items[0][0] > 0:
        return items[0][1]
    return Sum(tuple(items)) if isinstance(node, Sum) else _product(items)


def _product(factors: Items) -> Node:
    """With no needless 1."""
    above, below = (
        [(side, node) for power, node in factors if power == side and not _is_one(node)] for side in (1, -1)
    )
    above = above or [(1, number(1))]
    return Product((*above, *below)) if below or len(above) > 1 else above[0][1]


def _is_one(node: Node) -> bool:
    return isinstance(node, Number) and node.value == 1


def _with(items: Items, index: int, *new: tuple[int, Node]) -> Items:
    return [*items[:index], *new, *items[index + 1 :]]


def _inverse(node: Node) -> Node:
    factors = node.factors if isinstance(node, Product) else ((1, node),)
    return _product([(-power, factor) for power, factor in factors])


def _flipped(node: Node) -> Iterator[Node]:
    items = _items(node)
    for index, (sign, item) in reversed(list(enumerate(items))):
        yield _like(node, _with(items, index, (-sign, item)))
    if isinstance(node, Product) and node.below:
        yield _inverse(node)


def _raised(base: Node, power: float) -> Node:
    if power == 0.5:
        return Call("sqrt", base)
    return base if power == 1 else Power(base, number(power))


def _as_power(node: Node) -> tuple[Node, float] | None:
    """The base and the power, if the node is a root, a fixed power or a reciprocal."""
    if isinstance(node, Call) and node.function == "sqrt":
        return node.argument, 0.5
    if isinstance(node, Power) and isinstance(node.exponent, Number):
        return node.base, node.exponent.value
    is_reciprocal = isinstance(node, Product) and len(node.below) == 1 and all(map(_is_one, node.above))
    return (node.below[0], -1) if isinstance(node, Product) and is_reciprocal else None


def _to_power(base: Node, power: float) -> Node:
    return _inverse(base) if power == -1 else _raised(base, power)


def _power_changed(node: Node) -> Iterator[Node]:
    if (raised := _as_power(node)) and raised[1] > 0:
        base, power = raised
        wrong = (1, 2) if power < 1 else (power - 1, power + 1, 1, 0.5)
        yield from (_raised(base, other) for other in dict.fromkeys(wrong) if other)


def _factor_squared(node: Node) -> Iterator[Node]:
    for index, (power, factor) in enumerate(node.factors) if isinstance(node, Product) else ():
        if factor.names and not _as_power(factor):
            yield _like(node, _with(_items(node), index, (power, _raised(factor, 2))))


def _termwise(node: Node) -> Iterator[Node]:
    """a² + b² taken for (a + b)² or a + b, and the reverse; likewise for roots and reciprocals."""
    if (outer := _as_power(node)) and isinstance(outer[0], Sum):
        yield outer[0].with_children([_to_power(term, outer[1]) for term in outer[0].children])
    inner = [raised for term in node.children if (raised := _as_power(term))]
    if isinstance(node, Sum) and len(inner) == len(node.terms) and len({power for _, power in inner}) == 1:
        bare = node.with_children([base for base, _ in inner])
        yield from (bare, _to_power(bare, inner[0][1]))


def _bracket_lost(node: Node) -> Iterator[Node]:
    """a/(b + c) as a/b + c, and (a + b)·c as a + b·c."""
    for index, (power, factor) in enumerate(node.factors) if isinstance(node, Product) else ():
        if isinstance(factor, Sum) and len(terms := factor.terms) > 1:
            at = 0 if index else len(terms) - 1
            sign, kept = terms[at]
            yield Sum(tuple(_with(terms, at, (sign, _like(node, _with(_items(node), index, (power, kept)))))))


def _bracket_gained(node: Node) -> Iterator[Node]:
    """a + b·c as (a + b)·c, and a/b + c as a/(b + c)."""
    if not isinstance(node, Sum) or len(node.terms) != 2:
        return
    (lead, first), (sign, second) = node.terms
    if isinstance(second, Product):
        (power, factor), *rest = second.factors
        yield _like(second, [(power, Sum(((lead, first), (sign, factor)))), *rest])
    if isinstance(first, Product) and lead > 0:
        *rest, (power, factor) = first.factors
        yield _like(first, [*rest, (power, Sum(((1, factor), (sign, second))))])


def _reach_changed(node: Node) -> Iterator[Node]:
    """A root or a power that covers too little, or too much."""
    if (raised := _as_power(node)) and raised[1] > 0:
        base, power = raised
        for index, (sign, item) in enumerate(items := _items(base)):
            yield _like(base, _with(items, index, (sign, _raised(item, power))))
    for index, (sign, item) in enumerate(items := _items(node)):
        if (raised := _as_power(item)) and raised[1] > 0 and len(items) > 1:
            yield _raised(_like(node, _with(items, index, (sign, raised[0]))), raised[1])


def _part_dropped(node: Node) -> Iterator[Node]:
    items = _items(node)
    for index in range(len(items)) if len(items) > 1 else ():
        yield _like(node, _with(items, index))


def _function_changed(node: Node) -> Iterator[Node]:
    if isinstance(node, Call):
        yield from (replace(node, function=other) for other in _CONFUSED.get(node.function, ()))
        yield node.argument


def _function_cancelled(tree: Node) -> Iterator[Node]:
    """sin i/sin r taken for i/r."""
    functions = [node.function for node in tree.nodes if isinstance(node, Call)]
    if len(functions) > 1 and len(set(functions)) == 1:
        yield rewrite(tree, lambda node: node.argument if isinstance(node, Call) else node)


def _pieces(tree: Node) -> Iterator[Node]:
    """A piece of the formula taken for the whole."""
    return (node for node in tree.nodes[:-1] if node.names == tree.names)


def _mistaken(tree: Node, alike: Sequence[Sequence[str]]) -> Iterator[Node]:
    """Two inputs exchanged, or one put for the other."""
    for first, second in (pair for names in alike for pair in combinations(names, 2)):
        yield substitute(tree, {first: Variable(second), second: Variable(first)})
        for lost, kept in ((first, second), (second, first)):
            if tree.counts[lost] == 1:  # nobody makes the same slip at each appearance
                yield substitute(tree, {lost: Variable(kept)})
