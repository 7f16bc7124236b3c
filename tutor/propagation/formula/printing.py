"""A formula as a person writes it, in Unicode or LaTeX. The Unicode form reads back as the same formula."""

from __future__ import annotations

import re
from collections.abc import Callable
from functools import lru_cache

from tutor.measurement.typed_text import normalised
from tutor.measurement.units import superscript
from tutor.propagation.formula.tree import Call, Node, Number, Power, Product, Sum, Variable, negated_part

GREEK = dict(
    zip(
        re.findall(
            r"\w+",
            "alpha beta gamma delta epsilon zeta eta theta kappa lambda mu nu xi rho sigma tau phi chi psi "
            "omega Gamma Delta Theta Lambda Sigma Phi Psi Omega",
        ),
        "αβγδεζηθκλμνξρστφχψωΓΔΘΛΣΦΨΩ",
        strict=True,
    )
)
_LATEX_SIGNS = {letter: rf"\{name} " for name, letter in GREEK.items()} | {
    "π": r"\pi ", "×": r"\times ", "±": r"\pm ", "·": r"\cdot ", "°": r"{{}^{\circ}}", "%": r"\%", "−": "-",
    "≈": r"\approx ", "∂": r"\partial ", "_": r"\_", "&": r"\&", "#": r"\#", "$": r"\$", "µ": r"\mu ",
    "\\": r"\backslash ", "{": r"\{", "}": r"\}", "~": r"\sim ", "Å": r"\textrm{Å}", " ": r"\,",
}  # fmt: skip
_ROOT_SIGNS = {"sqrt": "√", "cbrt": "∛"}
_LOWERED = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")
_LATEX_CALLS = {  # what goes before and after the argument
    **{name: (rf"\{name}\left(", r"\right)") for name in ("ln", "exp", "sin", "cos", "tan", "sinh", "cosh", "tanh")},
    "log10": (r"\log_{10}\left(", r"\right)"),
    "sqrt": (r"\sqrt{", "}"),
    "cbrt": (r"\sqrt[3]{", "}"),
    "abs": (r"\left|", r"\right|"),
    "u": ("u(", ")"),
    "ρ": (r"\rho (", ")"),
}


def _split(name: str) -> tuple[str, str]:
    match = re.fullmatch(r"([^\W\d_]+)(?:_(\w+)|([0-9]+))", name)
    return (match[1], match[2] or match[3]) if match else (name, "")


def symbol(name: str) -> str:
    """theta1 as θ₁."""
    stem, index = _split(name)
    stem = GREEK.get(stem, stem)
    if "_" in name or not index:
        return f"{stem}_{index}" if index else stem
    return stem + index.translate(_LOWERED)


def latex_of_text(text: str) -> str:
    """Numbers, units and signs from our own Unicode, as LaTeX mathematics."""
    pieces = []
    for piece in re.findall(r"[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+|\^-?[0-9.]+|[A-Za-z]+| [×±=≈+−] |.", text):
        if piece[0] in "⁻⁰¹²³⁴⁵⁶⁷⁸⁹^":
            pieces.append(f"^{{{normalised(piece)[1:]}}}")
        elif piece.isascii() and piece.isalpha():
            pieces.append(rf"\textrm{{{piece}}}")
        else:
            sign = piece.strip() or piece
            pieces.append(_LATEX_SIGNS.get(sign, sign))
    return "".join(pieces)


def latex_symbol(name: str) -> str:
    if name.startswith("∂"):
        return r"\partial " + latex_symbol(normalised(name[1:]))
    stem, index = _split(name)
    shown = _latex_stem(GREEK.get(stem, stem))
    return f"{{{shown}}}_{{{latex_of_text(GREEK.get(index, index))}}}" if index else shown


def _latex_stem(stem: str) -> str:
    """One letter is in italics, with or without a Δ; a word is upright."""
    if len(stem) == 2 and stem[0] in "Δδ":
        return latex_of_text(stem[0]) + _latex_stem(stem[1])
    return stem if len(stem) == 1 and stem.isascii() else latex_of_text(stem)


def _number_text(node: Number) -> str:
    match = re.fullmatch(r"([0-9.]+)[eE]([+-]?[0-9]+)", node.text)
    if not match:
        return node.text.replace("-", "−")
    power = "10" + superscript(int(match[2]))
    return power if match[1] == "1" else f"{match[1]} × {power}"


def _is_simple(node: Node) -> bool:
    """Whether the node needs no brackets as the base of a power."""
    if isinstance(node, Number):
        return bool(re.fullmatch(r"[0-9.]+|π", node.text))
    return isinstance(node, Variable) or (isinstance(node, Call) and node.function not in _ROOT_SIGNS)


def _needs_brackets(factor: Node, *, below: bool = False) -> bool:
    if isinstance(factor, Number):
        text = _number_text(factor)
        with_unit = not re.fullmatch(r"[0-9.]+(?: × 10[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+)?|10[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+|π|[0-9.]+[°%]", text)
        return with_unit or (below and "×" in text)
    return isinstance(factor, Sum | Product)


def _is_numeric(node: Node) -> bool:
    first = node.base if isinstance(node, Power) else node
    return isinstance(first, Number) and first.text[0] in "0123456789.-"


