"""YAML as text with line numbers. YAML's own typing would turn 0.10 into 0.1 and the key no into False."""

from __future__ import annotations

import contextlib
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

import yaml

from tutor.errors import MAX_NESTING, TutorError, printable, quote

MAX_BYTES = 5_000_000
_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)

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


class YamlText(str):
    line = 0


class YamlList(list[Any]):
    line = 0


class YamlMap(dict[str, Any]):
    line = 0


def line_of(data: Any, key: str | None = None) -> int:
    """Where a value, or one of a mapping's keys, stands. 0 for data that came from no file."""
    if key is not None and isinstance(data, dict):
        data = next((each for each in data if each == key), data)
    return int(getattr(data, "line", 0))


@dataclass(frozen=True)
class Fault:
    file: str
    line: int
    message: str

    def __str__(self) -> str:
        return printable(f"{self.file}:{self.line}: {self.message}" if self.line else f"{self.file}: {self.message}")


class SetError(TutorError):
    """Everything that is wrong with a problem set."""

    def __init__(self, faults: list[Fault]) -> None:
        self.faults = sorted(dict.fromkeys(faults), key=lambda fault: (fault.file, fault.line))
        super().__init__("\n".join(map(str, self.faults)))


@dataclass
class Faults:
    """Collects one file's errors, so that they can all be reported together."""

    file: str
    found: list[Fault] = field(default_factory=list)

    def add(self, line: int, message: str) -> None:
        self.found.append(Fault(self.file, line, message))

    @contextlib.contextmanager
    def at(self, line: int, what: str = "") -> Iterator[None]:
        try:
            yield
        except TutorError as error:
            self.add(line, f"{what}: {error}" if what else str(error))


def read_yaml(text: str, faults: Faults) -> Any:
    """Nested Keys, Items and Text; None if the file cannot be parsed."""
    text = _FENCE.sub("", _BULLET.sub(r"\1- ", text.translate(_PASTED)))
    straightened = _CURLY.sub(_requoted, text)
    first: Faults | None = None
    # Curly quotes and tabs may be syntax that Word changed, or just part of a sentence. Try each way.
    for attempt in dict.fromkeys(_untabbed(each, width) for each in (straightened, text) for width in (2, 4, 8)):
        own = Faults(faults.file)
        try:
            data = _Builder(own).build(attempt)
        except yaml.YAMLError as error:
            first = first or Faults(faults.file, [*own.found, _syntax_fault(error, attempt, faults.file)])
        except TutorError as error:
            faults.add(0, str(error))
            return None
        else:
            faults.found += own.found
            return data
    faults.found += first.found if first else []
    return None


def _requoted(match: re.Match[str]) -> str:
    inner = match[1] or match[2] or ""
    return f'"{inner}"' if match[1] and not re.search(r'["\\]', inner) else "'" + inner.replace("'", "''") + "'"


def _untabbed(text: str, width: int) -> str:
    if "\t" not in text:
        return text
    return re.sub(r"^[ \t]+", lambda indent: indent[0].expandtabs(width), text, flags=re.MULTILINE).replace("\t", " ")


def _syntax_fault(error: yaml.YAMLError, text: str, file: str) -> Fault:
    lines = text.split("\n")
    if isinstance(error, yaml.MarkedYAMLError) and error.problem_mark:
        unclosed = error.context_mark and re.search("flow|quoted|simple key", error.context or "")
        number = min(
            (error.context_mark if unclosed and error.context_mark else error.problem_mark).line, len(lines) - 1
        )
        problem = error.problem
    else:
        number = next((i for i, line in enumerate(lines) if printable(line) != line), 0)
        return Fault(file, number + 1, "There is a control character on this line. Retype it.")
    if "nesting" in (problem or ""):
        return Fault(file, number + 1, f"This is nested too deeply; the limit is {MAX_NESTING} levels.")
    value = lines[number].partition(": ")[2].strip()
    if value[:1] in tuple("{[*&@%`!|") or ": " in value or value.endswith(":"):
        fix = (
            "Put the text in double quotes if it starts with a sign such as { or [, or holds a colon; close any "
            "bracket."
        )
    elif value[:1] in ('"', "'"):
        fix = "Put the whole text inside one pair of quotes."
    else:
        fix = "Line it up with its neighbours, and put a colon and a space after each key."
    return Fault(file, number + 1, f"This is not valid YAML ({problem}). {fix}")


