"""The statement and the worked solution of any exercise, with nothing authored."""

from __future__ import annotations

import re
from dataclasses import replace
from string import ascii_lowercase

from tutor.errors import listed
from tutor.grading.key import key_for, model_answer, right_options
from tutor.measurement.formatting import percent, show
from tutor.problems.exercise import STATISTIC_ASKS, Exercise
from tutor.problems.problem_set import Section
from tutor.propagation.analysis import Analysis
from tutor.propagation.formula.printing import symbol
from tutor.propagation.formula.tree import Variable
from tutor.propagation.monte_carlo.simulation import Trials
from tutor.teaching.calculation.rule_formulas import quotient
from tutor.teaching.documents.blocks import Bullets, Document, Heading, Paragraph, equation
from tutor.teaching.skills import skills_of
from tutor.teaching.solutions.preparation import preparation, readings_working
from tutor.teaching.solutions.side_by_side import comparison
from tutor.teaching.solutions.working import report_working, value_working, working


def statement(exercise: Exercise, *, formula: bool = True, instruction: bool = True) -> Document:
    """The wording of an exercise or of one part. It gives nothing away."""
    document: Document = [Paragraph(exercise.wording)]
    # With no formula in sight, the inputs' names must come from somewhere.
    named = any(each.ask == "dominant" or (each.solved and each.model.correlations) for each in exercise.questions)
    if givens := exercise.givens(every=named and not exercise.stem):
        document.append(Bullets(tuple(givens)))
    if (
        formula
        and exercise.formula
        and "formula" not in exercise.placed
        and not exercise.parts
        and not isinstance(exercise.formula.tree, Variable)
    ):
        document.append(equation(Variable(exercise.formula.result), exercise.formula.tree))
    if exercise.ask == "choice":
        document.append(
            Paragraph("\n".join(f"{a}) {c}" for a, c in zip(ascii_lowercase, exercise.choices, strict=False)))
        )
    return document + [Paragraph(exercise.instruction, "note")] * bool(instruction and exercise.instruction)


def whole_statement(exercise: Exercise, *, formula: bool = True) -> Document:
    document = statement(exercise, formula=formula)
    for part in exercise.parts:
        document += [Heading(f"Part {part.label}", 3), *statement(part, formula=formula)]
    return document


def worked(question: Exercise, found: Analysis | None = None) -> Document:
    """The working and the answer for one question."""
    ask, answer = question.ask, Paragraph(f"Answer: {model_answer(question)}", "result")
    why: Document = [Paragraph(question.why)] if question.why else []
    if ask == "choice":
        return [answer, *why]
    found = found or Analysis(question.model, Trials())
    model, method = found.model, key_for(question).method
    rounding = question.policy.rounding
    document: Document = []
    if question.uses:
        text = f"Put in the formula for {listed(map(symbol, question.uses))}, so that each measurement is counted once."
        document = [Paragraph(text)]
    if ask in STATISTIC_ASKS:
        (each,) = model.inputs.values()
        assert each.readings
        steps = readings_working(replace(each, readings=replace(each.readings, rule="sd" if ask == "sd" else "sem")))
        return [*steps[1 : 2 if ask == "mean" else None], answer, *why]
    if ask == "value":
        return [*document, *preparation(model, method), *value_working(found, method), answer, *why]
    if ask == "report":
        return [*report_working(found, method, rounding), *why]
    if ask in ("dominant", "largest-method"):
        method = "quadrature"
    by_rules = "general-formula" not in skills_of(question)
    document += working(found, method, rounding if ask == "measurement" else None, by_rules=by_rules)
    if ask == "measurement":
        return [*document, *why]
    return [*document, *map(Paragraph, filter(None, [_conclusion(question, found)])), answer, *why]


def _conclusion(question: Exercise, found: Analysis) -> str:
    model, key = found.model, key_for(question)
    if question.ask == "percent" and not model.percent_only:
        return (
            f"As a share of the value, that is {quotient(show(key.uncertainty), show(abs(model.value), 4))} = "
            f"{percent(key.uncertainty / abs(model.value), 3)}."
        )
    if question.ask == "dominant":
        return "The input with the largest contribution dominates, whatever the size of its own ±."
    if question.ask == "largest-method":
        return f"From the same inputs, {listed(f'{method} gives {found.said(method)}' for method in question.options)}."
    if question.ask == "agree" and key.uncertainty:
        outcome = "so they agree" if right_options(question) == [0] else "so they do not agree"
        return (
            f"The difference is {show(abs(model.value) / key.uncertainty)} times its own uncertainty. "
            f"The limit is {show(question.agreement_limit)}, {outcome}."
        )
    return ""


def compared(question: Exercise, found: Analysis | None = None, own: tuple[float, float] | None = None) -> Document:
    """The methods side by side, for a question where there is something to compare."""
    if question.solved is None or question.ask in ("report", "value", *STATISTIC_ASKS):
        return []
    if isinstance(question.model.tree, Variable) and not any(
        each.distribution for each in question.model.inputs.values()
    ):
        return []
    asked = "" if question.policy.any_method or question.options else key_for(question).method
    return comparison(found or Analysis(question.model), asked, own)


def solution(exercise: Exercise, level: int = 1, *, brief: bool = False) -> Document:
    """`brief` leaves out the comparison of methods."""
    document: Document = [Heading(exercise.title, level), *statement(exercise)]
    shown: list[object] = []
    for question in exercise.questions:
        if question is not exercise:
            document += [Heading(f"Part {question.label}", level + 1), *statement(question)]
        found = Analysis(question.model) if question.solved else None
        body = worked(question, found)
        # Parts on the same formula and numbers share one comparison.
        same = question.solved and (str(question.model.formula), question.model.point, question.model.uncertainties)
        if not brief and same not in shown and (more := compared(question, found)):
            body += more
            shown.append(same)
        depth = level + 1 + bool(exercise.parts)
        document += [replace(block, level=depth) if isinstance(block, Heading) else block for block in body]
    return document


def lesson(section: Section) -> Document:
    """Blank lines part paragraphs, '- ' starts a bullet, and an indented line is set off as it stands."""
    document: Document = [Heading(section.title, 1)]
    for paragraph in filter(str.strip, re.split(r"\n\s*\n", section.lesson)):
        if paragraph.startswith("- "):
            document.append(Bullets(tuple(" ".join(item.split()) for item in re.split(r"(?m)^- ", paragraph)[1:])))
        elif paragraph.startswith(" "):
            document += [equation(line.strip()) for line in paragraph.splitlines()]
        else:
            document.append(Paragraph(" ".join(paragraph.split())))
    if section.example:
        document += solution(replace(section.example, title=f"Worked example: {section.example.title}"), 2, brief=True)
    return document
