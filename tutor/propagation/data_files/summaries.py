"""Rows that sum up the readings above them, and so are not readings."""

from __future__ import annotations

import math
import re
import statistics
import unicodedata
from collections.abc import Sequence
from decimal import Decimal

from tutor.errors import quote
from tutor.propagation.data_files.cells import PLAIN_NUMBER, is_reading, is_words
from tutor.tables import DataRow

_MOST_AT_END = 12  # rows of working under a table
_LONGEST_LABEL = 60  # characters looked at
_FEWEST_SUMMED = 3  # with fewer readings, one that equals a statistic of the rest is chance
_FAR = 5  # times the readings' range
_SUMMARY = re.compile(
    r"(?:(?:the|sample|population|arithmetic|overall|abs(?:olute)?|rel(?:ative)?|percent(?:age)?|half|%)\W*)*"
    r"(?:(?:means?|averages?|ave?g?|medians?|totals?|sums?|range|count|variance|error|spread|sem|rms|slope|intercept"
    r"|gradient|minimum|maximum|sigma|σ|±|x̄|moy|mw|somme|summe|suma|soma|somma|som|media|medel|snitt|ecart|fehler)\b"
    r"|±|σ|st(?:an)?d\b|std|st\W*(?:dev|err|abw)|standard\W*(?:dev|err|unc|abw|av|af)|s\.[de]\.|uncert|deviation"
    r"|mittel|durchschn|gesamt|abweich|unsicher|moyenne|incert|promedio|mediana|desv|deviaz|totale|gemiddeld|totaal"
    r"|medelv|gennemsn|gjennomsn|keskiarvo|sredni|odchyl|prumer|priemer|smerodat|atlag|szoras|ortalama|toplam"
    r"|valor medio|valeur moy|средн|середн|сумм|итог|всего|погрешн|стандартн|μεσ"
    r"|평균|합계|표준|平均|合计|合計|总|标准|標準)"
    r"|.{1,12}[ _(](?:mean|average|avg|std|sd)\b"
)
# These are also people's names and symbols, so they need the number to agree, or a summary just above.
_SHORT_SUMMARY = re.compile(r"(?:max|min|sd|se|s|n|u|var|mode|dev|err|unc)\W*(?:\(.*\))?")


def _folded(label: str) -> str:
    letters = label[:_LONGEST_LABEL].casefold()
    if not letters.isascii():
        bare = re.sub("[\u0300-\u0303\u0305-\u036f]", "", unicodedata.normalize("NFD", letters))
        letters = unicodedata.normalize("NFC", bare)
    return letters.lstrip("<-=>←#*( ")


def names_summary(label: str) -> bool:
    return bool(_SUMMARY.match(_folded(label)))


def rows_left_out(rows: Sequence[DataRow], block: range) -> dict[int, str]:
    """The line of each row that is no reading in these columns, with the reason."""
    start, stop = block.start, block.stop
    rows = [row for row in rows if any(row.cells[start:stop])]
    suspects = (row for row in rows if start or row.totals or not row.cells[0][:1].isdigit())
    reasons = {row.line: reason for row in suspects if (reason := _marked(row, block))}
    ending = _Ending([row for row in rows if row.line not in reasons], block, set(reasons))
    return reasons | ending.reasons()


def _label(row: DataRow, block: range) -> str:
    """The words that start a row. They may stand left of the block, if nothing else does."""
    own = next(filter(None, row.cells[block.start : block.stop]), "")
    outside = list(filter(None, row.cells[: block.start]))
    if is_words(own):
        return own
    return outside[0] if len(outside) == 1 and names_summary(outside[0]) else ""


def _marked(row: DataRow, block: range) -> str:
    """By its label or its formula, wherever it stands."""
    if (label := _label(row, block)) and names_summary(label):
        return quote(label)
    if row.totals and not row.totals.isdisjoint(block):
        return "a formula of the rows above"
    return ""


