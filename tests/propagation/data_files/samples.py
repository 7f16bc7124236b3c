"""Reading a column from text, for the tests here."""

from pathlib import Path

from tutor.propagation.inputs.columns import read_column


def column(text, wanted, decimal=None, file="d.csv"):
    Path(file).write_bytes(text if isinstance(text, bytes) else text.encode())
    return read_column(f"@{file}:{wanted}", Path(), decimal)
