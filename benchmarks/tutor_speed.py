"""Starting up, and the wait for feedback, as seen from a real pseudo-terminal. Needs Unix."""

import os
import pty
import select
import signal
import sqlite3
import statistics
import sys
import time

from common import BY_CPU, ERRBAR, FOLDER, ROOT, process, side_by_side

EMPTY_APP = """
from textual.app import App
from textual.widgets import Static
class Empty(App):
    def compose(self):
        yield Static("Type to search")
Empty().run()
"""
ENTER, ESCAPE, DOWN, CTRL_N, F9 = "\r", "\x1b", "\x1b[B", "\x0e", "\x1b[20~"
FIGURE_KEYS = {"up": "\x1b[A", "down": DOWN, "right": "\x1b[C", "left": "\x1b[D", "t": "t"}
LIST_DRAWN = "Type to search"
READING = 5  # seconds that a student spends on the first screen, at the least
MOST_ANSWERS = 40


class Terminal:
    def __init__(self, command, home):
        settings = {"TERM": "xterm-256color", "COLUMNS": "80", "LINES": "24", "ERRBAR_HOME": str(FOLDER / home)}
        self.since = 0 if BY_CPU else time.perf_counter()
        self.child, self.port = pty.fork()
        if not self.child:
            os.chdir(ROOT)
            os.execve(command[0], command, os.environ | settings)

    def now(self):
        return self.worked() if BY_CPU else time.perf_counter()

    def worked(self):
        """Processor seconds so far, by the clock that Linux keeps for each process."""
        return time.clock_gettime(~self.child << 3 | 2)

    def type(self, text):
        self.since = self.now()
        os.write(self.port, text.encode())

    def wait(self, *texts, most=30):
        """Seconds from the start, or from the last typing, until one of `texts` is drawn."""
        seen, end = b"", time.perf_counter() + most
        while not (seen and any(text.encode() in seen for text in texts)):
            if time.perf_counter() > end or not select.select([self.port], [], [], most)[0]:
                self.close()
                raise SystemExit(f"{texts} never appeared")
            seen += os.read(self.port, 65536)
        return self.now() - self.since

    def settle(self, quiet=0.1):
        """Until nothing more is drawn and, on a busy machine, nothing more is computed."""
        while True:
            before = self.now()
            if select.select([self.port], [], [], quiet)[0]:
                os.read(self.port, 65536)
            elif not BY_CPU or self.now() - before < quiet / 20:
                return

    def press(self, keys, *until):
        self.settle()
        self.type(keys)
        return self.wait(*until or [""])

    def open(self, contents, target, until):
        """From the list, by searching."""
        search = contents.title_of(target).partition(" ")[2].split()[0] if isinstance(target, int) else target
        row = [listing.target for listing in contents.matching(search)].index(target)
        self.press(search + DOWN * row + ENTER, until)

    def back(self):
        self.press(ESCAPE, "Esc clears", LIST_DRAWN)
        self.settle()
        self.type(ESCAPE)
        time.sleep(0.1)  # or it would be read with the next key, as Alt

    def close(self):
        """Peak megabytes."""
        os.kill(self.child, signal.SIGKILL)
        os.close(self.port)
        return os.wait4(self.child, 0)[2].ru_maxrss / 1024


def first_screen(job):
    terminal = Terminal(*job)
    taken = terminal.wait(LIST_DRAWN)
    terminal.close()
    return taken


def first_lesson():
    """From the start, with Enter pressed as soon as the list is there."""
    terminal = Terminal(ERRBAR, "lesson")
    terminal.wait(LIST_DRAWN)
    os.write(terminal.port, ENTER.encode())
    taken = terminal.wait("page 1 of")
    terminal.close()
    return taken


def save_attempts(home, count):
    from tutor.teaching.study.progress import Attempt, Progress

    path = FOLDER / home / "progress.sqlite"
    Progress("", path).record(Attempt("speed", "speed", 0, "8.68 ± 0.07 m/s", "partial", 0.5, 0.25, ["sums"]), "tried")
    with sqlite3.connect(path) as db:  # all at once, since each record waits for the disk
        db.executemany("INSERT INTO attempts SELECT * FROM attempts WHERE rowid = 1", [()] * (count - 1))


