"""Judging a number typed in a step. A unit is optional, and arithmetic is welcome."""

from __future__ import annotations

import math
import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from decimal import Decimal

from tutor.errors import MAX_CHARACTERS, TutorError
from tutor.grading.typed_number import TypedNumber
from tutor.measurement.interpretation import interpret
from tutor.measurement.rounding import round_to_figures
from tutor.measurement.typed_text import normalised
from tutor.measurement.units import NO_UNIT, Unit
from tutor.problems.exercise import Question
from tutor.propagation.formula.evaluation import value_at
from tutor.propagation.formula.tree import Call, Node, Product, number, rewrite
from tutor.teaching.instructions import unit_in_words
from tutor.teaching.steps.step import StepResult
from tutor.teaching.steps.typed_algebra import parse_algebra

_LOOKS_WORKED = re.compile(r"[*/^(√+×·-]|^\W*[^\W\d]|\d[^\W\d]")
_CLOSE = 0.07  # this near, rounded working is the likely cause
_ALMOST_A_POWER = ("1.0", "9.9")  # the first figures of a ratio that is a power of ten, give or take rounding

Trap = tuple[float, str]  # a number that a slip gives, and what to say
NamedTrap = tuple[float, str, str]  # and the id of its mistake


@dataclass(frozen=True)
class NumberJudge:
    question: Question
    target: float
    unit: Unit = NO_UNIT
    is_share: bool = False  # a fraction, which may be given as a percentage
    beside: float | None = None  # for a value: its uncertainty, which says how close is close enough
    traps: Sequence[Trap | NamedTrap] = ()
    algebra: Callable[[Node], StepResult] | None = None
    tolerance: Decimal = Decimal("0.02")  # tighter than an answer's, since later steps build on it

    def __call__(self, text: str) -> StepResult:
        try:
            numbers = self.typed(text)
            return self._slip_in_disguise(numbers) or self._verdict(numbers)
        except TutorError as trouble:
            tree = self._parsed(text, trouble)
        if not tree.names:
            return self._verdict(self._worked_out(tree))
        if self.algebra is None:
            raise TutorError("This step wants a number. Put the values in.")
        return self.algebra(tree)

    def _slip_in_disguise(self, numbers: list[TypedNumber]) -> StepResult | None:
        """A slip's very number, which would pass only as a percentage or by coarse rounding."""
        bare = numbers[0]
        caught = _caught([trap for trap in self.traps if math.isclose(bare.number, trap[0])])
        if not caught or bare.scale != 1 or math.isclose(bare.number, self.target, rel_tol=float(self.tolerance)):
            return None
        if self._is_rounded_right(bare):
            return StepResult(None, f"{caught.text} (If you only rounded the right number, give one more figure.)")
        if any(map(self._is_rounded_right, numbers)):
            return StepResult(None, f"{caught.text} (If you meant a percentage, add %.)")
        return caught

    def _is_rounded_right(self, typed: TypedNumber) -> bool:
        return round_to_figures(typed.in_typed_unit(self.target), typed.figures) == typed.digits

    def _parsed(self, text: str, trouble: TutorError) -> Node:
        """`trouble` is why the text is no number, and is raised if that is the likelier intent."""
        if not _LOOKS_WORKED.search(normalised(text[:MAX_CHARACTERS])):
            raise trouble
        try:
            return parse_algebra(text, self.question.model)
        except TutorError:
            if self.algebra and "±" not in text:
                raise
            raise trouble from None

    @property
    def _bare_scales(self) -> list[float]:
        return [1.0, 0.01] if self.is_share else [1.0]

    def _worked_out(self, tree: Node) -> list[TypedNumber]:
        trees = [tree]
        if any(given.unit.text == "°" for given in self.question.model.inputs.values()):
            trees.append(rewrite(tree, _in_degrees))
        results = [Decimal(f"{value_at(worked, {}):.5e}") for worked in trees]
        return [TypedNumber(result, scale, pointed=True) for result in results for scale in self._bare_scales]

    def typed(self, text: str) -> list[TypedNumber]:
        policy, numbers = self.question.policy, []
        for typed in interpret(text, decimal=policy.decimal, counts=policy.counts, alone=True).likely:
            if typed.uncertainty_digits is not None and self.beside is None:
                raise TutorError("This step wants one number, with no ±.")
            shift = self._shift(typed.units)
            numbers += [
                TypedNumber(typed.digits, scale, shift, typed.pointed[0]) for scale in self._scales(typed.units)
            ]
        return numbers

    def _scales(self, typed: Unit) -> list[float]:
        if not typed:
            return self._bare_scales
        if typed.dimension != self.unit.dimension:
            wanted = f"in {unit_in_words(self.unit)}" if self.unit else "with no unit"
            raise TutorError(f"This step wants a number {wanted}.")
        return [typed.size_in(self.unit)]

    def _shift(self, typed: Unit) -> float:
        is_level = self.beside is not None and typed and not self.question.model.difference
        return (typed.offset - self.unit.offset) / self.unit.factor if is_level else 0.0

    def _verdict(self, numbers: list[TypedNumber]) -> StepResult:
        if self._any_fits(numbers, self.target):
            return StepResult(True)
        traps = list(self.traps)
        if self.beside is None:
            traps.append((-self.target, "The size is right, but not the sign."))
        caught = _caught([trap for trap in traps if self._any_fits(numbers, trap[0])])
        return caught or _how_far(numbers[0].number / self.target if self.target else 0.0)

    def _any_fits(self, numbers: list[TypedNumber], target: float) -> bool:
        if self.beside is not None:
            return any(typed.is_value(target, self.beside) for typed in numbers)
        return any(
            (typed.digits < 0) == (target < 0) and typed.covers(abs(target), self.tolerance) for typed in numbers
        )


def _caught(traps: list[Trap | NamedTrap]) -> StepResult | None:
    """The first of those that fit is the likeliest."""
    slips = tuple(dict.fromkeys(slip for trap in traps for slip in trap[2:]))
    return StepResult(False, traps[0][1], slips) if traps else None


def _how_far(ratio: float) -> StepResult:
    if 1 - _CLOSE < ratio < 1 + _CLOSE:
        return StepResult(False, "That is close. Keep more figures in your working.")
    if ratio > 0 and f"{ratio:.1e}"[:3] in _ALMOST_A_POWER:
        return StepResult(False, "The digits are right, but not the power of ten.", ("power-of-ten",))
    return StepResult(False, "That is not it yet.")


def _in_degrees(node: Node) -> Node:
    """sin(24) as a calculator set to degrees takes it."""
    if isinstance(node, Call) and node.function in ("sin", "cos", "tan"):
        return Call(node.function, Product(((1, node.argument), (1, number(math.pi / 180)))))
    return node
