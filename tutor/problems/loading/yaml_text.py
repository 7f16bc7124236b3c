"""YAML as text with line numbers. YAML's own typing would turn 0.10 into 0.1 and the key no into False."""

from __future__ import annotations

import re
from functools import lru_cache
from typing import Any

import yaml

from tutor.errors import MAX_NESTING, TutorError, printable, quote
from tutor.problems.faults import Fault, Faults, YamlList, YamlMap, YamlText, line_of

MAX_BYTES = 5_000_000
_TAB_WIDTHS = (2, 4, 8)  # that editors use
_PLAIN_TAGS = (None, "!", "tag:yaml.org,2002:str")
_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_RESOLVER: Any = yaml.resolver.Resolver()

_PASTED = str.maketrans(
    {
        **dict.fromkeys("\xa0\u202f\u2002\u2003\u2007\u2009\u3000", " "),
        **dict.fromkeys("\u200b\u200e\u200f\u2060\ufeff\u00ad"),
        **dict.fromkeys("\x0b\x0c\u2028\u2029\x85", "\n"),
    }
)
_STRAIGHT = str.maketrans("‘’“”", "''\"\"")
_BULLET = re.compile(r"^([ \t]*)[–—•−][ \t](?=[ \t]*[\w“\"]+[”\"]?:)", re.MULTILINE)
_FENCE = re.compile(r"^```\w*[ \t]*$", re.MULTILINE)
_CURLY = re.compile(r"(?<=[ \t\[{])(?:“([^\n“]*?)”|‘([^\n‘]*?)’)(?=[ \t]{0,99}(?:$|#|[,\]}:]))", re.MULTILINE)


def read_yaml(text: str, faults: Faults) -> Any:
    """Nested YamlMap, YamlList and YamlText; None if the file cannot be parsed."""
    first_failure: list[Fault] = []
    for version in _versions(text):
        builder = _Builder(Faults(faults.file))
        try:
            data = builder.build(version)
        except yaml.YAMLError as error:
            first_failure = first_failure or [*builder.faults.recorded, _syntax_fault(error, version, faults.file)]
        except TutorError as error:
            faults.add(0, str(error))
            return None
        else:
            faults.recorded += builder.faults.recorded
            return data
    faults.recorded += first_failure
    return None


def _versions(text: str) -> list[str]:
    """Curly quotes and tabs may be syntax that Word changed, or just part of a sentence. Here is each way."""
    text = _FENCE.sub("", _BULLET.sub(r"\1- ", text.translate(_PASTED)))
    quotings = (_CURLY.sub(_requoted, text), text)
    return list(dict.fromkeys(_untabbed(quoting, width) for quoting in quotings for width in _TAB_WIDTHS))


def _requoted(match: re.Match[str]) -> str:
    inner = match[1] or match[2] or ""
    return f'"{inner}"' if match[1] and not re.search(r'["\\]', inner) else "'" + inner.replace("'", "''") + "'"


def _untabbed(text: str, width: int) -> str:
    if "\t" not in text:
        return text
    return re.sub(r"^[ \t]+", lambda indent: indent[0].expandtabs(width), text, flags=re.MULTILINE).replace("\t", " ")


def _syntax_fault(error: yaml.YAMLError, text: str, file: str) -> Fault:
    lines = text.split("\n")
    if not (isinstance(error, yaml.MarkedYAMLError) and error.problem_mark):
        return Fault(file, _first_unprintable(lines), "There is a control character on this line. Retype it.")
    mark = error.problem_mark
    if error.context_mark and re.search("flow|quoted|simple key", str(error.context)):
        mark = error.context_mark  # where the bracket or quote that is never closed was opened
    index = min(mark.line, len(lines) - 1)
    if "nesting" in str(error.problem):
        return Fault(file, index + 1, f"This is nested too deeply; the limit is {MAX_NESTING} levels.")
    return Fault(file, index + 1, f"This is not valid YAML ({error.problem}). {_likely_fix(lines[index])}")


def _first_unprintable(lines: list[str]) -> int:
    return next((number for number, line in enumerate(lines, 1) if printable(line) != line), 1)


def _likely_fix(line: str) -> str:
    value = line.partition(": ")[2].strip()
    if value.startswith(tuple("{[*&@%`!|")) or ": " in value or value.endswith(":"):
        return (
            "Put the text in double quotes if it starts with a sign such as { or [, or holds a colon; close any "
            "bracket."
        )
    if value.startswith(('"', "'")):
        return "Put the whole text inside one pair of quotes."
    return "Line it up with its neighbours, and put a colon and a space after each key."


