"""The sums of an outlier test, as lines that its steps and its solution share."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from statistics import NormalDist

from tutor.measurement.formatting import show_decimal
from tutor.measurement.rounding import decimal_of, round_to_place
from tutor.measurement.units import Unit
from tutor.propagation.inputs.outliers import OutlierTest
from tutor.propagation.inputs.readings import Readings
from tutor.teaching.calculation.figures import Figure, settle, typed_figure
from tutor.teaching.calculation.input_sums import ReadingSums
from tutor.teaching.calculation.rule_formulas import less, over

_TABLE_PLACE = -3


@dataclass(frozen=True)
class Suspicion:
    """Each test, as a ratio against a limit. Chauvenet's n·P < ½ is a limit on the distance from the mean."""

    found: OutlierTest
    readings: Readings
    unit: Unit

    @property
    def by_gap(self) -> bool:
        return self.found.test == "q"

    @property
    def symbol(self) -> str:
        return {"chauvenet": "z", "q": "Q", "grubbs": "G"}[self.found.test]

    @property
    def ratio(self) -> float:
        return self.found.statistic if self.by_gap else abs(self.deviation) / self.readings.sd

    @property
    def deviation(self) -> float:
        return self.readings.deviations[self.found.position]

    @property
    def limit(self) -> Figure:
        limit = self.found.threshold
        if self.found.confidence is None:
            limit = NormalDist().inv_cdf(1 - limit / (2 * self.readings.count))
        return typed_figure(round_to_place(decimal_of(limit), _TABLE_PLACE))

    @property
    def suspect(self) -> str:
        return self.unit.after(show_decimal(self.found.suspect))

    @property
    def is_tied(self) -> bool:
        """Whether the two ends are equally far out."""
        ordered, deviations = sorted(self.readings.digits), self.readings.deviations
        if self.by_gap:
            return ordered[1] - ordered[0] == ordered[-1] - ordered[-2]
        return math.isclose(max(deviations), -min(deviations))

    def worked(self) -> tuple[ReadingSums, Figure]:
        """The readings' statistics, and the ratio."""
        sums, suspect = (
            ReadingSums(replace(self.readings, rule="sd"), self.unit),
            typed_figure(self.found.suspect).slot(),
        )
        ordered = [typed_figure(digits).slot() for digits in sorted(self.readings.digits)]
        if self.by_gap:
            gap = ordered[:2] if self.found.suspect == min(self.readings.digits) else ordered[-2:]
            arithmetic = over(less(gap[1], gap[0]), less(ordered[-1], ordered[0]))
        else:
            mean = sums.mean.slot()
            arithmetic = over(less(suspect, mean) if self.deviation > 0 else less(mean, suspect), sums.sd.slot())
        ratio = Figure(self.ratio).given_by(arithmetic)
        ratio.roundings.append(lambda number: (number > self.limit.value, number < self.limit.value))
        settle(ratio)
        return sums, ratio
