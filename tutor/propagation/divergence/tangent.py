"""What each method would give if the formula were its own tangent, which tells bending from other causes."""

from __future__ import annotations

import math

from tutor.propagation.comparison import Comparison, differ

NOTICEABLE = 0.02  # a smaller effect than this is not named as a cause
_LOPSIDED = 0.11  # an interval with this tilt reaches a quarter further one way than the other


def independent(comparison: Comparison) -> float:
    return math.hypot(*comparison.model.contributions.values())


def outright(comparison: Comparison) -> float:
    return sum(map(abs, comparison.model.contributions.values()))


def is_plain(comparison: Comparison) -> bool:
    """Whether a straight-line formula would give a bell curve whose ± is quadrature's."""
    return comparison.model.coverage != "limits" and set(comparison.simulation.sampler.assumptions().values()) == {
        "normal"
    }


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


def bent(comparison: Comparison) -> list[str]:
    """The diverging methods that differ from what they would give on the formula's tangent."""
    if comparison.model.is_linear:
        return []
    straight = {"one-at-a-time": independent(comparison), "min-max": comparison["max-error"].uncertainty}
    if "monte-carlo" in comparison.diverging:
        straight["monte-carlo"] = on_tangent(comparison)
    numbers, noise = comparison.numbers_apart(*straight), comparison.model.noise
    return [method for method, number in numbers.items() if _truly_differ(number, straight[method], noise)]


def _truly_differ(number: float, reference: float | None, noise: float) -> bool:
    return differ(number, reference, NOTICEABLE) and abs(number - (reference or 0)) >= noise


def lopsided(comparison: Comparison) -> bool:
    """Whether the simulated 95% interval reaches a quarter further one way than the tangent's would."""
    model, outcomes = comparison.model, comparison.simulation.outcomes
    if outcomes is None or not comparison["monte-carlo"].uncertainty or model.is_linear:
        return False
    low, high = outcomes.interval()
    tilt = (high + low - 2 * model.value) / (high - low) if high - low > model.noise else 0.0
    # Resampled readings can be skewed before the formula does anything to them.
    if abs(tilt) > _LOPSIDED and comparison.simulation.sampler.pools and (line := comparison.simulation.straightened):
        tilt -= sum(line.interval()) / (2 * line.half_width() or 1)
    return abs(tilt) > _LOPSIDED
