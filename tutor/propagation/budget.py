"""Where the uncertainty comes from, by quadrature, and what counts as a tie or as dominating."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

from tutor.propagation.model import Model

_TIE = 0.97  # rounded working cannot tell apart two sizes within 3%
_DOMINANT = 3 - 1e-9  # the weakest-link rule's lead of three times; exactly three must not fail by rounding


def dominates(largest: float, runner_up: float) -> bool:
    """The one test of whether an input dominates, whatever method gave the terms."""
    return largest > 0 and largest >= _DOMINANT * runner_up


def tied_for_largest(sizes: Sequence[float]) -> list[int]:
    """The positions of the largest size, and of those too close to it to call."""
    return [index for index, size in enumerate(sizes) if size >= _TIE * max(sizes)]


@dataclass(frozen=True)
class BudgetEntry:
    input: str
    contribution: float | None  # |cᵢ|
    share: float | None  # cᵢ² over the sum of the squares


def budget(model: Model) -> list[BudgetEntry]:
    """Largest first. Shares leave correlations out, so that they add up to 1."""
    sizes = {name: abs(term) for name, term in model.contributions.items()}
    total = math.hypot(*sizes.values())
    entries = [
        BudgetEntry(name, size if math.isfinite(size) else None, (size / total) ** 2 if 0 < total < math.inf else None)
        for name, size in sizes.items()
    ]
    return sorted(entries, key=lambda entry: -(math.inf if entry.contribution is None else entry.contribution))
