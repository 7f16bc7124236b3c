"""The numbers of a working, each written with enough figures for the lines that use it to come out as printed.

Every number shown is the true one, rounded. A line's result asks for more figures in its operands until a calculator,
given what is printed, gives what is printed. So build a whole working, `settle` it, and only then write it out.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from decimal import Decimal

from tutor.errors import TutorError
from tutor.measurement.formatting import show_decimal
from tutor.measurement.rounding import SURE_FIGURES, USUAL_FIGURES, decimal_of, last_place, round_to_figures
from tutor.measurement.unit_parsing import read_unit
from tutor.measurement.units import NO_UNIT, Unit
from tutor.propagation.formula.evaluation import occurrences, totals_by_name, value_at, values_at
from tutor.propagation.formula.printing import formula_text
from tutor.propagation.formula.tree import Node, Number, Variable, negated_part, substitute

_CLEAN_FIGURES = 12  # a number that ends within these is exact, but for binary noise
_NEAR_A_TIE = Decimal("0.04")  # of the last place: nearer, one more figure in the result spares several in its operands
_LONGEST_WHOLE = 6  # figures; a whole number up to this long is not padded with zeros
_MOST_LEVELLED = 4  # figures; one number that needs more than this is no reason to lengthen its neighbours
_SAME = 1e-6  # a sum that is further than this from its result, unrounded, is not the way to it


@dataclass(eq=False)
class Figure:
    """One number of a working, in `unit`."""

    value: float
    unit: Unit = NO_UNIT
    count: int = 3  # significant figures, which only grow
    typed: Decimal | None = None  # a given number keeps its digits
    sum: Node | None = None  # the arithmetic that gives it
    scale: float = 1.0  # what a calculator's result is divided by, for a result in degrees or percent
    roundings: list[Callable[[float], object]] = field(default_factory=list)  # that it must not tip the other way

    @property
    def _exact(self) -> Decimal:
        if math.isinf(self.value):
            raise TutorError("A number in the working is too large to compute. Check the inputs' powers of ten.")
        return decimal_of(self.value, max(_CLEAN_FIGURES, self.count))

    def _rounded(self, number: Decimal) -> Decimal:
        whole = self._exact.adjusted() + 1
        return round_to_figures(number, max(self.count, whole) if whole <= _LONGEST_WHOLE else self.count)

    @property
    def digits(self) -> Decimal:
        if self.typed is not None:
            return self.typed
        rounded = self._rounded(self._exact)
        return rounded.normalize() if rounded == self._exact else rounded

    @property
    def can_grow(self) -> bool:
        return self.count < SURE_FIGURES and not self.is_exact

    @property
    def is_exact(self) -> bool:
        return self.typed is not None or self.digits == self._exact

    @property
    def number(self) -> str:
        return show_decimal(self.digits).replace("-", "−")

    @property
    def text(self) -> str:
        return self.unit.after(self.number)

    def slot(self, *, unit: bool = False, size: bool = False) -> Node:
        """Its place in a later sum: with its unit or without, and with `size` without its sign."""
        return Slot(f"{id(self)} {unit} {size}", self, unit and self.unit.kinds != {"count"}, size)

    def given_by(self, arithmetic: Node) -> Figure:
        """Arithmetic that does not lead here, in these units, is left out: better no numbers than wrong ones."""
        result = _keyed_in(arithmetic, _point(arithmetic, rounded=False))
        for scale in (1.0, keyed_size(self.unit)):
            if math.isclose(result, self.value * scale, rel_tol=_SAME):
                self.sum, self.scale = arithmetic, scale
                break
        return self

    @property
    def operands(self) -> list[Figure]:
        return [slot.figure for slot in _slots(self.sum)] if self.sum else []

    @property
    def numbers(self) -> Node | None:
        """The sum as it is printed; None if it would only repeat the result."""
        if self.sum is None:
            return None
        lone = negated_part(self.sum) or self.sum
        if isinstance(lone, Slot) and lone.figure.unit.text == self.unit.text:
            return None
        printed = substitute(self.sum, {slot.name: Number(0.0, slot.text) for slot in _slots(self.sum)})
        return None if formula_text(printed) in (self.number, self.text) else printed

    @property
    def working(self) -> str:
        """Like 0.08/11.52 = 0.694%."""
        return f"{formula_text(self.numbers)} = {self.text}" if self.numbers else self.text

    def follows(self) -> bool:
        """Whether the printed sum gives the printed result."""
        if self.sum is None:
            return True
        result = _keyed_in(self.sum, _point(self.sum, rounded=True)) / self.scale
        if not math.isfinite(result):
            return False
        return self._rounded(decimal_of(result, max(_CLEAN_FIGURES, self.count))) == self.digits

    def misleads(self) -> bool:
        """0.018850 would be reported as 0.0189, where 0.0188496 is 0.0188."""
        return any(rounding(float(self.digits)) != rounding(self.value) for rounding in self.roundings)

    def is_near_a_tie(self) -> bool:
        off = abs(self.digits - self._exact).scaleb(-last_place(self.digits))
        return Decimal("0.5") - off < _NEAR_A_TIE


@dataclass(frozen=True, eq=False)
class Slot(Variable):
    """Where a figure stands in a sum."""

    figure: Figure
    with_unit: bool
    size_only: bool

    @property
    def text(self) -> str:
        text = self.figure.text if self.with_unit else self.figure.number
        return text.removeprefix("−") if self.size_only else text

    def keyed(self, *, rounded: bool) -> float:
        number = float(self.figure.digits) if rounded else self.figure.value
        return (abs(number) if self.size_only else number) * (keyed_size(self.figure.unit) if self.with_unit else 1)


def keyed_size(unit: Unit) -> float:
    """A calculator knows degrees and percent. Of any other unit it is given just the number."""
    return math.prod(atom.factor**power for atom, power in unit.parts if atom.symbol in ("°", "%"))


def typed_figure(digits: Decimal, unit: Unit = NO_UNIT) -> Figure:
    return Figure(float(digits), unit, typed=digits)


def in_percent(fraction: float) -> Figure:
    return Figure(100 * fraction, read_unit("%"))


def beside(value: float, uncertainty: float | None, unit: Unit = NO_UNIT, extra: int = 3) -> Figure:
    """A value, down to the place of the uncertainty's third figure."""
    if not uncertainty or not value:
        return Figure(value, unit, USUAL_FIGURES)
    count = decimal_of(value).adjusted() - decimal_of(uncertainty).adjusted() + extra
    return Figure(value, unit, min(max(count, 2), SURE_FIGURES))


