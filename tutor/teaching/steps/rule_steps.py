"""The steps of quadrature, max-error and the weakest link."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from string import ascii_lowercase

from tutor.errors import listed
from tutor.grading.answer_reader import AnswerForm
from tutor.measurement.formatting import percent, show
from tutor.problems.kind import Shape
from tutor.propagation.budget import tied_for_largest
from tutor.propagation.formula.printing import formula_text, symbol
from tutor.propagation.formula.tidying import shown_derivative
from tutor.propagation.formula.tree import Node, is_linear
from tutor.propagation.inputs.input import Input
from tutor.propagation.model import Model
from tutor.teaching.calculation.input_terms import (
    FractionTerm,
    SlopeTerm,
    back_to_an_amount,
    fraction_terms,
    slope_terms,
)
from tutor.teaching.calculation.rule_formulas import form_of, with_numbers, written_twice
from tutor.teaching.calculation.special_rules import Stage, stages
from tutor.teaching.steps.number_judge import NumberJudge
from tutor.teaching.steps.step import Step, Verdict, picking
from tutor.teaching.steps.step_maker import StepMaker, number_step
from tutor.teaching.steps.typed_algebra import equivalent

_FORMS = {
    "sum": "Sum rule: absolute uncertainties combine",
    "product": "Product and power rule: fractional uncertainties combine",
    "function": "Function rule: the slope times the uncertainty",
    "mixed": "No one rule: several in turn, or partial derivatives",
}
_FORM_REASONS = {
    "sum": "only adds, subtracts or scales its inputs",
    "product": "only multiplies, divides and raises to powers",
    "function": "puts one uncertain input through a function",
    "mixed": "mixes different kinds of operation",
}


def rule(maker: StepMaker) -> Step:
    model, form, options = maker.model, form_of(maker.model), tuple(_FORMS.values())
    done = f"The formula {_FORM_REASONS[form]}. {_FORMS[form]}."
    if model.repeated and form != "product":
        done += (
            f" Take care: {written_twice(model)}. The special rules would count each appearance as a separate "
            "measurement, so use slopes."
        )
    hints = (
        "Look only at what is done to the uncertain inputs. Exact numbers do not count.",
        "Only + and −: sum rule. Only ×, ÷ and powers: product rule. One input inside ln, exp or sin: function rule.",
        f"{formula_text(model.formula.tree)} {_FORM_REASONS[form]}.",
    )
    right = list(map(list(_FORMS).index, _rules_that_work(model, form)))
    lettered = AnswerForm(Shape.CHOICE, options=options, is_lettered=True)
    judge = picking(lettered, right, "Not that one. What is done to the inputs?")
    return Step(f"Which rule applies to {model.formula}?", hints, done, ascii_lowercase[right[0]], judge, options)


def _rules_that_work(model: Model, form: str) -> Iterator[str]:
    yield form
    if is_linear(model.tree, model.uncertainties.keys()):
        yield "sum"
    if len(model.uncertainties) == 1 and not model.repeated and form != "sum":
        yield "function"


def value(maker: StepMaker) -> Step:
    model = maker.model
    numbers = formula_text(with_numbers(model.formula.tree, model))
    hints = ("Leave the ± aside for now, and use the plain values.", f"{model.formula}", f"Work out {numbers}.")
    asks = f"What is the value of {maker.f}{maker.in_unit}?"
    return number_step(asks, hints, f"{maker.f} = {numbers}", maker.level(model.value), how="Keep a few extra figures.")


def fractions(maker: StepMaker) -> Iterator[Step]:
    terms = fraction_terms(maker.model, maker.method)
    for term in terms.values():
        if not _is_given_as_a_share(term.given):
            yield _fraction(maker, term)
        if not math.isclose(term.power, 1):
            yield _passed_on(maker, term)
    if maker.combines:
        yield from _from_the_shares(maker, {name: term.term for name, term in terms.items()})


def _is_given_as_a_share(given: Input) -> bool:
    return given.percent_only or bool(given.typed and given.typed.relative)


def _fraction(maker: StepMaker, term: FractionTerm) -> Step:
    x = symbol(term.given.name)
    hints = (
        f"How large is the ± of {x}, compared with {x} itself?",
        f"The fractional uncertainty is u({x}) ÷ {x}.",
        f"Work out {term.division}.",
    )
    judge = maker.share(
        term.fraction,
        (term.uncertainty, "That is the absolute uncertainty. Divide it by the value."),
        (1 / term.fraction, "That is upside down."),
    )
    asks, working = f"What is the fractional uncertainty of {x}?", f"u({x})/{x} = {term.division}"
    return number_step(asks, hints, working, judge, how="A percentage will do.", about=term.given.name)


def _passed_on(maker: StepMaker, term: FractionTerm) -> Step:
    x, numbers = symbol(term.given.name), f"{show(term.power)} × {percent(term.fraction, 3)}"
    hints = (
        f"What power does {x} carry in the formula?",
        "A power multiplies the fractional uncertainty by its size.",
        f"Work out {numbers}.",
    )
    judge = maker.share(
        term.term,
        (term.fraction, f"That is the fraction in {x} itself. What does its power do to it?"),
        (min(term.fraction, 1) ** term.power, "Multiply by the power; do not raise to it."),
    )
    asks = f"What fractional uncertainty does {x} pass on to {maker.f}?"
    return number_step(asks, hints, f"From {x}: {numbers}", judge, about=term.given.name)


def _from_the_shares(maker: StepMaker, shares: dict[str, float]) -> Iterator[Step]:
    weakest = maker.method == "weakest-link"
    if len(shares) > 1:
        yield _weakest(maker, shares) if weakest else maker.combine(shares, share=True)
    share = max(shares.values()) if weakest else maker.total / abs(maker.model.value)
    if share and maker.question.shape is not Shape.SHARE:
        yield _absolute(maker, share)


def _absolute(maker: StepMaker, share: float) -> Step:
    numbers = back_to_an_amount(share, maker.total)
    hints = (
        f"So far you have a share of {maker.f}. How much is that share?",
        "Absolute uncertainty = fractional uncertainty × value.",
        f"Work out {numbers}.",
    )
    judge = maker.amount(
        maker.total,
        (share, "That is still the fraction. Multiply it by the value."),
        (100 * maker.total, "A percentage counts hundredths: divide by 100."),
        is_total=True,
    )
    asks = f"What is the absolute uncertainty of {maker.f}{maker.in_unit}?"
    return number_step(asks, hints, f"u({maker.f}) = {numbers}", judge)


def _weakest(maker: StepMaker, shares: dict[str, float]) -> Step:
    names, right = tuple(map(symbol, shares)), tied_for_largest(list(shares.values()))
    hints = (
        "Compare the percentages, not the ± themselves.",
        "The weakest link has the largest fractional uncertainty, times its power.",
        f"You have {listed(f'{percent(share, 3)} from {symbol(name)}' for name, share in shares.items())}.",
    )
    done = (
        f"{names[right[0]]} is the weakest link, so {maker.f} is uncertain by about {percent(max(shares.values()), 3)}."
    )
    judge = picking(
        AnswerForm(Shape.CHOICE, options=names, aliases=tuple(shares)), right, "Another input's percentage is larger."
    )
    return Step(f"Which input is the weakest link: {listed(names, 'or')}?", hints, done, names[right[0]], judge)


def inside_out(maker: StepMaker) -> list[Step]:
    steps = [_stage(maker, stage) for stage in stages(maker.model, maker.method)]
    return [replace(first, asks=f"Work from the inside out. {first.asks}") for first in steps[:1]] + steps[1:]


def _stage(maker: StepMaker, stage: Stage) -> Step:
    last, numbers = stage.node is maker.model.tree, formula_text(stage.numbers)
    piece = maker.f if last else stage.piece
    hints = (f"What is the last operation done in {stage.piece}?", stage.rule, f"Work out {numbers}.")
    judge = replace(maker.amount(stage.uncertainty, is_total=last), unit=stage.unit)
    asks = f"What is the uncertainty of {piece}{f', in {stage.unit}' if stage.unit else ''}?"
    return number_step(asks, hints, f"u({piece}) = {numbers}", judge)


def contributions(maker: StepMaker) -> Iterator[Step]:
    model, terms = maker.model, slope_terms(maker.model, maker.method)
    for term in terms.values():
        if maker.slopes or form_of(model) != "sum" or model.repeated:
            yield _slope(maker, term)
        yield _contribution(maker, term, is_total=len(terms) == 1)
    if len(terms) > 1 and maker.combines:
        yield maker.combine({name: term.term for name, term in terms.items()}, share=False)


def _slope(maker: StepMaker, term: SlopeTerm) -> Step:
    model, name, x = maker.model, term.given.name, symbol(term.given.name)
    tree, sign = shown_derivative(model.formula.tree, name), f"∂{maker.f}/∂{x}"
    hints = (
        f"How fast does {maker.f} change when only {x} moves?",
        f"Differentiate {formula_text(model.formula.tree)} with respect to {x}, treating every other "
        "letter as a constant.",
        f"{sign} = {formula_text(tree)}. Now put the numbers in."
        if tree
        else f"Nudge {x} a little, and divide the change in {maker.f} by the nudge.",
    )
    working = f"{sign} = {formula_text(tree)}" if tree and tree.names else sign
    judge = NumberJudge(maker.question, term.slope, maker.unit * term.unit**-1, algebra=partial(_is_slope, model, name))
    how = f"Type it as algebra, or as a number{' (per radian)' if term.unit.is_angle else ''}."
    return number_step(f"What is the slope {sign}?", hints, working, judge, how=how)


def _is_slope(model: Model, name: str, typed: Node) -> Verdict:
    def right(other: Model) -> float:
        return other.slopes[name] / other.unit_scale

    if equivalent(typed, model, right):
        return Verdict(True)
    if equivalent(typed, model, right, sizes=True):
        return Verdict(False, "Only the sign is wrong.")
    return Verdict(False, f"That is not the slope. Hold everything but {symbol(name)} fixed.")


def _contribution(maker: StepMaker, term: SlopeTerm, *, is_total: bool) -> Step:
    x, f, size = symbol(term.given.name), maker.f, abs(term.term)
    rule = f"It is the size of the slope, times u({x}){' in radians' if term.is_converted else ''}."
    hints = (f"If {x} were off by its ±, how far off would {f} be?", rule, f"Work out {term.product}.")
    traps = [(abs(term.slope), f"That is the slope alone. Multiply it by u({x}).")]
    if term.is_converted:
        traps.insert(0, (size / term.given.unit.factor, f"u({x}) is still in degrees. Convert it to radians."))
    asks = f"What is the uncertainty of {f}" if is_total else f"How much uncertainty does {x} contribute to {f}"
    judge = maker.amount(size, *traps, is_total=is_total)
    return number_step(f"{asks}{maker.in_unit}?", hints, f"From {x}: {term.product}", judge, about=term.given.name)
