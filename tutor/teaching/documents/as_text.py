"""A document as lines of terminal text. Each piece has a role, which a screen may colour; none depends on it."""

from __future__ import annotations

import re
import textwrap
import unicodedata
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import chain, pairwise, zip_longest

from tutor.errors import printable
from tutor.problems.markup.rich_text import Displayed, Picture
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
from tutor.teaching.documents.drawing import Drawing
from tutor.teaching.documents.scene import Scene
from tutor.teaching.documents.text_graph import graph_lines
from tutor.teaching.documents.text_picture import picture_caption, sketch
from tutor.teaching.documents.text_plots import Line, bar_lines, error_bar_lines, histogram_lines
from tutor.teaching.documents.text_scene import scene_lines

# A number should not be parted from its ±, its power of ten or its unit.
_GLUE = re.compile(r" (?=± |× 10)|(?<=[±×]) (?=\d)|(?<=[\d⁰¹²³⁴⁵⁶⁷⁸⁹]) (?=[^\W\d]{1,3}\b|°)")
_PROSE_WIDTH, _NARROWEST = 100, 30
_NARROWEST_COLUMN = 6
PAGE_WIDTH = 72  # characters of a table that fit across paper
_SHORT_SIDE = 12  # a longer left side would push the rest of an equation off the screen
_LONG_ITEM = 3  # lines; longer bullets need space between them
_LISTED = re.compile(r"[✓•] |[a-z]\) ")


def as_text(document: Document, width: int = 80) -> str:
    return "".join("".join(text for text, _ in line).rstrip() + "\n" for line in as_lines(document, width))


def as_lines(document: Document, width: int) -> list[Line]:
    lines: list[Line] = []
    for previous, block in pairwise([None, *document]):
        assert block
        if previous and not _is_snug(previous, block):
            lines.append([])
        lines += _block(typeset(block), max(width, _NARROWEST))
    return lines


def _is_snug(previous: Block, block: Block) -> bool:
    if isinstance(previous, Scene):
        return previous.x_label is None
    return isinstance(previous, Heading) or (isinstance(previous, Math) and isinstance(block, Math))


def _wrapped(text: str, width: int, role: str = "", first: str = "", rest: str = "") -> list[Line]:
    lines = []
    for paragraph in _GLUE.sub("\0", printable(text)).split("\n"):
        hanging = rest or ("  " if _LISTED.match(paragraph) else "")
        lines += textwrap.wrap(
            paragraph, width, initial_indent=first, subsequent_indent=hanging, break_on_hyphens=False
        ) or [""]
    return [[(line.replace("\0", " "), role)] for line in lines]


def _block(block: Block, width: int) -> list[Line]:
    prose = min(width, _PROSE_WIDTH)
    match block:
        case Heading():
            return _wrapped(block.text, prose, "heading")
        case Paragraph():
            return _wrapped(block.text, prose, block.tone)
        case Bullets():
            return _bullets(block, prose)
        case Math():
            return _equation(block, width)
        case Displayed():
            return _wrapped(block.text, width, "math", "  ", "    ")
        case Picture():
            drawn = [[(f"  {row}", "plot")] for row in sketch(block.image, width - 2)]
            return drawn + _wrapped(picture_caption(block), prose, "note")
        case Table():
            return _data_table(block, width) if block.is_data else _table(block, width)
        case Scene():
            return scene_lines(block, prose)
        case ErrorBars():
            return error_bar_lines(block, width)
        case Histogram():
            return histogram_lines(block, width)
        case Graph():
            return graph_lines(block, prose)
        case Drawing():
            return [[(row, "")] for row in block.rows]
        case Bars():
            return bar_lines(block, prose)


def _equation(block: Math, width: int) -> list[Line]:
    first, *rest = block.texts
    if len(block.text) + 2 <= width or not rest:
        return _wrapped(block.text, width, "math", "  ", "    ")
    indent = " " * (len(first) + 3 if len(first) < _SHORT_SIDE else 4)
    lines = _wrapped(f"{first} = {rest[0]}", width, "math", "  ", indent + "  ")
    return lines + [line for side in rest[1:] for line in _wrapped(f"= {side}", width, "math", indent, indent + "  ")]


def _bullets(block: Bullets, width: int) -> list[Line]:
    items = [_wrapped(item, width, "", "• ", "  ") for item in block.items]
    if any(len(item) > _LONG_ITEM for item in items):
        items[1:] = [[[], *item] for item in items[1:]]
    return list(chain.from_iterable(items))


def _table(table: Table, width: int) -> list[Line]:
    widths = [max(1, *map(len, column)) for column in zip(table.header, *table.rows, strict=True)]
    while sum(widths) + 2 * len(widths) > width and max(widths) > _NARROWEST_COLUMN:
        widths[widths.index(max(widths))] -= 1
    return [*_row(table.header, widths, "note"), *(line for row in table.rows for line in _row(row, widths, ""))]


def in_bands(table: Table, width: int) -> list[Table]:
    """Columns of an author's table that do not fit in so many characters go below, with the first one again."""
    if not table.is_data:
        return [table]
    least, bands = _longest_words(table), [[0]]
    for at in range(1, len(least)):
        if len(bands[-1]) > 1 and sum(least[index] + 2 for index in (*bands[-1], at)) > width:
            bands.append([0])
        bands[-1].append(at)
    cut = ([tuple(row[at] for at in band) for row in (table.header, *table.rows)] for band in bands)
    return [replace(table, header=header, rows=tuple(rows)) for header, *rows in cut]


def _longest_words(table: Table) -> list[int]:
    columns = zip(table.header, *table.rows, strict=True)
    return [max(map(len, _GLUE.sub("\0", "\n".join(column)).split()), default=1) for column in columns]


def _data_table(table: Table, width: int) -> list[Line]:
    """Cells wrap only between words."""
    lines: list[Line] = []
    for band in in_bands(table, width):
        full = [max(1, *map(len, column)) for column in zip(band.header, *band.rows, strict=True)]
        widths = _narrowed(full, _longest_words(band), width)
        lines += [[], *_row(band.header, widths, "result"), [("  " + "  ".join("─" * size for size in widths), "note")]]
        lines += (line for row in band.rows for line in _row(row, widths, ""))
    return lines[1:]


def _narrowed(widths: list[int], least: list[int], room: int) -> list[int]:
    while sum(widths) + 2 * len(widths) > room:
        slack = [at for at, size in enumerate(widths) if size > least[at]] or list(range(len(widths)))
        widths[max(slack, key=widths.__getitem__)] -= 1
    return widths


def _row(row: Sequence[str], widths: list[int], role: str) -> Iterator[Line]:
    cells = [[line[0][0] for line in _wrapped(cell, width)] for cell, width in zip(row, widths, strict=True)]
    for pieces in zip_longest(*cells, fillvalue=""):
        yield [("  " + "  ".join(map(_padded, pieces, widths)), role)]


def _padded(text: str, width: int) -> str:
    """The bar of x̄ takes no room."""
    return text.ljust(width + sum(1 for letter in text if unicodedata.combining(letter)))
