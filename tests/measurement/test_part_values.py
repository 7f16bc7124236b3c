import pytest

from tests.support import exercise
from tutor import TutorError, check, read_measurement


@pytest.mark.parametrize("text", ["4.7k ± 5%", "4.7 k +- 5%", "470k ± 0.5%", "4.7k ± 0.2k", "R = 4.7K ± 5%", "4.7k"])
def test_a_bare_k_is_not_taken_for_kelvin(text):
    with pytest.raises(TutorError, match="kelvin or kΩ"):
        read_measurement(text)


@pytest.mark.parametrize(("given", "unit"), [("4700 ± 235 ohm", "kΩ"), ("4.7 ± 0.235 K", "K")])
def test_an_exercise_settles_a_bare_k(given, unit):
    assert check(exercise("x", {"x": given}), "4.7k ± 5%").read_as == f"4.7 {unit} ± 5%"


@pytest.mark.parametrize(
    ("text", "meant"),
    [
        ("4k7 ± 5% ohm", "4.7 kΩ"),
        ("4k7 ± 5%", "4.7 kΩ"),
        ("R = 2M2 ± 10%", "2.2 MΩ"),
        ("0R22 ± 1%", "0.22 Ω"),
        ("4n7 F ± 10%", "4.7 nF"),
        ("3V3", "3.3 V"),
        ("4.7k ± 5% ohm", "4.7 kΩ"),
    ],
)
def test_a_parts_code_is_refused_with_its_spelling(text, meant):
    with pytest.raises(TutorError, match=f"like {meant}"):
        read_measurement(text)


@pytest.mark.parametrize(("text", "unit"), [("300K ± 1%", "K"), ("4.7 K ± 5%", "K"), ("5m2", "m²"), ("4.7kΩ", "kΩ")])
def test_units_that_only_look_like_them_are_read(text, unit):
    assert str(read_measurement(text).units) == unit
