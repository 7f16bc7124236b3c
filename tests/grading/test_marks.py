import json

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.support import cases, exercise
from tutor import check, load_set
from tutor.grading.grader import check_question

COURSE = load_set()


def marks(result):
    """V, U, N and P for each mark earned."""
    return "".join(letter if right else "-" for letter, right in zip("VUNP", result.marks.values(), strict=True))


@pytest.mark.parametrize(
    ("name", "answer", "earned", "score"),
    [
        ("speed", "8.68 ± 0.06 m/s", "VUNP", 1),
        ("speed", "31.25 ± 0.22 km/h", "VUNP", 1),
        ("speed", "8.68 m/s ± 0.7%", "VUNP", 1),
        ("speed", "8.68 m/s ± 6 cm/s", "VUNP", 1),
        ("speed", "8.68 ± 0.06 ms-1", "VUNP", 1),
        ("speed", "8.68 ± 0.06 M/S", "VUNP", 1),
        ("speed", "8,681 ± 0,060 m/s", "VUNP", 1),
        ("speed", "8.68 ± 0.06", "VU-P", 0.9),
        ("speed", "8.68 ± 0.06 kg", "VU-P", 0.9),
        ("speed", "8.6806 ± 0.0603 m/s", "VUN-", 0.9),
        ("speed", "8.7 ± 0.06 m/s", "VUN-", 0.9),
        ("speed", "8.7 ± 0.1 m/s", "V-NP", 0.5),
        ("speed", "8.68 ± 0.06%", "V---", 0.3),
        ("decay", "0.252 ± 1.8%", "V-NP", 0.5),
        ("decay", "25.2 ± 1.8%", "VUNP", 1),
        ("temperature-rise", "30 °C ± 3%", "VUNP", 1),
        ("speed", "8.68 m/s with an uncertainty of 0.06 m/s", "VUNP", 1),
        ("speed", "8.68 m/s", "V-N-", 0.4),
        ("speed", "9 ± 0.06 m/s", "-UN-", 0.6),
        ("speed", "86.8 ± 0.6 m/s", "-UNP", 0.7),
        ("speed", "5 ± 2 m/s", "--NP", 0),
        ("speed", "0 ± 0 m/s", "--N-", 0),
        ("balloon", "2570 ± 90 L", "VUNP", 1),
        ("gasoline", "(1.3 ± 0.7)e11 gal/yr", "VUNP", 1),
        ("gasoline", "130 ± 70 billion gallons", "VUNP", 1),
        ("gasoline", "1.3 ± 0.7 x 10^11 gallons a year", "VUNP", 1),
        ("gasoline", "(4.8 ± 2.7)e11 L", "VUNP", 1),
        ("gasoline", "(1.300 ± 0.717)e11 gal", "VUN-", 0.9),
        ("ln-n", "12.63 ± 0.05", "VUNP", 1),
        ("ln-n", "12.6 ± 0.6", "V-NP", 0.5),
        ("temperature-rise", "30 ± 1 K", "VUNP", 1),
        ("temperature-rise", "30.0 ± 1.0 C", "VUNP", 1),
        ("temperature-rise", "54.0 ± 1.8 °F", "VUNP", 1),
        ("temperature-rise", "303 ± 1 K", "-UNP", 0.7),
        ("critical-angle", "0.718 ± 0.011 rad", "VUNP", 1),
        ("journey", "143 ± 23 min", "VUNP", 1),
        ("journey", "140 ± 25 min", "VUNP", 1),
        ("simulate-sum", "205.3 ± 5.3 cm", "VUNP", 1),
        ("percentages", "17.5%", "-UNP", 1),
        ("percentages", "± 18 %", "-UNP", 1),
        ("percentages", "10.5%", "--NP", 0),
        ("resistor-band", "± 34 ohms", "-UNP", 1),
        ("round-current", "2.34718 ± 0.06291 A", "VUN-", 0.4),
        ("round-current", "2.34 ± 0.06 A", "-UN-", 0.25),
        ("ph", "pH 3.38 ± 0.06", "VUNP", 1),
        ("ph", "3.38 ± 0.06 pH units", "VUNP", 1),
        ("solution-strength.a", "0.0250 ± 0.0003 mol H2", "VUNP", 1),
        ("solution-strength.a", "0.0250 ± 0.0003 mol of H2", "VUNP", 1),
        ("solution-strength.b", "0.500 ± 0.009 M NaCl", "VUNP", 1),
        ("speed", "8.68 ± 0.06 m/s eastwards", "VUNP", 1),
        ("speed", "8.68 ± 0.06 m/s kg", "VU-P", 0.9),
        ("reaction-mean", "242", "V-N-", 1),
        ("pipette.a", "0.049 g", "-UN-", 1),
        ("pipette.a", "0.044 g", "--N-", 0),
    ],
)
def test_marks(name, answer, earned, score):
    result = check(COURSE[name], answer)
    assert (marks(result), result.score) == (earned, score)
    assert result.status == {1: "correct", 0: "incorrect"}.get(score, "partial")


