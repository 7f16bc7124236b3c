"""An answer, down to its result. Whatever number is passed over is named in a remark."""

from __future__ import annotations

import re
from dataclasses import dataclass
from decimal import Decimal

from tutor.errors import TutorError, quote
from tutor.frozen import replace
from tutor.measurement.answers.choosing import Chosen, Wanted, choose_result
from tutor.measurement.answers.clauses import Clause, Link, check_lead, clauses_of
from tutor.measurement.answers.footing import Footing, without_footing
from tutor.measurement.answers.wording import plain_words, unit_named
from tutor.measurement.notation import NoResultError, refuse_limits, several_statements
from tutor.measurement.numbers import WORDS

_HEDGE = re.compile(
    r"about|approx\w*\.?|roughly|around|ca\.?|~|it's|so|ans(?:wer)?|maybe|an?|to|as|me|us", re.IGNORECASE
)
_SCALES_IT = re.compile(rf"^(?:all |both |in |units of |times |[x×*] ?)*(?:10 ?\^|(?:{'|'.join(WORDS)})s?\b)", re.I)
_UNIT_IN_NAME = re.compile(r".* (?:\((?:in )?([^()]+)\)|in ([^ ]{2,}))")
_ENDS_IN_NUMBER = re.compile(r"(?<![^ ±(-])[0-9.,]+\)?$")
_MOST_STATED = 30  # more than any one answer's working
_RANGE = re.compile(r"\bbetween -?[0-9.][^;=]{0,30} and -?[0-9.]")


@dataclass(frozen=True)
class Statement:
    result: str
    working: tuple[str, ...] = ()  # the sides of its equations, in order
    remarks: tuple[str, ...] = ()
    caveat: str = ""  # why this will do only as the answer to a question
    footing: Footing | None = None
    chain: tuple[str, ...] = ()  # those of `working` that are said to equal the result


def statement_of(typed: str, wanted: Wanted) -> Statement:
    text, footing = without_footing(plain_words(typed))
    if not text:
        raise NoResultError(f"{quote(typed)} has no result in it.")
    refuse_limits(text)
    clauses = _with_units_joined(clauses_of(text))
    stated = _stated(clauses)
    if len(stated) > _MOST_STATED:
        raise NoResultError("There are too many numbers here to tell which is the result.")
    if _RANGE.search(text) and "±" not in text:
        raise NoResultError("That is a range.", "Give the middle and ±,")
    if not stated:
        return Statement(text, footing=footing)  # which is refused, with the reason
    chosen = choose_result(stated, wanted)
    check_lead(chosen.main)
    if chosen.uncertainty:
        result = _joined(chosen.main, chosen.uncertainty)
    else:
        _check_nothing_better(clauses, chosen.main, wanted)
        result = _with_unit_of_name(chosen.main)
    chain = () if chosen.uncertainty else chosen.main.working
    working = tuple(side for clause in stated for side in (*clause.working, clause.number))
    remarks = (*_label_remarks(chosen.main), *_remarks_on_the_rest(clauses, chosen, result))
    return Statement(result, working, remarks, "" if chosen.is_sure else str(several_statements()), footing, chain)


def _with_units_joined(clauses: list[Clause]) -> list[Clause]:
    """A unit on a line of its own, or after a comma, belongs to the number before it."""
    joined: list[Clause] = []
    for clause in clauses:
        follows_number = bool(joined and joined[-1].number)
        if follows_number and _SCALES_IT.match(clause.text):
            raise TutorError(f"Put {quote(clause.text)} with the numbers, like (4.31 ± 0.07) × 10^-3 kg.")
        if follows_number and joined[-1].number[-1] in "0123456789)" and (unit := unit_named(clause.text)):
            joined[-1] = replace(joined[-1], number=f"{joined[-1].number} {unit}")
        else:
            joined.append(clause)
    return joined


def _stated(clauses: list[Clause]) -> list[Clause]:
    """Those with a number, other than remarks on an earlier one."""
    stated: list[Clause] = []
    for clause in clauses:
        is_remark = clause.link is Link.ASIDE or (clause.link is Link.WITH and not clause.naming)
        if clause.number and not (stated and is_remark):
            stated.append(clause)
        elif not is_remark and re.search(r"±.*[0-9]", clause.text) and clause is clauses[-1]:
            stated.append(
                replace(clause, number=clause.text.rpartition("=")[2].strip() or clause.text)
            )  # a result, if unreadable
    return stated


def _check_nothing_better(clauses: list[Clause], main: Clause, wanted: Wanted) -> None:
    """A remark that is more like a result than the number before it may be the result."""
    if main.is_whole or wanted.is_uncertainty or wanted.is_named_by(main) or main not in clauses:
        return
    later = clauses[clauses.index(main) + 1 :]
    if any("±" in clause.text or (clause.number and wanted.is_named_by(clause)) for clause in later):
        raise several_statements()


def _with_unit_of_name(clause: Clause) -> str:
    """As in v (m/s) = 8.68."""
    named = _UNIT_IN_NAME.fullmatch(clause.name)
    unit = (
        named
        and clause.number[-1].isdigit()
        and not re.search(r"[^\W\d]", clause.number)
        and unit_named(named[1] or named[2])
    )
    if not unit:
        return clause.number
    return f"({clause.number}) {unit}" if clause.is_whole else f"{clause.number} {unit}"


def _joined(value: Clause, uncertainty: Clause) -> str:
    check_lead(uncertainty)
    amount = uncertainty.number.lstrip("± ")
    if uncertainty.is_relative and not re.search(r"[^\W\d]$|%", amount):
        amount = f"{amount}%" if uncertainty.is_called_percentage else _as_percentage(amount)
    # Each number keeps its own power of ten.
    if re.search(r"10 ?\^|[0-9][eE][-+]?[0-9]", amount) and re.fullmatch(r"-?[0-9.,]+", value.number):
        return f"{value.number}e0 ± {amount}"
    return f"{value.number} ± {amount}"


def _as_percentage(fraction: str) -> str:
    if re.fullmatch(r"[0-9]*\.?[0-9]+", fraction):
        return f"{Decimal(fraction).scaleb(2):f}%"
    return f"({fraction})*100%"


def _label_remarks(clause: Clause) -> list[str]:
    lead = clause.lead.strip()
    return [f"{quote(lead)} is taken as a label."] if lead.isalnum() and not _HEDGE.fullmatch(lead) else []


def _remarks_on_the_rest(clauses: list[Clause], chosen: Chosen, result: str) -> list[str]:
    others = [clause for clause in clauses if clause not in (chosen.main, chosen.uncertainty)]
    if not chosen.is_sure or any(re.search("[0-9]", clause.text) for clause in others):
        return [f"{quote(result)} is taken as the answer."]
    may_be_unit = clauses[-1] in others and _ENDS_IN_NUMBER.search(result) and clauses[-1].text.strip("?!")
    return [f"{quote(clauses[-1].text)} is taken as a remark."] if may_be_unit else []
