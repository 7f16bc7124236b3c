"""The methods side by side: where the uncertainty comes from, and why they agree or diverge."""

from __future__ import annotations

import math

from tutor.errors import listed
from tutor.measurement.formatting import percent, share_text, show
from tutor.propagation.analysis import Analysis
from tutor.propagation.budget import improvements, tied_for_largest
from tutor.propagation.divergence.agreement import agreement
from tutor.propagation.divergence.tangent import lopsided
from tutor.propagation.formula.printing import symbol
from tutor.propagation.inputs.correlation import in_quadrature
from tutor.propagation.inputs.distributions import COVERAGES
from tutor.propagation.methods import METHODS
from tutor.teaching.documents.blocks import (
    Bars,
    Bullets,
    Document,
    ErrorBars,
    Heading,
    Histogram,
    Interval,
    Paragraph,
    Table,
)
from tutor.teaching.solutions.numerical_working import drawn_text

_MOST_BARS = 12


def error_bars(found: Analysis, asked: str = "", own: tuple[float, float] | None = None) -> Document:
    """`own` is the student's value and uncertainty."""
    model, bars = found.model, []
    for method in METHODS:
        estimate = found[method]
        spread = math.nan if estimate.uncertainty is None else estimate.uncertainty
        low, high = (
            (model.value - spread, model.value + spread) if estimate.low is None else (estimate.low, estimate.high)
        )
        caption = (
            "undefined" if estimate.uncertainty is None else f"± {show(spread)}" + " (unsound)" * (not estimate.applies)
        )
        tone = "unsound" if not estimate.applies else "asked" if method == asked else ""
        bars.append(Interval(method + " *" * (method == asked), low, model.value, high or 0.0, caption, tone))
    reach = max((abs(end - model.value) for bar in bars for end in (bar.low, bar.high) if end == end), default=0.0)
    if own:
        value, spread = own
        bars.append(Interval("your answer", value - spread, value, value + spread, f"± {show(spread)}", "own"))
        reach = max(reach, min(abs(value - model.value) + spread, 3 * reach))
    if not 1e-13 * abs(model.value) < reach < 1e300:
        return []
    return [ErrorBars(tuple(bars), model.value - 1.04 * reach, model.value + 1.04 * reach, model.unit)]


def methods_table(found: Analysis) -> Table:
    reference, rows = found["quadrature"].uncertainty, []
    for method in METHODS:
        estimate = found[method]
        ratio = (
            f"× {show(estimate.uncertainty / reference, 3)}" if estimate.uncertainty is not None and reference else ""
        )
        remark = "" if estimate.applies or estimate.uncertainty is None else "does not apply"
        if estimate.low is not None and estimate.high is not None:
            remark = f"from {found.level(estimate.low)} to {found.level(estimate.high)}"
        rows.append((method, found.said(method), ratio, remark))
    return Table(("method", "uncertainty", "to quadrature", ""), tuple(rows))


def histogram(found: Analysis) -> Document:
    sample = found.simulation.outcomes
    if sample is None or not found["monte-carlo"].uncertainty:
        return []
    (start, end), few = sample.interval(), sample.valid < 2000
    low, high = sample.interval(1 if few else 0.998)
    low, high = max(low, start - (end - start) / 2), min(high, end + (end - start) / 2)
    if not high - low > 1e-13 * abs(high):
        return []
    high += (high - low) * 1e-9
    shares = sample.histogram(
        low, high, max(8, round(sample.valid**0.5)) if few else 60 if sample.valid < 50_000 else 240
    )
    return [Histogram(tuple(shares), low, high, found.model.value, (start, end), found.model.unit)]


def histogram_text(found: Analysis) -> str:
    sample, model = found.simulation.outcomes, found.model
    if sample is None:
        return "Almost none of the simulated experiments is possible."
    low, high = sample.interval()
    text = (
        f"The central 95% of the results run from {found.level(low)} to {found.level(high)}; ▲ marks the formula's own "
        "value."
    )
    if lopsided(found.settled):
        text += " They do not lie evenly about it, so a single ± is a poor summary."
    if model.value > 0 and model.exponents is not None and (below := sample.share_below(0)) > 0.005:
        text += (
            f" {percent(below)} come out negative. If that is impossible here, a bell curve is a poor model for an "
            "input that is so uncertain."
        )
    return text


