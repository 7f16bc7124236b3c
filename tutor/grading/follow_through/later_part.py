"""A later part, with the student's own results in place of whatever it shares with earlier ones."""

from __future__ import annotations

import contextlib
import math
from collections.abc import Iterator, Mapping
from dataclasses import replace

from tutor.errors import TutorError
from tutor.grading.follow_through.findings import findings_before, results_before
from tutor.grading.follow_through.quantities import Quantity, quantities
from tutor.grading.follow_through.subformulas import with_name_for
from tutor.grading.intervals.ends import has_own_ends
from tutor.grading.key import key_for
from tutor.grading.result import Result
from tutor.problems.exercise import Question
from tutor.problems.kind import Shape
from tutor.propagation.formula.tree import Node, Variable, substitute
from tutor.propagation.inputs.input import Input
from tutor.propagation.model import Model, build_model

_SAME = 1e-6  # the formula in two stages must give the key to this share, or the stages are not what was written


def on_own_answers(part: Question, earlier: Mapping[str, Result]) -> Iterator[Question]:
    """Each way in which the student may have gone on from their earlier answers."""
    for result in results_before(part, earlier):
        if following := part.kind.going_on_from(part, result):
            yield following
    findings = list(findings_before(part, earlier)) if part.solved else []
    tried: list[list[Input]] = []
    for order in (findings, findings[::-1]) if findings else ():
        with contextlib.suppress(TutorError):
            for model in _models(part, quantities(part, order)):
                if (inputs := list(model.inputs.values())) not in tried:
                    tried.append(inputs)
                    yield _asked_of(part, model)


def _asked_of(part: Question, model: Model) -> Question:
    # With nothing left to propagate the ± is as it stands, whereas a simulation would narrow hard limits.
    policy = part.policy if model.tree.children else replace(part.policy, method=("quadrature",))
    if part.propagated.expansion:
        # An earlier result carries no degrees of freedom, so k stays what the measurements make it.
        policy = replace(policy, expand=repr(part.propagated.k))
    return replace(part, solved=model, uses={}, policy=policy, trials=part.trials if model.tree.children else None)


def _models(part: Question, known: list[Quantity]) -> Iterator[Model]:
    tree, used = _in_stages(part, known)
    if not used or not _may_follow(part, tree, used):
        return
    staged = _with_right_stages(part, tree, used)
    if not math.isclose(staged.value, part.model.value, rel_tol=_SAME, abs_tol=_SAME * staged.combined):
        return
    by_figures = part.shape.is_numeric and key_for(part).figures is not None
    for reworked in (False, True):
        inputs = [
            stage.as_input(
                name, stage.value, stage.uncertainty(reworked=reworked), stage.said.written if by_figures else None
            )
            for name, stage in used.items()
        ]
        yield staged.with_inputs(*inputs).usable()


def _in_stages(part: Question, known: list[Quantity]) -> tuple[Node, dict[str, Quantity]]:
    """The part's formula with a name for each earlier quantity in it, and what the names stand for."""
    tree, marked = part.model.written, {}
    for index, quantity in enumerate(known):
        # No input has a number for a name, so a smaller formula cannot match what has been replaced.
        tree = with_name_for(tree, quantity.tree, str(index))
        marked[str(index)] = quantity
    used: dict[str, Quantity] = {}
    for place in filter(tree.names.__contains__, marked):
        name = _name_of(marked[place], part)
        while name in tree.names:
            name += "_own"
        tree, used[name] = substitute(tree, {place: Variable(name)}), marked[place]
    return tree, used


def _name_of(quantity: Quantity, part: Question) -> str:
    """Where an input is to be picked, a quantity goes by the input that gives it most of its uncertainty."""
    model = quantity.model
    if isinstance(quantity.tree, Variable):
        return quantity.tree.name
    if part.shape is Shape.CHOICE and model.contributions:
        return quantity.said.only_input or max(model.contributions, key=lambda name: abs(model.contributions[name]))
    return model.formula.name or "f"


def _may_follow(part: Question, tree: Node, used: Mapping[str, Quantity]) -> bool:
    """Treating a right earlier result as independent of an input it was made from is itself a slip."""
    if any(quantity.said.is_wrong for quantity in used.values()):
        return True
    if part.shape is Shape.INTERVAL and not tree.children and has_own_ends(part):
        return False  # so is putting an earlier ± either side of the value, where the true ends are asked for
    sources = [name for name in tree.names - used.keys() if name in part.model.uncertainties]
    for quantity in used.values():
        sources += quantity.model.uncertainties
    return len(sources) == len(set(sources)) and not (part.model.correlations and len(tree.names) > 1)


def _with_right_stages(part: Question, tree: Node, used: Mapping[str, Quantity]) -> Model:
    model = part.model
    stages = {name: stage.as_input(name, stage.model.value, stage.right_uncertainty) for name, stage in used.items()}
    worked_out = {name for name, stage in used.items() if stage.tree.children}
    correlations = {pair: rho for pair, rho in model.correlations.items() if worked_out.isdisjoint(pair)}
    formula, inputs = replace(model.formula, tree=tree), {**model.inputs, **stages}
    return build_model(
        formula, inputs, model.unit, model.coverage, correlations, first_edition=part.policy.first_edition
    )
