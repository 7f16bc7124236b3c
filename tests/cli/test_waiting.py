import sys
import threading

import pytest

from tutor.cli import waiting


@pytest.fixture
def at_a_terminal(monkeypatch, capsys):
    def pretend(patience):
        monkeypatch.setenv("FORCE_COLOR", "1")
        monkeypatch.setenv("TERM", "xterm")
        monkeypatch.setattr(sys.stderr, "isatty", lambda: True)
        monkeypatch.setattr(waiting, "_PATIENCE", patience)

    return pretend


def test_once_steps_are_counted_the_bar_moves_without_a_thread(at_a_terminal, capsys):
    at_a_terminal(patience=0)
    before = set(threading.enumerate())
    with waiting.progress_bar("Grading") as advance:
        advance(1, 4)
        assert set(threading.enumerate()) <= before
    assert "25%" in capsys.readouterr().err


def test_work_that_counts_no_steps_still_shows(at_a_terminal, capsys):
    at_a_terminal(patience=0)
    with waiting.progress_bar("Exporting"):
        assert any(threading.Event().wait(0.05) or "Exporting" in capsys.readouterr().err for _ in range(1200))


def test_quick_work_shows_nothing(at_a_terminal, capsys):
    at_a_terminal(patience=3600)
    with waiting.progress_bar("Grading") as advance:
        advance(1, 4)
    assert "Grading" not in capsys.readouterr().err


@pytest.mark.parametrize(("total", "lines"), [(8, ["25%", "50%", "75%", "100%"]), (7, [])])
def test_a_log_gets_a_line_each_quarter_of_a_large_job(capsys, total, lines):
    with waiting.progress_bar("Grading", from_total=8) as advance:
        for done in range(1, total + 1):
            advance(done, total)
    assert capsys.readouterr().err.splitlines() == [f"Grading: {line}" for line in lines]
