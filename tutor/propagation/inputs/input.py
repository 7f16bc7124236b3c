"""One input of a formula, and reading it from text."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass
from functools import lru_cache

from tutor.errors import TutorError, check_size, choose, printable, quote
from tutor.frozen import cached_property, replace
from tutor.measurement.formatting import show_decimal, show_result
from tutor.measurement.interpretation import interpret
from tutor.measurement.measurement import Measurement
from tutor.measurement.rounding import Rounding
from tutor.measurement.units import NO_UNIT, Unit
from tutor.propagation.inputs.components.drawn import Drawn
from tutor.propagation.inputs.components.evidence import Component, Makeup
from tutor.propagation.inputs.distributions import (
    COVERAGES,
    DISTRIBUTIONS,
    POISSON,
    RESAMPLE,
    SPELLINGS,
    Z95,
    is_bounded,
    students_t,
)
from tutor.propagation.inputs.outliers import OutlierTest
from tutor.propagation.inputs.readings import Readings

_PERCENT_ONLY = re.compile(r"\s*(?:±|\+/?-)\s*([^±]*%)\s*")
_IN_WORDS = re.compile(r"[0-9],[0-9]|illion|thousand| (?:a|an|per) ")
_FEWEST_TO_RESAMPLE = 5  # fewer readings say nothing of a shape


@dataclass(frozen=True)
class Context:
    """What a course settles about how inputs are read."""

    coverage: str = "standard"
    decimal: str | None = None
    rule: str = "sem"
    counts: frozenset[str] = frozenset()
    first_edition: bool = False  # 95% is 1.96 standard uncertainties, however few the data
    instrument: str = "half"
    adds_outright: bool = False  # the method is a worst case, so an input's components simply add

    def factor(self, dof: float | None) -> float:
        """What turns a standard uncertainty found from data into a ±."""
        if self.coverage != "95":
            return 1.0
        return students_t(dof) if dof and not self.first_edition else Z95


@dataclass(frozen=True)
class Input:
    name: str
    value: float
    uncertainty: float = 0.0  # the ± as typed, or its components by the course's method; 0 for an exact input
    unit: Unit = NO_UNIT
    typed: Measurement | None = None
    readings: Readings | None = None
    distribution: str = ""  # empty for the coverage's own
    dof: float | None = None
    group: str = ""  # inputs estimated from the same data share one
    percent_only: bool = False  # only a percentage is given, and `value` is a stand-in
    written: str = ""  # the author's words, where they read better than ours
    makeup: Makeup | None = None  # for a ± that is derived; `typed` and `readings` are then in `raw`
    notes: tuple[str, ...] = ()  # what should be said wherever it is used
    outlier: OutlierTest | None = None
    drawn: Drawn | None = None  # a question draws the instrument, and does not print the value

    @property
    def raw(self) -> Input:
        """The value or the readings as they were given, before any ± was derived."""
        return self.makeup.evidence.raw if self.makeup else self

    @property
    def components(self) -> tuple[Component, ...]:
        return self.makeup.components if self.makeup else ()

    @property
    def stretch(self) -> float:
        """What a what-if has multiplied a derived ± by."""
        return self.uncertainty / self.makeup.total if self.makeup and self.makeup.total else 1.0

    @property
    def whole(self) -> float:
        """The ± that the worst case takes."""
        return self.stretch * self.makeup.whole if self.makeup else self.uncertainty

    @property
    def si_value(self) -> float:
        """Without any offset of a temperature scale."""
        return self.value * self.unit.factor

    @property
    def source(self) -> str:
        """The same for inputs estimated from the same data, and for no others."""
        return self.group or f" {self.name}"

    @cached_property
    def text(self) -> str:
        """The input as a question states it; this reads back as the same numbers."""
        if self.makeup:
            results = self.makeup.evidence.results
            return f"[{', '.join(map(str, results.results))}]" if results else self.raw.text
        if self.readings:
            return self.unit.after(f"[{', '.join(map(show_decimal, self.readings.digits))}]")
        if self.written:
            return self.written
        if self.typed is None:
            return show_result(self.value, self.uncertainty, self.unit, Rounding("two"))
        return f"± {self.typed}" if self.percent_only else str(self.typed)

    def shape(self, coverage: str) -> str:
        """Of several components, one with tails speaks for the input, if any has them."""
        if shapes := [part.shape for part in self.components if part.sigma]:
            return next((shape for shape in shapes if not is_bounded(shape)), shapes[0])
        if self.distribution:
            return self.distribution
        if coverage == "limits" and self.is_from_scatter:
            return "normal"
        enough = self.readings and self.readings.rule == "sem" and self.readings.count >= _FEWEST_TO_RESAMPLE
        # Under 95 the ± has been widened for the fewness of the readings, which resampling knows nothing of.
        return RESAMPLE if enough and coverage == "standard" else COVERAGES[coverage].shape

    def sigma(self, coverage: str) -> float:
        """The spread of the draws that give this ± its coverage."""
        if self.makeup:
            return self.stretch * math.hypot(*(part.sigma for part in self.components))
        if self.is_half_width:
            return self.uncertainty / (DISTRIBUTIONS[self.distribution].half_width or 1)
        is_standard = coverage == "limits" and self.is_from_scatter
        return self.uncertainty / (1 if is_standard else COVERAGES[coverage].factor)

    def standard(self, coverage: str) -> float:
        """The standard uncertainty. A 95% ± with few degrees of freedom has Student's t in it."""
        if self.makeup:
            return self.stretch * math.hypot(*(part.standard for part in self.components))
        if coverage == "95" and self.dof and not self.is_half_width and self.distribution != "t":
            return self.uncertainty / students_t(self.dof)
        return self.sigma(coverage)

    @property
    def is_half_width(self) -> bool:
        """The spread of readings is already a standard deviation, whatever shape is drawn."""
        return is_bounded(self.distribution) and not (self.readings or self.makeup)

    @property
    def is_from_scatter(self) -> bool:
        """Whether the ± was worked out as a standard deviation, from readings or a fit's residuals."""
        return (
            self.readings.rule in ("sem", "sd") if self.readings else bool(self.group and self.dof and not self.makeup)
        )

    def covered(self, coverage: str) -> float:
        """The ± on the course's footing: a named shape's half-width is converted, anything else is as typed."""
        if self.makeup:
            return self.stretch * self.makeup.covered
        return self.sigma(coverage) * COVERAGES[coverage].factor if self.is_half_width else self.uncertainty

    @property
    def scatter_share(self) -> float:
        """How much of its ± is the scatter of its readings, which is all that readings taken together share."""
        if self.makeup is None:
            return 1.0
        return self.components[0].covered / self.makeup.covered if self.makeup.covered else 0.0

    def shaped(self, text: str) -> Input:
        """This input with a distribution such as 'uniform' or 't(4)'."""
        name, dof = _read_distribution(text, self.dof)
        if name == "t" and not (dof and 2 < dof < math.inf):
            raise TutorError("Student's t needs more than 2 degrees of freedom to have a spread. Write it like t(4).")
        if name == RESAMPLE and not self.readings:
            raise TutorError(f"Only readings can be resampled, and {self.name} has none. Choose another shape.")
        return replace(self, distribution=name, dof=dof)


