"""What is left in the answer box."""

from tutor.teaching.study.progress import Progress
from tutor.teaching.study.tutor import Tutor


def test_a_step_and_the_question_each_keep_their_own(course):
    tutor = Tutor(course, Progress())
    tutor.open("speed")
    tutor.keep_draft("8.6")
    assert tutor.toggle_steps().entry == ""
    tutor.keep_draft("100/11")
    tutor.leave()
    assert tutor.open("speed").entry == "100/11"
    assert tutor.toggle_steps().entry == "8.6"


def test_a_step_that_is_done_leaves_nothing_for_the_next(course):
    tutor = Tutor(course, Progress())
    tutor.open("speed")
    tutor.toggle_steps()
    tutor.keep_draft("100/11")
    while not tutor.sitting.effort.step:
        tutor.hint()
    tutor.leave()
    assert tutor.open("speed").entry == ""
