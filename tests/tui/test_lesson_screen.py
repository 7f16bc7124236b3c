from tests.support import read, write
from tests.tui.user import drive
from tutor.problems.loading.set_loader import load_set
from tutor.teaching.study.progress import Progress
from tutor.teaching.study.tutor import Tutor
from tutor.tui.base import BaseApp
from tutor.tui.screens.lesson_screen import LessonScreen

SET = """\
title: Sums
pages:
  - text: Two weighings are a <little> off.
    predict: {ask: "How far off is the sum?", choices: [Not at all, A bit], correct: b, why: They partly cancel.}
    figure: {kind: cancelling, formula: m = a + b, inputs: {a: 9 ± 3 g, b: 4 ± 4 g}, start: 1000}
  - {text: Square each., only: quadrature}
  - {text: Simply add., only: max-error}
example: {id: example, title: Parcels, prompt: Add., formula: m = a + b, inputs: {a: 9 ± 3 g, b: 4 ± 4 g}}
exercises:
  - {id: x, prompt: Add., formula: a + b, inputs: {a: 9 ± 3 g, b: 5 ± 4 g}}
"""


def opened(user, results):
    lesson = Tutor(load_set(write("set.yaml", SET)), Progress()).open(0)
    return user.app.push_screen(LessonScreen(lesson), results.append)


def test_predict_watch_and_hear_why_by_key_and_by_mouse():
    results = []

    async def script(user):
        await opened(user, results)
        await user.press("enter", "b) A bit")
        assert "Trial" not in user.screen
        await user.pilot.click(".choice")
        await user.sees("Trial 1000")
        assert "They partly cancel." not in user.screen
        await user.pilot.click("#knob-right")
        await user.sees("Trial 1200")
        await user.press("space", "Trial 2000")
        await user.press("enter", "The answer is b) A bit")
        assert "They partly cancel." in user.screen
        assert user.app.screen.pane.max_scroll_y == 0
        await user.press("enter", "Square each.")
        await user.press("ctrl+b", "Trial 2000")
        await user.pilot.press("enter", "enter")
        await user.sees("Worked example: Parcels")
        while not results:
            await user.press("enter")

    drive(BaseApp(), script)
    assert results == [True]


def test_the_printed_lesson_has_stills_answers_and_every_method_s_pages(errbar):
    assert errbar("export", "lessons", str(write("set.yaml", SET)), "--out", "out")[0] == 0
    html, markdown = read("out/lessons.html"), read("out/lessons.md")
    assert (html.count("<svg"), markdown.count("```text"), "&lt;little&gt;" in html) == (2, 2, True)
    for text in (html, markdown):
        order = ["How far off", "Trial 2000", "They partly cancel.", "Square each.", "Simply add.", "Worked example"]
        assert sorted(order, key=text.index) == order
