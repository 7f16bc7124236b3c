"""The cause of divergence that lies in the shapes the inputs are drawn from."""

from __future__ import annotations

from dataclasses import dataclass

from tutor.propagation.comparison import Comparison, differ
from tutor.propagation.divergence.claim import Cause
from tutor.propagation.divergence.scatter import few_data
from tutor.propagation.divergence.tangent import NOTICEABLE, is_plain, on_tangent, outright, shapes_fail_to_cancel
from tutor.propagation.inputs.distributions import Z95
from tutor.propagation.monte_carlo.poles import linear_sigma

_RESHAPED = 0.05  # a 95% interval nearer than this to the bell curve's is not worth a remark
_TOO_LITTLE_TO_RESHAPE = 0.14  # of the sd: 2% of the variance, which in any shape moves the 95% interval by about 1%


@dataclass(frozen=True)
class BoundedInputs(Cause):
    """The inputs' shapes change the interval. Each pair is None unless that effect is there."""

    drawn: tuple[tuple[str, str], ...]  # each input that is not normal, largest contribution first, and its shape
    reshaped: tuple[float, float] | None  # the ± that holds 95% on a straight line, and a bell curve's
    of_limits: tuple[float, float] | None  # Monte Carlo, and the root sum of squares of limits
    unlinked: tuple[float, float] | None  # Monte Carlo and quadrature, where unlike shapes weaken a correlation
    whole_widths: tuple[float, float] | None  # max-error, and the sum of the terms that quadrature is given

    cause = "bounded-inputs"
    needs = ("distributions",)


def bounded_inputs(comparison: Comparison) -> BoundedInputs | None:
    linear, simulated = comparison.linear, comparison["monte-carlo"].uncertainty
    if linear is None or is_plain(comparison):
        return None
    shifted = (simulated, linear) if simulated is not None and _shifts_monte_carlo(comparison) else None
    reshaped, widths = _reshaped(comparison, needed=bool(shifted)), _whole_widths(comparison)
    methods = comparison.apart("max-error", "min-max") if widths else []
    if reshaped or shifted:
        methods.append("monte-carlo")
    if not methods:
        return None
    of_limits = shifted if linear and comparison.model.coverage == "limits" else None
    unlinked = shifted if _links_unlike_shapes(comparison) else None
    return BoundedInputs(tuple(methods), _not_normal(comparison), reshaped, of_limits, unlinked, widths)


def _not_normal(comparison: Comparison) -> tuple[tuple[str, str], ...]:
    shapes = comparison.simulation.sampler.assumptions()
    return tuple((entry.input, shapes[entry.input]) for entry in comparison.budget if shapes[entry.input] != "normal")


def _shifts_monte_carlo(comparison: Comparison) -> bool:
    """Monte Carlo diverges, and would do so on the tangent too."""
    if shapes_fail_to_cancel(comparison):
        return True
    return "monte-carlo" in comparison.diverging and differ(on_tangent(comparison), comparison.linear, NOTICEABLE)


def _links_unlike_shapes(comparison: Comparison) -> bool:
    """Shapes alone leave the tangent's standard deviation as it is, so a change in that is a weakened link."""
    shapes = comparison.simulation.sampler.assumptions()
    if all(shapes[a] == shapes[b] for a, b in comparison.model.correlations):
        return False
    straight = comparison.simulation.straightened
    return straight is not None and differ(straight.sd, linear_sigma(comparison.simulation.sampler), NOTICEABLE)


def _reshaped(comparison: Comparison, *, needed: bool) -> tuple[float, float] | None:
    if not comparison.linear or _is_nearly_a_bell(comparison):
        return None
    # With few readings the simulation's 95% is not the interval to quote, so it is given only to explain itself.
    if (few_data(comparison) and not needed) or not (straight := comparison.simulation.straightened):
        return None
    half_width, bell = straight.half_width(), Z95 * straight.sd
    return (half_width, bell) if differ(half_width, bell, NOTICEABLE if needed else _RESHAPED) else None


def _is_nearly_a_bell(comparison: Comparison) -> bool:
    """Whether normal inputs make so much of the tangent's spread that there is no need to simulate it."""
    model, sampler = comparison.model, comparison.simulation.sampler
    others = (name for name, shape in sampler.assumptions().items() if shape != "normal")
    spread = sum(abs(model.slopes[name]) * sampler.sigmas[name] for name in others)
    return not model.correlations and spread < _TOO_LITTLE_TO_RESHAPE * linear_sigma(sampler)


def _whole_widths(comparison: Comparison) -> tuple[float, float] | None:
    worst = comparison["max-error"].uncertainty
    if worst and comparison.apart("max-error", "min-max") and differ(worst, outright(comparison), NOTICEABLE):
        return worst, outright(comparison)
    return None
