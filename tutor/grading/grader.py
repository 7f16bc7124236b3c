"""The one grader, shared by the screen, the command line and class marking."""

from __future__ import annotations

import math
import re
from collections.abc import Mapping
from dataclasses import replace
from decimal import Decimal

from tutor.errors import TutorError, check_size, printable
from tutor.grading.answer import answers
from tutor.grading.answer_reader import read_for
from tutor.grading.choices import mark_choice, picked
from tutor.grading.feedback import diagnoses_of, feedback_for
from tutor.grading.follow_through import on_own_answers
from tutor.grading.key import Key, key_for
from tutor.grading.marks import Marked, mark
from tutor.grading.result import MARKS, Result, status_of
from tutor.measurement.interpretation import Interpretations
from tutor.measurement.typed_text import normalised
from tutor.problems.exercise import CHOICE_ASKS, STATISTIC_ASKS, Exercise

_NEAR = Decimal("0.03")  # this much more tolerance would have passed it
_LIMIT = 1e290


def check(exercise: Exercise, answer: str | None) -> Result:
    """Mark one answer. It never raises on an answer: what cannot be read comes back as `unreadable`.

    For an exercise with parts, separate the parts' answers with semicolons.
    """
    if not isinstance(exercise, Exercise):
        raise TutorError("check needs an exercise, such as load_set('week1.yaml')['speed'].")
    text = answer.decode(errors="replace") if isinstance(answer, bytes) else "" if answer is None else str(answer)
    return _whole(exercise, text) if exercise.parts else check_question(exercise, text)


def check_question(
    question: Exercise, text: str, earlier: Mapping[str, Result] | None = None, *, unit_implied: bool = False
) -> Result:
    """`earlier` holds the student's results for earlier parts, by id."""
    result = _check(question, text, unit_implied)
    if result.counts and result.score < 1 and earlier and (own := on_own_answers(question, earlier)):
        followed = _check(own, text, unit_implied)
        if followed.score > result.score:
            return replace(followed, feedback=f"{followed.feedback} This was marked on your own earlier answer.")
    return result


def echo(question: Exercise, text: str) -> str:
    """How the text is read, with nothing that depends on the key. Raises TutorError if it cannot be read."""
    if question.ask in CHOICE_ASKS:
        return question.options[picked(question, text)]
    return echo_interpretations(read_for(question, text))


def echo_interpretations(found: Interpretations) -> str:
    if found.doubt:
        raise TutorError(found.doubt)
    return "  ".join([str(found.likely[0]), *found.likely[0].remarks])


def _check(question: Exercise, text: str, unit_implied: bool) -> Result:
    if not normalised(text[:5000]) and not text[5000:].strip():
        return Result("blank", 0.0, "There is no answer.")
    try:
        check_size(text, "answer")
        if question.ask in CHOICE_ASKS:
            return mark_choice(question, text)
        found, key = read_for(question, text), key_for(question)
        # A question that says "give the number in ms" has given the unit.
        marked, remark = _best(found, key, unit_implied or question.ask in ("value", *STATISTIC_ASKS))
    except TutorError as error:
        return Result("unreadable", 0.0, printable(str(error)))
    answer, diagnoses = marked.answer, diagnoses_of(marked, key)
    feedback = " ".join(filter(None, [feedback_for(marked, key, diagnoses), remark, *answer.typed.remarks]))
    return Result(
        status_of(marked.score),
        marked.score,
        feedback,
        str(answer.typed),
        marked.marks,
        marked.matches,
        tuple(diagnoses),
        answer,
        ambiguous=bool(remark),
        near_miss=_is_near(marked, key),
    )


