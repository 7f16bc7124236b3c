"""A run of an author's text, with the mathematics and images in it."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass

from tutor.errors import TutorError
from tutor.problems.markup.finding import MARKUP, is_displayed, undelimited
from tutor.problems.markup.images import Image
from tutor.problems.markup.pieces import Maths


@dataclass(frozen=True)
class Displayed:
    """Mathematics on a line of its own."""

    maths: Maths

    @property
    def text(self) -> str:
        return self.maths.text


@dataclass(frozen=True)
class Picture:
    alt: str
    name: str  # as the author wrote it
    image: Image

    @property
    def text(self) -> str:
        return f"[Image: {self.alt or self.name}]"


Span = str | Maths | Displayed | Picture


class RichText(str):
    """As a string it is the nearest plain text, which is all that is left once it is joined to anything else."""

    spans: tuple[Span, ...] = ()


def rich_text(spans: Iterable[Span]) -> str:
    """A RichText, unless it is all plain."""
    flat = tuple(inner for span in spans for inner in (span.spans if isinstance(span, RichText) else [span]))
    text = "".join(span if isinstance(span, str) else span.text for span in flat)
    if all(isinstance(span, str) for span in flat):
        return text
    rich = RichText(text)
    rich.spans = flat
    return rich


def spans_of(text: str, images: Mapping[str, Image]) -> list[Span]:
    """Bad LaTeX, and an image that is not among these, stay as typed."""
    spans: list[Span] = []
    start = 0
    for match in MARKUP.finditer(text):
        span = _picture(match["alt"], match["target"], images) if match["target"] else _maths(match[0])
        if span:
            spans += [text[start : match.start()], span]
            start = match.end()
    if not spans:
        return [text]
    return [span.replace(r"\$", "$") if isinstance(span, str) else span for span in (*spans, text[start:])]


def _picture(alt: str, name: str, images: Mapping[str, Image]) -> Picture | None:
    return Picture(" ".join(plainly(alt).split()), name, images[name]) if name in images else None


def _maths(typed: str) -> Maths | Displayed | None:
    from tutor.problems.markup.latex import read_latex

    try:
        maths = read_latex(undelimited(typed))
    except TutorError:
        return None
    return Displayed(maths) if is_displayed(typed) else maths


def plainly(text: str, images: Mapping[str, Image] | None = None) -> str:
    """For where only plain text can go."""
    return str(rich_text(spans_of(text, images or {})))


def plain_forms(typed: str) -> list[str]:
    """As typed, and as a choice so written would be shown, with or without its dollars."""
    forms = [typed, plainly(typed)]
    if "$" not in typed and set(typed) & set("\\^_"):
        forms.append(plainly(rf"\({typed}\)"))
    return list(dict.fromkeys(forms))


def plain_choices(choices: tuple[str, ...], images: Mapping[str, Image]) -> tuple[str, ...]:
    """As typed, if plain text could not tell two of them apart."""
    plain = tuple(plainly(choice, images) for choice in choices)
    return plain if len(set(plain)) == len(set(choices)) else choices
