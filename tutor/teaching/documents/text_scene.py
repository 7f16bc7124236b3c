"""A scene as lines of terminal text. Shapes differ by their signs, so that none needs colour."""

from __future__ import annotations

import math
from itertools import groupby

from tutor.errors import printable
from tutor.teaching.documents.scene import Polyline, Post, Reach, Scene, Spot
from tutor.teaching.documents.text_graph import braille
from tutor.teaching.documents.text_plots import RISING, Line, axis_lines, ticks

_Y_MARGIN = 9  # the same for every scene with a y axis, so that one lines up under another
_NARROWEST = 12
_INKED = {"solid": (1, 1), "dashed": (3, 5), "faint": (1, 4)}  # so many dots are drawn, out of so many
_ROLES = {"solid": "plot", "dashed": "asked", "faint": "note"}


class _Grid:
    def __init__(self, scene: Scene, width: int) -> None:
        self.scene, self.width, self.rows = scene, width, scene.rows
        self.cells: dict[tuple[int, int], tuple[str, str]] = {}
        self.dots: dict[tuple[int, int], list[tuple[int, int]]] = {}

    def column(self, x: float) -> int:
        return round(min(max(self.scene.across(x), 0), 1) * (self.width - 1))

    def row(self, y: float) -> int:
        return min(max(math.floor(self.scene.down(y) * self.rows), 0), self.rows - 1)

    def fill(self, left: float, right: float, height: float) -> None:
        eighths = max(round((1 - self.scene.down(height)) * self.rows * 8), 1 if height else 0)
        start = self.column(left)
        for column in range(start, max(self.column(right), start + 1)):
            for level in range(min(math.ceil(eighths / 8), self.rows)):
                self.cells[self.rows - 1 - level, column] = (RISING[min(eighths - 8 * level, 8)], "plot")

    def stroke(self, stroke: Polyline) -> None:
        """In Braille dots, two across and four down to a cell."""
        path: dict[tuple[int, int], None] = {}
        wide, tall = 2 * (self.width - 1), 4 * self.rows
        for x1, y1, x2, y2 in self.scene.pieces(stroke):
            steps = 2 * math.ceil(max(abs(x2 - x1) * wide, abs(y2 - y1) * tall, 1))
            for step in range(steps + 1):
                x, y = x1 + (x2 - x1) * step / steps, y1 + (y2 - y1) * step / steps
                path[int(x * wide + 1), min(int(y * tall), tall - 1)] = None
        drawn, period = _INKED[stroke.style]
        for count, (across, down) in enumerate(path):
            cell = (down // 4, across // 2)
            if count % period < drawn and self.cells.get(cell, " ")[0] != RISING[-1]:
                self.dots.setdefault(cell, []).append((down, across))
                self.cells[cell] = (braille(self.dots[cell]), _ROLES[stroke.style])

    def _upright(self, column: int, top: int, bottom: int) -> None:
        for row in range(max(top, 0), min(bottom + 1, self.rows)):
            self.cells[row, column] = ("─" if top == bottom else {top: "┬", bottom: "┴"}.get(row, "│"), "")

    def spot(self, spot: Spot) -> None:
        row, column = self.row(spot.y), self.column(spot.x)
        reach = round((self.scene.down(spot.y) - self.scene.down(spot.y + spot.bar)) * self.rows)
        self._upright(column, row - reach, row + reach)
        self.cells[row, column] = ("○", "asked") if spot.is_marked else ("●", "")

    def post(self, post: Post) -> None:
        column, top, bottom = self.column(post.x), self.row(post.high), self.row(post.low)
        self._upright(column, top, bottom)
        if self.scene.down(post.high) < 0:
            self.cells[top, column] = ("▲", "")
        if self.scene.down(post.low) > 1:
            self.cells[bottom, column] = ("▼", "")
        for offset, letter in enumerate(printable(post.label), 1):
            self.cells[top, column + offset] = (letter, "note")

    def line(self, row: int) -> Line:
        cells = (self.cells.get((row, column), (" ", "")) for column in range(self.width))
        return [("".join(sign for sign, _ in run), role) for role, run in groupby(cells, lambda cell: cell[1])]

    def _from(self, column: int, distance: float) -> int:
        low, high = self.scene.x_limits
        return min(max(column + round(distance / (high - low) * (self.width - 1)), 0), self.width - 1)

    def reach(self, reach: Reach) -> str:
        cells = [" "] * self.width
        start, end = self.column(reach.start), self.column(reach.end)
        if reach.centre is not None:
            # Each arm is measured from the centre, so that an even bar looks even.
            centre = self.column(reach.centre)
            start, end = (self._from(centre, x - reach.centre) for x in (reach.start, reach.end))
        cells[min(start, end) : max(start, end) + 1] = "━" * (abs(end - start) + 1)
        if reach.is_arrow:
            cells[start] = "┃"
            if reach.end != reach.start:
                cells[end] = "▶" if reach.end > reach.start else "◀"
        else:
            cells[start] = "◀" if self.scene.across(reach.start) < 0 else "├"
            cells[end] = "▶" if self.scene.across(reach.end) > 1 else "┤"
        if reach.centre is not None:
            cells[self.column(reach.centre)] = "●"
        return "".join(cells)


def scene_lines(scene: Scene, width: int) -> list[Line]:
    marks = ticks(*scene.y_limits, max(scene.rows // 2, 3)) if scene.y_label else []
    names = [*(text for _, text in marks), *(reach.label for reach in scene.reaches)]
    indent = max([_Y_MARGIN if scene.y_label else 1, *(len(name) + 1 for name in names)])
    grid = _drawn(scene, max(width - indent - 1, _NARROWEST))
    labels = {grid.row(y): f"{text}┤" for y, text in marks}
    lines: list[Line] = [[(printable(scene.y_label), "note")]] if scene.y_label else []
    for row in range(scene.rows):
        edge = labels.get(row, "│") if scene.y_label else ""
        lines.append([(edge.rjust(indent), "note"), *grid.line(row)])
    lines += ([(printable(reach.label).ljust(indent), ""), (grid.reach(reach), "asked")] for reach in scene.reaches)
    return lines if scene.x_label is None else lines + _x_axis(scene, grid.width, indent)


def _drawn(scene: Scene, width: int) -> _Grid:
    grid = _Grid(scene, width)
    for column in scene.columns:
        grid.fill(*column)
    for stroke in scene.strokes:
        grid.stroke(stroke)
    for post in scene.posts:
        grid.post(post)
    for spot in scene.spots:
        grid.spot(spot)
    return grid


def _x_axis(scene: Scene, width: int, indent: int) -> list[Line]:
    """Its name is written into the rule, which saves a line of a short screen."""
    ((rule, _),), numbers = axis_lines(*scene.x_limits, width, indent, "")
    name = f" {printable(scene.x_label)}"[:width] if scene.x_label else ""
    return [[(rule[: indent + width - len(name)] + name, "note")], numbers]
