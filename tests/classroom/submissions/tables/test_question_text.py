"""A quiz is graded on the numbers that it showed, or waits for a person."""

import html
import re
from pathlib import Path
from xml.etree import ElementTree

import pytest

from tests.classroom.submissions.tables.quizzes import OTHER_ANSWER, OTHER_SPEED, graded, outcomes, sheet
from tests.support import HOMEWORK, SPEED, read, write
from tutor import load_set
from tutor.classroom.exports import quiz_variants
from tutor.classroom.review.desk import ReviewDesk
from tutor.classroom.submissions.tables.question_text import setting_of
from tutor.classroom.variant_tags import variant_tag
from tutor.teaching.documents.as_html import as_html
from tutor.teaching.solutions.statement import whole_statement

MOODLE = ["Last name", "First name", "Email address", "Status", "Completed", "Grade/2.00"]
FIELD = re.compile(r"\{\d+:\w+:(.*?)\}")
AWKWARD = """\
exercises:
  - {id: charge, prompt: "A drop has {q} on {n} plates.", formula: q / n, inputs: {q: 3.20e-19 ± 8e-21 C, n: 2}}
  - {id: drops, prompt: "You time {t}.", formula: 2 * t, inputs: {t: "[1.21, 1.25, 1.19, 1.30] s"}}
  - {id: cube, prompt: "Its side is {s}.", formula: s^3, inputs: {s: 8.0 ± 0.3 cm}, ask: interval, method: min-max}
  - id: bricks
    prompt: One brick is {a} long and another {b}.
    inputs: {a: 215 ± 3 mm, b: 215 ± 3 mm}
    parts:
      - {id: a, prompt: End to end?, formula: a + 2 * b}
      - {id: b, prompt: As a percentage?, formula: a * b^2, ask: percent}
"""


def attempt(number, *cells):
    return ["Roe", f"S{number}", f"s{number}@example.edu", "Finished", "2 March 2026  1:05 PM", "2.00", *cells]


def as_downloaded(text):
    """A cloze question's text, and the response of someone who types what Moodle shows as right."""
    shown = [field.split("~")[0].lstrip("=").split(":")[0] for field in FIELD.findall(text)]
    words = html.unescape(re.sub("<[^>]*>", " ", FIELD.sub("_____", text)))
    return words, "; ".join(f"part {number}: {typed}" for number, typed in enumerate(shown, 1))


def exported(errbar, problems):
    errbar("export", "moodle", write("set.yaml", problems), "--out", "quiz.xml", "--variants", "3")
    texts = [each.findtext("questiontext/text") for each in ElementTree.parse("quiz.xml").findall("*[@type='cloze']")]
    asked = [texts[variant::3] for variant in range(3)]
    headings = [f"{word} {number + 1}" for number in range(len(asked[0])) for word in ("Question", "Response")]
    rows = [[cell for text in (own[at:] + own[:at]) for cell in as_downloaded(text)] for at, own in enumerate(asked)]
    return sheet(MOODLE + headings, *(attempt(number, *cells) for number, cells in enumerate(rows)))


@pytest.mark.parametrize("tagged", [True, False])
def test_exported_variants_come_back_shuffled_with_full_marks(errbar, monkeypatch, tagged):
    download = exported(errbar, AWKWARD)
    monkeypatch.delattr(quiz_variants, "variant")
    download = download if tagged else re.sub(r" #[\w-]+\]", "]", download)
    most = sum(exercise.points for exercise in load_set("set.yaml").questions.values())
    assert set(outcomes(graded(errbar, download, problems=AWKWARD)).values()) == {str(float(most))}


def test_a_tag_carries_a_fits_points_and_a_drawn_reading(course):
    unwritten = [each for each in course.values() if each.fitted or any(given.drawn for given in each.inputs.values())]
    for written in unwritten:
        text = variant_tag(written) + html.unescape(re.sub("<[^>]*>", " ", as_html(whole_statement(written))))
        setting = setting_of(written, text, in_boxes=True)
        assert (setting.numbers or {}, setting.doubt, setting.fault) == (written.numbers, "", ""), written.id


def tag_with(**numbers):
    return variant_tag(load_set(write("set.yaml", HOMEWORK))["speed"].with_numbers(numbers))


