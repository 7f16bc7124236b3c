"""How an answer was read and marked, in words."""

from tutor.errors import TutorError
from tutor.grading.answer_reader import AnswerForm, echo
from tutor.grading.result import Result
from tutor.teaching.documents.blocks import Document, Paragraph

_HEADLINES = {
    "correct": "✓ Correct",
    "partial": "◐ Partly right",
    "incorrect": "✗ Not yet",
    "unreadable": "? Not read, and not counted",
    "unmarked": "? Not marked, and not counted",
    "pending": "? Only a person can mark this",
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
    document: Document = [Paragraph(headline, result.status if result.counts else "result")]
    return [*document, Paragraph(result.detail)] if result.detail else document


def read_as_line(form: AnswerForm, text: str) -> str:
    try:
        return f"Read as: {echo(form, text)}"
    except TutorError as error:
        return f"Not read yet. {error}"
