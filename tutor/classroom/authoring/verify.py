"""Proving a problem set sound, as written and across its variants."""

from __future__ import annotations

import contextlib
from collections.abc import Iterator
from dataclasses import dataclass, replace
from decimal import Decimal
from pathlib import Path

from tutor.errors import TutorError, did_you_mean, listed, printable, quote
from tutor.grading.diagnosis.catalogue import mistake_titles, title_of
from tutor.grading.grader import check
from tutor.grading.key import key_for
from tutor.measurement.formatting import show
from tutor.measurement.interpretation import interpret
from tutor.measurement.rounding import last_place
from tutor.problems.exercise import Exercise, Question
from tutor.problems.loading.set_loader import load_what_loads
from tutor.propagation.comparison import APART, differ
from tutor.propagation.extremes import extent
from tutor.propagation.formula.evaluation import UndefinedError
from tutor.propagation.formula.printing import formula_text
from tutor.propagation.formula.tree import Call
from tutor.propagation.methods import METHODS
from tutor.teaching.fresh_numbers import drafts
from tutor.teaching.variants import clashes, variant

VARIANTS = 20
_SCALINGS = [Decimal(factor) for factor in ("2", "0.5", "3", "1.5", "5", "0.2", "10", "20", "0.1", "50")]


@dataclass(frozen=True)
class Finding:
    severity: str  # error or warning
    code: str
    file: str
    line: int
    exercise: str | None
    message: str

    def __str__(self) -> str:
        place = f"{self.file}:{self.line}" if self.line else self.file
        return printable(f"{place}: {self.severity}: {f'{self.exercise}: ' if self.exercise else ''}{self.message}")


@dataclass(frozen=True)
class Verification:
    exercises: int
    findings: list[Finding]

    def of(self, severity: str) -> list[Finding]:
        return [finding for finding in self.findings if finding.severity == severity]


def verify(path: Path, variants: int = VARIANTS) -> Verification:
    problems, faults = load_what_loads(path)
    findings = [Finding("error", "load", fault.file, fault.line, None, fault.message) for fault in faults]
    for exercise in problems.values():
        findings += [*_unused(exercise), *_variants(exercise, variants)]
        for question in exercise.questions:
            findings += [
                *_answer(question),
                *_own_key(question),
                *_method(question),
                *_logarithms(question),
                *_rivals(exercise, question),
                *_feedback(question),
            ]
    return Verification(len(problems), sorted(dict.fromkeys(findings), key=lambda each: (each.file, each.line)))


def _at(exercise: Exercise, key: str, severity: str, code: str, message: str) -> Finding:
    return Finding(severity, code, exercise.origin.file, exercise.origin.line(key), exercise.id, message)


def _numbers(fresh: Exercise, written: Exercise) -> str:
    return listed(f"{name} = {text}" for name, text in fresh.numbers.items() if text != written.numbers[name])


def _answer(question: Question) -> Iterator[Finding]:
    if not question.answer:
        return
    result, ours = check(question, question.answer), question.model_answer
    if not result.counts:
        yield _at(question, "answer", "error", "answer", f"The answer cannot be read. {result.feedback}")
    elif (
        not result.score
        or False in (result.marks["value"], result.marks["uncertainty"])
        or (result.answer and result.answer.unit == "wrong")
    ):
        slips = listed(
            (f"{title_of(each.id).lower()} ({each.id})" for each in result.diagnoses if "carried" not in each.id), "or"
        )
        if "other-method" in slips:
            slips += f"; your number fits {listed(result.matches, 'or')}"
        by = f" by {question.policy.methods_text}" if question.tests_method else ""
        cause = (
            f" {'Likely' if result.diagnoses[0].confidence == 'likely' else 'Possible'} slip: {slips}." if slips else ""
        )
        message = (
            f"The answer is {question.answer}, but the inputs give {ours}{by}.{cause} Correct the answer, an input or "
            "the method."
        )
        yield _at(question, "answer", "error", "answer", message)
    elif result.status != "correct":
        yield _at(
            question,
            "answer",
            "warning",
            "answer-form",
            f"The answer's numbers agree, but it would lose a mark. Write it like {ours}.",
        )


def _own_key(question: Question, numbers: str = "") -> Iterator[Finding]:
    ours = question.model_answer
    if (result := check(question, ours)).status != "correct":
        message = (
            f"{numbers}The key, {ours}, would not get full marks: {result.feedback} Change the numbers, the rounding "
            "or the tolerance."
        )
        yield _at(question, "formula", "error", "key", message)


def _unused(exercise: Exercise) -> Iterator[Finding]:
    used = {name for question in exercise.questions if question.solved for name in question.model.inputs}
    fitted = {each.name for each in exercise.fitted.inputs} if exercise.fitted else set()
    for name in exercise.inputs:
        if used and name not in used | fitted:
            yield _at(
                exercise,
                f"inputs.{name}",
                "warning",
                "unused-input",
                f"The input {name} is unused. Put it in the formula, or remove it.",
            )


def _method(question: Question) -> Iterator[Finding]:
    if not question.tests_method:
        return
    key = key_for(question)
    found, simulated = key.propagated.comparison, key.propagated.comparison["monte-carlo"].uncertainty
    if not key.model.uncertainties:
        yield _at(
            question,
            "inputs",
            "warning",
            "no-uncertainty",
            "No input has a ±, so the uncertainty is 0. Add one, or write ask: value.",
        )
        return
    for method in [key.propagated.method] if question.policy.any_method else question.policy.method:
        # A worst case is meant to be wide, so for it the test is of the straight-line picture behind it.
        judged = "quadrature" if method == "max-error" else method
        if not found[method].applies:
            message = (
                f"{method} does not apply to this formula; it gives {found.said(method)}, and quadrature "
                f"{found.said('quadrature')}. Choose another method."
            )
            yield _at(question, "method", "warning", "method-does-not-apply", message)
        elif (
            method != "min-max"
            and differ(found[judged].uncertainty, simulated, APART)
            and not (key.model.coverage == "limits" and judged != method)
        ):
            message = (
                f"{method} gives {found.said(method)}, far from Monte Carlo's {found.said('monte-carlo')}. Unless that "
                "is "
                "the point (errbar explain says why), choose another method or smaller uncertainties."
            )
            yield _at(question, "method", "warning", "far-from-monte-carlo", message)


