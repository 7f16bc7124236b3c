"""A student's working, stage by stage, and the places in a formula where it can go wrong."""

from math import hypot, log, sqrt

import pytest

from tests.support import exercise
from tutor.grading.diagnosis import sites
from tutor.grading.diagnosis.catalogue import catalogue_for
from tutor.grading.diagnosis.formula_edits import edits
from tutor.grading.diagnosis.procedure import CLASSIC, FREQUENT, OCCASIONAL, POINTED, RARE, Slip
from tutor.grading.key import key_for
from tutor.propagation.formula.printing import formula_text

PLATE = {"a": "10 ± 0.4", "b": "20 ± 0.6"}  # 4% and 3%
LIMITED = PLATE | {"a": {"value": "10 ± 0.4", "distribution": "uniform"}}
LINKED = {"correlations": {"a, b": "0.5"}}


def procedure(formula, inputs=PLATE, **keys):
    return catalogue_for(key_for(exercise(formula, inputs, **keys))).procedures[0]


def slip(**stages):
    return Slip("", "", **stages)


@pytest.mark.parametrize(
    ("formula", "inputs", "keys", "terms", "total"),
    [
        ("a - b", PLATE, {}, [0.4, -0.6], hypot(0.4, 0.6)),
        ("a - b", PLATE, LINKED, [0.4, -0.6], sqrt(0.16 + 0.36 - 0.24)),
        ("a + b", LIMITED, {}, [0.4 / sqrt(3), 0.6], sqrt(0.16 / 3 + 0.36)),
        ("a + b", LIMITED, {"method": "max-error"}, [0.4, 0.6], 1),
        ("a^2 + b", PLATE, {"method": "one-at-a-time"}, [10.4**2 - 100, 0.6], hypot(8.16, 0.6)),
        ("a^2 + b^2", PLATE, {"method": "one-at-a-time"}, [8.16, 24.36], hypot(8.16, 24.36)),
        ("a/b", PLATE, {"method": "weakest-link"}, [0.02, -0.015], 0.02),
        ("a + b", PLATE, {"method": "weakest-link"}, [1.2, 0.9], 1.2),  # 4% and 3% of 30
        ("a^3", {"a": "0.10 ± 0.02"}, {"method": "min-max"}, [608e-6], 608e-6),  # the tangent gives 600e-6
    ],
)
def test_the_right_terms(formula, inputs, keys, terms, total):
    working = procedure(formula, inputs, **keys)
    assert [term for _, term in working.terms] == pytest.approx(terms)
    assert working.run(slip()) == pytest.approx(total)


def test_where_the_tangent_is_flat_there_is_no_term_to_borrow():
    assert procedure("a^2", {"a": "0 ± 1"}, method="min-max").terms == [("a", 0)]


def test_slipped_terms_are_in_the_unit_asked_for():
    working = procedure("a + b", {"a": "10 ± 0.3 m", "b": "20 ± 0.4 m"}, unit="cm")
    assert working.run(slip(apart=True)) == pytest.approx(50)


def test_slips_at_two_stages_are_both_made():
    # At a = 20 each appearance in a·a passes on 20 × 0.4.
    assert procedure("a*a", {"a": "10 ± 0.4"}).run(slip(apart=True), slip(point={"a": 20})) == pytest.approx(
        hypot(8, 8)
    )


@pytest.mark.parametrize(
    ("stages", "changed", "changes_terms"),
    [
        ({}, set(), False),
        ({"point": {"a": 1}}, {"point"}, True),
        ({"slope": max}, {"slope"}, True),
        ({"terms": []}, {"slope"}, True),
        ({"scales": {"a": 2}}, {"scales"}, False),
        ({"factor": 2}, {"factor"}, False),
    ],
)
def test_the_stages_that_a_slip_changes(stages, changed, changes_terms):
    assert (slip(**stages).stages, slip(**stages).changes_terms) == (changed, changes_terms)


def test_a_common_slip_weighs_no_less_than_a_classic_one():
    assert [slip(weight=weight, common=True).prior for weight in (RARE, POINTED)] == [CLASSIC, POINTED]


@pytest.mark.parametrize(
    ("weight", "beats", "loses_to"),
    [
        (CLASSIC, (1.5, 2.5), (1.5, 3.5)),
        (FREQUENT, (2.5, 3.5), (1.5, 2.5)),
        (OCCASIONAL, (4.5, 5.5), (3.5, 4.5)),
        (RARE, (0.95, 1.05), (7.5, 8.5)),
    ],
)
def test_each_weight_is_just_enough_for_the_figures_it_is_meant_for(weight, beats, loses_to):
    def chance(low, high):
        return (log(high / low) + 0.02) / log(100)

    assert chance(*beats) < weight < chance(*loses_to)


@pytest.mark.parametrize(
    ("formula", "inputs", "powers"),
    [
        ("a^2*sqrt(b)", PLATE, ["a²", "√b"]),
        ("a^b", PLATE, []),
        ("a^-1*ln(b)", PLATE, []),
        ("a*b^2", PLATE | {"b": "20"}, []),
    ],
)
def test_the_powers_that_could_be_dropped(formula, inputs, powers):
    assert [formula_text(node) for node in sites.powers(procedure(formula, inputs))] == powers


