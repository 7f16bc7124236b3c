"""What a working shows, and what it leaves out. The numbers were worked by hand."""

import math
import re
from itertools import pairwise

import pytest

from tests.support import ROOT, exercise, read, write
from tests.teaching.calculator import digits
from tutor import TutorError, load_set
from tutor.measurement.units import NO_UNIT
from tutor.teaching.documents.as_text import as_text
from tutor.teaching.documents.blocks import ErrorBars, Histogram, Table
from tutor.teaching.documents.text_plots import histogram_lines
from tutor.teaching.solutions.solution import solution, worked

COURSE = load_set()


def prose(document):
    return " ".join(as_text(document, 200).split())


def blocks(document, kind):
    return [block for block in document if isinstance(block, kind)]


@pytest.mark.parametrize(
    ("name", "line"),
    [
        ("resistor-band", "5% × (680 Ω) = 34 Ω"),
        ("cylinder", "0.0188496 m³ becomes 0.0188 m³"),
        ("journey", "((44 km)/(16 km/h)) × (60 min/h) = 165 min"),
        ("journey", "((40 km)/(20 km/h)) × (60 min/h) = 120 min"),
        ("shower", "/(1000 L/m³) = 21.42 m³"),
        ("heating-water", "1 kJ is 1000 J"),
        ("luggage", "(2600 g)/(1000 g/kg) = 2.6 kg"),
        ("ramp-height", "1 × (π/180) = 0.01745 rad"),
        ("round-large", "p = 101400 ± 400 Pa"),
        ("simulate-growth", "after 20 days"),
        ("simulate-sum", "Your own run of 1,000 trials will differ"),
        ("crucible", "begins as in part a"),
    ],
)
def test_the_course_shows(name, line):
    assert line in prose(solution(COURSE[name], brief=True))


def test_an_uncertainty_asked_for_alone_is_rounded_in_sight():
    assert "34 Ω becomes 30 Ω" in prose(solution(exercise("R", {"R": "680 Ω ± 5%"}, ask="uncertainty"), brief=True))


@pytest.mark.parametrize(
    ("formula", "inputs", "unit", "line"),
    [
        ("A = a*b", {"a": "2.0 ± 0.1 m", "b": "50 ± 1 cm"}, "m^2", "b = (50 cm)/(100 cm/m) = 0.5 m"),
        ("S = Q/T", {"Q": "600 ± 6 J", "T": "26.85 ± 0.5 °C"}, "J/K", "T = 26.85 + 273.15 = 300 K"),
        ("s = r*q", {"r": "2.00 ± 0.01 m", "q": "90 ± 1 deg"}, "m", "q = 90 × (π/180) = 1.5708 rad"),
        ("x = cos(p + q)", {"p": "30 ± 1 deg", "q": "0.5 ± 0.01 rad"}, "", "p = 30 × (π/180) = 0.5236 rad"),
        ("L = a + b", {"a": "1.00 ± 0.01 m", "b": "10 ± 1 in"}, "m", "(10 in) × (0.0254 m/in) = 0.254 m"),
        ("W = e*Q", {"e": "(40 ± 2) %", "Q": "500 ± 5 J"}, "J", "e = 40% = 0.4"),
        ("L = a + b", {"a": "1.250 m ± 3 mm", "b": "1.000 ± 0.004 m"}, "m", "(3 mm)/(1000 mm/m) = 0.003 m"),
        ("L = a + b", {"a": "3.0 ± 0.3 in", "b": "4.0 ± 0.4 in"}, "in", "uncertainty in inches"),
    ],
)
def test_conversions_are_shown(formula, inputs, unit, line):
    assert line in prose(solution(exercise(formula, inputs, unit=unit), brief=True))


@pytest.mark.parametrize("name", COURSE)
def test_no_template_marks(name):
    document = solution(COURSE[name], brief=True)
    marks = r"\bin in\b|[ (]-\d|: (\S+ \S+) becomes \1\.|= ([\d.]+) = \2[ .]|\d day\b(?!⁻)|262,144|65,536"
    assert not re.search(marks, prose(document))
    for table in blocks(document, Table):
        assert "power" not in table.header or {row[2] for row in table.rows} != {"1"}


