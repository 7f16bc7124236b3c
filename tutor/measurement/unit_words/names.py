"""What one word of a unit means. pint supplies the names and sizes, and never sees what was typed."""

from __future__ import annotations

import re
from functools import lru_cache
from itertools import starmap
from typing import NamedTuple

from tutor.errors import nearest
from tutor.measurement.unit_words.table import name_of, unit_size
from tutor.measurement.units import TEMPERATURE, TIME, Atom, AtomKind, Unit


def _words(text: str) -> list[str]:
    return text.split()


# Spellings that pint lacks or takes for something else.
_SPELLINGS = {
    spelling: name
    for name, spellings in {
        "second": "sec secs",
        "millisecond": "msec",
        "minute": "min mins",
        "hour": "h hr hrs",
        "year": "y yr yrs annum",
        "week": "wk wks",
        "gram": "gm gms gr gramme grammes",
        "kilogram": "kgs kilo kilos",
        "kilometer": "kms",
        "centimeter": "cms",
        "micrometer": "micron microns",
        "milliliter": "mls",
        "pound": "lbs",
        "gallon": "gal gals",
        "inch": "inches",
        "ampere": "amp amps",
        "ohm": "Ω Ohm Ohms ohms",
        "kiloohm": "kilohm kilohms kOhm",
        "megaohm": "megohm megohms MOhm",
        "kilocalorie": "Cal Calorie Calories",
        "angstrom": "Å",
        "astronomical_unit": "AU",
        "torr": "Torr",
        "millimeter_Hg": "mmHg",
        "degree": "° deg degs",
        "radian": "rads",
        "percent": "% pct",
        "mole": "mols",
    }.items()
    for spelling in _words(spellings)
}
# Words that stand for a compound.
SHORTHANDS = {"mph": "mi/h", "kph": "km/h", "kmh": "km/h", "kmph": "km/h", "mps": "m/s", "mpg": "mi/gal",
              "cc": "cm^3", "bpm": "beats/min", "cpm": "counts/min", "cps": "counts/s"}  # fmt: skip
_SYMBOLS = {"degree": "°", "percent": "%", "year": "yr", "day": "day", "angstrom": "Å", "hour": "h",
            "millimeter_Hg": "mmHg"}  # fmt: skip
_OWN = {
    "°C": Atom("°C", "degC", 1.0, TEMPERATURE, 273.15),
    "°F": Atom("°F", "degF", 5 / 9, TEMPERATURE, 459.67 * 5 / 9),
    "Δ°C": Atom("Δ°C", "delta_degC", 1.0, TEMPERATURE),
    "Δ°F": Atom("Δ°F", "delta_degF", 5 / 9, TEMPERATURE),
    "rpm": Atom("rpm", "1/minute", 1 / 60, ((TIME[0][0], -1.0),), kind="turn"),
    "ppb": Atom("ppb", "nanogram/gram", 1e-9, kind="ratio"),
    "dB": Atom("dB", "decibel", 1.0, (("level", 1.0),)),
    "G": Atom("G", "gauss", 1e-4, (("current", -1.0), ("mass", 1.0), ("time", -2.0))),
    **dict.fromkeys(_words("rev revs revolution revolutions turn turns"), Atom("rev", "", 1.0, kind="turn")),
}
_OWN["gauss"] = _OWN["G"]
_KINDS: dict[str, AtomKind] = {
    **dict.fromkeys(_words("degree radian milliradian microradian arcminute arcsecond"), "angle"),
    **dict.fromkeys(_words("percent ppm permille"), "ratio"),
}
# With any prefix on any unit, "cats" would be centi-technical-atmospheres.
_PREFIXABLE = frozenset(
    _words("""meter gram second ampere kelvin mole candela hertz newton pascal joule watt coulomb volt farad ohm
    siemens weber tesla henry lumen lux becquerel gray sievert liter electron_volt calorie bar radian molar
    watt_hour ampere_hour dalton parsec curie byte torr poise""")
)
# pint also knows constants and obscure symbols; a word this short must be one a student would mean.
_SHORT = frozenset(
    _words("""m g s A K N J W C V F S T H L l M t d u Pa Hz Wb lm lx Bq Gy Sv eV cd sr in ft yd mi lb oz ha au ly
    pc Da Ci hp Wh Ah qt pt""")
)
_IRREGULAR = dict(
    pair.split(":")
    for pair in _words("""people:person bacteria:bacterium children:child mice:mouse nuclei:nucleus leaves:leaf
    sheep:sheep fish:fish deer:deer colonies:colony families:family buses:bus boxes:box viruses:virus
    batches:batch women:woman men:man""")
)
_COUNTED = frozenset(
    _words("""car vehicle truck count cell atom molecule particle electron photon ion decay event beat breath
    step drop cycle oscillation swing fringe line slit sheet page book word student household house home
    tree plant seed grain bean coin item object trial reading pulse tick click star bird animal egg apple
    dollar euro cup tablet pixel trip worker customer piano tuner resident capita CFU""")
) | frozenset(_IRREGULAR.values())
COMMON_NAMES = _words("""metre metres meter meters centimetres millimetres kilometres second seconds minute
    minutes hour hours days year years gram grams kilogram kilograms litre litres liters millilitres gallon
    gallons mile miles inches feet newton newtons joule joules watt watts volt volts ampere amperes ohms pascal
    pascals kelvin celsius degrees radians hertz coulombs moles percent calories pounds""")

