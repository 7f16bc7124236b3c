import json

import pytest

from tests.classroom.downloads import ROSTER
from tests.support import HOMEWORK, read, write


@pytest.fixture
def grade(errbar):
    """Grades into out/, and gives the students' records by name."""
    write("set.yaml", HOMEWORK)
    write("roster.csv", ROSTER)

    def call(*arguments, problems="set.yaml"):
        status, call.said, error = errbar("grade", problems, *arguments, "--out", "out")
        assert status == 0, error
        return {each["student"]: each for each in json.loads(read("out/results.json"))["students"]}

    return call
