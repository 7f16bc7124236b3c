"""A straight line through points by least squares. Its slope and intercept are correlated inputs."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from tutor.errors import TutorError
from tutor.measurement.formatting import show, show_result
from tutor.measurement.rounding import Rounding
from tutor.measurement.units import NO_UNIT, Unit
from tutor.propagation.inputs.input import Context, Input

_FEWEST_REFITS, _MOST_REFITS = 200, 4000  # they find the scatter to 5% and to 1%
_MOST_POINTS = 2_000_000  # in all the refits together, which bounds the time


@dataclass(frozen=True)
class Fit:
    """y = slope·x + intercept, with standard uncertainties."""

    slope: float
    intercept: float
    slope_uncertainty: float
    intercept_uncertainty: float
    correlation: float
    dof: int
    chi_squared: float | None  # for a weighted fit

    def inputs(self, names: tuple[str, str], x_unit: Unit, y_unit: Unit, context: Context) -> list[Input]:
        # Stated weights are taken as known, so only scatter leaves the uncertainty itself uncertain.
        dof = self.dof if self.chi_squared is None else None
        group, factor = f"fit {names[0]}", context.factor(dof)
        return [
            Input(names[0], self.slope, self.slope_uncertainty * factor, y_unit * x_unit**-1, dof=dof, group=group),
            Input(names[1], self.intercept, self.intercept_uncertainty * factor, y_unit, dof=dof, group=group),
        ]

    def __str__(self) -> str:
        two = Rounding("two")
        text = (
            f"The fit gives slope {show_result(self.slope, self.slope_uncertainty, NO_UNIT, two)} and intercept "
            f"{show_result(self.intercept, self.intercept_uncertainty, NO_UNIT, two)}, with correlation "
            f"{show(self.correlation)}"
        )
        if self.chi_squared is None:
            return f"{text}, from the scatter of {self.dof + 2} points."
        return f"{text}; χ² is {show(self.chi_squared)} for {self.dof} degrees of freedom."


def refits(fit: Fit, x: Sequence[float], y_uncertainty: Sequence[float] | None) -> str:
    """A check by simulation: scatter new points about the line, fit them again, and see how the fits vary."""
    centre, width = float(np.mean(x)), float(np.ptp(x))
    xs, count = (np.array(x) - centre) / width, max(_FEWEST_REFITS, min(_MOST_REFITS, _MOST_POINTS // len(x)))
    scatter = fit.slope_uncertainty * width * math.hypot(*xs)
    sigmas = np.broadcast_to(y_uncertainty or scatter, len(xs))
    if not sigmas.min() > 0:
        return "The points lie exactly on the line."
    noise = np.random.default_rng(0).standard_normal((len(xs), count))
    weighted = np.column_stack([xs, np.ones(len(xs))]) * (sigmas.min() / sigmas)[:, None]
    slopes, middles = np.linalg.pinv(weighted) @ noise
    slope, intercept = (sigmas.min() * fits.std() for fits in (slopes / width, middles - slopes * centre / width))
    return f"Refitting {count:,} simulated data sets scatters them by ± {show(slope, 2)} and ± {show(intercept, 2)}."


def fit_line(x: Sequence[float], y: Sequence[float], y_uncertainty: Sequence[float] | None = None) -> Fit:
    """With weights w = 1/u²: slope = Σw·dx·y / Σw·dx², where dx is x less its weighted mean.

    Without `y_uncertainty`, u is estimated from the scatter: √(Σ residual² / (n − 2)).
    """
    _check_points(x, y, y_uncertainty)
    count = len(x)
    with np.errstate(all="ignore"):
        xs, ys = np.array(x, float), np.array(y, float)
        weights = np.ones(count) / np.array(1.0 if y_uncertainty is None else y_uncertainty, float) ** 2
        centre = np.average(xs, weights=weights) if weights.sum() else math.nan
        leverage = (weights * (xs - centre) ** 2).sum()
        slope = (weights * (xs - centre) * ys).sum() / leverage
        intercept = (weights * ys).sum() / weights.sum() - slope * centre
        misfit = (weights * (ys - slope * xs - intercept) ** 2).sum()
        scatter = np.sqrt(misfit / (count - 2)) if y_uncertainty is None else 1.0
        at_zero = np.sqrt(1 / weights.sum() + centre**2 / leverage)
        u_slope, u_intercept = scatter / np.sqrt(leverage), scatter * at_zero
        correlation = -centre / np.sqrt(leverage) / at_zero
    if not np.isfinite([slope, intercept, u_slope, u_intercept, correlation, misfit]).all():
        raise TutorError("These numbers are too large or too small to fit. Use units that bring them nearer 1.")
    dof, chi_squared = count - 2, None if y_uncertainty is None else float(misfit)
    return Fit(float(slope), float(intercept), float(u_slope), float(u_intercept), float(correlation), dof, chi_squared)


def _check_points(x: Sequence[float], y: Sequence[float], y_uncertainty: Sequence[float] | None) -> None:
    count, weighted = len(x), y_uncertainty is not None
    uncertainties = [1.0] if y_uncertainty is None else y_uncertainty
    if len(y) != count or len(uncertainties) not in (1, count):
        raise TutorError(f"A fit needs as many y values and uncertainties as x values; x has {count}, y {len(y)}.")
    if count < (2 if weighted else 3) or min(x) == max(x):
        raise TutorError("A fit needs at least three points, at two or more different values of x.")
    if min(uncertainties) <= 0:
        raise TutorError("Each uncertainty in a weighted fit must be more than zero.")
