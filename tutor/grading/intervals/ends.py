"""The right ends of an interval by each method, and whether typed ones are those. docs/marking.md has the rules."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property
from itertools import product

from tutor.grading.typed_number import TypedNumber
from tutor.measurement.rounding import decimal_of, last_place, round_to_figures, round_to_place, unpadded
from tutor.problems.exercise import Question

CENTRAL = 0.95
USUAL_TRIALS = 10_000  # asked for where the question names none: enough to place the tails to a few percent
_CHANCE = 2.5  # standard errors allowed to a student's own simulation
_CLOSE_ENOUGH = 10  # an end may be off by a tenth of its reach, as a value may by a tenth of its uncertainty
_NOISE = 1 + 1e-9
_NO_WIDTH = 1e-11  # of the value: floats cannot place the ends of a narrower interval
_UNEVEN = ("min-max", "monte-carlo")


@dataclass(frozen=True)
class Ends:
    low: float
    high: float
    value: float
    method: str = ""
    chance: tuple[float, float] = (0.0, 0.0)  # how far a student's own simulation may put each

    @property
    def both(self) -> tuple[float, float]:
        return self.low, self.high

    @property
    def middle(self) -> float:
        return (self.low + self.high) / 2

    @property
    def half(self) -> float:
        return (self.high - self.low) / 2

    @property
    def is_even(self) -> bool:
        """Whether it is simply value ± uncertainty."""
        return self.method not in _UNEVEN

    def reach(self, side: int) -> float:
        """The scale on which one end is judged: the near end of a lopsided interval needs a finer one."""
        distance = abs(self.both[side] - self.value)
        is_the_value = distance < self.half / _CLOSE_ENOUGH**2  # as at the top of a sine
        return self.half if is_the_value else min(max(distance, self.half / _CLOSE_ENOUGH), self.half)

    @cached_property
    def place(self) -> int:
        """Where a model answer ends: at the second figure of the reach."""
        return decimal_of(min(self.reach(0), self.reach(1))).adjusted() - 1

    @property
    def rounded(self) -> tuple[Decimal, Decimal]:
        exact = [decimal_of(number) for number in (*self.both, self.value)]
        low, high = (unpadded(round_to_place(end, self.place), exact) for end in exact[:2])
        return low, high


def has_own_ends(question: Question) -> bool:
    """Whether every method asked for finds the ends themselves, and not a ±."""
    return all(method in _UNEVEN for method in question.propagated.methods)


def ends_by(question: Question, method: str) -> Ends | None:
    propagated, value = question.propagated, question.model.value
    estimate, uncertainty = propagated.comparison[method], propagated.by(method)
    if uncertainty <= _NO_WIDTH * abs(value):
        return None
    if estimate.low is not None and estimate.high is not None:
        return Ends(estimate.low, estimate.high, value, method)
    if method == "monte-carlo" and (outcomes := propagated.comparison.simulation.outcomes):
        fewer = (outcomes.draws / (question.trials or USUAL_TRIALS)) ** 0.5
        down, up = (_CHANCE * fewer * outcomes.quantile_error(p) for p in ((1 - CENTRAL) / 2, (1 + CENTRAL) / 2))
        return Ends(*outcomes.interval(CENTRAL), value, method, (down, up))
    return Ends(value - uncertainty, value + uncertainty, value, method)


def right_ends(question: Question) -> list[Ends]:
    """First by the method that the solution shows."""
    propagated = question.propagated
    # Where the usual method sees no slope, the next best is one that finds the ends themselves.
    methods = sorted(propagated.methods, key=lambda method: (method != propagated.method, method not in _UNEVEN))
    return [ends for method in methods if (ends := ends_by(question, method))]


def from_rounded_results(ends: Ends, question: Question) -> Iterator[tuple[float, float]]:
    """The ends of value ± uncertainty once that is rounded for a report, as 125 ± 8 gives 117 and 133."""
    size = decimal_of(ends.half, 10)
    for rounded in (
        round_to_figures(size, 1),
        round_to_figures(size, 2),
        question.policy.rounding.uncertainty(ends.half),
    ):
        for value in (float(round_to_place(decimal_of(ends.value), last_place(rounded))), ends.value):
            yield value - float(rounded), value + float(rounded)


@dataclass(frozen=True)
class TypedEnds:
    """In the exercise's unit."""

    both: tuple[float, float]
    steps: tuple[float, float]  # the size of each end's last digit, with any final zeros taken as placeholders
    value: TypedNumber | None = None  # if it was typed with a limit each way …
    limits: tuple[TypedNumber, TypedNumber] | None = None  # … down and up

    @property
    def middle(self) -> float:
        return sum(self.both) / 2

    @property
    def half(self) -> float:
        return (self.both[1] - self.both[0]) / 2

    def rounding(self, ends: Ends, side: int) -> float:
        """How far rounding may have moved an end. None is allowed for past the first figure of its reach."""
        return min(self.steps[side], 10.0 ** decimal_of(ends.reach(side)).adjusted()) / 2 * _NOISE

    def is_rounding_of(self, ends: Ends, side: int) -> bool:
        """To the nearest; or outwards, which keeps the whole interval inside, where that adds little."""
        outwards = (self.both[side] - ends.both[side]) * (1 if side else -1)
        rounding = self.rounding(ends, side)
        furthest = 2 * rounding / _NOISE**2 if 4 * rounding < ends.reach(side) else rounding
        return -rounding <= outwards <= furthest

    def is_near(self, ends: Ends, side: int) -> bool:
        slack = self.rounding(ends, side) + ends.reach(side) / _CLOSE_ENOUGH + ends.chance[side]
        return abs(self.both[side] - ends.both[side]) <= slack

    def has_width(self, ends: Ends, tolerance: Decimal, times: float = 1.0) -> bool:
        slack = sum(self.rounding(ends, side) + ends.chance[side] for side in (0, 1)) / 2
        half = ends.half * times
        if self.limits and self.limits[0] == self.limits[1] and self.limits[0].covers(half, tolerance):
            return True
        return self.half > 0 and abs(self.half - half) <= half * float(tolerance) + slack

    def has_middle(self, ends: Ends) -> bool:
        if self.value and self.value.is_value(ends.value, ends.half, max(ends.chance)):
            return True
        slack = (self.rounding(ends, 0) + self.rounding(ends, 1)) / 2 + ends.half / _CLOSE_ENOUGH
        return any(abs(self.middle - middle) <= slack for middle in (ends.middle, ends.value))

    def are(self, ends: Ends, question: Question) -> bool:
        tolerance = question.policy.tolerance
        if self.half <= 0:
            return False
        if all(self.is_rounding_of(ends, side) for side in (0, 1)) or self._has_limits(ends, question):
            return True
        if self.is_near(ends, 0) and self.is_near(ends, 1) and self.has_width(ends, tolerance):
            return True
        return ends.is_even and any(
            abs(typed_low - low) <= self.rounding(ends, 0) and abs(typed_high - high) <= self.rounding(ends, 1)
            for (typed_low, typed_high), (low, high) in product([self.both], from_rounded_results(ends, question))
        )

    def _has_limits(self, ends: Ends, question: Question) -> bool:
        """Each marked as an uncertainty would be, from the true value or from the one typed."""
        if not (self.value and self.limits):
            return False
        # The zeros of 500 +60 -55 count, since its limits go that far.
        if abs(self.value.number - ends.value) > max(ends.half / _CLOSE_ENOUGH, max(self.steps) / 2 * _NOISE):
            return False
        policy = question.policy
        return all(
            any(
                limit.covers(abs(end - value), policy.tolerance, up=policy.rounding.up)
                for value in (ends.value, self.value.number)
            )
            for limit, end in zip(self.limits, ends.both, strict=True)
        )
