"""Which column of a table answers which question."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import dataclass

from tutor.classroom.roster import folded
from tutor.errors import TutorError, did_you_mean, listed, nearest, quote
from tutor.problems.problem_set import ProblemSet
from tutor.tables import DataRow

PIECES = {
    "value": r"value|val|best( value| estimate)?",
    "uncertainty": r"uncertainty|unc|uncert|u|error|err|sigma|pm|plus minus",
    "unit": r"units?",
    "whole": r"answer|response|",
}
_POSITION = re.compile(r"(?:response|answer|question|q|exercise|problem|antwort|reponse|respuesta) ?(\d{1,4})")
_TAGGED, _EXACT, _MENTIONED = 3, 2, 1


@dataclass(frozen=True)
class Match:
    question: str
    piece: str = "whole"
    strength: int = _EXACT


def piece_named(text: str) -> str | None:
    return next((piece for piece, pattern in PIECES.items() if re.fullmatch(pattern, text)), None)


def position_in(heading: str) -> int | None:
    match = _POSITION.fullmatch(folded(heading))
    return int(match[1]) if match else None


class Matcher:
    def __init__(self, problems: ProblemSet) -> None:
        self.problems = problems
        every = {**problems, **problems.questions}
        self.ids = {name.casefold(): name for name in every}
        self.names = {folded(each.title): name for name, each in every.items()} | {folded(name): name for name in every}
        self.prompts = {name: folded(each.wording)[:120] for name, each in every.items()}

    def matches(self, heading: str) -> list[Match]:
        """The questions that a heading, or a question's text, could mean."""
        words = folded(heading[:2000].replace("±", " pm "))
        for tag in re.finditer(r"\[\s*([^\[\]]+?)\s*\]", heading):
            if name := self.ids.get(tag[1].casefold()):
                rest = folded(heading.replace(tag[0], " ").replace("±", " pm "))
                ending = re.search(r"\((\w+)\)\s*$", heading)
                return [
                    Match(name, piece_named(rest) or (ending and piece_named(ending[1].lower())) or "whole", _TAGGED)
                ]
        if name := self.ids.get(heading.casefold()) or self.names.get(words):
            return [Match(name)]
        for known, name in self.names.items():
            for rest in (words.removeprefix(known + " "), words.removesuffix(" " + known)):
                if known and rest != words and (piece := piece_named(rest)):
                    return [Match(name, piece)]
        plain = folded(heading[:2000])
        if quoted := [name for name, prompt in self.prompts.items() if len(prompt) > 15 and prompt in plain]:
            return [Match(name) for name in quoted]
        mentioned = {
            known: name for known, name in self.names.items() if len(known) > 2 and f" {known} " in f" {plain} "
        }
        longest = [
            name
            for known, name in mentioned.items()
            if not any(known != other and known in other for other in mentioned)
        ]
        return [Match(name, "whole", _MENTIONED) for name in dict.fromkeys(longest)]

    def by_position(self, position: int, count: int) -> str | None:
        """The nth exercise, if there are exactly as many columns as exercises or as questions."""
        names = next((list(each) for each in (self.problems, self.problems.questions) if len(each) == count), [])
        return names[position - 1] if 0 < position <= len(names) else None


def stated_columns(flags: list[str], header: DataRow, matcher: Matcher) -> dict[int, Match | None]:
    """From --column COLUMN=ID, where ID may end in :value, :uncertainty or :unit, or be - to ignore the column."""
    found: dict[int, Match | None] = {}
    for flag in flags:
        column, _, target = flag.rpartition("=")
        name, _, piece = target.strip().partition(":")
        if not column or (piece or "whole") not in PIECES:
            raise TutorError(f"--column {quote(flag)} should be like 'Q1=speed', '4=speed:uncertainty' or '5=-'.")
        if name != "-" and name.casefold() not in matcher.ids:
            raise TutorError(
                f"--column names {quote(name)}, which is not in the set.{did_you_mean(name, matcher.ids.values())}"
            )
        if (index := column_index(column, header)) is not None:
            found[index] = None if name == "-" else Match(matcher.ids[name.casefold()], piece or "whole", _TAGGED + 1)
    return found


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
    stated: Mapping[int, Match | None],
    matcher: Matcher,
) -> dict[int, Match]:
    """`texts` gives the wording for each column that may hold answers. A doubtful match raises, with the choices."""

    def named(index: int) -> str:
        return f"column {index + 1} ({quote(header[index])})"

    def doubt(what: str, index: int, name: str) -> TutorError:
        return TutorError(
            f"{file}: {what}. Say which with --column {index + 1}={name}, or ignore a column with --column "
            f"{index + 1}=-"
        )

    options = {index: matcher.matches(text) for index, text in texts.items() if index not in stated}
    numbered = {index: position for index in texts if (position := position_in(header[index]))}
    for index, position in numbered.items():
        if options.get(index) == [] and (name := matcher.by_position(position, len(numbered))):
            options[index] = [Match(name)]
    options |= {index: [match] for index, match in stated.items() if match}
    found: dict[int, Match] = {}
    for index, matches in sorted(
        options.items(), key=lambda item: (-max((m.strength for m in item[1]), default=0), item[0])
    ):
        if matches and matches[0].strength == _MENTIONED:
            taken = {match.question for match in found.values() if match.strength > _MENTIONED}
            matches = [
                match for match in matches if match.question not in taken and _has_answers(rows, index, match, matcher)
            ]
        if len(matches) > 1:
            raise doubt(
                f"{named(index)} could answer {listed((match.question for match in matches), 'or')}",
                index,
                matches[0].question,
            )
        for match in matches:
            twin = next(
                (i for i, other in found.items() if (other.question, other.piece) == (match.question, match.piece)),
                None,
            )
            if (twin is not None and found[twin].strength <= _TAGGED) or (twin is not None and index in stated):
                raise doubt(
                    f"{named(twin)} and {named(index)} could both answer {match.question}", index, match.question
                )
            if twin is None:
                found[index] = match
    answered = {part.id for match in found.values() for part in matcher.problems[match.question].questions}
    lacking = [name for name in matcher.problems.questions if name not in answered]
    for index in texts if lacking else ():
        close = nearest(header[index], lacking, 0.75)
        if (
            index not in found
            and index not in stated
            and (close or index in numbered or _has_measurements(rows, index))
        ):
            raise doubt(
                f"{named(index)} seems to hold answers, to {close or listed(lacking[:8], 'or')}",
                index,
                close or lacking[0],
            )
    return dict(sorted(found.items()))


def _has_answers(rows: list[DataRow], index: int, match: Match, matcher: Matcher) -> bool:
    """A column that only mentions an exercise may be a survey question about it."""
    cells = [row[index] for row in rows[:200] if row[index]]
    return (
        any(question.options for question in matcher.problems[match.question].questions)
        or not cells
        or any(re.search(r"\d", cell) for cell in cells)
    )


def _has_measurements(rows: list[DataRow], index: int) -> bool:
    return any(re.search(r"\d.*(?:±|\+/?-|\d\(\d+\))", row[index][:200]) for row in rows[:200])
