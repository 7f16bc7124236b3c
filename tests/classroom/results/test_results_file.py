import copy
import json
import shutil
from pathlib import Path

import pytest

from tests.classroom.downloads import INPUTS
from tests.classroom.results.outputs import snapshot, totals
from tests.support import DATA, read, write

DAMAGED = "has been changed or damaged. Grade the whole class again, with --force."
REGRADE = ("grade", "set.yaml", "a.csv", "--out", "out", "--student", "007")


@pytest.fixture
def graded(grade):
    """The results, parsed, of a class whose last student has an entry in every field."""
    write("out/overrides.csv", "student,exercise,score,comment\n013,total,1,Seen\n")
    grade(write("a.csv", INPUTS["plain.csv"] + "013,8.68 ± 0.08 m/s,idk\n"))
    return json.loads(read("out/results.json"))


def test_what_is_read_back_is_written_again_unchanged(graded, grade):
    before = snapshot()
    grade("a.csv", "--student", "007")
    assert snapshot() == before


def test_results_of_format_1_are_regraded_into(grade):
    shutil.copytree(DATA / "format-1", ".", dirs_exist_ok=True)
    earlier = json.loads(read("results.json"))
    (student,) = earlier["students"]
    earlier["students"].append(student | {"student": "other", "identity": {"student": "other"}})
    write("out/results.json", json.dumps(earlier))
    records = grade("answers.txt", "--student", student["student"], problems="manifest.json")
    assert earlier["students"][1].items() <= records["other"].items()
    assert totals(records)[student["student"]] == 1


def test_a_file_cut_short_is_named_and_force_replaces_it(graded, grade, errbar):
    write("out/results.json", read("out/results.json")[:-200])
    for call in (REGRADE, (*REGRADE, "--force"), REGRADE[:-2]):
        assert errbar(*call)[::2] == (2, f"{Path('out/results.json')} {DAMAGED}\n")
    assert totals(grade("a.csv", "--force"))["007"] == 2


def places(data, path=()):
    if isinstance(data, dict | list):
        for key in data if isinstance(data, dict) else range(len(data)):
            yield (*path, key)
            yield from places(data[key], (*path, key))


def damaged(data, path, value):
    holder = data = copy.deepcopy(data)
    for key in path[:-1]:
        holder = holder[key]
    if value is ...:
        del holder[path[-1]]
    else:
        holder[path[-1]] = value
    return data


@pytest.mark.parametrize("value", [..., None, "x", -1, float("nan"), [[]]])
def test_no_damage_gives_a_traceback(graded, errbar, value):
    refused = 0
    for path in places(graded):
        if path[:2] not in (("students", 0), ("students", 1)) and path[0] not in ("summary", "format", "kind"):
            write("out/results.json", json.dumps(damaged(graded, path, value)))
            status, _, error = errbar(*REGRADE, "--force")
            assert status == 0 or any(words in error for words in (DAMAGED, "by the same rules", "not a student")), path
            refused += DAMAGED in error
    assert refused > 20


def test_a_totals_override_is_stored_as_in_format_1_and_outlasts_anothers_regrading(graded, grade):
    assert list(graded["students"][-1]["overrides"]) == ["total"]
    Path("out/feedback/013.txt").unlink()
    assert grade("a.csv", "--student", "007")["013"] == graded["students"][-1]
    assert "Comment: Seen" in read("out/feedback/013.txt")


def test_a_question_called_total_keeps_its_own_override(grade):
    problems = write("own.yaml", read("set.yaml").replace("id: speed", "id: total"))
    write("out/overrides.csv", "student,exercise,score\nb,total,0.5\nb,,2\n")
    before = grade(write("a.csv", "student,total\na,1\nb,1\n"), problems=problems)["b"]
    assert (before["points"]["total"], before["total"]) == (0.5, 2)
    assert grade("a.csv", "--student", "a", problems=problems)["b"] == before