def budget_bars(found: Analysis) -> Document:
    entries = [entry for entry in found.budget[:_MOST_BARS] if entry.share is not None]
    rows = [
        (symbol(e.input), e.share or 0.0, f"{share_text(e.share or 0)}  (± {found.show_uncertainty(e.contribution)})")
        for e in entries
    ]
    return [Bars(tuple(rows))] if rows else []


def dominance(found: Analysis) -> str:
    """Which input matters most, and what bettering it or the others would gain."""
    model, total = found.model, found["quadrature"].uncertainty
    if len(found.budget) < 2 or not total or found.budget[0].share is None:
        return ""
    top, share = found.budget[0].input, found.budget[0].share
    if model.correlations:
        return "These shares treat each input on its own. With correlated inputs they do not tell the whole story."
    sizes = [entry.contribution or 0.0 for entry in found.budget]
    tied = [symbol(found.budget[index].input) for index in tied_for_largest(sizes)]
    if len(tied) > 1:
        return f"No one input dominates: {listed(tied)} contribute about equally, so bettering only one gains little."
    halved = 1 - improvements(model)[0].if_halved / total
    rest = 1 - in_quadrature([(top, model.contributions[top])], {}) / total
    name = f"{symbol(top)} ({model.inputs[top].text})" if not model.inputs[top].readings else symbol(top)
    others = "every other input" if len(found.budget) > 2 else symbol(found.budget[1].input)
    text = (
        f"{name} {'dominates' if share > 2 / 3 else 'matters most'}, with {share_text(share)} of the variance (the "
        f"uncertainty squared). Halving its uncertainty would cut the result's by {percent(halved)}. Knowing {others} "
        f"perfectly would cut it by {'only ' * (rest < halved / 2)}{share_text(rest)}."
    )
    return text + f" So only a better {symbol(top)} would really help." * (rest < halved / 2)


def reasons(found: Analysis) -> Document:
    agreed = agreement(found.settled)
    document: Document = [Paragraph(agreed)] if agreed else []
    if found.divergences:
        document.append(Bullets(tuple(each.text for each in found.divergences)))
    return [*document, Paragraph(verdict(found), "result")] if found.model.uncertainties else document


def verdict(found: Analysis) -> str:
    causes, sample = {each.cause for each in found.divergences}, found.settled.simulation.outcomes
    bent = "monte-carlo" in found.settled.diverging and causes & {
        "nonlinear",
        "zero-slope",
        "outside-domain",
        "unstable-spread",
    }
    if sample is None:
        return "Which to trust: none. Measure the inputs better."
    if bent or lopsided(found.settled):
        low, high = sample.interval()
        floor = ", or from zero if it cannot be negative" * (
            low < 0 < found.model.value and found.model.exponents is not None
        )
        return f"Which to trust: Monte Carlo. Quote its 95% interval, {found.level(low)} to {found.level(high)}{floor}."
    if found.model.coverage == "limits":
        return "Which to trust: min-max for limits that are certain to hold, and Monte Carlo for the likely error."
    if not found.diverging:
        return "Which to trust: any of them. Quadrature is the standard, and Monte Carlo bears it out."
    if "bounded-inputs" in causes:
        return "Which to trust: quadrature for the spread, and Monte Carlo for an interval."
    return "Which to trust: quadrature" + (
        ", which Monte Carlo bears out." if "monte-carlo" not in found.settled.diverging else "."
    )


