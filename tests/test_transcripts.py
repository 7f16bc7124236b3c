"""Everything the tutor says about each exercise of the course, as text that a person can read and review."""

import textwrap

import pytest
import yaml

from tests.support import DATA, read
from tutor import check, load_set
from tutor.teaching.documents.as_text import as_text
from tutor.teaching.solutions.statement import whole_statement
from tutor.teaching.steps.sequence import hints_for, steps_for

COURSE = load_set()
TYPED = yaml.safe_load(read(DATA / "typed-in-transcripts.yaml"))


def said(lead, text):
    return textwrap.fill(text, 116, initial_indent=lead, subsequent_indent=" " * len(lead), break_on_hyphens=False)


def step_lines(steps, slips):
    for number, step in enumerate(steps, 1):
        yield said(f"{number:2}. ", step.question)
        for hint in step.hints:
            yield said("    hint: ", hint)
        if number in slips:
            yield f"    > {slips[number]}"
            yield said("      ", step.check(slips[number]).text)
        yield f"    > {step.answer}"
        yield said("      ", step.done)


def answer_lines(question, typed):
    result = check(question, typed).to_dict()
    lost = [f"loses {name}" for name, right in result["marks"].items() if right is False]
    slips = [f"{slip['id']} ({slip['confidence']})" for slip in result["diagnoses"]]
    yield f"  > {typed}"
    yield said("    ", "; ".join([f"{result['status']}, {result['score']:.0%}", *lost, *slips]))
    yield said("    ", result["feedback"])


def question_lines(question):
    typed = TYPED[question.id]
    yield f"\nANSWERS to {question.id}"
    for answer in typed["answers"]:
        yield from answer_lines(question, answer)
    yield "\nHINTS"
    for hint in hints_for(question):
        yield said("  - ", hint)
    yield "\nSTEPS"
    yield from step_lines(steps_for(question), typed.get("steps", {}))


@pytest.mark.parametrize("name", COURSE)
def test_a_transcript(snapshot, name):
    lines = [line for question in COURSE[name].questions for line in question_lines(question)]
    snapshot(f"transcripts/{name}", as_text(whole_statement(COURSE[name]), 116) + "\n".join(lines) + "\n")
