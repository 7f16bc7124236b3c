"""A quantile found from the results around it, which averages their noise away.

Against their normal scores most results lie nearly straight, even in a tail, so the window can be wide.
"""

from __future__ import annotations

import math
from functools import lru_cache
from statistics import NormalDist
from typing import NamedTuple

import numpy as np

from tutor.propagation.monte_carlo.ranking import Ranking

HELD_WITHIN = 0.002  # of the results: smoothing moves a quantile no further than this
_REACH_IN_SCORES = 0.4  # of the window, on each side
_WIDEST_REACH = 0.025  # the same, as a share of all the results
_FEWEST = 1000  # in a window; a shorter run is to be seen as it fell
_HELD_OF_WINDOW = 20  # nor does a quantile move by more than 1/20 of its window
_STRETCHES, _POINTS_IN_A_STRETCH = 8, 50
_MOST_UNEVEN = 4  # the steepest stretch over the flattest; past this a cubic no longer follows the curve
_TIED = 1e-9  # of the window's span: results this close differ only by rounding


class _Window(NamedTuple):
    first: int  # rank
    weights: np.ndarray
    joins: np.ndarray  # where stretches that are equal in normal score meet, counted from the first


def smoothed_quantile(ranking: Ranking, p: float, count: int) -> float | None:
    """None where the results are too few, or lie on no smooth curve."""
    if not 0 < p < 1 or 2 * _WIDEST_REACH * count < _FEWEST:
        return None
    first, weights, joins = _window(p, count)
    if len(weights) < _FEWEST or not _is_smooth(near := ranking.between(first, first + len(weights)), joins):
        return None
    centre, reach = round(p * count - 0.5) - first, min(int(HELD_WITHIN * count), len(near) // _HELD_OF_WINDOW)
    # Not @, which at this length wakes BLAS's threads, and that takes far longer than the sum.
    smooth = near[centre] + np.einsum("i,i", near - near[centre], weights)
    return float(min(max(smooth, near[centre - reach]), near[centre + reach]))


def _is_smooth(near: np.ndarray, joins: np.ndarray) -> bool:
    """Not across the jump at a pole, nor on the steps that whole counts make."""
    heights = near[joins]
    rises = (heights[1:] - heights[:-1]).tolist()
    ties = int(np.count_nonzero(near[joins[:-1] + 1] - heights[:-1] <= _TIED * sum(rises)))
    return max(rises) < _MOST_UNEVEN * min(rises) and 2 * ties < _STRETCHES


@lru_cache(maxsize=32)
def _window(p: float, count: int) -> _Window:
    """Its weights leave a cubic in the normal score as it is."""
    normal = NormalDist()
    centre, t = normal.inv_cdf(p), np.linspace(-1, 1, _STRETCHES * _POINTS_IN_A_STRETCH + 1)
    scores = centre + t * min(_REACH_IN_SCORES, _WIDEST_REACH / normal.pdf(centre))
    places = np.array(list(map(normal.cdf, scores.tolist()))) * count - 0.5
    first, last = math.ceil(places[0]), math.floor(places[-1])
    weights = np.interp(np.arange(first, last + 1), places, (3 - 10 * t**2 + 7 * t**4) * np.exp(scores**2 / 2))
    joins = places[::_POINTS_IN_A_STRETCH].clip(first, last).astype(int) - first
    return _Window(first, weights / (weights.sum() or 1.0), joins)