def speed_quiz(errbar, text, answer, *flags, **more):
    download = sheet([*MOODLE, "Question 1", "Response 1"], attempt(1, text, answer))
    return outcomes(graded(errbar, download, "--drop", "balloon", *flags, **more))["s1@example.edu"]


def test_a_tag_alone_gives_the_numbers_and_the_solution_uses_them(errbar):
    tag = tag_with(D="200.00 ± 0.05 m", T="25.00 ± 0.20 s")
    assert speed_quiz(errbar, f"{tag} Wie schnell?", OTHER_ANSWER, "--solutions") == "1.0"
    assert "8.00 ± 0.06" in read("out/feedback/s1@example.edu.txt")
    assert "8.68" not in read("out/feedback/s1@example.edu.txt")
    assert speed_quiz(errbar, f"{tag} Wie schnell?", SPEED) not in ("1.0", "1.0?")


def test_the_text_outranks_a_tag_that_is_stale_or_damaged(errbar):
    for tag in (tag_with(D="90.00 ± 0.05 m"), "[speed #abcd]"):
        assert speed_quiz(errbar, f"{tag} {OTHER_SPEED}", OTHER_ANSWER) == "1.0"


@pytest.mark.parametrize(
    ("text", "answer", "outcome"),
    [
        (OTHER_SPEED, OTHER_ANSWER, "1.0"),
        (OTHER_SPEED.replace(".0", ",0").replace(".2", ",2").replace("±", "+/-"), OTHER_ANSWER, "1.0"),
        ("[speed] She ran 200.00 ± 0.05 m, taking 25.00 ± 0.20 s.", OTHER_ANSWER, "1.0"),
        ("[speed] In 25.0 s she ran 0.2 km.", OTHER_ANSWER, "0.0?"),
        ("[speed] How fast? Write it like 1.2 ± 0.3 m/s.", SPEED, "1.0"),
        ("[speed #abcd] How fast?", OTHER_ANSWER, "0.0?"),
        ("[speed] How fast?", "part 1: 8.00; part 2: 0.06", "0.0?"),
        ("[speed] How fast?", "part 1: 8.68; part 2: 0.08", "0.5"),
        ("[speed] How fast?", "partie 1 : 8,68; partie 2 : 0,06", "1.0"),
        ("[speed] How fast?", "part 1: 8.68", "0.0?"),
    ],
)
def test_text_with_no_tag(errbar, text, answer, outcome):
    assert speed_quiz(errbar, text, answer) == outcome


def test_a_tag_from_another_set_is_never_marked(errbar):
    assert speed_quiz(errbar, tag_with(D="90.00 ± 0.05 m"), SPEED, problems=HOMEWORK.replace("D", "X")) == "0.0?"


def test_cloze_answers_with_no_text_wait_unless_they_fit(errbar):
    answers = ["part 1: 8.68; part 2: 0.06", "part 1: 8.00; part 2: 0.06"]
    download = sheet([*MOODLE, "Response 1", "Response 2"], *(attempt(*row, "-") for row in enumerate(answers)))
    right, other = graded(errbar, download).values()
    assert (right["status"], other["status"], other["points"]["speed"]) == ("graded", "needs review", None)
    assert "question text" in other["review"][0]["note"]


def test_numbers_in_doubt_are_no_fault_of_the_question_and_a_correction_settles_them(errbar):
    assert speed_quiz(errbar, "[speed] In 25.0 s she ran 0.2 km.", OTHER_ANSWER) == "0.0?"
    assert "waits for a person" in read("out/results.json")
    assert "by hand" not in read("out/feedback/s1@example.edu.txt")
    write("out/overrides.csv", "student,exercise,answer\ns1@example.edu,speed,5.00 ± 0.50 m/s\n")
    assert speed_quiz(errbar, "[speed] In 25.0 s she ran 0.2 km.", OTHER_ANSWER).startswith("0.0")
    assert "graded" in read("out/grades.csv")


def test_review_and_the_feedback_page_use_the_quizs_numbers(errbar):
    speed_quiz(errbar, OTHER_SPEED, "8.00 ± 0.50 m/s", "--solutions")
    desk = ReviewDesk(Path("out"))
    desk.find("s1@example.edu")
    desk.move(1)
    for shown in (as_html(desk.document()), read("out/feedback/s1@example.edu.html")):
        assert ("8.00 ± 0.06" in shown, "8.68" in shown) == (True, False)
