"""The form a formula has, which decides the rule a teacher would use, and that rule in symbols and numbers."""

from __future__ import annotations

from tutor.measurement.formatting import percent, show, show_beside, show_decimal
from tutor.measurement.unit_parsing import read_unit
from tutor.measurement.units import Unit
from tutor.propagation.formula.derivative import derivative, multiplied
from tutor.propagation.formula.printing import symbol
from tutor.propagation.formula.tree import (
    Call,
    Node,
    Number,
    Power,
    Product,
    Sum,
    Variable,
    is_linear,
    number,
    substitute,
)
from tutor.propagation.methods import weighted_fractions
from tutor.propagation.model import Model


def is_fractional(model: Model) -> bool:
    """Whether the uncertainty can be worked in percentages."""
    sized = model.value and not model.zero and all(model.point[name] for name in model.uncertainties)
    return bool(
        model.exponents is not None and sized and model.uncertainties and not isinstance(model.tree, Variable | Sum)
    )


def form_of(model: Model) -> str:
    """sum, product, function or mixed."""
    if is_fractional(model):
        return "product"
    if is_linear(model.tree, model.uncertainties.keys()):
        return "sum"
    return "function" if len(model.uncertainties) == 1 and not model.repeated else "mixed"


def u(node: Node | str) -> Node:
    return Call("u", Variable(node) if isinstance(node, str) else node)


def over(top: Node, bottom: Node) -> Node:
    return Product(((1, top), (-1, bottom)))


def product(*factors: Node) -> Node:
    return Product(tuple((1, factor) for factor in factors))


def written(text: str) -> Node:
    """A number, with any unit, to be shown inside a formula."""
    return Number(0.0, text)


def quotient(top: str, bottom: str) -> str:
    return " ÷ ".join(f"({text})" if "×" in text else text for text in (top, bottom))


def partial(model: Model, name: str) -> Node:
    return over(Variable("∂" + symbol(model.formula.result)), Variable("∂" + symbol(name)))


def working_unit(model: Model, name: str) -> Unit:
    """The unit an input's uncertainty is used in: radians for an angle."""
    unit = model.inputs[name].unit
    return read_unit("rad") if unit.is_angle and not (model.unit.is_angle and form_of(model) == "sum") else unit


def value_text(model: Model, name: str) -> str:
    """An input's value as it goes into the formula."""
    each = model.inputs[name]
    if name in model.offsets and model.needs_kelvin:
        return show_beside(model.point[name], model.uncertainties.get(name), read_unit("K"), 3)
    digits = show_decimal(each.typed.digits) if each.typed else show_beside(each.value, each.uncertainty, extra=3)
    return digits if each.unit.kinds == {"count"} else each.unit.after(digits)


def uncertainty_used(model: Model, name: str, method: str) -> float:
    """The SI uncertainty that a method uses for an input."""
    return (model.stated_uncertainties if method in ("max-error", "min-max") else model.uncertainties)[name]


def uncertainty_text(model: Model, name: str, method: str) -> str:
    unit = working_unit(model, name)
    size = uncertainty_used(model, name, method) / unit.factor
    return show(size, 3) if unit.kinds == {"count"} else show(size, 3, unit)


def fraction(model: Model, name: str, method: str) -> float:
    """Q = u/|x|"""
    return uncertainty_used(model, name, method) / abs(model.point[name])


def fractional_terms(model: Model, method: str) -> dict[str, float]:
    """|n|·Q for each input."""
    return {
        name: link * uncertainty_used(model, name, method) / model.uncertainties[name]
        for name, link in weighted_fractions(model).items()
    }


def terms(model: Model, method: str) -> dict[str, float]:
    """Each input's signed contribution, in the result's unit."""
    return {name: slope * uncertainty_used(model, name, method) for name, slope in model.slopes.items()}


def with_numbers(node: Node, model: Model) -> Node:
    return substitute(node, {name: written(value_text(model, name)) for name in model.inputs})


def combination(parts: list[Node], method: str, cross: list[Node] | None = None) -> Node:
    """Terms that are already positive, put together the method's way."""
    if len(parts) == 1:
        return parts[0]
    if method == "max-error":
        return Sum(tuple((1, part) for part in parts))
    squares = [Power(part, number(2)) for part in parts]
    return Call("sqrt", Sum(tuple((1, term) for term in (*squares, *(cross or [])))))


def fractional_term(model: Model, name: str) -> Node:
    power = abs((model.exponents or {}).get(name, 1.0))
    share = over(u(name), Variable(name))
    return share if power == 1 else Product(((1, written(show(power))), (1, u(name)), (-1, Variable(name))))


def uncertainty_formula(model: Model, method: str = "quadrature") -> tuple[Node, Node]:
    """Both sides of the formula for the result's uncertainty, by quadrature or max-error."""
    result = model.formula.result
    if is_fractional(model) and not model.correlations:
        size = Variable(result) if model.value > 0 else Call("abs", Variable(result))
        return over(u(result), size), combination([_sized(model, name, method) for name in model.uncertainties], method)
    signed = {
        name: multiplied(derivative(model.formula.tree, name) or partial(model, name), u(name))
        for name in model.uncertainties
    }
    bare = {name: t.terms[0][1] if isinstance(t, Sum) and len(t.terms) == 1 else t for name, t in signed.items()}
    cross = [
        product(number(2), Variable(f"ρ({symbol(a)}, {symbol(b)})"), signed[a], signed[b])
        for a, b in model.correlations
    ]
    if method == "max-error" or len(bare) == 1:
        bare = {name: t if isinstance(t, Call) and t.function == "u" else Call("abs", t) for name, t in bare.items()}
    return u(result), combination(list(bare.values()), method, cross) if bare else number(0)


def _sized(model: Model, name: str, method: str) -> Node:
    term = fractional_term(model, name)
    squared = method != "max-error" and len(model.uncertainties) > 1
    return term if model.point[name] > 0 or squared else Call("abs", term)


def percents(fractions: dict[str, float]) -> list[Node]:
    return [written(percent(share, 3)) for share in fractions.values()]
