"""The working of the methods that need no derivative: one-at-a-time, min-max and Monte Carlo."""

from __future__ import annotations

from tutor.measurement.formatting import share_text, show
from tutor.propagation.formula.printing import symbol
from tutor.teaching.calculation.calculation import Calculation
from tutor.teaching.calculation.figures import Figure
from tutor.teaching.calculation.input_terms import RaisedTerm
from tutor.teaching.calculation.rule_formulas import result_name, u
from tutor.teaching.calculation.trials import Run, Trial, drawn_text
from tutor.teaching.documents.blocks import Document, Paragraph, Table, equation
from tutor.teaching.solutions.preparation import sum_for

_LONGEST_CELL = 40  # characters; a longer sum would squeeze the other columns
_MOST_COLUMNS = 8  # of inputs, which is what a page has room for


def by_raising(calculation: Calculation) -> Document:
    terms, f = list(calculation.raised.values()), result_name(calculation.model)
    if len(terms) == 1:
        (term,) = terms
        return [
            Paragraph(
                f"Raise {symbol(term.sums.given.name)} by its uncertainty, to {term.raised.working}, and "
                "work the formula again."
            ),
            sum_for(term.result, "new result"),
            Paragraph("The uncertainty is how far the result moved."),
            sum_for(term.term, u(f)),
        ]
    return [
        Paragraph(
            "Raise one input at a time by its uncertainty, work the formula again, and see how far the result moves."
        ),
        Table(("input", "raised to", "new result", "change"), tuple(map(_raised_row, terms))),
        Paragraph("Add the changes in quadrature."),
        sum_for(calculation.total, u(f)),
    ]


def _raised_row(term: RaisedTerm) -> tuple[str, ...]:
    return symbol(term.sums.given.name), term.raised.text, _cell(term.result), term.term.working


def _cell(figure: Figure) -> str:
    return figure.working if len(figure.working) <= _LONGEST_CELL else figure.text


def by_extremes(calculation: Calculation) -> Document:
    document: Document = []
    for extreme in calculation.extremes:
        document += [Paragraph(extreme.where), sum_for(extreme.result, extreme.way)]
    return [
        *document,
        Paragraph("The uncertainty is half the gap between them."),
        sum_for(calculation.total, u(result_name(calculation.model))),
    ]


def by_simulating(calculation: Calculation) -> Document:
    run, f = calculation.run, result_name(calculation.model)
    assert run
    document: Document = [Paragraph(f"{drawn_text(calculation.comparison)} It then works the formula out.")]
    if len(names := calculation.model.uncertainties) <= _MOST_COLUMNS:
        rows = tuple(map(_trial_row, range(1, len(run.first) + 1), run.first))
        document.append(Table(("trial", *map(symbol, names), "result"), rows))
    statistic = calculation.comparison.simulation.statistic
    length = f"In this run of {run.count:,} trials" if run.count else "Over very many trials"
    return [
        *document,
        *_left_out(calculation),
        Paragraph(f"{length}, {statistic} of the results is the uncertainty."),
        equation(u(f), calculation.total.text),
        *_chance(calculation, run),
    ]


def _left_out(calculation: Calculation) -> Document:
    outcomes = calculation.comparison.simulation.outcomes
    if not (outcomes and outcomes.invalid_fraction):
        return []
    return [
        Paragraph(
            f"Leave out the trials for which the formula has no value: {share_text(outcomes.invalid_fraction)} of them."
        )
    ]


def _trial_row(number: int, trial: Trial) -> tuple[str, ...]:
    return (
        str(number),
        *(drawn.text for drawn in trial.drawn.values()),
        trial.result.text if trial.result else "impossible",
    )


def _chance(calculation: Calculation, run: Run) -> Document:
    if not run.chance:
        return []
    unit, whose = calculation.model.unit, "Your own" if calculation.trials else "Another"
    text = (
        f"{whose} run of {calculation.trials or run.count:,} trials will differ, by about {show(run.chance, 1, unit)}."
    )
    if calculation.trials and run.count:
        text += f" A very long run settles near {show(calculation.uncertainty or 0.0, 2, unit)}."
    return [Paragraph(text)]
