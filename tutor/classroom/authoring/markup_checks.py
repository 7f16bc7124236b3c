"""Mathematics and tables that will not be shown as their author meant."""

from __future__ import annotations

import re
from collections.abc import Iterator
from pathlib import Path

from tutor.classroom.authoring.findings import Complaint, warning_at
from tutor.errors import TutorError, did_you_mean, quote
from tutor.problems.exercise import Exercise
from tutor.problems.loading.image_loader import authors_prose
from tutor.problems.loading.sources import read_sources
from tutor.problems.markup.finding import MARKUP, maths_in, undelimited
from tutor.problems.markup.latex import DOUBLE_QUOTES, read_latex
from tutor.problems.markup.placeholders import names_in_maths
from tutor.teaching.documents.authored import authored
from tutor.teaching.documents.blocks import Table

_RULE = re.compile(r"\|\s*:?-{3,}|-{3,}:?\s*\|")
_UNPAIRED = re.compile(r"(?<!\\)\$[^$\n]{0,80}?(?:\\[A-Za-z]{2,}|[\^_]\{)\S*|\\\(\S*")
_EATEN = re.compile(r"\$(?:[^$\n]{0,80}[\t\ufffd]|\n)[a-z][^$\n]{0,80}\$")  # "$2 \times 3$" and "$\nu$"


def check_markup(path: Path) -> Iterator[Complaint]:
    for source in read_sources(path):
        for text in authors_prose(source.data):
            for code, typed, message in _troubles(text):
                yield Complaint("warning", code, source.name, source.line_with(typed, text), None, message)


def check_names_in_maths(exercise: Exercise) -> Iterator[Complaint]:
    """In words a mistyped placeholder is an error. In mathematics it could be LaTeX's own braces."""
    for worded in (exercise, *exercise.parts):
        names = {name for typed in maths_in(worded.prompt) for name in names_in_maths(typed)}
        for name in sorted(names - {*worded.inputs, "formula"}) if worded.inputs else ():
            message = f"{{{name}}} is not an input, so it is shown as letters.{did_you_mean(name, worded.inputs)}"
            yield warning_at(worded, "prompt", "bad-latex", message)


def _troubles(text: str) -> Iterator[tuple[str, str, str]]:
    """Each one's code, the text at fault, and what to say."""
    for typed in maths_in(text):
        try:
            read_latex(undelimited(typed))
        except TutorError as error:
            yield "bad-latex", typed, f"{quote(typed)} will be shown as typed: {error}."
    words = MARKUP.sub("\n", text)
    if eaten := _EATEN.search(words):
        yield "bad-latex", eaten[0], f"{quote(eaten[0])} will not be shown as mathematics: {DOUBLE_QUOTES}."
    elif unpaired := _UNPAIRED.search(words):
        advice = "Close it, with no space just inside either $, or write it between \\( and \\)."
        yield "bad-latex", unpaired[0], f"{quote(unpaired[0])} will be shown as typed. {advice}"
    if (rule := _RULE.search(text)) and not any(isinstance(block, Table) for block in authored(text, {})):
        advice = "Start the text with | so that each row keeps its line, and give the --- row a cell for each heading."
        yield "bad-table", rule[0], f"This table will be shown as typed. {advice}"
