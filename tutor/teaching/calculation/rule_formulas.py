"""The form a formula has, which decides the rule a teacher would use, and that rule in symbols and numbers."""

from __future__ import annotations

from tutor.errors import listed
from tutor.measurement.formatting import show
from tutor.propagation.formula.collecting import multiplied
from tutor.propagation.formula.printing import symbol
from tutor.propagation.formula.tidying import shown_derivative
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
)
from tutor.propagation.model import Model

CORRELATED_PAIRS = (
    "For each correlated pair, also add under the root 2 × their correlation ρ × their two terms, "
    "counting a term as negative if raising its input lowers the result."
)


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


def result_name(model: Model) -> str:
    """A lone input that the author has not renamed goes by its own name."""
    tree = model.formula.tree
    return tree.name if isinstance(tree, Variable) and not model.formula.name else model.formula.result


def is_unnamed(model: Model) -> bool:
    """Whether the result's letter is ours, so that it must be introduced before it is used."""
    return not model.formula.name and not isinstance(model.formula.tree, Variable)


def u(node: Node | str) -> Node:
    return Call("u", Variable(node) if isinstance(node, str) else node)


def over(top: Node, bottom: Node) -> Node:
    return Product(((1, top), (-1, bottom)))


def product(*factors: Node) -> Node:
    return Product(tuple((1, factor) for factor in factors))


def written(text: str) -> Node:
    """A number, with any unit, to be shown inside a formula."""
    return Number(0.0, text)


def added(terms: list[Node]) -> Node:
    return terms[0] if len(terms) == 1 else Sum(tuple((1, term) for term in terms))


def less(first: Node, second: Node) -> Node:
    return Sum(((1, first), (-1, second)))


def squared(node: Node) -> Node:
    return Power(node, number(2))


def root(node: Node) -> Node:
    return Call("sqrt", node)


def partial(model: Model, name: str) -> Node:
    return over(Variable("∂" + symbol(result_name(model))), Variable("∂" + symbol(name)))


def combination(parts: list[Node], method: str, cross: list[Node] | None = None) -> Node:
    """Terms that are already positive, put together the method's way."""
    if len(parts) == 1:
        return parts[0]
    if method == "max-error":
        return added(parts)
    return root(added([*map(squared, parts), *(cross or [])]))


def _fractional_term(model: Model, name: str) -> Node:
    power = abs((model.exponents or {}).get(name, 1.0))
    share = over(u(name), Variable(name))
    return share if power == 1 else Product(((1, written(show(power))), (1, u(name)), (-1, Variable(name))))


def uncertainty_formula(model: Model, method: str = "quadrature") -> tuple[Node, Node]:
    """Both sides of the formula for the result's uncertainty, by quadrature or max-error."""
    if not model.uncertainties:
        return u(result_name(model)), number(0)
    return (_by_fractions if is_fractional(model) and not model.correlations else _by_slopes)(model, method)


def _is_squared(model: Model, method: str) -> bool:
    """Whether each term is squared, so that its sign does not matter."""
    return method != "max-error" and len(model.uncertainties) > 1


def _by_fractions(model: Model, method: str) -> tuple[Node, Node]:
    result, unsigned = result_name(model), _is_squared(model, method)
    terms = [_sized(_fractional_term(model, name), unsigned or model.point[name] > 0) for name in model.uncertainties]
    return over(u(result), _sized(Variable(result), model.value > 0)), combination(terms, method)


def _by_slopes(model: Model, method: str) -> tuple[Node, Node]:
    signed = {
        name: multiplied(shown_derivative(model.formula.tree, name) or partial(model, name), u(name))
        for name in model.uncertainties
    }
    cross = [
        product(number(2), Variable(f"ρ({symbol(a)}, {symbol(b)})"), signed[a], signed[b])
        for a, b in model.correlations
    ]
    terms = [
        _sized(term, _is_squared(model, method) or _is_an_uncertainty(term)) for term in map(_unsigned, signed.values())
    ]
    return u(result_name(model)), combination(terms, method, cross)


def _sized(term: Node, is_safe: bool) -> Node:
    return term if is_safe else Call("abs", term)


def _unsigned(term: Node) -> Node:
    return term.terms[0][1] if isinstance(term, Sum) and len(term.terms) == 1 else term


def _is_an_uncertainty(term: Node) -> bool:
    """Or a plain multiple of one, which cannot be negative."""
    if isinstance(term, Product):
        return all(isinstance(factor, Number) or _is_an_uncertainty(factor) for factor in term.children)
    return isinstance(term, Call) and term.function == "u"


def written_twice(model: Model) -> str:
    return f"{listed(map(symbol, model.repeated))} {'is' if len(model.repeated) == 1 else 'are'} written more than once"
