"""The steps of quadrature, max-error and the weakest link."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from functools import partial

from tutor.errors import listed
from tutor.grading.answer_reader import AnswerForm
from tutor.grading.diagnosis.catalogue import catalogue_for
from tutor.grading.diagnosis.matching import NamedSlip
from tutor.grading.diagnosis.procedure import FREQUENT
from tutor.grading.diagnosis.wording import value_slip_text
from tutor.grading.key import key_for
from tutor.problems.kind import Shape
from tutor.propagation.budget import tied_for_largest
from tutor.propagation.formula.printing import formula_text, symbol
from tutor.propagation.formula.tree import Node
from tutor.propagation.model import Model
from tutor.teaching.calculation.figures import Figure
from tutor.teaching.calculation.input_terms import (
    FractionTerm,
    SlopeTerm,
)
from tutor.teaching.calculation.rule_formulas import form_of
from tutor.teaching.calculation.special_rules import Stage
from tutor.teaching.instructions import unit_in_words
from tutor.teaching.steps.number_judge import NamedTrap, NumberJudge
from tutor.teaching.steps.step import Step, StepResult, picking
from tutor.teaching.steps.step_maker import StepMaker, number_step
from tutor.teaching.steps.typed_algebra import equivalent

_WELL_CLEAR = 3  # uncertainties; nearer than this, a rounded right value could pass for the slip


def value(maker: StepMaker) -> Step:
    model = maker.model
    hints = ("Leave the ± aside for now, and use the plain values.", f"{model.formula}{_mind_the_units(maker)}")
    asks, judge = (
        f"What is the value of {maker.f}{maker.in_unit}?",
        replace(maker.level(model.value), traps=_value_traps(maker)),
    )
    step = number_step(asks, hints, f"{maker.f} =", maker.calculation.value, judge, how="Keep a few extra figures.")
    return replace(step, finds_value=True)


def _value_traps(maker: StepMaker) -> list[NamedTrap]:
    """The catalogue's usual slips in the value, where they land well clear of it."""
    if not maker.question.shape.has_uncertainty:
        return []
    key = key_for(maker.question)
    return [
        (slip.number, value_slip_text(NamedSlip(slip), replace(key, noun="")), slip.id)
        for slip in catalogue_for(key).fixed_values()
        if slip.prior >= FREQUENT and abs(slip.number - maker.model.value) > _WELL_CLEAR * maker.total
    ]


def _mind_the_units(maker: StepMaker) -> str:
    inputs = maker.calculation.numbers.inputs
    changes = [
        f"{symbol(name)} = {sums.value.working}" for name, sums in inputs.items() if sums.value is not sums.stated_value
    ]
    return f", with {listed(changes)}" if changes else ""


def fractions(maker: StepMaker) -> Iterator[Step]:
    for term in maker.calculation.fractions.values():
        if term.fraction is not term.sums.percentage:
            yield _fraction(maker, term)
        if term.term is not term.fraction:
            yield _passed_on(maker, term)
    if maker.combines:
        yield from _from_the_shares(maker)


def _fraction(maker: StepMaker, term: FractionTerm) -> Step:
    name, fraction = term.sums.given.name, term.fraction.value / 100
    x = symbol(name)
    hints = (f"How large is the ± of {x}, compared with {x} itself?", f"The fractional uncertainty is u({x})/{x}.")
    judge = maker.share(
        fraction,
        (term.sums.covered.value, "That is the absolute uncertainty. Divide it by the value.", "relative-as-absolute"),
        (1 / fraction, "That is upside down.", "fraction-inverted"),
    )
    asks = f"What is the fractional uncertainty of {x}?"
    return number_step(asks, hints, f"u({x})/{x} =", term.fraction, judge, how="A percentage will do.", about=name)


def _passed_on(maker: StepMaker, term: FractionTerm) -> Step:
    name, fraction = term.sums.given.name, term.fraction.value / 100
    x = symbol(name)
    hints = (
        f"What power does {x} carry in the formula?",
        "Multiply the fractional uncertainty by the size of the power.",
    )
    judge = maker.share(
        term.term.value / 100,
        (fraction, f"That is the fraction in {x} itself. What does its power do to it?", "exponent-dropped"),
        (min(fraction, 1) ** term.power.value, "Multiply by the power; do not raise to it."),
    )
    asks = f"What fractional uncertainty does {x} pass on to {maker.f}?"
    return number_step(asks, hints, f"From {x}:", term.term, judge, about=name)


