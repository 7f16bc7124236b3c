"""The error that bad input raises, and helpers for wording messages."""

import difflib
import re
from collections.abc import Iterable

MAX_CHARACTERS = 2000
MAX_WORDING = 20_000  # characters of an answer in words
MAX_NESTING = 50
_LONGEST_WORD = 80  # comparing spellings is quadratic
_MOST_CHOICES = 30  # a longer list helps nobody

# Control codes and direction overrides would let typed text redraw a terminal; lone surrogates cannot be printed.
_UNPRINTABLE = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff]")


class TutorError(Exception):
    """Input that cannot be used. The message names the cause and the fix."""


def printable(text: str) -> str:
    """The text with anything a terminal would obey replaced by a visible mark."""
    return _UNPRINTABLE.sub("\ufffd", text)


def quote(text: str, most: int = 40) -> str:
    """A user's text, shortened and in quotes, for a message."""
    text = printable(" ".join(text.split()))
    return f"'{text}'" if len(text) <= most else f"'{text[: most - 1]}…'"


def listed(items: Iterable[str], last: str = "and") -> str:
    """'a, b and c'."""
    words = list(items)
    return f"{', '.join(words[:-1])} {last} {words[-1]}" if len(words) > 1 else "".join(words)


def plural(count: int, noun: str) -> str:
    """'1 file', '3 files'."""
    return f"{count} {noun}" if count == 1 else f"{count} {noun}s"


def nearest(word: str, known: Iterable[str], cutoff: float = 0.6) -> str | None:
    """The known word that this one is most likely a misspelling of."""
    by_case = {name.casefold(): name for name in known}
    close = difflib.get_close_matches(word[:_LONGEST_WORD].casefold(), by_case, n=1, cutoff=cutoff)
    return by_case[close[0]] if close else None


def did_you_mean(word: str, known: Iterable[str]) -> str:
    """A sentence, with a leading space, that offers the nearest word or else the choices."""
    names = list(known)
    if close := nearest(word, names):
        return f" Did you mean '{close}'?"
    return f" Choose from {listed(names, 'or')}." if 0 < len(names) <= _MOST_CHOICES else ""


def choose(word: str, known: Iterable[str], what: str) -> str:
    """The known name that `word` spells, whatever its case, spaces or underscores."""
    names = list(known)
    name = re.sub(r"[\s_–—]+", "-", word.strip().lower())
    if name not in names:
        raise TutorError(f"{quote(word)} is not a known {what}.{did_you_mean(name, names)}")
    return name


def check_size(text: str, what: str) -> None:
    """Refuse text past the limits on length and on nested brackets."""
    if len(text) > MAX_CHARACTERS:
        raise TutorError(f"This {what} has {len(text):,} characters; the limit is {MAX_CHARACTERS:,}.")
    if len(text) > MAX_NESTING:
        depth = 0
        for character in text:
            depth += (character in "([{") - (character in ")]}")
            if depth > MAX_NESTING:
                raise TutorError(f"This {what} is nested too deeply; the limit is {MAX_NESTING} levels.")
