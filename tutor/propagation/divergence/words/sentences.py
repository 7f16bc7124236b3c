"""Any claim in words."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from tutor.propagation.divergence import bending, combining, weakest_link
from tutor.propagation.divergence.advice import Advice
from tutor.propagation.divergence.agreement import Agreement
from tutor.propagation.divergence.causes import FewTrials
from tutor.propagation.divergence.claim import Claim
from tutor.propagation.divergence.input_shapes import BoundedInputs
from tutor.propagation.divergence.scatter import FewData, Scatter
from tutor.propagation.divergence.verdict import Verdict
from tutor.propagation.divergence.words import causes, components, conclusions
from tutor.propagation.divergence.words.phrases import Scale
from tutor.propagation.divergence.worst_case import ComponentsAdded

_WORDS: dict[type[Claim], Callable[[Any, Scale], str]] = {
    weakest_link.NotPowerLaw: causes.not_power_law_text,
    weakest_link.NoDominantTerm: causes.no_dominant_term_text,
    combining.WorstCaseUnlikely: causes.worst_case_unlikely_text,
    combining.Correlated: causes.correlated_text,
    combining.RepeatedVariable: causes.repeated_variable_text,
    bending.ZeroSlope: causes.zero_slope_text,
    bending.NoSlope: causes.no_slope_text,
    bending.Bends: causes.bends_text,
    bending.TooManyDigits: causes.too_many_digits_text,
    bending.OutsideDomain: causes.outside_domain_text,
    bending.UnstableSpread: causes.unstable_spread_text,
    BoundedInputs: causes.bounded_inputs_text,
    ComponentsAdded: components.components_added_text,
    FewTrials: causes.few_trials_text,
    Agreement: conclusions.agreement_text,
    Advice: conclusions.advice_text,
    FewData: conclusions.few_data_text,
    Scatter: conclusions.scatter_text,
    Verdict: conclusions.verdict_text,
}


def wording(claim: Claim, scale: Scale) -> str:
    return _WORDS[type(claim)](claim, scale)
