from pathlib import Path

import pytest

from tests.classroom.results.outputs import snapshot, table
from tests.classroom.review.awkward import RIGHT, SET, open_desk
from tests.support import read, write
from tutor.classroom.assignment import read_manifest
from tutor.classroom.review.desk import ReviewDesk
from tutor.errors import TutorError
from tutor.teaching.documents.as_text import as_text

DECISIONS = [
    lambda desk: desk.give_to("Ève"),
    lambda desk: desk.correct({"sum": RIGHT, "why": ""}),
    lambda desk: desk.comment('-1 for "idk", sorry; see me'),
    lambda desk: desk.score("0"),
    lambda desk: desk.score("100%"),
    lambda desk: desk.score("0,5"),
]


@pytest.fixture
def desk():
    return open_desk()


def grades():
    return [f"{row['student']} {row['total']} {row['status']}" for row in table("out/grades.csv")]


def settle(desk):
    for decide in DECISIONS:
        decide(desk)
    desk.close()


def test_identical_answers_are_one_case(desk):
    assert [(case.students, case.name) for case in desk.cases] == [
        (("who",), "(total)"), (("dee",), "(total)"), (("bo", "cy"), "sum"), (("ann", "bo"), "why"), (("cy",), "why")
    ]  # fmt: skip
    desk.regroup()
    assert len(desk.cases) == 7


def test_a_case_shows_what_was_handed_in_and_the_key(desk):
    desk.move(1)
    assert all(words in as_text(desk.document(), 200) for words in ("thirty, give or take a half", RIGHT))


def test_a_row_that_could_not_be_used_is_shown(errbar):
    errbar("grade", write("set.yaml", SET), write("a.csv", "student,sum\nann,30,0 ± 0,5 m"), "--out", "out")
    assert "ann | 30 | 0 ± 0 | 5 m" in as_text(ReviewDesk(Path("out")).document(), 200)


def test_a_class_is_settled_as_grade_would_settle_it(desk, errbar):
    settle(desk)
    assert grades() == ["ann 3 graded", "bo 1 late", "cy 0.5 graded", "dee 1 graded", "eve 0.5 graded"]
    assert (desk.open, table("out/review.csv"), table("out/canvas.csv")[-1]["Week 3"]) == ([], [], "0.5")
    assert 'Comment: -1 for "idk", sorry; see me' in read("out/feedback/cy.txt")
    assert not any(cell.startswith(("@", "-")) for row in table("out/overrides.csv") for cell in row.values())
    assert "<td>why</td><td>75%</td>" in read("out/report.html")  # 2 + 2 + 0.5 of 6
    settled = snapshot()
    assert (errbar("grade", "--out", "out")[0], snapshot()) == (0, settled)


def without_overrides():
    return {file: data for file, data in snapshot().items() if file.name != "overrides.csv"}


def test_every_decision_can_be_undone(desk):
    before = without_overrides()
    settle(desk)
    for _ in DECISIONS:
        desk.undo()
    desk.close()
    assert (without_overrides(), table("out/overrides.csv")) == (before, [])


def test_every_decision_can_be_reopened_another_day(desk):
    before = without_overrides()
    settle(desk)
    desk = ReviewDesk(Path("out"))
    desk.show("decided")
    while desk.cases:
        assert desk.document()
        desk.reopen()
    desk.close()
    assert without_overrides() == before


def test_an_extension_gives_back_what_lateness_took_from_a_score(desk):
    settle(desk)
    desk.find("Li")
    desk.extend("1 day")
    desk.close()
    assert grades()[1] == "bo 2 graded"


@pytest.mark.parametrize(
    "mistake",
    [
        lambda desk: desk.accept(),
        lambda desk: desk.score("2"),
        lambda desk: desk.score(""),
        lambda desk: desk.correct({"sum": "thirty-ish"}),
        lambda desk: desk.extend("2 days"),
        lambda desk: desk.give_to("ann"),
        lambda desk: desk.find("nobody"),
        lambda desk: desk.undo(),
    ],
)
def test_a_refusal_changes_nothing(desk, mistake):
    desk.move(2)
    before = snapshot()
    with pytest.raises(TutorError):
        mistake(desk)
    desk.close()
    assert snapshot() == before


def test_the_owners_rows_and_columns_are_kept(desk):
    rows = ["Week 3", "Student;Exercise;Points;Comment;Marker", "Ann Lee;sum;50%;a, b, c;TA", "cy;sum;;Hm;TA"]
    write("out/overrides.csv", "\n".join(rows))
    desk.move(2)
    desk.score("0")
    kept = [rows[0], f"{rows[1]};penalty;was", f"{rows[2]};;", "cy;sum;0;Hm;TA;yes;idk"]
    assert read("out/overrides.csv").lstrip("\ufeff").splitlines()[:4] == kept
    assert desk.run.records["ann"].points["sum"] == 0.5


def test_one_part_of_a_whole_exercises_row_is_changed(errbar):
    parts = "[{id: a, prompt: A., formula: x, inputs: {x: 1.0 ± 0.1}}, {id: b, prompt: B., ask: text}]"
    write("set.yaml", f"exercises: [{{id: box, prompt: A box., points: 2, parts: {parts}}}]")
    write("out/overrides.csv", "student,exercise,score,comment\nann,box,50%,Seen")
    errbar("grade", "set.yaml", write("a.csv", "student,box.a,box.b\nann,1,so"), "--out", "out")
    desk = ReviewDesk(Path("out"))
    desk.find("ann")
    desk.move(2)
    desk.score("1")
    assert [list(row.values())[1:4] for row in table("out/overrides.csv")] == [
        ["box.a", "0.5", "Seen"],
        ["box.b", "1", ""],
    ]


def test_a_newer_grading_is_not_written_over(desk, errbar):
    errbar("grade", "--out", "out", "--forget", "late-penalty")
    with pytest.raises(TutorError, match="graded again"):
        desk.close()


def test_an_accepted_doubt_returns_with_a_new_answer(errbar):
    call = ("grade", write("set.yaml", SET), write("a.csv", "student,sum\nann,300 ± 5 x 10^-1 m"), "--out", "out")
    errbar(*call)
    desk = ReviewDesk(Path("out"))
    desk.accept()
    desk.close()
    assert table("out/review.csv") == []
    write("a.csv", "student,sum\nann,3000 ± 50 x 10^-2 m")
    errbar(*call)
    assert [row["reason"] for row in table("out/review.csv")] == ["ambiguous"]


def test_the_same_words_to_other_numbers_are_not_the_same_answer(errbar):
    errbar("assign", write("set.yaml", SET), "--roster", write("r.csv", "student\na\nb\nc\nd"), "--out", "handed")
    write("a.csv", "student,sum\na,3o ± 5\nb,3o ± 5\nc,idk\nd,idk")
    errbar("grade", "handed", "a.csv", "--out", "out")
    desk = ReviewDesk(Path("out"))
    assert [case.students for case in desk.cases] == [("a",), ("b",), ("c", "d")]
    own = read_manifest(Path("handed/manifest.json")).exercises_of("a")[0]
    assert own.model_answer in as_text(desk.document(), 200)


@pytest.mark.parametrize(("folder", "words"), [("none", "not a folder"), (".", "no record"), ("out", "a terminal")])
def test_the_command_says_why_it_cannot_open(desk, errbar, folder, words):
    status, _, error = errbar("review", folder)
    assert (status, words in error) == (2, True)
