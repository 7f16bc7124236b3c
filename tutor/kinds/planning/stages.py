"""The way back from the target to one input's ±, as stages that the steps and the solution share."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from tutor.kinds.percent import AskPercent
from tutor.kinds.planning.plan import Plan, what_is_left
from tutor.kinds.uncertainty import AskUncertainty
from tutor.measurement.units import NO_UNIT
from tutor.propagation.formula.printing import formula_text, symbol
from tutor.propagation.formula.tree import Node, Variable
from tutor.teaching.calculation.calculation import Calculation, two_figures
from tutor.teaching.calculation.figures import Figure, behind, in_percent, settle, typed_figure
from tutor.teaching.calculation.input_sums import converted
from tutor.teaching.calculation.of_question import calculation_of, routes_for
from tutor.teaching.calculation.rule_formulas import is_fractional, less, over, product, result_name, root, squared
from tutor.teaching.documents.blocks import Document, Heading, Paragraph
from tutor.teaching.instructions import unit_in_words
from tutor.teaching.solutions.pieces import earlier_parts, propagation
from tutor.teaching.solutions.preparation import sum_for
from tutor.teaching.solutions.working import value_working
from tutor.teaching.steps import rule_steps
from tutor.teaching.steps.number_judge import NumberJudge, Trap
from tutor.teaching.steps.routes import propagation_steps
from tutor.teaching.steps.step import Step
from tutor.teaching.steps.step_maker import StepMaker, number_step

_HOW_TO_SUBTRACT = {
    "quadrature": "Squares add up to the square of the total, so subtract squares and take the root.",
    "max-error": "In the worst case the terms simply add, so subtract.",
}


@dataclass(frozen=True)
class Move:
    """One line of the way back."""

    asks: str
    nudge: str
    rule: str
    label: str
    figure: Figure
    traps: Sequence[Trap] = ()  # in the figure's unit
    is_share: bool = False
    is_crux: bool = False


def taken_from(whole: Figure, used: Figure, method: str) -> tuple[Figure, str, list[Trap]]:
    """What is left, the rule that gives it, and what the other rule would give."""
    first, second = (figure.slot(unit=whole.unit.is_percent) for figure in (whole, used))
    left = Figure(what_is_left(whole.value, used.value, method), whole.unit)
    if method == "max-error":
        trap = (what_is_left(whole.value, used.value, "quadrature"), "That is quadrature. The worst case subtracts.")
        return left.given_by(less(first, second)), _HOW_TO_SUBTRACT[method], [trap]
    trap = (whole.value - used.value, "That subtracts outright. Subtract the squares, and take the root.")
    return left.given_by(root(less(squared(first), squared(second)))), _HOW_TO_SUBTRACT[method], [trap]


class WayBack:
    """A power law is worked in percentages, and anything else in amounts. Call `settled` before writing any out."""

    def __init__(self, plan: Plan, *, slopes: bool = False) -> None:
        self.plan, self.slopes, self.x = plan, slopes, plan.x
        model, question = plan.model, plan.question
        self.f = symbol(result_name(model))
        is_a_power_law = is_fractional(plan.probe) and not (slopes or model.correlations or plan.given.unit.offset)
        self.in_shares = is_a_power_law or model.percent_only
        # The other inputs make a question of their own, with the usual working.
        self.others = replace(
            question,
            solved=plan.others,
            kind=AskPercent() if self.in_shares else AskUncertainty(),
            policy=replace(question.policy, method=(plan.method,), expand=""),
        )
        routes = routes_for(self.others, slopes=slopes) if plan.rest else ()
        self.calculation: Calculation = calculation_of(self.others, routes=routes)
        self.moves: list[Move] = []
        left = self._left(self._allowed())
        self.needed = self._by_power(left) if self.in_shares else self._by_slope(left)

    def add(self, move: Move) -> Figure:
        self.moves.append(move)
        return move.figure

    def _allowed(self) -> Figure:
        plan, value = self.plan, self.calculation.value
        target = typed_figure(plan.target.digits, plan.target.units)
        if plan.k != 1:
            standard = Figure(target.value / plan.k, target.unit)
            standard.given_by(over(target.slot(unit=True), Figure(plan.k, count=4).slot()))
            asks, rule = "What standard uncertainty does the target allow?", "Divide the target by k."
            target = self.add(
                Move(asks, "The target has k in it.", rule, "target", standard, is_share=plan.is_relative)
            )
        if plan.is_relative and self.in_shares:
            return target
        if plan.is_relative:
            amount = Figure(plan.allowed, plan.model.unit)
            amount.given_by(product(target.slot(unit=True), value.slot(unit=True, size=True)))
            asks, rule = "What amount is the target?", f"Turn the target into an amount: take that share of {self.f}."
            return self.add(Move(asks, f"The target is a percentage of {self.f}.", rule, "target", amount))
        if (amount := converted(target, plan.model.unit)) is not target:
            asks, nudge = f"What is the target in the unit of {self.f}?", "The units must match."
            self.add(Move(asks, nudge, f"Put the target in the unit of {self.f}.", "target", amount))
        if not self.in_shares:
            return amount
        share = in_percent(amount.value / abs(value.value)).given_by(over(amount.slot(), value.slot(size=True)))
        asks, rule = f"What percentage of {self.f} is the target?", f"Write the target as a share of {self.f}."
        nudge = "In a product it is fractional uncertainties that combine."
        return self.add(Move(asks, nudge, rule, "target", share, is_share=True))

    def _left(self, allowed: Figure) -> Figure:
        plan = self.plan
        if not plan.rest:
            return allowed
        rest = self.calculation.percentage() if self.in_shares else self.calculation.total
        if plan.method == "weakest-link":
            return allowed
        left, how, traps = taken_from(allowed, rest, plan.method)
        asks = f"How much {'fractional ' if self.in_shares else ''}uncertainty may {self.x} pass on to {self.f}?"
        nudge = f"The other inputs use up part of the target. {self.x} may have what is left."
        rule = f"Take what the other inputs give from the target. {how}"
        return self.add(Move(asks, nudge, rule, f"left for {self.x}", left, traps, self.in_shares, is_crux=True))

    def _by_power(self, left: Figure) -> Figure:
        plan, x = self.plan, self.x
        power, share = Figure(abs((plan.probe.exponents or {})[plan.name])), left
        if not math.isclose(power.value, 1):
            share = Figure(left.value / power.value, left.unit).given_by(over(left.slot(unit=True), power.slot()))
            rule = f"The power of {x} multiplies its fractional uncertainty by {power.text}, so divide by that."
            traps = [(left.value * power.value, "That multiplies by the power. Going back, divide.")]
            asks, nudge = f"What fractional uncertainty may {x} itself have?", f"To what power is {x} raised?"
            self.add(Move(asks, nudge, rule, f"u({x})/{x}", share, traps, is_share=True))
        if plan.model.percent_only:
            return share
        size = self.calculation.numbers.inputs[plan.name].stated_value
        amount = Figure(plan.needed, plan.given.unit)
        amount.given_by(product(share.slot(unit=True), size.slot(unit=True, size=True)))
        nudge, rule = f"So far you have a share of {x}.", f"Turn the percentage into an amount of {x}."
        return self.add(Move(f"What absolute uncertainty may {x} have?", nudge, rule, f"u({x})", amount))

    def _by_slope(self, left: Figure) -> Figure:
        plan, x = self.plan, self.x
        term = plan.slope_term
        needed, asks = left, f"What uncertainty may {x} have?"
        if term.is_scaled:
            size = abs(term.slope.value)
            rule = f"Differentiate {self.f} with respect to {x}{_which_gives(term.derivative)}."
            nudge = f"How fast does {self.f} change as {x} does?"
            self.add(Move(f"What is the slope ∂{self.f}/∂{x}?", nudge, rule, f"∂{self.f}/∂{x}", term.slope))
            needed = Figure(left.value / size, term.uncertainty.unit)
            needed.given_by(over(left.slot(unit=True), term.slope.slot(unit=True, size=True)))
            rule = f"{x} passes on its uncertainty times the size of that slope, so divide by the slope."
            traps = [(left.value * size, "That multiplies by the slope. Going back, divide.")]
            self.add(Move(asks, "Undo what the slope does.", rule, f"u({x})", needed, traps))
        if (in_own_unit := converted(needed, plan.given.unit)) is not needed:
            rule = f"Put that in the unit of {x}."
            self.add(Move(f"What is that in the unit of {x}?", "The units must match.", rule, f"u({x})", in_own_unit))
        return in_own_unit

    def settled(self) -> WayBack:
        self.needed.roundings.append(two_figures)
        figures = [self.needed, *(move.figure for move in self.moves), *self.calculation.used]
        settle(*figures)
        return self

    def working(self) -> Document:
        plan = self.plan
        if plan.rest:
            lead = Paragraph(f"First take {self.x} as exact, to find how much of the target the other inputs use up.")
            document = [lead, *propagation(self.others, self.calculation)]
        else:
            document = [*earlier_parts(plan.question), *value_working(self.calculation)]
        document += [Heading("Back from the target", 3), *map(Paragraph, self._opening())]
        for move in self.moves:
            document += [Paragraph(move.rule), sum_for(move.figure, move.label)]
        return document

    def _opening(self) -> Iterator[str]:
        plan = self.plan
        if plan.rest and plan.method == "weakest-link":
            yield f"Only the largest term counts, and the others are within the target, so {self.x} may use it all."
        elif not plan.rest and plan.model.tree.children:
            yield f"Nothing else adds any uncertainty, so {self.x} may pass on the whole target to {self.f}."

    def steps(self) -> list[Step]:
        return [*self._first_steps(), *map(self._step, self.moves)]

    def _first_steps(self) -> list[Step]:
        if self.plan.rest:
            steps = propagation_steps(self.others, slopes=self.slopes)
            lead = f"First take {self.x} as exact, to see what the other inputs use up."
            return [
                replace(step, asks=step.asks if index else f"{lead} {step.asks}") for index, step in enumerate(steps)
            ]
        is_used = self.calculation.value in behind(move.figure for move in self.moves)
        if not is_used or isinstance(self.plan.model.tree, Variable):
            return []
        return [rule_steps.value(StepMaker(self.others, self.calculation, slopes=self.slopes, combines=True))]

    def _step(self, move: Move) -> Step:
        figure, question = move.figure, self.plan.question
        scale, unit = (100, NO_UNIT) if move.is_share else (1, figure.unit)
        traps = [(number / scale, words) for number, words in move.traps]
        judge = NumberJudge(question, figure.value / scale, unit, move.is_share, traps=traps)
        how = f"Give it in {unit_in_words(unit)}." if unit else ""
        step = number_step(move.asks, (move.nudge, move.rule), f"{move.label} =", figure, judge, how=how)
        return replace(step, is_crux=move.is_crux)


def _which_gives(derivative: Node | None) -> str:
    return f", which gives {formula_text(derivative)}" if derivative else ""
