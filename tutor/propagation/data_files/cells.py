"""What a cell holds, at a glance: a reading, words, or nothing."""

import re

from tutor.propagation.data_files.clock import is_moment

PLUS_MINUS = r"(?:±|\+ ?/ ?[-−]|\+[-−])"
PLAIN_NUMBER = re.compile(r"[+-]?(?:[0-9]{1,40}(?:[.,][0-9]{0,40})?|[.,][0-9]{1,40})(?:[eE][+-]?[0-9]{1,2})?")
_STARTS_AS_NUMBER = re.compile(r"(?:['~≈<>(]|(?i:about|approx\.?|ca\.))? ?[+\-−–]? ?[.,]?\d")
# Headings such as 1/T, 10T (s) and 2 x / m. A unit in brackets never follows a reading.
_NUMBERED_HEADING = re.compile(r"\d+ ?/ ?[^\d\s]|\d+ ?[^\W\d][^(\[]*(?:[(\[][^\W\d]| / )|\d+(?:st|nd|rd|th)\b")
_MISSING = re.compile(
    r"[-–—_.?*]+|[+-]?(?:nan|inf(?:inity)?|∞)|n/?a|n\.a\.|null|none|missing|#n/a|#[a-z/0]+[!?]|\ufffd", re.IGNORECASE
)


def is_reading(cell: str) -> bool:
    """It may yet prove unreadable, like 2.o3, which must be refused and not passed over."""
    if PLAIN_NUMBER.fullmatch(cell):
        return True
    return not _NUMBERED_HEADING.match(cell) if _STARTS_AS_NUMBER.match(cell) else is_moment(cell)


def is_missing(cell: str) -> bool:
    """A mark in place of a reading: NaN, a dash, #DIV/0!."""
    return bool(_MISSING.fullmatch(cell))


def is_words(cell: str) -> bool:
    return bool(cell) and not is_reading(cell) and not is_missing(cell)
