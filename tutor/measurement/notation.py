"""Taking typed text apart into a value, an uncertainty and their units, or saying why it will not come apart."""

from __future__ import annotations

import re
from dataclasses import dataclass, field
from decimal import Decimal

from tutor.errors import MAX_CHARACTERS, TutorError, check_size, quote
from tutor.frozen import replace
from tutor.measurement.arithmetic import Arithmetic
from tutor.measurement.markup import without_markup
from tutor.measurement.numbers import DIGITS, PowerOfTen, bare_power_of_ten, read_scale
from tutor.measurement.part_values import refuse_part_code
from tutor.measurement.typed_text import normalised

EXAMPLE = "12.3 ± 0.4 cm"

_PLUS_MINUS = re.compile(
    r"\+ ?[/\\|]? ?-|- ?/ ?\+|-\+|\+_|\(\+/?-\)|\+ ?or ?-|plus ?(?:/|-|or|-or-)? ?minus|&plusmn;|Â±"
    r"|, ?±|give or take|,? ?with (?:an )?(?:uncertainty|error)(?: of)?(?= ?[0-9.]+(?![0-9.]|[^=;]*[=±]))",
    re.IGNORECASE,
)
_PM = re.compile(r"(?<![A-Za-z])pm(?= ?[.,]?[0-9])")
_LIMIT = r"([0-9][0-9.,]{0,20}|\.[0-9]{1,20})"
_UP_AND_DOWN = re.compile(
    rf"±? ?\^\(\+? ?{_LIMIT}\) ?_\(-? ?{_LIMIT}\)|_\(- ?{_LIMIT}\) ?\^\(\+ ?{_LIMIT}\)"
    rf"|\( ?\+{_LIMIT}(?: ?/ ?|, | )- ?{_LIMIT} ?\)|\+ ?{_LIMIT} ?/ ?- ?{_LIMIT}|(?<= )\+{_LIMIT},? -{_LIMIT}"
)
_UNEQUAL_LIMITS = "Different limits up and down do not fit one uncertainty. Give one ±."
_LEAD_IN = re.compile(
    r"(?:[^\W\d][\w ']{0,60}(?: is|:) ?|it's )?(?:(?:about|approx\.?|approximately|roughly|around|ca\.?|~) ?)?",
    re.IGNORECASE,
)
_BRACKETED = re.compile(r"([+-]?) ?\(((?:[^()]|\([^()]*\))*)\)(.*)")
_ASIDE = re.compile(r"([^±]*?) ?\( ?±((?:[^()]|\([^()]*\))*)\)(.*)")
_CONCISE = re.compile(r" ?\( ?([0-9]+(?:[.,][0-9]+)?) ?\)(.*)")
_RESTATED = re.compile(r"(.*±.*[^ ]) ?\((?:or |± ?)?([0-9]+(?:\.[0-9]+)?) ?%\)")
_PERCENT = re.compile(r"(?:%|per ?cent\b)(.*)", re.IGNORECASE)
_TIMES_PI = re.compile(r" ?[*×·]? ?(?:π|pi\b)")
_IN_TWO_UNITS = (
    r"^(?:(?:h|hrs?|hours?) [0-9.]+ ?min|min(?:ute)?s? [0-9.]+ ?s|(?:ft|feet|foot) [0-9.]+ ?in|lbs? [0-9.]+ ?oz"
    r"|° ?[0-9.]+ ?['′]|['′] ?[0-9.]+ ?[\"′])"
)

# What is left over after a number, and why that cannot be a unit.
_LEFTOVERS = [
    (re.compile(pattern), message)
    for pattern, message in (
        (_IN_TWO_UNITS, "That is one amount in two units. Give it in one, such as 151 s for 2 min 31 s."),
        (r"^[.,]+[0-9]", "There are two decimal marks in one number. Keep one."),
        (r"\+ ?[0-9.]+[^-0-9.]{0,12}(?<!\^)- ?[0-9.]|^- ?[0-9.]+ ?/? ?\+ ?[0-9.]", _UNEQUAL_LIMITS),
        (
            r"^(?:-|to |\.\.) ?[0-9.]| (?:-|to) [0-9.]|[a-z]-[0-9]*\.[0-9]",
            f"That is a range or a subtraction. Give the middle and ±, like {EXAMPLE}.",
        ),
        (r"(?:^| )(?:or|and) -?[0-9.]", "That is two answers. Give one."),
        (r"^[,;] ?-?[0-9.]", "That could be two answers, or a value and its uncertainty. Put ± between them."),
        (r"(?<![\^(])\+ ?[0-9.]", "There is a + between two numbers. For an uncertainty write ± or +-."),
        (r"^[1-9]/[0-9]", "That is a whole number and a fraction. Write it as one number, like 1.5."),
        (r"^:[0-9]", "That is a time or a ratio, with a colon. Give one number, such as the seconds."),
        (r"^[/*×x·^] ?\(?-?[0-9.]", "There is arithmetic left undone. Work it out and give the number."),
        (
            r"^(?!1 ?/)[0-9.]|[^\W\d] [0-9]*[.,][0-9]",
            "There are two numbers with no sign between them. Put ± or +- between them.",
        ),
    )
]


