"""Sentences from which a kind of question makes its instruction."""

from __future__ import annotations

from collections.abc import Sequence

from tutor.errors import listed
from tutor.measurement.formatting import show
from tutor.measurement.units import Unit
from tutor.problems.exercise import Question
from tutor.propagation.inputs.distributions import COVERAGES, students_t
from tutor.propagation.inputs.readings import READING_RULES

_IN_WORDS = {"in": "inches", "°": "degrees", "%": "percent", "rad": "radians", "day": "days", "h": "hours"}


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
    return f"Give {what}{'' if lone else ', by ' + policy.methods_text}.{conventions(question)}"


def conventions(question: Question) -> str:
    coverage = question.policy.coverage
    text = "" if coverage == "standard" else f" Here {COVERAGES[coverage].meaning}."
    rules = dict.fromkeys(given.readings.rule for given in question.model.inputs.values() if given.readings)
    for rule in rules:
        text += f" For readings use {READING_RULES[rule]}."
    if coverage == "95" and {"sem", "sd"} & set(rules):
        text += " Multiply that by 1.96." if question.policy.first_edition else _by_students_t(question)
    return text + _unusual_statistic(question)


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
    readings = (given.readings for given in question.model.inputs.values())
    counts = sorted({taken.count for taken in readings if taken and taken.rule in ("sem", "sd")})
    factors = listed(f"{show(students_t(count - 1))} for {count} readings" for count in counts)
    return f" Multiply that by Student's t, which is {factors}."


def how_to_round(question: Question) -> str:
    rounding = question.policy.rounding
    return "" if rounding.rule == "any" else f" Round the uncertainty to {rounding.advice}."


def answer_one_of(options: Sequence[str]) -> str:
    return f"Answer {listed(options, 'or')}."


def from_earlier_parts(question: Question) -> str:
    """Why the working's formula is longer than the question's."""
    formulas = listed(f"{earlier.model.formula} from part {earlier.label}" for earlier in question.uses.values())
    return f"Put in {formulas}, so as to work from the measurements themselves."
