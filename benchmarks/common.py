"""Timing helpers. Every figure is a ratio to a baseline that is measured in the same run."""

import os
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

SCRATCH = tempfile.TemporaryDirectory()
FOLDER = Path(SCRATCH.name)
os.environ["ERRBAR_HOME"] = str(FOLDER / "home")
# An installed package has its bytecode, so both sides get theirs.
os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
ERRBAR = [sys.executable, "-m", "tutor"]


def seconds(job):
    start = time.perf_counter()
    job()
    return time.perf_counter() - start


def side_by_side(jobs, rounds=9, timed=seconds):
    """Median seconds for each job, taken in turns after one warm-up."""
    times = [{name: timed(job) for name, job in jobs.items()} for _ in range(rounds + 1)][1:]
    return {name: statistics.median(each[name] for each in times) for name in jobs}


def process(command):
    """Seconds and peak megabytes of one whole process."""
    start = time.perf_counter()
    child = subprocess.Popen(list(map(str, command)), stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    _, status, usage = os.wait4(child.pid, 0)
    if status:
        raise SystemExit(f"{command} failed")
    return time.perf_counter() - start, usage.ru_maxrss / 1024
