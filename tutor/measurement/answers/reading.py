"""From an answer, with its arithmetic and working, to what it may mean."""

from __future__ import annotations

import math
import re
from contextlib import suppress
from dataclasses import dataclass, replace

from tutor.errors import TutorError, choose
from tutor.measurement.answers.worked_out import worked_out
from tutor.measurement.arithmetic import Arithmetic
from tutor.measurement.interpretation import DECIMAL_MARKS, Interpretations, interpret, interpret_notations
from tutor.measurement.measurement import Measurement
from tutor.measurement.notation import bare_result, plain_spelling, refuse_other_statements, take_apart
from tutor.measurement.rounding import possible_ends

_MOST_STEPS = 6  # of working, that are searched for the arithmetic behind a result
_ROUNDED_WORKING = 0.03  # how far a result may be from its working, besides its own rounding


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

    def interpret(self, text: str) -> Interpretations:
        text = plain_spelling(text)
        refuse_other_statements(text)
        *working, result = re.split("[=≈≃≅]", text)
        if any(re.search(r"[0-9].*[,;] [^\W\d]\w* ?$", step) for step in working):
            raise TutorError("There is more than one statement here. Give the result alone.")
        if "±" in "".join(working) and "±" not in result:
            take_apart(text)
        meanings = self._evaluated(bare_result(result))
        steps = [typed for step in working[-_MOST_STEPS:] for typed in self._step(step)]
        return meanings.with_each(lambda typed: _with_working(typed, steps))

    def _step(self, text: str) -> tuple[Measurement, ...]:
        with suppress(TutorError):
            return replace(self, alone=True)._evaluated(bare_result(text)).likely
        return ()

    def _evaluated(self, text: str) -> Interpretations:
        """Text that is a plain measurement, as 12.3(4) is, is never taken for arithmetic."""
        plain: tuple[Measurement, ...] = ()
        with suppress(TutorError):
            if not take_apart(text, alone=self.alone).doubt:
                return self._plain(text)
            plain = self._plain(text).likely
        worked = worked_out(text, self.decimal, alone=self.alone)
        if worked is None:
            return self._plain(text)
        meanings = interpret_notations(worked.notations, self.decimal, self.counts, worked.fixes)
        return Interpretations(meanings.likely, meanings.spare + plain, worked.doubt or meanings.doubt, worked.caveat)

    def _plain(self, text: str) -> Interpretations:
        return interpret(text, decimal=self.decimal, counts=self.counts, alone=self.alone)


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
    rounding = 10.0 ** possible_ends(digits, pointed=typed.pointed[side])[-1] / 2
    return math.isclose(arithmetic.number, float(digits), abs_tol=rounding + _ROUNDED_WORKING * abs(float(digits)))
