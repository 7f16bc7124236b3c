"""Which wrong numbers the catalogue holds for a question."""

from decimal import Decimal
from math import hypot

import pytest

from tests.support import exercise
from tutor.grading.diagnosis.catalogue import Candidate, catalogue_for, uncertainties_after
from tutor.grading.diagnosis.procedure import CLASSIC, OCCASIONAL, POINTED, RARE, Slip
from tutor.grading.diagnosis.sites import rescaled
from tutor.grading.key import key_for
from tutor.grading.typed_number import TypedNumber

PLATE = {"a": "10 ± 0.4", "b": "20 ± 0.6"}  # 4% and 3%
ONE = {"a": "10 ± 0.4"}
LIMIT = {"a": {"value": "10 ± 0.4", "distribution": "uniform"}}
BOTH = ["quadrature", "max-error"]


def catalogue(formula, inputs, **keys):
    return catalogue_for(key_for(exercise(formula, inputs, **keys)))


EXACT = {"min-max": OCCASIONAL, "one-at-a-time": RARE, "monte-carlo": RARE}


@pytest.mark.parametrize(
    ("formula", "inputs", "keys", "weights"),
    [
        ("a*b", PLATE, {}, {"max-error": POINTED, "weakest-link": OCCASIONAL, **EXACT}),
        ("a + b", PLATE, {"method": "max-error"}, {"quadrature": POINTED, "weakest-link": RARE, **EXACT}),
        ("ln(a)", ONE, {}, {"weakest-link": CLASSIC, **EXACT}),
        ("2*a", LIMIT, {}, {}),
        ("2*a", LIMIT, {"method": "min-max"}, {"max-error": POINTED, "quadrature": POINTED}),
        ("a", ONE, {}, {}),
        ("a*b", PLATE, {"ask": "report"}, {}),
        ("a - b", PLATE | {"b": "10 ± 0.6"}, {}, {"max-error": POINTED, **EXACT}),  # no share of zero is a slip
    ],
)
def test_the_other_methods_that_could_have_been_used(formula, inputs, keys, weights):
    slips = catalogue(formula, inputs, **keys).uncertainties
    assert {candidate.method: candidate.prior for candidate in slips if not candidate.slip} == weights


@pytest.mark.parametrize(
    ("inputs", "method", "methods"),
    [
        (PLATE, BOTH, BOTH),
        (PLATE, ["quadrature", "one-at-a-time"], ["quadrature"]),
        (PLATE | {"b": "20"}, BOTH, ["quadrature"]),
    ],
)
def test_slips_are_tried_in_each_way_of_combining_that_is_asked_for(inputs, method, methods):
    assert [procedure.method for procedure in catalogue("a*b", inputs, method=method).procedures] == methods


def test_someone_who_simulates_seldom_slips_in_hand_working():
    slips = catalogue("a*b^2", PLATE, method="monte-carlo").uncertainties
    commonest = {name: max(c.prior for c in slips if c.id == name) for name in {c.id for c in slips}}
    names = ("exponent-dropped", "square-or-root-missing", "relative-as-absolute")
    assert [commonest[name] for name in names] == [RARE, RARE, CLASSIC]


def test_a_rounding_question_has_only_slips_of_copying():
    held = catalogue("a*b^2", PLATE, ask="report")
    slips = [*held.uncertainties, *held.values(TypedNumber(Decimal(4)))]
    assert {candidate.id for candidate in slips} == {"rounding-slip", "power-of-ten"}


@pytest.mark.parametrize(
    ("formula", "inputs", "ask", "values"),
    [
        ("a - b", PLATE, None, {30, -30, 10, -0.1, -20}),
        ("a", ONE, None, set()),
        ("a - b", PLATE, "report", set()),
        ("a - b", PLATE, "discrepancy", set()),
    ],
)
def test_wrong_formulas_are_tried_only_where_the_formulas_result_is_worked_out(formula, inputs, ask, values):
    assert {round(c.number, 6) for c in catalogue(formula, inputs, ask=ask).formulas} == values


def test_a_wrong_formula_must_change_the_value():
    assert not {200, 0} & {candidate.number for candidate in catalogue("a*b", PLATE).formulas}


def pairs(*arguments, **keys):
    return {(first.id, second.id): (first.number, second) for first, second in catalogue(*arguments, **keys).pairs}


def test_two_slips_together_are_at_different_stages():
    # 4% and 2 × 3% of 4000. Two slips in the slopes cannot both be made.
    numbers = {names: number for names, (number, _) in pairs("a*b^2", PLATE).items()}
    assert numbers == pytest.approx(
        {
            ("exponent-dropped", "relative-as-absolute"): 0.05,
            ("exponent-dropped", "other-method"): 280,
            ("relative-as-absolute", "absolutes-added-in-product"): hypot(0.4, 0.6) / 4000,
            ("relative-as-absolute", "other-method"): 0.10,
            ("absolutes-added-in-product", "other-method"): 1.0,
        }
    )


@pytest.mark.parametrize(
    ("b", "method", "did"),
    [
        ("20 ± 0.6", "quadrature", "adding the terms"),
        ("20 ± 0.6", "max-error", "taking the root"),
        ("20 ± 0.6", BOTH, None),
        ("20", "quadrature", None),
        ("20 ± 0.02", "quadrature", "adding the terms"),  # 4.1% against 4.001%
        ("20 ± 0.012", "quadrature", None),  # 4.06% is within 2% of it
    ],
)
def test_the_other_way_of_combining_is_half_a_pair_only_where_it_shows(b, method, did):
    _, second = pairs("a*b", PLATE | {"b": b}, method=method).get(("relative-as-absolute", "other-method"), (0, None))
    assert second.slip.did.startswith(did) if did else second is None


@pytest.mark.parametrize(
    ("method", "uncertainties"),
    [
        # a² with a doubled is 20², with a slope of 40 and ± 0.8.
        ("quadrature", [32]),
        ("one-at-a-time", [20.8**2 - 400]),
    ],
)
def test_a_misread_input_is_taken_through_the_method_asked_for(method, uncertainties):
    key = key_for(exercise("a^2", ONE, method=method))
    misread = Candidate("slip", 400, Slip("", "", model=rescaled(key.model, {"a": 2})))
    assert list(uncertainties_after(misread, key)) == pytest.approx(uncertainties)


def test_min_max_strays_from_the_tangent_as_it_does_rightly():
    # For a³ at 10 ± 2 the tangent gives 600, and (12³ − 8³)/2 is 608.
    key = key_for(exercise("a^3", {"a": "10 ± 2"}, method="min-max"))
    misread = Candidate("slip", 8000, Slip("", "", model=rescaled(key.model, {"a": 2})))
    assert list(uncertainties_after(misread, key)) == pytest.approx([8 * 600, 8 * 608])


def test_a_misread_question_gives_one_uncertainty_in_the_terms_asked_for():
    def of_sign_slip(ask):
        return [
            c.number for c in catalogue("a*b", PLATE, ask=ask, method=BOTH).from_wrong_values if c.id == "wrong-sign"
        ]

    assert of_sign_slip("uncertainty") == of_sign_slip("percent") == [pytest.approx(10)]