def starting():
    check = [*ERRBAR, "check", "speed", "8.68 ± 0.06 m/s"]
    baseline = [sys.executable, "-c", "import numpy, sympy, pint; pint.UnitRegistry()"]
    times = side_by_side({"check": check, "baseline": baseline}, 5, lambda command: process(command)[0])
    print(f"check: {times['check'] / times['baseline']:.2f} × the imports, {process(check)[1]:.0f} MB")

    save_attempts("few", 1)
    save_attempts("many", 10_000)
    jobs = {"empty": ([sys.executable, "-c", EMPTY_APP], "home"), **{n: (ERRBAR, n) for n in ("home", "few", "many")}}
    times = side_by_side(jobs, 7, first_screen)
    print(f"first screen: {times['home'] / times['empty']:.2f} × an empty Textual app")
    print(f"with 10,000 saved attempts: {times['many'] / times['few']:.2f} × the start with one")
    taken = statistics.median(first_lesson() for _ in range(3))
    print(f"first lesson open: {taken / times['empty']:.1f} × an empty Textual app ({taken:.1f} s)")


def answers(course):
    """From all through the course. Wrong values and uncertainties fit no slip, so that every one is tried."""
    from tutor.grading.key import key_for
    from tutor.measurement.formatting import show_result

    asked = [exercise for exercise in course.values() if not exercise.parts and exercise.ask == "measurement"]
    for index, exercise in enumerate(asked[:: -(-len(asked) // MOST_ANSWERS)]):
        key = key_for(exercise)
        wrong = [(key.value, 1.73 * key.uncertainty), (1.37 * key.value + 9 * key.uncertainty, key.uncertainty)]
        yield exercise.id, [*(show_result(*pair, key.unit) for pair in wrong), exercise.model_answer][index % 3]


def figures(course):
    """The first of each kind: its lesson, the keys that reach it, and its own keys."""
    from tutor.teaching.lessons.walk import LessonWalk
    from tutor.teaching.study.progress import Progress
    from tutor.teaching.study.tutor import Tutor

    tutor, found = Tutor(course, Progress()), {}
    for position in range(len(course.sections)):
        for page, stop in enumerate(LessonWalk(tutor.open(position).leaves).stops):
            stop.pick(0)
            if stop.figure:
                keys = [FIGURE_KEYS[key] for key in stop.figure.controls]
                found.setdefault(stop.leaf.page.figure.kind, (position, CTRL_N * page + "a", keys))
    return found.values()


def tell(what, waits):
    high = statistics.quantiles(waits, n=20, method="inclusive")[-1]
    print(
        f"{what}: median {1000 * statistics.median(waits):.0f} ms, 95th percentile {1000 * high:.0f} ms, "
        f"longest {1000 * max(waits):.0f} ms, of {len(waits)}"
    )


def studying():
    """One session, so that the student's record grows as it would."""
    from tutor import load_set
    from tutor.teaching.study.contents import Contents

    terminal, course = Terminal(ERRBAR, "answers"), load_set()
    contents, typed, shown = Contents(course.outline, {}), list(answers(course)), figures(course)
    terminal.wait(LIST_DRAWN)
    time.sleep(READING)
    terminal.settle(1)
    marks, summaries, presses = [], [], []
    for index, (name, text) in enumerate(typed):
        terminal.open(contents, name, "Your answer")
        terminal.press(text, "Read as")
        marks.append(terminal.press(ENTER, "✓", "✗"))
        if index % 3 == 0 and name != contents.sections[contents.position_of(name)].exercises[-1][0]:
            summaries.append(terminal.press(F9, "The end of lesson"))
        terminal.back()
    tell("Enter to feedback", marks)
    tell("a lesson's summary", summaries)
    for position, way, keys in shown:
        terminal.open(contents, position, "page 1 of")
        terminal.settle()
        terminal.type(way)
        presses += [terminal.press(key) for key in (keys * 6)[:6]]
        terminal.back()
    tell("a key in a live figure", presses)
    print(f"the tutor, by then: {terminal.close():.0f} MB")


if __name__ == "__main__":
    starting()
    studying()
