"""A picture that a student must read from. It needs no style sheet and no package, so it goes into every export."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from html import escape

DRAWING_WIDTH, DRAWING_COLUMNS = 680, 70  # in pixels, and in a terminal of 80 with margins
_COLOURS = {"ink": "#1c2430", "pointer": "#b4530a", "grid": "#9aa7b6", "fine": "#dde3ea"}
_ANCHORS = {"start": "l", "middle": "", "end": "r"}
_POINTS_A_PIXEL = 0.5  # which fits LaTeX's narrowest usual line


@dataclass(frozen=True)
class Stroke:
    """A straight line, with y downwards."""

    x1: float
    y1: float
    x2: float
    y2: float
    width: float = 1.0
    tone: str = "ink"


@dataclass(frozen=True)
class Lettering:
    x: float
    y: float
    text: str
    anchor: str = "middle"


@dataclass(frozen=True)
class Drawing:
    title: str  # for someone who cannot see it, so never the reading
    rows: tuple[str, ...]  # as the terminal shows it
    height: float
    shapes: tuple[Stroke | Lettering, ...]


def rectangle(left: float, top: float, right: float, bottom: float, tone: str = "ink") -> list[Stroke]:
    corners = [(left, top), (right, top), (right, bottom), (left, bottom)]
    return [Stroke(*corners[index - 1], *corner, tone=tone) for index, corner in enumerate(corners)]


def drawing_svg(drawing: Drawing) -> str:
    box = f'viewBox="0 0 {DRAWING_WIDTH} {drawing.height:.0f}" width="{DRAWING_WIDTH}"'
    style = "max-width:100%;height:auto;background:#fff;font:14px sans-serif"
    head = f'<svg xmlns="http://www.w3.org/2000/svg" {box} style="{style}" role="img"'
    return f'{head} aria-label="{escape(drawing.title)}">{"".join(map(_svg_shape, drawing.shapes))}</svg>'


def _svg_shape(shape: Stroke | Lettering) -> str:
    if isinstance(shape, Lettering):
        place = f'x="{shape.x:.1f}" y="{shape.y + 5:.1f}"'
        return f'<text {place} text-anchor="{shape.anchor}">{escape(shape.text)}</text>'
    ends = f'x1="{shape.x1:.1f}" y1="{shape.y1:.1f}" x2="{shape.x2:.1f}" y2="{shape.y2:.1f}"'
    return f'<line {ends} stroke="{_COLOURS[shape.tone]}" stroke-width="{shape.width:g}"/>'


def drawing_latex(drawing: Drawing, as_words: Callable[[str], str]) -> str:
    lines = [rf"\noindent{{\setlength{{\unitlength}}{{{_POINTS_A_PIXEL}pt}}\scriptsize"]
    lines.append(rf"\begin{{picture}}({DRAWING_WIDTH},{drawing.height:.0f})")
    for shape in drawing.shapes:
        if isinstance(shape, Lettering):
            box = rf"\makebox(0,0)[{_ANCHORS[shape.anchor]}]{{{as_words(shape.text)}}}"
            lines.append(rf"\put({shape.x:.1f},{drawing.height - shape.y:.1f}){{{box}}}")
        else:
            lines.append(_latex_stroke(shape, drawing.height))
    return "\n".join([*lines, r"\end{picture}}"])


def _latex_stroke(stroke: Stroke, height: float) -> str:
    """With no colour, a grid is told by its thinness. Only a curve can take any slope."""
    width = stroke.width * _POINTS_A_PIXEL * {"grid": 0.4, "fine": 0.1}.get(stroke.tone, 1)
    (x1, y1), (x2, y2) = sorted([(stroke.x1, height - stroke.y1), (stroke.x2, height - stroke.y2)])
    if x1 == x2 or y1 == y2:
        way = "0,1" if x1 == x2 else "1,0"
        drawn = rf"\put({x1:.1f},{y1:.1f}){{\line({way}){{{x2 - x1 + y2 - y1:.1f}}}}}"
    else:
        drawn = rf"\qbezier({x1:.1f},{y1:.1f})({(x1 + x2) / 2:.1f},{(y1 + y2) / 2:.1f})({x2:.1f},{y2:.1f})"
    return rf"\linethickness{{{width:.2f}pt}}{drawn}"
