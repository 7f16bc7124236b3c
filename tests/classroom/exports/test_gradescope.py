import json
import os
import shutil
import subprocess
import zipfile
from pathlib import Path

import pytest

from tests.classroom.sets import FAULTS, RIGHT, faulty_manifest
from tests.support import BALLOON, HOMEWORK, SPEED, python_named, read, write
from tutor.classroom import autograder
from tutor.classroom.assignment import read_manifest

ROOT = Path("autograder")


def unpack(errbar, source, *flags):
    errbar("export", "gradescope", source, "--out", "a.zip", *flags)
    with zipfile.ZipFile("a.zip") as archive:
        archive.extractall(ROOT / "source")
        assert archive.getinfo("run_autograder").external_attr >> 16 & 0o111


def submit(answers, email="a@example.edu", run=lambda: autograder.run(ROOT)):
    write(ROOT / "submission" / "my answers.txt", answers)
    due = {"due_date": "2026-03-02T23:00:00.000000-08:00"}
    metadata = {
        "users": [{"email": email, "name": "N"}] * bool(email),
        "created_at": "2026-03-03T08:00:00Z",
        "assignment": due,
    }
    write(ROOT / "submission_metadata.json", json.dumps(metadata))
    run()
    return json.loads(read(ROOT / "results" / "results.json"))


def test_identity_comes_from_the_platform(errbar):
    errbar(
        "assign",
        write("s.yaml", HOMEWORK),
        "--roster",
        write("r.csv", "student,email\na,a@example.edu\nb,b@example.edu"),
        "--out",
        "out",
    )
    unpack(errbar, "out/manifest.json")
    speed, balloon = (question.model_answer for question in read_manifest(Path("out/manifest.json")).exercises_of("a"))
    answers = f"student: a\nspeed: {speed}\nballoon: {balloon}"
    assert submit(answers)["score"] == 2
    assert submit(answers, "b@example.edu")["score"] < 2
    assert "not on the assignment's roster" in submit(answers, "")["output"]


def test_nothing_shows_before_publishing_and_there_is_always_a_result(errbar):
    unpack(errbar, write("s.yaml", HOMEWORK), "--late-penalty", "20%")
    found = submit(f"speed: 1 +- 2 m/s\nballoon: {BALLOON}")
    assert {test["visibility"] for test in found["tests"]} == {"after_published"}
    assert (found["score"], "8.68" in json.dumps(found), "Correct" in found["output"]) == (0.8, False, False)
    assert "PDF" in submit(b"%PDF-1.4")["output"]


@pytest.mark.installs
def test_the_zip_runs_under_python_3_10(errbar):
    unpack(errbar, write("s.yaml", HOMEWORK))
    Path("bin").mkdir()
    Path("bin/python3").symlink_to(python_named("3.10"))
    settings = os.environ | {"PATH": f"{Path('bin').resolve()}{os.pathsep}{os.environ['PATH']}"}
    shutil.copy(ROOT / "source" / "run_autograder", ROOT)

    def run():
        subprocess.run(["bash", ROOT / "run_autograder"], env=settings, check=True)

    assert "did not finish" in submit("", run=run)["output"]
    subprocess.run(["bash", ROOT / "source" / "setup.sh"], env=settings, check=True)
    assert (ROOT / "source/venv/lib/python3.10").is_dir()
    assert submit(f"speed: {SPEED}\nballoon: {BALLOON}", run=run)["score"] == 2


@pytest.mark.parametrize("faulty", FAULTS)
def test_a_faulty_question_has_no_score_and_says_whose_fault_it_is(errbar, faulty):
    unpack(errbar, faulty_manifest(errbar, faulty))
    answers = "".join(f"{name}: {answer}\n" for name, answer in RIGHT.items())
    report = submit(answers)
    (test,) = [test for test in report["tests"] if "score" not in test]
    assert report["score"] == 1
    assert f"{faulty}: NOT MARKED. The fault is in the question" in report["output"]
    assert f"not in your answer. For the author of {faulty}" in test["output"]
    assert ("gives ana" in test["output"]) == (faulty == "ratio")
    assert submit(answers, "b@example.edu")["score"] == 2
