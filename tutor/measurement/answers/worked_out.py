"""Arithmetic in a measurement: where it stands, and when it may be something else, such as a range."""

from __future__ import annotations

import re
from dataclasses import dataclass, replace
from decimal import Decimal
from itertools import chain, product

from tutor.errors import TutorError, quote
from tutor.measurement.arithmetic import Arithmetic, Expression, leading_expression
from tutor.measurement.notation import EXAMPLE, Notation, Numeral, take_apart
from tutor.measurement.numbers import DIGITS, bare_power_of_ten, read_scale
from tutor.measurement.rounding import SURE_FIGURES, USUAL_FIGURES, figures

_NUMBER = r"[0-9.,]+(?:[eE][+-]?[0-9]+)?"
_CONCISE = re.compile(rf"(?![2-9]\([0-9]*\.){_NUMBER}(?:\({_NUMBER} ?%?\))+(?: ?[xX×*·] ?10\b.*)?")
_PAIR = re.compile(rf"(-?{_NUMBER}) ?%? ?([+-]) ?({_NUMBER})(?: ?%| ?[xX×*·] ?10 ?\^.*)?")
_UP_AND_DOWN = re.compile(rf"{_NUMBER} ?(?:\+ ?{_NUMBER}[ /]*-|- ?{_NUMBER}[ /]*\+) ?{_NUMBER}")
_SURELY_WORKED = re.compile(r"\^\(?[23]\)?|[xX×*·] ?100")  # nobody writes 10² or 10⁰ like this
_LOST_POWER = re.compile(r"[xX×*·] ?10(?:-[0-9]|[eE])|^10-[0-9]+$")
_OUTER_POWER = re.compile(r"(.*\)) ?[xX×*·] ?10 ?(?:\^|\*\*) ?(?:[+-]?[0-9]+|\([+-]?[0-9]+\))")
_LAST_OPERAND = re.compile(r"[0-9)] ?[-+*/×·xX] ?([0-9.]+)$")
_UNWORKABLE = [
    (re.compile(pattern), message)
    for pattern, message in (
        (
            r"(?:[0-9*/×·] ?|\))\([^()±]*±[^()]*\)(?![^()]*\))(?<!%\))(?:$| ?[-+*/×·(^])(?<![0-9] \(±)"
            r"|±[^()]*\) ?(?:[-+*/×·] ?\([^()]*±|\^|[*/×·] ?(?!10 ?\^|1e)[0-9])",
            "There is a ± inside the arithmetic. Work out the value and its uncertainty, and "
            f"write them like {EXAMPLE}.",
        ),
        (
            r"[0-9] ?(?!pi|sqrt|[eExX]\b|deg|rad)[A-Za-zΩμ]{1,3}(?:/s)?"
            r"(?:\)\^| ?[*×/] ?\(?(?!1000? ?[a-zA-Z]|10 ?\^)[0-9.])",
            "There are units inside the arithmetic. Leave them out, and put one unit at the end.",
        ),
        (
            r"(?:sqrt|√) ?(?:[0-9.]+|\([^()]*\))%?\^\(?2\)? ?\+",
            "It is not clear how much is under the root. Put brackets round it, like √(0.6² + 0.4²).",
        ),
        (
            r"(?:sqrt|√) ?\((?:[^()]{0,80}[-+*/×(])? ?\(?(?!pi|sqrt|sin|cos|tan|ln|log|exp|abs|e\^)[A-Za-zΔδσ]",
            "There are letters in the arithmetic. Put the numbers in.",
        ),
    )
]
_PERCENT_FIX = "For an amount, write the percentage as a fraction, like 0.035."
_LOPSIDED = 10  # a number this much smaller than the one before it looks like its uncertainty


@dataclass(frozen=True)
class WorkedOut:
    notations: tuple[Notation, ...]
    fixes: tuple[str, ...] = ()  # how to say which notation is meant
    doubt: str = ""  # why it may not be arithmetic at all
    caveat: str = ""


@dataclass(frozen=True)
class _Side:
    """The text on one side of the ±."""

    before: str
    expression: Expression | None
    after: str


def worked_out(text: str, decimal: str | None, *, alone: bool) -> WorkedOut | None:
    """None if tidy text has no arithmetic where its numbers should be."""
    left, sign, right = text.partition("±")
    value, uncertainty = _side(left, decimal), _side(right, decimal, may_share_power=True)
    if not (value.expression or uncertainty.expression) or _is_something_else(value, has_sign=bool(sign), alone=alone):
        return None
    is_lone = not (sign and left.strip())
    lefts = _stand_ins(value, None, is_lone=is_lone)
    rights = _stand_ins(uncertainty, leading_expression(left.lstrip("( "), decimal), is_lone=is_lone)
    notations = tuple(
        _with_results(take_apart(first + sign + second, alone=alone), [one, other] if left.strip() else [other])
        for (first, one), (second, other) in product(lefts, rights)
    )
    return _with_doubts(notations, value, uncertainty)


def refuse_unworkable(text: str) -> None:
    """Say why arithmetic that was plainly meant cannot be worked out."""
    for pattern, message in _UNWORKABLE:
        if pattern.search(text):
            raise TutorError(message)


def _with_doubts(notations: tuple[Notation, ...], value: _Side, uncertainty: _Side) -> WorkedOut:
    expressions = [side.expression for side in (value, uncertainty) if side.expression]
    fixes = tuple(chain.from_iterable(expression.fixes for expression in expressions))
    is_lone = notations[0].uncertainty is None
    doubt = next(filter(None, (_doubt(expression, is_whole=is_lone) for expression in expressions)), "")
    caveat = "" if is_lone or uncertainty.expression else _caveat(value)
    return WorkedOut(notations, fixes or (_PERCENT_FIX,) if len(notations) > 1 else (), doubt, caveat)


