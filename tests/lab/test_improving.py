import pytest

from tutor import propagate
from tutor.lab.improving import improvement
from tutor.teaching.documents.blocks import Paragraph, Table


def advice(analysis, target=None, method="quadrature"):
    document = improvement(analysis, target, method)
    (table,) = (block for block in document if isinstance(block, Table))
    return {name: cells for name, *cells in table.rows}, " ".join(b.text for b in document if isinstance(b, Paragraph))


@pytest.mark.parametrize(("asked", "used"), [("quadrature", "Monte Carlo"), ("max-error", "min-max")])
def test_the_table_is_by_a_method_that_sees_every_input(asked, used):
    # Crossed polarisers let through I·δ², so halving δ leaves a quarter.
    rows, text = advice(propagate("I*cos(t)^2", {"I": "100 ± 2", "t": "90 ± 2 deg"}), method=asked)
    assert rows["t"][0].endswith("(−75%)")
    assert rows["t"][1] == "0 (−100%)"
    assert f"so this table is by {used}" in text


@pytest.mark.parametrize(("rho", "is_said"), [(0.9, True), (-0.9, False)])
def test_a_loss_from_bettering_an_input_is_explained(rho, is_said):
    _, text = advice(propagate("a - b", {"a": "10 ± 1", "b": "5 ± 1"}, correlations={("a", "b"): rho}))
    assert ("Bettering a or b alone can make the result less certain" in text) == is_said


@pytest.mark.parametrize(("a", "is_said"), [("2.50 ± 0.02", True), ("3.50 ± 0.02", False)])
def test_gains_by_an_overruled_method_are_doubted(a, is_said):
    _, text = advice(propagate("abs(a - b)", {"a": a, "b": "2.51 ± 0.02"}))
    assert ("far from Monte Carlo" in text) == is_said


def test_what_is_needed_is_rounded_so_as_to_meet_the_target():
    rows, text = advice(propagate("a + b", {"a": "10 ± 4", "b": "5 ± 3"}), 3.94)
    assert rows["a"][2] == "± 2.5"  # √(3.94² − 9) = 2.554
    assert "to 78% of" in text  # 3.94/5


def test_a_round_answer_is_not_rounded_down_past_itself():
    rows, _ = advice(propagate("a + b", {"a": "10 ± 4", "b": "5 ± 3"}), 5.5, "max-error")
    assert [rows[name][2] for name in "ab"] == ["± 2.5", "± 1.5"]


def test_a_short_run_is_not_passed_off_as_the_source_of_the_table():
    _, text = advice(propagate("a*b", {"a": "10 ± 1", "b": "5 ± 1"}, draws=20), method="monte-carlo")
    assert "not from this run of 20" in text
