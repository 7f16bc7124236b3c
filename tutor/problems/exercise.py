"""An exercise: its wording, its numbers and what it asks."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from decimal import Decimal
from functools import cached_property

from tutor.errors import TutorError, listed, quote
from tutor.measurement.formatting import show, show_decimal
from tutor.measurement.interpretation import interpret
from tutor.measurement.typed_text import normalised
from tutor.measurement.units import Unit
from tutor.problems.policy import Policy
from tutor.propagation.formula.parsing import NAME, Formula
from tutor.propagation.formula.printing import symbol
from tutor.propagation.inputs.building import Fitted, input_from
from tutor.propagation.inputs.distributions import COVERAGES
from tutor.propagation.inputs.input import Context, Input, from_measurement
from tutor.propagation.inputs.readings import READING_RULES
from tutor.propagation.methods import METHODS
from tutor.propagation.model import Model

# Braces after a LaTeX command, ^ or _ belong to the author's mathematics.
PLACEHOLDER = re.compile(rf"\{{\{{|\}}\}}|\\[A-Za-z]+(?:\{{[^{{}}]*\}})+|(?<![\^_])\{{\s*({NAME})\s*\}}")
_FIGURE = re.compile(r"\d[.,]?\d|\d ?%")
CHOICE_ASKS = ("dominant", "agree", "largest-method", "choice")
STATISTIC_ASKS = ("mean", "sd", "sem")

Range = tuple[Decimal, Decimal]


@dataclass(frozen=True)
class Variation:
    """What an author allows of an input in fresh numbers."""

    values: Range | None = None
    uncertainties: Range | None = None
    vary: bool = True


@dataclass(frozen=True, eq=False)
class Exercise:
    """A question, or a group of `parts` that are each one. Compared by identity."""

    id: str
    title: str
    prompt: str
    policy: Policy
    inputs: Mapping[str, Input] = field(default_factory=dict)
    ask: str = "measurement"
    formula: Formula | None = None  # as written; the model has earlier parts' formulas put in
    solved: Model | None = None
    points: float = 1.0
    answer: str = ""
    also_unit: Unit | None = None
    trials: int | None = None
    within: float | None = None
    choices: tuple[str, ...] = ()
    correct: int = 0
    why: str = ""
    hints: tuple[str, ...] = ()
    variations: Mapping[str, Variation] = field(default_factory=dict)
    fitted: Fitted | None = None
    parts: tuple[Exercise, ...] = ()
    stem: str = ""  # for a part: the prompt of the whole
    uses: Mapping[str, Exercise] = field(default_factory=dict)  # for a part: earlier results, by name
    own_inputs: Mapping[str, str] = field(default_factory=dict)  # for a part: inputs it states itself
    file: str = ""
    lines: Mapping[str, int] = field(default_factory=dict)

    @property
    def model(self) -> Model:
        if self.solved is None:
            raise TutorError(f"{self.id} has no formula of its own.")
        return self.solved

    @property
    def questions(self) -> tuple[Exercise, ...]:
        return self.parts or (self,)

    @property
    def label(self) -> str:
        """A part's own name: the b of cylinder.b."""
        return self.id.rpartition(".")[2] if self.stem else ""

    def line(self, key: str) -> int:
        return self.lines.get(key, self.lines.get("id", 0))

    def _filled(self, template: str) -> str:
        def fill(match: re.Match[str]) -> str:
            if match[1] is None:
                return match[0][0] if match[0] in ("{{", "}}") else match[0]
            each = self.inputs.get(normalised(match[1]))
            return stated(each) if each else str(self.formula)

        return PLACEHOLDER.sub(fill, template)

    @property
    def wording(self) -> str:
        return self._filled(self.prompt)

    @cached_property
    def placed(self) -> set[str]:
        """The inputs that the wording shows."""
        return {normalised(name) for name in PLACEHOLDER.findall(f"{self.stem} {self.prompt}") if name}

    def givens(self, *, every: bool = False) -> list[str]:
        """What a student needs besides the wording: inputs it leaves out, data, shapes and correlations."""
        found = []
        for name, each in self.inputs.items():
            shape = f" (t, {each.dof:g} degrees of freedom)" if each.distribution == "t" else f" ({each.distribution})"
            inherited = self.stem and name not in self.own_inputs
            fitted = self.fitted and any(name == own.name for own in self.fitted.inputs)
            if not fitted and not inherited and (every or name not in self.placed or each.distribution):
                equals = ":" if each.percent_only or each.readings else " ="
                found.append(f"{symbol(name)}{equals} {stated(each)}{shape if each.distribution else ''}")
        if self.stem:
            return found
        if fit := self.fitted:
            for axis, column in (("x", fit.x), ("y", fit.y), ("± in y", fit.y_uncertainty)):
                if column:
                    found.append(f"{axis}: {', '.join(map(show_decimal, column.numbers))} {column.unit}".strip())
            slope, intercept = fit.inputs
            found += [
                f"slope {symbol(slope.name)} = {slope.text}",
                f"intercept {symbol(intercept.name)} = {intercept.text}",
            ]
        related = {pair: rho for each in self.questions if each.solved for pair, rho in each.model.correlations.items()}
        return found + [
            f"correlation of {symbol(a)} and {symbol(b)}: {show(rho, 4)}" for (a, b), rho in related.items()
        ]

    @property
    def methods_text(self) -> str:
        if self.policy.any_method:
            return "any method that applies"
        return listed((METHODS[method].title for method in self.policy.method), "or")

    @property
    def agreement_limit(self) -> float:
        """How many uncertainties apart two results may be and still agree."""
        bounds = self.policy.coverage != "standard" or self.policy.method[0] in ("max-error", "min-max")
        return self.within or (1.0 if bounds else 2.0)

    @cached_property
    def options(self) -> tuple[str, ...]:
        """What a student picks from, if this is that kind of question."""
        if self.ask == "dominant":
            return tuple(symbol(name) for name in self.model.uncertainties)
        if self.ask == "largest-method":
            several = len(self.policy.method) > 1
            return self.policy.method if several else ("quadrature", "max-error", "weakest-link")
        return ("yes", "no") if self.ask == "agree" else self.choices

    @property
    def instruction(self) -> str:
        """What form the answer takes, and the conventions it is marked by."""
        if self.parts:
            return ""
        if self.ask == "agree":
            return (
                f"Answer yes or no. They agree if their difference is at most {show(self.agreement_limit)} × "
                f"its own uncertainty, found by {self.methods_text}."
            )
        if self.ask in CHOICE_ASKS:
            return (
                "Give the letter of your choice." if self.ask == "choice" else f"Answer {listed(self.options, 'or')}."
            )
        unit = f" in {self.model.unit}" if self.model.unit else ""
        rounding = (
            "" if self.policy.rounding.rule == "any" else f" Round the uncertainty to {self.policy.rounding.advice}."
        )
        if self.ask in ("value", *STATISTIC_ASKS):
            return f"Give the number{unit}."
        if self.ask == "report":
            return f"Give value ± uncertainty{unit}.{rounding}"
        form = {"measurement": f"value ± uncertainty{unit}", "uncertainty": f"the uncertainty{unit}"}
        lone = len(self.model.tree.nodes) == 1 and self.policy.method != ("monte-carlo",)
        text = (
            "Give "
            f"{form.get(self.ask, 'the uncertainty as a percentage')}{'' if lone else ', by ' + self.methods_text}."
        )
        if self.policy.coverage != "standard":
            text += f" Here {COVERAGES[self.policy.coverage].meaning}."
        rules = dict.fromkeys(each.readings.rule for each in self.model.inputs.values() if each.readings)
        text += "".join(f" For readings use {READING_RULES[rule]}." for rule in rules)
        if self.policy.coverage == "95" and {"sem", "sd"} & set(rules):
            text += " Multiply that by 1.96."
        return text + (rounding if self.ask != "percent" else "")

    @property
    def numbers(self) -> dict[str, str]:
        """The inputs that fresh numbers can change, as text for `with_numbers`."""
        return {name: each.text for name, each in self.inputs.items() if not each.group and not each.percent_only}

    def with_numbers(self, texts: Mapping[str, str]) -> Exercise:
        """The same exercise with some inputs changed. The author's `answer` no longer applies."""
        changed = {}
        for name, text in texts.items():
            if name not in self.inputs:
                raise TutorError(f"{self.id} has no input {quote(name)}.")
            old = self.inputs[name]
            if text != old.text:
                # Our own spelling always has a decimal point; only the author's follows the course.
                decimal = self.policy.decimal if "," in text and not old.readings else "point"
                rule = old.readings.rule if old.readings else "sem"
                new = input_from(name, text, Context(self.policy.coverage, decimal, rule, self.policy.counts))
                if new.unit.dimension != old.unit.dimension:
                    raise TutorError(f"{self.id}: {name} must be in {old.unit or 'no unit'}, not {new.unit}.")
                changed[name] = replace(new, distribution=old.distribution, dof=old.dof, group=old.group)
        return self._with_inputs(changed, {}) if changed else self

    def _with_inputs(self, changed: Mapping[str, Input], earlier: dict[str, Exercise]) -> Exercise:
        own = {
            name: with_uncertainty(each, self.own_inputs[name], self.policy) if name in self.own_inputs else each
            for name, each in changed.items()
            if name not in self.own_inputs or is_what_if(self.own_inputs[name])
        }
        for part in self.parts:
            earlier[part.id] = part._with_inputs(changed, earlier)
        # Words written around one set of numbers do not fit another.
        feedback = {key: text for key, text in self.policy.feedback.items() if not re.match(r"\W*\d", key)}
        return replace(
            self,
            inputs={**self.inputs, **own},
            solved=self.solved and self.solved.with_inputs(*own.values()).usable(),
            parts=tuple(earlier[part.id] for part in self.parts),
            uses={name: earlier[part.id] for name, part in self.uses.items()},
            policy=replace(self.policy, feedback=feedback) if self.policy.feedback else self.policy,
            answer="",
            why="" if _FIGURE.search(self.why) else self.why,
            hints=tuple(hint for hint in self.hints if not _FIGURE.search(hint)),
        )


def stated(each: Input) -> str:
    """An input inside a sentence."""
    if each.readings:
        return each.unit.after(", ".join(map(show_decimal, each.readings.digits)))
    return each.text.removeprefix("± ")


def is_what_if(text: str) -> bool:
    return bool(re.match(r"\s*(?:±|\+/?-)", text))


def with_uncertainty(each: Input, text: str, policy: Policy) -> Input:
    """The input with its value kept, and its uncertainty replaced by text like '± 1%'."""
    if each.typed is None or each.percent_only:
        raise TutorError(f"Only an input with a typed value can be given a new ±. Write {each.name} out in full.")
    given = interpret(text, decimal=policy.decimal, counts=policy.counts, alone=True).only()
    relative = given.units.is_percent and not each.unit.is_percent
    if not relative and given.units and given.units.dimension != each.unit.dimension:
        raise TutorError(f"{each.name} is in {each.unit or 'no unit'}, so its uncertainty cannot be in {given.units}.")
    other = given.units if given.units and given.units != each.unit and not relative else None
    typed = replace(each.typed, uncertainty_digits=abs(given.digits), relative=relative, uncertainty_unit=other)
    return replace(from_measurement(each.name, typed), distribution=each.distribution, dof=each.dof)
