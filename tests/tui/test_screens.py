import threading
from pathlib import Path

import pytest

from tests.support import HOMEWORK, SPEED, exercise, read, write
from tests.tui.user import drive
from tutor import check, load_set
from tutor.classroom.handout import open_handout
from tutor.lab.sheet import InputRow, Sheet
from tutor.problems.problem_set import ProblemSet, Section
from tutor.teaching.study.progress import Progress
from tutor.teaching.study.sitting import Sitting
from tutor.tui.app import TutorApp
from tutor.tui.screens.homework_screen import HomeworkApp
from tutor.tui.screens.lab_screen import LabApp


@pytest.mark.parametrize("size", [(80, 24), (160, 45)])
@pytest.mark.parametrize(
    ("name", "answer", "secret"),
    [
        ("speed", SPEED, "8.68"),
        ("balloon", "2.57(9) m3", "2.57"),
        ("gasoline", "130 +- 70 billion gal", "10¹¹"),
        ("ln-n", "12.63 +- 0.05", "12.6"),
    ],
)
def test_answering(course, name, answer, secret, size):
    async def script(user):
        await user.sees("Give value")
        await user.enter("[/s] [K] $x", "Not read, and not counted")
        await user.enter("1 +- 7", "Not yet")
        await user.press("f1", "Typing a measurement")
        assert secret not in user.everything
        await user.press("escape", "Your answer")
        assert secret not in user.everything
        assert "Correct" not in user.everything
        await user.enter(answer, "✓ Correct")
        await user.press("f7", "All the methods")
        await user.sees("your answer")
        await user.sees("The simulated results", scrolling=True)

    drive(TutorApp(None, name, course), script, size)
    assert [attempt.status for attempt in Progress().attempts()] == ["incorrect", "correct"]


def test_searching_answering_and_going_on_after_reopening(course):
    async def first(user):
        await user.sees("▶ Start: Lesson 1")
        await user.pilot.press(*"pencil")
        await user.press("enter", "A pencil is")
        await user.pilot.press(*"9%")
        await user.sees("Read as: 9%")
        await user.press("enter", "Not yet")
        await user.pilot.press(*"xx", "ctrl+u", *"1.", "ctrl+q")

    async def second(user):
        await user.sees("Not yet")
        assert user.app.focused.value == "1."
        await user.press("escape", "started")
        await user.sees("▶ Continue: A pencil")
        await user.press("left", "▸ Lesson 1")
        await user.pilot.click("#list", offset=(10, 0))
        await user.sees("A pencil is")

    drive(TutorApp(), first)
    drive(TutorApp(), second)


def test_nothing_that_costs_credit_takes_one_key(course):
    async def script(user):
        await user.sees("weather balloon")
        for key in ("f2", "f3", "f4"):
            await user.press(key, f"Press {key.upper()} again")
        await user.press("f8", "Look up what?")
        await user.press("enter", "The rule card")
        await user.press("escape", "Your answer")
        await user.enter("2.57 +- 0.09 m3", "Correct")

    drive(TutorApp(None, "balloon", course), script)
    assert Progress().standings() == {"balloon": "solved"}


def test_a_choice_is_picked_by_arrow_or_click():
    path = write("set.yaml", "exercises: [{id: x, prompt: Which one, choices: [ant, bee, cat], correct: c}]")

    async def script(user):
        await user.sees("Which one")
        await user.press("down", "Read as: ant")
        await user.pilot.click("#picks", offset=(8, 0))
        await user.sees("Read as: bee")
        await user.pilot.click("#question", offset=(4, 3))
        await user.sees("Read as: cat")
        assert not Progress(str(path.resolve())).attempts()
        await user.press("enter", "Correct")

    drive(TutorApp(path, "x", load_set(path)), script)


def test_the_simulator_and_the_palette(course):
    async def script(user):
        await user.sees("Your answer")
        await user.press("f6", "the middle 95%")
        await user.press("f5", "Run 2")
        await user.press("escape", "Your answer")
        await user.pilot.press("ctrl+p", *"solution")
        await user.sees("F4")
        await user.press("enter", "The value")

    drive(TutorApp(None, "simulate-sum", course), script)


def test_placement_and_its_summary():
    async def script(user):
        await user.sees("placement test")
        await user.pilot.press("down", "enter")
        for number in range(1, 13):
            await user.settled()
            if "Where to start" not in user.screen:
                await user.sees(f"question {number} of at most 12")
                await user.enter("idk")
        await user.sees("Start at the beginning")

    drive(TutorApp(), script)