def comparison(found: Analysis, asked: str = "", own: tuple[float, float] | None = None) -> Document:
    if not found.model.uncertainties:
        return []
    document: Document = [
        Heading("The methods side by side", 3),
        *(error_bars(found, asked, own) or [methods_table(found)]),
    ]
    document += [Paragraph("* the method asked for", "note")] * bool(asked and isinstance(document[-1], ErrorBars))
    if len(found.budget) > 1 and (bars := budget_bars(found)):
        document += [
            Heading("Where the uncertainty comes from", 3),
            *bars,
            *map(Paragraph, filter(None, [dominance(found)])),
        ]
    if plot := histogram(found):
        document += [
            Heading("The simulated results", 3),
            *plot,
            Paragraph(f"{drawn_text(found)} {histogram_text(found)}"),
        ]
    return [*document, Heading("Why the methods agree or differ", 3), *reasons(found)]


def improvement(found: Analysis, target: float | None) -> Document:
    """What bettering each input would gain, by quadrature."""
    model, total = found.model, found["quadrature"].uncertainty
    options = improvements(model, target)
    if not options or not total:
        return [Paragraph("Quadrature gives nothing to improve here.")]

    def gain(new: float) -> str:
        return f"{show(new)} ({'−' if new <= total else '+'}{round(abs(1 - new / total) * 100)}%)"

    rows = []
    for each in options:
        row = [symbol(each.input), gain(each.if_halved), gain(each.if_exact)]
        if target is not None:
            own = model.inputs[each.input]
            needed = each.needed and (percent(each.needed) if own.percent_only else show(each.needed, 2, own.unit))
            row.append("as it is" if total <= target else f"± {needed}" if needed else "not enough alone")
        rows.append(tuple(row))
    header = (
        "input",
        "if its ± were halved",
        "if it were exact",
        *([f"to reach ± {found.show_uncertainty(target, 3)}"] if target else []),
    )
    document: Document = [
        Paragraph(f"The uncertainty is now {found.said('quadrature')}, by quadrature."),
        Table(header, tuple(rows)),
    ]
    if target and total > target:
        document.append(Paragraph(f"Or cut every input's uncertainty to {percent(target / total)} of what it is now."))
    return document


def standards(found: Analysis) -> Document:
    """The figures that JCGM 100 and 101 ask for."""
    rows, sample, wide = [], found.simulation.outcomes, found.expanded
    if wide:
        dof = "infinite" if wide.dof == math.inf else show(wide.dof)
        rows += [
            ("standard uncertainty", found.show_uncertainty(wide.standard, 3)),
            ("effective degrees of freedom", dof),
            (
                f"expanded uncertainty ({percent(wide.probability, 4)})",
                f"{found.show_uncertainty(wide.uncertainty, 3)}, with k = {show(wide.k)}",
            ),
        ]
    elif found["quadrature"].uncertainty:
        rows.append(
            ("effective degrees of freedom", "undefined, since inputs with finite degrees of freedom are correlated")
        )
    if sample:
        for name, (low, high) in (("symmetric", sample.interval()), ("shortest", sample.shortest())):
            rows.append((f"{name} 95% interval", f"{found.level(low)} to {found.level(high)}"))
        bound = "about" if found.simulation.trials.draws else "under"
        error = f"{bound} {found.show_uncertainty(found.simulation.error(), 1)}" if sample.sd else "none"
        rows.append(("Monte Carlo's sampling error", f"{error}, from {sample.draws:,} trials"))
    if check := found.validation:
        off, allowed = found.show_uncertainty(max(check.low, check.high)), found.show_uncertainty(check.tolerance)
        outcome = "can be trusted" if check.passed else "cannot be trusted, so use Monte Carlo's"
        trials = found.settled.simulation.trials.count
        text = (
            f"the linear interval {outcome}: against {trials:,} trials its ends are off by {off}, and {allowed} is "
            "allowed"
        )
        rows.append(("JCGM 101 test", text))
    if not found.model.uncertainties:
        return []
    document: Document = [Table(("coverage", COVERAGES[found.model.coverage].meaning), tuple(rows))]
    if wide and wide.dof < 30 and not any(each.distribution == "t" for each in found.model.inputs.values()):
        note = (
            "The expanded uncertainty allows for the uncertainty itself resting on few data. The simulation and the "
            "JCGM 101 test do not, so quote the expanded figure."
        )
        document.append(Paragraph(note, "note"))
    return document
