"""One student's own questions, and marking their answers to them."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace

from tutor.classroom.assignment import Assignment
from tutor.classroom.exports.moodle_boxes import box_power
from tutor.classroom.submissions.documents.office import PICTURE
from tutor.classroom.submissions.submission import QuizSetting, Submission
from tutor.classroom.submissions.tables.cells import without_thousands_points
from tutor.classroom.submissions.tables.question_text import set_with
from tutor.errors import TutorError, printable
from tutor.grading.grader import check_question, key_fault, unmarked_for
from tutor.grading.result import Result
from tutor.problems.exercise import Exercise, Question

_NO_SUBMISSION, _NO_SETTING = Submission("", {}), QuizSetting()

Checked = Mapping[tuple[Question, str], Result]
QuizNumbers = Mapping[str, dict[str, str]]  # by question: those of its whole exercise


class Paper:
    """Empty for someone who was given no numbers."""

    def __init__(self, assignment: Assignment, student: str, numbers: QuizNumbers | None = None) -> None:
        """`numbers` are those that a quiz set, in place of the assignment's."""
        self._assignment, self.student, self.numbers = assignment, student, dict(numbers or {})
        self._unusable: dict[str, str] = {}  # why the numbers cannot be used, by question
        self._hand_out: dict[str, Exercise] = {}
        self.checked: Checked = {}  # answers that need not be checked again
        written = assignment.problems.values() if assignment.has_numbers_for(student) else ()
        self.exercises = [self._as_set(exercise) for exercise in written]
        self.questions = [question for exercise in self.exercises for question in exercise.questions]

    def _as_set(self, written: Exercise) -> Exercise:
        """A quiz may have asked each part with numbers of its own."""
        sources = {part.id: self._source(written, part.id) for part in written.questions}
        first = sources[written.questions[0].id]
        if all(source is first for source in sources.values()):
            return first
        return replace(first, parts=tuple(source.questions[at] for at, source in enumerate(sources.values())))

    def _source(self, written: Exercise, name: str) -> Exercise:
        if name in self.numbers:
            return set_with(written, self.numbers[name])
        if written.id not in self._hand_out:
            self._hand_out[written.id] = self._dealt(self._assignment, self.student, written)
        return self._hand_out[written.id]

    def as_asked(self, submissions: Mapping[str, Submission]) -> Paper:
        """With the numbers that the student's quiz showed. `submissions` is as for `marked`."""
        settings = {name: _setting(given, name) for name, given in submissions.items()}
        shown = {name: setting.numbers for name, setting in settings.items() if setting.numbers}
        if not shown:
            return self
        quiz = Paper(self._assignment, self.student, shown)
        unsure = {name for name in shown if self._could_differ(settings[name])}
        return self._likelier(quiz, unsure, submissions) if unsure else quiz

    def _likelier(self, quiz: Paper, unsure: set[str], submissions: Mapping[str, Submission]) -> Paper:
        """Text with no tag may be an example, or a copy of a question for which each student had a hand-out."""
        ours, theirs = self.marked(self.questions, submissions), quiz.marked(quiz.questions, submissions)
        better = {name for name in unsure & ours.keys() if ours[name].score > theirs[name].score}
        kept = {name: numbers for name, numbers in quiz.numbers.items() if name not in better}
        return Paper(self._assignment, self.student, kept)

    def _could_differ(self, setting: QuizSetting) -> bool:
        return not setting.is_sure and bool(setting.doubt or not self._assignment.same)

    def _dealt(self, assignment: Assignment, student: str, written: Exercise) -> Exercise:
        try:
            return assignment.dealt_to(student, written)
        except TutorError as error:
            self._unusable |= {question.id: printable(str(error)) for question in written.questions}
            return written  # for its ids and points alone

    def answers_in(self, submission: Submission) -> Iterator[tuple[Question, str]]:
        """Less any that were typed in a quiz's boxes, or to its own numbers."""
        for question in self.questions:
            if not (question.id in submission.boxes or _setting(submission, question.id).numbers):
                yield question, submission.answers.get(question.id, "")

    def fault(self, question: Question) -> str:
        """Why this student's question has no right answer, if it has none."""
        return self._unusable.get(question.id) or key_fault(question)

    def marked(self, questions: Iterable[Question], submissions: Mapping[str, Submission]) -> dict[str, Result]:
        """`submissions` says, by question, which one holds the answer."""
        results: dict[str, Result] = {}
        for question in questions:
            try:
                results[question.id] = self._result(question, submissions.get(question.id, _NO_SUBMISSION), results)
            except Exception as error:  # noqa: BLE001 - a fault of ours must not cost a class its grades
                detail = f"errbar failed on this answer ({type(error).__name__}); that is our fault. Mark it by hand."
                results[question.id] = Result("unmarked", 0.0, detail)
        return results

    def _result(self, question: Question, submission: Submission, earlier: Mapping[str, Result]) -> Result:
        # Even a blank: the fault may be why there is no answer.
        if fault := self.fault(question):
            return unmarked_for(fault)
        if submission.answers.get(question.id) == PICTURE:
            return Result("unreadable", 0.0, printable(f"It may be in a picture. Open {submission.source} and look."))
        result = _best_reading(question, submission, earlier, self.checked)
        if reason := _why_held(submission, question.id, result):
            return Result("unmarked", 0.0, f"This was left for a person to mark. {reason}")
        return result


def _setting(submission: Submission, name: str) -> QuizSetting:
    return submission.settings.get(name, _NO_SETTING)


def _why_held(submission: Submission, name: str, result: Result) -> str:
    if submission.is_corrected or result.status == "blank":
        return ""
    setting = _setting(submission, name)
    return setting.fault or _doubt(setting, result)


def _doubt(setting: QuizSetting, result: Result) -> str:
    """A right value shows that the student had these numbers."""
    is_borne_out = result.status == "correct" or result.marks.get("value")
    return setting.doubt if result.counts and not is_borne_out else ""


def _best_reading(
    question: Question, submission: Submission, earlier: Mapping[str, Result], checked: Checked
) -> Result:
    text, boxed = submission.answers.get(question.id, ""), question.id in submission.boxes
    texts = [text]
    if boxed and text and question.shape.is_numeric and (power := box_power(question)):
        texts.append(f"({text})e{power}")
    known = None if boxed else checked.get((question, text))
    results = [known] if known else [check_question(question, each, earlier, unit_implied=boxed) for each in texts]
    if _setting(submission, question.id).points_may_group:
        regrouped = check_question(question, without_thousands_points(text), earlier, unit_implied=boxed)
        results.append(replace(regrouped, ambiguous=True))
    return max(results, key=lambda result: result.score)
