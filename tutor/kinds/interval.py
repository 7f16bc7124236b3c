"""The range that the result may lie in, which need not be the same either side of the value."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from decimal import ROUND_CEILING, ROUND_FLOOR, Decimal
from functools import partial
from itertools import takewhile

from tutor.errors import TutorError, listed
from tutor.grading.answer_reader import AnswerForm
from tutor.grading.by_eye import refuse_reading_by_eye
from tutor.grading.intervals.ends import USUAL_TRIALS, Ends, from_rounded_results, right_ends
from tutor.grading.intervals.marking import intervals_in, mark_interval
from tutor.grading.intervals.slips import INTERVAL_MISTAKES, evened
from tutor.grading.result import Result
from tutor.measurement.formatting import show_together
from tutor.measurement.rounding import cut_at_place, decimal_of, last_place, round_to_place
from tutor.measurement.units import superscript
from tutor.problems.exercise import Question
from tutor.problems.kind import Blank, Shape, WrittenKind
from tutor.propagation.formula.tree import Sum
from tutor.propagation.methods import METHODS
from tutor.teaching.calculation.calculation import Calculation
from tutor.teaching.calculation.figures import Figure, beside, settle
from tutor.teaching.calculation.of_question import calculation_of, routes_for
from tutor.teaching.calculation.trials import drawn_text
from tutor.teaching.documents.blocks import Document, Heading, Math, Paragraph, Table
from tutor.teaching.instructions import conventions, in_unit
from tutor.teaching.solutions.numerical_working import by_simulating
from tutor.teaching.solutions.pieces import earlier_parts, propagation, the_answer
from tutor.teaching.solutions.preparation import sum_for
from tutor.teaching.solutions.working import expansion_working, value_working
from tutor.teaching.steps.number_judge import NumberJudge
from tutor.teaching.steps.numerical_steps import extremes
from tutor.teaching.steps.routes import final_step, propagation_steps
from tutor.teaching.steps.step import Step
from tutor.teaching.steps.step_maker import StepMaker, number_step

_ENDS = ("lower end", "upper end")
_TAILS = (("2.5%", "0.025"), ("97.5%", "0.975"))
_PLAIN_PLACES = range(-5, 5)  # where an end may stop, to be typed in a box with no power of ten


class AskInterval(WrittenKind):
    name = "interval"
    shape = Shape.INTERVAL
    example = "like 11.9 to 12.8 cm"
    mistake_titles = INTERVAL_MISTAKES
    uses_method = compares_methods = expands = True

    def check(self, question: Question) -> None:
        super().check(question)
        refuse_reading_by_eye(question)
        if not right_ends(question):
            raise TutorError("The result has no uncertainty, so its interval has no width. Give an input a ±.")

    def instruction(self, question: Question) -> str:
        methods = question.propagated.methods
        even = [METHODS[ends.method].title for ends in right_ends(question) if ends.is_even]
        ways = []
        if even:
            is_lone = not question.model.tree.children
            by = "any method that applies" if question.policy.any_method else listed(even, "or")
            ways.append(f"from value − uncertainty to value + uncertainty{'' if is_lone else ', by ' + by}")
        if "min-max" in methods:
            ways.append("from the lowest possible result to the highest")
        if "monte-carlo" in methods:
            ways.append(f"that holds the central 95% of {question.trials or USUAL_TRIALS:,} simulated results")
        # The other conventions still say what the inputs' ± mean, but no ± is taken from the trials.
        stated = conventions(replace(question, policy=replace(question.policy, method=("quadrature",))))
        return f"Give the interval{in_unit(question)} {'; or '.join(ways)}.{stated}"

    def model_answer(self, question: Question) -> str:
        return show_together("{} to {}", right_ends(question)[0].rounded, question.model.unit)

    def echo(self, form: AnswerForm, text: str) -> str:
        return str(intervals_in(form, text)[0])

    def mark(self, question: Question, text: str) -> Result:
        return mark_interval(question, text)

    def steps(self, question: Question, *, slopes: bool) -> list[Step]:
        ends = right_ends(question)[0]
        steps = propagation_steps(question, slopes=slopes, method=ends.method)
        calculation = calculation_of(question, ends.method, routes_for(question, slopes=slopes))
        low, high = _figures(calculation, ends)
        hints: tuple[str, ...] = ("Give the lower end and the upper end.",)
        recap = f"You have found {low.text} and {high.text}."
        if ends.method == "monte-carlo":
            steps = [*steps[:-1], *_tail_steps(question, calculation, ends, steps[-1])]
        elif ends.method == "min-max":
            # Again, with the figures that the ends need, and without the last, which halves the gap.
            again = extremes(StepMaker(question, calculation, slopes=slopes, combines=True))
            steps = [*steps[: -len(again)], *again[:-1]]
        else:
            hints = (
                "A ± reaches both ways from the value.",
                "Subtract the uncertainty from the value for the lower end, and add it for the upper.",
            )
            recap = f"The value is {calculation.value.text} and its uncertainty {calculation.reported.text}."
        return [*steps, final_step(question, hints, recap=recap)]

    def solution(self, question: Question) -> Document:
        ends = right_ends(question)[0]
        calculation = calculation_of(question, ends.method)
        low, high = _figures(calculation, ends)
        if ends.is_even:
            working = [
                *propagation(question, calculation),
                *expansion_working(calculation),
                Heading("The interval", 3),
                Paragraph("Go one uncertainty each way from the value."),
                *map(sum_for, (low, high), _ENDS),
            ]
        else:
            found = _extremes(calculation) if ends.method == "min-max" else _tails(calculation, low, high)
            heading = Heading(f"The interval, by {METHODS[ends.method].title}", 3)
            working = [*earlier_parts(question), *value_working(calculation), heading, *found]
        return working + the_answer(question, _conclusion(question, ends, (low, high)))

    def keeps_point(self, written: Question, fresh: Question) -> bool:
        is_sound = super().keeps_point(written, fresh) and bool(right_ends(fresh))
        return is_sound and _point(right_ends(written)[0]) == _point(right_ends(fresh)[0])

    def blanks(self, question: Question) -> list[Blank]:
        power = _box_power(question)
        after = question.model.unit.after(f"× 10{superscript(power)}" if power else "").strip()
        return [
            Blank(before, tuple((end / 10.0**power, off / 10.0**power) for end, off in _windows(question, side)), after)
            for side, before in enumerate(("from", "to"))
        ]

    def from_blanks(self, question: Question, typed: Sequence[str]) -> str:
        power, ends = _box_power(question), " to ".join(filter(None, typed))
        return f"({ends}) × 10^{power}" if power else ends


def _place_of(number: float, place: int) -> object:
    return round_to_place(decimal_of(number), place)


def _figures(calculation: Calculation, ends: Ends) -> list[Figure]:
    """The two ends, settled with the rest of the working."""
    unit, value, total = calculation.model.unit, calculation.value, calculation.reported
    figures = [extreme.result for extreme in reversed(calculation.extremes)]
    figures = figures or [beside(end, ends.reach(side), unit, 3) for side, end in enumerate(ends.both)]
    for figure, sign in zip(figures, (-1, 1), strict=True):
        if ends.is_even:
            figure.given_by(Sum(((1, value.slot()), (sign, total.slot()))))
        figure.roundings.append(partial(_place_of, place=ends.place))
    settle(*figures, total, value)
    return figures


def _extremes(calculation: Calculation) -> Iterator[Paragraph | Math]:
    for extreme in reversed(calculation.extremes):
        yield Paragraph(extreme.where)
        yield sum_for(extreme.result, extreme.way)


def _tails(calculation: Calculation, low: Figure, high: Figure) -> Document:
    opening, *rest = by_simulating(calculation)
    return [
        opening,
        *takewhile(lambda block: isinstance(block, Table), rest),
        Paragraph(
            "Sort the results, and leave out the lowest 2.5% and the highest 2.5%. In a very long "
            f"run, the rest go from {low.text} to {high.text}. Your own run will differ a little."
        ),
    ]


def _tail_steps(question: Question, calculation: Calculation, ends: Ends, simulating: Step) -> Iterator[Step]:
    for side, (figure, (share, fraction)) in enumerate(zip(_figures(calculation, ends), _TAILS, strict=True)):
        hints = (
            simulating.hints[0],
            f"{drawn_text(calculation.comparison)} {simulating.hints[-1]}",
            f"Sort the results and go {share} of the way up, or use PERCENTILE(results, {fraction}).",
        )
        # A value is right within a tenth of what it stands beside.
        judge = NumberJudge(question, figure.value, figure.unit, beside=ends.reach(side) + 10 * ends.chance[side])
        lead = "" if side else "Simulate the experiment. "
        asks = f"{lead}Below what value{in_unit(question)} do {share} of the results lie?"
        step = number_step(asks, hints[2:] if side else hints, "Runs differ a little. A long one gives", figure, judge)
        yield replace(step, is_crux=not side)


def _limits(ends: Ends) -> tuple[Decimal, Decimal, Decimal]:
    """The value, and how far down and up the rounded ends are from it."""
    (low, high), value = ends.rounded, round_to_place(decimal_of(ends.value), last_place(ends.rounded[0]))
    return value, value - low, high - value


def _is_lopsided(ends: Ends) -> bool:
    """As printed, and by more than rounding or chance could make it."""
    _, down, up = _limits(ends)
    return up != down and 2 * abs(ends.middle - ends.value) > 10.0**ends.place + sum(ends.chance)


def _conclusion(question: Question, ends: Ends, figures: tuple[Figure, Figure]) -> str:
    sentences = []
    if tuple(figure.digits for figure in figures) != ends.rounded:
        sentences.append("Round both ends to one place, fine enough to show how far each is from the value.")
    value, down, up = _limits(ends)
    if _is_lopsided(ends) and min(down, up) >= 0:
        limits = show_together("{} +{} −{}", (value, up, down), question.model.unit)
        further = "above the value than below" if up > down else "below the value than above"
        sentences.append(f"The interval reaches further {further} it, so it can also be written {limits}.")
    return " ".join(sentences)


def _point(ends: Ends) -> object:
    """Whether it is lopsided, and whether it takes in zero."""
    return _is_lopsided(ends), ends.low > 0, ends.high > 0


def _box_power(question: Question) -> int:
    ends = right_ends(question)[0]
    return 0 if ends.place in _PLAIN_PLACES else decimal_of(max(map(abs, ends.both))).adjusted()


def _windows(question: Question, side: int) -> Iterator[tuple[float, float]]:
    """For a box that sees one end alone: the end itself, and those roundings of it that we would mark right."""
    for ends in right_ends(question):
        end, window = ends.both[side], ends.reach(side) * float(question.policy.tolerance)
        gaps = [abs(slip.ends.both[side] - end) for slip in evened(question, ends)]
        yield end, min([window, *(gap / 2 for gap in gaps if gap > ends.half / 100)]) + ends.chance[side]
        for place in (ends.place, ends.place + 1):
            step, exact = Decimal(1).scaleb(place), decimal_of(end)
            yield float(round_to_place(exact, place)), 0.0
            if 2 * step < ends.reach(side):
                yield float(cut_at_place(exact, place, ROUND_CEILING if side else ROUND_FLOOR)), 0.0
        yield from ((pair[side], 0.0) for pair in from_rounded_results(ends, question) if ends.is_even)


KINDS = [AskInterval()]
