"""The unit that a heading means. Its name is evidence: the C of 'Temperature (C)' is not a coulomb."""

from __future__ import annotations

import re
from dataclasses import dataclass
from functools import cache

from tutor.errors import TutorError, quote
from tutor.measurement.markup import without_markup
from tutor.measurement.typed_text import normalised
from tutor.measurement.unit_parsing import doubt_about_unit, interpret_unit, read_unit
from tutor.measurement.unit_words.names import COMMON_NAMES
from tutor.measurement.units import Unit

NO_UNIT_TEXT = "no unit"
_LONGEST_UNIT, _LONGEST_SYMBOL = 60, 4  # characters
# A quantity's usual units, the words for it, and the symbols for it. A symbol is weaker evidence than a word.
_QUANTITIES = {
    "s": (
        r"times?|period\w*|durations?|zeit|dauer|temps|dur[ée]e|tiempo|tempo|tijd|czas|čas|время|时间|時間|시간",
        "t T τ",
    ),
    "°C": (r"temp|temperat\w+|températ\w+|teplota|температура|温度|온도", "T θ ϑ"),
    "m": (
        r"length|distance|position|height|width|depth|diameter|radius|displacement|extension|thickness|wavelength"
        r"|länge|weg|strecke|höhe|longueur|hauteur|distancia|longitud|altura",
        "x y z d h l L s r λ",
    ),
    "kg": (r"mass|masse|masa|massa", "m M"),
    "N kg": (r"weight", ""),
    "m/s": (r"speed|velocity|geschwindigkeit|vitesse|velocidad", "v"),
    "rad/s rad/s^2": (r"angular|rotation\w*|motor", "ω"),
    "m/s^2": (r"acceleration|accel|acc|beschleunigung", "a"),
    "N": (r"force|kraft|fuerza|tension", "F"),
    "N·m": (r"torque", ""),
    "V": (r"voltage|potential|emf|spannung", "U V"),
    "A": (r"current|strom\w*", "I"),
    "Ω": (r"resistance|widerstand", "R"),
    "C": (r"charge|ladung", "q Q"),
    "F": (r"capacitance|kapazität", "C"),
    "S": (r"conductance", "G"),
    "Pa": (r"pressure|druck", "p P"),
    "L": (r"volumen?|titre|titer", "V"),
    "m^2": (r"area", ""),
    "M": (r"conc\w*|molarity|konzentration", "c"),
    "J": (r"energy|energie", "E"),
    "W": (r"power", "P"),
    "Hz": (r"frequency|frequenz|freq", "f"),
    "°": (r"angle|winkel", "θ"),
}
# What else a writer may mean. The letters in _TWO_FACED are doubtful even with nothing against them.
_ALSO = {"C": "°C", "F": "°F", "S": "s", "c": "°C", "°": "°C", "deg": "°C", "degrees": "°C", "m": "min",
         "g": "standard_gravity", "G": "standard_gravity", "nm": "N·m", "NM": "N·m", "k": "K", "v": "V",
         "MV": "mV", "MA": "mA", "MW": "mW", "MJ": "mJ", "MN": "mN", "ML": "mL", "MT": "mT"}  # fmt: skip
_TWO_FACED = ("C", "F", "S", "M")
_MEANS_NONE = re.compile(
    r"[-–—#1 ]*|a\.? ?u\.|arb\w*\.?(?: units?)?|none|no units?|unitless|dimensionless|n/a|ph", re.I
)
MORE_OFTEN_SYMBOLS = ("t", "d", "u", "y")  # than tonnes, days, daltons and years
_SELDOM_UNITS = ("a", "in", "min", "at", "rod", "pt", "are", "bit", "pin", "x")
_FOREIGN = dict(
    pair.split(":")
    for pair in """с:s сек:s мс:ms мкс:µs мин:min ч:h м:m см:cm мм:mm км:km нм:nm г:g кг:kg мг:mg Н:N В:V мВ:mV А:A
    мА:mA Ом:Ω кОм:kΩ Па:Pa кПа:kPa Дж:J Вт:W Гц:Hz К:K С:C л:L мл:mL град:° рад:rad 秒:s 毫秒:ms 分:min 分钟:min 米:m
    厘米:cm 毫米:mm 克:g 千克:kg 伏:V 安:A 초:s 분:min Sek:s sek:s Sekunden:s Minuten:min Grad:° secondes:s segundos:s
    minutos:min metros:m mètres:m Meter:m Gramm:g gramos:g""".replace("\n", " ").split()
)


@dataclass(frozen=True)
class UnitVerdict:
    """The unit, with any `remark` on how it was settled; or else `options`, each a label and a unit."""

    unit: str = ""
    remark: str = ""
    options: tuple[tuple[str, str], ...] = ()


def _latin(text: str) -> str:
    return re.sub(r"[^\W\d_²³]+", lambda word: _FOREIGN.get(word[0], word[0]), text.strip())


def _meanings(text: str) -> list[Unit]:
    """One, or two if it is doubtful however it is used, as ms-1 is. None if it is no unit."""
    plain = without_markup(normalised(text)) if len(text) <= _LONGEST_UNIT else "?"
    try:
        options = interpret_unit(plain)
        return [each.unit for each in (options[:2] if doubt_about_unit(plain, frozenset()) else options[:1])]
    except TutorError:
        return []


