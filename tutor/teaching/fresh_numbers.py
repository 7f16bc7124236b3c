"""Drawing new numbers for an exercise's inputs, written as the author wrote the old ones."""

from __future__ import annotations

import contextlib
import math
import random
import re
from collections.abc import Iterator, Sequence
from decimal import Decimal
from functools import lru_cache

from tutor.errors import TutorError
from tutor.frozen import replace
from tutor.measurement.formatting import show_decimal
from tutor.measurement.interpretation import interpret
from tutor.measurement.measurement import Measurement
from tutor.measurement.numbers import DIGITS, spellings
from tutor.measurement.rounding import decimal_of, last_place, possible_ends, round_to_place
from tutor.measurement.units import Unit
from tutor.problems.exercise import Exercise, Range, Variation
from tutor.problems.policy import Policy
from tutor.propagation.fitting.refitting import POINTS
from tutor.propagation.inputs.components.weighted_mean import WeightedMean
from tutor.propagation.inputs.input import Input
from tutor.propagation.inputs.readings import Readings
from tutor.teaching.fits.fresh_points import fresh_points
from tutor.teaching.fresh_uncertainties import Sharers, drawn_within, sharers_in

_WIDTH = 0.15  # how far a value with no range may move
_DEGREES = 3.0  # a room or a water bath stays near the temperature written
_TRIES = 40
_NARROWING = 0.96  # each try keeps nearer the written numbers, which are known to make the point
_LARGEST_PLACE = 300


def varying(exercise: Exercise) -> list[str]:
    """The inputs that fresh numbers change: those with a range, or else every measured one that safely can."""
    calculated = [question for question in exercise.questions if question.kind.is_calculated]
    if all(question.model.percent_only for question in calculated):
        return []
    free = [name for name in exercise.numbers if _variation(exercise, name).vary]
    return _among(free, exercise, all_calculated=len(calculated) == len(exercise.questions))


def _among(free: list[str], exercise: Exercise, *, all_calculated: bool) -> list[str]:
    ranged = [name for name in free if _variation(exercise, name) != Variation()]
    if ranged or not all_calculated:
        return ranged
    return [name for name in free if name == POINTS or _can_move(exercise, exercise.inputs[name])]


def _variation(exercise: Exercise, name: str) -> Variation:
    if exercise.fitted and name == POINTS:
        return Variation(vary=exercise.fitted.vary != "no")
    return exercise.variations.get(name, Variation())


def _can_move(exercise: Exercise, given: Input) -> bool:
    measured = bool(given.value) and (bool(given.uncertainty) or _is_taken_as_measured(exercise, given))
    return measured and (given.name in exercise.placed or not _is_spelt_out(given, exercise))


def _is_taken_as_measured(exercise: Exercise, given: Input) -> bool:
    """By every question that uses it."""
    users = [question for question in exercise.questions if given.name in question.model.inputs]
    return bool(users) and all(question.kind.is_measured(given) for question in users)


def _is_spelt_out(given: Input, exercise: Exercise) -> bool:
    prompts = " ".join(worded.prompt for worded in (exercise, *exercise.parts))
    typed = DIGITS.search(given.text)
    return bool(typed and re.search(rf"(?<![\d.]){re.escape(typed[0].rstrip('0').rstrip('.') or '0')}", prompts))


def drafts(exercise: Exercise, seed: str) -> Iterator[dict[str, str]]:
    """Numbers from the ranges, before any is judged. Only `random()` is used, which is stable across Pythons."""
    chance, (names, sharers) = random.Random(f"{exercise.id} {seed}"), _what_varies(exercise)
    # A stream of its own, so that values and uncertainties do not disturb one another.
    other = random.Random(f"{exercise.id} {seed} ±")
    for attempt in range(_TRIES if names else 0):
        narrowing = _NARROWING**attempt
        sizes = {name: size for group in sharers for name, size in group.fresh(other, narrowing).items()}
        yield {name: _fresh_text(exercise, name, chance, narrowing, sizes.get(name)) for name in names}


