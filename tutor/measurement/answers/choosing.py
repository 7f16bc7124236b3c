"""Which of several stated numbers are the result, and which are working towards it."""

from __future__ import annotations

import re
from collections.abc import Callable
from dataclasses import dataclass, replace

from tutor.errors import TutorError
from tutor.measurement.answers.clauses import Clause, Link, Naming

_SIGN_OF_UNCERTAINTY = re.compile(r"^(?:[Δδσ]|[dD]elta|sigma|[uUd])[_ (]*")
_TWO_ANSWERS = "That is two answers. Give one."


@dataclass(frozen=True)
class Wanted:
    """What the question says about which number is the answer."""

    name: str
    is_uncertainty: bool
    is_share: bool
    is_other_kind: Callable[[str], bool]  # whether a text has a unit that the answer cannot have
    agree: Callable[[str, str], bool]  # whether two texts state the same measurement

    def is_named_by(self, clause: Clause) -> bool:
        return bool(self.name) and clause.name.split()[-1:] == [self.name]


@dataclass(frozen=True)
class Chosen:
    main: Clause
    is_sure: bool = True
    uncertainty: Clause | None = None  # where that is stated apart from the value


def choose_result(stated: list[Clause], wanted: Wanted) -> Chosen:
    """Raises TutorError if there are rivals."""
    wholes = [clause for clause in stated if clause.is_whole]
    if not wholes:
        return _among_lone_numbers(stated, wanted)
    later = stated[stated.index(wholes[-1]) + 1 :]
    if later and later[0].number.startswith("±"):
        raise TutorError("There are two uncertainties. Combine them and give one ±.")
    if wanted.is_uncertainty and (lone := _in_form_asked(list(filter(_may_be_uncertainty, later)), wanted)):
        return _last(lone, wanted)
    pair = None if any(map(wanted.is_named_by, wholes)) else _pair(later, wanted)
    return pair or _last(wholes, wanted)


def _among_lone_numbers(stated: list[Clause], wanted: Wanted) -> Chosen:
    if not wanted.is_uncertainty:
        return _pair(stated, wanted) or _last(stated, wanted)
    if any(clause.naming > Naming.MAYBE for clause in stated):
        stated = [clause for clause in stated if _may_be_uncertainty(clause) or _goes_further(clause, stated)]
    return _last(_in_form_asked(stated, wanted) or stated, wanted)


def _goes_further(clause: Clause, stated: list[Clause]) -> bool:
    """As the last clause of 'each has an error of 0.05, so the total is 0.07' does."""
    return clause is stated[-1] and (clause.concludes or not clause.name)


def _may_be_uncertainty(clause: Clause) -> bool:
    return bool(clause.naming) or clause.is_percentage


def _in_form_asked(clauses: list[Clause], wanted: Wanted) -> list[Clause]:
    """A percentage is always as good as an amount, so one that ends the answer is taken over a bare fraction."""
    has_unit = any(clause.number[-1:].isalpha() for clause in clauses)
    if clauses and clauses[-1].is_percentage and (clauses[-1].concludes or not has_unit):
        return clauses[-1:]
    return [clause for clause in clauses if clause.is_relative == wanted.is_share]


def _pair(clauses: list[Clause], wanted: Wanted) -> Chosen | None:
    """A value and its uncertainty, stated apart. Of ΔT and δ(ΔT), the one less like an uncertainty is the value."""
    least = min((clause.naming for clause in clauses), default=Naming.NONE)
    values = [clause for clause in clauses if clause.naming == least]
    if len(values) == len(clauses):
        return None
    uncertainty = _uncertainty_among([clause for clause in clauses if clause not in values], wanted)
    value = _value_for(uncertainty.main, values, wanted)
    return replace(value, is_sure=value.is_sure and uncertainty.is_sure, uncertainty=uncertainty.main)


def _uncertainty_among(clauses: list[Clause], wanted: Wanted) -> Chosen:
    amounts = [clause for clause in clauses if not clause.is_relative] or clauses
    return _last([clause for clause in amounts if _is_about(clause, wanted.name)] or amounts, wanted)


def _value_for(uncertainty: Clause, values: list[Clause], wanted: Wanted) -> Chosen:
    named = [clause for clause in values if _is_about(uncertainty, clause.name)]
    value = _last(named or values, wanted)
    is_plain = bool(named) or uncertainty.naming is Naming.WORDS or not value.main.name
    return replace(value, is_sure=value.is_sure and is_plain)


def _is_about(uncertainty: Clause, name: str) -> bool:
    """As Δv, u(v) and 'the error in v' are about v."""
    return bool(name.strip()) and name.strip() in re.split(r"[ ()/]", _SIGN_OF_UNCERTAINTY.sub("", uncertainty.name))


def _last(clauses: list[Clause], wanted: Wanted) -> Chosen:
    """The result, where the others are working towards it or say the same."""
    *earlier, last = _fitting(clauses, wanted)
    if not earlier or wanted.agree(earlier[-1].number, last.number):
        return Chosen(last)
    if last.link is Link.OR:
        raise TutorError(_TWO_ANSWERS)
    if last.concludes or _is_working_for(earlier[-1], last):
        return Chosen(last, is_sure=last.concludes)
    if last.is_whole or last.name:
        raise TutorError(_TWO_ANSWERS)
    raise TutorError("That could be two answers, or a value and its uncertainty. Put ± between them.")


def _fitting(clauses: list[Clause], wanted: Wanted) -> list[Clause]:
    """Those with the result's name or else its kind of unit, unless the answer goes on to a conclusion."""
    if len(clauses) == 1 or clauses[-1].concludes or not clauses[-1].working:
        return clauses
    named = [] if wanted.is_uncertainty else list(filter(wanted.is_named_by, clauses))
    return named or [clause for clause in clauses if not wanted.is_other_kind(clause.number)] or clauses


def _is_working_for(earlier: Clause, last: Clause) -> bool:
    """Two whole results, such as a slope and an intercept, are rivals."""
    if earlier.is_premise and not last.is_premise:
        return bool(last.working) and earlier.name != last.name
    return bool(earlier.working) and earlier.name != last.name and not earlier.is_whole
