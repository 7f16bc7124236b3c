"""Expanded uncertainty (JCGM 100, annex G) and the test of the linear result (JCGM 101, section 8)."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass
from statistics import NormalDist

import numpy as np

from tutor.measurement.rounding import decimal_of, round_to_figures
from tutor.propagation.inputs.correlation import in_quadrature
from tutor.propagation.inputs.distributions import Z95, blended, students_t
from tutor.propagation.model import Model
from tutor.propagation.monte_carlo.outcomes import Outcomes
from tutor.propagation.monte_carlo.poles import linear_sigma
from tutor.propagation.monte_carlo.sampler import Sampler

_AS_GOOD_AS_INFINITE = 1e12  # degrees of freedom
_MOST_TAILS = 49  # with the normal rest, as many dimensions as the Sobol points have
_ROUNDING = 1e-9  # 3.9999999999 degrees of freedom are 4


@dataclass(frozen=True)
class _Term:
    """The standard contribution of an input, or of one component of it."""

    name: str
    source: str  # the same for terms that are estimated from the same data
    size: float
    dof: float | None
    is_t: bool  # drawn from Student's t, with `size` as its standard deviation


def _terms(model: Model) -> Iterator[_Term]:
    for given in model.uncertain_inputs:
        name, slope = given.name, model.slopes[given.name] * given.unit.factor
        if not given.makeup:
            yield _Term(
                name, given.source, slope * given.standard(model.coverage), given.dof, given.distribution == "t"
            )
        for part in given.components:
            source = given.source if part.kind == "scatter" else f" {name} {part.kind}"
            yield _Term(name, source, slope * given.stretch * part.standard, part.dof, part.shape == "t")


def _together(terms: list[_Term], model: Model) -> float:
    """In quadrature. A stated correlation is between whole inputs, and a measured one between their scatters."""
    sizes: dict[str, float] = {}
    for term in terms:
        sizes[term.name] = math.copysign(math.hypot(sizes.get(term.name, 0.0), term.size), term.size)
    shares = {
        term.name: term.size / sizes[term.name] / model.inputs[term.name].scatter_share
        for term in terms
        if term.size and term.source == model.inputs[term.name].source
    }
    links = dict(model.correlations)
    for a, b in links:
        first, second = model.inputs[a], model.inputs[b]
        if first.source == second.source and (first.makeup or second.makeup):
            links[a, b] *= shares.get(a, 0) * shares.get(b, 0)
    return in_quadrature(sizes.items(), links)


def standard_uncertainty(model: Model) -> float:
    return _together(list(_terms(model)), model)


def effective_dof(model: Model) -> float | None:
    """None where it is undefined: for correlated inputs with finite degrees of freedom, unless from the same data."""
    return _effective_dof(list(_terms(model)), model)


def _effective_dof(terms: list[_Term], model: Model) -> float | None:
    if not 0 < _together(terms, model) < math.inf or _links_separate_data(model):
        return None
    return _welch_satterthwaite(terms, model)


@dataclass(frozen=True)
class DofTerm:
    """What one set of data, with finitely many degrees of freedom, passes on to the result."""

    inputs: tuple[str, ...]
    size: float
    dof: float
    readings: int = 0  # how many, where the degrees of freedom are one fewer


def dof_terms(model: Model) -> list[DofTerm]:
    return [term for term in _by_data(list(_terms(model)), model) if term.size]


def _by_data(terms: list[_Term], model: Model) -> Iterator[DofTerm]:
    """Terms estimated from the same data count as one."""
    groups: dict[tuple[str, float], list[_Term]] = {}
    for term in terms:
        if term.dof and term.dof < math.inf:
            groups.setdefault((term.source, term.dof), []).append(term)
    for (_, dof), group in groups.items():
        readings = model.inputs[group[0].name].raw.readings
        count = readings.count if readings and readings.count - 1 == dof else 0
        yield DofTerm(tuple(dict.fromkeys(term.name for term in group)), _together(group, model), dof, count)


def _welch_satterthwaite(terms: list[_Term], model: Model) -> float:
    """ν = u⁴ / Σ(cᵢ⁴/νᵢ)"""
    total = _together(terms, model)
    weight = sum((term.size / total) ** 4 / term.dof for term in _by_data(terms, model)) if total else 0.0
    return 1 / weight if weight > 1 / _AS_GOOD_AS_INFINITE else math.inf


def _links_separate_data(model: Model) -> bool:
    pairs = [(model.inputs[a], model.inputs[b]) for a, b in model.correlations]
    return any(a.source != b.source and (a.dof or b.dof) for a, b in pairs)


def coverage_factor(dof: float, probability: float) -> float:
    """Student's t, with ν rounded down as JCGM 100 G.4.1 advises."""
    if dof == math.inf:
        return NormalDist().inv_cdf((1 + probability) / 2)
    return students_t(whole_dof(dof), probability)


