"""How many readings of one input meet a target. The mean of n has 1/√n of one reading's uncertainty."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import partial

from tutor.errors import TutorError
from tutor.grading.diagnosis.procedure import CLASSIC, POINTED, Mistake, Procedure, Slip, Slips, mistake
from tutor.grading.key import Key
from tutor.grading.result import Result
from tutor.kinds.planning.asking import SLIPS_IN_PLANNING, AskToPlan, plan_of, the_goal, wrong_needs
from tutor.kinds.planning.needed import AskNeeded
from tutor.kinds.planning.plan import Plan, what_is_left
from tutor.kinds.planning.stages import Move, WayBack, taken_from
from tutor.measurement.rounding import decimal_of
from tutor.measurement.typed_text import normalised
from tutor.measurement.units import NO_UNIT, Unit
from tutor.problems.exercise import Question
from tutor.problems.kind import Shape
from tutor.teaching.calculation.component_sums import DerivedSums, sums_for
from tutor.teaching.calculation.figures import Figure
from tutor.teaching.calculation.input_sums import InputSums
from tutor.teaching.calculation.rule_formulas import combination, over, squared
from tutor.teaching.documents.blocks import Document
from tutor.teaching.instructions import conventions
from tutor.teaching.solutions.pieces import the_answer
from tutor.teaching.steps.routes import final_step
from tutor.teaching.steps.step import Step

_NOISE = 1e-9  # 16.000000001 readings are 16
_MOST = 100_000  # more readings than this are no plan
_ONLY_WHOLE = 0.1  # as a key's uncertainty, this lets no other number pass
_ROUNDED_WORKING = 1.01  # of a large count: a little more still meets the target, and fewer does not
_CLEAR = 0.1  # fresh numbers keep this far from a whole count, where rounded working could tip it
_WILD = 10  # an earlier answer this many times out is taken up only if a slip explains it
_NUMBERS = "one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen"
_IN_FIGURES = {word: str(n) for n, word in enumerate(f"{_NUMBERS} seventeen eighteen nineteen twenty".split(), 1)}
_REWORDINGS = [
    (re.compile(pattern, re.IGNORECASE), new)
    for pattern, new in (
        (
            r"^.*(?:→|⇒|=>|->|\b(?:so|therefore|hence|thus|i\.e\.|"
            r"round(?:ed|s)? (?:it )?up(?: to)?)\b)[,:]? ?(?=.*[0-9])",
            "",
        ),
        (r"^[^~]*[0-9] ?~ ?| ?\([0-9.,]+,? rounded up\)", ""),
        (r"^(?:(?:you|we|I)(?: would| will|'d)? )?(?:needs?(?: to take)?|take|(?:repeat|measure)(?: it)?) ", ""),
        (r"^(?:n ?(?:≥|⩾|>=|=)|≥|>=)? ?(?:at least|(?:a )?min(?:imum|\.)?(?: of)?|no fewer than)? ?(?=[0-9])", ""),
        (r",? ?\(?(?:or more|at least|minimum|in (?:all|total)|rounded up|(?:are )?(?:needed|required))\)?\.?$", ""),
        (
            r"(?<=[0-9]) ?(?:(?:repeated )?(?:readings?|measurements?)|times?|repeats?|repetitions?|trials?|runs?|"
            r"timings?|samples?|replicates?|[x×])(?: of \S+)?\.?$",
            "",
        ),
    )
]


def _whole(count: float) -> int:
    return max(1, math.ceil(count * (1 - _NOISE)))


@dataclass(frozen=True)
class _Averaging:
    """The input's sources of error, in its own unit."""

    plan: Plan

    @property
    def sums(self) -> InputSums:
        given = self.plan.given
        return sums_for(given, self.plan.model.coverage, self.plan.method, given.unit, given.value)

    @property
    def single(self) -> Figure:
        """The uncertainty of one reading."""
        sums = self.sums
        raw = sums.raw if isinstance(sums, DerivedSums) else sums
        if raw.readings:
            return raw.readings.sd
        if sums.given.percent_only and sums.percentage:
            return sums.percentage
        return sums.parts[0].used if isinstance(sums, DerivedSums) else sums.covered

    @property
    def fixed(self) -> Figure | None:
        """An instrument's error, which is the same in every reading."""
        sums = self.sums
        parts = [part.used for part in sums.parts[1:]] if isinstance(sums, DerivedSums) else []
        if len(parts) < 2:
            return parts[0] if parts else None
        sizes = [part.value for part in parts]
        total = Figure(sum(sizes) if self.rule == "max-error" else math.hypot(*sizes), sums.given.unit)
        return total.given_by(combination([part.slot() for part in parts], self.rule))

    @property
    def rule(self) -> str:
        """How one input's sources combine."""
        return "max-error" if self.plan.method == "max-error" else "quadrature"

    def ratio(self, needed: float) -> float:
        """By how much averaging must cut one reading's uncertainty, to give the input this ±."""
        needed *= 100 if self.plan.model.percent_only else 1
        return self.single.value / what_is_left(needed, self.fixed.value if self.fixed else 0.0, self.rule)

    @property
    def count(self) -> float:
        ratio = self.ratio(self.plan.needed)
        return ratio * ratio

    @property
    def counts_to_three_figures(self) -> list[float]:
        """With the ± allowed, or that of one reading, or both, rounded on the way."""
        needed, single = self.plan.needed, self.single.value
        ratios = [self.ratio(allowed) for allowed in (needed, float(decimal_of(needed, 3)))]
        return [(ratio * scale) ** 2 for ratio in ratios for scale in (1, float(decimal_of(single, 3)) / single)]


