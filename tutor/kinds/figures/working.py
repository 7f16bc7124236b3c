"""The steps and the working of a question on significant figures, which share one set of numbers."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import partial

from tutor.errors import TutorError, listed, plural
from tutor.grading.answer_reader import form_for, read_numeric
from tutor.grading.figures.figure_key import FigureKey
from tutor.grading.figures.rules import Kept, Rule, by_the_rules, possible_places, written_number
from tutor.measurement.formatting import show_figures
from tutor.measurement.rounding import decimal_of, figures, last_place, round_to_place
from tutor.measurement.units import NO_UNIT, superscript
from tutor.problems.exercise import Question
from tutor.propagation.formula.printing import formula_text, symbol
from tutor.propagation.formula.tree import Node, Number, Variable, negated_part
from tutor.teaching.calculation.figures import Figure, settle
from tutor.teaching.calculation.of_question import calculation_of
from tutor.teaching.documents.blocks import Document, Paragraph, with_true_minus
from tutor.teaching.instructions import unit_in_words
from tutor.teaching.solutions.preparation import sum_for
from tutor.teaching.solutions.working import value_working
from tutor.teaching.steps.number_judge import NumberJudge
from tutor.teaching.steps.step import Step, StepResult
from tutor.teaching.steps.step_maker import hints_to

_GUARD = 2  # digits shown past the last significant one
_CLEAN_FIGURES = 10  # a difference of near numbers has binary noise past these
_PLACES = {0: "the units place", 1: "the tens", 2: "the hundreds", 3: "the thousands"}
_COUNTING = (
    "Start at the first digit that is not zero, and count to the right.",
    "Zeros at the front never count, and zeros in the middle always do. Zeros at the end count if there is a point.",
)
_RULES = {
    Rule.PRODUCT: "A product or quotient keeps as many significant figures as its measured number with the fewest.",
    Rule.SUM: "A sum or difference is good only to the last decimal place that all its numbers reach.",
    Rule.FUNCTION: "A power, root or other function keeps as many significant figures as the number that goes in.",
    Rule.LOGARITHM: "A logarithm has as many decimal places as its number has significant figures.",
    Rule.ANTILOGARITHM: "The result has as many significant figures as the exponent has decimal places.",
    Rule.SHIFTED: "This change of unit is exact, so the last significant digit stays the last.",
    Rule.CONVERTED: "This change of unit is exact, so the number of significant figures stays the same.",
}
_CHANGES_OF_UNIT = (Rule.SHIFTED, Rule.CONVERTED)


def _figures(count: int) -> str:
    return plural(count, "significant figure")


def _to_place(place: int) -> str:
    if place < 0:
        return plural(-place, "decimal place")
    return _PLACES.get(place, f"the place of 10{superscript(place)}")


@dataclass(eq=False)
class _Written(Figure):
    """A number that shows its figures, with the point of 100. or the power of 1.20 × 10³."""

    spelling: str = ""

    @property
    def number(self) -> str:
        return with_true_minus(self.spelling)


class FigureWorking:
    def __init__(self, question: Question, key: FigureKey) -> None:
        self.question, self.key, self.model = question, key, question.model
        self.numbers: dict[Kept, Figure] = {}  # as a calculator gives them
        self.carried: dict[Kept, Figure] = {}  # as they go into the next stage
        if key.worked:
            self.value = self._figure(key.worked)
        else:
            self.calculation = calculation_of(question, routes=())
            self.value = self.calculation.value
            self.value.count = figures(key.answers[0]) + _GUARD
            self.value.roundings = [partial(_rounded, place=last_place(key.answers[0]))]
        settle(*self.numbers.values(), self.value)
        self.stages = [kept for kept in self.numbers if kept.parts and not _only_negates(kept)]

    def _figure(self, kept: Kept) -> Figure:
        given = self.model.inputs[kept.node.name] if isinstance(kept.node, Variable) else None
        if given and kept.rule is Rule.WRITTEN and not given.raw.readings:
            typed = written_number(given)
            spelling = str(replace(typed, uncertainty_digits=None, units=NO_UNIT))
            figure: Figure = _Written(kept.number, kept.unit, typed=typed.digits, spelling=spelling)
        else:
            figure = Figure(kept.number, kept.unit, kept.count + _GUARD)
            figure.roundings.append(partial(_rounded, place=kept.place))
        pieces = list(map(self._piece, kept.parts))
        if pieces and kept.rule not in _CHANGES_OF_UNIT:
            figure.given_by(kept.node.with_children(pieces))
        self.numbers[kept] = figure
        return figure

    def _piece(self, kept: Kept) -> Node:
        """What stands for it in the next sum."""
        if kept.rounded is not None:
            self.carried[kept] = _with_its_zeros(self._figure(kept), kept)
            return self.carried[kept].slot(unit=True)
        if kept.parts:
            return kept.node.with_children(list(map(self._piece, kept.parts)))
        if isinstance(kept.node, Number) and kept.node.value == kept.number:
            return kept.node
        return Figure(kept.number, kept.unit, 6).slot(unit=True)

    def _shown(self, kept: Kept) -> str:
        return self.carried[kept].text

    def _name(self, kept: Kept) -> str:
        is_whole = kept.node is self.model.tree and self.model.formula.name
        return symbol(self.model.formula.name) if is_whole else formula_text(kept.node)

    def _facts(self, kept: Kept) -> str:
        """What the rule has to go by."""
        by_place = kept.rule in (Rule.SUM, Rule.SHIFTED, Rule.ANTILOGARITHM)
        alike: dict[str, list[str]] = {}
        for part in kept.measured:
            fact = f"good to {_to_place(part.place) if by_place else _figures(part.count)}"
            alike.setdefault(fact, []).append(self._shown(part))
        if kept.rule in (Rule.PRODUCT, Rule.SUM):
            alike["exact"] = [formula_text(part.node) for part in kept.parts if part.rounded is None]
        facts = [f"{listed(names)} {'are' if names[1:] else 'is'} {fact}" for fact, names in alike.items() if names]
        return f"Here {'; '.join(facts)}"

    def _limit(self, kept: Kept) -> str:
        if kept.rule in (Rule.SUM, Rule.SHIFTED, Rule.LOGARITHM):
            return f"is good to {_to_place(kept.place)}, which makes {_figures(kept.count)}"
        return f"keeps {_figures(kept.count)}"

    def _reason(self, kept: Kept) -> str:
        return f"{self._facts(kept)}. So the result {self._limit(kept)}."

    def written_out(self) -> Document:
        if self.key.worked is None:
            return value_working(self.calculation)
        document: Document = [*self._about_inputs()]
        for kept in self.stages:
            figure = self.numbers[kept]
            before = self._shown(kept.parts[0]) if kept.rule in _CHANGES_OF_UNIT else None
            carry = "" if kept is self.stages[-1] or figure.digits == kept.digits else " Do not round it yet."
            document.append(sum_for(figure, self._name(kept), before))
            document.append(Paragraph(f"{_RULES[kept.rule]} {self._reason(kept)}{carry}"))
        if _only_negates(self.key.worked):
            document.append(sum_for(self.value, self._name(self.key.worked)))
        return document

    def _about_inputs(self) -> Iterator[Paragraph]:
        for name, ends in possible_places(self.model, self.key.exact).items():
            given = self.model.inputs[name]
            if given.raw.readings:
                mean = given.unit.after(show_figures(written_number(given).digits))
                yield Paragraph(f"The mean of {symbol(name)} is good to the same place as its readings: {mean}.")
            if len(ends) > 1:
                yield Paragraph(
                    f"With no point in {given.text}, nothing shows that its final zeros were measured. As is usual, "
                    "they are not counted."
                )

    def _if_zeros_count(self, *, as_counts: bool) -> str:
        unit = self.model.unit
        others = [str(figures(a)) if as_counts else unit.after(show_figures(a)) for a in self.key.answers[1:]]
        return f" If those zeros were measured, it is {listed(others, 'or')}, which is accepted too." if others else ""

    @property
    def _how_far(self) -> str:
        answer = self.key.answers[0]
        return _figures(figures(answer)) if answer else _to_place(last_place(answer))

    def conclusion(self) -> str:
        answer, shown = self.key.answers[0], self.value.text
        text = f"To {self._how_far}, {shown} is {self.question.model_answer}."
        if answer and shown == with_true_minus(self.question.model_answer):
            text = f"{shown} has {self._how_far} as it stands."
        if 2 * abs(decimal_of(self.key.value) - answer).scaleb(-last_place(answer)) == 1:
            text += " It lies exactly halfway, so rounding the other way is accepted too."
        elif answer and answer.as_tuple().digits[-1] == 0:
            text += " The final zero is significant, so it is written."
        return text + self._if_zeros_count(as_counts=False)

    def counted(self) -> str:
        digits = listed(map(str, self.key.answers[0].as_tuple().digits))
        text = "" if self.stages else f"{' '.join(_COUNTING)} That leaves {digits}."
        return f"{text}{self._if_zeros_count(as_counts=True)}".strip()

    def rounding_hints(self) -> tuple[str, ...]:
        return (
            "Find the last figure to keep, and look at the digit after it: from 5 up, round up.",
            "Keep a final zero if it is significant. In a large number, a power of ten shows which zeros count.",
            f"Round {self.value.text} to {self._how_far}.",
        )

    def counting_hints(self) -> tuple[str, ...]:
        return self._hints(self.stages[-1]) if self.stages else _COUNTING

    def _hints(self, kept: Kept) -> tuple[str, ...]:
        nudge = "Where does each number end?" if kept.rule is Rule.SUM else "How well is each number known?"
        return nudge, _RULES[kept.rule], f"{self._facts(kept)}. Unrounded, the result is {self.numbers[kept].text}."

    def steps(self, *, to_the_end: bool = True) -> list[Step]:
        """Each stage's number, and then its figures. Without `to_the_end`, the last count is left to the caller."""
        if self.key.worked is None:
            is_given = isinstance(self.model.tree, Variable) and self.value.numbers is None
            name = symbol(self.model.formula.name) or "the result"
            return [] if is_given else [self._value_step(name, self.value, last_place(self.key.answers[0]))]
        steps = []
        for kept in self.stages:
            steps.append(self._value_step(self._name(kept), self.numbers[kept], kept.place))
            if kept.rule not in _CHANGES_OF_UNIT and (to_the_end or kept is not self.stages[-1]):
                steps.append(self._count_step(kept))
        return steps

    def _value_step(self, name: str, figure: Figure, place: int) -> Step:
        in_unit = f", in {unit_in_words(figure.unit)}" if figure.unit else ""
        judge = NumberJudge(self.question, figure.value, figure.unit, beside=10.0**place)
        hints = hints_to(figure, "Put the numbers in, and keep the digits that your calculator shows.")
        return Step(
            f"What is {name}{in_unit}?",
            hints,
            f"{name} = {figure.working}",
            figure.text,
            judge,
            how="Do not round yet.",
        )

    def _count_step(self, kept: Kept) -> Step:
        asks = f"{self._name(kept)} comes to {self.numbers[kept].text}. How many significant figures should it have?"
        judge = partial(self._judge_count, kept)
        return Step(asks, self._hints(kept), self._reason(kept), str(kept.count), judge, is_crux=True)

    def _counts_with_zeros(self, kept: Kept) -> set[int]:
        """What this stage keeps by each reading of the inputs' doubtful zeros."""
        pieces = (piece for whole in by_the_rules(self.model, self.key.exact) for piece in whole.pieces)
        return {piece.count for piece in pieces if (piece.node, piece.rule) == (kept.node, kept.rule)}

    def _judge_count(self, kept: Kept, text: str) -> StepResult:
        typed = read_numeric(form_for(self.question), text).likely[0]
        if typed.units or typed.digits != int(typed.digits):
            raise TutorError("This step wants a count of figures, like 3.")
        if typed.digits == kept.count:
            return StepResult(True)
        if typed.digits in self._counts_with_zeros(kept):
            return StepResult(None, "Here, do not count the zeros at the end of a whole number with no point.")
        return StepResult(False, f"That is too {'many' if typed.digits > kept.count else 'few'}. {_RULES[kept.rule]}")


def _with_its_zeros(figure: Figure, kept: Kept) -> Figure:
    """12.50 − 2.50 comes to 10, but it is 10.00 that has four figures."""
    if figure.typed is not None or decimal_of(kept.number, _CLEAN_FIGURES) != kept.digits:
        return figure
    return _Written(kept.number, kept.unit, typed=kept.digits, spelling=show_figures(kept.digits))


def _rounded(number: float, place: int) -> object:
    """With whether it is a tie, so that 2.4496 is never shown as 2.45."""
    exact = decimal_of(number)
    rounded = round_to_place(exact, place)
    return rounded, 2 * abs(rounded - exact).scaleb(-place) == 1


def _only_negates(kept: Kept) -> bool:
    return kept.rule is Rule.SUM and negated_part(kept.node) is not None
