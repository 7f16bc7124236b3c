"""What stands at the top of a report."""

import pytest

from tutor import TutorError, propagate
from tutor.lab.bench import Bench
from tutor.lab.sheet import InputRow, Sheet
from tutor.lab.sheet_report import sheet_report

CURVE = {"fit_x": "[1, 2, 3, 4, 5, 6]", "fit_y": "[1, 4, 9, 16, 25, 36]", "fit_y_uncertainty": "0.1"}


def sheet_of(formula, inputs, **fields):
    return Sheet(formula, tuple(InputRow(*pair) for pair in inputs.items()), **fields)


def texts(document):
    return [getattr(block, "text", "") for block in document]


def report(sheet):
    return texts(sheet_report(sheet, sheet.analysis(), worked=False))


@pytest.mark.parametrize(
    ("sheet", "words"),
    [
        # 100·t², for t of 2° = 0.0349, is 0.122·χ²(1), whose 84th percentile is 0.122 × 1.99.
        (sheet_of("I*cos(t)^2", {"I": "100 ± 2", "t": "90 ± 2 deg"}), "to 0.24."),
        (sheet_of("1/x", {"x": "1 ± 2"}), "blows up"),
        (sheet_of("a + b", {"a": "9 ± 3", "b": "9 ± 4"}, method="weakest-link"), "goes by quadrature, ± 5"),
        (sheet_of("a + b", {"a": "9 ± 3", "b": "9 ± 4"}, method="monte-carlo", draws="20"), "20 trials"),
        (sheet_of("g", {"g": "[9.70 ± 0.01, 9.90 ± 0.02]"}), "results for g disagree"),
        (sheet_of("m", {}, **CURVE), "fit is in doubt"),
    ],
)
def test_a_doubtful_result_has_a_line_under_it(sheet, words):
    line = report(sheet)[1]
    assert line.startswith("Careful: ")
    assert words in line
    assert texts(Bench().view(sheet, "standards"))[1] == line


@pytest.mark.parametrize("fields", [{}, {"draws": "20"}, {"method": "max-error"}, {"method": "monte-carlo"}])
def test_a_sound_result_has_none(fields):
    assert not report(sheet_of("a + b", {"a": "9 ± 3", "b": "9 ± 4"}, **fields))[1].startswith("Careful")


@pytest.mark.parametrize(("formula", "start"), [("T", "T = 2"), ("P = T", "P = 2"), ("2*T", "f = 4")])
def test_the_name_of_the_result(formula, start):
    lines = report(sheet_of(formula, {"T": "2.0 ± 0.1"}))
    assert lines[0].startswith(start)
    assert "f = T" not in lines


def test_notes_on_the_data_come_before_the_plots():
    sheet = sheet_of("t", {"t": "[2.01, 1.98, 2.03, 2.00, 2.9]"}, outliers="grubbs")
    assert texts(Bench().view(sheet, "compare"))[1].startswith("Grubbs")


def test_an_expanded_uncertainty_is_not_passed_off_as_the_stated_one():
    lines = report(sheet_of("m", {"m": "5.00 ± 0.04 g"}, k="m = 2"))
    assert "m = 5.000 ± 0.020 g: 0.02 from the stated ±, which has k = 2." in lines


def test_a_percentage_of_zero_is_no_target():
    with pytest.raises(TutorError, match="The result is zero"):
        report(sheet_of("a - b", {"a": "1 ± 0.1", "b": "1 ± 0.1"}, target="5%"))


@pytest.mark.parametrize("rows", [{}, {"slope": ""}])
def test_an_unknown_name_is_told_those_of_the_fit(rows):
    with pytest.raises(TutorError, match="The fit gives m and b"):
        sheet_of("2*slope", rows, **CURVE).model()


@pytest.mark.parametrize(
    ("name", "given", "is_noted"),
    [
        ("R", "4.7k+-5%", True),
        ("x", "[4.7, 4.6] k", True),
        ("R1", "4.7K ± 5%", True),
        ("R", "1M ± 5%", True),
        ("C", "10u ± 5%", True),
        ("R", "4.7 kΩ ± 5%", False),
        ("T", "300 ± 1 K", False),
        ("c", "0.1 M ± 5%", False),
    ],
)
def test_a_prefix_with_no_unit_is_noted(name, given, is_noted):
    assert any("write the unit too" in note for note in propagate(name, {name: given}).model.notes) == is_noted
