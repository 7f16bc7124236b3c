"""An author's images, which are judged by their content and kept in memory."""

from __future__ import annotations

import base64
import io
import re
import warnings
from dataclasses import dataclass, field
from functools import cached_property
from xml.etree import ElementTree

from tutor.errors import TutorError

MAX_IMAGE_BYTES = 2_000_000  # each student's worksheet, and each Moodle variant, holds a copy
_MAX_PIXELS = 25_000_000  # a small file can unpack to gigabytes
_RASTERS = ("PNG", "JPEG", "GIF", "WEBP")
_SVG = "{http://www.w3.org/2000/svg}"
_ACTIVE = {"script", "foreignobject", "iframe", "embed", "object", "handler", "listener", "set", "animate"}
_OWN = re.compile(r"\s*(?:#|data:image/(?:png|jpeg|gif|webp)[;,])")
_FETCHES = re.compile(r"@import|javascript:|url\((?!\s*['\"]?(?:#|data:))", re.IGNORECASE)
_UNKNOWN = "is not a PNG, JPEG, GIF, WebP or SVG image, or is damaged. Save it again as one of those."


@dataclass(frozen=True)
class Image:
    data: bytes = field(repr=False)
    media_type: str
    path: str = ""  # where it can be opened, unless it came from a manifest

    @cached_property
    def encoded(self) -> str:
        return base64.b64encode(self.data).decode()

    @property
    def uri(self) -> str:
        return f"data:{self.media_type};base64,{self.encoded}"

    @property
    def is_raster(self) -> bool:
        return self.media_type != "image/svg+xml"


def checked_image(data: bytes, path: str = "") -> Image:
    """The TutorError's message follows the image's name."""
    if len(data) > MAX_IMAGE_BYTES:
        raise TutorError(f"is larger than the limit of {MAX_IMAGE_BYTES // 10**6} MB. Save a smaller copy.")
    is_xml = data.removeprefix(b"\xef\xbb\xbf").lstrip().startswith(b"<")
    return Image(data, _svg_type(data) if is_xml else _raster_type(data), path)


def _raster_type(data: bytes) -> str:
    from PIL import Image as Pillow

    too_large = TutorError(f"has more than {_MAX_PIXELS // 10**6} million pixels. Save a smaller copy.")
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            picture = Pillow.open(io.BytesIO(data), formats=_RASTERS)
        if picture.width * picture.height > _MAX_PIXELS:
            raise too_large
        picture.load()
    except Pillow.DecompressionBombError:
        raise too_large from None
    except (OSError, SyntaxError, ValueError, EOFError):
        raise TutorError(_UNKNOWN) from None
    return f"image/{picture.format if picture.format in _RASTERS else 'jpeg'}".lower()  # a camera's is called MPO


def _svg_type(data: bytes) -> str:
    """It is only ever shown by <img>, where nothing runs. But a student may save it, and open it alone."""
    unsafe = TutorError("holds script, HTML or a link to something outside it. Save it as a plain SVG or a PNG.")
    if re.search(rb"<!(?:ENTITY|ATTLIST)|<\?xml-stylesheet|\x00", data):
        raise unsafe
    try:
        root = ElementTree.fromstring(data)
    except (ElementTree.ParseError, ValueError, LookupError):
        raise TutorError(_UNKNOWN) from None
    if root.tag == "svg":
        raise TutorError(f'would not show in a browser. Add xmlns="{_SVG[1:-1]}" to its <svg> tag.')
    if root.tag != f"{_SVG}svg":
        raise TutorError(_UNKNOWN)
    if any(map(_is_active, root.iter())):
        raise unsafe
    return "image/svg+xml"


def _is_active(element: ElementTree.Element) -> bool:
    if _local(element.tag) in _ACTIVE or "/xhtml}" in element.tag or "/MathML}" in element.tag:
        return True
    if _local(element.tag) == "style" and _FETCHES.search("".join(element.itertext())):
        return True
    return any(
        name.lower().startswith("on") or _FETCHES.search(value) or (_local(name) == "href" and not _OWN.match(value))
        for name, value in element.attrib.items()
    )


def _local(name: str) -> str:
    return name.rpartition("}")[2].lower()
