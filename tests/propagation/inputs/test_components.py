"""A ± derived from an instrument, a certificate, a count or several results. The numbers were worked by hand."""

from math import hypot, sqrt

import numpy as np
import pytest
from scipy import stats

from tests.support import write
from tutor import TutorError, propagate

METER = {"value": "1.234 V", "tolerance": "0.5% + 2 digits", "resolution": "1 mV"}
SCATTERED = {"readings": [9, 10, 11], "resolution": 2}  # s/√n = 1/√3


def lone(spec, **keys):
    return propagate("x", {"x": spec}, **keys)


@pytest.mark.parametrize(
    ("spec", "keys", "quadrature", "worst"),
    [
        ({"value": "2.0 V", "resolution": "0.2 V"}, {}, 0.1, 0.1),
        ({"value": "2.0 V", "resolution": 0.2}, {"instrument": "full"}, 0.2, 0.2),
        ({"value": "2.0 V", "resolution": "200 mV"}, {"instrument": "uniform"}, 0.2 / sqrt(12), 0.1),
        ({"value": "10.00 mL", "tolerance": "±0.02 mL"}, {"instrument": "uniform"}, 0.02 / sqrt(3), 0.02),
        ({"value": "100.0 mL", "tolerance": 0.1, "distribution": "triangular"}, {}, 0.1 / sqrt(6), 0.1),
        (METER, {}, hypot(0.00817, 0.0005), 0.00867),
        (METER, {"instrument": "uniform"}, hypot(0.00817, 0.0005) / sqrt(3), 0.00867),
        ({"value": "-12.50 V", "tolerance": "±(1% rdg + 3 dgt)"}, {}, 0.155, 0.155),
        ({"value": "4.0 V", "tolerance": "1.5% of 10 V + 100 ppm"}, {}, 0.1504, 0.1504),
        ({"value": "45 %", "tolerance": "2%"}, {}, 2, 2),
        ({"value": "45 %", "tolerance": "2% of reading"}, {}, 0.9, 0.9),
        ({"value": "20.0 °C", "resolution": "0.9 °F"}, {}, 0.25, 0.25),
        ({"value": "2,0 V", "resolution": "0,2"}, {}, 0.1, 0.1),
        (SCATTERED, {}, sqrt(4 / 3), 1 + 1 / sqrt(3)),
        (SCATTERED, {"coverage": 95}, hypot(4.3027 / sqrt(3), 1), 1 + 4.3027 / sqrt(3)),
        ({"readings": [5.0, 5.0, 5.0], "resolution": 0.1}, {}, 0.05, 0.05),
        ({"value": "5.00 ± 0.04 g", "k": 2}, {}, 0.02, 0.02),
        ({"value": "5.00 ± 0.06 g", "k": 3}, {"coverage": 95}, 0.0392, 0.0392),
        ({"value": "5.00 ± 0.04 g", "k": 2}, {"coverage": "limits"}, 0.04, 0.04),
        ({"readings": [9, 10, 11], "tolerance": "10%", "k": 2}, {}, sqrt(1 / 3 + 1 / 4), 0.5 + 1 / sqrt(3)),
        ({"value": 400, "distribution": "poisson"}, {}, 20, 20),
        ({"value": "400 counts", "distribution": "poisson"}, {"coverage": 95}, 39.2, 39.2),
        ({"results": ["10 ± 3 m", "2000 ± 400 cm"]}, {}, 2.4, 2.4),
        ("[10 +- 3, 20 +- 4] m", {"coverage": 95}, 2.4, 2.4),
    ],
)
def test_an_inputs_uncertainty(spec, keys, quadrature, worst):
    result = lone(spec, **keys)
    for method, size in (("quadrature", quadrature), ("max-error", worst), ("min-max", worst)):
        assert result[method].uncertainty == pytest.approx(size, rel=1e-4), method
    if "coverage" not in keys:
        assert result["monte-carlo"].uncertainty == pytest.approx(quadrature, rel=2e-3)


def test_a_net_count_rate():
    counts = {name: {"value": count, "distribution": "poisson"} for name, count in (("G", 8000), ("B", 3000))}
    assert propagate("(G - B)/5", counts).linear == pytest.approx(20.98, abs=0.005)


def test_a_weighted_mean():
    result = lone({"results": ["9.814 ± 0.007", "9.807 ± 0.003", "9.813 ± 0.004"], "unit": "m/s^2"})
    assert (result.model.value, result.linear) == pytest.approx((9.80967, 0.00227), abs=5e-6)
    assert result.model.notes == ()


@pytest.mark.parametrize(
    ("second", "coverage", "words"),
    [
        (12.7, "standard", ""),
        (13, "standard", "χ² is 4.5 for 1 degree of freedom, and results that agree scatter that much 3.4% of"),
        (11.3, "95", ""),
        (11.5, "95", "disagree"),
        (12, "limits", ""),
        (12.1, "limits", "no value lies within all of their limits"),
    ],
)
def test_results_that_disagree_are_said_to(second, coverage, words):
    notes = " ".join(lone(f"[10 ± 1; {second} ± 1]", coverage=coverage).model.notes)
    assert words in notes
    assert bool(notes) == bool(words)


