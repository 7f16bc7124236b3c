"""Writing YAML."""

import copy

import pytest
import yaml

from tutor.problems.loading.yaml_text import dump_yaml


@pytest.mark.parametrize(
    "item",
    [
        "0.10",
        "no",
        "",
        " a",
        "a: b",
        "~",
        "two\n\nlines ",
        "± µ " * 60,
        "'",
        "\x07",
        1,
        0.5,
        True,
        None,
        [],
        {},
        [[1], {"1": "1"}],
    ],
)
def test_what_is_dumped_is_what_the_library_would_write(item):
    data = {"key": item, "list": [copy.deepcopy(item)]}
    dumper = getattr(yaml, "CSafeDumper", yaml.SafeDumper)
    assert dump_yaml(data) == yaml.dump(data, Dumper=dumper, allow_unicode=True, sort_keys=False, width=100)
