"""A fit, with what a question shows of it and what fresh numbers may do to it."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any

from tutor.errors import TutorError, choose
from tutor.propagation.fitting.building import fit_from
from tutor.propagation.fitting.fitted import Fitted
from tutor.propagation.inputs.input import Context

QUESTION_KEYS = ("show", "vary")
_VARY = {"yes": "yes", "true": "yes", "no": "no", "false": "no", "scatter": "scatter"}


def fit_for_question(keys: Mapping[str, Any], context: Context, folder: Path) -> Fitted:
    spec = {key: value for key, value in keys.items() if key not in QUESTION_KEYS}
    fitted = fit_from(spec, context, folder)
    if context.first_edition:  # its hand-outs gave the parameters, and the same points to everyone
        return replace(fitted, shown=("table", "parameters"), vary="no")
    shown = _shown(keys["show"]) if "show" in keys else fitted.shown
    if shown == ("graph",) and fitted.is_line and fitted.is_weighted and not fitted.worst:
        # With no table there are no sums to do, so the ± can only come from drawn lines.
        fitted = fit_from({**spec, "lines": "worst"}, context, folder)
    return replace(fitted, shown=shown, vary=_VARY[choose(keys.get("vary", "yes"), _VARY, "answer")])


def _shown(spec: Any) -> tuple[str, ...]:
    words = spec.split(",") if isinstance(spec, str) else spec
    if not words:
        raise TutorError("A fit must show something: table, graph or parameters.")
    return tuple(
        dict.fromkeys(choose(word.strip(), ("table", "graph", "parameters"), "thing to show") for word in words)
    )
