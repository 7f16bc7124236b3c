"""The steps of the methods that need no derivative: one-at-a-time, min-max and Monte Carlo."""

from __future__ import annotations

from dataclasses import replace

from tutor.errors import listed
from tutor.grading.key import propagated_key
from tutor.measurement.formatting import show_beside
from tutor.propagation.formula.printing import symbol
from tutor.propagation.methods import changes_when_raised
from tutor.teaching.solutions.working import highest_at
from tutor.teaching.steps.step import Quantity, Step
from tutor.teaching.steps.step_maker import StepMaker


def raising(maker: StepMaker) -> list[Step]:
    model, changes, steps = maker.model, changes_when_raised(maker.model), []
    for name, change in changes.items():
        each, x = model.inputs[name], symbol(name)
        step = model.uncertainties[name] / each.unit.factor
        new, old = (show_beside(number, abs(change), extra=3) for number in (model.value + change, model.value))
        hints = (
            f"Work the formula out again with only {x} changed.",
            f"The change is {maker.f} at {x} + u({x}), less {maker.f} at {x}. Keep plenty of figures.",
            f"With {x} = {show_beside(each.value + step, step, each.unit, 3)} the result is {new}, against {old}.",
        )
        question = (
            f"Raise {x} by its uncertainty. By how much does {maker.f} change{maker.in_unit}? Leave out any minus sign."
        )
        traps = ((model.value + change, "That is the new result. Subtract the old one."),)
        steps.append(maker.number(question, hints, f"From {x}: |{new} − {old}|", abs(change), traps=traps, about=name))
    if len(changes) == 1:
        return steps
    last = maker.combine(changes, share=False)
    assert isinstance(last.judge, Quantity)
    return [
        *steps,
        replace(
            last,
            question=f"Add the changes in quadrature. What is the uncertainty{maker.in_unit}?",
            judge=replace(last.judge, algebra=None),
        ),
    ]


def extremes(maker: StepMaker) -> list[Step]:
    found, steps = maker.question.propagated.comparison["min-max"], []
    assert found.low is not None and found.high is not None
    where = highest_at(maker.model, found.high)
    for word, end in (("highest", found.high), ("lowest", found.low)):
        hints = (
            f"For each input, which end of its range makes {maker.f} {word[:-3]}er?",
            "Put each input at that end. Check also whether the formula peaks or dips between the ends.",
            where + " For the lowest, try the other ends." * (word == "lowest"),
        )
        steps.append(
            maker.number(
                f"What is the {word} that {maker.f} can be{maker.in_unit}?",
                hints,
                f"The {word} {maker.f}",
                end,
                spread=maker.total,
            )
        )
    numbers = "({} − {})/2".format(
        *(show_beside(end, maker.total, extra=3) for end in (found.high, found.low))
    ).replace("− -", "+ ")
    hints = (
        "A ± reaches both ways.",
        "The uncertainty is half the gap between highest and lowest.",
        f"Work out {numbers}.",
    )
    traps = ((2 * maker.total, "That is the whole gap. Halve it."),)
    return [*steps, maker.number(f"What is the uncertainty{maker.in_unit}?", hints, numbers, maker.total, traps=traps)]


def simulating(maker: StepMaker) -> list[Step]:
    simulation = maker.question.propagated.comparison.simulation
    shapes = listed(f"{symbol(name)}: {shape}" for name, shape in simulation.sampler.assumptions().items())
    hints = (
        "In a spreadsheet, make one column for each input and one for the result, with a row for each trial.",
        (
            f"Draw each input at random ({shapes}), work out {maker.f} in every row, and take "
            f"{simulation.statistic} of "
            "that column."
        ),
        (
            "A normal draw is NORM.INV(RAND(), value, σ), and a uniform one is value + u*(2*RAND() − 1). Or use errbar "
            "lab."
        ),
    )
    step = maker.number(
        f"Simulate the experiment. What is {simulation.statistic} of {maker.f}{maker.in_unit}?",
        hints,
        "The spread",
        maker.total,
    )
    assert isinstance(step.judge, Quantity)
    return [
        replace(
            step,
            judge=replace(step.judge, tolerance=propagated_key(maker.question).targets("monte-carlo")[0].tolerance),
        )
    ]
