"""The working of the methods that need no derivative: one-at-a-time, min-max and Monte Carlo."""

from __future__ import annotations

from tutor.errors import listed
from tutor.measurement.formatting import percent, show, show_beside
from tutor.measurement.units import Unit
from tutor.propagation.analysis import Analysis
from tutor.propagation.formula.printing import symbol
from tutor.propagation.inputs.distributions import COVERAGES, DISTRIBUTIONS
from tutor.propagation.inputs.input import Input
from tutor.teaching.calculation.extreme_results import ends_of, highest_at, shown_ends
from tutor.teaching.calculation.input_sums import half_gap
from tutor.teaching.calculation.input_terms import RaisedTerm, as_sizes, raised_terms
from tutor.teaching.calculation.rule_formulas import combination, u
from tutor.teaching.documents.blocks import Document, Paragraph, Table, equation

_DRAWN = {
    "resample": "by resampling the readings",
    "normal": "from a normal (bell-shaped) distribution",
    "arcsine": "from an arcsine distribution",
}


def by_raising(analysis: Analysis) -> Document:
    model, terms = analysis.model, raised_terms(analysis.model).values()
    changes = [term.term for term in terms]
    smallest = min(filter(None, map(abs, changes)), default=0.0)
    text = (
        "Raise one input by its uncertainty, work the formula again, and see how far the result moves from "
        f"{show_beside(model.value, smallest, model.unit, 3)}."
    )
    numbers = None
    if len(changes) > 1:
        text, numbers = f"{text} Then add the changes in quadrature.", combination(as_sizes(changes), "quadrature")
    return [
        Paragraph(text),
        Table(
            ("input", "raised to", "new result", "change"), tuple(_row(term, smallest, model.unit) for term in terms)
        ),
        equation(u(model.formula.result), numbers, analysis.said("one-at-a-time")),
    ]


def _row(raised: RaisedTerm, smallest: float, unit: Unit) -> tuple[str, ...]:
    moved = f"{percent(raised.raised_by)} more" if raised.given.percent_only else raised.raised_to
    return symbol(raised.given.name), moved, show_beside(raised.result, smallest, extra=3), show(raised.term, 3, unit)


def by_extremes(analysis: Analysis) -> Document:
    model, estimate = analysis.model, analysis["min-max"]
    high, low = shown_ends(estimate)
    return [
        Paragraph(
            f"Let every input roam over its ± range. {highest_at(model, ends_of(estimate)[0])} The result then runs "
            f"from {model.unit.after(low)} to {model.unit.after(high)}, and the uncertainty is half that gap."
        ),
        equation(u(model.formula.result), half_gap(high, low), analysis.said("min-max")),
    ]


def by_simulating(analysis: Analysis) -> Document:
    statistic = analysis.simulation.statistic
    text = f"{drawn_text(analysis)} Work the formula out for each. The uncertainty is {statistic} of the results."
    return [Paragraph(text), equation(u(analysis.model.formula.result), analysis.said("monte-carlo"))]


def drawn_text(analysis: Analysis) -> str:
    """What Monte Carlo assumed."""
    by_shape: dict[str, list[str]] = {}
    for name, shape in analysis.simulation.sampler.assumptions().items():
        by_shape.setdefault(shape, []).append(symbol(name))
    drawn = listed(
        f"{listed(names)} {_DRAWN.get(shape, f'from a {shape} distribution')}" for shape, names in by_shape.items()
    )
    meaning = COVERAGES[analysis.model.coverage].meaning
    if any(map(_has_bounded_shape, analysis.model.inputs.values())):
        meaning += ", or the half-width of a named shape"
    return f"Each of {analysis.simulation.trials.count:,} simulated experiments draws {drawn}, where {meaning}."


def _has_bounded_shape(given: Input) -> bool:
    return given.distribution in DISTRIBUTIONS and bool(DISTRIBUTIONS[given.distribution].half_width)
