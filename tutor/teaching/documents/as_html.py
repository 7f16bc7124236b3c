"""A document as HTML, with MathML and inline SVG, so that a page needs no network and no script."""

from __future__ import annotations

from functools import lru_cache
from html import escape

from tutor.problems.markup.pieces import Maths
from tutor.problems.markup.rich_text import Displayed, Picture, RichText, Span
from tutor.teaching.documents.as_text import PAGE_WIDTH, in_bands
from tutor.teaching.documents.blocks import (
    Bars,
    Block,
    Bullets,
    Document,
    ErrorBars,
    Graph,
    Heading,
    Histogram,
    Math,
    Paragraph,
    Table,
    typeset,
)
from tutor.teaching.documents.drawing import Drawing, drawing_svg
from tutor.teaching.documents.scene import Scene
from tutor.teaching.documents.svg_plots import bars_svg, error_bars_svg, graph_svg, histogram_svg
from tutor.teaching.documents.svg_scene import scene_svg

_MATHML = 'xmlns="http://www.w3.org/1998/Math/MathML"'


def as_html(document: Document) -> str:
    return "\n".join(map(_html, map(typeset, document)))


@lru_cache(maxsize=4096)
def _mathml(latex: str) -> str:
    from latex2mathml.converter import convert

    return convert(rf"\displaystyle {latex}").replace("<mo>&#x0002F;</mo>", "<mtext>/</mtext>")


def _html(block: Block) -> str:
    match block:
        case Heading():
            return _tagged(f"h{block.level}", block.text)
        case Paragraph():
            return _paragraph(block)
        case Bullets():
            return f"<ul>{_tagged('li', *block.items)}</ul>"
        case Math():
            return _math(block)
        case Displayed():
            return f'<div class="math">{_span(block)}</div>'
        case Picture():
            return f"<p>{_span(block)}</p>"
        case Table():
            return "".join(map(_table, in_bands(block, PAGE_WIDTH)))
        case Scene():
            return scene_svg(block)
        case ErrorBars():
            return error_bars_svg(block)
        case Histogram():
            return histogram_svg(block)
        case Graph():
            return graph_svg(block)
        case Drawing():
            return drawing_svg(block)
        case Bars():
            return bars_svg(block)


def _table(table: Table) -> str:
    rows = "".join(f"<tr>{_tagged('td', *row)}</tr>" for row in table.rows)
    head = f"<thead><tr>{_tagged('th', *table.header)}</tr></thead>"
    return f"<table>{head}<tbody>{rows}</tbody></table>"


def _tagged(tag: str, *texts: str) -> str:
    return "".join(f"<{tag}>{_span(text)}</{tag}>" for text in texts)


def _span(span: Span) -> str:
    if type(span) is str:  # nearly all
        return escape(span)
    match span:
        case RichText():
            return "".join(map(_span, span.spans))
        case Maths():
            return f"<math {_MATHML}>{span.mathml}</math>"
        case Displayed():
            return f'<math {_MATHML} displaystyle="true">{span.maths.mathml}</math>'
        case Picture():
            return f'<img src="{span.image.uri}" alt="{escape(span.alt)}" style="max-width:100%">'
    return escape(span)


def _paragraph(block: Paragraph) -> str:
    tone = f' class="{block.tone}"' if block.tone else ""
    return f"<p{tone}>{_span(block.text).replace(chr(10), '<br>')}</p>"


def _math(block: Math) -> str:
    # One element a side, so that a long line can break at each equals sign.
    first, *rest = block.latexes
    sides = [_mathml(first), *(_mathml(f"= {side}") for side in rest)]
    return f'<div class="math">{" ".join(sides)}</div>'
