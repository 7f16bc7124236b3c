"""Reading one number: its digits, its commas and points, and its power of ten."""

from __future__ import annotations

import re
from dataclasses import dataclass
from decimal import Decimal

from tutor.errors import TutorError, quote

MAX_POWER_OF_TEN = 300
WORDS = {"hundred": 2, "thousand": 3, "million": 6, "billion": 9, "bn": 9, "trillion": 12}

DIGITS = re.compile(
    r"(?:[0-9]+|(?=[.,][0-9]))"
    r"(?:[.,_'][0-9]+| [0-9]{3}(?![0-9^])|(?<=[0-9]{3}) (?!1 ?/)[0-9]{1,2}(?![0-9.,^*]))*"
    r"(?:\.(?![.,0-9]))?"
)
_TEN = r"10 ?(?:\^|\*\*) ?(?:\( ?([+-]? ?[0-9]+) ?\)|([+-]? ?[0-9]+))(?![0-9]|[.,][0-9])"
_BARE_TEN = re.compile(_TEN)
_POWER = re.compile(rf" ?(?:(?:[xX×*·] ?)?{_TEN}|[eE] ?\^?([+-]? ?[0-9]+)(?![0-9]|[.,][0-9]))")
_TEN_E = re.compile(r" ?[xX×*·] ?10[eE]([+-]?[0-9]+)")
_ONE_E = re.compile(r" ?[xX×*·] ?1[eE]([+-]?[0-9]+)")
_FLATTENED = re.compile(r" ?[xX×*·] ?10 ?([+-]?[0-9]{1,2})(?![0-9.,])")
_TEN_LEFT_OUT = re.compile(r"\^\(?([+-]?[0-9]+)\)?")
_WORD = re.compile(rf" ?({'|'.join(WORDS)})s?\b", re.IGNORECASE)


def _style(decimal: str, group: str) -> re.Pattern[str]:
    whole = rf"[0-9]*|[1-9][0-9]{{0,2}}(?:[{group} _'][0-9]{{3}})+"
    lakh = rf"[1-9][0-9]?(?:[{group}][0-9]{{2}})+[{group}][0-9]{{3}}"
    return re.compile(rf"({whole}|{lakh})(?:[{decimal}]([0-9]*|(?:[0-9]{{3}}[ _])+[0-9]{{1,3}}))?")


_STYLES = {"point": _style(".", ","), "comma": _style(",", ".")}
_NO_GROUPING = str.maketrans("", "", ".,_' ")


@dataclass(frozen=True)
class PowerOfTen:
    """A power of ten after a number."""

    powers: tuple[int, ...] = (0,)  # several when the text is doubtful
    form: str = ""  # "", "e", "machine" (e-05), "times" or "word"
    doubt: str = ""


def spellings(digits: str) -> dict[str, Decimal]:
    """The number that these digits spell under each decimal mark that fits them."""
    if digits.isdigit():
        return dict.fromkeys(_STYLES, Decimal(digits))
    numbers = {}
    for mark, style in _STYLES.items():
        if match := style.fullmatch(digits.rstrip(".")):
            whole, fraction = (part.translate(_NO_GROUPING) for part in match.groups(""))
            numbers[mark] = Decimal(f"{whole or 0}.{fraction}")
    if not numbers:
        raise TutorError(
            f"Cannot read {quote(digits)} as one number: its marks are neither a decimal mark nor groups "
            "of three digits. Write it like 1234.5."
        )
    return numbers


def bare_power_of_ten(text: str) -> bool:
    """Whether the text starts like 10^5, with no digits in front."""
    return bool(_BARE_TEN.match(text))


def read_scale(text: str) -> tuple[PowerOfTen, str]:
    """The power of ten that starts `text`, and the text after it."""
    scale, end = _plain_scale(text) or _doubtful_scale(text) or (PowerOfTen(), 0)
    while word := _WORD.match(text, end):
        powers = tuple(power + WORDS[word[1].lower()] for power in scale.powers)
        scale, end = PowerOfTen(powers, scale.form or "word", scale.doubt), word.end()
    return scale, text[end:].strip()


def _plain_scale(text: str) -> tuple[PowerOfTen, int] | None:
    if match := _POWER.match(text):
        typed = "".join(match.groups("")).replace(" ", "")
        form = "times"
        if match[3]:
            form = "machine" if re.fullmatch(r"[+-]0\d|\+\d+", typed) else "e"
        return PowerOfTen((_power(typed),), form), match.end()
    if match := _ONE_E.match(text):
        return PowerOfTen((_power(match[1]),), "times"), match.end()
    return None


def _doubtful_scale(text: str) -> tuple[PowerOfTen, int] | None:
    if match := _TEN_E.match(text):
        power = _power(match[1])
        doubt = f"10e{power} is 10^{power + 1}, but 10^{power} may be meant. Write e{power} or × 10^{power}."
        return PowerOfTen((power, power + 1), "times", doubt), match.end()
    if match := _FLATTENED.match(text):
        doubt = (
            f"{quote(match[0])} could be 10^{match[1]} with its superscript lost, or arithmetic left undone. "
            f"Write × 10^{match[1]}."
        )
    elif match := _TEN_LEFT_OUT.match(text):
        doubt = (
            f"{quote(match[0])} could raise the number to a power, or stand for × 10^{match[1]}. "
            f"Write × 10^{match[1]}, or work the power out."
        )
    else:
        return None
    return PowerOfTen((_power(match[1]),), "times", doubt), match.end()


def _power(text: str) -> int:
    if abs(power := int(text)) > MAX_POWER_OF_TEN:
        raise _out_of_range()
    return power


def shifted(number: Decimal, power: int) -> Decimal:
    """The same digits times a power of ten."""
    if power:
        sign, digits, exponent = number.as_tuple()
        number = Decimal((sign, digits, int(exponent) + power))
    if abs(number.adjusted()) > MAX_POWER_OF_TEN:
        raise _out_of_range()
    return number


def _out_of_range() -> TutorError:
    return TutorError(f"That number is too large or too small; the limit is 10^±{MAX_POWER_OF_TEN}.")
