"""Shared by the tests. The rows in data/ are figures from the public sources that each names."""

import json
import shutil
import subprocess
from pathlib import Path

import pytest

from tutor.problems.loading.set_loader import set_from_data

ROOT = Path(__file__).parents[1]
DATA = ROOT / "tests" / "data"
LESSONS_ON_DATA = ("13", "14", "15", "16", "17", "22", "23")

HOMEWORK = """\
format: 1
title: Homework 1
exercises:
  - id: speed
    prompt: A sprinter covers {D} in {T}. How fast is that?
    formula: v = D / T
    inputs:
      D: 100.00 ± 0.05 m
      T: 11.52 ± 0.08 s
    unit: m/s
    method: weakest-link
  - id: balloon
    prompt: "A balloon's radius is {r}: what is its volume?"
    formula: V = 4*pi*r^3/3
    inputs:
      r: 0.85 ± 0.01 m
"""
SPEED, BALLOON = "8.68 ± 0.06 m/s", "2.57 ± 0.09 m^3"


def cases(name):
    return json.loads((DATA / f"{name}.json").read_bytes())


def exercise(formula, inputs, **keys):
    data = {"id": "x", "prompt": "Find it.", "formula": formula, "inputs": inputs, **keys}
    return set_from_data({"set": {"exercises": [{k: v for k, v in data.items() if v}]}}, "set")["x"]


def write(name, content):
    path = Path(name)
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(content.encode() if isinstance(content, str) else content)
    return path


def read(name):
    return Path(name).read_text(encoding="utf-8")


def random_formula(chance, names="abc", depth=3):
    """Text that Python and errbar read alike."""
    if depth == 0 or chance.random() < 0.15:
        return chance.choice([*names, *names, "2", "0.5"])
    left, right = (random_formula(chance, names, depth - 1) for _ in range(2))
    shapes = ["({} + {})", "({} - {})", "({}*{})", "({}/{})", "({}*{})", "({})**2", "({})**-1.5", "(-{})", "a**({})"]
    functions = ["sqrt", "exp", "log", "log10", "sin", "cos", "tan", "atan", "asin", "tanh", "cosh", "asinh"]
    return chance.choice([*shapes, *shapes, *(f"{name}({{}})" for name in functions)]).format(left, right)


def python_named(version):
    """That interpreter, from the path or from pyenv; the test is skipped without it."""
    for candidate in (shutil.which(f"python{version}"), *Path.home().glob(f".pyenv/versions/{version}.*/bin/python")):
        asked = candidate and subprocess.run(
            [candidate, "-c", "import sys; print(sys.executable)"], capture_output=True, text=True
        )
        if asked and not asked.returncode:
            return asked.stdout.strip()
    return pytest.skip(f"needs Python {version}")
