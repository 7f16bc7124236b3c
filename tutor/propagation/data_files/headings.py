"""A heading taken apart: 'Run 2: Length / cm (±0.1)' has a run, a name, a unit and an uncertainty."""

from __future__ import annotations

import re
from collections.abc import Collection
from dataclasses import dataclass, replace

from tutor.propagation.data_files.cells import PLUS_MINUS
from tutor.propagation.data_files.units import (
    MORE_OFTEN_SYMBOLS,
    is_bare_unit,
    is_counted_thing,
    is_unit_text,
    suits_name,
)

_LONGEST_HEADING = 200  # characters; anything longer is a note
_RUN = r"(?:run|trial|data ?set|series|lauf|messung|essai|serie) ?(?:#|nr\.? ?)?\d+"
_RUN_BEFORE = re.compile(r"([^:()\[\]]+):\s*([^\s(\[].*)")  # Logger Pro and Graphical Analysis
_RUN_AFTER = re.compile(rf"(.+?)\s+(\w+ #\d+)|(.+[)\]])\s*({_RUN})|(.+?)\s*\(({_RUN})\)", re.IGNORECASE)  # Capstone
_UNCERTAINTY = re.compile(rf"[,;/]?\s*{PLUS_MINUS}\s*([.,]?\d[\d.,]*(?:[eE][+-]?\d+)?)\s*((?:[^\s()\[\]/][^()\[\]]*)?)")
_BRACKETS = re.compile(r"\(((?:[^()]|\([^()]*\))*)\)|\[([^\[\]]*)\]")
_FUNCTION = re.compile(r"(?:(?<![^\W\d])(?i:ln|lg|log\d*|exp|sqrt|a?(?:sin|cos|tan)|abs)\s?|(?<!\w)[uσΔδ]|[√/*^])$")
_SCALE = re.compile(r"[×x*]?\s*10\s*(?:\^\s*[({]?([+-]?\d{1,2})[)}]?|(⁻?[⁰¹²³⁴-⁹]{1,2})|(-\d{1,2}))\s*(.*)")
_SUPERSCRIPTS = str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "-0123456789")
_WIDE = str.maketrans("（）［］／：−", "()[]/:-")


@dataclass(frozen=True)
class ColumnHeading:
    text: str  # as written
    name: str
    unit: str = ""  # as written
    power: int = 0  # of ten, before the unit
    uncertainty: str = ""  # like '0.1', '1 mm' or '2 %'
    run: str = ""


def read_heading(text: str, neighbours: Collection[str] = ()) -> ColumnHeading:
    """`neighbours` are the names of the table's other columns, which show that m/V is a ratio and not m in volts."""
    if len(text) > _LONGEST_HEADING:
        return ColumnHeading(text, text)
    rest, run = _without_run(" ".join(text.translate(_WIDE).split()).lstrip("#").strip() or text)
    rest, uncertainty, its_unit = _without_uncertainty(rest)
    name, unit = _bracketed(rest) or _unbracketed(rest, neighbours) or _before_aside(rest, neighbours) or (rest, "")
    if not unit and its_unit != "%":
        unit = its_unit
    heading = ColumnHeading(text, name.strip(" ,:") or text, "", 0, f"{uncertainty} {its_unit}".strip(), run)
    return with_unit_text(heading, unit)


def with_unit_text(heading: ColumnHeading, unit: str) -> ColumnHeading:
    power = 0
    if scale := _SCALE.fullmatch(unit.strip()):
        power, unit = int("".join(scale.groups("")[:3]).translate(_SUPERSCRIPTS)), scale[4]
    return replace(heading, unit=unit.strip(), power=power)


def read_annotation(cell: str) -> tuple[str, str] | None:
    """The unit and uncertainty in a cell under a heading, such as 's', '(cm)' or '±0.1 cm'. None if it is neither."""
    rest, uncertainty, its_unit = _without_uncertainty(cell.translate(_WIDE)[:_LONGEST_HEADING])
    rest = re.sub(r"^(?:/|in |units?:)\s*", "", rest, flags=re.IGNORECASE)
    if bracketed := _BRACKETS.fullmatch(rest):
        rest = bracketed[1] or bracketed[2] or ""
    elif not _is_unit(rest) or rest in MORE_OFTEN_SYMBOLS or is_counted_thing(rest) or re.fullmatch(r"[^\W\d]+1", rest):
        return None
    return rest or ("" if its_unit == "%" else its_unit), f"{uncertainty} {its_unit}".strip()


