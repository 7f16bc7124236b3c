"""Questions whose answer is a formula."""

from tests.support import write
from tutor import check, load_set


def asked(keys):
    """The keys are YAML, with or without their braces."""
    keys = keys[1:] if keys.startswith("{") else f"{keys}}}"
    return load_set(write("s.yaml", f"exercises:\n  - {{id: x, prompt: Derive it., ask: formula, {keys}"))["x"]


def told(keys, typed):
    """The ids of the mistakes that are named, and the feedback."""
    result = check(asked(keys), typed)
    return " ".join(diagnosis.id for diagnosis in result.diagnoses), result.feedback
