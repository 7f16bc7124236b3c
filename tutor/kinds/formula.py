"""An uncertainty in symbols, or any other formula."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from functools import lru_cache
from itertools import combinations
from typing import Any, ClassVar

from tutor.errors import TutorError, did_you_mean, listed, quote
from tutor.grading.answer_reader import AnswerForm
from tutor.grading.result import Result
from tutor.grading.symbolic.algebra import for_show, in_print
from tutor.grading.symbolic.equations import read_formula
from tutor.grading.symbolic.marking import mark_expression, mark_uncertainty_formula, regions_of
from tutor.grading.symbolic.rule import FIRST_ORDER_RULES, SymbolicRule
from tutor.grading.symbolic.vocabulary import Vocabulary
from tutor.grading.symbolic.working import FormulaWorking, Piece
from tutor.problems.exercise import Question
from tutor.problems.kind import EXACT, Kind, Setting, Shape, WrittenKind, read_names
from tutor.propagation.formula.parsing import Formula, free_names, parse_formula
from tutor.propagation.formula.printing import formula_text, symbol
from tutor.propagation.formula.tree import substitute
from tutor.teaching.documents.blocks import Document, Paragraph, equation
from tutor.teaching.instructions import from_earlier_parts
from tutor.teaching.solutions.pieces import the_answer
from tutor.teaching.steps.routes import final_step
from tutor.teaching.steps.step import Step, StepResult


class _InSymbols(WrittenKind):
    name = "formula"
    shape = Shape.FORMULA
    example = "u(f) = …"
    skill = "general-formula"
    settings: ClassVar = {
        "exact": EXACT,
        "correlated": Setting(
            "For 'formula' with no inputs: names whose errors go together.", read_names, "text list", 2
        ),
        "expression": Setting("For 'formula': the answer, where it is not an uncertainty.", str),
        "symbols": Setting("For an 'expression': the names that an answer may use.", read_names, "text list"),
    }

    def echo(self, form: AnswerForm, text: str) -> str:
        return str(read_formula(text, Vocabulary.from_symbols(form.symbols))[0])


@dataclass(frozen=True)
class AskFormula(_InSymbols):
    exact: tuple[str, ...] = ()
    correlated: tuple[str, ...] = ()

    takes_percentages = uses_method = True

    def can_go_by(self, question: Question, method: str) -> bool:
        rule = _rule(question)
        return method in FIRST_ORDER_RULES and not (rule.pairs or rule.refusals[method])

    def configured(self, settings: Mapping[str, Any]) -> Kind:
        if "expression" not in settings:
            if "symbols" in settings:
                raise TutorError("'symbols' goes with 'expression'. An uncertainty uses the formula's own names.")
            return AskFormula(settings.get("exact", ()), settings.get("correlated", ()))
        if "exact" in settings or "correlated" in settings:
            raise TutorError("An 'expression' has no uncertainties, so remove 'exact' and 'correlated'.")
        text, offered = settings["expression"], settings.get("symbols")
        expression = parse_formula(text, offered or free_names(text))
        return _AskExpression(expression, offered or ())

    def takes_up(self, key: str, settings: Mapping[str, Any], *, has_inputs: bool) -> bool:
        if key == "symbols":
            return "expression" in settings and set(free_names(settings["expression"])) <= set(settings[key])
        return key == "expression" or not (has_inputs or "expression" in settings)

    def on_names_alone(self, *, has_inputs: bool) -> Kind | None:
        return None if has_inputs else _WithoutNumbers(self.exact, self.correlated)

    def check(self, question: Question) -> None:
        if question.formula is None:
            raise TutorError("Add a line like formula: v = D / T, or give the answer itself as 'expression'.")
        self._check_settings(question, question.formula)
        rule = _rule(question)
        if not rule.uncertain:
            raise TutorError("Nothing in the formula is uncertain. To ask for a formula itself, write 'expression'.")
        if not rule.regions:
            raise TutorError("The formula has no value or no slope for ordinary positive numbers. Give it inputs.")
        if not rule.counted:
            raise TutorError("Every uncertain name cancels out of the formula, so its uncertainty is zero.")
        if not _methods(question):
            raise TutorError(f"{rule.refusals[question.policy.method[0]]} Write method: quadrature, or max-error.")

    def _check_settings(self, question: Question, formula: Formula) -> None:
        if question.solved and (self.exact or self.correlated):
            raise TutorError(
                "'exact' and 'correlated' are for a formula with no inputs. An input with no ± is exact, and "
                "'correlations' relates those that have one."
            )
        if formula.name in formula.tree.names:
            raise TutorError(f"{formula.name} is on both sides of the formula. Give the result another name.")
        for name in (*self.exact, *self.correlated):
            if name not in formula.tree.names:
                raise TutorError(f"{quote(name)} is not in the formula.{did_you_mean(name, formula.tree.counts)}")
        if len(self.correlated) == 1 or set(self.exact) & set(self.correlated):
            raise TutorError("'correlated' needs two or more names that are not exact, like [a, b].")

    def symbols(self, question: Question) -> tuple[str, ...]:
        return _rule(question).vocabulary.symbols

    def instruction(self, question: Question) -> str:
        rule, policy = _rule(question), question.policy
        f, x = symbol(rule.result), symbol(rule.uncertain[0])
        usable = policy if policy.any_method else replace(policy, method=tuple(_methods(question)))
        asked = f"Give a formula for u({f}) or u({f})/{f}{usable.by_method}. Write u({x}) for the uncertainty of {x}."
        if "formula" in policy.hide:
            asked = f"Call the result {f}, and use {listed(map(symbol, rule.tree.counts))}. {asked}"
        elif question.formula and not question.formula.name:
            asked = f"Call the result {f}. {asked}"
        return " ".join([asked, *_conventions(rule, _methods(question))])

    def model_answer(self, question: Question) -> str:
        left, right = _working(question).answer
        return f"{in_print(left)} = {in_print(right)}"

    def mark(self, question: Question, text: str) -> Result:
        return mark_uncertainty_formula(_rule(question), _methods(question), text, question.policy)

    def steps(self, question: Question, *, slopes: bool) -> list[Step]:
        working = _working(question)
        steps = [_step(working.rule, stage) for stage in working.stages]
        if question.uses:
            steps[0] = replace(steps[0], asks=f"{from_earlier_parts(question)} {steps[0].asks}")
        return [*steps, final_step(question, working.hints, "Now put them together.", is_crux=True)]

    def solution(self, question: Question) -> Document:
        working = _working(question)
        document: Document = [Paragraph(from_earlier_parts(question))] if question.uses else []
        document.append(Paragraph(working.opening))
        document += [equation(stage.label, for_show(stage.key)) for stage in working.stages]
        document.append(Paragraph(working.combining))
        document += [equation(for_show(left), for_show(right)) for left, right in working.forms]
        return document + the_answer(question, working.remark)


class _WithoutNumbers(AskFormula):
    """Fresh numbers pass it by."""

    is_calculated = False


@dataclass(frozen=True)
class _AskExpression(_InSymbols):
    expression: Formula
    offered: tuple[str, ...]

    example = "in symbols"
    names_inputs = True
    skill = "concepts"
    is_calculated = False

    def on_names_alone(self, *, has_inputs: bool) -> Kind | None:
        return self

    def _vocabulary(self, question: Question) -> Vocabulary:
        """With every name in sight, so that the list does not say which of them the answer has."""
        shown = [*question.formula.tree.names, question.formula.name] if question.formula else []
        names = {*self.expression.tree.names, *question.inputs, *shown} - {"", self.expression.name}
        return Vocabulary(self.offered or tuple(sorted(names, key=lambda name: (name.lower(), name))))

    def check(self, question: Question) -> None:
        if not regions_of(self.expression.tree, self._vocabulary(question)):
            raise TutorError("The expression has no value for ordinary positive numbers. Check its signs.")

    def symbols(self, question: Question) -> tuple[str, ...]:
        return self._vocabulary(question).symbols

    def instruction(self, question: Question) -> str:
        subject = f" for {symbol(self.expression.name)}" if self.expression.name else ""
        names = listed(map(symbol, self._vocabulary(question).names))
        return f"Give a formula{subject}. It may use {names}." if names else f"Give a number or a formula{subject}."

    def model_answer(self, question: Question) -> str:
        return str(self.expression) if self.expression.name else formula_text(self.expression.tree)

    def mark(self, question: Question, text: str) -> Result:
        return mark_expression(self.expression.tree, self._vocabulary(question), text, question.policy.feedback)

    def steps(self, question: Question, *, slopes: bool) -> list[Step]:
        return [final_step(question, ("Write down what you know as an equation, and rearrange it.",))]

    def solution(self, question: Question) -> Document:
        return the_answer(question)


@lru_cache(maxsize=256)
def _rule(question: Question) -> SymbolicRule:
    kind, formula, model = question.kind, question.formula, question.solved
    assert isinstance(kind, AskFormula) and formula
    if model is None:
        uncertain = tuple(name for name in formula.tree.counts if name not in kind.exact)
        return SymbolicRule(formula.tree, formula.result, uncertain, tuple(combinations(kind.correlated, 2)))
    parts = {name: part.model.written for name, part in question.uses.items()}
    tree = substitute(formula.tree, parts)
    uncertain = tuple(name for name in tree.counts if name in model.uncertainties)
    pairs = tuple(pair for pair, rho in model.correlations.items() if rho)
    return SymbolicRule(tree, model.formula.result, uncertain, pairs, model, parts)


def _methods(question: Question) -> list[str]:
    return [method for method in question.policy.method if not _rule(question).refusals[method]]


def _conventions(rule: SymbolicRule, methods: list[str]) -> Iterator[str]:
    if rule.exact:
        yield f"Take {listed(map(symbol, rule.exact))} as exact."
    if methods == ["weakest-link"] and not rule.weakest and rule.counted[1:]:
        yield "Write max(…, …) for the largest of several."
    if rule.pairs and "quadrature" in methods:
        yield f"Allow for correlation, writing {listed(f'rho({symbol(a)}, {symbol(b)})' for a, b in rule.pairs)}."


def _working(question: Question) -> FormulaWorking:
    return FormulaWorking(_rule(question), _methods(question)[0], question.policy.knows("partial-derivative"))


def _step(rule: SymbolicRule, stage: Piece) -> Step:
    def judge(text: str) -> StepResult:
        return StepResult(*stage.verdict(rule, text))

    answer = in_print(stage.key)
    return Step(stage.asks, stage.hints, f"{stage.label} = {answer}", answer, judge, how="Give it in symbols.")


KINDS = [AskFormula()]
