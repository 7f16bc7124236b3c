"""What keeps the source easy to change."""

import ast
import re
import shutil
import subprocess
import sys
from collections import Counter
from pathlib import Path
from statistics import mean

import pytest
from radon.complexity import cc_visit

from tests.support import ROOT, read, write

SOURCES = {path.relative_to(ROOT).as_posix(): read(path) for path in (ROOT / "tutor").rglob("*.py")}
TREES = {name: ast.parse(text) for name, text in SOURCES.items()}
VARIANCE = """\
exercises:
  - {id: sum, prompt: Add., formula: a + b, inputs: {a: 10 ± 3 m, b: 20 ± 4 m}, ask: variance}
"""


def places(test):
    return [f"{name}:{node.lineno}" for name, tree in TREES.items() for node in ast.walk(tree) if test(node)]


def test_functions_are_plain():
    blocks = [block for text in SOURCES.values() for block in cc_visit(text) if block.letter != "C"]
    assert [block.fullname for block in blocks if block.complexity > 20] == []
    assert mean(block.complexity for block in blocks) < 4


def is_condition(node):
    called = isinstance(node, ast.Call) and ast.unparse(node.func) in ("bool", "any", "all", "isinstance")
    return called or isinstance(node, ast.Compare) or isinstance(getattr(node, "op", None), ast.Not)


def test_nothing_is_multiplied_by_a_condition():
    def multiplies(node):
        is_product = isinstance(node, ast.BinOp) and isinstance(node.op, ast.Mult)
        return is_product and (is_condition(node.left) or is_condition(node.right))

    assert places(multiplies) == []


def test_no_logic_goes_by_the_name_of_a_kind():
    def compares(node):
        return isinstance(node, ast.Compare) and ast.unparse(node.left).endswith((".ask", "kind.name"))

    assert places(compares) == []


def test_a_folder_can_be_taken_in_at_a_glance():
    sizes = Counter(Path(name).parent for name in SOURCES if not name.endswith("__init__.py"))
    assert [folder for folder, size in sizes.items() if size > 15] == []


def with_the_kind_in_the_docs(typed, old="", new=""):
    shutil.copytree(ROOT / "tutor", "tutor")
    name, source = re.search(r"```python (\S+)\n(.*?)```", read(ROOT / "docs" / "architecture.md"), re.DOTALL).groups()
    write(f"tutor/{name}", source.replace(old, new))
    command = [sys.executable, "-m", "tutor", "check", "sum", typed, "--set", write("set.yaml", VARIANCE)]
    return subprocess.run(command, capture_output=True, encoding="utf-8")


@pytest.mark.parametrize(("typed", "status", "words"), [("25 m^2", 0, "Correct"), ("5.00 m^2", 1, "its square")])
def test_the_kind_in_the_docs_works_as_one_file(typed, status, words):
    ran = with_the_kind_in_the_docs(typed)
    assert (ran.returncode, words in ran.stdout) == (status, True), ran.stderr


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("[AskVariance()]", "[AskVariance]", "must list an instance"),
        ('name = "variance"', 'name = "percent"', "tutor.kinds.percent and tutor.kinds.variance both"),
        ("uses_method = True", "settings = {'scale': None}", "needs a method `configured`"),
    ],
)
def test_a_slip_in_a_new_kind_is_named(old, new, words):
    assert words in with_the_kind_in_the_docs("25 m^2", old, new).stderr


def test_one_name_means_one_thing():
    defined = [
        node for tree in TREES.values() for node in tree.body if isinstance(node, ast.ClassDef | ast.FunctionDef)
    ]
    names = Counter(
        node.name for node in defined if not node.name.startswith("_") and node.name not in ("command", "run")
    )
    assert [name for name, count in names.items() if count > 1] == []
