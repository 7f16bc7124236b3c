from pathlib import Path

import pytest

from tests.propagation.data_files.samples import column
from tutor import TutorError
from tutor.measurement.unit_parsing import read_unit
from tutor.propagation.inputs.columns import DoubtfulUnitError, NoSuchColumnError, read_column


def headed(heading, wanted="#2"):
    first, _, second = heading.partition("\n")
    return column(f"n;{first}\n" + (f";{second}\n" if second else "") + "1;2\n2;4\n", wanted)


@pytest.mark.parametrize(
    ("heading", "name", "unit"),
    [
        ("t [s]", "t", "s"),
        ("t/s", "t", "s"),
        ("v / m s^-2", "v", "m/s^2"),
        ("v/(m/s)", "v", "m/s"),
        ("v/m/s", "v", "m/s"),
        ("speed m/s", "speed", "m/s"),
        ("flow cm/s", "flow", "cm/s"),
        ("Length L/m", "Length L", "m"),
        ("Mass m/kg", "Mass m", "kg"),
        ("time s", "time", "s"),
        ("time_ms", "time", "ms"),
        ("Time, s", "Time", "s"),
        ("time in seconds", "time", "s"),
        ("Zeit t in s", "Zeit t", "s"),
        ("Time for 10 swings (s)", "Time for 10 swings", "s"),
        ("Time (trial 1) (s)", "Time (trial 1)", "s"),
        ("c (J/(kg K))", "c", "J/(kg K)"),
        ("T^2 / s^2", "T^2", "s^2"),
        ("1/T (1/K)", "1/T", "1/K"),
        ("10T (s)", "10T", "s"),
        ("Temperature (C)", "Temperature", "°C"),
        ("Temp F", "Temp", "°F"),
        ("Temperature (deg)", "Temperature", "°C"),
        ("Charge (C)", "Charge", "C"),
        ("TIME (S)", "TIME", "s"),
        ("TIME (MS)", "TIME", "ms"),
        ("LENGTH (M)", "LENGTH", "m"),
        ("LENGTH (MM)", "LENGTH", "mm"),
        ("LENGTH (CM)", "LENGTH", "cm"),
        ("X (M)", "X", "m"),
        ("MASS (G)", "MASS", "g"),
        ("SPEED (M/S)", "SPEED", "m/s"),
        ("FORCE (N)", "FORCE", "N"),
        ("v (ms-1)", "v", "m/s"),
        ("Acceleration (g)", "Acceleration", "standard_gravity"),
        ("Concentration (M)", "Concentration", "M"),
        ("B (T)", "B", "T"),
        ("U (V)", "U", "V"),
        ("U(V)", "U", "V"),
        ("Путь, м", "Путь", "m"),
        ("Время (с)", "Время", "s"),
        ("时间（秒）", "时间", "s"),
        ("Time\ns", "Time", "s"),
        ("Time\n(ms)", "Time", "ms"),
        ("Temperature\nC", "Temperature", "°C"),
        ("Sample A", "Sample A", ""),
        ("Mass A", "Mass A", ""),
        ("Acceleration y", "Acceleration y", ""),
        ("Force min", "Force min", ""),
        ("number of swings", "number of swings", ""),
        ("Intensity (a.u.)", "Intensity", ""),
        ("ln(V)", "ln(V)", ""),
        ("ln (V/mV)", "ln (V/mV)", ""),
        ("1/T", "1/T", ""),
        ("V/I", "V/I", ""),
        ("x/t", "x/t", ""),
    ],
)
def test_a_heading_gives_a_name_and_a_unit(heading, name, unit):
    found = headed(heading)
    assert (found.name, read_unit(found.unit), found.floats) == (name, read_unit(unit), [2, 4])
    assert headed(heading, name).unit == found.unit


def test_a_unit_settled_by_the_name_is_mentioned():
    assert "'C' is taken as °C" in headed("Temperature (C)").note


def test_a_ratio_of_two_columns_is_not_a_unit():
    assert column("m,V,m/V\n1,2,0.5\n2,2,1", "m/V").unit == ""


@pytest.mark.parametrize("heading", ["d / 10^-3 m", "d (×10⁻³ m)"])
def test_a_power_of_ten_before_the_unit(heading):
    found = headed(heading)
    assert (found.floats, found.unit) == ([0.002, 0.004], "m")


