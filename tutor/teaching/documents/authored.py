"""An author's text as blocks: paragraphs, displayed mathematics, Markdown tables and images.

Only what a set's author wrote may come here. Text with no markup is one paragraph, exactly as typed.
"""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import groupby, takewhile

from tutor.problems.markup.finding import MARKUP
from tutor.problems.markup.images import Image
from tutor.problems.markup.rich_text import Displayed, Picture, Span, rich_text, spans_of
from tutor.teaching.documents.blocks import Block, Document, Paragraph, Table

_RULE = re.compile(r":?-+:?")
_BAR = re.compile(r"(?<!\\)\|")


def authored(text: str, images: Mapping[str, Image], tone: str = "") -> Document:
    document: Document = []
    for piece in _split_at_tables(text.split("\n"), images):
        document += [piece] if isinstance(piece, Table) else _prose(spans_of(piece, images), tone)
    if len(document) == 1:
        return document
    return [block for block in map(_trimmed, document) if not isinstance(block, Paragraph) or block.text]


def led_by(label: str, document: Document, tone: str = "") -> Document:
    """With a label such as (a) before its first words."""
    if document and isinstance(first := document[0], Paragraph):
        return [replace(first, text=rich_text([f"{label} ", first.text])), *document[1:]]
    return [Paragraph(label, tone), *document]


def authored_list(labels: Sequence[str], items: Sequence[str], images: Mapping[str, Image]) -> Document:
    """An item a line, in one paragraph for as long as they are only words."""
    document: Document = []
    for label, item in zip(labels, items, strict=False):
        first, *rest = led_by(label, authored(item, images))
        if document and isinstance(last := document[-1], Paragraph) and isinstance(first, Paragraph):
            first = Paragraph(rich_text([last.text, "\n", first.text]))
            document.pop()
        document += [first, *rest]
    return document


def _prose(spans: list[Span], tone: str) -> Iterator[Block]:
    for _, run in groupby(spans, lambda span: isinstance(span, Displayed | Picture)):
        members = list(run)
        apart: Document = [span for span in members if isinstance(span, Displayed | Picture)]
        yield from apart or [Paragraph(rich_text(members), tone)]


def _trimmed(block: Block) -> Block:
    if not isinstance(block, Paragraph):
        return block
    spans = list(getattr(block.text, "spans", [block.text]))
    spans[0] = spans[0].lstrip()
    spans[-1] = spans[-1].rstrip()
    return replace(block, text=rich_text(spans))


def _split_at_tables(lines: list[str], images: Mapping[str, Image]) -> Iterator[str | Table]:
    start = at = 0
    while at + 1 < len(lines):
        if not _is_rule_under(lines[at], lines[at + 1]):
            at += 1
            continue
        rows = [lines[at], *takewhile(lambda line: _is_row(line, lines[at + 1]), lines[at + 2 :])]  # noqa: B023
        yield "\n".join(lines[start:at])
        yield _table(rows, images)
        start = at = at + len(rows) + 1
    yield "\n".join(lines[start:])


def _is_rule_under(header: str, rule: str) -> bool:
    if "|" not in rule or "|" not in header:
        return False
    return all(map(_RULE.fullmatch, _cells(rule))) and len(_cells(rule)) == len(_cells(header)) > 0


def _is_row(line: str, rule: str) -> bool:
    """A sentence about |x| that follows a table is not one of its rows."""
    if rule.lstrip().startswith("|") and line.lstrip().startswith("|"):
        return True
    return len(_cells(line)) == len(_cells(rule)) > 1 and not rule.lstrip().startswith("|")


def _cells(line: str) -> list[str]:
    """A bar inside mathematics, or after a backslash, parts nothing."""
    line = line.strip()
    masked = MARKUP.sub(lambda match: "x" * len(match[0]), line)
    bars = [-1, *(bar.start() for bar in _BAR.finditer(masked)), len(line)]
    cells = [line[bar + 1 : bars[index + 1]] for index, bar in enumerate(bars[:-1])]
    return [cell.strip() for index, cell in enumerate(cells) if cell or 0 < index < len(cells) - 1]


def _table(lines: list[str], images: Mapping[str, Image]) -> Table:
    """Short rows are filled out, and no cell of a long one is dropped."""
    rows = [[_cell(text, images) for text in _cells(line)] for line in lines]
    width = max(map(len, rows))
    header, *body = ((*row, *[""] * (width - len(row))) for row in rows)
    return Table(header, tuple(body), is_data=True)


def _cell(text: str, images: Mapping[str, Image]) -> str:
    return rich_text(span.replace(r"\|", "|") if isinstance(span, str) else span for span in spans_of(text, images))
