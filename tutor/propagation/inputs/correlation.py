"""Checking the correlations between inputs."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Mapping, Sequence
from decimal import Decimal, localcontext
from itertools import combinations

import numpy as np

from tutor.errors import TutorError, did_you_mean, listed, quote
from tutor.propagation.formula.evaluation import cancelled
from tutor.propagation.inputs.input import Input

Correlations = dict[tuple[str, str], float]

_ROUNDING = 1e-9  # an eigenvalue this little below zero is zero
_NO_SPREAD = 1e-12  # and one this little above it
_FIGURES = 50  # for sums that cancel past what a float holds
_NEARLY_SINGULAR = 1e-6  # an eigenvalue under this has lost too many of a float's figures


class Precise(float):
    """A correlation with more figures than a float's. Far from x = 0, a line's can be −1 + 10⁻¹⁷."""

    figures: Decimal

    def __new__(cls, figures: Decimal | float) -> Precise:
        rho = super().__new__(cls, figures)
        rho.figures = Decimal(figures)
        return rho


def _figures(rho: float) -> Decimal:
    return rho.figures if isinstance(rho, Precise) else Decimal(rho)


def from_factor(names: Sequence[str], factor: np.ndarray) -> Correlations:
    """For a covariance L·Lᵀ, they are the cosines between the rows of L."""
    with localcontext() as context:
        context.prec = _FIGURES
        rows = {name: np.array([Decimal(entry) for entry in row]) for name, row in zip(names, factor, strict=True)}
        rows = {name: row / (row @ row).sqrt() for name, row in rows.items()}
        cosines = {(a, b): Precise(rows[a] @ rows[b]) for a, b in combinations(names, 2)}
    return {pair: rho for pair, rho in cosines.items() if abs(rho) > _ROUNDING}


def mixing(names: Sequence[str], correlations: Correlations) -> np.ndarray:
    """What turns independent normal scores into ones with these correlations."""
    # Not Cholesky in floats, which fails at a correlation of exactly 1.
    sizes, axes = np.linalg.eigh(matrix(names, correlations))
    if sizes[0] < _NEARLY_SINGULAR and any(isinstance(rho, Precise) for rho in correlations.values()):
        root = _cholesky(names, correlations)
    else:
        root = (axes * np.sqrt(np.where(sizes > _NO_SPREAD, sizes, 0))) @ axes.T
    return np.asarray(root / np.linalg.norm(root, axis=1, keepdims=True))


def _cholesky(names: Sequence[str], correlations: Correlations) -> np.ndarray:
    both_ways = correlations | {(b, a): rho for (a, b), rho in correlations.items()}
    rest = np.array([[_figures(both_ways.get((a, b), float(a == b))) for b in names] for a in names])
    root = np.zeros(rest.shape)
    with localcontext() as context:
        context.prec = _FIGURES
        for index in range(len(names)):
            if rest[index, index] > Decimal(10) ** (10 - _FIGURES):
                column = rest[:, index] / rest[index, index].sqrt()
                root[:, index], rest = column, rest - np.outer(column, column)
    return root


def matrix(names: Sequence[str], correlations: Correlations) -> np.ndarray:
    table = np.eye(len(names))
    for (a, b), rho in correlations.items():
        if a in names and b in names:
            table[names.index(a), names.index(b)] = table[names.index(b), names.index(a)] = rho
    return table


def valid_correlations(given: Mapping[tuple[str, str], float], inputs: Mapping[str, Input]) -> Correlations:
    """The stated correlations and those of paired readings, each pair once, refused if no data could have them."""
    correlations = _stated(given, inputs)
    for (a, b), rho in _measured(inputs):
        if (a, b) in correlations:
            raise TutorError(f"{a} and {b} were read together, which fixes their correlation. Do not state it too.")
        correlations[a, b] = rho
    _refuse_impossible(correlations)
    return {pair: rho for pair, rho in correlations.items() if rho}


def _stated(given: Mapping[tuple[str, str], float], inputs: Mapping[str, Input]) -> Correlations:
    correlations: Correlations = {}
    for (a, b), rho in given.items():
        for name in (a, b):
            if name not in inputs:
                hint = did_you_mean(name, inputs)
                raise TutorError(f"A correlation names {quote(name)}, which is not an input.{hint}")
        if a == b:
            raise TutorError(f"A correlation needs two different inputs, not {a} twice.")
        if not -1 <= rho <= 1:
            raise TutorError(f"The correlation of {a} and {b} is {rho:g}. It must lie between -1 and 1.")
        if correlations.setdefault((min(a, b), max(a, b)), rho) != rho:
            raise TutorError(f"The correlation of {a} and {b} is given twice, differently. Keep one.")
    return correlations


def _measured(inputs: Mapping[str, Input]) -> Iterator[tuple[tuple[str, str], float]]:
    """The correlation of each pair that was read together."""
    read = [(given, given.raw.readings) for given in inputs.values() if given.raw.readings]
    for (first, these), (second, those) in combinations(read, 2):
        if first.source == second.source:
            a, b = sorted((first.name, second.name))
            if these.count != those.count:
                raise TutorError(f"{a} and {b} were read together, so they need the same number of readings.")
            yield (a, b), these.correlation(those) * first.scatter_share * second.scatter_share


def _refuse_impossible(correlations: Correlations) -> None:
    def impossible(names: list[str]) -> bool:
        return len(names) > 2 and np.linalg.eigvalsh(matrix(names, correlations))[0] < -_ROUNDING

    names = sorted(set().union(*correlations))
    if not impossible(names):
        return
    for name in list(names):
        if impossible(fewer := [other for other in names if other != name]):
            names = fewer
    raise TutorError(
        f"The correlations among {listed(names)} are impossible together: no data could have them all (the "
        "correlation matrix is not positive semidefinite). Check their signs and sizes; a pair left out counts as 0."
    )


def in_quadrature(terms: Iterable[tuple[str, float]], correlations: Correlations) -> float:
    """√(Σcᵢ² + 2Σρᵢⱼcᵢcⱼ)"""
    named = list(terms)
    size = math.hypot(*[term for _, term in named])
    if not correlations or not 0 < size < math.inf:
        return size
    scaled = {name: term / size for name, term in named}
    if any(isinstance(rho, Precise) for rho in correlations.values()):
        return size * _precise_root(scaled, correlations)
    cross = [2 * rho * scaled.get(a, 0) * scaled.get(b, 0) for (a, b), rho in correlations.items()]
    return size * math.sqrt(max(cancelled([1.0, *cross]), 0))


def _precise_root(terms: Mapping[str, float], correlations: Correlations) -> float:
    with localcontext() as context:
        context.prec = _FIGURES
        exact = {name: Decimal(term) for name, term in terms.items()}
        cross = (2 * _figures(rho) * exact.get(a, 0) * exact.get(b, 0) for (a, b), rho in correlations.items())
        return math.sqrt(max(sum(term * term for term in exact.values()) + sum(cross), 0))
