"""The mistakes in an interval, each run on the question's own numbers."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass
from itertools import product

from tutor.errors import TutorError
from tutor.grading.intervals.ends import Ends
from tutor.problems.exercise import Question
from tutor.propagation.formula.printing import symbol
from tutor.propagation.inputs.distributions import ONE_SIGMA
from tutor.propagation.model import Model

INTERVAL_MISTAKES = {
    "interval-made-even": "Put the same ± on both sides of a lopsided interval",
    "limits-swapped": "Swapped the limits up and down",
    "ends-mispaired": "Took every input low, and then every input high",
    "extreme-inside": "Tried only the ends of the inputs' ranges",
    "interval-width": "Gave an interval of another width than was asked for",
}
_MOST_INPUTS = 8  # whose corners are worth trying


@dataclass(frozen=True)
class WrongEnds:
    id: str
    ends: Ends
    did: str  # follows "comes of"
    nudge: str


def _about(value: float, down: float, up: float) -> Ends:
    return Ends(value - down, value + up, value, "min-max")


def evened(question: Question, right: Ends) -> Iterator[WrongEnds]:
    """These may lie very near the right ends, and are what such a question is set to catch."""
    if right.is_even:
        return
    value, did = right.value, "going the same distance either side of the value"
    nudge = "This result does not move as far one way as the other. Find each end on its own."
    linear = question.propagated.by("max-error") if right.method == "min-max" else 0.0
    for half in filter(None, (right.half, linear)):
        yield WrongEnds("interval-made-even", _about(value, half, half), did, nudge)
    swapped = _about(value, right.high - value, value - right.low)
    yield WrongEnds(
        "limits-swapped", swapped, "swapping the limits up and down", "Which end is further from the value?"
    )


def wrong_ends(question: Question, right: Ends) -> Iterator[WrongEnds]:
    """Commonest first."""
    yield from evened(question, right)
    value, half = right.value, right.half
    if right.method == "min-max":
        with suppress(TutorError):
            yield from _at_wrong_corners(question.model)
        did, nudge = "putting the whole gap on each side", "The highest and lowest results are the ends already."
        yield WrongEnds("full-range", _about(value, 2 * half, 2 * half), did, nudge)
    elif right.method == "monte-carlo":
        yield from _other_shares(question)
    elif not question.propagated.expansion:  # with one, the catalogue's slips in k say more
        nudge = "The interval reaches one whole uncertainty each way from the value."
        for times, did in ((0.5, "going half the uncertainty each way"), (2, "going twice the uncertainty each way")):
            yield WrongEnds("interval-width", _about(value, times * half, times * half), did, nudge)


def _other_shares(question: Question) -> Iterator[WrongEnds]:
    outcomes, value = question.propagated.comparison.simulation.outcomes, question.model.value
    assert outcomes
    nudge = "The central 95% leaves out 2.5% of the trials at each end."
    for ends, did in (
        (_about(value, outcomes.sd, outcomes.sd), "going one standard deviation each way"),
        (Ends(*outcomes.interval(ONE_SIGMA), value, "min-max"), "taking the central 68%"),
        (Ends(*outcomes.interval(0.9), value, "min-max"), "leaving out 5% at each end"),
    ):
        yield WrongEnds("interval-width", ends, did, nudge)


def _at(model: Model, moves: Mapping[str, float]) -> float:
    return model.at({name: model.point[name] + move * model.stated_uncertainties[name] for name, move in moves.items()})


def _between(model: Model, moves: Mapping[str, float]) -> Ends:
    low, high = sorted((_at(model, moves), _at(model, {name: -move for name, move in moves.items()})))
    return Ends(low, high, model.value, "min-max")


def _at_wrong_corners(model: Model) -> Iterator[WrongEnds]:
    ways = {name: -1.0 if slope < 0 else 1.0 for name, slope in model.slopes.items()}
    if len(set(ways.values())) > 1:
        falling = symbol(min(ways, key=ways.__getitem__))
        did, nudge = (
            "taking every input low, and then every input high",
            f"What does a larger {falling} do to the result?",
        )
        yield WrongEnds("ends-mispaired", _between(model, dict.fromkeys(ways, 1.0)), did, nudge)
    if len(ways) <= _MOST_INPUTS:
        corners = [_at(model, dict(zip(ways, moves, strict=True))) for moves in product((-1, 1), repeat=len(ways))]
        did, nudge = "trying only the ends of the ranges", "Does the formula turn over somewhere between them?"
        yield WrongEnds("extreme-inside", Ends(min(corners), max(corners), model.value, "min-max"), did, nudge)
    for name in ways if len(ways) > 1 else ():
        others = {other: way for other, way in ways.items() if other != name}
        did, nudge = f"leaving {symbol(name)} at its stated value", "Every input can be at its limit at once."
        yield WrongEnds("input-ignored", _between(model, others), did, nudge)
