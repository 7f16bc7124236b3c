"""Cutting a formula into words. With inputs d and x, dx has two meanings, and each is offered."""

from __future__ import annotations

import math
import re
from collections.abc import Hashable
from dataclasses import dataclass, field

from tutor.errors import TutorError, listed, quote
from tutor.grading.symbolic.flattening import FRACTION, NTH_ROOT, OVER
from tutor.grading.symbolic.vocabulary import Vocabulary
from tutor.propagation.formula.printing import symbol
from tutor.propagation.formula.tree import Node, Number

_NUMBER = re.compile(r"((?:[0-9]+(?:[.,][0-9]+|\.)?|\.[0-9]+)(?:[eE][+-]?[0-9]{1,2}(?![0-9]))?)( ?°)?")
_SIGNS = f"+-*/^()[]{{}}|,√∛{FRACTION}{OVER}{NTH_ROOT}"
WORK_IT_OUT = "Work out each derivative, and write what it comes to."


@dataclass
class Forks:
    """The places where text can be read two ways. One reading takes the less likely way at those in `turned`."""

    turned: frozenset[Hashable] = frozenset()
    met: list[Hashable] = field(default_factory=list)

    def turns(self, fork: Hashable) -> bool:
        self.met.append(fork)
        return fork in self.turned


@dataclass(frozen=True)
class Token:
    text: str
    meaning: Node | str  # text is a sign or a function
    start: int
    end: int
    word: int = -1  # its place in the vocabulary


class Scanned:
    """Every word that starts at each place in the text, and leaves a rest that can be read."""

    def __init__(self, text: str, vocabulary: Vocabulary) -> None:
        self.text, self.vocabulary = text, vocabulary
        found = self._reachable()
        self.choices: dict[int, list[Token]] = {}
        for at in sorted(found, reverse=True):
            if usable := [token for token in found[at] if token.end in self.choices or token.end == len(text)]:
                self.choices[at] = sorted(usable, key=lambda token: -token.end)
        if text and 0 not in self.choices:
            raise TutorError(self._complaint(max(found)))

    def _reachable(self) -> dict[int, list[Token]]:
        found: dict[int, list[Token]] = {}
        ends = {0}
        for at in range(len(self.text)):
            if at in ends:
                found[at] = self._starting_at(at)
                ends.update(token.end for token in found[at])
        return found

    def _starting_at(self, at: int) -> list[Token]:
        text = self.text
        if text[at] in _SIGNS or text[at] == " ":
            return [Token(text[at], text[at], at, at + 1)]
        if digits := _NUMBER.match(text, at):
            plain = digits[1].replace(",", ".")
            value = Number(math.radians(float(plain)), f"{plain}°") if digits[2] else Number(float(plain), plain)
            return [Token(digits[0], value, at, digits.end())]
        matches = ((word.pattern.match(text, at), word, place) for place, word in enumerate(self.vocabulary.words))
        return [Token(match[0], word.meaning, at, match.end(), place) for match, word, place in matches if match]

    def _complaint(self, at: int) -> str:
        if "∂" in self.text or "'" in self.text or "partial" in self.text:
            return WORK_IT_OUT
        word = next((match[0] for match in re.finditer(r"\w+", self.text) if match.start() <= at < match.end()), "")
        if not word:
            return f"A formula cannot have {quote(self.text[at])}. Use names, numbers, + - * / ^, sqrt and brackets."
        rest = re.match(r"\w+ ?\(\w+\)", self.text[at:])
        word = rest[0] if rest else word
        names = listed(map(symbol, self.vocabulary.names)) or "numbers"
        example = symbol(next(iter(self.vocabulary.names), "x"))
        uncertainty = f", and write an uncertainty like u({example})" if self.vocabulary.result else ""
        return f"{quote(word)} is not made of this question's symbols. Use {names}{uncertainty}."

    def tokens(self, forks: Forks) -> list[Token]:
        """The longest word at each place, unless a fork says otherwise. A spelling keeps one meaning throughout."""
        tokens, at = [], 0
        while at < len(self.text):
            *likelier, last = self.choices[at]
            token = next((one for one in likelier if not forks.turns((one.text, one.word))), last)
            tokens.append(token)
            at = token.end
        return [token for token in tokens if token.text != " "]
