"""Clock times and dates as numbers, so that they can be the x of a fit."""

from __future__ import annotations

import re
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from itertools import pairwise

from tutor.errors import TutorError, quote

CLOCK_STYLES = {"min:s": "minutes and seconds", "h:min": "hours and minutes", "dmy": "day first", "mdy": "month first"}
_MOMENT = re.compile(
    r"(?:(?P<a>\d{1,4})(?P<mark>[-/.]) ?(?P<b>\d\d?)(?P=mark) ?(?P<c>\d{1,4})(?:[ T,]+|$))?"
    r"(?:(?P<first>\d{1,3}):(?P<second>[0-5]\d)(?::(?P<third>[0-5]\d))?(?:[.,](?P<fraction>\d{1,9}))?"
    r"\s*(?:(?P<half>[ap])\.?m\.?)?\s*(?:Z|UTC|(?P<zone>[+-]\d\d):?(?P<zone_minutes>\d\d))?)?",
    re.IGNORECASE,
)
_MONTH_NAMES = ("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec")
_NAMED_MONTH = re.compile(
    rf"(?:(?P<before>\d\d?)[ -])?(?P<month>{'|'.join(_MONTH_NAMES)})[a-z]*\.?[ -]"
    r"(?(before)|(?P<after>\d\d?),? )(?P<year>\d{4}|\d\d)\b",
    re.IGNORECASE | re.ASCII,
)
_HOUR, _DAY = 3600, 86400
_MONTHS = 12


class ClockStyleError(Exception):
    """The times can be read in either of two CLOCK_STYLES."""


@dataclass(frozen=True)
class ClockTimes:
    numbers: list[Decimal]
    unit: str
    remark: str


def is_moment(cell: str) -> bool:
    """1.234.567 is a number."""
    match = _moment(cell)
    return bool(cell and match and (match["first"] or 3 not in (len(match["a"]), len(match["c"]))))


def _moment(cell: str) -> re.Match[str] | None:
    if named := _NAMED_MONTH.match(cell):
        month = _MONTH_NAMES.index(named["month"].lower()) + 1
        cell = f"{named['year'].rjust(4, '0')}-{month}-{named['before'] or named['after']}{cell[named.end() :]}"
    return _MOMENT.fullmatch(cell)


def read_clock(cells: list[tuple[int, str]], style: str) -> ClockTimes:
    """`style` is one of CLOCK_STYLES, or whatever unit the heading has."""
    moments, first = _moments(cells), quote(cells[0][1])
    in_hours = _starts_with_hours(moments, style)
    seconds, unit = [_seconds(moment, in_hours=in_hours) for moment in moments], "s"
    if moments[0]["a"]:
        counts, unit = _with_days(moments, seconds, _days(moments, [line for line, _ in cells], style))
    elif seconds[0] < _HOUR or not _rises(counts := _past_midnight(seconds)):
        return ClockTimes(seconds, unit, f"{first} is read as {seconds[0]} s.")
    return ClockTimes([count - counts[0] for count in counts], unit, f"Times are counted from the first, {first}.")


def _moments(cells: list[tuple[int, str]]) -> list[re.Match[str]]:
    moments: list[re.Match[str]] = []
    for line, cell in cells:
        moment = _moment(cell)
        if not moment or (moments and bool(moment["a"]) != bool(moments[0]["a"])):
            raise TutorError(f"line {line}: {quote(cell)} is not a time like the first, {quote(cells[0][1])}.")
        moments.append(moment)
    return moments


def _with_days(moments: list[re.Match[str]], seconds: list[Decimal], days: list[int]) -> tuple[list[Decimal], str]:
    if not any(moment["first"] for moment in moments):
        return list(map(Decimal, days)), "day"
    return [day * _DAY + second for day, second in zip(days, seconds, strict=True)], "s"


def _starts_with_hours(moments: list[re.Match[str]], style: str) -> bool:
    """Of a time with two parts, like 1:23."""
    short = [moment for moment in moments if moment["first"] and not moment["third"]]
    if not short or any(moment["a"] or moment["half"] for moment in short) or re.fullmatch("hh?:m(?:m|in)", style):
        return True
    if any(moment["fraction"] for moment in short) or re.fullmatch("m(?:m|in)?:s(?:s|ec)?", style):
        return False
    raise ClockStyleError("min:s", "h:min")


def _seconds(moment: re.Match[str], *, in_hours: bool) -> Decimal:
    first, second, third = (int(moment[part] or 0) for part in ("first", "second", "third"))
    if moment["half"]:
        first = first % 12 + (12 if moment["half"] in "pP" else 0)
    whole = first * _HOUR + second * 60 + third if in_hours or moment["third"] else first * 60 + second
    if moment["zone"]:
        whole -= int(moment["zone"]) * _HOUR + int(moment["zone"][0] + moment["zone_minutes"]) * 60
    return whole + Decimal(f"0.{moment['fraction'] or ''}")


def _past_midnight(seconds: list[Decimal]) -> list[Decimal]:
    running, days = [seconds[0]], 0
    for before, after in pairwise(seconds):
        if before - after > _DAY / 2:
            days += 1
        running.append(after + days * _DAY)
    return running


def _rises(seconds: list[Decimal]) -> bool:
    """A log's times do, and a stopwatch's repeated readings seldom do."""
    return len(seconds) > 2 and all(before <= after for before, after in pairwise(seconds))


def _days(moments: list[re.Match[str]], lines: list[int], style: str) -> list[int]:
    order = _order(moments, style)
    days = []
    for line, moment in zip(lines, moments, strict=True):
        parts = dict(zip("ymd" if len(moment["a"]) == 4 else order, map(int, moment.group("a", "b", "c")), strict=True))
        try:
            days.append(date(parts["y"] + (2000 if parts["y"] < 100 else 0), parts["m"], parts["d"]).toordinal())
        except ValueError:
            raise TutorError(f"line {line}: {quote(moment[0])} is not a date. Write it like 2026-03-09.") from None
    return days


def _order(moments: list[re.Match[str]], style: str) -> str:
    dates = {(int(moment["a"]), int(moment["b"]), moment["c"]) for moment in moments if len(moment["a"]) < 4}
    if style in ("dmy", "mdy"):
        return style
    if any(second > _MONTHS for _, second, _ in dates):
        return "mdy"
    if len(dates) < 2 or moments[0]["mark"] == "." or any(first > _MONTHS for first, _, _ in dates):
        return "dmy"
    raise ClockStyleError("dmy", "mdy")
