"""Terms that a student would read before a lesson has introduced them."""

from __future__ import annotations

from collections.abc import Iterator

from tutor.classroom.authoring.findings import Complaint, warning_at
from tutor.errors import listed
from tutor.grading.grader import key_fault
from tutor.problems.problem_set import ProblemSet
from tutor.teaching.concepts.too_early import EarlyTerm, early_in_exercise, early_in_lesson

_CODE = "term-too-early"


def check_concepts(problems: ProblemSet) -> Iterator[Complaint]:
    for section in problems.sections:
        tracks = dict.fromkeys(["", *(page.only for page in section.pages)])
        for message in _messages([term for track in tracks for term in early_in_lesson(section, track)]):
            origin = section.exercises[0].origin
            yield Complaint("warning", _CODE, origin.file, 0, None, message)
        for exercise in filter(None, (section.example, *section.exercises)):
            if exercise.policy.met is not None and not any(map(key_fault, exercise.questions)):
                terms = early_in_exercise(exercise, is_example=exercise is section.example)
                yield from (warning_at(exercise, "id", _CODE, message) for message in _messages(terms))


def _messages(terms: list[EarlyTerm]) -> Iterator[str]:
    for concept in dict.fromkeys(term.concept for term in terms):
        uses = [term for term in terms if term.concept == concept]
        yield (
            f"No lesson has introduced {concept} yet, but it comes up in the "
            f"{listed(dict.fromkeys(term.place for term in uses))}: '…{uses[0].excerpt}…'. "
            "Reword it, move it to a later lesson, or list the concept under introduces."
        )
