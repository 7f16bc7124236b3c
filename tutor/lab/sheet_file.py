"""Saving a sheet, and opening one."""

from __future__ import annotations

import contextlib
from dataclasses import asdict, fields, replace
from pathlib import Path
from typing import Any

from tutor.errors import TutorError, did_you_mean, quote
from tutor.files import data_folder, read_text, write_whole
from tutor.lab.sheet import InputRow, Sheet
from tutor.problems.faults import Faults, SetError
from tutor.problems.loading.yaml_text import MAX_BYTES, dump_yaml, read_yaml

FORMAT = 1
_STARTER = Sheet("g = 4*pi^2*L/T^2", (InputRow("L", "0.950 ± 0.005", "m"), InputRow("T", "1.96 ± 0.01", "s")))


def sheet_text(sheet: Sheet, beside: Path | None = None) -> str:
    """`beside` is the folder it is saved in, from which its data files must still be found."""
    data = _filled_in(sheet)
    del data["folder"]
    if beside and "@" in str(data) and beside.resolve() != sheet.folder.resolve():
        data["folder"] = str(sheet.folder.resolve())
    # The lab offers these rows again when the sheet is opened, and can then withdraw them.
    filled = replace(sheet, rows=tuple(row for row in sheet.rows if row != InputRow(row.name)))
    offered = [InputRow(name) for name in ("", *(filled.missing_rows() or ()))]
    data["rows"] = [_filled_in(row) for row in sheet.rows if row not in offered]
    return dump_yaml({"sheet": FORMAT, **data})


def _filled_in(entry: Sheet | InputRow) -> dict[str, Any]:
    return {key: value for key, value in asdict(entry).items() if value}


def open_sheet(path: Path, folder: Path | None = None) -> Sheet:
    """Data files are looked for in `folder`, or else where the sheet says."""
    data = _sheet_data(path)
    entries, data_in = data.pop("rows", None) or [], str(data.pop("folder", ""))
    texts = _texts(data, Sheet, path)
    return Sheet(rows=tuple(_rows(entries, path)), folder=folder or path.parent / data_in, **texts)


def _sheet_data(path: Path) -> dict[Any, Any]:
    faults = Faults(str(path))
    data = read_yaml(read_text(path, MAX_BYTES), faults)
    if faults.recorded:
        raise SetError(faults.recorded)
    if not isinstance(data, dict) or "sheet" not in data:
        raise TutorError(f"{path} is not a lab sheet. Save one from errbar lab.")
    if data.pop("sheet") != str(FORMAT):
        raise TutorError(f"{path} was saved by a newer errbar. Upgrade to open it.")
    return data


def _rows(entries: Any, path: Path) -> list[InputRow]:
    if not isinstance(entries, list) or not all(isinstance(entry, dict) for entry in entries):
        raise TutorError(f"{path}: 'rows' should list each input with its name and value.")
    return [InputRow(**_texts(entry, InputRow, path)) for entry in entries]


def _texts(entry: dict[Any, Any], kind: type[Sheet | InputRow], path: Path) -> dict[str, str]:
    known = [item.name for item in fields(kind) if item.name not in ("rows", "folder")]
    for key, value in entry.items():
        if key not in known or not isinstance(value, str):
            raise TutorError(f"{path}:{key.line}: cannot use {quote(key)} here.{did_you_mean(key, known)}")
    return {str(key): str(value) for key, value in entry.items()}


def last_sheet() -> Sheet:
    """The one that the lab was left with, or else an example."""
    try:
        return open_sheet(_last_path(), folder=Path())
    except TutorError:
        return _STARTER


def keep_as_last(sheet: Sheet) -> None:
    with contextlib.suppress(TutorError):
        write_whole(_last_path(), sheet_text(sheet), overwrite=True)


def _last_path() -> Path:
    return data_folder() / "last-sheet.yaml"
