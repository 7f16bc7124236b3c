"""Checking the correlations between inputs."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import combinations

import numpy as np

from tutor.errors import TutorError, did_you_mean, listed, quote
from tutor.propagation.formula.evaluation import cancelled
from tutor.propagation.inputs.input import Input

Correlations = dict[tuple[str, str], float]

_ROUNDING = 1e-9  # an eigenvalue this little below zero is zero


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
    read = [(given, given.readings) for given in inputs.values() if given.readings]
    for (first, these), (second, those) in combinations(read, 2):
        if first.source == second.source:
            a, b = sorted((first.name, second.name))
            if these.count != those.count:
                raise TutorError(f"{a} and {b} were read together, so they need the same number of readings.")
            yield (a, b), these.correlation(those)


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
    cross = [2 * rho * scaled.get(a, 0) * scaled.get(b, 0) for (a, b), rho in correlations.items()]
    return size * math.sqrt(max(cancelled([1.0, *cross]), 0))
