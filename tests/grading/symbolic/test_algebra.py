"""The trees that a key is built from."""

import pytest

from tutor.grading.symbolic.algebra import in_print, powers_in, product_of, sum_of, unsigned
from tutor.propagation.formula.parsing import parse_formula


def tree(text):
    return parse_formula(text, "pqn").tree


@pytest.mark.parametrize(
    "text", ["0", "0.5", "p", "n^2", "n^4", "p^3", "p^n", "sqrt(n)", "exp(n)", "ln(1.5)", "p + q", "p/q + n^2"]
)
def test_what_cannot_be_negative_needs_no_bars(text):
    assert in_print(unsigned(tree(text), {"p", "q"})) == in_print(tree(text))


@pytest.mark.parametrize(
    "text", ["n", "n^3", "n^p", "sin(p)", "sin(4)", "ln(p)", "ln(0.5)", "p - q", "p + n", "p*n", "p*(q - p)"]
)
def test_what_could_be_negative_gets_bars(text):
    assert in_print(unsigned(tree(text), {"p", "q"})) == f"|{in_print(tree(text))}|"


@pytest.mark.parametrize(
    ("text", "powers"),
    [
        ("3*p/q^2", {"p": "1", "q": "−2"}),
        ("-sqrt(p*q^n)", {"p": "1/2", "q": "n/2"}),
        ("cbrt(p)*p", {"p": "4/3"}),
        ("p*sin(n)", {"p": "1"}),
        ("p*sin(q)", None),
        ("p^q", None),
        ("p + q", None),
    ],
)
def test_a_power_law_gives_each_names_power(text, powers):
    found = powers_in(tree(text), {"p", "q"})
    assert (found and {name: in_print(power) for name, power in found.items()}) == powers


@pytest.mark.parametrize(
    ("build", "shown"),
    [
        (lambda: product_of(tree("1"), tree("p*q")), "p·q"),
        (lambda: product_of(tree("1"), tree("1")), "1"),
        (lambda: product_of(tree("1/p")), "1/p"),
        (lambda: sum_of([]), "0"),
        (lambda: sum_of([tree("-p")]), "−p"),
        (lambda: sum_of([tree("p"), tree("-q")]), "p − q"),
    ],
)
def test_ones_and_signs_are_written_as_by_hand(build, shown):
    assert in_print(build()) == shown
