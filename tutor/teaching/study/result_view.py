"""A marked answer, as a document."""

from tutor.grading.result import Result
from tutor.teaching.documents.blocks import Document, Paragraph

_HEADLINES = {
    "correct": "✓ Correct",
    "partial": "◐ Partly right",
    "incorrect": "✗ Not yet",
    "unreadable": "? Not read, and not counted",
    "unmarked": "? Not marked, and not counted",
}


def marks_line(result: Result) -> str:
    marks = [
        f"{'✓' if right else '✗'} {name}" for name, right in result.marks.items() if right is not None and result.counts
    ]
    return "   ".join(marks)


def marked(result: Result) -> Document:
    """The marks and the feedback."""
    score = f" ({result.score:.0%})" if result.status == "partial" else ""
    headline = f"{_HEADLINES.get(result.status, 'Nothing typed')}{score}     {marks_line(result)}".strip()
    words = result.detail
    return [Paragraph(headline, result.status if result.counts else "result"), *[Paragraph(words)] * bool(words)]
