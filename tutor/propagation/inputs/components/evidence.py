"""The raw data behind a derived ±, and the components that come of it."""

from __future__ import annotations

import math
from dataclasses import dataclass
from decimal import Decimal
from typing import TYPE_CHECKING, Literal

from tutor.measurement.formatting import show_decimal
from tutor.measurement.rounding import last_place
from tutor.propagation.inputs.components.instrument import ToleranceTerm
from tutor.propagation.inputs.components.weighted_mean import WeightedMean

if TYPE_CHECKING:
    from tutor.propagation.inputs.input import Input

ComponentKind = Literal["stated", "scatter", "count", "results", "tolerance", "resolution"]


@dataclass(frozen=True)
class Evidence:
    """What a question may show."""

    raw: Input  # the value or the readings, as given
    step: Decimal | None = None  # in the input's unit
    tolerance: tuple[ToleranceTerm, ...] = ()
    k: Decimal | None = None  # of the stated ±, or else of the tolerance
    is_count: bool = False
    results: WeightedMean | None = None
    distribution: str = ""  # of the first component, like `dof`
    dof: float | None = None

    @property
    def digit(self) -> Decimal:
        """What a tolerance's digits count: the step, or else the last place that was written down."""
        raw = self.raw
        shown = raw.readings.digits if raw.readings else [raw.typed.digits if raw.typed else Decimal(1)]
        return self.step or Decimal(1).scaleb(min(map(last_place, shown)))

    @property
    def settings(self) -> dict[str, str]:
        """The keys that give this evidence again, beside the input's text."""
        unit = self.raw.unit
        keys = {
            "resolution": unit.after(show_decimal(self.step)) if self.step else "",
            "tolerance": " + ".join(term.text(unit) for term in self.tolerance),
            "k": show_decimal(self.k) if self.k else "",
            "distribution": "poisson" if self.is_count else self.distribution,
            "dof": f"{self.dof:g}" if self.dof else "",
        }
        return {key: text for key, text in keys.items() if text}


@dataclass(frozen=True)
class Component:
    """One source of error in an input. Its sizes are in the input's unit."""

    kind: ComponentKind
    size: float  # as it is first found: a stated ±, √N, half a step
    whole: float  # what the worst case takes
    covered: float  # on the course's footing, for the other methods
    sigma: float  # of its draws
    standard: float
    shape: str
    dof: float | None = None
    k: Decimal | None = None  # where `size` is expanded
    is_half_width: bool = False


@dataclass(frozen=True)
class Makeup:
    """An input's components, under one course's conventions."""

    evidence: Evidence
    components: tuple[Component, ...]
    instrument: str
    adds_outright: bool

    @property
    def whole(self) -> float:
        return math.fsum(part.whole for part in self.components)

    @property
    def covered(self) -> float:
        return math.hypot(*(part.covered for part in self.components))

    @property
    def total(self) -> float:
        """By the course's method."""
        return self.whole if self.adds_outright else self.covered
