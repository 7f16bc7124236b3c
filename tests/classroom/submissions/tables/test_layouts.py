"""Awkward downloads. Each grade is right, or is in review."""

# ruff: noqa: E501

import pytest

from tests.classroom.submissions.tables.quizzes import OTHER_ANSWER, OTHER_SPEED, graded, outcomes, sheet
from tests.support import BALLOON, HOMEWORK, SPEED, read, write

A, B = "a@example.edu", "b@example.edu"
CANVAS = ["name", "id", "section", "section_id", "submitted"]
D2L = ["Org Defined ID", "Username", "Attempt #", "Attempt End", "Q Type", "Q Text", "Answer", "Answer Match"]
BLACKBOARD = ["Username", "Last Name", "Question ID", "Question", "Answer", "Possible Points", "Auto Score"]
NOON, ONE = "2026-03-02 12:00", "2026-03-02 13:00"

DOWNLOADS = {
    "Moodle in German, with right answers, an open attempt and an average": (
        [
            ["Nachname", "Vorname", "E-Mail-Adresse", "Status", "Begonnen am", "Beendet", "Bewertung/2,00", "Antwort 1", "Richtige Antwort 1", "Antwort 2", "Richtige Antwort 2"],
            ["Roe", "Al", A, "Beendet", "2. März 2026 12:00", "2. März 2026 12:30", "1,00", SPEED, SPEED, "-", BALLOON],
            ["Roe", "Al", A, "In Bearbeitung", "3. März 2026 12:00", "-", "-", "-", SPEED, "-", BALLOON],
            ["Gesamtdurchschnitt", "", "", "", "", "", "1,00"],
        ],
        {A: "1.0"},
    ),
    "Moodle in a language that we lack": (
        [
            ["Sukunimi", "Etunimi", "Sähköposti", "Tila", "Aloitettiin", "Suoritettu", "Arvosana/2,00", "Kysymys 1", "Vastaus 1", "Oikea vastaus 1"],
            ["Roe", "Al", A, "Palautettu", "2.3.2026 14:00", "2.3.2026 14:30", "1", f"[speed] {OTHER_SPEED}", OTHER_ANSWER, "8"],
            ["Roe", "Al", A, "Palautettu", "2.3.2026 12:00", "2.3.2026 12:30", "0", "[speed] Q", "1 ± 1 m/s", "8"],
            ["Poe", "Bo", B, "Kesken", "2.3.2026 12:00", "-", "-", "[speed] Q", "-", "8"],
        ],
        {A: "1.0", B: "None"},
    ),
    "Moodle that drew one question of two": (
        [["student", "Question 1", "Response 1"], ["a", "[speed] Q", SPEED], ["b", "[balloon] Q", BALLOON]],
        {"a": "1.0?", "b": "1.0?"},
    ),
    "Moodle with a survey question shuffled in": (
        [
            ["student", "Question 1", "Response 1", "Question 2", "Response 2", "Question 3", "Response 3"],
            ["a", "Enjoying it?", "yes", "[speed] Q", SPEED, "[balloon] Q", BALLOON],
            ["b", "[speed] Q", SPEED, "[balloon] Q", BALLOON, "Enjoying it?", "no"],
        ],
        {"a": "2.0", "b": "2.0"},
    ),
    "a Canvas group with other numbers": (
        [
            [*CANVAS, "1: [speed] Q", "1.0", f"2: [speed] {OTHER_SPEED}", "1.0", "n correct"],
            ["Al", "1", "A", "7", NOON, SPEED, "0", "", "", "0"],
            ["Bo", "2", "A", "7", NOON, "", "", OTHER_ANSWER, "0", "0"],
        ],
        {"Al": "1.0", "Bo": "1.0"},
    ),
    "Canvas blanks: typed commas, one dropped, and another unit": (
        [
            [*CANVAS, "1: [speed] [v] ± [u] m/s", "1.0", "2: [balloon] [v] ± [u] L", "1.0", "n correct"],
            ["Al", "1", "A", "7", NOON, "8\\,68,0\\,06", "0", "2570,90", "0", "0"],
            ["Bo", "2", "A", "7", NOON, "0.06", "0", "", "", "0"],
        ],
        {"Al": "2.0", "Bo": "0.0?"},
    ),
    "New Quizzes with HTML, a deletion and a photo": (
        [
            ["Name", "ID", "Submitted", "ItemID", "ItemType", "[speed] Q", "EarnedPoints", "Status"],
            ["Al", "1", NOON, "5", "essay", '<p><s>9.1</s> <span style="x">8.68&nbsp;&plusmn; 0.06</span> m s<sup>-1</sup></p>', "0", "Graded"],
            ["Bo", "2", NOON, "5", "essay", '<p><img src="a.png"></p>', "0", "Graded"],
            ["Cy", "3", NOON, "5", "essay", "<p>&nbsp;</p>", "0", "Not Attempted"],
        ],
        {"Al": "1.0", "Bo": "0.0?", "Cy": "0.0"},
    ),
    "Blackboard by question, with a survey": (
        [
            BLACKBOARD,
            ["a", "Roe", "Question ID 1", "<p>[speed] Q</p>", f"<p>{SPEED}</p>", "1", "0"],
            ["a", "Roe", "Question ID 2", "<p>[balloon] Q</p>", "<Unanswered>", "1", "0"],
            ["a", "Roe", "Question ID 3", "Any comments?", "No", "0", "0"],
        ],
        {"a": "1.0"},
    ),
    "D2L with blanks, a written answer and an open attempt": (
        [
            D2L,
            ["#1", "#a", "1", NOON, "FIB", "[speed] Q", "Answer for blank # 1", "8.68"],
            ["#1", "#a", "1", NOON, "FIB", "[speed] Q", "Answer for blank # 2", "0.06"],
            ["#1", "#a", "1", NOON, "WR", "[balloon] Q", f"<p>{BALLOON}</p>", ""],
            ["#1", "#a", "2", "", "WR", "[balloon] Q", "", ""],
        ],
        {"a": "2.0"},
    ),
    "Microsoft Forms in French, whose ID is no student's": (
        [
            ["ID", "Heure de début", "Heure de fin", "Adresse de messagerie", "Nom", "[speed] Q", "Points - [speed] Q"],
            ["1", NOON, ONE, A, "Al Roe", SPEED, "0"],
            ["2", NOON, NOON, A, "Al Roe", "1 ± 1 m/s", "0"],
            ["3", NOON, NOON, B, "Bo Poe", SPEED, "0"],
        ],
        {A: "1.0", B: "1.0"},
    ),
    "Google Forms in Japanese, out of order": (
        [
            ["タイムスタンプ", "メールアドレス", "[speed] Q"],
            ["2026/03/02 1:05:09 午後 GMT+9", A, SPEED],
            ["2026/03/02 9:05:09 午前 GMT+9", A, "1 ± 1 m/s"],
        ],
        {A: "1.0"},
    ),
    "thousands points among decimal commas": (
        [["student", "balloon"], ["a", "2,57 ± 0,09 m^3"], ["b", "2.570 ± 90 L"], ["c", "2.572 ± 0.091 m^3"]],
        {"a": "1.0", "b": "1.0?", "c": "1.0"},
    ),
    "one id typed by two people": (
        [["Email", "Student ID", "speed"], [A, "12", SPEED], [B, "12", ""]],
        {"12": "1.0?", B: "0.0?"},
    ),
    "namesakes with nothing else": ([["name", "speed"], ["Li Wei", ""], ["Li Wei", SPEED]], {"Li Wei": "1.0?"}),
    "a surname under Name": (
        [["Name", "Vorname", "speed"], ["Roe", "Al", SPEED], ["Roe", "Bo", ""]],
        {"Al Roe": "1.0", "Bo Roe": "0.0"},
    ),
    "units in the headings": (
        [["student", "speed (km/h)", "balloon [L]"], ["a", "31.2 ± 0.2", "2570 ± 90"], ["b", SPEED, ""]],
        {"a": "2.0", "b": "1.0"},
    ),
    "Moodle whose right answer is not ours": (
        [
            ["student", "State", "Response 1", "Right answer 1", "Response 2", "Right answer 2"],
            ["a", "Finished", OTHER_ANSWER, OTHER_ANSWER, "-", BALLOON],
            ["b", "Finished", SPEED, SPEED, "1 ± 1 kg", BALLOON],
        ],
        {"a": "0.0?", "b": "1.0"},
    ),
    "points in a language that we lack": (
        [["student", "[speed] Q", "Pisteet - [speed] Q", "[speed] Q [Palaute]"], ["a", SPEED, "0", "0"]],
        {"a": "1.0"},
    ),
    "two who do not know their id": (
        [["student", "speed"], ["none", SPEED], ["none", "8.68 ± 0.08 m/s"]],
        {"download.csv:2": "1.0?", "download.csv:3": "0.5?"},
    ),
    "a form sent again, blank": ([["student", "time", "speed"], ["a", NOON, SPEED], ["a", ONE, ""]], {"a": "0.0?"}),
    "a student called Mean": (
        [["Last name", "First name", "speed"], ["Mean", "Sok", SPEED], ["Mean", "", "0.5"]],
        {"Sok Mean": "1.0"},
    ),
}  # fmt: skip


