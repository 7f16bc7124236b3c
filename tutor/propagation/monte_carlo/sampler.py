"""Drawing the inputs of simulated experiments, a block at a time so that memory stays bounded."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import replace
from functools import lru_cache

import numpy as np

from tutor.propagation.inputs.correlation import mixing
from tutor.propagation.inputs.distributions import (
    COVERAGES,
    POISSON,
    RESAMPLE,
    Blend,
    even_draws,
    from_normal,
    is_bounded,
    normal_correlation,
    random_draws,
)
from tutor.propagation.inputs.input import Input
from tutor.propagation.inputs.readings import Readings
from tutor.propagation.model import Model
from tutor.propagation.monte_carlo.aiming import Aim
from tutor.propagation.sobol import sobol_ranks

BLOCK = 1 << 15  # small enough to stay in the processor's cache
EVEN_BLOCK = BLOCK // 2  # Sobol points cost nothing to draw, so memory counts for more
_LARGEST_POOL, _SMALLEST_POOL = 1 << 16, 1024  # resampled means to draw from
_MOST_PICKS, _PICKS_AT_ONCE = 4_000_000, 500_000  # bound the time and the memory that a long column takes
_FURTHEST, _LONG_POOL = 32, 1 << 14  # of a long column: the readings that may shape its mean, and the means drawn
_ROUNDING = 1e-12  # of a count; less than this is left only by floating point

_Form = tuple[str | Blend, float]  # a shape, and its parameter
Scores = dict[str, np.ndarray]  # each input's distance from its value, in standard deviations


@lru_cache(maxsize=32)
def _resampled(sets: tuple[Readings, ...], most: int) -> np.ndarray:
    """Scores of the means of resampled readings, a row for each set. Sets read together pick the same rows.

    The scores are scaled to unit spread: plain resampling falls short by √((n − 1)/n).
    """
    data = np.array([np.divide(readings.deviations, readings.sd) for readings in sets])
    picks = 1 if sets[0].rule == "sd" else data.shape[1]
    rng = np.random.default_rng(0)
    if picks * _SMALLEST_POOL > _MOST_PICKS:
        means = _means_of_long(data, rng)
    else:
        means = _means_of_picks(data, picks, max(_SMALLEST_POOL, min(most, _MOST_PICKS // picks)), rng)
    means = means[:, np.argsort(means[0], kind="stable")] - means.mean(axis=1, keepdims=True)
    sd = means.std(axis=1, keepdims=True)
    return np.asarray(means / np.where(sd > 0, sd, 1))


def _means_of_picks(data: np.ndarray, picks: int, size: int, rng: np.random.Generator) -> np.ndarray:
    at_once = 1 + _PICKS_AT_ONCE // picks
    rounds = [min(size - done, at_once) for done in range(0, size, at_once)]
    return np.hstack([data[:, rng.integers(data.shape[1], size=(rows, picks))].mean(axis=2) for rows in rounds])


def _means_of_long(data: np.ndarray, rng: np.random.Generator) -> np.ndarray:
    """In a long column each reading is picked Poisson(1) times, and all but the furthest sum to a normal."""
    order = np.argsort(np.abs(data).max(axis=0))
    rest, furthest = data[:, order[:-_FURTHEST]], data[:, order[-_FURTHEST:]]
    bulk = rng.multivariate_normal(np.zeros(len(data)), rest @ rest.T, _LONG_POOL, check_valid="ignore").T
    return np.asarray((bulk + furthest @ rng.poisson(1, (_FURTHEST, _LONG_POOL))) / data.shape[1])


def _pools(model: Model) -> dict[str, list[str]]:
    """The inputs that are resampled, by the data they come from."""
    pools: dict[str, list[str]] = {}
    for given in model.uncertain_inputs:
        pools.setdefault(given.source, []).append(given.name)
    return {source: names for source, names in pools.items() if _can_resample(names, model)}


def _can_resample(names: list[str], model: Model) -> bool:
    """A stated correlation, or a partner that is not resampled, rules it out for the group."""
    linked_outside = any((a in names) != (b in names) for a, b in model.correlations)
    return not linked_outside and all(model.inputs[name].shape(model.coverage) == RESAMPLE for name in names)


def _shape_and_dof(given: Input, coverage: str) -> _Form:
    if given.makeup:
        return _of_components(given)
    shape = given.shape(coverage)
    if shape == "t":
        return shape, given.dof or 0
    return "normal" if shape == RESAMPLE else shape, 0


def _of_components(given: Input) -> _Form:
    """Each component keeps its own shape, and the input is their sum."""
    parts = [part for part in given.components if part.sigma]
    total = math.hypot(*(part.sigma for part in parts))
    blend = tuple(
        (part.shape, {"t": part.dof or 0, POISSON: given.raw.value}.get(part.shape, 0), part.sigma / total)
        for part in parts
    )
    is_plain = len(blend) == 1 or all(part.shape == "normal" for part in parts)
    return blend[0][:2] if is_plain else (blend, 0)


def _drawn_as(given: Input, model: Model) -> tuple[float, _Form]:
    """Its standard deviation, in its own unit, and its shape."""
    if model.first_edition and model.coverage == "limits" and given.is_from_scatter:
        as_limit = replace(given, distribution=given.distribution or "uniform")
        return given.uncertainty / COVERAGES["limits"].factor, _shape_and_dof(as_limit, model.coverage)
    return given.sigma(model.coverage), _shape_and_dof(given, model.coverage)


def _shape_name(shape: str | Blend, dof: float) -> str:
    if not isinstance(shape, str):
        return " + ".join(_shape_name(part, size) for part, size, _ in shape)
    return f"t({dof:g})" if shape == "t" else shape


class Sampler:
    """Each uncertain input is drawn on its own, with its correlated partners, or by resampling its readings."""

    def __init__(self, model: Model) -> None:
        self.model, self.pools = model, _pools(model)
        self.sigmas: dict[str, float] = {}
        self.shapes: dict[str, _Form] = {}
        for given in model.uncertain_inputs:
            sigma, shape = _drawn_as(given, model)
            self.sigmas[given.name] = sigma * given.unit.factor
            if given.source not in self.pools:
                self.shapes[given.name] = shape
        correlated = set().union(*model.correlations)
        self.linked = [name for name in self.shapes if name in correlated]
        self._counts = {name for name, (shape, _) in self.shapes.items() if shape == POISSON}
        self.mixing = self._mixing() if self.linked else None

    def _mixing(self) -> np.ndarray:
        wanted = {
            (a, b): normal_correlation(rho, self.shapes[a], self.shapes[b])
            for (a, b), rho in self.model.correlations.items()
            if a in self.shapes
        }
        return mixing(self.linked, wanted)

    def _pool(self, names: list[str], most: int) -> np.ndarray:
        return _resampled(tuple(r for name in names if (r := self.model.inputs[name].readings)), most)

    def _own_shape(self, name: str) -> _Form:
        return ("normal", 0) if name in self.linked else self.shapes[name]

    def _correlated(self, scores: Scores) -> Scores:
        if self.mixing is not None:
            mixed = self.mixing @ np.array([scores[name] for name in self.linked])
            for name, row in zip(self.linked, mixed, strict=True):
                scores[name] = from_normal(row, *self.shapes[name])
        return scores

    def from_normals(self, normals: np.ndarray) -> Scores:
        """The draws that independent normal scores stand for, a row for each input that is not resampled."""
        rows = zip(self.shapes, normals, strict=True)
        return self._correlated({name: from_normal(row, *self._own_shape(name)) for name, row in rows})

    def aim(self) -> Aim:
        pulls = {name: self.model.slopes[name] * self.sigmas[name] for name in self.shapes}
        if self.mixing is not None:
            pulls.update(zip(self.linked, ([pulls[name] for name in self.linked] @ self.mixing).tolist(), strict=True))
        return Aim({name: pull for name, pull in pulls.items() if self._own_shape(name)[0] == "normal"})

    def even(self, bits: int, seed: int, aim: Aim | None = None) -> Iterator[Scores]:
        """2^bits Sobol points."""
        aim = aim or Aim({})
        axes = enumerate(aim.by_importance(self.shapes))
        columns = {name: even_draws(*self._own_shape(name), axis, bits, seed) for axis, name in axes}
        for axis, names in enumerate(self.pools.values(), len(columns)):
            pool = self._pool(names, min(1 << bits, _LARGEST_POOL))
            picks = sobol_ranks(axis, bits, seed).astype(np.int64) * pool.shape[1] >> bits
            columns.update(zip(names, pool[:, picks], strict=True))
        for start in range(0, 1 << bits, EVEN_BLOCK):
            scores = {name: column[start : start + EVEN_BLOCK] for name, column in columns.items()}
            yield self._correlated(aim.turned(scores))

    def random(self, draws: int, seed: int) -> Iterator[Scores]:
        rng = np.random.Generator(np.random.SFC64(seed))
        pools = [(names, self._pool(names, _LARGEST_POOL)) for names in self.pools.values()]
        for start in range(0, draws, BLOCK):
            size = min(BLOCK, draws - start)
            scores = {}
            for name in self.shapes:
                scores[name] = random_draws(*self._own_shape(name), rng, size)
            for names, pool in pools:
                scores.update(zip(names, pool[:, rng.integers(pool.shape[1], size=size)], strict=True))
            yield self._correlated(scores)

    def points(self, scores: Scores) -> dict[str, np.ndarray | float]:
        """The inputs in SI."""
        point: dict[str, np.ndarray | float] = dict(self.model.point)
        for name, score in scores.items():
            point[name] = drawn = score * self.sigmas[name]
            drawn += self.model.point[name]
            if name in self._counts:
                drawn[np.abs(drawn) < _ROUNDING * self.model.point[name]] = 0  # a count of none is exactly none
        return point

    def has_tails(self, name: str) -> bool:
        return not is_bounded(self.model.inputs[name].shape(self.model.coverage))

    def assumptions(self) -> dict[str, str]:
        """The shape that each input was drawn from."""
        shapes = {name: _shape_name(*shape) for name, shape in self.shapes.items()}
        return {name: shapes.get(name, RESAMPLE) for name in self.sigmas}
