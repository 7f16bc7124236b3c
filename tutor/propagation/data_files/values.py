"""The numbers in a column's cells, under the decimal mark that the file shows."""

from __future__ import annotations

import re
from collections.abc import Iterable
from dataclasses import dataclass
from decimal import Decimal
from functools import lru_cache
from itertools import islice

from tutor.errors import TutorError, quote
from tutor.measurement.interpretation import interpret
from tutor.measurement.measurement import Measurement
from tutor.measurement.notation import take_apart
from tutor.measurement.numbers import spellings
from tutor.measurement.unit_parsing import read_unit
from tutor.propagation.data_files.catalogue import FoundTable
from tutor.propagation.data_files.cells import PLAIN_NUMBER, PLUS_MINUS, is_reading

_ENOUGH_TO_TELL = 500  # numbers looked at for their decimal mark
_GROUPED = re.compile(r"[+-]?[1-9][0-9]{0,2}([.,])[0-9]{3}")  # a thousand and more, or a number with three decimals
_UNIT_AFTER = re.compile(
    rf"{PLAIN_NUMBER.pattern}(?: ?{PLUS_MINUS} ?{PLAIN_NUMBER.pattern})? ?([^\W\d_][^\d±]*|[°%]\D*)"
)
_SIXTIETHS = r"([0-5]?[0-9](?:[.,][0-9]{1,9})?)"
_ARC = re.compile(rf"([+−-]?)([0-9]{{1,3}}) ?° ?{_SIXTIETHS} ?['′’](?: ?{_SIXTIETHS} ?(?:[\"″”]|''))?")  # 30°15′20″
_ARC_PLACE = Decimal("1e-7")  # of a degree: far finer than a second
_WITH_UNCERTAINTY = re.compile(rf"({PLAIN_NUMBER.pattern}) ?{PLUS_MINUS} ?(?![+-])({PLAIN_NUMBER.pattern})")


@dataclass(frozen=True)
class CellValues:
    numbers: list[Decimal]
    uncertainties: list[Decimal | None]


def decimal_mark(texts: list[str]) -> str | None:
    """The decimal mark, if some of these numbers can have only that one and none the other."""
    marks: set[str] = set()
    for text in texts[:_ENOUGH_TO_TELL]:
        try:
            options = spellings(take_apart(text).value.digits)
        except TutorError:
            continue
        if len(options) == 1:
            marks |= options.keys()
    return marks.pop() if len(marks) == 1 else None


def mark_in_column(cells: list[str], table: FoundTable, stated: str | None) -> str | None:
    """As stated; or by the column's own numbers, the table's, or last the semicolons between them."""
    together = "".join(cells)
    if not table.sheet.delimiter and "," not in together:
        return "point"  # a workbook's numbers are written out by us
    if mark := stated or _mark_shown(cells) or _mark_shown(_plain_cells(table)):
        return mark
    return "comma" if table.sheet.delimiter == ";" and "," in together and "." not in together else None


def _mark_shown(cells: Iterable[str]) -> str | None:
    telling = (cell for cell in cells if ("." in cell or "," in cell) and not _GROUPED.fullmatch(cell))
    return decimal_mark(list(islice(telling, _ENOUGH_TO_TELL)))


def _plain_cells(table: FoundTable) -> Iterable[str]:
    return (cell for row in table.rows[:_ENOUGH_TO_TELL] for cell in row.cells if PLAIN_NUMBER.fullmatch(cell))


def unit_in_cell(cell: str) -> str:
    """As written, so that the C of '20 C' can be doubted like a heading's."""
    if PLAIN_NUMBER.fullmatch(cell):
        return ""
    if _ARC.fullmatch(cell):
        return "°"
    if match := _UNIT_AFTER.fullmatch(cell):
        return "" if re.match("[x×eE] ?[+-]?$", match[1]) else match[1].strip()
    try:
        return interpret(cell.lstrip("'"), decimal=decimal_mark([cell])).likely[0].units.text
    except TutorError:
        return ""


class CellReader:
    """Reads the cells of one column. `written` is its unit as the file spells it, and `unit` what that means."""

    def __init__(self, unit: str, written: str, mark: str | None, *, is_sure: bool) -> None:
        self.unit, self.written, self.mark = unit, written, mark
        self.foreign = "," if mark != "comma" else "."
        self.is_sure = is_sure  # that the other mark groups thousands

    def read(self, cells: list[tuple[int, str]]) -> CellValues:
        values = CellValues([], [])
        for line, cell in cells:
            try:
                number, uncertainty = self.measurement(cell)
            except TutorError as error:
                raise TutorError(f"line {line}: {error}") from None
            values.numbers.append(number)
            values.uncertainties.append(uncertainty)
        return values

    def measurement(self, cell: str) -> tuple[Decimal, Decimal | None]:
        if self.foreign not in cell:
            if PLAIN_NUMBER.fullmatch(cell):
                return Decimal(cell.replace(",", ".")), None
            digits = cell.removesuffix(self.written).rstrip().replace(",", ".")
            if PLAIN_NUMBER.fullmatch(digits):
                return Decimal(digits), None
            if (pair := _WITH_UNCERTAINTY.fullmatch(digits)) and "e" not in digits.lower() and "%" not in cell:
                return Decimal(pair[1]), Decimal(pair[2])
        return self._slowly(cell)

    def _slowly(self, cell: str) -> tuple[Decimal, Decimal | None]:
        if arc := _ARC.fullmatch(cell):
            return self._degrees(arc), None
        bare = cell.removesuffix(self.written).strip()
        self._refuse_doubtful(cell, bare)
        typed = _interpreted(cell.lstrip("'"), self.mark)
        is_as_written = bare != cell and bare[-1:] in tuple("0123456789)")
        if typed.units and not is_as_written and typed.units != read_unit(self.unit):
            raise TutorError(f"{quote(cell)} should be a plain number{f' of {self.unit}' if self.unit else ''}.")
        if typed.uncertainty is None:
            return typed.digits, None
        return typed.digits, Decimal(f"{typed.uncertainty:.15g}")

    def _degrees(self, arc: re.Match[str]) -> Decimal:
        if read_unit(self.unit).name != read_unit("°").name:
            raise TutorError(f"{quote(arc[0])} is in degrees and minutes, so the column's unit must be (°).")
        degrees, minutes, seconds = (Decimal(part.replace(",", ".")) for part in arc.groups("0")[1:])
        size = Decimal(f"{(degrees + minutes / 60 + seconds / 3600).quantize(_ARC_PLACE).normalize():f}")
        return size if arc[1] in ("", "+") else -size

    def _refuse_doubtful(self, cell: str, bare: str) -> None:
        if not is_reading(cell):
            fix = "Open the workbook and save it again." if cell[0] == "=" else "Correct it, or leave the cell empty."
            raise TutorError(f"{quote(cell)} is not a number. {fix}")
        if re.fullmatch(r"\([^±+]*\)|.*\d ?-", bare):
            raise TutorError(f"{quote(cell)} may be meant as negative. Write a plain number, with any minus in front.")
        if not self.is_sure and self.foreign in cell and _GROUPED.fullmatch(bare):
            raise TutorError(
                f"{quote(cell)} could be {bare.replace(self.foreign, '')} or {bare.replace(',', '.')}. Leave out "
                "thousands separators and use decimal points, or add --decimal comma or --decimal point."
            )


@lru_cache(maxsize=4096)
def _interpreted(cell: str, mark: str | None) -> Measurement:
    return interpret(cell, decimal=mark).only()
