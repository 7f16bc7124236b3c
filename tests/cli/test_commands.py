import contextlib
import json
import os
import shutil
import sqlite3
import subprocess
import sys
from pathlib import Path

import pytest

from tests.support import DATA, ROOT, SPEED, python_named, write
from tutor import check, propagate
from tutor.classroom.handout import open_handout
from tutor.cli.main import COMMANDS


@pytest.mark.parametrize(
    ("arguments", "status", "words"),
    [
        (["check", "speed", SPEED], 0, "Correct"),
        (["check", "speed", "8.68", "+-", "0.06", "m/s"], 0, "Correct"),
        (["check", "speed", "-0.5"], 1, "Not yet"),
        (["check", "speed", "[/s]"], 1, "Not read"),
        (["list"], 0, "gasoline"),
        (["show", "balloon"], 0, "V = 4π·r³/3"),
        (["show", "pipette.b"], 0, "Five deliveries"),
        (["explain", "speed"], 0, "v = 8.68 ± 0.06 m/s"),
        (["calc", "-a*b", "a=-2 +- 0.1", "b=3 +- 0.2"], 0, "u(f)/f = √((u(a)/a)² + (u(b)/b)²)"),
        (["calc", "a+sin(b)", "a=2 +- 0.1", "b=3 +- 0.2"], 0, "u(f) = √(u(a)² + (cos(b)·u(b))²)"),
        (["calc", "a+b", "a=9 +- 12", "b=9 +- 3", "--target", "5"], 0, "± 4"),
        (["calc", "a*b", "a=2 +- 0.1", "b=3", "--format", "latex"], 0, r"\frac{u(a)}{a}"),
        *(([name, "--help"], 0, "Usage") for name in COMMANDS),
    ],
)
def test_output(errbar, arguments, status, words):
    found, out, error = errbar(*arguments)
    assert (found, error) == (status, "")
    assert words in out


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["chek"], "--help"),
        (["check", "speed"], "--help"),
        (["check", "speed", SPEED, "--jsn"], "--jsn"),
        (["show", "sped"], "Did you mean 'speed'"),
        (["list", "--set", "nowhere.yaml"], "no file"),
        (["learn", "speed"], "terminal"),
        (["calc", "a*b", "a=1"], "'b'"),
        (["calc", "a", "a"], "should be like"),
        (["calc", "a", "a=1 +- 1", "--coverage", "90"], "coverage"),
        (["calc", "a", "a=1 +- 1", "--draws", "1e9"], "100 million"),
        (["calc", "a", "a=1 +- 1", "--method", "guess"], "method"),
        (["lab", "nowhere.yaml"], "no file"),
        (["verify", "."], "no .yaml"),
    ],
)
def test_a_wrong_call(errbar, arguments, words):
    status, out, error = errbar(*arguments)
    assert (status, out) == (2, "")
    assert words in error


def test_json_is_the_python_result(errbar, course):
    assert json.loads(errbar("check", "speed", SPEED, "--json")[1]) == check(course["speed"], SPEED).to_dict()
    printed = json.loads(errbar("calc", "D/T", "D=100 ± 1 m", "T=11 ± 1 s", "--unit", "km/h", "--json")[1])
    assert printed.items() >= propagate("D/T", {"D": "100 ± 1 m", "T": "11 ± 1 s"}, unit="km/h").to_dict().items()


def test_a_sheet_and_an_exercise_keep_their_data(errbar):
    write("d.csv", "t (s)\n1.5\n2.5\n2.0\n")
    first = errbar("calc", "2*t", "t=@d.csv:t", "--save", "sheets/a.yaml", "--save-exercise", "sets/drop.yaml")
    assert errbar("calc", "--sheet", "sheets/a.yaml") == first
    os.remove("d.csv")
    assert errbar("check", "drop", "4.0 ± 0.6 s", "--set", "sets/drop.yaml")[0] == 0


def test_it_runs_in_an_ascii_locale_with_nowhere_to_write():
    settings = {
        "LC_ALL": "C",
        "PYTHONUTF8": "0",
        "PYTHONCOERCECLOCALE": "0",
        "ERRBAR_HOME": str(write("file", "").resolve() / "home"),
    }
    command = [sys.executable, "-m", "tutor", "check", "speed", SPEED]
    done = subprocess.run(command, env=os.environ | settings, capture_output=True, cwd=ROOT)
    assert (done.returncode, done.stderr, SPEED.encode() in done.stdout) == (0, b"", True)
    command[3:] = ["calc", "2×λ", "λ=5.0 ± 0.2 µm"]
    done = subprocess.run(command, env=os.environ | settings, capture_output=True, cwd=ROOT)
    assert "10.0 ± 0.4 µm" in done.stdout.decode()


def test_files_of_format_1_still_open(errbar):
    shutil.copytree(DATA / "format-1", ".", dirs_exist_ok=True)
    assert errbar("verify", "set.yaml")[0] == 0
    assert "5.0 ± 0.6" in errbar("calc", "--sheet", "sheet.yaml")[1]
    assert open_handout(Path("homework.yaml")).answers()["density"]
    assert "1 graded" in errbar("grade", "manifest.json", "answers.txt", "--out", "out")[1]
    assert json.loads(Path("out/results.json").read_bytes())["students"][0]["total"] == 1
    Path("home").mkdir(exist_ok=True)
    with contextlib.closing(sqlite3.connect("home/progress.sqlite")) as db:
        db.executescript(Path("progress.sql").read_text(encoding="utf-8"))
    assert "1 of" in errbar("progress")[1]


@pytest.mark.installs
@pytest.mark.parametrize(("version", "source"), [("3.10", "wheel"), ("3.13", "git")])
def test_installed_outside_the_checkout(version, source, tmp_path):
    subprocess.run([python_named(version), "-m", "venv", "env"], check=True)
    target = f"git+{ROOT.as_uri()}"
    if source == "wheel":
        subprocess.run(["env/bin/pip", "wheel", "-q", "--no-deps", ROOT], check=True)
        (target,) = tmp_path.glob("errbar-*.whl")
    subprocess.run(["env/bin/pip", "install", "-q", target], check=True)
    assert b"Correct" in subprocess.run(["env/bin/errbar", "check", "speed", SPEED], capture_output=True).stdout
    for arguments in (["new", "a.yaml"], ["export", "gradescope", "a.yaml", "--out", "a.zip"]):
        subprocess.run(["env/bin/errbar", *arguments], check=True)
    assert list(tmp_path.glob("env/lib/*/site-packages/tutor/tui/tutor.tcss"))
