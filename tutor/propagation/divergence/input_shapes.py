"""The cause of divergence that lies in the shapes the inputs are drawn from."""

from tutor.propagation.comparison import Comparison, differ
from tutor.propagation.divergence.finding import Finding
from tutor.propagation.divergence.tangent import NOTICEABLE, is_plain, on_tangent, outright, shapes_fail_to_cancel
from tutor.propagation.formula.printing import symbol
from tutor.propagation.inputs.distributions import COVERAGES, RESAMPLE, Z95

_RESHAPED = 0.05  # a 95% interval nearer than this to the bell curve's is not worth a remark


def bounded_inputs(comparison: Comparison) -> Finding:
    """The inputs' shapes change the interval."""
    if shapes_fail_to_cancel(comparison):
        return ["monte-carlo"], (
            "Quadrature finds that the linked errors cancel exactly, but errors drawn from differently shaped "
            f"distributions cannot match every time. Trust Monte Carlo, which gives {comparison.said('monte-carlo')}."
        )
    linear = comparison.linear
    if not linear or is_plain(comparison) or (straight := comparison.simulation.straightened) is None:
        return None
    effects = (_reshaped(comparison, linear, straight.half_width()), _shifted(comparison), _whole_widths(comparison))
    methods, text = set[str](), _odd_shape(comparison)
    for affected, sentence in filter(None, effects):
        methods, text = methods.union(affected), text + sentence
    return (sorted(methods), f"{text} For an interval, trust Monte Carlo.") if methods else None


def _odd_shape(comparison: Comparison) -> str:
    shapes = comparison.simulation.sampler.assumptions()
    name = next((entry.input for entry in comparison.budget if shapes[entry.input] != "normal"), None)
    if name is None:
        return "Each ± is meant as a limit, but the inputs are drawn from bell curves, which have none."
    special = {RESAMPLE: "by resampling its readings", "arcsine": "from an arcsine distribution"}
    drawn = special.get(shapes[name], f"from a {shapes[name]} distribution")
    return f"{symbol(name)} is drawn {drawn}, not from a bell curve."


def _reshaped(comparison: Comparison, linear: float, half_width: float) -> Finding:
    bell = Z95 * linear / COVERAGES[comparison.model.coverage].factor
    if not differ(half_width, bell, _RESHAPED):
        return None
    return ["monte-carlo"], (
        f" With these shapes 95% of results lie within about ± {comparison.show_uncertainty(half_width, 3)}, where "
        f"a bell curve of the same spread would need ± {comparison.show_uncertainty(bell, 3)}."
    )


def _shifted(comparison: Comparison) -> Finding:
    """Monte Carlo diverges, and would do so on the tangent too."""
    if not ("monte-carlo" in comparison.diverging and differ(on_tangent(comparison), comparison.linear, NOTICEABLE)):
        return None
    if comparison.model.coverage == "limits":
        return ["monte-carlo"], (
            f" Limits added in quadrature ({comparison.said('quadrature')}) hold no fixed share of the results, while "
            f"Monte Carlo's {comparison.said('monte-carlo')} holds 95%."
        )
    if comparison.model.correlations and len(set(comparison.simulation.sampler.assumptions().values())) > 1:
        return ["monte-carlo"], (
            " Errors of different shapes cannot follow each other as closely as quadrature assumes, so Monte Carlo "
            f"gives {comparison.said('monte-carlo')}."
        )
    return ["monte-carlo"], ""


def _whole_widths(comparison: Comparison) -> Finding:
    methods = comparison.apart("max-error", "min-max")
    if not (methods and differ(comparison["max-error"].uncertainty or 0.0, outright(comparison), NOTICEABLE)):
        return None
    return methods, (
        " Max-error and min-max use a bounded input's whole half-width, while the other methods first convert it, "
        f"so max-error comes to {comparison.said('max-error')} against quadrature's {comparison.said('quadrature')}."
    )
