"""What the steps of every method share: one question, and the makers of its number steps."""

from __future__ import annotations

import math
from dataclasses import replace

from tutor.grading.diagnosis.catalogue import OTHER_METHOD
from tutor.measurement.units import NO_UNIT
from tutor.problems.exercise import Question
from tutor.propagation.formula.printing import formula_text, symbol
from tutor.propagation.formula.tree import Node
from tutor.propagation.methods import max_error, quadrature, weakest_link
from tutor.propagation.model import Model
from tutor.teaching.calculation.calculation import Calculation
from tutor.teaching.calculation.figures import Figure
from tutor.teaching.calculation.rule_formulas import CORRELATED_PAIRS, result_name
from tutor.teaching.instructions import unit_in_words
from tutor.teaching.steps.number_judge import NamedTrap, NumberJudge, Trap
from tutor.teaching.steps.step import Step, StepResult
from tutor.teaching.steps.typed_algebra import equivalent

BY_HAND = {"quadrature": quadrature, "max-error": max_error, "weakest-link": weakest_link}


def hints_to(figure: Figure, *hints: str) -> tuple[str, ...]:
    """Ending with the figure's own sum, if it takes any arithmetic."""
    numbers = figure.numbers
    return (*hints, f"Work out {formula_text(numbers)}.") if numbers and numbers.children else hints


def number_step(
    asks: str, hints: tuple[str, ...], name: str, figure: Figure, judge: NumberJudge, *, how: str = "", about: str = ""
) -> Step:
    """`name` leads the worked line, as in "u(x) =". The figure's own sum is the last hint."""
    done = f"{name} {figure.working}".strip()
    return Step(asks, hints_to(figure, *hints), done, figure.text, judge, about=about, how=how, figure=figure)


class StepMaker:
    def __init__(self, question: Question, calculation: Calculation, *, slopes: bool, combines: bool) -> None:
        self.question, self.calculation, self.model = question, calculation, calculation.model
        self.method, self.total = calculation.method, calculation.uncertainty or 0.0
        self.slopes, self.combines = slopes, combines
        self.f, self.unit = symbol(result_name(self.model)), self.model.unit
        self.in_unit = f", in {unit_in_words(self.unit)}" if self.unit else ""

    def amount(self, target: float, *traps: Trap | NamedTrap, is_total: bool = False) -> NumberJudge:
        """In the result's unit. The total may also be given as a formula."""
        return NumberJudge(self.question, target, self.unit, traps=traps, algebra=self.algebra if is_total else None)

    def share(self, target: float, *traps: Trap | NamedTrap, is_total: bool = False) -> NumberJudge:
        return replace(self.amount(target, *traps, is_total=is_total), unit=NO_UNIT, is_share=True)

    def level(self, target: float) -> NumberJudge:
        """A value that the result can have."""
        return NumberJudge(self.question, target, self.unit, beside=self.total)

    def algebra(self, tree: Node) -> StepResult:
        def absolute(model: Model) -> float:
            return (BY_HAND[self.method](model).uncertainty or 0.0) / model.unit_scale

        for right in (absolute, lambda model: absolute(model) / (model.values[model.tree] or math.nan)):
            if equivalent(tree, self.model, right, sizes=True, as_stated=self.method == "max-error"):
                return StepResult(True)
        return StepResult(False, "That formula does not give the uncertainty. Write u(x) for the uncertainty in x.")

    def combine(self, terms: list[Figure], whole: Figure, *, share: bool) -> Step:
        sizes = [term.value / 100 if share else term.value for term in terms]
        rule, traps = self._combining(sizes)
        if self.model.correlations and self.method == "quadrature":
            rule += f" {CORRELATED_PAIRS}"
            words = "That treats the inputs as independent. Add the term for their correlation."
            traps.append((math.hypot(*sizes), words, "correlation-ignored"))
        if share:
            what, name = f"fractional uncertainty of {self.f}", f"u({self.f})/{self.f} ="
            judge = self.share(whole.value / 100, *traps, is_total=True)
        else:
            what, name = f"uncertainty of {self.f}{self.in_unit}", f"u({self.f}) ="
            judge = self.amount(self.total, *traps, is_total=True)
        pieces = "fractions" if share else "uncertainties"
        asks, how = (
            f"Combine the {pieces} by {self.method}. What is the {what}?",
            "Give a number, or a formula with u(x) for each ±.",
        )
        return number_step(asks, (self._nudge, rule), name, whole, judge, how=how)

    @property
    def _nudge(self) -> str:
        if self.method == "max-error":
            return "The worst case has every error at its largest."
        if self.model.correlations and self.method == "quadrature":
            return "These errors are not independent."
        return "Independent errors seldom all reach their full size together."

    def _combining(self, sizes: list[float]) -> tuple[str, list[NamedTrap]]:
        largest = (max(sizes), "That is the largest term alone. Every term counts.", "input-ignored")
        cancelled = (2 * max(sizes) - sum(sizes), "Uncertainties are never subtracted from one another.", "signed-sum")
        others = [trap for trap in (cancelled, largest) if trap[0] > 0]
        if self.method == "max-error":
            words = "That squares, adds and takes the root. The worst case simply adds."
            return "Add the sizes of the terms, whatever their signs.", [
                (math.hypot(*sizes), words, OTHER_METHOD),
                *others,
            ]
        return "Square each term, add the squares, and take the square root.", [
            (sum(sizes), "That is their plain sum. Square each first, add, and take the root.", OTHER_METHOD),
            (sum(size * size for size in sizes), "Take the square root.", "square-or-root-missing"),
            *others,
        ]
