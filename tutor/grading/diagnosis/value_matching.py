"""Naming the slip behind a wrong value. Where an uncertainty is given too, the slip must give both."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from tutor.frozen import cached_property
from tutor.grading.answer import Answer
from tutor.grading.diagnosis.catalogue import MISCOPIED, Candidate, catalogue_for, uncertainties_after
from tutor.grading.diagnosis.coincidence import chance_of_typing, chance_of_value
from tutor.grading.diagnosis.formula_edits import flips
from tutor.grading.diagnosis.matching import NamedSlip, is_verbatim, one_for_each_mistake
from tutor.grading.key import Key
from tutor.propagation.formula.printing import formula_text

_SLACK = 0.002  # for constants typed to three or four figures
_EDIT_SLACK = 0.0006  # wrong formulas are many, so theirs allows for no more than 3.14
_NEAR_SLACK = 0.1  # nor may the slack pass this share of the slip's own effect
_EDIT_MOVES = 3  # roundings; a value that is one out in its last figure is no sign of a wrong formula
_ROUGH = 0.05  # a result more uncertain than this has only one figure to give
_SURE = 10  # `likely` needs the slip to be this many times likelier than chance
_MOST_NAMED = 2
_PAIRED_FIGURES = 3  # with fewer, some pair of slips fits anything


class _Evidence:
    """What one answer with a wrong value says for each slip."""

    def __init__(self, answer: Answer, key: Key) -> None:
        assert answer.value
        self.value, self.key = answer.value, key
        given = answer.uncertainty and answer.uncertainty.digits and key.shape.has_uncertainty and key.uncertainty
        self.uncertainty = answer.uncertainty if given else None

    @cached_property
    def place(self) -> int:
        """Where the value ends: its trailing zeros count as far as its uncertainty's digits go."""
        value, uncertainty = self.value, self.uncertainty
        if uncertainty is None or uncertainty.scale != value.scale:
            return value.places[-1]
        return min(value.places[-1], max(value.places[0], uncertainty.places[-1]))

    @property
    def figures(self) -> int:
        return self.value.digits.adjusted() - self.place + 1

    @cached_property
    def rounding(self) -> float:
        """How far rounding may have moved the value, taken to have two figures unless the result has only one."""
        typed = self.uncertainty.number / abs(self.value.number) if self.uncertainty and self.value.number else 0.0
        is_rough = typed > _ROUGH or self.key.uncertainty > _ROUGH * abs(self.key.value) > 0
        place = self.place if is_rough else min(self.place, self.value.digits.adjusted() - 1)
        return 10.0**place * self.value.scale / 2

    def _slack(self, candidate: Candidate) -> float:
        share = _EDIT_SLACK if candidate.id == MISCOPIED else _SLACK
        return min(share * abs(candidate.number), _NEAR_SLACK * abs(candidate.number - self.key.value))

    def _gives_value(self, candidate: Candidate) -> bool:
        if candidate.slip and candidate.slip.digits:
            return is_verbatim(candidate, self.value)
        close = abs(self.value.number - candidate.number) <= self.rounding + self._slack(candidate)
        least = self.rounding * (_EDIT_MOVES if candidate.id == MISCOPIED else 1)
        return close and abs(candidate.number - self.key.value) > least

    def _covers(self, uncertainties: Iterable[float]) -> bool:
        typed, policy = self.uncertainty, self.key.policy
        return typed is None or any(typed.covers(u, policy.tolerance, up=policy.rounding.up) for u in uncertainties)

    def _gives_uncertainty(self, candidate: Candidate) -> bool:
        beside = candidate.slip.beside if candidate.slip else ()
        return self._covers(uncertainties_after(candidate, self.key)) or self._covers(beside)

    @cached_property
    def _chance_of_uncertainty(self) -> float:
        """The right uncertainty, or the right percentage, goes with any wrong value, and so bears no slip out."""
        key = self.key
        share = abs(self.value.number / key.value) if key.value else 1.0
        if self.uncertainty is None or self._covers([key.uncertainty, key.uncertainty * share]):
            return 1.0
        return chance_of_typing(self.uncertainty, self.uncertainty.number, float(key.policy.tolerance))

    def odds(self, candidate: Candidate) -> float:
        """How many times likelier the slip is than a chance fit."""
        width = 10.0**self.place * self.value.scale + 2 * self._slack(candidate)
        chance = chance_of_value(candidate.number, width, self.key) * self._chance_of_uncertainty
        return candidate.prior / chance if chance else 0.0

    def fitting(self, candidates: Iterable[Candidate]) -> list[Candidate]:
        """Best first, and none unless one of them beats chance."""
        fitting = [c for c in candidates if self._gives_value(c) and self._gives_uncertainty(c)]
        fitting.sort(key=lambda candidate: -candidate.prior)
        return fitting if fitting and self.odds(fitting[0]) >= 1 else []


def value_slips(answer: Answer, key: Key) -> tuple[Candidate, ...]:
    """The slips to name for this wrong value, best first. The costlier searches run only if the cheaper fail."""
    if answer.value is None or not answer.value.digits:
        return ()
    evidence, catalogue = _Evidence(answer, key), catalogue_for(key)
    named = one_for_each_mistake(evidence.fitting(catalogue.values(answer.value)))
    if answer.unit == "wrong":  # its size had to be guessed
        named = [candidate for candidate in named if candidate.id != "power-of-ten"]
    if all(candidate.id == "power-of-ten" for candidate in named):
        named = _with_formulas(named, evidence.fitting(catalogue.formulas), key)
    if not named and evidence.uncertainty and evidence.figures >= _PAIRED_FIGURES:
        named = evidence.fitting(catalogue.formulas_after_slips)
    return tuple(named[:_MOST_NAMED])


def _with_formulas(shifted: list[Candidate], formulas: list[Candidate], key: Key) -> list[Candidate]:
    """With round numbers a wrong formula often gives the right digits too, as 10/100 does for 100/10.

    Only × for ÷ or the like is commoner than a slipped decimal point.
    """
    flipped = set(map(formula_text, flips(key.model.tree))) if shifted and formulas else set()
    edited = formulas[0].slip.node if formulas and formulas[0].slip else None
    return [*formulas, *shifted] if edited and formula_text(edited) in flipped else [*shifted, *formulas]


def name_value_slips(answer: Answer, candidates: Sequence[Candidate], key: Key) -> list[NamedSlip]:
    if not candidates:
        return []
    best, *rivals = candidates
    if best.also:
        return [NamedSlip(best, precedes=best.also), NamedSlip(best.also, follows=best)]
    evidence = _Evidence(answer, key)
    likely = not rivals and evidence.figures > 1 and evidence.odds(best) >= _SURE
    return [NamedSlip(candidate, likely) for candidate in one_for_each_mistake(candidates)]
