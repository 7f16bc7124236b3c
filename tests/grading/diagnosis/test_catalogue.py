from dataclasses import replace
from decimal import Decimal

import pytest

from tests.support import exercise
from tutor import check
from tutor.grading.diagnosis.catalogue import MISTAKES, catalogue_for, mistake_titles, title_of
from tutor.grading.diagnosis.mistakes.uncertainty_mistakes import degrees_not_converted
from tutor.grading.diagnosis.procedure import CLASSIC, FREQUENT, OCCASIONAL, POINTED, RARE, Slip, mistake
from tutor.grading.key import key_for
from tutor.grading.typed_number import TypedNumber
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


def test_the_commonest_slips_alone_guide_fresh_numbers():
    # 3% and 2 × 2% of 1000.
    key = key_for(exercise("a*b^2", {"a": "10 ± 0.3", "b": "10 ± 0.2"}))
    assert [(slip.id, slip.number) for slip in catalogue_for(key).commonest()] == [
        ("exponent-dropped", pytest.approx(10 * 13**0.5)),
        ("relative-as-absolute", pytest.approx(0.05)),
        ("absolutes-added-in-product", pytest.approx(0.13**0.5)),
    ]


def weights(question, name):
    """By the slip's number, as a multiple of the key."""
    catalogue = catalogue_for(key_for(question))
    return {round(slip.number / catalogue.right, 3): slip.prior for slip in catalogue.uncertainties if slip.id == name}


ENDS = {"a": "12 ± 0.4", "b": "5 ± 0.3"}  # 0.5 in quadrature, 0.7 at worst
PLATE = {"a": "10 ± 0.4", "b": "20 ± 0.6"}  # 4% and 3% of 200
LIMIT = {"value": "30 ± 7", "distribution": "uniform"}


@pytest.mark.parametrize(
    ("formula", "inputs", "method", "name", "expected"),
    [
        ("a - b", ENDS, "quadrature", "uncertainty-copied", {0.8: POINTED, 0.6: OCCASIONAL}),
        ("a - b", ENDS, "quadrature", "input-ignored", {0.8: OCCASIONAL, 0.6: OCCASIONAL}),
        ("a - b", ENDS, "quadrature", "signed-sum", {0.2: CLASSIC, 0.529: OCCASIONAL}),
        ("a/b", PLATE, "quadrature", "signed-sum", {0.2: RARE, 0.529: RARE}),
        ("a/b", PLATE, "max-error", "signed-sum", {0.143: CLASSIC}),
        ("a - b", ENDS, "quadrature", "full-range", {2.8: RARE}),
        ("a - b", ENDS, "max-error", "full-range", {2: RARE}),
        ("a - b", ENDS, "min-max", "full-range", {2: POINTED}),
        ("a*b", PLATE, "weakest-link", "input-ignored", {0.75: CLASSIC}),
        ("a*b", {"a": "10 ± 4%", "b": "20 ± 3%"}, "quadrature", "uncertainty-copied", {0.8: POINTED, 0.6: OCCASIONAL}),
        ("2*a + 2*b", ENDS, "quadrature", "constant-mishandled", {0.5: CLASSIC, 0.721: RARE, 0.854: RARE}),
        ("a", {"a": "12 ± 0.4"}, "quadrature", "power-of-ten",
         {10: FREQUENT, 0.1: FREQUENT, 100: RARE, 0.01: RARE, 1000: RARE, 0.001: RARE}),
        ("a", {"a": LIMIT}, "quadrature", "factor-misapplied",
         {1.732: POINTED, 0.866: CLASSIC, 0.707: RARE, 0.577: RARE, 3: RARE, 2: RARE, 0.5: RARE}),
    ],
)  # fmt: skip
def test_the_ways_to_make_a_mistake_and_how_common_each_is(formula, inputs, method, name, expected):
    assert weights(exercise(formula, inputs, method=method), name) == expected


def test_percentages_compound_only_in_a_product():
    def compounded(formula, inputs):
        slips = catalogue_for(key_for(exercise(formula, inputs, method="max-error"))).uncertainties
        return [slip.number for slip in slips if slip.id == "other-method" and slip.slip]

    assert compounded("a*b", PLATE) == [pytest.approx(200 * (1.04 * 1.03 - 1))]
    assert compounded("a + b", PLATE) == []


def slips_in(question):
    catalogue = catalogue_for(key_for(question))
    values = catalogue.values(TypedNumber(Decimal(7)))
    return [candidate for candidate in (*catalogue.uncertainties, *values) if candidate.slip]


@pytest.mark.parametrize("given", ["24.6 ± 0.7 deg", "24.6 ± 0.7 degC", "24.6 ± 0.7 cm"])
def test_a_lone_input_has_no_slip_of_propagation(given):
    names = {candidate.id for candidate in slips_in(exercise("radius", {"radius": given}))}
    assert names <= {"power-of-ten", "rounding-slip", "wrong-sign", "prefix-not-converted"}


@pytest.mark.parametrize(
    ("inputs", "unit", "values"),
    [
        ({"x": "6 ± 0.1 m", "t": "2 ± 0.1 s"}, "km/h", [3]),  # only the result needs converting
        ({"x": "6 ± 0.1 cm", "t": "2 ± 0.1 s"}, "m/s", [3, 3]),  # only x does: as all the inputs, and as one
        ({"x": "6 ± 0.1 cm", "t": "2 ± 0.1 s"}, "cm/s", []),
    ],
)
def test_only_a_conversion_that_is_needed_can_be_missed(inputs, unit, values):
    slips = slips_in(exercise("x/t", inputs, unit=unit))
    assert [c.number for c in slips if c.id == "prefix-not-converted" and c.slip.changes_value] == pytest.approx(values)


def test_a_single_term_is_not_rounded_along_the_way():
    assert not [c for c in slips_in(exercise("ln(x)", {"x": "7 ± 0.3"})) if c.id == "rounding-slip" and c.slip.terms]


def test_decimal_places_are_counted_in_a_percentage_as_it_is_typed():
    slips = slips_in(exercise("x", {"x": "50 ± 0.0315"}, ask="percent"))  # 0.063%, which to one place is 0.1%
    assert [c.number for c in slips if "decimal places" in c.slip.did] == [pytest.approx(0.05)]


@pytest.mark.parametrize(("unit", "count"), [("deg", 1), ("rad", 0)])
def test_a_result_can_be_left_in_radians_only_if_it_is_wanted_in_degrees(unit, count):
    procedure = catalogue_for(key_for(exercise("asin(x)", {"x": "0.6 ± 0.03"}, unit=unit))).procedures[0]
    assert len(list(degrees_not_converted.slips(procedure))) == count
