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


def test_a_fair_plus_minus_keeps_its_place_beside_the_range_and_a_poor_one_does_not():
    fair = said(propagate("c*P*d/e", GASOLINE, coverage="95"), "weakest-link", "brief")
    assert "is a fair estimate" in fair
    assert "would add a range" in fair
    # 2.17 by the slope, and 3.54 for a lognormal
    assert "a careful report gives a range" in said(propagate("exp(x)", {"x": "1 ± 0.8"}), "quadrature", "brief")


def test_the_histogram_and_the_verdict_quote_one_range():
    text = said(propagate("2*cos(t)", {"t": "0 ± 10 deg"}), "monte-carlo")
    assert text.count("run from 1.940 to 1.999") == 2  # 2·cos 14.1° and 2·cos 2.0°
    assert "all lie below the value" in text
    assert "either way, moves the result down by 0.0304" in text  # 2 − 2·cos 10°


def test_no_plus_minus_is_recommended_across_a_pole():
    assert verdict(propagate("tan(t)", {"t": "88 ± 3 deg"}, coverage="95"), "quadrature").ground is Ground.UNBOUNDED
    assert verdict(propagate("tan(t)", {"t": "75 ± 3 deg"}), "quadrature").ground is Ground.LOPSIDED


def test_a_formula_is_not_called_undefined_at_the_measured_values():
    text = said(propagate("asin(x)", {"x": "0.98 ± 0.03"}))
    assert "asin(x) has no value for some inputs near the measured ones" in text
    assert "Monte Carlo follows it only as far as it is defined" in text


def test_an_input_is_not_dismissed_because_its_slope_is_zero():
    throw = propagate("v^2*sin(2*t)/9.81", {"v": "10.7 ± 0.1", "t": "45 ± 5 deg"}, coverage="limits")
    assert "against ± 0.0887 from t" in said(throw, "quadrature")  # 11.67 × (1 − sin 80°)/2
    assert "misses the effect of t" in improvement(throw, None)[-1].text


@pytest.mark.parametrize("method", METHODS)
def test_a_fits_intercept_is_never_to_be_bettered_alone(method):
    analysis = propagate("b/m", fit={"x": [1, 2, 3, 4, 5], "y": [4.28, 5.43, 6.51, 7.73, 9.0]})
    assert advice_by(method, analysis) is None
    assert any("bettered alone" in block.text for block in improvement(analysis, None, method))


def test_correlation_and_not_the_small_terms_is_blamed_for_the_weakest_links_miss():
    analysis = propagate("a*b", {"a": "4.0 ± 0.7", "b": "3.8 ± 0.2"}, correlations={("a", "b"): -0.8})
    assert [cause.cause for cause in analysis.causes if "weakest-link" in cause.methods] == ["correlated"]
    assert "with the correlation as it is" in said(analysis, "one-at-a-time")
    assert "leave the correlation out" in said(analysis, "quadrature")
    assert "as independent" in improvement(analysis, None, "one-at-a-time")[-1].text


def test_an_input_is_moved_by_the_plus_minus_that_was_typed():
    analysis = propagate("60/V", {"V": "20 ± 4"}, coverage="95", distributions={"V": "uniform"})
    assert "down by 0.5, and lowering it moves the result up by 0.75" in said(analysis)  # 60/24 and 60/16


@pytest.mark.parametrize(("given", "is_rough"), [([2.92, 2.98, 3.16], True), ("3.02 ± 0.07", False)])
def test_a_simulation_does_not_vouch_for_an_uncertainty_from_three_readings(given, is_rough):
    assert ("only roughly known" in said(propagate("2/t", {"t": given}), "quadrature", "brief")) == is_rough


def test_a_number_is_not_called_close_to_itself():
    assert "gives the same ± 0.0707 cm as quadrature" in said(propagate("Y - X", MARKS), "one-at-a-time", "brief")


def test_min_max_far_from_max_error_is_accounted_for():
    text = said(propagate("1/x", {"x": "1.5 ± 1"}, coverage="limits"), "min-max", "earned")
    assert "min-max gives 0.8 (0.444 on a straight line)" in text  # (2 − 0.4)/2 and 1/1.5²


def test_a_95_percent_figure_that_has_t_in_it_is_not_said_to_lack_it():
    analysis = propagate("m/V", {"m": "[20.1, 20.6]", "V": "6.663 ± 0.067"}, coverage="95")
    assert analysis["monte-carlo"].uncertainty == approx(12.706 * 0.25 / 6.663, rel=0.01)
    assert "leaves that out" not in said(analysis, "quadrature")
