"""Starting up, and the wait for feedback, as seen from a real pseudo-terminal. Needs Unix."""

import os
import pty
import select
import signal
import statistics
import sys
import time

from common import ERRBAR, FOLDER, process, side_by_side

EMPTY_APP = """
from textual.app import App
from textual.widgets import Static
class Empty(App):
    def compose(self):
        yield Static("sprinter")
Empty().run()
"""


class Terminal:
    def __init__(self, command, home):
        settings = {"TERM": "xterm-256color", "COLUMNS": "80", "LINES": "24", "ERRBAR_HOME": str(FOLDER / home)}
        self.since = time.perf_counter()
        self.child, self.port = pty.fork()
        if not self.child:
            os.execve(command[0], command, os.environ | settings)

    def type(self, text):
        self.since = time.perf_counter()
        os.write(self.port, text.encode())

    def wait(self, text, most=20):
        """Seconds from the start, or from the last typing, until `text` is drawn."""
        seen = b""
        while text.encode() not in seen:
            if not select.select([self.port], [], [], most)[0]:
                raise SystemExit(f"{text} never appeared")
            seen += os.read(self.port, 65536)
        return time.perf_counter() - self.since

    def settle(self):
        while select.select([self.port], [], [], 0.2)[0]:
            os.read(self.port, 65536)

    def close(self):
        """Peak megabytes."""
        os.kill(self.child, signal.SIGKILL)
        os.close(self.port)
        return os.wait4(self.child, 0)[2].ru_maxrss / 1024


def first_screen(job):
    terminal = Terminal(*job)
    taken = terminal.wait("sprinter")
    terminal.close()
    return taken


def answer(exercise, text, until):
    """Seconds from Enter until `until` is drawn, and peak megabytes."""
    terminal = Terminal([*ERRBAR, "learn", exercise], "answers")
    terminal.wait("Your answer")
    terminal.type(text)
    terminal.wait("Read as")
    terminal.settle()
    terminal.type("\r")
    return terminal.wait(until), terminal.close()


def save_attempts(home, count):
    from tutor.teaching.study.progress import Attempt, Progress

    progress = Progress("", FOLDER / home / "progress.sqlite")
    for index in range(count):
        progress.record(Attempt("speed", "speed", index, "8.68 ± 0.07 m/s", "partial", 0.5, 0.25, ["sums"]), "tried")


def wrong_answers():
    from tutor import load_set
    from tutor.grading.key import key_for
    from tutor.measurement.formatting import show_result

    for name, exercise in load_set().items():
        if not exercise.parts and exercise.ask == "measurement":
            yield name, show_result(exercise.model.value, 1.7 * key_for(exercise).uncertainty, exercise.model.unit)


def main():
    check = [*ERRBAR, "check", "speed", "8.68 ± 0.06 m/s"]
    baseline = [sys.executable, "-c", "import numpy, sympy, pint; pint.UnitRegistry()"]
    times = side_by_side({"check": lambda: process(check), "baseline": lambda: process(baseline)})
    print(f"check: {times['check'] / times['baseline']:.2f} × the imports, {process(check)[1]:.0f} MB")
    print(f"tutor, with a solution showing: {answer('speed', '8.68 +- 0.06 m/s', 'side by side')[1]:.0f} MB")

    save_attempts("few", 1)
    save_attempts("many", 10_000)
    jobs = {"empty": ([sys.executable, "-c", EMPTY_APP], "home"), **{n: (ERRBAR, n) for n in ("home", "few", "many")}}
    times = side_by_side(jobs, 15, first_screen)
    print(f"first screen: {times['home'] / times['empty']:.2f} × an empty Textual app")
    print(f"with 10,000 saved attempts: {times['many'] / times['few']:.2f} × the start with one")

    waits = [answer(name, text, "presentation")[0] for name, text in wrong_answers()]
    print(f"Enter to feedback: median {1000 * statistics.median(waits):.0f} ms over {len(waits)} wrong answers")


if __name__ == "__main__":
    main()
