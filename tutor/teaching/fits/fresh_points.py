"""Fresh points for a fit: the same x, with y on another line and scattered afresh."""

from __future__ import annotations

import random
from dataclasses import replace
from decimal import Decimal

import numpy as np

from tutor.measurement.rounding import decimal_of, last_place, round_to_place
from tutor.propagation.fitting.building import column_text
from tutor.propagation.fitting.fitted import Fitted
from tutor.propagation.fitting.refitting import varied_column
from tutor.propagation.inputs.readings import Column

_STRETCH = 0.12  # how far the slope may move
_OF_A_BAR = 0.3  # points that were written on the line still scatter by this much of their ±
_ALIKE = 0.05  # a ± written to two figures is this close to its rule


def fresh_points(fit: Fitted, chance: random.Random, narrowing: float) -> str:
    column = varied_column(fit)
    assert column
    old = np.array(column.floats)
    # Under a formula such as T², the residuals are not in the column's unit, so they stay and are added to.
    centres = old if fit.y.formula else old - fit.residuals
    scatter = (fit.scatter or 0.0) * (np.ptp(old) / (np.ptp(fit.y.values) or 1) / 2 if fit.y.formula else 1)
    spreads = np.maximum(scatter, _OF_A_BAR * np.array(column.uncertainties or [0], float)) * np.ones(len(old))
    stretch = 1 + _STRETCH * narrowing * (2 * chance.random() - 1) if fit.vary == "yes" else 1.0
    pivot = old.min() if "°" in column.unit else 0.0
    # Three uniform draws make a bell with no wild outliers.
    noise = np.array([2 * (sum(chance.random() for _ in range(3)) - 1.5) for _ in old])
    new = pivot + stretch * (centres - pivot) + spreads * noise
    new = np.abs(new) if old.min() >= 0 else new
    places = map(last_place, column.numbers)
    numbers = tuple(round_to_place(decimal_of(float(value)), place) for value, place in zip(new, places, strict=True))
    return column_text(replace(column, numbers=numbers, uncertainties=_following(column, numbers)))


def _following(column: Column, numbers: tuple[Decimal, ...]) -> tuple[Decimal, ...]:
    """A ± that was √N, or one percentage, still is."""
    if len(set(column.uncertainties)) < 2 or not all(column.numbers):
        return column.uncertainties
    old, new, bars = np.abs(column.floats), np.abs(np.array(numbers, float)), np.array(column.uncertainties, float)
    for power in (1, 0.5):
        shares = bars / old**power
        if np.allclose(shares, shares[0], rtol=_ALIKE, atol=0):
            return tuple(decimal_of(float(size), 3) for size in shares * new**power)
    return column.uncertainties
