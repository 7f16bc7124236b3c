"""How near a number must be to a slip's, and how it is weighed. The slips are made up, so that nothing else fits."""

from dataclasses import replace

import pytest

from tests.grading.questions import confidences, measured
from tests.support import exercise
from tutor import check
from tutor.grading.diagnosis.catalogue import Candidate
from tutor.grading.diagnosis.matching import one_for_each_mistake
from tutor.grading.diagnosis.procedure import CLASSIC, FREQUENT, OCCASIONAL, POINTED, RARE, Slip, mistake
from tutor.kinds.measurement import AskMeasurement


def with_slips(key="100 ± 1", **slips):
    mistakes = [mistake(name)(lambda _, slip=slip: iter([slip])) for name, slip in slips.items()]
    return replace(measured(key), kind=type("Ask", (AskMeasurement,), {"mistakes": mistakes})())


def giving(uncertainty, weight=POINTED, **traits):
    return Slip("slipping", "", uncertainty=uncertainty, weight=weight, **traits)


def valued(value, weight=POINTED, **traits):
    return Slip("slipping", "", value=value, weight=weight, **traits)


@pytest.mark.parametrize(
    ("slip", "typed", "confidence"),
    [
        # Within 0.3% is a close fit, and within 1% a fit.
        (giving(3), "3.008", "likely"),
        (giving(3), "3.010", "possible"),
        (giving(3), "3.030", "possible"),
        (giving(3), "3.031", None),
        (giving(3), "2.970", "possible"),
        (giving(3), "2.969", None),
        # A common slip has a last try at 3%, from two figures.
        (giving(3, common=True), "3.090", "possible"),
        (giving(3, common=True), "3.091", None),
        (giving(3, common=True), "3.1", "possible"),
        (giving(3.42, common=True), "4", None),
        # A slip that gives digits must give these very ones.
        (giving(3.1, digits=2), "3.1", "likely"),
        (giving(3.1, digits=2), "3.10", None),
        (giving(3.12, digits=3), "3.1", None),
        # A random answer is a 2 in 11.5% of cases.
        (giving(2, 0.116), "2", "possible"),
        (giving(2, 0.114), "2", None),
        (giving(7, RARE), "7.0", "possible"),
        (giving(7, RARE), "7.00", "likely"),
    ],
)
def test_the_evidence_of_an_uncertainty(slip, typed, confidence):
    assert confidences(with_slips(slip=slip), f"100 ± {typed}").get("slip") == confidence


@pytest.mark.parametrize(("weight", "order"), [(0.041, ["close", "loose"]), (0.039, ["loose", "close"])])
def test_a_loose_fit_counts_for_a_third(weight, order):
    question = with_slips(loose=giving(3.02, 0.12), close=giving(3, weight))
    assert list(confidences(question, "100 ± 3.000")) == order


def test_a_slip_that_beats_chance_comes_before_a_closer_one_that_does_not():
    question = with_slips(loose=giving(2.52, CLASSIC), close=giving(2, FREQUENT))
    assert list(confidences(question, "100 ± 2")) == ["loose", "close"]


@pytest.mark.parametrize(
    ("weight", "commoner", "typed", "is_offered"),
    [
        # Of wrong answers with one figure, a 2 is 12.3%, a 3 is 8.1%, a 4 is 6.1%, a 5 is 4.8% and a 7 is 3.4%.
        (OCCASIONAL, [2, 4], "7", True),
        (OCCASIONAL, [2, 3], "7", False),
        (FREQUENT, [2, 3, 4], "7", True),
        (FREQUENT, [2, 3, 4, 5], "7", False),
        (CLASSIC, [2, 3, 4, 5], "7", True),
    ],
)
def test_in_a_crowded_question_one_figure_is_too_little_for_a_rarer_slip(weight, commoner, typed, is_offered):
    question = with_slips(slip=giving(7, weight), **{f"gives-{number}": giving(number) for number in commoner})
    assert ("slip" in confidences(question, f"100 ± {typed}")) is is_offered


def test_two_figures_are_enough_however_crowded_the_question():
    crowd = {f"gives-{number}": giving(number, slack=0.3) for number in (0.2, 0.4, 2, 4)}
    assert confidences(with_slips(slip=giving(7, OCCASIONAL), **crowd), "100 ± 7.0") == {"slip": "possible"}


def test_no_more_than_three_slips_in_an_uncertainty_or_two_in_a_value_are_named():
    weights = {"a": RARE, "b": CLASSIC, "c": POINTED, "d": FREQUENT}
    in_uncertainty = with_slips(**{name: giving(3, weight) for name, weight in weights.items()})
    in_value = with_slips(**{name: valued(317, weight) for name, weight in weights.items()})
    assert list(confidences(in_uncertainty, "100 ± 3.00")) == ["c", "b", "d"]
    assert confidences(in_value, "317.0") == {"c": "possible", "b": "possible"}


@pytest.mark.parametrize(("number", "kept"), [(97.1, ["fuller", "third"]), (96.9, ["slip", "fuller", "third"])])
def test_a_slip_gives_way_only_to_one_with_much_the_same_number(number, kept):
    slip = Candidate("slip", number, giving(number, gives_way_to=("fuller",)))
    named = one_for_each_mistake([slip, Candidate("fuller", 100), Candidate("third", 100)])
    assert [candidate.id for candidate in named] == kept


