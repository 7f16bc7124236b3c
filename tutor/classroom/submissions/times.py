"""Times as platforms write them, and lateness."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass
from datetime import datetime, timedelta, timezone, tzinfo
from zoneinfo import ZoneInfo, ZoneInfoNotFoundError

from tutor.classroom.roster import folded
from tutor.errors import TutorError, quote

_MONTH_NAMES = (
    "jan|ene|gen|sty|янв|ocak feb|fev|lut|фев|subat mar|mrz|mrt|maa?rt|мар apr|avr|abr|kwi|апр|nisan "
    "ma[yij]|mei|mag|ма[ия] jun|juin|giu|czer|cze\\b|июн|haz jul|juil|lug|lip|июл|tem aug|aou|ago|sie|авг|agu "
    "sep|set|wrz|сен|eyl o[ck]t|ott|out|pazd|окт|eki nov|lis|ноя|kas de[cz]|dic|gru|дек|ara"
)
_MONTHS = [re.compile(rf"\b(?:{names})") for names in _MONTH_NAMES.split()]
_CLOCK = re.compile(
    r"T?(\d{1,2}):(\d\d)(?::(\d\d)(?:\.\d+)?)?\s*(?:([ap])\.? ?m\b\.?)?"
    r"\s*(?:(Z\b|UTC|GMT)?\s*(?:([+-])(\d{1,2})(?::?(\d\d))?)?)?",
    re.IGNORECASE,
)
# Other ways to write a clock, each with ours.
_CLOCK_SPELLINGS = [
    (re.compile(pattern), ours)
    for pattern, ours in (
        (r"(?<=\d) ?h ?(?=\d\d\b)", ":"),
        (r"(?<=\d{4})(,? (?:kl[o.]? )?\d{1,2})\.(\d\d)(?:\.\d\d)?\b(?!\.)", r"\1:\2"),
        (r"(?:下午|午後|오후) ?([\d:]+)|([\d:]+) ?(?:下午|午後|오후|nachm\.|μ\.μ\.)", r" \1\2 pm"),
        (r"(?:上午|午前|오전) ?([\d:]+)|([\d:]+) ?(?:上午|午前|오전|vorm\.|π\.μ\.)", r" \1\2 am"),
    )
]
# Hours ahead of UTC, by English, German and French names. IST and BST each name several zones.
_ZONE_NAMES = {
    -10: "HST",
    -9: "AKST",
    -8: "PST AKDT HNP",
    -7: "MST PDT HAP HNR",
    -6: "CST MDT HNC HAR",
    -5: "EST CDT HNE HAC",
    -4: "EDT HAE",
    -3: "BRT",
    0: "WET WEZ UTC GMT",
    1: "CET MEZ WEST WESZ",
    2: "CEST MESZ EET OEZ SAST",
    3: "EEST OESZ MSK",
    8: "SGT HKT AWST",
    9: "JST KST",
    10: "AEST",
    11: "AEDT",
    12: "NZST",
    13: "NZDT",
}
_ZONES = {name.lower(): ahead for ahead, names in _ZONE_NAMES.items() for name in names.split()}
_WIDEST_ZONE = timedelta(hours=14)  # from UTC
_DAY = 86400  # seconds
_SPREADSHEET_EPOCH = datetime(1899, 12, 30)
_LONGEST_TIME = 100  # characters
_LAST_DAY = 31  # a larger number is the year
_YEARS = range(1901, 3000)  # any other is a misreading, and may have no timestamp


def read_time(text: str, order: str) -> datetime | None:
    """`order` is dmy or mdy, for dates like 3/2/2026. A date with no clock time is the end of that day."""
    text = " ".join(text[:_LONGEST_TIME].replace("−", "-").split())
    if re.fullmatch(r"[3-6]\d{4}(?:[.,]\d+)?", text):  # a spreadsheet's count of days
        return _SPREADSHEET_EPOCH + timedelta(seconds=round(float(text.replace(",", ".")) * _DAY))
    for spelling, ours in _CLOCK_SPELLINGS:
        text = spelling.sub(ours, text)
    clock = _CLOCK.search(text)
    date = text.replace(clock[0], " ") if clock else text
    words = folded(re.sub(r"\d", " ", date))
    try:
        start = _start_of_day(date, _named_month(words), order)
        if not clock:
            return start + timedelta(days=1, seconds=-1)
        time = start.replace(hour=_hour(clock), minute=int(clock[2]), second=int(clock[3] or 0))
        return time.replace(tzinfo=_zone(clock, words)) if time.year in _YEARS else None
    except (ValueError, IndexError, OverflowError):
        return None


def unknown_zone(text: str) -> bool:
    """Whether a time ends in the name of a zone that cannot be placed."""
    name = re.search(r"\b[A-Z]{3,5}$", text[:_LONGEST_TIME])
    return name is not None and name[0].lower() not in _ZONES


def _named_month(words: str) -> int | None:
    """The last one named, since a weekday before it can look like one: mar. is Tuesday in French."""
    named = [(match.start(), month) for month, names in enumerate(_MONTHS, 1) for match in names.finditer(words)]
    return max(named)[1] if named else None


def _start_of_day(date: str, month: int | None, order: str) -> datetime:
    numbers = list(map(int, re.findall(r"[0-9]+", date)))
    year_first = numbers[0] > _LAST_DAY
    if month:
        day, year = reversed(numbers) if year_first else numbers
    elif year_first:
        year, month, day = numbers
    elif order == "dmy" or "." in date:
        day, month, year = numbers
    else:
        month, day, year = numbers
    return datetime(year + 2000 if year < 100 else year, month, day)


def _hour(clock: re.Match[str]) -> int:
    if not clock[4]:
        return int(clock[1])
    return int(clock[1]) % 12 + {"a": 0, "p": 12}[clock[4].lower()]


def _zone(clock: re.Match[str], words: str) -> timezone | None:
    utc, sign, hours, minutes = clock.groups()[4:]
    if sign:
        offset = timedelta(hours=int(hours), minutes=int(minutes or 0))
        return timezone(-offset if sign == "-" else offset)
    if utc:
        return timezone.utc
    return next((timezone(timedelta(hours=ahead)) for name, ahead in _ZONES.items() if name in words.split()), None)


def _read_due(text: str) -> datetime:
    time = read_time(text, "") if re.match(r"\s*\d{4}-", text) else None
    if time is None:
        raise TutorError(
            f"Cannot read the due date {quote(text)}. Write it like 2026-03-09 or '2026-03-09 17:00 -05:00'."
        )
    return time


def _read_penalty(text: str) -> tuple[float, bool]:
    """The share of the marks lost, and whether that is for each day."""
    match = re.fullmatch(r"([0-9]{1,3}(?:\.[0-9]+)?) ?% ?((?:/|a |per )day)?", text.strip())
    if not match or float(match[1]) > 100:
        raise TutorError(f"Cannot read the late penalty {quote(text)}. Write it like 20% or 10%/day.")
    return float(match[1]) / 100, bool(match[2])


def _read_zone(name: str) -> ZoneInfo:
    try:
        return ZoneInfo(name)
    except (ZoneInfoNotFoundError, ValueError, OSError):
        raise TutorError(f"{quote(name)} is not a time zone we know. Write it like Europe/London.") from None


@dataclass(frozen=True)
class Deadline:
    due: datetime | None = None
    penalty: float = 0.0
    daily: bool = False
    zone: tzinfo | None = None  # of times that state none

    @staticmethod
    def stated(due: str | None, penalty: str | None, zone: str | None = None) -> Deadline:
        time = _read_due(due) if due else None
        share, daily = _read_penalty(penalty or "0%")
        if zone:
            return Deadline(time, share, daily, _read_zone(zone))
        return Deadline(time, share, daily, time.tzinfo if time else None)

    def instant(self, time: datetime) -> float:
        return time.replace(tzinfo=time.tzinfo or self.zone or timezone.utc).timestamp()

    def days_late(self, time: datetime | None, *, flagged: bool = False) -> int:
        """A due date with no zone is read on the same clock as the submission's time."""
        if self.due is None or time is None:
            return int(flagged)
        due = self.due.replace(tzinfo=self.due.tzinfo or self.zone or time.tzinfo)
        return max(0, math.ceil((self.instant(time) - self.instant(due)) / _DAY))

    def depends_on_zone(self, time: datetime) -> bool:
        """Whether a time whose zone is not known could lose more or fewer marks than it seems to."""
        if self.due is None or self.due.tzinfo is None or isinstance(self.zone, ZoneInfo):
            return False
        earliest, latest = (time.replace(tzinfo=timezone(offset)) for offset in (_WIDEST_ZONE, -_WIDEST_ZONE))
        return self.days_late(earliest) != self.days_late(latest)

    def kept(self, days: int) -> float:
        """The share of the marks that is left."""
        return max(0.0, 1 - self.penalty * (days if self.daily else min(days, 1)))
