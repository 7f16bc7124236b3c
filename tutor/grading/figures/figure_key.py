"""What is right in a question on significant figures, and whether a typed number is that."""

from __future__ import annotations

from dataclasses import dataclass
from decimal import Decimal

from tutor.grading.figures.rules import Kept, places_moved
from tutor.grading.typed_number import TypedNumber
from tutor.measurement.rounding import figures, last_place, round_to_figures, round_to_place


@dataclass(frozen=True)
class FigureKey:
    value: float
    answers: tuple[Decimal, ...]  # the usual one, and then those that come of counting an input's doubtful zeros
    worked: Kept | None = None  # None where the question says how many figures
    exact: frozenset[str] = frozenset()  # the inputs that the author calls so

    def place_for(self, answer: Decimal, typed: TypedNumber) -> int:
        """Where an answer ends, in the student's unit."""
        power = places_moved(typed.scale)
        if power is not None or typed.shift or not answer:
            return last_place(answer) - (power or 0)
        return last_place(round_to_figures(typed.in_typed_unit(self.value), figures(answer)))

    def met_by(self, typed: TypedNumber, answers: tuple[Decimal, ...] = ()) -> Decimal | None:
        """The answer that this is: of the right ones, unless others are given."""
        for answer in answers or self.answers:
            place = self.place_for(answer, typed)
            if place in typed.places and typed.is_nearest(typed.in_typed_unit(self.value), place):
                return answer
        return None

    def has_right_digits(self, typed: TypedNumber) -> bool:
        """However many it has. Digits past the last significant one may stray, as they do with 3.14 for π."""
        wanted, place = typed.in_typed_unit(self.value), self.place_for(self.answers[0], typed)
        if self.met_by(typed) is not None or typed.digits == round_to_place(wanted, place):
            return True
        if typed.places[-1] < place:
            return typed.is_nearest(wanted, place - 1) or typed.is_nearest(wanted, typed.places[-1])
        return bool(typed.digits) and any(
            typed.is_nearest(wanted, end) for end in typed.places if end <= wanted.adjusted()
        )

    def has_too_many(self, typed: TypedNumber) -> bool | None:
        """None if it ends at a right place, or between two."""
        places = [self.place_for(answer, typed) for answer in self.answers]
        ends = [end for end in typed.places if typed.is_nearest(typed.in_typed_unit(self.value), end)] or typed.places
        if ends[-1] < min(places):
            return True
        return False if ends[0] > max(places) else None
