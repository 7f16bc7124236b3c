from tests.classroom.results.outputs import table
from tests.classroom.review.awkward import RIGHT, open_desk
from tests.tui.user import drive
from tutor.tui.screens.review_screen import ReviewApp


def test_a_class_is_settled_by_keys():
    desk = open_desk()

    async def script(user):
        await user.sees("matches nobody")
        await user.press("w", "is really")
        await user.pilot.press(*"fuzz")  # letters that decide when no box is open
        await user.press("enter", "'fuzz' is not one student")
        await user.enter("eve", "thirty, give or take")
        await user.press("c", "sum (1 of 2)")
        await user.enter("thirty-ish", "Not read yet")
        await user.enter(RIGHT, "why (2 of 2)")
        await user.enter("", "2 students with the same answer: bo, cy")
        await user.press("a", "no mark to accept")
        await user.press("z", "Less error.")
        await user.press("s", "Score out of 2")
        await user.press("escape", "A key settles all")
        await user.press("f", "@[bold]luck")
        await user.press("f", "Nothing is left")
        await user.press("u", "Undone")
        await user.press("s", "Score out of 2")
        await user.enter("25%", "Nothing is left")
        for key in "acsfzmewro":
            await user.press(key, "nothing here to decide")
        await user.press("tab", "decided: 1 of")
        await user.press("escape", "Nothing is left")

    drive(ReviewApp(desk), script)
    desk.close()
    assert [row["total"] for row in table("out/grades.csv")] == ["3", "1", "0.5", "1", "0.5"]
