"""An image as the terminal can show it: a sketch in Braille dots, its alt text, and where to see it properly."""

from __future__ import annotations

import io
from functools import lru_cache

from tutor.problems.markup.images import Image
from tutor.problems.markup.rich_text import Picture

_MOST_COLUMNS, _MOST_ROWS = 60, 8  # the question must still fit a screen of 24 rows
_DOTS = ((0, 0), (0, 1), (0, 2), (1, 0), (1, 1), (1, 2), (0, 3), (1, 3))  # of a Braille cell, by bit
_INK = 40  # of 255: how far from the background a dot must be; low, since shrinking thins a line
_MOST_INK = 0.5  # past this share of dots it is a photograph, and the sketch would be a blot


def picture_caption(picture: Picture) -> str:
    return f"{picture.text} {picture.image.path}".strip()


@lru_cache(maxsize=32)
def sketch(image: Image, width: int) -> list[str]:
    """Empty where there is nothing to be seen this way."""
    if not image.is_raster:
        return []
    from PIL import Image as Pillow

    drawn = Pillow.open(io.BytesIO(image.data)).convert("RGBA")
    grey = Pillow.alpha_composite(Pillow.new("RGBA", drawn.size, "white"), drawn).convert("L")
    counts = grey.histogram()
    grey.thumbnail((2 * min(width, _MOST_COLUMNS), 4 * _MOST_ROWS), Pillow.Resampling.BOX)
    paper = counts.index(max(counts))
    ink = {divmod(at, grey.width) for at, shade in enumerate(grey.tobytes()) if abs(shade - paper) > _INK}
    if not 0 < len(ink) <= _MOST_INK * grey.width * grey.height:
        return []
    rows = ("".join(_cell(ink, x, y) for x in range(0, grey.width, 2)).rstrip() for y in range(0, grey.height, 4))
    return "\n".join(rows).strip("\n").split("\n")


def _cell(ink: set[tuple[int, int]], x: int, y: int) -> str:
    bits = sum(1 << bit for bit, (across, down) in enumerate(_DOTS) if (y + down, x + across) in ink)
    return chr(0x2800 + bits) if bits else " "