def whole_dof(dof: float) -> int:
    return max(1, math.floor(dof + _ROUNDING))


@dataclass(frozen=True)
class Expanded:
    standard: float
    dof: float
    probability: float
    k: float

    @property
    def uncertainty(self) -> float:
        return self.k * self.standard


def expanded(model: Model, probability: float = 0.95) -> Expanded | None:
    terms = list(_terms(model))
    dof = _effective_dof(terms, model)
    if dof is None:
        return None
    standard, (drawn, rest) = _together(terms, model), _drawn_from_t(terms, model)
    if not drawn:
        return Expanded(standard, dof, probability, coverage_factor(dof, probability))
    others = coverage_factor(_welch_satterthwaite(rest, model), probability) * _together(rest, model)
    return Expanded(standard, dof, probability, _with_tails(drawn, others, probability) / standard)


def _drawn_from_t(terms: list[_Term], model: Model) -> tuple[list[_Term], list[_Term]]:
    """The independent terms that have Student's t for their shape, and the rest."""
    linked = set().union(*model.correlations)
    drawn = [term for term in terms if term.is_t and term.size and term.name not in linked][:_MOST_TAILS]
    return drawn, [term for term in terms if term not in drawn]


def _with_tails(drawn: list[_Term], others: float, probability: float) -> float:
    """The ± that holds `probability` of a sum of t-shaped terms and a normal one whose own such ± is `others`.

    A t-shaped term's standard deviation has its tails in it already, so to multiply it by t would count them twice.
    """
    shapes = [("t", term.dof or 0, abs(term.size)) for term in drawn]
    if len(shapes) == 1 and not others:
        ((_, dof, size),) = shapes
        return students_t(dof, probability) * size * math.sqrt(1 - 2 / dof)
    draws = blended((*shapes, ("normal", 0, others / coverage_factor(math.inf, probability))))
    return float(np.quantile(np.abs(draws), probability))


@dataclass(frozen=True)
class Validation:
    low: float  # how far each end of the linear 95% interval is from Monte Carlo's
    high: float
    tolerance: float

    @property
    def passed(self) -> bool:
        return max(self.low, self.high) <= self.tolerance


def validate(sampler: Sampler, outcomes: Outcomes, digits: int = 1) -> Validation | None:
    """Both ends must agree to half a unit in the last of `digits` figures of u."""
    model, terms = sampler.model, list(_terms(sampler.model))
    standard = _together(terms, model)
    if not math.isfinite(standard):
        return None
    # Monte Carlo knows of degrees of freedom only through inputs drawn from t, or a ± that has t in it.
    spread, (drawn, _) = linear_sigma(sampler), _drawn_from_t(terms, model)
    half_width = Z95 * spread
    if drawn:
        share = math.hypot(*(term.size for term in drawn)) / spread
        half_width = _with_tails(drawn, half_width * math.sqrt(max(0, 1 - share * share - _ROUNDING)), 0.95)
    low, high = outcomes.interval(0.95)
    place = round_to_figures(decimal_of(standard), digits).adjusted() - digits + 1
    return Validation(
        abs(model.value - half_width - low), abs(model.value + half_width - high), 10.0**place / 2 if standard else 0
    )
