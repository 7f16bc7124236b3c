"""From an answer, with its arithmetic, working and words, to what it may mean."""

from __future__ import annotations

import math
import re
from contextlib import suppress
from dataclasses import dataclass
from decimal import Decimal
from functools import lru_cache

from tutor.errors import TutorError, choose
from tutor.frozen import replace
from tutor.measurement.answers.choosing import Wanted
from tutor.measurement.answers.footing import on_footing
from tutor.measurement.answers.statement import Statement, statement_of
from tutor.measurement.answers.worked_out import refuse_unworkable, worked_out
from tutor.measurement.arithmetic import Arithmetic
from tutor.measurement.interpretation import DECIMAL_MARKS, Interpretations, interpret_notations
from tutor.measurement.measurement import Measurement
from tutor.measurement.notation import several_statements, take_apart
from tutor.measurement.part_values import doubt_about_kilo
from tutor.measurement.plain import read_plain
from tutor.measurement.rounding import possible_ends
from tutor.measurement.units import Unit

_MOST_STEPS = 12  # of working, that are searched for the arithmetic behind a result
_ROUNDED_WORKING = 0.03  # how far a result may be from its working, besides its own rounding
_WHOLE = re.compile(r"[-( ]*[0-9.][^±]*±[^±]*$")
_RUNS_INTO_NAME = re.compile(r"-?[0-9.,]+(?: ?[^ *×/+-][^ ]*)? [^\W\d]\w*")


def read_measurement(text: str, *, decimal: str | None = None) -> Measurement:
    """Read '8.68 ± 0.06 m/s' and its many spellings. `decimal` ('point' or 'comma') settles 12,500."""
    if not isinstance(text, str):
        raise TutorError(f"A measurement must be text such as '8.68 ± 0.06 m/s', not {type(text).__name__}.")
    meanings = AnswerReader(decimal and choose(decimal, DECIMAL_MARKS, "decimal mark")).interpret(text)
    if meanings.caveat:
        raise TutorError(meanings.caveat)
    return meanings.only()


@dataclass(frozen=True)
class AnswerReader:
    decimal: str | None = None
    counts: frozenset[str] = frozenset()
    alone: bool = False  # only an uncertainty is asked for
    is_share: bool = False  # and that as a percentage
    name: str = ""  # of what is asked for
    coverage: str = ""  # what the question means by ±; empty if not known
    units: tuple[Unit, ...] = ()  # of the right kinds; empty if not known

    def interpret(self, text: str) -> Interpretations:
        return self.plain(text) or self.meanings(self.statement(text))

    def plain(self, text: str) -> Interpretations | None:
        """The same, quickly, for a text like x = 8.68 ± 0.06 m/s. None for any other."""
        return read_plain(text, self.decimal, _unless_worked, self)

    def statement(self, text: str) -> Statement:
        statement = statement_of(text, Wanted(self.name, self.alone, self.is_share, self._is_other_kind, self._agree))
        return replace(statement, result=self._end_of_chain(statement.chain, statement.result))

    def meanings(self, statement: Statement) -> Interpretations:
        meanings = self._evaluated(statement.result)
        sides = [side for side in statement.working[-_MOST_STEPS:] if side != statement.result]
        steps = [typed for side in sides for typed in self._step(side)]
        if steps:
            meanings = meanings.with_each(lambda typed: _with_working(typed, steps))
        for remark in statement.remarks:
            meanings = meanings.with_remark(remark)
        meanings = replace(meanings, caveat=statement.caveat or meanings.caveat or doubt_about_kilo(statement.result))
        return on_footing(meanings, statement.footing, self.coverage) if statement.footing else meanings

    def _end_of_chain(self, chain: tuple[str, ...], last: str) -> str:
        """The last result counts, unless a second equation has run into the first: v = 8.68 m/s e = 0.06."""
        if "±" in last or not chain:
            return last
        if whole := next(filter(_WHOLE.match, reversed(chain)), ""):
            return last if self.alone else self._after_whole(whole, last)
        if _RUNS_INTO_NAME.fullmatch(chain[-1]) and not (self._agree(chain[-1], last) or self._is_worked(chain[-1])):
            raise several_statements()
        return last

    def _after_whole(self, whole: str, last: str) -> str:
        """In 52 ± √(3² + 4²) = 5 the last result is that of the uncertainty alone."""
        earlier, joined = self._step(whole), f"{whole.partition('±')[0]}± {last}"
        if not earlier and whole.startswith("("):
            return last
        if earlier and any(_same_uncertainty(earlier[0], typed) for typed in self._step(joined)):
            return joined
        if self._agree(whole, last):
            return whole
        raise several_statements()

    def _is_worked(self, text: str) -> bool:
        return any(any(typed.arithmetic) for typed in self._step(text))

    def _is_other_kind(self, text: str) -> bool:
        units = [typed.units for typed in self._step(text)]
        wanted = {(), *(unit.dimension for unit in self.units)}
        return bool(units and self.units) and wanted.isdisjoint(unit.dimension for unit in units)

    def _agree(self, first: str, second: str) -> bool:
        return any(_are_the_same(one, other) for one in self._step(first) for other in self._step(second))

    def _step(self, text: str) -> tuple[Measurement, ...]:
        return _as_step(text, self.decimal, self.counts)

    def _evaluated(self, text: str) -> Interpretations:
        """Text that is a plain measurement, as 12.3(4) is, is never taken for arithmetic."""
        plain = None
        try:
            notation = take_apart(text, alone=self.alone)
            plain = interpret_notations([notation], self.decimal, self.counts)
            if not notation.doubt:
                return plain
        except TutorError as error:
            trouble = error
        refuse_unworkable(text)
        if worked := worked_out(text, self.decimal, alone=self.alone):
            meanings = interpret_notations(worked.notations, self.decimal, self.counts, worked.fixes)
            spare = meanings.spare + (plain.likely if plain else ())
            return Interpretations(meanings.likely, spare, worked.doubt or meanings.doubt, worked.caveat)
        if plain is None:
            raise trouble
        return plain


