"""Whether the terminal's background is light."""

from __future__ import annotations

import contextlib
import os
import re
import select
import sys
from collections.abc import Iterator

_LIGHT_CODES = ("7", "15")  # white and bright white, as COLORFGBG gives them
_REPLY = re.compile(rb"rgba?:(\w\w)\w*/(\w\w)\w*/(\w\w)")
_LUMA, _MID_GREY = (0.3, 0.59, 0.11), 128


def is_light(reply: bytes) -> bool:
    """From the terminal's answer, or failing that from the environment."""
    if found := _REPLY.search(reply):
        with contextlib.suppress(ValueError):
            return sum(weight * int(part, 16) for weight, part in zip(_LUMA, found.groups(), strict=True)) > _MID_GREY
    return os.environ.get("COLORFGBG", "").rpartition(";")[2] in _LIGHT_CODES


@contextlib.contextmanager
def asking_for_background() -> Iterator[bytearray]:
    """Asks on entry and reads on exit, so that the answer comes while other work is done and is never waited for.

    Over SSH it does not ask, since a late answer would arrive as typing.
    """
    reply = bytearray()
    if sys.platform == "win32" or "SSH_CONNECTION" in os.environ or not (os.isatty(0) and os.isatty(1)):
        yield reply
        return
    import termios
    import tty

    settings = termios.tcgetattr(0)
    try:
        tty.setcbreak(0, termios.TCSANOW)
        os.write(1, b"\x1b]11;?\x07")
        yield reply
        if select.select([0], [], [], 0)[0]:
            reply += os.read(0, 1024)
    finally:
        termios.tcsetattr(0, termios.TCSANOW, settings)
