"""Reading a unit as students spell it: m/s², gcm-3, gallons a year, degrees Celsius."""

from __future__ import annotations

import re
from dataclasses import dataclass, replace
from functools import lru_cache

from tutor.errors import TutorError, check_size, listed, quote
from tutor.measurement.typed_text import normalised, without_latex
from tutor.measurement.unit_names import SHORTHANDS, counted, lookup, misspelt, singular
from tutor.measurement.units import NO_UNIT, Unit

MAX_POWER = 24

_PHRASES = [
    (re.compile(pattern, re.IGNORECASE), spelt)
    for pattern, spelt in (
        (r"\bdelta[_ ]?(?=deg|°)|Δ ?(?=deg|°)", "Δ"),
        (r"(?:deg(?:ree)?s?[ _]?|° ?)?(?:celsius|centigrade)\b|(?:deg(?:ree)?s?[ _]?|° ?|\bo)C\b", "°C"),
        (r"(?:deg(?:ree)?s?[ _]?|° ?)?fahrenheit\b|(?:deg(?:ree)?s?[ _]?|° ?)F\b", "°F"),
        (r"(?:deg(?:ree)?s? ?|° ?)(?:K|kelvin)\b", "K"),
        (r"\bper ?cent\b", "%"),
        (r"\bUS (?=gal)", ""),
        (r"\blight[ -]years?\b", "ly"),
        (r"\belectron[ -]?volts?\b", "eV"),
        (r"\bmm Hg\b", "mmHg"),
        (r"\b(kilo|mega|milli|micro)[ -](?=[a-z])", r"\1"),
        (r" of [^\W\d]\w*", ""),
        (r"\b(?:square|sq\.?) ([a-z]+)", r"\1^2"),
        (r"\b(?:cubic|cu\.?) ([a-z]+)", r"\1^3"),
        (r" squared\b", "^2"),
        (r" cubed\b", "^3"),
        (r"(?:^| )(?:per|each|every) |(?-i: an? (?=[a-z]{3}|yr|hr))", "/"),
        (r"\*\*", "^"),
    )
]
_WORD = r"Δ?°[CF]|[°%]|[^\W\d]+"
_POWER = r" ?\^ ?(?:\( ?[+-]?[\d.]+(?: ?/ ?\d+)? ?\)|[+-]?\d+(?:\.\d+)?)|-?\d+(?![\d.,])"
_TOKEN = re.compile(rf" ?(?:(?P<word>{_WORD}|\))(?P<power>{_POWER})?|(?P<sign>[(/*·×.]|-(?=[^\W\d])|1(?= ?/)))")
# Symbols that people run together, longest first: kgm/s, Nm, gcm-3.
_JOINED = re.compile("mol|min|rad|kg|km|cm|mm|dm|mL|Pa|Hz|kJ|kN|kW|mA|°C|[gmsNJWVAKLCTFhΩ]")
_CASES = {name.lower(): name for name in re.findall(r"\w+", "kg km cm Hz kHz Pa kPa kJ kN kW kV eV mL mol N J V W K")}
_LOOSE = {"C": "°C", "c": "°C", "F": "°F", "degrees": "°C", "°": "°C", "nm": "N·m", "a": "A", "mv": "mV", "ma": "mA"}


@dataclass(frozen=True)
class UnitInterpretation:
    unit: Unit
    remark: str = ""
    spare: bool = False  # only for a grader that expects this dimension


class UnknownUnitError(TutorError):
    def __init__(self, word: str) -> None:
        close = misspelt(word)
        fix = f"Did you mean '{close}'?" if close else "Write units like m/s, cm^3 or J/(kg K)."
        super().__init__(f"{quote(word)} is not a unit we know. {fix}")
        self.word = word


def read_unit(text: str, counts: frozenset[str] = frozenset()) -> Unit:
    """The one unit that `text` means. `counts` names counted things beyond the built-in ones."""
    check_size(text, "unit")
    found = [each.unit for each in interpret_unit(without_latex(normalised(text)), counts) if not each.spare]
    if len(found) > 1:
        raise TutorError(f"The unit {quote(text)} could be {listed(map(str, found), 'or')}. Write one of those.")
    return found[0]


