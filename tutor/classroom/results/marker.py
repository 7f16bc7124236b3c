"""Marking a class. Each student becomes one record, which is their entry in results.json."""

from __future__ import annotations

import contextlib
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any

from tutor.classroom.assignment import Assignment
from tutor.classroom.exports.moodle_xml import box_power
from tutor.classroom.results.lookalikes import Lookalikes
from tutor.classroom.results.overrides import TOTAL, Override
from tutor.classroom.submissions.students import HandIn, Student
from tutor.classroom.submissions.submission import Submission
from tutor.classroom.submissions.times import Deadline
from tutor.errors import MAX_CHARACTERS, TutorError, printable
from tutor.grading.grader import check_question, split_parts
from tutor.grading.key import key_for
from tutor.grading.result import Result
from tutor.problems.exercise import Exercise, Question

Record = dict[str, Any]


@dataclass
class Marker:
    assignment: Assignment
    deadline: Deadline = field(default_factory=Deadline)
    keep: str = "latest"  # or first, best
    dropped: frozenset[str] = frozenset()
    lookalikes: Lookalikes = field(default_factory=Lookalikes)

    def _questions(self, exercises: Iterable[Exercise]) -> list[Question]:
        return [question for exercise in exercises for question in exercise.questions]

    @property
    def counted(self) -> list[Question]:
        return [each for each in self._questions(self.assignment.problems.values()) if each.id not in self.dropped]

    def note_numbers(self, student: str) -> list[Question] | None:
        """The student's own questions, which are also noted for comparing with others' answers."""
        exercises = self.assignment.exercises_of(student)
        questions = None if exercises is None else self._questions(exercises)
        if not self.assignment.same:
            self.lookalikes.note(student, questions or [])
        return questions

    def record(self, student: Student, overrides: Mapping[str, Override]) -> Record:
        questions = self.note_numbers(student.key)
        review = [_flag("", "check the submission", note) for note in student.notes]
        review += [
            _flag("", "unusable", f"{each.source}: {each.unusable}") for each in student.submissions if each.unusable
        ]
        if not student.known:
            lacks = " They were given no numbers, so nothing was marked." * (questions is None)
            review.append(
                _flag(
                    "",
                    "unknown student",
                    (
                        f"{student.submissions[0].source} matches nobody on the roster.{lacks} Add them, or the id "
                        "used "
                        "here, to it."
                    ),
                )
            )
        for attempt in student.attempts:
            self._split(attempt.submission)
        chosen = self._chosen(student.attempts, questions) if questions else {}
        results = _marked(questions or [], chosen) if chosen else {}
        used = list({id(attempt): attempt for attempt in chosen.values()}.values())
        review += [_flag("", "check the submission", note) for attempt in used for note in attempt.submission.notes]
        record: Record = {"student": student.key, "name": student.who.get("name"), "status": "", "total": None}
        record |= {
            "days_late": max((a.days_late for a in used), default=0),
            "points": {},
            "answers": {},
            "typed": {},
            "ratios": {},
        }
        for question in questions or []:
            name = question.id
            if name in self.dropped:
                continue
            result, own = results.get(name), overrides.get(name)
            if result:
                kept = self.deadline.kept(chosen[name].days_late) if name in chosen else 1.0
                typed = chosen[name].submission.answers[name] if name in chosen else ""
                record["answers"][name], record["typed"][name] = (result.to_dict(), printable(typed[:MAX_CHARACTERS]))
                record["points"][name] = (
                    None if result.status == "unreadable" else round(result.score * question.points * kept, 6)
                )
                if result.answer:
                    record["ratios"][name] = _ratios(question, result)
                if not (own and own.points is not None):
                    review += _flags(name, result)
                    if not self.assignment.same:
                        self.lookalikes.consider(question, result, student.key, review)
            if own and own.points is not None:
                record["points"][name] = own.points
        if record["points"]:
            record["total"] = round(sum(filter(None, record["points"].values()), 0.0), 6)
        if TOTAL in overrides and overrides[TOTAL].points is not None:
            record["total"] = overrides[TOTAL].points
        record["overrides"] = {
            name: {"score": each.points, "comment": each.comment} for name, each in overrides.items()
        }
        record["status"] = _status(student, record, overrides)
        return record | {"review": review, "identity": student.who, "sources": _accounted(student, used)}

    def _split(self, submission: Submission) -> None:
        """One cell may answer every part of an exercise."""
        for name in [name for name in submission.answers if self.assignment.problems[name].parts]:
            exercise, text = self.assignment.problems[name], submission.answers.pop(name)
            texts = [text] * len(exercise.parts)
            with contextlib.suppress(TutorError):
                texts = split_parts(exercise, text)
            for part, own in zip(exercise.parts, texts, strict=True):
                submission.answers[part.id] = submission.answers.get(part.id) or own.strip()

    def _chosen(self, attempts: list[HandIn], questions: list[Question]) -> dict[str, HandIn]:
        """The attempt that counts for each question. A whole attempt wins or loses together."""

        def worth(attempt: HandIn) -> float:
            asked = [each for each in questions if each.id in attempt.submission.answers]
            results = _marked(asked, dict.fromkeys(attempt.submission.answers, attempt))
            earned = sum(results[each.id].score * each.points for each in asked if each.id not in self.dropped)
            return earned * self.deadline.kept(attempt.days_late) / (sum(each.points for each in asked) or 1)

        if len(attempts) > 1 and self.keep != "latest":
            attempts = attempts[::-1]  # the last in the list wins, and of equally good attempts that is the earliest
            if self.keep == "best":
                attempts.sort(key=worth)
        return {name: attempt for attempt in attempts for name in attempt.submission.answers}


