"""At 80×24 nothing is covered or cut off unannounced."""

from tests.tui.user import drive
from tutor.tui.app import TutorApp


def test_a_long_question_says_that_it_goes_on(course):
    async def script(user):
        await user.sees("PgDn for the rest of the question")
        await user.pilot.press("pagedown", "pagedown")
        await user.sees("Give value")
        assert "the rest of the question" not in await user.settled()

    drive(TutorApp(None, "toy-car", course), script)


def test_the_list_has_no_toasts_and_its_palette_no_clutter(course):
    async def script(user):
        await user.sees("weather balloon")
        await user.press("escape", "Type to search")
        user.app.tell("Saved.")
        await user.sees("Saved.")
        assert not user.app._notifications
        titles = [command.title for command in user.app.get_system_commands(user.app.screen)]
        assert ("Lab" in titles, [title for title in titles if title.startswith(("Copy", "Focus"))]) == (True, [])

    drive(TutorApp(None, "balloon", course), script)
