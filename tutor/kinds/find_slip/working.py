"""A student's working, line by line: sound throughout, or with one misstep that the later lines carry on from."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import partial

from tutor.kinds.find_slip import missteps
from tutor.kinds.find_slip.missteps import CUT_OFF, Misstep
from tutor.measurement.formatting import show, show_pair
from tutor.measurement.rounding import cut_at_place, decimal_of, last_place
from tutor.problems.exercise import Question
from tutor.propagation.formula.printing import symbol
from tutor.propagation.formula.tree import Variable, is_linear
from tutor.teaching.calculation.figures import Figure, behind, settle
from tutor.teaching.calculation.input_terms import FractionTerm, SlopeTerm, fraction_terms, slope_terms
from tutor.teaching.calculation.rule_formulas import is_fractional, product, result_name
from tutor.teaching.calculation.substitution import Substitution
from tutor.teaching.documents.blocks import with_true_minus

Place = tuple[int, int]  # a line, and one of its missteps

_HOW_COMBINED = {
    "quadrature": "The terms are independent, so each is squared, all are added, and the root is taken.",
    "max-error": "For the worst case, all the terms are added.",
}


@dataclass(frozen=True)
class WrittenLine:
    label: str
    figure: Figure
    reason: str  # why the step is the right one
    missteps: tuple[Misstep, ...] = ()


class StudentsWorking:
    def __init__(self, question: Question, place: Place | None = None) -> None:
        self.model, self.method, self.place = question.model, question.propagated.method, place
        self.rounding, self.name = question.policy.rounding, symbol(result_name(question.model))
        self.numbers = Substitution(self.model, self.method, question.propagated.uncertainty)
        self.lines: list[WrittenLine] = []
        self.slopes: list[Figure] = []
        self._readings()
        self.value, self.uncertainty = self._result()
        self._report()

    @property
    def misstep(self) -> Misstep | None:
        return self.lines[self.place[0]].missteps[self.place[1]] if self.place else None

    def _write(self, label: str, right: Figure, reason: str, wrong: Iterable[Misstep] = ()) -> Figure:
        """The figure that the student goes on with."""
        options, figure = tuple(wrong), right
        if self.place and self.place[0] == len(self.lines):
            figure = options[self.place[1]].figure
        self.lines.append(WrittenLine(label, figure, reason, options))
        return figure

    def _readings(self) -> None:
        for name, sums in self.numbers.inputs.items():
            if readings := sums.readings:
                x, count = symbol(name), readings.count
                self._write(f"Mean of {x}: ", readings.mean, f"The sum of the readings is divided by {count}.")
                if readings.rule in ("sem", "sd"):
                    reason = f"The squared distances from the mean are added, divided by {count} − 1, and rooted."
                    self._write(f"s for {x}: ", readings.sd, reason)
                reason = f"It follows the rule that the question gives for the uncertainty of {x}."
                right = _own(sums.stated) if sums.stated is not readings.sd else missteps.copy_of(readings.sd)
                wrong = missteps.in_readings(readings) if sums.stated is readings.scatter else ()
                sums.stated = self._write(f"Uncertainty of {x}: ", right, reason, wrong)

    def _result(self) -> tuple[Figure, Figure]:
        if isinstance(self.model.tree, Variable):
            (sums,) = self.numbers.inputs.values()
            if sums.unit == self.model.unit:
                return sums.value, sums.uncertainty
        value = self._write(f"{self.name} = ", self.numbers.value, "The values go into the formula as they should.")
        if not is_fractional(self.model):
            terms = {name: self._by_slope(term) for name, term in slope_terms(self.numbers).items()}
            return value, self._together(terms)
        share = self._together({name: self._by_fraction(term) for name, term in fraction_terms(self.numbers).items()})
        amount = Figure(share.value / 100 * abs(value.value), value.unit)
        amount.given_by(product(share.slot(unit=True), value.slot(unit=True, size=True)))
        reason = "A percentage of the result is turned into an amount by multiplying it by the result."
        return value, self._write(f"u({self.name}) = ", amount, reason, missteps.in_an_amount(share, amount))

    def _by_fraction(self, term: FractionTerm) -> Figure:
        x = symbol(term.sums.given.name)
        reason = f"{self.name} takes on the percentage uncertainty of {x}"
        if term.term is not term.fraction:
            reason += f", times {show(term.power.value)} for its power"
        return self._write(f"From {x}: ", _own(term.term), f"{reason}.", missteps.in_a_fraction(term))

    def _by_slope(self, term: SlopeTerm) -> Figure:
        name = term.sums.given.name
        x, linear = symbol(name), is_linear(self.model.tree, {name})
        self.slopes.append(term.slope)
        reason = f"An error in {x} moves {self.name} by just as much."
        if term.is_scaled:
            radians = ", in radians," if term.uncertainty.unit.text == "rad" else ""
            reason = f"The uncertainty of {x}{radians} is multiplied by how fast {self.name} changes with {x}."
        right = _own(term.term) if term.is_scaled else missteps.copy_of(term.term)
        return self._write(f"From {x}: ", right, reason, missteps.in_a_slope(term, is_linear=linear))

    def _together(self, terms: dict[str, Figure]) -> Figure:
        figures = list(terms.values())
        if len(figures) == 1:
            return figures[0]
        lowering = [name for name in terms if self.model.slopes[name] < 0]
        wrong = missteps.in_combining(terms, self.method, lowering)
        right = missteps.combined(figures, self.method)
        return self._write("Together: ", right, _HOW_COMBINED[self.method], wrong)

    def _report(self) -> None:
        value, unit = self.value.value, self.model.unit
        rounded, self.reported = self.rounding.pair(value, self.uncertainty.value)
        cut = Figure(value, unit, typed=cut_at_place(decimal_of(value), last_place(rounded)))
        wrong = Misstep(CUT_OFF, cut, "The value's last digits are cut off. It should be rounded to the nearest.")
        reason = "The uncertainty is rounded, and the value is rounded to the same place."
        self._write(f"So {self.name} = ", Figure(value, unit, typed=rounded), reason, [wrong])

    @property
    def report(self) -> str:
        return with_true_minus(show_pair(self.lines[-1].figure.digits, self.reported, self.model.unit))

    def texts(self) -> tuple[str, ...]:
        """Each line shows the sums behind it that no earlier line has."""
        *worked, last = self.lines
        self.uncertainty.roundings.append(self.rounding.uncertainty)
        self.value.roundings.append(partial(self.rounding.pair, uncertainty=self.uncertainty.value))
        settle(*(line.figure for line in worked))
        shown: set[Figure] = set()
        return (*(self._text(line, shown) for line in worked), last.label + self.report)

    def _text(self, line: WrittenLine, shown: set[Figure]) -> str:
        figure = line.figure
        before = [each for each in reversed(behind([figure])[1:]) if each.numbers and each not in shown]
        shown.update([figure, *before])
        sums = [f"slope {each.working}" if each in self.slopes else each.working for each in before]
        if not (before and before[-1].text == figure.text and not figure.numbers):
            sums.append(figure.working)
        label = line.label if len(sums) == 1 else line.label.replace(" = ", ": ")
        return label + "; ".join(sums)

    def places(self) -> Iterator[Place]:
        return ((number, which) for number, line in enumerate(self.lines) for which in range(len(line.missteps)))

    def carries_the_slip(self, number: int) -> bool:
        """Whether a line is worked from the one that slipped."""
        is_report = number == len(self.lines) - 1
        used = behind([self.uncertainty if is_report else self.lines[number].figure])
        return bool(self.misstep and self.misstep.figure in used)


def _own(figure: Figure) -> Figure:
    """A line's own figure for this number, so that no two lines share one."""
    return Figure(figure.value, figure.unit).given_by(figure.sum or figure.slot())
