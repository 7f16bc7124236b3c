"""The option that an answer picks, out of the words around it."""

from __future__ import annotations

import re
from collections.abc import Iterator

from tutor.measurement.markup import without_markup

# Each is taken off in turn. None can hold a "not" or an "or" that bears on the option.
_WRAPPINGS = [
    re.compile(pattern, re.IGNORECASE)
    for pattern in (
        r"(?:,| -)? (?:because|since|as it|as its|as they)\b.*",
        r"^.*[,;] ?(?:so|therefore|hence),? ",
        r"^(?:I think |I choose |I pick )?(?:(?:the |my )?answer(?: is|:) |it's |it is )?(?:option |choice )?",
        r" (?:dominates|(?:matters|contributes) (?:the )?most|is (?:the )?(?:largest|biggest|dominant|correct))$",
        r" \([0-9.,]+ ?%?\)$",
        r"^(?:reduce|improve|tighten) ",
        r"^(?:the )?(?:uncertainty|error) (?:in|of|on) ",
        r"^the [a-z]{4,},? (?=\S{1,3}$)|^(?-i:[Δδ])",
    )
]


def picks_in(text: str) -> Iterator[str]:
    """The text, and then less and less of it, since an option may itself have such words."""
    yield text
    text = without_markup(text)
    yield text
    for wrapping in _WRAPPINGS:
        text = wrapping.sub("", text, count=1)
        yield text
    yield re.sub(r"^u\((\w+)\)$", r"\1", text)
