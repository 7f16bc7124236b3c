"""Finding the terms that a student would read before any lesson has introduced them.

This only checks. What a student is told is chosen by `Policy.knows`, and never filtered afterwards.
"""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Set
from dataclasses import dataclass, replace
from string import ascii_lowercase

from tutor.grading.choices import mark_choice
from tutor.grading.diagnosis.catalogue import catalogue_for
from tutor.grading.diagnosis.matching import NamedSlip
from tutor.grading.diagnosis.wording import uncertainty_slip_text, value_slip_text
from tutor.grading.grader import check_question
from tutor.grading.key import key_for
from tutor.problems.concepts import CONCEPTS
from tutor.problems.exercise import Exercise, Question
from tutor.problems.lesson_pages import TRACKS, LessonPage, pages_for
from tutor.problems.problem_set import Section
from tutor.teaching.documents.as_text import as_text
from tutor.teaching.documents.blocks import Document
from tutor.teaching.figures.catalogue import live_figure
from tutor.teaching.solutions.solution import compared, worked
from tutor.teaching.solutions.statement import whole_statement
from tutor.teaching.steps.number_judge import NumberJudge
from tutor.teaching.steps.sequence import hints_for, steps_for

Said = tuple[str, str]  # where, and what

_TERMS = {name: re.compile(rf"(?<!\w)(?:{c.terms})", re.IGNORECASE) for name, c in CONCEPTS.items() if c.terms}
_CONTEXT = 30  # characters on each side of a term: enough to find the sentence
_UNWRAPPED = 400  # columns


@dataclass(frozen=True)
class EarlyTerm:
    concept: str
    place: str
    excerpt: str


def early_terms(said: Iterable[Said], met: Set[str] | None) -> list[EarlyTerm]:
    """The first use of each concept in each place."""
    if met is None:
        return []
    found: dict[tuple[str, str], EarlyTerm] = {}
    for place, words in said:
        text = " ".join(words.split())
        for name, pattern in _TERMS.items():
            if name not in met and (match := pattern.search(text)):
                excerpt = text[max(match.start() - _CONTEXT, 0) : match.end() + _CONTEXT]
                found.setdefault((name, place), EarlyTerm(name, place, excerpt))
    return list(found.values())


def early_in_lesson(section: Section, method: str = "") -> list[EarlyTerm]:
    """In its title, text, pages and figures, as a student reads them whose own course uses this method."""
    policy = section.exercises[0].policy.taught_by(method) if section.exercises else None
    if policy is None or policy.met is None:
        return []
    terms = early_terms([("title", section.title), ("lesson", section.lesson)], policy.met)
    for number, page in enumerate(section.pages, 1):
        if pages_for([page], method):
            # A page for one track alone may say what the other is called.
            met = policy.met.union(TRACKS) if page.only else policy.met
            terms += early_terms(((f"page {number}", text) for text in _on_page(page)), met)
    return terms


def _on_page(page: LessonPage) -> Iterator[str]:
    yield from (page.title, page.text)
    if page.predict:
        yield from (page.predict.ask, *page.predict.choices, page.predict.why)
    if page.figure:
        figure = live_figure(page.figure)
        yield from (_plain(figure.document()), *figure.controls.values())
        figure.finish()
        yield _plain(figure.document())


def early_in_exercise(exercise: Exercise, *, is_example: bool = False) -> list[EarlyTerm]:
    """A worked example is only read, so it has no hints or feedback."""
    terms = early_terms([("title", exercise.title)], exercise.policy.met)
    for question in exercise.questions:
        terms += early_terms(_read(exercise, question), question.policy.met)
        terms += [] if is_example else early_terms(_told(question), question.policy.met)
    return terms


def _plain(document: Document) -> str:
    return as_text(document, _UNWRAPPED)


def _read(exercise: Exercise, question: Question) -> Iterator[Said]:
    shown = exercise if exercise is question else replace(exercise, parts=(question,))
    yield "question", _plain(whole_statement(shown))
    yield "solution", _plain(worked(question))


def _told(question: Question) -> Iterator[Said]:
    yield "comparison of methods", _plain(compared(question))
    yield from (("hints", hint) for hint in hints_for(question))
    yield from (("steps", text) for text in _in_steps(question))
    yield from (("feedback", text) for text in _in_feedback(question))


def _in_steps(question: Question) -> Iterator[str]:
    for step in steps_for(question):
        yield from (step.question, *step.options, *step.ladder)
        yield from (step.check(option).text for option in ascii_lowercase[: len(step.options)])
        if isinstance(step.judge, NumberJudge):
            yield from (trap[1] for trap in step.judge.traps)


def _in_feedback(question: Question) -> Iterator[str]:
    yield from question.policy.feedback.values()
    yield check_question(question, question.model_answer).feedback
    yield from (mark_choice(question, [index]).feedback for index in range(len(question.options)))
    if question.shape.is_numeric:
        key = key_for(question)
        catalogue = catalogue_for(key)
        if question.shape.has_uncertainty:
            yield from (uncertainty_slip_text(NamedSlip(slip, True), key) for slip in catalogue.uncertainties)
        yield from (value_slip_text(NamedSlip(slip, True), key) for slip in catalogue.fixed_values())
