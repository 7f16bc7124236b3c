"""Simulated students drive the real tutor through the bundled course.

python benchmarks/students.py [RUNS]
"""

import os
import random
import sys
from concurrent.futures import ProcessPoolExecutor
from functools import cache
from pathlib import Path

os.environ["OPENBLAS_NUM_THREADS"] = "1"
sys.path.insert(0, str(Path(__file__).parents[1]))

from tests.teaching.study import simulated
from tutor import load_set

course = cache(load_set)


def one_slip(habit, runs):
    results = [simulated.slipping(course(), habit, seed, questions=6) for seed in range(runs)]
    thrice = [at for at, slips, _ in results if at or slips >= 3]
    named = sum(at is not None and at <= 3 for at in thrice)
    mastered = sum(is_mastered for _, _, is_mastered in results)
    return f"{habit}: named by the third time in {named} of {len(thrice)}; mastered in {mastered} of {runs}"


def gaming(name, runs):
    return f"{name}: any mastery in {sum(getattr(simulated, name)(course(), seed) for seed in range(runs))} of {runs}"


def strong(_, runs):
    known = [random.Random(seed).randint(1, len(course().sections)) for seed in range(runs)]
    results = [simulated.placed(course(), seed, lessons) for seed, lessons in enumerate(known)]
    exact = sum(at == lessons for (at, _), lessons in zip(results, known, strict=True))
    most = max(asked for _, asked in results)
    return f"strong: placed just past what they know in {exact} of {runs}, in at most {most} questions"


def main(runs):
    jobs = [(gaming, name) for name in ("guessing", "repeating", "copying")]
    jobs += [(strong, ""), *((one_slip, habit) for habit in simulated.COMMONEST)]
    with ProcessPoolExecutor() as pool:
        for done in [pool.submit(job, name, runs) for job, name in jobs]:
            print(done.result(), flush=True)


if __name__ == "__main__":
    main(int(sys.argv[1]) if sys.argv[1:] else 200)
