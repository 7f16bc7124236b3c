"""A document as Markdown or as LaTeX."""

from __future__ import annotations

import re
from collections.abc import Callable

from tutor.problems.markup.pieces import Maths
from tutor.problems.markup.rich_text import Displayed, Picture, RichText, Span
from tutor.propagation.formula.printing import latex_of_text
from tutor.teaching.documents.as_text import PAGE_WIDTH, as_text, in_bands
from tutor.teaching.documents.blocks import Block, Bullets, Document, Heading, Math, Paragraph, Table, typeset
from tutor.teaching.documents.drawing import Drawing, drawing_latex

_LATEX_TEXT = {"\\": r"\textbackslash{}", "~": r"\textasciitilde{}", "^": r"\textasciicircum{}", "<": "$<$", ">": "$>$",
               "|": "$|$", "√": r"$\surd$", "∛": r"$\sqrt[3]{}$",
               "…": r"\ldots{}", "Å": r"\AA{}", "·": r"$\cdot$", "’": "'",
               **{sign: "\\" + sign for sign in "&%$#_{}"}}  # fmt: skip
_INCLUDABLE = re.compile(r"[\w ./-]+\.(?:png|jpe?g)", re.ASCII | re.IGNORECASE)
_LOWERED = str.maketrans("₀₁₂₃₄₅₆₇₈₉ᵢⱼ", "0123456789ij")


def markdown_text(text: str) -> str:
    """Text that Markdown leaves as it is."""
    if isinstance(text, RichText):
        return "".join(map(_markdown_span, text.spans))
    text = re.sub(r"([\\`*_\[\]<>|$~&])", r"\\\1", text)
    return re.sub(r"(?m)^(\s*\d*)([#=]|[-+.)](?=\s|-))", r"\1\\\2", text).replace("\n", "  \n")


def _markdown_span(span: Span) -> str:
    match span:
        case Maths():
            return f"${span.latex}$"
        case Displayed():
            return _markdown_span(span.maths)
        case Picture():
            return f"![{markdown_text(span.alt)}]({span.image.uri})"
    return markdown_text(span)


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
        case Displayed():
            return f"$$\n{block.maths.latex}\n$$"
        case Picture():
            return _markdown_span(block)
        case Table():
            rows = [[markdown_text(cell) for cell in row] for row in (block.header, *block.rows)]
            return "\n".join(f"| {' | '.join(row)} |" for row in (rows[0], ["---"] * len(rows[0]), *rows[1:]))
    return f"```text\n{as_text([block], 76)}```"


def _latex_span(span: Span) -> str:
    match span:
        case Maths():
            return rf"\({span.latex}\)"
        case Displayed():
            return _latex_span(span.maths)
        case Picture():
            return _latex_picture(span)
    return _latex_text(span)


def _latex_picture(picture: Picture) -> str:
    """Its alt text, unless the document has loaded graphicx and can find the file."""
    words, name = rf"\emph{{{_latex_text(picture.text)}}}", picture.name
    if not _INCLUDABLE.fullmatch(name):
        return words
    included = rf"\ifdefined\includegraphics\includegraphics[width=0.6\linewidth]{{{name}}}\else{words}\fi"
    return rf"\IfFileExists{{{name}}}{{{included}}}{{{words}}}"


def _latex_text(text: str) -> str:
    if isinstance(text, RichText):
        return "".join(map(_latex_span, text.spans))

    def swap(match: re.Match[str]) -> str:
        piece = match[0]
        if piece[0] in "₀₁₂₃₄₅₆₇₈₉ᵢⱼ":
            return f"$_{{{piece.translate(_LOWERED)}}}$"
        as_math = latex_of_text(piece)
        return _LATEX_TEXT.get(piece, piece if as_math == piece else f"${as_math}$")

    return re.sub(r"[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+|[₀₁₂₃₄₅₆₇₈₉ᵢⱼ]+|[\\~^<>|&%$#_{}]|[^\x00-\x7f]", swap, text).replace("$$", "")


def as_latex(document: Document) -> str:
    """A fragment that needs no packages. Plots are left out, but not drawings."""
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
        case Displayed():
            return rf"\[ {block.maths.latex} \]"
        case Picture():
            return _latex_picture(block)
        case Drawing():
            return drawing_latex(block, _latex_text)
        case Table():
            return "\n\n".join(map(_tabular, in_bands(block, PAGE_WIDTH)))
    return ""


def _tabular(table: Table) -> str:
    head, *rows = (" & ".join(map(_latex_text, row)) + r" \\" for row in (table.header, *table.rows))
    # After \\, LaTeX would take a [ or a * for its own.
    rows = [f"{{}}{row}" if row.startswith(("[", "*")) else row for row in rows]
    return "\n".join([rf"\begin{{tabular}}{{{'l' * len(table.header)}}}", head, r"\hline", *rows, r"\end{tabular}"])


RENDERERS: dict[str, Callable[[Document], str]] = {"text": as_text, "markdown": as_markdown, "latex": as_latex}
