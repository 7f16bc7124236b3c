"""Sharing one text out among an exercise's parts, where an answer may itself take several lines."""

from __future__ import annotations

import re
from collections.abc import Sequence

from tutor.errors import TutorError

_SEMICOLON = r"(?<!\\)(?<!&plusmn)(?<!&times)(?<!&nbsp);"  # and not one that is markup
_BREAK = re.compile(rf"{_SEMICOLON}[ \t\r]*\n?|\n")
_LABEL = re.compile(r"\s*(?:[Pp]art )?\(?([\w-]+)[):](?:\s+|$)")
_GOES_ON = r"[ \t]*(?:[±=Δδσ]|\+/?-|u[_(]|u ?=|(?i:uncertainty|error|delta))"
# From the finest to the coarsest: every line; semicolons; blank lines; lines that do not go on from the last.
_SEPARATORS = [
    re.compile(r"(?:\r?\n[ \t]*)+|" + _BREAK.pattern),
    re.compile(_SEMICOLON),
    re.compile(r"\n[ \t\r]*\n\s*"),
    re.compile(rf"(?:{_SEMICOLON}|\n)(?!{_GOES_ON})"),
]


def share_out(text: str, labels: Sequence[str]) -> list[str]:
    """A text for each part, from 'a) …; b) …' or from answers in order."""
    texts, sections = [""] * len(labels), _sections(text.strip().rstrip(";"), labels)
    for first, section in sections.items():
        room = min((start for start in sections if start > first), default=len(labels)) - first
        pieces = _pieces(section, room)
        if len(pieces) > room:
            raise TutorError(f"There are more answers than the {len(labels)} parts. Separate parts with semicolons.")
        texts[first : first + len(pieces)] = pieces
    return texts


def _sections(text: str, labels: Sequence[str]) -> dict[int, str]:
    """The text from each label to the next, by the position of its part."""
    starts = [(0, 0, 0)]  # the part, where its label starts, and where its text does
    for end, start in [(0, 0), *(match.span() for match in _BREAK.finditer(text))]:
        if (label := _LABEL.match(text, start)) and label[1] in labels and start >= starts[-1][2]:
            starts.append((labels.index(label[1]), end, label.end()))
    ends = [*(end for _, end, _ in starts[1:]), len(text)]
    return {part: text[start:end].strip() for (part, _, start), end in zip(starts, ends, strict=True)}


def _pieces(section: str, room: int) -> list[str]:
    """Cut so as to answer every part, or else as finely as there is room for."""
    if room == 1:
        return [section]
    if not re.search(r"[^\s;]", section):
        return []
    ways = [separator.split(section) for separator in _SEPARATORS]
    # A blank line may stand for a part that was left out.
    ways.insert(1, _BREAK.split(section))
    if exact := [pieces for pieces in ways if len(pieces) == room]:
        return exact[0]
    return ways[1] if len(ways[1]) < room else next((way for way in (ways[0], ways[-1]) if len(way) < room), ways[1])
