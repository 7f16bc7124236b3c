"""A formula as a person writes it, in Unicode or LaTeX. The Unicode form reads back as the same formula."""

from __future__ import annotations

import re

from tutor.measurement.typed_text import normalised
from tutor.measurement.units import superscript
from tutor.propagation.formula.tree import Call, Node, Number, Power, Product, Sum, Variable

_GREEK = dict(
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
_LATEX_SIGNS = {letter: rf"\{name} " for name, letter in _GREEK.items()} | {
    "π": r"\pi ", "×": r"\times ", "±": r"\pm ", "·": r"\cdot ", "°": r"{{}^{\circ}}", "%": r"\%", "−": "-",
    "≈": r"\approx ", "∂": r"\partial ", "_": r"\_", "&": r"\&", "#": r"\#", "$": r"\$", "µ": r"\mu ",
    "\\": r"\backslash ", "{": r"\{", "}": r"\}", "~": r"\sim ", "Å": r"\textrm{Å}", " ": r"\,",
}  # fmt: skip
_LOWERED = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")
_LATEX_FUNCTIONS = {"ln", "exp", "sin", "cos", "tan", "sinh", "cosh", "tanh"}


def _split(name: str) -> tuple[str, str]:
    match = re.fullmatch(r"([^\W\d_]+)(?:_(\w+)|([0-9]+))", name)
    return (match[1], match[2] or match[3]) if match else (name, "")


def symbol(name: str) -> str:
    """theta1 as θ₁."""
    stem, index = _split(name)
    stem = _GREEK.get(stem, stem)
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
    stem = _GREEK.get(stem, stem)
    if len(stem) == 2 and stem[0] in "Δδ":
        shown = latex_of_text(stem[0]) + (stem[1] if stem[1].isascii() else latex_of_text(stem[1]))
    else:
        shown = stem if len(stem) == 1 and stem.isascii() else latex_of_text(stem)
    return f"{{{shown}}}_{{{latex_of_text(_GREEK.get(index, index))}}}" if index else shown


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
    return isinstance(node, Variable) or (isinstance(node, Call) and node.function != "sqrt")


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


def _sides(node: Product) -> tuple[list[Node], list[Node]]:
    return [f for p, f in node.factors if p > 0], [f for p, f in node.factors if p < 0]


def _signed(node: Sum, shown: list[str], minus: str) -> str:
    text = "".join(f" {'+' if sign > 0 else minus} {term}" for (sign, _), term in zip(node.terms, shown, strict=True))
    return text[3:] if node.terms[0][0] > 0 else minus + text[3:]


def _is_loose_term(term: Node, index: int, sign: int) -> bool:
    negative = isinstance(term, Number) and term.text[0] in "-−"
    return isinstance(term, Sum) or (negative and (index > 0 or sign < 0))


def formula_text(node: Node) -> str:
    match node:
        case Number():
            return _number_text(node)
        case Variable():
            return symbol(node.name)
        case Sum():
            terms = [_wrapped(term, _is_loose_term(term, i, sign)) for i, (sign, term) in enumerate(node.terms)]
            return _signed(node, terms, "−")
        case Product():
            above, below = _sides(node)
            top = _text_run(above) or "1"
            if len(below) == 1:
                return f"{top}/{_wrapped(below[0], _needs_brackets(below[0], below=True))}"
            return f"{top}/({_text_run(below)})" if below else top
        case Power(base, exponent):
            return _wrapped(base, not _is_simple(base)) + _text_exponent(exponent)
        case Call("sqrt", argument):
            return "√" + _wrapped(argument, isinstance(argument, Call) or not _is_simple(argument))
        case Call("abs", argument) if not any(isinstance(n, Call) and n.function == "abs" for n in argument.nodes):
            return f"|{formula_text(argument)}|"
    assert isinstance(node, Call)
    return f"{node.function}({formula_text(node.argument)})"


def _wrapped(node: Node, brackets: bool) -> str:
    return f"({formula_text(node)})" if brackets else formula_text(node)


def _text_run(factors: list[Node]) -> str:
    text = (" × " if _is_arithmetic(factors) else "·").join(
        [_wrapped(factor, _needs_brackets(factor)) for factor in factors]
    )
    return re.sub(r"^([0-9.]+)(?:·| × )π(?!\w)", r"\1π", text)


def _text_exponent(exponent: Node) -> str:
    text = formula_text(exponent)
    if re.fullmatch(r"−?[0-9]{1,3}", text):
        return superscript(int(text.replace("−", "-")))
    return f"^{text}" if _is_simple(exponent) and not isinstance(exponent, Call) else f"^({text})"


def formula_latex(node: Node) -> str:
    match node:
        case Number():
            return latex_of_text(_number_text(node))
        case Variable():
            return latex_symbol(node.name)
        case Sum():
            terms = [_fenced(term, _is_loose_term(term, i, sign)) for i, (sign, term) in enumerate(node.terms)]
            return _signed(node, terms, "-")
        case Product():
            above, below = _sides(node)
            if not below:
                return _latex_run(above)
            top, bottom = (formula_latex(side[0]) if len(side) == 1 else _latex_run(side) for side in (above, below))
            return rf"\frac{{{top or 1}}}{{{bottom}}}"
        case Power(base, exponent):
            return f"{{{_fenced(base, not _is_simple(base))}}}^{{{formula_latex(exponent)}}}"
        case Call("sqrt", argument):
            return rf"\sqrt{{{formula_latex(argument)}}}"
        case Call("abs", argument):
            return rf"\left|{formula_latex(argument)}\right|"
    assert isinstance(node, Call)
    name = node.function
    if name == "u":
        return f"u({formula_latex(node.argument)})"
    command = rf"\{name}" if name in _LATEX_FUNCTIONS else r"\log_{10}" if name == "log10" else rf"\mathrm{{{name}}}"
    return command + _fenced(node.argument, True)


def _fenced(node: Node, brackets: bool) -> str:
    return rf"\left({formula_latex(node)}\right)" if brackets else formula_latex(node)


def _latex_run(factors: list[Node]) -> str:
    joiner = r" \times " if _is_arithmetic(factors) else r"\,"
    return joiner.join([_fenced(f, _needs_brackets(f) and not isinstance(f, Product)) for f in factors])