def _counts(did: str, nudge: str, count: float, weight: float, about: str = "") -> Slips:
    if 0 < count < math.inf:
        yield Slip(did, nudge, about, value=_whole(count), weight=weight, digits=len(str(_whole(count))))


@mistake("not-rounded-up", "Did not round a number of readings up")
def not_rounded_up(procedure: Procedure) -> Slips:
    count = _Averaging(plan_of(procedure.key.question)).count
    if not math.isclose(count, round(count)):
        nudge = "Readings come in whole numbers. Which way must you round to meet the target?"
        yield Slip("stopping before rounding", nudge, value=count, weight=1)
        nudge = "Would that many readings quite meet the target?"
        yield Slip("rounding down", nudge, value=math.floor(count), weight=1, digits=len(str(math.floor(count))))


@mistake("square-or-root-missing")
def not_squared(procedure: Procedure) -> Slips:
    ratio = math.sqrt(_Averaging(plan_of(procedure.key.question)).count)
    nudge = "The uncertainty of a mean falls as 1/√n, so halving it takes four times the readings."
    yield from _counts("dividing by n where √n belongs", nudge, ratio, 1)
    yield from _counts("taking a root where a square belongs", nudge, math.sqrt(ratio), CLASSIC)


@mistake("sd-for-sem")
def error_for_scatter(procedure: Procedure) -> Slips:
    averaging = _Averaging(plan_of(procedure.key.question))
    if readings := averaging.plan.given.raw.readings:
        nudge = "Start from s, the scatter of a single reading."
        yield from _counts("starting from s/√n", nudge, averaging.count / readings.count, POINTED)


def _slips(name: str, procedure: Procedure) -> Slips:
    plan = plan_of(procedure.key.question)
    for found, slip in wrong_needs(plan):
        if found == name and slip.uncertainty:
            ratio = _Averaging(plan).ratio(slip.uncertainty)
            yield from _counts(slip.did, slip.nudge, ratio * ratio, slip.weight, slip.about)


