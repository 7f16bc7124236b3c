"""The keys of an input from which its ± is derived."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import replace
from decimal import Decimal
from typing import Any, TypeVar

from tutor.errors import TutorError, quote
from tutor.measurement.interpretation import read_number
from tutor.propagation.inputs.components.combining import check_evidence, from_evidence
from tutor.propagation.inputs.components.evidence import Evidence
from tutor.propagation.inputs.components.instrument import read_amount, read_tolerance
from tutor.propagation.inputs.components.weighted_mean import WeightedMean
from tutor.propagation.inputs.distributions import POISSON
from tutor.propagation.inputs.input import Context, Input

EVIDENCE_KEYS = ("resolution", "tolerance", "k")
_K_RANGE = (1, 20)  # a larger number is a percentage of coverage, typed by mistake

_Read = TypeVar("_Read")


def with_evidence(given: Input, spec: Mapping[str, Any], context: Context, results: WeightedMean | None) -> Input:
    """`given` as it stands, unless there is something to derive its ± from."""
    is_count = given.distribution == POISSON
    if not (results or is_count or any(spec.get(key) not in (None, "") for key in EVIDENCE_KEYS)):
        return given

    def read(key: str, reader: Callable[[str, str | None], _Read]) -> _Read | None:
        if spec.get(key) in (None, ""):
            return None
        try:
            text = str(spec[key])
            return reader(text, context.decimal if "," in text else "point")
        except TutorError as error:
            raise TutorError(f"Its {key}: {error}") from None

    evidence = Evidence(
        replace(given, distribution="", notes=(), outlier=None),
        step=read("resolution", lambda text, mark: read_amount(text, given.unit, mark, context.counts)),
        tolerance=read("tolerance", lambda text, mark: read_tolerance(text, given.unit, mark, context.counts)) or (),
        k=read("k", _coverage_factor),
        is_count=is_count,
        results=results,
        distribution="" if is_count else given.distribution,
        dof=given.dof if "dof" in spec or given.distribution == "t" else None,
    )
    check_evidence(evidence)
    derived = from_evidence(evidence, context)
    return replace(derived, notes=(*given.notes, *derived.notes), outlier=given.outlier)


def _coverage_factor(text: str, decimal: str | None) -> Decimal:
    k = read_number(text, decimal)
    if not _K_RANGE[0] <= k <= _K_RANGE[1]:
        raise TutorError(f"{quote(text)} must be from {_K_RANGE[0]} to {_K_RANGE[1]}. For 95% it is usually 2.")
    return k
