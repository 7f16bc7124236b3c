"""A later part, rebuilt on the student's own results."""

import pytest

from tests.support import exercise
from tutor import check
from tutor.grading.follow_through.later_part import on_own_answers
from tutor.grading.follow_through.subformulas import signature, with_name_for
from tutor.propagation.formula.parsing import parse_formula

SIDES = {"a": "20.0 ± 0.6 m", "b": "5.0 ± 0.2 m", "h": "2.00 ± 0.24 m"}  # 3%, 4% and 12%
AREA, VOLUME = {"formula": "A = a*b"}, {"formula": "V = a*b*h"}


def rebuilt(parts, answers, inputs=SIDES, **keys):
    """The last part, in each way that these answers to the others make it."""
    *earlier, last = exercise(None, inputs, parts=[{"prompt": "Find it.", **part} for part in parts], **keys).parts
    results = {part.id: check(part, answer) for part, answer in zip(earlier, answers, strict=True)}
    return list(on_own_answers(last, results))


def keys_of(*arguments, **keys):
    return {(round(part.model.value, 2), round(part.propagated.uncertainty, 2)) for part in rebuilt(*arguments, **keys)}


def test_after_a_value_alone_the_uncertainty_is_the_keys_or_in_proportion():
    assert keys_of([AREA | {"ask": "value"}, AREA], ["140"]) == {(140, 5), (140, 7)}


@pytest.mark.parametrize(("quantity", "value"), [("20.0 ± 0.5 °C", 30), ("0.0 ± 0.5 m", 2)])
def test_nothing_is_in_proportion_to_a_celsius_temperature_or_to_zero(quantity, value):
    parts = [{"formula": "q", "ask": "value"}, {"formula": "q"}]
    assert keys_of(parts, [str(value)], {"q": quantity}) == {(value, 0.5)}


def test_distances_from_a_wrong_mean_are_in_the_unit_of_the_readings():
    # About 3.5 s the squares come to 11.25, and √(11.25/4/5) = 0.75.
    parts = [{"formula": "t", "ask": "mean", "unit": "ms"}, {"formula": "t", "unit": "ms"}]
    assert keys_of(parts, ["3500"], {"t": "[1, 2, 3, 4, 5] s"}) == {(3500, 707.11), (3500, 750)}


def test_every_earlier_answer_about_a_quantity_may_be_the_one_used():
    assert keys_of([AREA, AREA, AREA], ["120 ± 7 m^2", "140 ± 9 m^2"]) == {(120, 7), (140, 9)}


def test_the_latest_and_largest_result_is_used_before_what_it_contains():
    parts = [AREA, VOLUME, {"formula": "W = 2*a*b*h"}]
    assert keys_of(parts, ["120 ± 7 m^2", "300 ± 40 m^3"]) == {(600, 80)}


def test_an_uncertainty_carries_to_another_formula_by_another_method():
    # 8% and 12%, added outright.
    assert keys_of([AREA, VOLUME | {"method": "max-error"}], ["100 ± 8 m^2"]) == {(200, 40)}


def test_so_does_that_of_a_lone_input():
    assert keys_of([{"formula": "a"}, {"formula": "a", "method": "max-error"}], ["20.0 ± 0.9 m"]) == {(20, 0.9)}


def test_one_wrong_answer_of_two_about_a_quantity_excuses_a_shared_input():
    parts = [AREA | {"ask": "value"}, AREA | {"ask": "uncertainty"}, {"formula": "S = a*b + a*h"}]
    assert not rebuilt(parts, ["100", "5"])
    assert {value for value, _ in keys_of(parts, ["120", "5"])} == {160}


@pytest.mark.parametrize(
    ("parts", "answers", "names"),
    [
        ([AREA, VOLUME], ["100 ± 7 m^2"], {"A", "h"}),
        ([{"formula": "a*b"}, VOLUME], ["100 ± 7 m^2"], {"f", "h"}),
        ([{"formula": "p = a"}, VOLUME], ["21.0 ± 0.6 m"], {"a", "b", "h"}),
        # For a pick, a result goes by its largest term, or by the only one that the student kept.
        ([AREA, VOLUME | {"ask": "dominant"}], ["100 ± 7 m^2"], {"b", "h"}),
        ([AREA, VOLUME | {"ask": "dominant"}], ["100 ± 3 m^2"], {"a", "h"}),
        ([AREA, AREA | {"ask": "value"}, VOLUME | {"ask": "dominant"}], ["100 ± 3 m^2", "100"], {"a", "h"}),
    ],
)
def test_what_an_earlier_result_is_called(parts, answers, names):
    assert {frozenset(part.model.tree.names) for part in rebuilt(parts, answers)} == {frozenset(names)}


def test_two_nameless_results_are_kept_apart():
    parts = [{"formula": "a*b"}, {"formula": "a*h"}, {"formula": "a*b + a*h"}]
    assert keys_of(parts, ["120 ± 6 m^2", "50 ± 8 m^2"]) == {(170, 10)}


def test_a_simulation_is_allowed_for_only_where_something_is_left_to_simulate():
    keys = {"method": "monte-carlo", "trials": "500"}
    assert [part.trials for part in rebuilt([AREA, VOLUME | keys], ["100 ± 7 m^2"])] == [500]
    assert [part.trials for part in rebuilt([AREA | keys, AREA | keys], ["100 ± 7 m^2"])] == [None]


def test_a_result_known_only_as_a_percentage_stays_one():
    (part,) = rebuilt([{"formula": "a*b"}, {"formula": "a*b/h"}], ["12%"], {"a": "± 3%", "b": "± 4%", "h": "± 5%"})
    assert part.model_answer == "13.0%"
    assert all(given.percent_only for given in part.model.inputs.values())


def tree(text):
    return parse_formula(text, "abcq").tree


@pytest.mark.parametrize(
    ("first", "second", "is_same"),
    [
        ("a*b/c", "(b/c)*a", True),
        ("a - (b - c)", "c + a - b", True),
        ("a/b", "b/a", False),
        ("a + b", "a*b", False),
        ("a^b", "b^a", False),
    ],
)
def test_order_and_brackets_do_not_make_another_formula(first, second, is_same):
    assert (signature(tree(first)) == signature(tree(second))) is is_same


@pytest.mark.parametrize(
    ("later", "earlier", "named"), [("a*b + c", "a*b", "q + c"), ("c/sin(a)", "sin(a)", "c/q"), ("a^b", "a*b", "a^b")]
)
def test_an_earlier_formula_is_named_where_it_stands(later, earlier, named):
    assert signature(with_name_for(tree(later), tree(earlier), "q")) == signature(tree(named))
