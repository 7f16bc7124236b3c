"""Each screen as it is drawn at 80×24."""

import re
from pathlib import Path

import pytest

from tests.support import HOMEWORK, write
from tests.tui.user import drive
from tutor.classroom.handout import open_handout
from tutor.tui.app import TutorApp
from tutor.tui.screens.homework_screen import HomeworkApp
from tutor.tui.screens.lab_screen import LabApp


@pytest.fixture
def shot(snapshot):
    async def take(user, name):
        # Scroll bars are drawn differently by different versions of Textual.
        drawn = re.sub(r"(?m)[▁-█] ?$", "", await user.settled())
        snapshot(f"screens/{name}", "".join(f"{line.rstrip()}\n" for line in drawn.split("\n")))

    return take


def test_the_list_and_what_it_opens(shot):
    async def script(user):
        await shot(user, "list")
        await user.press("f1", "Typing a measurement")
        await shot(user, "help")
        await user.press("escape", "Lesson 1")
        await user.pilot.press(*["down"] * 3)
        await user.press("enter", "Mastery by skill")
        await shot(user, "progress")
        await user.press("escape", "Lesson 1")
        await user.press("down")
        await user.press("enter", "Which method")
        await shot(user, "my-method")
        await user.press("escape", "Lesson 1")
        await user.press("home")
        await user.press("enter", "esc Back")
        await shot(user, "lesson")

    drive(TutorApp(), script)


def test_an_exercise(shot, course):
    async def script(user):
        await user.sees("weather balloon")
        await shot(user, "exercise")
        await user.enter("lots", "Not read, and not counted")
        await shot(user, "exercise-unread")
        await user.enter("2.572 +- 0.030 m3", "leaving out")
        await shot(user, "exercise-slip")
        await user.press("f2", "Hint 1")
        await shot(user, "exercise-hint")
        await user.press("f3", "Step 1 of 6")
        await user.enter("b", "Step 2")
        await user.enter("25.7", "power of ten")
        await shot(user, "exercise-step")
        await user.press("f3", "Partly right")
        await user.enter("2.57 +- 0.09 m3", "Correct")
        await user.sees("The value")
        await shot(user, "exercise-right")

    drive(TutorApp(None, "balloon", course), script)


def test_a_later_part_and_its_solution(shot, course):
    async def script(user):
        await user.sees("part 1 of 2")
        await user.enter("25.0 +- 0.3 mmol", "Correct")
        await user.press("enter", "part 2 of 2")
        await shot(user, "exercise-part")
        await user.press("f4", "Press F4 again")
        await user.press("f4", "The value")
        await shot(user, "exercise-solution")

    drive(TutorApp(None, "solution-strength", course), script)


def test_a_set_with_errors(shot):
    async def script(user):
        await user.sees("Unknown key")
        await shot(user, "faults")

    drive(TutorApp(write("set.yaml", HOMEWORK.replace("unit:", "unti:"))), script)


def test_homework(shot, errbar):
    errbar("assign", write("set.yaml", HOMEWORK), "--roster", write("r.csv", "student\ns1\n"), "--out", "out", "--same")

    async def script(user):
        await user.pilot.press(*"8.68(6)")
        await user.sees("Read as: 8.68 ± 0.06")
        await shot(user, "homework")

    drive(HomeworkApp(open_handout(Path("out/students/s1"))), script)


def test_the_lab(shot):
    async def script(user):
        await user.sees("quadrature")
        await shot(user, "lab-compare")
        for view in ("simulation", "improve", "working", "standards"):
            await user.press("f7", f"[{view}]")
            await shot(user, f"lab-{view}")
        await user.press("ctrl+o", "Save as an exercise")
        await shot(user, "lab-file")

    drive(LabApp(), script)
