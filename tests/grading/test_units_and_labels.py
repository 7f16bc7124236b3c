"""What can be typed, the unit mark, labels, and text with more than one reading."""

import pytest

from tests.grading.questions import marks, measured
from tests.support import exercise
from tutor import TutorError, check, propagate


@pytest.mark.parametrize(
    ("key", "answer"),
    [
        ("12.3 ± 0.4 cm", "12.3 +- 0.4 cm"),
        ("12.3 ± 0.4 cm", "12.3 +/- 0.4 cm"),
        ("12.3 ± 0.4 cm", r"$12.3 \pm 0.4$ cm"),
        ("12.3 ± 0.4 cm", "x = (12.3 ± 0.4) cm"),
        ("12.3 ± 0.4 cm", "12.3(4) cm"),
        ("12.3 ± 0.4 cm", "12.3 cm ± 3%"),
        ("12.3 ± 0.4 cm", "12,3 ± 0,4 cm"),
        ("0.043 ± 0.002 g", "(4.3 ± 0.2)e-5 kg"),
        ("0.043 ± 0.002 g", "(4.3 ± 0.2) x 10^-5 kg"),
        ("0.043 ± 0.002 g", "4.3e-5 ± 2e-6 kg"),
        ("2400000 ± 300000", "2.4 ± 0.3 million"),
        ("101.3 ± 0.2 kPa", "101 300 ± 200 Pa"),
        ("12345.6 ± 0.8 J", "12,345.6 ± 0.8 J"),
        ("125.0 ± 0.2 cm", "1.250 m ± 2 mm"),
        ("3.0 ± 0.2 N/kg", "3.0 ± 0.2 m/s^2"),
        ("3.0 ± 0.2 mL", "3.0 ± 0.2 cm3"),
        ("3.0 ± 0.2 J/(kg*K)", "3.0 ± 0.2 J/kg K"),
        ("3.0 ± 0.2 N*m", "3.0 ± 0.2 Nm"),
        ("3.0 ± 0.2 Ω", "3.0 ± 0.2 ohms"),
        ("3.0 ± 0.2 °C", "3.0 ± 0.2 degC"),
        ("3.0 ± 0.2 gal/yr", "3.0 ± 0.2 gallons a year"),
        ("10.0 ± 0.5 m/s", "36.0 ± 1.8 km/h"),
        ("20.0 ± 0.5 °C", "293.15 ± 0.50 K"),
        ("20.0 ± 0.5 °C", "68.0 ± 0.9 °F"),
        ("68.0 ± 0.9 °F", "20.0 ± 0.5 °C"),
        ("30 ± 2 deg", "0.524 ± 0.035 rad"),
        ("0.524 ± 0.035 rad", "30 ± 2 deg"),
        ("0.524 ± 0.035 rad", "0.524 ± 0.035"),
        ("(63 ± 4) %", "0.63 ± 0.04"),
        ("0.63 ± 0.04", "(63 ± 4) %"),
        ("2.0 ± 0.1 Hz", "120 ± 6 rpm"),
    ],
)
def test_forms_and_conversions(key, answer):
    result = check(measured(key), answer)
    assert result.status == "correct", result.feedback


@pytest.mark.parametrize(
    ("key", "answer", "remark"),
    [
        ("50 ± 2 m", "50 ± 2", "The unit is missing; the numbers were marked as if in m."),
        ("30 ± 2 deg", "30 ± 2", "The unit is missing; the numbers were marked as if in °."),
        ("50 ± 2 m", "50 ± 2 kg", "kg is the wrong kind of unit: the numbers were marked as if in m."),
        ("50 ± 2", "50 ± 2 kg", "kg is the wrong kind of unit: this result is a plain number."),
        ("50 ± 2", "50 ± 2 deg", "° is the wrong kind of unit: this result is a plain number."),
        ("30 ± 2 deg", "(30 ± 2) %", "% is the wrong kind of unit: the numbers were marked as if in °."),
    ],
)
def test_a_missing_or_wrong_unit_costs_only_its_own_mark(key, answer, remark):
    result = check(measured(key), answer)
    assert (result.score, result.feedback) == (0.9, f"Your value and uncertainty are right. {remark}")