class _Builder:
    """Works from parser events, so that neither deep nesting nor aliases can run away."""

    def __init__(self, faults: Faults) -> None:
        self.faults = faults
        self.anchors: dict[str, tuple[Any, int]] = {}
        self.size = 0

    def build(self, text: str) -> Any:
        root = YamlList()
        open_: list[tuple[YamlList, Any, int]] = [(root, None, 0)]
        for event in yaml.parse(text, _LOADER):
            line = event.start_mark.line + 1 if event.start_mark else 0
            if (tag := getattr(event, "tag", None)) not in (None, "!", "tag:yaml.org,2002:str"):
                self.faults.add(line, f"YAML tags such as {quote(str(tag))} are not used here. Remove the tag.")
            if isinstance(event, yaml.CollectionStartEvent):
                open_.append((YamlList(), event, self.size))
                if len(open_) > MAX_NESTING:
                    raise TutorError(f"Line {line} is nested too deeply; the limit is {MAX_NESTING} levels.")
                continue
            before, anchor = self.size, None
            item: Any
            if isinstance(event, yaml.CollectionEndEvent):
                items, start, before = open_.pop()
                item = self._keys(items) if isinstance(event, yaml.MappingEndEvent) else items
                item.line, anchor = start.start_mark.line + 1, start.anchor
                self.size += 1
            elif isinstance(event, yaml.ScalarEvent):
                null = not event.style and event.value in ("~", "null")
                item = YamlText("" if null else printable(event.value.translate(_STRAIGHT)).strip())
                item.line, anchor = line, event.anchor
                self.size += len(item) + 1
            elif isinstance(event, yaml.AliasEvent):
                item, size = self.anchors.get(event.anchor or "", (YamlText(), 0))
                if not size:
                    self.faults.add(
                        line, f"*{event.anchor} refers to nothing above it. Put text starting with * in quotes."
                    )
                self.size += size
            else:
                continue
            if self.size > MAX_BYTES:
                raise TutorError("With its aliases expanded this file is larger than the limit of 5 MB.")
            if anchor:
                self.anchors[anchor] = (item, self.size - before)
            open_[-1][0].append(item)
        documents = [document for document in root if document != ""]
        if len(documents) > 1:
            self.faults.add(line_of(documents[1]), "A second YAML document starts here. Remove the --- line above.")
        return documents[0] if documents else YamlMap()

    def _keys(self, items: YamlList) -> YamlMap:
        keys, inherited = YamlMap(), YamlMap()
        for key, value in zip(items[::2], items[1::2], strict=True):
            if isinstance(key, list) and all(isinstance(part, str) for part in key):
                key, line = YamlText(", ".join(key)), line_of(key)
                key.line = line
            if not isinstance(key, str):
                self.faults.add(line_of(key), "A key must be a word. Put text that starts with { in quotes.")
            elif key == "<<" and all(
                isinstance(each, dict) for each in (value if isinstance(value, list) else [value])
            ):
                for each in value[::-1] if isinstance(value, list) else [value]:
                    inherited.update(each)
            elif key in keys:
                self.faults.add(
                    line_of(key), f"{quote(key)} is a duplicate: it is also on line {line_of(keys, key)}. Keep one."
                )
            else:
                keys[key] = value
        keys.update({key: value for key, value in inherited.items() if key not in keys})
        return keys


def dump_yaml(data: Any) -> str:
    def bare(item: Any) -> Any:
        if isinstance(item, dict):
            return {str(key): bare(value) for key, value in item.items()}
        if isinstance(item, list | tuple):
            return [bare(each) for each in item]
        return "".join(item) if isinstance(item, str) else item

    return str(
        yaml.dump(
            bare(data),
            Dumper=getattr(yaml, "CSafeDumper", yaml.SafeDumper),
            allow_unicode=True,
            sort_keys=False,
            width=100,
        )
    )
