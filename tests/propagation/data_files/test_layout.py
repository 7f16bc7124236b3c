import contextlib
import io
from pathlib import Path

import openpyxl
import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.propagation.data_files.samples import column
from tutor import TutorError
from tutor.propagation.inputs.columns import NoSuchColumnError, columns_in, read_column

TIMES = [2.01, 1.98, 2.03, 1.99, 2.02]  # mean 2.006, s 0.0207, s/√n 0.0093
NUMBERED = "Trial,t (s)\n1,2.01\n2,1.98\n3,2.03\n4,1.99\n5,2.02\n"
ALONE = "t (s)\n2.01\n1.98\n2.03\n1.99\n2.02\n"
NAMED = "Who,t (s)\nAnn,2.01\nMax,1.98\nBo,2.03\nMin,1.99\nCy,2.02\n"


@pytest.mark.parametrize(
    "text",
    [
        NUMBERED + "Mean,2.006\nStd dev,0.021",
        NUMBERED + "\nMittelwert,2.006\n",
        NUMBERED + "Wastani,2.0\ng (m/s²),9.8",
        NUMBERED + ",2.006\n,0.021",
        NUMBERED + ",2.01,<- average",
        NUMBERED + "\n3,2.006",
        NUMBERED + "\n,9.8",
        NAMED + "\ng,9.8",
        ALONE + "2.006\n9.8",
        NUMBERED + "Total,10.03\n,7",
        NUMBERED + "Mean,=AVERAGE(B2:B6)",
        NAMED + "Среднее,2.006\nSD,0.02",
        NAMED + "Max,2.03\nMin,1.98",
        NAMED + "Wastani,2.006",
        ALONE + "\n2.01\n0.02",
        ALONE + "2.006\n0.0093",
        ALONE + "Mean = 2.006",
        "Trial,,t (s)\n1,,2.01\n2,,1.98\n3,,2.03\n4,,1.99\n5,,2.02\nMean,,2.0",
        "Trial,t (s)\n1,2.01\n2,1.98\nAverage,1.995\n3,2.03\n4,1.99\n5,2.02\n",
    ],
)
def test_summaries_are_left_out_and_named(text):
    found = column(text, "t")
    assert (found.floats, "Left out line" in found.note) == (TIMES, True)


@pytest.mark.parametrize(
    "text",
    [
        NAMED,
        "Pendulum, Monday\nLength (cm),50\n\n" + NUMBERED + "\nThe string slipped, twice.",
        "Log\nRate (Hz),10\nOperator,Bo\n" + NUMBERED,
        "Log\nRate (Hz),10\n" + NAMED,
        "Log\nRate (Hz),10\n" + ALONE,
        "Log\n2026-03-09 10:00\n" + ALONE,
        "# logged by hand\n" + NUMBERED + "Stopwatch B was used",
        ALONE.replace("2.01", "about 2.01"),
        ALONE + "\nTimed by hand",
        ALONE + "Mean\n2.006",
        NUMBERED.replace("\n", "\n\n"),
        NUMBERED.replace("\n3", "\n\n3"),
        NUMBERED.replace("\n3", "\nchanged the battery\n3"),
        "Trial,t (s),Notes\n1,2.01,average push\n2,1.98\n3,2.03,error?\n4,1.99\n5,2.02",
        "Trial,t (s),,Mean,2.006\n1,2.01,,SD,0.02\n2,1.98\n3,2.03\n4,1.99\n5,2.02",
        "n,a,,n,t (s)\n1,5,,1,2.01\n2,6,,2,1.98\nMean,5.5,,3,2.03\n,,,4,1.99\n,,,5,2.02\n,,,Mean,2.006",
        "n,a,n,t (s)\n1,5,1,2.01\n2,6,2,1.98\nMean,5.5,3,2.03\n,,4,1.99\n,,5,2.02\n",
        ",,\n,Trial,t (s)\n,1,2.01\n,2,1.98\n,3,2.03\n,4,1.99\n,5,2.02\n,Mean,2.006",
        "t (s),2.01,1.98,2.03,1.99,2.02",
        "Trial,1,2,3,4,5,Mean\nt (s),2.01,1.98,2.03,1.99,2.02,2.006",
        "Swings\nTrial,A,B,C,D,E\nt (s),2.01,1.98,2.03,1.99,2.02\nx (m),1,2,3,4,5",
        "| Trial | t (s) |\n|---|---|\n| 1 | 2.01 |\n| 2 | 1.98 |\n| 3 | 2.03 |\n| 4 | 1.99 |\n| 5 | 2.02 |",
        NUMBERED.replace(",", " "),
        "# " + NUMBERED.replace(",", "   ") + "Std dev 0.021",
        "My pendulum\n" + NUMBERED.replace(",", " ").replace(".", ","),
        NAMED.replace(",", " "),
        ALONE.replace(".", ","),
        "t (s)\n2.01\n-\n1.98\nn/a\n2.03\n#DIV/0!\n1.99\nnan\n2.02",
    ],
)
def test_the_readings_are_found(text):
    found = column(text, "t")
    assert (found.floats, found.unit) == (TIMES, "s")
    assert "table 2" not in found.note


