"""Fresh numbers that keep an exercise's point, and that tell the method asked for from its rivals."""

from __future__ import annotations

import contextlib
import math
import random
import re
from collections.abc import Iterator
from dataclasses import replace
from decimal import Decimal
from functools import lru_cache
from itertools import islice

from tutor.errors import TutorError
from tutor.grading.diagnosis.matching import catalogue_for
from tutor.grading.key import key_for, right_options
from tutor.grading.typed_number import TypedNumber
from tutor.measurement.formatting import show_decimal
from tutor.measurement.interpretation import interpret
from tutor.measurement.measurement import Measurement
from tutor.measurement.numbers import DIGITS, spellings
from tutor.measurement.rounding import decimal_of, last_place, possible_ends, round_to_place
from tutor.problems.exercise import CHOICE_ASKS, STATISTIC_ASKS, Exercise, Range, Variation
from tutor.propagation.divergence.causes import divergences
from tutor.propagation.formula.tree import Variable
from tutor.propagation.inputs.input import Input

_WIDTH = 0.15  # how far a value with no range may move
_TRIES = 40
_HAND_METHODS = ("quadrature", "max-error", "weakest-link")


def varying(exercise: Exercise) -> list[str]:
    """The inputs that fresh numbers change: those with a range, or else every measured one that safely can."""
    if all(question.ask == "choice" or question.model.percent_only for question in exercise.questions):
        return []
    wording = " ".join(each.prompt + " ".join(each.choices) for each in (exercise, *exercise.parts))
    free = [name for name in exercise.numbers if exercise.variations.get(name, Variation()).vary]
    ranged = [name for name in free if exercise.variations.get(name, Variation()) != Variation()]
    if ranged or any(question.ask == "choice" for question in exercise.questions):
        return ranged

    def spelt_out(each: Input) -> bool:
        typed = DIGITS.search(each.text)
        return bool(typed and re.search(rf"(?<![\d.]){re.escape(typed[0].rstrip('0').rstrip('.') or '0')}", wording))

    measured = [exercise.inputs[name] for name in free if exercise.inputs[name].uncertainty]
    return [each.name for each in measured if each.value and (each.name in exercise.placed or not spelt_out(each))]


def _drawn(bounds: Range, place: int, chance: random.Random) -> Decimal:
    step = Decimal(1).scaleb(place)
    low, high = math.ceil(bounds[0] / step), math.floor(bounds[1] / step)
    return Decimal(low + int(chance.random() * (high - low + 1))) * step if low <= high else bounds[0]


def _own_range(exercise: Exercise, each: Input, narrowing: float) -> Range:
    """Near the written value: no further than moves any result by a third, or past a natural limit."""
    reach = _WIDTH * abs(each.value)
    for question in exercise.questions:
        slope = question.solved and abs(question.model.slopes.get(each.name, 0.0)) * each.unit.factor
        if question.ask == "agree":
            reach = min(reach, 2 * each.uncertainty)
        elif slope and question.model.value:
            reach = min(reach, abs(question.model.value) / slope / 3)
    whole = 100 if each.unit.is_percent else 90 if each.unit.text == "°" else 1 if not each.unit.dimension else 0
    if abs(each.value) <= whole:
        reach = min(reach, (whole - abs(each.value)) / 2)
    if each.unit.offset:
        reach = min(reach, 3.0)
    return decimal_of(each.value - reach * narrowing), decimal_of(each.value + reach * narrowing)


def _fresh_text(exercise: Exercise, each: Input, chance: random.Random, narrowing: float) -> str:
    variation = exercise.variations.get(each.name, Variation())
    bounds = variation.values or _own_range(exercise, each, 0 if variation.uncertainties else narrowing)
    if each.readings:
        place = min(map(last_place, each.readings.digits))
        centre = float(bounds[0]) + chance.random() * float(bounds[1] - bounds[0])
        # Three uniform draws make a bell with no wild outliers.
        scatter = (2 * each.readings.sd * (sum(chance.random() for _ in range(3)) - 1.5) for _ in each.readings.digits)
        return each.unit.after(
            f"[{', '.join(show_decimal(round_to_place(decimal_of(centre + d), place)) for d in scatter)}]"
        )
    assert each.typed
    typed, spread = each.typed, each.typed.uncertainty_digits
    place = last_place(typed.digits)
    if spread and not typed.relative and not typed.uncertainty_unit:
        # 15000 ± 3000 becomes 13000, not 13482.
        place = min(
            possible_ends(typed.digits, pointed=typed.pointed[0])[-1],
            possible_ends(spread, pointed=typed.pointed[1])[-1],
        )
    value = round_to_place(_drawn(bounds, min(place, 300), chance), last_place(typed.digits))
    if variation.uncertainties and spread:
        own = min(possible_ends(number)[-1] for number in (spread, *variation.uncertainties))
        spread = round_to_place(_drawn(variation.uncertainties, own, chance), min(own, last_place(spread)))
    fresh = replace(typed, digits=value, uncertainty_digits=spread)
    return _in_authors_words(exercise, each, fresh) or str(fresh)


