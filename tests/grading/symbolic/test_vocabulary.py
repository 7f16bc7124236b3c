"""The ways to write a question's names, their uncertainties and their correlations."""

import pytest

from tutor.errors import TutorError
from tutor.grading.symbolic.equations import read_formula
from tutor.grading.symbolic.sampling import value_or_nan
from tutor.grading.symbolic.vocabulary import Vocabulary


def names_in(text, names, pairs=()):
    """For each meaning. Empty if there is none."""
    try:
        meanings = read_formula(text, Vocabulary(tuple(names.split()), "f", pairs))
    except TutorError:
        return []
    return [" ".join(meaning.right.counts) for meaning in meanings]


@pytest.mark.parametrize(
    ("names", "text", "meant"),
    [
        ("R1", "R_1", "R1"),
        ("R1", "R_(1)", "R1"),
        ("R1", "r1", "R1"),
        ("R_in", "R_(in)", "R_in"),
        ("theta", "θ", "theta"),
        ("θ", "Theta", "θ"),
        ("L", "l", "L"),
        ("l", "L", "l"),
        ("L l", "l", "l"),
        ("Vin", "vin", "Vin"),
        ("Vin", "V_in", "Vin"),
        ("Tc", "T_C", "Tc"),
        ("v0", "vo", "v0"),
        ("mu0", "muo", "mu0"),
        ("v0 vo", "vo", "vo"),
        ("DeltaT", "Δ T", "DeltaT"),
        ("delta_T", "ΔT", "delta_T"),
        ("ΔT", "dT", "ΔT"),
        ("dT", "ΔT", "dT"),
        ("ΔT T", "dT", "u(T)"),
        ("sigma_a", r"\sigma_{a}", "sigma_a"),
        ("x1", r"\sigma_{x_{1}}", "u(x1)"),
        ("Rx1", "R_{x_{1}}", "Rx1"),
        ("R1 R2", "σ_2", "u(R2)"),
        ("R1 R12", "σ12", "u(R12)"),
        ("x", "e_x", "u(x)"),
        ("x", "x_err", "u(x)"),
        ("x", "ux", "u(x)"),
    ],
)
def test_a_name_may_be_spelt_as_it_is_written_by_hand(names, text, meant):
    assert names_in(text, names) == [meant]


@pytest.mark.parametrize(
    ("names", "text"),
    [
        ("R1 C1", "σ_1"),  # it could be either's
        ("ab", "AB"),
        ("R12", "R1_2"),
        ("ω", "Ω"),
        ("v1", "vo"),
        ("a b", "ρ"),
        ("a b", "covab"),
        ("a b c g", "cov(a, b)"),
    ],
)
def test_a_spelling_that_is_doubtful_or_far_fetched_is_not_read(names, text):
    assert names_in(text, names) == []


@pytest.mark.parametrize(
    ("names", "pairs", "text", "meant"),
    [
        ("a b", [("a", "b")], "ρ", ["ρ(a,b)"]),
        ("a b c g", [("g", "a")], "rho(a, g)", ["ρ(a,g)"]),
        ("a b c g", [("g", "a")], "r_ga", ["ρ(a,g)"]),
        ("a b c", [], "cov(c, a)", ["ρ(a,c) u(c) u(a)"]),
        ("a b c", [("a", "b"), ("b", "c")], "ρ", []),
    ],
)
def test_a_correlation_names_its_pair_in_either_order_unless_there_is_only_one(names, pairs, text, meant):
    assert names_in(text, names, tuple(pairs)) == meant


@pytest.mark.parametrize(
    ("text", "value"),
    [("Q_x", 0.25), ("Q^2_x", 0.0625), ("u_r(x)", 0.25), ("%x", 25), ("%Δx", 25), ("var(x)", 9), ("u^2(x)", 9)],
)
def test_one_word_may_stand_for_a_share_or_a_square(text, value):
    meaning = read_formula(text, Vocabulary(("x",), "f"))[0]
    assert value_or_nan(meaning.right, {"x": -12.0, "u(x)": 3.0}) == pytest.approx(value)


def test_an_expression_has_no_uncertainties():
    with pytest.raises(TutorError, match="not made of"):
        read_formula("u(x)", Vocabulary(("x",)))


@pytest.mark.parametrize("vocabulary", [Vocabulary(("a", "b")), Vocabulary(("a", "b"), "f", (("a", "b"),))])
def test_a_hand_outs_symbols_give_back_the_whole_vocabulary(vocabulary):
    assert Vocabulary.from_symbols(vocabulary.symbols) == vocabulary
