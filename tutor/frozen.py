"""Quicker `replace` and `cached_property`, for the small frozen dataclasses that marking makes by the million.

The standard `replace` sets each field afresh, and before Python 3.12 `cached_property` takes a lock.
"""

from __future__ import annotations

import dataclasses
from collections.abc import Callable
from functools import cache
from typing import TYPE_CHECKING, Any

__all__ = ["cached_property", "replace"]


def _replace(item: Any, /, **changes: Any) -> Any:
    kind: type = type(item)
    if not (count := _plain_fields(kind)):
        return dataclasses.replace(item, **changes)
    new: Any = object.__new__(kind)
    fields = item.__dict__.copy()
    # Whatever was stored after the fields was worked out from them, and must be again.
    while len(fields) > count:
        fields.popitem()
    fields.update(changes)
    object.__setattr__(new, "__dict__", fields)
    return new


@cache
def _plain_fields(kind: type) -> int:
    """How many it has; 0 unless making one does nothing but store them."""
    fields = dataclasses.fields(kind)
    is_plain = not (hasattr(kind, "__post_init__") or vars(kind).get("__slots__"))
    return len(fields) if is_plain and all(field.init for field in fields) else 0


class _CachedProperty:
    def __init__(self, find: Callable[[Any], Any]) -> None:
        self.func, self.name, self.__doc__ = find, find.__name__, find.__doc__

    def __get__(self, item: Any, owner: type | None = None) -> Any:
        if item is None:
            return self
        found = item.__dict__[self.name] = self.func(item)
        return found


if TYPE_CHECKING:  # mypy knows the standard ones, and checks each field that is named
    from dataclasses import replace
    from functools import cached_property
else:
    replace, cached_property = _replace, _CachedProperty
