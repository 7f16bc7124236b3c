"""Small problem sets, as text."""

import json

from tests.support import read, write


def one(formula, inputs, more=""):
    return f"exercises:\n  - id: x\n    prompt: p\n    formula: {formula}\n    inputs: {inputs}\n    {more}\n"


SHARE_AND_RATIO = """\
exercises:
  - {id: share, prompt: "{a} less {b}", formula: a - b, ask: percent, inputs: {a: 9.0 ± 0.1, b: 4.0 ± 0.1}}
  - {id: ratio, prompt: "{a} over {b}", formula: a / b, inputs: {a: 9.0 ± 0.1, b: 4.0 ± 0.1}}
"""
# Numbers that leave a question with no right answer: a percentage of zero, and a division by zero.
FAULTS = {"share": {"a": "4.0 ± 0.1", "b": "4.0 ± 0.1"}, "ratio": {"a": "9.0 ± 0.1", "b": "0.0 ± 0.1"}}
RIGHT = {"share": "2.8%", "ratio": "2.25 ± 0.06"}


def faulty_manifest(errbar, faulty):
    """Ana has unusable numbers for this exercise. All other numbers, hers and Bo's, are as written."""
    roster = write("roster.csv", "student,email\nana,a@example.edu\nbo,b@example.edu\n")
    errbar("assign", write("set.yaml", SHARE_AND_RATIO), "--roster", roster, "--out", "handed")
    manifest = json.loads(read("handed/manifest.json"))
    ana, bo = manifest["students"]
    ana["numbers"], bo["numbers"] = {faulty: FAULTS[faulty]}, {}
    return write("handed/manifest.json", json.dumps(manifest))
