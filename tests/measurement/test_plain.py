"""The short cut for plain text gives what the full reader does."""

import random
from dataclasses import astuple
from decimal import Decimal

import pytest

from tutor.errors import TutorError
from tutor.measurement import interpretation
from tutor.measurement.answers.reading import AnswerReader

NAMES = ["", "", "", "x = ", "R1=", "u = ", "Δx = ", "k = ", "error = ", "pi = ", "e = ", "ln2 = ", "q1 = ", "half = "]
NUMBERS = "0 0.0 1 2 3 5 10 95 68 100 007 1200 2.570 0.693 3.14 2.72 0.05 4.7 12345.678 2.000000001 7.654"
POWERS = ["", "", " × 10⁻³", "x10^2", "*10^-19", "e5", "e-07", " × 10^0", " × 10⁹⁹"]
UNITS = (
    "|||%| %|°| °C| m| m/s| m s^-1| g/cm³| cm^3| kg·m²| Ω| k| K| M| ms| pm| in| in cm| as| at| u| e| E| x| pi| sigma|"
    " thousand| million people| percent| per cent| deg| sf| sig figs| dp| error| CI| conf| m approx| m thanks| or so|"
    " times| to| bacteria| mmol H| is| m is| half| min s| ft in| J/kg/K| Nm| units| plus minus| squared| m squared"
)


def texts(count):
    chance = random.Random(0)
    for _ in range(count):
        value, uncertainty = chance.choices(NUMBERS.split(), k=2)
        after = chance.choice(["", *(sign + uncertainty for sign in (" ± ", "±", " +/- ", "+-"))])
        numbers = chance.choice(["", "", "-"]) + value + after
        if chance.random() < 0.3:
            numbers = f"({numbers}){chance.choice(POWERS)}"
        yield chance.choice(NAMES) + numbers + chance.choice(UNITS.split("|"))


def outcome(read, *arguments):
    """As text, since 1.0 and 1.00 are equal."""
    try:
        return repr(astuple(read(*arguments)))
    except TutorError as error:
        return str(error)


@pytest.mark.parametrize("reader", [AnswerReader(), AnswerReader("point", frozenset({"bacteria"}), True, name="x")])
def test_an_answer_is_read_as_in_full(reader):
    plain = [text for text in texts(1500) if reader.plain(text)]
    assert len(plain) > 300
    for text in plain:
        assert outcome(reader.plain, text) == outcome(lambda text: reader.meanings(reader.statement(text)), text), text


@pytest.mark.parametrize("decimal", [None, "point", "comma"])
def test_an_input_is_read_as_in_full(decimal):
    for text in texts(600):
        in_full = outcome(interpretation._in_full, text, decimal, frozenset(), False)
        assert outcome(lambda text: interpretation.interpret(text, decimal=decimal), text) == in_full, text


def test_the_digits_are_kept_as_typed():
    typed = AnswerReader().plain("v = -8.60 +/- 0.10 m/s").only()
    assert (typed.digits.as_tuple(), str(typed)) == (Decimal("-8.60").as_tuple(), "-8.60 ± 0.10 m/s")


@pytest.mark.parametrize("text", ["5 ± 1 thousand", "ln2 = 0.693", "2 pi", "1,200 ± 30 m"])
def test_what_needs_more_thought_is_left_to_the_full_reader(text):
    assert AnswerReader().plain(text) is None
