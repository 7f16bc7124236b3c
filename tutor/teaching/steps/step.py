"""One step of a solution, answered and checked on its own."""

from __future__ import annotations

import math
import re
from collections.abc import Callable
from dataclasses import dataclass
from decimal import Decimal
from string import ascii_lowercase

from tutor.errors import TutorError, printable
from tutor.grading.answer_reader import AnswerForm, option_meant
from tutor.grading.grader import check_question
from tutor.grading.typed_number import TypedNumber
from tutor.measurement.interpretation import interpret
from tutor.measurement.typed_text import normalised
from tutor.measurement.units import NO_UNIT, Unit
from tutor.problems.exercise import Question
from tutor.propagation.formula.evaluation import value_at
from tutor.propagation.formula.tree import Call, Node, Product, number, rewrite
from tutor.teaching.instructions import answer_one_of
from tutor.teaching.steps.typed_algebra import parse_algebra


@dataclass(frozen=True)
class Verdict:
    right: bool | None  # None if the text could not be read
    text: str = ""


@dataclass(frozen=True)
class Step:
    question: str
    hints: tuple[str, ...]  # a nudge, the rule, the rule with these numbers
    done: str  # the step worked, which is also the last hint
    answer: str  # text that `check` accepts
    judge: Callable[[str], Verdict]
    options: tuple[str, ...] = ()
    final: bool = False
    about: str = ""  # the input whose term this step finds
    is_crux: bool = False  # its hints serve the whole question

    @property
    def ladder(self) -> tuple[str, ...]:
        return (*self.hints, self.done)

    def check(self, text: str) -> Verdict:
        try:
            return self.judge(text)
        except TutorError as error:
            return Verdict(None, printable(str(error)))


def picking(form: AnswerForm, right: list[int], wrong: str) -> Callable[[str], Verdict]:
    def judge(text: str) -> Verdict:
        index = option_meant(form, text)
        if index is None:
            raise TutorError(answer_one_of(ascii_lowercase[: len(form.options)] if form.is_lettered else form.options))
        return Verdict(True) if index in right else Verdict(False, wrong)

    return judge


@dataclass(frozen=True)
class Quantity:
    """Judges a number. A unit is optional in a step, and arithmetic is welcome."""

    question: Question
    target: float
    unit: Unit = NO_UNIT
    share: bool = False  # a fraction, which may be given as a percentage
    spread: float | None = None  # for a value: its uncertainty, which says how close is close enough
    traps: tuple[tuple[float, str], ...] = ()
    algebra: Callable[[Node], Verdict] | None = None
    tolerance: Decimal = Decimal("0.02")

    def __call__(self, text: str) -> Verdict:
        try:
            figures = self._figures(text)
        except TutorError as trouble:
            if not re.search(r"[*/^(√+×·-]|^\W*[^\W\d]|\d[^\W\d]", normalised(text[:3000])):
                raise
            try:
                tree = parse_algebra(text, self.question.model)
            except TutorError:
                if self.algebra and "±" not in text:
                    raise
                raise trouble from None
            if tree.names and self.algebra:
                return self.algebra(tree)
            if tree.names:
                raise TutorError("This step wants a number. Put the values in.") from None
            in_degrees = any(each.unit.text == "°" for each in self.question.model.inputs.values())
            trees = [tree, *[rewrite(tree, _in_degrees)] * in_degrees]
            worked = [Decimal(f"{value_at(each, {}):.5e}") for each in trees]
            figures = [
                TypedNumber(each, scale, pointed=True) for each in worked for scale in (1.0, *[0.01] * self.share)
            ]
        if any(self._fits(figure, self.target) for figure in figures):
            return Verdict(True)
        for slipped, words in self.traps:
            if any(self._fits(figure, slipped) for figure in figures):
                return Verdict(False, words)
        if self.spread is None and any(self._fits(figure, -self.target) for figure in figures):
            return Verdict(False, "The size is right, but not the sign.")
        ratio = figures[0].number / self.target if self.target else 0.0
        if 0.93 < ratio < 1.07:
            return Verdict(False, "That is close. Keep more figures in your working.")
        if ratio > 0 and f"{ratio:.1e}"[:3] in ("1.0", "9.9"):
            return Verdict(False, "The digits are right, but not the power of ten.")
        return Verdict(False, "That is not it yet.")

    def _fits(self, figure: TypedNumber, target: float) -> bool:
        if self.spread is not None:
            return figure.is_value(target, self.spread)
        same_sign = (figure.digits < 0) == (target < 0)
        return same_sign and figure.covers(abs(target), self.tolerance)

    def _figures(self, text: str) -> list[TypedNumber]:
        policy, figures = self.question.policy, []
        for typed in interpret(text, decimal=policy.decimal, counts=policy.counts, alone=True).likely:
            if typed.uncertainty_digits is not None and self.spread is None:
                raise TutorError("This step wants one number, with no ±.")
            if not typed.units:
                scales = [1.0, *[0.01] * self.share]
            elif typed.units.dimension == self.unit.dimension:
                scales = [typed.units.size_in(self.unit)]
            else:
                raise TutorError(
                    f"This step wants {f'a number in {self.unit}' if self.unit else 'a number with no unit'}."
                )
            level = self.spread is not None and typed.units and not self.question.model.difference
            shift = (typed.units.offset - self.unit.offset) / self.unit.factor if level else 0.0
            figures += [TypedNumber(typed.digits, scale, shift, typed.pointed[0]) for scale in scales]
        return figures


def _in_degrees(node: Node) -> Node:
    """sin(24) as a calculator set to degrees takes it."""
    if isinstance(node, Call) and node.function in ("sin", "cos", "tan"):
        return Call(node.function, Product(((1, node.argument), (1, number(math.pi / 180)))))
    return node


def by_grader(question: Question) -> Callable[[str], Verdict]:
    def judge(text: str) -> Verdict:
        result = check_question(question, text)
        return Verdict(result.status == "correct" if result.counts else None, result.feedback)

    return judge
