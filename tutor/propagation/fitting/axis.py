"""What is plotted along one axis."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field

import numpy as np

from tutor.measurement.units import Unit
from tutor.propagation.inputs.input import Input
from tutor.propagation.inputs.readings import Column


@dataclass(frozen=True, eq=False)
class Axis:
    name: str  # such as time, or T²
    unit: Unit
    values: np.ndarray
    bars: np.ndarray | None  # each value's ±, as stated
    columns: Mapping[str, Column]  # the data as given, with their ±
    formula: str = ""  # of those columns; empty where the one column is plotted as it is
    stated: Column | None = None  # a ± given for the formula's result, and not for a column
    notes: tuple[str, ...] = ()
    constants: Mapping[str, Input] = field(default_factory=dict)  # other inputs that the formula uses

    @property
    def label(self) -> str:
        return f"{self.name} ({self.unit})" if self.unit else self.name
