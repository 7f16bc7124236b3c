"""Lines of a student's file that do not mean what they would alone."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator

from tutor.classroom.roster import folded
from tutor.problems.exercise import Question

_UNCERTAINTY = re.compile(r"(?i)(?:absolute )?(?:uncertainty|error)|±|\+/?-")
_LEAST_WORDS = 3  # fewer could be a unit, or an answer
_HASH = re.compile(r"^#(?=\d)")  # a comment has a space after its #
_BOLD = re.compile(r"^\*\*([^*]+)\*\*")
_PART_OF = re.compile(r"(?i)^((?:q|question|exercise|problem)\.? ?\d+),? part \(?([a-z])\b\)?")


def undecorated(line: str) -> str:
    """Labels such as '#3', '**3.**' and 'Problem 2, part a', in their plain forms."""
    return _PART_OF.sub(r"\1\2", _HASH.sub("Q", _BOLD.sub(r"\1", line)))


def with_plus_minus(lines: Iterable[str]) -> Iterator[str]:
    """In a table with a column for the uncertainty, the ± is only in the heading."""
    column = 0
    for line in lines:
        cells = line.split("\t")
        if headed := [at for at, cell in enumerate(cells) if _UNCERTAINTY.fullmatch(cell)]:
            column = headed[-1]
        elif line and len(cells) == 1:
            column = 0
        elif 0 < column < len(cells) and cells[column][:1].isdigit():
            cells[column] = f"± {cells[column]}"
        yield "\t".join(cells)


def is_copied_out(line: str, question: Question) -> bool:
    """Whether it is the question's own wording, with anyone's numbers."""
    words = _words(line)
    return len(words) >= _LEAST_WORDS and words in (_words(question.wording), _words(question.instruction))


def _words(text: str) -> list[str]:
    return [word for word in folded(text).split() if not word.isdigit()]
