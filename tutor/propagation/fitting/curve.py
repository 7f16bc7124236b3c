"""A formula in x whose other names are parameters, worked out over arrays."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from tutor.errors import TutorError
from tutor.propagation.formula.derivative import derivative
from tutor.propagation.formula.evaluation import array_values
from tutor.propagation.formula.tree import Node, is_linear


def over_arrays(tree: Node, point: Mapping[str, np.ndarray | float]) -> np.ndarray:
    """The formula wherever the arrays, spread over one another, give it a point."""
    spread = np.zeros(np.broadcast(*point.values()).shape)
    return np.asarray(array_values(tree, {name: point[name] + spread for name in tree.names}) + spread)


def slope_over_arrays(tree: Node, name: str, point: Mapping[str, np.ndarray | float]) -> np.ndarray:
    slope = derivative(tree, name)
    if slope is None:
        raise TutorError("That formula is too long to fit. Write it more simply.")
    # In xⁿ at x = 0 the slope with n comes out as 0 × ln 0, whose limit is 0.
    slopes = over_arrays(slope, point)
    return np.where(np.isnan(slopes), 0.0, slopes)


@dataclass(frozen=True)
class Curve:
    """In SI. `values` hold the parameters along their last axis, so that many sets can be tried at once."""

    tree: Node
    variable: str
    parameters: tuple[str, ...]
    constants: Mapping[str, float] = field(default_factory=dict)

    @cached_property
    def linear(self) -> list[int]:
        """The positions of parameters that can be solved for outright, once the others are fixed."""
        names: set[str] = set()
        for name in self.parameters:
            if is_linear(self.tree, names | {name}):
                names.add(name)
        return [index for index, name in enumerate(self.parameters) if name in names]

    @property
    def is_linear(self) -> bool:
        return len(self.linear) == len(self.parameters)

    def at(self, x: np.ndarray, values: np.ndarray) -> np.ndarray:
        return over_arrays(self.tree, self._point(x, values))

    def slope(self, x: np.ndarray, values: np.ndarray) -> np.ndarray:
        """dy/dx"""
        return slope_over_arrays(self.tree, self.variable, self._point(x, values))

    def jacobian(self, x: np.ndarray, values: np.ndarray, which: list[int] | None = None) -> np.ndarray:
        """∂y/∂p, with a row for each x and a column for each parameter."""
        point = self._point(x, values)
        names = self.parameters if which is None else [self.parameters[index] for index in which]
        return np.stack([slope_over_arrays(self.tree, name, point) for name in names], axis=-1)

    def _point(self, x: np.ndarray, values: np.ndarray) -> dict[str, np.ndarray | float]:
        columns = {name: values[..., index, None] for index, name in enumerate(self.parameters)}
        return {self.variable: x, **self.constants, **columns}
