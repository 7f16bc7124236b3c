"""The ways in which a student's file says which question comes next."""

from __future__ import annotations

import re
from dataclasses import dataclass, replace

from tutor.problems.exercise import Question
from tutor.problems.kind import Shape
from tutor.problems.problem_set import ProblemSet

_LINE = re.compile(
    r"""(?:[-*•]\s+|\d+[.)]\s+)?[\["'*]*(\w[\w.-]*)(?: ?\((\w+)\))?["'*]*(?:\]\s*[:=]?|\s*([:=：,;\t]))\s*(.*)"""
)
_WORKSHEETS = re.compile(r"Answer ?\(\s*([\w.-]+)\s*\)\s*:?[\s_]*(.*?)[\s_]*", re.IGNORECASE)
_HEADING = re.compile(r"(?:\d+[.)]\s*)?(.*?)(?:\s*\([\d.,]+ points?\))?\s*(?::\s*(.*))?")
_NUMBERED = re.compile(
    r"(?:(?:q|question|exercise|problem|no)\.? ?(\d{1,3})|(\d{1,3})(?=\s*[):\t]|\.\s|\.$|[. ]?\(?[a-z][.):\t]))"
    r"(?:[. ]?\(?([a-z])\b)?\s*[.):\t]*\s*(.*)",
    re.IGNORECASE,
)
_BARE_PART = re.compile(r"(\d{1,3}\.?[a-z])(?: +(?![ =*/+×])|$)", re.IGNORECASE)  # '2a 8.7', and not '2a = 8.7'
_NEXT_PART = re.compile(r"(?<=[^\s=*/+×^-])\s+(?=\(?[a-z]\)\s)")
_PART = re.compile(r"(?:part \(?(\w+)\)?[.:]?|\(?([a-z])\))(?:\s+(.*))?", re.IGNORECASE)


@dataclass(frozen=True)
class Label:
    name: str  # of an exercise or a part
    text: str  # the rest of the line
    is_heading: bool = False  # the question's own wording may follow, so a later label takes its place
    is_equation: bool = False  # as in 'speed = 8.7', which may be only a line of working


def label_and_text(line: str) -> tuple[str, str, str]:
    """'Area (b): 8' gives 'area.b', ':' and '8'. All are empty for a line with no label."""
    if not (match := _LINE.fullmatch(line)):
        return "", "", ""
    return ".".join(filter(None, match.groups()[:2])).casefold(), match[3] or "", match[4]


class Labels:
    """By id, as the worksheet has them, by title, or with `by_number` by place on the worksheet."""

    def __init__(self, problems: ProblemSet, *, by_number: bool) -> None:
        self.problems, self.by_number = problems, by_number
        self.ids = {name.casefold(): name for name in (*problems, *problems.questions)}
        titles = [exercise.title.casefold() for exercise in problems.values()]
        self.titles = {title: name for title, name in zip(titles, problems, strict=True) if titles.count(title) == 1}

    def on(self, line: str, current: str) -> Label | None:
        if (match := _WORKSHEETS.fullmatch(line)) and match[1].casefold() in self.ids:
            return Label(self.ids[match[1].casefold()], match[2])
        label, sign, text = label_and_text(line)
        if label in self.ids:
            return Label(self.ids[label], text.strip(), is_equation=sign == "=")
        return self._heading(line) or self._numbered(line) or self._bare_part(line) or self._part(line, current)

    def along(self, label: Label) -> list[Label]:
        """With the parts that follow on its line, as in 'a) 8 cm b) 3 cm'."""
        question = self.problems[label.name]
        if question.parts and ";" not in label.text and (first := self._part(label.text, label.name)):
            return self.along(first)
        if isinstance(question, Question) and question.shape is not Shape.TEXT:
            for start in _NEXT_PART.finditer(label.text):
                before, later = label.text[: start.start()], self._part(label.text[start.end() :], label.name)
                if later and later.name > label.name and before.count("(") == before.count(")"):
                    return [replace(label, text=before.rstrip(" \t,;")), *self.along(later)]
        return [label]

    def _bare_part(self, line: str) -> Label | None:
        """Only of a part that there is, since '2m' is a length."""
        match = _BARE_PART.match(line)
        label = match and self._numbered(f"{match[1]}) {line[match.end() :]}")
        return label if label and label.name not in list(self.problems) else None

    def _heading(self, line: str) -> Label | None:
        match = _HEADING.fullmatch(line)
        name = match and (self.titles.get(match[1].casefold()) or self.ids.get(match[1].casefold()))
        return Label(name, match[2] or "", is_heading=not match[2]) if match and name else None

    def _numbered(self, line: str) -> Label | None:
        match = _NUMBERED.fullmatch(line) if self.by_number else None
        if not match or not 1 <= (number := int(match[1] or match[2])) <= len(self.problems):
            return None
        name = list(self.problems)[number - 1]
        if not match[3]:
            return Label(name, match[4])
        part = self.ids.get(f"{name}.{match[3]}".casefold())
        return Label(part, match[4]) if part else Label(name, line[match.start(3) :])

    def _part(self, line: str, current: str) -> Label | None:
        match = _PART.fullmatch(line)
        name = match and self.ids.get(f"{current.partition('.')[0]}.{match[1] or match[2]}".casefold())
        # Under a choice, 'b) …' is an option and not the next part.
        is_an_option = bool(match and match[2] and getattr(self.problems.get(current), "options", ()))
        return (
            Label(name, match[3] or "", is_heading=bool(match[1]) and not match[3])
            if match and name and not is_an_option
            else None
        )
