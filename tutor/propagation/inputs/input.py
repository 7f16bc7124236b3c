"""One input of a formula, and reading it from text."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass, replace
from functools import lru_cache

from tutor.errors import TutorError, check_size, choose, printable, quote
from tutor.measurement.formatting import show_decimal, show_result
from tutor.measurement.interpretation import interpret
from tutor.measurement.measurement import Measurement
from tutor.measurement.rounding import Rounding
from tutor.measurement.units import NO_UNIT, Unit
from tutor.propagation.inputs.distributions import COVERAGES, DISTRIBUTIONS, RESAMPLE, SPELLINGS, Z95, students_t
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

    def factor(self, dof: float | None) -> float:
        """What turns a standard uncertainty found from data into a ±."""
        if self.coverage != "95":
            return 1.0
        return students_t(dof) if dof and not self.first_edition else Z95


@dataclass(frozen=True)
class Input:
    name: str
    value: float
    uncertainty: float = 0.0  # the ± as typed; 0 for an exact input
    unit: Unit = NO_UNIT
    typed: Measurement | None = None
    readings: Readings | None = None
    distribution: str = ""  # empty for the coverage's own
    dof: float | None = None
    group: str = ""  # inputs estimated from the same data share one
    percent_only: bool = False  # only a percentage is given, and `value` is a stand-in
    written: str = ""  # the author's words, where they read better than ours

    @property
    def si_value(self) -> float:
        """Without any offset of a temperature scale."""
        return self.value * self.unit.factor

    @property
    def source(self) -> str:
        """The same for inputs estimated from the same data, and for no others."""
        return self.group or f" {self.name}"

    @property
    def text(self) -> str:
        """The input as a question states it; this reads back as the same numbers."""
        if self.readings:
            return self.unit.after(f"[{', '.join(map(show_decimal, self.readings.digits))}]")
        if self.written:
            return self.written
        if self.typed is None:
            return show_result(self.value, self.uncertainty, self.unit, Rounding("two"))
        return f"± {self.typed}" if self.percent_only else str(self.typed)

    def shape(self, coverage: str) -> str:
        if self.distribution:
            return self.distribution
        enough = self.readings and self.readings.rule == "sem" and self.readings.count >= _FEWEST_TO_RESAMPLE
        # Under 95 the ± has been widened for the fewness of the readings, which resampling knows nothing of.
        return RESAMPLE if enough and coverage == "standard" else COVERAGES[coverage].shape

    def sigma(self, coverage: str) -> float:
        """The spread of the draws that give this ± its coverage."""
        shape = DISTRIBUTIONS.get(self.distribution)
        # The spread of readings is already a standard deviation, whatever shape is drawn.
        bounded = shape and not self.readings and shape.half_width
        return self.uncertainty / (bounded or COVERAGES[coverage].factor)

    def standard(self, coverage: str) -> float:
        """The standard uncertainty. A 95% ± with few degrees of freedom has Student's t in it."""
        shape = DISTRIBUTIONS.get(self.distribution)
        is_half_width = shape and shape.half_width and not self.readings
        if coverage == "95" and self.dof and not is_half_width:
            return self.uncertainty / students_t(self.dof)
        if coverage == "limits" and self._is_from_scatter:
            return self.uncertainty
        return self.sigma(coverage)

    @property
    def _is_from_scatter(self) -> bool:
        """Whether the ± was worked out as a standard deviation, from readings or a fit's residuals."""
        return self.readings.rule in ("sem", "sd") if self.readings else bool(self.group and self.dof)

    def covered(self, coverage: str) -> float:
        """The ± on the course's footing: a named shape's half-width is converted, anything else is as typed."""
        return self.sigma(coverage) * COVERAGES[coverage].factor if self.distribution else self.uncertainty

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
    name = choose(SPELLINGS.get(word, word), [*DISTRIBUTIONS, RESAMPLE], "distribution")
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
