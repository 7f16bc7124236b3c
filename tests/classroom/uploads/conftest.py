import zipfile

import pytest

from tests.support import HOMEWORK, write


@pytest.fixture
def grade(errbar):
    """Grades into out/, and gives what was said. Files to hand in are zipped first."""

    def call(handed_in, *flags, status=0):
        if isinstance(handed_in, dict):
            with zipfile.ZipFile("in.zip", "w") as archive:
                for name, text in handed_in.items():
                    archive.writestr(name, text)
        source = "in.zip" if isinstance(handed_in, dict) else write("in.csv", handed_in)
        ended, said, error = errbar("grade", write("set.yaml", HOMEWORK), source, "--out", "out", *flags)
        assert ended == status, error
        return " ".join((said + error).split())

    return call
