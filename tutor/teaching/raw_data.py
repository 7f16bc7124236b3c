"""What comes before any formula: reading the drawn instruments, and fitting the points."""

from __future__ import annotations

from tutor.problems.exercise import Question
from tutor.propagation.inputs.input import Input
from tutor.teaching.documents.blocks import Document, Heading, Paragraph
from tutor.teaching.fits.fit_steps import fit_working, steps_of_fit
from tutor.teaching.instruments.how_to_read import instrument_steps
from tutor.teaching.steps.step import Step


def _used(question: Question) -> list[Input]:
    return list(question.model.inputs.values()) if question.solved else []


def raw_data_steps(question: Question) -> list[Step]:
    """Without what an earlier part, whose result this one uses, has already found."""
    known = {given.name for earlier in question.uses.values() for given in _used(earlier)}
    new = [given for given in _used(question) if given.name not in known]
    steps = [step for given in new for step in instrument_steps(question, given)]
    if (fit := question.fit_to_work) and {given.name for given in fit.inputs} & {given.name for given in new}:
        steps += steps_of_fit(question, fit)
    return steps


def raw_data_hints(question: Question) -> list[str]:
    """How to go about it, with none of the numbers."""
    return list(dict.fromkeys(step.hints[0] for step in raw_data_steps(question)))


def raw_data_working(question: Question) -> Document:
    lines = [" ".join(step.done for step in instrument_steps(question, given)) for given in _used(question)]
    document: Document = [Heading("The readings", 3), *map(Paragraph, filter(None, lines))] if any(lines) else []
    return document + (fit_working(question, fit) if (fit := question.fit_to_work) else [])
