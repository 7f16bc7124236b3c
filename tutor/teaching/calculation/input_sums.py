"""What is done to an input before any rule is used: its readings' statistics, its half-width, and its unit."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property

from tutor.errors import TutorError
from tutor.measurement.formatting import show
from tutor.measurement.rounding import USUAL_FIGURES
from tutor.measurement.unit_parsing import read_unit
from tutor.measurement.units import Unit
from tutor.propagation.formula.evaluation import cancelled
from tutor.propagation.formula.tree import Node, Number, Sum, number
from tutor.propagation.inputs.distributions import COVERAGES, DISTRIBUTIONS, Z95
from tutor.propagation.inputs.input import Input
from tutor.propagation.inputs.readings import Readings
from tutor.teaching.calculation.figures import Figure, beside, typed_figure
from tutor.teaching.calculation.rule_formulas import added, less, over, product, root, squared

WORST_CASE = ("max-error", "min-max")  # these take a bounded input's half-width whole
_MOST_WRITTEN_OUT = 8  # readings; of more, only the totals are shown
_WIDEST_SCATTER = 1e150  # whose squares, summed, a float still holds
_PI = Number(math.pi, "π")


class ReadingSums:
    def __init__(self, readings: Readings, unit: Unit) -> None:
        self.readings, self.unit, self.count = readings, unit, readings.count
        self.rule = readings.rule
        self.is_written_out = self.count <= _MOST_WRITTEN_OUT

    @cached_property
    def mean(self) -> Figure:
        digits = self.readings.digits
        terms = digits if self.is_written_out else [sum(digits[1:], digits[0])]
        total = added([typed_figure(term).slot() for term in terms])
        return beside(self.readings.mean, self.readings.uncertainty("sem"), self.unit).given_by(self._shared(total))

    def _shared(self, total: Node) -> Node:
        return over(total, number(self.count))

    @cached_property
    def _distances(self) -> list[Node]:
        sem = self.readings.uncertainty("sem")
        return [beside(abs(deviation), sem).slot() for deviation in self.readings.deviations]

    @cached_property
    def squares(self) -> Figure:
        """Σ(x − mean)²"""
        if self.readings.sd > _WIDEST_SCATTER:
            raise TutorError("The readings differ by over 10^150, too much to square. Check their powers of ten.")
        total = Figure(math.fsum(deviation * deviation for deviation in self.readings.deviations), count=4)
        return total.given_by(added(list(map(squared, self._distances)))) if self.is_written_out else total

    @cached_property
    def sd(self) -> Figure:
        return Figure(self.readings.sd, self.unit).given_by(root(over(self.squares.slot(), number(self.count - 1))))

    @cached_property
    def scatter(self) -> Figure:
        """The uncertainty by the readings' own rule."""
        rule = self.readings.rule
        if rule == "sd":
            return self.sd
        return Figure(self.readings.uncertainty(rule), self.unit).given_by(self._scatter_sum(rule))

    def _scatter_sum(self, rule: str) -> Node:
        if rule == "half-range":
            return half_gap(typed_figure(max(self.readings.digits)), typed_figure(min(self.readings.digits)))
        if rule == "mean-abs-dev":
            total = Figure(math.fsum(map(abs, self.readings.deviations)), count=4)
            return self._shared(added(self._distances) if self.is_written_out else total.slot())
        return over(self.sd.slot(), root(number(self.count)))


def half_gap(high: Figure, low: Figure) -> Node:
    return over(less(high.slot(), low.slot()), number(2))


@dataclass(frozen=True)
class Conversion:
    """A change of unit, written so that the units cancel: × 60 min/h, or ÷ 1000 g/kg."""

    old: Unit
    new: Unit
    size: float  # of the old unit, in the new

    @property
    def multiplies(self) -> bool:
        """Whichever way round is the number that people know: 0.0254 m/in, and 1000 g/kg."""
        forward, back = (Figure(size, count=USUAL_FIGURES).is_exact for size in (self.size, 1 / self.size))
        return self.size >= 1 if forward == back else forward

    @cached_property
    def factor(self) -> Figure:
        if self.multiplies:
            return Figure(self.size, self.new * self.old**-1, 4)
        return Figure(1 / self.size, self.old * self.new**-1, 4)

    @property
    def _is_between_rates(self) -> bool:
        """With nothing to cancel, 60 rpm·s means nothing to a reader, and (1 s⁻¹)/(60 rpm) does."""
        old, new = dict(self.old.parts), dict(self.new.parts)
        return bool(old and new) and old.keys().isdisjoint(new) and min(*old.values(), *new.values()) < 0

    def of(self, amount: Node) -> Node:
        if math.isclose(self.size, 1):
            return amount
        if self._is_between_rates:
            new, old = (self.size, 1.0) if self.multiplies else (1.0, 1 / self.size)
            ratio = over(Figure(new, self.new, 4).slot(unit=True), Figure(old, self.old, 4).slot(unit=True))
            return product(amount, ratio)
        return (product if self.multiplies else over)(amount, self.factor.slot(unit=True))


def on_another_scale(amount: Node, shift: float) -> Node:
    """Between a temperature scale and kelvin."""
    return Sum(((1, amount), (1 if shift > 0 else -1, Figure(abs(shift), count=5).slot()))) if shift else amount


