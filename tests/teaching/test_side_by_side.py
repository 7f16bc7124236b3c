"""What the comparison says of problems whose truth is known by hand."""

import pytest
from pytest import approx

from tests.propagation.examples import GASOLINE
from tutor import propagate
from tutor.lab.improving import improvement
from tutor.propagation.divergence.advice import advice_by
from tutor.propagation.divergence.verdict import Ground, verdict
from tutor.propagation.improvement import improvements
from tutor.propagation.methods import METHODS
from tutor.teaching.documents.blocks import Bullets, ErrorBars, Paragraph, Plot, Table
from tutor.teaching.solutions.side_by_side import comparison

OHM = {"V": "100 ± 5 V", "I": "10.0 ± 0.2 A"}
MARKS = {"Y": "84.91 ± 0.05 cm", "X": "23.10 ± 0.05 cm"}
BACTERIA = {"N": "305000 ± 15000"}


def said(analysis, asked="", detail="full"):
    document = comparison(analysis, asked, detail=detail)
    texts = [block.text for block in document if isinstance(block, Paragraph)]
    return " ".join(texts + [item for block in document if isinstance(block, Bullets) for item in block.items])


@pytest.mark.parametrize(
    ("method", "gain"), [("max-error", 2 / 7), ("quadrature", 1 - 5 / 29**0.5), ("weakest-link", 0)]
)
def test_a_perfect_current_gains_what_the_method_asked_for_says(method, gain):
    assert advice_by(method, propagate("V/I", OHM)).gain_if_rest_exact == approx(gain, abs=1e-9)


def test_the_lab_advises_by_its_method():
    analysis = propagate("V/I", OHM)
    voltage, current = improvements(analysis.model, 0.45, "max-error")
    assert (voltage.if_halved, voltage.if_exact, voltage.needed) == approx((0.45, 0.2, 2.5), rel=1e-3)
    assert current.needed is None
    (table,) = (block for block in improvement(analysis, None, "max-error") if isinstance(block, Table))
    assert table.rows[1] == ("I", "0.6 (−14%)", "0.5 (−29%)")


def test_the_angle_matters_most_near_the_longest_throw_only_by_simulation():
    throw = propagate("v^2*sin(2*t)/9.81", {"v": "24.0 ± 0.3", "t": "42 ± 6 deg"})
    assert [advice_by(method, throw).leaders for method in ("quadrature", "monte-carlo")] == [("v",), ("t",)]
    assert "By Monte Carlo, t matters most" in said(throw, "quadrature")


@pytest.mark.parametrize(("size", "dominant"), [("0.29", False), ("0.3", True)])
def test_dominating_and_the_weakest_link_share_one_threshold(size, dominant):
    analysis = propagate("a*b", {"a": f"10 ± {size}", "b": "10 ± 0.1"})
    assert ("dominates" in said(analysis)) == dominant
    assert ("no-dominant-term" in [cause.cause for cause in analysis.causes]) != dominant


@pytest.mark.parametrize("asked", ["", *METHODS])
@pytest.mark.parametrize("detail", ["earned", "full"])
def test_there_is_one_verdict_and_no_cause_gives_its_own(asked, detail):
    text = said(propagate("c*P*d/e", GASOLINE), asked, detail)
    assert text.count("Verdict:") == 1
    assert "trust" not in text.lower()


def test_nothing_passes_the_worst_case_of_limits():
    text = said(propagate("V/I", OHM, coverage="limits"), "max-error", "earned")
    assert "max-error is the right tool" in text
    assert "cannot lie outside the range 9.314 Ω to 10.714 Ω" in text  # 95/10.2 and 105/9.8
    assert "further out" not in text
    assert "quadrature" not in text.lower()


def test_the_worst_case_of_a_difference_is_opposite_errors():
    assert "opposite directions, Y too high but X too low" in said(propagate("Y - X", MARKS))
    assert "same direction" in said(propagate("Y + X", MARKS))


