"""The report's lists: every student, and all that needs a person, linked to each other and to the feedback."""

from __future__ import annotations

from collections.abc import Iterable
from html import escape
from urllib.parse import quote

from tutor.classroom.results.pages.feedback_page import PAGE
from tutor.classroom.results.pages.letters import feedback_name
from tutor.classroom.results.records import Record
from tutor.errors import plural

_LONGEST_TYPED = 200  # characters; the review screen shows the rest


def contents_of(records: list[Record]) -> str:
    links = [_link("#students", "Every student"), _link("grades.csv", "grades.csv")]
    if waiting := sum(len(record.review) for record in records):
        links.insert(0, _link("#review", f"{plural(waiting, 'thing')} to review"))
    return f"<p>{' · '.join(links)}</p>"


def review_list(records: list[Record]) -> str:
    rows = [row for number, record in enumerate(records) for row in _review_rows(record, number)]
    if not rows:
        return ""
    table = _link("review.csv", "review.csv")
    how = f"Settle these with <code>errbar review</code> on this folder. They are also in {table}."
    return f'<h2 id="review">To review</h2><p class="note">{how}</p>{_table(("student", "what", "why"), rows)}'


def _review_rows(record: Record, number: int) -> Iterable[str]:
    for index, flag in enumerate(record.review):
        what = escape(f"{flag.exercise}: {flag.reason}" if flag.exercise else flag.reason)
        why = escape(flag.note)
        if typed := record.typed.get(flag.exercise, ""):
            cut = "…" if len(typed) > _LONGEST_TYPED else ""
            why = f"<code>{escape(typed[:_LONGEST_TYPED])}{cut}</code><br>{why}"
        yield _row([_to_feedback(record), what, why], "" if index else f' id="review-{number}"')


def student_list(records: list[Record]) -> str:
    rows = (_row(_student_cells(record, number)) for number, record in enumerate(records))
    note = '<p class="note">Each links to that student\'s feedback.</p>'
    return f'<h2 id="students">Students</h2>{note}{_table(("student", "name", "total", "status", "to review"), rows)}'


def _student_cells(record: Record, number: int) -> list[str]:
    reasons = ", ".join(dict.fromkeys(flag.reason for flag in record.review))
    total = "" if record.total is None else f"{record.total:g}"
    to_review = reasons and _link(f"#review-{number}", reasons)
    return [_to_feedback(record), escape(record.name or ""), total, record.status, to_review]


def _to_feedback(record: Record) -> str:
    return _link(quote(feedback_name(record.student, PAGE)), record.student)


def _link(address: str, text: str) -> str:
    return f'<a href="{address}">{escape(text)}</a>'


def _row(cells: list[str], attributes: str = "") -> str:
    return f"<tr{attributes}>{''.join(f'<td>{cell}</td>' for cell in cells)}</tr>\n"


def _table(header: tuple[str, ...], rows: Iterable[str]) -> str:
    head = "".join(f"<th>{name}</th>" for name in header)
    return f'<table class="list"><thead><tr>{head}</tr></thead><tbody>\n{"".join(rows)}</tbody></table>'
