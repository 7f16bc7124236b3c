"""From assign to the upload files, with every decision made at the review desk."""

import csv
import json
import re
import zipfile
from pathlib import Path

import pytest

from tests.classroom import forty
from tests.support import read, write
from tutor.classroom.results.records import TOTAL
from tutor.classroom.review.desk import ReviewDesk

WAYS = {"moodle": (forty.worksheet, forty.moodle_zip, 4), "canvas": (forty.gradebook, forty.canvas_zip, 5)}
PEOPLE = {forty.email(index): (name, marks) for index, (name, _, marks) in enumerate(forty.CLASS)}
STAFF_WORDS = re.compile(r"errbar|by hand|\.zip|\.csv|author|Type your arithmetic|--[a-z]")
# Beyond the marking of words, only these need a person.
TO_LOOK_AT = {
    *("Word Photo", "Photo Last", "File Photo", "A Scan", "Empty File", "Friends File", "Two Versions"),
    *("Remark Below", "Second Thoughts", "Siobhán O'Neil", "Slipped Label", "Counts On"),
}


def no_words_for_staff():
    for file in Path("out/feedback").iterdir():
        assert not STAFF_WORDS.search(re.sub("(?s)<head>.*</head>", "", read(file))), file


def mark_the_words(desk):
    while places := [at for at, case in enumerate(desk.cases) if case.reasons == ["to mark"]]:
        desk.at = places[0]
        desk.score("1")


def settle(desk, numbers):
    """As someone who opens the file, and types in what it says. The friend's answers are not the student's own."""
    desk.show("to settle")
    student = desk.case.students[0]
    name, marks = PEOPLE[student]
    if desk.case.reasons == ["to mark"]:
        return desk.score("1")
    if name in ("Friends File", "Empty File") and desk.stated(student, TOTAL).score is None:
        return desk.score(str(sum(marks)))
    right = forty.fields(numbers[student])
    meant = dict(zip(forty.QUESTIONS, (right["v"], right["A"], right["s"], "b", forty.WORDS), strict=True))
    shown = desk.to_correct()
    entered = {question: meant[question] for question in shown}
    return desk.accept() if entered == shown or name == "Friends File" else desk.correct(entered)


@pytest.mark.parametrize("way", WAYS)
def test_no_wrong_grade_is_uploaded(errbar, way):
    sheet, download, column = WAYS[way]
    errbar("assign", write("set.yaml", forty.SET), "--roster", write("sheet.csv", sheet()), "--out", "given")
    numbers = {each["student"]: each["numbers"] for each in json.loads(read("given/manifest.json"))["students"]}
    late = ("--due", "2026-03-09 17:00", "--late-penalty", "10%/day", "--fill", "sheet.csv")
    assert errbar("grade", "given/manifest.json", write("a.zip", download(numbers)), "--out", "out", *late)[0] == 0
    no_words_for_staff()

    def uploaded():
        rows = list(csv.reader(read("out/upload-grades.csv").splitlines()))[-len(PEOPLE) :]
        return {student: float(row[column]) for student, row in zip(PEOPLE, rows, strict=True) if row[column]}

    deserved = {student: 20.0 * sum(marks) for student, (_, marks) in PEOPLE.items() if marks}
    deserved[forty.email(4)] = 90.0
    desk = ReviewDesk(Path("out"))
    desk.find("Late Excused")
    desk.extend("2026-03-11")
    desk.show("to settle")
    mark_the_words(desk)
    desk.write()
    assert {PEOPLE[student][0] for case in desk.cases for student in case.students} == TO_LOOK_AT
    assert uploaded().items() <= deserved.items()

    while desk.cases:
        settle(desk, numbers)
    desk.close()
    assert uploaded() == deserved
    assert len(zipfile.ZipFile(f"out/{way}-feedback.zip").namelist()) >= len(deserved)
    no_words_for_staff()