def test_a_unit_of_the_right_kind_is_taken_at_its_word():
    given = marks(measured("50 ± 2 m"), "50 ± 2 km")
    assert (given["value"], given["unit"]) == (False, True)


def test_a_change_of_temperature_has_no_offset():
    question = exercise("b - a", {"a": "20.0 ± 0.3 °C", "b": "50.0 ± 0.4 °C"})
    assert check(question, "30.0 ± 0.5 K").score == 1
    assert check(question, "54.0 ± 0.9 °F").score == 1
    assert marks(question, "303.15 ± 0.50 K")["value"] is False


def test_an_author_can_accept_a_unit_of_another_kind():
    assert marks(measured("50 ± 2 L/yr", also_unit="L"), "50 ± 2 L")["unit"] is True
    assert marks(measured("50 ± 2 L/yr"), "50 ± 2 L")["unit"] is False


@pytest.mark.parametrize("ask", ["uncertainty", "percent"])
def test_a_percentage_needs_no_other_unit(ask):
    assert check(measured("50 ± 2 m", ask=ask), "4%").score == 1
    assert check(measured("50 ± 2 m", ask=ask), "50 ± 4%").score == 1


@pytest.mark.parametrize(
    ("key", "answer", "label"),
    [
        ("3.4 ± 0.1", "pH 3.4 ± 0.1", "pH"),
        ("3.4 ± 0.1", "3.4 ± 0.1 pH units", "pH units"),
        ("3.4 ± 0.1 m", "span 3.4 ± 0.1 m", "span"),
        ("3.4 ± 0.1", "3.4 ± 0.1 span", "span"),
        ("2.0 ± 0.1 mmol", "2.0 ± 0.1 mmol H2", "H2"),
        ("2.0 ± 0.1 mol/L", "2.0 ± 0.1 M NaCl(aq)", "NaCl(aq)"),
        ("2.0 ± 0.1 m/s", "2.0 ± 0.1 m/s eastwards", "eastwards"),
    ],
)
def test_a_label_is_set_aside(key, answer, label):
    result = check(exercise("span = q", {"q": key}), answer)
    assert (result.score, result.feedback) == (1, f"Correct. '{label}' is taken as a label.")


@pytest.mark.parametrize(
    "answer",
    ["2.0 ± 0.1 m sqaured", "2.0 ± 0.1 m secnds", "2.0 ± 0.1 m qz", "2.0 ± 0.1 m kg", "2.0 ± 0.1 kg eastwards"],
)
def test_what_may_be_meant_as_a_unit_is_not_a_label(answer):
    result = check(measured("2.0 ± 0.1 m"), answer)
    assert result.score < 1
    assert "label" not in result.feedback


@pytest.mark.parametrize(
    ("key", "answer", "taken"),
    [
        ("12500 ± 300 N", "12,500 ± 300 N", "12500 ± 300 N"),
        ("12.5 ± 0.3 N", "12,500 N", "12.500 N"),
        ("12500 ± 300 N", "12,500 N", "12500 N"),
        ("12500 ± 300 N", "14,700 N", "14700 N"),  # neither is right, so the nearer
        ("12.5 ± 0.3 N", "14,700 N", "14.700 N"),
        ("0.00431 ± 0.00007", "4.31 ± 0.07 x 10^-3", "0.00431 ± 0.00007"),
        ("4.3 ± 0.2 m/s", "4.3 ± 0.2 ms-1", "4.3 ± 0.2 m/s"),
        ("4.3 ± 0.2 1/ms", "4.3 ± 0.2 ms-1", "4.3 ± 0.2 /ms"),
    ],
)
def test_the_reading_that_fits_is_taken_and_named(key, answer, taken):
    feedback = check(measured(key), answer).feedback
    assert feedback.endswith(f" This could be read in more than one way; it was taken as {taken}.")


