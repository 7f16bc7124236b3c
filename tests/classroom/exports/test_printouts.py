import re

import pytest

from tests.support import HOMEWORK, read, write


@pytest.mark.parametrize("name", ["out.html", "out.md"])
def test_pages(errbar, name):
    write("set.yaml", HOMEWORK.replace("A sprinter", "A <script>"))
    errbar("export", "worksheet", "set.yaml", "--out", name)
    assert "8.68" not in read(name)
    assert errbar("export", "solutions", "set.yaml", "--out", name)[0] == 2
    errbar("export", "solutions", "set.yaml", "--out", name, "--force", "--full")
    assert "8.68 ± 0.06" in read(name)
    assert not re.search(r"(?<!\\)<script|src=|href=|@import", read(name))
    assert all(sign in read(name) for sign in (("<mfrac>", "<svg") if name.endswith("html") else (r"\frac", "█")))
