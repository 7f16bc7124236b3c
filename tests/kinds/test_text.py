"""An answer in words is never guessed at."""

import csv
from xml.etree import ElementTree

import pytest

from tests.support import exercise, read, write
from tutor import check, load_set
from tutor.teaching.documents.as_text import as_text
from tutor.teaching.solutions.solution import solution
from tutor.teaching.study.progress import Progress
from tutor.teaching.study.tutor import Tutor

SET = """\
exercises:
  - id: why
    prompt: Why time twenty swings?
    ask: text
    why: Reaction time is shared among them.
  - id: both
    prompt: A side is {x}.
    inputs: {x: 2.0 ± 0.1 m}
    parts:
      - {prompt: Find the area., formula: A = x^2}
      - {prompt: Is it good enough?, ask: text}
"""


def test_even_the_authors_own_words_wait_for_a_person():
    question = load_set(write("s.yaml", SET))["why"]
    for words in ("Reaction time is shared among them.", "42", "so " * 3000):
        assert (check(question, words).status, check(question, words).score) == ("pending", 0)
    assert check(question, " ").status == "blank"


def test_the_tutor_shows_why_afterwards_and_credits_no_skill():
    problems = load_set(write("s.yaml", SET))
    progress = Progress()
    tutor = Tutor(problems, progress)
    assert "Reaction" not in as_text(tutor.open("why").asked + tutor.explanation().whole)
    assert tutor.answer("It is more precise.").is_explained
    assert "Reaction time is shared" in as_text(tutor.explanation().whole)
    assert [attempt.skills for attempt in progress.attempts()] == [[]]


def test_a_class_is_held_for_review_until_a_person_scores_it(errbar):
    write("s.yaml", SET)
    write("a.csv", 'student,why,both.a,both.b\ns1,"It averages, a lot",4.0 +- 0.4 m^2,\n')
    assert errbar("verify", "s.yaml")[0] == 0
    errbar("grade", "s.yaml", "a.csv", "--out", "g")
    assert "needs review" in read("g/grades.csv") and "to mark" in read("g/review.csv")
    write("g/overrides.csv", "student,exercise,score\ns1,why,0.5\n")
    errbar("grade", "s.yaml", "a.csv", "--out", "g")
    (row,) = csv.DictReader(read("g/grades.csv").lstrip("\ufeff").splitlines())
    assert (row["status"], row["total"]) == ("graded", "1.5")


def test_moodle_gets_essays_and_is_told_so(errbar):
    write("s.yaml", SET)
    assert (
        "It cannot mark why and both.b" in errbar("export", "moodle", "s.yaml", "--out", "m.xml", "--variants", "1")[1]
    )
    types = [question.get("type") for question in ElementTree.parse("m.xml").getroot()]
    assert types == ["category", "essay", "category", "cloze", "category", "essay"]


def test_the_last_step_shows_mathematics_as_plain_text():
    question = exercise("", {}, ask="text", why=r"It falls as $\sqrt{n}$ grows.")
    assert question.kind.steps(question, slopes=False)[-1].done == "It falls as √n grows."


def test_twenty_thousand_characters_are_the_most():
    question = exercise("", {}, ask="text")
    assert [check(question, "x" * length).status for length in (20_000, 20_001)] == ["pending", "unreadable"]


@pytest.mark.parametrize(
    ("keys", "text"),
    [
        ({}, "This question has no model answer."),
        ({"answer": "It averages."}, "A good answer says something like this: It averages."),
        ({"why": "It averages."}, "A good answer says something like this: It averages."),
    ],
)
def test_the_model_answer_is_given_once(keys, text):
    assert " ".join(as_text(solution(exercise("", {}, ask="text", **keys))).split()).endswith(
        f"Answer in words. {text}"
    )
