"""Times as platforms write them, and lateness."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass
from datetime import datetime, timedelta, timezone, tzinfo
from zoneinfo import ZoneInfo, ZoneInfoNotFoundError

from tutor.classroom.roster import folded
from tutor.errors import TutorError, quote

_MONTH_NAMES = "jan|ene feb|fev mar|mrz apr|avr|abr ma[yi]|mei jun|juin jul|juil aug|aou|ago sep o[ck]t nov de[cz]|dic"
_MONTHS = [re.compile(rf"\b(?:{names})") for names in _MONTH_NAMES.split()]
_CLOCK = re.compile(
    r"T?(\d{1,2}):(\d\d)(?::(\d\d)(?:\.\d+)?)?\s*(?:([ap])\.? ?m\b\.?)?"
    r"\s*(?:(Z\b|UTC|GMT)?\s*(?:([+-])(\d{1,2})(?::?(\d\d))?)?)?",
    re.IGNORECASE,
)
_ZONES = {"est": -5, "edt": -4, "cst": -6, "cdt": -5, "mst": -7, "mdt": -6, "pst": -8, "pdt": -7, "cet": 1, "cest": 2}


def read_time(text: str, order: str) -> datetime | None:
    """`order` is dmy or mdy, for dates like 3/2/2026. A date with no clock time is the end of that day."""
    text = " ".join(text[:100].replace("−", "-").split())
    if re.fullmatch(r"[3-6]\d{4}(?:[.,]\d+)?", text):  # a spreadsheet's count of days
        return datetime(1899, 12, 30) + timedelta(seconds=round(float(text.replace(",", ".")) * 86400))
    clock = _CLOCK.search(text)
    date = text.replace(clock[0], " ") if clock else text
    numbers, words = [int(each) for each in re.findall(r"[0-9]+", date)], folded(re.sub(r"\d", " ", date))
    month = max(
        ((match.start(), index) for index, names in enumerate(_MONTHS, 1) for match in names.finditer(words)),
        default=(0, 0),
    )[1]
    try:
        if month:
            day, year = numbers if numbers[0] < 32 else numbers[::-1]
        elif numbers[0] > 31:
            year, month, day = numbers
        else:
            day, month, year = numbers if order == "dmy" or "." in date else (numbers[1], numbers[0], *numbers[2:])
        start = datetime(year + 2000 * (year < 100), month, day)
        if not clock:
            return start + timedelta(days=1, seconds=-1)
        hour = int(clock[1]) % 12 + 12 * (clock[4].lower() == "p") if clock[4] else int(clock[1])
        named = next((hours for name, hours in _ZONES.items() if name in words.split()), None)
        offset = timedelta(hours=int(clock[7] or 0), minutes=int(clock[8] or 0)) * (-1 if clock[6] == "-" else 1)
        zone = timezone(offset) if clock[5] or clock[6] else None if named is None else timezone(timedelta(hours=named))
        return (
            start.replace(hour=hour, minute=int(clock[2]), second=int(clock[3] or 0), tzinfo=zone)
            if 1900 < start.year < 3000
            else None
        )
    except (ValueError, IndexError, OverflowError):
        return None


@dataclass(frozen=True)
class Deadline:
    due: datetime | None = None
    penalty: float = 0.0
    daily: bool = False
    zone: tzinfo | None = None  # of times that state none

    @staticmethod
    def stated(due: str | None, penalty: str | None, zone: str | None = None) -> Deadline:
        time = read_time(due, "") if due and re.match(r"\s*\d{4}-", due) else None
        if due and time is None:
            raise TutorError(
                f"Cannot read the due date {quote(due)}. Write it like 2026-03-09 or '2026-03-09 17:00 -05:00'."
            )
        match = re.fullmatch(r"([0-9]{1,3}(?:\.[0-9]+)?) ?% ?((?:/|a |per )day)?", (penalty or "0%").strip())
        if not match or float(match[1]) > 100:
            raise TutorError(f"Cannot read the late penalty {quote(penalty or '')}. Write it like 20% or 10%/day.")
        try:
            own = ZoneInfo(zone) if zone else time.tzinfo if time else None
        except (ZoneInfoNotFoundError, ValueError, OSError):
            raise TutorError(f"{quote(zone or '')} is not a time zone we know. Write it like Europe/London.") from None
        return Deadline(time, float(match[1]) / 100, bool(match[2]), own)

    def instant(self, time: datetime) -> float:
        return time.replace(tzinfo=time.tzinfo or self.zone or timezone.utc).timestamp()

    def days_late(self, time: datetime | None, *, flagged: bool = False) -> int:
        """A due date with no zone is read on the same clock as the submission's time."""
        if self.due is None or time is None:
            return int(flagged)
        due = self.due.replace(tzinfo=self.due.tzinfo or self.zone or time.tzinfo)
        return max(0, math.ceil((self.instant(time) - self.instant(due)) / 86400))

    def kept(self, days: int) -> float:
        """The share of the marks that is left."""
        return max(0.0, 1 - self.penalty * (days if self.daily else min(days, 1)))
