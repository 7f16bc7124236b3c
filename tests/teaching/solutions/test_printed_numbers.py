"""The printed numbers of every working lead to its printed result, and on to the answer."""

import random
import re
from decimal import ROUND_HALF_UP, ROUND_UP, Decimal

import pytest

from tests.support import exercise, random_formula
from tests.teaching.calculator import NUMBER, digits, is_what_is_printed, keyed_in, sums_in
from tutor import TutorError, load_set
from tutor.propagation.methods import METHODS
from tutor.teaching.documents.blocks import Math, Paragraph, Table, typeset
from tutor.teaching.solutions.solution import worked
from tutor.teaching.steps.sequence import steps_for

COURSE = load_set()
KINDS = {
    "length": ["m", "cm", "mm", "in"],
    "time": ["s", "min", "ms"],
    "mass": ["kg", "g"],
    "speed": ["m/s", "km/h"],
    "volume": ["mL", "L", "cm^3"],
    "angle": ["deg", "deg", "rad"],
    "heat": ["J", "kJ"],
    "temperature": ["°C", "K"],
    "share": ["%", ""],
}
PHYSICS = [
    ("v = a/b", "length time", ["", "m/s", "km/h"]),
    ("t = a/b", "length speed", ["s", "min"]),
    ("L = a + 2*b - c", "length length length", ["", "m"]),
    ("A = a*b", "length length", ["", "m^2"]),
    ("rho = a/b", "mass volume", ["", "kg/m^3"]),
    ("E = a*b^2/2 + c", "mass speed heat", ["J", "kJ"]),
    ("h = a*sin(b)", "length angle", ["", "m"]),
    ("n = sin(a)/sin(b)", "angle angle", [""]),
    ("s = a*b", "length angle", ["m"]),
    ("q = atan(a/b)", "length length", ["deg", ""]),
    ("w = a - b", "angle angle", ["", "deg"]),
    ("C = a/(b - c)", "heat temperature temperature", ["J/K"]),
    ("S = a/b", "heat temperature", ["J/K"]),
    ("W = a*b", "heat share", ["", "J"]),
    ("r = sqrt(a^2 + b^2)", "length length", ["", "cm"]),
    ("F = a*exp(-b/c)", "mass time time", [""]),
    ("f = a*b/(a + b)", "length length", [""]),
    ("x = a*cos(b + c)", "length angle angle", [""]),
    ("a", "length", ["", "m"]),
]
ASKS = ["measurement"] * 6 + ["uncertainty", "percent", "value", "dominant", "agree", "discrepancy", "largest-method"]


def random_input(chance, unit):
    size = (
        chance.uniform(15, 70)
        if unit in ("deg", "%", "°C")
        else 10 ** chance.uniform(-0.7, 0.1 if unit in ("", "rad") else 2.5)
    )
    value, spread = (
        float(f"{size:.{chance.randint(2, 4)}g}"),
        float(f"{size * chance.uniform(0.003, 0.08):.{chance.randint(1, 2)}g}"),
    )
    readings = ", ".join(f"{chance.gauss(value, spread):.4g}" for _ in range(chance.randint(3, 10)))
    plain = f"{value} ± {spread} {unit}" if unit != "%" else f"({value} ± {spread}) %"
    bounded = {"value": plain, "distribution": chance.choice(["uniform", "triangular", "arcsine"])}
    return chance.choice([*[plain] * 5, f"{value} {unit}", f"{value} {unit} ± 2.5%", f"[{readings}] {unit}", bounded])


def random_question(chance):
    formula, kinds, units = chance.choice(PHYSICS)
    inputs = {
        name: random_input(chance, chance.choice(KINDS[kind])) for name, kind in zip("abc", kinds.split(), strict=False)
    }
    if chance.random() < 0.25:
        formula, inputs, units = (
            random_formula(chance, depth=2),
            {name: random_input(chance, "") for name in "abc"},
            [""],
        )
    try:
        return exercise(
            formula,
            inputs,
            unit=chance.choice(units),
            ask=chance.choice(ASKS),
            method=chance.choice(["quadrature", "quadrature", *METHODS]),
            coverage=chance.choice(["standard", "standard", "95", "limits"]),
            rounding=chance.choice(["one-or-two", "one", "two", "leading-one", "one-up"]),
            readings=chance.choice(["sem", "sem", "sd", "half-range", "mean-abs-dev"]),
            correlations={"a, b": f"{chance.uniform(-0.9, 0.9):.2f}"} if chance.random() < 0.15 else "",
            trials=chance.choice(["", "500"]),
        )
    except TutorError:
        return random_question(chance)


def lines_of(document):
    for block in map(typeset, document):
        if isinstance(block, Table):
            yield from (cell for row in block.rows for cell in row)
        if isinstance(block, Table) and "power" in block.header:
            yield from (f"{power} × {share.split(' = ')[-1]} = {term}" for _, share, power, term in block.rows)
        elif isinstance(block, Math | Paragraph):
            yield block.text


def steps_lines(question):
    for step in steps_for(question):
        yield from (step.done, *step.hints)
        if not step.final and (work := re.search(r"Work out (.*)\.$", step.hints[-1])):
            yield f"{work[1]} = {step.answer}"


def checked(lines):
    """How many sums there were."""
    sums = [(line, *pair) for line in lines for pair in sums_in(line)]
    wrong = [(line, number) for line, number, result in sums if not is_what_is_printed(number, result)]
    assert not wrong, wrong
    return len(sums)


def check_the_rounding(question, lines):
    """What is rounded was worked out above, and both numbers end at the place that the words name."""
    for index, line in enumerate(lines):
        if not (words := re.match(r"Round the uncertainty (up )?to (one|two)", line)):
            continue
        (rough, rounded), *value = re.findall(rf": (−?{NUMBER})[^:]*? becomes (−?{NUMBER})", line)
        place = Decimal(1).scaleb(digits(rounded).adjusted() - (words[2] == "two"))
        assert digits(rough).quantize(place, ROUND_UP if words[1] else ROUND_HALF_UP) == digits(rounded), line
        for before, after in value:
            assert digits(before).quantize(place, ROUND_HALF_UP) == digits(after), line
        if len(question.model.tree.nodes) > 1:
            assert all(any(number in above for above in lines[:index]) for number, _ in [(rough, ""), *value]), line


def check_question(question):
    lines = list(lines_of(worked(question)))
    check_the_rounding(question, lines)
    assert any(line.endswith(re.sub(r"(?<![\w^])-", "−", question.model_answer)) for line in lines[-2:])
    return checked(lines) + checked(steps_lines(question))


def test_the_calculator_itself():
    assert keyed_in("(42 km)/(18 km/h) × (60 min/h)") == pytest.approx(140)
    assert keyed_in("√((3%)² + (4%)²) × 2 × 10³") == pytest.approx(100)
    assert keyed_in("(4186 J/(kg·K)) × sin(30°)") == pytest.approx(2093)
    assert keyed_in("u(a)/a") is None
    with pytest.raises(AssertionError):
        checked(["u(h) = 2.741 × 0.0175 = 0.0478 m"])


def test_the_course():
    examples = [section.example for section in COURSE.sections]
    questions = [question for whole in (*COURSE.values(), *examples) for question in whole.questions]
    assert sum(map(check_question, questions)) > 600


@pytest.mark.parametrize("seed", range(8))
def test_random_problems(seed):
    chance = random.Random(seed)
    questions = [random_question(chance) for _ in range(15)]
    assert sum(map(check_question, questions)) > 100
