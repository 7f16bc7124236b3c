"""Reading our own JSON back into the dataclasses it was written from."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import is_dataclass
from functools import cache, partial
from pathlib import Path
from typing import Any, Literal, get_args, get_origin, get_type_hints

LARGEST = 1e300  # past this, sums of numbers overflow
MISSHAPEN = (LookupError, TypeError, ValueError, AttributeError)  # what a reader raises

_Reader = Callable[[Any], Any]


@cache
def reader_of(hint: Any) -> _Reader:
    """Turns parsed JSON into this type, and raises if it is not one. So a new field needs no code here."""
    origin, arguments = get_origin(hint), get_args(hint)
    if is_dataclass(hint):
        return _dataclass_reader(hint)
    if origin in (dict, list, tuple):
        return _container_reader(origin, arguments)
    if origin is Literal:
        return {choice: choice for choice in arguments}.__getitem__
    if type(None) in arguments:
        read = reader_of(arguments[0])
        return lambda data: None if data is None else read(data)
    return _LEAVES.get(hint) or partial(_exactly, hint)


def _dataclass_reader(hint: Any) -> _Reader:
    """A field with a default may be absent, as it is from a file written before the field was added."""
    readers = [(name, reader_of(field)) for name, field in get_type_hints(hint).items()]
    return lambda data: hint(**{name: read(data[name]) for name, read in readers if name in _exactly(dict, data)})


def _container_reader(container: Any, arguments: tuple[Any, ...]) -> _Reader:
    readers = [reader_of(argument) for argument in arguments if argument is not ...]
    if container is dict:
        return lambda data: {name: readers[1](value) for name, value in data.items()}
    if len(readers) == 1:
        return lambda data: container(map(readers[0], _exactly(list, data)))
    return lambda data: tuple([read(item) for read, item in zip(readers, data, strict=True)])


def _exactly(expected: type, data: Any) -> Any:
    if type(data) is not expected:
        raise TypeError(expected)
    return data


def _number(data: Any) -> Any:
    if type(data) not in (float, int) or not abs(data) < LARGEST:
        raise ValueError(data)
    return data


_LEAVES: dict[type, _Reader] = {float: _number, Path: Path}
