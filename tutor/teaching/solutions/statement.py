"""A question as it is set. It gives nothing away."""

from __future__ import annotations

from collections.abc import Iterator, Sequence, Set
from itertools import repeat
from string import ascii_lowercase

from tutor.grading.key import key_for
from tutor.measurement.formatting import show, show_decimal
from tutor.problems.exercise import Exercise, Question, in_a_sentence
from tutor.problems.kind import ChoiceKind, Shape
from tutor.problems.problem_set import ProblemSet
from tutor.propagation.formula.printing import symbol
from tutor.propagation.formula.tree import Variable
from tutor.propagation.inputs.components.evidence import Evidence
from tutor.propagation.inputs.correlation import Correlations
from tutor.propagation.inputs.input import Input
from tutor.teaching.documents.authored import authored, authored_list
from tutor.teaching.documents.blocks import Bullets, Document, Heading, Paragraph, equation
from tutor.teaching.fits.data_shown import fit_data
from tutor.teaching.instruments.shown import instruments


def statement(exercise: Exercise, *, formula: bool = True) -> Document:
    """Of a question, or of what a group's parts share."""
    document = authored(exercise.wording, exercise.images) + _drawings(exercise)
    if givens := _givens(exercise):
        document.append(Bullets(tuple(givens)))
    if not isinstance(exercise, Question):
        return document
    if formula or exercise.shape is Shape.FORMULA:  # which is then the datum, and not the method
        document += _formula(exercise)
    if isinstance(exercise.kind, ChoiceKind) and exercise.kind.is_lettered:
        labels = [f"{letter})" for letter in ascii_lowercase]
        document += authored_list(labels, exercise.kind.options(exercise), exercise.images)
    return [*document, Paragraph(exercise.instruction, "note")]


def whole_statement(exercise: Exercise, *, formula: bool = True) -> Document:
    document = statement(exercise, formula=formula)
    for part in exercise.parts:
        document += [Heading(f"Part {part.label}", 3), *statement(part, formula=formula)]
    return document


def stem_of(exercise: Exercise, problems: ProblemSet) -> Document:
    """What a part needs of its group, when it is shown alone."""
    whole = problems.whole_of(exercise)
    return [] if whole is exercise else statement(whole)


def lettered(options: Sequence[str]) -> str:
    return "\n".join(f"{letter}) {option}" for letter, option in zip(ascii_lowercase, options, strict=False))


def _formula(question: Question) -> Document:
    formula = question.formula
    if formula is None or "formula" in question.policy.hide or isinstance(formula.tree, Variable):
        return []
    inherits = question.part is not None and question.part.shares_formula
    if "formula" in (question.placed if inherits else question.placed_here):
        return []
    return [equation(Variable(formula.name) if formula.name else None, formula.tree)]


def _givens(exercise: Exercise) -> list[str]:
    """What a student needs besides the wording: inputs it leaves out, data, shapes and correlations."""
    if isinstance(exercise, Question) and exercise.part:
        needed = exercise.part.withheld & exercise.inputs.keys() & _used(exercise)
        return _inputs(exercise, exercise.part.own_inputs.keys() | needed, every=False)
    correlations = _correlations(exercise)
    # With no formula in sight, the inputs' names must come from somewhere.
    every = bool(correlations) or any(question.kind.names_inputs for question in exercise.questions)
    return [*_inputs(exercise, exercise.inputs.keys(), every=every), *_fit(exercise), *correlations]


def _used(question: Question) -> Set[str]:
    return question.solved.inputs.keys() if question.solved else set()


def _inputs(exercise: Exercise, names: Set[str], *, every: bool) -> list[str]:
    drawn = {name for name, given in exercise.inputs.items() if given.drawn and given.makeup}
    names = names - _fitted_names(exercise) - exercise.hidden - drawn
    return [
        _bare(given) if any(withholds_uncertainty(question, name) for question in exercise.questions) else _input(given)
        for name, given in exercise.inputs.items()
        if name in names and (every or name not in exercise.placed_here or given.distribution or given.makeup)
    ]


