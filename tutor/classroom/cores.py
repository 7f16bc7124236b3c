"""Sharing a class's work among the processor's cores, with the same results in the same order."""

from __future__ import annotations

import contextlib
import gc
import os
import pickle
import signal
import sys
import threading
import time
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import partial
from itertools import chain, cycle
from typing import Any, BinaryIO, TypeVar

T = TypeVar("T")
R = TypeVar("R")

_ALONE_FOR = 0.1  # seconds: a small class is done by then, and a large one has filled the caches that copies inherit
_FEWEST_EACH = 20  # items that repay starting a copy
_IN_A_RUN = 12  # neighbours go together, so that a copy touches, and so duplicates, less of the memory
_MOST_AT_ONCE = 1000  # then the copies are made afresh, which frees what they have duplicated
_MOST_CORES = 6  # each copy takes some 40 MB, and past this, collecting the results is the slow part
_PIPE_BYTES = 1 << 20  # room for a copy to run ahead of a slower one; the most that Linux allows unasked


def on_all_cores(job: Callable[[T], R], items: Sequence[T]) -> Iterator[R]:
    """`map`, for a job that changes nothing: it may be done in a copy of this process."""
    return in_runs(partial(map, job), items)


def in_runs(job: Callable[[Sequence[T]], Iterable[R]], items: Sequence[T]) -> Iterator[R]:
    """The same, for a job that takes a few items at once. Doing each stage for all of them keeps its code in cache."""
    done, until = 0, time.monotonic() + _ALONE_FOR
    while done < len(items) and time.monotonic() < until:
        yield from job(items[done : done + _IN_A_RUN])
        done += _IN_A_RUN
    for start in range(done, len(items), _MOST_AT_ONCE):
        batch = items[start : start + _MOST_AT_ONCE]
        runs = [batch[first : first + _IN_A_RUN] for first in range(0, len(batch), _IN_A_RUN)]
        count = min(_cores(), len(batch) // _FEWEST_EACH)
        yield from _shared(job, runs, count) if count > 1 else chain.from_iterable(map(job, runs))


def _cores() -> int:
    """Only Linux copies a process safely. A lock that another thread held would stay locked in the copy for ever."""
    if sys.platform != "linux" or threading.active_count() > 1:
        return 1
    return min(len(os.sched_getaffinity(0)), _MOST_CORES)


def _shared(job: Callable[[Sequence[T]], Iterable[R]], runs: Sequence[Sequence[T]], count: int) -> Iterator[R]:
    with contextlib.ExitStack() as stack:
        gc.freeze()  # a collection, here or in a copy, would write to each object and so duplicate it
        stack.callback(gc.unfreeze)
        try:
            pipes = [stack.enter_context(_copy(job, runs[start::count])) for start in range(count)]
        except OSError:  # no room for another process
            stack.close()
            yield from chain.from_iterable(map(job, runs))
            return
        for run, pipe in zip(runs, cycle(pipes)):
            # What a copy failed at is done here, so that any error is raised as it would have been.
            yield from _received(pipe) or job(run)


def _received(pipe: BinaryIO) -> list[Any]:
    try:
        return list(pickle.load(pipe))
    except (EOFError, pickle.UnpicklingError):
        return []


@contextlib.contextmanager
def _copy(job: Callable[[Sequence[T]], Iterable[object]], runs: Sequence[Sequence[T]]) -> Iterator[BinaryIO]:
    """If this process is killed, the copy ends at its next write."""
    import fcntl

    reading, writing = os.pipe()
    with open(reading, "rb") as results, open(writing, "wb") as out:
        with contextlib.suppress(OSError):
            fcntl.fcntl(writing, fcntl.F_SETPIPE_SZ, _PIPE_BYTES)
        if not (child := os.fork()):
            try:
                results.close()
                _send((list(job(run)) for run in runs), out)
            finally:
                os._exit(0)
        out.close()
        try:
            yield results
        finally:
            with contextlib.suppress(OSError):
                os.kill(child, signal.SIGKILL)
                os.waitpid(child, 0)


def _send(results: Iterator[object], out: BinaryIO) -> None:
    for result in results:
        out.write(pickle.dumps(result))
        out.flush()
