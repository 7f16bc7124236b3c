"""An input, and how its ± arose, for JSON."""

from __future__ import annotations

from dataclasses import asdict
from typing import Any

from tutor.propagation.inputs.components.evidence import Component
from tutor.propagation.inputs.input import Input


def input_data(given: Input, coverage: str) -> dict[str, Any]:
    results, outlier = given.makeup and given.makeup.evidence.results, given.outlier
    return {
        "input": given.name,
        "value": None if given.percent_only else given.value,
        "unit": given.unit.name,
        **_sizes(given.covered(coverage), given.whole, given.standard(coverage), given.dof),
        "components": list(map(_component, given.components)),
        "results": results and asdict(results.consistency(coverage)),
        "outlier": outlier and asdict(outlier) | {"suspect": float(outlier.suspect)},
    }


def _component(part: Component) -> dict[str, Any]:
    return {"kind": part.kind, **_sizes(part.covered, part.whole, part.standard, part.dof), "distribution": part.shape}


def _sizes(covered: float, whole: float, standard: float, dof: float | None) -> dict[str, float | None]:
    return {"uncertainty": covered, "whole": whole, "standard": standard, "dof": dof}
