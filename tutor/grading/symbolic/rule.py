"""The right formula for an uncertainty, by each method that has one."""

from __future__ import annotations

import math
import random
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property

from tutor.errors import TutorError
from tutor.grading.symbolic.algebra import (
    gap_between,
    largest_of,
    powers_in,
    product_of,
    ratio_of,
    rho_of,
    square_of,
    sum_of,
    u_of,
    unsigned,
)
from tutor.grading.symbolic.sampling import Point, angles_in, free_regions, regions_around, value_or_nan
from tutor.grading.symbolic.vocabulary import Vocabulary
from tutor.propagation.formula.derivative import derivative
from tutor.propagation.formula.functions import FUNCTIONS
from tutor.propagation.formula.tidying import shown_derivative
from tutor.propagation.formula.tree import Call, Node, Sum, Variable, number, substitute
from tutor.propagation.methods import METHODS, min_max, weighted_fractions
from tutor.propagation.model import Model

FIRST_ORDER_RULES = ("quadrature", "max-error", "weakest-link")
_SHARE = 0.02  # of each input, at most, is its uncertainty at a sample point
_LEAST_TERM = 0.3  # of the largest: no input may hide a wrong term by being negligible
_LARGEST_RHO = 0.9
_FEWEST_POINTS = 4
_CLOSE = 1e-6
_DEGREES = ("°", "deg")
_REFUSALS = {
    "weakest-link": "The weakest-link rule has a formula only for products, quotients and powers.",
    "min-max": "Min-max has no single formula here, since the result does not move just one way with each input.",
    "monte-carlo": "Monte Carlo gives a number, not a formula.",
}


