"""The lab, driven with no screen."""

from dataclasses import replace

import pytest

from tests.support import write
from tutor import TutorError
from tutor.lab.bench import VIEWS, Bench, next_seed
from tutor.lab.sheet import InputRow, Sheet
from tutor.lab.sheet_file import keep_as_last, last_sheet, open_sheet

SUM = Sheet("s = a + b", (InputRow("a", "10 ± 3", "m"), InputRow("b", "20 ± 4", "m")), draws="100")


def test_runs_are_kept_until_more_than_the_seed_changes():
    bench, sheet = Bench(), SUM
    assert {bench.view(sheet, name)[0].text for name in VIEWS} == {"s = 30 ± 5 m  (quadrature)"}
    assert len(bench.last.history) == 1
    for _ in range(10):
        sheet = replace(sheet, seed=next_seed(sheet.seed))
        bench.view(sheet, "simulation")
    with pytest.raises(TutorError):
        bench.view(replace(sheet, formula="s = a +"), "compare")
    assert len(set(bench.last.history)) == 8
    bench.view(sheet.nudged(0, 1), "compare")
    assert len(bench.last.history) == 1


@pytest.mark.parametrize(("typed", "down", "up"), [("1", "0.8", "1.2"), ("8", "6", "10"), ("0.035", "0.03", "0.04")])
def test_nudging(typed, down, up):
    sheet = Sheet("a", (InputRow("a", f"100 ± {typed}"),))
    assert [sheet.nudged(0, by).rows[0].value for by in (-1, 1)] == [f"100 ± {down}", f"100 ± {up}"]


def test_the_last_sheet_is_kept():
    assert last_sheet().formula.startswith("g =")
    keep_as_last(SUM)
    assert last_sheet() == SUM


@pytest.mark.parametrize(
    ("text", "message"), [("rows: a", "'rows' should list"), ("rows: [a]", "'rows' should"), ("unti: m", "mean 'unit'")]
)
def test_a_bad_sheet_is_refused(text, message):
    with pytest.raises(TutorError, match=message):
        open_sheet(write("sheet.yaml", f"sheet: 1\n{text}\n"))
