"""Showing that long work is going on."""

from __future__ import annotations

import contextlib
import sys
import threading
import time
from collections.abc import Callable, Iterator

_PATIENCE = 1.0  # seconds that someone at a terminal waits before wondering
_REDRAW = 0.1  # seconds

Advance = Callable[[int, int], None]  # given the steps done, and the steps in all


@contextlib.contextmanager
def progress_bar(doing: str, *, from_total: int = sys.maxsize) -> Iterator[Advance]:
    """At a terminal, a bar after a second. Elsewhere, a line each quarter if there are `from_total` steps or more."""
    if sys.stderr.isatty():
        with _bar(doing) as advance:
            yield advance
    else:
        yield _in_quarters(doing, from_total)


def _in_quarters(doing: str, from_total: int) -> Advance:
    quarters = 0

    def advance(done: int, total: int) -> None:
        nonlocal quarters
        if total >= from_total and 4 * done // total > quarters:
            quarters = 4 * done // total
            print(f"{doing}: {done / total:.0%}", file=sys.stderr)

    return advance


@contextlib.contextmanager
def _bar(doing: str) -> Iterator[Advance]:
    """A thread draws it until steps are counted. It then ends, so that the process can be copied to other cores."""
    from rich.console import Console
    from rich.progress import Progress

    redraw_at, is_counted = time.monotonic() + _PATIENCE, threading.Event()
    with Progress(console=Console(stderr=True), auto_refresh=False, transient=True, redirect_stdout=False) as bar:
        task = bar.add_task(doing, total=None, visible=False)

        def draw() -> None:
            nonlocal redraw_at
            if time.monotonic() >= redraw_at:
                bar.update(task, visible=True, refresh=True)
                redraw_at = time.monotonic() + _REDRAW

        def pulse() -> None:
            while not is_counted.wait(_REDRAW):
                draw()

        def stop_pulsing() -> None:
            is_counted.set()
            pulsing.join()

        def advance(done: int, total: int) -> None:
            stop_pulsing()
            bar.update(task, completed=done, total=total)
            draw()

        pulsing = threading.Thread(target=pulse)
        pulsing.start()
        try:
            yield advance
        finally:
            stop_pulsing()
