"""Sentences from which a kind of question makes its instruction."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from tutor.errors import listed
from tutor.measurement.formatting import show
from tutor.measurement.units import Unit
from tutor.problems.exercise import Question
from tutor.propagation.divergence.verdict import WORST_CASE_METHODS
from tutor.propagation.formula.printing import symbol
from tutor.propagation.inputs.components.evidence import Component, Makeup
from tutor.propagation.inputs.components.instrument import INSTRUMENT_RULES
from tutor.propagation.inputs.distributions import students_t
from tutor.propagation.inputs.readings import READING_RULES
from tutor.teaching.calculation.expansion_sums import table_of_t
from tutor.teaching.calculation.trials import coverage_meaning

_IN_WORDS = {"in": "inches", "°": "degrees", "%": "percent", "rad": "radians", "day": "days", "h": "hours"}
_BY_SLOPE = (("quadrature",), ("max-error",))
# By whether each of the methods allowed is a worst case.
_HOW_TO_COMBINE = {
    frozenset({True}): "Add the sources of error in one input outright.",
    frozenset({False}): "Combine the sources of error in one input in quadrature.",
    frozenset({True, False}): "Add the sources of error in one input outright for a worst case, else in quadrature.",
}


def unit_in_words(unit: Unit) -> str:
    """As it reads after "in"."""
    return _IN_WORDS.get(unit.text, unit.text)


def in_unit(question: Question) -> str:
    return f" in {unit_in_words(question.model.unit)}" if question.model.unit else ""


def give_the_number(question: Question) -> str:
    return f"Give the number{in_unit(question)}."


def give_by_method(what: str, question: Question) -> str:
    """With the conventions that the method works under."""
    policy = question.policy
    # One input on its own has nothing to propagate.
    lone = len(question.model.tree.nodes) == 1 and policy.method != ("monte-carlo",)
    # Nor is there anything to combine with one ±, so a method that has not been met need not be named.
    lone = lone or (
        len(question.model.uncertainties) == 1 and policy.method in _BY_SLOPE and not policy.knows(*policy.method)
    )
    return f"Give {what}{'' if lone else policy.by_method}.{conventions(question)}"


def conventions(question: Question) -> str:
    coverage = question.policy.coverage
    text = "" if coverage == "standard" else f" Here {coverage_meaning(question.propagated.comparison)}."
    rules = dict.fromkeys(given.raw.readings.rule for given in question.model.inputs.values() if given.raw.readings)
    for rule in rules:
        text += f" For readings use {READING_RULES[rule]}."
    if coverage == "95" and {"sem", "sd"} & set(rules):
        text += " Multiply that by 1.96." if question.policy.first_edition else _by_students_t(question)
    return text + "".join(f" {rule}" for rule in _for_derived(question)) + _unusual_statistic(question) + _k(question)


def _k(question: Question) -> str:
    """With a piece of the table of t, since a student may have none."""
    expansion = question.propagated.expansion
    if expansion is None:
        return ""
    if not expansion.level:
        return f" Expand the uncertainty with k = {expansion.k:g}."
    if not expansion.row:
        return f" Expand the uncertainty to {expansion.level_text}, with k = {expansion.k:g}."
    stated = "".join(
        f" The ± of {listed(map(symbol, term.inputs))} has {term.dof:g} degrees of freedom."
        for term in expansion.terms
        if not term.readings
    )
    return (
        f"{stated} Expand the uncertainty to {expansion.level_text} with Student's t at the result's degrees of "
        f"freedom, rounded down: t is {table_of_t(expansion)}."
    )


def _for_derived(question: Question) -> Iterator[str]:
    """The conventions that courses differ on, without the numbers that come of them."""
    makeups, policy = [given.makeup for given in question.model.inputs.values() if given.makeup], question.policy
    # The worst case, and limits, take a half-width whole.
    divides = policy.coverage != "limits" and not set(policy.method) <= set(WORST_CASE_METHODS)
    yield from dict.fromkeys(rule for makeup in makeups for rule in _for_instrument(makeup, divides=divides))
    yield from _for_footing(
        [part for makeup in makeups for part in makeup.components], policy.coverage, divides=divides
    )
    if any(len(makeup.components) > 1 for makeup in makeups):
        yield _HOW_TO_COMBINE[frozenset(method in WORST_CASE_METHODS for method in policy.method)]


def _for_footing(parts: list[Component], coverage: str, *, divides: bool) -> Iterator[str]:
    has_standard = any(part.k or part.kind == "count" for part in parts)
    if coverage == "limits" and has_standard:
        yield "Take an expanded ±, or a count's standard uncertainty, as it stands."
    if coverage == "95" and (has_standard or (divides and any(part.is_half_width for part in parts))):
        or_t = ", or by Student's t if it has degrees of freedom" if any(part.k and part.dof for part in parts) else ""
        yield f"Multiply a standard uncertainty that is not from readings by 1.96{or_t}."


def _for_instrument(makeup: Makeup, *, divides: bool) -> Iterator[str]:
    for part in makeup.components:
        shape = part.shape if divides and part.is_half_width else ""
        if part.kind == "resolution":
            yield _step_rule(makeup.instrument, shape)
        elif part.kind == "tolerance" and not part.k:
            yield f"Take a tolerance as {f'the half-width of a {shape} error' if shape else 'it stands'}."


def _step_rule(instrument: str, shape: str) -> str:
    size = INSTRUMENT_RULES["full" if instrument == "full" else "half"]
    if shape == "uniform" and instrument != "full":
        return f"For a resolution use {INSTRUMENT_RULES['uniform']}."
    return f"For a resolution use {size}{f', as the half-width of a {shape} error' if shape else ''}."


def _unusual_statistic(question: Question) -> str:
    """A student would otherwise take the standard deviation of their trials, as the lesson does."""
    policy = question.policy
    if policy.coverage != "standard" or policy.any_method or "monte-carlo" not in policy.method:
        return ""
    simulation = question.propagated.comparison.simulation
    return (
        f" The trials' standard deviation will not settle, so take {simulation.statistic}." if simulation.pole else ""
    )


def _by_students_t(question: Question) -> str:
    """The factors are given, since a student may have no table."""
    readings = (given.raw.readings for given in question.model.inputs.values())
    counts = sorted({taken.count for taken in readings if taken and taken.rule in ("sem", "sd")})
    factors = listed(f"{show(students_t(count - 1))} for {count} readings" for count in counts)
    return f" Multiply that by Student's t, which is {factors}."


def how_to_round(question: Question) -> str:
    rounding = question.policy.rounding
    return "" if rounding.rule == "any" else f" Round the uncertainty to {question.policy.rounding_advice}."


def answer_one_of(options: Sequence[str]) -> str:
    return f"Answer {listed(options, 'or')}."


def from_earlier_parts(question: Question) -> str:
    """Why the working's formula is longer than the question's."""
    formulas = listed(f"{earlier.model.formula} from part {earlier.label}" for earlier in question.uses.values())
    return f"Put in {formulas}, so as to work from the measurements themselves."
