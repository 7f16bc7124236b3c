import random
from decimal import Decimal

import pytest

from tutor.grading.typed_number import TypedNumber

EXACT = Decimal(0)


def typed(text):
    return TypedNumber(Decimal(text))


def test_a_plain_number_is_itself():
    assert (typed("2.5").number, typed("400").figures) == (2.5, 1)


@pytest.mark.parametrize(
    ("text", "low", "high"),
    [("0.3", "0.25", "0.35"), ("0.1", "0.095", "0.15"), ("0.10", "0.095", "0.105"), ("0", "0", "0")],
)
def test_what_rounds_to_it(text, low, high):
    assert typed(text).window() == (Decimal(low), Decimal(high))


@pytest.mark.parametrize(("text", "key", "covers"), [("0", 0.0, True), ("0", 0.1, False), ("0.1", 0.0, False)])
def test_only_zero_covers_zero(text, key, covers):
    assert typed(text).covers(key, EXACT) is covers


def test_nothing_is_an_infinite_value():
    assert not typed("1").is_value(float("inf"), 1.0)


def test_zero_covers_zero_where_uncertainties_are_rounded_up_too():
    assert typed("0").covers(0.0, EXACT, up=True)


@pytest.mark.parametrize(("text", "key", "needed"), [("40", 43, "4E+1"), ("40", 40.2, "40"), ("400", 430, "4E+2")])
def test_trailing_zeros_are_given_up_only_as_far_as_it_takes_to_be_right(text, key, needed):
    assert str(typed(text).as_needed_by(lambda tried: tried.is_rounding_of(key)).digits) == needed


def test_floats_never_overrule_the_decimal_comparison(monkeypatch):
    chance, cases = random.Random(0), []
    for _ in range(3000):
        typed = TypedNumber(Decimal(chance.randint(1, 120)).scaleb(chance.randint(-4, 2)), chance.choice((1.0, 1e-3)))
        tolerance, up = Decimal(chance.choice(("0", "0.03", "1.2"))), chance.random() < 0.5
        edge = chance.choice(typed.window(up=up)) / (1 + chance.choice((1, -1)) * tolerance)
        cases.append((typed, float(edge) * typed.scale * chance.choice((1, 1, 1 + 1e-7, 0.99, 1.3)), tolerance, up))
    quick = [typed.covers(key, tolerance, up=up) for typed, key, tolerance, up in cases]
    monkeypatch.setattr(TypedNumber, "_plainly_covers", lambda *_, up: None)
    assert quick == [typed.covers(key, tolerance, up=up) for typed, key, tolerance, up in cases]
