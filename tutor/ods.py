"""The cells of an OpenDocument spreadsheet, as they show on screen."""

from __future__ import annotations

import re
import zipfile
from collections.abc import Mapping
from xml.parsers import expat

from tutor.errors import TutorError

Rows = list[tuple[int, list[str]]]  # each with its line

_MIMETYPE = b"application/vnd.oasis.opendocument.spreadsheet"
# A cell or a row can say that it repeats, so a small file can stand for any amount of text.
_MOST_CELLS, _MOST_CHARACTERS, _MOST_COLUMNS = 5_000_000, 200_000_000, 5000
_CELLS = ("table-cell", "covered-table-cell")
_SPACING = {"s": " ", "tab": " ", "line-break": "\n", "p": "\n"}


def is_ods(archive: zipfile.ZipFile) -> bool:
    try:
        with archive.open("mimetype") as file:
            return file.read(len(_MIMETYPE)) == _MIMETYPE
    except Exception:  # noqa: BLE001 - absent, or damaged in any of a decompressor's ways
        return False


def ods_sheets(archive: zipfile.ZipFile, name: str) -> list[tuple[str, Rows]]:
    """Each with its title. Empty rows are left out."""
    reader, parser = _Reader(name), expat.ParserCreate(namespace_separator=" ")
    parser.StartElementHandler, parser.EndElementHandler = reader.start, reader.end
    parser.CharacterDataHandler, parser.StartDoctypeDeclHandler = reader.add_text, _refuse_entities
    try:
        with archive.open("content.xml") as file:
            parser.ParseFile(file)
    except TutorError:
        raise
    except Exception as error:  # the XML and zip layers each have errors of their own
        raise TutorError(f"{name} is a damaged spreadsheet, or has a password. Save it again, or as CSV.") from error
    return reader.sheets


def _refuse_entities(*_: object) -> None:
    raise ValueError("a spreadsheet declares no document type")


def _local(name: str) -> str:
    return name.rpartition(" ")[2]


class _Reader:
    def __init__(self, name: str) -> None:
        self.name = name
        self.sheets: list[tuple[str, Rows]] = []
        self._line = self._column = self._comments = self._cells = self._characters = 0
        self._row: list[str] = []
        self._text: list[str] = []
        self._stated: dict[str, Mapping[str, str]] = {}  # the attributes of each element that is open

    def start(self, name: str, attributes: Mapping[str, str]) -> None:
        tag = _local(name)
        self._stated[tag] = {_local(key): text for key, text in attributes.items()}
        if tag == "table":
            self.sheets.append((self._stated[tag].get("name", ""), []))
            self._line = 0
        elif tag == "table-row":
            self._row, self._column = [], 0
        elif tag in _CELLS:
            self._text = []
        elif tag == "annotation":
            self._comments += 1
        elif tag in _SPACING:
            self.add_text(_SPACING[tag])

    def add_text(self, text: str) -> None:
        if "p" in self._stated and not self._comments:
            self._spend(0, len(text))
            self._text.append(text)

    def end(self, name: str) -> None:
        tag = _local(name)
        stated = self._stated.pop(tag, {})
        if tag in _CELLS:
            self._end_cell(stated)
        elif tag == "table-row":
            self._end_row(max(1, int(stated.get("number-rows-repeated", 1))))
        elif tag == "annotation":
            self._comments -= 1

    def _end_cell(self, stated: Mapping[str, str]) -> None:
        # A date shows in the order of its locale, so the stored one is safer.
        date = re.sub(r"\.\d+$", "", stated.get("date-value", "")).replace("T", " ")
        text = date or "".join(self._text).strip() or stated.get("value", "")
        end = min(self._column + max(1, int(stated.get("number-columns-repeated", 1))), _MOST_COLUMNS)
        if text:
            self._row += [""] * (self._column - len(self._row)) + [text] * (end - self._column)
        self._column = end

    def _end_row(self, times: int) -> None:
        if self._row:
            self._spend(times * len(self._row), times * sum(map(len, self._row)))
            self.sheets[-1][1].extend((self._line + step + 1, self._row) for step in range(times))
        self._line += times

    def _spend(self, cells: int, characters: int) -> None:
        self._cells, self._characters = self._cells + cells, self._characters + characters
        if self._cells > _MOST_CELLS or self._characters > _MOST_CHARACTERS:
            raise TutorError(f"{self.name} holds more than the limit of {_MOST_CELLS:,} cells, or 200 MB of text.")