_LONGEST_NAME = 40  # no unit has a longer one
LONGEST_SYMBOL = 3  # a longer word is a name
_PLURAL_STEMS = ("day", "ton", "bar", "ohm", "cal", "erg", *"mµunpf")  # short, yet a final s belongs


class _Prefix(NamedTuple):
    name: str
    symbol: str
    factor: float


# Not atto, deca or ronto: with them "am" and "dam" would be units.
_POWERS_OF_TEN = """yocto:y:-24 zepto:z:-21 femto:f:-15 pico:p:-12 nano:n:-9 micro:µ:-6 milli:m:-3 centi:c:-2 deci:d:-1
    hecto:h:2 kilo:k:3 mega:M:6 giga:G:9 tera:T:12 peta:P:15 exa:E:18 zetta:Z:21 yotta:Y:24 quetta:Q:30"""
_POWERS_OF_TWO = "kibi:Ki:10 mebi:Mi:20 gibi:Gi:30 tebi:Ti:40 pebi:Pi:50 exbi:Ei:60"


def _prefixes(table: str, base: float) -> dict[str, _Prefix]:
    rows = (row.split(":") for row in _words(table))
    prefixes = [_Prefix(name, symbol, base ** int(power)) for name, symbol, power in rows]
    return {spelling: prefix for prefix in prefixes for spelling in (prefix.name, prefix.symbol)}


_PREFIXES = {"": _Prefix("", "", 1.0), **_prefixes(_POWERS_OF_TEN, 10.0), **_prefixes(_POWERS_OF_TWO, 2.0)}
_PREFIXES |= dict.fromkeys(("u", "mu", "mc"), _PREFIXES["micro"])


def singular(word: str) -> str:
    if word in _IRREGULAR:
        return _IRREGULAR[word]
    return re.sub(r"(?<=[^s])s$", "", re.sub(r"ies$", "y", word))


def counted(word: str) -> Atom:
    """A counted thing: a label on a plain number, which cancels like a unit."""
    one = singular(word)
    many = next((plural for plural, single in _IRREGULAR.items() if single == one), None)
    regular = re.sub(r"(?<=[^aeiou])y$", "ie", one) + "s"
    return Atom(one, "", 1.0, kind="count", plural=many or regular)


def multiple(count: int, unit: Unit) -> Atom:
    """The 100 km of L/100 km. pint has no such unit, but it has one that is a hundredth."""
    name = f"({unit.name or 1})/{'percent' if count == 100 else 'permille'}"
    return Atom(f"{count} {unit}", name, count * unit.factor, unit.dimension)


def misspelt(word: str) -> str | None:
    """The unit that an unknown word is probably meant to be."""
    return nearest(word, COMMON_NAMES, cutoff=0.78)


@lru_cache(maxsize=4096)
def lookup(word: str) -> Atom | None:
    """The atom for exactly this spelling, if there is one."""
    if word in _OWN:
        return _OWN[word]
    if singular(word) in _COUNTED:
        return counted(word)
    if len(word) > _LONGEST_NAME:
        return None
    if word in _SPELLINGS:
        return next(starmap(_atom, _ways_to_split(_SPELLINGS[word])), None)
    return _vetted(word.replace("μ", "µ").replace("Ω", "ohm"))


def _vetted(word: str) -> Atom | None:
    if not re.fullmatch(r"[A-Za-zµ_]+", word) or _is_symbol_and_second(word):
        return None
    return next((_atom(prefix, name) for prefix, name in _ways_to_split(word) if _is_meant(word, prefix, name)), None)


def _ways_to_split(word: str) -> list[tuple[_Prefix, str]]:
    """Into a prefix and a unit's name, perhaps with a plural s. Those with no prefix come first."""
    rests = [(prefix, word.removeprefix(start)) for start, prefix in _PREFIXES.items() if word.startswith(start)]
    rests += [(prefix, rest[:-1]) for prefix, rest in rests if rest.endswith("s") and len(rest) > 2]
    ways = [(prefix, name) for prefix, rest in rests if (name := name_of(rest))]
    return sorted(ways, key=lambda way: len(way[0].name))


def _is_symbol_and_second(word: str) -> bool:
    """Ns is N·s, and not newtons."""
    stem = word[:-1]
    return word.endswith("s") and 0 < len(stem) <= LONGEST_SYMBOL and stem not in _PLURAL_STEMS


def _is_meant(word: str, prefix: _Prefix, name: str) -> bool:
    if prefix.name:
        return name in _PREFIXABLE
    return (len(word) > 2 or word in _SHORT) and not name.startswith(("degree_", "delta_"))


def _atom(prefix: _Prefix, unit: str) -> Atom | None:
    if (size := unit_size(unit)) is None:
        return None
    name = prefix.name + unit
    symbol = _SYMBOLS.get(name) or prefix.symbol + size.symbol
    if name.endswith("liter"):
        symbol = symbol[:-1] + "L"
    symbol = symbol.replace("μ", "µ").replace("\u2126", "Ω")
    return Atom(symbol, name, float(f"{prefix.factor * size.factor:.15g}"), size.dimension, kind=_KINDS.get(name, ""))
