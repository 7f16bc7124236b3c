"""A document as lines of terminal text. Each piece has a role, which a screen may colour; none depends on it."""

from __future__ import annotations

import math
import re
import textwrap

from tutor.errors import printable
from tutor.measurement.formatting import show_decimal
from tutor.measurement.rounding import decimal_of, round_to_place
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

Line = list[tuple[str, str]]  # text and role

_RISING = " ▁▂▃▄▅▆▇█"
_WIDENING = " ▏▎▍▌▋▊▉"
# A number should not be parted from its ±, its power of ten or its unit.
_GLUE = re.compile(r" (?=± |× 10)|(?<=[±×]) (?=\d)|(?<=[\d⁰¹²³⁴⁵⁶⁷⁸⁹]) (?=[^\W\d]{1,3}\b|°)")
_PROSE_WIDTH = 100
_HISTOGRAM_HEIGHT = 6


def as_text(document: Document, width: int = 80) -> str:
    return "".join("".join(text for text, _ in line).rstrip() + "\n" for line in as_lines(document, width))


def as_lines(document: Document, width: int) -> list[Line]:
    lines: list[Line] = []
    previous: Block | None = None
    for block in document:
        snug = isinstance(previous, Heading) or (isinstance(previous, Math) and isinstance(block, Math))
        lines += [[]] * (previous is not None and not snug) + _block(block, max(width, 30))
        previous = block
    return lines


def _wrapped(text: str, width: int, role: str = "", first: str = "", rest: str = "") -> list[Line]:
    glued = _GLUE.sub("\0", printable(text))
    lines = [
        line
        for paragraph in glued.split("\n")
        for line in textwrap.wrap(
            paragraph,
            width,
            initial_indent=first,
            subsequent_indent=rest or "  " * bool(re.match(r"[✓•] |[a-z]\) ", paragraph)),
            break_on_hyphens=False,
        )
        or [""]
    ]
    return [[(line.replace("\0", " "), role)] for line in lines]


def _block(block: Block, width: int) -> list[Line]:
    prose = min(width, _PROSE_WIDTH)
    match block:
        case Heading():
            return _wrapped(block.text, prose, "heading")
        case Paragraph():
            return _wrapped(block.text, prose, block.tone)
        case Bullets():
            items = [_wrapped(item, prose, "", "• ", "  ") for item in block.items]
            gap: list[Line] = [[]] * any(len(item) > 3 for item in items)
            return [line for item in items for line in (*gap, *item)][len(gap) :]
        case Math():
            return _equation(block, width)
        case Table():
            return _table(block, width)
        case ErrorBars():
            return _error_bars(block, width)
        case Histogram():
            return _histogram(block, width)
        case Bars():
            return _bars(block, prose)


def _equation(block: Math, width: int) -> list[Line]:
    first, *rest = block.texts
    if len(block.text) + 2 <= width or not rest:
        return _wrapped(block.text, width, "math", "  ", "    ")
    indent = " " * (len(first) + 3 if len(first) < 12 else 4)
    lines = _wrapped(f"{first} = {rest[0]}", width, "math", "  ", indent + "  ")
    return lines + [line for side in rest[1:] for line in _wrapped(f"= {side}", width, "math", indent, indent + "  ")]


def _table(table: Table, width: int) -> list[Line]:
    rows = [table.header, *table.rows]
    widths = [max(1, *(len(row[i]) for row in rows)) for i in range(len(table.header))]
    while sum(widths) + 2 * len(widths) > width and max(widths) > 6:
        widths[widths.index(max(widths))] -= 1
    lines: list[Line] = []
    for row in rows:
        cells = [[line[0][0] for line in _wrapped(cell, own)] for cell, own in zip(row, widths, strict=True)]
        for depth in range(max(map(len, cells))):
            pieces = (
                (cell[depth] if depth < len(cell) else "").ljust(own) for cell, own in zip(cells, widths, strict=True)
            )
            lines.append([("  " + "  ".join(pieces), "note" if row is table.header else "")])
    return lines


