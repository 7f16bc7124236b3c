"""The best fit, from the starting values given or from ones that are searched for."""

from __future__ import annotations

from collections.abc import Mapping
from contextlib import suppress

import numpy as np

from tutor.propagation.fitting.curve import Curve
from tutor.propagation.fitting.least_squares import NoConvergenceError, Points, Solution, solve, without_x_uncertainty
from tutor.propagation.fitting.starting_values import starting_values, with_linear_solved
from tutor.propagation.formula.printing import formula_text

_CLEARLY_CLOSER = 0.9  # of χ²: then the two are different minima, and not one reached by two roads
_MOST_KEPT = 16

_found: dict[tuple[object, ...], np.ndarray] = {}  # the lab fits again at every key


def best_solution(curve: Curve, points: Points, start: Mapping[str, float]) -> tuple[Solution, list[str]]:
    """With a remark, if the starting values had to be set aside."""
    if curve.is_linear:
        return solve(curve, points, np.zeros(len(curve.parameters))), []
    plain = without_x_uncertainty(points)
    searched = _searched(curve, plain)
    if not start:
        return solve(curve, points, searched), []
    given = np.array([start.get(name, value) for name, value in zip(curve.parameters, searched, strict=True)])
    if not all(curve.parameters[index] in start for index in curve.linear):
        given = with_linear_solved(curve, plain, given)
    try:
        solution = solve(curve, points, given)
    except NoConvergenceError:
        return solve(curve, points, searched), [
            "The fit did not converge from your starting values, so it found others."
        ]
    with suppress(NoConvergenceError):
        if (rival := solve(curve, points, searched)).misfit < _CLEARLY_CLOSER * solution.misfit:
            return rival, ["Your starting values lead to a poorer fit than this one, so they were set aside."]
    return solution, []


def _searched(curve: Curve, points: Points) -> np.ndarray:
    data = hash(
        np.concatenate([points.x, points.y, points.sigma, curve.at(points.x, np.ones(len(curve.parameters)))]).tobytes()
    )
    key = (formula_text(curve.tree), curve.parameters, *curve.constants.items(), data)
    if key not in _found:
        if len(_found) >= _MOST_KEPT:
            _found.clear()
        _found[key] = starting_values(curve, points)
    return _found[key]