def _read_distribution(text: str, default_dof: float | None) -> tuple[str, float | None]:
    match = re.fullmatch(r"(.*?)[\s(:=-]*([0-9][0-9.]{0,8})?\)?", text.strip(), re.DOTALL)
    assert match
    word = re.sub(r"[\s_]+", "-", match[1].lower())
    name = choose(SPELLINGS.get(word, word), [*DISTRIBUTIONS, RESAMPLE, POISSON], "distribution")
    if not match[2]:
        return name, default_dof
    if name != "t" or match[2].count(".") > 1:
        raise TutorError(f"{quote(text)} is not a distribution. Only t takes a number, like t(4).")
    return name, float(match[2])


def from_readings(name: str, taken: Readings, unit: Unit, context: Context) -> Input:
    uncertainty = taken.uncertainty(taken.rule)
    if taken.rule in ("sem", "sd"):
        uncertainty *= context.factor(taken.count - 1)
    return Input(name, taken.mean, uncertainty, unit, readings=taken, dof=taken.count - 1)


def from_measurement(name: str, typed: Measurement) -> Input:
    return Input(name, typed.value, typed.uncertainty or 0.0, typed.units, typed)


@lru_cache(maxsize=8192)  # a class's own numbers repeat often
def read_input(name: str, text: str, context: Context) -> Input:
    """'11.52 ± 0.08 s', an exact '9.81 m/s²', or a percentage alone, '± 4%'."""
    check_size(text, "input")
    if match := _PERCENT_ONLY.fullmatch(text):
        typed = interpret(match[1], decimal=context.decimal).only()
        return Input(name, 1.0, abs(typed.value) / 100, typed=typed, percent_only=True)
    given = from_measurement(name, interpret(text, decimal=context.decimal, counts=context.counts).only())
    if _IN_WORDS.search(text) and "\\" not in text:
        return replace(given, written=re.sub(r"\+/?-", "±", " ".join(printable(text).split())))
    return given


def as_percentages(inputs: dict[str, Input]) -> dict[str, Input]:
    """Inputs that are all bare percentages, taken as percentage uncertainties. Others are left alone."""
    if not all(given.unit.is_percent and given.typed and not given.uncertainty for given in inputs.values()):
        return inputs
    return {
        name: replace(given, value=1.0, uncertainty=abs(given.value) / 100, unit=NO_UNIT, percent_only=True)
        for name, given in inputs.items()
    }
