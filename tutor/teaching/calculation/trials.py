"""A Monte Carlo run of the length that a question asks for, with its first few trials."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass

import numpy as np

from tutor.errors import TutorError, listed
from tutor.measurement.rounding import Rounding, decimal_of, round_to_place
from tutor.propagation.comparison import Comparison
from tutor.propagation.divergence.tangent import hard_limits
from tutor.propagation.formula.printing import symbol
from tutor.propagation.inputs.distributions import COVERAGES, is_bounded
from tutor.propagation.inputs.input import Input
from tutor.propagation.monte_carlo.simulation import Simulation, Trials
from tutor.teaching.calculation.figures import Figure, typed_figure
from tutor.teaching.calculation.substitution import Substitution

_SHOWN = 4
_LONGEST = 50_000  # a longer run would keep a student waiting, and differs little from the key's own
_SEEDS = 20  # about two runs in three are typical, so this many hold one unless the key lies at a tie
_DRAWN = {
    "resample": "by resampling the readings",
    "normal": "from a normal (bell-shaped) distribution",
    "uniform": "evenly from limit to limit (uniform)",
    "poisson": "from a Poisson distribution",
    "arcsine": "from an arcsine distribution",
}


@dataclass(frozen=True)
class Trial:
    drawn: Mapping[str, Figure]
    result: Figure | None  # None if the draw is impossible


@dataclass(frozen=True)
class Run:
    first: list[Trial]
    count: int | None  # of the trials behind `uncertainty`; None for a long run
    uncertainty: float
    chance: float | None  # the standard error of a run of the length asked for


def run_of(numbers: Substitution, key: Simulation, asked: int | None, rounding: Rounding) -> Run:
    """A typical run of `asked` trials, which is reported as the key is; failing that, the key's own."""
    assert key.uncertainty is not None
    count = asked or key.trials.draws
    shown = _typical(key, asked, rounding) if asked and asked <= _LONGEST else key
    first = list(_first_trials(numbers, shown))
    return Run(first, shown.trials.draws, shown.uncertainty or 0.0, key.error(count) if count else None)


def _typical(key: Simulation, count: int, rounding: Rounding) -> Simulation:
    right, chance = key.uncertainty or 0.0, key.error(count) or 0.0
    for seed in range(_SEEDS):
        run = Simulation(key.model, Trials(count, seed))
        uncertainty = run.uncertainty or math.inf
        if abs(uncertainty - right) <= chance and rounding.uncertainty(uncertainty) == rounding.uncertainty(right):
            return run
    return key


def _first_trials(numbers: Substitution, run: Simulation) -> Iterator[Trial]:
    """The draws are rounded first, so that the result is what the printed ones give."""
    scores = next(run.sampler.random(run.trials.draws or _SHOWN, run.trials.seed))
    for row in np.array(list(scores.values())).T[:_SHOWN]:
        moves = dict(zip(scores, row, strict=True))
        drawn = {name: _drawn(numbers, name, sigma, moves[name]) for name, sigma in run.sampler.sigmas.items()}
        try:
            yield Trial(drawn, numbers.result(numbers.at(drawn), drawn))
        except TutorError:
            yield Trial(drawn, None)


def _drawn(numbers: Substitution, name: str, sigma: float, score: float) -> Figure:
    value = numbers.inputs[name].value
    step = sigma / value.unit.factor
    return typed_figure(
        round_to_place(decimal_of(value.value + score * step), decimal_of(step).adjusted() - 1), value.unit
    )


def coverage_meaning(analysis: Comparison) -> str:
    """What ± means here. Readings, a fit and a shape with tails have no hard limit, whatever the coverage."""
    if analysis.model.coverage == "limits" and not hard_limits(analysis):
        return "each ± is treated as a limit, though an error here can exceed it"
    return COVERAGES[analysis.model.coverage].meaning


def drawn_text(analysis: Comparison) -> str:
    """What Monte Carlo assumed."""
    by_shape: dict[str, list[str]] = {}
    for name, shape in analysis.simulation.sampler.assumptions().items():
        by_shape.setdefault(shape, []).append(symbol(name))
    drawn = listed(f"{listed(names)} {_how_drawn(shape)}" for shape, names in by_shape.items())
    meaning = coverage_meaning(analysis)
    if any(map(_has_bounded_shape, analysis.model.inputs.values())):
        meaning += ", or the half-width of a named shape"
    return f"Each trial draws {drawn}, where {meaning}.{_drawn_wider(analysis)}"


def _how_drawn(shape: str) -> str:
    return _DRAWN.get(shape, f"from a {shape} distribution")


def standard_errors(analysis: Comparison) -> list[str]:
    """Under limits, the inputs that are drawn with their whole ± as the standard deviation."""
    model = analysis.model
    if model.coverage != "limits" or model.first_edition:
        return []
    return [symbol(given.name) for given in model.uncertain_inputs if given.is_from_scatter]


def _drawn_wider(analysis: Comparison) -> str:
    names = standard_errors(analysis)
    return f" The ± of {listed(names)} comes from scatter, so it is drawn as one standard deviation." if names else ""


def _has_bounded_shape(given: Input) -> bool:
    return is_bounded(given.distribution) or any(part.is_half_width for part in given.components)
