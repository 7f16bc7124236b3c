"""The results of many simulated experiments, and their statistics."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field

import numpy as np

from tutor.frozen import cached_property
from tutor.propagation.formula.evaluation import TOO_LARGE
from tutor.propagation.monte_carlo.ranking import Ranking
from tutor.propagation.monte_carlo.smoothing import HELD_WITHIN, smoothed_quantile

_KEPT = 1 << 21  # results held at once; any more are counted between marks instead
_MARKS = 1 << 16
_QUANTILES = 1 << 18  # how many stand for results too many to hold
_CHUNK = 1 << 13  # small enough to stay in the processor's cache
_ONES = np.ones(_CHUNK)  # a dot product adds faster than sum does

_FIT_OF_TAIL = 0.6
_FEWEST_TO_FIT = 100
_FIT_POINTS = 200  # on each side
_SLOPE_WINDOW = 20  # a quantile's slope is measured over at least this fraction of its tail: 1/20
_NO_VARIANCE = 1e-150  # its square would underflow
_SAFE_SIZE = 1e20  # a spread within this factor of 1 needs no scaling


def _cubic_through(x: np.ndarray, y: np.ndarray) -> np.ndarray:
    """The least-squares cubic's heights. With x within ±1 the normal equations are safe, and quicker than polyfit."""
    powers = np.array([np.ones(len(x)), x, x * x, x * x * x])
    return np.asarray(np.linalg.solve(powers @ powers.T, powers @ y) @ powers)


