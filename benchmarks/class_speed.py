"""assign and grade, each as a whole process.

    class_speed.py [--release FOLDER] [--students 1000] [--runs 1] [--verify]

FOLDER is a checkout of the first release, which assign is set against. Memory at 10,000 students takes some minutes.
It is that of a command and all its copies together, with each page that they share counted once.
"""

import argparse
import contextlib
import csv
import os
import random
import re
import statistics
import subprocess
import sys
import threading
from pathlib import Path

from common import BY_CPU, ERRBAR, FOLDER, ROOT, process

EXERCISES = "speed balloon ln-n two-marks density kinetic-energy ramp-height parallel ohms-law heating-water"
KEYS = ("id", "title", "prompt", "formula", "inputs", "unit", "method", "ask", "counts", "answer")
BETWEEN_SAMPLES = 0.5  # seconds; looking at the memory takes a few milliseconds
PINT = """
import pint, time
units = pint.UnitRegistry()
def once():
    start = time.perf_counter()
    for _ in range(2000):
        units.Quantity("8.68 m/s").to("km/h")
    return (time.perf_counter() - start) / 2000
print(sorted(once() for _ in range(5))[2])
"""


def pint_seconds():
    code = PINT.replace("perf_counter", "process_time") if BY_CPU else PINT
    return float(subprocess.run([sys.executable, "-c", code], capture_output=True, check=True).stdout)


def write_set(path):
    """Only what the first release can read too, so that both do the same work."""
    from tutor import load_set
    from tutor.problems.loading.yaml_text import dump_yaml

    exercises = [
        {"method": section.data.get("method", "quadrature")} | {key: data[key] for key in data if key in KEYS}
        for section in load_set().sections
        for data in section.data["exercises"]
        if data["id"] in EXERCISES.split()
    ]
    Path(path).write_text(dump_yaml({"decimal": "point", "exercises": exercises}), encoding="utf-8")


def write_answers(source, size, path):
    """Answers that differ in digits and notation. Three in ten are wrong, mostly in ways that no slip explains."""
    from tutor.classroom.assignment import open_assignment
    from tutor.grading.key import key_for
    from tutor.measurement.formatting import show_beside

    assignment, chance = open_assignment(Path(source)), random.Random(0)
    with Path(path).open("w", newline="", encoding="utf-8") as file:
        table = csv.writer(file)
        table.writerow(["student", *assignment.problems])
        for index in range(int(size)):
            row = [f"s{index:05}"]
            for exercise in assignment.exercises_of(row[0]):
                key = key_for(exercise)
                value, uncertainty = key.value, key.uncertainty
                value += uncertainty * chance.uniform(-0.04, 0.04)
                uncertainty *= chance.uniform(0.98, 1.02)
                if (luck := chance.random()) < 0.22:
                    uncertainty *= chance.choice((-1, 1)) * chance.uniform(0.2, 0.9) + 1
                elif luck < 0.3:
                    value *= chance.uniform(1.2, 3)
                figures, sign = chance.choice((1, 2, 2, 3)), chance.choice((" ± ", " +/- ", "+-", " +- "))
                pair = sign.join(show_beside(number, uncertainty, extra=figures) for number in (value, uncertainty))
                row.append(f"{chance.choice(('', 'x = '))}{pair} {key.unit}")
            table.writerow(row)


def apart(*arguments):
    """In another process, so that this one stays small: a child's peak memory counts what it was forked with."""
    process([sys.executable, __file__, *arguments])


def megabytes_under(parent):
    """The proportional set sizes of a process's descendants, on Linux."""
    total = 0
    with contextlib.suppress(OSError):  # one may end as it is looked at
        for child in Path(f"/proc/{parent}/task/{parent}/children").read_text().split():
            sizes = Path(f"/proc/{child}/smaps_rollup").read_text()
            total += sum(map(int, re.findall(r"^Pss: +(\d+)", sizes, re.MULTILINE))) / 1024 + megabytes_under(child)
    return total


def with_copies(command):
    """As `process`, whose peak is only that of the largest single process."""
    samples, ended = [], threading.Event()

    def watch():
        while not ended.wait(BETWEEN_SAMPLES):
            samples.append(megabytes_under(os.getpid()))

    threading.Thread(target=watch, daemon=True).start()
    taken, largest = process(command)
    ended.set()
    return taken, max([largest, *samples])


def grade_once(source, answers, size, out):
    before = pint_seconds()
    taken, megabytes = with_copies([*ERRBAR, "grade", source, answers, "--out", out])
    ratio = taken / (len(EXERCISES.split()) * size) / statistics.mean([before, pint_seconds()])
    return {"× pint an answer": ratio, "s": taken, "MB": megabytes}


def assign_once(command, out, release):
    taken, megabytes = with_copies([*command, out])
    against = {"× the release's time": taken / process([*command, f"{out} released"], release)[0]} if release else {}
    return against | {"s": taken, "MB": megabytes}


def report(title, runs):
    """The median and range of each figure, since a shared machine's speed drifts from minute to minute."""
    print(title)
    for unit in runs[0]:
        figures = [run[unit] for run in runs]
        print(f"  {statistics.median(figures):.3g} ({min(figures):.3g} to {max(figures):.3g}) {unit}", flush=True)


def main(size, release, runs):
    apart("write_set", problems := FOLDER / "set.yaml")
    roster, answers = FOLDER / "roster.csv", FOLDER / "answers.csv"
    roster.write_text("student\n" + "".join(f"s{index:05}\n" for index in range(size)))
    assign = [*ERRBAR, "assign", problems, "--roster", roster, "--out"]
    if release:
        process([*ERRBAR, "list"], release)  # for its bytecode
    report(f"assign, {size} students", [assign_once(assign, FOLDER / f"handed {n}", release) for n in range(runs)])
    for name, source in (("the same", problems), ("their own", FOLDER / "handed 0" / "manifest.json")):
        apart("write_answers", source, size, answers)
        report(
            f"grade, with {name} numbers",
            [grade_once(source, answers, size, FOLDER / f"{name} {n}") for n in range(runs)],
        )


if __name__ == "__main__":
    if sys.argv[1:2] in (["write_set"], ["write_answers"]):
        sys.exit(globals()[sys.argv[1]](*sys.argv[2:]))
    parser = argparse.ArgumentParser()
    parser.add_argument("--students", type=int, default=1000)
    parser.add_argument("--runs", type=int, default=1)
    parser.add_argument("--release", type=Path)
    parser.add_argument("--verify", action="store_true", help="also time verify on the course")
    parser.add_argument("--cpu", action="store_true")
    asked = parser.parse_args()
    main(asked.students, asked.release, asked.runs)
    if asked.verify:
        print(f"verify on the course: {process([*ERRBAR, 'verify', ROOT / 'exercises'])[0]:.0f} s")
