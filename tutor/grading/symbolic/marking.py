"""Marking a formula. It is right or it is not: there is no part of one that could be marked alone."""

from __future__ import annotations

import contextlib
import math
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from functools import lru_cache
from itertools import product

from tutor.errors import TutorError, listed
from tutor.grading.diagnosis.catalogue import OTHER_METHOD
from tutor.grading.result import MARKS, PRAISE, Diagnosis, Result
from tutor.grading.symbolic.algebra import in_print, ratio_of, u_of
from tutor.grading.symbolic.comparing import AtAPoint, Offered, agree_somewhere, slack_for
from tutor.grading.symbolic.equations import Written, read_formula
from tutor.grading.symbolic.rule import SymbolicRule
from tutor.grading.symbolic.sampling import Point, free_regions, value_or_nan
from tutor.grading.symbolic.slips import flaws_in
from tutor.grading.symbolic.term_slips import Flaw, factor_between, times_too
from tutor.grading.symbolic.vocabulary import Vocabulary
from tutor.problems.expansion import factor_for
from tutor.problems.policy import Policy
from tutor.propagation.formula.printing import symbol
from tutor.propagation.formula.tree import Node, Number

_CALLED_EXPANDED = re.compile(r"(?<![A-Za-z])(?<![uσδΔ][(_])U[^=]{0,40}=")
_MEANINGS_EXAMINED = 4  # of a wrong answer: an unlikely meaning is no ground for a diagnosis


def mark_uncertainty_formula(rule: SymbolicRule, methods: Sequence[str], text: str, policy: Policy) -> Result:
    """Right if any meaning of the text is. Raises TutorError if it cannot be read."""
    meanings = read_formula(text, rule.vocabulary)
    if right := next(_right_ways(meanings, rule, methods), None):
        return _right(right.written, "uncertainty", _remarks(right), (right.method,))
    if expanded := _as_expanded(meanings, rule, methods, _factor_meant(text, rule, policy)):
        return expanded
    tried = [Offered(written, rule, method) for written in meanings[:_MEANINGS_EXAMINED] for method in methods]
    offered, flaws = max(((one, flaws_in(one)) for one in tried), key=lambda pair: _explains(pair[1]))
    flaws = [
        replace(flaw, text=f"{flaw.text} {policy.method_reminder}") if flaw.id == OTHER_METHOD else flaw
        for flaw in flaws
    ]
    foreseen = [words for wrong, words in policy.feedback.items() if _is_foreseen(wrong, offered)]
    return _wrong(offered.written, "uncertainty", flaws, policy.feedback, foreseen)


def _factor_meant(text: str, rule: SymbolicRule, policy: Policy) -> float:
    """The course's k, where the answer is called U. Called u, a factor of 2 is a slip, such as a root's lost half."""
    return factor_for(rule.model, policy) if _CALLED_EXPANDED.search(text) else 1.0


def _as_expanded(meanings: list[Written], rule: SymbolicRule, methods: Sequence[str], k: float) -> Result | None:
    for written in meanings if k != 1 else ():
        standard = replace(written, right=ratio_of(written.right, Number(k**written.power, f"{k**written.power:g}")))
        if right := next(_right_ways([standard], rule, methods), None):
            remark = f"This is the expanded uncertainty, {k:g} times u({symbol(rule.result)})."
            return _right(written, "uncertainty", [remark], (right.method,))
    return None


def _right_ways(meanings: list[Written], rule: SymbolicRule, methods: Sequence[str]) -> Iterator[Offered]:
    keys = [(method, key) for method in methods for key in rule.accepted(method)]
    for written, (method, key) in product(meanings, keys):
        yield from (way for way in Offered(written, rule, method).conventions() if way.gives(key))


def _explains(flaws: list[Flaw]) -> bool:
    """Whether the catalogue accounts for all that is wrong."""
    wrong = [flaw for flaw in flaws if not flaw.is_praise]
    return bool(wrong) and all(flaw.id for flaw in wrong)


