"""Typing a formula gives a row for each name."""

from tests.tui.user import drive
from tutor.lab.sheet import InputRow, Sheet
from tutor.lab.sheet_file import sheet_text
from tutor.tui.screens.lab_screen import LabApp


def names(user):
    return [row.name for row in user.app.lab.form.sheet.rows]


async def fill(user, field, text):
    user.app.lab.form.boxes[field].value = text
    await user.pilot.pause()


def test_only_whole_names_keep_a_row():
    async def script(user):
        await user.pilot.press(*"val=mass*sqrt(2*h)/pi")
        await user.sees("Give mass and h a value")
        assert names(user) == ["mass", "h", ""]
        assert "mass" not in sheet_text(user.app.lab.form.sheet).partition("rows")[2]
        await user.pilot.press("down", "3", "down", "2")
        await user.sees("val = 1.9")

    drive(LabApp(Sheet()), script)


def test_what_was_typed_stays():
    async def script(user):
        await fill(user, "formula", "y = a*b*c")
        user.app.lab.form.rows[2].boxes[2].value = "kg"
        await fill(user, "formula", "y = z")
        assert names(user) == ["a", "own", "b", "z", ""]

    drive(LabApp(Sheet("y = a", (InputRow("a", "1 ± 0.1"), InputRow("own")))), script)


def test_a_fit_or_results_supply_their_names():
    async def script(user):
        await user.sees("Give")
        assert sorted(names(user)) == ["", "R", "b", "m"]
        await fill(user, "fit_x", "[1, 2, 3]")
        await fill(user, "fit_y", "[2.1, 3.9, 6.2]")
        await fill(user, "results", "R = 11 +- 1, 12 +- 1")
        assert names(user) == [""]
        await user.sees("(quadrature)")

    drive(LabApp(Sheet("y = R*m + b")), script)


def test_the_arrows_reach_fields_that_are_out_of_sight():
    async def script(user):
        await user.press("ctrl+f")
        for _ in range(5):
            await user.press("down")
        await user.enter("9 m", then="does not agree with 9 m")
        await user.enter("x = 6", then="x = 5 ± 3 m  (quadrature)  agrees with 9 m")

    drive(LabApp(Sheet("x = x", (InputRow("x", "5.0 ± 0.1 m"),))), script)


def test_escape_closes_the_further_fields_before_it_leaves():
    async def script(user):
        await user.press("ctrl+f")
        await user.press("escape")
        assert user.app.is_running and not user.app.screen.query_one("#more").has_class("open")

    drive(LabApp(Sheet("x = x", (InputRow("x", "5.0 ± 0.1 m"),))), script)
