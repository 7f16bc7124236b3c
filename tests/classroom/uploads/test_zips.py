import zipfile
from pathlib import Path

import pytest

from tests.support import HOMEWORK, SPEED, write

RIGHT = f"speed: {SPEED}"
WORKSHEET = (
    "{},Nombre completo,Dirección de correo,Estado,Calificación,Máxima,Cambio,Entrega,Última\n"
    '{word}28,Zoë van_Alder/Ash,a@example.edu,-,,"3,00",Sí,-,-\n'
    '{word}27,Ben Birch,b@example.edu,-,,"3,00",Sí,-,-\n'
)
SPANISH = WORKSHEET.format("Identificador", word="Participante ")


def members(path):
    with zipfile.ZipFile(path) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def assign(errbar, roster):
    return errbar("assign", write("set.yaml", HOMEWORK), "--roster", write("roster.csv", roster), "--out", "handed")


@pytest.mark.parametrize(
    ("heading", "word"), [("Identifier", "Participant "), ("Identificador", "Participante "), ("ID", "Teilnehmer/in")]
)
def test_hand_outs_are_named_for_moodle(errbar, heading, word):
    assert assign(errbar, WORKSHEET.format(heading, word=word))[0] == 0
    assert members("handed/moodle-handouts.zip").keys() == {
        f"{student}_assignsubmission_file/{name}"
        for student in ("Zoë van Alder Ash_28", "Ben Birch_27")
        for name in ("worksheet.html", "answers.txt", "homework.yaml")
    }


def test_a_late_joiner_with_no_number_is_named(errbar):
    assign(errbar, SPANISH)
    said = " ".join(assign(errbar, "email\nc@example.edu\n")[1].split())
    assert ("2 of the 3 students" in said, "as the roster): c@example.edu." in said) == (True, True)
    own = Path("handed/students/b@example.edu/worksheet.html").read_bytes()
    assert members("handed/moodle-handouts.zip")["Ben Birch_27_assignsubmission_file/worksheet.html"] == own


def test_the_teachers_own_zip_is_not_replaced(errbar):
    Path("handed").mkdir()
    write("handed/moodle-handouts.zip", "mine")
    assert "already exists" in assign(errbar, SPANISH)[2]


def test_moodle_feedback_goes_by_the_number_on_the_submission(grade):
    last_weeks = write("roster.csv", "student,name,participant\nben,Ben Birch,5\ncleo,Cleo Cedar,\n")
    handed_in = {"Ben Birch_27_assignsubmission_file/a.txt": RIGHT, "Zed_9_assignsubmission_file/a.txt": RIGHT}
    said = grade(handed_in, "--roster", last_weeks)
    page = Path("out/feedback/ben.html").read_bytes()
    assert members("out/moodle-feedback.zip") == {"Ben Birch_27_assignsubmission_file/feedback.html": page}
    assert ("as the roster): cleo." in said, "not on the roster: Zed." in said) == (True, True)


def test_canvas_feedback_is_named_after_the_file_handed_in(grade):
    said = grade(
        {
            "alderada_101_5551_week_1_answers.txt": RIGHT,
            "birchben_LATE_102_5552_answers-1.txt": RIGHT,
            "cedarcleo_103_text.html": f"<div>{RIGHT}</div>",
        }
    )
    names = ["alderada_101_5551_feedback.html", "birchben_LATE_102_5552_feedback.html"]
    assert list(members("out/canvas-feedback.zip")) == names
    assert "uploaded to the assignment: cedarcleo." in said


def test_a_zip_goes_when_nobody_could_be_matched(grade):
    grade({"alderada_101_5551_a.txt": RIGHT})
    grade(f"student,speed\nada,{SPEED}\n")
    assert list(Path("out").glob("*.zip")) == []


def test_a_translated_worksheet_as_the_roster_gives_a_tables_students_their_numbers(grade):
    grade(f"email,speed\nb@example.edu,{SPEED}\n", "--roster", write("roster.csv", SPANISH))
    assert "Ben Birch_27_assignsubmission_file/feedback.html" in members("out/moodle-feedback.zip")
