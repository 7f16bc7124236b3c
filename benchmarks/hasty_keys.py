"""Presses random keys on each screen without waiting for it to be drawn, and reports any crash or hang.

    python benchmarks/hasty_keys.py [--runs 200] [--seed 0]

The keys are seeded but the timing is not, so a fault may need a few tries to show again. Needs the `test` extra.
"""

import argparse
import asyncio
import contextlib
import os
import sys
import tempfile
import traceback
from pathlib import Path
from random import Random

from common import FOLDER

sys.path.insert(0, str(Path(__file__).parents[1]))

from textual import events
from textual.geometry import Size

from tests.classroom.review.awkward import open_desk
from tests.tui.user import send
from tutor import load_set
from tutor.classroom.handout import open_handout
from tutor.cli.main import run
from tutor.tui.app import TutorApp
from tutor.tui.screens.homework_screen import HomeworkApp
from tutor.tui.screens.lab_screen import LabApp
from tutor.tui.screens.review_screen import ReviewApp

KEYS = [
    *["escape", "enter"] * 4,
    *(f"f{number}" for number in range(1, 10)),
    *(f"ctrl+{letter}" for letter in "nnbptofd"),
    *["down", "down", "up", "right", "left", "pagedown", "space", "tab", "backspace", "delete", *"1abcsuz"],
]
SIZES = (Size(80, 24), Size(160, 45))
GAPS = (0, 0, 0.001, 0.005, 0.02, 0.06)  # seconds between keys
PATIENCE = 30  # seconds for a run
SET = "exercises: [{id: v, prompt: Go., formula: v = D / T, inputs: {D: 100.0 ± 0.5 m, T: 11.5 ± 0.2 s}}]"


def homework():
    Path("set.yaml").write_text(SET, encoding="utf-8")
    Path("class.csv").write_text("student\ns1\n", encoding="utf-8")
    with contextlib.redirect_stdout(None):
        run(["assign", "set.yaml", "--roster", "class.csv", "--out", "out"])
    return HomeworkApp(open_handout(Path("out/students/s1")))


def app_for(chance, course):
    makers = {
        lambda: TutorApp(None, chance.choice(list(course)), course): 10,
        TutorApp: 3,
        LabApp: 3,
        homework: 1,
        lambda: ReviewApp(open_desk()): 2,
    }
    return chance.choices(list(makers), list(makers.values()))[0]()


async def hurry(app, chance):
    async def press_keys(_):
        for _ in range(chance.randrange(5, 60)):
            if chance.random() < 0.05:
                size = chance.choice(SIZES)
                app.post_message(events.Resize(size, size))
            send(app, *[chance.choice(KEYS)] * chance.choice((1, 1, 1, 2, 3)))
            await asyncio.sleep(chance.choice(GAPS))
        await asyncio.sleep(chance.choice((0, 0.3)))
        send(app, "ctrl+q")

    app._print_error_renderables = lambda: None
    await app.run_async(headless=True, size=chance.choice(SIZES), auto_pilot=press_keys)
    if app._exception:
        raise getattr(app._exception, "error", app._exception)


def main(seeds):
    course, faults = load_set(), 0
    for seed in seeds:
        chance = Random(seed)
        os.chdir(folder := tempfile.mkdtemp(dir=FOLDER))
        os.environ["ERRBAR_HOME"] = folder
        try:
            asyncio.run(asyncio.wait_for(hurry(app_for(chance, course), chance), PATIENCE))
        except Exception as fault:  # noqa: BLE001
            faults += 1
            print(
                f"FAULT with seed {seed}: {fault!r}",
                *traceback.format_tb(fault.__traceback__)[-2:],
                sep="\n",
                flush=True,
            )
    print(f"{len(seeds)} runs, {faults} faults")
    return bool(faults)


if __name__ == "__main__":
    parser = argparse.ArgumentParser()
    parser.add_argument("--runs", type=int, default=200)
    parser.add_argument("--seed", type=int, default=0)
    asked = parser.parse_args()
    sys.exit(main(range(asked.seed, asked.seed + asked.runs)))
