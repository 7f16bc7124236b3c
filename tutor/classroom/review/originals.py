"""Finding a submission again among the inputs, to show a person what it says."""

from __future__ import annotations

import contextlib
import unicodedata
import zipfile
from collections.abc import Iterable
from pathlib import Path

from tutor.classroom.submissions.documents.text_of import text_of
from tutor.errors import MAX_WORDING, TutorError, printable
from tutor.files import read_bytes
from tutor.tables import MAX_UNPACKED, open_archive, read_tables


def original_text(source: str, inputs: Iterable[Path]) -> str:
    """Empty if it holds no text, or cannot be found. `source` names a file, a file in another, or a table's row."""
    for path in inputs:
        with contextlib.suppress(TutorError):
            if text := _text_in(path, source):
                return printable(text.strip()[:MAX_WORDING])
    return ""


def _text_in(path: Path, source: str) -> str:
    outer, _, inner = source.partition("/")
    table, _, line = source.rpartition(":")
    if inner and outer in (path.name, path.resolve().name):
        return text_of(_from_folder(path, inner) if path.is_dir() else _from_zip(path, inner), inner)
    if table == path.name and line.isdecimal():
        rows = read_tables(read_bytes(path, MAX_UNPACKED), table)[0].rows
        return next((" | ".join(row.cells) for row in rows if row.line == int(line)), "")
    return text_of(read_bytes(path, MAX_UNPACKED), source) if source == path.name else ""


def _from_folder(folder: Path, name: str) -> bytes:
    path = folder / name
    return read_bytes(path, MAX_UNPACKED) if path.is_file() and not path.is_symlink() else b""


def _from_zip(path: Path, name: str) -> bytes:
    archive = open_archive(read_bytes(path, MAX_UNPACKED), str(path))
    entries = [entry for entry in archive.infolist() if name in _spellings(entry.filename)]
    return _unpacked(archive, entries[0]) if len(entries) == 1 else b""


def _spellings(name: str) -> list[str]:
    """Some programs write a name in UTF-8 without saying so."""
    names = (name, name.encode("cp437", "replace").decode(errors="replace"))
    return [unicodedata.normalize("NFC", each).replace("\\", "/") for each in names]


def _unpacked(archive: zipfile.ZipFile, entry: zipfile.ZipInfo) -> bytes:
    try:
        return archive.read(entry)
    except Exception as error:  # each decompressor, and encryption, has errors of its own
        raise TutorError("This member of the zip is damaged or has a password.") from error
