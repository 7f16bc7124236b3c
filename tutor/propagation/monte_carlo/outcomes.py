"""The results of many simulated experiments, and their statistics."""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import cached_property, lru_cache

import numpy as np

_KEPT = 1 << 21  # results held at once; any more are counted between marks instead
_MARKS = 1 << 16
_PILOT = 1 << 12
_MARGIN = 0.012  # how far the pilot's quantiles may be out


@lru_cache(maxsize=16)
def _kernel(reach: int) -> np.ndarray:
    """Weights that average noise away but leave any cubic as it is."""
    t = np.linspace(-1, 1, 2 * reach + 1) ** 2
    weights = 3 - 10 * t + 7 * t * t
    return np.asarray(weights / weights.sum())


@dataclass(frozen=True)
class Outcomes:
    results: np.ndarray  # the valid results, or evenly spaced quantiles of very many
    valid: int
    draws: int
    mean: float
    sd: float
    kurtosis: float
    _bands: list[tuple[int, np.ndarray]] = field(default_factory=list)

    @property
    def invalid_fraction(self) -> float:
        return 1 - self.valid / self.draws

    @cached_property
    def _pilot(self) -> np.ndarray:
        return np.concatenate([[-np.inf], np.sort(self.results[:_PILOT]), [np.inf]])

    def _ranked(self, start: int, stop: int) -> np.ndarray:
        """sorted(results)[start:stop]. Sorting everything would be most of the cost, so only a band is sorted."""
        for first, band in self._bands:
            if first <= start and stop <= first + len(band):
                return band[start - first : stop - first]
        results, count = self.results, len(self.results)
        first, band = 0, results
        if count > 4 * _PILOT and len(self._bands) < 8:
            # A band in a tail takes in the whole 5%, which the shortest interval will want.
            low, high = min(start / count, 0.95) - _MARGIN, max(stop / count, 0.05) + _MARGIN
            low, high = (0 if low < 0.05 else low), (1 if high > 0.95 else high)
            above = results >= self._pilot[round(low * (_PILOT + 1))]
            first = count - int(np.count_nonzero(above))
            band = results[above & (results <= self._pilot[round(high * (_PILOT + 1))])]
            if not (first <= start and stop <= first + len(band)):
                first, band = 0, results
        self._bands.append((first, np.sort(band)))
        return self._ranked(start, stop)

    def quantile(self, p: float) -> float:
        last = len(self.results) - 1
        position = min(max(p * (last + 1) - 0.5, 0.0), last)
        centre, reach = round(position), int(min(0.4 * p, 0.4 * (1 - p), 0.02) * last)
        if reach < 1000:
            pair = self._ranked(int(position), min(int(position) + 2, last + 1))
            return float(pair[0] + (pair[-1] - pair[0]) * (position % 1))
        near = self._ranked(centre - reach, centre + reach + 1)
        smooth = near[reach] + (near - near[reach]) @ _kernel(reach)
        # Smoothing must not carry a quantile across a gap or a spike.
        return float(min(max(smooth, near[reach - reach // 10]), near[reach + reach // 10]))

    def interval(self, share: float = 0.95) -> tuple[float, float]:
        """The central interval: as many results fall below it as above."""
        return self.quantile((1 - share) / 2), self.quantile((1 + share) / 2)

    def half_width(self, share: float = 0.95) -> float:
        low, high = self.interval(share)
        return (high - low) / 2

    def shortest(self, share: float = 0.95) -> tuple[float, float]:
        count = len(self.results)
        inside = min(round(share * count), count - 1)
        lows, highs = self._ranked(0, count - inside), self._ranked(inside, count)
        widths = highs - lows
        start = int(widths.argmin())
        # The minimum is flat, so noise moves it far. A cubic through its neighbourhood finds it better.
        reach = int(0.6 * min(start, len(widths) - 1 - start))
        if reach > 100 and widths[start] > 0:
            offsets = np.arange(-reach, reach + 1, 1 + reach // 200)
            curve = np.polyfit(offsets / reach, widths[start + offsets] / widths[start], 3)
            start += int(offsets[np.polyval(curve, offsets / reach).argmin()])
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
        step = math.sqrt(p * (1 - p) / self.valid)
        wide = min(max(step, p * (1 - p) / 20), p, 1 - p)
        return (self.quantile(p + wide) - self.quantile(p - wide)) / (2 * wide) * step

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
        low, high = results.min(), results.max()
        if not -1e305 < low <= high < 1e305:
            results = results[np.abs(results) < 1e305]
            return self.add(results) if len(results) else results
        if not self.count:
            self.centre = float(results[0])
            self.scale = float(high - low) or 1.0
        self.count += len(results)
        for start in range(0, len(results), 1 << 13):
            first = results[start : start + (1 << 13)] - self.centre
            first /= self.scale
            second = first * first
            self.sums += (first.sum(), first @ first, first @ second, second @ second)
        return results

    def summary(self) -> tuple[float, float, float]:
        a, b, c, d = self.sums / self.count
        variance = max(b - a * a, 0.0)
        kurtosis = (d - 4 * a * c + 6 * a * a * b - 3 * a**4) / variance**2 if variance > 1e-150 else 3.0
        sd = math.sqrt(variance * self.count / (self.count - 1))
        return float(self.centre + self.scale * a), self.scale * sd, float(kurtosis)


def collect(blocks: Iterable[np.ndarray], draws: int) -> Outcomes | None:
    """Summarise `draws` results in bounded memory. None if fewer than two are possible."""
    held, filled, seen, moments = np.empty(min(draws, _KEPT)), 0, 0, _Moments()
    marks = below = None
    with np.errstate(all="ignore"):
        for block in blocks:
            held[filled : filled + len(block)] = block
            filled, seen = filled + len(block), seen + len(block)
            if filled < len(held) and seen < draws:
                continue
            results, filled = moments.add(held[:filled]), 0
            if draws > _KEPT and len(results):
                results.sort()
                if marks is None:
                    marks = results[np.linspace(0, len(results) - 1, _MARKS).astype(int)]
                below = np.searchsorted(results, marks, "right") + (0 if below is None else below)
        if moments.count < 2:
            return None
        if marks is not None and below is not None:
            results = np.interp((np.arange(1 << 18) + 0.5) / (1 << 18), below / moments.count, marks)
        return Outcomes(results, moments.count, draws, *moments.summary())
