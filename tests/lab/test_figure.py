"""The figure for a report, and the fit on the screen."""

import re
import subprocess
import sys
from pathlib import Path

import pytest

from tests.support import write
from tutor.teaching.documents.as_text import as_text
from tutor.teaching.documents.blocks import Graph

FIT = ["--fit-x", "[1, 2, 3, 4] s", "--fit-y", "[2.9, 5.1, 7.0, 8.8] m", "--fit-y-uncertainty", "0.2 m"]


def words_in(name):
    """matplotlib draws text as paths, each after a comment that holds it."""
    return re.findall("<!-- (.*?) -->", Path(name).read_text(encoding="utf-8"))


@pytest.mark.parametrize(("name", "start"), [("f.png", b"\x89PNG"), ("f.PDF", b"%PDF"), ("f.svg", b"<?xml")])
def test_each_format(errbar, name, start):
    assert errbar("calc", "m", *FIT, "--plot", name)[0] == 0
    assert Path(name).read_bytes().startswith(start)


def test_a_fit_has_its_axes_band_and_residuals(errbar):
    errbar("calc", *FIT, "--plot", "f.svg")
    # m = Σ dx·y/Σ dx² = 9.8/5, and u = 0.2/√5.
    wanted = {"x (s)", "y (m)", "residual (m)", "m = 1.960 ± 0.089 m/s", "±1 standard uncertainty of the fit"}
    assert wanted <= set(words_in("f.svg"))


def test_with_no_fit_it_shows_the_budget_and_the_simulation(errbar):
    errbar("calc", "s = a + b", "a=10 +- 3 m", "b=20 +- 4 m", "--plot", "f.svg")
    assert {"64%  (± 4 m)", "36%  (± 3 m)", "s (m)", "central 95%"} <= set(words_in("f.svg"))


def test_a_heading_stays_text(errbar):
    write("d.csv", "n,$\\bad{$ cost\n1,2\n2,4.1\n3,5.9\n")
    assert errbar("calc", "--fit-x", "@d.csv:n", "--fit-y", "@d.csv:$\\bad{$ cost", "--plot", "f.png")[0] == 0


def test_refusals(errbar):
    write("old.png", "mine")
    assert "--force" in errbar("calc", *FIT, "--plot", "old.png")[2]
    assert ".png, .svg or .pdf" in errbar("calc", *FIT, "--plot", "f.doc")[2]
    assert "nothing to plot" in errbar("calc", "a", "a=1", "--plot", "f.png")[2]


def test_matplotlib_is_imported_only_for_a_figure():
    code = "import sys, tutor.cli.commands.calc; sys.exit('matplotlib' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code], cwd=Path(__file__).parents[2]).returncode == 0


def test_points_and_bars_as_text():
    rows = as_text([Graph((0, 10), (1, 9), (), (1, 1), "t (s)", "d (m)")], 40).splitlines()
    assert (rows[0], rows[-1].strip()) == ("d (m)", "t (s)")
    column = ["".join(row.ljust(40)[at] for row in rows[1:-3]) for at in (9, 36)]
    assert column == ["        ┬●┴", "┬●┴        "]
    assert [row[:8] for row in rows if "●" in row] == ["      9┤", "      1┤"]