class AskRepeats(AskToPlan):
    name = "repeats"
    shape = Shape.NUMBER
    mistakes = (
        not_rounded_up,
        not_squared,
        error_for_scatter,
        *(Mistake(name, title, partial(_slips, name), False) for name, title in SLIPS_IN_PLANNING.items()),
    )

    def implied_formula(self, names: Sequence[str]) -> str:
        return names[0] if len(names) == 1 else ""

    def check(self, question: Question) -> None:
        super().check(question)
        if not self.target:
            return
        plan = plan_of(question)
        averaging, given = _Averaging(plan), plan.given
        if question.inputs.get(plan.name, given).makeup and not given.makeup:
            raise TutorError("An earlier part's ± does not say how much of it averages away.")
        if not given.raw.uncertainty:
            raise TutorError(f"Give {given.name} the ± of one reading, or some readings that scatter.")
        if given.raw.readings and (plan.model.coverage == "95" or given.raw.readings.rule not in ("sem", "sd")):
            raise TutorError(
                f"Here readings do not give a ± that falls as 1/√n. Give {given.name} the ± of one reading."
            )
        if fixed := averaging.fixed:
            own = fixed.value * plan.slope
            floor = {"quadrature": math.hypot(own, plan.rest), "max-error": own + plan.rest}.get(plan.method, own)
            plan.require_more_than(floor, "However many readings are taken, the errors that do not average away give")
        if not averaging.count <= _MOST:
            raise TutorError(f"This target would take over {_MOST:,} readings. Set a larger one.")

    def unit(self, question: Question) -> Unit:
        return NO_UNIT

    def instruction(self, question: Question) -> str:
        plan = plan_of(question)
        raw = plan.given.raw
        single = f"The ± of {plan.x} is that of one reading."
        if raw.readings:
            single = f"Take the readings of {plan.x} to go on scattering as these do, and count them all."
        fixed = " The instrument's error is the same in every reading." if _Averaging(plan).fixed else ""
        return (
            f"Give the fewest readings of {plan.x} whose mean allows {the_goal(plan)} {single}{fixed}"
            f"{conventions(question)} Give a whole number."
        )

    def respelt(self, typed: str) -> str:
        typed = re.sub(r"[a-z]+", lambda word: _IN_FIGURES.get(word[0].lower(), word[0]), normalised(typed), flags=re.I)
        for pattern, new in _REWORDINGS:
            typed = pattern.sub(new, typed, count=1)
        return typed

    def key(self, question: Question) -> Key:
        self.check(question)
        plan, policy = plan_of(question), question.policy
        averaging = _Averaging(plan)
        count = _whole(averaging.count)
        # Where an instrument leaves only a sliver, rounding can change the count out of all recognition.
        rounded = [_whole(other) for other in averaging.counts_to_three_figures if other < 2 * count]
        most = max([count * _ROUNDED_WORKING, *rounded])
        return Key(
            question,
            plan.probe,
            count,
            _ONLY_WHOLE,
            NO_UNIT,
            policy.tolerance,
            policy.weights,
            noun="number of readings",
            rule=self.name,
            other_values=tuple(range(count + 1, math.floor(most) + 1)),
            advice="It is the smallest whole number that meets the target. Keep extra figures until the end.",
        )

    def model_answer(self, question: Question) -> str:
        return str(_whole(_Averaging(plan_of(question)).count))

    def steps(self, question: Question, *, slopes: bool) -> list[Step]:
        way, count = _way_to_count(plan_of(question), slopes=slopes)
        hints = ("Readings come in whole numbers, and too few would miss the target.", f"You have found {count.text}.")
        return [*way.steps(), final_step(question, hints)]

    def solution(self, question: Question) -> Document:
        way, count = _way_to_count(plan_of(question))
        rounding = f"Round up to {question.model_answer}, since any fewer would miss the target."
        if count.value < 1:
            rounding = "That is less than one, so a single reading is enough."
        return way.working() + the_answer(question, "" if count.number == question.model_answer else rounding)

    def going_on_from(self, question: Question, earlier: Result) -> Question | None:
        """From the student's own answer to how well this input must be known."""
        before, plan = earlier.question, plan_of(question)
        if before is None or not isinstance(before.kind, AskNeeded) or not earlier.uncertainty:
            return None
        old = plan_of(before)
        own = earlier.uncertainty / (100 if old.model.percent_only else 1)
        is_same = old.name == plan.name and math.isclose(old.needed, plan.needed)
        shows_working = earlier.diagnoses or 1 / _WILD <= own / plan.needed <= _WILD
        return replace(question, kind=replace(self, own_needed=own)) if is_same and shows_working else None

    def keeps_point(self, written: Question, fresh: Question) -> bool:
        if not super().keeps_point(written, fresh):
            return False
        old, new = (_Averaging(plan_of(question)).count for question in (written, fresh))
        return (old > 1) == (new > 1) and abs(new - round(new)) > _CLEAR


def _way_to_count(plan: Plan, *, slopes: bool = False) -> tuple[WayBack, Figure]:
    way, averaging, x = WayBack(plan, slopes=slopes), _Averaging(plan), plan.x
    room, single = way.needed, averaging.single
    if fixed := averaging.fixed:
        rule = "Find the instrument's part by the question's rule. It does not average away."
        way.add(
            Move(
                f"What uncertainty does the instrument give {x}?", "It is in every reading.", rule, "instrument", fixed
            )
        )
        room, how, traps = taken_from(room, fixed, averaging.rule)
        way.add(Move("How much is left for the scatter?", "The instrument uses up part.", how, "left", room, traps))
    way.moves += _to_one_reading(plan, single)
    ratio = single.value / room.value
    count = Figure(ratio * ratio).given_by(squared(over(single.slot(), room.slot())))
    count.roundings += [_whole, lambda number: math.floor(number * (1 + _NOISE))]
    rule = (
        "The mean of n readings has 1/√n of one reading's uncertainty, so divide that by what is allowed, and square."
    )
    asks, traps = "How many readings would just give that, unrounded?", [(ratio, "That is √n. Square it.")]
    way.add(Move(asks, "How does the uncertainty of a mean depend on n?", rule, "n", count, traps, is_crux=True))
    return way.settled(), count


def _to_one_reading(plan: Plan, single: Figure) -> list[Move]:
    asks, nudge = f"What is the uncertainty of one reading of {plan.x}?", "How much does a single reading scatter?"
    if not plan.given.raw.readings:
        rule = "Turn the ± of one reading into an uncertainty of the same kind, in the same unit."
        return [Move(asks, nudge, rule, "one reading", single)] if single.numbers else []
    squares = Move(
        f"What is the sum of the squared distances of the readings of {plan.x} from their mean?",
        "One reading's uncertainty is their standard deviation, s.",
        "One reading's uncertainty is s. Square each reading's distance from the mean, and add.",
        "sum of squares",
        single.operands[0],
    )
    rule = "Divide by one less than the number of readings, and take the root."
    return [squares, Move(asks, nudge, rule, "s", single)]
