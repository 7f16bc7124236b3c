"""The working of quadrature, max-error and the weakest link: the rule, and the numbers put in."""

from __future__ import annotations

from collections.abc import Iterator

from tutor.errors import listed
from tutor.propagation.formula.printing import formula_text, symbol
from tutor.propagation.formula.tree import Call, Node, Variable
from tutor.teaching.calculation.calculation import Calculation
from tutor.teaching.calculation.input_terms import FractionTerm, SlopeTerm
from tutor.teaching.calculation.rule_formulas import (
    CORRELATED_PAIRS,
    form_of,
    over,
    partial,
    product,
    result_name,
    u,
    uncertainty_formula,
    written_twice,
)
from tutor.teaching.documents.blocks import Block, Document, Paragraph, Table, equation
from tutor.teaching.solutions.preparation import preparation, sum_for


def _how(method: str) -> str:
    return "add" if method == "max-error" else "add in quadrature: square, add, and take the root"


def _combining(calculation: Calculation, terms: str) -> str:
    if calculation.model.correlations and calculation.method == "quadrature":
        return f"{terms} are squared and added under a root, but here the errors are not independent."
    return f"{terms} {_how(calculation.method)}."


def _the_terms(calculation: Calculation) -> str:
    return "The contributions" if calculation.knows("contribution") else "The terms"


def _has_powers(calculation: Calculation) -> bool:
    return any(term.term is not term.fraction for term in calculation.fractions.values())


def _fraction_table(calculation: Calculation) -> Table:
    rows = [
        (symbol(name), term.fraction.working, term.power.text, term.term.text)
        for name, term in calculation.fractions.items()
    ]
    header, columns = (
        ("input", "fractional uncertainty", "power", "fraction × power"),
        4 if _has_powers(calculation) else 2,
    )
    return Table(header[:columns], tuple(row[:columns] for row in rows))


def by_fractions(calculation: Calculation) -> Document:
    """As far as the result's fractional uncertainty."""
    assert calculation.share
    term, *others = calculation.fractions.values()
    if calculation.method == "weakest-link" and (others or calculation.model.exponents is None):
        return _by_weakest_link(calculation)
    if not others:
        return _one_fraction(calculation, term)
    times = ", each times its power," if _has_powers(calculation) else ""
    does = "multiplies, divides and raises to powers" if times else "multiplies and divides"
    return [
        Paragraph(f"The formula only {does}, so fractional uncertainties{times} {_how(calculation.method)}."),
        _fraction_table(calculation),
        sum_for(calculation.share, *uncertainty_formula(calculation.model, calculation.method)),
    ]


def _one_fraction(calculation: Calculation, term: FractionTerm) -> Document:
    name, sides = term.sums.given.name, uncertainty_formula(calculation.model)
    if not term.term.value:
        return [Paragraph(f"{symbol(name)} cancels out, so the result has no uncertainty.")]
    if term.term is term.fraction:
        text = f"Only {symbol(name)} is uncertain, and the result has the same fractional uncertainty."
        return [Paragraph(text), sum_for(term.fraction, *sides)]
    return [
        Paragraph(f"Find the fractional uncertainty of {symbol(name)}, and multiply it by the size of its power."),
        sum_for(term.fraction, over(u(name), Variable(name))),
        sum_for(term.term, *sides),
    ]


def _by_weakest_link(calculation: Calculation) -> Document:
    assert calculation.share
    weakest = [symbol(name) for name, term in calculation.fractions.items() if term.term.text == calculation.share.text]
    text = f"Find each input's fractional uncertainty{', times its power' if _has_powers(calculation) else ''}."
    text += " The largest is the weakest link, and stands for them all."
    if calculation.model.exponents is None:
        text += " The rule does not hold for this formula; this is what comes of using it anyway."
        if any(term.sums.given.unit.offset for term in calculation.fractions.values()):
            text += " These fractions are of the temperatures as typed, in degrees, and not of those in kelvin."
    return [
        Paragraph(text),
        _fraction_table(calculation),
        Paragraph(f"The weakest link is {listed(weakest, 'or')}, so the rule gives {calculation.share.text}."),
    ]


def as_an_amount(calculation: Calculation) -> Document:
    if calculation.model.percent_only or calculation.total not in calculation.used or not calculation.uncertainty:
        return []
    return [
        Paragraph("Turn the percentage back into an amount."),
        sum_for(calculation.total, u(result_name(calculation.model))),
    ]


