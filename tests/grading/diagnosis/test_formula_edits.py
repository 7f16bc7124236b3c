"""Every formula one edit from a few small ones."""

import pytest

from tests.support import exercise
from tutor.grading.diagnosis.formula_edits import edits
from tutor.propagation.formula.printing import formula_text


@pytest.mark.parametrize(
    ("formula", "edited"),
    [
        ("a + b", "1/(a + b); a − b; −a + b"),
        ("a/b", "b/a; a·b; 1/(a·b); a²/b; a/b²; 1/b"),
        ("2*a", "1/(2·a); 2/a; a/2; 2·a²"),
        ("a^2", "1/a²; a³; √a"),
        ("a^3", "1/a³; a²; a⁴; √a"),
        ("sqrt(a)", "1/√a; a²"),
        ("1/a", "1/a; 1/a²"),
        ("a*b^2", "1/(a·b²); a/b²; b²/a; a·b; a·b³; a·√b; (a·b)²; a²·b²; b²"),
        ("(a - b)^2", "1/(a − b)²; (a + b)²; (−a − b)²; a − b; (a − b)³; √(a − b); a² − b²; a² − b; a − b²; (−b)²; a²"),
        ("a - b/c", "1/(a − b/c); a + b/c; −a − b/c; a − b·c; a − 1/(b·c); a − c/b; (a − b)/c; a − b²/c; a − b/c²; "
                    "−b/c; a − 1/c; a − b"),
        ("sin(a)", "1/sin(a); cos(a); tan(a)"),
    ],
)  # fmt: skip
def test_the_edits(formula, edited):
    tree = exercise(formula, {name: "0.7 ± 0.1" for name in "abc" if name in formula}).model.tree
    assert {formula_text(node) for node in edits(tree, ())} == set(edited.split("; "))