@pytest.mark.parametrize("draws", [None, 400_000])
def test_each_component_is_drawn_in_its_own_shape(draws):
    # Two uniform errors of half-width 1 add to a triangle, whose central 95% reaches 2(1 − √0.05).
    result = lone({"value": 0, "resolution": 2, "tolerance": 1}, instrument="uniform", draws=draws)
    assert result.simulation.outcomes.half_width() == pytest.approx(2 * (1 - sqrt(0.05)), rel=4e-3)
    assert result.to_dict()["methods"]["monte-carlo"]["distributions"] == {"x": "uniform + uniform"}


def test_a_count_is_drawn_whole():
    counted = {"N": {"value": 3, "distribution": "poisson"}}
    assert propagate("1/N", counted).simulation.invalid_fraction == pytest.approx(np.exp(-3), rel=1e-3)
    assert propagate("N", counted).simulation.outcomes.interval() == pytest.approx(stats.poisson(3).interval(0.95))


def test_welch_satterthwaite_sees_each_component():
    # u² = 1/3 + 1/3, and only the first rests on 2 degrees of freedom: ν = (2/3)² / ((1/3)²/2).
    wide = lone(SCATTERED, instrument="uniform").expanded
    assert (wide.dof, wide.uncertainty) == pytest.approx((8, 2.306 * sqrt(2 / 3)), rel=1e-4)
    assert lone(SCATTERED, instrument="uniform", coverage=95).expanded.uncertainty == pytest.approx(wide.uncertainty)


@pytest.mark.parametrize("coverage", ["standard", "95"])
def test_readings_taken_together_share_only_their_scatter(coverage):
    # The scatters cancel in a − b, and leave two steps of 2/√12.
    pair = {"a": SCATTERED, "b": {"readings": [4, 5, 6], "resolution": 2}}
    result = propagate("a - b", pair, together=["a", "b"], instrument="uniform", coverage=coverage)
    assert result.expanded.standard == pytest.approx(sqrt(2 / 3))
    assert result.expanded.dof == float("inf")
    assert result.simulation.outcomes.sd == pytest.approx(sqrt(2 / 3), rel=0.02)


def test_json_has_the_components():
    (entry,) = lone(METER).to_dict()["inputs"]
    assert [(part["kind"], part["whole"]) for part in entry["components"]] == [
        ("tolerance", pytest.approx(0.00817)),
        ("resolution", pytest.approx(0.0005)),
    ]


def test_an_outlier_is_reported_and_kept():
    data = lone([10, 11, 10, 11, 30], outliers="grubbs").to_dict()
    assert data["value"] == pytest.approx(14.4)
    assert data["inputs"][0]["outlier"]["is_outlier"]
    assert "It has been kept" in data["notes"][0]


def test_what_was_read_from_a_file_is_said():
    write("data.csv", "t (s)\n1\n2\n3\n")
    assert "data.csv" in lone({"readings": "@data.csv:t", "resolution": 1}).model.notes[0]


@pytest.mark.parametrize(
    ("spec", "words"),
    [
        ({"value": "2 V", "resolution": "1 s"}, "Give it in V"),
        ({"value": "2 V", "resolution": 0}, "above zero"),
        ({"value": "2 V", "resolution": "1%"}, "Give it in V"),
        ({"value": "2 V", "tolerance": "0.5% + 2"}, "2 digits or 2 V"),
        ({"value": "2 V", "tolerance": "0.5% of range"}, "say what it is a share of"),
        ({"value": "2 V", "tolerance": "1% +"}, "should be like"),
        ({"value": "2 V", "k": 2}, "there is none"),
        ({"value": "2 ± 1 V", "k": 95}, "usually 2"),
        ({"value": "2 ± 1 V", "k": 2, "distribution": "uniform"}, "Keep one"),
        ({"value": "± 2%", "resolution": 1}, "Give the value"),
        ({"value": 2.5, "distribution": "poisson"}, "whole number"),
        ({"value": "20 ± 3", "distribution": "poisson"}, "no ±"),
        ({"value": "20 Hz", "distribution": "poisson"}, "divide in the formula"),
        ({"readings": [1, 2], "distribution": "poisson"}, "one count"),
        ({"results": ["1 ± 1"]}, "two results or more"),
        ({"results": ["1 ± 1", "2"]}, "has none"),
        ({"results": ["1 ± 1 m", "2 ± 1 s"]}, "in m and s"),
        ({"results": 5}, "two results or more|has none"),
        ({"results": ["1 ± 1", "2 ± 1"], "value": 3}, "Give one of"),
        ({"value": "2 ± 1", "outliers": "q"}, "needs readings"),
    ],
)
def test_refusals(spec, words):
    with pytest.raises(TutorError, match=words):
        lone(spec)


@pytest.mark.parametrize("coverage", ["standard", "95", "limits"])
def test_a_cause_says_why_the_worst_case_is_larger(coverage):
    result = lone({"value": "5.0 m", "resolution": 0.6, "tolerance": 0.4}, coverage=coverage)
    (cause,) = [cause for cause in result.divergences if "max-error" in cause.methods]
    assert "± 0.7 m for x against ± 0.5 m" in cause.text


def test_a_budget_with_every_kind_of_source():
    # Ten readings with s/√n = 0.664 mm, a calibration of 0.1% at k = 2, a 1 mm step, and ± 10 mm of sag.
    half = 2.1 * sqrt(0.9)
    length = {"readings": [5017 - half, 5017 + half] * 5, "tolerance": "0.1%", "k": 2, "resolution": 1}
    result = propagate("L + sag", {"L": length, "sag": {"value": 0, "tolerance": 10}}, instrument="uniform")
    assert result.linear == pytest.approx(6.336, abs=0.001)
