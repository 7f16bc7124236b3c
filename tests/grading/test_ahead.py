"""Checking many answers a stage at a time gives what checking each alone does."""

from tutor.grading import grader
from tutor.grading.grader import check_ahead, check_question


def test_it_agrees_with_checking_one_by_one(course):
    questions = list(course.questions.values())[::3]
    answers = [(one, text) for one in questions for text in (one.model_answer, "3.1 ± 0.7", "12%", "?", " ")]
    checked = check_ahead(answers)
    assert {result.status for result in checked.values()} == {"correct", "partial", "incorrect"}
    assert all(result == check_question(*answer) for answer, result in checked.items())
    assert not any(question.part for question, _ in checked)  # a part may be marked on earlier answers


def test_a_fault_of_ours_leaves_them_all_to_be_checked_alone(course, monkeypatch):
    monkeypatch.setattr(grader, "_result", lambda *_: 1 / 0)
    assert check_ahead([(course["speed"], "8.68 ± 0.06 m/s")]) == {}
