"""What a question shows a student, in forms that are easy to compare."""

from tutor.teaching.documents.as_text import as_text
from tutor.teaching.solutions.solution import worked
from tutor.teaching.steps.sequence import steps_for


def working(question):
    return " ".join(as_text(worked(question)).split())


def answers(question, **options):
    return [step.answer for step in steps_for(question, **options)]


def cruxes(question):
    return [step.answer for step in steps_for(question) if step.is_crux]


def step_asking(question, words, **options):
    (step,) = [step for step in steps_for(question, **options) if words in step.asks]
    return step


def missing(pieces, text):
    return [piece for piece in pieces if piece not in text]