def test_steps_hints_new_numbers_and_the_lab(course):
    async def script(user):
        await user.sees("weather balloon")
        await user.press("f6")
        await user.enter("2.572 +- 0.030 m3", "leaving out")
        await user.enter("2.57 +- 0.05 m3", "Press F3")
        await user.press("f3", "Step 1 of 6")
        for number, text in enumerate(["b", "2.572", "0.01/0.85"], 2):
            await user.enter(text, f"Step {number}")
        await user.enter("1.2%", "What does its power do")
        for text in ("Hint 1", "Hint 2", "Work out 3 ×", "Step 5"):
            await user.press("f2", text)
        await user.enter("4*pi*r^2*dr", "Step 6")
        await user.enter("2.57 +- 0.09 m3", "Correct")
        await user.press("f6", "errbar lab")
        await user.sees("V = 2.57 ± 0.09 m³")
        await user.press("escape", "Correct")
        await user.press("f5", "new numbers")
        assert "0.85 ±" not in user.screen
        await user.press("f4", "Press F4 again")
        await user.press("f4", "The value")

    drive(TutorApp(None, "balloon", course), script)
    assert Progress().standings() == {"balloon": "helped"}


def test_practice_preference_and_progress():
    async def script(user):
        await user.sees("Lesson 1")
        await user.pilot.press(*["down"] * 4)
        await user.press("enter", "Which method")
        await user.pilot.press("down", "down")
        await user.press("enter", "How does it round")
        await user.press("enter", "Lesson 1")
        await user.press("f5", "Practise what?")
        await user.press("enter", "practice")
        await user.press("f4", "Press F4 again")
        await user.press("f4")
        await user.press("escape", "started")
        await user.pilot.press("home", *["down"] * 3)
        await user.press("enter", "Mastery by skill")
        await user.press("delete", "Erase all")
        await user.press("enter", "Mastery by skill")
        assert Progress().attempts()
        await user.press("delete", "Erase all")
        await user.pilot.press("down", "enter")
        await user.app.workers.wait_for_complete()
        assert not Progress().attempts()
        await user.press("ctrl+t")

    drive(TutorApp(), script)
    assert Progress().settings()["preference"]["method"] == "max-error"
    assert Progress().settings()["theme"] == "textual-light"


def test_the_screen_lives_while_marking(course, monkeypatch):
    release, real = threading.Event(), Sitting.mark
    monkeypatch.setattr(Sitting, "mark", lambda *arguments: release.wait(30) and real(*arguments))

    async def script(user):
        await user.sees("sprinter")
        await user.enter(SPEED)
        await user.press("f1", "Typing a measurement")
        release.set()
        await user.press("escape", "Correct")

    drive(TutorApp(None, "speed", course), script)


def test_a_set_reloads_and_shows_its_errors():
    path = write("set.yaml", HOMEWORK)

    async def script(user):
        await user.sees("A sprinter covers")
        write(path, HOMEWORK.replace("unit:", "unti:"))
        await user.sees("set.yaml:10: Unknown key 'unti'")
        write(path, HOMEWORK.replace("A sprinter", "A [bold]cheetah"))
        await user.sees("A [bold]cheetah covers")

    drive(TutorApp(path, "speed", load_set(path)), script)


def test_homework_is_saved_and_never_marked(errbar):
    errbar("assign", write("set.yaml", HOMEWORK), "--roster", write("r.csv", "student\ns1\n"), "--out", "out", "--same")

    async def script(user):
        await user.sees("A sprinter covers")
        user.app.focused.value = "8.68(6) m/s"
        await user.sees("Read as: 8.68 ± 0.06 m/s")
        await user.pilot.press("f2", "f3", "f4")
        await user.press("enter", "question 2 of 2")
        assert "Correct" not in user.screen

    drive(HomeworkApp(open_handout(Path("out/students/s1"))), script)
    assert "\nspeed: 8.68(6) m/s\n" in read("out/students/s1/answers.txt")


def test_a_fit_from_columns_picked_off_a_list():
    write("run.csv", "t (s),d (m)\n1,2.9\n2,5.1\n3,7.0\n4,8.8\n")
    app = LabApp(Sheet())

    async def script(user):
        await user.press("ctrl+d", "Which file?")
        await user.press("enter", "Use it for what?")
        await user.press("down")
        await user.press("enter", "Which column is x?")
        await user.press("enter", "Which column is y?")
        await user.press("enter", "[fit]")
        await user.sees("1.96 ± 0.06 m/s")  # 9.8/5, and √(0.042/2/5)
        await user.sees("residual (m)", scrolling=True)
        await user.press("ctrl+o", "Write a figure")
        await user.pilot.press("end")
        await user.press("enter", "Save to which file")
        await user.press("enter", "errbar lab")
        await app.workers.wait_for_complete()

    drive(app, script)
    assert Path("figure.png").read_bytes().startswith(b"\x89PNG")


