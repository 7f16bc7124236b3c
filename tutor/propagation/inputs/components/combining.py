"""From the evidence to an input's components, and to its one ±."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import replace
from decimal import Decimal

from tutor.errors import TutorError
from tutor.measurement.formatting import share_text, show, show_decimal
from tutor.propagation.formula.printing import symbol
from tutor.propagation.inputs.components.evidence import Component, ComponentKind, Evidence, Makeup
from tutor.propagation.inputs.components.weighted_mean import WeightedMean
from tutor.propagation.inputs.distributions import POISSON, RESAMPLE
from tutor.propagation.inputs.input import Context, Input, from_readings

_FEW_COUNTS = 20  # below this a count's scatter is plainly lopsided, and √N is a rough guide


def from_evidence(evidence: Evidence, context: Context) -> Input:
    raw, components = evidence.raw, tuple(_components(evidence, context))
    makeup = Makeup(evidence, components, context.instrument, context.adds_outright)
    first, *others = components
    # A lone tolerance with a shape is a half-width like any other, and invites the same slips.
    shape = first.shape if first.kind == "tolerance" and first.is_half_width and not others else ""
    return Input(
        raw.name,
        raw.value,
        makeup.total,
        raw.unit,
        distribution=shape,
        dof=_effective_dof(components),
        makeup=makeup,
        notes=tuple(_remarks(evidence, context.coverage)),
    )


def under(given: Input, context: Context) -> Input:
    """The same evidence under other conventions."""
    if given.makeup is None:
        return given
    return replace(
        from_evidence(given.makeup.evidence, context), group=given.group, notes=given.notes, drawn=given.drawn
    )


def _components(evidence: Evidence, context: Context) -> Iterator[Component]:
    """The input's own distribution and degrees of freedom belong to the first."""
    k, distribution, dof = evidence.k, evidence.distribution, evidence.dof
    for kind, found in _as_found(evidence, context):
        found = replace(found, dof=dof or found.dof, distribution=distribution or found.distribution)
        if k and kind in ("stated", "tolerance"):
            yield _from_standard(kind, found, found.uncertainty / float(k), context, k)
            k = None
        elif kind == "count":
            yield _from_standard(kind, found, found.uncertainty, context)
        else:
            yield _as_typed(kind, found, context.coverage)
        distribution, dof = "", None


def _as_found(evidence: Evidence, context: Context) -> Iterator[tuple[ComponentKind, Input]]:
    """Each source, as if it were an input of its own."""
    raw, shape = evidence.raw, "uniform" if context.instrument == "uniform" else ""
    if raw.readings:
        yield "scatter", from_readings(raw.name, raw.readings, raw.unit, context)
    elif evidence.is_count:
        yield "count", Input(raw.name, raw.value, math.sqrt(raw.value), distribution=POISSON)
    elif raw.uncertainty:
        yield "results" if evidence.results else "stated", raw
    if evidence.tolerance:
        size = math.fsum(term.size(raw.value, evidence.digit) for term in evidence.tolerance)
        yield "tolerance", Input(raw.name, raw.value, size, distribution=shape)
    if evidence.step:
        size = float(evidence.step) / (1 if context.instrument == "full" else 2)
        yield "resolution", Input(raw.name, raw.value, size, distribution=shape)


def _as_typed(kind: ComponentKind, found: Input, coverage: str) -> Component:
    shape = found.shape(coverage)
    # A mean of several errors is near enough to a bell curve.
    is_a_mean = shape == RESAMPLE or (kind in ("results", "scatter") and not found.distribution)
    return Component(
        kind,
        size=found.uncertainty,
        whole=found.uncertainty,
        covered=found.covered(coverage),
        sigma=found.sigma(coverage),
        standard=found.standard(coverage),
        shape="normal" if is_a_mean else shape,
        dof=found.dof,
        is_half_width=found.is_half_width,
    )


