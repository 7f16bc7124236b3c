"""What a platform does to an answer on its way into a cell, undone."""

from __future__ import annotations

import html
import re
from collections.abc import Mapping, Sequence
from decimal import Decimal
from string import ascii_lowercase

from tutor.classroom.exports.moodle_boxes import IN_FIELD
from tutor.errors import MAX_WORDING
from tutor.problems.exercise import Question
from tutor.problems.kind import ChoiceKind, Shape, WrittenKind

IMAGE = "[an image]"
_WITH_EXPONENT = re.compile(r"[-+]?(?:[0-9]+(?:\.[0-9]*)?|\.[0-9]+)[eE][-+]?[0-9]{1,2}")
_FIRST_BOX = re.compile(r"([^\W\d]+ ?)1(\w* ?[:：])")  # 'part 1:', 'partie 1 :' or '第1部分：'
# Only what an editor writes, so that a < b is left alone.
_IS_HTML = re.compile(r"</(?:p|div|span|su[pb]|[biu]|em|strong|li|td|pre)>|<br ?/?>|<img\s|&(?:[a-z]{2,8}|#\w+);", re.I)
_TAG = r"(?:\s[^<>]*)?>"
_MARKUP = [
    (re.compile(pattern, re.IGNORECASE), text)
    for pattern, text in (
        (rf"<(s|del|strike|script|style){_TAG}[^<]*(?:</?(?:span|em|strong)\b[^<]*)*</\1>", ""),
        (r'<img\s[^<>]*?data-equation-content="([^"]*)"[^<>]*>', r" \1 "),
        (r"<img\s[^<>]*>", f" {IMAGE} "),
        (rf"\^?<sup{_TAG}\s*", "^"),
        (rf"<sub{_TAG}\s*", "_"),
        (r"<br\b[^<>]*>|</(?:p|div|li|tr|pre|h\d)>", "\n"),
        (r"</t[dh]>", " "),
        (rf"</?[a-z][\w:]*/?{_TAG}|<!--[^<>]*-->", ""),
    )
]
_DECIMAL_COMMA = re.compile(r"(?<![\d.,])(?:0,\d+|\d+,(?:\d{1,2}|\d{4,}))(?![\d,]|\.\d)")
_GROUPED_BY_POINTS = re.compile(r"(?<![\d.,])[1-9]\d{0,2}(?:\.\d{3})+(?![\d.])")


def without_html(cell: str) -> str:
    if not _IS_HTML.search(cell):
        return cell
    for pattern, text in _MARKUP:
        cell = pattern.sub(text, cell)
    lines = (" ".join(line.split()) for line in html.unescape(cell).replace("\u200b", "").split("\n"))
    return "\n".join(filter(None, lines))


def has_decimal_comma(text: str) -> bool:
    return bool(_DECIMAL_COMMA.search(text))


def without_thousands_points(text: str) -> str:
    return _GROUPED_BY_POINTS.sub(lambda number: number[0].replace(".", ""), text)


def one_answer(pieces: Mapping[str, str]) -> str:
    """One answer from separate cells."""
    value, unit = pieces.get("value") or pieces.get("whole", ""), pieces.get("unit", "")
    uncertainty = re.sub(r"^(?:±|\+/?-)\s*", "", pieces.get("uncertainty", ""))
    if not uncertainty:
        return f"{value} {unit}".strip() if value else ""
    if not value:
        return f"± {uncertainty} {unit}".strip()
    # Each cell has its own power of ten; written out plainly, none can seem to be shared.
    pair = f"{_written_out(value)} ± {_written_out(uncertainty)}"
    return f"({pair}) %" if unit == "%" and "%" not in uncertainty else f"{pair} {unit}".strip()


def _written_out(number: str) -> str:
    return f"{Decimal(number):f}" if _WITH_EXPONENT.fullmatch(number) else number


def cloze_boxes(cell: str) -> list[str]:
    """Moodle writes all of an exercise's boxes in one cell: 'part 1: 8.68; part 2: 0.06'."""
    first = _FIRST_BOX.match(cell)
    if not first:
        return []
    label = rf"(?:^|; ?){re.escape(first[1])}\d+{re.escape(first[2])}"
    return [box.strip() for box in re.split(label, cell)[1:]]


def comma_boxes(cell: str) -> list[str]:
    """Canvas joins them with commas, and escapes a comma that was typed."""
    return [box.replace("\\,", ",").strip() for box in re.split(r"(?<!\\),", cell)]


def box_count(question: Question) -> int:
    if isinstance(question.kind, WrittenKind):
        return len(question.kind.blanks(question))
    return 2 if question.shape is Shape.MEASUREMENT else 1


def from_boxes(question: Question, boxes: Sequence[str]) -> str:
    if isinstance(question.kind, WrittenKind):
        return question.kind.from_blanks(question, boxes) if any(boxes) else ""
    return one_answer(dict(zip(("value", "uncertainty", "unit"), boxes, strict=False)))


def as_picks(question: Question, cell: str) -> str:
    """Ticked options come as their own words, joined by a comma or a semicolon, which they may also contain."""
    kind, options = question.kind, question.options
    if not (isinstance(kind, ChoiceKind) and (picks := _picks(options, cell))):
        return cell
    if len(picks) > 1 and kind.is_lettered and min(map(len, options)) > 1:
        return ", ".join(ascii_lowercase[index] for index in picks)
    return "; ".join(options[index] for index in picks)


def _picks(options: Sequence[str], cell: str) -> list[int]:
    """Empty unless the cell is nothing but options."""
    spelt = [_plain(option) for option in options]
    longest_first = sorted(filter(None, spelt), key=len, reverse=True)
    pick = re.compile(rf"({'|'.join(map(re.escape, longest_first))})(?:[,;]|$)")
    rest, picks = _plain(cell[:MAX_WORDING].replace("\\,", ",")), set()
    while rest and (match := pick.match(rest)):
        picks.add(spelt.index(match[1]))
        rest = rest[match.end() :]
    return [] if rest else sorted(picks)


def _plain(text: str) -> str:
    return "".join(text.translate(IN_FIELD).split())
