import importlib
import pkgutil
from collections import defaultdict

from textual.screen import Screen

import tutor.tui.screens

# Labels for one meaning.
SAME = {"Practise": "New"}


def test_a_key_means_one_thing_on_every_screen():
    meanings = defaultdict(set)
    for module in pkgutil.iter_modules(tutor.tui.screens.__path__, "tutor.tui.screens."):
        for screen in vars(importlib.import_module(module.name)).values():
            if isinstance(screen, type) and issubclass(screen, Screen) and screen.__module__ == module.name:
                for binding in vars(screen).get("BINDINGS", ()):
                    for key in binding.key.split(","):
                        if (key[:1] == "f" and key[1:].isdigit()) or key.startswith("ctrl+"):
                            meanings[key].add(SAME.get(binding.description, binding.description))
    assert len(meanings) > 12
    assert {key: labels for key, labels in meanings.items() if len(labels) > 1} == {}
