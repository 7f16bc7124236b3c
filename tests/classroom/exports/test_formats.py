from pathlib import Path

import pytest

from tests.classroom.sets import faulty_manifest
from tests.support import HOMEWORK, write
from tutor.classroom.exports.formats import EXPORTS
from tutor.classroom.exports.moodle_xml import CANNOT_CARRY


@pytest.mark.parametrize("name", EXPORTS)
def test_every_export_is_offered_and_replaces_nothing_unasked(errbar, name):
    assert name in errbar("export", "--help")[1]
    call = ("export", name, write("set.yaml", f"lesson: Words.\n{HOMEWORK}"), "--out", "out", "--variants", "1")
    status, said, _ = errbar(*call)
    assert (status, said.startswith("Wrote out.\n"), CANNOT_CARRY in said) == (0, True, name == "moodle")
    assert Path("out").exists()
    assert "already exists" in errbar(*call)[2]
    assert errbar(*call, "--force")[0] == 0


@pytest.mark.parametrize(
    ("name", "flags", "words"),
    [
        ("worksheet", ["--out", "a.pdf"], "like worksheet.html"),
        ("solutions", ["--out", "folder", "--student", "bo"], "like solutions.html"),
        ("moodle", ["--out", "a.xml", "--variants", "0"], "from 1 to 1,000"),
        ("gradescope", ["--out", "a.zip", "--late-penalty", "some"], "like 20%"),
        (
            "worksheet",
            ["--out", "a.md", "--student", "ana"],
            "author of ratio: the numbers that the manifest gives ana",
        ),
    ],
)
def test_a_request_that_cannot_be_met(errbar, name, flags, words):
    status, _, error = errbar("export", name, faulty_manifest(errbar, "ratio"), *flags)
    assert (status, words in error) == (2, True)
