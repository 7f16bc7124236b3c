"""A scene as inline SVG."""

from __future__ import annotations

from tutor.teaching.documents.scene import Reach, Scene, Spot
from tutor.teaching.documents.svg_plots import box, label, line, svg
from tutor.teaching.documents.text_plots import ticks

_RIGHT, _Y_MARGIN, _ROW, _LETTER, _TICKS = 660, 70, 20, 7, 8
_TONES = {"solid": "bar", "dashed": "asked dashed", "faint": "grid"}


class _Frame:
    def __init__(self, scene: Scene) -> None:
        self.scene, self.top = scene, 24 if scene.y_label else 4
        self.left = max([_Y_MARGIN, *(_LETTER * len(reach.label) + 12 for reach in scene.reaches)])
        self.bottom = self.top + _ROW * scene.rows

    def at(self, across: float, down: float) -> tuple[float, float]:
        return self.left + across * (_RIGHT - self.left), self.top + down * (self.bottom - self.top)

    def x(self, x: float) -> float:
        return self.at(min(max(self.scene.across(x), 0), 1), 0)[0]

    def y(self, y: float) -> float:
        return self.at(0, min(max(self.scene.down(y), 0), 1))[1]

    def upright(self, x: float, low: float, high: float) -> list[str]:
        """An end that is out of view has no cap."""
        at, caps = self.x(x), [self.y(end) for end in (low, high) if 0 <= self.scene.down(end) <= 1]
        return [line(at, self.y(low), at, self.y(high), "bar"), *(line(at - 4, y, at + 4, y, "bar") for y in caps)]

    def spot(self, spot: Spot) -> list[str]:
        hollow = ' style="fill:#fff;stroke:#b4530a;stroke-width:2"' if spot.is_marked else ""
        bar = self.upright(spot.x, spot.y - spot.bar, spot.y + spot.bar) if spot.bar else []
        return [*bar, f'<circle cx="{self.x(spot.x):.1f}" cy="{self.y(spot.y):.1f}" r="4"{hollow}/>']

    def reach(self, reach: Reach, y: float) -> list[str]:
        start, end = self.x(reach.start), self.x(reach.end)
        shapes = [label(0, y, reach.label), line(start, y, end, y, "asked"), line(start, y - 5, start, y + 5, "bar")]
        back = end
        if reach.is_arrow and start != end:
            back += 7 if end < start else -7
        shapes += [line(back, y + side, end, y, "bar") for side in (-5, 5)]
        if reach.centre is not None:
            shapes.append(f'<circle cx="{self.x(reach.centre):.1f}" cy="{y:.1f}" r="4"/>')
        return shapes

    def plot(self) -> list[str]:
        scene = self.scene
        shapes = [
            box(self.x(left), self.y(height), max(self.x(right) - self.x(left) - 1, 1), self.bottom - self.y(height))
            for left, right, height in scene.columns
        ]
        for stroke in scene.strokes:
            shapes.append(f'<path class="{_TONES[stroke.style]}" d="{self._path(scene.pieces(stroke))}"/>')
        for post in scene.posts:
            shapes += [
                *self.upright(post.x, post.low, post.high),
                label(self.x(post.x) + 7, self.y(post.high), post.label),
            ]
        return shapes + [shape for spot in scene.spots for shape in self.spot(spot)]

    def _path(self, pieces: list[tuple[float, float, float, float]]) -> str:
        path, pen = "", ""
        for piece in pieces:
            start, end = ("{:.1f} {:.1f}".format(*self.at(*point)) for point in (piece[:2], piece[2:]))
            path, pen = path + ("" if start == pen else f"M{start}") + f"L{end}", end
        return path

    def y_axis(self) -> list[str]:
        shapes = [line(self.left, self.top, self.left, self.bottom), label(0, 8, self.scene.y_label)]
        marks = ticks(*self.scene.y_limits, max(self.scene.rows // 2, 3))
        return shapes + [label(self.left - 6, self.y(y), text, "end") for y, text in marks]

    def x_axis(self, y: float, name: str) -> list[str]:
        shapes = [line(self.left, y, _RIGHT, y), label(_RIGHT, y + 32, name, "end")]
        for x, text in ticks(*self.scene.x_limits, _TICKS):
            shapes += [line(self.x(x), y, self.x(x), y + 5), label(self.x(x), y + 15, text, "middle")]
        return shapes


def scene_svg(scene: Scene) -> str:
    frame = _Frame(scene)
    shapes = frame.plot() + (frame.y_axis() if scene.y_label else [])
    for index, reach in enumerate(scene.reaches):
        shapes += frame.reach(reach, frame.bottom + _ROW * (index + 0.6))
    bottom = frame.bottom + _ROW * len(scene.reaches) + (4 if scene.reaches else 0)
    if scene.x_label is None:
        return svg(bottom + 4, scene.title, shapes)
    return svg(bottom + 42, scene.title, shapes + frame.x_axis(bottom, scene.x_label))