def _slots(arithmetic: Node) -> list[Slot]:
    return [node for node in arithmetic.nodes if isinstance(node, Slot)]


def _point(arithmetic: Node, *, rounded: bool) -> dict[str, float]:
    return {slot.name: slot.keyed(rounded=rounded) for slot in _slots(arithmetic)}


def _keyed_in(arithmetic: Node, point: dict[str, float]) -> float:
    try:
        return value_at(arithmetic, point)
    except TutorError:
        return math.nan


def behind(results: Iterable[Figure]) -> list[Figure]:
    """The results and all that they are worked from, each before its operands."""
    order: dict[Figure, None] = {}

    def visit(figure: Figure) -> None:
        if figure not in order:
            for operand in figure.operands:
                visit(operand)
            order[figure] = None

    for result in results:
        visit(result)
    return list(reversed(order))


def settle(*results: Figure) -> None:
    """Add figures until every line holds. One more in an operand can undo a lucky line, so all are checked again."""
    figures, changed = behind(results), True
    while changed:
        changed = False
        for figure in figures:
            while short := _short_of_figures(figure):
                short.count, changed = short.count + 1, True


def levelled(figures: Iterable[Figure]) -> bool:
    """Give rounded numbers that are read side by side as many figures as the longest. True if any had fewer."""
    rounded = [figure for figure in figures if not figure.is_exact]
    most = min(max((figure.count for figure in rounded), default=0), _MOST_LEVELLED)
    short = [figure for figure in rounded if figure.count < most]
    for figure in short:
        figure.count = most
    return bool(short)


def _short_of_figures(figure: Figure) -> Figure | None:
    if figure.can_grow and figure.misleads():
        return figure
    if figure.follows():
        return None
    return figure if figure.can_grow and figure.is_near_a_tie() else _roughest(figure)


def _roughest(figure: Figure) -> Figure | None:
    """The operand whose rounding does most to the result."""
    assert figure.sum
    point = _point(figure.sum, rounded=False)
    slopes = totals_by_name(occurrences(figure.sum, values_at(figure.sum, point), point.keys()))

    def harm(slot: Slot) -> float:
        shift = abs(slopes[slot.name] * (slot.keyed(rounded=True) - point[slot.name]))
        return math.inf if math.isnan(shift) else shift

    rough = [slot for slot in _slots(figure.sum) if slot.figure.can_grow]
    return max(rough, key=harm).figure if rough else None
