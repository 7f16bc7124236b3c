"""pint's units, without their prefixes. Starting pint takes longer than marking an answer, so the table is saved."""

from __future__ import annotations

import contextlib
import json
import zlib
from functools import cache
from importlib.util import find_spec
from pathlib import Path
from typing import Any, NamedTuple

from tutor.errors import TutorError
from tutor.files import cache_folder, write_whole
from tutor.measurement.units import Dimension

_LAYOUT = 1  # raise it when what is saved changes


class UnitSize(NamedTuple):
    symbol: str
    factor: float  # in SI
    dimension: Dimension


def name_of(spelling: str) -> str | None:
    """pint's own name for a unit, from that or its symbol or an alias."""
    name: str | None = _table()["names"].get(spelling)
    return name


def unit_size(name: str) -> UnitSize | None:
    """None for a scale with no factor, such as a logarithmic one."""
    if name not in _table()["sizes"]:
        return None
    symbol, factor, dimension = _table()["sizes"][name]
    return UnitSize(symbol, factor, tuple(map(tuple, dimension)))


@cache
def _table() -> Any:
    path = cache_folder() / f"units-{_LAYOUT}-{_edition_of_pint()}.txt"
    with contextlib.suppress(OSError, ValueError):
        checksum, _, saved = path.read_bytes().partition(b"\n")
        if int(checksum) == zlib.crc32(saved):  # a damaged digit would change marks
            return json.loads(saved)
    saved = json.dumps(_from_pint()).encode()
    with contextlib.suppress(TutorError):  # it is only a speed-up
        write_whole(path, b"%d\n%s" % (zlib.crc32(saved), saved), overwrite=True)
    return json.loads(saved)


def _edition_of_pint() -> str:
    """Of its files of definitions, which are found without importing it."""
    spec = find_spec("pint")
    files = sorted(Path(spec.origin).parent.glob("*.txt")) if spec and spec.origin else []
    return f"{zlib.crc32(b''.join(file.read_bytes() for file in files)):08x}"


def _from_pint() -> dict[str, dict[str, Any]]:
    import pint

    registry: Any = pint.UnitRegistry()
    names = {spelling: registry.get_name(spelling) for spelling in list(registry)}
    sizes = {name: _size(registry, name) for name in sorted(set(names.values()))}
    return {"names": names, "sizes": {name: size for name, size in sizes.items() if size}}


def _size(registry: Any, name: str) -> UnitSize | None:
    try:
        zero, one = (registry.Quantity(number, name).to_base_units() for number in (0.0, 1.0))
        symbol = registry.get_symbol(name)
    except (AttributeError, TypeError, ValueError, KeyError):
        return None
    if zero.magnitude != 0 or not one.magnitude > 0:
        return None
    dimension = tuple(sorted((base.strip("[]"), float(power)) for base, power in one.dimensionality.items()))
    return UnitSize(symbol, float(one.magnitude), dimension)