@pytest.mark.parametrize(
    ("quantity", "answer", "right"),
    [
        ("0.50 ± 0.02 rad", "0.50 ± 0.02", True),
        ("0.50 ± 0.02", "0.50 ± 0.02 rad", True),
        ("0.50 ± 0.02", "28.6 ± 1.1 deg", False),
        ("28.6 ± 1.1 deg", "(50 ± 2) %", False),
    ],
)
def test_radians_are_a_plain_number_but_degrees_are_not(quantity, answer, right):
    assert marks(measured(quantity), answer)["unit"] is right


@pytest.mark.parametrize(
    ("answer", "read"),
    [
        ("2.0 ± 0.1 m along the track", True),
        ("2.0 ± 0.1 m far", True),
        ("2.0 ± 0.1 m XQ2", False),  # a formula follows an amount, not a length
    ],
)
def test_which_words_are_a_label(answer, read):
    assert (check(measured("2.0 ± 0.1 m"), answer).status == "correct") is read


def test_a_doubtful_power_of_ten_is_taken_only_if_it_fits():
    question = measured("4300 ± 200")
    assert check(question, "(4.3 ± 0.2) x 103").status == "correct"
    assert check(question, "(7.7 ± 0.9) x 107").status == "unreadable"


def test_a_spare_meaning_is_said_to_be_one():
    assert "taken as 30.0 ± 0.5 °C" in check(measured("30.0 ± 0.5 °C"), "30.0 ± 0.5 C").feedback


def test_of_two_wrong_meanings_the_nearer_is_taken():
    question = measured("9000 ± 100 N")
    assert check(question, "12,500 ± 0 N").read_as == "12500 ± 0 N"
    assert check(measured("9.0 ± 0.1 N"), "12,500 ± 0 N").read_as == "12.500 ± 0 N"


@pytest.mark.parametrize("answer", ["1e295 ± 1 m", "1 ± 1e295 m"])
def test_either_number_can_be_too_large(answer):
    assert "too large or too small" in check(measured("2.0 ± 0.1 m"), answer).feedback


@pytest.mark.parametrize(
    ("key", "answer"),
    [
        ("900 ± 30 J/(kg K)", "0.90 ± 0.03 J/gC"),
        ("900 ± 30 J/(kg K)", "0.90 ± 0.03 J g-1 C-1"),
        ("900 ± 30 J/(kg K)", "900 ± 30 J per kg per degree"),
        ("12 ± 1 V", "12 ± 1 J/C"),
        ("40.0 ± 0.5 °C", "40.0 ± 0.5 C°"),
        ("40.0 ± 0.5 °C", "40.0 ± 0.5 celcius"),
        ("0.000073 ± 0.000001 mol/L", "73 ± 1 um"),
        ("47 ± 1 µF", "47 ± 1 uf"),
        ("8.68 ± 0.06 m/s", "8.68 ± 0.06 ms^-1"),
        ("9.79 ± 0.04 m/s^2", "value: 9.79 uncertainty: 0.04 units: m/s^2"),
        ("151 ± 7 s", "half life 151 ± 7 s"),
        ("589 ± 3 nm", "Using θ = 20.7 ± 0.1°, λ = 589 ± 3 nm"),
        ("589 ± 3 nm", "With d = 1.667 ± 0.005 µm, the wavelength is 589 ± 3 nm"),
        ("589 ± 3 nm", "580 ± 3 nm, sorry I mean 589 ± 3 nm"),
        ("589 ± 3 nm", "I first got 580 ± 3 nm but corrected it to 589 ± 3 nm"),
    ],
)
def test_a_right_answer_in_everyday_spelling(key, answer):
    assert check(measured(key), answer).score == 1


@pytest.mark.parametrize(
    ("k", "unit"), [("0.25 ± 0.01 ms^-1", None), ("0.25 ± 0.01 ms⁻¹", None), ("0.25 /ms", "ms^-1")]
)
def test_no_key_rests_on_a_guess_between_a_speed_and_a_rate(k, unit):
    with pytest.raises(TutorError, match="could be m/s or /ms"):
        propagate("2*k", {"k": k}, unit=unit)
