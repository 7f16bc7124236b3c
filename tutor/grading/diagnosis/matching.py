"""Naming the slip behind a wrong number, and only as firmly as the evidence allows."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from tutor.grading.answer import Answer
from tutor.grading.diagnosis.catalogue import SLACK, Candidate, Catalogue, catalogue_for
from tutor.grading.diagnosis.coincidence import chance_of_fitting
from tutor.grading.key import Key
from tutor.grading.typed_number import TypedNumber

_CLOSE = 0.003  # a fit that needs more slack than this may be a coincidence
_PAIR_SLACK = 0.005  # pairs are many, so each must fit more closely than a single slip
_LOOSE = 0.03  # a last try, for common slips alone
_SURPRISE = 0.085  # `likely` needs a random wrong answer to fit this slip, or a commoner one, less often than this
_MOST_NAMED, _MOST_NAMED_IN_A_VALUE = 3, 2
_VALUE_SLACK = 0.002  # for constants typed to three or four figures
_ROUGH = 0.05  # a result more uncertain than this has only one figure to give


@dataclass(frozen=True)
class NamedSlip:
    candidate: Candidate
    likely: bool = False
    methods: tuple[str, ...] = ()  # for another method: all those that fit
    follows: Candidate | None = None  # of two slips together, the first …
    precedes: Candidate | None = None  # … or the second

    @property
    def id(self) -> str:
        return self.candidate.id


def value_slips(answer: Answer, key: Key) -> tuple[Candidate, ...]:
    """The slips that give this wrong value, one for each mistake."""
    typed = answer.value
    if typed is None or not typed.digits:
        return ()
    rounding = _rounding_of(typed, key)

    def fits(candidate: Candidate) -> bool:
        close = abs(typed.number - candidate.number) <= rounding + _VALUE_SLACK * abs(candidate.number)
        return close and abs(candidate.number - key.value) > rounding

    best = _first_of_each(filter(fits, catalogue_for(key).values(typed)))
    return tuple(
        candidate for candidate in best.values() if not (candidate.slip and candidate.slip.gives_way_to in best)
    )


def _rounding_of(typed: TypedNumber, key: Key) -> float:
    """How far rounding may have moved the value, taken to have two figures unless one is all that the result has."""
    half = 10.0 ** min(typed.places[-1], typed.digits.adjusted() - 1) * typed.scale / 2
    return 10 * half if typed.figures == 1 and key.uncertainty > _ROUGH * abs(key.value) > 0 else half


def name_value_slips(typed: TypedNumber, candidates: Sequence[Candidate], key: Key) -> list[NamedSlip]:
    # A number with no uncertainty beside it has nothing else to bear a slip out.
    telling_figures = 3 if key.slack else 2
    likely = len(candidates) == 1 and typed.figures >= telling_figures
    return [NamedSlip(candidate, likely) for candidate in candidates[:_MOST_NAMED_IN_A_VALUE]]


def _first_of_each(candidates: Iterable[Candidate]) -> dict[str, Candidate]:
    best: dict[str, Candidate] = {}
    for candidate in candidates:
        best.setdefault(candidate.id, candidate)
    return best


class _Window:
    """The numbers that round to a typed uncertainty."""

    def __init__(self, typed: TypedNumber, key: Key) -> None:
        self.low, self.high = (float(end) * typed.scale for end in typed.window(up=key.policy.rounding.up))

    def fits(self, candidate: Candidate, slack: float) -> bool:
        return candidate.number * (1 + slack) >= self.low and candidate.number * (1 - slack) < self.high

    def best_first(self, candidates: list[Candidate]) -> list[Candidate]:
        fitting = [candidate for candidate in candidates if self.fits(candidate, candidate.slack)]
        return sorted(fitting, key=lambda candidate: not self.fits(candidate, _CLOSE if candidate.slip else SLACK))


def name_uncertainty_slips(typed: TypedNumber, key: Key, *, relative: bool, firm: bool = True) -> list[NamedSlip]:
    """The slips that give this uncertainty, best first. Without `firm`, none is called likely."""
    catalogue = catalogue_for(key)
    if not typed.digits or not catalogue.right:
        return []
    window, candidates = _Window(typed, key), _possible(catalogue, relative)
    if fitting := window.best_first(candidates):
        return _named(fitting, likely=firm and _is_telling(fitting, window, catalogue, typed))
    return (_two_slips(catalogue, window) or _loosely(candidates, window)) if typed.figures > 1 else []


def _possible(catalogue: Catalogue, relative: bool) -> list[Candidate]:
    return [c for c in catalogue.uncertainties if relative or not (c.slip and c.slip.percent)]


def _is_telling(fitting: list[Candidate], window: _Window, catalogue: Catalogue, typed: TypedNumber) -> bool:
    """A close fit with no rival, which would be a surprise in a random answer."""
    if len(_first_of_each(fitting)) > 1 or not any(window.fits(candidate, _CLOSE) for candidate in fitting):
        return False
    return chance_of_fitting(fitting[0], catalogue, typed) <= _SURPRISE


def _named(fitting: list[Candidate], *, likely: bool) -> list[NamedSlip]:
    methods = tuple(dict.fromkeys(candidate.method for candidate in fitting if candidate.method))
    return [NamedSlip(candidate, likely, methods) for candidate in _first_of_each(fitting).values()][:_MOST_NAMED]


def _two_slips(catalogue: Catalogue, window: _Window) -> list[NamedSlip]:
    for first, second in catalogue.pairs:
        if window.fits(first, _PAIR_SLACK):
            return [NamedSlip(first, precedes=second), NamedSlip(second, follows=first)]
    return []


def _loosely(candidates: list[Candidate], window: _Window) -> list[NamedSlip]:
    return _named([c for c in candidates if c.slip and c.slip.common and window.fits(c, _LOOSE)], likely=False)
