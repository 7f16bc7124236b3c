"""Error codes, marked rows, and headings that are easily lost."""

import pytest

from tests.propagation.data_files.samples import column
from tutor import TutorError


def numbered(*cells):
    return "n,x\n" + "".join(f"{n},{cell}\n" for n, cell in enumerate(cells, 1))


@pytest.mark.parametrize("code", ["+9.9E+37", "-9.90000000E+37", "9.91e37", "-9999", "-999.9", "9999", "-127.00"])
def test_an_error_code_is_left_out(code):
    read = column(numbered(20.1, code, 20.3, code, 20.2), "x")
    assert read.floats == [20.1, 20.3, 20.2]
    assert "error code" in read.note


@pytest.mark.parametrize("cells", [(9998, 9999, 9998), (-120, -127, -131), (0, -60, -127), (9999, 9999), (1, 10, 999)])
def test_a_reading_that_looks_like_one_is_kept(cells):
    assert column(numbered(*cells), "x").floats == list(cells)


@pytest.mark.parametrize(
    ("text", "is_noted"),
    [
        ("run,x\nRough,25.5\n1,24.1\n2,24.2\n", True),
        ("run,x,note\n1,25.5,overshot\n2,24.1,\n3,24.2,\n", True),
        ("surface,x\nrough,25.5\nrough,24.1\nrough,24.2\n", False),
    ],
)
def test_a_marked_row_is_counted_and_pointed_out(text, is_noted):
    read = column(text, "x")
    assert read.floats == [25.5, 24.1, 24.2]
    assert ("Line 2 is marked" in read.note) == is_noted


@pytest.mark.parametrize(
    ("text", "wanted", "unit"),
    [
        ('n,"Temp, °C (serial: 12, probe: 3)"\n1,2.5\n2,3.5\n', "Temp", "°C"),
        ("n;Durée (en s)\n1;2,5\n2;3,5\n", "Durée", "s"),
        ("L (cm),Time (s),,\n,T1,T2,T3\n50,1,2.5,1\n60,2,3.5,2\n", "T2", "s"),
        ("Time (s),,,\n2.5,,mean,3\n3.5,,sd,0.7\n", "Time", "s"),
        ("n,Angle\n1,2°30'\n2,3° 30′ 00″\n", "Angle", "°"),
        ("n,Angle (deg)\n1,2°30'\n2,3°30'\n", "Angle", "deg"),
    ],
)
def test_the_unit_is_found(text, wanted, unit):
    read = column(text, wanted)
    assert (read.floats, read.unit) == ([2.5, 3.5], unit)


def test_minutes_of_arc():
    assert column(numbered("-0°30'", "10°0′36″", "20°"), "x").floats == [-0.5, 10.01, 20]
    with pytest.raises(TutorError, match="degrees and minutes"):
        column(numbered("1°30'", "2°30'"), "x (rad)")
