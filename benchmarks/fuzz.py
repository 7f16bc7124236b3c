"""Feeds each of our readers mutated and generated input, and reports any traceback, hang or executed text.

    python benchmarks/fuzz.py [--inputs 1000000] [--seed 0] [--seconds 900] [--only READER ...]

Refusing an input with a TutorError is sound. Each input depends only on its reader, the seed and its number, so
`--only READER --seed S --replay NUMBER` shows one again, with its whole traceback. Needs the `test` extra, and Unix.
"""

import argparse
import contextlib
import os
import signal
import sys
import time
import traceback
import warnings
from collections import Counter
from pathlib import Path
from random import Random

from common import FOLDER

sys.path.insert(0, str(Path(__file__).parents[1]))

from fuzzing.mutating import CANARY
from fuzzing.readers import READERS

from tutor import TutorError

ROUND = 10_000  # inputs, shared among the readers, so that a run which is cut short has tried them all
STARTS_A_PROGRAM = {"os.system", "os.exec", "os.posix_spawn", "subprocess.Popen"}


class Hang(BaseException):
    """No `except Exception` in a reader can swallow it."""


class ExecutedText(BaseException):
    pass


def watch(event, arguments):
    """Python tells of all source that it compiles, and of each import and program."""
    if (event in ("compile", "import") or event in STARTS_A_PROGRAM) and CANARY in repr(arguments[:2]):
        raise ExecutedText(event)


def give_up(*_):
    raise Hang


def outcome(read, case, patience):
    """'read', 'refused', or the fault. `patience` is in seconds of CPU, so a busy machine changes nothing."""
    signal.setitimer(signal.ITIMER_PROF, patience)
    try:
        return "refused" if read(*case) is False else "read"
    except TutorError:
        return "refused"
    except (Exception, Hang, ExecutedText) as fault:  # noqa: BLE001
        return fault
    finally:
        signal.setitimer(signal.ITIMER_PROF, 0)


def place_of(fault):
    """The last line of ours that it passed through."""
    frames = traceback.extract_tb(fault.__traceback__)
    last = [frame for frame in frames if "tutor" in Path(frame.filename).parts][-1:] or frames[-1:]
    return f"{type(fault).__name__} at {'/'.join(Path(last[0].filename).parts[-2:])}:{last[0].lineno}"


def case_of(name, seed, number):
    return READERS[name].make(Random(f"{name} {seed} {number}"))


class Run:
    def __init__(self, seed, patience):
        self.seed, self.patience = seed, patience
        self.tried, self.read, self.seconds, self.faults = Counter(), Counter(), Counter(), Counter()

    def feed(self, name):
        number, start = self.tried[name], time.process_time()
        case = case_of(name, self.seed, number)
        result = outcome(READERS[name].read, case, self.patience)
        self.tried[name] += 1
        self.read[name] += result == "read"
        self.seconds[name] += time.process_time() - start
        if isinstance(result, BaseException):
            place = place_of(result)
            self.faults[place] += 1
            if self.faults[place] == 1:
                print(f"{name} {number}: {place}: {result!s:.120}\n    {case!a:.400}", flush=True)

    def report(self):
        print(f"{'Reader':14}{'Inputs':>10}{'Read':>10}{'Seconds':>9}")
        for name, count in self.tried.items():
            print(f"{name:14}{count:10,}{self.read[name]:10,}{self.seconds[name]:9.1f}")
        print(f"{self.tried.total():,} inputs, {self.faults.total()} faults.")
        for place, count in self.faults.most_common():
            print(f"{count:6} {place}")


def turns(names, inputs):
    """Readers' names, each as often as its weight says and at least once."""
    whole = sum(READERS[name].weight for name in names)
    for done in range(0, inputs, ROUND):
        for name in names:
            yield from [name] * max(1, round(min(ROUND, inputs - done) * READERS[name].weight / whole))


def options():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--inputs", type=int, default=1_000_000)
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--seconds", type=float, default=float("inf"), help="of CPU, after which to stop")
    parser.add_argument("--patience", type=float, default=5, help="seconds of CPU on one input that count as a hang")
    parser.add_argument("--only", nargs="+", choices=READERS, default=list(READERS))
    parser.add_argument("--replay", type=int, nargs="+", metavar="NUMBER")
    return parser.parse_args()


def replay(name, seed, number, patience):
    case = case_of(name, seed, number)
    print(ascii(case))
    result = outcome(READERS[name].read, case, patience)
    print(result if isinstance(result, str) else "".join(traceback.format_exception(result)))


def main():
    asked = options()
    os.chdir(FOLDER)
    warnings.simplefilter("error", RuntimeWarning)  # numpy's would be printed over a student's screen
    signal.signal(signal.SIGPROF, give_up)
    sys.addaudithook(watch)
    if asked.replay:
        for number in asked.replay:
            replay(asked.only[0], asked.seed, number, asked.patience)
        return 0
    run = Run(asked.seed, asked.patience)
    with contextlib.suppress(KeyboardInterrupt):  # a run that is stopped still reports
        for name in turns(asked.only, asked.inputs):
            if time.process_time() > asked.seconds:
                break
            run.feed(name)
    run.report()
    return bool(run.faults)


if __name__ == "__main__":
    sys.exit(main())
