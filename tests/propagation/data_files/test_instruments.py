"""Files laid out as data loggers write them. The numbers are invented."""

import io
import zipfile
from pathlib import Path

import pytest

from tests.propagation.data_files.samples import column
from tutor import TutorError
from tutor.propagation.inputs.columns import columns_in, read_column

VERNIER = "Vernier Format 2\ntrolley.cmbl 4/5/2026 9:30:00 .\n{}\nTime\tPosition\nt\tx\ns\tm\n\n0\t{}\n0.5\t{}\n\n"
FILES = {
    "logger pro": '"Run 1: Time (s)","Run 1: Position (m)","Latest: Time (s)","Latest: Position (m)"\n'
    "0,0.25,0,7\n0.5,0.75,0.5,8\n,,1,9\n",
    "logger pro text": VERNIER.format("Run 1", 0.25, 0.75) + VERNIER.format("Latest", 7, 8),
    "graphical analysis": '"Data Set 1:Time(s)","Data Set 1:Position(m)",'
    '"Data Set 2:Time(s)","Data Set 2:Position(m)"\n'
    "0,0.25,0,7\n0.5,0.75,0.5,8\n",
    "capstone": '"Date and Time Run #1";"Time (s) Run #1";"Position, Ch 1+2 (m) Run #1";"Time (s) Run #2";'
    '"Position, Ch 1+2 (m) Run #2"\n04/05/2026 09:30:00;0,000;0,25;0,000;7\n04/05/2026 09:30:01;0,500;0,75;0,500;8\n',
    "capstone text": "Run #1\tRun #1\tRun #2\tRun #2\nTime (s)\tPosition (m)\tTime (s)\tPosition (m)\n"
    "0\t0.25\t0\t7\n0.5\t0.75\t0.5\t8\n",
}
PHYPHOX = '"Time (s)","Acceleration x (m/s^2)"\n0.000000000E0,1.250000000E-1\n5.000000000E-1,NaN\n1.0E0,-2.5E1\n'


@pytest.mark.parametrize("text", FILES.values(), ids=FILES)
def test_the_first_run_is_read_and_the_next_is_offered(text):
    time, position = column(text, "Time"), column(text, "position")
    assert (time.floats, time.unit, position.floats, position.unit) == ([0, 0.5], "s", [0.25, 0.75], "m")
    assert (time.source, time.lines) == (position.source, position.lines)
    offered = position.note.split('"')[1]
    assert read_column(offered, Path(), None).floats[:2] == [7, 8]


@pytest.mark.parametrize(
    ("file", "wanted"),
    [
        ("logger pro", "Latest: Position (m)"),
        ("logger pro", "latest:position"),
        ("logger pro text", "Latest:x"),
        ("graphical analysis", "Data Set 2:Position(m)"),
        ("capstone", "Run 2:Position"),
        ("capstone", "Position, Ch 1+2 (m) Run #2"),
        ("capstone text", "Run #2:Position"),
    ],
)
def test_a_run_is_picked_by_name(file, wanted):
    found = column(FILES[file], wanted)
    assert (found.floats[:2], found.unit) == ([7, 8], "m")


@pytest.mark.parametrize("text", FILES.values(), ids=FILES)
def test_each_choice_reads_back_as_a_different_column(text):
    Path("d.csv").write_text(text)
    columns = [read_column(choice.reference, Path(), None) for choice in columns_in("d.csv", Path())]
    assert [each.floats[:2] for each in columns][-4:] == [[0, 0.5], [0.25, 0.75], [0, 0.5], [7, 8]]


@pytest.mark.parametrize(("delimiter", "mark"), [(",", "."), ("\t", "."), (";", "."), ("\t", ","), (";", ",")])
def test_phyphox(delimiter, mark):
    found = column(PHYPHOX.replace(",", delimiter).replace(".", mark), "Acceleration x")
    assert (found.floats, found.unit, found.lines) == ([0.125, -25], "m/s^2", (2, 4))
    assert "line 3 ('NaN')" in found.note


def zipped(files):
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w") as archive:
        for name, text in files.items():
            archive.writestr(name, text)
    return data.getvalue()


def test_the_zip_from_phyphox():
    data = zipped({"meta/time.csv": "Time\n5\n6", "Raw Data.csv": PHYPHOX, "Light.csv": "Time (s)\n3\n4"})
    assert column(data, "Time", file="d.zip").floats == [0, 0.5, 1]
    assert column(data, "Light:Time", file="d.zip").floats == [3, 4]


@pytest.mark.parametrize(
    "data", [zipped({"main.xml": "<a/>"}), b'<?xml version="1.0"?>\n<a>1</a>', b"\xd0\xcf\x11\xe0"]
)
def test_a_programs_own_file_is_refused_with_the_fix(data):
    with pytest.raises(TutorError, match=r"(?i)export.*CSV"):
        column(data, "Time")


@pytest.mark.parametrize(
    ("text", "wanted"),
    [
        ("mass_A\nt\tx\ty\n0.000E0\t1.5E-1\t2\n3.3E-2\t\t\n6.7E-2\t2.5E-1\t3\n", "x"),
        (",mass A,\nt,x,y,\n0,0.15,2,\n0.1,0.25,3,\n", "x"),
        ("#multi:\n;mass A;;mass B;;\nt;x;y;x;y;\n0;9;9;0,15;2;\n0,1;9;9;0,25;3;\n", "mass B:x"),
    ],
)
def test_tracker(text, wanted):
    found = column(text, wanted)
    assert (found.floats, found.unit) == ([0.15, 0.25], "")
    assert "with no unit" in found.note