@dataclass(frozen=True, eq=False)
class SymbolicRule:
    tree: Node
    result: str
    uncertain: tuple[str, ...]
    pairs: tuple[tuple[str, str], ...] = ()  # those that are correlated
    model: Model | None = None  # where the inputs have numbers
    parts: Mapping[str, Node] = field(default_factory=dict)  # earlier results, which an answer may use

    @cached_property
    def vocabulary(self) -> Vocabulary:
        return Vocabulary((*self.tree.counts, *self.parts), self.result, self.pairs)

    @cached_property
    def stated(self) -> Point | None:
        """In SI, but what goes into a logarithm keeps its own unit, which decides the logarithm's sign."""
        model = self.model
        if model is None or model.percent_only:
            return None
        logged = {
            name for node in model.tree.nodes if isinstance(node, Call) and node.scale != 1 for name in node.names
        }
        return model.point | {name: model.inputs[name].value for name in logged}

    @cached_property
    def positive(self) -> frozenset[str]:
        """The names that need no bars."""
        names = {name for name in self.tree.names if not self.stated or self.stated[name] > 0}
        is_positive = all(value_or_nan(self.tree, region[0]) > 0 for region in self._places)
        return frozenset(names | {self.result} if is_positive else names)

    @cached_property
    def slopes(self) -> dict[str, Node]:
        return {name: _slope(self.tree, name) for name in self.uncertain}

    @cached_property
    def powers(self) -> dict[str, Node] | None:
        return powers_in(self.tree, set(self.uncertain))

    @cached_property
    def _places(self) -> list[list[Point]]:
        trees = [self.tree, *self.slopes.values()]
        if self.stated:
            return regions_around(trees, self.stated, self.uncertain)
        return free_regions(trees, list(self.tree.counts))

    @cached_property
    def regions(self) -> list[list[Point]]:
        """Sample points, each with its uncertainties and correlations."""
        return self._with_uncertainties(self._places)

    @cached_property
    def _typed_regions(self) -> list[list[Point]]:
        """Those where exact inputs have their stated values, with each input in the unit that it was given in."""
        assert self.model and self.stated
        exact = {name: self.stated[name] for name in self.exact}
        sizes = {
            name: given.unit.factor
            for name, given in self.model.inputs.items()
            if self.stated[name] == given.si_value and given.unit.text not in _DEGREES
        }
        near = (points for points in self._places if exact.items() <= points[0].items())
        return self._with_uncertainties([{x: at[x] / sizes.get(x, 1.0) for x in at} for at in each] for each in near)

    def _with_uncertainties(self, places: Iterable[list[Point]]) -> list[list[Point]]:
        chance = random.Random(0)
        return [[self._completed(point, turn, chance) for turn, point in enumerate(points)] for points in places]

    def _completed(self, point: Point, turn: int, chance: random.Random) -> Point:
        """Each input has its turn at the largest term."""
        slopes = {name: abs(value_or_nan(slope, point)) for name, slope in self.slopes.items()}
        term = _SHARE * min((slope * abs(point[name]) for name, slope in slopes.items() if slope), default=1.0)
        more = {u_of(name).name: 0.0 for name in self.tree.names}
        for place, (name, slope) in enumerate(slopes.items()):
            share = 1.0 if turn % len(slopes) == place else _LEAST_TERM + chance.random() / 2
            more[u_of(name).name] = share * (term / slope if slope else _SHARE)
        for pair in self.pairs:
            more[rho_of(*pair).name] = _LARGEST_RHO * (2 * chance.random() - 1) / len(self.pairs)
        return point | more

    def regions_for(self, key: Node, *, in_typed_units: bool = False) -> list[list[Point]]:
        """Without the points where a raised input leaves the formula's domain."""
        regions = self._typed_regions if in_typed_units else self.regions
        kept = ([point for point in region if value_or_nan(key, point) > 0] for region in regions)
        return [region for region in kept if len(region) >= _FEWEST_POINTS]

    @property
    def exact(self) -> list[str]:
        return [name for name in self.tree.counts if name not in self.uncertain]

    @cached_property
    def counted(self) -> tuple[str, ...]:
        """The uncertain inputs that do not cancel out."""
        points = [point for region in self._places for point in region]
        return tuple(name for name, slope in self.slopes.items() if any(value_or_nan(slope, at) for at in points))

    @cached_property
    def angles(self) -> list[str]:
        """The inputs whose uncertainty someone may have in degrees."""
        if self.model:
            return [name for name in self.uncertain if self.model.inputs[name].unit.text in _DEGREES]
        inside = [angle.names for angle in angles_in(self.tree)]
        return [name for name in self.uncertain if {name} in inside]

    @cached_property
    def gives_an_angle(self) -> bool:
        return any(isinstance(node, Call) and FUNCTIONS[node.function].gives_angle for node in self.tree.nodes)

    @property
    def has_an_angle(self) -> bool:
        return bool(self.angles or angles_in(self.tree) or self.gives_an_angle)

    def contribution(self, name: str, *, tidy: bool = False) -> Node:
        """(∂f/∂x)·u(x)"""
        slope = (shown_derivative(self.tree, name) if tidy else None) or self.slopes[name]
        return _times(slope, u_of(name))

    def fraction(self, name: str) -> Node:
        """n·u(x)/x, for a power law."""
        assert self.powers is not None
        return _times(self.powers[name], ratio_of(u_of(name), Variable(name)))

    def change(self, name: str) -> Node:
        """f(x + u(x)) − f"""
        return gap_between(self._moved({name: 1}), self.tree)

    def _moved(self, ways: Mapping[str, int]) -> Node:
        return substitute(self.tree, {x: Sum(((1, Variable(x)), (way, u_of(x)))) for x, way in ways.items()})

    def extreme(self, side: int) -> Node:
        """The highest result for 1, and the lowest for −1."""
        return self._moved({name: side * way for name, way in self.directions.items()})

    @cached_property
    def directions(self) -> dict[str, int]:
        """1 for an input that raises the result, and −1 for one that lowers it. Empty unless that is always so."""
        ways = {
            name: {1 if value_or_nan(self.slopes[name], region[0]) > 0 else -1 for region in self._places}
            for name in self.counted
        }
        return {name: min(way) for name, way in ways.items()} if all(len(way) == 1 for way in ways.values()) else {}

    def combined(self, terms: Mapping[str, Node], method: str) -> Node:
        """Signed terms, put together as the method does."""
        if method in ("max-error", "weakest-link") or len(terms) == 1:
            sizes = [unsigned(term, self.positive) for term in terms.values()]
            return largest_of(sizes) if method == "weakest-link" else sum_of(sizes)
        pairs = [(a, b) for a, b in self.pairs if a in terms and b in terms and method == "quadrature"]
        crossed = [_times(terms[a], terms[b], first=product_of(number(2), rho_of(a, b))) for a, b in pairs]
        return Call("sqrt", sum_of([*map(square_of, terms.values()), *crossed]))

    def uncertainty(self, method: str) -> Node:
        if method == "min-max":
            return ratio_of(gap_between(self.extreme(1), self.extreme(-1)), number(2))
        term = self.change if method == "one-at-a-time" else self.contribution
        return self.combined({name: term(name) for name in self.counted}, method)

    def accepted(self, method: str) -> Iterator[Node]:
        """With the other forms that the same method's numbers are marked right in."""
        yield self.uncertainty(method)
        if method == "min-max":
            yield gap_between(self.extreme(1), self.tree)
        if method == "weakest-link":
            yield from (unsigned(self.contribution(name)) for name in self.weakest)

    @cached_property
    def weakest(self) -> list[str]:
        """Where the inputs' numbers say which link it is."""
        shares = weighted_fractions(self.model) if self.model else {}
        return [name for name in self.counted if shares and math.isclose(shares[name], max(shares.values()))]

    @cached_property
    def refusals(self) -> dict[str, str]:
        """Why each method has no formula here, if it has none."""
        return {method: self._refusal(method) for method in METHODS}

    def _refusal(self, method: str) -> str:
        is_misplaced = method == "weakest-link" and self.powers is None
        if is_misplaced or method == "monte-carlo" or (method == "min-max" and not self._has_extremes_at_corners()):
            return _REFUSALS[method]
        return "" if self.regions_for(self.uncertainty(method)) else "This method leaves the formula's domain."

    def _has_extremes_at_corners(self) -> bool:
        model, ways = self.model, self.directions
        if not (model and ways):
            return bool(ways)
        half_range = min_max(model).uncertainty
        if half_range is None:
            return False
        high, low = (
            model.at({x: model.point[x] + side * way * model.stated_uncertainties[x] for x, way in ways.items()})
            for side in (1, -1)
        )
        return math.isclose(abs(high - low) / 2, half_range, rel_tol=_CLOSE)


def _slope(tree: Node, name: str) -> Node:
    slope = derivative(tree, name)
    if slope is None:
        raise TutorError("This formula is too long to ask for its uncertainty in symbols. Split it into parts.")
    return slope


def _times(*factors: Node, first: Node | None = None) -> Node:
    """With any minus sign brought to the front."""
    signs = [
        factor.terms[0] if isinstance(factor, Sum) and len(factor.terms) == 1 else (1, factor) for factor in factors
    ]
    product = product_of(first or number(1), *(factor for _, factor in signs))
    return product if math.prod(sign for sign, _ in signs) > 0 else Sum(((-1, product),))