@dataclass(frozen=True)
class Outcomes:
    results: np.ndarray  # the valid results, or evenly spaced quantiles of very many
    valid: int
    draws: int
    mean: float
    sd: float
    kurtosis: float
    _quantiles: dict[float, float] = field(default_factory=dict)

    @property
    def invalid_fraction(self) -> float:
        return 1 - self.valid / self.draws

    @cached_property
    def _ranking(self) -> Ranking:
        return Ranking(self.results)

    def quantile(self, p: float) -> float:
        if p not in self._quantiles:
            self._quantiles[p] = self._quantile(p)
        return self._quantiles[p]

    def _quantile(self, p: float) -> float:
        count = len(self.results)
        position = min(max(p * count - 0.5, 0.0), count - 1)
        if (smooth := smoothed_quantile(self._ranking, p, count)) is not None:
            return smooth
        pair = self._ranking.between(int(position), min(int(position) + 2, count))
        return float(pair[0] + (pair[-1] - pair[0]) * (position % 1))

    def surely_between(self, p: float, low: float, high: float) -> bool:
        """Whether counting alone, which is far cheaper than finding a quantile, shows that it lies between these."""
        slack = HELD_WITHIN + 2 / len(self.results)
        return self.share_below(low) < p - slack and self.share_below(high) > p + slack

    def interval(self, share: float = 0.95) -> tuple[float, float]:
        """The central interval: as many results fall below it as above."""
        return self.quantile((1 - share) / 2), self.quantile((1 + share) / 2)

    def half_width(self, share: float = 0.95) -> float:
        low, high = self.interval(share)
        return (high - low) / 2

    def shortest(self, share: float = 0.95) -> tuple[float, float]:
        count = len(self.results)
        inside = min(round(share * count), count - 1)
        lows, highs = self._ranking.between(0, count - inside), self._ranking.between(inside, count)
        widths = highs - lows
        start = int(widths.argmin())
        # The minimum is flat, so noise moves it far. A cubic through its neighbourhood finds it better.
        radius = int(_FIT_OF_TAIL * min(start, len(widths) - 1 - start))
        if radius > _FEWEST_TO_FIT and widths[start] > 0:
            offsets = np.arange(-radius, radius + 1, 1 + radius // _FIT_POINTS)
            start += int(offsets[_cubic_through(offsets / radius, widths[start + offsets] / widths[start]).argmin()])
        return float(lows[start]), float(highs[start])

    def share_below(self, value: float) -> float:
        return int(np.count_nonzero(self.results < value)) / len(self.results)

    def share_outside(self, low: float, high: float) -> float:
        return self.share_below(low) + int(np.count_nonzero(self.results > high)) / len(self.results)

    def histogram(self, low: float, high: float, bins: int) -> list[float]:
        """The share of results in each of `bins` equal steps."""
        shown = self.results[(self.results >= low) & (self.results < high)]
        counts = np.bincount(((shown - low) / (high - low) * bins).astype(int), minlength=bins)[:bins]
        return [float(count) / len(self.results) for count in counts]

    def quantile_error(self, p: float) -> float:
        """The standard error of a quantile from this many random draws."""
        share_error = math.sqrt(p * (1 - p) / self.valid)
        wide = min(max(share_error, p * (1 - p) / _SLOPE_WINDOW), p, 1 - p)
        return (self.quantile(p + wide) - self.quantile(p - wide)) / (2 * wide) * share_error

    def half_width_error(self, share: float) -> float:
        tail = (1 - share) / 2
        return math.hypot(self.quantile_error(tail), self.quantile_error(1 - tail)) / 2

    @property
    def sd_error(self) -> float:
        """The standard error of the standard deviation: s·√((κ − 1)/4N)."""
        return self.sd * math.sqrt(max(self.kurtosis - (self.valid - 3) / (self.valid - 1), 0) / (4 * self.valid))


class _Moments:
    """Sums of powers about a centre and in a scale near the data's, so that none overflows or cancels."""

    def __init__(self) -> None:
        self.centre, self.scale = 0.0, 1.0
        self.count, self.sums = 0, np.zeros(4)

    def add(self, results: np.ndarray) -> np.ndarray:
        """Returns the results that are possible."""
        low, high = float(np.minimum.reduce(results)), float(np.maximum.reduce(results))
        if not -TOO_LARGE < low <= high < TOO_LARGE:
            results = results[np.abs(results) < TOO_LARGE]
            return self.add(results) if len(results) else results
        if not self.count:
            self.centre = float(results[0])
            self.scale = float(high - low) if high > low and not 1 / _SAFE_SIZE < high - low < _SAFE_SIZE else 1.0
        self.count += len(results)
        sums = []
        for start in range(0, len(results), _CHUNK):
            first = results[start : start + _CHUNK] - self.centre
            if self.scale != 1:
                first /= self.scale
            second = first * first
            sums.append((first.dot(_ONES[: len(first)]), first.dot(first), first.dot(second), second.dot(second)))
        self.sums += np.sum(sums, axis=0) if len(sums) > 1 else sums[0]
        return results

    def summary(self) -> tuple[float, float, float]:
        a, b, c, d = self.sums / self.count
        variance = max(b - a * a, 0.0)
        kurtosis = (d - 4 * a * c + 6 * a * a * b - 3 * a**4) / variance**2 if variance > _NO_VARIANCE else 3.0
        sd = math.sqrt(variance * self.count / (self.count - 1))
        return float(self.centre + self.scale * a), self.scale * sd, float(kurtosis)


class _Tally:
    """How many results lie below each of a set of marks, which the first batch places."""

    def __init__(self) -> None:
        self.marks, self.below = np.empty(0), np.zeros(_MARKS, int)

    def add(self, results: np.ndarray) -> None:
        results.sort()
        if not len(self.marks):
            self.marks = results[np.linspace(0, len(results) - 1, _MARKS).astype(int)]
        self.below += np.searchsorted(results, self.marks, "right")

    def quantiles(self, count: int) -> np.ndarray:
        return np.asarray(np.interp((np.arange(_QUANTILES) + 0.5) / _QUANTILES, self.below / count, self.marks))


def _batches(blocks: Iterable[np.ndarray], draws: int) -> Iterator[np.ndarray]:
    """Each batch is written over by the next."""
    held, filled, seen = np.empty(min(draws, _KEPT)), 0, 0
    for block in blocks:
        held[filled : filled + len(block)] = block
        filled, seen = filled + len(block), seen + len(block)
        if filled >= len(held) or seen >= draws:
            yield held[:filled]
            filled = 0


def collect(blocks: Iterable[np.ndarray], draws: int) -> Outcomes | None:
    """Summarise `draws` results in bounded memory. None if fewer than two are possible."""
    moments, tally = _Moments(), _Tally() if draws > _KEPT else None
    with np.errstate(all="ignore"):
        for batch in _batches(blocks, draws):
            results = moments.add(batch)
            if tally and len(results):
                tally.add(results)
        if moments.count < 2:
            return None
        return Outcomes(tally.quantiles(moments.count) if tally else results, moments.count, draws, *moments.summary())
