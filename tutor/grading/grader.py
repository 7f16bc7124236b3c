"""The one grader, shared by the screen, the command line and class marking."""

from __future__ import annotations

import contextlib
from collections.abc import Iterable, Mapping
from functools import lru_cache
from itertools import chain, product

from tutor.errors import MAX_CHARACTERS, MAX_WORDING, TutorError, check_size, printable
from tutor.frozen import replace
from tutor.grading.answer_reader import form_for, read_choices, read_numeric
from tutor.grading.best_meaning import best_marked
from tutor.grading.choices import mark_choice, right_options
from tutor.grading.feedback import Feedback
from tutor.grading.follow_through.later_part import on_own_answers
from tutor.grading.key import key_for
from tutor.grading.marks import Marked
from tutor.grading.result import MARKS, PRAISE, Result, Status, status_of
from tutor.measurement.answers.parts import share_out
from tutor.measurement.typed_text import normalised
from tutor.problems.exercise import Exercise, Question
from tutor.problems.kind import NumericKind, Shape, WrittenKind
from tutor.propagation.methods import METHODS


def check(exercise: Exercise, answer: str | None) -> Result:
    """Mark one answer. It never raises on an answer: what cannot be read comes back as `unreadable`.

    For an exercise with parts, separate the parts' answers with semicolons.
    """
    if not isinstance(exercise, Exercise):
        raise TutorError("check needs an exercise, such as load_set('week1.yaml')['speed'].")
    if isinstance(answer, bytes):
        answer = answer.decode(errors="replace")
    text = "" if answer is None else str(answer)
    return check_question(exercise, text) if isinstance(exercise, Question) else _check_group(exercise, text)


def check_question(
    question: Question, text: str, earlier: Mapping[str, Result] | None = None, *, unit_implied: bool = False
) -> Result:
    """`earlier` holds the student's results for earlier parts, by id and in order."""
    result = _check(question, text, unit_implied)
    if not result.counts:
        return result
    for part in on_own_answers(question, earlier) if earlier and result.score < 1 else ():
        with contextlib.suppress(TutorError):
            if better := _bettered(result, part, text, unit_implied):
                result = replace(better, detail=f"{better.detail} This was marked on your own earlier answer.".strip())
    return replace(result, question=question)


def check_ahead(answers: Iterable[tuple[Question, str]]) -> dict[tuple[Question, str], Result]:
    """What `check_question` gives, found a stage at a time, which is quicker. Any that is not routine is left out."""
    marked = {}
    try:
        routine = sorted((answer for answer in answers if _is_routine(*answer)), key=lambda answer: answer[0].id)
        for method, (question, _) in product(METHODS, routine):
            question.propagated.by(method)
        for question, text in routine:
            with contextlib.suppress(TutorError):
                marked[question, text] = _marked(question, text, False)
        return {answer: replace(_result(*found), question=answer[0]) for answer, found in marked.items()}
    except Exception:  # noqa: BLE001 - checking them one by one will show whose answer it was
        return {}


def _is_routine(question: Question, text: str) -> bool:
    is_compared = isinstance(question.kind, NumericKind) and question.tests_method and question.part is None
    return is_compared and not (_is_blank(text) or key_fault(question) or key_for(question).rule)


def _bettered(best: Result, part: Question, text: str, unit_implied: bool) -> Result | None:
    """The result on the part as the student's earlier answers make it, if that is higher."""
    if isinstance(part.kind, WrittenKind):
        result = part.kind.mark(part, text)
        return result if result.score > best.score else None
    if part.shape.is_numeric:
        marked, chosen = _marked(part, text, unit_implied)
        return _result(marked, chosen) if marked.score > best.score else None
    # Where the earlier answers leave several options level, none follows from them.
    right = right_options(part)
    return mark_choice(part, right) if [part.options[index] for index in right] == [best.read_as] else None