@lru_cache(maxsize=256)  # most are names, such as the v of v = 8.68
def _as_step(text: str, decimal: str | None, counts: frozenset[str]) -> tuple[Measurement, ...]:
    with suppress(TutorError):
        return AnswerReader(decimal, counts, alone=True)._evaluated(text).likely
    return ()


def _unless_worked(text: str, reader: AnswerReader) -> Interpretations | None:
    """None for the likes of ln2 = 0.693, where the digits decide whether the name is working that leads to them."""
    statement = reader.statement(text)
    return None if any(map(reader._step, statement.chain)) else reader.meanings(statement)


def _rounding(digits: Decimal, *, pointed: bool) -> float:
    return 10.0 ** possible_ends(digits, pointed=pointed)[-1] / 2 if digits else 0.0


def _are_the_same(one: Measurement, other: Measurement) -> bool:
    """But for rounding, and a change of unit."""
    if one.units and other.units and one.units.dimension != other.units.dimension:
        return False
    one, other = replace(one, units=one.units or other.units), replace(other, units=other.units or one.units)
    size = one.units.size_in(other.units)
    rounding = max(
        _rounding(one.digits, pointed=one.pointed[0]) * size, _rounding(other.digits, pointed=other.pointed[0])
    )
    is_same_value = abs(one.units.convert(one.value, other.units) - other.value) <= rounding * (1 + _ROUNDED_WORKING)
    return is_same_value and (None in (one.uncertainty, other.uncertainty) or _same_uncertainty(one, other))


def _same_uncertainty(one: Measurement, other: Measurement) -> bool:
    if not (one.uncertainty and other.uncertainty):
        return False
    size = one.units.size_in(other.units) if one.units and other.units else 1.0
    slack = max(_rounding_share(one), _rounding_share(other)) + _ROUNDED_WORKING
    return math.isclose(one.uncertainty * size, other.uncertainty, rel_tol=slack)


def _rounding_share(typed: Measurement) -> float:
    digits = typed.uncertainty_digits
    return _rounding(digits, pointed=typed.pointed[1]) / float(digits) if digits else 0.0


def _with_working(typed: Measurement, steps: list[Measurement]) -> Measurement:
    """The first arithmetic that leads to each number, since it says most about how that was found."""
    worked = [arithmetic for step in steps for arithmetic in step.arithmetic if arithmetic]
    value, uncertainty = (
        next((arithmetic for arithmetic in worked if _leads_to(arithmetic, typed, side)), None) for side in (0, 1)
    )
    return replace(typed, working=(value, uncertainty))


def _leads_to(arithmetic: Arithmetic, typed: Measurement, side: int) -> bool:
    digits = (typed.digits, typed.uncertainty_digits)[side]
    if not digits or typed.arithmetic[side]:
        return False
    slack = _rounding(digits, pointed=typed.pointed[side]) + _ROUNDED_WORKING * abs(float(digits))
    return math.isclose(arithmetic.number, float(digits), abs_tol=slack)
