"""Turning the Sobol points so that their first axis runs along the formula's slope.

Independent normal scores are as likely turned one way as another, so the experiment is the same. But the points are
most even in few dimensions, and the normal inputs now move the result mainly through one (Imai and Tan's method).
"""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping

import numpy as np


class Aim:
    """The reflection z − m(m·z), with |m|² = 2, that swaps the first axis with the slope's direction."""

    def __init__(self, pulls: Mapping[str, float]) -> None:
        """`pulls` is how far each independent normal score moves the result. Those with no slope are left alone."""
        sloped = {name: pull for name, pull in pulls.items() if 0 < abs(pull) < math.inf}
        self._mirror = _mirror(sloped) if len(sloped) > 1 else {}

    @property
    def spared(self) -> list[str]:
        """The inputs whose axes no longer move the result, to first order."""
        return list(self._mirror)[1:]

    def by_importance(self, names: Iterable[str]) -> list[str]:
        """The earlier axes are the more even."""
        return sorted(names, key=self.spared.__contains__)

    def turned(self, scores: dict[str, np.ndarray]) -> dict[str, np.ndarray]:
        if not self._mirror:
            return scores
        terms = (scores[name] * part for name, part in self._mirror.items())
        along = next(terms)
        for term in terms:
            along += term
        for name, part in self._mirror.items():
            moved = along * -part
            moved += scores[name]
            scores[name] = moved
        return scores


def _mirror(pulls: dict[str, float]) -> dict[str, float]:
    size, first = math.hypot(*pulls.values()), next(iter(pulls))
    normal = {name: pull / size for name, pull in pulls.items()}
    normal[first] += math.copysign(1, normal[first])  # of the two mirrors, the one that does not cancel
    scale = math.sqrt(2) / math.hypot(*normal.values())
    return {name: part * scale for name, part in normal.items()}