def _in_authors_words(exercise: Exercise, each: Input, fresh: Measurement) -> str:
    """'275 ± 30 million people' with its digits changed, if that reads back as intended."""
    assert each.typed
    text, policy = each.written, exercise.policy
    pairs = [(each.typed.digits, fresh.digits), (each.typed.uncertainty_digits, fresh.uncertainty_digits)]
    with contextlib.suppress(TutorError, ArithmeticError):
        for match, (old, new) in reversed(list(zip([m for m in DIGITS.finditer(text) if m[0]], pairs, strict=False))):
            options = spellings(match[0])
            mark = policy.decimal if policy.decimal in options else next(iter(options))
            if old and new is not None:
                digits = new.scaleb(options[mark].adjusted() - abs(old).adjusted()).copy_abs()
                comma = "," in match[0]
                shown = f"{digits:f}".replace(".", ",") if mark == "comma" and comma else f"{digits:{',' * comma}f}"
                text = text[: match.start()] + shown + text[match.end() :]
        read = interpret(text, decimal=policy.decimal, counts=policy.counts).only()
        if (read.value, read.uncertainty) == (fresh.value, fresh.uncertainty):
            return text
    return ""


def drafts(exercise: Exercise, seed: str) -> Iterator[dict[str, str]]:
    """Numbers from the ranges, before any is judged. Only `random()` is used, which is stable across Pythons."""
    chance, names = random.Random(f"{exercise.id} {seed}"), varying(exercise)
    for attempt in range(_TRIES if names else 0):
        yield {name: _fresh_text(exercise, exercise.inputs[name], chance, 0.96**attempt) for name in names}


def clashes(question: Exercise, *, near_too: bool = False) -> list[str]:
    """The rival methods and common slips whose rounded result would be marked right.

    No rounding can part a rival that is within the tolerance of the key, so those count only with `near_too`.
    """
    if question.ask not in ("measurement", "uncertainty", "percent") or isinstance(question.model.tree, Variable):
        return []
    key, rounding = key_for(question), question.policy.rounding
    rivals = [
        (m, key.comparison[m].uncertainty)
        for m in _HAND_METHODS
        if m not in key.methods and len(key.model.uncertainties) > 1
    ]
    scale = abs(key.model.value) / 100 if question.ask == "percent" else 1.0
    found = []
    for name, number in (*rivals, *catalogue_for(key).common):
        ratio = number / key.uncertainty if number and key.uncertainty else 0.0
        if number and 0.3 < ratio < 3 and abs(ratio - 1) > (1e-9 if near_too else 0.03):
            typed = TypedNumber(rounding.uncertainty(number / scale), scale)
            if any(typed.covers(target.uncertainty, target.tolerance, up=rounding.up) for target in key.accepted):
                found.append(name)
    return list(dict.fromkeys(found))


def _outline(question: Exercise) -> object:
    """The cheap part of a question's point."""
    if question.solved is None or question.ask in STATISTIC_ASKS:
        return None
    key = key_for(question)
    if question.ask == "agree":
        apart = abs(key.model.value) / (question.agreement_limit * key.uncertainty or 1)
        return "borderline" if 0.85 < apart < 1.15 else None
    first, second = [*key.comparison.budget, None, None][:2]
    tied = first and second and (second.share or 0) > 0.8 * (first.share or 0)
    right = right_options(question) if question.ask in CHOICE_ASKS else None
    return (key.methods, bool(key.uncertainty), key.model.value > 0, None if tied or not first else first.input, right)


def _causes(question: Exercise) -> frozenset[str]:
    if (
        question.solved is None
        or question.ask in ("agree", "report", "value", *STATISTIC_ASKS)
        or isinstance(question.model.tree, Variable)
    ):
        return frozenset()
    return frozenset(each.cause for each in divergences(key_for(question).comparison))


@lru_cache(maxsize=256)
def _point(exercise: Exercise) -> tuple[list[object], list[frozenset[str]]]:
    outlines = [None if question.ask == "agree" else _outline(question) for question in exercise.questions]
    return outlines, [_causes(question) for question in exercise.questions]


def _candidates(exercise: Exercise, seed: str) -> Iterator[tuple[int, Exercise]]:
    for numbers in drafts(exercise, seed):
        with contextlib.suppress(TutorError):
            fresh = exercise.with_numbers(numbers)
            if fresh is not exercise and [_outline(question) for question in fresh.questions] == _point(exercise)[0]:
                yield sum(len(clashes(question)) for question in fresh.questions), fresh


def _keeps_causes(exercise: Exercise, fresh: Exercise) -> bool:
    return [_causes(question) for question in fresh.questions] == _point(exercise)[1]


@lru_cache(maxsize=256)
def _fewest_clashes(exercise: Exercise) -> int:
    """The best that this formula and these ranges commonly allow."""
    counts = sorted(count for count, _ in islice(_candidates(exercise, "survey"), 24))
    return counts[len(counts) // 8] if counts else 0


def variant(exercise: Exercise, seed: str) -> Exercise:
    """The exercise with fresh numbers, or as written if none keep its point."""
    passed_over = []
    for count, fresh in _candidates(exercise, seed):
        if count > _fewest_clashes(exercise):
            passed_over.append((count, fresh))
        elif _keeps_causes(exercise, fresh):
            return fresh
    passed_over.sort(key=lambda each: each[0])
    return next((fresh for _, fresh in passed_over if _keeps_causes(exercise, fresh)), exercise)
