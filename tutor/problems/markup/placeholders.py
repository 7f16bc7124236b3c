"""Placeholders inside mathematics, where most braces are LaTeX's own."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator

from tutor.measurement.typed_text import normalised
from tutor.problems.markup import symbols
from tutor.propagation.formula.parsing import NAME

_TOKEN = re.compile(rf"\\[A-Za-z]+|\\.|\{{\s*({NAME})\s*\}}(?!_)|\[[^\[\]{{}}]*\](?=\{{)|\S", re.DOTALL)
_APART = "|".join([*symbols.RELATIONS, "quad", "qquad", "left.", "right", "end"])
_CLEAR_BEFORE = re.compile(rf"(?:[$=<>≈,;:&(\[{{]|\\\\|\\(?:{_APART}))(?:\s|\\[,;: ])*$")
_CLEAR_AFTER = re.compile(rf"(?:\s|\\[,;: ])*(?:[$=<>≈,;:.&)\]}}]|\\[\\)\]]|\\(?:{_APART}|text)(?![A-Za-z]))")
_TABLE_RULE = re.compile(r"-:? *\|")
_ESCAPES = {"\\": r"\backslash ", **{sign: f"\\{sign}" for sign in "{}$%&#_"}}


def _groups(typed: str) -> Iterator[re.Match[str]]:
    """Each {name} that is not what a command, ^ or _ acts on."""
    wanted, outer = 0, []  # arguments still to come, here and in the groups round this one
    for token in _TOKEN.finditer(typed):
        if token[1] and not wanted:
            yield token
        if token[0] == "{":
            outer.append(max(wanted - 1, 0))
        if token[0] == "}":
            wanted = outer.pop() if outer else 0
        elif token[0][0] != "[":
            wanted = 0 if token[0] == "{" else max(wanted - 1, _arguments(token))


def _arguments(token: re.Match[str]) -> int:
    if not token[0].startswith("\\"):
        return int(token[0] in "^_")
    name = token[0][1:]
    takes_none = name in symbols.RELATIONS or name in symbols.OPERATORS or name in symbols.GAPS or not name.isalpha()
    # \Delta{T} and \sin{x} are written as if they took one.
    return symbols.ARGUMENTS.get(name, int(not takes_none and token.string.startswith("{", token.end())))


def names_in_maths(typed: str) -> set[str]:
    return {normalised(group[1]) for group in _groups(typed)}


def filled_maths(typed: str, latex_for: Callable[[str], str | None]) -> str:
    """`latex_for` gives None for a name that is no placeholder."""
    filled = typed
    for group in reversed(list(_groups(typed))):
        if (latex := latex_for(normalised(group[1]))) is not None:
            # 2 × 3.0 ± 0.1 m and 3.0 ± 0.1 m² would say something else.
            is_clear = _CLEAR_BEFORE.search(typed[: group.start()]) and _CLEAR_AFTER.match(typed, group.end())
            filled = filled[: group.start()] + (latex if is_clear else f"({latex})") + filled[group.end() :]
    return filled


def in_its_place(text: str, placeholder: re.Match[str]) -> str:
    """In a table's row, the bars of |x| must not start a cell."""
    line = placeholder.string[: placeholder.start()].rpartition("\n")[2]
    is_a_row = line.lstrip().startswith("|") and _TABLE_RULE.search(placeholder.string)
    return text.replace("|", r"\|") if is_a_row else text


def words_as_latex(text: str) -> str:
    text = re.sub(r"(?<![^\s(])-(?=\d)", "−", text)
    return rf"\text{{{''.join(_ESCAPES.get(letter, letter) for letter in text)}}}"
