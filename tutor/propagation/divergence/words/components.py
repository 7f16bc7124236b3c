"""An input's several sources of error, added outright, in words."""

from __future__ import annotations

from tutor.errors import listed
from tutor.measurement.formatting import show
from tutor.propagation.divergence.words.phrases import Scale
from tutor.propagation.divergence.worst_case import ComponentsAdded
from tutor.propagation.formula.printing import symbol


def components_added_text(claim: ComponentsAdded, _scale: Scale) -> str:
    sizes = listed(
        f"± {show(given.whole, 3, given.unit)} for {symbol(given.name)} against "
        f"± {show(given.stretch * given.makeup.covered, 3, given.unit)}"
        for given in claim.inputs
        if given.makeup
    )
    return (
        "Max-error and min-max add up the sources of error within an input, as if all were at their worst at "
        f"once, where the other methods let them partly cancel: {sizes}."
    )
