"""Naming the slip behind a wrong uncertainty, and only as firmly as the evidence allows."""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import dataclass

from tutor.grading.diagnosis.catalogue import Candidate, Catalogue, catalogue_for
from tutor.grading.diagnosis.coincidence import chance_of_fitting, chance_of_typing
from tutor.grading.diagnosis.procedure import CLASSIC, FREQUENT, RARE, SLACK
from tutor.grading.key import Key
from tutor.grading.typed_number import TypedNumber

_CLOSE = 0.003  # a fit that needs more slack than this may be a coincidence
_NOT_CLOSE = 1 / 3  # and counts for this share of a close one
_PAIR_SLACK = 0.005  # pairs are many, so each must fit more closely than a single slip
_LOOSE = 0.03  # a last try, for common slips alone
_SURPRISE = 0.05  # `likely` needs a random wrong answer to fit this slip, or a commoner one, less often than this
_ROOM, _ROOM_IF_FREQUENT = 0.22, 0.33  # the same chance, past which only a classic slip is offered at one figure
_MOST_NAMED = 3


@dataclass(frozen=True)
class NamedSlip:
    candidate: Candidate
    likely: bool = False
    follows: Candidate | None = None  # of two slips together, the first …
    precedes: Candidate | None = None  # … or the second

    @property
    def id(self) -> str:
        return self.candidate.id


def one_for_each_mistake(candidates: Iterable[Candidate]) -> list[Candidate]:
    """The first of each, less those that give way to another that is there."""
    best: dict[str, Candidate] = {}
    for candidate in candidates:
        best.setdefault(candidate.id, candidate)
    return [first for first in best.values() if not any(_gives_way(first, other) for other in best.values())]


def _gives_way(candidate: Candidate, other: Candidate) -> bool:
    named = candidate.slip is not None and other.id in candidate.slip.gives_way_to
    return named and math.isclose(candidate.number, other.number, rel_tol=_LOOSE)


def is_verbatim(candidate: Candidate, typed: TypedNumber) -> bool:
    """For a slip that gives digits, and not a number still to be rounded."""
    assert candidate.slip
    return typed.figures <= candidate.slip.digits and math.isclose(typed.number, candidate.number)


class _Window:
    """The numbers that round to a typed uncertainty."""

    def __init__(self, typed: TypedNumber, key: Key) -> None:
        self.typed = typed
        self.low, self.high = (float(end) * typed.scale for end in typed.window(up=key.policy.rounding.up))

    def fits(self, candidate: Candidate, slack: float) -> bool:
        if candidate.slip and candidate.slip.digits:
            return is_verbatim(candidate, self.typed)
        return candidate.number * (1 + slack) >= self.low and candidate.number * (1 - slack) < self.high

    def fits_closely(self, candidate: Candidate) -> bool:
        """A slip with a slack of its own, as in a simulation, cannot be held to less."""
        return self.fits(candidate, candidate.slack - SLACK + _CLOSE if candidate.slip else SLACK)

    def best_first(self, candidates: list[Candidate]) -> list[Candidate]:
        fitting = [candidate for candidate in candidates if self.fits(candidate, candidate.slack)]
        return sorted(
            fitting, key=lambda candidate: -candidate.prior * (1 if self.fits_closely(candidate) else _NOT_CLOSE)
        )


def fitting_slips(typed: TypedNumber, key: Key, *, relative: bool) -> list[Candidate]:
    """Every single slip that gives this uncertainty, best first, however weak the evidence."""
    catalogue = catalogue_for(key)
    return _Window(typed, key).best_first(_possible(catalogue, relative)) if typed.digits and catalogue.right else []


def name_uncertainty_slips(
    typed: TypedNumber, key: Key, *, relative: bool, firm: bool = True, odds: float = 1.0
) -> list[NamedSlip]:
    """The slips worth offering, best first. One must be `odds` times likelier than chance.

    Without `firm`, none is called likely.
    """
    catalogue = catalogue_for(key)
    if not typed.digits or not catalogue.right:
        return []
    window, least = _Window(typed, key), odds * chance_of_typing(typed, catalogue.right, SLACK)
    if fitting := fitting_slips(typed, key, relative=relative):
        if not _is_worth_offering(max(fitting, key=lambda candidate: candidate.prior), least, catalogue, typed):
            return []
        ranked = one_for_each_mistake(sorted(fitting, key=lambda candidate: candidate.prior < least))
        return _named(ranked, likely=firm and _is_telling(ranked, window, catalogue))
    return _last_tries(catalogue, window, relative, least) if typed.figures > 1 and odds <= 1 else []


def _possible(catalogue: Catalogue, relative: bool) -> list[Candidate]:
    return [c for c in catalogue.uncertainties if relative or not (c.slip and c.slip.percent)]


def _is_worth_offering(commonest: Candidate, least: float, catalogue: Catalogue, typed: TypedNumber) -> bool:
    """It must beat chance. In a question crowded with slips, the rarer ones would fit almost any single figure."""
    if commonest.prior < least:
        return False
    if commonest.prior >= CLASSIC or typed.figures > 1:
        return True
    room = _ROOM_IF_FREQUENT if commonest.prior >= FREQUENT else _ROOM
    return chance_of_fitting(commonest, catalogue, typed) <= room


def _is_telling(ranked: list[Candidate], window: _Window, catalogue: Catalogue) -> bool:
    """A close fit with no rival, which would be a surprise in a random answer. One figure never is."""
    fewest_figures = 2 if ranked[0].prior > RARE else 3
    if len(ranked) > 1 or window.typed.figures < fewest_figures or not window.fits_closely(ranked[0]):
        return False
    return chance_of_fitting(ranked[0], catalogue, window.typed) <= _SURPRISE


def _named(ranked: list[Candidate], *, likely: bool = False) -> list[NamedSlip]:
    return [NamedSlip(candidate, likely) for candidate in ranked[:_MOST_NAMED]]


def _last_tries(catalogue: Catalogue, window: _Window, relative: bool, least: float) -> list[NamedSlip]:
    if catalogue.key.shape.is_lone_uncertainty and (misread := _misread(catalogue, window, least)):
        return misread
    for first, second in catalogue.pairs:
        if window.fits(first, _PAIR_SLACK):
            return [NamedSlip(first, precedes=second), NamedSlip(second, follows=first)]
    common = [c for c in _possible(catalogue, relative) if c.slip and c.slip.common]
    return _named(one_for_each_mistake(c for c in common if window.fits(c, _LOOSE)))


def _misread(catalogue: Catalogue, window: _Window, least: float) -> list[NamedSlip]:
    """Where no value is asked for, a slip in the formula or the inputs shows only in the uncertainty."""
    fitting = (c for c in catalogue.from_wrong_values if c.prior >= least and window.fits(c, _CLOSE))
    return _named(one_for_each_mistake(fitting))
