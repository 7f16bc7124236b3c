"""The answers that class grading sends to a person."""

import csv
from pathlib import Path

from tests.support import write

SET = """\
format: 1
exercises:
  - id: force
    prompt: Add {a} and {b}.
    formula: F = a + b
    inputs:
      a: 7000 ± 180 N
      b: 5500 ± 240 N
"""

# The key is 12500 ± 300 N. A near miss is within a third of the uncertainty, or within 6% of it.
REASONS = {
    "12500 ± 300 N": None,
    "12529 ± 300 N": None,  # right
    "12531 ± 300 N": "near miss",
    "12599 ± 300 N": "near miss",
    "12401 ± 300 N": "near miss",
    "12601 ± 300 N": None,
    "12399 ± 300 N": None,
    "12500 ± 309 N": None,  # right
    "12500 ± 311 N": "near miss",
    "12500 ± 318 N": "near miss",
    "12500 ± 319 N": None,
    "12500 ± 282 N": "near miss",
    "12500 ± 281 N": None,
    "12500 N": None,
    "24100 ± 580 N": None,  # carried forward
    "41700 ± 1000 N": "check the working",
    "12,500 ± 300 N": "ambiguous",
    "no idea": "unreadable",
}


def test_each_answer_is_flagged_for_its_reason(errbar):
    answers = {f"s{number}": answer for number, answer in enumerate(REASONS)}
    rows = [f'{student},"{answer}"' for student, answer in answers.items()]
    table = write("answers.csv", "\n".join(["student,force", *rows]))
    status, _, error = errbar("grade", write("set.yaml", SET), table, "--out", "out")
    assert status == 0, error
    review = csv.DictReader(Path("out/review.csv").read_text(encoding="utf-8-sig").splitlines())
    flagged = sorted((answers[row["student"]], row["reason"]) for row in review)
    assert flagged == sorted((answer, reason) for answer, reason in REASONS.items() if reason)
