"""The school rules for significant figures, applied to a formula from the inside out. Nothing is rounded on the way."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator, Mapping, Sequence, Set
from dataclasses import dataclass, replace
from decimal import Decimal
from enum import Enum, auto
from functools import cached_property

from tutor.errors import TutorError
from tutor.measurement.measurement import Measurement
from tutor.measurement.rounding import decimal_of, figures, last_place, round_to_figures, round_to_place
from tutor.measurement.unit_parsing import read_unit
from tutor.measurement.units import NO_UNIT, Unit
from tutor.propagation.formula.evaluation import values_at
from tutor.propagation.formula.functions import ROOTS
from tutor.propagation.formula.printing import formula_text, symbol
from tutor.propagation.formula.tree import Call, Node, Power, Product, Sum, Variable
from tutor.propagation.inputs.input import Input
from tutor.propagation.model import Model

_SAME_POWER = 1e-9  # how near a power of ten the ratio of two units must be to count as one
_MOST_COUNTED = 1000  # from here up, a number of things is likelier an estimate than a count


class Rule(Enum):
    EXACT = auto()
    WRITTEN = auto()  # an input
    PRODUCT = auto()  # the fewest figures
    SUM = auto()  # the coarsest place
    FUNCTION = auto()  # a power, a root or a sine: the figures of what goes in
    LOGARITHM = auto()  # a decimal place for each figure
    ANTILOGARITHM = auto()  # a figure for each decimal place
    SHIFTED = auto()  # another unit that moves only the point or the zero: the same last digit
    CONVERTED = auto()  # any other unit: the same figures


@dataclass(frozen=True, eq=False)
class Kept:
    """A piece of the formula: its unrounded number, and how much of that is significant."""

    node: Node
    number: float
    unit: Unit
    rule: Rule
    rounded: Decimal | None = None  # None if it is exact
    parts: tuple[Kept, ...] = ()

    @property
    def digits(self) -> Decimal:
        assert self.rounded is not None
        return self.rounded

    @property
    def count(self) -> int:
        return figures(self.digits) if self.digits else 0

    @property
    def place(self) -> int:
        return last_place(self.digits)

    @property
    def measured(self) -> list[Kept]:
        return [part for part in self.parts if part.rounded is not None]

    @cached_property
    def pieces(self) -> list[Kept]:
        """From the inside out, ending with this one."""
        return [*(piece for part in self.parts for piece in part.pieces), self]


def places_moved(size: float) -> int | None:
    """How far a factor moves the point; None if it is no power of ten."""
    power = math.log10(size)
    return round(power) if abs(power - round(power)) < _SAME_POWER else None


def is_counted(given: Input) -> bool:
    return given.unit.kinds == {"count"} and given.value == int(given.value) and abs(given.value) < _MOST_COUNTED


def written_number(given: Input) -> Measurement:
    """A mean is taken to end where its readings do, and a vernier or a display where its step does."""
    raw, value = given.raw, decimal_of(given.value)
    if raw.readings:
        place = max(map(last_place, raw.readings.digits))
        return Measurement(round_to_place(value, place), None, given.unit, pointed=(True, False))
    if given.drawn:
        place = last_place(given.drawn.step.normalize())
        # In steps of ten or more it shows a whole number, whose zeros are in doubt as any other's are.
        return Measurement(round_to_place(value, min(place, 0)), None, given.unit, pointed=(place <= 0, False))
    if raw.typed is None:
        raise TutorError(
            f"{symbol(given.name)} is worked out from data, so it has no figures as written. Say how many the answer "
            "needs, like figures: 3."
        )
    return raw.typed


class Rules:
    """`ends` has the place of the last figure of each measured input. `choose` picks the part that sets the limit."""

    def __init__(self, model: Model, ends: Mapping[str, int], choose: Callable[[Sequence[int]], int] = min) -> None:
        self.model, self.ends, self.choose = model, ends, choose
        # A mean of 21.5 °C has three figures. It has four in kelvin only where the formula needs kelvin.
        self.offsets = model.offsets if model.needs_kelvin else {}
        point = {name: given.si_value + self.offsets.get(name, 0.0) for name, given in model.inputs.items()}
        self.values = values_at(model.tree, point)

    def result(self) -> Kept:
        model, whole = self.model, self._kept(self.model.tree)
        return _in_unit(whole, model.unit, model.value, whole.unit.factor * abs(model.unit_scale))

    def _kept(self, node: Node) -> Kept:
        if isinstance(node, Variable):
            return self._input(node)
        parts = tuple(map(self._kept, node.children))
        unit = self._unit(node, parts)
        if isinstance(node, Sum):
            parts = tuple(_in_unit(part, unit, self.values[part.node] / unit.factor) for part in parts)
        number = self.values[node] / unit.factor
        rule = _rule_for(node, parts)
        return Kept(node, number, unit, rule, self._rounded(decimal_of(number), rule, parts), parts)

    def _input(self, node: Variable) -> Kept:
        given = self.model.inputs[node.name]
        kept = Kept(node, given.value, given.unit, Rule.EXACT)
        if node.name in self.ends:
            typed = written_number(given)
            digits = round_to_place(typed.digits, self.ends[node.name])
            kept = Kept(node, given.value if given.raw.readings else typed.value, typed.units, Rule.WRITTEN, digits)
        unit = read_unit("K") if self.offsets.get(node.name) else given.unit
        return _in_unit(kept, unit, self.values[node] / unit.factor)

    def _unit(self, node: Node, parts: Sequence[Kept]) -> Unit:
        """The unit that a calculator's number is in."""
        if isinstance(node, Product):
            pairs = zip(node.factors, parts, strict=True)
            return Unit.of(atom for (power, _), part in pairs for atom in (part.unit**power).parts)
        if isinstance(node, Power):
            return parts[0].unit ** self.values[node.exponent]
        if isinstance(node, Call) and node.function in ROOTS:
            return parts[0].unit ** ROOTS[node.function]
        if isinstance(node, Sum) or (isinstance(node, Call) and node.function == "abs"):
            units = [part.unit for part in sorted(parts, key=lambda part: part.rounded is None)]
            return self.model.unit if self.model.unit in units else units[0]
        unit = self.model.node_units.get(node, NO_UNIT)
        return self.model.unit if unit.is_angle and self.model.unit.is_angle else unit

    def _rounded(self, number: Decimal, rule: Rule, parts: Sequence[Kept]) -> Decimal | None:
        measured = [part for part in parts if part.rounded is not None]
        if rule is Rule.EXACT:
            return None
        if rule is Rule.SUM:
            return round_to_place(number, -self.choose([-part.place for part in measured]))
        counts = [-part.place if rule is Rule.ANTILOGARITHM else part.count for part in measured]
        if min(counts) < 1:
            lacks = "decimal places" if rule is Rule.ANTILOGARITHM else "significant figures"
            raise TutorError(
                f"{formula_text(measured[counts.index(min(counts))].node)} has no {lacks}, so the rules leave the "
                "result no figures. Write the inputs with more, or say how many the answer needs, like figures: 2."
            )
        count = self.choose(counts)
        return round_to_place(number, -count) if rule is Rule.LOGARITHM else round_to_figures(number, count)


