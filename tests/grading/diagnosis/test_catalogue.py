from dataclasses import replace

import pytest

from tests.support import exercise
from tutor import check
from tutor.grading.diagnosis.catalogue import MISTAKES, mistake_titles, title_of
from tutor.grading.diagnosis.procedure import Slip, mistake
from tutor.kinds.measurement import AskMeasurement


def with_mistake(slips):
    kind = type("Ask", (AskMeasurement,), {"mistakes": (mistake("new")(slips),)})()
    return replace(exercise("a + b", {"a": "10 ± 3", "b": "20 ± 4"}), kind=kind)


def test_every_mistake_has_a_title():
    assert {entry.id for entry in MISTAKES} <= set(mistake_titles())
    assert (title_of("wrong-sign"), title_of("from-a-later-release")) == ("Slipped a sign", "from-a-later-release")


def test_one_mistake_can_spoil_the_value_or_the_uncertainty():
    def slips(procedure):
        yield Slip("tripling the value", "", model=replace(procedure.model, unit_scale=3))
        yield Slip("tripling the uncertainty", "", factor=3)

    assert "tripling the value" in check(with_mistake(slips), "90 ± 15").feedback
    assert "tripling the uncertainty" in check(with_mistake(slips), "30 ± 15").feedback


def test_a_bug_in_a_mistake_is_not_swallowed():
    def slips(procedure):
        yield Slip("a bug", "", factor=float("three"))

    with pytest.raises(ValueError, match="three"):
        check(with_mistake(slips), "30 ± 15")


def test_a_wrong_procedure_may_divide_by_zero():
    def slips(procedure):
        yield Slip("tripling the uncertainty", "", factor=3)
        yield Slip("dividing by zero", "", factor=1 / 0)

    assert [diagnosis.id for diagnosis in check(with_mistake(slips), "30 ± 15").diagnoses] == ["new"]