def test_readings_after_a_gap_are_mentioned():
    assert "gap above line 8" in column(ALONE + "\n2.05\n1.97", "t").note


@pytest.mark.parametrize("last", ["6,2.01\n", "\n6,2.01\n", ",2.05\n"])
def test_a_last_reading_is_not_taken_for_the_mean(last):
    assert len(column(NUMBERED + last, "t").numbers) == 6


def test_a_reading_like_the_others_is_kept_though_it_equals_their_mean():
    assert len(column(ALONE + "2.01", "t").numbers) == 6


@pytest.mark.parametrize(
    "between", ["\nSecond pendulum,\n", "\n", "Trial,t (s)\n", "\nLonger\nTrial,t (s)\n", "Run 2\n", "\n50 g\n"]
)
def test_a_second_table_is_not_pooled(between):
    text = NUMBERED + between + "1,3.01\n2,2.98\n"
    first, second = column(text, "t"), column(text, "table 2:t")
    assert (first.floats, second.floats, second.unit) == (TIMES, [3.01, 2.98], "s")
    assert "@d.csv:table 2:t" in first.note
    assert first.source != second.source


@pytest.mark.parametrize("text", ["1,2.5\n2,3.5\n", "Drops\n1 2.5\n2 3.5", "1;2,5\n2;3,5", "a,2.5\nb,3.5"])
def test_with_no_headings_a_column_is_picked_by_number(text):
    assert column(text, "#2").floats == column(text, "2").floats == [2.5, 3.5]
    with pytest.raises(NoSuchColumnError, match="by number"):
        column(text, "t")


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (NUMBERED.replace("2.03", "2.o3"), "line 4"),
        (NUMBERED.replace("2.03", "oops"), "line 4: 'oops' is not a number"),
        ("t,x\nO.1,0.25\n0.2,0.5\n0.3,0.75", "line 2"),
        (ALONE.replace("2.03", "oops"), "line 4"),
        (NAMED.replace("2.03", "absent"), "line 4"),
        ("t, s\n1,5\n2,5", "one column with decimal commas"),
        ("n,t\n1,2,5\n2,3,5", "decimal comma"),
        ("n\tt\n1\t1,125\n2\t2,250", "line 2"),
        ("n;t\n1;998.5\n2;1,002", "line 3"),
        ("t\n1.5\n(2.5)", "negative"),
        ("t\n1.5 s\n2.5 ms", "line 3"),
        ("t\n1.5 ± 0.1\n2.5", "line 3"),
        ("n t x\n1 2 3\n2 4\n3 5 6", "line 3"),
        ("t,t\n1,2\n3,4", "#1 for 't'"),
        ("t\n" + "1\n" * 100_001, "limit of 100,000"),
        ("t\n" + "1\n" * 2_000_000, "limit of 100,000"),
        ("", "no numbers"),
    ],
    ids=lambda text: text[:20],
)
def test_what_is_doubtful_is_refused(text, words):
    with pytest.raises(TutorError, match=words):
        column(text, "t")


@pytest.mark.parametrize(
    ("text", "numbers"),
    [
        ("n;t\n1;1,125\n2;2,250", [1.125, 2.25]),
        ("n\tt\n0,5\t1,125\n1,5\t2,250", [1.125, 2.25]),
        ('n,t\n0.5,"1,125"\n1.5,"2,250.5"', [1125, 2250.5]),
        ("n;t\n1;1.125,5\n2;2.250,0", [1125.5, 2250]),
        ("t (s)\n1 125\n2 250", [1125, 2250]),
        ("t\n−1.5\n2×10^3", [-1.5, 2000]),
    ],
)
def test_decimal_marks(text, numbers):
    assert column(text, "t").floats == numbers


