"""Reading an interval: as its two ends, as a value with a limit each way, or as value ± uncertainty."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, replace
from itertools import product

from tutor.errors import TutorError, check_size
from tutor.measurement.answers.reading import AnswerReader
from tutor.measurement.formatting import show_decimal, show_together
from tutor.measurement.markup import without_markup
from tutor.measurement.measurement import Measurement
from tutor.measurement.numbers import DIGITS, read_scale
from tutor.measurement.typed_text import normalised
from tutor.measurement.unit_parsing import interpret_unit

_HOW = "Write it like 11.9 to 12.8 cm, or 12.3 +0.5 -0.4 cm."
_MOST_SPLITS = 6  # places to try cutting at, for one kind of separator
_SIZE = r"(?:[0-9]+(?:[.,][0-9]+)*|\.[0-9]+)(?:[eE][+-]?[0-9]+| ?[x×*·] ?10\^\(?[+-]?[0-9]+\)?)?"
_SCRIPT = rf"[\^_] ?(?:\( ?([+-] ?{_SIZE} ?%?) ?\)|([+-]{_SIZE}%?))"
_SCRIPTS = re.compile(rf"(?:±|\(\))? ?{_SCRIPT} ?{_SCRIPT}")
_SIGN = r"(?<![0-9][eE])(?<!\^)(?<!\^\()(?:\+|(?<![^\W\d])-)"
_LIMITS = re.compile(
    rf"(?P<value>.*?[0-9].*?),? ?(?P<open>\( ?)?(?P<first>{_SIGN}) ?(?P<a>{_SIZE})"
    rf"(?P<unit> ?[^\d\s+,;/.-][^+]{{0,20}}?)?"
    rf"(?: ?[,;/] ?| and | )?(?P<second>{_SIGN}) ?(?P<b>{_SIZE})(?P<percent> ?%)?(?(open) ?\))(?P<tail>.*)"
)
_PLUS_MINUS = re.compile(r"±|\+ ?/? ?-|plus.{0,4}minus|give or take")
_SEPARATORS = [
    re.compile(pattern, re.IGNORECASE)
    for pattern in (
        r" ?[<≤]=?[^<≤]{1,40}[<≤]=? ?| ?[>≥]=?[^>≥]{1,40}[>≥]=? ?",
        r",? (?:up )?(?:to|through|until) |(?<=[0-9])to(?=[-0-9])",
        r",? (?:and|but) | ?& ?",
        r" ?; ?",
        r", ",
        r" ?\.{2,3} ?",
        r" (?=(?:max|min|upper|lower|high|low)[a-z]*\b[^0-9]{0,15}[0-9])",
        r" --? ",
        r" ?(?:⇒|→|->|~) ?",
        r"(?<=[^ ^(eE,])--?(?= ?[0-9.])| -(?=[0-9.])",
        r",",
    )
]
_CONCLUDES = re.compile(
    r"⇒|→|=>|->|;|=|:|\b(?:so|hence|therefore|thus|giv(?:es|ing)|i\.e\.|that is|or(?= from))| (?=[(\[][-0-9])", re.I
)
_ASIDES = re.compile(
    r"\b(?:central )?9[05] ?% ?(?=CI|[a-z]{4})|\((?:9[05] ?%)?[a-z ,-]{4,40}\)$|\((?:min|max|low|95 ?%)\)"
    r"|,? (?:by|using|via|at 95|with 95) [^=]*$|,? inclusive$",
    re.IGNORECASE,
)
_LEAD = re.compile(r"^(?:(?!minus|negative)[^\W\d][\w'.-]*(?:\([^\W\d]\w*\))?(?:[ ,:]+|$)|[:∈~≈<>≤≥] ?|\\in )+", re.I)
_SIUNITX_RANGE = re.compile(r"\\(?:SI|qty)range ?\{([^{}]*)\}( ?\{)")
_ENCLOSED = re.compile(r"[(\[\]]((?:[^()\[\]]|\([^()]*\))*)[)\]\[](?!\^)([^,;]*)")


@dataclass(frozen=True)
class TypedInterval:
    """Its two ends. Or, if it `is_centred`, its value twice: with the limit down, and with the limit up."""

    low: Measurement
    high: Measurement
    is_centred: bool = False

    def __str__(self) -> str:
        low, high = self.low, self.high
        if not self.is_centred:
            is_shared = low.units == high.units
            return show_together("{} to {}", (low.digits, high.digits), low.units) if is_shared else f"{low} to {high}"
        if low == high:
            return str(low)
        if low.relative or low.uncertainty_unit or high.uncertainty_unit:
            return f"{low.units.after(show_decimal(low.digits))} +{_limit(high)} -{_limit(low)}"
        assert low.uncertainty_digits is not None and high.uncertainty_digits is not None
        return show_together("{} +{} -{}", (low.digits, high.uncertainty_digits, low.uncertainty_digits), low.units)


def _limit(side: Measurement) -> str:
    assert side.uncertainty_digits is not None
    text = show_decimal(side.uncertainty_digits)
    return f"{text}%" if side.relative else side.uncertainty_unit.after(text) if side.uncertainty_unit else text


def read_intervals(text: str, reader: AnswerReader) -> list[TypedInterval]:
    """What the text may mean, the plainest first. Raises TutorError if that is nothing."""
    check_size(text, "answer")
    plain = _SIUNITX_RANGE.sub(r"\1 to \\SI\2", normalised(" ; ".join(filter(str.strip, text.splitlines()))))
    plain = re.sub(r"^(-[0-9.,]+)--", r"\1 to -", without_markup(plain).strip("\"'` "))
    plain = _ASIDES.sub("", plain if plain.endswith("..") else plain.rstrip(".!")).strip()
    plain = _SCRIPTS.sub(lambda scripts: " " + " ".join(filter(None, scripts.groups())), plain)
    plain = re.sub(r"(?<=[0-9])\) ?\((?=[+-][0-9])", "/", plain)
    plain = re.sub(rf" plus ({_SIZE}),? (?:and )?minus ", r" +\1 -", plain)
    # Working may come first, so the text is tried from each point where a conclusion could start.
    starts = [0, *[match.end() for match in _CONCLUDES.finditer(plain)][-_MOST_SPLITS:]]
    for start, end in product(starts, _ends_of_statement(plain)):
        rest = plain[start:end].strip(" ,")
        if meanings := _as_limits(rest, reader) or _as_ends(rest, reader):
            return meanings
    return _as_measurement(text, reader)


def _ends_of_statement(text: str) -> list[int]:
    """A comment may follow, as in "…, so it agrees"."""
    comment = re.search(r",? (?:so|which|and so|because) [a-z]+ [a-z]", text)
    return [len(text), comment.start()] if comment else [len(text)]


def _as_measurement(text: str, reader: AnswerReader) -> list[TypedInterval]:
    try:
        meanings = reader.interpret(text).likely
    except TutorError:
        if _PLUS_MINUS.search(text):
            raise
        _refuse_unknown_units(text, reader)
        raise TutorError(f"Cannot find the two ends of an interval here. {_HOW}") from None
    if meanings[0].uncertainty_digits is None:
        raise TutorError(f"That is one number, and an interval has two ends. {_HOW}")
    return [TypedInterval(typed, typed, is_centred=True) for typed in meanings]


def _refuse_unknown_units(text: str, reader: AnswerReader) -> None:
    if last := re.search(rf"{_SIZE}[)\]]? ?(?!to$|and$)([^\W\d][^ ]*)$", text.strip()):
        with suppress(TutorError):
            reader.interpret(last[0].replace("]", "").replace(")", "", 1))
            return
        interpret_unit(last[1], reader.counts)


def _likely(text: str, reader: AnswerReader) -> tuple[Measurement, ...]:
    with suppress(TutorError):
        return reader.interpret(text).likely
    return ()


def _as_limits(text: str, reader: AnswerReader) -> list[TypedInterval]:
    """Each limit is read as an ordinary ±, so it may be anything that one can."""
    match = _LIMITS.fullmatch(text)
    if not match or match["first"] == match["second"] or _PLUS_MINUS.search(match["value"]):
        return []
    value = _LEAD.sub("", match["value"].rpartition("=")[2].strip())
    sizes, tail = _sizes_and_tail(match, value)
    pairs: list[tuple[Measurement, Measurement]] = []
    for form in _forms(match, value, tail):
        down, up = (_likely(form.format(value, sizes[sign], tail), reader) for sign in "-+")
        pairs += product(down, up)
    return [
        TypedInterval(low, high, True) for low, high in pairs if (low.digits, low.units) == (high.digits, high.units)
    ]


def _sizes_and_tail(match: re.Match[str], value: str) -> tuple[dict[str, str], str]:
    """The limits by their signs, and what follows that belongs to all three numbers."""
    first, second, tail = match["a"], match["b"], match["tail"]
    if match["percent"] and "%" in (match["unit"] or ""):
        first, second = f"{first}%", f"{second}%"
    elif match["percent"]:
        tail = f"%{tail}"
    elif (shared := _power_in(second)) and not (_power_in(first) or _power_in(value)):
        second, tail = second.removesuffix(shared), shared + tail
    return {match["first"]: first, match["second"]: second}, tail


def _forms(match: re.Match[str], value: str, tail: str) -> list[str]:
    """For a value, one limit and the tail."""
    is_shared = "(" not in value and (read_scale(tail)[0].form or tail.startswith("%"))
    forms = ["({} ± {}){}" if is_shared else "{} ± {} {}"]
    if match["open"] and "." in value and (match["a"] + match["b"]).isdigit():
        # 9.77(+25/-24) counts in its last digits, as 9.77(25) does. With a space it is less likely to.
        forms.insert(0 if match.start("open") == match.end("value") else 1, "{}({}) {}")
    return forms


def _power_in(text: str) -> str:
    digits = DIGITS.search(text)
    return text[digits.end() :] if digits and read_scale(text[digits.end() :])[0].form else ""


def _as_ends(text: str, reader: AnswerReader) -> list[TypedInterval]:
    if _PLUS_MINUS.search(text):
        return []
    for inside, tail in _framings(text):
        for separator in _SEPARATORS:
            cuts = list(separator.finditer(inside))[:_MOST_SPLITS]
            halves = ((inside[: cut.start()], inside[cut.end() :]) for cut in cuts)
            if meanings := [interval for first, second in halves for interval in _ends(first, second, tail, reader)]:
                return meanings
    return []


def _framings(text: str) -> Iterator[tuple[str, str]]:
    """What holds the two ends, and what follows their brackets."""
    if enclosed := _ENCLOSED.fullmatch(_LEAD.sub("", re.sub(r"^[^0-9=]*[=∈]", "", text).strip())):
        yield enclosed[1], enclosed[2]
    yield text, ""


def _ends(first: str, second: str, tail: str, reader: AnswerReader) -> list[TypedInterval]:
    first, second = (_LEAD.sub("", half.rpartition("=")[2].strip()) for half in (first, second))
    if not (first and second) or any(re.search(r"[,;] |\b(?:to|and|or)\b", half) for half in (first, second)):
        return []
    firsts = list(_likely(first + tail, reader))
    if (power := read_scale(rest := _power_in(second)))[0].form and not _power_in(first):
        firsts += _likely(f"{first} {rest.removesuffix(power[1])}{tail}", reader)  # 1.2 to 1.4 × 10³
    pairs = [pair for pair in product(firsts, _likely(second + tail, reader)) if _are_ends(*pair)]
    intervals = [_in_order(*pair) for pair in pairs]
    return sorted(intervals, key=_spread)


def _are_ends(one: Measurement, other: Measurement) -> bool:
    is_lone = one.uncertainty_digits is None and other.uncertainty_digits is None
    return is_lone and _same_unit_or_none(one, other)


def _same_unit_or_none(one: Measurement, other: Measurement) -> bool:
    return not (one.units and other.units) or one.units.dimension == other.units.dimension


def _in_order(one: Measurement, other: Measurement) -> TypedInterval:
    """A unit typed once serves both."""
    one, other = replace(one, units=one.units or other.units), replace(other, units=other.units or one.units)
    return (
        TypedInterval(one, other)
        if one.units.convert(one.value, other.units) <= other.value
        else TypedInterval(other, one)
    )


def _spread(interval: TypedInterval) -> float:
    """Of two meanings, the likelier has ends that are more alike in size."""
    low, high = (
        abs(interval.low.value * interval.low.units.factor),
        abs(interval.high.value * interval.high.units.factor),
    )
    return abs(math.log(high) - math.log(low)) if 0 < low < math.inf and 0 < high < math.inf else 0.0