def _is_foreseen(wrong: str, offered: Offered) -> bool:
    with contextlib.suppress(TutorError):
        other = Offered(read_formula(wrong, offered.rule.vocabulary)[0], offered.rule, offered.method)
        return agree_somewhere(offered, other, offered.rule.regions, offered.slack)
    return False


def _remarks(offered: Offered) -> list[str]:
    rule, remarks = offered.rule, []
    f = symbol(rule.result)
    if offered.bare_form and (left := offered.written.left):
        remarks.append(
            f"This is the {offered.bare_form} uncertainty, and not u({f}) itself. Say so, with {in_print(left)} = …."
        )
    if offered.in_degrees:
        remarks.append(f"This takes {listed(in_print(u_of(name)) for name in rule.angles)} in degrees.")
    if offered.gives_degrees:
        remarks.append(f"This gives u({f}) in degrees.")
    if needless := [symbol(name) for name in rule.exact if u_of(name).name in offered.written.right.names]:
        remarks.append(f"No term is needed for {listed(needless)}: what is exact has an uncertainty of zero.")
    return remarks


@lru_cache(maxsize=64)
def regions_of(expression: Node, vocabulary: Vocabulary) -> list[list[Point]]:
    return free_regions([expression], vocabulary.names)


def mark_expression(key: Node, vocabulary: Vocabulary, text: str, feedback: Mapping[str, str]) -> Result:
    """A formula that is not an uncertainty. Raises TutorError if it cannot be read."""
    meanings, regions = read_formula(text, vocabulary), regions_of(key, vocabulary)
    for written in meanings:
        if _are_equal(written.right, key, regions):
            return _right(written, "value", [], ())
    written, foreseen = meanings[0], []
    for wrong, words in feedback.items():
        with contextlib.suppress(TutorError):
            foreseen += [words] if _are_equal(written.right, read_formula(wrong, vocabulary)[0].right, regions) else []
    slack = slack_for(written.right, key)
    factor = factor_between(_worked(written.right), _worked(key), regions, slack)
    return _wrong(written, "value", _by_factor(factor, slack) if key.names else [], feedback, foreseen)


def _worked(tree: Node) -> AtAPoint:
    return lambda point: value_or_nan(tree, point)


def _are_equal(first: Node, second: Node, regions: list[list[Point]]) -> bool:
    return agree_somewhere(_worked(first), _worked(second), regions, slack_for(first, second))


def _by_factor(factor: float | None, slack: float) -> list[Flaw]:
    flaws = [Flaw("wrong-sign", "It has the wrong sign.")] if factor and factor < 0 else []
    if factor and not math.isclose(abs(factor), 1, rel_tol=slack):
        flaws.append(Flaw("constant-mishandled", f"It is {times_too(abs(factor))}."))
    return flaws


def _right(written: Written, mark: str, remarks: list[str], matches: tuple[str, ...]) -> Result:
    marks = {**dict.fromkeys(MARKS), mark: True}
    return Result("correct", 1.0, " ".join(remarks), str(written), marks, matches, opening=PRAISE)


def _wrong(written: Written, mark: str, flaws: list[Flaw], feedback: Mapping[str, str], foreseen: list[str]) -> Result:
    named = {flaw.id: Diagnosis(flaw.id, "likely", flaw.text) for flaw in reversed(flaws) if flaw.id}
    diagnoses = tuple(named[name] for name in dict.fromkeys(flaw.id for flaw in flaws) if name)
    authors = [*foreseen, *(feedback[one.id] for one in diagnoses if one.id in feedback)]
    unexplained = "That is not the formula." if foreseen else "That is not the formula, and we cannot tell why."
    detail = " ".join([*([flaw.text for flaw in flaws] or [unexplained]), *map(str, authors[:1])])
    return Result("incorrect", 0.0, detail, str(written), {**dict.fromkeys(MARKS), mark: False}, diagnoses=diagnoses)
