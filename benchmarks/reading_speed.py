"""Reading a column of a large file, against Python's csv module and openpyxl alone."""

import contextlib
import csv
import os
import random
import resource
import time
from decimal import Decimal
from functools import partial

import openpyxl
from common import ERRBAR, FOLDER, process, side_by_side

from tutor import TutorError
from tutor.propagation.inputs.columns import read_column

ROWS = 100_000
random.seed(1)
READINGS = [(index / 100, round(random.gauss(20, 1), 3)) for index in range(ROWS)]
TEXT = "t (s),x (m)\n" + "".join(f"{t},{x}\n" for t, x in READINGS)
FILES = {
    "commas.csv": TEXT,
    "decimal-commas.csv": TEXT.replace(",", ";").replace(".", ","),
    "spaces.txt": TEXT.replace(",", " "),
    "labelled.csv": "run,x (m)\n" + "".join(f"run {t},{x}\n" for t, x in READINGS),
    "units-in-cells.csv": "t,x\n" + "".join(f"{t} s,{x} m\n" for t, x in READINGS),
    "two-million.csv": TEXT + TEXT.partition("\n")[2] * 19,
}


def ours(name):
    os.utime(FOLDER / name, ns=(time.time_ns(),) * 2)  # or it would be remembered
    with contextlib.suppress(TutorError) if name == "two-million.csv" else contextlib.nullcontext():
        assert len(read_column(f"@{name}:x", FOLDER, None).numbers) == ROWS


def plain_csv():
    with (FOLDER / "commas.csv").open() as file:
        return [Decimal(row[1]) for row in list(csv.reader(file))[1:]]


def plain_openpyxl():
    return list(openpyxl.load_workbook(FOLDER / "book.xlsx", read_only=True).active.values)


def processor_seconds(job):
    start = time.process_time()
    job()
    return time.process_time() - start


def child_seconds(command):
    """Processor time of one whole process."""
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    process(command)
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    return after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime


def report(baseline, job, names):
    times = side_by_side({baseline: job} | {name: partial(ours, name) for name in names}, 1, processor_seconds)
    for name, taken in times.items():
        print(f"{name:22} {taken:6.2f} s  {taken / times[baseline]:5.1f} × {baseline}")


for name, text in FILES.items():
    (FOLDER / name).write_text(text)
inputs = {"calc, 5 readings": "x=[1, 2, 3, 4, 5] m", f"calc, {ROWS:,} readings": f"x=@{FOLDER / 'commas.csv'}:x"}
commands = {name: [*ERRBAR, "calc", "x", given] for name, given in inputs.items()}
for name, taken in side_by_side(commands, 3, child_seconds).items():
    print(f"{name:22} {taken:6.2f} s  from start to finish")
report("csv", plain_csv, FILES)

book = openpyxl.Workbook(write_only=True)
sheet = book.create_sheet()
for row in [("t (s)", "x (m)"), *READINGS]:
    sheet.append(row)
book.save(FOLDER / "book.xlsx")
report("openpyxl", plain_openpyxl, ["book.xlsx"])