def by_stages(calculation: Calculation) -> Document:
    model = calculation.model
    document: Document = [Paragraph("The formula is nested, so work from the inside out, one rule at a time.")]
    if values := [
        f"{formula_text(node)} = {value.text}" for stage in calculation.stages for node, value in stage.values
    ]:
        document = [Paragraph(f"The formula is nested, so work from the inside out, using {listed(values)}.")]
    rule = ""
    for stage in calculation.stages:
        if stage.rule != rule:
            document.append(Paragraph(rule := stage.rule))
        document.append(sum_for(stage.uncertainty, u(result_name(model) if stage.node is model.tree else stage.node)))
    if not calculation.knows("partial-derivative"):
        return document
    return [
        *document,
        Paragraph("Partial derivatives give the same, in one formula."),
        equation(*uncertainty_formula(model, calculation.method)),
    ]


def terms_working(calculation: Calculation) -> Document:
    """What each input passes on to the result, before anything is combined."""
    if calculation.fractions:
        times = ", times its power" if _has_powers(calculation) else ""
        inputs = preparation(calculation, [term.term for term in calculation.fractions.values()])
        rule = Paragraph(f"Each input passes on its fractional uncertainty{times}.")
        return [*inputs, rule, _fraction_table(calculation)]
    terms = listed(f"{term.term.text} from {symbol(name)}" for name, term in calculation.slopes.items())
    return [
        *preparation(calculation),
        *_slope_working(calculation),
        Paragraph(f"{_the_terms(calculation)} are {terms}."),
    ]


def by_slopes(calculation: Calculation) -> Document:
    document = _slope_working(calculation)
    if len(calculation.slopes) == 1:
        return document
    model, method = calculation.model, calculation.method
    is_sum = form_of(model) == "sum"
    text = "" if is_sum else _combining(calculation, _the_terms(calculation))
    if model.correlations and method == "quadrature":
        text += f" {CORRELATED_PAIRS}"
    sides = uncertainty_formula(model, method) if is_sum else (u(result_name(model)),)
    return [*document, *([Paragraph(text.strip())] if text else []), sum_for(calculation.total, *sides)]


def _slope_working(calculation: Calculation) -> Document:
    """Each input's contribution."""
    is_sum = form_of(calculation.model) == "sum"
    document: Document = [Paragraph(_sum_rule(calculation) if is_sum else _why_slopes(calculation))]
    conversion = calculation.numbers.conversion
    # The value needed no factor, since a calculator gives degrees unasked, but a derivative does not.
    if not (is_sum or calculation.numbers.converts) and (conversion.old.text, conversion.new.text) == ("rad", "°"):
        document.append(Paragraph("A derivative gives the angle in radians, so multiply by 180/π for degrees."))
    for term in calculation.slopes.values():
        document += _scaled(calculation, term) if is_sum else _slope(calculation, term)
    return document


def _sum_rule(calculation: Calculation) -> str:
    terms = calculation.slopes.values()
    is_scaled = any(term.is_scaled for term in terms)
    if len(terms) > 1:
        scaled = " An exact factor scales its input's uncertainty first." if is_scaled else ""
        return _combining(calculation, "In a sum or difference, absolute uncertainties") + scaled
    if calculation.model.repeated:
        return f"Since {written_twice(calculation.model)}, the same error enters each time. Collect its terms first."
    return "An exact factor scales the uncertainty." if is_scaled else "An exact number adds no uncertainty."


def _scaled(calculation: Calculation, term: SlopeTerm) -> Iterator[Block]:
    if len(calculation.slopes) == 1:
        left, right = uncertainty_formula(calculation.model, calculation.method)
        yield sum_for(term.term, left, right) if term.is_scaled else equation(left, right, term.term.text)
    elif term.is_scaled:
        yield Paragraph(f"From {symbol(term.sums.given.name)}: {term.term.working}")


def _why_slopes(calculation: Calculation) -> str:
    model = calculation.model
    rule = "Each input contributes the size of the formula's slope in that input, times its own uncertainty."
    if len(calculation.slopes) == 1:
        rule = "The uncertainty is the size of the formula's slope, times the input's uncertainty."
    if model.repeated:
        return f"Since {written_twice(model)}, the sum and product rules would miscount. Use slopes. {rule}"
    if model.correlations and form_of(model) == "product":
        return f"The product rule is for independent errors, and these are correlated. Use slopes. {rule}"
    return rule


def _slope(calculation: Calculation, term: SlopeTerm) -> Iterator[Block]:
    model, name = calculation.model, term.sums.given.name
    slope: Node | str = f"slope for {symbol(name)}"
    left: Node | str = f"term from {symbol(name)}"
    if calculation.knows("partial-derivative"):
        slope, left = partial(model, name), product(Call("abs", partial(model, name)), u(name))
    if len(calculation.slopes) == 1:
        left = u(result_name(model))
    yield sum_for(term.slope, slope, term.derivative)
    yield sum_for(term.term, left) if term.is_scaled else equation(left, term.term.text)
