"""Reading what errbar grade wrote."""

import csv
import io
from pathlib import Path

from tests.support import read


def totals(records):
    return {name: record["total"] for name, record in records.items()}


def table(name):
    return list(csv.DictReader(io.StringIO(read(name).lstrip("\ufeff"))))


def snapshot():
    return {file: file.read_bytes() for file in Path("out").rglob("*") if file.is_file()}
