"""Values as printed on electronic parts and circuit diagrams, whose letters would pass for other units."""

import re

from tutor.errors import TutorError, quote

_CODE_UNITS = dict(zip("RkKMVpnuµμ", ("Ω", "kΩ", "kΩ", "MΩ", "V", "pF", "nF", "µF", "µF", "µF"), strict=True))
# 20M2 is likelier a careless 20 m², so M has only one digit before it.
_CODE = re.compile(
    r"\(?(?P<code>(?P<whole>[0-9]{1,3}(?!M)|[0-9])(?P<letter>[RkKMVpnuµμ])(?P<rest>[0-9]{1,2}))(?![\d.,])"
)
_BARE_KILO = re.compile(
    r"[0-9]{1,2}(?:\.[0-9])?K ?± ?(?:1|2|5|10|20) ?%"  # with three digits, as in 300K ± 1%, it is a temperature
    r"|[0-9.,]+ ?k ?± ?[0-9.,]+ ?%"
    r"|[0-9.,]+k(?: ?± ?[0-9.,]+k?)?"
)


def refuse_part_code(text: str) -> None:
    """In 4k7 the letter stands for the decimal point. As a unit it would be 4 K⁷."""
    if code := _CODE.match(text):
        meant = f"{code['whole']}.{code['rest']} {_CODE_UNITS[code['letter']]}"
        raise TutorError(f"{quote(code['code'])} has a letter for its decimal point. Write it out, like {meant}.")


def doubt_about_kilo(text: str) -> str:
    """Why 4.7k ± 5% cannot be taken for a temperature unasked; empty for any other text."""
    if not _BARE_KILO.fullmatch(text):
        return ""
    return f"That {'k' if 'k' in text else 'K'} could be kelvin or kΩ. Write kΩ, or a capital K with a space before it."
