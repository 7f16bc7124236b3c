"""Downloads written row by row, and what grading makes of them."""

import csv
import io
import json

from tests.support import HOMEWORK, read, write

# 100.00/11.52 and (4/3)π 0.85³ are the set's. By hand, 200/25 = 8.00, and the weaker link is 0.2/25 of it: 0.064.
OTHER_SPEED, OTHER_ANSWER = "A sprinter covers 200.00 ± 0.05 m in 25.00 ± 0.20 s. How fast is that?", "8.00 ± 0.06 m/s"


def sheet(*rows, delimiter=","):
    text = io.StringIO()
    csv.writer(text, delimiter=delimiter).writerows(rows)
    return text.getvalue()


def graded(errbar, download, *flags, problems=HOMEWORK):
    problems = problems if problems.endswith(".json") else write("set.yaml", problems)
    status, _, error = errbar("grade", problems, write("download.csv", download), "--out", "out", *flags)
    assert status == 0, error
    return {record["student"]: record for record in json.loads(read("out/results.json"))["students"]}


def outcomes(records):
    """A total, with a ? if there is anything for a person to look at."""
    return {key: f"{record['total']}{'?' if record['review'] else ''}" for key, record in records.items()}
