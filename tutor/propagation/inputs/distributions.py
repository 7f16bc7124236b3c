"""What ± means, and the shapes an input can have. Every shape here has mean 0 and standard deviation 1."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache, lru_cache
from statistics import NormalDist

import numpy as np

from tutor.errors import choose
from tutor.propagation.sobol import sobol_ranks

Z95 = NormalDist().inv_cdf(0.975)
ONE_SIGMA = math.erf(math.sqrt(0.5))
_ROOT2, _ROOT3, _ROOT6 = math.sqrt(2), math.sqrt(3), math.sqrt(6)
_SEARCH_BITS = 14  # enough draws to measure a correlation to about 0.001
_HALVINGS = 18  # finer than those draws can tell
_BLEND_BITS = 16  # draws that tabulate a sum of errors, out to four standard deviations
_BELL_SHAPED_COUNT = 1e6  # from here a count's skew is under a thousandth
_COUNTS_REACH = 9  # standard deviations either side, which hold every count that could be drawn
_MANY_DRAWS = 1 << 15  # a shorter run is quick anyway, and keeps numpy's draws, which worked solutions quote

# A sum of independent errors: each one's shape, its parameter, and its share of the standard deviation.
# The parameter is t's degrees of freedom, or the mean of a count.
Blend = tuple[tuple[str, float, float], ...]


@dataclass(frozen=True)
class Coverage:
    factor: float  # the ± in standard deviations
    shape: str
    meaning: str


COVERAGES = {
    "standard": Coverage(1.0, "normal", "each ± is one standard deviation"),
    "95": Coverage(Z95, "normal", "each ± is a 95% interval"),
    "limits": Coverage(_ROOT3, "uniform", "each ± is a hard limit"),
}


def coverage_named(text: object) -> str:
    return choose(str(text).rstrip("% "), COVERAGES, "coverage")


def students_t(dof: float, probability: float = 0.95) -> float:
    """The factor that widens a standard uncertainty, itself found from few data, to this coverage."""
    from scipy.special import stdtrit

    return float(stdtrit(dof, (1 + probability) / 2))


@dataclass(frozen=True)
class Distribution:
    quantile: Callable[[np.ndarray, float], np.ndarray]  # of a probability up to ½, and degrees of freedom
    draw: Callable[[np.random.Generator, int, float], np.ndarray]
    half_width: float | None = None  # for a bounded shape


def _normal_quantile(p: np.ndarray, dof: float) -> np.ndarray:
    return np.fromiter(map(NormalDist().inv_cdf, p.tolist()), float, len(p))


def _words(rng: np.random.Generator, count: int) -> np.ndarray:
    """32 random bits each, two from every step of the generator, so one more than `count` if that is odd."""
    return np.asarray(rng.bit_generator.random_raw((count + 1) // 2)).view(np.uint32)


def _uniform_draws(rng: np.random.Generator, count: int) -> np.ndarray:
    if count < _MANY_DRAWS:
        return (rng.random(count) - 0.5) * (2 * _ROOT3)
    return _words(rng, count)[:count].view(np.int32) * (_ROOT3 * 2.0**-31)


def _normal_draws(rng: np.random.Generator, count: int) -> np.ndarray:
    """Many are made by Box and Muller's rule, √(−2 ln u) × cos 2πv and sin 2πv, at three times numpy's own speed.

    u and v have 32 bits, so a draw is good to seven figures and reaches 6.7 standard deviations: one in 10¹⁰.
    """
    if count < _MANY_DRAWS:
        return rng.standard_normal(count)
    u, v = (_words(rng, count).astype(np.float32).reshape(2, -1) + 0.5) * 2.0**-32
    radius, angle = np.sqrt(-2 * np.log(u)), math.tau * v
    return np.concatenate([radius * np.cos(angle), radius * np.sin(angle)], dtype=float)[:count]


def _t_quantile(p: np.ndarray, dof: float) -> np.ndarray:
    from scipy.special import stdtrit

    return np.asarray(stdtrit(dof, p) * math.sqrt(1 - 2 / dof))


DISTRIBUTIONS = {
    "normal": Distribution(_normal_quantile, lambda rng, n, dof: _normal_draws(rng, n)),
    "uniform": Distribution(lambda p, dof: _ROOT3 * (2 * p - 1), lambda rng, n, dof: _uniform_draws(rng, n), _ROOT3),
    "triangular": Distribution(
        lambda p, dof: _ROOT6 * (np.sqrt(2 * p) - 1),
        lambda rng, n, dof: _ROOT6 * (rng.random(n) - rng.random(n)),
        _ROOT6,
    ),
    "arcsine": Distribution(
        lambda p, dof: -_ROOT2 * np.cos(np.pi * p), lambda rng, n, dof: _ROOT2 * np.cos(np.pi * rng.random(n)), _ROOT2
    ),
    "t": Distribution(_t_quantile, lambda rng, n, dof: rng.standard_t(dof, n) * math.sqrt(1 - 2 / dof)),
}
RESAMPLE, POISSON = "resample", "poisson"
SPELLINGS = {"gaussian": "normal", "rectangular": "uniform", "triangle": "triangular", "u-shaped": "arcsine",
             "student-t": "t", "student": "t", "student's-t": "t", "students-t": "t",
             "bootstrap": RESAMPLE}  # fmt: skip


def is_bounded(shape: str) -> bool:
    return shape in DISTRIBUTIONS and bool(DISTRIBUTIONS[shape].half_width)


def blended(blend: Blend) -> np.ndarray:
    """Evenly spread draws of the sum, in order."""
    terms = [share * even_draws(shape, size, axis, _BLEND_BITS, 0) for axis, (shape, size, share) in enumerate(blend)]
    return np.sort(np.sum(terms, axis=0))


def _counts_by_normal_score(mean: float) -> tuple[np.ndarray, np.ndarray]:
    """A staircase, so that every draw is a whole count."""
    from scipy.special import ndtri, pdtr

    if mean > _BELL_SHAPED_COUNT:
        return (np.array([-_COUNTS_REACH, _COUNTS_REACH], float),) * 2
    sd = math.sqrt(mean)
    counts = np.arange(max(0, math.floor(mean - _COUNTS_REACH * sd)), mean + _COUNTS_REACH * (sd + 1))
    risers = np.clip(ndtri(pdtr(counts[:-1], mean)), -_COUNTS_REACH, _COUNTS_REACH)
    return np.repeat(risers, 2), (np.repeat(counts, 2)[1:-1] - mean) / sd


@lru_cache(maxsize=32)
def _by_normal_score(shape: str | Blend, dof: float) -> tuple[np.ndarray, np.ndarray]:
    if not isinstance(shape, str):
        return _midpoints("normal", 0, _BLEND_BITS), blended(shape)
    if shape == POISSON:
        return _counts_by_normal_score(dof)
    scores = np.linspace(-8, 0, 4001)
    below = np.array([math.erfc(-z / _ROOT2) / 2 for z in scores])
    half = DISTRIBUTIONS[shape].quantile(below, dof)
    return np.concatenate([scores, -scores[-2::-1]]), np.concatenate([half, -half[-2::-1]])


def from_normal(scores: np.ndarray, shape: str | Blend, dof: float) -> np.ndarray:
    """Normal draws carried to the same quantiles of another shape."""
    return scores if shape == "normal" else np.asarray(np.interp(scores, *_by_normal_score(shape, dof)))


def random_draws(shape: str | Blend, dof: float, rng: np.random.Generator, count: int) -> np.ndarray:
    if isinstance(shape, str) and shape in DISTRIBUTIONS:
        return DISTRIBUTIONS[shape].draw(rng, count, dof)
    return from_normal(_normal_draws(rng, count), shape, dof)


@lru_cache(maxsize=16)
def _midpoints(shape: str | Blend, dof: float, bits: int) -> np.ndarray:
    """The quantile at the middle of each of 2^bits equally likely slices."""
    if not isinstance(shape, str) or shape in ("t", POISSON):
        return from_normal(_midpoints("normal", 0, bits), shape, dof)
    half = DISTRIBUTIONS[shape].quantile((np.arange(1 << bits - 1) + 0.5) / (1 << bits), dof)
    return np.concatenate([half, -half[::-1]])


@lru_cache(maxsize=32)
def even_draws(shape: str | Blend, dof: float, axis: int, bits: int, seed: int) -> np.ndarray:
    return np.asarray(_midpoints(shape, dof, bits)[sobol_ranks(axis, bits, seed)])


def normal_correlation(wanted: float, first: tuple[str | Blend, float], second: tuple[str | Blend, float]) -> float:
    """The correlation between normal scores that gives `wanted` once they are carried to these shapes."""
    if first[0] == second[0] == "normal" or abs(wanted) in (0, 1):
        return wanted  # itself, and no equal from a cache, since it may hold more figures than a float
    return _searched_correlation(wanted, first, second)


@cache
def _searched_correlation(wanted: float, first: tuple[str | Blend, float], second: tuple[str | Blend, float]) -> float:
    a, b = (even_draws("normal", 0, axis, _SEARCH_BITS, 0) for axis in (0, 1))
    shaped = from_normal(a, *first)
    low, high = -1.0, 1.0
    for _ in range(_HALVINGS):
        middle = (low + high) / 2
        got = np.corrcoef(shaped, from_normal(middle * a + math.sqrt(1 - middle**2) * b, *second))[0, 1]
        low, high = (middle, high) if got < wanted else (low, middle)
    return (low + high) / 2
