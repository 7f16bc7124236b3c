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
    entries = budget(model)
    if any(entry.share is None for entry in entries):
        return []
    return [_improvement(model, entry.input, target) for entry in entries]


def _improvement(model: Model, name: str, target: float | None) -> Improvement:
    scale = None if target is None else _scale_to_meet(target, model, name)
    needed = None if scale is None else scale * model.inputs[name].uncertainty
    return Improvement(name, _if_scaled(model, name, 0.5), _if_scaled(model, name, 0), needed)


def _if_scaled(model: Model, name: str, scale: float) -> float:
    terms = {**model.contributions, name: model.contributions[name] * scale}
    return in_quadrature(terms.items(), model.correlations)


def _scale_to_meet(target: float, model: Model, name: str) -> float | None:
    """With this input's contribution c scaled by k, u² = rest² + 2k·cross·c² + k²·c². Solve for the larger k."""
    if model.combined <= target:
        return 1
    c, rest = model.contributions[name], _if_scaled(model, name, 0)
    if not c:
        return None
    pairs = model.correlations.items()
    cross = sum(rho * model.contributions[b if a == name else a] for (a, b), rho in pairs if name in (a, b)) / c
    room = cross * cross + (target - rest) / c * (target + rest) / c
    return k if room >= 0 and 0 < (k := math.sqrt(room) - cross) < 1 else None