class _Builder:
    """Works from parser events, so that neither deep nesting nor aliases can run away."""

    def __init__(self, faults: Faults) -> None:
        self.faults = faults
        self.anchors: dict[str, tuple[Any, int]] = {}  # each with its size
        self.size = 0  # with aliases expanded
        self.documents = YamlList()
        # Each collection still open: its items, the event that opened it, and the size by then.
        self.unclosed: list[tuple[YamlList, Any, int]] = [(self.documents, None, 0)]

    def build(self, text: str) -> Any:
        for event in yaml.parse(text, _LOADER):
            self._take(event, event.start_mark.line + 1 if event.start_mark else 0)
        documents = [document for document in self.documents if document != ""]
        if len(documents) > 1:
            self.faults.add(line_of(documents[1]), "A second YAML document starts here. Remove the --- line above.")
        return documents[0] if documents else YamlMap()

    def _take(self, event: yaml.Event, line: int) -> None:
        if (tag := getattr(event, "tag", None)) not in _PLAIN_TAGS:
            self.faults.add(line, f"YAML tags such as {quote(str(tag))} are not used here. Remove the tag.")
        if isinstance(event, yaml.ScalarEvent):
            self._scalar(event, line)
        elif isinstance(event, yaml.CollectionStartEvent):
            self._open(event, line)
        elif isinstance(event, yaml.CollectionEndEvent):
            self._close(event)
        elif isinstance(event, yaml.AliasEvent):
            self._alias(event.anchor or "", line)

    def _scalar(self, event: yaml.ScalarEvent, line: int) -> None:
        null = not event.style and event.value in ("~", "null")
        text = YamlText("" if null else printable(event.value.translate(_STRAIGHT)).strip())
        text.line = line
        self._add(text, len(text) + 1, event.anchor)

    def _open(self, event: yaml.CollectionStartEvent, line: int) -> None:
        self.unclosed.append((YamlList(), event, self.size))
        if len(self.unclosed) > MAX_NESTING:
            raise TutorError(f"Line {line} is nested too deeply; the limit is {MAX_NESTING} levels.")

    def _close(self, event: yaml.CollectionEndEvent) -> None:
        items, start, size_before = self.unclosed.pop()
        collection = self._mapping(items) if isinstance(event, yaml.MappingEndEvent) else items
        collection.line = start.start_mark.line + 1
        size_inside, self.size = self.size - size_before, size_before
        self._add(collection, size_inside + 1, start.anchor)

    def _alias(self, anchor: str, line: int) -> None:
        if anchor not in self.anchors:
            self.faults.add(line, f"*{anchor} refers to nothing above it. Put text starting with * in quotes.")
        self._add(*self.anchors.get(anchor, (YamlText(), 0)))

    def _add(self, item: Any, size: int, anchor: str | None = None) -> None:
        self.size += size
        if self.size > MAX_BYTES:
            raise TutorError("With its aliases expanded this file is larger than the limit of 5 MB.")
        if anchor:
            self.anchors[anchor] = (item, size)
        self.unclosed[-1][0].append(item)

    def _mapping(self, items: YamlList) -> YamlMap:
        mapping, inherited = YamlMap(), YamlMap()
        for key, value in zip(map(_as_key, items[::2]), items[1::2], strict=True):
            if not isinstance(key, str):
                self.faults.add(line_of(key), "A key must be a word. Put text that starts with { in quotes.")
            elif key == "<<" and (merged := _merged(value)) is not None:
                inherited.update(merged)
            elif key in mapping:
                self.faults.add(
                    line_of(key), f"{quote(key)} is a duplicate: it is also on line {line_of(mapping, key)}. Keep one."
                )
            else:
                mapping[key] = value
        for key, value in inherited.items():
            mapping.setdefault(key, value)
        return mapping


def _as_key(item: Any) -> Any:
    """A list of words, [a, b], is the key 'a, b'."""
    if not (isinstance(item, list) and all(isinstance(part, str) for part in item)):
        return item
    key = YamlText(", ".join(item))
    key.line = line_of(item)
    return key


def _merged(value: Any) -> dict[str, Any] | None:
    """What << brings in: a mapping, or several of which the first wins. None if it is anything else."""
    merged: dict[str, Any] = {}
    for parent in reversed(value) if isinstance(value, list) else [value]:
        if not isinstance(parent, dict):
            return None
        merged |= parent
    return merged


def dump_yaml(data: Any) -> str:
    """As `yaml.safe_dump`, which takes several times as long to find the events."""
    events: list[yaml.Event] = [yaml.StreamStartEvent(), yaml.DocumentStartEvent()]
    _add_events(data, events)
    events += [yaml.DocumentEndEvent(), yaml.StreamEndEvent()]
    return str(yaml.emit(events, Dumper=getattr(yaml, "CSafeDumper", yaml.SafeDumper), allow_unicode=True, width=100))


def _add_events(item: Any, events: list[yaml.Event]) -> None:
    if isinstance(item, dict):
        events.append(yaml.MappingStartEvent(None, None, True, flow_style=False))
        for key, value in item.items():
            events.append(_scalar_event(str(key)))
            _add_events(value, events)
        events.append(yaml.MappingEndEvent())
    elif isinstance(item, (list, tuple)):
        events.append(yaml.SequenceStartEvent(None, None, True, flow_style=False))
        for inner in item:
            _add_events(inner, events)
        events.append(yaml.SequenceEndEvent())
    else:
        events.append(_scalar_event("".join(item) if isinstance(item, str) and type(item) is not str else item))


@lru_cache(maxsize=1024, typed=True)
def _scalar_event(item: Any) -> yaml.ScalarEvent:
    """Text that would pass for something else, as 0.10 would, is quoted."""
    node = yaml.representer.SafeRepresenter().represent_data(item)
    plain_tag = _RESOLVER.resolve(yaml.ScalarNode, node.value, (True, False))
    return yaml.ScalarEvent(None, node.tag, (node.tag == plain_tag, isinstance(item, str)), node.value)