def withholds_uncertainty(question: Question, name: str) -> bool:
    """Whether this input's ±, as typed, is the very thing asked for, and the prompt does not show it anyway."""
    model = question.solved
    if not model or question.shape is not Shape.UNCERTAINTY or name in question.placed:
        return False
    given = model.inputs.get(name)
    if not (given and isinstance(model.tree, Variable) and _has_a_plain_uncertainty(given)):
        return False
    return given.unit == model.unit and key_for(question).uncertainty == model.combined


def _has_a_plain_uncertainty(given: Input) -> bool:
    is_worked_out = given.drawn or given.distribution or given.makeup or given.percent_only
    return bool(given.typed and given.uncertainty and not given.typed.relative and not is_worked_out)


def _bare(given: Input) -> str:
    assert given.typed
    return f"{symbol(given.name)} = {given.unit.after(show_decimal(given.typed.digits))}"


def _fitted_names(exercise: Exercise) -> set[str]:
    return {given.name for given in exercise.fitted.inputs} if exercise.fitted else set()


def _input(given: Input) -> str:
    evidence = given.makeup and given.makeup.evidence
    equals = ":" if given.drawn or given.percent_only or given.raw.readings or (evidence and evidence.results) else " ="
    text = f"{symbol(given.name)}{equals} {in_a_sentence(given)}"
    if evidence and not (given.value or given.raw.uncertainty or given.raw.readings):
        return f"{symbol(given.name)}: {'; '.join(_raw_data(evidence))}"
    if evidence:
        return f"{text} ({'; '.join(_raw_data(evidence))})"
    if given.distribution == "t":
        return f"{text} (t, {given.dof:g} degrees of freedom)"
    return f"{text} ({given.distribution})" if given.distribution else text


def _raw_data(evidence: Evidence) -> Iterator[str]:
    """The input's shape and degrees of freedom follow the first source of error, which they belong to."""
    keys = evidence.settings
    expanded = [f"expanded with k = {keys['k']}"] if evidence.k else []
    own = [keys["distribution"]] if evidence.distribution else []
    if evidence.dof:
        own.append(f"{evidence.dof:g} degrees of freedom")
    if evidence.is_count:
        yield "a count"
    if evidence.results:
        yield "results, to be combined by their weighted mean"
    if evidence.raw.uncertainty and not evidence.raw.readings:
        yield from [*expanded, *own]
        expanded, own = [], []
    elif evidence.raw.readings:
        yield from own
        own = []
    if evidence.tolerance:
        yield ", ".join([f"tolerance {keys['tolerance']}", *expanded, *own])
        own = []
    if evidence.step:
        yield ", ".join([f"resolution {keys['resolution']}", *own])


def _fit(exercise: Exercise) -> Iterator[str]:
    if not (fit := exercise.fitted):
        return
    yield from (_input(given) for name, given in fit.constants.items() if name not in exercise.hidden)
    if exercise.hands_over_fit:
        yield from [] if fit.is_line else [str(fit.equation)]
        for role, given in zip(("slope ", "intercept ") if fit.is_line else repeat(""), fit.inputs, strict=False):
            yield f"{role}{symbol(given.name)} = {given.text}"


def _drawings(exercise: Exercise) -> Document:
    if isinstance(exercise, Question) and exercise.part:
        names = exercise.part.own_inputs.keys() | (exercise.part.withheld & _used(exercise))
        return instruments(given for name, given in exercise.inputs.items() if name in names - exercise.hidden)
    document = instruments(given for name, given in exercise.inputs.items() if name not in exercise.hidden)
    return document + (fit_data(exercise.fitted, is_handed_over=exercise.hands_over_fit) if exercise.fitted else [])


def _correlations(exercise: Exercise) -> list[str]:
    related: Correlations = {}
    for question in exercise.questions:
        related |= question.model.correlations if question.solved else {}
    derived = set() if exercise.hands_over_fit else _fitted_names(exercise)
    related = {pair: rho for pair, rho in related.items() if not derived.issuperset(pair)}
    return [f"correlation of {symbol(a)} and {symbol(b)}: {show(rho, 4)}" for (a, b), rho in related.items()]
