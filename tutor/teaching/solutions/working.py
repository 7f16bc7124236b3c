"""The working for one method, as a teacher would write it: the rule, the numbers put in, the rounding."""

from __future__ import annotations

import math
from collections.abc import Callable

from tutor.errors import TutorError, listed
from tutor.measurement.formatting import percent, show, show_beside, show_decimal
from tutor.measurement.rounding import Rounding
from tutor.propagation.analysis import Analysis
from tutor.propagation.formula.derivative import derivative
from tutor.propagation.formula.printing import symbol
from tutor.propagation.formula.tree import Call, Variable, number
from tutor.propagation.inputs.distributions import COVERAGES, DISTRIBUTIONS
from tutor.propagation.methods import METHODS, changes_when_raised, weighted_fractions
from tutor.propagation.model import Model
from tutor.teaching.calculation import rule_formulas
from tutor.teaching.calculation.rule_formulas import combination, product, u, written
from tutor.teaching.calculation.special_rules import stages
from tutor.teaching.documents.blocks import Document, Heading, Paragraph, Table, equation
from tutor.teaching.solutions.preparation import preparation


def working(found: Analysis, method: str, rounding: Rounding | None, *, by_rules: bool = True) -> Document:
    """`rounding` is None to stop before the report."""
    model = found.model
    document = [*preparation(model, method), *value_working(found, method)]
    if not model.uncertainties:
        return [*document, Paragraph("No input has an uncertainty, so the result has none.")]
    if isinstance(model.tree, Variable) and method in ("quadrature", "max-error"):
        return document + (
            report_working(found, method, rounding) if rounding else [equation(u(model.tree), found.said(method))]
        )
    document.append(Heading(f"The uncertainty, by {METHODS[method].title}", 3))
    if found[method].uncertainty is None:
        return [*document, Paragraph("This method gives no number here; the comparison of methods says why.")]
    if method in ("quadrature", "max-error"):
        document += _first_order(found, method, by_rules)
    else:
        document += _OTHERS[method](found) if method in _OTHERS else _outline(found, method)
    return document + (report_working(found, method, rounding) if rounding and not model.percent_only else [])


def value_working(found: Analysis, method: str) -> Document:
    model = found.model
    notes: Document = [Paragraph(note, "note") for note in model.notes]
    if model.percent_only or isinstance(model.tree, Variable):
        return notes
    tree = model.formula.tree
    value = show_beside(model.value, found[method].uncertainty, model.unit, 3)
    return [
        Heading("The value", 3),
        equation(Variable(model.formula.result), tree, rule_formulas.with_numbers(tree, model), value),
        *notes,
    ]


def _fraction_table(model: Model, method: str) -> Table:
    terms, rows = rule_formulas.fractional_terms(model, method), []
    for name, term in terms.items():
        each = model.inputs[name]
        share = (
            rule_formulas.fraction(model, name, method)
            if model.exponents is not None
            else model.uncertainties[name] / abs(each.value * each.unit.factor)
        )
        shown = percent(share, 3)
        if not each.percent_only:
            step = rule_formulas.uncertainty_used(model, name, method) / each.unit.factor
            shown = f"{rule_formulas.quotient(show(step), show(step / share, 6))} = {shown}"
        rows.append((symbol(name), shown, show(term / share), percent(term, 3)))
    return Table(("input", "fractional uncertainty", "power", "fraction × power"), tuple(rows))


def _to_absolute(found: Analysis, method: str, share: float) -> Document:
    model = found.model
    if model.percent_only or not share:
        return []
    size = show((found[method].uncertainty or 0) / share, 4, model.unit)
    return [
        Paragraph("Turn the fraction back into an amount."),
        equation(u(model.formula.result), f"{percent(share, 3)} × {size}", found.said(method)),
    ]


