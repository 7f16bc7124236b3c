"""Which question, and which piece of its answer, one heading could mean."""

from __future__ import annotations

import re
from dataclasses import dataclass

from tutor.classroom.roster import folded
from tutor.classroom.submissions.tables.table_formats import QUESTION_WORD, RESPONSE_WORD
from tutor.classroom.variant_tags import TAG
from tutor.problems.problem_set import ProblemSet

PIECES = {
    "value": r"value|val|best( value| estimate)?",
    "uncertainty": r"uncertainty|unc|uncert|u|error|err|sigma|pm|plus minus",
    "unit": r"units?",
    "whole": r"answer|response|",
}
_POSITION = re.compile(rf"(?:{RESPONSE_WORD}|{QUESTION_WORD}|q|exercise|problem) ?(\d{{1,4}})")
STATED, TAGGED, EXACT, MENTIONED = 4, 3, 2, 1  # by --column, by [id], by name or wording, and in passing
_LONGEST_HEADING = 2000  # characters worth searching
_SHORTEST_PROMPT, _SHORTEST_NAME = 16, 3  # anything shorter turns up in a heading by chance


@dataclass(frozen=True)
class Match:
    question: str
    piece: str = "whole"
    strength: int = EXACT

    def __str__(self) -> str:
        return self.question if self.piece == "whole" else f"{self.question} ({self.piece})"


def piece_named(text: str) -> str | None:
    return next((piece for piece, pattern in PIECES.items() if re.fullmatch(pattern, text)), None)


def position_in(heading: str) -> int | None:
    match = _POSITION.fullmatch(folded(heading))
    return int(match[1]) if match else None


def _words(heading: str) -> str:
    return folded(heading.replace("±", " pm "))


def _piece_in_brackets(heading: str) -> str | None:
    ending = re.search(r"\((\w+)\)\s*$", heading)
    return piece_named(ending[1].lower()) if ending else None


def _longest(names: list[str]) -> list[str]:
    """Those that are not part of another."""
    return [name for name in names if not any(name != other and name in other for other in names)]


def _without_numbers(words: str) -> str:
    return " ".join(word for word in words.split() if not word.isdigit())


def _prompts_in(prompts: dict[str, str], words: str) -> list[Match]:
    return [Match(name) for name, prompt in prompts.items() if len(prompt) >= _SHORTEST_PROMPT and prompt in words]


class Matcher:
    def __init__(self, problems: ProblemSet) -> None:
        self.problems = problems
        every = {**problems, **problems.questions}
        self.ids = {name.casefold(): name for name in every}
        self.names = {folded(exercise.title): name for name, exercise in every.items()} | {
            folded(name): name for name in every
        }
        self.prompts = {name: folded(exercise.wording)[:120] for name, exercise in every.items()}
        self.outlines = {name: _without_numbers(prompt) for name, prompt in self.prompts.items()}

    def matches(self, heading: str) -> list[Match]:
        """The questions that a heading, or a question's text, could mean."""
        if match := self._tagged(heading) or self._named(heading):
            return [match]
        words = folded(heading[:_LONGEST_HEADING])
        return self._quoted(words) or self._mentioned(words)

    def _tagged(self, heading: str) -> Match | None:
        """'[speed] How fast?', '[speed] value' or '[speed] How fast? (unit)'."""
        for tag in TAG.finditer(heading):
            if name := self.ids.get(tag[1].strip().casefold()):
                piece = piece_named(_words(heading.replace(tag[0], " "))) or _piece_in_brackets(heading)
                return Match(name, piece or "whole", TAGGED)
        return None

    def _named(self, heading: str) -> Match | None:
        """'speed', 'speed unit' or 'u(speed)', by id or by title."""
        words = _words(heading[:_LONGEST_HEADING])
        if name := self.ids.get(heading.casefold()) or self.names.get(words):
            return Match(name)
        for known, name in self.names.items():
            for rest in (words.removeprefix(known + " "), words.removesuffix(" " + known)):
                if known and rest != words and (piece := piece_named(rest)):
                    return Match(name, piece)
        return None

    def _quoted(self, words: str) -> list[Match]:
        """With the set's numbers, or failing that with any."""
        return _prompts_in(self.prompts, words) or _prompts_in(self.outlines, _without_numbers(words))

    def _mentioned(self, words: str) -> list[Match]:
        mentioned = [known for known in self.names if len(known) >= _SHORTEST_NAME and f" {known} " in f" {words} "]
        names = dict.fromkeys(self.names[known] for known in _longest(mentioned))
        return [Match(name, "whole", MENTIONED) for name in names]

    def by_position(self, position: int, count: int) -> str | None:
        """The nth exercise, if there are exactly as many columns as exercises or as questions."""
        names = next((list(ids) for ids in (self.problems, self.problems.questions) if len(ids) == count), [])
        return names[position - 1] if 0 < position <= len(names) else None
