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
    unit = Decimal(1).scaleb(place)
    low, high = (
        int((bounds[0] / unit).to_integral_value("ROUND_CEILING")),
        int((bounds[1] / unit).to_integral_value("ROUND_FLOOR")),
    )
    return Decimal(low + int(chance.random() * (high - low + 1))) * unit if low <= high else bounds[0]


def fresh_uncertainties(
    exercise: Exercise, names: Sequence[str], chance: random.Random, odds: float
) -> dict[str, Decimal]:
    """The digits of each ± that changes. One with no range of its own is drawn afresh with these odds."""
    sharers: dict[object, list[Input]] = {}
    for name in names:
        if name in exercise.inputs and _digits(given := exercise.inputs[name].raw):
            sharers.setdefault(_size(given), []).append(given)
    fixed = {_size(given.raw) for given in _unvaried(exercise, names)}
    fresh: dict[str, Decimal] = {}
    for size, group in sharers.items():
        is_free = size not in fixed and _may_change(exercise, tuple(map(_digits, group)))
        fresh |= _for_group(exercise, group, chance, is_free=is_free, is_drawn=chance.random() < odds)
    return fresh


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


@lru_cache(maxsize=256)
def _may_change(exercise: Exercise, sizes: tuple[Decimal, ...]) -> bool:
    """Not if the wording, or a right option that the author chose, may depend on it."""
    if exercise.policy.first_edition or not all(question.kind.is_calculated for question in exercise.questions):
        return False
    words = PLACEHOLDER.sub(
        lambda match: "" if match[1] else match[0], " ".join(each.prompt for each in (exercise, *exercise.parts))
    )
    spelt = "|".join(re.escape(f"{size.normalize():f}").replace(r"\.", "[.,]") for size in sizes)
    return not (_DESCRIBES_A_STEP.search(words) or re.search(rf"(?<![\w.,^])(?:{spelt})0*(?![.,]?\d)|±|\\pm", words))


def _for_group(
    exercise: Exercise, group: list[Input], chance: random.Random, *, is_free: bool, is_drawn: bool
) -> dict[str, Decimal]:
    ranges = {given.name: exercise.variations.get(given.name, Variation()).uncertainties for given in group}
    ranged = [given for given in group if ranges[given.name]]
    draws: dict[tuple[Range, Decimal], Decimal] = {}
    fresh = {}
    for given in ranged:
        bounds, old = ranges[given.name], _digits(given)
        assert bounds
        fresh[given.name] = draws.setdefault((bounds, old), _in_range(old, bounds, chance))
    if not is_free or not (ranged or is_drawn):
        return fresh
    leader = (ranged or group)[0]
    new = fresh[leader.name] if ranged else _nearby(leader, chance, may_grow=all(map(_is_small, group)))
    return {given.name: _as_written(_digits(given) * new / _digits(leader), _digits(given)) for given in group} | fresh


def _as_written(new: Decimal, old: Decimal) -> Decimal:
    new = Decimal(f"{new:.12g}").normalize()
    return round_to_place(new, min(last_place(old), last_place(new)))


def _is_small(given: Input) -> bool:
    return given.uncertainty < _LARGE * abs(given.value)


def _in_range(written: Decimal, bounds: Range, chance: random.Random) -> Decimal:
    place = min(possible_ends(number)[-1] for number in (written, *bounds))
    return round_to_place(drawn_within(bounds, place, chance), min(place, last_place(written)))


def _nearby(given: Input, chance: random.Random, *, may_grow: bool) -> Decimal:
    """With as many figures, and the first of them in the same place."""
    old = _digits(given).normalize()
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