def test_the_lab():
    app = LabApp(Sheet("s = a + b", (InputRow("a", "10 ± 3", "m"), InputRow("b", "20 ± 4", "m"))))

    async def script(user):
        await user.sees("s = 30 ± 5 m")
        app.lab.form.rows[0].boxes[1].value = "10 ± "
        await user.sees("Showing the last result")
        assert "s = 30 ± 5 m" in user.screen
        app.lab.form.rows[0].boxes[1].value = "10 ± 3"
        await user.pilot.press("down", "down")
        await user.press("shift+up", "s = 30 ± 6 m")
        await user.press("ctrl+r", "20 trials")
        await user.press("f5")
        await user.press("f7", "[simulation]")
        await user.press("f7", "if it were exact")
        assert len(set(app.lab.bench.last.history)) == 2
        await user.press("ctrl+s", "Save to which file")
        await user.enter("mine.yaml", "errbar lab")
        for downs, then in ((3, "Save to which file"), (6, "errbar lab")):
            await app.workers.wait_for_complete()
            await user.press("ctrl+o", "Save as an exercise")
            await user.pilot.press(*["down"] * downs)
            await user.press("enter", then)
            await user.press("enter")
        await app.workers.wait_for_complete()
        assert r"\sqrt" in app.clipboard
        await user.press("ctrl+o", "Save as an exercise")
        await user.pilot.press("down", "down")
        await user.press("enter", "The formula is empty")
        await user.press("ctrl+o", "Save as an exercise")
        await user.press("down")
        await user.press("enter", "Open which")
        await user.enter("mine.yaml", "s = 30 ± 6 m")

    drive(app, script)
    assert check(load_set("exercise.yaml")["exercise"], "30.0 ± 5.8 m").status == "correct"


def test_keys_pressed_while_waiting_do_not_reach_the_next_exercise(course):
    release = threading.Event()

    async def script(user):
        await user.sees("sprinter")
        user.app._thread.submit(release.wait, 30)
        await user.enter(SPEED)
        await user.press("enter")
        release.set()
        assert "✓ Correct" in await user.settled()
        release.clear()
        user.app._thread.submit(release.wait, 30)
        await user.press("enter")
        await user.enter("1 +- 7 m")
        release.set()
        assert "sprinter" not in await user.settled()

    drive(TutorApp(None, "speed", course), script)
    assert [attempt.status for attempt in Progress().attempts()] == ["correct"]


def test_a_faulty_key_and_an_export_onto_a_file():
    sound = exercise("y = a*b", {"a": "2.0 ± 0.1", "b": "3.0 ± 0.1"}, method="weakest-link")
    problems = ProblemSet("set", [Section("set", "set", (sound.with_numbers({"a": "0.0 ± 0.1"}),))])
    write("taken.json", "mine")

    async def script(user):
        await user.sees("no fault of yours")
        await user.pilot.press("f2", "f3", "f4", "f6", "f7")
        await user.enter("0.0 +- 0.3", "Not marked, and not counted")
        await user.press("escape", "0 of 1 done")
        await user.pilot.press("home", "down", "down")
        await user.press("enter", "Mastery by skill")
        await user.press("ctrl+s", "Export your progress")
        await user.enter("taken.json", "Mastery by skill")
        await user.settled()
        assert [note.message for note in user.app._notifications] == ["taken.json already exists. Choose another name."]

    drive(TutorApp(None, "x", problems), script)
    assert (Progress().attempts(), read("taken.json")) == ([], "mine")


def test_a_draft_outlasts_leaving_by_another_way(course):
    async def leave(user):
        await user.sees("A pencil is")
        await user.pilot.press(*"1.5")
        await user.press("f1", "Typing a measurement")
        user.app.choose(lambda tutor: tutor.open("balloon"))
        await user.settled()
        await user.press("escape", "weather balloon")

    async def come_back(user):
        await user.sees("A pencil is")
        assert user.app.focused.value == "1.5"

    drive(TutorApp(None, "pencil", course), leave)
    drive(TutorApp(None, "pencil", course), come_back)