def _rule_for(node: Node, parts: Sequence[Kept]) -> Rule:
    if all(part.rounded is None for part in parts):
        return Rule.EXACT
    if isinstance(node, Sum):
        return Rule.SUM
    if isinstance(node, Product):
        return Rule.PRODUCT
    if isinstance(node, Call):
        return {"ln": Rule.LOGARITHM, "log10": Rule.LOGARITHM, "exp": Rule.ANTILOGARITHM}.get(
            node.function, Rule.FUNCTION
        )
    return Rule.ANTILOGARITHM if parts[0].rounded is None else Rule.FUNCTION


def _in_unit(kept: Kept, unit: Unit, number: float, size: float = 0.0) -> Kept:
    """`number` is the same amount in `unit`, of which the old unit is `size`."""
    if math.isclose(kept.number, number) and (kept.number or kept.unit == unit):
        return replace(kept, unit=unit)  # at most another name, as L is for J/kPa
    if kept.rounded is None:
        return Kept(kept.node, number, unit, Rule.EXACT)
    size = size or kept.unit.factor / unit.factor
    power = round(math.log10(size)) if kept.unit.offset or unit.offset else places_moved(size)
    if power is None:
        rounded = round_to_figures(decimal_of(number), max(kept.count, 1))
        return Kept(kept.node, number, unit, Rule.CONVERTED, rounded, (kept,))
    return Kept(kept.node, number, unit, Rule.SHIFTED, round_to_place(decimal_of(number), kept.place + power), (kept,))


def possible_places(model: Model, exact: Set[str]) -> dict[str, range]:
    """Where each measured input may end, finest first. There are several only for a number like 1200."""
    measured = {name: given for name, given in model.inputs.items() if name not in exact and not is_counted(given)}
    return {name: written_number(given).ends for name, given in measured.items()}


def by_the_rules(model: Model, exact: Set[str]) -> Iterator[Kept]:
    """First with no doubtful zero counted, as the usual convention has it, and then with one more each time."""
    places = possible_places(model, exact)
    for counted in range(max(map(len, places.values()), default=1)):
        yield Rules(model, {name: max(ends[-1] - counted, ends[0]) for name, ends in places.items()}).result()