def _from_the_shares(maker: StepMaker) -> Iterator[Step]:
    shares, share = {name: term.term for name, term in maker.calculation.fractions.items()}, maker.calculation.share
    assert share
    if len(shares) > 1 and maker.method == "weakest-link":
        yield _weakest(maker, shares, share)
    elif len(shares) > 1:
        yield maker.combine(list(shares.values()), share, share=True)
    if share.value and maker.question.shape is not Shape.SHARE and not maker.model.percent_only:
        yield _absolute(maker, share.value / 100)


def _absolute(maker: StepMaker, share: float) -> Step:
    hints = (
        f"So far you have a share of {maker.f}. How much is that share?",
        "Absolute uncertainty = fractional uncertainty × value.",
    )
    judge = maker.amount(
        maker.total,
        (share, "That is still the fraction. Multiply it by the value.", "relative-as-absolute"),
        (100 * maker.total, "A percentage counts hundredths: divide by 100.", "relative-as-absolute"),
        is_total=True,
    )
    asks = f"What is the absolute uncertainty of {maker.f}{maker.in_unit}?"
    return number_step(asks, hints, f"u({maker.f}) =", maker.calculation.total, judge)


def _weakest(maker: StepMaker, shares: dict[str, Figure], largest: Figure) -> Step:
    names, right = tuple(map(symbol, shares)), tied_for_largest([share.value for share in shares.values()])
    has_powers = any(term.term is not term.fraction for term in maker.calculation.fractions.values())
    hints = (
        "Compare the percentages, not the ± themselves.",
        f"The weakest link has the largest fractional uncertainty{', times its power' if has_powers else ''}.",
        f"You have {listed(f'{share.text} from {symbol(name)}' for name, share in shares.items())}.",
    )
    done = f"{names[right[0]]} is the weakest link, so {maker.f} is uncertain by about {largest.text}."
    passed = [f"{x} passes on {share.text}." for x, share in zip(names, shares.values(), strict=True)]
    judge = picking(
        AnswerForm(Shape.CHOICE, options=names, aliases=tuple(shares)),
        right,
        lambda index: StepResult(False, f"{passed[index]} Another input's percentage is larger."),
    )
    return Step(f"Which input is the weakest link: {listed(names, 'or')}?", hints, done, names[right[0]], judge)


def inside_out(maker: StepMaker) -> list[Step]:
    first, *rest = [_stage(maker, stage) for stage in maker.calculation.stages]
    return [replace(first, asks=f"Work from the inside out. {first.asks}"), *rest]


def _stage(maker: StepMaker, stage: Stage) -> Step:
    last, unit = stage.node is maker.model.tree, stage.uncertainty.unit
    piece = maker.f if last else stage.piece
    values = listed(f"{formula_text(node)} = {value.text}" for node, value in stage.values)
    hints = (
        f"What is the last operation done in {stage.piece}?",
        f"{stage.rule} Here {values}." if values else stage.rule,
    )
    judge = replace(maker.amount(stage.uncertainty.value, is_total=last), unit=unit)
    asks = f"What is the uncertainty of {piece}{f', in {unit_in_words(unit)}' if unit else ''}?"
    step = number_step(asks, hints, f"u({piece}) =", stage.uncertainty, judge)
    # A last stage that only passes a number on, as in 1 − a/b, is no help to someone who is stuck.
    return replace(step, is_crux=stage.uncertainty.numbers is not None)


def contributions(maker: StepMaker) -> Iterator[Step]:
    terms = list(maker.calculation.slopes.values())
    by_slopes = maker.slopes or form_of(maker.model) != "sum" or bool(maker.model.repeated)
    combines = len(terms) > 1 and maker.combines
    for term in terms:
        if by_slopes:
            yield _slope(maker, term)
        # In a plain sum, an input's ± is its contribution: there is nothing to work out.
        if by_slopes or not term.is_as_given or not combines:
            yield _contribution(maker, term, by_slopes=by_slopes)
    if combines:
        yield maker.combine([term.term for term in terms], maker.calculation.total, share=False)


