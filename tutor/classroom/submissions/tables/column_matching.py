"""Which column of a table answers which question."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterable, Mapping
from functools import cache
from itertools import product

from tutor.classroom.roster import folded
from tutor.classroom.submissions.tables.cells import box_count, cloze_boxes, from_boxes
from tutor.classroom.submissions.tables.headings import MENTIONED, PIECES, STATED, Match, Matcher, position_in
from tutor.errors import TutorError, did_you_mean, listed, nearest, quote
from tutor.grading.grader import check_question, split_parts
from tutor.problems.exercise import Exercise
from tutor.tables import DataRow

_MISSPELT = 0.75  # how like an id a heading must be
_SAMPLE_ROWS, _SAMPLE_CHARACTERS = 200, 200  # enough to see what a column holds
_SAMPLE_ANSWERS = 20  # among which some should be right
_MOST = 0.5  # with more than this share right, a column is in its place
MOST_IDS_LISTED = 8


def stated_columns(flags: list[str], header: DataRow, matcher: Matcher) -> dict[int, Match | None]:
    stated: dict[int, Match | None] = {}
    for flag in flags:
        column, match = _read_flag(flag, matcher)
        if (index := column_index(column, header)) is not None:
            stated[index] = match
    return stated


def _read_flag(flag: str, matcher: Matcher) -> tuple[str, Match | None]:
    """--column COLUMN=ID, where ID may end in :value, :uncertainty or :unit, or be - to ignore the column."""
    column, _, target = flag.rpartition("=")
    name, _, piece = target.strip().partition(":")
    piece = piece or "whole"
    if not column or piece not in PIECES:
        raise TutorError(f"--column {quote(flag)} should be like 'Q1=speed', '4=speed:uncertainty' or '5=-'.")
    if name == "-":
        return column, None
    if name.casefold() not in matcher.ids:
        raise TutorError(
            f"--column names {quote(name)}, which is not in the set.{did_you_mean(name, matcher.ids.values())}"
        )
    return column, Match(matcher.ids[name.casefold()], piece, STATED)


def column_index(name: str, header: DataRow) -> int | None:
    """A column by its heading, the start of it, or its number."""
    headings, wanted = [folded(cell) for cell in header.cells], folded(name)
    if wanted in headings:
        return headings.index(wanted)
    if re.fullmatch(r"[0-9]{1,4}", wanted):
        return int(wanted) - 1 if 0 < int(wanted) <= len(headings) else None
    starting = [index for index, heading in enumerate(headings) if heading.startswith(wanted)]
    return starting[0] if len(starting) == 1 else None


def match_columns(
    file: str,
    header: DataRow,
    rows: list[DataRow],
    texts: Mapping[int, str],
    positions: Mapping[int, int],
    stated: Mapping[int, Match | None],
    matcher: Matcher,
) -> dict[int, Match]:
    """`texts` gives the wording for each column that may hold answers. A doubtful match raises, with the choices."""
    columns = _Columns(file, header, rows, matcher)
    options = _options(texts, positions, matcher) | {index: _only(match) for index, match in stated.items()}
    for index in sorted(options, key=lambda index: (-_strength(options[index]), index)):
        columns.settle(index, options[index])
    columns.check_left_over(index for index in texts if index not in stated)
    columns.check_order([index for index in positions if index not in stated and not matcher.matches(texts[index])])
    return dict(sorted(columns.matched.items()))


def _options(texts: Mapping[int, str], positions: Mapping[int, int], matcher: Matcher) -> dict[int, list[Match]]:
    """What each column could answer: by its wording, or failing that by a heading like Q2."""
    options = {index: matcher.matches(text) for index, text in texts.items()}
    named = {match.question for matches in options.values() for match in matches if match.strength > MENTIONED}
    for index, position in positions.items():
        if not options[index] and (name := matcher.by_position(position, len(positions))) and name not in named:
            options[index] = [Match(name)]
    return options


def _only(match: Match | None) -> list[Match]:
    return [match] if match else []


def _strength(matches: list[Match]) -> int:
    """One column's matches are all equally strong."""
    return matches[0].strength if matches else 0


