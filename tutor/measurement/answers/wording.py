"""Words and habits that stand for numbers and signs, brought to those."""

from __future__ import annotations

import re

from tutor.errors import TutorError, check_size
from tutor.measurement.notation import plain_spelling
from tutor.measurement.unit_parsing import interpret_unit

_COUNTING = (
    "zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen "
    "seventeen eighteen nineteen twenty"
)
_SPELT = {
    **{word: str(number) for number, word in enumerate(_COUNTING.split())},
    **{"thirty": "30", "forty": "40", "fifty": "50", "half": "0.5", "quarter": "0.25", "tenth": "0.1"},
}
_SPELT_NUMBER = re.compile(
    rf"(^|± ?)(?:a |one )?({'|'.join(_SPELT)})\b(?: of)?(?: an?\b)?(?! and|[ -]life| ?[=:])", re.I
)
_HABITS = [
    (re.compile(pattern, re.IGNORECASE), spelt)
    for pattern, spelt in (
        (r"(?<![0-9.,])([0-9]+), ([0-9]+ ?± ?[0-9]+), (?=[0-9])", r"\1,\2,"),  # pasted from typeset decimal commas
        (r"(?:(?<=^)|(?<=[=:] )|(?<=is ))(?:minus|negative) (?=[0-9.])", "-"),
        (r"(?<=[0-9)]) times (?=[0-9.(])", " × "),
        (r"(?<=10) to the (?:power )?(?:of )?(?=-?[0-9])", "^"),
        (r",? (?:(?:accurate|correct|good) to(?: within)?|(?:to )?within) ±? ?(?=[0-9]*[.,][0-9]|[0-9]+ ?%)", " ± "),
        (r"^ans(?:wer)? ?- (?=[0-9(])|^(?:problem|question|exercise) [0-9]+[a-h]?[.)]? (?=[0-9(])", ""),
        (r"± ?(?:an (?:uncertainty|error) of|about|approx\.?|approximately|roughly|around|~) ?", "± "),
        (r"^(?:\(?[a-h]\)|q?[0-9]{1,2}[a-h]?\)|[0-9]\.(?= [^\W\d]| [0-9]+\.[0-9])|[•·>]|-(?= [a-z])) ", ""),  # a list
    )
]
_RUNS_ON = re.compile(r"(?:[±=+×*/(]|\bis)$")
_FOLLOWS_ON = re.compile(r"[=≈)]|[×x*] ?10")
_IN_UNIT = re.compile(r"(?<=[0-9)]) in (?:units of )?(?!lb|oz|Hg|per|[/*·^]|s\^?-)([^ ]+)$")  # and not inches
_NAMED_UNIT = re.compile(r"(?:(?:the |in )?units?(?: is| are| of| ?[:=])?|in) (.+)", re.IGNORECASE)


def plain_words(text: str) -> str:
    """One line in plain spelling, with a ; for each line break that ends a statement."""
    check_size(text, "answer")
    joined = ""
    for line in filter(str.strip, text.splitlines()):
        joined += line.strip() if not joined else _line_break(joined, line.strip()) + line.strip()
    text = plain_spelling(joined).strip("; ")
    if "±" in text:
        text = _SPELT_NUMBER.sub(lambda spelt: spelt[1] + _SPELT[spelt[2].lower()], text)
    for pattern, spelt in _HABITS:
        text = pattern.sub(spelt, text)
    return _IN_UNIT.sub(lambda words: f" {words[1]}" if unit_named(words[1]) else words[0], text)


def _line_break(before: str, line: str) -> str:
    runs_on = _RUNS_ON.search(before[-4:]) or before.endswith(("+-", "+/-", "\\pm")) or _FOLLOWS_ON.match(line)
    return " " if runs_on else " ; "


def unit_named(words: str) -> str:
    """The unit, if the words are only that, as 'm/s' and 'in units of cm' are."""
    named = _NAMED_UNIT.fullmatch(words)
    unit = named[1] if named else words
    try:
        return unit if interpret_unit(unit)[0].unit else ""
    except TutorError:
        return ""
