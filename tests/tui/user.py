"""Driving a screen as its user does."""

import asyncio

from textual import events
from textual.keys import key_to_character

from tutor.tui.widgets import DocumentView


class User:
    def __init__(self, pilot):
        self.pilot, self.app = pilot, pilot.app

    @property
    def screen(self):
        """What is drawn."""
        return "\n".join(strip.text for strip in self.app.screen._compositor.render_strips())

    @property
    def everything(self):
        """That, and whatever scrolling would show."""
        views = self.app.screen.query(DocumentView)
        return " ".join(" ".join([self.screen, *(view.render().plain for view in views)]).split())

    async def sees(self, text, scrolling=False):
        for _ in range(400):
            if text in (self.everything if scrolling else self.screen):
                return
            await self.pilot.pause(0.05)
        raise AssertionError(f"{text!r} is not in\n{self.screen}")

    async def settled(self):
        """What is drawn once the computing is done and the screen has stopped changing."""
        drawn = []
        while len(drawn) < 3 or len(set(drawn[-3:])) > 1:
            await self.app.compute(lambda: None)
            await self.pilot.pause(0.05)
            drawn.append(self.screen)
        return drawn[-1]

    async def press(self, key, then=None):
        await self.pilot.press(key)
        if then:
            await self.sees(then)

    async def enter(self, text, then=None):
        self.app.focused.value = text
        await self.press("enter", then)


def send(app, *keys):
    """All at once, as a terminal delivers keys that were pressed while the app was busy."""
    for key in keys:
        app.post_message(events.Key(key, key_to_character(key)).set_sender(app))


def drive(app, script, size=(80, 24)):
    async def run():
        async with app.run_test(size=size) as pilot:
            await script(User(pilot))

    asyncio.run(run())