def is_unit_text(text: str) -> bool:
    return bool(_MEANS_NONE.fullmatch(text) or _meanings(_latin(text)))


def is_counted_thing(text: str) -> bool:
    """Like trial or swing, which head a column more often than they are its unit."""
    return not text.endswith("s") and "/" not in text and any("count" in unit.kinds for unit in _meanings(text))


@cache
def _dimensions(units: str) -> frozenset[object]:
    return frozenset(read_unit(unit).dimension for unit in units.split())


def _named_units(name: str) -> str:
    """The usual units of the quantities that a name mentions. None for a formula such as 'period squared'."""
    if re.search(r"[/^²³√*×]|\b(?:squared?|root|per|rate|inverse|ln|log|ratio|gradient)\b", name, re.IGNORECASE):
        return ""
    words = re.findall(r"[^\W\d_]+", name.casefold())
    return " ".join(
        units for units, (names, _) in _QUANTITIES.items() if any(re.fullmatch(names, word) for word in words)
    )


def _symbol_units(name: str) -> str:
    symbol = "c" if name.startswith("[") else name.rstrip("0123456789_ ")  # [HCl] is a concentration
    for spelling in (symbol, symbol.lower()):
        if found := [units for units, (_, symbols) in _QUANTITIES.items() if spelling in symbols.split()]:
            return " ".join(found)
    return ""


def _fitting(options: list[Unit], usual: str) -> list[Unit]:
    return [unit for unit in options if unit.dimension in _dimensions(usual)]


def _other_meanings(text: str) -> list[Unit]:
    spellings = [_ALSO.get(text, ""), text.lower() if text.isupper() else ""]
    return [unit for spelling in spellings if spelling for unit in _meanings(spelling)]


def suits_name(name: str, text: str) -> bool:
    """Whether the name is of a quantity that this could be a unit of."""
    text = _latin(text)
    return bool(_fitting(_meanings(text) + _other_meanings(text), _named_units(name) or _symbol_units(name)))


def is_bare_unit(name: str, text: str) -> bool:
    """With no brackets to mark it, the last word of 'time s' is a unit, and that of 'Sample A' is not."""
    text = _latin(text)
    meanings = _meanings(text)
    if not meanings or "count" in meanings[0].kinds or text.isdigit():
        return False
    if _named_units(name) or _symbol_units(name):
        return suits_name(name, text) and text not in (*MORE_OFTEN_SYMBOLS, "in")
    if "/" in text:
        return bool(re.match(r"(?:[ckm]?m|k?g|rad|mol|[NJW])\b", text, re.IGNORECASE))
    return text not in _SELDOM_UNITS and (1 < len(text) <= _LONGEST_SYMBOL or text in (*COMMON_NAMES, "%", "°", "Ω"))


def settle_unit(name: str, written: str) -> UnitVerdict:
    text = _latin(written)
    if _MEANS_NONE.fullmatch(text):
        return UnitVerdict()
    meanings, named = _meanings(text), _named_units(name)
    if not meanings:
        is_counted = re.fullmatch("[a-z]{3,}s", text)  # a problem set may define such a word
        return UnitVerdict(text) if is_counted else UnitVerdict(options=_choices([], named))
    options = list(dict.fromkeys(meanings + _other_meanings(text)))
    fitting = _fitting(options, named or _symbol_units(name))
    if len(meanings) == 1 and not _is_suspect(name, text, options, fitting):
        return UnitVerdict(_spelling(meanings[0]) if text.isupper() else text)
    if len(fitting) != 1:
        return UnitVerdict(options=_choices(fitting or options, "" if fitting else named))
    remark = f"{quote(written)} is taken as {_label(fitting[0])}, going by the column's name."
    return UnitVerdict(_spelling(fitting[0]), remark if fitting[0].text != text or text in _TWO_FACED else "")


def _is_suspect(name: str, text: str, options: list[Unit], fitting: list[Unit]) -> bool:
    """`options` start with the unit as written, and `fitting` are those that suit the name."""
    in_capitals = text.isupper() and len(options) > 1
    if text in _TWO_FACED or (in_capitals and (re.fullmatch("M[A-Z]", text) or (name.isupper() and len(name) > 2))):
        return True
    if options[0] in fitting:
        return False
    if _named_units(name):
        return bool(fitting) or len(text) == 1  # the T of 'Period (T)' is a symbol
    return in_capitals and bool(fitting)


def _spelling(unit: Unit) -> str:
    return unit.name if "_" in unit.text else unit.text


def _label(unit: Unit) -> str:
    return unit.name.replace("_", " ") if re.fullmatch(r"[A-Za-z]\w*", unit.text) else unit.text


def _choices(units: list[Unit], usual: str) -> tuple[tuple[str, str], ...]:
    """A lone symbol is spelt out, so that it is not doubtful again."""
    every = dict.fromkeys([*units, *map(read_unit, usual.split())])
    choices = [(_label(unit), unit.name if _label(unit) != unit.text else unit.text) for unit in every]
    return (*choices, (NO_UNIT_TEXT, NO_UNIT_TEXT))
