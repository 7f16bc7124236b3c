"""Points at which two formulas are compared. They are seeded, so a mark never changes.

Whether |a − b| is a − b depends on where it is asked. So the points are sorted into regions, in each of which every
part of the formula and its slopes keeps one sign. An answer is right if it holds all through one region that the
question allows.
"""

from __future__ import annotations

import contextlib
import math
import random
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass

from tutor.errors import TutorError
from tutor.propagation.formula.evaluation import Values, value_at, values_at
from tutor.propagation.formula.tree import Call, Node, Number, Sum

Point = dict[str, float]

_DRAWS, _POINTS, _FEWEST = 400, 12, 5  # a wrong formula may agree by chance at one or two
_MOST_REGIONS = 8
_SPREADS = (3.0, 3.0, 10.0)  # a name is drawn within one of these factors of its scale
_WIDTH, _NARROWING = 0.3, 0.9  # stated values move by up to 30%, and less at each try
_NEARBY_DRAWS = 80
_LARGEST = 1e60  # and its inverse: squares of squares must still fit a float
_CLEAR = 0.05  # a sum that is less than this share of its largest term has lost figures
_TRIGONOMETRIC = ("sin", "cos", "tan")


@dataclass(frozen=True)
class _Drawn:
    point: Point
    signs: tuple[int, ...]
    usualness: tuple[bool, bool]  # its angles are acute; its result is positive
    is_clear: bool


def value_or_nan(tree: Node, point: Mapping[str, float]) -> float:
    try:
        return value_at(tree, point)
    except TutorError:
        return math.nan


def angles_in(tree: Node) -> list[Node]:
    return [node.argument for node in tree.nodes if isinstance(node, Call) and node.function in _TRIGONOMETRIC]


def free_regions(trees: Sequence[Node], names: Sequence[str]) -> list[list[Point]]:
    """Where the names are positive and, as far as the formula allows, its angles acute and its result positive.

    The first tree is the formula, and the rest are its slopes.
    """
    regions = _regions(_drawn(trees, _anywhere(trees[0], dict.fromkeys(names, 1))))
    usual = max((region[0].usualness for region in regions), default=None)
    return [_best(region) for region in regions if region[0].usualness == usual][:_MOST_REGIONS]


def regions_around(trees: Sequence[Node], stated: Point, moving: Iterable[str]) -> list[list[Point]]:
    """Where all signs are as at the stated values: at numbers of ordinary size, and close to those values."""
    centre = next(_drawn(trees, [stated], largest=math.inf), None)
    sides = {name: -1 if value < 0 else 1 for name, value in stated.items()}
    regions = [
        *_regions(_drawn(trees, _anywhere(trees[0], sides))),
        *_regions(_drawn(trees, _nearby(stated, list(moving)), largest=math.inf)),
    ]
    signs = centre.signs if centre else ()
    return [
        _best(region)
        for region in regions
        if all(wanted in (0, sign) for wanted, sign in zip(signs, region[0].signs, strict=False))
    ][-_MOST_REGIONS:]


def _anywhere(formula: Node, sides: Mapping[str, int]) -> Iterator[Point]:
    """Near 1 or, so as to get past the 273.15 of T − 273.15, near the formula's own numbers."""
    chance = random.Random(0)
    sizes = [abs(node.value) for node in formula.nodes if isinstance(node, Number) and node.value]
    scales = [1.0, *sizes, *(1 / size for size in sizes)]
    for draw in range(_DRAWS):
        spread = _SPREADS[draw % len(_SPREADS)]
        among = scales if draw > _DRAWS / 2 else scales[:1]
        yield {
            name: side * among[int(chance.random() * len(among))] * spread ** (2 * chance.random() - 1)
            for name, side in sides.items()
        }


def _nearby(stated: Point, moving: list[str]) -> Iterator[Point]:
    chance = random.Random(0)
    for draw in range(_NEARBY_DRAWS):
        width = _WIDTH * _NARROWING**draw
        yield stated | {name: stated[name] + (stated[name] or 1) * width * (2 * chance.random() - 1) for name in moving}


def _drawn(trees: Sequence[Node], points: Iterable[Point], largest: float = _LARGEST) -> Iterator[_Drawn]:
    angles = angles_in(trees[0])
    for point in points:
        with contextlib.suppress(TutorError):
            values = {node: value for tree in trees for node, value in values_at(tree, point).items()}
            if all(1 / largest < abs(value) < largest for value in values.values() if value):
                turns = [wave(values[angle]) for angle in angles for wave in (math.sin, math.cos)]
                are_acute = all(abs(values[angle]) < math.pi / 2 for angle in angles)
                signs = (*map(_sign, [*values.values(), *turns]), 1 if are_acute else -1)
                yield _Drawn(point, signs, (are_acute, values[trees[0]] > 0), _is_clear(values))


def _sign(value: float) -> int:
    return (value > 0) - (value < 0)


def _is_clear(values: Values) -> bool:
    sums = (node for node in values if isinstance(node, Sum))
    return all(abs(values[node]) >= _CLEAR * abs(values[term]) for node in sums for term in node.children)


def _regions(drawn: Iterable[_Drawn]) -> list[list[_Drawn]]:
    """The largest first."""
    by_signs: dict[tuple[int, ...], list[_Drawn]] = {}
    for one in drawn:
        by_signs.setdefault(one.signs, []).append(one)
    return sorted((region for region in by_signs.values() if len(region) >= _FEWEST), key=len, reverse=True)


def _best(region: list[_Drawn]) -> list[Point]:
    clear = [one for one in region if one.is_clear]
    return [one.point for one in (clear if len(clear) >= _FEWEST else region)[:_POINTS]]