@pytest.mark.parametrize("name", DOWNLOADS)
def test_awkward_downloads(errbar, name):
    rows, expected = DOWNLOADS[name]
    assert outcomes(graded(errbar, sheet(*rows))) == expected


def test_numbered_columns_in_another_order_are_asked_about(errbar):
    download = write("a.csv", sheet(["student", "Q1", "Q2"], ["a", BALLOON, SPEED]))
    status, _, error = errbar("grade", write("s.yaml", HOMEWORK), download, "--out", "out")
    assert (status, "--column 2=balloon" in error) == (2, True)


def test_a_groups_question_with_no_id_is_asked_about(errbar):
    rows = [["student", "speed", "How quick?", "balloon"], ["a", SPEED, "", BALLOON], ["b", "", SPEED, BALLOON]]
    status, _, error = errbar("grade", write("s.yaml", HOMEWORK), write("a.csv", sheet(*rows)), "--out", "out")
    assert (status, "--column 3=speed" in error) == (2, True)


def test_a_gradebooks_scores_are_not_taken_for_answers(errbar):
    rows = [["Student", "ID", "SIS Login ID", "Section", "speed (12)"], ["Points Possible", "", "", "", "1"]]
    download = write("a.csv", sheet(*rows, ["Al", "1", "al", "A", "1.00"]))
    status, _, error = errbar("grade", write("s.yaml", HOMEWORK), download, "--out", "out")
    assert (status, "is a gradebook" in error) == (2, True)