def _check(question: Question, text: str, unit_implied: bool) -> Result:
    if _is_blank(text):
        return Result("blank", 0.0, "There is no answer.")
    # Before the answer is read, so that whatever goes wrong after this is in the answer.
    if fault := key_fault(question):
        return unmarked_for(fault)
    try:
        if question.shape is not Shape.TEXT:
            check_size(text, "answer")
        if isinstance(question.kind, WrittenKind):
            return question.kind.mark(question, text)
        if question.shape is Shape.CHOICE:
            return mark_choice(question, read_choices(form_for(question), text))
        marked, chosen = _marked(question, text, unit_implied)
    except TutorError as error:
        return Result("unreadable", 0.0, printable(str(error)))
    return _result(marked, chosen)


def unmarked_for(fault: str) -> Result:
    return Result("unmarked", 0.0, f"This was not marked: the fault is in the question, not in your answer. {fault}")


def _marked(question: Question, text: str, unit_implied: bool) -> tuple[Marked, bool]:
    key, meanings = key_for(question), read_numeric(form_for(question), text)
    return best_marked(meanings, key, unit_implied=unit_implied or key.unit_named)


def _is_blank(text: str) -> bool:
    return not normalised(text[:MAX_CHARACTERS]) and not text[MAX_CHARACTERS:].strip()


@lru_cache(maxsize=256)
def key_fault(question: Question) -> str:
    """Why the question has no right answer, if it has none. Loading checks only the numbers as written."""
    try:
        question.kind.check(question)
        if question.shape.is_numeric:
            key_for(question)
        elif question.shape is Shape.CHOICE:
            right_options(question)
    except TutorError as error:
        return printable(f"For the author of {question.id}: {error}")
    return ""


def _result(marked: Marked, chosen: bool) -> Result:
    typed, feedback = marked.answer.typed, Feedback(marked)
    choice = f"This could be read in more than one way; it was taken as {typed}." if chosen else ""
    return Result(
        status_of(marked.score),
        marked.score,
        " ".join(filter(None, [*feedback.sentences(), choice, *typed.remarks])),
        str(typed),
        marked.marks,
        marked.matches,
        feedback.diagnoses,
        marked.answer,
        ambiguous=chosen,
        near_miss=marked.is_near_miss,
        unsupported=marked.unsupported,
        opening=PRAISE if feedback.is_all_right else "",
    )


def split_parts(exercise: Exercise, text: str) -> list[str]:
    """One cell that answers every part, as 'a) …; b) …' or just in order."""
    most = sum(MAX_WORDING if part.shape is Shape.TEXT else MAX_CHARACTERS for part in exercise.parts)
    if len(text) > most:
        raise TutorError(f"These answers have {len(text):,} characters; the limit is {most:,}.")
    return share_out(text, [part.label for part in exercise.parts])


def _check_group(group: Exercise, text: str) -> Result:
    try:
        texts = split_parts(group, text)
    except TutorError as error:
        return Result("unreadable", 0.0, str(error))
    results: dict[str, Result] = {}
    for part, typed in zip(group.parts, texts, strict=True):
        results[part.id] = check_question(part, typed, results)
    return _together(group, list(results.values()))


def _together(group: Exercise, results: list[Result]) -> Result:
    score = _mean_score(group, results)
    return Result(
        _group_status({result.status for result in results}, score),
        score,
        "\n".join(f"({part.label}) {result.feedback}" for part, result in zip(group.parts, results, strict=True)),
        "; ".join(result.read_as or "" for result in results),
        {name: _group_mark(name, results) for name in MARKS},
        diagnoses=tuple(chain.from_iterable(result.diagnoses for result in results)),
    )


def _mean_score(group: Exercise, results: list[Result]) -> float:
    weights = [part.points if group.points else 1.0 for part in group.parts]
    return round(sum(weight * result.score for weight, result in zip(weights, results, strict=True)) / sum(weights), 10)


def _group_status(statuses: set[Status], score: float) -> Status:
    for status in ("unmarked", "unreadable", "pending"):
        if status in statuses:
            return status
    return "blank" if statuses == {"blank"} else status_of(score)


def _group_mark(name: str, results: list[Result]) -> bool | None:
    asked = [result.marks[name] for result in results if result.marks[name] is not None]
    return all(asked) if asked else None
