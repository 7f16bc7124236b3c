"""The working of quadrature, max-error and the weakest link: the rule, and the numbers put in."""

from __future__ import annotations

from collections.abc import Iterator, Mapping

from tutor.measurement.formatting import percent, show
from tutor.propagation.analysis import Analysis
from tutor.propagation.formula.printing import symbol
from tutor.propagation.formula.tidying import shown_derivative
from tutor.propagation.formula.tree import Call, Node, number
from tutor.propagation.model import Model
from tutor.teaching.calculation.input_terms import (
    FractionTerm,
    SlopeTerm,
    as_percents,
    as_sizes,
    back_to_an_amount,
    cross_terms,
    fraction_terms,
    slope_terms,
)
from tutor.teaching.calculation.rule_formulas import (
    combination,
    form_of,
    partial,
    product,
    u,
    uncertainty_formula,
    written,
    written_twice,
)
from tutor.teaching.calculation.special_rules import Stage, stages
from tutor.teaching.documents.blocks import Block, Document, Paragraph, Table, equation


def first_order(analysis: Analysis, method: str, *, by_rules: bool) -> Document:
    model, form = analysis.model, form_of(analysis.model)
    if form == "product" and not model.correlations:
        return _by_fractions(analysis, method)
    if by_rules and form == "mixed" and (nested := stages(model, method)):
        return _inside_out(model, method, nested)
    return _by_sum(analysis, method) if form == "sum" else _by_slopes(analysis, method)


def _how(method: str) -> str:
    return "add" if method == "max-error" else "add in quadrature: square, add, and take the root"


def _fraction_table(terms: Mapping[str, FractionTerm]) -> Table:
    rows = []
    for name, term in terms.items():
        share = percent(term.fraction, 3)
        shown = share if term.given.percent_only else f"{term.division} = {share}"
        rows.append((symbol(name), shown, show(term.power), percent(term.term, 3)))
    return Table(("input", "fractional uncertainty", "power", "fraction × power"), tuple(rows))


def _to_absolute(analysis: Analysis, method: str, share: float) -> Document:
    model = analysis.model
    if model.percent_only or not share:
        return []
    numbers = back_to_an_amount(share, analysis[method].uncertainty or 0, model.unit)
    return [
        Paragraph("Turn the fraction back into an amount."),
        equation(u(model.formula.result), numbers, analysis.said(method)),
    ]


def _by_fractions(analysis: Analysis, method: str) -> Document:
    model, terms = analysis.model, fraction_terms(analysis.model, method)
    share = (analysis[method].uncertainty or 0) / abs(model.value)
    rule = f"The formula is a product of powers, so fractional uncertainties, each times its power, {_how(method)}."
    if len(terms) == 1:
        rule = "A power multiplies the fractional uncertainty by its size. Exact factors leave the fraction unchanged."
    numbers = combination(as_percents(term.term for term in terms.values()), method)
    combined = equation(*uncertainty_formula(model, method), numbers, percent(share, 3))
    return [Paragraph(rule), _fraction_table(terms), combined, *_to_absolute(analysis, method, share)]


def by_weakest_link(analysis: Analysis) -> Document:
    terms = fraction_terms(analysis.model, "weakest-link")
    weakest = max(terms.values(), key=lambda term: term.term)
    text = "Find each input's fractional uncertainty, times its power."
    text += " The largest is the weakest link, and stands for them all."
    if not analysis["weakest-link"].applies:
        text += " The rule does not hold for this formula; this is what comes of using it anyway."
    name, share = symbol(weakest.given.name), percent(weakest.term, 3)
    return [
        Paragraph(text),
        _fraction_table(terms),
        Paragraph(f"The weakest link is {name}, so the result is uncertain by about {share}."),
        *_to_absolute(analysis, "weakest-link", weakest.term),
    ]


def _inside_out(model: Model, method: str, nested: list[Stage]) -> Document:
    document: Document = [Paragraph("The formula is nested, so work from the inside out, one rule at a time.")]
    for stage in nested:
        if Paragraph(stage.rule) not in document:
            document.append(Paragraph(stage.rule))
        piece = model.formula.result if stage is nested[-1] else stage.node
        document.append(equation(u(piece), stage.numbers, show(stage.uncertainty, 3, stage.unit)))
    return [
        *document,
        Paragraph("Partial derivatives give the same, in one formula."),
        equation(*uncertainty_formula(model, method)),
    ]


def _by_sum(analysis: Analysis, method: str) -> Document:
    model = analysis.model
    how = _how(method)
    rule = f"The formula only adds, subtracts and scales, so absolute uncertainties, each times its factor, {how}."
    if model.unit and any(given.unit != model.unit for given in model.inputs.values()):
        rule += f" Put each term in {model.unit} first."
    return [Paragraph(rule), *_combined(analysis, method, *uncertainty_formula(model, method))]


def _by_slopes(analysis: Analysis, method: str) -> Document:
    model, terms = analysis.model, slope_terms(analysis.model, method)
    document: Document = [Paragraph(_why_slopes(model))]
    for term in terms.values():
        document += _slope(model, term)
    if len(terms) == 1:
        return document
    return [
        *document,
        Paragraph(f"The contributions {_how(method)}."),
        *_combined(analysis, method, u(model.formula.result)),
    ]


def _why_slopes(model: Model) -> str:
    rule = "An input's contribution is the formula's slope in that input, times the input's uncertainty."
    if model.repeated:
        return f"Since {written_twice(model)}, the sum and product rules would miscount. Use slopes. {rule}"
    single = "The uncertainty is the slope of the formula times the input's uncertainty."
    return single if len(model.uncertainties) == 1 else rule


def _slope(model: Model, term: SlopeTerm) -> Iterator[Block]:
    given, name = term.given, term.given.name
    if term.is_converted:
        typed = show(term.uncertainty / given.unit.factor, 3, given.unit)
        yield Paragraph(f"Slopes are per radian, so convert: {typed} is {show(term.uncertainty, 3, term.unit)}.")
    unit = model.unit if term.unit.kinds == {"count"} else model.unit * term.unit**-1
    yield equation(partial(model, name), shown_derivative(model.formula.tree, name), show(term.slope, 4, unit))
    contribution = product(Call("abs", partial(model, name)), u(name))
    left = u(model.formula.result) if len(model.uncertainties) == 1 else contribution
    yield equation(left, term.product, show(abs(term.term), 3, model.unit))


def _combined(analysis: Analysis, method: str, *in_symbols: Node) -> Iterator[Block]:
    terms = {name: term.term for name, term in slope_terms(analysis.model, method).items()}
    cross = [product(number(2), *map(written, pair)) for pair in cross_terms(analysis.model, method, terms)]
    if cross:
        yield Paragraph(
            "Each correlated pair adds 2·ρ·c₁·c₂ under the root, where the contributions c keep their signs."
        )
    yield equation(*in_symbols, combination(as_sizes(terms.values()), method, cross), analysis.said(method))
