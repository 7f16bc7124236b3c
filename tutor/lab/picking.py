"""What a student chooses from, to take a column out of a file."""

from __future__ import annotations

import contextlib
import re
from collections.abc import Iterable

from tutor.errors import TutorError
from tutor.lab.sheet import Sheet
from tutor.propagation.formula.functions import FUNCTIONS
from tutor.propagation.inputs.columns import DoubtfulUnitError, read_column

_DATA_SUFFIXES = (".csv", ".tsv", ".txt", ".dat", ".xlsx", ".zip")
_MOST_FILES = 50
_LONGEST_NAME = 12


def data_files(sheet: Sheet) -> list[str]:
    """Those beside the sheet, newest first."""
    with contextlib.suppress(OSError):
        files = [path for path in sheet.folder.iterdir() if path.suffix.lower() in _DATA_SUFFIXES and path.is_file()]
        return [path.name for path in sorted(files, key=lambda path: -path.stat().st_mtime)[:_MOST_FILES]]
    return []


def unit_doubt(reference: str, sheet: Sheet) -> DoubtfulUnitError | None:
    """Any other trouble with the column is told when the sheet is worked out."""
    try:
        if reference.lstrip().startswith("@"):
            read_column(reference, sheet.folder, sheet.context.decimal)
    except TutorError as error:
        return error if isinstance(error, DoubtfulUnitError) else None
    return None


def name_for_column(heading: str, taken: Iterable[str]) -> str:
    """One that a formula can use."""
    stem = re.sub(r"^[\d_]+", "", re.sub(r"\W+", "_", heading))[:_LONGEST_NAME].strip("_") or "x"
    names = {*taken, *FUNCTIONS}
    return next(name for name in (stem, *(f"{stem}{n}" for n in range(2, len(names) + 3))) if name not in names)