class NoResultError(TutorError):
    """Its fix shows a value ± uncertainty. A caller that wants something else can give `reason` another."""

    def __init__(self, reason: str, fix: str = "Write it") -> None:
        super().__init__(f"{reason} {fix} like {EXAMPLE}.")
        self.reason = reason


def several_statements() -> NoResultError:
    return NoResultError("There is more than one statement here.", "Give the result alone,")


@dataclass(frozen=True)
class Numeral:
    """A number as typed, with what followed it."""

    digits: str
    scale: PowerOfTen = field(default_factory=PowerOfTen)
    unit: str = ""
    negative: bool = False
    percent: bool = False
    worked: Arithmetic | None = None  # typed in place of the digits
    unrounded: Decimal | None = None  # the size that it comes to


@dataclass(frozen=True)
class Notation:
    value: Numeral
    uncertainty: Numeral | None = None
    shared: PowerOfTen = field(default_factory=PowerOfTen)  # a power of ten outside brackets
    unit: str = ""  # a unit outside brackets
    concise: bool = False
    restated: float | None = None  # the percentage in "8.68 ± 0.06 (0.7%)"

    @property
    def numerals(self) -> tuple[Numeral, ...]:
        return (self.value, self.uncertainty) if self.uncertainty else (self.value,)

    @property
    def doubt(self) -> str:
        """About the first power of ten that could be read two ways."""
        doubt = self.shared.doubt
        for numeral in self.numerals:
            doubt = doubt or numeral.scale.doubt
        return doubt


def take_apart(text: str, *, alone: bool = False) -> Notation:
    """`alone` allows a leading ±, for questions that ask for the uncertainty only."""
    text = _tidy(text)
    if text.startswith("±"):
        if not alone:
            raise NoResultError("There is no value before the ±.", "Write both,")
        text = text[1:].strip()
    if restated := _RESTATED.fullmatch(text):
        return replace(_shape(restated[1]), restated=float(restated[2]))
    return _shape(text)


def plain_spelling(text: str) -> str:
    """With no LaTeX, and ± however that was written."""
    check_size(text, "answer")
    text = without_markup(normalised(text)).strip("\"'` ").replace("[", "(").replace("]", ")")
    check_size(text[:MAX_CHARACTERS], "answer")
    if not text:
        raise NoResultError("Nothing is typed.", "Write a value and its uncertainty,")
    text = _PLUS_MINUS.sub("±", _UP_AND_DOWN.sub(_as_one_uncertainty, text)).replace(", ±", " ±")
    if "±" not in text:
        text = _PM.sub("±", text, count=1)
    return text


def _as_one_uncertainty(limits: re.Match[str]) -> str:
    up, down = filter(None, limits.groups())
    if up != down:
        raise TutorError(_UNEQUAL_LIMITS)
    return f" ± {up}"


def _tidy(text: str) -> str:
    text = plain_spelling(text)
    _refuse_other_statements(text)
    text = _without_working(text)
    refuse_part_code(text)
    if text.count("(") != text.count(")"):
        raise TutorError("A bracket is not closed. Write it like 12.3(4) cm or (12.3 ± 0.4) cm.")
    return text


def _refuse_other_statements(text: str) -> None:
    if re.search(r"\bk ?= ?[0-9]|[0-9] ?% ?(?:CI|CL|conf)|[2-9] ?(?:σ|sigma)", text.lstrip("k")):
        raise TutorError(
            "That is an expanded uncertainty, with its own coverage. Give the ± on the same footing as the "
            "inputs, with nothing after the unit."
        )
    refuse_limits(text)


def refuse_limits(text: str) -> None:
    if re.match(r"(?:[^\W\d]\w* ?)?(?:[<>≤≥]|less than|more than|at least|at most)", text):
        raise NoResultError("That is a limit, not a value.", "Write a value and its uncertainty,")


