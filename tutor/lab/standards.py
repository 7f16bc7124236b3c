"""The figures that JCGM 100 and 101 ask for."""

from __future__ import annotations

import math
from collections.abc import Iterator

from tutor.measurement.formatting import percent, show
from tutor.propagation.analysis import Analysis
from tutor.teaching.calculation.trials import coverage_meaning
from tutor.teaching.documents.blocks import Document, Paragraph, Table

_FEW_DEGREES = 30  # with more, Student's t is within 4% of the normal factor

_Row = tuple[str, str]


def standards(analysis: Analysis) -> Document:
    model, wide = analysis.model, analysis.expanded
    if not model.uncertainties:
        return []
    rows = (*_expanded(analysis), *_simulated(analysis), *_validation(analysis))
    document: Document = [Table(("coverage", coverage_meaning(analysis)), rows)]
    simulates_t = model.coverage == "95" or any(given.distribution == "t" for given in model.inputs.values())
    if wide and wide.dof < _FEW_DEGREES and not simulates_t:
        note = (
            "The expanded uncertainty allows for the uncertainty itself resting on few data. The simulation and the "
            "JCGM 101 test do not, so quote the expanded figure."
        )
        document.append(Paragraph(note, "note"))
    return document


def _expanded(analysis: Analysis) -> Iterator[_Row]:
    if wide := analysis.expanded:
        yield "standard uncertainty", analysis.show_uncertainty(wide.standard, 3)
        yield "effective degrees of freedom", "infinite" if wide.dof == math.inf else show(wide.dof)
        size = analysis.show_uncertainty(wide.uncertainty, 3)
        yield f"expanded uncertainty ({percent(wide.probability, 4)})", f"{size}, with k = {show(wide.k)}"
    elif analysis["quadrature"].uncertainty:
        yield "effective degrees of freedom", "undefined, since inputs with finite degrees of freedom are correlated"


def _simulated(analysis: Analysis) -> Iterator[_Row]:
    simulation = analysis.simulation
    if not (outcomes := simulation.outcomes):
        return
    for name, (low, high) in (("symmetric", outcomes.interval()), ("shortest", outcomes.shortest())):
        yield f"{name} 95% interval", f"{analysis.level(low)} to {analysis.level(high)}"
    bound = "about" if simulation.trials.draws else "under"
    error = f"{bound} {analysis.show_uncertainty(simulation.error(), 1)}" if outcomes.sd else "none"
    yield "Monte Carlo's sampling error", f"{error}, from {outcomes.draws:,} trials"


def _validation(analysis: Analysis) -> Iterator[_Row]:
    if test := analysis.validation:
        off, allowed = analysis.show_uncertainty(max(test.low, test.high)), analysis.show_uncertainty(test.tolerance)
        outcome = "passes" if test.passed else "fails"
        against = f"against {analysis.settled.simulation.count:,} trials"
        yield (
            "JCGM 101 test",
            f"the linear 95% interval {outcome}: {against} its ends are off by {off}, and {allowed} is allowed",
        )
