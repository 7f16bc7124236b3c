"""What the steps of every method share: one question, and the makers of its number steps."""

from __future__ import annotations

import math
from typing import Any

from tutor.measurement.formatting import percent, show, show_beside
from tutor.problems.exercise import Question
from tutor.propagation.formula.printing import formula_text, symbol
from tutor.propagation.formula.tree import Node
from tutor.propagation.methods import METHODS, max_error, quadrature, weakest_link
from tutor.propagation.model import Model
from tutor.teaching.calculation import rule_formulas
from tutor.teaching.calculation.rule_formulas import combination, written
from tutor.teaching.steps.step import Quantity, Step, Verdict
from tutor.teaching.steps.typed_algebra import equivalent

BY_HAND = {"quadrature": quadrature, "max-error": max_error, "weakest-link": weakest_link}


class StepMaker:
    def __init__(self, question: Question, method: str, *, slopes: bool, combines: bool) -> None:
        self.question, self.model, self.method = question, question.model, method
        self.total, self.combines = question.propagated.by(method), combines
        self.slopes, self.f = slopes, symbol(self.model.formula.result)
        self.unit = self.model.unit
        self.in_unit = f", in {self.unit}" if self.unit else ""

    def number(self, question: str, hints: tuple[str, ...], working: str, target: float, **how: Any) -> Step:
        about, unit = how.pop("about", ""), how.pop("unit", self.unit)
        if how.get("share"):
            answer, judge = percent(target, 3), Quantity(self.question, target, **how)
        else:
            answer = show_beside(target, how["spread"], unit, 3) if "spread" in how else show(target, 3, unit)
            judge = Quantity(self.question, target, unit, **how)
        return Step(question, hints, f"{working} = {answer}", answer, judge, about=about)

    def algebra(self, tree: Node) -> Verdict:
        def absolute(model: Model) -> float:
            return (BY_HAND[self.method](model).uncertainty or 0.0) / model.unit_scale

        reaches = self.method == "max-error"
        for right in (absolute, lambda model: absolute(model) / (model.values[model.tree] or math.nan)):
            if equivalent(tree, self.model, right, sizes=True, reaches=reaches):
                return Verdict(True)
        return Verdict(False, "That formula does not give the uncertainty. Write u(x) for the uncertainty in x.")

    def combine(self, terms: dict[str, float], *, share: bool) -> Step:
        model, size = self.model, abs(self.model.value) if share else 1.0
        parts = rule_formulas.percents(terms) if share else [written(show(abs(term))) for term in terms.values()]
        numbers = formula_text(combination(parts, self.method))
        sizes = [abs(term) for term in terms.values()]
        if self.method == "max-error":
            rule, traps = (
                "Add the sizes of the terms, whatever their signs.",
                [(math.hypot(*sizes), "That is quadrature. Max-error simply adds.")],
            )
        else:
            rule = "Square each term, add the squares, and take the square root."
            traps = [
                (sum(sizes), "That is their plain sum. Quadrature adds the squares."),
                (sum(size * size for size in sizes), "Take the square root."),
            ]
        if model.correlations and self.method == "quadrature":
            rule += " Under the root, add 2·ρ·c₁·c₂ for each correlated pair, keeping the signs of c₁ and c₂."
            cross = "".join(
                f" + 2 × ({show(r)}) × ({show(terms[a])}) × ({show(terms[b])})"
                for (a, b), r in model.correlations.items()
            )
            numbers = f"{numbers[:-1]}{cross})"
            traps.append(
                (math.hypot(*sizes), "That treats the inputs as independent. Add the term for their correlation.")
            )
        what = f"fractional uncertainty of {self.f}" if share else f"uncertainty of {self.f}{self.in_unit}"
        question = (
            f"Combine the terms by {self.method}. What is the {what}? Give a number, or a formula with u(x) for each ±."
        )
        hints = (f"{self.method.capitalize()} {METHODS[self.method].gist}.", rule, f"Work out {numbers}.")
        return self.number(
            question, hints, numbers, self.total / size, share=share, traps=tuple(traps), algebra=self.algebra
        )
