"""Marking a class. Each student becomes one record."""

from __future__ import annotations

import contextlib
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property

from tutor.classroom.assignment import Assignment
from tutor.classroom.results.lookalikes import Lookalikes
from tutor.classroom.results.paper import Paper
from tutor.classroom.results.records import (
    TOTAL,
    Fate,
    MarkedAnswer,
    Override,
    Reason,
    Receipt,
    Record,
    ReviewFlag,
    Standing,
)
from tutor.classroom.stored import LARGEST
from tutor.classroom.submissions.students import HandIn, Student
from tutor.classroom.submissions.submission import Submission
from tutor.classroom.submissions.times import Deadline
from tutor.errors import MAX_CHARACTERS, MAX_WORDING, TutorError, printable
from tutor.grading.grader import split_parts
from tutor.grading.key import key_for
from tutor.grading.result import NEEDS_A_PERSON, Result
from tutor.problems.exercise import Question
from tutor.problems.kind import Shape


@dataclass
class Marker:
    assignment: Assignment
    deadline: Deadline = field(default_factory=Deadline)
    keep: str = "latest"  # or first, best
    dropped: frozenset[str] = frozenset()
    lookalikes: Lookalikes = field(default_factory=Lookalikes)

    @cached_property
    def counted(self) -> dict[str, Question]:
        """The questions as written, less those that are dropped."""
        questions = self.assignment.problems.questions
        return {name: question for name, question in questions.items() if name not in self.dropped}

    def note_numbers(self, student: str) -> Paper:
        """The student's own questions, which are also noted for comparing with others' answers."""
        paper = Paper(self.assignment, student)
        if not self.assignment.same:
            self.lookalikes.note(student, [question for question in paper.questions if not paper.fault(question)])
        return paper

    def record(self, student: Student, overrides: Mapping[str, Override]) -> Record:
        paper = self.note_numbers(student.key)
        for attempt in student.attempts:
            self._split(attempt.submission)
        chosen = self._chosen(student.attempts, paper) if paper.questions else {}
        paper = paper.as_asked({name: attempt.submission for name, attempt in chosen.items()})
        record = _opened(student, paper, chosen, overrides)
        self._enter_answers(record, paper, chosen)
        record.total = _total(record)
        record.status = _standing(student, record)
        return record

    def _split(self, submission: Submission) -> None:
        """One cell may answer every part of an exercise."""
        for name in [name for name in submission.answers if self.assignment.problems[name].parts]:
            exercise, text = self.assignment.problems[name], submission.answers.pop(name)
            texts = [text] * len(exercise.parts)
            with contextlib.suppress(TutorError):
                texts = split_parts(exercise, text)
            for part, typed in zip(exercise.parts, texts, strict=True):
                submission.answers[part.id] = submission.answers.get(part.id) or typed.strip()

    def _chosen(self, attempts: list[HandIn], paper: Paper) -> dict[str, HandIn]:
        """The attempt that counts for each question. A whole attempt wins or loses together."""
        if len(attempts) > 1 and self.keep != "latest":
            attempts = attempts[::-1]  # the last in the list wins, and of equally good attempts that is the earliest
            if self.keep == "best":
                attempts.sort(key=lambda attempt: self._worth(attempt, paper))
        return {name: attempt for attempt in attempts for name in attempt.submission.answers}

    def _worth(self, attempt: HandIn, paper: Paper) -> float:
        submission = attempt.submission
        paper = paper.as_asked(dict.fromkeys(submission.answers, submission))
        asked = [question for question in paper.questions if question.id in submission.answers]
        results = paper.marked(asked, dict.fromkeys(submission.answers, submission))
        earned = sum(results[question.id].score * question.points for question in asked if question.id in self.counted)
        return earned * self.deadline.kept(attempt.days_late) / (sum(question.points for question in asked) or 1)

    def _enter_answers(self, record: Record, paper: Paper, chosen: Mapping[str, HandIn]) -> None:
        submissions = {name: attempt.submission for name, attempt in chosen.items()}
        results = paper.marked(paper.questions, submissions) if chosen else {}
        for question in paper.questions:
            name = question.id
            if name in self.dropped:
                continue
            if name in results:
                self._enter(record, question, results[name], chosen.get(name))
            if (points := _set_by_hand(record, name)) is not None:
                record.points[name] = points
            elif name in results:
                record.review += _answer_flags(name, results[name])
                self.lookalikes.consider(question, results[name], record)
            elif fault := paper.fault(question):
                record.review.append(_flag("unmarked", fault, name))

    def _enter(self, record: Record, question: Question, result: Result, attempt: HandIn | None) -> None:
        name, typed, kept = question.id, "", 1.0
        if attempt:
            typed, kept = attempt.submission.answers[name], self.deadline.kept(attempt.days_late)
        record.typed[name] = printable(typed[: MAX_WORDING if question.shape is Shape.TEXT else MAX_CHARACTERS])
        record.answers[name] = MarkedAnswer(
            result.status, result.score, result.read_as, result.marks, result.matches, result.diagnoses, result.feedback
        )
        needs_a_person = result.status in NEEDS_A_PERSON
        record.points[name] = None if needs_a_person else round(result.score * question.points * kept, 6)
        if result.answer:
            key = key_for(question)
            record.ratios[name] = (_ratio(result.value, key.value), _ratio(result.uncertainty, key.uncertainty))


