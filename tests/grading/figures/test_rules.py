"""The school rules, stage by stage. Expected answers are worked by hand."""

import pytest

from tests.support import exercise
from tutor import TutorError
from tutor.grading.figures.rules import by_the_rules, places_moved


def asked(formula, inputs, **keys):
    return exercise(formula, inputs, ask="figures", **keys)


def stages(formula, inputs, **keys):
    """Each stage that is worked out from a measurement: its rule, its significant digits and its unit."""
    whole = next(by_the_rules(asked(formula, inputs, **keys).model, set()))
    worked = (piece for piece in whole.pieces if piece.measured)
    return "; ".join(f"{piece.rule.name.lower()} {piece.unit.after(f'{piece.digits:f}')}" for piece in worked)


@pytest.mark.parametrize(
    ("formula", "inputs", "keys", "expected"),
    [
        ("a*b", {"a": "1.2 m", "b": "35.27 cm"}, {}, "product 42 m·cm; shifted 0.42 m²"),
        ("a/b", {"a": "0.512", "b": "1.3"}, {"unit": "%"}, "product 0.39; shifted 39%"),
        ("a/b", {"a": "100.0 km", "b": "1.3 h"}, {"unit": "m/s"}, "product 77 km/h; converted 21 m/s"),
        ("x^3", {"x": "2.1 cm"}, {}, "function 9.3 cm³"),
        ("x^3", {"x": "2.1 cm"}, {"unit": "mm^3"}, "function 9.3 cm³; shifted 9300 mm³"),
        (
            "(a*b)^2",
            {"a": "2.0 m", "b": "3.0 cm"},
            {"unit": "m^4"},
            "product 6.0 m·cm; function 36 m²·cm²; shifted 0.0036 m⁴",
        ),
        (
            "sqrt(v*t*x)",
            {"v": "2.0 km/h", "t": "9.0 h", "x": "2.0 km"},
            {"unit": "m"},
            "product 36 km²; function 6.0 km; shifted 6000 m",
        ),
        ("a^b", {"a": "2.000", "b": "3.1"}, {}, "function 8.6"),
        ("2^b", {"b": "3.14"}, {}, "antilogarithm 8.8"),
        ("exp(x)", {"x": "2.5"}, {}, "antilogarithm 10"),  # 12.18, to one figure
        ("ln(x)", {"x": "25"}, {}, "logarithm 3.22"),
        ("sqrt(A)", {"A": "2.00 cm^2"}, {"unit": "mm"}, "function 1.41 cm; shifted 14.1 mm"),
        ("abs(x)", {"x": "-2.50 cm"}, {"unit": "mm"}, "function 2.50 cm; shifted 25.0 mm"),
        ("asin(x)", {"x": "0.512"}, {"unit": "deg"}, "function 30.8°"),
        ("asin(x)*r", {"x": "0.512", "r": "2.000 m"}, {"unit": "m"}, "function 0.538 rad; product 1.08 m"),
        ("sin(t)", {"t": "30.0 deg"}, {"unit": "%"}, "function 0.500; shifted 50.0%"),
        (
            "2*asin(sin(t)/n)",
            {"t": "30.0 deg", "n": "1.5"},
            {"unit": "deg"},
            "function 0.500; product 0.33; function 19°; product 39°",
        ),
        # A sum is in the result's unit if any term is, and otherwise in that of its first measurement.
        ("a + b", {"a": "1.2 m", "b": "35.27 cm"}, {"unit": "cm"}, "shifted 120 cm; sum 160 cm"),
        ("a + b", {"a": "1.2 m", "b": "35.27 cm"}, {"unit": "mm"}, "shifted 0.3527 m; sum 1.6 m; shifted 1600 mm"),
        ("a + b", {"a": "1.20 m", "b": "3.0 in"}, {"unit": "m"}, "converted 0.076 m; sum 1.28 m"),
        ("x", {"x": "3 in"}, {"unit": "cm"}, "converted 8 cm"),
        ("x", {"x": "0.0 m"}, {"unit": "cm"}, "shifted 0 cm"),
        ("T", {"T": "98.6 °F"}, {"unit": "°C"}, "shifted 37.0 °C"),
        ("T", {"T": "300.2 K"}, {"unit": "°F"}, "shifted 80.7 °F"),
        ("c*T", {"c": "2.000 J/K", "T": "25 °C"}, {}, "shifted 298 K; product 596 J"),
        ("E/p", {"E": "25.0 J", "p": "2.0 kPa"}, {"unit": "L"}, "product 13 L"),
    ],
)
def test_each_stage_goes_by_its_own_rule_in_the_unit_that_a_calculator_gives(formula, inputs, keys, expected):
    assert stages(formula, inputs, **keys) == expected


@pytest.mark.parametrize(("size", "places"), [(1000.0, 3), (0.01, -2), (1.0, 0), (2.54, None), (1000.001, None)])
def test_only_a_power_of_ten_moves_the_point(size, places):
    assert places_moved(size) == places


@pytest.mark.parametrize(
    ("count", "answer"),
    [("999 coins", "1.2333"), ("1000 coins", "1"), ("1001 coins", "1.236"), ("99.5 coins", "0.123"), ("999", "1.23")],
)
def test_a_whole_number_of_things_is_exact_below_a_thousand(count, answer):
    assert asked("n*w", {"n": count, "w": "1.2345 g"}, unit="kg").model_answer == f"{answer} kg"


def test_an_exact_term_does_not_choose_the_unit_of_a_sum():
    # 2.54 cm + 1.0 cm, and not 1 in + 0.39 in.
    question = asked("a + b", {"a": "1 in", "b": "1.0 cm"}, exact="a", unit="mm")
    assert question.model_answer == "35 mm"


def test_a_mean_ends_where_its_coarsest_reading_does():
    assert asked("t", {"t": "[4.91, 5.2, 5.03] s"}).model_answer == "5.0 s"
    assert asked("t", {"t": "[98, 101, 101] s"}).model_answer == "1.00 × 10² s"


def test_doubtful_zeros_are_counted_one_more_at_a_time():
    model = asked("a*b", {"a": "1200", "b": "370"}).model  # 444,000
    assert [kept.count for kept in by_the_rules(model, set())] == [2, 3, 3]


@pytest.mark.parametrize(
    ("formula", "inputs", "words"),
    [
        ("exp(x)", {"x": "3"}, "x has no decimal places"),
        ("c*(a - b)", {"a": "1.0", "b": "0.96", "c": "3.1"}, "a − b has no significant figures"),
        ("x", {"x": {"results": ["11 ± 1", "12 ± 1"]}}, "x is worked out from data"),
    ],
)
def test_what_leaves_the_result_no_figures_is_named(formula, inputs, words):
    with pytest.raises(TutorError, match=words):
        asked(formula, inputs)
