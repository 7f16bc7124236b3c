"""New uncertainties for fresh numbers, of the sort that the author wrote."""

from __future__ import annotations

import random
import re
from collections.abc import Sequence
from decimal import Decimal
from functools import lru_cache

from tutor.measurement.rounding import last_place, possible_ends, round_to_place
from tutor.problems.exercise import PLACEHOLDER, Exercise, Range, Variation
from tutor.propagation.inputs.input import Input

# A ± of 1, 2 or 5 is likely an instrument's, and no instrument goes in threes.
_REAL_STEPS = {1: (1, 2), 2: (1, 2, 2, 5), 5: (2, 5)}
_WIDTH = 0.35  # how far any other may move
_LARGE = 0.1  # of its value: a ± beyond this does not grow, or the methods would part
_DESCRIBES_A_STEP = re.compile(
    r"nearest|graduat|division|resolution|least count|marked (?:in|every)|(?:milli|centi)met\w+ (?:rule|scale|mark)",
    re.I,
)


def drawn_within(bounds: Range, place: int, chance: random.Random) -> Decimal:
    unit, low, high = _whole_steps(bounds, place)
    return Decimal(low + int(chance.random() * (high - low + 1))) * unit if low <= high else bounds[0]


@lru_cache(maxsize=4096)
def _whole_steps(bounds: Range, place: int) -> tuple[Decimal, int, int]:
    """The step, and the fewest and the most of them within the bounds."""
    unit = Decimal(1).scaleb(place)
    low, high = bounds[0] / unit, bounds[1] / unit
    return unit, int(low.to_integral_value("ROUND_CEILING")), int(high.to_integral_value("ROUND_FLOOR"))


class Sharers:
    """Inputs that share one ±, and go on sharing it."""

    def __init__(self, exercise: Exercise, group: list[Input], *, is_free: bool) -> None:
        self.written = {given.name: _digits(given) for given in group}
        self.is_free = is_free and _may_change(exercise, tuple(self.written.values()))
        self.may_grow = all(map(_is_small, group))
        ranges = {name: exercise.variations.get(name, Variation()).uncertainties for name in self.written}
        self.ranges = {name: (bounds, _places(self.written[name], bounds)) for name, bounds in ranges.items() if bounds}
        self.leader = next(iter(self.ranges or self.written))
        self._following = lru_cache(maxsize=64)(self._in_proportion)  # a ± takes few values

    def fresh(self, chance: random.Random, odds: float) -> dict[str, Decimal]:
        """The digits of each ± that changes. One with no range of its own is drawn afresh with these odds."""
        is_drawn, ranged = chance.random() < odds, self._in_ranges(chance)
        if not self.is_free or not (ranged or is_drawn):
            return ranged
        new = ranged[self.leader] if ranged else _nearby(self.written[self.leader], chance, may_grow=self.may_grow)
        return self._following(new) | ranged

    def _in_ranges(self, chance: random.Random) -> dict[str, Decimal]:
        draws: dict[tuple[Range, Decimal], Decimal] = {}
        fresh = {}
        for name, (bounds, (step, last)) in self.ranges.items():
            drawn = round_to_place(drawn_within(bounds, step, chance), last)
            fresh[name] = draws.setdefault((bounds, self.written[name]), drawn)
        return fresh

    def _in_proportion(self, new: Decimal) -> dict[str, Decimal]:
        old = self.written[self.leader]
        return {
            name: _as_written(size * new / old, size) for name, size in self.written.items() if name not in self.ranges
        }


def sharers_in(exercise: Exercise, names: Sequence[str]) -> list[Sharers]:
    """Among the inputs that vary, those whose ± is typed."""
    groups: dict[object, list[Input]] = {}
    for name in names:
        if name in exercise.inputs and _digits(given := exercise.inputs[name].raw):
            groups.setdefault(_size(given), []).append(given)
    fixed = {_size(given.raw) for given in _unvaried(exercise, names)}
    return [Sharers(exercise, group, is_free=size not in fixed) for size, group in groups.items()]


def _digits(given: Input) -> Decimal:
    return (given.typed and given.typed.uncertainty_digits) or Decimal(0)


def _size(given: Input) -> object:
    """The same for inputs that share one ±, however it is written."""
    if given.typed and given.typed.relative:
        return _digits(given)
    return str(given.unit.dimension), f"{given.uncertainty * given.unit.factor:.9g}"


def _unvaried(exercise: Exercise, names: Sequence[str]) -> list[Input]:
    own = [
        part.inputs[name]
        for part in exercise.parts
        if part.part
        for name in part.part.own_inputs
        if name in part.inputs
    ]
    return [*own, *(given for name, given in exercise.inputs.items() if name not in names)]


def _may_change(exercise: Exercise, sizes: tuple[Decimal, ...]) -> bool:
    """Not if the wording, or a right option that the author chose, may depend on it."""
    if exercise.policy.first_edition or not all(question.kind.is_calculated for question in exercise.questions):
        return False
    words = PLACEHOLDER.sub(
        lambda match: "" if match[1] else match[0], " ".join(each.prompt for each in (exercise, *exercise.parts))
    )
    spelt = "|".join(re.escape(f"{size.normalize():f}").replace(r"\.", "[.,]") for size in sizes)
    return not (_DESCRIBES_A_STEP.search(words) or re.search(rf"(?<![\w.,^])(?:{spelt})0*(?![.,]?\d)|±|\\pm", words))


def _as_written(new: Decimal, old: Decimal) -> Decimal:
    new = Decimal(f"{new:.12g}").normalize()
    return round_to_place(new, min(last_place(old), last_place(new)))


def _is_small(given: Input) -> bool:
    return given.uncertainty < _LARGE * abs(given.value)


def _places(written: Decimal, bounds: Range) -> tuple[int, int]:
    """At which a ± in this range is drawn, and to which it is written."""
    place = min(possible_ends(number)[-1] for number in (written, *bounds))
    return place, min(place, last_place(written))


def _nearby(written: Decimal, chance: random.Random, *, may_grow: bool) -> Decimal:
    """With as many figures, and the first of them in the same place."""
    old = written.normalize()
    place = last_place(old)
    count = int(old.scaleb(-place))
    if count in _REAL_STEPS:
        options = [step for step in _REAL_STEPS[count] if may_grow or step <= count]
        return Decimal(options[int(chance.random() * len(options))]).scaleb(place)
    power = 10 ** (len(str(count)) - 1)
    high = min(round(count * (1 + _WIDTH)), 10 * power - 1) if may_grow else count
    low = max(round(count * (1 - _WIDTH)), power)
    new = low + int(chance.random() * (high - low + 1))
    # 130 would read as fewer figures than 125.
    return Decimal(new if new % 10 else new + 1).scaleb(place)
