"""Timing helpers. Every figure is a ratio to a baseline that is measured in the same run.

Times are by the clock. On a busy Linux machine, add --cpu to count processor time instead.
"""

import os
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
sys.path.insert(0, str(ROOT))  # this checkout is the one measured

SCRATCH = tempfile.TemporaryDirectory()
FOLDER = Path(SCRATCH.name)
os.environ["ERRBAR_HOME"] = str(FOLDER / "home")
# An installed package has its bytecode, so both sides get theirs.
os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
os.environ.pop("PYTHONPATH", None)
ERRBAR = [sys.executable, "-m", "tutor"]
BY_CPU = "--cpu" in sys.argv
clock = time.process_time if BY_CPU else time.perf_counter


def seconds(job):
    start = clock()
    job()
    return clock() - start


def side_by_side(jobs, rounds=9, timed=seconds):
    """Median seconds for each job, taken in turns after one warm-up."""
    times = [{name: timed(job) for name, job in jobs.items()} for _ in range(rounds + 1)][1:]
    return {name: statistics.median(each[name] for each in times) for name in jobs}


def process(command, folder=ROOT):
    """Seconds and peak megabytes of one whole process."""
    start = time.perf_counter()
    child = subprocess.Popen(list(map(str, command)), stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL, cwd=folder)
    _, status, usage = os.wait4(child.pid, 0)
    if status:
        raise SystemExit(f"{command} failed")
    return usage.ru_utime + usage.ru_stime if BY_CPU else time.perf_counter() - start, usage.ru_maxrss / 1024
