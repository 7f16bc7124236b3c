from pathlib import Path

import pytest

from tests.support import BALLOON, SPEED, write

BOTH, HALF, UNREADABLE = f"speed: {SPEED}\nballoon: {BALLOON}", f"speed: {SPEED}", f"speed: {SPEED}\nballoon: 2 ± ± 3"
TO_MOODLE = {
    "Ada Alder_28_assignsubmission_file/a.txt": BOTH,
    "Ada Alder_27_assignsubmission_file/a.txt": HALF,
    "Cleo Cedar_40_assignsubmission_file/a.txt": UNREADABLE,
}
ENGLISH = (
    '\ufeffIdentifier,"Full name",Status,Grade,"Maximum Grade","Grade can be changed","Last modified (submission)",'
    '"Online text","Last modified (grade)"\r\n'
    '"Participant 27","Ada Alder",Sent,{},15.00,Yes,-,"<p>""a"",\n=b </p>",-\r\n'
    '"Participant 28","Ada Alder",Sent,{},15.00,Yes,-,,-\r\n'
    '"Participant 40","Cleo Cedar",Sent,,15.00,Yes,-,,-\r\n'
    '"Participant 41","Dev Dogwood",None,,15.00,Yes,-,,-'
)
GERMAN = (
    'ID,"Vollständiger Name",Status,Bewertung,Bestwertung,"Bewertung kann geändert werden",Abgabe,Zuletzt\n'
    'Teilnehmer/in27,"Ada Alder",Da,{},"15,00",Ja,-,-\n'
    'Teilnehmer/in28,"Ada Alder",Da,{},"15,00",Ja,-,-\n'
)
CANVAS = (
    "Student,ID,SIS User ID,SIS Login ID,Section,Lab (7),Homework 1 (88),Homework 10 (89),Current Score\n"
    ",,,,,Manual Posting,,,\n"
    "    Points Possible,,,,,5.00,0.25,10.00,(read only)\n"
    '"Alder, Ada",101,007,ada,A,4.50,{},,90\n'
    '"Birch, Ben",102,008,ben,A,,{},,\n'
    '"Cedar, Cleo",103,009,cleo,A,,EX,,\n'
)
FRENCH = "Élève;ID;ID SIS;Connexion SIS;Section;Devoir (88)\nPoints possibles;;;;;{}\nAlder, Ada;101;007;ada;A;{}\n"
ANSWERS = f"student,speed,balloon\n007,{SPEED},{BALLOON}\nben,{SPEED},\n009,{SPEED},\nzed,{SPEED},\n"


def own(text):
    Path("own.csv").write_bytes(text.encode())
    return "own.csv"


def filled():
    return Path("out/upload-grades.csv").read_bytes().decode()


@pytest.mark.parametrize(
    ("layout", "before", "after"),
    [
        (ENGLISH, ("", ""), ("7.50", "15.00")),
        (GERMAN, ("", ""), ('"7,50"', '"15,00"')),
        (GERMAN, ('"1,00"', '"1,00"'), ('"7,50"', '"15,00"')),
    ],
)
def test_a_moodle_worksheet_changes_only_in_its_grades(grade, layout, before, after):
    said = grade(TO_MOODLE, "--fill", own(layout.format(*before)))
    assert filled() == layout.format(*after)
    assert "until you have reviewed their work: Cleo Cedar." in said


def test_another_assignments_worksheet_is_not_filled_by_name(grade):
    other = ENGLISH.format("", "").replace("Participant 4", "Participant 9")
    said = grade({"Cleo Cedar_40_assignsubmission_file/a.txt": BOTH}, "--fill", own(other))
    assert (filled(), "no row is surely theirs" in said) == (other, True)


def test_a_name_that_two_rows_have_fills_neither(grade):
    grade(f"name,speed\nAda Alder,{SPEED}\n", "--fill", own(ENGLISH.format("", "")))
    assert filled() == ENGLISH.format("", "")


def test_a_canvas_gradebook_is_filled_under_the_sets_title(grade):
    said = grade(ANSWERS, "--fill", own(CANVAS.format("0.10", "")))
    assert filled() == CANVAS.format("0.25", "0.13")
    for words in ("2 of its 3 students", "earlier grade: 007 (was 0.10)", "Left as excused: 009", "--roster): zed"):
        assert words in said


def test_a_translated_gradebook_with_one_empty_assignment(grade):
    grade(ANSWERS, "--fill", own(FRENCH.format("1.000,00", "")))
    assert filled() == FRENCH.format("1.000,00", "1000,00")


@pytest.mark.parametrize("name", ["89", "homework 10", "Homework 10 (89)"])
def test_the_assignment_can_be_named(grade, name):
    grade(ANSWERS, "--fill", own(CANVAS.format("", "")), "--fill-column", name)
    assert '"Birch, Ben",102,008,ben,A,,,5.00,' in filled()


def test_the_file_is_filled_again_after_an_override(errbar, grade):
    grade(TO_MOODLE, "--fill", own(ENGLISH.format("", "")))
    write("out/overrides.csv", "student,exercise,score,comment\nCleo Cedar,balloon,0.5,\n")
    assert errbar("grade", "--out", "out")[0] == 0
    assert '"Cleo Cedar",Sent,11.25,' in filled()
    assert errbar("grade", "--out", "out", "--forget", "fill")[0] == 0
    assert not Path("out/upload-grades.csv").exists()


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (CANVAS.format("", "").replace("Homework 1 ", "Week 1 "), "'Lab (7)', 'Week 1 (88)' or 'Homework 10 (89)'"),
        (FRENCH.format("10", "4"), "with --fill-column"),
        (FRENCH.format("0,00", ""), "has no points possible"),
        ("Student,ID,Section\nAda,1,A\n", "has no assignments"),
        ('Identifier,Grade,Scale\nParticipant 1,,"No\nYes"\n', "grade type to points"),
        ("student,name\ns1,Ada\n", "is not a Moodle grading worksheet"),
        ("", "is not a Moodle grading worksheet"),
        ("PK\x03\x04", "Give the CSV file"),
    ],
)
def test_a_file_that_cannot_be_filled(grade, text, words):
    assert words in grade(ANSWERS, "--fill", own(text), status=2)
    assert not Path("out/grades.csv").exists()
