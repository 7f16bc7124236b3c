"""Work shared among cores gives what one core would."""

import os
import sys
import threading
from pathlib import Path

import pytest

from tutor.classroom import cores
from tutor.classroom.assignment import open_assignment
from tutor.cli.main import run
from tutor.errors import TutorError

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="elsewhere there is one process")
SET = """
exercises:
  - {id: v, prompt: "Go {D} in {T}.", formula: v = D / T, inputs: {D: 100.0 ± 0.5 m, T: 11.5 ± 0.2 s}}
  - {id: n, prompt: "Square {x}.", formula: A = x^2, inputs: {x: {value: 5.0 ± 0.1 m, range: [4.8, 5.2]}}}
"""


def use(monkeypatch, count):
    for name, value in {"_ALONE_FOR": 0, "_FEWEST_EACH": 1, "_IN_A_RUN": 2, "_cores": lambda: count}.items():
        monkeypatch.setattr(cores, name, value)


def test_results_come_in_order_from_other_processes(monkeypatch):
    use(monkeypatch, 3)
    squares, workers = zip(*cores.on_all_cores(lambda n: (n * n, os.getpid()), range(7)), strict=True)
    assert squares == (0, 1, 4, 9, 16, 25, 36)
    assert len(set(workers) - {os.getpid()}) == 3


def test_a_long_list_is_done_by_fresh_copies_in_turn(monkeypatch):
    use(monkeypatch, 2)
    monkeypatch.setattr(cores, "_MOST_AT_ONCE", 4)
    numbers, workers = zip(*cores.on_all_cores(lambda n: (n, os.getpid()), range(9)), strict=True)
    assert numbers == tuple(range(9))
    assert len(set(workers) - {os.getpid()}) == 4


def test_an_error_is_raised_in_its_turn(monkeypatch):
    def job(number):
        if number == 3:
            raise TutorError("three")
        return number

    use(monkeypatch, 2)
    results = cores.on_all_cores(job, range(6))
    assert [next(results) for _ in range(3)] == [0, 1, 2]
    with pytest.raises(TutorError, match="three"):
        next(results)


def test_the_work_of_a_copy_that_dies_is_still_done(monkeypatch):
    use(monkeypatch, 2)
    ours = os.getpid()
    assert list(cores.on_all_cores(lambda n: n if os.getpid() == ours else os._exit(1), range(4))) == [0, 1, 2, 3]


def test_no_copy_is_made_while_another_thread_may_hold_a_lock(monkeypatch):
    monkeypatch.setattr(cores, "_ALONE_FOR", 0)
    monkeypatch.setattr(os, "sched_getaffinity", lambda _: {0, 1})
    finished = threading.Event()
    other = threading.Thread(target=finished.wait)
    other.start()
    try:
        assert set(cores.on_all_cores(lambda _: os.getpid(), range(100))) == {os.getpid()}
    finally:
        finished.set()
        other.join()


def test_assign_and_grade_write_the_same_bytes(monkeypatch, tmp_path):
    written = []
    for count in (1, 3):
        use(monkeypatch, count)
        (tmp_path / str(count)).mkdir()
        monkeypatch.chdir(tmp_path / str(count))
        Path("set.yaml").write_text(SET, encoding="utf-8")
        Path("class.csv").write_text("student\n" + "".join(f"s{n}\n" for n in range(9)), encoding="utf-8")
        assert run(["assign", "set.yaml", "--roster", "class.csv", "--out", "handed"]) == 0
        copied = ",".join(one.model_answer for one in open_assignment(Path("handed")).exercises_of("s4"))
        Path("class.csv").write_text("student,v,n\n" + "".join(f"s{n},{copied}\n" for n in range(9)), encoding="utf-8")
        assert run(["grade", "handed", "class.csv", "--out", "marked"]) == 0
        written.append({path: path.read_bytes() for path in Path().rglob("*") if path.is_file()})
    assert b"fits other numbers" in written[0][Path("marked/review.csv")]
    assert written[0] == written[1]