@pytest.mark.parametrize(
    ("given", "keys", "answer", "earned"),
    [
        ("5 ± 0.096", {}, "5.0 ± 0.1", "VUNP"),
        ("5 ± 0.096", {"rounding": "pdg"}, "5.00 ± 0.10", "VUNP"),
        ("5 ± 0.06", {}, "5.0 ± 0.1", "V-NP"),
        ("600 ± 60", {"rounding": "two"}, "600 ± 60", "VUNP"),
        ("600 ± 64", {}, "600 ± 60", "VUNP"),
        ("4.362 ± 0.3", {}, "4.36 ± 0.3", "VUN-"),
        ("0.7 ± 1", {}, "0.8 ± 1.0", "VUNP"),
        ("3 ± 0.1 N", {}, "0 N*km/nm", "--N-"),
        ("3e-20 ± 1e-21 J", {}, "(9 ± 5)e-20 J", "--NP"),
        ("11.439 ± 0.52", {}, "11.4 ± 0.6", "V-NP"),
        ("11.439 ± 0.52", {"rounding": "one-up"}, "11.4 ± 0.6", "VUNP"),
        ("5 ± 0.14", {"rounding": "leading-one"}, "5.0 ± 0.1", "VUN-"),
        ("5 ± 0.2", {"tolerance": "15%"}, "5.00 ± 0.22", "VUNP"),
        ("12500 ± 300 N", {}, "12,500 ± 300 N", "VUNP"),
        ("(63 ± 4) %", {}, "63% ± 4%", "VUNP"),
        ("(63 ± 4) %", {}, "63 ± 4%", "VUNP"),
        ("(63 ± 4) %", {}, "0.63 ± 0.04", "VUNP"),
        ("21.5 ± 0.2 °C", {}, "294.7 ± 0.2 K", "VUNP"),
        ("-70 ± 1030 m", {}, "0 ± 1000 m", "VUNP"),
    ],
)
def test_rules(given, keys, answer, earned):
    assert marks(check(exercise("q", {"q": given}, **keys), answer)) == earned


@pytest.mark.parametrize("case", [c for c in cases("published-problems") if c["printed_ok"]], ids=lambda c: c["id"])
def test_published_answers_keep_their_numbers_marks(case):
    question = exercise(case["formula"], case["inputs"], unit=case["unit"], method=case["method"])
    assert marks(check(question, case["printed"])).startswith("VU")


def test_weights():
    question = exercise(
        "q", {"q": "5 ± 0.2 m"}, weights={"value": "1", "uncertainty": "1", "unit": "2", "presentation": "0"}
    )
    assert [check(question, text).score for text in ("5.0 ± 0.2", "5.000 ± 0.2 m")] == [0.5, 1]


def test_another_method_is_named_with_the_reason():
    result = check(COURSE["resistors"], "250.0 ± 3.6 Ω")
    assert result.matches == ("quadrature", "one-at-a-time")
    assert result.diagnoses[0].id == "other-method"
    assert "wants the worst case" in result.feedback


def test_any_does_not_accept_a_method_that_does_not_apply():
    assert not check(exercise("ln(N)", {"N": "305000 ± 15000"}, method="any"), "12.6 ± 0.6").marks["uncertainty"]


def test_the_reading_taken_is_said():
    assert "taken as (1.3 ± 0.7) × 10¹¹" in check(COURSE["gasoline"], "1.3 ± 0.7 x 10^11 gal").feedback


@pytest.mark.parametrize(
    ("text", "status"),
    [
        ("", "blank"),
        (None, "blank"),
        ("idk", "unreadable"),
        ("9" * 9999, "unreadable"),
        ("1 mol " + "H2" * 900 + "!", "unreadable"),
    ],
)
def test_unreadable_is_not_wrong(text, status):
    result = check(COURSE["speed"], text)
    assert (result.status, result.counts) == (status, False)
    assert "8.68" not in result.feedback


@pytest.mark.parametrize(
    ("name", "right", "wrong"),
    [
        ("two-groups", "Yes, they do", "no"),
        ("wire-resistivity.a", "d", "R"),
        ("which-is-largest", "max error", "quadrature"),
        ("plus-minus", "(B)", "a"),
    ],
)
def test_choices(name, right, wrong):
    assert [check(COURSE[name], text).status for text in (right, wrong, "zzz")] == [
        "correct",
        "incorrect",
        "unreadable",
    ]


def test_follow_through():
    first, second = COURSE["solution-strength"].parts

    def score(earlier, later):
        return check_question(second, later, {first.id: check(first, earlier)}).score

    # 30.0 mmol in 50.0 mL, with 1% and 1.2% in quadrature.
    assert score("30.0 ± 0.3 mmol", "0.600 ± 0.009 mol/L") == 1
    assert score("30.0 ± 0.3 mmol", "0.500 ± 0.009 mol/L") == 1
    assert score("25.0 ± 0.3 mmol", "0.600 ± 0.009 mol/L") < 1
    assert score("0", "0") == score("0 ± 0 mmol", "0 ± 0 mol/L") == 0
    assert check(COURSE["solution-strength"], "30.0 ± 0.3 mmol; 0.600 ± 0.009 mol/L").score == pytest.approx(0.85)


NUMBERS = st.sampled_from(
    [
        "0",
        "0.0",
        "1",
        "8.68",
        "-3",
        "1,234",
        "100",
        "1e300",
        "1e-300",
        "0e-300",
        "9" * 200,
        "0." + "0" * 250 + "1",
        "1." + "3" * 900,
    ]
)
UNITS = st.sampled_from(["", "%", "m/s", "°C", "deg", "rpm", "nm^9/km^8/s", "gal", "people"])
ANSWERS = (
    st.builds("{} ± {} {}".format, NUMBERS, NUMBERS, UNITS)
    | st.builds("{} {}".format, NUMBERS, UNITS)
    | st.text(max_size=20)
)


@given(st.sampled_from([*COURSE, *COURSE.questions]), ANSWERS)
def test_check_never_raises(name, answer):
    result = check(COURSE[name], answer).to_dict()
    assert 0 <= result["score"] <= 1
    assert json.dumps(result, allow_nan=False)