def converted(amount: Figure, unit: Unit) -> Figure:
    """An uncertainty in another unit."""
    if unit == amount.unit:
        return amount
    size = amount.unit.factor / unit.factor
    return _in_unit(amount, Figure(amount.value * size, unit))


def as_radians(degrees: Node) -> Node:
    return product(degrees, over(_PI, number(180)))


def _in_unit(old: Figure, new: Figure) -> Figure:
    size = old.unit.factor / new.unit.factor
    shift = 0.0 if math.isclose(new.value, old.value * size) else new.value - old.value * size
    if old.unit.text == "°" and new.unit.text == "rad":
        return new.given_by(as_radians(old.slot()))
    if old.unit.is_percent and not new.unit:
        return new.given_by(old.slot(unit=True))
    if shift:
        absolute = on_another_scale(old.slot(), shift / size)  # (°F + 459.67)/1.8, as tables give it
        return new.given_by(absolute if math.isclose(size, 1) else over(absolute, Figure(1 / size, count=4).slot()))
    return new.given_by(Conversion(old.unit, new.unit, size).of(old.slot(unit=True)))


class InputSums:
    """One input's numbers, from what is given to what goes into the formula."""

    def __init__(self, given: Input, coverage: str, method: str, unit: Unit, value: float) -> None:
        """It goes into the formula as `value`, in `unit`."""
        self.given, self.coverage, self.method, self.unit, self._value = given, coverage, method, unit, value
        self.readings = ReadingSums(given.readings, given.unit) if given.readings else None

    @cached_property
    def stated_value(self) -> Figure:
        given = self.given
        if self.readings:
            return self.readings.mean
        if given.typed and not given.percent_only:
            return typed_figure(given.typed.digits, given.unit)
        return beside(given.value, given.uncertainty, given.unit)

    @cached_property
    def percentage(self) -> Figure | None:
        """The ±, if it is given as one."""
        typed = self.given.typed
        if typed and self.given.percent_only:
            return typed_figure(abs(typed.digits), read_unit("%"))
        if typed and typed.relative and typed.uncertainty_digits:
            return typed_figure(typed.uncertainty_digits, read_unit("%"))
        return None

    @cached_property
    def stated(self) -> Figure:
        """The ± as an amount, in the input's own unit."""
        given, amount = self.given, Figure(self.given.uncertainty, self.given.unit)
        if self.readings:
            return self._widened(self.readings.scatter, amount)
        if self.percentage and not given.percent_only:
            return amount.given_by(
                product(self.percentage.slot(unit=True), self.stated_value.slot(unit=True, size=True))
            )
        if given.typed is None or given.typed.uncertainty_digits is None:
            return amount
        return converted(
            typed_figure(given.typed.uncertainty_digits, given.typed.uncertainty_unit or given.unit), given.unit
        )

    @property
    def widening(self) -> str:
        """What takes the readings' scatter to a 95% ±."""
        assert self.readings
        if math.isclose(self.stated.value, Z95 * self.readings.scatter.value):
            return "1.96"
        return f"Student's t for {self.readings.count} readings"

    @staticmethod
    def _widened(scatter: Figure, amount: Figure) -> Figure:
        if math.isclose(scatter.value, amount.value):
            return scatter
        return amount.given_by(product(Figure(amount.value / scatter.value).slot(), scatter.slot()))

    @cached_property
    def root(self) -> int | None:
        """A named shape's half-width is divided by the root of this."""
        shape = DISTRIBUTIONS.get(self.given.distribution)
        if self.readings or not (shape and shape.half_width and self.given.uncertainty):
            return None
        return round(shape.half_width**2)

    @property
    def matching(self) -> str:
        """What takes a half-width's standard uncertainty to the kind of ± in use; empty if that is standard."""
        coverage = COVERAGES[self.coverage]
        return (
            "" if coverage.factor == 1 else f"Then multiply by {show(coverage.factor)}, since here {coverage.meaning}."
        )

    @cached_property
    def covered(self) -> Figure:
        """The ± that the method uses, still in the input's own unit."""
        used, factor = self.given.covered(self.coverage), COVERAGES[self.coverage].factor
        if not self.root or self.method in WORST_CASE or math.isclose(used, self.given.uncertainty):
            return self.stated
        standard = over(self.stated.slot(), root(number(self.root)))
        return Figure(used, self.given.unit).given_by(
            standard if factor == 1 else product(standard, Figure(factor).slot())
        )

    @cached_property
    def value(self) -> Figure:
        if self.unit == self.given.unit:
            return self.stated_value
        return _in_unit(self.stated_value, beside(self._value, self.uncertainty.value, self.unit))

    @cached_property
    def uncertainty(self) -> Figure:
        return converted(self.covered, self.unit)

    @cached_property
    def in_radians(self) -> Figure:
        return converted(self.uncertainty, read_unit("rad"))

    def moved(self, way: float) -> Figure:
        """The value, raised (1) or lowered (−1) by its uncertainty, or by a share of that."""
        if not way or not self.given.uncertainty:
            return self.value
        end = beside(cancelled([self.value.value, way * self.uncertainty.value]), self.uncertainty.value, self.unit)
        return end.given_by(Sum(((1, self.value.slot()), (1 if way > 0 else -1, self.uncertainty.slot()))))
