"""The policy `expand`: the factor k by which a result's standard uncertainty is multiplied."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass

from tutor.errors import TutorError, listed, quote
from tutor.problems.policy import Policy
from tutor.propagation.expanded import DofTerm, coverage_factor, dof_terms, effective_dof, whole_dof
from tutor.propagation.model import Model

_SETTING = re.compile(r"(?:k ?= ?)?([0-9]{1,2}(?:[.,][0-9]{1,3})?) ?(%?)")
_OFF = ("no", "none", "off", "false", "1")
_FACTORS, _LEVELS = (1, 10), (68, 99.9)  # outside these, it is a level with no % or the like
_STANDARD_METHODS = ("quadrature", "one-at-a-time", "weakest-link")
_ROUNDED_DOF = 0.02  # the share by which rounded working may move ν, and so take it to the next row of a table


def expansion_named(text: str) -> str:
    """A factor like 2, a level like 95%, or empty for none."""
    if text.strip().lower() in _OFF:
        return ""
    if match := _SETTING.fullmatch(text.strip().lower()):
        number, (low, high) = float(match[1].replace(",", ".")), _LEVELS if match[2] else _FACTORS
        if low <= number <= high:
            return f"{number:g}{match[2]}"
    raise TutorError(f"{quote(text)} is no way to expand. Write a factor k like 2, a level like 95% or 99%, or no.")


def tabled_t(dof: float, level: float) -> float:
    """As a table prints it, so that the key is what comes of the table that the question shows."""
    return round(coverage_factor(dof, level), 3)


@dataclass(frozen=True)
class Expansion:
    k: float
    level: float | None = None  # the probability, where k comes from Student's t
    dof: float = math.inf
    terms: tuple[DofTerm, ...] = ()  # those with finitely many degrees of freedom

    @property
    def level_text(self) -> str:
        return f"{100 * (self.level or 0):g}%"

    @property
    def row(self) -> int | None:
        """The degrees of freedom at which t is looked up, if it is."""
        return whole_dof(self.dof) if self.level and self.terms else None

    @property
    def factors(self) -> list[float]:
        """Every k that right working may lead to."""
        if not self.level or math.isclose(self.dof, min((term.dof for term in self.terms), default=math.inf)):
            return [self.k]
        near = (tabled_t(self.dof * (1 + way * _ROUNDED_DOF), self.level) for way in (-1, 1))
        return list(dict.fromkeys([self.k, *near]))


def expansion_of(model: Model, policy: Policy) -> Expansion | None:
    if not policy.expand:
        return None
    if policy.coverage != "standard":
        raise TutorError(
            f"'expand' multiplies a standard uncertainty, but coverage is {policy.coverage}. Write coverage: standard, "
            "and give an input that is already expanded its k, or a limit its distribution. Or write expand: no."
        )
    if not set(policy.method) <= set(_STANDARD_METHODS):
        raise TutorError(
            f"'expand' goes with {listed(_STANDARD_METHODS, 'or')}, and not with {policy.methods_text}. "
            "Write method: quadrature, or expand: no."
        )
    if policy.expand.endswith("%"):
        return _by_students_t(model, float(policy.expand[:-1]) / 100)
    return Expansion(float(policy.expand))


def factor_for(model: Model | None, policy: Policy) -> float:
    """k, for a question that does not itself expand, and may have no numbers. 1 where there is none."""
    if not policy.expand.endswith("%"):
        return float(policy.expand or 1)
    dof = effective_dof(model) if model else None
    return tabled_t(dof or math.inf, float(policy.expand[:-1]) / 100)


def _by_students_t(model: Model, level: float) -> Expansion:
    for given in model.uncertain_inputs:
        if "t" in (given.distribution, *(part.shape for part in given.components)):
            raise TutorError(
                f"{given.name} is drawn from Student's t, so to expand by t would count its tails twice. "
                "Keep its dof and remove its distribution, or write expand: 2."
            )
        if given.raw.readings and given.raw.readings.rule not in ("sem", "sd"):
            raise TutorError("Student's t needs the standard deviation of readings. Write readings: sem, or expand: 2.")
    dof = effective_dof(model)
    if dof is None:
        raise TutorError(
            "This result has no effective degrees of freedom: its inputs are correlated, or it has no uncertainty "
            "to first order. Write a factor, like expand: 2."
        )
    return Expansion(tabled_t(dof, level), level, dof, tuple(dof_terms(model)) if dof < math.inf else ())
