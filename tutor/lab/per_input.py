"""A sheet's fields that say something of inputs by name, like `V = 0.01; a, b = 0.5 mm`."""

from __future__ import annotations

import re
from collections.abc import Mapping

from tutor.errors import TutorError, quote
from tutor.propagation.formula.parsing import NAME

# Each field, with an example. They are keys of an input too.
PER_INPUT = {
    "resolution": "V = 0.01 V",
    "tolerance": "V = 0.5% + 2 digits",
    "k": "m = 2",
    "results": "R = 11 +- 1, 12 +- 1",
    "outliers": "t = chauvenet",
}
EVERY = ""  # in place of a name: every input with readings

_NAMES = rf"{NAME}(?:\s*,\s*{NAME})*"
_ENTRY = re.compile(rf"\s*({_NAMES})\s*=(.*)", re.DOTALL)
_BETWEEN = re.compile(rf";(?=\s*{_NAMES}\s*=|\s*$)")  # a list of results may have semicolons of its own


def entries_of(field: str, text: str) -> dict[str, str]:
    entries: dict[str, str] = {}
    for entry in filter(str.strip, _BETWEEN.split(text)):
        match = _ENTRY.fullmatch(entry)
        if not (match[2].strip() if match else field == "outliers"):
            raise TutorError(f"Write the {field} of an input like {PER_INPUT[field]}, not {quote(entry)}.")
        for name in map(str.strip, match[1].split(",")) if match else [EVERY]:
            if name in entries:
                raise TutorError(f"The {field} of {name} is given twice. Keep one.")
            entries[name] = (match[2] if match else entry).strip()
    return entries


def entries_text(entries: Mapping[str, str]) -> str:
    named = [f"{name} = {text}" for name, text in entries.items() if name != EVERY]
    return "; ".join([entries[EVERY], *named] if EVERY in entries else named)
