"""An exercise opened into the steps of its method, each with hints that climb."""

from __future__ import annotations

import math
from dataclasses import replace
from typing import Any

from tutor.errors import listed
from tutor.grading.key import key_for, model_answer
from tutor.measurement.formatting import percent, show, show_beside
from tutor.problems.exercise import CHOICE_ASKS, STATISTIC_ASKS, Exercise
from tutor.propagation.derivative import derivative
from tutor.propagation.methods import METHODS, max_error, quadrature, raised, weakest_link
from tutor.propagation.model import Model
from tutor.propagation.printing import as_text, symbol
from tutor.propagation.tree import Node, Variable
from tutor.teaching import forms
from tutor.teaching.algebra import equivalent
from tutor.teaching.forms import combination, written
from tutor.teaching.input_steps import conversion_steps, readings_steps
from tutor.teaching.skills import skills_of
from tutor.teaching.special_rules import stages
from tutor.teaching.step import Quantity, Step, Verdict, by_grader, picking
from tutor.teaching.working import highest_at

_FORMS = {
    "sum": "Sum rule: absolute uncertainties combine",
    "product": "Product and power rule: fractional uncertainties combine",
    "function": "Function rule: the slope times the uncertainty",
    "mixed": "No one rule: several in turn, or partial derivatives",
}
_FORM_REASONS = {
    "sum": "only adds, subtracts or scales its inputs",
    "product": "only multiplies, divides and raises to powers",
    "function": "puts one uncertain input through a function",
    "mixed": "mixes different kinds of operation",
}
_BY_HAND = {"quadrature": quadrature, "max-error": max_error, "weakest-link": weakest_link}


def steps_for(question: Exercise, *, slopes: bool | None = None) -> list[Step]:
    """`slopes` chooses partial derivatives over the special rules; by default the exercise's skill does."""
    if question.ask == "choice":
        return [_final(question)]
    if slopes is None:
        slopes = "general-formula" in skills_of(question)
    return [*_Builder(question, slopes).steps(), _final(question)]


def hints_for(question: Exercise) -> list[str]:
    """For the question as a whole: the author's, then the ladder of the step that matters most."""
    steps = steps_for(question)
    top = key_for(question).comparison.budget[:1] if question.solved else []
    about = [step for step in steps if top and step.about == top[0].input]
    step = about[-1] if about else steps[-2 if len(steps) > 2 else 0]
    if step.final:
        return [*question.hints, *step.hints]
    return [
        *question.hints,
        f"{step.question.partition('?')[0]}? {step.hints[0]}",
        *step.ladder[1:],
    ]


def _final(question: Exercise) -> Step:
    answer, ask, rounding = model_answer(question), question.ask, question.policy.rounding
    hints: tuple[str, ...] = (
        ("Look back over the steps so far.",) if ask != "choice" else ("Rule out the choices one by one.",)
    )
    if ask in ("measurement", "report", "uncertainty"):
        key = key_for(question)
        unrounded = show_beside(key.model.value, key.uncertainty, extra=4) + " ± " if ask != "uncertainty" else ""
        hints = (
            "Round the uncertainty first. It tells you where the value should stop.",
            f"Keep {rounding.advice} in the uncertainty, end the value at the same place, and give the unit.",
            f"Unrounded, you have {unrounded}{show(key.uncertainty, 4, key.model.unit)}.",
        )
    lead = {"measurement": "Now report the result.", "report": "Now report the result."}.get(
        ask, "Now answer the question."
    )
    return Step(
        f"{lead} {question.instruction}",
        hints,
        f"The answer is {answer}.",
        answer,
        by_grader(question),
        final=True,
    )


