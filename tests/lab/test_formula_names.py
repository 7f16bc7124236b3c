"""The names that a half-typed formula needs rows for."""

import pytest

from tutor.lab.formula_names import missing_names


@pytest.mark.parametrize(
    ("formula", "names"),
    [
        ("rho = mass/(pi*radius^2*h)", ["mass", "radius", "h"]),
        ("n = sin(theta1)/sqrt(1 + cos(b)^2)", ["theta1", "b"]),
        ("y = A*e^(-t/tau) + 1.5e-3*ln(N)", ["A", "t", "tau", "N"]),
        ("V = 4πr³/3", ["r"]),
        ("speed =", []),
        ("", []),
        ("v = D/(T +", ["D", "T"]),
        ("y = a*sqrt", ["a"]),
        ("y = a*sin(", ["a"]),
        ("q = atan2(y", ["y"]),
        ("y = a +* b", None),
    ],
)
def test_the_names(formula, names):
    assert missing_names(formula, []) == names


def test_known_names_are_left_out():
    assert missing_names("v = D/T", ["T"]) == ["D"]
