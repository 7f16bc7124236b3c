"""Whether a fit deserves to be believed."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from tutor.propagation.fitting.curve import Curve
from tutor.propagation.fitting.least_squares import Solution, newton_step
from tutor.propagation.inputs.distributions import ONE_SIGMA

_FEWEST_REFITS, _MOST_REFITS = 200, 4000  # they find the scatter to 5% and to 1%
_MOST_POINTS = 200_000  # in all the refits together, which bounds the time
_NEWTON_STEPS = 6  # from the best fit, these reach a refit's own
_RARE = 0.01  # a pattern that chance gives less often than this is remarked on
_SPANNED = 1e-9  # of a square: what is left over is rounding
_FEWEST_LEFT = 2  # degrees of freedom, for the rest to say what the scatter is
_MOST_COUNTED = 1000  # points; with more, the runs are as good as normal


def chance_of(chi_squared: float, dof: int) -> float:
    """How often χ² would be this large or larger, were the model and the error bars right."""
    from scipy.special import chdtrc

    return float(chdtrc(dof, chi_squared))


def has_pattern(x: np.ndarray, residuals: np.ndarray) -> bool:
    """Whether the residuals stay on one side for longer than chance would have it (Wald and Wolfowitz's runs test)."""
    sides = np.sign(residuals[np.argsort(x, kind="stable")])
    sides = sides[sides != 0]
    above, below, runs = int((sides > 0).sum()), int((sides < 0).sum()), int((np.diff(sides) != 0).sum()) + 1
    return bool(above and below) and _chance_of_so_few(runs, above, below) < _RARE


def _chance_of_so_few(runs: int, above: int, below: int) -> float:
    total = above + below
    if total > _MOST_COUNTED:
        mean = 2 * above * below / total + 1
        return math.erfc((mean - runs) / math.sqrt(2 * (mean - 1) * (mean - 2) / (total - 1))) / 2
    ways = sum(
        math.comb(first - 1, (count - 1) // 2) * math.comb(second - 1, count // 2 - 1)
        for count in range(2, runs + 1)
        for first, second in ((above, below), (below, above))
    )
    return ways / math.comb(total, above)


def stray_point(curve: Curve, solution: Solution, *, is_weighted: bool) -> int | None:
    """The point that the fit of all the others misses by more than chance would have it (Bonferroni's outlier test)."""
    basis, scores = _basis(curve, solution), solution.points.scores(curve, solution.values)
    free = 1 - np.square(basis).sum(axis=1)
    gains = np.where(free > _SPANNED, np.square(scores) / np.maximum(free, _SPANNED), 0)
    worst = int(np.argmax(gains))
    return worst if _is_telling(float(gains[worst]), solution, _RARE / len(scores), is_weighted) else None


def missing_power(curve: Curve, solution: Solution, *, is_weighted: bool) -> int | None:
    """The lowest power of x that the model lacks, if a term in it would fit far better (an F test)."""
    basis, points = _basis(curve, solution), solution.points
    across = (points.x - points.x.mean()) / (np.ptp(points.x) or 1)
    for power in range(len(solution.values) + 1):
        term = across**power / points.sigma
        new = term - basis @ (basis.T @ term)
        if new @ new > _SPANNED * (term @ term):
            gain = float((new @ points.scores(curve, solution.values)) ** 2 / (new @ new))
            return power if _is_telling(gain, solution, _RARE, is_weighted) else None
    return None


def _basis(curve: Curve, solution: Solution) -> np.ndarray:
    """Orthonormal columns for the ways that the parameters can move the curve."""
    return np.asarray(np.linalg.qr(solution.points.weighted_jacobian(curve, solution.values) @ solution.factor)[0])


def _is_telling(gain: float, solution: Solution, rare: float, is_weighted: bool) -> bool:
    """Whether one more parameter would so seldom cut the misfit by this much, going by the scatter and by any bars."""
    from scipy.special import fdtrc

    dof = len(solution.points.x) - len(solution.values) - 1
    if dof < _FEWEST_LEFT or not solution.misfit or (is_weighted and chance_of(gain, 1) >= rare):
        return False
    left = solution.misfit - gain
    if left <= _SPANNED * solution.misfit and not is_weighted:
        return False  # readings in coarse steps often leave the rest exactly on a line, which measures no scatter
    return left <= 0 or bool(fdtrc(1, dof, gain * dof / left) < rare)


def refits(curve: Curve, solution: Solution, scatter: float) -> tuple[int, np.ndarray] | None:
    """Scatter new points about the curve and fit them again: how many times, and how each parameter varies."""
    points = solution.points
    count = min(_MOST_REFITS, _MOST_POINTS // len(points.x))
    if count < _FEWEST_REFITS or not scatter:
        return None
    noise = np.random.default_rng(0).standard_normal((count, len(points.x)))
    fresh = replace(points, y=curve.at(points.x, solution.values) + noise * points.sigma * scatter)
    values = solution.values + newton_step(curve, fresh, solution.values)
    for _ in range(0 if curve.is_linear else _NEWTON_STEPS):
        values = values + newton_step(curve, fresh, values)
    # By quantiles, since a few refits of a loosely held curve run away.
    low, high = np.nanquantile(values, [(1 - ONE_SIGMA) / 2, (1 + ONE_SIGMA) / 2], axis=0)
    return count, (high - low) / 2
