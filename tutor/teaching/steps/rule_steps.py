"""The steps of quadrature, max-error and the weakest link."""

from __future__ import annotations

import math

from tutor.errors import listed
from tutor.grading.answer_reader import AnswerForm
from tutor.measurement.formatting import percent, show
from tutor.problems.kind import Shape
from tutor.propagation.budget import tied_for_largest
from tutor.propagation.formula.derivative import derivative
from tutor.propagation.formula.printing import formula_text, symbol
from tutor.propagation.formula.tree import Node, is_linear
from tutor.propagation.model import Model
from tutor.teaching.calculation import rule_formulas
from tutor.teaching.calculation.special_rules import stages
from tutor.teaching.steps.step import Step, Verdict, picking
from tutor.teaching.steps.step_maker import StepMaker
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
    model, form = maker.model, rule_formulas.form_of(maker.model)
    right = {form, *["sum"] * is_linear(model.tree, model.uncertainties.keys())}
    right |= {"function"} if len(model.uncertainties) == 1 and not model.repeated and form != "sum" else set()
    options = tuple(_FORMS.values())
    done = f"The formula {_FORM_REASONS[form]}. {_FORMS[form]}."
    if model.repeated and form != "product":
        done += (
            f" Take care: {listed(map(symbol, model.repeated))} {'is' if len(model.repeated) == 1 else 'are'} written "
            "more than once. The special rules would count each appearance as a separate measurement, so use slopes."
        )
    hints = (
        "Look only at what is done to the uncertain inputs. Exact numbers do not count.",
        "Only + and −: sum rule. Only ×, ÷ and powers: product rule. One input inside ln, exp or sin: function rule.",
        f"{formula_text(model.formula.tree)} {_FORM_REASONS[form]}.",
    )
    judge = picking(
        AnswerForm(Shape.CHOICE, options=options, is_lettered=True),
        [i for i, name in enumerate(_FORMS) if name in right],
        "Not that one. What is done to the inputs?",
    )
    return Step(
        f"Which rule applies to {model.formula}?", hints, done, "abcd"[list(_FORMS).index(form)], judge, options
    )


def value(maker: StepMaker) -> Step:
    model, tree = maker.model, maker.model.formula.tree
    numbers = formula_text(rule_formulas.with_numbers(tree, model))
    hints = ("Leave the ± aside for now, and use the plain values.", f"{model.formula}", f"Work out {numbers}.")
    question = f"What is the value of {maker.f}{maker.in_unit}? Keep a few extra figures."
    return maker.number(question, hints, f"{maker.f} = {numbers}", model.value, spread=maker.total)


def fractions(maker: StepMaker) -> list[Step]:
    model, steps = maker.model, []
    terms = rule_formulas.fractional_terms(model, maker.method)
    for name, term in terms.items():
        each, x = model.inputs[name], symbol(name)
        step = rule_formulas.uncertainty_used(model, name, maker.method) / each.unit.factor
        size = abs(model.point[name] / each.unit.factor if model.exponents is not None else each.value)
        share, numbers = step / size, rule_formulas.quotient(show(step), show(size, 6))
        if not each.percent_only and not (each.typed and each.typed.relative):
            hints = (
                f"How large is the ± of {x}, compared with {x} itself?",
                f"The fractional uncertainty is u({x}) ÷ {x}.",
                f"Work out {numbers}.",
            )
            traps = (
                (step, "That is the absolute uncertainty. Divide it by the value."),
                (1 / share, "That is upside down."),
            )
            question = f"What is the fractional uncertainty of {x}? A percentage will do."
            steps.append(
                maker.number(question, hints, f"u({x})/{x} = {numbers}", share, share=True, traps=traps, about=name)
            )
        if not math.isclose(power := term / share, 1):
            numbers = f"{show(power)} × {percent(share, 3)}"
            hints = (
                f"What power does {x} carry in the formula?",
                "A power multiplies the fractional uncertainty by its size.",
                f"Work out {numbers}.",
            )
            question = f"What fractional uncertainty does {x} pass on to {maker.f}?"
            traps = (
                (share, f"That is the fraction in {x} itself. What does its power do to it?"),
                (min(share, 1) ** power, "Multiply by the power; do not raise to it."),
            )
            steps.append(
                maker.number(question, hints, f"From {x}: {numbers}", term, share=True, traps=traps, about=name)
            )
    if not maker.combines:
        return steps
    share = max(terms.values()) if maker.method == "weakest-link" else maker.total / abs(model.value)
    if len(terms) > 1:
        steps.append(_weakest(maker, terms) if maker.method == "weakest-link" else maker.combine(terms, share=True))
    if maker.question.shape is Shape.SHARE or not share:
        return steps
    numbers = f"{percent(share, 3)} × {show(maker.total / share, 4)}"
    hints = (
        f"So far you have a share of {maker.f}. How much is that share?",
        "Absolute uncertainty = fractional uncertainty × value.",
        f"Work out {numbers}.",
    )
    traps = (
        (share, "That is still the fraction. Multiply it by the value."),
        (100 * maker.total, "A percentage counts hundredths: divide by 100."),
    )
    question = f"What is the absolute uncertainty of {maker.f}{maker.in_unit}?"
    return [
        *steps,
        maker.number(question, hints, f"u({maker.f}) = {numbers}", maker.total, traps=traps, algebra=maker.algebra),
    ]


