"""An instrument, a certificate, a count and results, on the command line and in saved files."""

import json
from math import hypot, sqrt

import pytest

from tests.support import write
from tutor import load_set
from tutor.cli.main import run
from tutor.lab.exercise_sheets import sheet_of

EVERYTHING = [
    "y = V + t + m + N + R", "V=1.230", "t=[9, 10, 11]", "m=5.00 +- 0.04", "N=400", "--tolerance", "V=0.5% + 2 digits",
    "--resolution", "t=2", "--k", "m=2", "--distribution", "N=poisson", "--results", "R=10 +- 3; 20 +- 4",
    "--instrument", "uniform", "--outliers", "grubbs", "--accepted", "430",
]  # fmt: skip
CONTRIBUTIONS = {"V": 0.00815 / sqrt(3), "t": sqrt(2 / 3), "m": 0.02, "N": 20, "R": 2.4}


def calc(capsys, *arguments):
    run(["calc", *arguments, "--json"])
    return json.loads(capsys.readouterr().out)


def contributions(data):
    return {entry["input"]: entry["contribution"] for entry in data["budget"]}


def test_a_sheet_and_an_exercise_keep_it_all(capsys):
    data = calc(capsys, *EVERYTHING, "--save", "sheet.yaml", "--save-exercise", "lab.yaml")
    assert contributions(data) == pytest.approx(CONTRIBUTIONS)
    assert calc(capsys, "--sheet", "sheet.yaml") == data
    question = load_set("lab.yaml")["lab"]
    assert question.model.contributions == pytest.approx(CONTRIBUTIONS)
    assert sheet_of(question, "quadrature").model().contributions == pytest.approx(CONTRIBUTIONS)


def test_flags_add_to_a_sheet(capsys):
    calc(capsys, "a + b + c", "a=1", "b=2", "c=3", "--resolution", "a, b=2", "--save", "sheet.yaml")
    data = calc(capsys, "--sheet", "sheet.yaml", "a + b + c", "b=2 +- 0.3", "--resolution", "c=4")
    assert contributions(data) == {"a": 1, "b": 0.3, "c": 2}


@pytest.mark.parametrize(
    ("table", "arguments", "uncertainty", "words"),
    [
        ("x (m ± 0.5)\n9\n10\n11\n", ["x=@d.csv:x"], hypot(0.5, 1 / sqrt(3)), "combined with the scatter"),
        ("x (m ± 0.5)\n9\n10\n11\n", ["x=@d.csv:x", "--resolution", "x=2"], sqrt(4 / 3), "was not used"),
        ("x,u(x)\n10,3\n20,4\n", ["x=@d.csv:x"], 5, "were not used"),
        ("x,u(x)\n10,3\n20,4\n", ["--results", "x=@d.csv:x"], 2.4, "d.csv"),
    ],
)
def test_a_columns_own_uncertainty(capsys, table, arguments, uncertainty, words):
    write("d.csv", table)
    data = calc(capsys, "x", *arguments, "--save-exercise", "lab.yaml")
    assert contributions(data) == load_set("lab.yaml")["lab"].model.contributions == {"x": pytest.approx(uncertainty)}
    assert words in " ".join(data["notes"])


@pytest.mark.parametrize(
    ("flags", "words"),
    [
        (["--resolution", "0.1"], "like V = 0.01 V"),
        (["--resolution", "y=0.1"], "not an input"),
        (["--k", "x=2", "--k", "x=3"], "given twice"),
        (["--outliers", "q"], "needs an input with readings"),
        (["--instrument", "ful"], "Did you mean 'full'"),
        (["--accepted", "soon"], "The accepted value"),
    ],
)
def test_refusals(capsys, flags, words):
    assert run(["calc", "x", "x=5 +- 1", *flags]) == 2
    assert words in " ".join(capsys.readouterr().err.split())
