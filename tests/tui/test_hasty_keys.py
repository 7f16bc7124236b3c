"""Keys that come faster than the screen is drawn. benchmarks/hasty_keys.py looks for more such cases."""

import asyncio
import math

import pytest

from tests.tui.user import drive, send
from tutor.tui import base
from tutor.tui.app import TutorApp
from tutor.tui.dialogs import Ask


def test_what_a_screen_put_off_is_dropped_once_it_has_gone(course):
    async def script(user):
        await user.sees("weather balloon")
        screen, home, called, gone = user.app.screen, user.app.home, [], asyncio.Event()
        home.call_later(gone.wait)  # the list is slow to draw
        closing = user.app.pop_screen()
        screen.action_move(9)
        screen.call_after_refresh(called.append, "late")
        home.call_after_refresh(called.append, "in time")
        await closing
        gone.set()
        await user.sees("Type to search")
        await user.settled()
        assert called == ["in time"]

    drive(TutorApp(None, "balloon", course), script)


def test_a_dialog_closed_twice_leaves_the_screen_beneath(course):
    async def script(user):
        await user.sees("weather balloon")
        chosen, dialog = [], Ask("Which?", {"first": "The first", "second": "The second"})
        await user.app.push_screen(dialog, chosen.append)
        dialog.dismiss("first")
        dialog.dismiss("second")
        assert "weather balloon" in await user.settled()
        assert chosen == ["first"]

    drive(TutorApp(None, "balloon", course), script)


@pytest.mark.parametrize("keys", ["escape f8", "escape escape escape", "pagedown escape f1 escape"])
def test_leaving_in_a_hurry(course, keys):
    async def script(user):
        await user.sees("weather balloon")
        send(user.app, *keys.split())
        await user.settled()
        await user.press("escape", "Type to search")

    drive(TutorApp(None, "balloon", course), script)


def test_enter_opens_the_row_it_was_pressed_on_though_a_search_follows(course):
    async def script(user):
        await user.sees("weather balloon")
        await user.press("escape", "Type to search")
        user.app.home.query_one("#list").action_select()
        user.app.home.action_search("nothing is called this")
        await user.sees("weather balloon")

    drive(TutorApp(None, "balloon", course), script)


def test_a_double_enter_in_a_dialog_does_not_send_the_answer_beneath(course, monkeypatch):
    monkeypatch.setattr(base, "_DOUBLE_TAP", math.inf)

    async def script(user):
        await user.sees("A pencil is")
        await user.press("1", "Read as")
        await user.app.push_screen(Ask("Which?", {"first": "The first"}))
        await user.sees("The first")
        await user.press("enter")
        await user.settled()
        await user.press("enter")
        assert "Not yet" not in await user.settled()
        await user.press("9")
        await user.press("enter", "Not yet")

    drive(TutorApp(None, "pencil", course), script)
