"""The steps of the methods that need no derivative: one-at-a-time, min-max and Monte Carlo."""

from __future__ import annotations

from dataclasses import replace

from tutor.errors import listed
from tutor.grading.key import propagated_key
from tutor.measurement.formatting import show_beside
from tutor.propagation.formula.printing import symbol
from tutor.teaching.calculation.extreme_results import ends_of, highest_at, shown_ends
from tutor.teaching.calculation.input_sums import half_gap
from tutor.teaching.calculation.input_terms import RaisedTerm, raised_terms
from tutor.teaching.steps.number_judge import NumberJudge
from tutor.teaching.steps.step import Step
from tutor.teaching.steps.step_maker import StepMaker, number_step


def raising(maker: StepMaker) -> list[Step]:
    terms = raised_terms(maker.model)
    steps = [_raised(maker, term) for term in terms.values()]
    if len(terms) == 1:
        return steps
    last = maker.combine({name: term.term for name, term in terms.items()}, share=False)
    assert isinstance(last.judge, NumberJudge)
    asks = f"Add the changes in quadrature. What is the uncertainty{maker.in_unit}?"
    return [*steps, replace(last, asks=asks, how="", judge=replace(last.judge, algebra=None))]


def _raised(maker: StepMaker, raised: RaisedTerm) -> Step:
    x, f, change = symbol(raised.given.name), maker.f, abs(raised.term)
    new, old = (show_beside(result, change, extra=3) for result in (raised.result, maker.model.value))
    hints = (
        f"Work the formula out again with only {x} changed.",
        f"The change is {f} at {x} + u({x}), less {f} at {x}. Keep plenty of figures.",
        f"With {x} = {raised.raised_to} the result is {new}, against {old}.",
    )
    return number_step(
        f"Raise {x} by its uncertainty. By how much does {f} change{maker.in_unit}?",
        hints,
        f"From {x}: |{new} − {old}|",
        maker.amount(change, (raised.result, "That is the new result. Subtract the old one.")),
        how="Leave out any minus sign.",
        about=raised.given.name,
    )


def extremes(maker: StepMaker) -> list[Step]:
    estimate = maker.question.propagated.comparison["min-max"]
    (high, low), numbers = ends_of(estimate), half_gap(*shown_ends(estimate))
    where = highest_at(maker.model, high)
    hints = (
        "A ± reaches both ways.",
        "The uncertainty is half the gap between highest and lowest.",
        f"Work out {numbers}.",
    )
    judge = maker.amount(maker.total, (2 * maker.total, "That is the whole gap. Halve it."))
    return [
        _extreme(maker, "high", high, where),
        _extreme(maker, "low", low, f"{where} For the lowest, try the other ends."),
        number_step(f"What is the uncertainty{maker.in_unit}?", hints, numbers, judge),
    ]


def _extreme(maker: StepMaker, way: str, end: float, where: str) -> Step:
    hints = (
        f"For each input, which end of its range makes {maker.f} {way}er?",
        "Put each input at that end. Check also whether the formula peaks or dips between the ends.",
        where,
    )
    asks = f"What is the {way}est that {maker.f} can be{maker.in_unit}?"
    return number_step(asks, hints, f"The {way}est {maker.f}", maker.level(end))


def simulating(maker: StepMaker) -> list[Step]:
    simulation = maker.question.propagated.comparison.simulation
    shapes = listed(f"{symbol(name)}: {shape}" for name, shape in simulation.sampler.assumptions().items())
    hints = (
        "In a spreadsheet, make one column for each input and one for the result, with a row for each trial.",
        f"Draw each input at random ({shapes}), work out {maker.f} in every row, and take "
        f"{simulation.statistic} of that column.",
        "A normal draw is NORM.INV(RAND(), value, σ), and a uniform one is value + u*(2*RAND() − "
        "1). Or use errbar lab.",
    )
    judge = replace(
        maker.amount(maker.total), tolerance=propagated_key(maker.question).targets("monte-carlo")[0].tolerance
    )
    asks = f"Simulate the experiment. What is {simulation.statistic} of {maker.f}{maker.in_unit}?"
    return [number_step(asks, hints, "The spread", judge)]
