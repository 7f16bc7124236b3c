import pytest

from tests.support import exercise
from tutor.classroom.authoring.variant_checks import check_variants
from tutor.teaching.fresh_numbers import drafts


def sizes(inputs, **keys):
    question = exercise("*".join(inputs), inputs, **keys)
    return [
        {name: text.split("± ")[1].split()[0] for name, text in numbers.items()} for numbers in drafts(question, "a")
    ]


def test_uncertainties_change_and_keep_their_form():
    found = sizes({"a": "84.91 ± 0.05 cm", "b": "11.52 ± 0.08 s", "c": "5.000 ± 0.024 kg"})
    assert {each["a"] for each in found} == {"0.02", "0.05"}
    assert {each["b"] for each in found} == {"0.05", "0.06", "0.07", "0.08", "0.09"}
    assert len({each["c"] for each in found}) > 5
    assert {len(each["c"]) for each in found} == {5}


def test_a_shared_uncertainty_stays_shared():
    found = sizes({"a": "84.9 ± 0.3 cm", "b": "231 ± 3 mm"})
    assert len({each["b"] for each in found}) > 1
    assert all(each["a"] == f"0.{each['b']}" for each in found)
    fixed = sizes({"a": "84.9 ± 0.3 cm", "b": {"value": "23.1 ± 0.3 cm", "vary": "no"}})
    assert {each["a"] for each in fixed} == {"0.3"}


def test_an_authors_range_is_obeyed():
    given = {"value": "84.9 ± 0.3 cm", "uncertainty_range": ["0.6", "0.8"]}
    found = sizes({"a": given, "b": dict(given)})
    assert {(each["a"], each["b"]) for each in found} == {("0.6", "0.6"), ("0.7", "0.7"), ("0.8", "0.8")}


@pytest.mark.parametrize("prompt", ["It is {a}, to the nearest mm.", "It is {a}. Why 0.05 cm?"])
def test_an_uncertainty_that_the_prompt_describes_stays(prompt):
    assert {each["a"] for each in sizes({"a": "84.90 ± 0.05 cm"}, prompt=prompt)} == {"0.05"}


@pytest.mark.parametrize(
    ("formula", "inputs", "constant"),
    [
        ("m*g", {"m": "2.0 ± 0.1 kg", "g": "9.81 ± 0.01 m/s^2"}, "The input g looks like g"),
        ("4*pi^2*L/T^2", {"L": "1.000 ± 0.002 m", "T": "2.01 ± 0.01 s"}, "The result looks like g"),
        ("m/V", {"m": "49.9 ± 0.1 g", "V": "50.0 ± 0.5 mL"}, "density of water"),
        ("f*w", {"f": "2.45 ± 0.01 GHz", "w": "12.2 ± 0.2 cm"}, "speed of light"),
        ("m*g", {"m": "2.0 ± 0.1 kg", "g": {"value": "9.81 ± 0.01 m/s^2", "vary": "no"}}, ""),
        ("m*g", {"m": "2.0 ± 0.1 kg", "g": "9.81 m/s^2"}, ""),
        ("m/V", {"m": "135.0 ± 0.1 g", "V": "50.0 ± 0.5 mL"}, ""),
    ],
)
def test_verify_warns_of_a_constant_that_moves(formula, inputs, constant):
    found = [each.message for each in check_variants(exercise(formula, inputs), 8) if each.code == "constant-varies"]
    assert len(found) == bool(constant)
    assert all(constant in message for message in found)