def test_an_unnamed_result_is_introduced_before_its_letter_is_used():
    text = prose(solution(exercise("a*b", {"a": "10 ± 1", "b": "20 ± 1"}), brief=True))
    assert not re.search(r"(?<!/)\bf =", text)
    assert text.index("Call the result f.") < text.index("u(f)")
    assert text.endswith("Answer: 200 ± 20")


@pytest.mark.parametrize(
    ("formula", "inputs", "line"),
    [
        ("h = L*sin(q)", {"L": "2.0 ± 0.1 m", "q": "88 ± 5 deg"}, "highest = (2.1 m) × sin(90°) = 2.1 m"),
        ("y = x^2", {"x": "0.3 ± 1"}, "lowest = 0² = 0"),
    ],
)
def test_an_extreme_inside_the_range_is_worked(formula, inputs, line):
    assert line in prose(worked(exercise(formula, inputs, method="min-max")))


def test_impossible_trials_are_left_out():
    """A normal draw is below 0.1 − 0.1 with probability 15.9%."""
    assert "no value: 16% of them" in prose(worked(exercise("sqrt(x)", {"x": "0.1 ± 0.1"}, method="monte-carlo")))


def test_the_trials_shown_give_their_results():
    (table,) = blocks(worked(COURSE["simulate-range"]), Table)
    assert len(table.rows) >= 3
    for _, *cells in table.rows:
        speed, angle, distance = (float(re.match(r"[\d.]+", cell)[0]) for cell in cells)
        assert speed**2 * math.sin(math.radians(2 * angle)) / 9.81 == pytest.approx(distance, abs=0.005)


@pytest.mark.parametrize("ask", ["agree", "discrepancy"])
def test_two_results_are_drawn_and_no_methods(ask):
    question = exercise("", {"a": "20.0 ± 0.3 °C", "b": "21.0 ± 0.4 °C"}, ask=ask)
    (plot,) = blocks(solution(question), ErrorBars)
    assert [end for bar in plot.bars for end in (bar.low, bar.high)] == pytest.approx([19.7, 20.3, 20.6, 21.4])


def test_the_value_is_marked_on_its_histogram():
    (plot,) = blocks(solution(COURSE["top-of-the-curve"], detail="full"), Histogram)
    assert "▲" in as_text([plot])


@pytest.mark.parametrize(("low", "high"), [(0.01825, 0.01945), (3e10, 2.9e11), (-4.2e-6, 1.3e-6), (980, 982.4)])
@pytest.mark.parametrize("width", [40, 57, 76])
def test_ticks_are_labelled_evenly(low, high, width):
    ((labels, _),) = histogram_lines(Histogram((1.0,), low, high, low, (low, high), NO_UNIT), width)[-1]
    marks = [digits(label.replace("×", " × ")) for label in labels.split()]
    assert len({later - earlier for earlier, later in pairwise(marks)}) == 1


@pytest.mark.parametrize("name", ["speed", "balloon", "gasoline", "ln-n"])
def test_a_showpiece_draws_every_method(name):
    (plot,) = blocks(solution(COURSE[name]), ErrorBars)
    assert len(plot.bars) == 6


def test_a_length_of_comparison_that_is_not_known():
    with pytest.raises(TutorError, match="full"):
        exercise("a", {"a": "1 ± 0.1"}, compare="ful")


def test_print_has_plots_only_on_request(errbar):
    write("set.yaml", read(ROOT / "exercises" / "06-sums.yaml"))
    errbar("export", "solutions", "set.yaml", "--out", "short.html")
    errbar("export", "solutions", "set.yaml", "--out", "long.html", "--full")
    assert ("<svg" in read("short.html"), "<svg" in read("long.html")) == (False, True)
    assert "monte-carlo" in errbar("explain", "density", "--full")[1]
