"""What the test for a cause gives back, and words that the causes share."""

from collections.abc import Iterable

from tutor.errors import listed
from tutor.propagation.formula.printing import symbol
from tutor.propagation.methods import METHODS

Finding = tuple[list[str], str] | None  # the methods affected and why; None if the cause does not hold

_MOST_NAMES = 5  # a longer list is not read


def few_names(names: Iterable[str]) -> str:
    shown = [symbol(name) for name in names]
    if len(shown) > _MOST_NAMES:
        shown[_MOST_NAMES - 1 :] = [f"{len(shown) - _MOST_NAMES + 1} more"]
    return listed(shown)


def method_titles(methods: Iterable[str]) -> str:
    return listed(METHODS[method].title for method in methods)
