"""A document as Markdown or as LaTeX."""

from __future__ import annotations

import re
from collections.abc import Callable

from tutor.propagation.formula.printing import latex_of_text
from tutor.teaching.documents.as_text import as_text
from tutor.teaching.documents.blocks import Block, Bullets, Document, Heading, Math, Paragraph, Table, typeset

_LATEX_TEXT = {"\\": r"\textbackslash{}", "~": r"\textasciitilde{}", "^": r"\textasciicircum{}", "<": "$<$", ">": "$>$",
               "|": "$|$", "√": r"$\surd$", "∛": r"$\sqrt[3]{}$",
               "…": r"\ldots{}", "Å": r"\AA{}", "·": r"$\cdot$", "’": "'",
               **{sign: "\\" + sign for sign in "&%$#_{}"}}  # fmt: skip
_LOWERED = str.maketrans("₀₁₂₃₄₅₆₇₈₉ᵢⱼ", "0123456789ij")


def markdown_text(text: str) -> str:
    """Text that Markdown leaves as it is."""
    text = re.sub(r"([\\`*_\[\]<>|$~&])", r"\\\1", text)
    return re.sub(r"(?m)^(\s*\d*)([#=]|[-+.)](?=\s|-))", r"\1\\\2", text).replace("\n", "  \n")


def as_markdown(document: Document) -> str:
    return "\n\n".join(map(_markdown, map(typeset, document))) + "\n"


def _markdown(block: Block) -> str:
    match block:
        case Heading():
            return f"{'#' * block.level} {markdown_text(' '.join(block.text.split()))}"
        case Paragraph():
            return f"**{markdown_text(block.text)}**" if block.tone == "result" else markdown_text(block.text)
        case Bullets():
            return "\n".join(f"- {markdown_text(item)}" for item in block.items)
        case Math():
            return f"$$\n{' = '.join(block.latexes)}\n$$"
        case Table():
            rows = [[markdown_text(cell) for cell in row] for row in (block.header, *block.rows)]
            return "\n".join(f"| {' | '.join(row)} |" for row in (rows[0], ["---"] * len(rows[0]), *rows[1:]))
    return f"```text\n{as_text([block], 76)}```"


def _latex_text(text: str) -> str:
    def swap(match: re.Match[str]) -> str:
        piece = match[0]
        if piece[0] in "₀₁₂₃₄₅₆₇₈₉ᵢⱼ":
            return f"$_{{{piece.translate(_LOWERED)}}}$"
        as_math = latex_of_text(piece)
        return _LATEX_TEXT.get(piece, piece if as_math == piece else f"${as_math}$")

    return re.sub(r"[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+|[₀₁₂₃₄₅₆₇₈₉ᵢⱼ]+|[\\~^<>|&%$#_{}]|[^\x00-\x7f]", swap, text).replace("$$", "")


def as_latex(document: Document) -> str:
    """A fragment that needs no packages. Plots are left out."""
    return "\n\n".join(filter(None, map(_latex, map(typeset, document)))) + "\n"


def _latex(block: Block) -> str:
    match block:
        case Heading():
            return rf"\{'sub' * (block.level - 1)}section*{{{_latex_text(block.text)}}}"
        case Paragraph():
            return _latex_text(block.text)
        case Bullets():
            return "\n".join(
                [r"\begin{itemize}", *(rf"\item{{}} {_latex_text(i)}" for i in block.items), r"\end{itemize}"]
            )
        case Math():
            return rf"\[ {' = '.join(block.latexes)} \]"
        case Table():
            head, *rows = (" & ".join(map(_latex_text, row)) + r" \\" for row in (block.header, *block.rows))
            return "\n".join(
                [rf"\begin{{tabular}}{{{'l' * len(block.header)}}}", head, r"\hline", *rows, r"\end{tabular}"]
            )
    return ""


RENDERERS: dict[str, Callable[[Document], str]] = {"text": as_text, "markdown": as_markdown, "latex": as_latex}
