"""Results by rank. Sorting them all would be most of a simulation's cost, so only the bands asked for are sorted."""

from __future__ import annotations

import math

import numpy as np

from tutor.frozen import cached_property

_PILOT = 1 << 11  # results sorted first, to find roughly where each rank lies
_MARGIN = 0.012  # of the results: how far the pilot is usually out, at most
_WIDENING = 4  # of the margin, when the pilot was further out than that
_MOST_BANDS = 8  # after so many, sorting everything is cheaper
_TAIL = 0.05  # what the shortest 95% interval can leave out at one end
_BINS = (1 << 16) - 1  # numpy sorts 16-bit integers in linear time


def in_order(numbers: np.ndarray) -> np.ndarray:
    """np.sort, which is three times as slow on some processors. Binning first leaves a merge sort little to do."""
    low = float(numbers.min())
    span = float(numbers.max()) - low
    if not span:
        return numbers
    bins = ((numbers - low) / span * _BINS).astype(np.uint16)
    ordered: np.ndarray = numbers.take(bins.argsort(kind="stable"))
    ordered.sort(kind="stable")
    return ordered


class Ranking:
    def __init__(self, results: np.ndarray) -> None:
        self._results = results
        self._bands: list[tuple[int, np.ndarray]] = []

    def between(self, start: int, stop: int) -> np.ndarray:
        """sorted(results)[start:stop]"""
        for first, band in self._bands:
            if first <= start and stop <= first + len(band):
                return band[start - first : stop - first]
        first, band = self._band_around(start, stop, _MARGIN)
        self._bands.append((first, in_order(band)))
        return self.between(start, stop)

    @cached_property
    def _pilot(self) -> np.ndarray:
        return in_order(self._results[:_PILOT])

    def _band_around(self, start: int, stop: int, margin: float) -> tuple[int, np.ndarray]:
        """Unsorted results that include these ranks, and the rank of the least of them."""
        count = len(self._results)
        if count <= 4 * _PILOT or len(self._bands) >= _MOST_BANDS:
            return 0, self._results
        # A band in a tail takes in the whole of it, which the shortest interval will want.
        first, band = self._band(min(start / count, 1 - _TAIL) - margin, max(stop / count, _TAIL) + margin)
        if first <= start and stop <= first + len(band):
            return first, band
        return self._band_around(start, stop, margin * _WIDENING)

    def _band(self, low: float, high: float) -> tuple[int, np.ndarray]:
        """Roughly the results between these shares of them all, and how many lie below."""
        results = self._results
        greatest = math.inf if high > 1 - _TAIL else self._pilot[int(high * _PILOT)]
        if low < _TAIL:
            return 0, results.compress(results <= greatest)
        wanted = results >= self._pilot[int(low * _PILOT)]
        first = len(results) - int(np.count_nonzero(wanted))
        if greatest < math.inf:
            wanted &= results <= greatest
        return first, results.compress(wanted)
