import json

from tests.classroom.sets import RIGHT, SHARE_AND_RATIO
from tests.support import read, write

SHARE, RATIO = (f"{name}: {answer}\n" for name, answer in RIGHT.items())


def totals(errbar, files):
    for name, text in files.items():
        write(f"in/{name}", text)
    roster = write("roster.csv", "student\n007\n012\n")
    errbar("grade", write("set.yaml", SHARE_AND_RATIO), "in", "--roster", roster, "--out", "out")
    return {each["student"]: each["total"] for each in json.loads(read("out/results.json"))["students"]}


def test_a_folder_named_for_someone_on_the_roster_holds_their_files(errbar):
    files = {"007/first.txt": SHARE, "007/second.txt": RATIO, "012/lab1.txt": SHARE}
    assert totals(errbar, files) == {"007": 2, "012": 1}


def test_a_file_that_names_its_own_student_is_theirs_in_any_folder(errbar):
    assert totals(errbar, {"007/012.txt": SHARE, "012/mine.txt": f"student: 007\n{SHARE}{RATIO}"}) == {
        "007": 2,
        "012": 1,
    }