@lru_cache(maxsize=256)
def _what_varies(exercise: Exercise) -> tuple[list[str], list[Sharers]]:
    names = varying(exercise)
    return names, sharers_in(exercise, names)


@lru_cache(maxsize=4096)
def _range_of(exercise: Exercise, name: str, narrowing: float) -> Range:
    variation = _variation(exercise, name)
    if variation.values:
        return variation.values
    return _unstated_range(exercise, exercise.inputs[name], 0 if variation.uncertainties else narrowing)


def _unstated_range(exercise: Exercise, given: Input, narrowing: float) -> Range:
    """Near the written value: no further than any question allows, or than halfway to a natural limit."""
    rooms = [question.kind.room(question, given) for question in exercise.questions if question.solved]
    rooms.append(_WIDTH * abs(given.value))
    if abs(given.value) <= (limit := _natural_limit(given.unit)):
        rooms.append((limit - abs(given.value)) / 2)
    if given.unit.offset:
        rooms.append(_DEGREES)
    room = min(rooms) * narrowing
    return decimal_of(given.value - room), decimal_of(given.value + room)


def _natural_limit(unit: Unit) -> int:
    """What a percentage, an acute angle or a plain fraction should not pass."""
    if unit.is_percent:
        return 100
    if unit.text == "°":
        return 90
    return 0 if unit.dimension else 1


def _fresh_text(exercise: Exercise, name: str, chance: random.Random, narrowing: float, size: Decimal | None) -> str:
    if exercise.fitted and name == POINTS:
        return fresh_points(exercise.fitted, chance, narrowing)
    given, bounds = exercise.inputs[name], _range_of(exercise, name, narrowing)
    evidence, given = given.makeup and given.makeup.evidence, given.raw
    step = evidence.step if evidence else None
    if evidence and evidence.results:
        return f"[{', '.join(map(str, _fresh_results(evidence.results, bounds, chance)))}]"
    if given.readings:
        readings = _scattered(exercise, given.readings, bounds, step, chance)
        return given.unit.after(f"[{', '.join(map(show_decimal, readings))}]")
    value = drawn_within(bounds, _place_drawn(exercise, name), chance)
    return _spelt(exercise, name, value, str(size or ""))


@lru_cache(maxsize=8192)  # one input has few values, even where whole drafts never recur
def _spelt(exercise: Exercise, name: str, value: Decimal, size: str) -> str:
    """`size` is text, since 0.1 and 0.10 are equal as numbers."""
    makeup, given = exercise.inputs[name].makeup, exercise.inputs[name].raw
    assert given.typed
    old, step = given.typed.digits, makeup.evidence.step if makeup else None
    fresh = replace(
        given.typed,
        digits=_on_scale(round_to_place(value, last_place(old)), [old], step),
        uncertainty_digits=Decimal(size) if size else given.typed.uncertainty_digits,
    )
    return _in_authors_words(given, fresh, exercise.policy) or str(fresh)


def _scattered(
    exercise: Exercise, written: Readings, bounds: Range, step: Decimal | None, chance: random.Random
) -> Sequence[Decimal]:
    """Rounding can make every reading the same, which would leave s = 0."""
    draw = _readings_alike if any(question.kind.keeps_scatter for question in exercise.questions) else _fresh_readings
    for _ in range(_TRIES):
        readings = [_on_scale(new, written.digits, step) for new in draw(written, bounds, chance)]
        if len(set(readings)) > 1 or not written.sd:
            return readings
    return written.digits


def _on_scale(number: Decimal, written: Sequence[Decimal], step: Decimal | None) -> Decimal:
    """A reading that the instrument could show, if the author's were whole steps or half steps."""
    for mark in (step, step / 2) if step else ():
        if all(old / mark == round(old / mark) for old in written):
            return round_to_place(mark * round(number / mark), last_place(number))
    return number


