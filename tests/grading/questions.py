"""Small questions whose keys can be worked out by hand, and ways to read what the grader made of an answer."""

from tests.support import exercise
from tutor import check


def measured(quantity, **keys):
    """A question whose key, by every method, is this quantity."""
    return exercise("q", {"q": quantity}, **keys)


def marks(question, answer):
    result = check(question, answer).to_dict()
    assert result["status"] != "unreadable", result["feedback"]
    return result["marks"]


def diagnoses(question, answer):
    result = check(question, answer).to_dict()
    assert result["status"] != "unreadable", result["feedback"]
    return result["diagnoses"]


def confidences(question, answer):
    return {diagnosis["id"]: diagnosis["confidence"] for diagnosis in diagnoses(question, answer)}