def _weakest(maker: StepMaker, terms: dict[str, float]) -> Step:
    names, top = tuple(map(symbol, terms)), max(terms.values())
    right = tied_for_largest(list(terms.values()))
    hints = (
        "Compare the percentages, not the ± themselves.",
        "The weakest link has the largest fractional uncertainty, times its power.",
        f"You have {listed(f'{percent(term, 3)} from {symbol(name)}' for name, term in terms.items())}.",
    )
    done = f"{names[right[0]]} is the weakest link, so {maker.f} is uncertain by about {percent(top, 3)}."
    form = AnswerForm(Shape.CHOICE, options=names, aliases=tuple(terms))
    return Step(
        f"Which input is the weakest link: {listed(names, 'or')}?",
        hints,
        done,
        names[right[0]],
        picking(form, right, "Another input's percentage is larger."),
    )


def inside_out(maker: StepMaker) -> list[Step]:
    steps: list[Step] = []
    for stage in stages(maker.model, maker.method):
        last, numbers = stage.node is maker.model.tree, formula_text(stage.numbers)
        piece = maker.f if last else stage.piece
        lead = "Work from the inside out. " * (not steps)
        hints = (f"What is the last operation done in {stage.piece}?", stage.rule, f"Work out {numbers}.")
        question = f"{lead}What is the uncertainty of {piece}{f', in {stage.unit}' if stage.unit else ''}?"
        steps.append(
            maker.number(
                question,
                hints,
                f"u({piece}) = {numbers}",
                stage.uncertainty,
                unit=stage.unit,
                algebra=maker.algebra if last else None,
            )
        )
    return steps


def _slope(maker: StepMaker, name: str) -> Step:
    model, x = maker.model, symbol(name)
    unit, tree = rule_formulas.working_unit(model, name), derivative(model.formula.tree, name)
    slope, sign = model.slopes[name] * unit.factor, f"∂{maker.f}/∂{x}"

    def algebra(typed: Node) -> Verdict:
        def right(other: Model) -> float:
            return other.slopes[name] / other.unit_scale

        if equivalent(typed, model, right):
            return Verdict(True)
        close = equivalent(typed, model, right, sizes=True)
        return Verdict(
            False, "Only the sign is wrong." if close else f"That is not the slope. Hold everything but {x} fixed."
        )

    hints = (
        f"How fast does {maker.f} change when only {x} moves?",
        f"Differentiate {formula_text(model.formula.tree)} with respect to {x}, treating every other "
        "letter as a constant.",
        f"{sign} = {formula_text(tree)}. Now put the numbers in."
        if tree
        else f"Nudge {x} a little, and divide the change in {maker.f} by the nudge.",
    )
    question = f"What is the slope {sign}? Type it as algebra, or as a number{' (per radian)' * unit.is_angle}."
    working = f"{sign} = {formula_text(tree)}" if tree and tree.names else sign
    return maker.number(question, hints, working, slope, unit=maker.unit * unit**-1, algebra=algebra)


def contributions(maker: StepMaker) -> list[Step]:
    model, steps = maker.model, []
    terms, single = rule_formulas.terms(model, maker.method), len(model.uncertainties) == 1
    for name, term in terms.items():
        x, unit = symbol(name), rule_formulas.working_unit(model, name)
        if maker.slopes or rule_formulas.form_of(model) != "sum" or model.repeated:
            steps.append(_slope(maker, name))
        slope, step = (
            abs(model.slopes[name] * unit.factor),
            rule_formulas.uncertainty_used(model, name, maker.method) / unit.factor,
        )
        numbers = f"{show(slope, 4)} × {show(step)}"
        rule = f"It is the size of the slope, times u({x}){' in radians' * (unit != model.inputs[name].unit)}."
        hints = (f"If {x} were off by its ±, how far off would {maker.f} be?", rule, f"Work out {numbers}.")
        traps = [(slope, f"That is the slope alone. Multiply it by u({x}).")]
        if unit != model.inputs[name].unit:
            traps.insert(
                0, (abs(term) / model.inputs[name].unit.factor, f"u({x}) is still in degrees. Convert it to radians.")
            )
        question = (
            f"What is the uncertainty of {maker.f}"
            if single
            else f"How much uncertainty does {x} contribute to {maker.f}"
        )
        steps.append(
            maker.number(
                f"{question}{maker.in_unit}?",
                hints,
                f"From {x}: {numbers}",
                abs(term),
                traps=tuple(traps),
                algebra=maker.algebra if single else None,
                about=name,
            )
        )
    return steps if single or not maker.combines else [*steps, maker.combine(terms, share=False)]