def _fresh_results(results: WeightedMean, bounds: Range, chance: random.Random) -> Iterator[Measurement]:
    """They move together, so that they agree or disagree as before."""
    shift = float(bounds[0]) + chance.random() * float(bounds[1] - bounds[0]) - results.value
    place = max(last_place(old.digits) for old in results.results if old.units == results.unit)
    shift = float(round_to_place(decimal_of(shift), place))
    for old in results.results:
        moved = old.digits + decimal_of(shift * results.unit.size_in(old.units))
        yield replace(old, digits=round_to_place(moved, last_place(old.digits)))


def _fresh_readings(readings: Readings, bounds: Range, chance: random.Random) -> Iterator[Decimal]:
    place = min(map(last_place, readings.digits))
    centre = float(bounds[0]) + chance.random() * float(bounds[1] - bounds[0])
    for _ in readings.digits:
        # Three uniform draws make a bell with no wild outliers.
        scatter = 2 * readings.sd * (sum(chance.random() for _ in range(3)) - 1.5)
        yield round_to_place(decimal_of(centre + scatter), place)


def _readings_alike(readings: Readings, bounds: Range, chance: random.Random) -> Iterator[Decimal]:
    """The written pattern, with any stray reading: shuffled, stretched, jogged, and perhaps turned over."""
    place = min(map(last_place, readings.digits))
    centre = float(bounds[0]) + chance.random() * float(bounds[1] - bounds[0])
    stretch = math.copysign(1 + _WIDTH * (2 * chance.random() - 1), chance.random() - 0.5)
    for deviation in sorted(readings.deviations, key=lambda _: chance.random()):
        jog = _WIDTH * readings.sd * (chance.random() - 0.5)
        yield round_to_place(decimal_of(centre + stretch * deviation + jog), place)


@lru_cache(maxsize=1024)
def _place_drawn(exercise: Exercise, name: str) -> int:
    typed = exercise.inputs[name].raw.typed
    assert typed
    place = last_place(typed.digits)
    if typed.uncertainty_digits and not typed.relative and not typed.uncertainty_unit:
        # 15000 ± 3000 becomes 13000, not 13482.
        numbers = zip((typed.digits, typed.uncertainty_digits), typed.pointed, strict=True)
        place = min(possible_ends(number, pointed=pointed)[-1] for number, pointed in numbers)
    return min(place, _LARGEST_PLACE)


def _in_authors_words(given: Input, fresh: Measurement, policy: Policy) -> str:
    """'275 ± 30 million people' with its digits changed, if that reads back as intended."""
    assert given.typed
    if not given.written:
        return ""
    with contextlib.suppress(TutorError, ArithmeticError):
        text = _redigited(given.written, given.typed, fresh, policy)
        read = interpret(text, decimal=policy.decimal, counts=policy.counts).only()
        if (read.value, read.uncertainty) == (fresh.value, fresh.uncertainty):
            return text
    return ""


def _redigited(text: str, typed: Measurement, fresh: Measurement, policy: Policy) -> str:
    numerals = [match for match in DIGITS.finditer(text) if match[0]]
    changes = [(typed.digits, fresh.digits), (typed.uncertainty_digits, fresh.uncertainty_digits)]
    for match, (old, new) in reversed(list(zip(numerals, changes, strict=False))):
        if old and new is not None:
            text = text[: match.start()] + _spelt_like(match[0], old, new, policy.decimal) + text[match.end() :]
    return text


def _spelt_like(numeral: str, old: Decimal, new: Decimal, decimal: str | None) -> str:
    options = spellings(numeral)
    mark = decimal if decimal in options else next(iter(options))
    digits = new.scaleb(options[mark].adjusted() - abs(old).adjusted()).copy_abs()
    if "," not in numeral:
        return f"{digits:f}"
    return f"{digits:f}".replace(".", ",") if mark == "comma" else f"{digits:,f}"
