"""Which of an exercise's settings a part takes up. One that it only inherits is left where it does not fit."""

from __future__ import annotations

import re
from collections.abc import Mapping, Set
from dataclasses import dataclass
from typing import Any

from tutor.measurement.typed_text import normalised
from tutor.problems.kind import Kind
from tutor.propagation.formula.parsing import NAME


def names_written_in(formula: object) -> set[str]:
    """Every word, so that a formula at fault is still reported in its own place."""
    return set(re.findall(NAME, normalised(str(formula))))


@dataclass(frozen=True)
class Heritage:
    keys: Set[str] = frozenset()  # those that the part did not write itself
    known: Set[str] = frozenset()  # the names in any part; another is a slip, and stays to be reported

    def fitting(self, kind: Kind, settings: Mapping[str, Any], names: Set[str], has_inputs: bool) -> dict[str, Any]:
        kept = dict(settings)
        for key in self.keys & settings.keys() & kind.settings.keys():
            fewest = kind.settings[key].fewest_names
            if fewest:
                kept[key] = type(kept[key])(name for name in kept[key] if name in names or name not in self.known)
            if (fewest and len(kept[key]) < fewest) or not kind.takes_up(key, settings, has_inputs=has_inputs):
                del kept[key]
        return kept


NO_HERITAGE = Heritage()
