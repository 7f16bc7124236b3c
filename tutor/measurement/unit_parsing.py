"""Reading a unit as students spell it: m/s², gcm-3, gallons a year, degrees Celsius."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache

from tutor.errors import TutorError, check_size, listed, quote
from tutor.measurement.markup import without_markup
from tutor.measurement.typed_text import normalised
from tutor.measurement.unit_words.cyrillic import in_latin_letters
from tutor.measurement.unit_words.names import LONGEST_SYMBOL, SHORTHANDS, counted, lookup, misspelt, multiple, singular
from tutor.measurement.units import NO_UNIT, Unit

MAX_POWER = 24
_SMALLEST, _LARGEST = 1e-150, 1e150  # sizes in SI whose squares are still floats
_MOST_JOINED = 3  # symbols run together in one word
_NO_UNIT_WORDS = ("", "1", "dimensionless", "unitless", "no unit", "no units", "(no unit)", "(no units)")

_PHRASES = [
    (re.compile(pattern, re.IGNORECASE), spelt)
    for pattern, spelt in (
        (r"\bdelta[_ ]?(?=deg|°)|Δ ?(?=deg|°)", "Δ"),
        (r"(?:deg(?:ree)?s?[ _]?|° ?)?(?:cel[sc]ius|centigrade)\b|(?:deg(?:ree)?s?[ _]?|° ?|\bo)C\b|\bC°", "°C"),
        (r"(?:deg(?:ree)?s?[ _]?|° ?)?fahrenheit\b|(?:deg(?:ree)?s?[ _]?|° ?)F\b", "°F"),
        (r"(?:deg(?:ree)?s? ?|° ?)(?:K|kelvin)\b", "K"),
        (r"\bper ?cent\b", "%"),
        (r"\bUS (?=gal)", ""),
        (r"\blight[ -]years?\b", "ly"),
        (r"\belectron[ -]?volts?\b", "eV"),
        (r"\b(in|ft|yd)\.(?=\^|[23]\b)", r"\1"),
        (r"\bmm Hg\b", "mmHg"),
        (r"\b(kilo|mega|milli|micro)[ -](?=[a-z])", r"\1"),
        (r" of (?:the )?[^\W\d]\w*", ""),
        (r"\b(?:square|sq\.?) ([a-z]+)", r"\1^2"),
        (r"\b(?:cubic|cu\.?) ([a-z]+)", r"\1^3"),
        (r" squared\b", "^2"),
        (r" cubed\b", "^3"),
        (r"(?:^| )(?:per|each|every) |(?-i: an? (?=[a-z]{3}|yr|hr))", "/"),
        (r"\*\*", "^"),
    )
]
_WORD = r"Δ?°[CF]|[°%]|[^\W\d]+|(?:(?<=/)|(?<=/ )|(?<=/\())1000? ?[^\W\d]+"
_POWER = r" ?\^ ?(?:\( ?[+-]?[\d.]+(?: ?/ ?\d+)? ?\)|[+-]?\d+(?:\.\d+)?)|-?\d+(?![\d.,])"
_TOKEN = re.compile(rf" ?(?:(?P<word>{_WORD}|\))(?P<power>{_POWER})?|(?P<sign>[(/*·×.]|-(?=[^\W\d])|1(?= ?/)))")
# Symbols that people run together, longest first: kgm/s, Nm, gcm-3.
_JOINED = re.compile("mol|min|rad|kg|km|cm|mm|dm|mL|Pa|Hz|kJ|kN|kW|mA|°C|[gmsNJWVAKLCTFhΩ]")
_OFTEN_MISCASED = "kg km cm Hz kHz MHz GHz Pa kPa MPa GPa kJ kN kW kV eV keV MeV mL mol N J V W K uF µF μF nF pF"
_CASES = {name.lower(): name for name in _OFTEN_MISCASED.split()}
_LOOSE = {
    "K": "kΩ",
    "k": "kΩ",
    "C": "°C",
    "c": "°C",
    "F": "°F",
    "degrees": "°C",
    "°": "°C",
    "nm": "N·m",
    "a": "A",
    "mv": "mV",
    "ma": "mA",
}
_LOOSE_PARTS = [
    (re.compile(r"^([muµμn]?)m$"), r"\1M"),
    (re.compile(r"(?<=.)(?<!°)(?:C|\bc|°|\bdeg(?:ree)?s?)(?![^\W\d])"), "°C"),  # as in J/g C
]


@dataclass(frozen=True)
class UnitInterpretation:
    unit: Unit
    remark: str = ""
    spare: bool = False  # only for a grader that expects this dimension
    presumed: bool = False  # a spare is nearly as likely, so only an answer is read this way unasked


class UnknownUnitError(TutorError):
    def __init__(self, word: str) -> None:
        close = misspelt(word)
        fix = f"Did you mean '{close}'?" if close else "Write units like m/s, cm^3 or J/(kg K)."
        super().__init__(f"{quote(word)} is not a unit we know. {fix}")
        self.word = word


def read_unit(text: str, counts: frozenset[str] = frozenset()) -> Unit:
    """The one unit that `text` means. `counts` names counted things beyond the built-in ones."""
    check_size(text, "unit")
    plain = without_markup(normalised(text))
    if doubt := doubt_about_unit(plain, counts):
        raise TutorError(doubt)
    return interpret_unit(plain, counts)[0].unit


def doubt_about_unit(text: str, counts: frozenset[str]) -> str:
    """Why a key cannot rest on this unit, if it cannot. An answer can be tried both ways, but an input cannot."""
    options = interpret_unit(text, counts)
    units = [str(option.unit) for option in options if options[0].presumed or not option.spare]
    return f"The unit {quote(text)} could be {listed(units, 'or')}. Write one of those." if len(units) > 1 else ""


@lru_cache(maxsize=4096)
def interpret_unit(text: str, counts: frozenset[str] = frozenset()) -> tuple[UnitInterpretation, ...]:
    """Every unit that plain text could mean, the likeliest first."""
    typed = text = text.strip().lstrip("*·× ").replace("[", "(").replace("]", ")")
    if text.lower() in _NO_UNIT_WORDS:
        return (UnitInterpretation(NO_UNIT),)
    text = in_latin_letters(text)
    for pattern, spelt in _PHRASES:
        text = pattern.sub(spelt, text)
    by_unit: dict[Unit, UnitInterpretation] = {}
    for option in (*_as_written(typed, text, counts), *_loosely(typed, text, counts)):
        by_unit.setdefault(option.unit, option)
    return tuple(by_unit.values())


def _as_written(typed: str, text: str, counts: frozenset[str]) -> Iterator[UnitInterpretation]:
    parser = _Parser(text, counts)
    unit = parser.read()
    remark = f"{quote(typed)} is taken as {unit}." if "slash" in parser.forks else " ".join(parser.remarks)
    yield UnitInterpretation(unit, remark, presumed=parser.presumed)
    for fork, spare in parser.forks.items():
        yield UnitInterpretation(_Parser(text, counts, fork).read(), spare=spare)


def _loosely(typed: str, text: str, counts: frozenset[str]) -> Iterator[UnitInterpretation]:
    """What a careless writer may have meant: C for °C, M for m, or mm for mM."""
    for loose in (_LOOSE.get(text, text), text.lower(), *(pattern.sub(meant, text) for pattern, meant in _LOOSE_PARTS)):
        if loose == text:
            continue
        try:
            unit = _Parser(loose, counts).read()
        except TutorError:
            continue
        yield UnitInterpretation(unit, f"{quote(typed)} is usually written {unit}.", spare=True)


class _Parser:
    """Reads one way, and records in `forks` where it could have gone another."""

    def __init__(self, text: str, counts: frozenset[str], fork: str = "") -> None:
        self.text, self.counts, self.fork = text, counts, fork
        self.at = 0
        self.forks: dict[str, bool] = {}  # name: whether the other way is only a spare
        self.remarks: list[str] = []
        self.presumed = False

    def read(self) -> Unit:
        unit = self._product()
        if self.at < len(self.text):
            raise self._unreadable()
        if not _SMALLEST < unit.factor < _LARGEST or any(abs(power) > MAX_POWER for _, power in unit.parts):
            raise TutorError(f"The unit {quote(self.text)} has too high a power.")
        return unit

    def _unreadable(self) -> TutorError:
        return TutorError(f"Cannot read {quote(self.text)} as a unit. Write units like m/s, cm^3 or J/(kg K).")

    def _peek(self) -> re.Match[str] | None:
        return _TOKEN.match(self.text, self.at)

    def _take(self) -> re.Match[str]:
        if (token := self._peek()) is None:
            raise self._unreadable()
        self.at = token.end()
        return token

    def _product(self) -> Unit:
        """One factor or more, up to a closing bracket or the end."""
        unit, below = NO_UNIT, False
        while True:
            joiner, token = self._joiner_and_token()
            if token["sign"] == "(":
                factor = self._product() ** self._power(self._take()["power"])
            else:
                factor = self._word(token["word"], self._power(token["power"]))
            below = self._is_below(joiner, after_slash=below)
            unit *= factor ** (-1 if below else 1)
            following = self._peek()
            if following is None or following["word"] == ")":
                return unit

    def _joiner_and_token(self) -> tuple[str, re.Match[str]]:
        """Any sign before the next factor, and that factor's first token. The 1 of 1/s is passed over."""
        joiner, token = "", self._take()
        while token["sign"] not in (None, "("):
            if joiner not in ("", "1"):
                raise self._unreadable()
            joiner, token = token["sign"], self._take()
        if token["word"] == ")":
            raise self._unreadable()
        return joiner, token

    def _is_below(self, joiner: str, *, after_slash: bool) -> bool:
        if joiner == "/":
            return True
        if not after_slash:
            return False
        # J/kg K means J/(kg·K) by convention; with * it may be a programmer's J·K/kg.
        self.forks["slash"] = joiner != "*"
        return self.fork != "slash"

    def _power(self, text: str | None) -> float:
        top, _, bottom = re.sub(r"[ ^()]", "", text or "1").partition("/")
        try:
            power = float(top) / float(bottom or 1)
        except (ValueError, ZeroDivisionError):
            power = 0
        if not 0 < abs(power) <= MAX_POWER:
            raise TutorError(f"The power in the unit {quote(self.text)} cannot be right. Write it like m^2.")
        return power

    def _word(self, word: str, power: float) -> Unit:
        if word in SHORTHANDS:
            return _Parser(SHORTHANDS[word], self.counts).read() ** power
        if many := re.fullmatch(r"(1000?) ?(.+)", word):
            return Unit(((multiple(int(many[1]), self._word(many[2], 1)), power),))
        if word == "ms" and power < 0 and self._is_metre_second(power):
            return self._joined(word, power)
        atom = counted(word) if singular(word.lower()) in self.counts else lookup(word)
        return Unit(((atom, power),)) if atom else self._unknown_word(word, power)

    def _is_metre_second(self, power: float) -> bool:
        """No one means per square millisecond, or a millisecond beside other units. ms-1 alone could be either."""
        usually = power != -1 or self.text.count("ms") < len(re.findall(_WORD, self.text))
        if not usually and "^" in self.text:  # as school books print it
            self.remarks.append(f"{quote(self.text)} is taken as m/s.")
            usually = self.presumed = True
        self.forks["ms"] = usually
        return not usually if self.fork == "ms" else usually

    def _unknown_word(self, word: str, power: float) -> Unit:
        """Symbols run together, or a unit in the wrong case."""
        if word.lower() not in _CASES and (joined := self._joined(word, power)):
            return joined
        recased = _CASES.get(word.lower(), word.lower())
        if recased in SHORTHANDS:
            return self._word(recased, power)
        if (atom := lookup(recased)) is None:
            raise UnknownUnitError(word)
        if len(word) <= LONGEST_SYMBOL:
            self.remarks.append(f"{quote(word)} is taken as {atom.symbol}: capitals matter in units.")
        return Unit(((atom, power),))

    def _joined(self, word: str, power: float) -> Unit:
        symbols = _JOINED.findall(word)
        atoms = list(filter(None, map(lookup, symbols)))
        if "".join(symbols) != word or not 2 <= len(set(symbols)) == len(symbols) <= _MOST_JOINED:
            return NO_UNIT
        return Unit.of([*((atom, 1.0) for atom in atoms[:-1]), (atoms[-1], power)])
