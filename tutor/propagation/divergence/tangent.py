"""What each method would give if the formula were its own tangent, which tells bending from other causes."""

from __future__ import annotations

import math
from dataclasses import dataclass

from tutor.propagation.comparison import Comparison, differ
from tutor.propagation.formula.evaluation import UndefinedError, cancelled
from tutor.propagation.inputs.distributions import DISTRIBUTIONS, ONE_SIGMA
from tutor.propagation.model import Model

NOTICEABLE = 0.02  # a smaller effect than this is not named as a cause
LOPSIDED = 0.11  # an interval with this tilt reaches a quarter further one way than the other
_PLAINLY_LOPSIDED = 0.2  # and with this, half as far again
_MANY_IMPOSSIBLE = 0.01  # a smaller share of impossible trials hardly moves the interval


def independent(comparison: Comparison) -> float:
    return math.hypot(*comparison.model.contributions.values())


def outright(comparison: Comparison) -> float:
    return sum(map(abs, comparison.model.contributions.values()))


def is_plain(comparison: Comparison) -> bool:
    """Whether a straight-line formula would give a bell curve whose ± is quadrature's."""
    return comparison.model.coverage != "limits" and set(comparison.simulation.sampler.assumptions().values()) == {
        "normal"
    }


def hard_limits(comparison: Comparison) -> bool:
    """Whether no input can lie outside its ±, so that no result can lie outside min-max's range."""
    model = comparison.model
    shapes = [DISTRIBUTIONS.get(given.shape(model.coverage)) for given in model.uncertain_inputs]
    estimated = any(given.readings or given.group for given in model.uncertain_inputs)
    return not estimated and all(shape and shape.half_width for shape in shapes)


def many_impossible(comparison: Comparison) -> bool:
    return comparison.simulation.invalid_fraction >= _MANY_IMPOSSIBLE


def shapes_fail_to_cancel(comparison: Comparison) -> bool:
    """Quadrature is zero, yet even the tangent scatters, as correlated inputs of different shapes do."""
    if comparison.linear != 0:
        return False
    outcomes, tangent = comparison.simulation.outcomes, comparison.simulation.straightened
    return outcomes is not None and tangent is not None and tangent.half_width() > outcomes.half_width() / 2 > 0


def on_tangent(comparison: Comparison) -> float | None:
    """What Monte Carlo would report if the formula were its own tangent."""
    if shapes_fail_to_cancel(comparison):
        return comparison["monte-carlo"].uncertainty
    if not _shapes_matter(comparison):
        return comparison.linear
    if comparison.model.is_linear:
        return comparison["monte-carlo"].uncertainty
    straight = comparison.simulation.straightened
    return comparison.simulation.width_of(straight) if straight else None


def _shapes_matter(comparison: Comparison) -> bool:
    """Shapes leave the standard deviation alone, unless they weaken a correlation."""
    if not comparison.linear or is_plain(comparison):
        return False
    return comparison.simulation.central_share is not None or bool(comparison.model.correlations)


def straight_line_gives(comparison: Comparison, method: str) -> float | None:
    """For one of the three methods that follow the curve."""
    if method == "monte-carlo":
        return on_tangent(comparison)
    return comparison["max-error"].uncertainty if method == "min-max" else independent(comparison)


def bent(comparison: Comparison) -> list[str]:
    """The diverging methods that differ from what they would give on the formula's tangent."""
    if comparison.model.is_linear:
        return []
    numbers, noise = comparison.numbers_apart("one-at-a-time", "min-max", "monte-carlo"), comparison.model.noise
    return [
        method
        for method, number in numbers.items()
        if _truly_differ(number, straight_line_gives(comparison, method), noise)
    ]


def _truly_differ(number: float, reference: float | None, noise: float) -> bool:
    return differ(number, reference, NOTICEABLE) and abs(number - (reference or 0)) >= noise


@dataclass(frozen=True)
class Swing:
    """How the result moves when one input is moved by its ±, as that was stated."""

    input: str
    raised: float
    lowered: float

    @property
    def unevenness(self) -> float:
        return abs(self.raised + self.lowered)


def swings(model: Model) -> list[Swing]:
    """Empty if one of the moves is impossible."""

    def moved(name: str, step: float) -> float:
        change = cancelled([model.at({name: model.point[name] + step}), -model.value])
        return change if abs(change) > model.noise else 0.0

    try:
        return [Swing(name, moved(name, u), moved(name, -u)) for name, u in model.stated_uncertainties.items()]
    except UndefinedError:
        return []


def footing(model: Model) -> float:
    """The share of results that an interval must hold to stand in for the ±."""
    return ONE_SIGMA if model.coverage == "standard" else 0.95


def tilt_of(low: float, high: float, model: Model) -> float:
    """0 for an interval centred on the value; +1 for one that lies wholly above it and starts there."""
    return (high + low - 2 * model.value) / (high - low) if high - low > model.noise else 0.0


def tilt(comparison: Comparison) -> float:
    """What the formula's bending does to the simulated interval that stands in for the ±."""
    model, simulation = comparison.model, comparison.simulation
    if simulation.outcomes is None or not comparison["monte-carlo"].uncertainty or model.is_linear:
        return 0.0
    share = footing(model)
    whole = tilt_of(*simulation.outcomes.interval(share), model)
    # Resampled readings can be skewed before the formula does anything to them.
    if abs(whole) > LOPSIDED and simulation.sampler.pools and (line := simulation.straightened):
        own_part = sum(line.interval(share)) / (2 * line.half_width(share) or 1)
        return min(whole, whole - own_part, key=abs)
    return whole


def lopsided(comparison: Comparison) -> bool:
    """Whether a careful person would give an interval in place of a ±. Where the methods agree, that takes more."""
    if comparison.model.is_linear or _plainly_even(comparison):
        return False
    size = abs(tilt(comparison))
    return size > _PLAINLY_LOPSIDED or (size > LOPSIDED and bool(bent(comparison)))


def _plainly_even(comparison: Comparison) -> bool:
    """With each end within LOPSIDED × sd of one sd from the value, the tilt is under LOPSIDED, wherever they lie."""
    outcomes, value = comparison.simulation.outcomes, comparison.model.value
    if outcomes is None or comparison.simulation.central_share:
        return False  # Monte Carlo's ± has found the ends already
    near, far, tail = (1 - LOPSIDED) * outcomes.sd, (1 + LOPSIDED) * outcomes.sd, (1 - ONE_SIGMA) / 2
    is_low_in_place = outcomes.surely_between(tail, value - far, value - near)
    return is_low_in_place and outcomes.surely_between(1 - tail, value + near, value + far)