def _best(found: Interpretations, key: Key, unit_implied: bool) -> tuple[Marked, str]:
    """The reading that fits the exercise, and a remark if there was a choice."""

    def marked(options: Interpretations, spare: bool) -> list[Marked]:
        return [
            mark(answer, key)
            for typed in (options.spare if spare else options.likely)
            for answer in answers(typed, key.exercise, unit_implied=unit_implied)
            if all(
                1 / _LIMIT < f.scale < _LIMIT and abs(f.number) < _LIMIT
                for f in (answer.value, answer.uncertainty)
                if f
            )
        ]

    def merit(each: Marked) -> tuple[float, float]:
        pairs = ((each.answer.value, key.model.value), (each.answer.uncertainty, key.uncertainty))
        off = sum(abs(math.log(abs(f.number)) - math.log(abs(right))) for f, right in pairs if f and f.number and right)
        return each.score - 0.5 * each.carried, -off

    options = marked(found, spare=False)
    if not options:
        raise TutorError("In this exercise's unit that number is too large or too small; the limit is 10^±290.")
    best, chosen = max(options, key=merit) if len(options) > 1 else options[0], bool(found.doubt)
    if found.doubt and len(found.likely) == 1 and not (best.marks["value"] or best.marks["uncertainty"]):
        raise TutorError(found.doubt)
    if best.score < 1 and found.spare:
        # What was not quite written counts only if it makes everything asked for right.
        sound = [each for each in marked(found, spare=True) if each.score > best.score and _rescues(each, best)]
        if sound:
            best, chosen = max(sound, key=merit), True
    return (best, f"This could be read in more than one way; it was taken as {best.answer.typed}." if chosen else "")


def _rescues(spare: Marked, plain_reading: Marked) -> bool:
    """Whether to take what was not quite written. It must mend the unit, or make both numbers right."""
    ours, theirs = spare.answer.typed, plain_reading.answer.typed
    right = not spare.carried and False not in (spare.marks["value"], spare.marks["uncertainty"])
    if ours.units != theirs.units:
        return spare.answer.unit == "right" and (right or ours.relative == theirs.relative)
    return right and plain_reading.marks["value"] is False


def _is_near(marked: Marked, key: Key) -> bool:
    value, spread = marked.answer.value, marked.answer.uncertainty
    if marked.marks["value"] is False and value and abs(value.number - key.model.value) <= key.uncertainty / 3:
        return True
    if marked.marks["uncertainty"] is not False or spread is None or marked.matches:
        return False
    return any(spread.covers(target.uncertainty, target.tolerance + _NEAR) for target in key.accepted)


def split_parts(exercise: Exercise, text: str) -> list[str]:
    """One cell that answers every part, as 'a) …; b) …' or just in order."""
    labels = [part.label for part in exercise.parts]
    pieces = re.split(r"[;\n]", text.strip().rstrip(";"))
    found, at = [""] * len(labels), 0
    for piece in pieces:
        named = re.match(r"\s*\(?([\w-]+)[):]\s+(.*)", piece)
        if named and named[1] in labels:
            at, piece = labels.index(named[1]), named[2]
        if at >= len(labels):
            raise TutorError(f"There are more answers than the {len(labels)} parts. Separate parts with semicolons.")
        found[at], at = piece, at + 1
    return found


def _whole(exercise: Exercise, text: str) -> Result:
    try:
        check_size(text, "answer")
        texts = split_parts(exercise, text)
    except TutorError as error:
        return Result("unreadable", 0.0, str(error))
    results: dict[str, Result] = {}
    for part, own in zip(exercise.parts, texts, strict=True):
        results[part.id] = check_question(part, own, results)
    pairs = list(zip(exercise.parts, results.values(), strict=True))
    weights = [part.points if exercise.points else 1.0 for part in exercise.parts]
    score = round(sum(w * result.score for w, result in zip(weights, results.values(), strict=True)) / sum(weights), 10)
    statuses = {result.status for result in results.values()}
    status = "unreadable" if "unreadable" in statuses else "blank" if statuses == {"blank"} else status_of(score)
    asked = {name: [r.marks[name] for r in results.values() if r.marks[name] is not None] for name in MARKS}
    return Result(
        status,
        score,
        "\n".join(f"({part.label}) {result.feedback}" for part, result in pairs),
        "; ".join(result.read_as or "" for result in results.values()),
        {name: all(marks) if marks else None for name, marks in asked.items()},
        diagnoses=tuple(each for result in results.values() for each in result.diagnoses),
    )
