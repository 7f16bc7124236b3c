"""What one word of a unit means. pint supplies the sizes; it never sees more than a vetted word."""

from __future__ import annotations

import re
import shutil
import threading
from functools import cache, lru_cache
from typing import Any

from tutor.errors import nearest
from tutor.files import cache_folder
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

_LONGEST_NAME = 40  # anything longer is not worth asking pint about
LONGEST_SYMBOL = 3  # a longer word is a name
_PLURAL_STEMS = ("day", "ton", "bar", "ohm", "cal", "erg", *"mµunpf")  # short, yet a final s belongs
_OBSCURE_PREFIXES = ("atto", "deca", "ronto", "ronna", "quecto")

_LOADING = threading.Lock()


@cache
def _registry() -> Any:
    import pint

    folder = cache_folder() / "units"
    try:
        return pint.UnitRegistry(cache_folder=folder)
    except Exception:  # noqa: BLE001 - a damaged pickle can raise anything, and the cache is only a speed-up
        shutil.rmtree(folder, ignore_errors=True)
        return pint.UnitRegistry()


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
    with _LOADING:
        name = _SPELLINGS.get(word) or _vetted(word.replace("μ", "µ").replace("Ω", "ohm"))
        return _from_pint(name) if name else None


def _vetted(word: str) -> str | None:
    if not re.fullmatch(r"[A-Za-zµ_]+", word) or _is_symbol_and_second(word):
        return None
    for prefix, name, _ in sorted(_registry().parse_unit_name(word), key=lambda parsed: len(parsed[0])):
        if _is_meant(word, prefix, name):
            return str(prefix + name)
    return None


def _is_symbol_and_second(word: str) -> bool:
    """pint drops a final s from any symbol, so that Ns would be newtons and not N·s."""
    stem = word[:-1]
    return word.endswith("s") and 0 < len(stem) <= LONGEST_SYMBOL and stem not in _PLURAL_STEMS


def _is_meant(word: str, prefix: str, name: str) -> bool:
    if prefix:
        return name in _PREFIXABLE and prefix not in _OBSCURE_PREFIXES
    return (len(word) > 2 or word in _SHORT) and not name.startswith(("degree_", "delta_"))


def _from_pint(name: str) -> Atom | None:
    registry = _registry()
    try:
        zero, one = (registry.Quantity(number, name).to_base_units() for number in (0.0, 1.0))
        symbol = _SYMBOLS.get(name) or registry.get_symbol(name)
    except (AttributeError, TypeError, ValueError, KeyError):
        return None
    if zero.magnitude != 0 or not one.magnitude > 0:  # logarithmic scales have no factor
        return None
    if name.endswith("liter"):
        symbol = symbol[:-1] + "L"
    dimension = tuple(sorted((base.strip("[]"), float(p)) for base, p in one.dimensionality.items()))
    symbol = symbol.replace("μ", "µ").replace("\u2126", "Ω")
    return Atom(symbol, name, float(f"{one.magnitude:.15g}"), dimension, kind=_KINDS.get(name, ""))
