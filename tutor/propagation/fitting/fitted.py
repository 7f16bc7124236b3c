"""A finished fit: its parameters as inputs, and how well it follows the points."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import asdict, dataclass
from functools import cached_property
from typing import Any

import numpy as np

from tutor.errors import TutorError
from tutor.measurement.unit_parsing import read_unit
from tutor.measurement.units import Unit
from tutor.propagation.fitting.axis import Axis
from tutor.propagation.fitting.equation import Equation
from tutor.propagation.fitting.goodness import chance_of, has_pattern, refits
from tutor.propagation.fitting.least_squares import Solution, linear_solution
from tutor.propagation.fitting.worst_lines import WorstLines, outer_lines
from tutor.propagation.inputs.correlation import Correlations, from_factor
from tutor.propagation.inputs.input import Context, Input

_MOVES_WITH_IT = 0.5  # degrees that a parameter moves, for each degree that the scale's zero does


@dataclass(frozen=True, eq=False)
class Fitted:
    """Everything here but `solution` is in the axes' own units."""

    x: Axis
    y: Axis
    equation: Equation
    solution: Solution
    context: Context
    settings: Mapping[str, Any]  # the keys that it was asked for with, other than the data
    worst: WorstLines | None = None
    remarks: tuple[str, ...] = ()
    shown: tuple[str, ...] = ("table", "graph")  # by a question, which may also hand over the parameters
    vary: str = "yes"  # in fresh numbers; or no, or only the scatter

    @property
    def is_by_eye(self) -> bool:
        return self.worst is not None or self.shown == ("graph",)

    @cached_property
    def outer_lines(self) -> WorstLines | None:
        """The worst lines by the outermost bars alone, as many courses draw them."""
        if not self.worst:
            return None
        bars = [np.zeros(len(axis.values)) if axis.bars is None else axis.bars for axis in (self.x, self.y)]
        try:
            return outer_lines(np.array([self.x.values, self.y.values, *bars]), origin="through" in self.settings)
        except TutorError:
            return self.worst

    @property
    def is_line(self) -> bool:
        return "model" not in self.settings

    @property
    def is_weighted(self) -> bool:
        return self.y.bars is not None or self.x.bars is not None

    @property
    def constants(self) -> dict[str, Input]:
        return {**self.x.constants, **self.y.constants, **self.equation.constants}

    @property
    def uses(self) -> set[str]:
        """The names of the other inputs that it took, as columns or as constants."""
        return {*self.x.columns, *self.y.columns, *self.constants}

    @property
    def dof(self) -> int:
        return len(self.x.values) - len(self.solution.values)

    @property
    def chi_squared(self) -> float | None:
        return self.solution.misfit if self.is_weighted else None

    @property
    def chance(self) -> float | None:
        """Of so large a χ². Limits are no standard deviations, so they give none."""
        testable = self.is_weighted and self.dof and self.context.coverage != "limits"
        return chance_of(self.solution.misfit, self.dof) if testable else None

    @property
    def _scale(self) -> float:
        """Stated weights are taken as known. With none, σ is found from the scatter: √(Σ residual²/dof)."""
        return 1.0 if self.is_weighted else math.sqrt(self.solution.misfit / self.dof)

    @cached_property
    def residuals(self) -> np.ndarray:
        residuals = self.y.values - self.at(self.x.values)
        return residuals if self.solution.misfit else np.zeros(len(residuals))

    @property
    def residual_bars(self) -> np.ndarray | None:
        """Each residual's ±, with x's carried over into it."""
        sigmas = self.solution.points.sigma / self.equation.y_scale
        return sigmas * self.context.factor(None) if self.is_weighted else None

    @property
    def scatter(self) -> float | None:
        return math.hypot(*self.residuals) / math.sqrt(self.dof) if self.dof else None

    @property
    def has_pattern(self) -> bool:
        return has_pattern(self.x.values, self.residuals)

    def at(self, x: np.ndarray) -> np.ndarray:
        equation = self.equation
        return np.asarray(equation.curve.at(x * equation.x_scale, self.solution.values) / equation.y_scale)

    def band(self, x: np.ndarray) -> np.ndarray:
        """The ± of the curve itself, by least squares."""
        equation = self.equation
        loadings = equation.curve.jacobian(x * equation.x_scale, self.solution.values) @ self.solution.factor
        return np.asarray(np.linalg.norm(loadings, axis=1) * self._scale * self._coverage_factor / equation.y_scale)

    @property
    def _scatter_dof(self) -> int | None:
        return None if self.is_weighted else self.dof

    @property
    def _coverage_factor(self) -> float:
        return self.context.factor(self._scatter_dof)

    @cached_property
    def _factors(self) -> np.ndarray:
        return np.array([self.equation.units[name].factor for name in self.equation.curve.parameters])

    @cached_property
    def least_squares_uncertainties(self) -> np.ndarray:
        standard = np.linalg.norm(self.solution.factor, axis=1) * self._scale / self._factors
        return np.asarray(standard * self._coverage_factor)

    @cached_property
    def refitted(self) -> tuple[int, np.ndarray] | None:
        """How many simulated data sets were fitted, and the ± that their parameters show."""
        with np.errstate(all="ignore"):
            found = refits(self.equation.curve, self.solution, self._scale)
        return found and (found[0], found[1] / self._factors * self._coverage_factor)

    @cached_property
    def inputs(self) -> list[Input]:
        names, values = self.equation.curve.parameters, self.solution.values / self._factors
        sizes = self.worst.half_ranges if self.worst else self.least_squares_uncertainties
        return [
            Input(name, float(value), float(size), self._unit(index), dof=self._scatter_dof, group=f"fit {names[0]}")
            for index, (name, value, size) in enumerate(zip(names, values, sizes, strict=False))
        ]

    def _unit(self, index: int) -> Unit:
        """In T₀ + A·exp(−x/τ), T₀ is a temperature but A is a change: only T₀ would move with the scale's zero."""
        curve, points, values = self.equation.curve, self.solution.points, self.solution.values
        unit = self.equation.units[curve.parameters[index]]
        if not unit.offset:
            return unit
        shift = np.ones(len(points.x)) if unit == self.y.unit else np.zeros(len(points.x))
        if unit == self.x.unit and not self.is_line:
            shift = shift - curve.slope(points.x, values)
        moved = linear_solution(curve.jacobian(points.x, values), shift)[index]
        return unit if abs(moved) > _MOVES_WITH_IT else read_unit(f"delta_{unit.name}")

    @cached_property
    def correlations(self) -> Correlations:
        return from_factor(self.equation.curve.parameters, self.solution.factor)

    def to_dict(self) -> dict[str, Any]:
        return {
            "model": str(self.equation),
            "parameters": [
                {"name": given.name, "value": given.value, "uncertainty": given.uncertainty, "unit": given.unit.name}
                for given in self.inputs
            ],
            "correlations": [{"between": pair, "rho": float(rho)} for pair, rho in self.correlations.items()],
            "points": len(self.residuals),
            "dof": self.dof,
            "chi_squared": self.chi_squared,
            "p_value": self.chance,
            "scatter": self.scatter,
            "residuals": self.residuals.tolist(),
            "worst_lines": self.worst and asdict(self.worst),
        }
