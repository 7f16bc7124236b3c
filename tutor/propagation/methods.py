"""The six methods. For f(x₁…xₙ) with uncertainties uᵢ, an input's contribution is cᵢ = (∂f/∂xᵢ)·uᵢ."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass

from tutor.errors import choose
from tutor.propagation.extremes import extent
from tutor.propagation.formula.evaluation import UndefinedError, cancelled
from tutor.propagation.model import Model
from tutor.propagation.monte_carlo.simulation import Simulation


@dataclass(frozen=True)
class Estimate:
    uncertainty: float | None  # None where the method gives no number
    applies: bool = True
    low: float | None = None
    high: float | None = None
    trouble: UndefinedError | None = None


def _estimate(uncertainty: float, *, applies: bool = True) -> Estimate:
    return Estimate(uncertainty, applies) if math.isfinite(uncertainty) else Estimate(None, False)


def quadrature(model: Model, _: Simulation | None = None) -> Estimate:
    """u = √(Σcᵢ² + 2Σρᵢⱼcᵢcⱼ)"""
    return _estimate(model.combined)


def max_error(model: Model, _: Simulation | None = None) -> Estimate:
    """u = Σ|cᵢ|, where a bounded input counts with its whole half-width."""
    return _estimate(sum((abs(model.slopes[name]) * u for name, u in model.stated_uncertainties.items()), 0.0))


def weighted_fractions(model: Model) -> dict[str, float]:
    """|nᵢ|·Qᵢ for each input, where Qᵢ = uᵢ/|xᵢ|; infinite for an input whose value is zero."""
    if model.exponents is not None:
        powers, sizes = model.exponents, model.point
    else:
        powers = model.written_exponents
        sizes = {name: given.si_value for name, given in model.inputs.items()}
    return {
        name: abs(powers[name] * u / sizes[name]) if sizes[name] else math.inf
        for name, u in model.uncertainties.items()
    }


def weakest_link(model: Model, _: Simulation | None = None) -> Estimate:
    """u = |f|·max(|nᵢ|·Qᵢ), for a power law. Elsewhere, what a student gets by using it anyway."""
    applies = model.exponents is not None
    size = model.unit_scale * model.values[model.tree] if applies else model.value
    return _estimate(abs(size) * max(weighted_fractions(model).values(), default=0.0), applies=applies)


def changes_when_raised(model: Model) -> dict[str, float]:
    """f(xᵢ + uᵢ) − f for each input."""
    return {
        name: cancelled([model.at({name: model.point[name] + u}), -model.value])
        for name, u in model.uncertainties.items()
    }


def one_at_a_time(model: Model, _: Simulation | None = None) -> Estimate:
    """u = √Σ(f(xᵢ + uᵢ) − f)²"""
    try:
        return _estimate(math.hypot(*changes_when_raised(model).values()))
    except UndefinedError as trouble:
        return Estimate(None, False, trouble=trouble)


def min_max(model: Model, _: Simulation | None = None) -> Estimate:
    """u = (max f − min f)/2 over the box xᵢ ± uᵢ"""
    return min_max_within(model, model.stated_uncertainties)


def min_max_within(model: Model, uncertainties: Mapping[str, float]) -> Estimate:
    box = {name: _either_side(x, uncertainties.get(name, 0.0)) for name, x in model.point.items()}
    try:
        low, high = sorted(map(model.result, extent(model.tree, box)))
    except UndefinedError as trouble:
        return Estimate(None, False, trouble=trouble)
    if high - low < model.noise and not any(model.contributions.values()):
        low = high = model.value
    if not math.isfinite(high - low):
        return Estimate(None, False)
    return Estimate(cancelled([high, -low]) / 2, True, low, high)


def _either_side(x: float, u: float) -> tuple[float, float]:
    return cancelled([x, -u]), cancelled([x, u])


def monte_carlo(_: Model, simulation: Simulation) -> Estimate:
    """u = the spread of f over simulated experiments"""
    return Estimate(simulation.uncertainty, simulation.uncertainty is not None)


@dataclass(frozen=True)
class Method:
    title: str  # as it reads in a sentence
    gist: str  # what it does, to follow the title
    estimate: Callable[[Model, Simulation], Estimate]


METHODS = {
    "quadrature": Method(
        "quadrature",
        "adds the squares of the contributions and takes the root, since independent errors partly cancel",
        quadrature,
    ),
    "max-error": Method(
        "max-error",
        "adds the contributions outright, as if every input were off in its worst direction at once",
        max_error,
    ),
    "weakest-link": Method(
        "the weakest-link rule", "keeps only the largest fractional uncertainty, times its power", weakest_link
    ),
    "one-at-a-time": Method(
        "one-at-a-time",
        "raises each input by its uncertainty in turn, adds the squares of the changes and takes the root",
        one_at_a_time,
    ),
    "min-max": Method("min-max", "takes half the gap between the highest and lowest possible results", min_max),
    "monte-carlo": Method("Monte Carlo", "repeats the experiment many times and measures the scatter", monte_carlo),
}
_SPELLINGS = {"kragten": "one-at-a-time", "montecarlo": "monte-carlo", "minmax": "min-max"}


def method_named(text: str) -> str:
    return choose(_SPELLINGS.get(text.strip().lower(), text), METHODS, "method")
