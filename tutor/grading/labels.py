"""Words in an answer that say what was measured, and are no part of its unit: 3.4 pH units, or 2 mmol H2."""

from __future__ import annotations

import re

from tutor.errors import TutorError, nearest
from tutor.measurement.numbers import WORDS
from tutor.measurement.typed_text import normalised
from tutor.measurement.unit_parsing import UnknownUnitError, read_unit
from tutor.measurement.unit_words.names import misspelt
from tutor.propagation.formula.printing import symbol

_CHEMICAL = re.compile(r"\(?[A-Z](?:[A-Z0-9()+^-]|(?<=[A-Z])[a-z]){1,24}(?:\((?:aq|s|l|g)\))?")
_MEANT = (*WORDS, "squared", "cubed", "square", "per")
_AMOUNT = re.compile(r"(?:mol|M|g|L|l)\S{0,3}$")
_MOST_WORDS = 3  # as in "mmol H2 gas"; more is a sentence
_SHORTEST_WORD = 3  # a shorter one is likelier a mistyped symbol
_MISSPELLING = 0.75  # how like one of _MEANT a word must be to pass for it


def without_label(text: str, result: str) -> tuple[str, str]:
    """The rest of the text, and its label. `result` is the name of what was asked for."""
    names = {result, normalised(symbol(result)), "pH", "pKa", "pOH"}
    words = text.split()
    labels: list[str] = []
    for _ in range(_MOST_WORDS):
        if len(words) > 1 and _is_label(words[-1].rstrip("."), words[-2], names):
            labels.insert(0, words.pop())
    return " ".join(words), " ".join(labels)


def _is_label(word: str, before: str, names: set[str]) -> bool:
    if word in ("pH", "units") or (_CHEMICAL.fullmatch(word) and _AMOUNT.search(before)):
        return True
    try:
        read_unit(word)
    except TutorError as error:
        return isinstance(error, UnknownUnitError) and (word in names or _is_plain_word(word, before))
    return False


def _is_plain_word(word: str, before: str) -> bool:
    """A misspelt unit or number word is an error to report, not a label. So is a word in the unit's place."""
    if re.fullmatch(r"[\d.,()±+-]+", before) or not word.isalpha() or len(word) < _SHORTEST_WORD:
        return False
    return not (misspelt(word) or nearest(word, _MEANT, _MISSPELLING))
