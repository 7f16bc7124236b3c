"""Marking a class. Each student becomes one record."""

from __future__ import annotations

import contextlib
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from itertools import chain

from tutor.classroom.assignment import Assignment
from tutor.classroom.cores import in_runs
from tutor.classroom.results.by_hand.extensions import extended, timed
from tutor.classroom.results.by_hand.settling import changed_since, corrected, is_all_by_hand, is_open
from tutor.classroom.results.lookalikes import Lookalikes
from tutor.classroom.results.pages.beside_methods import BesideMethods, beside_methods
from tutor.classroom.results.paper import Paper
from tutor.classroom.results.records import (
    NO_OVERRIDE,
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
from tutor.frozen import cached_property, replace
from tutor.grading.grader import check_ahead, split_parts
from tutor.grading.key import key_for
from tutor.grading.result import NEEDS_A_PERSON, Marks, Result
from tutor.problems.exercise import Question
from tutor.problems.kind import Shape

_Drawings = dict[str, dict[str, BesideMethods]]  # by student, then by question


@dataclass
class Marker:
    assignment: Assignment
    deadline: Deadline = field(default_factory=Deadline)
    keep: str = "latest"  # or first, best
    dropped: frozenset[str] = frozenset()
    dates: str | None = None  # mdy or dmy, where that is known
    lookalikes: Lookalikes = field(default_factory=Lookalikes)
    drawings: _Drawings = field(default_factory=dict)

    @cached_property
    def counted(self) -> dict[str, Question]:
        """The questions as written, less those that are dropped."""
        questions = self.assignment.problems.questions
        return {name: question for name, question in questions.items() if name not in self.dropped}

    def note_numbers(self, paper: Paper) -> None:
        """For comparing with others' answers."""
        if not self.assignment.same:
            self.lookalikes.note(paper.student, [question for question in paper.questions if not paper.fault(question)])

    def records(self, students: Sequence[Student], overrides: Mapping[str, Mapping[str, Override]]) -> Iterator[Record]:
        for student in students:
            for attempt in student.attempts:
                self._split(attempt.submission)
        for records, lookalikes, drawings in in_runs(lambda run: [self._apart(run, overrides)], students):
            self.lookalikes.absorb(lookalikes)
            for key, drawn in drawings.items():
                self.drawings[key] = {name: drawing.sharing_parts() for name, drawing in drawn.items()}
            yield from records

    def _apart(
        self, run: Sequence[Student], overrides: Mapping[str, Mapping[str, Override]]
    ) -> tuple[list[Record], Lookalikes, _Drawings]:
        """Changes nothing, so that it may be done on another core."""
        own = replace(self, lookalikes=Lookalikes(), drawings={})
        papers = [(student, Paper(self.assignment, student.key)) for student in run]
        latest = (paper.answers_in(student.attempts[-1].submission) for student, paper in papers if student.attempts)
        checked = check_ahead(chain.from_iterable(latest))
        for _, paper in papers:
            paper.checked = checked
        records = [own.record(student, overrides.get(student.key, {}), paper) for student, paper in papers]
        return records, own.lookalikes, own.drawings

    def record(self, student: Student, overrides: Mapping[str, Override], paper: Paper | None = None) -> Record:
        paper = paper or Paper(self.assignment, student.key)
        self.note_numbers(paper)
        chosen = self._chosen(self._extended(student.attempts, overrides), paper) if paper.questions else {}
        unread = self._unread(student, overrides)
        paper = paper.as_asked({name: one.submission for name, one in corrected(chosen, overrides, unread).items()})
        record = _opened(student, paper, chosen, overrides)
        self.drawings[student.key] = {}
        self._enter_answers(record, paper, chosen, unread)
        record.total = self._total(record)
        record.review += changed_since(record)
        if is_all_by_hand(record, self.counted):
            record.review = [flag for flag in record.review if flag.reason != "unusable"]
        record.review = [flag for flag in record.review if is_open(flag, record)]
        record.status = _standing(student, record, may_be_misread=_may_be_misread(record, chosen))
        return record

    def _extended(self, attempts: list[HandIn], overrides: Mapping[str, Override]) -> list[HandIn]:
        extension = overrides.get(TOTAL, NO_OVERRIDE).extension
        return extended(attempts, extension, self.deadline, self.dates) if extension else attempts

    def _unread(self, student: Student, overrides: Mapping[str, Override]) -> HandIn:
        """What a person has marked from, if the student handed in something that we could not use."""
        unread = [submission for submission in student.submissions if not submission.is_usable]
        if not (unread and any(override.answer or override.penalty for override in overrides.values())):
            return HandIn(Submission("", {}), 0)
        return self._extended([timed(unread[-1], self.deadline, self.dates)], overrides)[0]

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

    def _enter_answers(self, record: Record, paper: Paper, chosen: Mapping[str, HandIn], unread: HandIn) -> None:
        attempts = corrected(chosen, record.overrides, unread)
        results = _results(record, paper, attempts, was_read=bool(chosen))
        if not chosen:
            record.days_late = unread.days_late
        for question in paper.questions:
            name = question.id
            if name in self.dropped:
                continue
            days_late = attempts[name].days_late if name in attempts else record.days_late
            if name in results:
                typed = chosen[name].submission.answers[name] if name in chosen else ""
                self._enter(record, question, results[name], typed, self.deadline.kept(days_late))
            self._score_or_flag(record, paper, question, results.get(name), days_late)

    def _score_or_flag(
        self, record: Record, paper: Paper, question: Question, result: Result | None, days_late: int
    ) -> None:
        if (points := self._by_hand(record.stated(question.id), days_late)) is not None:
            record.points[question.id] = points
        elif result:
            record.review += _answer_flags(question.id, result)
            if not self.assignment.same:
                self.lookalikes.consider(question, result, record)
        elif fault := paper.fault(question):
            record.review.append(_flag("unmarked", fault, question.id))

    def _by_hand(self, override: Override, days_late: int) -> float | None:
        if override.score and override.penalty:
            return round(override.score * self.deadline.kept(days_late), 6)
        return override.score

    def _total(self, record: Record) -> float | None:
        if (total := self._by_hand(record.stated(TOTAL), record.days_late)) is not None:
            return total
        return round(sum(filter(None, record.points.values()), 0.0), 6) if record.points else None

    def _enter(self, record: Record, question: Question, result: Result, typed: str, kept: float) -> None:
        name = question.id
        record.typed[name] = printable(typed[: MAX_WORDING if question.shape is Shape.TEXT else MAX_CHARACTERS])
        marks, matches, feedback = _held_once(tuple(result.marks.items()), result.matches, result.feedback)
        record.answers[name] = MarkedAnswer(
            result.status, result.score, result.read_as, marks, matches, result.diagnoses, feedback
        )
        needs_a_person = result.status in NEEDS_A_PERSON
        record.points[name] = None if needs_a_person else round(result.score * question.points * kept, 6)
        if result.answer:
            key = key_for(question)
            record.ratios[name] = (_ratio(result.value, key.value), _ratio(result.uncertainty, key.uncertainty))
        if drawing := beside_methods(question, result):
            self.drawings[record.student][name] = drawing


@lru_cache(maxsize=256)
def _held_once(
    marks: tuple[tuple[str, bool | None], ...], matches: tuple[str, ...], feedback: str
) -> tuple[Marks, tuple[str, ...], str]:
    """Most answers fare just as many others do."""
    return dict(marks), matches, feedback


def _results(record: Record, paper: Paper, attempts: Mapping[str, HandIn], *, was_read: bool) -> dict[str, Result]:
    """While a person is part way through an unusable file, the answers they have not reached are not blanks."""
    is_part_way = not was_read and any(flag.reason == "unusable" and is_open(flag, record) for flag in record.review)
    questions = [question for question in paper.questions if question.id in attempts or not is_part_way]
    return paper.marked(questions, {name: attempt.submission for name, attempt in attempts.items()}) if attempts else {}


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


def _may_be_misread(record: Record, chosen: Mapping[str, HandIn]) -> bool:
    """Whether marks were lost in a file whose reading is in doubt. Full marks show that it was read well enough."""
    files = [attempt.submission for attempt in chosen.values() if not attempt.submission.is_row]
    doubts = (_flag("check the submission", note) for file in files for note in file.notes)
    return any(doubt in record.review for doubt in doubts) and _has_lost_marks(record)


def _has_lost_marks(record: Record) -> bool:
    """Other than by a person's decision."""
    ours = (name for name in record.answers if record.stated(name).score is None and not record.stated(name).answer)
    return any(record.answers[name].score < 1 for name in ours)


def _standing(student: Student, record: Record, *, may_be_misread: bool) -> Standing:
    if not student.known:
        return "unknown"
    if record.total is None:
        return _without_total(student)
    is_doubted = may_be_misread or any(flag.reason in ("unusable", "changed since") for flag in record.review)
    if (is_doubted or None in record.points.values()) and record.stated(TOTAL).score is None:
        return "needs review"
    return "late" if record.days_late else "graded"


def _without_total(student: Student) -> Standing:
    if any(submission.unusable for submission in student.submissions):
        return "unusable"
    return "unfinished" if student.submissions else "missing"
