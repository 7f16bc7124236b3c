import os
import random
import re
import subprocess
import sys
import time

import pytest

from tests.support import ROOT, random_formula, write
from tutor import TutorError
from tutor.propagation.formula.derivative import derivative
from tutor.propagation.formula.evaluation import value_at
from tutor.propagation.formula.functions import FUNCTIONS
from tutor.propagation.formula.parsing import parse_formula
from tutor.propagation.formula.printing import formula_latex, formula_text
from tutor.propagation.formula.tidying import shown_derivative, tidied
from tutor.propagation.formula.tree import Call, Sum, Variable

TEXTBOOK = {
    "parallel resistors": ("R1*R2/(R1 + R2)", "R1", "R₂²/(R₁ + R₂)²"),
    "parallel resistors by reciprocals": ("1/(1/R1 + 1/R2)", "R2", "R₁²/(R₁ + R₂)²"),
    "LC frequency": ("1/(2*pi*sqrt(L*C))", "L", "−C/(4π·(L·C)^(3/2))"),
    "Atwood, the heavier mass": ("g*(m1 - m2)/(m1 + m2)", "m1", "2·g·m₂/(m₁ + m₂)²"),
    "Atwood, the lighter mass": ("g*(m1 - m2)/(m1 + m2)", "m2", "−2·g·m₁/(m₁ + m₂)²"),
    "voltage divider": ("V*R2/(R1 + R2)", "R2", "V·R₁/(R₁ + R₂)²"),
    "thin lens": ("u*v/(u + v)", "u", "v²/(u + v)²"),
    "image distance": ("u*f/(u - f)", "u", "−f²/(u − f)²"),
    "Bessel's method": ("(D^2 - d^2)/(4*D)", "D", "(D² + d²)/(4·D²)"),
    "cosine rule": ("sqrt(a^2 + b^2 - 2*a*b*cos(C))", "b", "(b − a·cos(C))/√(a² + b² − 2·a·b·cos(C))"),
    "Snell": ("sin(i)/sin(r)", "r", "−sin(i)·cos(r)/sin(r)²"),
    "RC decay": ("V0*exp(-t/tau)", "tau", "V₀·t·exp(−t/τ)/τ²"),
    "gamma": ("1/sqrt(1 - v^2/c^2)", "v", "v/(c²·(1 − v²/c²)^(3/2))"),
    "relativistic momentum": ("m*b/sqrt(1 - b^2)", "b", "m/(1 − b²)^(3/2)"),
    "Doppler": ("f*(v + v_o)/(v - v_s)", "v", "−f·(v_o + v_s)/(v − v_s)²"),
    "pendulum, length": ("4*pi^2*L/T^2", "L", "4π²/T²"),
    "pendulum, period": ("4*pi^2*L/T^2", "T", "−8π²·L/T³"),
    "energy": ("0.5*m*v^2 + m*g*h", "v", "m·v"),
    "Carnot": ("(T1 - T2)/T1", "T1", "T₂/T₁²"),
    "sticky collision": ("(m1*v1 + m2*v2)/(m1 + m2)", "m2", "m₁·(v₂ − v₁)/(m₁ + m₂)²"),
    "power in a load": ("E^2*R/(R + r)^2", "R", "E²·(r − R)/(R + r)³"),
    "metre bridge": ("R*x/(100 - x)", "x", "100·R/(100 − x)²"),
    "direction cosine": ("x/sqrt(x^2 + y^2)", "x", "y²/(x² + y²)^(3/2)"),
    "critical damping": ("t*exp(-t)", "t", "(1 − t)·exp(−t)"),
    "area of a cylinder": ("2*pi*r^2 + 2*pi*r*h", "r", "2π·(2·r + h)"),
    "a typed constant stays": ("9.81*m/(m + M)", "m", "9.81·M/(m + M)²"),
    "the author's bracket stays": ("pi*h*(R^2 - r^2)", "h", "π·(R² − r²)"),
    "no shorter for factorising": ("x*y - x*y^2", "x", "y − y²"),
    "x may be negative": ("sqrt(x^2)", "x", "x/√(x²)"),
}


def tree_of(text):
    names = [name for name in re.findall(r"(?<![\w.])[A-Za-z]\w*", text) if name not in (*FUNCTIONS, "pi")]
    return parse_formula(text, names).tree


@pytest.mark.parametrize(("formula", "name", "expected"), TEXTBOOK.values(), ids=TEXTBOOK)
def test_textbook_derivatives(formula, name, expected):
    assert formula_text(shown_derivative(tree_of(formula), name)) == expected


@pytest.mark.parametrize(
    ("formula", "text", "latex"),
    [
        ("exp(-t/tau)", "exp(−t/τ)", r"\exp\left(-\frac{t}{\tau }\right)"),
        ("a + -b*c", "a + (−b·c)", r"a + \left(-b\,c\right)"),
        ("a*(-b*c)", "a·(−b·c)", r"a\,\left(-b\,c\right)"),
        ("-(a + b)/c", "−(a + b)/c", r"-\frac{a + b}{c}"),
        ("(-a/b)^2", "(−a/b)²", r"{\left(-\frac{a}{b}\right)}^{2}"),
        ("4*pi^2/T^2", "4π²/T²", r"\frac{4{\pi }^{2}}{{T}^{2}}"),
        ("a/(2*pi)", "a/(2π)", r"\frac{a}{2\pi }"),
    ],
)
def test_minus_signs_and_multiples_of_pi(formula, text, latex):
    assert (formula_text(tree_of(formula)), formula_latex(tree_of(formula))) == (text, latex)
    assert formula_text(tree_of(formula)) == formula_text(parse_formula(text, tree_of(formula).names).tree)


