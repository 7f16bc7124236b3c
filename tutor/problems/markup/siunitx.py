"""The numbers and units of the siunitx package, as ordinary LaTeX."""

from __future__ import annotations

import re

from tutor.problems.markup.symbols import table_of

_PREFIXES = table_of("atto a femto f pico p nano n micro μ milli m centi c deci d hecto h kilo k mega M giga G tera T")
_UNITS = table_of(
    r"metre m meter m second s gram g kilogram kg ampere A kelvin K mole mol candela cd hertz Hz newton N pascal Pa "
    r"joule J watt W coulomb C volt V farad F ohm Ω siemens S weber Wb tesla T henry H lumen lm lux lx becquerel Bq "
    r"gray Gy sievert Sv radian rad steradian sr degreeCelsius °C celsius °C degree ° arcminute ′ arcsecond ″ litre L "
    r"liter L minute min hour h day d tonne t electronvolt eV dalton Da bar bar angstrom Å decibel dB percent \% "
    r"astronomicalunit au hectare ha kohm kΩ us μs um μm ug μg uA μA uF μF uL μL"
) | {
    short: short
    for short in re.findall(r"\w+", "m km cm mm nm s ms ns g kg mg A mA K mol mmol Hz kHz MHz GHz N kN Pa kPa MPa J kJ")
    + re.findall(r"\w+", "W kW mW V mV kV F pF nF L mL ml eV keV MeV GeV dB")
}
_POWERS = {"square": "2", "squared": "2", "cubic": "3", "cubed": "3"}
_END = r"(?![A-Za-z])\s*"
_UNIT = re.compile(
    rf"(\\per{_END})?(?:\\(square|cubic){_END})?(?:\\({'|'.join(_PREFIXES)}){_END})?\\({'|'.join(_UNITS)}){_END}"
    rf"(?:\\(squared|cubed){_END}|(?:\\tothe|\^)\s*(?:\{{(-?[0-9.]+)\}}|([0-9]))\s*)?"
)
_NUMBER = re.compile(r"(.*?)\s*(?:[eEdD]\s*\+?(-?[0-9]+))?", re.DOTALL)
ARGUMENT_COUNTS = {"num": 1, "ang": 1, "si": 1, "unit": 1, "SI": 2, "qty": 2, "numrange": 2}
ARGUMENT_COUNTS |= {"SIrange": 3, "qtyrange": 3}


def siunitx_as_latex(command: str, arguments: list[str]) -> str:
    match command, arguments:
        case "num", [number]:
            return _number(number, "")
        case "ang", [angle]:
            parts = zip(angle.split(";"), "°′″", strict=False)
            return "".join(_number(part, sign) for part, sign in parts if part.strip())
        case "si" | "unit", [unit]:
            return _unit(unit)
        case "SI" | "qty", [number, unit]:
            return _number(number, rf"\,{_unit(unit)}")
    low, high, *units = arguments
    after = rf"\,{_unit(units[0])}" if units else ""
    return rf"{_number(low, after)}\text{{ to }}{_number(high, after)}"


def _number(text: str, unit: str) -> str:
    """A power of ten and a unit belong to both sides of a ±."""
    parts = _NUMBER.fullmatch(text.strip().replace("+-", "±").replace(r"\pm", "±").replace(",", "{,}"))
    assert parts
    digits, power = parts.groups("")
    if "±" in digits and (power or unit):
        digits = f"({digits})"
    if power:
        digits += rf"\times 10^{{{int(power[:9])}}}" if digits else f"10^{{{power}}}"
    return digits + unit


def _unit(text: str) -> str:
    text = _UNIT.sub(_factor, re.sub(r"(?<![0-9])\.|~", r"\\,", text))
    return r"\mathrm{" + re.sub(r"\0(?=[/)]|\\,|$)", "", text.strip()).replace("\0", r"\,") + "}"


def _factor(unit: re.Match[str]) -> str:
    """Ends in a mark, where a gap goes if another factor follows."""
    per, before, prefix, name, after, braced, digit = unit.groups("")
    power = braced or digit or _POWERS.get(before or after, "1")
    if per:
        power = power[1:] if power.startswith("-") else f"-{power}"
    return _PREFIXES.get(prefix, "") + _UNITS[name] + ("" if power == "1" else f"^{{{power}}}") + "\0"