def _from_standard(
    kind: ComponentKind, found: Input, standard: float, context: Context, k: Decimal | None = None
) -> Component:
    """Where the standard uncertainty is known. Under limits, the ± as found is the nearest thing to a limit."""
    is_limit = context.coverage == "limits"
    covered = found.uncertainty if is_limit else standard * context.factor(found.dof)
    # As for any 95% ± with few degrees of freedom, the draws are widened to match.
    sigma = standard * context.factor(found.dof) / context.factor(None)
    shape = found.distribution if found.distribution in ("t", POISSON) else "normal"
    return Component(
        kind, found.uncertainty, covered, covered, sigma, sigma if shape == "t" else standard, shape, found.dof, k
    )


def _effective_dof(components: tuple[Component, ...]) -> float | None:
    """Welch–Satterthwaite, over the components whose size is itself an estimate."""
    total = math.hypot(*(part.standard for part in components))
    estimates = [(part.standard, part.dof) for part in components if part.dof and part.shape != "t" and part.standard]
    weight = sum((standard / total) ** 4 / dof for standard, dof in estimates)
    return 1 / weight if weight else None


def _remarks(evidence: Evidence, coverage: str) -> Iterator[str]:
    raw, x = evidence.raw, symbol(evidence.raw.name)
    if evidence.results:
        yield from _disagreement(evidence.results, x, coverage)
    if evidence.is_count and not raw.value:
        yield f"A count of 0 gives √N = 0, but {x} is not exact: a true mean of up to 3 gives no counts one time in 20."
    elif evidence.is_count and raw.value < _FEW_COUNTS:
        yield f"{x} is a small count, so √N is only a rough guide: the true mean may lie further above it than below."
    if not evidence.step and any(term.kind == "digits" for term in evidence.tolerance):
        yield f"One digit of {x} is taken as {raw.unit.after(show_decimal(evidence.digit))}, the last place given."


def _disagreement(results: WeightedMean, x: str, coverage: str) -> Iterator[str]:
    found = results.consistency(coverage)
    if found.agree:
        return
    why = "no value lies within all of their limits"
    if coverage != "limits":
        freedom = f"{found.dof} {'degree' if found.dof == 1 else 'degrees'} of freedom"
        why = (
            f"χ² is {show(found.chi_squared)} for {freedom}, and results that agree scatter that much "
            f"{share_text(found.chance)} of the time"
        )
    yield (
        f"The results for {x} disagree: {why}. Their weighted mean assumes that they agree, so its ± is likely too "
        "small. Look for a systematic error, or a ± that is understated."
    )


def check_evidence(evidence: Evidence) -> None:
    """Refuse what contradicts itself."""
    raw = evidence.raw
    if raw.percent_only:
        raise TutorError("A percentage alone has no value for an instrument, a count or k to go with. Give the value.")
    if evidence.distribution == RESAMPLE:
        raise TutorError("Readings cannot be resampled along with an instrument's error. Leave out 'resample'.")
    if evidence.results and (evidence.step or evidence.k or any(term.kind == "digits" for term in evidence.tolerance)):
        raise TutorError("Each result has its own ±, so a resolution, digits or k would not apply. Put it in those.")
    if evidence.is_count:
        _check_count(raw)
    if evidence.k:
        _check_certificate(evidence)


def _check_count(raw: Input) -> None:
    if raw.readings:
        raise TutorError("A poisson input is one count. Give the total, or leave out 'poisson' to go by the scatter.")
    if raw.uncertainty:
        raise TutorError("A count's uncertainty is its square root. Give the count with no ±.")
    if raw.unit.kinds - {"count"}:
        raise TutorError(f"A count cannot be in {raw.unit}. Give the number counted, and divide in the formula.")
    if raw.value < 0 or raw.value % 1:
        raise TutorError("A count is a whole number, 0 or more. For a rate or a net count, give what was counted.")


def _check_certificate(evidence: Evidence) -> None:
    is_stated = bool(evidence.raw.typed and evidence.raw.uncertainty)
    if not (is_stated or evidence.tolerance):
        raise TutorError("k says that a ± is expanded, and there is none. Give the certificate's, like 5.00 ± 0.04 g.")
    is_first = is_stated or not (evidence.raw.readings or evidence.is_count)
    if is_first and evidence.distribution not in ("", "normal", "t"):
        raise TutorError(f"A ± cannot be both expanded by k and a {evidence.distribution} half-width. Keep one.")