def _first_order(found: Analysis, method: str, by_rules: bool) -> Document:
    model, form = found.model, rule_formulas.form_of(found.model)
    left, right = rule_formulas.uncertainty_formula(model, method)
    how = "add" if method == "max-error" else "add in quadrature: square, add, and take the root"
    if form == "product" and not model.correlations:
        terms = rule_formulas.fractional_terms(model, method)
        share = (found[method].uncertainty or 0) / abs(model.value)
        rule = f"The formula is a product of powers, so fractional uncertainties, each times its power, {how}."
        if len(terms) == 1:
            rule = (
                "A power multiplies the fractional uncertainty by its size. Exact factors leave the fraction unchanged."
            )
        combined = equation(left, right, combination(rule_formulas.percents(terms), method), percent(share, 3))
        return [Paragraph(rule), _fraction_table(model, method), combined, *_to_absolute(found, method, share)]
    if by_rules and form == "mixed" and (steps := stages(model, method)):
        document: Document = [Paragraph("The formula is nested, so work from the inside out, one rule at a time.")]
        for index, stage in enumerate(steps):
            document += [Paragraph(stage.rule)] * all(stage.rule != earlier.rule for earlier in steps[:index])
            piece = model.formula.result if stage is steps[-1] else stage.node
            document.append(equation(u(piece), stage.numbers, show(stage.uncertainty, 3, stage.unit)))
        return [*document, Paragraph("Partial derivatives give the same, in one formula."), equation(left, right)]
    if form == "sum":
        rule = f"The formula only adds, subtracts and scales, so absolute uncertainties, each times its factor, {how}."
        mixed = any(each.unit != model.unit for each in model.inputs.values()) and model.unit
        document = [Paragraph(rule + f" Put each term in {model.unit} first." * bool(mixed))]
    else:
        document = _slopes(model, method) + [Paragraph(f"The contributions {how}.")] * (len(model.uncertainties) > 1)
    signed = rule_formulas.terms(model, method)
    cross = []
    if method == "quadrature" and model.correlations:
        document.append(
            Paragraph("Each correlated pair adds 2·ρ·c₁·c₂ under the root, where the contributions c keep their signs.")
        )
        cross = [
            product(number(2), *(written(show(x)) for x in (rho, signed[a], signed[b])))
            for (a, b), rho in model.correlations.items()
        ]
    numbers = combination([written(show(abs(term))) for term in signed.values()], method, cross)
    if form != "sum" and len(signed) == 1:
        return document
    return [*document, equation(left, right if form == "sum" else None, numbers, found.said(method))]


def _slopes(model: Model, method: str) -> Document:
    single = len(model.uncertainties) == 1
    text = "An input's contribution is the formula's slope in that input, times the input's uncertainty."
    if model.repeated:
        text = (
            f"Since {listed(map(symbol, model.repeated))} {'is' if len(model.repeated) == 1 else 'are'} written more "
            "than "
            f"once, the sum and product rules would miscount. Use slopes. {text}"
        )
    document: Document = [
        Paragraph(
            "The uncertainty is the slope of the formula times the input's uncertainty."
            if single and not model.repeated
            else text
        )
    ]
    for name, term in rule_formulas.terms(model, method).items():
        unit, each = rule_formulas.working_unit(model, name), model.inputs[name]
        if unit != each.unit:
            own = show(rule_formulas.uncertainty_used(model, name, method) / each.unit.factor, 3, each.unit)
            document.append(
                Paragraph(
                    f"Slopes are per radian, so convert: {own} is "
                    f"{rule_formulas.uncertainty_text(model, name, method)}."
                )
            )
        slope = model.slopes[name] * unit.factor
        slope_text = show(slope, 4, model.unit * unit**-1 if unit.kinds != {"count"} else model.unit)
        document += [
            equation(rule_formulas.partial(model, name), derivative(model.formula.tree, name), slope_text),
            equation(
                u(model.formula.result)
                if single
                else product(Call("abs", rule_formulas.partial(model, name)), u(name)),
                f"{show(abs(slope), 4)} × {show(rule_formulas.uncertainty_used(model, name, method) / unit.factor)}",
                show(abs(term), 3, model.unit),
            ),
        ]
    return document


def _weakest_link(found: Analysis) -> Document:
    model = found.model
    terms = weighted_fractions(model)
    name = max(terms, key=lambda each: terms[each])
    text = (
        "Find each input's fractional uncertainty, times its power. The largest is the weakest link, and stands for "
        "them all."
    )
    if not found["weakest-link"].applies:
        text += " The rule does not hold for this formula; this is what comes of using it anyway."
    return [
        Paragraph(text),
        _fraction_table(model, "weakest-link"),
        Paragraph(
            f"The weakest link is {symbol(name)}, so the result is uncertain by about {percent(terms[name], 3)}."
        ),
        *_to_absolute(found, "weakest-link", terms[name]),
    ]


