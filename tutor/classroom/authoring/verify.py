"""Proving a problem set sound, as written and across its variants."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from pathlib import Path

from tutor.classroom.authoring.concept_checks import check_concepts
from tutor.classroom.authoring.findings import Complaint, Severity
from tutor.classroom.authoring.markup_checks import check_markup, check_names_in_maths
from tutor.classroom.authoring.question_checks import (
    check_answer,
    check_answer_to_all_parts,
    check_doubts,
    check_feedback,
    check_inputs_used,
    check_key,
    check_logarithms,
    check_methods,
)
from tutor.classroom.authoring.rival_checks import check_rivals
from tutor.classroom.authoring.statement_checks import check_formula_on_paper, check_keys_used, check_nothing_given_away
from tutor.classroom.authoring.variant_checks import check_variants
from tutor.classroom.cores import on_all_cores
from tutor.grading.grader import key_fault
from tutor.problems.exercise import Exercise
from tutor.problems.loading.set_loader import load_what_loads

VARIANTS = 20


@dataclass(frozen=True)
class Verification:
    exercises: int
    findings: list[Complaint]

    def of(self, severity: Severity) -> list[Complaint]:
        return [finding for finding in self.findings if finding.severity == severity]


def verify(
    path: Path, variants: int = VARIANTS, progress: Callable[[int, int], None] = lambda *_: None
) -> Verification:
    problems, faults = load_what_loads(path)
    findings = [Complaint("error", "load", fault.file, fault.line, None, fault.message) for fault in faults]
    checked = on_all_cores(lambda exercise: list(_findings(exercise, variants)), list(problems.values()))
    for done, found in enumerate(checked, 1):
        findings += found
        progress(done, len(problems))
    findings += [*check_markup(path), *check_concepts(problems)]
    in_order = sorted(dict.fromkeys(findings), key=lambda finding: (finding.file, finding.line))
    return Verification(len(problems), in_order)


def _findings(exercise: Exercise, variants: int) -> Iterator[Complaint]:
    yield from check_inputs_used(exercise)
    yield from check_keys_used(exercise)
    yield from check_names_in_maths(exercise)
    if keyless := list(filter(key_fault, exercise.questions)):
        for question in keyless:
            yield from check_key(question)
        return  # every other check needs the key
    yield from check_variants(exercise, variants)
    yield from check_answer_to_all_parts(exercise)
    for question in exercise.questions:
        for check_one in (check_answer, check_key, check_methods, check_logarithms, check_doubts):
            yield from check_one(question)
        yield from check_rivals(exercise, question)
        yield from check_feedback(question)
        yield from check_nothing_given_away(question)
        yield from check_formula_on_paper(question)
