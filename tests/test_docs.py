import re
import shlex

import pytest

from tests.support import ROOT, read, write
from tutor import read_measurement
from tutor.grading.diagnosis.catalogue import mistake_titles
from tutor.problems.kind import known_kinds
from tutor.problems.loading.schema import tables
from tutor.propagation.divergence.causes import CAUSES
from tutor.propagation.methods import METHODS

DOCS = ROOT / "docs"


@pytest.mark.parametrize(
    "page", ["tutor", "lessons", "lab", "fits", "authoring", "set-format", "grading", "python", "data-files"]
)
def test_examples_run(errbar, page):
    """A block with a file name is written, and each errbar command must succeed."""
    blocks = re.findall(r"^```(\w+) ?(\S*)\n(.*?)^```", read(DOCS / f"{page}.md"), re.MULTILINE | re.DOTALL)
    assert blocks
    for language, name, text in blocks:
        if name:
            write(name, text)
        elif language == "python":
            exec(text, {})
        else:
            for line in text.splitlines():
                status, out, error = errbar(*shlex.split(line)[1:])
                assert status == 0, f"{line}\n{out}{error}"


@pytest.mark.parametrize(
    ("pages", "names"),
    [
        ("set-format lessons", [*known_kinds(), *(key for table in tables().values() for key in table)]),
        ("marking set-format", list(mistake_titles())),
        ("methods", [*METHODS, *CAUSES]),
    ],
)
def test_nothing_is_undocumented(pages, names):
    text = "".join(read(DOCS / f"{page}.md") for page in pages.split())
    assert [name for name in names if f"`{name}`" not in text] == []


def test_the_listed_notations_are_read():
    listed = read(DOCS / "marking.md").partition("|---|---|")[2].partition("\n\n")[0]
    assert all(read_measurement(text).value for text in re.findall("`(.*?)`", listed))


def test_the_readme_is_true(course):
    readme = read(ROOT / "README.md")
    assert f"{len(course.sections)} lessons and {len(course)} exercises" in readme
    assert re.findall(r"^python3 .*pytest.*", readme, re.MULTILINE)[0] in read(ROOT / ".ci" / "run")
    for page in (ROOT / "README.md", *DOCS.glob("*.md")):
        assert [
            link for link in re.findall(r"\]\(([^)#]+)[^)]*\)", read(page)) if not (page.parent / link).exists()
        ] == []


def test_the_readmes_diagnosis_is_what_errbar_says(errbar):
    command, shown = re.search(
        r"^\$ errbar ([^\n]*)\n(.*?)```", read(ROOT / "README.md"), re.MULTILINE | re.DOTALL
    ).groups()
    assert errbar(*shlex.split(command))[1].split() == shown.split()