@pytest.mark.parametrize(
    ("key", "slip", "typed", "confidence"),
    [
        # A constant may have been rounded, by 0.2% but no more than a tenth of the slip's own effect.
        ("100 ± 1", valued(300), "300.60", "likely"),
        ("100 ± 1", valued(300), "300.61", None),
        ("100 ± 0.1", valued(101), "101.10", "likely"),
        ("100 ± 0.1", valued(101), "101.11", None),
        # A value has two figures, unless the result is more than 5% uncertain.
        ("100 ± 5", valued(305), "300", "possible"),
        ("100 ± 5", valued(306), "300", None),
        ("100 ± 5.1", valued(349), "300", "possible"),
        ("100 ± 5.1", valued(351), "300", None),
        ("0.100 ± 0.0051", valued(0.349), "0.3", "possible"),
        ("100 ± 1", valued(305, beside=(20,)), "300 ± 20", "likely"),
        ("100 ± 1", valued(3349, beside=(200,)), "3000 ± 200", None),
        ("0 ± 1", valued(349), "300", None),
        ("100 ± 1", valued(349, beside=(100,)), "300 ± 100", "possible"),
        ("100 ± 1", valued(1949, beside=(100,)), "1900 ± 100", "likely"),
        ("100 ± 1", valued(2049, beside=(100,)), "2000 ± 100", "likely"),
        ("100 ± 1", valued(2056, beside=(100,)), "2000 ± 100", None),
        # Its zeros count as far as the uncertainty's digits go.
        ("100 ± 1", valued(300, beside=(7,)), "300 ± 7", "likely"),
        ("100 ± 1", valued(303, beside=(7,)), "300 ± 7", None),
        ("100 ± 1 m", valued(303, beside=(7,)), "300 m ± 700 cm", "possible"),
        ("100 ± 1 m", valued(303), "30000 cm", "possible"),
        ("100 ± 1 m", valued(307), "30000 cm", None),
        # Digits that were cut off must be the very ones typed.
        ("104.8 ± 30", valued(104, digits=3), "104.1", None),
        ("129 ± 0.01", valued(120, CLASSIC, digits=2), "120", "possible"),
        # A slip that only rounding hides from the key is none.
        ("104 ± 0.01", valued(106), "110", None),
        ("100 ± 0.01", valued(106), "110", "possible"),
        # Random values are 310 to two figures in (10 + 1.24)/310/ln 100 = 0.79% of cases.
        ("100 ± 1", valued(310, 0.0080), "310", "possible"),
        ("100 ± 1", valued(310, 0.0078), "310", None),
        ("100 ± 1", valued(310, 0.080), "310", "likely"),
        ("100 ± 1", valued(310, 0.078), "310", "possible"),
        ("100 ± 1 m", valued(310, 0.080), "31000 cm", "likely"),
        ("100 ± 1 m", valued(310, 0.078), "31000 cm", "possible"),
        # The slip's own uncertainty bears it out, but the key's amount or share would go with anything.
        ("100 ± 10", valued(310, 0.078, beside=(70,)), "310 ± 70", "likely"),
        ("100 ± 10", valued(310, 0.078), "310 ± 10", "possible"),
        ("100 ± 10", valued(310, 0.078, beside=(31,)), "310 ± 30", "possible"),
        ("100 ± 1", valued(310), "310 ± 7", None),
        ("100 ± 1", valued(310), "310 ± 0", "likely"),
        ("100", valued(310), "310 ± 7", "likely"),
    ],
)
def test_the_evidence_of_a_value(key, slip, typed, confidence):
    assert confidences(with_slips(key, slip=slip), typed).get("slip") == confidence


@pytest.mark.parametrize(("typed", "is_named"), [("21.431", True), ("21.432", False)])
def test_a_wrong_formula_must_fit_to_six_parts_in_ten_thousand(typed, is_named):
    question = exercise("a*b + c", {"a": "7.31 ± 0.01", "b": "2.93", "c": "1.57"}, ask="value")  # a·b is 21.4183
    assert ("formula-miscopied" in confidences(question, typed)) is is_named


@pytest.mark.parametrize(("answer", "is_named"), [("56.5 ± 0.2 Pa", True), ("56 ± 0.2 Pa", False), ("56.49 Pa", False)])
def test_two_slips_in_a_value_need_three_figures_and_an_uncertainty(answer, is_named):
    question = exercise("k*T - c", {"k": "2.13 Pa/K", "T": "23.0 ± 0.1 degC", "c": "7.5 Pa"})  # 2.13 × 23 + 7.5
    assert ("two slips together" in check(question, answer).feedback) is is_named


@pytest.mark.parametrize(("answer", "is_named"), [("543.2 m", True), ("543.2 kg", False)])
def test_no_power_of_ten_is_blamed_when_the_unit_had_to_be_guessed(answer, is_named):
    assert ("power-of-ten" in confidences(measured("54.32 ± 0.60 m"), answer)) is is_named


@pytest.mark.parametrize(
    ("formula", "typed", "order"),
    [
        ("a/b", "370", ["formula-miscopied", "power-of-ten"]),  # × for ÷
        ("a*b", "3700", ["power-of-ten", "formula-miscopied"]),  # b squared
    ],
)
def test_only_a_flip_is_likelier_than_a_slipped_point(formula, typed, order):
    question = exercise(formula, {"a": "37.0 ± 0.1", "b": "10.00 ± 0.01"}, ask="value")
    assert list(confidences(question, f"{typed}.0")) == order


@pytest.mark.parametrize(
    ("ask", "answer", "is_told"),
    [
        ("uncertainty", "54 m", True),
        ("uncertainty", "50 m", False),  # one figure may be anything
        ("uncertainty", "57 m", False),
        ("uncertainty", "54.3 ± 54 m", False),
        ("uncertainty", "100.0%", False),
        ("percent", "54 m", False),
    ],
)
def test_the_value_given_for_its_uncertainty(ask, answer, is_told):
    assert ("That is the value" in check(measured("54.32 ± 0.60 m", ask=ask), answer).feedback) is is_told