def _slope(maker: StepMaker, term: SlopeTerm) -> Step:
    model, name, tree = maker.model, term.sums.given.name, term.derivative
    x = symbol(name)
    sign, asks = f"∂{maker.f}/∂{x}", f"What is the slope ∂{maker.f}/∂{x}?"
    if not maker.calculation.knows("partial-derivative"):
        sign, asks = f"slope for {x}", f"What is the slope of {maker.f} against {x}?"
    is_algebra = tree and tree.names
    known = f" That gives {formula_text(tree)}." if tree and is_algebra else ""
    hints = (
        f"How fast does {maker.f} change when only {x} moves?",
        f"Differentiate {formula_text(model.formula.tree)} with respect to {x}, treating every "
        "other letter as a constant."
        if tree
        else f"Nudge {x} a little, and divide the change in {maker.f} by the nudge.",
    )
    judge = NumberJudge(maker.question, term.slope.value, term.slope.unit, algebra=partial(_is_slope, model, name))
    how = f"Type it as algebra, or as a number{f' in {unit_in_words(term.slope.unit)}' if term.slope.unit else ''}."
    lead = f"{sign} = {formula_text(tree)} =" if tree and is_algebra else f"{sign} ="
    step = number_step(asks, hints, lead, term.slope, judge, how=how)
    last = f"{known} {' '.join(step.hints[len(hints) :])}".strip()
    return replace(step, hints=(*hints, last) if last else hints)


def _is_slope(model: Model, name: str, typed: Node) -> StepResult:
    def right(other: Model) -> float:
        return other.slopes[name] / other.unit_scale

    if equivalent(typed, model, right):
        return StepResult(True)
    if equivalent(typed, model, right, sizes=True):
        return StepResult(False, "Only the sign is wrong.")
    return StepResult(False, f"That is not the slope. Hold everything but {symbol(name)} fixed.")


def _contribution(maker: StepMaker, term: SlopeTerm, *, by_slopes: bool) -> Step:
    name, f, size = term.sums.given.name, maker.f, term.term.value
    x, is_total = symbol(name), len(maker.calculation.slopes) == 1
    hints = (f"If {x} were off by its ±, how far off would {f} be?", _how_it_contributes(term, by_slopes=by_slopes))
    traps: list[NamedTrap] = []
    if term.uncertainty.unit != term.sums.given.unit:
        wanted = unit_in_words(term.uncertainty.unit) or "a plain number"
        words = f"u({x}) is still in {unit_in_words(term.sums.given.unit)}. Convert it to {wanted}."
        slip = "degrees-not-converted" if term.sums.given.unit.is_angle else "prefix-not-converted"
        traps.append((abs(term.slope.value) * term.sums.covered.value, words, slip))
    if by_slopes:
        words = f"That is the slope alone. Multiply it by u({x})."
        traps.append((abs(term.slope.value), words, "input-uncertainty-omitted"))
    elif term.is_scaled:
        traps.append(
            (term.uncertainty.value, f"That is u({x}) itself. What is {x} multiplied by?", "constant-mishandled")
        )
    asks = f"What is the uncertainty of {f}" if is_total else f"How much uncertainty does {x} contribute to {f}"
    judge, lead = maker.amount(size, *traps, is_total=is_total), f"u({f}) =" if is_total else f"From {x}:"
    return number_step(f"{asks}{maker.in_unit}?", hints, lead, term.term, judge, about=name)


def _how_it_contributes(term: SlopeTerm, *, by_slopes: bool) -> str:
    x = symbol(term.sums.given.name)
    if not term.is_scaled:
        return f"The result moves just as far as {x} does, so it is u({x}), in the result's unit."
    rule = f"It is the size of the {'slope' if by_slopes else f'factor that multiplies {x}'}, times u({x})"
    return f"{rule}." if term.uncertainty is term.sums.covered else f"{rule}, which is {term.uncertainty.working}."
