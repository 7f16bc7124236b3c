"""The steps of the methods that need no derivative: one-at-a-time, min-max and Monte Carlo."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from tutor.grading.key import propagated_key
from tutor.measurement.formatting import show
from tutor.propagation.formula.printing import symbol
from tutor.propagation.inputs.distributions import COVERAGES
from tutor.teaching.calculation.extreme_results import Extreme
from tutor.teaching.calculation.input_terms import RaisedTerm
from tutor.teaching.calculation.trials import drawn_text
from tutor.teaching.steps.number_judge import NumberJudge
from tutor.teaching.steps.step import Step
from tutor.teaching.steps.step_maker import StepMaker, number_step

_BOUNDED_DRAWS = {
    "uniform": "A uniform draw is value + half_width*(2*RAND() - 1).",
    "triangular": "A triangular draw is value + half_width*(RAND() - RAND()).",
    "arcsine": "An arcsine draw is value + half_width*COS(PI()*RAND()).",
}


def raising(maker: StepMaker) -> list[Step]:
    terms = maker.calculation.raised.values()
    steps = [_raised(maker, term) for term in terms]
    if len(terms) == 1:
        return steps
    last = maker.combine([term.term for term in terms], maker.calculation.total, share=False)
    assert isinstance(last.judge, NumberJudge)
    asks = f"Add the changes in quadrature. What is the uncertainty{maker.in_unit}?"
    return [*steps, replace(last, asks=asks, how="", judge=replace(last.judge, algebra=None))]


def _raised(maker: StepMaker, raised: RaisedTerm) -> Step:
    name, f = raised.sums.given.name, maker.f
    x = symbol(name)
    hints = (
        f"Work the formula out again with only {x} changed. Keep plenty of figures.",
        f"With {x} = {raised.raised.text}, {f} = {raised.result.working}. How far is that from before?",
    )
    asks = f"Raise {x} by its uncertainty. By how much does {f} change{maker.in_unit}?"
    judge = maker.amount(raised.term.value, (raised.result.value, "That is the new result. Subtract the old one."))
    return number_step(asks, hints, f"From {x}:", raised.term, judge, how="Leave out any minus sign.", about=name)


def extremes(maker: StepMaker) -> list[Step]:
    hints = ("A ± reaches both ways.", "The uncertainty is half the gap between highest and lowest.")
    judge = maker.amount(maker.total, (2 * maker.total, "That is the whole gap. Halve it.", "full-range"))
    return [
        *(_extreme(maker, extreme) for extreme in maker.calculation.extremes),
        number_step(
            f"What is the uncertainty{maker.in_unit}?", hints, f"u({maker.f}) =", maker.calculation.total, judge
        ),
    ]


def _extreme(maker: StepMaker, extreme: Extreme) -> Step:
    hints = (f"Where in its range must each input be, for {maker.f} to be at its {extreme.way}?", extreme.where)
    asks = f"What is the {extreme.way} that {maker.f} can be{maker.in_unit}?"
    return number_step(asks, hints, f"{extreme.way} {maker.f} =", extreme.result, maker.level(extreme.result.value))


def simulating(maker: StepMaker) -> list[Step]:
    simulation, trials = maker.calculation.comparison.simulation, maker.question.trials
    hints = (
        "In a spreadsheet, make one column for each input and one for the result, with a row for each trial.",
        f"{drawn_text(maker.calculation.comparison)} Work out {maker.f} in every row, and take "
        f"{simulation.statistic} of that column.",
        " ".join([*_how_to_draw(maker), "The lab (errbar lab) can run the trials for you."]),
    )
    judge = replace(
        maker.amount(maker.total), tolerance=propagated_key(maker.question).targets("monte-carlo")[0].tolerance
    )
    how_often = f" {trials:,} times" if trials else ""
    asks = f"Simulate the experiment{how_often}. What is {simulation.statistic} of {maker.f}{maker.in_unit}?"
    return [number_step(asks, hints, "Runs differ a little. One gives", maker.calculation.total, judge)]


def _normal_draw(maker: StepMaker) -> str:
    model = maker.model
    if model.coverage == "limits" and any(given.makeup or given.is_from_scatter for given in model.uncertain_inputs):
        return (
            "A normal draw is NORM.INV(RAND(), value, σ), where σ is a standard error as it stands, √N for a count, "
            "an expanded ± over its k, or any other ± over √3."
        )
    factor = COVERAGES[model.coverage].factor
    deviation = "u" if factor == 1 else f"u/{show(factor)}"
    return f"A normal draw is NORM.INV(RAND(), value, {deviation}), where u is the ±."


def _how_to_draw(maker: StepMaker) -> Iterator[str]:
    shapes = set(maker.calculation.comparison.simulation.sampler.assumptions().values())
    shapes |= {part.shape for given in maker.model.uncertain_inputs for part in given.components}
    if "normal" in shapes:
        yield _normal_draw(maker)
    if any(len(given.components) > 1 for given in maker.model.uncertain_inputs):
        yield "Where an input has several sources of error, draw each about zero and add them all to its value."
    if "poisson" in shapes:
        yield "For a large count N, a Poisson draw is close to NORM.INV(RAND(), N, SQRT(N))."
    yield from (formula for shape, formula in _BOUNDED_DRAWS.items() if shape in shapes)
    if any(sums.unit.text == "°" for sums in maker.calculation.numbers.inputs.values()):
        yield "A spreadsheet takes angles in radians: use RADIANS()."
