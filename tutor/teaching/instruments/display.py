"""A digital display, in seven segments."""

from __future__ import annotations

from collections.abc import Iterator

from tutor.teaching.documents.drawing import Drawing, Lettering, Stroke, rectangle

_LIT = {"0": "abcdef", "1": "bc", "2": "abdeg", "3": "abcdg", "4": "bcfg", "5": "acdfg", "6": "acdefg", "7": "abc",
        "8": "abcdefg", "9": "abcdfg", "-": "g"}  # fmt: skip
# Each segment's ends, on a grid one wide and two high.
_SEGMENTS = {"a": (0, 0, 1, 0), "b": (1, 0, 1, 1), "c": (1, 1, 1, 2), "d": (0, 2, 1, 2), "e": (0, 1, 0, 2),
             "f": (0, 0, 0, 1), "g": (0, 1, 1, 1)}  # fmt: skip
_GLYPHS = {"0": "┏━┓┃ ┃┗━┛", "1": "  ╻  ┃  ╹", "2": "╺━┓┏━┛┗━╸", "3": "╺━┓╺━┫╺━┛", "4": "╻ ╻┗━┫  ╹", "5": "┏━╸┗━┓╺━┛",
           "6": "┏━╸┣━┓┗━┛", "7": "╺━┓  ┃  ╹", "8": "┏━┓┣━┫┗━┛", "9": "┏━┓┗━┫╺━┛", "-": "   ╺━╸   ",
           ".": "  ●"}  # fmt: skip
_SIDE, _GAP = 26, 3  # pixels: a segment, and what is left off each of its ends


def display_drawing(digits: str, title: str, unit: str) -> Drawing:
    glyphs = [(_GLYPHS[sign], len(_GLYPHS[sign]) // 3) for sign in digits]
    lines = [" ".join(glyph[row * wide : (row + 1) * wide] for glyph, wide in glyphs) for row in range(3)]
    rule = "─" * (len(lines[0]) + 2)
    rows = (f"╭{rule}╮", f"│ {lines[0]} │", f"│ {lines[1]} │", f"│ {lines[2]} │ {unit}", f"╰{rule}╯")
    return Drawing(title, rows, 96, tuple(_display_shapes(digits, unit)))


def _display_shapes(digits: str, unit: str) -> Iterator[Stroke | Lettering]:
    left, top = 30, 22
    for sign in digits:
        if sign == ".":
            yield Stroke(left - 6, top + 2 * _SIDE, left + 1, top + 2 * _SIDE, 7)
            left += 12
            continue
        for x1, y1, x2, y2 in map(_SEGMENTS.__getitem__, _LIT[sign]):
            across, down = _GAP * (x2 - x1), _GAP * (y2 - y1)
            start = (left + x1 * _SIDE + across, top + y1 * _SIDE + down)
            yield Stroke(*start, left + x2 * _SIDE - across, top + y2 * _SIDE - down, 5)
        left += _SIDE + 16
    yield from rectangle(8, 4, left + 6, 92)
    yield Lettering(left + 16, top + 2 * _SIDE - 4, unit, "start")
