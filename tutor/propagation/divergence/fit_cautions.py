"""What a verdict must add when the result comes from a fit."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from tutor.measurement.units import Unit
from tutor.propagation.comparison import Comparison
from tutor.propagation.divergence.tangent import independent
from tutor.propagation.fitting.doubts import doubts_of
from tutor.propagation.model import Model

_CANCELLED = 0.75  # of the ± for independent inputs: with less left than this, the link matters
_BEYOND = 0.25  # of the points' range: nearer its ends than this, a line is seldom doubted


@dataclass(frozen=True)
class Extrapolation:
    x: float
    low: float
    high: float
    unit: Unit


@dataclass(frozen=True)
class FitCautions:
    is_doubted: bool = False  # the fit failed one of its checks
    errors_cancel: bool = False  # its parameters' do, which a worst case takes no account of
    extrapolation: Extrapolation | None = None


def fit_cautions(comparison: Comparison) -> FitCautions:
    model, fitted = comparison.model, comparison.model.fitted
    if not fitted or not (used := [given for given in fitted.inputs if given.name in model.uncertainties]):
        return FitCautions()
    return FitCautions(
        is_doubted=bool(doubts_of(fitted)),
        errors_cancel=len(used) > 1 and model.combined < _CANCELLED * independent(comparison),
        extrapolation=_extrapolation(model) if fitted.is_line and len(used) > 1 else None,
    )


def _extrapolation(model: Model) -> Extrapolation | None:
    """A result read off the line at x, in either direction, depends on m·x + b: so x = (∂f/∂m)/(∂f/∂b)."""
    assert model.fitted
    x, y = model.fitted.x, model.fitted.y
    by_slope, by_intercept = (model.contributions[given.name] / given.uncertainty for given in model.fitted.inputs)
    is_read_off = model.unit.dimension in (x.unit.dimension, y.unit.dimension) and bool(x.unit or y.unit)
    if not is_read_off or not by_intercept:
        return None
    at, low, high = by_slope / by_intercept, float(x.values.min()), float(x.values.max())
    return Extrapolation(at, low, high, x.unit) if abs(at - np.clip(at, low, high)) > _BEYOND * (high - low) else None
