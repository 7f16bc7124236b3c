"""Fresh numbers that keep an exercise's point, and that tell the method asked for from its rivals."""

from __future__ import annotations

import contextlib
import math
from collections.abc import Iterable, Iterator
from decimal import Decimal
from functools import lru_cache
from itertools import chain, islice
from operator import itemgetter

from tutor.errors import TutorError
from tutor.grading.diagnosis.catalogue import Catalogue
from tutor.grading.key import Key, numeric_kind
from tutor.grading.typed_number import TypedNumber
from tutor.problems.exercise import Exercise, Question
from tutor.problems.kind import Shape
from tutor.propagation.divergence.causes import names_of_causes
from tutor.propagation.formula.tree import Variable
from tutor.teaching.fresh_numbers import drafts

_HAND_METHODS = ("quadrature", "max-error", "weakest-link")
_COULD_CLASH = (0.3, 3)  # no rounding brings a rival further off than this to the key
_TOLERATED, _IDENTICAL = 0.03, 1e-9
_SURVEYED = 24  # drafts looked at, to learn how few clashes an exercise can have
_COMMONLY = 8  # a count that one draft in this many reaches is one to insist on
_REMEMBERED = 20_000  # verdicts on drafts, which recur in a large class

_Draft = tuple[tuple[str, str], ...]  # each input's name and text


def clashes(question: Question, *, near_too: bool = False) -> list[str]:
    """The rival methods and common slips whose rounded result would be marked right.

    No rounding can part a rival that is within the tolerance of the key, so those count only with `near_too`.
    """
    return list(dict.fromkeys(_clashing(question, _IDENTICAL if near_too else _TOLERATED)))


def _clashing(question: Question, apart: float) -> Iterator[str]:
    """Each is worked out when it is asked for, and some may come twice."""
    if not question.tests_method or isinstance(question.model.tree, Variable):
        return
    if (fit := question.fit_to_work) and fit.is_by_eye:  # room for the eye is wider than any gap between methods
        return
    key = numeric_kind(question).key(question)  # not kept, since most drafts are thrown away
    yield from (name for name, number in _rivals(key) if _is_marked_right(number, key, apart))


def _rivals(key: Key) -> Iterator[tuple[str, float]]:
    for method in _HAND_METHODS if len(key.model.uncertainties) > 1 else ():
        if method not in key.propagated.methods:
            yield method, key.propagated.by(method)
    for candidate in Catalogue(key).commonest():
        yield candidate.id, candidate.number


def _is_marked_right(number: float, key: Key, apart: float) -> bool:
    ratio, rounding = number / key.uncertainty if key.uncertainty else 0.0, key.policy.rounding
    if not _COULD_CLASH[0] < ratio < _COULD_CLASH[1] or abs(ratio - 1) <= apart:
        return False
    scale = abs(key.value) / 100 if key.shape is Shape.SHARE else 1.0
    if not scale:
        return False
    typed = _as_typed(str(rounding.uncertainty(number / scale)), scale)
    return any(typed.covers(target.uncertainty, target.tolerance, up=rounding.up) for target in key.accepted)


@lru_cache(maxsize=1024)  # there are few numbers of one or two figures, and each keeps its window
def _as_typed(digits: str, scale: float) -> TypedNumber:
    return TypedNumber(Decimal(digits), scale)


def _causes(question: Question) -> set[str]:
    if question.solved is None or not question.kind.compares_methods or isinstance(question.model.tree, Variable):
        return set()
    return names_of_causes(question.propagated.comparison)


@lru_cache(maxsize=256)
def _written_causes(exercise: Exercise) -> list[set[str]]:
    return list(map(_causes, exercise.questions))


@lru_cache(maxsize=64)
def _built(exercise: Exercise, draft: _Draft) -> Exercise:
    return exercise.with_numbers(dict(draft))


@lru_cache(maxsize=_REMEMBERED)
def _keeps_causes(exercise: Exercise, draft: _Draft) -> bool:
    """The costly part of an exercise's point, so it is tested last."""
    return list(map(_causes, _built(exercise, draft).questions)) == _written_causes(exercise)


def _bars_allow_a_line(exercise: Exercise) -> bool:
    return bool(exercise.fitted and exercise.fitted.worst and exercise.fitted.worst.through_all)


def _keeps_point(exercise: Exercise, fresh: Exercise) -> bool:
    if _bars_allow_a_line(exercise) != _bars_allow_a_line(fresh):
        return False
    return all(old.kind.keeps_point(old, new) for old, new in zip(exercise.questions, fresh.questions, strict=True))


def _clash_count(exercise: Exercise, draft: _Draft, most: float = math.inf) -> int | None:
    """None if these numbers will not do, or have more clashes than `most`."""
    with contextlib.suppress(TutorError):
        fresh = _built(exercise, draft)
        if fresh is exercise or not _keeps_point(exercise, fresh):
            return None
        found = set()
        for clash in ((question.id, name) for question in fresh.questions for name in _clashing(question, _TOLERATED)):
            found.add(clash)
            if len(found) > most:
                return None
        return len(found)
    return None


def _drafts(exercise: Exercise, seed: str) -> Iterator[_Draft]:
    return (tuple(numbers.items()) for numbers in drafts(exercise, seed))


def _candidates(exercise: Exercise, seed: str) -> Iterator[tuple[int, _Draft]]:
    """Each with its number of clashes."""
    for draft in _drafts(exercise, seed):
        if (count := _clash_count(exercise, draft)) is not None:
            yield count, draft


@lru_cache(maxsize=256)
def _fewest_clashes(exercise: Exercise) -> int:
    """The best that this formula and these ranges commonly allow."""
    counts = sorted(count for count, _ in islice(_candidates(exercise, "survey"), _SURVEYED))
    return counts[len(counts) // _COMMONLY] if counts else 0


@lru_cache(maxsize=_REMEMBERED)
def _has_fewest_clashes(exercise: Exercise, draft: _Draft) -> bool:
    return _clash_count(exercise, draft, _fewest_clashes(exercise)) is not None


def _best_drafts(exercise: Exercise, seed: str) -> Iterator[_Draft]:
    yield from (draft for draft in _drafts(exercise, seed) if _has_fewest_clashes(exercise, draft))
    passed_over = (each for each in _candidates(exercise, seed) if each[0] > _fewest_clashes(exercise))
    yield from (draft for _, draft in sorted(passed_over, key=itemgetter(0)))


def variants(exercise: Exercise, seeds: Iterable[str]) -> list[Exercise]:
    """One for each seed. All the first choices are found before any is put to the costly test, which is quicker."""
    streams = [_best_drafts(exercise, seed) for seed in seeds]
    begun = [chain(list(islice(stream, 1)), stream) for stream in streams]
    chosen = (next((draft for draft in stream if _keeps_causes(exercise, draft)), None) for stream in begun)
    return [_built(exercise, draft) if draft else exercise for draft in chosen]


def variant(exercise: Exercise, seed: str) -> Exercise:
    """The exercise with fresh numbers, or as written if none keep its point."""
    return variants(exercise, [seed])[0]