@pytest.mark.parametrize(
    ("cells", "wanted", "numbers", "unit"),
    [
        ("23:59:50 00:00:00 00:00:15", "t", [0, 10, 25], "s"),
        ("0:01:23 0:01:21.5", "t", [83, 81.5], "s"),
        ("1:23.45 1:22.90", "t", [83.45, 82.9], "s"),
        ("1:23 1:22", "t (min:s)", [83, 82], "s"),
        ("11:50am 12:05pm 1:00pm", "t", [0, 900, 4200], "s"),
        ("2026-02-28T23:00:00Z 2026-03-01T02:00:00+01:00", "t", [0, 7200], "s"),
        ("27/02/2026 02/03/2026", "t", [0, 3], "day"),
        ("27-Feb-2026 2-March-26", "t", [0, 3], "day"),
        ("01/02/2026 01/03/2026", "t (mdy)", [0, 1], "day"),
    ],
)
def test_times_and_dates(cells, wanted, numbers, unit):
    found = column("t,y\n" + "".join(f"{cell},1\n" for cell in cells.split()), wanted)
    assert (found.floats, found.unit) == (numbers, unit)


@pytest.mark.parametrize(("cells", "fix"), [("1:23\n1:22", r"t \(min:s\)"), ("1/2/2026\n1/3/2026", r"t \(dmy\)")])
def test_doubtful_times_are_asked_about(cells, fix):
    with pytest.raises(TutorError, match=fix):
        column(f"t\n{cells}", "t")


def workbook(**sheets):
    book, data = openpyxl.Workbook(), io.BytesIO()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    book.save(data)
    return data.getvalue()


def test_sheets_are_named_and_can_be_picked():
    data = workbook(About=[["By hand"]], Short=[["t (s)"], [1.125], [2]], Long=[["t (s)"], [3], [4]])
    first = column(data, "t", "comma", "d.xlsx")
    assert first.floats == [1.125, 2]
    assert "sheet 'Short'" in first.note and '"@d.xlsx:Long:t"' in first.note
    choices = columns_in("d.xlsx", Path())
    assert [choice.label for choice in choices] == [f"t (s), 2 readings, sheet '{name}'" for name in ("Short", "Long")]
    assert columns_in("@d.xlsx:Long", Path()) == choices[1:]
    assert read_column(choices[1].reference, Path(), None).floats == [3, 4]


def test_the_case_of_a_word_does_not_skip_a_sheet():
    assert column(workbook(A=[["TIME"], [1]], B=[["time"], [2]]), "time", file="d.xlsx").floats == [1]


def test_a_formula_of_the_rows_above_is_a_summary():
    data = workbook(One=[["t"], [1], [2], [6], ["=AVERAGE(A2:A4)"], ["=STDEV(A2:A4)"], ["=A6/SQRT(3)"]])
    assert column(data, "t", file="d.xlsx").floats == [1, 2, 6]


def test_a_changed_file_is_read_again():
    assert [column(f"t\n1\n{last}", "t").floats for last in (2, 3, 30)] == [[1, 2], [1, 3], [1, 30]]


PIECES = [
    "t (s)",
    "x",
    "Mean",
    "1",
    "2.5",
    "1,5",
    "",
    "s",
    "±0.1",
    "NaN",
    "1:23",
    "Vernier Format 2",
    "3 ± 1",
    "(",
    "C",
]


@given(st.lists(st.lists(st.sampled_from(PIECES), max_size=4), max_size=8), st.sampled_from([",", ";", "\t", " "]))
def test_any_grid_is_read_or_refused_and_each_choice_is_found(grid, delimiter):
    Path("d.csv").write_text("\n".join(map(delimiter.join, grid)), encoding="utf-8")
    with contextlib.suppress(TutorError):
        for choice in columns_in("d.csv", Path()):
            try:
                assert read_column(choice.reference, Path(), None).name == choice.name
            except TutorError as error:
                assert not isinstance(error, NoSuchColumnError)
