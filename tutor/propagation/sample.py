"""The results of many simulated experiments, and their statistics."""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np

_KEPT = 1 << 21  # results held at once; any more are counted between marks instead
_MARKS = 1 << 16


@dataclass(frozen=True)
class Sample:
    ordered: np.ndarray  # the valid results, or evenly spaced quantiles of very many
    valid: int
    draws: int
    mean: float
    sd: float
    kurtosis: float

    @property
    def invalid_fraction(self) -> float:
        return 1 - self.valid / self.draws

    def quantile(self, p: float) -> float:
        last = len(self.ordered) - 1
        position = min(max(p * (last + 1) - 0.5, 0.0), last)
        below, above = float(self.ordered[int(position)]), float(self.ordered[min(int(position) + 1, last)])
        return below + (above - below) * (position % 1)

    def interval(self, share: float = 0.95) -> tuple[float, float]:
        """The central interval: as many results fall below it as above."""
        return self.quantile((1 - share) / 2), self.quantile((1 + share) / 2)

    def half_width(self, share: float = 0.95) -> float:
        low, high = self.interval(share)
        return (high - low) / 2

    def shortest(self, share: float = 0.95) -> tuple[float, float]:
        count = len(self.ordered)
        inside = min(round(share * count), count - 1)
        widths = self.ordered[inside:] - self.ordered[: count - inside]
        start = int(widths.argmin())
        # The minimum is flat, so noise moves it far. A cubic through its neighbourhood finds it better.
        reach = int(0.6 * min(start, len(widths) - 1 - start))
        if reach > 100 and widths[start] > 0:
            offsets = np.arange(-reach, reach + 1, 1 + reach // 200)
            curve = np.polyfit(offsets / reach, widths[start + offsets] / widths[start], 3)
            start += int(offsets[np.polyval(curve, offsets / reach).argmin()])
        return float(self.ordered[start]), float(self.ordered[start + inside])

    def share_below(self, value: float) -> float:
        return int(np.searchsorted(self.ordered, value)) / len(self.ordered)

    def share_outside(self, low: float, high: float) -> float:
        return self.share_below(low) + 1 - int(np.searchsorted(self.ordered, high, "right")) / len(self.ordered)

    def histogram(self, low: float, high: float, bins: int) -> list[float]:
        """The share of results in each of `bins` equal steps."""
        edges = np.searchsorted(self.ordered, np.linspace(low, high, bins + 1))
        return [float(share) for share in np.diff(edges) / len(self.ordered)]

    def quantile_error(self, p: float) -> float:
        """The standard error of a quantile from this many random draws."""
        step = math.sqrt(p * (1 - p) / self.valid)
        wide = min(max(step, p * (1 - p) / 10), p, 1 - p)
        return (self.quantile(p + wide) - self.quantile(p - wide)) / (2 * wide) * step

    @property
    def sd_error(self) -> float:
        """The standard error of the standard deviation: s·√((κ − 1)/4N)."""
        return self.sd * math.sqrt(max(self.kurtosis - (self.valid - 3) / (self.valid - 1), 0) / (4 * self.valid))


class _Moments:
    """Sums of powers about a centre and in a scale near the data's, so that none overflows or cancels."""

    def __init__(self, ordered: np.ndarray) -> None:
        self.centre = float(ordered[len(ordered) // 2])
        self.scale = float(max(ordered[-1] - self.centre, self.centre - ordered[0])) or 1.0
        self.count, self.sums = 0, np.zeros(4)

    def add(self, results: np.ndarray) -> None:
        self.count += len(results)
        for start in range(0, len(results), 1 << 13):
            first = results[start : start + (1 << 13)] - self.centre
            first /= self.scale
            second = first * first
            self.sums += (first.sum(), first @ first, first @ second, second @ second)

    def summary(self) -> tuple[float, float, float]:
        a, b, c, d = self.sums / self.count
        variance = max(b - a * a, 0.0)
        kurtosis = (d - 4 * a * c + 6 * a * a * b - 3 * a**4) / variance**2 if variance > 1e-150 else 3.0
        sd = math.sqrt(variance * self.count / (self.count - 1))
        return float(self.centre + self.scale * a), self.scale * sd, float(kurtosis)


def _ordered(results: np.ndarray) -> np.ndarray:
    """Sorted in place, without the impossible results. NaN sorts last."""
    results.sort()
    return results[np.searchsorted(results, -1e305) : np.searchsorted(results, 1e305)]


def collect(blocks: Iterable[np.ndarray], draws: int) -> Sample | None:
    """Summarise `draws` results in bounded memory. None if fewer than two are possible."""
    held, filled, seen = np.empty(min(draws, _KEPT)), 0, 0
    moments = marks = below = None
    with np.errstate(all="ignore"):
        for block in blocks:
            held[filled : filled + len(block)] = block
            filled, seen = filled + len(block), seen + len(block)
            if filled < len(held) and seen < draws:
                continue
            ordered, filled = _ordered(held[:filled]), 0
            if not len(ordered):
                continue
            moments = moments or _Moments(ordered)
            moments.add(ordered)
            if draws > _KEPT:
                if marks is None:
                    marks = ordered[np.linspace(0, len(ordered) - 1, _MARKS).astype(int)]
                below = np.searchsorted(ordered, marks, "right") + (0 if below is None else below)
        if moments is None or moments.count < 2:
            return None
        if marks is not None and below is not None:
            ordered = np.interp((np.arange(1 << 18) + 0.5) / (1 << 18), below / moments.count, marks)
        return Sample(ordered, moments.count, draws, *moments.summary())
