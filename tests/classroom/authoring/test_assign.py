import json
import re
from pathlib import Path

from tests.support import HOMEWORK, read, write

ROSTER = 'student,name\n007,"Núñez, José"\n../x,Zoë O/B\nCON,Li Wei\n'


def files(folder):
    return {file.as_posix(): file.read_bytes() for file in Path(folder).rglob("*") if file.is_file()}


def test_assign(errbar):
    call = ("assign", write("set.yaml", HOMEWORK), "--roster", write("roster.csv", ROSTER), "--out", "out")
    assert errbar(*call)[0] == 0
    manifest, handed = json.loads(read("out/manifest.json")), files("out/students")
    assert len(handed) == 9
    assert len({student["numbers"]["balloon"]["r"] for student in manifest["students"]}) == 3
    assert manifest["students"][0]["numbers"]["speed"]["T"] in read("out/students/007/worksheet.html")
    assert not any(
        re.search(f"D ?/ ?T|r³|r\\^3|formula|seed|{manifest['seed']}", text.decode()) for text in handed.values()
    )

    write("out/students/007/answers.txt", "my work")
    write("roster.csv", ROSTER.replace("\n007", "\n001,Late\n007"))
    write("set.yaml", HOMEWORK.replace("0.85", "9.85"))
    assert "has changed" in errbar(*call)[1]
    assert json.loads(read("out/manifest.json"))["students"][:3] == manifest["students"]
    assert files("out/students").items() >= (handed | {"out/students/007/answers.txt": b"my work"}).items()
    assert "radius is 0." in read("out/students/001/worksheet.html")


def test_assign_replaces_no_file_of_the_users(errbar):
    write("out/students/007/answers.txt", "mine")
    assert errbar("assign", write("s.yaml", HOMEWORK), "--roster", write("r.csv", ROSTER), "--out", "out")[0] == 2
    assert files("out") == {"out/students/007/answers.txt": b"mine"}


GERMAN = """\
ID,Vollständiger Name,E-Mail-Adresse,Status,Bewertung,Bestwertung,Bewertung kann geändert werden,Abgabe,Bewertet
Teilnehmer/in503,Zoë Roth,z@example.edu,Abgegeben,,"100,00",Ja,-,-
Teilnehmer/in504,Jan Roth,,Abgegeben,,"100,00",Ja,-,-
"""


def handed_to(errbar, roster):
    assert errbar("assign", write("set.yaml", HOMEWORK), "--roster", write("r.csv", roster), "--out", "out")[0] == 0
    return {each["student"]: each["identity"] for each in json.loads(read("out/manifest.json"))["students"]}


def test_a_german_worksheets_students_go_by_their_address(errbar):
    people = handed_to(errbar, GERMAN)
    assert {key: who["participant"] for key, who in people.items()} == {
        "z@example.edu": "503",
        "Teilnehmer/in504": "504",
    }


def test_one_who_was_handed_work_under_their_number_is_not_dealt_to_again(errbar):
    handed_to(errbar, "student\nTeilnehmer/in503")
    assert list(handed_to(errbar, GERMAN)) == ["Teilnehmer/in503", "Teilnehmer/in504"]
