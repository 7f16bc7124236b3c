"""Checks of an exercise with the numbers that its author wrote."""

from __future__ import annotations

from collections.abc import Iterator

from tutor.classroom.authoring.findings import Complaint, error_at, warning_at
from tutor.errors import TutorError, did_you_mean, listed, quote
from tutor.grading.diagnosis.catalogue import CARRIED_FORWARD, OTHER_METHOD, mistake_titles, title_of
from tutor.grading.grader import check, key_fault
from tutor.grading.key import Key, key_for
from tutor.grading.result import Result
from tutor.measurement.interpretation import interpret
from tutor.problems.exercise import Exercise, Question
from tutor.problems.kind import Shape
from tutor.propagation.comparison import APART, differ
from tutor.propagation.formula.printing import formula_text
from tutor.propagation.formula.tree import Call

_MOLAR = ("M", "mol/L", "mol/dm³")  # what a pH is defined on


def check_key(question: Question, numbers: str = "") -> Iterator[Complaint]:
    """`numbers` opens the message, where they are not those written."""
    if fault := key_fault(question):
        yield error_at(question, "formula", "key", f"{numbers}The question has no right answer. {fault}")
    elif (result := check(question, question.model_answer)).status not in ("correct", "pending", "blank"):
        message = (
            f"{numbers}The key, {question.model_answer}, would not get full marks: {result.feedback} Change the "
            "numbers, the rounding or the tolerance."
        )
        yield error_at(question, "formula", "key", message)


def check_answer(question: Question) -> Iterator[Complaint]:
    if not question.answer or question.shape is Shape.TEXT:
        return
    result, ours = check(question, question.answer), question.model_answer
    if not result.counts:
        yield error_at(question, "answer", "answer", f"The answer cannot be read. {result.feedback}")
    elif _numbers_disagree(result):
        by = f" by {question.policy.methods_text}" if question.tests_method else ""
        message = (
            f"The answer is {question.answer}, but the inputs give {ours}{by}.{_cause(result)} Correct the answer, an "
            "input or the method."
        )
        yield error_at(question, "answer", "answer", message)
    elif result.status != "correct":
        message = f"The answer's numbers agree, but it would lose a mark. Write it like {ours}."
        yield warning_at(question, "answer", "answer-form", message)


def check_answer_to_all_parts(group: Exercise) -> Iterator[Complaint]:
    if group.parts and group.answer and (result := check(group, group.answer)).status not in ("correct", "pending"):
        message = f"As an answer to all the parts, this is {result.status}. Give each part its own 'answer'."
        yield warning_at(group, "answer", "answer", message)


def _numbers_disagree(result: Result) -> bool:
    wrong_unit = result.answer is not None and result.answer.unit == "wrong"
    return not result.score or False in (result.marks["value"], result.marks["uncertainty"]) or wrong_unit


def _cause(result: Result) -> str:
    ids = [diagnosis.id for diagnosis in result.diagnoses if diagnosis.id != CARRIED_FORWARD]
    if not ids:
        return ""
    slips = listed((f"{title_of(name).lower()} ({name})" for name in ids), "or")
    if OTHER_METHOD in ids:
        slips += f"; your number fits {listed(result.matches, 'or')}"
    return f" {result.diagnoses[0].confidence.capitalize()} slip: {slips}."


def check_inputs_used(exercise: Exercise) -> Iterator[Complaint]:
    used = {name for question in exercise.questions if question.solved for name in question.model.inputs}
    fitted = {given.name for given in exercise.fitted.inputs} if exercise.fitted else set()
    for name in exercise.inputs:
        if used and name not in used | fitted:
            message = f"The input {name} is unused. Put it in the formula, or remove it."
            yield warning_at(exercise, f"inputs.{name}", "unused-input", message)


def check_methods(question: Question) -> Iterator[Complaint]:
    if not question.tests_method:
        return
    key = key_for(question)
    if not key.model.uncertainties:
        message = "No input has a ±, so the uncertainty is 0. Add one, or write ask: value."
        yield warning_at(question, "inputs", "no-uncertainty", message)
        return
    comparison = key.propagated.comparison
    for method in [key.propagated.method] if question.policy.any_method else question.policy.method:
        if not comparison[method].applies:
            message = (
                f"{method} does not apply to this formula; it gives {comparison.said(method)}, and quadrature "
                f"{comparison.said('quadrature')}. Choose another method."
            )
            yield warning_at(question, "method", "method-does-not-apply", message)
        elif _is_far_from_simulation(method, key):
            message = (
                f"{method} gives {comparison.said(method)}, far from Monte Carlo's {comparison.said('monte-carlo')}. "
                "Unless that is the point (errbar explain says why), choose another method or smaller uncertainties."
            )
            yield warning_at(question, "method", "far-from-monte-carlo", message)


def _is_far_from_simulation(method: str, key: Key) -> bool:
    if method == "min-max" or (method == "max-error" and key.model.coverage == "limits"):
        return False
    # A worst case is meant to be wide, so for it the test is of the straight-line picture behind it.
    judged, comparison = "quadrature" if method == "max-error" else method, key.propagated.comparison
    return differ(comparison[judged].uncertainty, comparison["monte-carlo"].uncertainty, APART)


def check_doubts(question: Question) -> Iterator[Complaint]:
    """Where the key rests on a guess at what the author meant."""
    for doubt in question.solved.doubts if question.solved else ():
        yield warning_at(question, "formula", "doubt", doubt)
    if question.shape is Shape.SHARE and question.model.zero:
        message = (
            f"A percentage of a temperature in {question.model.unit} depends on where that scale starts. "
            "Write unit: K, or ask: uncertainty."
        )
        yield warning_at(question, "ask", "doubt", message)


def check_logarithms(question: Question) -> Iterator[Complaint]:
    """Two conventions that would make a wrong pH with no error."""
    model = question.solved
    if model is None:
        return
    if model.formula.bare_log:
        message = "log is the natural logarithm. Write ln, or log10 for base ten."
        yield warning_at(question, "formula", "logarithm", message)
    for node in model.tree.nodes:
        if not isinstance(node, Call) or node.function not in ("ln", "log10"):
            continue
        unit = model.node_units[node.argument]
        if unit.dimension and unit.text not in _MOLAR:
            message = (
                f"The logarithm takes {formula_text(node.argument)} as a number of {unit}. If you mean another unit, "
                "give the input in that."
            )
            yield warning_at(question, "formula", "logarithm", message)


def check_feedback(question: Question) -> Iterator[Complaint]:
    if not question.shape.is_numeric:
        return
    known = list(mistake_titles())
    for wrong in question.policy.feedback:
        try:
            if wrong not in known:
                interpret(wrong, decimal=question.policy.decimal, counts=question.policy.counts, alone=True).only()
        except TutorError:
            message = (
                f"The feedback for {quote(wrong)} will never show: that is no answer and no mistake's "
                f"id.{did_you_mean(wrong, known)}"
            )
            yield Complaint("error", "feedback", question.origin.file, getattr(wrong, "line", 0), None, message)
