"""The parameters that make Σ((y − f(x))/σ)² least, and their covariance."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from tutor.errors import TutorError, listed
from tutor.propagation.fitting.curve import Curve
from tutor.propagation.formula.printing import symbol

_ROUNDING = 1e-15  # a few units in a float's last place
_SINGULAR = 1e-13  # of the largest singular value: a smaller one is mostly rounding
_INVOLVED = 0.1  # of a direction that the data do not fix: enough of it to name a parameter
_SETTLED = 1e-4  # of the residuals' size: a last step that would move the curve less than this changes no figure
_OUT_OF_BOUNDS = 1e100  # stands in for a residual where the curve has no value, and can still be squared
_POLISHES, _ROUNDS = 30, 200
_EVALUATIONS = 2000


class NoConvergenceError(TutorError):
    """The search for the best parameters did not end at any."""

    def __init__(self, why: str) -> None:
        super().__init__(f"The fit did not converge: {why}")


@dataclass(frozen=True, eq=False)
class Points:
    """In SI, with standard uncertainties."""

    x: np.ndarray
    y: np.ndarray
    sigma: np.ndarray  # of y; all 1 in an unweighted fit
    sigma_x: np.ndarray | None = None

    def picked(self, which: np.ndarray) -> Points:
        return Points(self.x[which], self.y[which], self.sigma[which])

    def scores(self, curve: Curve, values: np.ndarray) -> np.ndarray:
        """Each residual over its σ."""
        return np.asarray((self.y - curve.at(self.x, values)) / self.sigma)

    def misfit(self, curve: Curve, values: np.ndarray) -> np.ndarray:
        """χ², which is infinite where the curve has no value."""
        misfit = np.square(self.scores(curve, values)).sum(axis=-1)
        return np.where(np.isnan(misfit), np.inf, misfit)

    def weighted_jacobian(self, curve: Curve, values: np.ndarray, which: list[int] | None = None) -> np.ndarray:
        return np.asarray(curve.jacobian(self.x, values, which) / self.sigma[:, None])


@dataclass(frozen=True, eq=False)
class Solution:
    values: np.ndarray
    factor: np.ndarray  # L, where the covariance is L·Lᵀ. It keeps the figures that the covariance would lose.
    points: Points  # with any uncertainty in x carried over into y
    misfit: float


def _sizes(columns: np.ndarray) -> np.ndarray:
    sizes = np.abs(columns).max(axis=-2, keepdims=True)
    return np.where(sizes > 0, sizes, 1.0)


def linear_solution(columns: np.ndarray, wanted: np.ndarray) -> np.ndarray:
    """The mix of the columns that comes closest, for one problem or a stack of them."""
    columns, wanted = (np.where(np.isfinite(array), array, 0.0) for array in (columns, wanted))
    sizes = _sizes(columns)
    inverse = np.linalg.pinv(columns / sizes, rcond=_SINGULAR)
    return np.asarray((inverse @ wanted[..., None])[..., 0] / sizes[..., 0, :])


def newton_step(curve: Curve, points: Points, values: np.ndarray) -> np.ndarray:
    """Gauss–Newton, which takes a linear model to its answer at once."""
    return linear_solution(points.weighted_jacobian(curve, values), points.scores(curve, values))


def descend(curve: Curve, points: Points, start: np.ndarray, evaluations: int = _EVALUATIONS) -> np.ndarray:
    """Downhill from the start, by Levenberg–Marquardt."""
    if curve.is_linear:
        return np.asarray(start + newton_step(curve, points, start))
    from scipy.optimize import leastsq

    def bounded(array: np.ndarray) -> np.ndarray:
        return np.where(np.abs(array) < _OUT_OF_BOUNDS, array, _OUT_OF_BOUNDS)

    found = leastsq(
        lambda values: bounded(points.scores(curve, values)),
        start,
        Dfun=lambda values: bounded(-points.weighted_jacobian(curve, values)),
        full_output=True,
        maxfev=evaluations,
        ftol=1e-12,
        xtol=1e-12,
    )
    return np.asarray(found[0])


def _polished(curve: Curve, points: Points, values: np.ndarray) -> np.ndarray:
    """Newton's steps for as long as they shrink: χ² is too flat at its least to give the last figures."""
    last = float(_SETTLED * 100 * np.sqrt(points.misfit(curve, values)) + _noise(curve, points, values) / _SETTLED)
    for _ in range(_POLISHES):
        step, size = _step_and_size(curve, points, values)
        if not size < last:
            break
        values, last = values + step, size
    return values