def _is_unit(text: str) -> bool:
    scale = _SCALE.fullmatch(text.strip())
    return is_unit_text(scale[4] if scale else text.strip())


def _without_run(text: str) -> tuple[str, str]:
    if match := _RUN_AFTER.fullmatch(text):
        rest, run = filter(None, match.groups())
        return rest, run
    if (match := _RUN_BEFORE.fullmatch(text)) and not is_bare_unit(match[1], match[2]):
        return match[2], match[1].strip()
    return text, ""


def _without_uncertainty(text: str) -> tuple[str, str, str]:
    """The rest, the number after ±, and its unit."""
    if not (match := _UNCERTAINTY.search(text)):
        return text, "", ""
    unit, slash, after = match[2].partition(" / ")
    rest = f"{text[: match.start()]} {slash}{after}{text[match.end() :]}"
    return re.sub(r"[(\[]\s*[)\]]", "", rest).strip(), match[1].rstrip(".,"), unit.strip()


def _bracketed(text: str) -> tuple[str, str] | None:
    """The last brackets that hold a unit. Failing that, whatever is in brackets at the end is meant as one."""
    groups = [
        group for group in _BRACKETS.finditer(text) if group.start() and not _is_argument(text[: group.start()], group)
    ]
    for group in reversed(groups):
        inside = re.sub("^(?:in|en|em) (?=.)", "", group[1] or group[2] or "")
        if _is_unit(inside):
            return f"{text[: group.start()].rstrip(' /')} {text[group.end() :].strip()}".strip(), inside
    if groups and groups[-1].end() == len(text) and not _unbracketed(text[: groups[-1].start()].strip(), ()):
        return text[: groups[-1].start()], groups[-1][1] or groups[-1][2] or ""
    return None


def _before_aside(text: str, neighbours: Collection[str]) -> tuple[str, str] | None:
    """'Temp, °C (serial 1044)' has its unit before the brackets."""
    match = re.fullmatch(r"(.+) \([^()]*\)", text)
    return _unbracketed(match[1], neighbours) if match else None


def _is_argument(before: str, group: re.Match[str]) -> bool:
    """ln(V) is not in volts. But v/(m/s) is in m/s."""
    if before.endswith("/") and not before[:-1].strip().isdigit():
        return not _is_unit(group[1] or group[2] or "")
    return bool(_FUNCTION.search(before)) and group[2] is None


def _unbracketed(text: str, neighbours: Collection[str]) -> tuple[str, str] | None:
    """After a slash, a comma or 'in', or bare. 'Length L/m' and 'speed m/s' differ only in what suits the name."""
    masked = _BRACKETS.sub(lambda group: "x" * len(group[0]), text)
    ways = []
    for mark in re.finditer(r" ?/ ?|, | (?:in|en) |: ?|[ _]", masked):
        name, unit = text[: mark.start()], text[mark.end() :]
        if name and unit and _is_split(name, mark[0], unit, neighbours):
            ways.append((name, unit))
    if spaced := re.fullmatch(r"(.*[^\W\d].*?) / ([^\W\d]+)", masked):
        unknown = (text[: spaced.end(1)], spaced[2]) if spaced[2] not in neighbours else None
        return ways[0] if ways else unknown
    return ways[0] if ways else None


def _is_said_unit(mark: str, unit: str) -> bool:
    """After 'in' or a comma one letter will do, though not the A of 'Sample, A'."""
    is_tag = unit in MORE_OFTEN_SYMBOLS or (mark == "," and unit.isascii() and not unit.islower())
    return mark in ("in", "en", ",") and len(unit) == 1 and unit.isalpha() and not is_tag and _is_unit(unit)


def _is_split(name: str, mark: str, unit: str, neighbours: Collection[str]) -> bool:
    if "/" not in mark:
        return _is_said_unit(mark.strip(), unit) or is_bare_unit(name, unit)
    is_ratio = name in neighbours and unit in neighbours
    is_symbol = unit in MORE_OFTEN_SYMBOLS and not suits_name(name, unit)
    return _is_unit(unit) and not (name.isdigit() or unit.isdigit() or is_ratio or is_symbol)
