"""The first release's calls still work. calls.json is what that release did with each, its prose put as '...'."""

import json
import shlex
import shutil
from pathlib import Path

import pytest

from tests.support import DATA, cases, read, write
from tutor import propagate, read_measurement
from tutor.grading.diagnosis.catalogue import mistake_titles
from tutor.problems.loading.json_schema import json_schema

CALLS = cases("format-1/calls")
SIMULATED = ("monte-carlo", "linear_check")  # other draws may be made, so these need only keep their keys


def lost(old, new, path=""):
    """What the old JSON had that the new has not. More keys are welcome."""
    if isinstance(old, dict) and isinstance(new, dict):
        missing = [f"{path}/{key}" for key in old if key not in new]
        return missing + [each for key in old if key in new for each in lost(old[key], new[key], f"{path}/{key}")]
    if isinstance(old, list) and isinstance(new, list) and len(new) >= len(old):
        return [
            each for place, pair in enumerate(zip(old, new, strict=False)) for each in lost(*pair, f"{path}/{place}")
        ]
    return [] if is_kept(old, new, path) else [f"{path}: {old!r} is now {new!r}"]


def is_kept(old, new, path):
    if old == "..." or any(name in path for name in SIMULATED):
        return type(old) is type(new)
    return new == (pytest.approx(old, rel=1e-5) if isinstance(old, float) else old)


@pytest.mark.parametrize("row", CALLS, ids=[row["call"][:30] for row in CALLS])
def test_a_call_gives_what_it_gave(errbar, row):
    shutil.copytree(DATA / "format-1", ".", dirs_exist_ok=True)
    write("out/results.json", read("results.json"))
    status, out, error = errbar(*shlex.split(row["call"]))
    assert status == row["status"], error
    assert [name for name in row.get("writes", []) if not Path(name).exists()] == []
    assert lost(row.get("prints"), json.loads(out) if "prints" in row else None) == []
    for name, old in row.get("files", {}).items():
        assert lost(old, json.loads(read(name))) == []


def test_the_names_that_files_hold_are_still_known(course):
    """Saved progress names exercises, a set's `feedback` names mistakes, and a set is made of fields."""
    names, schema = cases("format-1/names"), json_schema()
    assert [name for name in names["exercises"] if name not in course] == []
    assert [name for name in names["mistakes"] if name not in mistake_titles()] == []
    for table, fields in names["fields"].items():
        known = (schema if table == "set" else schema["definitions"][table])["properties"]
        for field, choices in fields.items():
            offered = json.dumps(known[field])
            assert [choice for choice in choices if f'"{choice}"' not in offered] == []


def test_each_argument_in_python():
    typed = read_measurement("12,500 ± 0,020 m", decimal="comma")
    assert (typed.value, typed.uncertainty, typed.unit) == (12.5, 0.02, "meter")
    done = []
    result = propagate(
        "a + b + c + d + m*k",
        {"a": "1,0 ± 0,3", "b": {"value": "2 ± 0,4"}, "c": [1, 2, 3], "d": [3, 2, 1], "k": 2},
        None,
        coverage="standard",
        decimal="comma",
        distributions={"a": "normal"},
        correlations={("a", "b"): 1},
        together=["c", "d"],
        fit={"x": [1, 2, 3], "y": [2, 4, 6], "y_uncertainty": "1", "slope": "m", "intercept": "q"},
        draws=1000,
        seed=1,
        probability=0.99,
        progress=lambda *counts: done.append(counts),
    ).to_dict()
    # a and b add to 0.7, c and d cancel, and the slope's 1/√2 is doubled.
    assert result["value"] == pytest.approx(11)
    assert result["methods"]["quadrature"]["uncertainty"] == pytest.approx((0.7**2 + 2) ** 0.5)
    assert (result["expanded"]["probability"], done[-1]) == (0.99, (1000, 1000))
