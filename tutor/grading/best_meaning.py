"""Where an answer can be taken in several ways, the way that fits the question."""

from __future__ import annotations

import math
from collections.abc import Sequence

from tutor.errors import TutorError
from tutor.grading.answer import answers
from tutor.grading.key import Key
from tutor.grading.marks import Marked, mark
from tutor.grading.typed_number import TypedNumber
from tutor.measurement.interpretation import Interpretations
from tutor.measurement.measurement import Measurement

_LIMIT = 1e290  # leaves room to multiply without overflow
_CARRYING_COSTS = 0.5  # a meaning that is right outright beats one that needs carrying forward


def best_marked(meanings: Interpretations, key: Key, *, unit_implied: bool) -> tuple[Marked, bool]:
    """And whether there was a choice. Raises TutorError if no meaning can be trusted."""
    likely = _marked(meanings.likely, key, unit_implied)
    if not likely:
        raise TutorError("In this exercise's unit that number is too large or too small; the limit is 10^±290.")
    best = _best(likely)
    if meanings.doubt and len(meanings.likely) == 1 and not best.earns_anything:
        raise TutorError(meanings.doubt)
    if best.score < 1 and (rescued := _rescued(_marked(meanings.spare, key, unit_implied), best)):
        return _best(rescued), True
    return best, bool(meanings.doubt)


def _marked(meanings: Sequence[Measurement], key: Key, unit_implied: bool) -> list[Marked]:
    taken = (answer for typed in meanings for answer in answers(typed, key, unit_implied=unit_implied))
    return [mark(answer, key) for answer in taken if _is_in_range(answer.value) and _is_in_range(answer.uncertainty)]


def _is_in_range(typed: TypedNumber | None) -> bool:
    return typed is None or (1 / _LIMIT < typed.scale < _LIMIT and abs(typed.number) < _LIMIT)


def _best(options: list[Marked]) -> Marked:
    return max(options, key=_merit) if len(options) > 1 else options[0]


def _merit(marked: Marked) -> tuple[float, bool, float]:
    answer, key = marked.answer, marked.key
    off = _log_distance(answer.value, key.value) + _log_distance(answer.uncertainty, key.uncertainty)
    is_strained = _is_misconverted(marked) or answer.unit == "percentage"
    return marked.score - (_CARRYING_COSTS if marked.carried else 0), not is_strained, -off


def _is_misconverted(marked: Marked) -> bool:
    """Readings reach 95% by Student's t, so the factor that we put on a 1σ must not be blamed on the student."""
    model = marked.key.model
    needs_t = model.coverage == "95" and any(given.readings for given in model.inputs.values())
    return needs_t and marked.answer.typed.to_footing != 1


def _log_distance(typed: TypedNumber | None, right: float) -> float:
    return abs(math.log(abs(typed.number)) - math.log(abs(right))) if typed and typed.number and right else 0.0


def _rescued(spares: list[Marked], plain: Marked) -> list[Marked]:
    return [spare for spare in spares if spare.score > plain.score and _rescues(spare, plain)]


def _rescues(spare: Marked, plain: Marked) -> bool:
    """Whether to take what was not quite written. It must mend the unit, or make both numbers right."""
    meant, written = spare.answer.typed, plain.answer.typed
    right = not spare.carried and False not in (spare.marks["value"], spare.marks["uncertainty"])
    if meant.units != written.units:
        # Where the result is a percentage, the one % of 76 ± 2% is its unit.
        is_same_form = meant.relative == written.relative or (meant.units.is_percent and plain.key.unit.is_percent)
        return spare.answer.unit == "right" and (right or is_same_form)
    return right and plain.marks["value"] is False
