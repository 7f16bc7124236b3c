"""The same fit to other points, which are kept as text."""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING

from tutor.errors import TutorError
from tutor.propagation.inputs.readings import Column

if TYPE_CHECKING:
    from tutor.propagation.fitting.axis import Axis
    from tutor.propagation.fitting.fitted import Fitted

POINTS = "the fit's points"  # their name among an exercise's numbers, which no input can have


def _varied_name(fit: Fitted) -> str | None:
    return next((name for name in fit.y.columns if name not in fit.x.columns), None)


def varied_column(fit: Fitted) -> Column | None:
    """The readings behind y. None if x is made of them too."""
    name = _varied_name(fit)
    return fit.y.columns[name] if name else None


def points_as_text(fit: Fitted | None) -> dict[str, str]:
    if not fit or not (column := varied_column(fit)):
        return {}
    from tutor.propagation.fitting.building import column_text

    return {POINTS: column_text(column)}


def refitted(fit: Fitted, text: str) -> Fitted:
    from tutor.propagation.fitting.building import fit_from, standalone_keys

    if not (name := _varied_name(fit)):
        raise TutorError("This fit has no readings that can be changed on their own.")
    keys = standalone_keys(fit)
    keys |= {"columns": {**keys["columns"], name: text}} if fit.y.formula else {"y": text}
    new = fit_from(keys, fit.context)
    return replace(new, x=_named(new.x, fit.x), y=_named(new.y, fit.y), shown=fit.shown, vary=fit.vary)


def _named(new: Axis, old: Axis) -> Axis:
    return replace(new, name=old.name, columns=dict(zip(old.columns, new.columns.values(), strict=True)))
