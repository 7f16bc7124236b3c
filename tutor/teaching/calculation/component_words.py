"""What each sum behind a derived ± is for. The steps and the solution say the same."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass

from tutor.errors import listed
from tutor.measurement.formatting import show_decimal
from tutor.propagation.formula.printing import symbol
from tutor.propagation.inputs.components.evidence import ComponentKind
from tutor.propagation.inputs.distributions import COVERAGES
from tutor.teaching.calculation.component_sums import ComponentSums, DerivedSums
from tutor.teaching.calculation.figures import Figure

COMPONENT_NAMES: dict[ComponentKind, str] = {
    "stated": "stated ±",
    "scatter": "scatter",
    "count": "count",
    "results": "weighted mean",
    "tolerance": "tolerance",
    "resolution": "resolution",
}


@dataclass(frozen=True)
class ComponentLine:
    """One source's part in an input's ±."""

    name: str
    fact: str  # what is given
    stages: tuple[tuple[str, Figure], ...]  # what to do, and the sum that does it
    used: Figure


def component_lines(sums: DerivedSums) -> Iterator[ComponentLine]:
    """Readings and a weighted mean have workings of their own, so only what is done to them afterwards is here."""
    for part in sums.parts:
        fact, how = _finding(part, sums)
        stages = [(how, part.size)] if how and part.size.sum else []
        if part.used is not part.size:
            stages.append((_footing(part, sums.coverage), part.used))
        elif how and not stages:
            fact = f"{fact} {how}"
        if fact or stages:
            yield ComponentLine(COMPONENT_NAMES[part.component.kind], fact, tuple(stages), part.used)


def _finding(part: ComponentSums, sums: DerivedSums) -> tuple[str, str]:
    x, evidence, kind = symbol(sums.given.name), sums.evidence, part.component.kind
    if kind == "count":
        return f"{x} is a count.", "Its standard uncertainty is its square root."
    if kind == "tolerance":
        how = "Turn that into an amount." if part.size.numbers else ""
        return f"The tolerance of {x} is {evidence.settings['tolerance']}{_expansion(part)}.", how
    if kind == "resolution":
        how = "Take the whole step." if sums.makeup.instrument == "full" else "Take half a step."
        return f"{x} is read in steps of {evidence.settings['resolution']}.", how
    if kind == "stated":
        how = "Write that ± as an amount, in the value's unit." if part.size.sum else ""
        return f"{x} is stated as {sums.given.text}{_expansion(part)}.", how
    return "", ""


def _expansion(part: ComponentSums) -> str:
    return f", expanded with k = {show_decimal(part.component.k)}" if part.component.k else ""


def _footing(part: ComponentSums, coverage: str) -> str:
    component, sentences = part.component, []
    if component.k:
        sentences.append("Divide by k for a standard uncertainty.")
    elif part.root:
        sentences.append(
            f"That is the half-width of a {component.shape} error, so divide by √{part.root} for a standard "
            "uncertainty."
        )
    if part.factor:
        is_t = not math.isclose(part.factor.value, COVERAGES[coverage].factor)
        factor = f"Student's t for {component.dof:g} degrees of freedom" if is_t else part.factor.number
        sentences.append(f"Then multiply by {factor}, since here {COVERAGES[coverage].meaning}.")
    return " ".join(sentences)


def how_to_combine(sums: DerivedSums) -> str:
    """Empty if only one source gives anything."""
    names = [f"the {COMPONENT_NAMES[part.component.kind]}" for part in sums.parts if part.used.value]
    if len(names) < 2:
        return ""
    if sums.adds_outright:
        return f"For the worst case, add the parts from {listed(names)}."
    return f"The parts from {listed(names)} are independent, so square each, add, and take the root."