def numerical_slope(tree, point, nudge):
    above, below = (value_at(tree, point | {"a": point["a"] + way * nudge}) for way in (1, -1))
    return (above - below) / (2 * nudge)


@pytest.mark.parametrize("seed", range(6))
def test_a_tidied_derivative_is_the_slope_and_reads_back(seed):
    chance, changed = random.Random(seed), 0
    while changed < 15:
        text = "{}/({} + {})".format(*(random_formula(chance, depth=2) for _ in range(3)))
        tree = parse_formula(text, "abc").tree
        point = {name: chance.choice([-1, 1]) * chance.uniform(0.3, 2) for name in "abc"}
        try:
            value_at(derivative(tree, "a"), point)
            slope, coarser = numerical_slope(tree, point, 1e-6), numerical_slope(tree, point, 1e-4)
        except TutorError:
            continue
        if slope != pytest.approx(coarser, rel=1e-4, abs=1e-6):  # too near a pole for differences to be trusted
            continue
        shown = formula_text(shown_derivative(tree, "a"))
        changed += shown != formula_text(derivative(tree, "a"))
        assert value_at(parse_formula(shown, "abc").tree, point) == pytest.approx(slope, rel=1e-5, abs=1e-6), text


def test_a_logarithm_keeps_its_scale():
    logarithm = Call("ln", Variable("x"), scale=0.01)
    tree = tree_of("a/(a + b)")
    tree = type(tree)(((1, logarithm), *tree.factors))
    assert formula_text(shown_derivative(tree, "a")) == "b·ln(x)/(a + b)²"
    point = {"a": 1.0, "b": 1.0, "x": 0.01}
    assert value_at(shown_derivative(tree, "a"), point) == 0
    assert formula_text(tidied(Sum(((1, logarithm), (1, logarithm))), tree)) == "2·ln(x)"


@pytest.mark.parametrize(
    "formula",
    [
        "a*(a + b + c)^50",
        "a*(a + b + c)^6/(a - b + c)^6",
        "a^1e9/(1 + a)",
        "a^9999/(1 + a^9999)",
        "a^1.2345/(a^0.1 + b)",
        "a/(" + " + ".join(["a", *(f"x{i}" for i in range(39))]) + ")",
        "a/(1 + " * 18 + "b" + ")" * 18,
        "(" * 18 + "9999*a + a" + ")^4" * 18 + "/(a + 1)",
        "(" + "9" * 250 + "*a + 1)/(a + " + "7" * 250 + ")",
        "sqrt(a + " * 20 + "b" + ")" * 20,
        "a/(a - a) + a/(a + b)",
    ],
    ids=lambda formula: formula[:30],
)
def test_no_formula_takes_long(formula):
    shown_derivative(tree_of("a/(a + b)"), "a")  # the import is not what is timed
    tree, start = tree_of(formula), time.process_time()
    assert all(formula_text(shown_derivative(tree, name)) for name in tree.names)
    assert time.process_time() - start < 1


def python(code, **environment):
    environment = os.environ | {"PYTHONPATH": str(ROOT), "PYTHONUTF8": "1"} | environment
    done = subprocess.run([sys.executable, "-c", code], capture_output=True, encoding="utf-8", env=environment)
    assert done.returncode == 0, done.stderr
    return done.stdout


def test_the_same_under_any_hash_seed():
    code = """
from tests.propagation.formula.test_tidying import *
for formula, name, expected in TEXTBOOK.values():
    assert formula_text(shown_derivative(tree_of(formula), name)) == expected
"""
    for seed in "12":
        python(code, PYTHONHASHSEED=seed)


def test_sympy_is_imported_only_to_show_algebra_that_may_gain():
    write(
        "set.yaml",
        "format: 1\ntitle: T\nexercises:\n  - id: pair\n    prompt: Find it.\n    formula: R = a*b/(a + b)\n"
        "    method: min-max\n    inputs: {a: 100 ± 5, b: 220 ± 10}\n",
    )
    write("answers.csv", "student,pair\nada,69 ± 3\nben,69 ± 12\n")
    python("""
import sys
from tutor import propagate
from tutor.cli.main import run
from tutor.propagation.formula.parsing import parse_formula
from tutor.propagation.formula.tidying import shown_derivative

propagate("a*b/(a + b)", {"a": "100 ± 5", "b": "220 ± 10"}).to_dict()
assert run(["check", "pair", "69 ± 3", "--set", "set.yaml"]) == 0
assert run(["check", "pair", "69 ± 12", "--set", "set.yaml"]) == 1
assert run(["grade", "set.yaml", "answers.csv", "--out", "marked"]) == 0
shown_derivative(parse_formula("(a - b)/c", "abc").tree, "c")
assert "sympy" not in sys.modules
shown_derivative(parse_formula("a*b/(a + b)", "ab").tree, "a")
assert "sympy" in sys.modules
""")
