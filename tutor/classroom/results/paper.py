"""One student's own questions, and marking their answers to them."""

from __future__ import annotations

from collections.abc import Iterable, Mapping

from tutor.classroom.assignment import Assignment
from tutor.classroom.exports.moodle_xml import box_power
from tutor.classroom.submissions.submission import Submission
from tutor.errors import TutorError, printable
from tutor.grading.grader import check_question, key_fault, unmarked_for
from tutor.grading.result import Result
from tutor.problems.exercise import Exercise, Question

_NO_SUBMISSION = Submission("", {})


class Paper:
    """Empty for someone who was given no numbers."""

    def __init__(self, assignment: Assignment, student: str) -> None:
        self._unusable: dict[str, str] = {}  # why the numbers cannot be used, by question
        written = assignment.problems.values() if assignment.has_numbers_for(student) else ()
        self.exercises = [self._dealt(assignment, student, exercise) for exercise in written]
        self.questions = [question for exercise in self.exercises for question in exercise.questions]

    def _dealt(self, assignment: Assignment, student: str, written: Exercise) -> Exercise:
        try:
            return assignment.dealt_to(student, written)
        except TutorError as error:
            self._unusable |= {question.id: printable(str(error)) for question in written.questions}
            return written  # for its ids and points alone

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
        text, boxed = submission.answers.get(question.id, ""), question.id in submission.boxes
        result = check_question(question, text, earlier, unit_implied=boxed)
        if boxed and text and question.shape.is_numeric and (power := box_power(question)):
            scaled = check_question(question, f"({text})e{power}", earlier, unit_implied=True)
            return scaled if scaled.score > result.score else result
        return result