def test_a_namesake_or_a_mistyped_id_does_not_replace_a_listed_students_work(errbar):
    roster = write("roster.csv", f"student,name,email\n11,Li Wei,{A}\n12,Bo Poe,{B}\n")
    download = sheet(
        ["student", "name", "email", "speed"], ["11", "Li Wei", "", SPEED], ["99", "Li Wei", "", ""], ["11", "", B, ""]
    )
    assert outcomes(graded(errbar, download, "--roster", roster)) == {"11": "1.0?", "12": "0.0?", "99": "0.0?"}


def test_new_quizzes_ids_are_canvass(errbar):
    graded(errbar, sheet(*DOWNLOADS["New Quizzes with HTML, a deletion and a photo"][0]), "--gradebook", "canvas")
    assert "\nAl,1," in read("out/canvas.csv")


@pytest.mark.parametrize(("zone", "outcome"), [("MEZ", "1.0"), ("EST", "0.5"), ("IST", "0.5?")])
def test_a_zone_is_used_or_queried(errbar, zone, outcome):
    download = sheet(["Timestamp", "student", "speed"], [f"2026/03/02 12:30:00 PM {zone}", "a", SPEED])
    flags = ("--due", "2026-03-02 12:00 +00:00", "--late-penalty", "50%")
    assert outcomes(graded(errbar, download, *flags)) == {"a": outcome}


