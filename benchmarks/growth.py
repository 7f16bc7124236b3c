"""How time and memory grow when a job is ten times as large. For a class, run class_speed.py with --students.

    python benchmarks/growth.py [JOB ...]

Each size has a process to itself, and is timed by the processor after a small run has done the imports.
"""

import contextlib
import io
import random
import resource
import subprocess
import sys
import time

from common import FOLDER

chance = random.Random(0)


def command(*arguments):
    from tutor.cli.main import run

    def job():
        with contextlib.redirect_stdout(io.StringIO()), contextlib.redirect_stderr(io.StringIO()) as said:
            status = run(list(map(str, arguments)))
        assert status in (0, 1), said.getvalue()

    return job


def written(name, lines):
    path = FOLDER / f"{chance.random()}-{name}"
    path.write_text("\n".join(lines) + "\n", encoding="utf-8")
    return path


def draws(count):
    return command("calc", "a*b/c", "a=2+-0.1", "b=3+-0.2", "c=5+-0.1", "--draws", count)


def inputs(count):
    total = "+".join(names := [f"x{index}" for index in range(count)])
    return command("calc", f"({total})/(1+{total})", *(f"{name}={chance.uniform(1, 3):.2f}+-0.1" for name in names))


def terms(count):
    return command("calc", "+".join(f"{index + 1}*a*b" for index in range(count)), "a=2+-0.1", "b=3+-0.2")


def readings(count):
    path = written("drops.csv", ["t (s)", *(f"{chance.gauss(20, 1):.3f}" for _ in range(count))])
    return command("calc", "t^2", f"t=@{path}:t")


def points(count):
    rows = (f"{index / count:.6f},{5 * 0.2 ** (index / count) + chance.gauss(0, 0.05):.4f}" for index in range(count))
    path = written("decay.csv", ["t (s),V (V)", *rows])
    return command("calc", "--fit-x", f"@{path}:t", "--fit-y", f"@{path}:V", "--fit-model", "A*exp(-x/tau)")


def set_of(count):
    def exercise(index):
        given = f"{{D: {chance.uniform(90, 110):.1f} ± 0.5 m, T: {chance.uniform(10, 13):.2f} ± 0.08 s}}"
        return f"  - {{id: q{index}, prompt: How fast, formula: v = D / T, inputs: {given}}}"

    return written("set.yaml", ["exercises:", *map(exercise, range(count))])


def exercises_listed(count):
    return command("list", "--set", set_of(count))


def exercises_verified(count):
    return command("verify", set_of(count), "--variants", 5)


def exercises_solved(count):
    return command("export", "solutions", set_of(count), "--out", FOLDER / f"{count}.html")


def exercises_graded(count):
    heading = ",".join(["student", *(f"q{index}" for index in range(count))])
    rows = (
        ",".join([f"s{row}", *(f"{chance.uniform(8, 9):.2f} ± 0.07 m/s" for _ in range(count))]) for row in range(5)
    )
    return command(
        "grade", set_of(count), written("answers.csv", [heading, *rows]), "--out", FOLDER / f"graded-{count}"
    )


def lines_of_working(count):
    working = (f"then {chance.random():.3f} * {chance.random():.3f} comes next" for _ in range(count))
    path = written("s001.txt", ["student: s001", "q0:", *working, "v = 8.68 ± 0.07 m/s"])
    return command("grade", set_of(1), path, "--out", FOLDER / f"read-{count}")


# Each job, and its usual size, or a tenth of its limit if that is less.
JOBS = {
    draws: 3_000_000,
    inputs: 5,
    terms: 20,
    readings: 10_000,
    points: 2000,
    exercises_listed: 200,
    exercises_verified: 20,
    exercises_solved: 20,
    exercises_graded: 20,
    lines_of_working: 500,
}
_WARMING = 4


def measure(name, size):
    """Prints seconds, and peak megabytes."""
    prepare = globals()[name]
    prepare(_WARMING)()
    job, start = prepare(int(size)), time.process_time()
    job()
    children = resource.getrusage(resource.RUSAGE_CHILDREN)
    seconds = time.process_time() - start + children.ru_utime + children.ru_stime
    print(seconds, resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024)


def measured(name, size):
    return map(float, subprocess.check_output([sys.executable, __file__, "measure", name, str(size)]).split())


if __name__ == "__main__":
    if sys.argv[1:2] == ["measure"]:
        sys.exit(measure(*sys.argv[2:]))
    for job, size in JOBS.items():
        if job.__name__ in sys.argv or not sys.argv[1:]:
            (few, least), (many, most) = (measured(job.__name__, count) for count in (size, 10 * size))
            print(
                f"{job.__name__:20}{size:>10,} → {10 * size:<12,}{many / few:5.1f} × the time ({many:.2f} s), "
                f"{most / least:.1f} × the memory ({most:.0f} MB)"
            )
