"""How many combined uncertainties apart two results are: |a − b| / u(a − b)."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from dataclasses import replace

from tutor.errors import TutorError
from tutor.grading.by_eye import refuse_reading_by_eye
from tutor.grading.diagnosis.catalogue import OTHER_METHOD
from tutor.grading.diagnosis.mistakes.uncertainty_mistakes import sd_for_sem
from tutor.grading.diagnosis.procedure import Procedure, Slip, Slips, mistake, mistakes_in
from tutor.grading.key import Key, propagated_key
from tutor.grading.result import Result
from tutor.kinds.agree import difference_of
from tutor.measurement.formatting import show
from tutor.measurement.rounding import decimal_of, round_to_figures
from tutor.measurement.typed_text import normalised
from tutor.measurement.units import NO_UNIT, Unit
from tutor.problems.exercise import Question
from tutor.problems.kind import NumericKind, Shape
from tutor.propagation.formula.tree import Sum
from tutor.propagation.inputs.input import Input
from tutor.propagation.model import Model
from tutor.teaching.calculation.of_question import calculation_of
from tutor.teaching.documents.blocks import Document
from tutor.teaching.instructions import conventions
from tutor.teaching.solutions.pieces import propagation, results_compared, rounded_to, the_answer
from tutor.teaching.steps.routes import final_step, propagation_steps
from tutor.teaching.steps.step import Step
from tutor.teaching.steps.step_maker import hints_to

# Which result is taken from which is arbitrary, so a sign is set aside. So are words like σ after the number.
_SIGN = re.compile(r"(?:^|(?<==) ?)-(?= ?[\d.])")
_IN_SIGMAS = re.compile(
    r"(?<=\d) ?(?:[x×] ?|times )?(?:the |its )?(?:combined )?"
    r"(?:σ|sigmas?|s\.?d|standard (?:deviation|error)s?|(?:standard )?uncertaint(?:y|ies)|u)?(?: apart| away)?\.?$",
    re.IGNORECASE,
)
_OR_A_FORMULA = "or a formula for the difference, like d = a - b."
_TOO_CLOSE = 0.3  # fresh results that are closer than this leave next to nothing to work out
_ROOM = 2  # uncertainties by which a fresh result may move


def _gap(model: Model) -> float:
    return abs(model.value)


@mistake(OTHER_METHOD)
def other_combination(procedure: Procedure) -> Slips:
    """u(a) + u(b) for √(u(a)² + u(b)²), or the reverse."""
    if procedure.style == "quadrature":
        did, nudge = "adding the two uncertainties outright", "Square each, add, and take the root."
    else:
        did, nudge = (
            "taking the root of the sum of the two squares",
            "This question wants the worst case, so simply add them.",
        )
    if len(procedure.terms) > 1 and not procedure.model.correlations:
        yield Slip(did, nudge, value=_gap(procedure.model) / procedure.combined(procedure.terms, procedure.rival_style))


@mistake("input-ignored")
def one_uncertainty_only(procedure: Procedure) -> Slips:
    nudge = "More than one input is uncertain. What is the uncertainty of the difference?"
    for name, term in procedure.terms if len(procedure.terms) > 1 else ():
        yield Slip("counting only the uncertainty of {x}", nudge, name, value=_gap(procedure.model) / abs(term))


@mistake("correlation-ignored")
def taken_as_independent(procedure: Procedure) -> Slips:
    if procedure.model.correlations and procedure.style == "quadrature":
        independent = math.hypot(*dict(procedure.terms).values())
        nudge = "What does the term 2·ρ·c₁·c₂ add under the root?"
        yield Slip("treating correlated inputs as independent", nudge, value=_gap(procedure.model) / independent)


@mistake("square-or-root-missing")
def root_missing(procedure: Procedure) -> Slips:
    if procedure.style == "quadrature" and len(procedure.terms) > 1:
        nudge = "After adding the squares, take the root, and only then divide."
        yield Slip("forgetting the square root", nudge, value=_gap(procedure.model) / procedure.right**2)


@mistake("sd-for-sem")
def scatter_for_error(procedure: Procedure) -> Slips:
    """Whatever the catalogue does wrongly to readings, with the difference divided by what comes of it."""
    for slip in sd_for_sem.slips(procedure):
        yield Slip(slip.did, slip.nudge, slip.about, value=_gap(procedure.model) / procedure.run(slip))


@mistake("fraction-inverted")
def upside_down(procedure: Procedure) -> Slips:
    nudge = "You want to know how many times the uncertainty fits into the difference."
    yield Slip("dividing the uncertainty by the difference", nudge, value=procedure.right / _gap(procedure.model))


@mistake("difference-not-scaled", "Did not measure a difference in its uncertainty")
def difference_not_scaled(procedure: Procedure) -> Slips:
    """The difference itself, or the percentage difference."""
    model, nudge = procedure.model, "How many times does the uncertainty of the difference fit into it?"
    units = [model.unit, *(given.unit for given in model.inputs.values())]
    for unit in dict.fromkeys(unit for unit in units if unit.dimension == model.unit.dimension):
        yield Slip("stopping at the difference", nudge, value=_gap(model) * model.unit.size_in(unit))
    for result in model.tree.children:
        share = abs(model.values[model.tree] / model.values[result])
        for value in (share, 100 * share):
            yield Slip("dividing the difference by one of the results", nudge, value=value)


class AskDiscrepancy(NumericKind):
    name = "discrepancy"
    shape = Shape.NUMBER
    mistakes = mistakes_in(globals())
    uses_method = names_inputs = True

    def implied_formula(self, names: Sequence[str]) -> str:
        if names and len(names) != 2:
            raise TutorError(f"A discrepancy is between two results. Give just two inputs, {_OR_A_FORMULA}")
        return difference_of(names)

    def check(self, question: Question) -> None:
        super().check(question)
        refuse_reading_by_eye(question)
        tree = question.formula and question.formula.tree
        if not isinstance(tree, Sum) or sorted(sign for sign, _ in tree.terms) != [-1, 1]:
            raise TutorError(
                f"This formula is not one result less another. Leave it out and give two inputs, {_OR_A_FORMULA}"
            )
        if not question.propagated.uncertainty:
            raise TutorError(
                "The difference has no uncertainty to measure it by. Give at least one of the results a ±."
            )
        if not question.propagated.comparison[question.propagated.method].applies:
            raise TutorError("The weakest-link rule does not apply to a difference. Write method: quadrature.")

    def instruction(self, question: Question) -> str:
        by = question.policy.by_method.replace(" by", " found by", 1)
        return (
            f"Give the size of the difference divided by its own uncertainty{by}: a plain number, to two or three "
            f"figures.{conventions(question)}"
        )

    def unit(self, question: Question) -> Unit:
        return NO_UNIT

    def respelt(self, typed: str) -> str:
        return _IN_SIGMAS.sub("", _SIGN.sub("", normalised(typed)))

    def key(self, question: Question) -> Key:
        key, propagated = propagated_key(question), question.propagated
        uncertainties = [
            propagated.by(method) for method in propagated.methods if propagated.comparison[method].applies
        ]
        # Someone who reports the difference first goes on from its rounded uncertainty.
        uncertainties += [float(round_to_figures(decimal_of(uncertainty), 2)) for uncertainty in uncertainties]
        sizes = [_gap(question.model) / uncertainty for uncertainty in uncertainties if uncertainty]
        return replace(
            key,
            value=_discrepancy(question),
            other_values=tuple(sign * size for sign in (1, -1) for size in sizes),
            uncertainty=0.0,
            slack=float(key.tolerance),
            unit=NO_UNIT,
            noun="discrepancy",
        )

    def model_answer(self, question: Question) -> str:
        return show(_discrepancy(question), 2)

    def steps(self, question: Question, *, slopes: bool) -> list[Step]:
        hints = hints_to(
            calculation_of(question).ratio(),
            "How large is the difference, and how large is its uncertainty?",
            "Divide the size of the difference by the uncertainty of the difference.",
        )
        return [*propagation_steps(question, slopes=slopes), final_step(question, hints, is_crux=True)]

    def solution(self, question: Question) -> Document:
        calculation = calculation_of(question)
        ratio = calculation.ratio()
        return [
            *propagation(question, calculation),
            *results_compared(question, calculation, ratio),
            *the_answer(question, rounded_to(ratio, question.model_answer)),
        ]

    def implied_share(self, question: Question, result: Result) -> float | None:
        return 1 / result.value if result.value else None

    def room(self, question: Question, given: Input) -> float:
        """As far as moves the difference by two of its uncertainties, so that the results stay comparable."""
        slope = abs(question.model.slopes.get(given.name, 0.0)) * given.unit.factor
        return _ROOM * question.propagated.uncertainty / slope if slope > 0 else math.inf

    def keeps_point(self, written: Question, fresh: Question) -> bool:
        return bool(fresh.propagated.uncertainty) and _discrepancy(fresh) >= _TOO_CLOSE


def _discrepancy(question: Question) -> float:
    return _gap(question.model) / question.propagated.uncertainty


KINDS = [AskDiscrepancy()]
