"""Drawing the inputs of simulated experiments, a block at a time so that memory stays bounded."""

from __future__ import annotations

from collections.abc import Iterator
from functools import lru_cache

import numpy as np

from tutor.propagation.inputs.correlation import matrix
from tutor.propagation.inputs.distributions import DISTRIBUTIONS, RESAMPLE, even_draws, from_normal, normal_correlation
from tutor.propagation.inputs.readings import Readings
from tutor.propagation.model import Model
from tutor.propagation.sobol import sobol_ranks

BLOCK = 1 << 15  # small enough to stay in the processor's cache

Scores = dict[str, np.ndarray]  # each input's distance from its value, in standard deviations


@lru_cache(maxsize=32)
def _resampled(sets: tuple[Readings, ...], most: int) -> np.ndarray:
    """Scores of the means of resampled readings, a row for each set. Sets read together pick the same rows.

    The scores are scaled to unit spread: plain resampling falls short by √((n − 1)/n).
    """
    data = np.array([np.divide(each.deviations, each.sd) for each in sets])
    count = data.shape[1]
    picks = 1 if sets[0].rule == "sd" else count
    size = max(1024, min(most, 4_000_000 // picks))
    rng = np.random.default_rng(0)
    rounds = [min(size - done, 1 + 500_000 // picks) for done in range(0, size, 1 + 500_000 // picks)]
    means = np.hstack([data[:, rng.integers(count, size=(each, picks))].mean(axis=2) for each in rounds])
    means = means[:, np.argsort(means[0], kind="stable")] - means.mean(axis=1, keepdims=True)
    spread = means.std(axis=1, keepdims=True)
    return np.asarray(means / np.where(spread > 0, spread, 1))


class Sampler:
    """Each uncertain input is drawn on its own, with its correlated partners, or by resampling its readings."""

    def __init__(self, model: Model) -> None:
        self.model = model
        inputs = {name: model.inputs[name] for name in model.uncertainties}
        self.sigmas = {name: each.sigma(model.coverage) * each.unit.factor for name, each in inputs.items()}
        shapes = {name: each.shape(model.coverage) for name, each in inputs.items()}
        groups = {name: inputs[name].group or f" {name}" for name in inputs}
        # A stated correlation, or a partner that is not resampled, rules resampling out for the group.
        spoilt = {groups[name] for name in inputs if shapes[name] != RESAMPLE}
        spoilt |= {groups[n] for a, b in model.correlations if groups[a] != groups[b] for n in (a, b)}
        self.pools: dict[str, list[str]] = {}
        for name in inputs:
            if groups[name] not in spoilt:
                self.pools.setdefault(groups[name], []).append(name)
        self.shapes = {
            name: ("normal" if shape == RESAMPLE else shape, (inputs[name].dof or 0) if shape == "t" else 0)
            for name, shape in shapes.items()
            if groups[name] in spoilt
        }
        self.linked = [name for name in self.shapes if any(name in pair for pair in model.correlations)]
        self.mixing = self._mixing() if self.linked else None

    def _mixing(self) -> np.ndarray:
        wanted = {
            (a, b): normal_correlation(rho, self.shapes[a], self.shapes[b])
            for (a, b), rho in self.model.correlations.items()
            if a in self.shapes
        }
        # Not Cholesky, which fails at a correlation of exactly 1.
        sizes, axes = np.linalg.eigh(matrix(self.linked, wanted))
        mixing = (axes * np.sqrt(np.where(sizes > 1e-12, sizes, 0))) @ axes.T
        return np.asarray(mixing / np.linalg.norm(mixing, axis=1, keepdims=True))

    def _pool(self, names: list[str], most: int) -> np.ndarray:
        return _resampled(tuple(r for name in names if (r := self.model.inputs[name].readings)), most)

    def _own_shape(self, name: str) -> tuple[str, float]:
        return ("normal", 0) if name in self.linked else self.shapes[name]

    def _correlated(self, scores: Scores) -> Scores:
        if self.mixing is not None:
            mixed = self.mixing @ np.array([scores[name] for name in self.linked])
            for name, row in zip(self.linked, mixed, strict=True):
                scores[name] = from_normal(row, *self.shapes[name])
        return scores

    def even(self, bits: int, seed: int) -> Iterator[Scores]:
        """2^bits Sobol points."""
        columns = {name: even_draws(*self._own_shape(name), axis, bits, seed) for axis, name in enumerate(self.shapes)}
        for axis, names in enumerate(self.pools.values(), len(columns)):
            pool = self._pool(names, min(1 << bits, 1 << 16))
            picks = sobol_ranks(axis, bits, seed).astype(np.int64) * pool.shape[1] >> bits
            columns.update(zip(names, pool[:, picks], strict=True))
        for start in range(0, 1 << bits, BLOCK):
            yield self._correlated({name: column[start : start + BLOCK] for name, column in columns.items()})

    def random(self, draws: int, seed: int) -> Iterator[Scores]:
        rng = np.random.Generator(np.random.SFC64(seed))
        pools = [(names, self._pool(names, 1 << 16)) for names in self.pools.values()]
        for start in range(0, draws, BLOCK):
            size = min(BLOCK, draws - start)
            scores = {}
            for name in self.shapes:
                shape, dof = self._own_shape(name)
                scores[name] = DISTRIBUTIONS[shape].draw(rng, size, dof)
            for names, pool in pools:
                scores.update(zip(names, pool[:, rng.integers(pool.shape[1], size=size)], strict=True))
            yield self._correlated(scores)

    def points(self, scores: Scores) -> dict[str, np.ndarray | float]:
        """The inputs in SI."""
        point: dict[str, np.ndarray | float] = dict(self.model.point)
        for name, score in scores.items():
            point[name] = drawn = score * self.sigmas[name]
            drawn += self.model.point[name]
        return point

    def assumptions(self) -> dict[str, str]:
        """The shape that each input was drawn from."""
        shapes = {name: f"t({dof:g})" if dof else shape for name, (shape, dof) in self.shapes.items()}
        return {name: shapes.get(name, RESAMPLE) for name in self.sigmas}