def _is_arithmetic(factors: list[Node]) -> bool:
    """Whether numbers meet, so that a dot could pass for a decimal point."""
    return any(map(_is_numeric, factors[1:])) or not any(factor.names for factor in factors)


def _starts_with_multiple_of_pi(factors: list[Node]) -> bool:
    """2π and 4π² are written with no sign between."""
    match factors:
        case [Number(text=digits), Number(text="π") | Power(base=Number(text="π")), *_]:
            return bool(re.fullmatch(r"[0-9.]+", digits))
    return False


def _run(factors: list[Node], shown: list[str], *, times: str, dot: str) -> str:
    if _starts_with_multiple_of_pi(factors):
        shown = [shown[0] + shown[1], *shown[2:]]
    return (times if _is_arithmetic(factors) else dot).join(shown)


def _minus_in_front(node: Node) -> Node:
    """(−t)/τ, which is how −t/τ is read, as −(t/τ)."""
    if not isinstance(node, Product):
        return node
    (power, first), *rest = node.factors
    part = negated_part(first)
    if part is None or power < 0:
        return node
    leading = part.factors if isinstance(part, Product) and not part.below else ((1, part),)
    return Sum(((-1, Product((*leading, *rest))),))


def _signed(node: Sum, wrapped: Callable[[Node, bool], str], minus: str) -> str:
    text = ""
    for sign, term in node.terms:
        follows_sign = bool(text) or sign < 0
        text += f" {'+' if sign > 0 else minus} {wrapped(term, _is_loose_term(term, follows_sign))}"
    return text[3:] if node.terms[0][0] > 0 else minus + text[3:]


def _is_loose_term(term: Node, follows_sign: bool) -> bool:
    return isinstance(term, Sum) or (follows_sign and _starts_with_minus(term))


def _starts_with_minus(node: Node) -> bool:
    return node.text[0] in "-−" if isinstance(node, Number) else _minus_in_front(node) is not node


@lru_cache(maxsize=4096)  # a working prints the same pieces many times
def formula_text(node: Node) -> str:
    match node := _minus_in_front(node):
        case Number():
            return _number_text(node)
        case Variable():
            return symbol(node.name)
        case Sum():
            return _signed(node, _wrapped, "−")
        case Product():
            return _text_fraction(node.above, node.below)
        case Power(base, exponent):
            return _wrapped(base, not _is_simple(base)) + _text_exponent(exponent)
    assert isinstance(node, Call)
    return _text_call(node)


def _wrapped(node: Node, brackets: bool) -> str:
    return f"({formula_text(node)})" if brackets else formula_text(node)


def _text_fraction(above: list[Node], below: list[Node]) -> str:
    top = _text_run(above) or "1"
    if len(below) == 1:
        return f"{top}/{_wrapped(below[0], _needs_brackets(below[0], below=True))}"
    return f"{top}/({_text_run(below)})" if below else top


def _text_run(factors: list[Node]) -> str:
    return _run(factors, [_wrapped(factor, _needs_brackets(factor)) for factor in factors], times=" × ", dot="·")


def _text_exponent(exponent: Node) -> str:
    text = formula_text(exponent)
    if re.fullmatch(r"−?[0-9]{1,3}", text):
        return superscript(int(text.replace("−", "-")))
    return f"^{text}" if _is_bare(exponent) else f"^({text})"


def _is_bare(node: Node) -> bool:
    """Whether the node needs no brackets after ^ or √."""
    return _is_simple(node) and not isinstance(node, Call)


def _text_call(node: Call) -> str:
    function, argument = node.function, node.argument
    if function in _ROOT_SIGNS:
        return _ROOT_SIGNS[function] + _wrapped(argument, not _is_bare(argument))
    if function == "abs" and not any(isinstance(part, Call) and part.function == "abs" for part in argument.nodes):
        return f"|{formula_text(argument)}|"
    return f"{function}({', '.join(map(formula_text, node.children))})"


def formula_latex(node: Node) -> str:
    match node := _minus_in_front(node):
        case Number():
            return latex_of_text(_number_text(node))
        case Variable():
            return latex_symbol(node.name)
        case Sum():
            return _signed(node, _fenced, "-")
        case Product():
            return _latex_fraction(node.above, node.below)
        case Power(base, exponent):
            return f"{{{_fenced(base, not _is_simple(base))}}}^{{{formula_latex(exponent)}}}"
    assert isinstance(node, Call)
    before, after = _LATEX_CALLS.get(node.function, (rf"\mathrm{{{node.function}}}\left(", r"\right)"))
    return before + ", ".join(map(formula_latex, node.children)) + after


def _fenced(node: Node, brackets: bool) -> str:
    return rf"\left({formula_latex(node)}\right)" if brackets else formula_latex(node)


def _latex_fraction(above: list[Node], below: list[Node]) -> str:
    if not below:
        return _latex_run(above)
    top, bottom = (formula_latex(side[0]) if len(side) == 1 else _latex_run(side) for side in (above, below))
    return rf"\frac{{{top or 1}}}{{{bottom}}}"


def _latex_run(factors: list[Node]) -> str:
    return _run(factors, [_fenced(factor, _needs_fence(factor)) for factor in factors], times=r" \times ", dot=r"\,")


def _needs_fence(factor: Node) -> bool:
    """A fraction is set apart by its bar."""
    return _starts_with_minus(factor) if isinstance(factor, Product) else _needs_brackets(factor)
