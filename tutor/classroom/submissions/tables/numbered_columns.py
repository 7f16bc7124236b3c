"""Columns headed like Question 1, Response 1 and Right answer 1, in whatever language."""

from __future__ import annotations

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field

from tutor.classroom.roster import folded
from tutor.classroom.submissions.tables.headings import position_in
from tutor.classroom.submissions.tables.table_formats import QUESTION_WORD, RESPONSE_WORD

NUMBERED = re.compile(r"([^\d/]{1,40}?) ?(\d{1,4})")


@dataclass(frozen=True)
class Numbered:
    positions: dict[int, int] = field(default_factory=dict)  # of each column of answers, its question's number
    wordings: dict[int, int] = field(default_factory=dict)  # and the column that has that question's text
    others: frozenset[int] = frozenset()  # numbered, but holding no answers
    keys: dict[int, int] = field(default_factory=dict)  # of each column of answers, the platform's right answer


def numbered_columns(headings: Mapping[int, str]) -> Numbered:
    """By their words. A lone Question 1 holds answers; beside Answer 1 it holds the question."""
    positions = {index: position for index, text in headings.items() if (position := position_in(text))}
    asking = {at: index for index, at in positions.items() if re.match(QUESTION_WORD, folded(headings[index]))}
    wordings = {index: asking[at] for index, at in positions.items() if asking.get(at, index) != index}
    others = frozenset(wordings.values())
    return Numbered({index: at for index, at in positions.items() if index not in others}, wordings, others)


def moodle_columns(headings: Mapping[int, str], holds_questions: Callable[[int], bool]) -> Numbered:
    """By their order, which is always question, response, right answer, though any may be left out."""
    labels: dict[str, dict[int, int]] = {}
    for index, text in headings.items():
        if match := NUMBERED.fullmatch(folded(text)):
            labels.setdefault(match[1], {})[int(match[2])] = index
    numbered = {index for columns in labels.values() for index in columns.values()}
    asking = labels.pop(next((label for label in labels if _asks(label, labels[label], holds_questions)), ""), {})
    responses = _responses(labels)
    return Numbered(
        {index: at for at, index in responses.items()},
        {index: asking[at] for at, index in responses.items() if at in asking},
        frozenset(numbered - set(responses.values())),
        _keys(labels, responses),
    )


def _keys(labels: Mapping[str, dict[int, int]], responses: Mapping[int, int]) -> dict[int, int]:
    others = {index for columns in labels.values() if columns != responses for index in columns.values()}
    return {index: index + 1 for index in responses.values() if index + 1 in others}


def _asks(label: str, columns: Mapping[int, int], holds_questions: Callable[[int], bool]) -> bool:
    if re.fullmatch(RESPONSE_WORD, label):
        return False
    return bool(re.fullmatch(QUESTION_WORD, label)) or any(map(holds_questions, columns.values()))


def _responses(labels: Mapping[str, dict[int, int]]) -> dict[int, int]:
    """A label that only contains the word, as Right answer does, is never the students'."""
    known = [label for label in labels if re.fullmatch(RESPONSE_WORD, label)]
    unknown = [label for label in labels if not re.search(RESPONSE_WORD, label)]
    return next((labels[label] for label in known + unknown), {})