def ticks(low: float, high: float, most: int) -> list[tuple[float, str]]:
    """Round numbers between the ends, with their labels."""
    rough = (high - low) / most
    if not 1e-300 < rough < 1e300 or rough < 1e-13 * abs(low):
        return []
    power = 10.0 ** math.floor(math.log10(rough))
    step = next(size * power for size in (1, 2, 5, 10) if size * power >= rough)
    found = [count * step for count in range(math.ceil(low / step), math.floor(high / step) + 1)]
    place = decimal_of(step).adjusted()
    labels = (show_decimal(round_to_place(decimal_of(tick, 15), place)) if tick else "0" for tick in found)
    return [(tick, label.replace(" × ", "×")) for tick, label in zip(found, labels, strict=True)]


def _column(number: float, low: float, high: float, width: int) -> int:
    return round(min(max((number - low) / (high - low), 0), 1) * (width - 1))


def _axis(low: float, high: float, width: int, indent: int, unit: str, mark: float | None = None) -> list[Line]:
    rule, labels = ["─"] * width, ""
    for tick, label in ticks(low, high, max(3, width // 7)):
        at = _column(tick, low, high, width)
        start = max(0, min(at + indent - len(label) // 2, indent + width - len(label)))
        if start > len(labels) or not labels:
            rule[at], labels = "┬", labels.ljust(start) + label
    if mark is not None and low <= mark <= high:
        rule[_column(mark, low, high, width)] = "▲"
    return [[(" " * indent + "".join(rule) + f" {unit}", "note")], [(labels, "note")]]


def _error_bars(plot: ErrorBars, width: int) -> list[Line]:
    left = max(len(bar.label) for bar in plot.bars) + 2
    right = max(len(plot.unit.text), *(len(bar.caption) for bar in plot.bars)) + 1
    room = max(width - left - right, 9)
    room -= 1 - room % 2  # odd, so that an even bar looks even
    lines: list[Line] = []
    for bar in plot.bars:
        cells = [" "] * room
        if math.isfinite(bar.high - bar.low):
            start, centre, end = (_column(x, plot.low, plot.high, room) for x in (bar.low, bar.centre, bar.high))
            cells[start : end + 1] = ("┄" if bar.tone == "unsound" else "━" if bar.tone else "─") * (end + 1 - start)
            cells[start], cells[end] = "├", "┤"
            cells[centre] = "◆" if bar.tone == "own" else "●"
            cells[0], cells[-1] = ("◀" if bar.low < plot.low else cells[0], "▶" if bar.high > plot.high else cells[-1])
        lines.append(
            [(bar.label.ljust(left), bar.tone), ("".join(cells), bar.tone or "plot"), (f" {bar.caption}", bar.tone)]
        )
    return lines + _axis(plot.low, plot.high, room, left, plot.unit.text)


def _histogram(plot: Histogram, width: int) -> list[Line]:
    room, count = max(min(width, 110) - 3 - len(plot.unit.text), 9), len(plot.shares)
    spans = [plot.shares[i * count // room : max((i + 1) * count // room, i * count // room + 1)] for i in range(room)]
    heights = [sum(span) / len(span) for span in spans]
    top = max(heights) or 1.0
    start, end = (_column(edge, plot.low, plot.high, room) for edge in plot.interval)
    lines: list[Line] = []
    for level in reversed(range(_HISTOGRAM_HEIGHT)):
        eighths = (math.ceil(height / top * _HISTOGRAM_HEIGHT * 8 - 0.05) - level * 8 for height in heights)
        row = "".join(_RISING[min(max(each, 0), 8)] for each in eighths)
        lines.append([("  " + row[:start], "note"), (row[start : end + 1], "plot"), (row[end + 1 :], "note")])
    return lines + _axis(plot.low, plot.high, room, 2, plot.unit.text, plot.value)


def _bars(plot: Bars, width: int) -> list[Line]:
    left = max(len(label) for label, _, _ in plot.rows) + 2
    room = max(width - left - 3 - max(len(caption) for _, _, caption in plot.rows), 5)
    lines: list[Line] = []
    for label, share, caption in plot.rows:
        whole, part = divmod(max(round(share * room * 8), share > 0), 8)
        bar = "█" * whole + _WIDENING[part].strip()
        lines.append(
            [(f"  {label.ljust(left)}", ""), (bar, "plot"), ("·" * (room - len(bar)), "note"), (f" {caption}", "")]
        )
    return lines
