import re

import jsonschema
import pytest
import yaml
from hypothesis import given
from hypothesis import strategies as st

from tests.support import HOMEWORK, ROOT, read, write
from tutor import TutorError, check, load_set
from tutor.problems.loading.json_schema import json_schema

BROKEN = """\
title: Broken
rouding: one
exercises:
  - id: a
    prompt: Find {z}.
    formula: x + t
    inputs: {x: 1 ± 0.1 m, t: 2 ± 0.1 s}
    methd: any
  - id: a
    prompt: p
    formula: x * lenght
    inputs:
      x: 1 ± 0.1 metrs
      length: 2
      length: 3
  - id: c
    prompt: p
    formula: x
    inputs: {x: 1 ± 0.1 m}
    unit: kg
"""


def faults(text):
    with pytest.raises(TutorError) as refusal:
        load_set(write("set.yaml", text))
    return str(refusal.value)


def test_every_error_is_reported_with_its_line():
    expected = {2: "Did you mean 'rounding'", 5: "{z}", 6: "Cannot add", 8: "Did you mean 'method'", 9: "duplicate"}
    expected |= {11: "Did you mean 'length'", 13: "Did you mean 'metres'", 15: "duplicate", 20: "converted to kg"}
    found = dict(re.findall(r"set\.yaml:(\d+): (.*)", faults(BROKEN)))
    assert list(map(int, found)) == list(expected)
    assert all(words in found[str(line)] for line, words in expected.items())


@pytest.mark.parametrize(
    ("text", "named"),
    [
        ("", "no exercises"),
        ("- a", "exercises:"),
        ("format: 2\nexercises: []", "Upgrade"),
        (HOMEWORK.replace("A sprinter covers ", ""), "double quotes"),
        (HOMEWORK.replace("    formula: v = D / T\n", ""), "no 'formula'"),
        ("exercises: !!python/object/apply:os.getcwd []", "tags"),
        ("a: " + "[" * 5000 + "]" * 5000, "50 levels"),
        ("a0: &a0 [x, x]\n" + "".join(f"a{i + 1}: &a{i + 1} [*a{i}, *a{i}, *a{i}]\n" for i in range(30)), "5 MB"),
        ("#" * 5_000_001, "5 MB"),
    ],
    ids=range(9),
)
def test_refused(text, named):
    assert named in faults(text)


@pytest.mark.parametrize(
    "data",
    [
        HOMEWORK.replace("\n", "\r\n").encode("utf-8-sig"),
        HOMEWORK.encode("utf-16"),
        HOMEWORK.encode("cp1252"),
        HOMEWORK.replace("  ", "\t"),
        HOMEWORK.replace(" ", "\xa0")
        .replace('"A', "“A")
        .replace('?"', "?”")
        .replace("'", "’")
        .replace("-\xa0id", "–\xa0id"),
    ],
    ids=["notepad", "utf-16", "ansi", "tabs", "word"],
)
def test_saved_and_pasted_files_load_like_clean_ones(data):
    clean, other = load_set(write("clean.yaml", HOMEWORK)), load_set(write("other.yaml", data))
    assert [(e.wording, e.model.value) for e in other.values()] == [(e.wording, e.model.value) for e in clean.values()]


def test_scalars_stay_text_and_any_thing_can_be_counted():
    text = "exercises:\n- {id: 010, prompt: 'Has {no} and {k}', formula: no*k, inputs: {no: 50 ± 5 widgets, k: 0.10}}"
    found = load_set(write("set.yaml", text))["010"]
    assert found.wording == "Has 50 ± 5 widgets and 0.10"
    assert check(found, "5.0 ± 0.5 widgets").status == "correct"


def test_a_folder_is_one_set_with_one_set_of_ids():
    write("set/a.yaml", HOMEWORK)
    write("set/b.yml", HOMEWORK.replace("id: ", "id: other-"))
    assert list(load_set("set")) == ["speed", "balloon", "other-speed", "other-balloon"]
    with pytest.raises(TutorError, match="Did you mean 'speed'"):
        load_set("set")["sped"]
    write("set/c.yaml", HOMEWORK)
    with pytest.raises(TutorError, match=r"c\.yaml:4.*a\.yaml:4"):
        load_set("set")


def test_the_schema_accepts_the_course_and_catches_a_misspelling():
    for file in (ROOT / "exercises").glob("*.yaml"):
        jsonschema.validate(yaml.safe_load(read(file)), json_schema())
    with pytest.raises(jsonschema.ValidationError):
        jsonschema.validate(yaml.safe_load(HOMEWORK.replace("unit:", "units:")), json_schema())


JUNK = st.recursive(
    st.sampled_from(
        ["", "x", "1", "-1", "0", "x*y", "1 ± 0.1", "± 2%", "[1, 2, 4] s", "a, b", "any", "sd", "agree", "1e300"]
    ),
    lambda inner: (
        st.lists(inner, max_size=3)
        | st.dictionaries(st.sampled_from(["x", "y", "value", "prompt", "range", "x, y"]), inner, max_size=3)
    ),
    max_leaves=6,
)
KEYS = sorted(json_schema()["definitions"]["exercise"]["properties"])


@given(st.dictionaries(st.sampled_from(KEYS), JUNK, min_size=1, max_size=3))
def test_any_value_for_any_key_loads_or_is_refused(changes):
    data = {"id": "a", "prompt": "p", "formula": "x*y", "inputs": {"x": "2 ± 0.1", "y": "3 ± 0.1"}} | changes
    try:
        (loaded,) = load_set(write("set.yaml", yaml.safe_dump({"exercises": [data]}))).values()
    except TutorError as error:
        assert str(error).startswith("set.yaml:")
    else:
        assert 0 <= check(loaded, "6.0 ± 0.4").score <= 1
