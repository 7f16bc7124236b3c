import math
import random
from pathlib import Path

import pytest
import sympy
from hypothesis import given
from hypothesis import strategies as st

from tests.support import random_formula
from tutor import TutorError, propagate
from tutor.propagation.formula.derivative import derivative
from tutor.propagation.formula.evaluation import value_at
from tutor.propagation.formula.parsing import parse_formula
from tutor.propagation.formula.printing import formula_text

POINT = {"a": 1.3, "b": 0.7, "c": 2.1}


@pytest.mark.parametrize(
    ("text", "inputs", "value"),
    [
        ("I**2*R", {"I": 3, "R": 2}, 18),
        ("N + S + Q + lambda + E", dict.fromkeys(["N", "S", "Q", "lambda", "E"], 1), 5),
        ("V = 4πr³/3", {"r": 3}, 36 * math.pi),
        ("2xL/(h·t²)", {"x": 3, "L": 4, "h": 2, "t": 2}, 3),
        ("αa² + √(b² − 9) × 2", {"α": 2, "a": 3, "b": 5}, 26),
        ("-x^2", {"x": 3}, -9),
        ("2^x^2", {"x": 3}, 512),
        ("2^-x", {"x": 3}, 0.125),
        ("a/b*c", {"a": 8, "b": 4, "c": 3}, 6),
        ("pi*e", {"pi": 3, "e": 2}, 6),
        ("log(e^x)", {"x": 3}, 3),
        ("sin^2(x) + cos(x)^2 + |-x|", {"x": 3}, 4),
        ("sin(90° - theta)", {"theta": "60 deg"}, 0.5),
    ],
)
def test_value(text, inputs, value):
    assert propagate(text, inputs).to_dict()["value"] == pytest.approx(value)


@pytest.mark.parametrize(
    ("text", "named"),
    [
        ("9^9^9^9", "limit"),
        ("1e999999999*a", "limit"),
        ("(" * 51 + "a" + ")" * 51, "50 levels"),
        ("-" * 900 + "a", "50 levels"),
        ("a^" * 900 + "a", "50 levels"),
        ("a+" * 1000 + "a", "2,000"),
        ("1/2a", "fraction bar"),
        ("sqr(a)", "Did you mean 'sqrt'"),
        ("a*e", "'e'"),
        ("a +", "stops short"),
        ("a/(a-a)", "divides by zero"),
        ("ln(-a)", "not defined"),
        ("__import__('pathlib').Path('ran').touch()", "cannot have"),
    ],
)
def test_refused(text, named):
    with pytest.raises(TutorError, match=named):
        propagate(text, {"a": "2 ± 0.1"})
    assert not Path("ran").exists()


def test_the_largest_formulas_allowed():
    names = [f"x{i}" for i in range(51)]
    inputs = dict.fromkeys(names, "1 ± 0.1")
    total = "+".join(names[:50])
    found = propagate(f"({total})/(1+{total})", inputs).to_dict()["methods"]["min-max"]
    assert (found["low"], found["high"]) == pytest.approx((45 / 46, 55 / 56))
    assert propagate("sin(1+2*" * 50 + "x0" + ")" * 50, inputs).to_dict()["budget"][0]["input"] == "x0"
    with pytest.raises(TutorError, match="limit is 50"):
        propagate("+".join(names), inputs)


@pytest.mark.parametrize("seed", range(8))
def test_printed_formulas_read_back_and_derivatives_match_sympy(seed):
    chance, symbols, tried = random.Random(seed), {name: sympy.Symbol(name) for name in POINT}, 0
    while tried < 15:
        text = random_formula(chance)
        tree = parse_formula(text, POINT).tree
        try:
            value, slope = value_at(tree, POINT), value_at(derivative(tree, "a"), POINT)
        except TutorError:
            continue
        tried += 1
        for each, expected in ((tree, value), (derivative(tree, "a"), slope)):
            assert value_at(parse_formula(formula_text(each), POINT).tree, POINT) == pytest.approx(
                expected, abs=1e-9
            ), text
        theirs = sympy.sympify(text, symbols | {"log10": lambda x: sympy.log(x, 10)}).diff(symbols["a"]).subs(POINT)
        assert slope == pytest.approx(complex(theirs).real, rel=1e-7, abs=1e-9), text


@given(st.lists(st.sampled_from([*"ab0129.+-*/^()|√π²= e°", "sin", "ln", "**", "1e300"]), max_size=12).map("".join))
def test_any_text_is_refused_or_gives_a_finite_value(text):
    try:
        found = propagate(text, {"a": "2 ± 0.1", "b": "0 ± 1"}, draws=100).to_dict()
    except TutorError:
        return
    assert math.isfinite(found["value"])
