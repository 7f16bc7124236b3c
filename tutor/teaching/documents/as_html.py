"""A document as HTML, with MathML and inline SVG, so that a page needs no network and no script."""

from __future__ import annotations

import math
from functools import lru_cache
from html import escape

from tutor.teaching.documents.as_text import ticks
from tutor.teaching.documents.blocks import (
    Bars,
    Block,
    Bullets,
    Document,
    ErrorBars,
    Heading,
    Histogram,
    Math,
    Paragraph,
    Table,
)

_WIDTH, _ROW = 680, 24


def as_html(document: Document) -> str:
    return "\n".join(map(_html, document))


@lru_cache(maxsize=4096)
def _mathml(latex: str) -> str:
    from latex2mathml.converter import convert

    return convert(rf"\displaystyle {latex}").replace("<mo>&#x0002F;</mo>", "<mtext>/</mtext>")


def _html(block: Block) -> str:
    match block:
        case Heading():
            return f"<h{block.level}>{escape(block.text)}</h{block.level}>"
        case Paragraph():
            tone = f' class="{block.tone}"' if block.tone else ""
            return f"<p{tone}>{escape(block.text).replace(chr(10), '<br>')}</p>"
        case Bullets():
            return f"<ul>{''.join(f'<li>{escape(item)}</li>' for item in block.items)}</ul>"
        case Math():
            # One element a side, so that a long line can break at each equals sign.
            sides = (_mathml(("= " if index else "") + side) for index, side in enumerate(block.latexes))
            return f'<div class="math">{" ".join(sides)}</div>'
        case Table():
            head = "".join(f"<th>{escape(cell)}</th>" for cell in block.header)
            rows = "".join(f"<tr>{''.join(f'<td>{escape(cell)}</td>' for cell in row)}</tr>" for row in block.rows)
            return f"<table><thead><tr>{head}</tr></thead><tbody>{rows}</tbody></table>"
        case ErrorBars():
            return _error_bars(block)
        case Histogram():
            return _histogram(block)
        case Bars():
            return _bars(block)


def svg(height: float, title: str, shapes: list[str]) -> str:
    return f'<svg viewBox="0 0 {_WIDTH} {height:.0f}" role="img" aria-label="{escape(title)}">{"".join(shapes)}</svg>'


def label(x: float, y: float, text: str, anchor: str = "start") -> str:
    return f'<text x="{x:.1f}" y="{y + 4:.1f}" text-anchor="{anchor}">{escape(text)}</text>'


def line(x1: float, y1: float, x2: float, y2: float, tone: str = "axis") -> str:
    return f'<path class="{tone}" d="M{x1:.1f} {y1:.1f}L{x2:.1f} {y2:.1f}"/>'


def box(x: float, y: float, width: float, height: float, tone: str = "") -> str:
    return f'<rect class="{tone}" x="{x:.1f}" y="{y:.1f}" width="{width:.1f}" height="{height:.1f}"/>'


def _x(number: float, plot: ErrorBars | Histogram, left: float, right: float) -> float:
    return left + min(max((number - plot.low) / (plot.high - plot.low), 0), 1) * (right - left)


def _axis(plot: ErrorBars | Histogram, left: float, right: float, y: float) -> list[str]:
    shapes = [line(left, y, right, y), label(right + 8, y, plot.unit.text)]
    for tick, text in ticks(plot.low, plot.high, 6):
        x = _x(tick, plot, left, right)
        shapes += [line(x, y, x, y + 5), label(x, y + 15, text, "middle")]
    return shapes


def _error_bars(plot: ErrorBars) -> str:
    left, right, shapes = 125, _WIDTH - 190, []
    for index, bar in enumerate(plot.bars):
        y = _ROW * (index + 0.5)
        shapes += [label(0, y, bar.label), label(right + 8, y, bar.caption)]
        if math.isfinite(bar.high - bar.low):
            low, centre, high = (_x(number, plot, left, right) for number in (bar.low, bar.centre, bar.high))
            tone = f"bar {bar.tone}"
            shapes += [line(low, y, high, y, tone), *(line(x, y - 5, x, y + 5, tone) for x in (low, high))]
            shapes.append(f'<circle cx="{centre:.1f}" cy="{y}" r="3.5"/>')
    bottom = _ROW * len(plot.bars) + 4
    return svg(bottom + 26, "The methods as error bars", shapes + _axis(plot, left, right, bottom))


def _histogram(plot: Histogram) -> str:
    left, right, bottom = 30, _WIDTH - 70, 130
    shares = (
        [sum(plot.shares[i : i + 4]) for i in range(0, len(plot.shares), 4)] if len(plot.shares) > 99 else plot.shares
    )
    step, top, shapes = (right - left) / len(shares), max(shares) or 1.0, []
    start, end = (_x(edge, plot, left, right) for edge in plot.interval)
    for index, share in enumerate(shares):
        x, height = left + index * step, share / top * (bottom - 6)
        shapes.append(box(x, bottom - height, step - 0.6, height, "" if start <= x + step / 2 <= end else "tail"))
    at = _x(plot.value, plot, left, right)
    shapes += [
        line(at, 0, at, bottom, "axis dashed"),
        label(at, bottom + 4, "▲", "middle"),
        *_axis(plot, left, right, bottom),
    ]
    return svg(bottom + 26, "Histogram of the simulated results", shapes)


def _bars(plot: Bars) -> str:
    left = min(20 + 7 * max(len(name) for name, _, _ in plot.rows), 380)
    room, shapes = _WIDTH - left - 20 - 7 * max(len(caption) for _, _, caption in plot.rows), []
    for index, (name, share, caption) in enumerate(plot.rows):
        y = _ROW * (index + 0.5)
        shapes += [label(0, y, name), box(left, y - 8, room, 16, "track"), box(left, y - 8, share * room, 16)]
        shapes.append(label(left + room + 8, y, caption))
    return svg(_ROW * len(plot.rows), "Bar chart", shapes)