class _Builder:
    def __init__(self, question: Exercise, slopes: bool) -> None:
        self.question, self.model, self.key = question, question.model, key_for(question)
        self.method = "quadrature" if question.ask in ("dominant", "largest-method") else self.key.method
        self.total = self.key.comparison[self.method].uncertainty or 0.0
        self.slopes, self.f = slopes, symbol(self.model.formula.result)
        self.unit = self.model.unit
        self.in_unit = f", in {self.unit}" if self.unit else ""

    def _number(self, question: str, hints: tuple[str, ...], working: str, target: float, **how: Any) -> Step:
        about, unit = how.pop("about", ""), how.pop("unit", self.unit)
        if how.get("share"):
            answer, judge = percent(target, 3), Quantity(self.question, target, **how)
        else:
            answer = show_beside(target, how["spread"], unit, 3) if "spread" in how else show(target, 3, unit)
            judge = Quantity(self.question, target, unit, **how)
        return Step(question, hints, f"{working} = {answer}", answer, judge, about=about)

    def steps(self) -> list[Step]:
        model, ask = self.model, self.question.ask
        if ask in STATISTIC_ASKS:
            return readings_steps(self.question, next(iter(model.inputs.values())), "sd" if ask == "sd" else "sem")[
                : {"mean": 0, "sd": 1}.get(ask, 2)
            ]
        if ask == "report":
            return []
        steps = [
            s
            for each in model.inputs.values()
            if each.readings
            for s in readings_steps(self.question, each, each.readings.rule)
        ]
        if isinstance(model.tree, Variable) and self.method not in ("monte-carlo", "min-max"):
            return steps + conversion_steps(self.question, self.method)
        by_rule = self.method in _BY_HAND and model.steps and ask != "value"
        steps += [self._rule()] if by_rule else []
        steps += [self._value()] if not model.percent_only and ask != "value" else []
        if ask == "value" or not model.steps or self.key.comparison[self.method].uncertainty is None:
            return steps
        steps += conversion_steps(self.question, self.method)
        if not by_rule:
            return (
                steps + {"one-at-a-time": self._raising, "min-max": self._extremes}.get(self.method, self._simulating)()
            )
        fractional = forms.form_of(model) == "product" and not (self.slopes or model.correlations)
        if self.method == "weakest-link" or fractional:
            return steps + self._fractions()
        if (
            forms.form_of(model) == "mixed"
            and not self.slopes
            and ask not in CHOICE_ASKS
            and (nested := self._inside_out())
        ):
            return steps + nested
        return steps + self._contributions()

    def _rule(self) -> Step:
        model, form = self.model, forms.form_of(self.model)
        right = {form, *["sum"] * forms.is_linear(model.tree, model.steps.keys())}
        right |= {"function"} if len(model.steps) == 1 and not model.repeated and form != "sum" else set()
        options = tuple(_FORMS.values())
        done = f"The formula {_FORM_REASONS[form]}. {_FORMS[form]}."
        if model.repeated and form != "product":
            done += (
                f" Take care: {listed(map(symbol, model.repeated))} {'is' if len(model.repeated) == 1 else 'are'} written "
                "more than once. The special rules would count each appearance as a separate measurement, so use slopes."
            )
        hints = (
            "Look only at what is done to the uncertain inputs. Exact numbers do not count.",
            "Only + and −: sum rule. Only ×, ÷ and powers: product rule. One input inside ln, exp or sin: function rule.",
            f"{as_text(model.formula.tree)} {_FORM_REASONS[form]}.",
        )
        judge = picking(
            options,
            [i for i, name in enumerate(_FORMS) if name in right],
            "Not that one. What is done to the inputs?",
        )
        return Step(
            f"Which rule applies to {model.formula}?",
            hints,
            done,
            "abcd"[list(_FORMS).index(form)],
            judge,
            options,
        )

    def _value(self) -> Step:
        model, tree = self.model, self.model.formula.tree
        numbers = as_text(forms.with_numbers(tree, model))
        hints = (
            "Leave the ± aside for now, and use the plain values.",
            f"{model.formula}",
            f"Work out {numbers}.",
        )
        question = f"What is the value of {self.f}{self.in_unit}? Keep a few extra figures."
        return self._number(question, hints, f"{self.f} = {numbers}", model.value, spread=self.total)

    def _algebra(self, tree: Node) -> Verdict:
        def absolute(model: Model) -> float:
            return (_BY_HAND[self.method](model).uncertainty or 0.0) / model.gain

        reaches = self.method == "max-error"
        for right in (absolute, lambda model: absolute(model) / (model.values[model.tree] or math.nan)):
            if equivalent(tree, self.model, right, sizes=True, reaches=reaches):
                return Verdict(True)
        return Verdict(False, "That formula does not give the uncertainty. Write u(x) for the uncertainty in x.")

    def _combine(self, terms: dict[str, float], *, share: bool) -> Step:
        model, size = self.model, abs(self.model.value) if share else 1.0
        parts = forms.percents(terms) if share else [written(show(abs(term))) for term in terms.values()]
        numbers = as_text(combination(parts, self.method))
        sizes = [abs(term) for term in terms.values()]
        if self.method == "max-error":
            rule, traps = (
                "Add the sizes of the terms, whatever their signs.",
                [(math.hypot(*sizes), "That is quadrature. Max-error simply adds.")],
            )
        else:
            rule = "Square each term, add the squares, and take the square root."
            traps = [
                (sum(sizes), "That is their plain sum. Quadrature adds the squares."),
                (math.hypot(*sizes) ** 2, "Take the square root."),
            ]
        if model.correlations and self.method == "quadrature":
            rule += " Under the root, add 2·ρ·c₁·c₂ for each correlated pair, keeping the signs of c₁ and c₂."
            cross = "".join(
                f" + 2 × ({show(r)}) × ({show(terms[a])}) × ({show(terms[b])})"
                for (a, b), r in model.correlations.items()
            )
            numbers = f"{numbers[:-1]}{cross})"
            traps.append(
                (
                    math.hypot(*sizes),
                    "That treats the inputs as independent. Add the term for their correlation.",
                )
            )
        what = f"fractional uncertainty of {self.f}" if share else f"uncertainty of {self.f}{self.in_unit}"
        question = (
            f"Combine the terms by {self.method}. What is the {what}? Give a number, or a formula with u(x) for each ±."
        )
        hints = (f"{self.method.capitalize()} {METHODS[self.method].gist}.", rule, f"Work out {numbers}.")
        return self._number(
            question,
            hints,
            numbers,
            self.total / size,
            share=share,
            traps=tuple(traps),
            algebra=self._algebra,
        )

    def _fractions(self) -> list[Step]:
        model, steps = self.model, []
        terms = forms.fractional_terms(model, self.method)
        for name, term in terms.items():
            each, x = model.inputs[name], symbol(name)
            step = forms.step_of(model, name, self.method) / each.unit.factor
            size = abs(model.point[name] / each.unit.factor if model.exponents is not None else each.value)
            share, numbers = step / size, forms.quotient(show(step), show(size, 6))
            if not each.percent_only and not (each.typed and each.typed.relative):
                hints = (
                    f"How large is the ± of {x}, compared with {x} itself?",
                    f"The fractional uncertainty is u({x}) ÷ {x}.",
                    f"Work out {numbers}.",
                )
                traps = (
                    (step, "That is the absolute uncertainty. Divide it by the value."),
                    (1 / share, "That is upside down."),
                )
                question = f"What is the fractional uncertainty of {x}? A percentage will do."
                steps.append(
                    self._number(question, hints, f"u({x})/{x} = {numbers}", share, share=True, traps=traps, about=name)
                )
            if not math.isclose(power := term / share, 1):
                numbers = f"{show(power)} × {percent(share, 3)}"
                hints = (
                    f"What power does {x} carry in the formula?",
                    "A power multiplies the fractional uncertainty by its size.",
                    f"Work out {numbers}.",
                )
                question = f"What fractional uncertainty does {x} pass on to {self.f}?"
                traps = (
                    (share, f"That is the fraction in {x} itself. What does its power do to it?"),
                    (share**power, "Multiply by the power; do not raise to it."),
                )
                steps.append(
                    self._number(question, hints, f"From {x}: {numbers}", term, share=True, traps=traps, about=name)
                )
        if self.question.ask == "dominant":
            return steps
        share = max(terms.values()) if self.method == "weakest-link" else self.total / abs(model.value)
        if len(terms) > 1:
            steps.append(self._weakest(terms) if self.method == "weakest-link" else self._combine(terms, share=True))
        if self.question.ask == "percent" or not share:
            return steps
        numbers = f"{percent(share, 3)} × {show(self.total / share, 4)}"
        hints = (
            f"So far you have a share of {self.f}. How much is that share?",
            "Absolute uncertainty = fractional uncertainty × value.",
            f"Work out {numbers}.",
        )
        traps = (
            (share, "That is still the fraction. Multiply it by the value."),
            (100 * self.total, "A percentage counts hundredths: divide by 100."),
        )
        question = f"What is the absolute uncertainty of {self.f}{self.in_unit}?"
        return [
            *steps,
            self._number(question, hints, f"u({self.f}) = {numbers}", self.total, traps=traps, algebra=self._algebra),
        ]

    def _weakest(self, terms: dict[str, float]) -> Step:
        names, top = tuple(map(symbol, terms)), max(terms.values())
        right = [index for index, term in enumerate(terms.values()) if term > 0.97 * top]
        hints = (
            "Compare the percentages, not the ± themselves.",
            "The weakest link has the largest fractional uncertainty, times its power.",
            f"You have {listed(f'{percent(term, 3)} from {symbol(name)}' for name, term in terms.items())}.",
        )
        done = f"{names[right[0]]} is the weakest link, so {self.f} is uncertain by about {percent(top, 3)}."
        spelt = picking(tuple(terms), right, "Another input's percentage is larger.")
        shown = picking(names, right, "Another input's percentage is larger.")
        return Step(f"Which input is the weakest link: {listed(names, 'or')}?", hints, done, names[right[0]],
                    lambda text: spelt(text) if text.strip() in terms else shown(text))  # fmt: skip

    def _inside_out(self) -> list[Step]:
        steps: list[Step] = []
        for stage in stages(self.model, self.method):
            last, numbers = stage.node is self.model.tree, as_text(stage.numbers)
            piece = self.f if last else stage.piece
            lead = "Work from the inside out. " * (not steps)
            hints = (f"What is the last operation done in {stage.piece}?", stage.rule, f"Work out {numbers}.")
            question = f"{lead}What is the uncertainty of {piece}{f', in {stage.unit}' if stage.unit else ''}?"
            steps.append(
                self._number(
                    question,
                    hints,
                    f"u({piece}) = {numbers}",
                    stage.uncertainty,
                    unit=stage.unit,
                    algebra=self._algebra if last else None,
                )
            )
        return steps

    def _slope(self, name: str) -> Step:
        model, x = self.model, symbol(name)
        unit, tree = forms.working_unit(model, name), derivative(model.formula.tree, name)
        slope, sign = model.slopes[name] * unit.factor, f"∂{self.f}/∂{x}"

        def algebra(typed: Node) -> Verdict:
            def right(other: Model) -> float:
                return other.slopes[name] / other.gain

            if equivalent(typed, model, right):
                return Verdict(True)
            close = equivalent(typed, model, right, sizes=True)
            return Verdict(
                False,
                "Only the sign is wrong." if close else f"That is not the slope. Hold everything but {x} fixed.",
            )

        hints = (
            f"How fast does {self.f} change when only {x} moves?",
            f"Differentiate {as_text(model.formula.tree)} with respect to {x}, treating every other letter as a constant.",
            f"{sign} = {as_text(tree)}. Now put the numbers in."
            if tree
            else f"Nudge {x} a little, and divide the change in {self.f} by the nudge.",
        )
        question = f"What is the slope {sign}? Type it as algebra, or as a number{' (per radian)' * unit.is_angle}."
        working = f"{sign} = {as_text(tree)}" if tree and tree.names else sign
        return self._number(question, hints, working, slope, unit=self.unit * unit**-1, algebra=algebra)

    def _contributions(self) -> list[Step]:
        model, steps = self.model, []
        terms, single = forms.terms(model, self.method), len(model.steps) == 1
        for name, term in terms.items():
            x, unit = symbol(name), forms.working_unit(model, name)
            if self.slopes or forms.form_of(model) != "sum" or model.repeated:
                steps.append(self._slope(name))
            slope, step = (
                abs(model.slopes[name] * unit.factor),
                forms.step_of(model, name, self.method) / unit.factor,
            )
            numbers = f"{show(slope, 4)} × {show(step)}"
            rule = f"It is the size of the slope, times u({x}){' in radians' * (unit != model.inputs[name].unit)}."
            hints = (
                f"If {x} were off by its ±, how far off would {self.f} be?",
                rule,
                f"Work out {numbers}.",
            )
            traps = [(slope, f"That is the slope alone. Multiply it by u({x}).")]
            if unit != model.inputs[name].unit:
                traps.insert(
                    0,
                    (
                        abs(term) / model.inputs[name].unit.factor,
                        f"u({x}) is still in degrees. Convert it to radians.",
                    ),
                )
            question = (
                f"What is the uncertainty of {self.f}"
                if single
                else f"How much uncertainty does {x} contribute to {self.f}"
            )
            steps.append(self._number(f"{question}{self.in_unit}?", hints, f"From {x}: {numbers}", abs(term),
                                      traps=tuple(traps), algebra=self._algebra if single else None, about=name))  # fmt: skip
        return steps if single or self.question.ask == "dominant" else [*steps, self._combine(terms, share=False)]

    def _raising(self) -> list[Step]:
        model, changes, steps = self.model, raised(self.model), []
        for name, change in changes.items():
            each, x = model.inputs[name], symbol(name)
            step = model.steps[name] / each.unit.factor
            new, old = (show_beside(number, abs(change), extra=3) for number in (model.value + change, model.value))
            hints = (
                f"Work the formula out again with only {x} changed.",
                f"The change is {self.f} at {x} + u({x}), less {self.f} at {x}. Keep plenty of figures.",
                f"With {x} = {show_beside(each.value + step, step, each.unit, 3)} the result is {new}, against {old}.",
            )
            question = f"Raise {x} by its uncertainty. By how much does {self.f} change{self.in_unit}? Leave out any minus sign."
            traps = ((model.value + change, "That is the new result. Subtract the old one."),)
            steps.append(
                self._number(question, hints, f"From {x}: |{new} − {old}|", abs(change), traps=traps, about=name)
            )
        if len(changes) == 1:
            return steps
        last = self._combine(changes, share=False)
        assert isinstance(last.judge, Quantity)
        return [
            *steps,
            replace(
                last,
                question=f"Add the changes in quadrature. What is the uncertainty{self.in_unit}?",
                judge=replace(last.judge, algebra=None),
            ),
        ]

    def _extremes(self) -> list[Step]:
        found, steps = self.key.comparison["min-max"], []
        assert found.low is not None and found.high is not None
        where = highest_at(self.model, found.high)
        for word, end in (("highest", found.high), ("lowest", found.low)):
            hints = (
                f"For each input, which end of its range makes {self.f} {word[:-3]}er?",
                "Put each input at that end. Check also whether the formula peaks or dips between the ends.",
                where + " For the lowest, try the other ends." * (word == "lowest"),
            )
            steps.append(
                self._number(
                    f"What is the {word} that {self.f} can be{self.in_unit}?",
                    hints,
                    f"The {word} {self.f}",
                    end,
                    spread=self.total,
                )
            )
        numbers = "({} − {})/2".format(
            *(show_beside(end, self.total, extra=3) for end in (found.high, found.low))
        ).replace("− -", "+ ")
        hints = (
            "A ± reaches both ways.",
            "The uncertainty is half the gap between highest and lowest.",
            f"Work out {numbers}.",
        )
        traps = ((2 * self.total, "That is the whole gap. Halve it."),)
        return [
            *steps,
            self._number(f"What is the uncertainty{self.in_unit}?", hints, numbers, self.total, traps=traps),
        ]

    def _simulating(self) -> list[Step]:
        simulation = self.key.comparison.simulation
        shapes = listed(f"{symbol(name)}: {shape}" for name, shape in simulation.sampler.assumptions().items())
        hints = (
            "In a spreadsheet, make one column for each input and one for the result, with a row for each trial.",
            f"Draw each input at random ({shapes}), work out {self.f} in every row, and take {simulation.statistic} of that column.",
            "A normal draw is NORM.INV(RAND(), value, σ), and a uniform one is value + u*(2*RAND() − 1). Or use errbar lab.",
        )
        step = self._number(
            f"Simulate the experiment. What is {simulation.statistic} of {self.f}{self.in_unit}?",
            hints,
            "The spread",
            self.total,
        )
        assert isinstance(step.judge, Quantity)
        return [replace(step, judge=replace(step.judge, tolerance=self.key.targets("monte-carlo")[0].tolerance))]
