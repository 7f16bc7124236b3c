"""What a student's answer to one part says about that part's quantity, whatever kind of question it was."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace

from tutor.grading.key import Key, key_for
from tutor.grading.result import Result
from tutor.grading.typed_number import TypedNumber
from tutor.measurement.measurement import Measurement
from tutor.problems.exercise import Question

_WILD = 10  # a number this many times too large or too small is taken up only if a slip explains it


@dataclass(frozen=True)
class Finding:
    """In the unit of the question's model. None for what the student did not say."""

    question: Question
    value: float | None = None
    uncertainty: float | None = None
    share: float | None = None  # the uncertainty as a fraction of the student's own value
    is_wrong: bool = False
    only_input: str = ""  # a wrong uncertainty is just this input's contribution
    written: Measurement | None = None  # the value as it was typed, whose figures a later part may go by


def results_before(part: Question, results: Mapping[str, Result]) -> Iterator[Result]:
    """The attempts at earlier parts of the same exercise."""
    for name, result in results.items():
        if name == part.id:
            return
        earlier = result.question
        if earlier and earlier.solved and result.counts and _are_siblings(earlier, part):
            yield result


def findings_before(part: Question, results: Mapping[str, Result]) -> Iterator[Finding]:
    """Zeros and nonsense are passed over."""
    for result in results_before(part, results):
        finding = result.question and _finding(result.question, result)
        if finding and _is_usable(finding, result):
            yield _unexpanded(finding)


def _unexpanded(finding: Finding) -> Finding:
    """Later parts work from standard uncertainties."""
    k, uncertainty, share = finding.question.propagated.k, finding.uncertainty, finding.share
    return replace(finding, uncertainty=uncertainty and uncertainty / k, share=share and share / k)


def _are_siblings(first: Question, second: Question) -> bool:
    return bool(first.part) and first.id.removesuffix(first.label) == second.id.removesuffix(second.label)


def _finding(question: Question, result: Result) -> Finding | None:
    is_wrong = not result.score or False in (result.marks["value"], result.marks["uncertainty"])
    finding = Finding(question, is_wrong=is_wrong)
    if (share := question.kind.implied_share(question, result)) is not None:
        return replace(finding, share=share)
    if result.implied:
        return replace(finding, value=result.implied[0], uncertainty=result.implied[1])
    if result.answer is None:
        return None
    key = key_for(question)
    if (key.value, key.unit) != (question.model.value, question.model.unit):
        return None  # the answer is not the formula's result
    if key.shape.has_value:
        typed = result.answer.typed
        unit = typed.units if typed.units and result.answer.unit == "right" else key.unit
        finding = replace(finding, value=result.value, written=replace(typed, units=unit))
    return _with_uncertainty(finding, result) if key.shape.has_uncertainty else finding


def _with_uncertainty(finding: Finding, result: Result) -> Finding:
    question, answer = finding.question, result.answer
    key = key_for(question)
    if answer is None or answer.uncertainty is None or not key.uncertainty:
        return finding
    typed = answer.uncertainty
    if answer.share_of:
        finding = replace(finding, share=typed.number / answer.share_of)
    else:
        # A statistic such as s is out by the same factor as the uncertainty that comes of it.
        finding = replace(finding, uncertainty=typed.number * question.propagated.uncertainty / key.uncertainty)
    alone = [name for name, term in key.model.contributions.items() if _covers(typed, term, key)]
    return replace(finding, only_input=alone[0]) if len(alone) == 1 and not result.marks["uncertainty"] else finding


def _covers(typed: TypedNumber, term: float, key: Key) -> bool:
    return math.isfinite(term) and typed.covers(abs(term), key.tolerance)


def _is_usable(finding: Finding, result: Result) -> bool:
    """Zeros would make every later answer zero, and a number from nowhere shows no working."""
    value, uncertainty = finding.question.model.value, finding.question.propagated.uncertainty
    said = finding.uncertainty if finding.share is None else finding.share * abs(finding.value or value)
    if (finding.value == 0 and not result.marks["value"]) or said == 0:
        return False
    if not finding.is_wrong or _is_explained(result):
        return True
    if result.answer and result.answer.unit == "wrong":
        return False
    return _is_near(finding.value, value, _WILD * uncertainty) and _is_near(said, uncertainty, 0.0)


def _is_explained(result: Result) -> bool:
    """By a slip that is more than a coincidence."""
    answer = result.answer
    if answer is None or (answer.unit == "wrong" and not result.score):
        return False
    figures = max((typed.figures for typed in (answer.value, answer.uncertainty) if typed), default=0)
    return any(diagnosis.confidence == "likely" or figures > 1 for diagnosis in result.diagnoses)


def _is_near(said: float | None, right: float, allowance: float) -> bool:
    if said is None or abs(said - right) <= allowance:
        return True
    return abs(right) / _WILD <= abs(said) <= abs(right) * _WILD