def _opened(student: Student, paper: Paper, chosen: Mapping[str, HandIn], overrides: Mapping[str, Override]) -> Record:
    """The record before any answer is entered."""
    used = list({id(attempt): attempt for attempt in chosen.values()}.values())
    return Record(
        student.key,
        student.who.get("name"),
        status="missing",
        total=None,
        days_late=max((attempt.days_late for attempt in used), default=0),
        points={},
        answers={},
        typed={},
        ratios={},
        overrides=dict(overrides),
        review=list(_submission_flags(student, paper, used)),
        identity=student.who,
        sources=[Receipt(given.source, _fate(given, used), given.items) for given in student.submissions],
        quiz_numbers=paper.numbers,
    )


def _fate(submission: Submission, used: list[HandIn]) -> Fate:
    if submission.unusable:
        return "unusable"
    if submission.unfinished:
        return "unfinished"
    if any(attempt.submission is submission for attempt in used):
        return "marked"
    return "superseded" if used else "not marked"


def _ratio(typed: float | None, right: float) -> float | None:
    if typed is None or not right:
        return None
    ratio = float(f"{typed / right:.5g}")
    return ratio if abs(ratio) < LARGEST else None


def _flag(reason: Reason, note: str, question: str = "") -> ReviewFlag:
    return ReviewFlag(question, reason, printable(note))


def _submission_flags(student: Student, paper: Paper, used: list[HandIn]) -> Iterator[ReviewFlag]:
    for note in student.notes:
        yield _flag("check the submission", note)
    for submission in student.submissions:
        if submission.unusable:
            yield _flag("unusable", f"{submission.source}: {submission.unusable}")
    if not student.known:
        note = f"{student.submissions[0].source} matches nobody on the roster."
        if not paper.questions:
            note += " They were given no numbers, so nothing was marked."
        yield _flag("unknown student", f"{note} Add them, or the id used here, to it.")
    for attempt in used:
        for note in attempt.submission.notes:
            yield _flag("check the submission", note)


def _answer_flags(name: str, result: Result) -> Iterator[ReviewFlag]:
    if result.status in ("unreadable", "unmarked"):
        yield _flag(result.status, result.feedback, name)
    if result.status == "pending":
        yield _flag("to mark", "It is an answer in words, which a person must mark.", name)
    if result.ambiguous:
        yield _flag("ambiguous", f"It has more than one reading, and was taken as {result.read_as}.", name)
    if result.unsupported:
        note = "The uncertainty fits the student's own value, which is far out. Their working may earn it a mark."
        yield _flag("check the working", note, name)
    if result.near_miss:
        yield _flag("near miss", "It is only just outside what is accepted.", name)


def _set_by_hand(record: Record, name: str) -> float | None:
    return record.overrides[name].score if name in record.overrides else None


def _total(record: Record) -> float | None:
    if (total := _set_by_hand(record, TOTAL)) is not None:
        return total
    return round(sum(filter(None, record.points.values()), 0.0), 6) if record.points else None


def _standing(student: Student, record: Record) -> Standing:
    if not student.known:
        return "unknown"
    unusable = any(submission.unusable for submission in student.submissions)
    if record.total is None:
        if unusable:
            return "unusable"
        return "unfinished" if student.submissions else "missing"
    if (unusable or None in record.points.values()) and _set_by_hand(record, TOTAL) is None:
        return "needs review"
    return "late" if record.days_late else "graded"