class _Columns:
    """Columns are settled one at a time, the surest first."""

    def __init__(self, file: str, header: DataRow, rows: list[DataRow], matcher: Matcher) -> None:
        self.file, self.header, self.rows, self.matcher = file, header, rows, matcher
        self.matched: dict[int, Match] = {}

    def settle(self, index: int, matches: list[Match]) -> None:
        if _strength(matches) == MENTIONED:
            matches = self._credible(index, matches)
        if len(matches) > 1:
            names = [match.question for match in matches]
            raise self._doubt(f"{self._named(index)} could answer {listed(names, 'or')}", index, names[0])
        if matches:
            self._claim(index, matches[0])

    def _credible(self, index: int, mentions: list[Match]) -> list[Match]:
        taken = {match.question for match in self.matched.values() if match.strength > MENTIONED}
        free = [match for match in mentions if match.question not in taken]
        return [match for match in free if _has_answers(self.rows, index, match, self.matcher)]

    def _claim(self, index: int, match: Match) -> None:
        """Two columns for one answer are a doubt, unless --column chose one, or each student has only one of them."""
        for twin, other in self.matched.items():
            if (other.question, other.piece) != (match.question, match.piece):
                continue
            if other.strength == STATED and match.strength != STATED:
                return
            if not any(row[twin] and row[index] for row in self.rows):
                continue
            both = f"{self._named(twin)} and {self._named(index)}"
            raise self._doubt(f"{both} could both answer {match.question}", index, match.question)
        self.matched[index] = match

    def check_order(self, guessed: list[int]) -> None:
        """Columns matched only by their numbers: a quiz may ask in another order than the set."""
        names = {index: self.matched[index].question for index in guessed if index in self.matched}
        columns, problems = {name: index for index, name in names.items()}, self.matcher.problems
        share_right = cache(lambda index, name: _share_right(self.rows, index, problems[name]))
        for index, name in product(names, columns):
            own = share_right(index, names[index])
            # A letter may be the right choice in any question.
            if own > _MOST or any(part.options for part in problems[name].questions):
                continue
            # A class may share a slip that happens to answer another question, but that one's column then does too.
            if share_right(index, name) > max(own, share_right(columns[name], name)):
                raise self._doubt(f"{self._named(index)} seems to answer {name}, out of the set's order", index, name)

    def check_left_over(self, indexes: Iterable[int]) -> None:
        """While a question has no column, one that looks like answers must not be dropped unasked."""
        unanswered = _unanswered(self.matched, self.matcher)
        for index in indexes:
            if index not in self.matched and (lacking := unanswered or self._stood_in_for(index)):
                self._check_unused(index, lacking)

    def _stood_in_for(self, index: int) -> list[str]:
        """The questions left empty by all who filled this column, as if it were another of their group."""
        if not _has_measurements(self.rows, index):
            return []
        rows = [row for row in self.rows if row[index]]
        answered = {match.question for at, match in self.matched.items() if any(row[at] for row in rows)}
        return sorted({match.question for match in self.matched.values()} - answered)

    def _check_unused(self, index: int, lacking: list[str]) -> None:
        if close := nearest(self.header[index], lacking, _MISSPELT):
            lacking = [close]
        if close or position_in(self.header[index]) or _has_measurements(self.rows, index):
            names = listed(lacking[:MOST_IDS_LISTED], "or")
            raise self._doubt(f"{self._named(index)} seems to hold answers, to {names}", index, lacking[0])

    def _named(self, index: int) -> str:
        return f"column {index + 1} ({quote(self.header[index])})"

    def _doubt(self, what: str, index: int, name: str) -> TutorError:
        return TutorError(
            f"{self.file}: {what}. Say which with --column {index + 1}={name}, or ignore a column with --column "
            f"{index + 1}=-"
        )


def _share_right(rows: list[DataRow], index: int, exercise: Exercise) -> float:
    """Of a column's commonest answers, were they to this exercise."""
    typed = Counter(filter(None, (row[index] for row in rows))).most_common(_SAMPLE_ANSWERS)
    return sum(count for text, count in typed if _fits(text, exercise)) / (sum(count for _, count in typed) or 1)


def _fits(text: str, exercise: Exercise) -> bool:
    """Whether the numbers for its first question are right, whatever their unit and rounding."""
    try:
        result = check_question(exercise.questions[0], _first_answer(text, exercise), unit_implied=True)
    except TutorError:
        return False
    return result.score > 0 and False not in (result.marks["value"], result.marks["uncertainty"])


def _first_answer(text: str, exercise: Exercise) -> str:
    if boxes := cloze_boxes(text):
        counts = list(map(box_count, exercise.questions))
        return from_boxes(exercise.questions[0], boxes[: counts[0]]) if len(boxes) == sum(counts) else ""
    return split_parts(exercise, text)[0] if exercise.parts else text


def _unanswered(found: Mapping[int, Match], matcher: Matcher) -> list[str]:
    answered = {part.id for match in found.values() for part in matcher.problems[match.question].questions}
    return [name for name in matcher.problems.questions if name not in answered]


def _has_answers(rows: list[DataRow], index: int, match: Match, matcher: Matcher) -> bool:
    """A column that only mentions an exercise may be a survey question about it."""
    cells = [row[index] for row in rows[:_SAMPLE_ROWS] if row[index]]
    return (
        any(question.options for question in matcher.problems[match.question].questions)
        or not cells
        or any(re.search(r"\d", cell) for cell in cells)
    )


def _has_measurements(rows: list[DataRow], index: int) -> bool:
    return any(re.search(r"\d.*(?:±|\+/?-|\d\(\d+\))", row[index][:_SAMPLE_CHARACTERS]) for row in rows[:_SAMPLE_ROWS])