@pytest.mark.parametrize(("nodes", "groups"), [("", []), ("p", ["p"]), ("pq", ["pq", "p", "q"])])
def test_a_slip_is_made_everywhere_or_in_one_place(nodes, groups):
    assert ["".join(group) for group in sites.each_and_all(list(nodes))] == groups


@pytest.mark.parametrize(
    ("formula", "inputs", "factor"),
    [
        ("3*a*b/4", PLATE, 0.75),
        ("2*a/b", PLATE | {"b": "-20"}, 0.1),
        ("2*a + b", PLATE, 1),
        ("a*b", PLATE | {"b": "0"}, 1),
    ],
)
def test_the_constant_factor(formula, inputs, factor):
    assert sites.constant_factor(procedure(formula, inputs).model) == pytest.approx(factor)


@pytest.mark.parametrize(
    ("formula", "name", "unit", "prompt", "is_radius"),
    [
        ("pi*{}^2", "r", "m", "Find it.", True),
        ("pi*{}^2", "r", "", "Find it.", True),
        ("pi*{}^2", "R", "ohm", "Find it.", False),
        ("pi*{}^2", "L", "m", "Find it.", False),
        ("3*{}^2", "d", "m", "Find it.", False),
        ("3*{}^2", "d", "m", "Its diameter is given.", True),
        ("3*{}^2", "radius", "m", "Find it.", True),
    ],
)
def test_what_could_be_a_radius(formula, name, unit, prompt, is_radius):
    working = procedure(formula.format(name), {name: f"2.0 ± 0.1 {unit}"}, prompt=prompt)
    assert sites.radii(working) == ([name] if is_radius else [])


@pytest.mark.parametrize(
    ("formula", "inputs", "unit", "as_typed", "is_mixed"),
    [
        ("a + b", {"a": "3 ± 1 cm", "b": "4 ± 1 cm"}, "cm", 7, False),
        ("a + b", {"a": "3 ± 1 cm", "b": "4 ± 1 m"}, "m", 7, True),
        ("a + b", {"a": "0 ± 1 cm", "b": "4 ± 1 m"}, "m", 4, True),  # only the uncertainty shows it
        ("a + b", {"a": "3 cm", "b": "4 ± 1 m"}, "m", 7, True),  # only the value does
        ("sin(a)", {"a": "30 ± 1 deg"}, None, 0.5, False),
        ("asin(a)", {"a": "0.5 ± 0.1"}, "deg", 30, False),
        ("w*r", {"w": "30 ± 1 rpm", "r": "2 m"}, "m/s", 60, True),  # with no 2π
        ("2*a", {"a": "20 ± 1 degC"}, "K", 586.3, False),
    ],
)
def test_the_numbers_as_they_stand(formula, inputs, unit, as_typed, is_mixed):
    key = key_for(exercise(formula, inputs, unit=unit))
    assert (sites.as_typed(key.model).value, sites.mixes_units(key)) == (pytest.approx(as_typed), is_mixed)


def test_units_are_mixed_if_the_numbers_as_they_stand_give_nothing():
    assert sites.mixes_units(key_for(exercise("sqrt(a - b)", {"a": "3 ± 0.1 m^2", "b": "40 ± 1 cm^2"})))
    assert not sites.mixes_units(key_for(exercise("a*b", {"a": "± 3%", "b": "± 4%"})))


@pytest.mark.parametrize(
    ("formula", "edited", "is_one_edit"),
    [
        ("1/(a + b)", "1/a + 1/b", True),
        ("c/(a + b)", "1/a + 1/b", False),
        ("1/a + 1/b", "1/(a + b)", True),
        ("1/a + 1/b", "a + b", True),
        ("a^2 + b^2", "(a + b)²", True),
        ("a^2 + b^3", "a + b", False),
        ("a^2 + b^3", "(a + b)²", False),
        ("a^2 + b", "a + b", True),
        ("a^3 + b^3 + c^3", "(a + b + c)³", True),
        ("c*(a + b)", "c·a + b", True),
        ("(a + b)*c", "a + b·c", True),
        ("a*sqrt(b)", "√(a·b)", True),
        ("a^1.5", "a^2.5", True),
        ("sin(a)/sin(b)", "a/b", True),
        ("sin(a)/cos(b)", "a/b", False),
        ("sin(a)*sin(b)*sin(c)", "a·b·c", True),
        ("a/b", "1/b", True),
        ("1/(a*b)", "a·b", True),
        ("a^4", "a", False),
        ("b*a^4", "b·a", True),
    ],
)
def test_what_counts_as_one_edit(formula, edited, is_one_edit):
    tree = exercise(formula, {name: "0.7 ± 0.1" for name in "abc" if name in formula}).model.tree
    assert (edited in map(formula_text, edits(tree, ()))) is is_one_edit
