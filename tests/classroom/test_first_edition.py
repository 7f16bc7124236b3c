"""An assignment handed out with a version-1 manifest is marked by what its hand-outs ask for."""

import json
import shutil
from pathlib import Path

import pytest

from tests.classroom.exports.test_gradescope import submit, unpack
from tests.support import DATA, read, write
from tutor import check, load_set
from tutor.classroom.assignment import read_manifest
from tutor.problems.loading.set_loader import set_from_data
from tutor.teaching.documents.as_text import as_text
from tutor.teaching.solutions.solution import worked

MANIFEST, SET = DATA / "format-1" / "first-rules-manifest.json", DATA / "format-1" / "first-rules-set.yaml"
# s/√n is 0.0212 s, which 1.96 makes 0.042 s and Student's t 0.059 s.
ASKED = {"drop": "1.450 ± 0.042 s", "charge": "1.63e-19 ± 4e-21 C", "angular": "75.4 ± 1.3 Hz", "heat": "4180 ± 210 J"}


@pytest.mark.parametrize("name", ASKED)
def test_what_was_asked_for_is_still_right(name):
    assert check(read_manifest(MANIFEST).problems[name], ASKED[name]).score == 1
    assert check(load_set(SET)[name], ASKED[name]).score < 1


def test_an_angular_frequency_asked_for_in_hertz_may_be_in_radians():
    assert check(read_manifest(MANIFEST).problems["angular"], "75.4 ± 1.3 rad/s").score == 1


def test_so_it_is_on_gradescope(errbar):
    unpack(errbar, shutil.copy(MANIFEST, "manifest.json"))
    assert submit("\n".join(f"{name}: {answer}" for name, answer in ASKED.items()))["score"] == len(ASKED)


def test_a_late_joiner_is_asked_what_they_are_marked_by(errbar):
    write("out/manifest.json", read(MANIFEST).replace('"same": true', '"same": false'))
    assert errbar("assign", SET, "--roster", write("r.csv", "student\na\nlate"), "--out", "out")[0] == 0
    handed = " ".join(read("out/students/late/homework.yaml").split())
    assert "Multiply that by 1.96." in handed
    assert "power of ten" not in handed
    assert json.loads(read("out/manifest.json"))["format"] == 1
    drop, *_ = read_manifest(Path("out/manifest.json")).exercises_of("late")
    assert drop.propagated.uncertainty == pytest.approx(1.96 * drop.inputs["t"].readings.sd / 5**0.5, rel=1e-4)
    assert "1.96" in as_text(worked(drop), 200)


def test_a_new_assignment_asks_for_students_t(errbar):
    errbar("assign", SET, "--roster", write("r.csv", "student\na"), "--out", "out", "--same")
    assert json.loads(read("out/manifest.json"))["format"] == 2
    assert "2.78 for 5 readings" in " ".join(read("out/students/a/homework.yaml").split())
    drop = read_manifest(Path("out/manifest.json")).problems["drop"]
    assert check(drop, "1.450 ± 0.059 s").score == 1
    assert "2.78" in as_text(worked(drop), 200)


@pytest.mark.parametrize(
    ("formula", "value"), [("C*(T2 - T1) - C*T1", 2 * 60 - 2 * 20), ("C*T1*ln(T2/T1)", 2 * 293.15 * 0.1862086)]
)
def test_degrees_stay_as_typed_only_where_that_could_be_right(formula, value):
    inputs = {"C": "2 J/°C", "T1": "20 ± 1 °C", "T2": "80 ± 1 °C"}
    files = {"set": {"exercises": [{"id": "x", "prompt": "Find it.", "formula": formula, "inputs": inputs}]}}
    assert set_from_data(files, "set", first_edition=True)["x"].model.value == pytest.approx(value, rel=1e-5)