@pytest.mark.parametrize(
    ("formula", "inputs", "ground"),
    [
        ("-log10(c)", {"c": "4.2e-4 ± 0.6e-4"}, Ground.BORNE_OUT),
        ("D/T", {"D": "12.12 ± 0.02", "T": "0.82 ± 0.05"}, Ground.BORNE_OUT),
        ("exp(x)", {"x": "1 ± 0.8"}, Ground.LOPSIDED),
        ("sqrt(x)", {"x": "0.1 ± 0.1"}, Ground.PARTLY_IMPOSSIBLE),
    ],
)
def test_an_interval_is_called_for_only_where_a_plus_minus_would_mislead(formula, inputs, ground):
    assert verdict(propagate(formula, inputs)).ground is ground


def test_a_ratio_is_to_the_quadrature_that_is_shown():
    analysis = propagate("a*b", {"a": "10.0 ± 0.3", "b": "10.0 ± 0.2"}, correlations={("a", "b"): -0.8})
    assert "gives 3, 63% more than the 1.84 by quadrature" in said(analysis)  # √(9 + 4 − 9.6)


def test_a_pole_is_at_its_true_distance():
    assert propagate("1/sqrt(1 - b^2)", {"b": "0.7 ± 0.1"}).simulation.pole.distance == approx(3)
    linked = propagate("1/(a - b)", {"a": "5 ± 1", "b": "2 ± 1"}, correlations={("a", "b"): 0.5})
    assert linked.simulation.pole.distance == approx(3)


@pytest.mark.parametrize(("given", "settles"), [("3.1 ± 0.6", True), ("3.1 ± 0.8", False)])
def test_a_spread_is_unsettled_only_where_a_run_would_show_it(given, settles):
    assert propagate("1/x", {"x": given}).to_dict()["methods"]["monte-carlo"]["sd_settles"] == settles


def test_no_count_of_impossible_trials_is_judged_unless_it_is_given():
    text = said(propagate("ln(abs(w - z))*z", {"w": "2.456 ± 0.006", "z": "2.41 ± 0.10"}))
    assert "min-max cannot be used" in text
    assert "impossible" not in text


def test_few_readings_get_no_interval_that_ignores_students_t():
    text = said(propagate("2*t", {"t": [1.42, 1.48, 1.39, 1.45, 1.51]}))
    assert "Student's t: ± 0.118" in text  # 2 × 2.776 × 0.02121
    assert "central 95%" not in text


def test_methods_that_agree_earn_a_few_lines_and_no_dismissed_rule():
    analysis = propagate("Y - X", MARKS)
    assert not any(isinstance(block, Plot) for block in comparison(analysis, "quadrature"))
    assert "weakest" not in said(analysis, "quadrature", "earned")


def test_the_students_own_bar_is_always_drawn():
    (plot,) = (b for b in comparison(propagate("Y - X", MARKS), "quadrature", (61.8, 0.1)) if isinstance(b, ErrorBars))
    assert plot.bars[-1].label == "your answer"


def test_methods_that_diverge_earn_the_plots_but_a_printout_gets_none():
    analysis = propagate("exp(x)", {"x": "1 ± 0.8"})
    assert any(isinstance(block, Plot) for block in comparison(analysis, "quadrature"))
    assert [type(block) for block in comparison(analysis, "quadrature", detail="brief")] == [Paragraph]


@pytest.mark.parametrize(("asked", "detail"), [("one-at-a-time", "full"), ("weakest-link", "earned")])
def test_why_the_weakest_link_fails_for_a_logarithm(asked, detail):
    text = said(propagate("ln(N)", BACTERIA), asked, detail)
    assert "gives 0.621, 13 times the 0.0492 by quadrature" in text
    assert "multiplying that by the logarithm itself, 12.6" in text


def test_a_claim_lists_the_concepts_it_needs():
    analysis = propagate("Y - X", MARKS, correlations={("X", "Y"): 0.9})
    needs = {cause.cause: cause.concepts for cause in analysis.causes}
    assert {"correlation", "quadrature"} <= needs["correlated"]
    assert "correlation" not in needs["not-power-law"]