@pytest.mark.parametrize(
    ("heading", "units"),
    [
        ("Probe (C)", ["C", "°C", ""]),
        ("Reading (S)", ["S", "s", ""]),
        ("VOLTAGE (MV)", ["MV", "mV", ""]),
        ("Period (T)", ["T", "t", "s", ""]),
        ("rate (ms-1)", ["1/ms", "m/s", ""]),
        ("Time (ticktocks!)", ["s", ""]),
    ],
)
def test_a_doubtful_unit_is_asked_about(heading, units):
    with pytest.raises(DoubtfulUnitError) as raised:
        headed(heading)
    references = [reference for _, reference in raised.value.choices]
    assert all(reference in str(raised.value) for reference in references)
    assert [read_unit(read_column(each, Path(), None).unit) for each in references] == list(map(read_unit, units))


def test_a_unit_given_apart_settles_the_doubt():
    column("Probe (C)\n20\n21", "Probe (°C)")
    assert read_column("@d.csv:Probe", Path(), None, unit="°C").unit == "°C"


def test_a_unit_in_the_cells_is_doubted_too():
    assert column("Temp\n20 C\n21 C", "Temp").unit == "°C"
    with pytest.raises(DoubtfulUnitError):
        column("Probe\n20 C\n21 C", "Probe")


@pytest.mark.parametrize("formula", ["ln(V)", "T^2", "1/T", "V/T", "V / T", "T/2", "T / 2", "2(T)", "sqrt(T)", "V*T"])
def test_a_formula_is_not_a_column(formula):
    with pytest.raises(NoSuchColumnError):
        column("V (V),T (s)\n1,2\n3,4", formula)


@pytest.mark.parametrize(
    ("text", "sizes"),
    [
        ("L / cm (±0.1)\n20\n40", [0.1, 0.1]),
        ("L (cm) ±0.1\n20\n40", [0.1, 0.1]),
        ("L (± 0.1 cm)\n20\n40", [0.1, 0.1]),
        ("L (cm +/- 0.1)\n20\n40", [0.1, 0.1]),
        ("L ± 0.1 / cm\n20\n40", [0.1, 0.1]),
        ("L ± 0.1 (cm)\n20\n40", [0.1, 0.1]),
        ("n;L/cm ± 0,1 cm\n1;20\n2;40", [0.1, 0.1]),
        ("L (cm) ± 2 mm\n20\n40", [0.2, 0.2]),
        ("L (cm) ± 5%\n20\n40", [1, 2]),
        ("n,L\n,cm\n,±0.1\n1,20\n2,40", [0.1, 0.1]),
        ("L (cm)\n20 ± 0.1\n40 ± 0.3", [0.1, 0.3]),
        ("L\n20 ± 0.1 cm\n40 ± 0.3 cm", [0.1, 0.3]),
        ("Rods, Monday\nL (cm),±\n20,0.1\n40,0.3", [0.1, 0.3]),
        ("L (cm),±\n20,0.1\n40,0.3", [0.1, 0.3]),
        ("L (cm),Uncertainty (mm)\n20,±1\n40,±3", [0.1, 0.3]),
        ("L (cm),T,u(L) (cm)\n20,5,0.1\n40,6,0.3", [0.1, 0.3]),
        ("L (cm),L_err\n20,0.1\n40,0.3", [0.1, 0.3]),
        ("L (cm),ΔL (cm)\n20,0.1\n40,0.3", [0.1, 0.3]),
        ("L (cm),ΔL (cm)\n20,0\n40,20", []),
        ("L (cm),error\n20,0.1\n40,-0.3", []),
        ("L (cm),u (m/s)\n20,0.1\n40,0.3", []),
        ("L (cm),T,±\n20,5,0.1\n40,6,0.3", []),
    ],
)
def test_uncertainties(text, sizes):
    found = column(text, "L")
    assert (found.floats, found.unit, list(map(float, found.uncertainties))) == ([20, 40], "cm", sizes)


def test_one_heading_over_several_trials():
    text = "Length (cm),Time (s) ±0.2,,\n,Trial 1,Trial 2,Average\n10,6.1,6.3,6.2\n20,9.0,9.2,9.1\n"
    second = column(text, "Trial 2")
    assert (second.floats, second.unit, float(second.uncertainties[0])) == ([6.3, 9.2], "s", 0.2)
    assert column(text, "Length").unit == "cm"
    with pytest.raises(TutorError, match="#3 for 'Trial 2'"):
        column(text, "Time")


def test_a_title_lends_no_unit():
    assert column("String of length 50 cm\nswing\n1.5\n2.5", "swing").unit == ""