def _one_at_a_time(found: Analysis) -> Document:
    model, changes = found.model, changes_when_raised(found.model)
    smallest = min(filter(None, map(abs, changes.values())), default=0.0)
    rows = []
    for name, change in changes.items():
        each = model.inputs[name]
        step = model.uncertainties[name] / each.unit.factor
        moved = f"{percent(step)} more" if each.percent_only else show_beside(each.value + step, step, each.unit, 3)
        rows.append(
            (symbol(name), moved, show_beside(model.value + change, smallest, extra=3), show(change, 3, model.unit))
        )
    text = (
        "Raise one input by its uncertainty, work the formula again, and see how far the result moves from "
        f"{show_beside(model.value, smallest, model.unit, 3)}."
    )
    numbers = combination([written(show(abs(change))) for change in changes.values()], "quadrature")
    return [
        Paragraph(text + " Then add the changes in quadrature." * (len(changes) > 1)),
        Table(("input", "raised to", "new result", "change"), tuple(rows)),
        equation(u(model.formula.result), numbers if len(changes) > 1 else None, found.said("one-at-a-time")),
    ]


def highest_at(model: Model, high: float) -> str:
    """Where the result is highest, in words."""
    ups = {name: slope >= 0 for name, slope in model.slopes.items()}
    try:
        corner = model.at(
            {n: model.point[n] + model.stated_uncertainties[n] * (1 if up else -1) for n, up in ups.items()}
        )
    except TutorError:
        corner = math.nan
    if abs(corner - high) <= 1e-9 * abs(high - model.value) + 1e-13 * abs(high):
        return (
            "The result is highest with "
            + listed(f"{symbol(n)} at its {'top' if up else 'bottom'}" for n, up in ups.items())
            + "."
        )
    return "The formula turns over within the ranges, so the ends of the ranges do not give both extremes."


def _min_max(found: Analysis) -> Document:
    model, estimate = found.model, found["min-max"]
    assert estimate.low is not None and estimate.high is not None
    low, high = (show_beside(end, estimate.uncertainty, extra=3) for end in (estimate.low, estimate.high))
    return [
        Paragraph(
            f"Let every input roam over its ± range. {highest_at(model, estimate.high)} The result then runs from "
            f"{model.unit.after(low)} to {model.unit.after(high)}, and the uncertainty is half that gap."
        ),
        equation(
            u(model.formula.result), f"({high} − {low if estimate.low >= 0 else f'({low})'})/2", found.said("min-max")
        ),
    ]


def drawn_text(found: Analysis) -> str:
    """What Monte Carlo assumed."""
    by_shape: dict[str, list[str]] = {}
    for name, shape in found.simulation.sampler.assumptions().items():
        by_shape.setdefault(shape, []).append(symbol(name))
    how = {
        "resample": "by resampling the readings",
        "normal": "from a normal (bell-shaped) distribution",
        "arcsine": "from an arcsine distribution",
    }
    drawn = listed(
        f"{listed(names)} {how.get(shape, f'from a {shape} distribution')}" for shape, names in by_shape.items()
    )
    bounded = any(
        DISTRIBUTIONS[e.distribution].half_width for e in found.model.inputs.values() if e.distribution in DISTRIBUTIONS
    )
    meaning = COVERAGES[found.model.coverage].meaning + ", or the half-width of a named shape" * bounded
    return f"Each of {found.simulation.trials.count:,} simulated experiments draws {drawn}, where {meaning}."


def _monte_carlo(found: Analysis) -> Document:
    text = (
        f"{drawn_text(found)} Work the formula out for each. The uncertainty is {found.simulation.statistic} of the "
        "results."
    )
    return [Paragraph(text), equation(u(found.model.formula.result), found.said("monte-carlo"))]


def _outline(found: Analysis, method: str) -> Document:
    """For a method with no working of its own."""
    return [Paragraph(f"It {METHODS[method].gist}."), equation(u(found.model.formula.result), found.said(method))]


_OTHERS: dict[str, Callable[[Analysis], Document]] = {
    "weakest-link": _weakest_link,
    "one-at-a-time": _one_at_a_time,
    "min-max": _min_max,
    "monte-carlo": _monte_carlo,
}


def report_working(found: Analysis, method: str, rounding: Rounding) -> Document:
    model, spread = found.model, found[method].uncertainty or 0.0
    rounded = model.unit.after(show_decimal(rounding.uncertainty(spread)))
    text = (
        f"Round the uncertainty to {rounding.advice}: {found.show_uncertainty(spread, 4)} becomes "
        f"{rounded}. End the value at "
        "the same place."
    )
    result = f"{symbol(model.formula.result)} = {found.reported(method, rounding)}"
    return [Heading("The report", 3), *[Paragraph(text)] * bool(spread), Paragraph(result, "result")]
