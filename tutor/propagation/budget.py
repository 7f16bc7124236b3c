"""Where the uncertainty comes from, and what bettering each input would gain."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

from tutor.propagation.inputs.correlation import in_quadrature
from tutor.propagation.model import Model

_TIE = 0.97  # rounded working cannot tell apart two sizes within 3%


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


@dataclass(frozen=True)
class Improvement:
    input: str
    if_halved: float  # the result's uncertainty, by quadrature
    if_exact: float
    needed: float | None  # the ± this input needs for the target, in its own unit; None if nothing is enough


def improvements(model: Model, target: float | None = None) -> list[Improvement]:
    """For each input, the others staying as they are."""

    def scaled(name: str, factor: float) -> float:
        terms = {**model.contributions, name: model.contributions[name] * factor}
        return in_quadrature(terms.items(), model.correlations)

    found = []
    for entry in budget(model):
        if entry.share is None:
            return []
        name, own, needed = entry.input, model.contributions[entry.input], None
        rest = scaled(name, 0)
        if target is not None and scaled(name, 1) <= target:
            needed = model.inputs[name].uncertainty
        elif target is not None and own:
            # With this input scaled by k, u² = rest² + 2k·cross·own² + k²·own². Solve for the larger k.
            linked = [(pair, rho) for pair, rho in model.correlations.items() if name in pair]
            cross = sum(rho * model.contributions[b if a == name else a] for (a, b), rho in linked) / own
            room = cross * cross + (target - rest) / own * (target + rest) / own
            if room >= 0 and 0 < (k := math.sqrt(room) - cross) < 1:
                needed = k * model.inputs[name].uncertainty
        found.append(Improvement(name, scaled(name, 0.5), rest, needed))
    return found