def _step_and_size(curve: Curve, points: Points, values: np.ndarray) -> tuple[np.ndarray, float]:
    """With how far it would move the curve."""
    step = newton_step(curve, points, values)
    return step, float(np.linalg.norm(points.weighted_jacobian(curve, values) @ step))


def _noise(curve: Curve, points: Points, values: np.ndarray) -> float:
    """What rounding alone does to the residuals."""
    terms = np.abs(points.weighted_jacobian(curve, values)) @ np.abs(values) + np.abs(points.y / points.sigma)
    return _ROUNDING * float(np.linalg.norm(terms))


def carried_over(curve: Curve, points: Points, values: np.ndarray, nearest: np.ndarray) -> Points:
    """Each point slid along the tangent at the curve's nearest x, with σ² = u(y)² + (dy/dx)²·u(x)²."""
    slope = curve.slope(nearest, values)
    sigma = np.hypot(points.sigma, slope * points.sigma_x)
    if not (np.isfinite(sigma) & (sigma > 0)).all():
        raise TutorError("The curve is flat or upright at a point, so x's ± cannot weight it. Give y's ± alone.")
    return Points(nearest, points.y - slope * (points.x - nearest), sigma)


def _with_uncertain_x(curve: Curve, points: Points, values: np.ndarray) -> tuple[np.ndarray, Points]:
    """Orthogonal distance regression, which for a straight line is York's."""
    assert points.sigma_x is not None
    nearest = points.x
    for _ in range(_ROUNDS):
        moved = carried_over(curve, points, values, nearest)
        later = descend(curve, moved, values)
        shift = curve.slope(nearest, later) * points.sigma_x**2 * moved.scores(curve, later) / moved.sigma
        change = np.abs(points.x + shift - nearest) - _ROUNDING * np.abs(nearest)
        drift = np.linalg.norm(moved.scores(curve, later) - moved.scores(curve, values))
        values, nearest = later, points.x + shift
        if (change <= _SETTLED**2 * points.sigma_x).all() and drift <= _SETTLED**2 + _noise(curve, moved, values):
            return values, moved
        if not curve.is_linear and (change <= _SETTLED * points.sigma_x).all() and drift <= _SETTLED:
            return values, moved
    raise NoConvergenceError("the uncertainties in x are too large for this curve. Try it without them.")


def without_x_uncertainty(points: Points) -> Points:
    """For a first fit, which needs weights before it has slopes."""
    return replace(points, sigma=points.sigma if points.sigma.all() else np.ones(len(points.y)), sigma_x=None)


def solve(curve: Curve, points: Points, start: np.ndarray) -> Solution:
    values = descend(curve, without_x_uncertainty(points), start)
    if points.sigma_x is not None:
        values, points = _with_uncertain_x(curve, points, values)
    if not np.isfinite(points.misfit(curve, values)):
        raise NoConvergenceError("the model has no value at some of the points. Check it, and any x that is 0.")
    values = _polished(curve, points, values)
    size, noise = float(np.sqrt(points.misfit(curve, values))), _noise(curve, points, values)
    if not _step_and_size(curve, points, values)[1] <= _SETTLED * size + noise:
        raise NoConvergenceError("its parameters keep running away. Check that the model suits the data.")
    factor = _covariance_factor(curve, points, values)
    is_nothing = np.abs(values) * np.linalg.norm(points.weighted_jacobian(curve, values), axis=0) < noise
    return Solution(np.where(is_nothing, 0.0, values), factor, points, size**2 if size > noise else 0.0)


def _covariance_factor(curve: Curve, points: Points, values: np.ndarray) -> np.ndarray:
    """From the singular values of the Jacobian J, since forming JᵀJ would lose half the figures."""
    jacobian = points.weighted_jacobian(curve, values)
    if not np.isfinite(jacobian).all():
        raise NoConvergenceError("the model has no slope at some of the points. Check it, and any x that is 0.")
    sizes = _sizes(jacobian)
    _, singular, axes = np.linalg.svd(jacobian / sizes, full_matrices=False)
    if not singular[-1] > _SINGULAR * singular[0]:
        free = np.abs(axes[singular <= _SINGULAR * singular[0]]).max(axis=0) > _INVOLVED
        names = listed(symbol(name) for name, is_free in zip(curve.parameters, free, strict=True) if is_free)
        raise NoConvergenceError(
            f"these points do not fix {names}. Try a model with fewer parameters, or hold one fixed as an exact input."
        )
    return np.asarray(axes.T / singular / sizes.T)
