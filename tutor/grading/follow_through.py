"""Marking a later part on the student's own earlier answers, so that one slip costs once."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace

from tutor.errors import TutorError
from tutor.grading.result import Result
from tutor.measurement.unit_parsing import read_unit
from tutor.problems.exercise import Question
from tutor.propagation.formula.parsing import Formula
from tutor.propagation.inputs.input import Input
from tutor.propagation.model import build_model


def on_own_answers(part: Question, earlier: Mapping[str, Result]) -> Question | None:
    """The part with the student's results as its inputs. None where that would earn what it should not."""
    results = {name: earlier[used.id] for name, used in part.uses.items() if used.id in earlier}
    if part.formula is None or not _may_follow(part, part.formula, results):
        return None
    inputs = {**part.inputs, **{name: _as_input(name, used, results.get(name)) for name, used in part.uses.items()}}
    try:
        model = build_model(part.formula, inputs, part.model.unit, part.policy.coverage, part.model.correlations)
    except TutorError:
        return None
    return replace(part, solved=model, uses={})


def _may_follow(part: Question, formula: Formula, results: Mapping[str, Result]) -> bool:
    if not results or any(_is_zeroed(result, part.uses[name]) for name, result in results.items()):
        return False
    # Treating a right earlier result as independent of an input it was made from is itself a slip.
    return not _shares_an_input(part, formula) or any(map(_is_wrong, results.values()))


def _is_zeroed(result: Result, question: Question) -> bool:
    """Zeros would make every later answer zero."""
    if result.value is None:
        return False
    pairs = ((result.value, question.model.value), (result.uncertainty, question.propagated.uncertainty))
    return any(typed == 0 and right for typed, right in pairs)


def _is_wrong(result: Result) -> bool:
    return result.value is not None and False in (result.marks["value"], result.marks["uncertainty"])


def _shares_an_input(part: Question, formula: Formula) -> bool:
    sources = [name for name in formula.tree.names if name in part.model.uncertainties]
    for used in part.uses.values():
        sources += used.model.uncertainties
    return len(sources) != len(set(sources)) or bool(part.model.correlations)


def _as_input(name: str, question: Question, result: Result | None) -> Input:
    """The key stands in for whatever the student did not give."""
    model = question.model
    unit = read_unit(f"Δ{model.unit}") if model.difference and model.unit.offset else model.unit
    right = Input(name, model.value, question.propagated.uncertainty, unit)
    if result is None or result.value is None:
        return right
    uncertainty = right.uncertainty if result.uncertainty is None else result.uncertainty
    return replace(right, value=result.value, uncertainty=uncertainty)
