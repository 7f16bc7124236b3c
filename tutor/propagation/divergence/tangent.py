"""What each method would give if the formula were its own tangent, which tells bending from other causes."""

from __future__ import annotations

import math

from tutor.propagation.comparison import Comparison, differ
from tutor.propagation.formula.tree import is_linear
from tutor.propagation.inputs.distributions import ONE_SIGMA

FACTOR = 0.02  # a smaller effect than this is not named as a cause


def independent(found: Comparison) -> float:
    return math.hypot(*found.model.contributions.values())


def is_plain(found: Comparison) -> bool:
    """Whether a straight-line formula would give a bell curve whose ± is quadrature's."""
    return found.model.coverage != "limits" and set(found.simulation.sampler.assumptions().values()) == {"normal"}


def shapes_fail_to_cancel(found: Comparison) -> bool:
    """Quadrature is zero, yet even the tangent scatters, as correlated inputs of different shapes do."""
    if found["quadrature"].uncertainty != 0:
        return False
    sample, tangent = found.simulation.outcomes, found.simulation.straightened
    return sample is not None and tangent is not None and tangent.half_width() > sample.half_width() / 2 > 0


def straight_spread(found: Comparison) -> float | None:
    """What Monte Carlo would report if the formula were its own tangent."""
    model, linear = found.model, found["quadrature"].uncertainty
    if shapes_fail_to_cancel(found):
        return found["monte-carlo"].uncertainty
    if not linear or is_plain(found):
        return linear
    by_sd = model.coverage == "standard" and not found.simulation.pole
    # Shapes leave the standard deviation alone, unless they weaken a correlation.
    if by_sd and not model.correlations:
        return linear
    if is_linear(model.tree, model.uncertainties.keys()):
        return found["monte-carlo"].uncertainty
    if (sample := found.simulation.straightened) is None:
        return None
    return sample.sd if by_sd else sample.half_width(ONE_SIGMA if model.coverage == "standard" else 0.95)


def bent(found: Comparison) -> list[str]:
    """The diverging methods that differ from what they would give on the formula's tangent."""
    if is_linear(found.model.tree, found.model.uncertainties.keys()):
        return []
    straight = {
        "one-at-a-time": independent(found),
        "min-max": found["max-error"].uncertainty,
        "monte-carlo": straight_spread(found) if "monte-carlo" in found.diverging else None,
    }
    return [
        method
        for method in found.apart(*straight)
        if (number := found[method].uncertainty) is not None
        and differ(number, straight[method], FACTOR)
        and abs(number - (straight[method] or 0)) >= found.model.noise
    ]


def lopsided(found: Comparison) -> bool:
    """Whether the simulated 95% interval reaches a quarter further one way than the tangent's would."""
    sample, value = found.simulation.outcomes, found.model.value
    if (
        sample is None
        or not found["monte-carlo"].uncertainty
        or is_linear(found.model.tree, found.model.uncertainties.keys())
    ):
        return False
    low, high = sample.interval()
    tilt = (high + low - 2 * value) / (high - low) if high - low > found.model.noise else 0.0
    if abs(tilt) > 0.11 and found.simulation.sampler.pools and (straight := found.simulation.straightened):
        tilt -= sum(straight.interval()) / (2 * straight.half_width() or 1)
    return abs(tilt) > 0.11