def _marked(questions: list[Question], chosen: Mapping[str, HandIn]) -> dict[str, Result]:
    results: dict[str, Result] = {}
    for question in questions:
        submission = chosen[question.id].submission if question.id in chosen else Submission("", {})
        text, boxed = submission.answers.get(question.id, ""), question.id in submission.boxes
        try:
            result = check_question(question, text, results, unit_implied=boxed)
            if boxed and text and not question.options and (power := box_power(question)):
                scaled = check_question(question, f"({text})e{power}", results, unit_implied=True)
                result = max(result, scaled, key=lambda each: each.score)
        except Exception as error:  # noqa: BLE001 - a fault of ours must not cost a class its grades
            result = Result(
                "unreadable",
                0.0,
                f"errbar failed on this answer ({type(error).__name__}); that is our fault. Mark it by hand.",
            )
        results[question.id] = result
    return results


def _ratios(question: Question, result: Result) -> list[float | None]:
    """The value and the uncertainty, each over its key, so that students with different numbers can be compared."""
    key = key_for(question)
    ratios = (
        mine / right if mine is not None and right else None
        for mine, right in ((result.value, key.value), (result.uncertainty, key.uncertainty))
    )
    return [float(f"{ratio:.5g}") if ratio is not None and abs(ratio) < 1e300 else None for ratio in ratios]


def _flag(question: str, reason: str, note: str) -> dict[str, str]:
    return {"exercise": question, "reason": reason, "note": printable(note)}


def _flags(name: str, result: Result) -> list[dict[str, str]]:
    if result.status == "unreadable":
        return [_flag(name, "unreadable", result.feedback)]
    flags = [
        _flag(name, "ambiguous", f"It has more than one reading, and was taken as {result.read_as}.")
    ] * result.ambiguous
    return flags + [_flag(name, "near miss", "It is only just outside what is accepted.")] * result.near_miss


def _status(student: Student, record: Record, overrides: Mapping[str, Override]) -> str:
    if not student.known:
        return "unknown"
    if record["total"] is None:
        return (
            "unusable"
            if any(each.unusable for each in student.submissions)
            else "unfinished"
            if student.submissions
            else "missing"
        )
    settled = TOTAL in overrides and overrides[TOTAL].points is not None
    unread = None in record["points"].values() or any(each.unusable for each in student.submissions)
    if unread and not settled:
        return "needs review"
    return "late" if record["days_late"] else "graded"


def _accounted(student: Student, used: list[HandIn]) -> list[dict[str, Any]]:
    """What became of each row or file."""
    marked = {id(attempt.submission) for attempt in used}

    def fate(each: Submission) -> str:
        if each.unusable or each.unfinished:
            return "unusable" if each.unusable else "unfinished"
        return "marked" if id(each) in marked else "superseded" if marked else "not marked"

    return [{"source": each.source, "fate": fate(each), "items": each.items} for each in student.submissions]
