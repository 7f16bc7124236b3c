"""What the steps of every method share: one question, and the makers of its number steps."""

from __future__ import annotations

import math
from dataclasses import replace

from tutor.measurement.formatting import percent, show, show_beside
from tutor.measurement.units import NO_UNIT
from tutor.problems.exercise import Question
from tutor.propagation.formula.printing import formula_text, symbol
from tutor.propagation.formula.tree import Node
from tutor.propagation.methods import METHODS, max_error, quadrature, weakest_link
from tutor.propagation.model import Model
from tutor.teaching.calculation.input_terms import as_percents, as_sizes, cross_terms
from tutor.teaching.calculation.rule_formulas import combination
from tutor.teaching.steps.number_judge import NumberJudge, Trap
from tutor.teaching.steps.step import Step, Verdict
from tutor.teaching.steps.typed_algebra import equivalent

BY_HAND = {"quadrature": quadrature, "max-error": max_error, "weakest-link": weakest_link}


def number_step(
    asks: str, hints: tuple[str, ...], working: str, judge: NumberJudge, *, how: str = "", about: str = ""
) -> Step:
    """`working` is the sum that gives the judge's target."""
    if judge.is_share:
        answer = percent(judge.target, 3)
    elif judge.beside is None:
        answer = show(judge.target, 3, judge.unit)
    else:
        answer = show_beside(judge.target, judge.beside, judge.unit, 3)
    return Step(asks, hints, f"{working} = {answer}", answer, judge, about=about, how=how)


class StepMaker:
    def __init__(self, question: Question, method: str, *, slopes: bool, combines: bool) -> None:
        self.question, self.model, self.method = question, question.model, method
        self.total, self.slopes, self.combines = question.propagated.by(method), slopes, combines
        self.f, self.unit = symbol(self.model.formula.result), self.model.unit
        self.in_unit = f", in {self.unit}" if self.unit else ""

    def amount(self, target: float, *traps: Trap, is_total: bool = False) -> NumberJudge:
        """In the result's unit. The total may also be given as a formula."""
        return NumberJudge(self.question, target, self.unit, traps=traps, algebra=self.algebra if is_total else None)

    def share(self, target: float, *traps: Trap, is_total: bool = False) -> NumberJudge:
        return replace(self.amount(target, *traps, is_total=is_total), unit=NO_UNIT, is_share=True)

    def level(self, target: float) -> NumberJudge:
        """A value that the result can have."""
        return NumberJudge(self.question, target, self.unit, beside=self.total)

    def algebra(self, tree: Node) -> Verdict:
        def absolute(model: Model) -> float:
            return (BY_HAND[self.method](model).uncertainty or 0.0) / model.unit_scale

        for right in (absolute, lambda model: absolute(model) / (model.values[model.tree] or math.nan)):
            if equivalent(tree, self.model, right, sizes=True, as_stated=self.method == "max-error"):
                return Verdict(True)
        return Verdict(False, "That formula does not give the uncertainty. Write u(x) for the uncertainty in x.")

    def combine(self, terms: dict[str, float], *, share: bool) -> Step:
        numbers = formula_text(combination((as_percents if share else as_sizes)(terms.values()), self.method))
        rule, traps = self._combining([abs(term) for term in terms.values()])
        if pairs := cross_terms(self.model, self.method, terms):
            rule += " Under the root, add 2·ρ·c₁·c₂ for each correlated pair, keeping the signs of c₁ and c₂."
            numbers = (
                numbers.removesuffix(")") + "".join(" + 2 × ({}) × ({}) × ({})".format(*pair) for pair in pairs) + ")"
            )
            words = "That treats the inputs as independent. Add the term for their correlation."
            traps.append((math.hypot(*terms.values()), words))
        if share:
            what = f"fractional uncertainty of {self.f}"
            judge = self.share(self.total / abs(self.model.value), *traps, is_total=True)
        else:
            what, judge = f"uncertainty of {self.f}{self.in_unit}", self.amount(self.total, *traps, is_total=True)
        return number_step(
            f"Combine the terms by {self.method}. What is the {what}?",
            (f"{self.method.capitalize()} {METHODS[self.method].gist}.", rule, f"Work out {numbers}."),
            numbers,
            judge,
            how="Give a number, or a formula with u(x) for each ±.",
        )

    def _combining(self, sizes: list[float]) -> tuple[str, list[Trap]]:
        if self.method == "max-error":
            trap = (math.hypot(*sizes), "That is quadrature. Max-error simply adds.")
            return "Add the sizes of the terms, whatever their signs.", [trap]
        return "Square each term, add the squares, and take the square root.", [
            (sum(sizes), "That is their plain sum. Quadrature adds the squares."),
            (sum(size * size for size in sizes), "Take the square root."),
        ]
