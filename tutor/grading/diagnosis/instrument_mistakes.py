"""The mistakes in finding an input's ± from an instrument, with or without repeated readings."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import replace

from tutor.grading.diagnosis.procedure import CLASSIC, POINTED, Mistake, Procedure, Slip, Slips, mistake
from tutor.grading.diagnosis.sites import MOST
from tutor.grading.diagnosis.statistical_mistakes import n_for_n_minus_1, wrong_spread
from tutor.grading.diagnosis.uncertainty_mistakes import sd_for_sem
from tutor.propagation.inputs.components.evidence import ComponentKind, Makeup

_SOURCES: dict[ComponentKind, str] = {"resolution": "step", "tolerance": "tolerance", "scatter": "scatter"}


def _with_source(procedure: Procedure, kind: ComponentKind) -> dict[str, Makeup]:
    makeups = {name: procedure.model.inputs[name].makeup for name in procedure.uncertainties}
    return {name: m for name, m in makeups.items() if m and any(p.kind == kind and p.size for p in m.components)}


def _scale(procedure: Procedure, makeup: Makeup, kind: ComponentKind, factor: float) -> float:
    """What a factor on one source of error does to the input's whole ±."""
    factors = [factor if part.kind == kind else 1.0 for part in makeup.components]
    pairs = list(zip(factors, makeup.components, strict=True))
    if procedure.style == "max-error":
        return math.fsum(times * part.whole for times, part in pairs) / makeup.whole
    return math.hypot(*(times * part.covered for times, part in pairs)) / makeup.covered


def _steps_scaled(procedure: Procedure, rule: str, factor: float) -> Iterator[tuple[str, dict[str, float]]]:
    """Someone who misuses one instrument's step misuses them all."""
    makeups = {name: m for name, m in _with_source(procedure, "resolution").items() if m.instrument == rule}
    if makeups:
        yield next(iter(makeups)), {name: _scale(procedure, m, "resolution", factor) for name, m in makeups.items()}


@mistake("full-range")
def whole_step_for_half(procedure: Procedure) -> Slips:
    nudge = "A reading is taken to the nearest step. How far can the true {x} be from it?"
    for name, scales in _steps_scaled(procedure, "half", 2):
        yield Slip("using the instrument's whole step", nudge, name, scales=scales, weight=POINTED)


@mistake("factor-misapplied")
def other_rule_for_a_step(procedure: Procedure) -> Slips:
    """Half the step, where the whole step or the step over √12 is asked for; or the whole, for the last."""
    nudge, half = "What does the question say to use for the step of {x}?", "using half the instrument's step"
    for name, scales in _steps_scaled(procedure, "full", 0.5):
        yield Slip(half, nudge, name, scales=scales, weight=POINTED)
    for did, factor in ((half, math.sqrt(3)), ("using the instrument's whole step", math.sqrt(12))):
        for name, scales in _steps_scaled(procedure, "uniform", factor) if procedure.style != "max-error" else ():
            yield Slip(did, nudge, name, scales=scales, weight=CLASSIC)


@mistake("input-ignored")
def source_ignored(procedure: Procedure) -> Slips:
    nudge = "{x} has more than one source of error, and each counts."
    for kind, source in _SOURCES.items():
        for name, makeup in list(_with_source(procedure, kind).items())[:MOST]:
            if scale := _scale(procedure, makeup, kind, 0.0):
                yield Slip(f"leaving out the {source} of {{x}}", nudge, name, scales={name: scale}, weight=CLASSIC)


def _beside_an_instrument(entry: Mistake) -> Mistake:
    """A slip in the readings changes only the part of the ± that is their scatter."""

    def slips(procedure: Procedure) -> Slips:
        makeups = _with_source(procedure, "scatter")
        if not makeups:
            return
        model = procedure.model.with_inputs(*(makeup.evidence.raw for makeup in makeups.values()))
        for slip in entry.slips(Procedure(replace(procedure.key, model=model), procedure.method, procedure.right)):
            if makeups.keys() & slip.scales.keys():
                own = {n: _scale(procedure, m, "scatter", slip.scales.get(n, 1.0)) for n, m in makeups.items()}
                yield replace(slip, scales={**slip.scales, **own})

    return replace(entry, title="", slips=slips)


INSTRUMENT_MISTAKES = (
    whole_step_for_half,
    other_rule_for_a_step,
    source_ignored,
    *map(_beside_an_instrument, (sd_for_sem, n_for_n_minus_1, wrong_spread)),
)
