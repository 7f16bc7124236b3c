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
from tutor.propagation.inputs.distributions import COVERAGES
from tutor.propagation.inputs.input import Input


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

    def inputs(self, names: tuple[str, str], x_unit: Unit, y_unit: Unit, coverage: str) -> list[Input]:
        factor = COVERAGES[coverage].factor if coverage == "95" else 1.0
        # Stated weights are taken as known, so only scatter leaves the uncertainty itself uncertain.
        dof = self.dof if self.chi_squared is None else None
        group = f"fit {names[0]}"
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
    centre, reach = float(np.mean(x)), float(np.ptp(x))
    xs, count = (np.array(x) - centre) / reach, max(200, min(4000, 2_000_000 // len(x)))
    scatter = fit.slope_uncertainty * reach * math.hypot(*xs)
    sigmas = np.broadcast_to(y_uncertainty or scatter, len(xs))
    if not sigmas.min() > 0:
        return "The points lie exactly on the line."
    noise = np.random.default_rng(0).standard_normal((len(xs), count))
    weighted = np.column_stack([xs, np.ones(len(xs))]) * (sigmas.min() / sigmas)[:, None]
    slopes, middles = np.linalg.pinv(weighted) @ noise
    slope, intercept = (sigmas.min() * each.std() for each in (slopes / reach, middles - slopes * centre / reach))
    return f"Refitting {count:,} simulated data sets scatters them by ± {show(slope, 2)} and ± {show(intercept, 2)}."


def fit_line(x: Sequence[float], y: Sequence[float], y_uncertainty: Sequence[float] | None = None) -> Fit:
    """With weights w = 1/u²: slope = Σw·dx·y / Σw·dx², where dx is x less its weighted mean.

    Without `y_uncertainty`, u is estimated from the scatter: √(Σ residual² / (n − 2)).
    """
    count = len(x)
    if len(y) != count or (y_uncertainty is not None and len(y_uncertainty) not in (1, count)):
        raise TutorError(f"A fit needs as many y values and uncertainties as x values; x has {count}, y {len(y)}.")
    if count < (3 if y_uncertainty is None else 2) or min(x) == max(x):
        raise TutorError("A fit needs at least three points, at two or more different values of x.")
    if y_uncertainty is not None and min(y_uncertainty) <= 0:
        raise TutorError("Each uncertainty in a weighted fit must be more than zero.")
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
        found = [
            slope,
            intercept,
            scatter / np.sqrt(leverage),
            scatter * at_zero,
            -centre / np.sqrt(leverage) / at_zero,
        ]
    if not np.isfinite([*found, misfit]).all():
        raise TutorError("These numbers are too large or too small to fit. Use units that bring them nearer 1.")
    a, b, c, d, e = map(float, found)
    return Fit(a, b, c, d, e, count - 2, None if y_uncertainty is None else float(misfit))