def _side(text: str, decimal: str | None, *, may_share_power: bool = False) -> _Side:
    start = len(text) - len(text.lstrip())
    if text.count("(") > text.count(")") and (bracket := re.match(r" ?[+-]? ?\(", text)):
        start = bracket.end()  # it goes round both numbers
    expression = leading_expression(text[start:], decimal)
    if expression and may_share_power and (inner := _OUTER_POWER.fullmatch(expression.typed)):
        expression = _without_outer_power(expression, inner[1], decimal)
    if expression is None or _is_one_number(expression.typed.strip()):
        return _Side(text, None, "")
    return _Side(text[:start], expression, text[start + len(expression.typed) :])


def _without_outer_power(whole: Expression, inner: str, decimal: str | None) -> Expression:
    """In 4.31 ± √(…) × 10^-3 the power may belong to both numbers, as it may after a plain one."""
    shorter = leading_expression(inner, decimal)
    is_one_term = not re.search(r"[-+/]", re.sub(r"\(.*\)", "", inner)) and not re.search(r"\) ?[-+/]", inner)
    return shorter if shorter and shorter.typed == inner and is_one_term else whole


def _is_one_number(typed: str) -> bool:
    """As are 4.31 × 10^-3, 12.3(4) and 5%."""
    body = typed.strip("()% ").lstrip("- ") if typed.count("(") == 1 and typed[0] == "(" else typed.lstrip("- ")
    body = body.rstrip("% ")
    digits = DIGITS.match(body)
    if _CONCISE.fullmatch(body):
        return True
    if digits is None:
        return False
    rest = body if bare_power_of_ten(body) else body[digits.end() :].strip()
    return not _SURELY_WORKED.fullmatch(rest) and not read_scale(rest)[1]


def _is_something_else(value: _Side, *, has_sign: bool, alone: bool) -> bool:
    """A range, limits up and down, or a + where a ± is wanted."""
    if has_sign or value.expression is None:
        return False
    typed = value.expression.typed.strip()
    if pair := _PAIR.fullmatch(typed):
        return not alone if pair[2] == "+" else value.expression.results[0].number <= 0
    return bool(_UP_AND_DOWN.fullmatch(typed.lstrip("-"))) and not alone


def _doubt(expression: Expression, *, is_whole: bool) -> str:
    typed = expression.typed.strip()
    if _LOST_POWER.search(typed):
        return f"{quote(typed)} could have a power of ten with its ^ lost. Write it like 10^-3, or work it out."
    first = expression.results[0]
    if is_whole and _PAIR.fullmatch(typed) and first.terms[0] > _LOPSIDED * first.terms[-1]:
        return f"{quote(typed)} could be arithmetic, or a value and its uncertainty. Work it out, or write ± or +-."
    return ""


def _caveat(value: _Side) -> str:
    """As for 12.5/1.44 ± 0.06."""
    last = value.expression and not value.after.strip() and _LAST_OPERAND.search(value.expression.typed)
    if not (value.expression and last):
        return ""
    return f"The ± could belong to {last[1]} alone, or to all of {quote(value.expression.typed)}. Put that in brackets."


def _stand_ins(side: _Side, value: Expression | None, *, is_lone: bool) -> list[tuple[str, Numeral | None]]:
    """For each meaning, the side with a 1 in place of its arithmetic, and the numeral that the 1 stands for."""
    expression = side.expression
    if expression is None:
        return [(side.before, None)]
    count = min(max([USUAL_FIGURES, *(figures(number) + 1 for number in expression.plain_numbers)]), SURE_FIGURES)
    return [
        (f"{side.before}{'-' if result.number < 0 else ''}1{sign} {side.after}", _numeral(result.times(factor), count))
        for result in expression.results
        for sign, factor in _percent_meanings(expression, value, has_unit=is_lone and bool(side.after.strip()))
    ]


def _percent_meanings(expression: Expression, value: Expression | None, *, has_unit: bool) -> list[tuple[str, float]]:
    """3 × 1.2% is a percentage, and 2.57 × 3.5% after 2.57 ± is an amount. With neither clue it may be either."""
    percentage, amount = ("%", 1.0), ("", 1 / 100)
    if not expression.is_percent:
        return [("", 1.0)]
    if has_unit:
        return [amount]
    # A power has one figure, and 100% only turns a fraction into a percentage.
    measured = [number for number in expression.plain_numbers if figures(number.normalize()) > 1]
    if 100 in expression.plain_numbers or re.search(r"(?<![0-9.])100 ?%|\) ?%$|\+", expression.typed):
        return [percentage]
    if value and set(value.plain_numbers) & set(expression.plain_numbers):
        return [amount] if measured else [percentage, amount]
    return [percentage, amount] if measured else [percentage]


def _numeral(result: Arithmetic, count: int) -> Numeral:
    return Numeral("", worked=result, unrounded=Decimal(f"{abs(result.number):.{count - 1}e}"))


def _with_results(notation: Notation, results: list[Numeral | None]) -> Notation:
    value, *others = [
        replace(numeral, worked=result.worked, unrounded=result.unrounded) if result else numeral
        for numeral, result in zip(notation.numerals, results, strict=False)
    ]
    return replace(notation, value=value, uncertainty=others[0] if others else None)