def _logarithms(question: Question) -> Iterator[Finding]:
    """Two conventions that would make a wrong pH with no error."""
    if question.solved is None:
        return
    model = question.model
    if model.formula.bare_log:
        yield _at(
            question,
            "formula",
            "warning",
            "logarithm",
            "log is the natural logarithm. Write ln, or log10 for base ten.",
        )
    for node in model.tree.nodes:
        if not isinstance(node, Call) or node.function not in ("ln", "log10"):
            continue
        unit = model.node_units[node.argument]
        if unit.dimension and unit.text not in ("M", "mol/L", "mol/dm³"):
            message = (
                f"The logarithm takes {formula_text(node.argument)} as a number of {unit}. If you "
                "mean another unit, give "
                "the input in that."
            )
            yield _at(question, "formula", "warning", "logarithm", message)


def _rivals(exercise: Exercise, question: Question) -> Iterator[Finding]:
    rivals = clashes(question, near_too=True) if question.solved else []
    if not rivals:
        return
    index = exercise.questions.index(question)
    options = ((len(clashes(each.questions[index], near_too=True)), each) for each in _rescaled(exercise))
    count, best = min(options, key=lambda option: option[0], default=(len(rivals), exercise))
    if count < len(rivals):
        fix = f"With {_numbers(best, exercise)}, {'fewer would' if count else 'none would'}."
    else:
        fix = "No small change to one input separates them; accept that, or make two inputs matter about equally."
    names = listed(rival if rival in METHODS else f"the slip {rival}" for rival in rivals)
    yield _at(
        question,
        "inputs",
        "warning",
        "rival-earns-marks",
        f"At this precision {names} would also earn full marks. {fix}",
    )


def _rescaled(exercise: Exercise) -> Iterator[Exercise]:
    """The exercise with one uncertainty made larger or smaller, the gentlest changes first."""
    for factor in _SCALINGS:
        for name in list(exercise.numbers)[:6]:
            each = exercise.inputs[name]
            spread = each.typed and each.typed.uncertainty_digits
            if each.typed and spread and (factor < 1 or each.uncertainty * float(factor) < 0.3 * abs(each.value)):
                scaled = (
                    (spread * factor).quantize(spread)
                    if spread * factor % Decimal(1).scaleb(last_place(spread)) == 0
                    else spread * factor
                )
                with contextlib.suppress(TutorError):
                    yield exercise.with_numbers({name: str(replace(each.typed, uncertainty_digits=scaled))})


def _feedback(question: Question) -> Iterator[Finding]:
    known = list(mistake_titles())
    for wrong in question.policy.feedback if not question.options else ():
        try:
            if wrong not in known:
                interpret(wrong, decimal=question.policy.decimal, counts=question.policy.counts, alone=True).only()
        except TutorError:
            message = (
                f"The feedback for {quote(wrong)} will never show: that is no answer and no mistake's "
                f"id.{did_you_mean(wrong, known)}"
            )
            yield Finding("error", "feedback", question.origin.file, getattr(wrong, "line", 0), None, message)


def _domain(exercise: Exercise) -> str:
    """Why some values within the author's ranges have no answer, if any has none."""
    for question in exercise.questions:
        if question.solved is None:
            continue
        model = question.model
        box = {name: (x, x) for name, x in model.point.items()}
        for name, variation in exercise.variations.items():
            if variation.values and variation.vary and name in box:
                low, high = (
                    float(end) * model.inputs[name].unit.factor + model.offsets.get(name, 0.0)
                    for end in variation.values
                )
                box[name] = (low, high)
        try:
            extent(model.tree, box)
        except UndefinedError as error:
            return str(error).replace("the uncertainties", "the ranges")
    for numbers in drafts(exercise, "verify"):
        try:
            for question in exercise.with_numbers(numbers).questions:
                if question.solved:
                    question.kind.check(question)
        except TutorError as error:
            return f"With {listed(f'{name} = {text}' for name, text in numbers.items())}: {error}"
    return ""


def _variants(exercise: Exercise, count: int) -> Iterator[Finding]:
    ranged = [name for name, each in exercise.variations.items() if each.vary and (each.values or each.uncertainties)]
    if ranged and (trouble := _domain(exercise)):
        yield _at(
            exercise,
            f"inputs.{ranged[0]}",
            "error",
            "domain",
            f"A variant leaves the formula's domain. {trouble} Narrow the range.",
        )
        return
    fresh = [each for each in (variant(exercise, f"verify {index}") for index in range(count)) if each is not exercise]
    if ranged and len(fresh) < count / 2:
        message = (
            f"Only {show(len(fresh))} of {count} tries found numbers in range that keep the exercise's point (the same "
            "leading input and causes of divergence), so students will often get it as written. Move the range nearer "
            "the written value."
        )
        yield _at(exercise, f"inputs.{ranged[0]}", "warning", "few-variants", message)
    for each in fresh:
        if found := [
            f for question in each.questions for f in _own_key(question, f"With {_numbers(each, exercise)}: ")
        ]:
            yield found[0]
            return