@lru_cache(maxsize=4096)
def interpret_unit(text: str, counts: frozenset[str] = frozenset()) -> tuple[UnitInterpretation, ...]:
    """Every unit that plain text could mean, the likeliest first."""
    typed = text = text.strip().lstrip("*·× ").replace("[", "(").replace("]", ")")
    if text.lower() in ("", "1", "dimensionless", "unitless", "no unit", "no units", "(no unit)", "(no units)"):
        return (UnitInterpretation(NO_UNIT),)
    for pattern, spelt in _PHRASES:
        text = pattern.sub(spelt, text)
    first = _Parser(text, counts)
    found = [UnitInterpretation(first.read(), " ".join(first.remarks))]
    for fork, spare in first.forks.items():
        found.append(UnitInterpretation(_Parser(text, counts, fork).read(), spare=spare))
    for loose in (_LOOSE.get(text), text.lower()):
        if loose and loose != text:
            try:
                unit = _Parser(loose, counts).read()
            except TutorError:
                continue
            found.append(UnitInterpretation(unit, f"{quote(typed)} is usually written {unit}.", spare=True))
    if "slash" in first.forks:
        found[0] = replace(found[0], remark=f"{quote(typed)} is taken as {found[0].unit}.")
    return tuple(each for i, each in enumerate(found) if all(each.unit != e.unit for e in found[:i]))


class _Parser:
    """Reads one way, and records in `forks` where it could have gone another."""

    def __init__(self, text: str, counts: frozenset[str], fork: str = "") -> None:
        self.text, self.counts, self.fork = text, counts, fork
        self.at = 0
        self.forks: dict[str, bool] = {}  # name: whether the other way is only a spare
        self.remarks: list[str] = []

    def read(self) -> Unit:
        unit = self._product(inside=False)
        if not 1e-150 < unit.factor < 1e150 or any(abs(power) > MAX_POWER for _, power in unit.parts):
            raise TutorError(f"The unit {quote(self.text)} has too high a power.")
        return unit

    def _product(self, *, inside: bool) -> Unit:
        unit, below, waiting, joiner = NO_UNIT, False, True, ""
        while self.at < len(self.text):
            token = _TOKEN.match(self.text, self.at)
            if token is None:
                break
            self.at = token.end()
            if token["word"] == ")":
                if not inside or waiting:
                    break
                return unit ** self._power(token["power"])
            if token["sign"] and token["sign"] != "(":
                if waiting and joiner not in ("", "1"):
                    break
                joiner, waiting = token["sign"], True
                continue
            if token["sign"]:
                factor = self._product(inside=True)
            else:
                factor = self._word(token["word"], self._power(token["power"]))
            if joiner == "/":
                below = True
            elif below:
                # J/kg K means J/(kg·K) by convention; with * it may be a programmer's J·K/kg.
                self.forks["slash"] = joiner != "*"
                below = self.fork != "slash"
            unit, waiting, joiner = unit * factor ** (-1 if below else 1), False, ""
        else:
            if not inside and not waiting:
                return unit
        raise TutorError(f"Cannot read {quote(self.text)} as a unit. Write units like m/s, cm^3 or J/(kg K).")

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
        if word == "ms" and power < 0:
            # No one means per square millisecond, or a millisecond beside other units.
            if power != -1 or self.text.count("ms") < len(re.findall(_WORD, self.text)):
                self.forks["ms"] = True
                if self.fork != "ms":
                    return self._joined(word, power)
            else:
                self.forks["ms"] = False
                if self.fork == "ms":
                    return self._joined(word, power)
        atom = counted(word) if singular(word.lower()) in self.counts else lookup(word)
        if atom is None and word.lower() not in _CASES and (joined := self._joined(word, power)):
            return joined
        if atom is None:
            recased = _CASES.get(word.lower(), word.lower())
            if recased in SHORTHANDS:
                return self._word(recased, power)
            if (atom := lookup(recased)) is None:
                raise UnknownUnitError(word)
            if len(word) <= 3:
                self.remarks.append(f"{quote(word)} is taken as {atom.symbol}: capitals matter in units.")
        return Unit(((atom, power),))

    def _joined(self, word: str, power: float) -> Unit:
        symbols = _JOINED.findall(word)
        atoms = [atom for symbol in symbols if (atom := lookup(symbol))]
        if "".join(symbols) != word or not 2 <= len(set(symbols)) == len(symbols) <= 3:
            return NO_UNIT
        return Unit.of([*((atom, 1.0) for atom in atoms[:-1]), (atoms[-1], power)])