KINDS = """\
exercises:
  - id: pick
    prompt: Which help?
    ask: choice
    choices: ["Repeat, then average", "Round it; stop", "Zero it, if x < 0", Repeat]
    correct: [a, c]
  - {id: cube, prompt: "Its side is {s}.", formula: s^3, inputs: {s: 2.0 ± 0.1 m}, ask: interval, method: min-max}
  - {id: rule, prompt: Derive the rule., ask: formula, formula: f = x^3}
  - {id: why, prompt: Why repeat?, ask: text, why: To see the scatter.}
"""
ASKED = ["[pick] Q", "[cube] Q", "[rule] Q", "[why] Q"]
FIRST, THIRD, WORDS = "Repeat, then average", "Zero it, if x < 0", "If a<b, or b>c; then more."
ENDS, RULE = "6.9 to 9.3 m^3", "3 x^2 u(x)"  # 1.9³ and 2.1³
HTML = [
    f"<p>{ENDS[:-2]}<sup>3</sup></p>",
    "<p>3 x<sup>2</sup> u<sub>x</sub></p>",
    "<p>If a&lt;b, or b&gt;c; then more.</p>",
]
LAYOUTS = {
    "Google": [["Timestamp", "Username", *ASKED], [NOON, "a", f"{FIRST}, {THIRD}", ENDS, RULE, WORDS]],
    "Microsoft": [["ID", "Start time", "Completion time", "Email", *ASKED], ["1", NOON, NOON, A, f"{THIRD};{FIRST};", ENDS, RULE, WORDS]],
    "Canvas": [
        [*CANVAS, "1: [pick] Q", "1.0", "2: [cube] from [low] to [high] m^3", "1.0", "3: [rule] Q", "1.0", "4: [why] Q", "1.0"],
        ["Al", "1", "A", "7", NOON, "Repeat\\, then average,Zero it\\, if x < 0", "0", "6.9,9.3", "0", RULE, "0", WORDS, "0"],
    ],
    "Moodle": [
        ["Email address", "State", *(f"Response {number}" for number in range(1, 5))],
        [A, "Finished", f"part 1: {FIRST}; Zero it, if x ‹ 0", "part 1: 6.9; part 2: 9.3", RULE, WORDS],
    ],
    "Blackboard": [BLACKBOARD, *(["a", "Roe", "1", *pair] for pair in zip(ASKED, [f"{FIRST},Zero it, if x &lt; 0", *HTML], strict=True))],
    "D2L": [
        D2L,
        *(["1", "a", "1", NOON, "M-S", ASKED[0], *pair] for pair in ((FIRST, "Checked"), ("Repeat", "UnChecked"), (THIRD, "Checked"))),
        *(["1", "a", "1", NOON, "WR", *pair] for pair in zip(ASKED[1:], HTML, strict=True)),
    ],
}  # fmt: skip


@pytest.mark.parametrize("name", LAYOUTS)
def test_every_kind_of_answer_survives(errbar, name):
    (record,) = graded(errbar, sheet(*LAYOUTS[name]), problems=KINDS).values()
    assert record["points"] == {"pick": 1, "cube": 1, "rule": 1, "why": None}
    assert (record["typed"]["why"], [flag["reason"] for flag in record["review"]]) == (WORDS, ["to mark"])