def _without_working(text: str) -> str:
    """What follows the last = and any words that lead in to the number."""
    *working, text = re.split("[=≈≃≅]", text)
    if working and _states_a_result(*working):
        raise several_statements()
    text = _LEAD_IN.sub("", text.strip(), count=1)
    return (
        text if re.fullmatch(r"-?[0-9]+0\.", text) else text.rstrip(".;,! ")
    )  # the point of 100. makes its zeros count


def _states_a_result(first: str, *later: str) -> bool:
    if re.match(r"[-+( ]*[0-9.].*±", first):
        return True
    return any(re.search(r"[0-9].*(?:±|[,;] | [^\W\d]\w* ?$)", side) for side in later)


def _shape(text: str) -> Notation:
    if text.count("±") > 1:
        raise TutorError("There are two uncertainties. Combine them and give one ±.")
    if (match := _BRACKETED.fullmatch(text)) and "±" not in match[3]:
        return _bracketed(text, *match.groups())
    if match := _ASIDE.fullmatch(text):
        return _outside(_shape(f"{match[1]} ± {match[2].strip()}"), match[3])
    left, sign, right = map(str.strip, text.partition("±"))
    if not sign:
        return _alone(left)
    uncertainty = _uncertainty(right)
    return Notation(_numeral(left, "before the ±"), uncertainty)


def _bracketed(text: str, sign: str, inside: str, rest: str) -> Notation:
    inner = _shape(inside.strip())
    if (inner.shared.form or inner.unit) and rest.strip():
        raise TutorError(f"Cannot read {quote(text)}. Write it like (4.31 ± 0.07) × 10^-3 kg.")
    return _outside(inner, rest, sign)


def _uncertainty(text: str) -> Numeral:
    if not text:
        raise TutorError(f"The uncertainty is missing after the ±. Write it like {EXAMPLE}.")
    numeral = _numeral(text, "after the ±")
    if numeral.negative:
        raise TutorError("An uncertainty cannot be negative. Leave out its minus sign.")
    if percent := _PERCENT.match(numeral.unit):
        return replace(numeral, percent=True, unit=percent[1].strip())
    return numeral


def _outside(inner: Notation, rest: str, sign: str = "") -> Notation:
    value = replace(inner.value, negative=not inner.value.negative) if sign == "-" else inner.value
    if not rest.strip():
        return replace(inner, value=value)
    if inner.uncertainty and _TIMES_PI.match(rest):
        raise TutorError("There is a π outside the brackets. Multiply both numbers by it, and give the results.")
    shared, unit = read_scale(rest)
    return replace(inner, value=value, shared=shared, unit=_unit(unit))


def _alone(text: str) -> Notation:
    """A number with no ±, though it may be concise: 12.3(4)."""
    body = text.lstrip("+- ")
    if (digits := DIGITS.match(body)) and (concise := _CONCISE.fullmatch(body, digits.end())):
        value = _numeral(text[: text.index("(")].strip())
        return _outside(Notation(value, Numeral(concise[1]), concise=True), concise[2])
    return Notation(_numeral(text))


def _numeral(text: str, where: str = "") -> Numeral:
    if text.startswith("(") and (match := _BRACKETED.fullmatch(text)):
        text = match[2].strip() + match[3]
    digits, rest = _leading_digits(text, where)
    if digits.endswith(".") and rest.startswith("."):
        rest = "." + rest
    scale, unit = read_scale(rest)
    return Numeral(digits, scale, _unit(unit), text.startswith("-"))


def _leading_digits(text: str, where: str) -> tuple[str, str]:
    """The digits after any sign, and the rest."""
    body = text[1:].lstrip() if text.startswith(("+", "-")) else text
    if bare_power_of_ten(body):
        return "1", body
    if (digits := DIGITS.match(body)) and digits[0]:
        return digits[0], body[digits.end() :]
    if re.match(r"(?:nan|inf|infinity)\b|∞", body, re.IGNORECASE):
        raise TutorError(f"{quote(text)} is not a finite number. Write a number, like 12.3.")
    if not text:
        raise NoResultError("The number is missing.")
    place = f"{quote(text)}, {where}," if where else quote(text)
    raise NoResultError(f"{place} does not start with a number.")


def _unit(text: str) -> str:
    if any(map(str.isdigit, text)):
        for pattern, message in _LEFTOVERS:
            if pattern.search(text):
                raise TutorError(message)
    return text