class _Ending:
    """The last rows, where working goes. These are judged by how they differ from the rest."""

    def __init__(self, rows: list[DataRow], block: range, marked: set[int]) -> None:
        self.rows, self.block = rows, block
        self.last_marked = max(marked, default=0)
        self.numbered = 2 * sum(is_reading(row[block.start]) for row in rows[:_MOST_AT_END]) >= len(rows[:_MOST_AT_END])
        self.first = max(len(rows) - _MOST_AT_END, 1)

    def reasons(self) -> dict[int, str]:
        for start in range(self.first, len(self.rows)):
            if reason := self._opening(start):
                rest = [self._following(index, start) for index in range(start + 1, len(self.rows))]
                if all(rest):
                    return {row.line: why for row, why in zip(self.rows[start:], [reason, *rest], strict=True)}
        return {}

    def _opening(self, index: int) -> str:
        """Why the working starts at this row, if it does."""
        row = self.rows[index]
        label = _label(row, self.block)
        if label and self.numbered and len(self.block) > 1:
            return quote(label)
        if self.rows[index - 1].line < self.last_marked < row.line:
            return self._following(index, index)
        if index < _FEWEST_SUMMED or not self._stands_apart(index, label):
            return ""
        is_aside = self._is_after_gap(index) and (label or self._is_unnumbered(index)) and self._is_far(row, index)
        return self._statistic(row, index) or ("it stands apart, and is unlike the rest" if is_aside else "")

    def _following(self, index: int, start: int) -> str:
        """Once the working has begun, less evidence will do."""
        row = self.rows[index]
        label = _label(row, self.block)
        if label and (self.numbered or _SHORT_SUMMARY.fullmatch(_folded(label))):
            return quote(label)
        is_whole = len(self.block) > 1 and is_reading(row[self.block.start])
        is_aside = not is_whole and (not row[self.block.start] or self._is_far(row, start))
        return self._statistic(row, start) or ("it follows a summary" if is_aside else "")

    def _stands_apart(self, index: int, label: str) -> bool:
        if _SHORT_SUMMARY.fullmatch(_folded(label)) or any(map(names_summary, self.rows[index].cells)):
            return True
        return self._is_after_gap(index) or self._is_unnumbered(index) or self._has_more_figures(index)

    def _is_after_gap(self, index: int) -> bool:
        before, above, row = self.rows[index - 2 : index + 1]
        return row.line - above.line > above.line - before.line

    def _is_unnumbered(self, index: int) -> bool:
        first = self.block.start
        return not self.rows[index][first] and all(row[first] for row in self.rows[:index])

    def _is_far(self, row: DataRow, end: int) -> bool:
        """From the readings down to `end`, as a result worked out from them would be."""
        for column in self.block:
            if (number := _number(row[column])) is not None and (values := self._values(column, end)):
                low, high = min(values), max(values)
                if not low - _FAR * (high - low) <= number <= high + _FAR * (high - low):
                    return True
        return False

    def _has_more_figures(self, index: int) -> bool:
        """Than any reading above: 2.006 under 2.01, 1.98 and 2.03."""
        for column in self.block:
            number = _number(self.rows[index][column])
            above = (_number(row[column]) for row in self.rows[:index])
            if number is not None and all(each is None or _place(each) > _place(number) for each in above):
                return True
        return False

    def _statistic(self, row: DataRow, end: int) -> str:
        """What the row's numbers are, if each is a statistic of its column down to `end`."""
        found = [
            _statistic_named(number, self._values(column, end))
            for column in self.block
            if (number := _number(row[column])) is not None
        ]
        if len(set(found)) != 1 or not found[0]:
            return ""
        label = _label(row, self.block)
        if found[0] in ("smallest", "largest", "median") and not label:
            # An ordinary reading often repeats one of these.
            return f"it equals the {found[0]} above" if row is not self.rows[end] else ""
        return quote(label) if label else f"it equals the {found[0]} of the rows above"

    def _values(self, column: int, end: int) -> list[float]:
        cells = (row[column] for row in self.rows[:end])
        return [float(cell.replace(",", ".")) for cell in cells if PLAIN_NUMBER.fullmatch(cell)]


def _number(cell: str) -> Decimal | None:
    return Decimal(cell.replace(",", ".")) if PLAIN_NUMBER.fullmatch(cell) else None


def _place(number: Decimal) -> int:
    return int(number.as_tuple().exponent)


def _statistic_named(number: Decimal, values: list[float]) -> str:
    if len(values) < 2:
        return ""
    count, mean = len(values), math.fsum(values) / len(values)
    sd = math.hypot(*(value - mean for value in values)) / math.sqrt(count - 1)
    known = [
        ("mean", mean),
        ("standard deviation", sd),
        ("standard deviation", sd * math.sqrt(1 - 1 / count)),
        ("standard error", sd / math.sqrt(count)),
        ("sum", mean * count),
        ("variance", sd * sd),
        ("range", max(values) - min(values)),
        ("half range", (max(values) - min(values)) / 2),
        ("count", count),
        ("median", statistics.median(values)),
        ("smallest", min(values)),
        ("largest", max(values)),
    ]
    slack = max(0.501 * 10.0 ** _place(number), 1e-12 * abs(float(number)))
    return next((name for name, value in known if abs(float(number) - value) <= slack), "")
