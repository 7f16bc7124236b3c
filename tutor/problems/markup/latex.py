"""Reading an author's LaTeX. Only what is known here is let through, so no link, tag or file can ride along."""

from __future__ import annotations

import re
from dataclasses import replace
from functools import lru_cache

from tutor.errors import MAX_NESTING, TutorError, nearest, quote
from tutor.problems.markup import pieces, siunitx, symbols
from tutor.problems.markup.pieces import SIGNS, Maths, Role

_TOKEN = re.compile(r"\\[A-Za-z]+|\\.|[0-9]+(?:(?:[.,]|\{,\})[0-9]+)*|\s+|.", re.DOTALL)
_CELL_ENDS = ("&", "\\\\", r"\end", "")
_STRAYS = {"}": "a } has no {", r"\right": r"a \right has no \left", r"\end": r"an \end has no \begin"}
_STRAYS |= {"&": r"& belongs between \begin{aligned} and \end{aligned}", "$": "a $ stands inside it"}
_TYPED = {"-": "−", "*": "∗", "'": "′"}
DOUBLE_QUOTES = "between double quotes YAML takes the backslashes for its own, so use single quotes or a | block"
_EATEN_BY_YAML = re.compile(r"\ufffd|\t[a-z]")  # what "\frac" and "\times" become between double quotes


@lru_cache(maxsize=4096)
def read_latex(source: str) -> Maths:
    """Raises TutorError, with a clause that says what is wrong."""
    if _EATEN_BY_YAML.search(source):
        raise TutorError(DOUBLE_QUOTES)
    maths = _Reader(source).whole()
    # The spaces keep a Markdown reader that knows no mathematics from seeing a tag or a link.
    latex = re.sub(r"(<(?=[^ }])|\](?=[(\[:]))", r"\1 ", re.sub(r"(?<!\\)  +", " ", maths.latex)).strip()
    return replace(maths, text=maths.text.strip(), latex=latex + " {}" if latex.endswith("\\") else latex or "{}")


class _Reader:
    def __init__(self, source: str) -> None:
        self.tokens: list[str] = []  # the next is last
        self.font, self.depth = "", 0
        self._put_back(source)

    def _put_back(self, source: str) -> None:
        self.tokens += [" " if token.isspace() else token for token in reversed(_TOKEN.findall(source))]

    def _next(self) -> str:
        return self.tokens[-1] if self.tokens else ""

    def _take(self) -> str:
        self._skip(" ")
        return self.tokens.pop() if self.tokens else ""

    def _skip(self, token: str) -> bool:
        if is_there := self._next() == token:
            self.tokens.pop()
        return is_there

    def _comes(self, *tokens: str) -> bool:
        """Next, but for a space."""
        return next((token for token in reversed(self.tokens[-2:]) if token != " "), "") in tokens

    def whole(self) -> Maths:
        return self._rows("", is_aligned=True, is_fenced=False)

    def _rows(self, end: str, *, is_aligned: bool, is_fenced: bool) -> Maths:
        rows = [[self._row(*_CELL_ENDS)]]
        while (token := self._take()) in ("&", "\\\\"):
            if token != "&":
                self._optional()
                rows.append([])
            rows[-1].append(self._row(*_CELL_ENDS))
        if token != end:
            raise TutorError(_STRAYS.get(token, r"a \begin has no \end"))
        rows = [row for row in rows if any(cell.text for cell in row)] or rows[:1]
        if len(rows) == len(rows[0]) == 1:
            return rows[0][0]
        return pieces.grid_of(rows, is_aligned=is_aligned, is_fenced=is_fenced)

    def _row(self, *ends: str) -> Maths:
        """Up to one of `ends`, which is left to be taken."""
        row: list[Maths] = []
        while self._next() not in ends:
            if not self.tokens:
                raise TutorError(f"a {ends[0]} is missing")
            if self._skip(r"\over"):
                return pieces.fraction_of(pieces.row_of(row), self._nested(*ends))
            if self._next()[0] == "\\" and (font := symbols.SWITCHES.get(self._next()[1:])):
                self.tokens.pop()
                return pieces.row_of([*row, self._in_font(font, *ends)])
            row.append(pieces.nothing(" ") if self._skip(" ") else self._scripted())
        return pieces.row_of(row)

    def _nested(self, *ends: str) -> Maths:
        self._deeper()
        row = self._row(*ends)
        self.depth -= 1
        return row

    def _deeper(self) -> None:
        self.depth += 1
        if self.depth > MAX_NESTING:
            raise TutorError("it is nested too deeply")

    def _enclosed(self, end: str) -> Maths:
        row = self._row(end)
        self.tokens.pop()
        return row

    def _in_font(self, font: str, *ends: str) -> Maths:
        """Up to one of `ends`, or else one argument."""
        outer, self.font = self.font, font
        inside = self._nested(*ends) if ends else self._argument()
        self.font = outer
        mathml = f'<mrow style="font-weight:bold">{inside.mathml}</mrow>' if font == "mathbf" else inside.mathml
        role = Role.ATOM if inside.text.isalpha() else inside.role
        return Maths(inside.text, mathml, rf"\{font}{{{inside.latex}}}", role)

    def _scripted(self) -> Maths:
        base = pieces.row_of([]) if self._comes("^", "_") else self._atom(self._take())
        scripts: dict[str, Maths] = {}
        while self._comes("^", "_"):
            mark = self._take()
            if mark in scripts:
                raise TutorError(f"two {mark} in a row need braces")
            scripts[mark] = self._argument()
        if not scripts:
            return base
        base = pieces.row_of([]) if base.role is Role.NOTHING else base
        return pieces.scripted(replace(base, latex=base.latex or "{}"), scripts.get("_"), scripts.get("^"))

    def _argument(self) -> Maths:
        token = self._take()
        if token in ("", "^", "_", *_STRAYS):
            raise TutorError("a command, ^ or _ has nothing to act on")
        if token[0].isdigit():
            self._put_back(token[1:])
            token = token[0]
        argument = self._atom(token)
        if argument.role is Role.NOTHING:
            return pieces.row_of([])
        return replace(argument, latex=argument.latex[1:-1] if token == "{" else argument.latex)

    def _optional(self) -> Maths | None:
        return self._enclosed("]") if self._skip("[") else None

    def _verbatim(self) -> str:
        if self._take() != "{":
            raise TutorError("a command lacks its {…}")
        depth, taken = 1, []
        while self.tokens:
            depth += (self._next() == "{") - (self._next() == "}")
            taken.append(self.tokens.pop())
            if not depth:
                return "".join(taken[:-1])
        raise TutorError("a } is missing")

    def _atom(self, token: str) -> Maths:
        if token in _STRAYS:
            raise TutorError(_STRAYS[token])
        self._deeper()
        if token == "{":
            inside = self._enclosed("}")
            atom = replace(inside, latex=f"{{{inside.latex}}}", role=Role.ATOM if inside.text == "," else inside.role)
        elif token.startswith("\\"):
            atom = self._command(" " if token[1:].isspace() else token[1:])
        else:
            atom = (
                pieces.gap(" ")
                if token == "~"
                else pieces.glyph(_TYPED.get(token, token).replace("{,}", ","), self.font)
            )
        self.depth -= 1
        return atom

    def _command(self, name: str) -> Maths:
        if name in symbols.SYNONYMS:
            self._put_back(symbols.SYNONYMS[name])
            return self._atom(self._take())
        if name in SIGNS:
            return pieces.glyph(SIGNS[name], self.font)
        if name in symbols.GAPS:
            return pieces.gap(name)
        if name in symbols.FUNCTIONS:
            return pieces.named_function(name)
        if name in symbols.IGNORED:
            return pieces.nothing()
        if name in symbols.FONTS:
            return self._in_font(symbols.FONTS[name])
        if name in symbols.ACCENTS:
            return pieces.accented(name, self._argument())
        if name in symbols.TEXTS:
            return pieces.words(_as_words(self._verbatim()))
        return self._quantity(name) if name in siunitx.ARGUMENT_COUNTS else self._structure(name)

    def _quantity(self, name: str) -> Maths:
        self._optional()
        arguments = [self._verbatim() for _ in range(siunitx.ARGUMENT_COUNTS[name])]
        self._put_back(f"{{{siunitx.siunitx_as_latex(name, arguments)}}}")
        return self._argument()

    def _structure(self, name: str) -> Maths:
        match name:
            case "frac":
                return pieces.fraction_of(self._argument(), self._argument())
            case "sqrt":
                index = self._optional()
                return pieces.root_of(self._argument(), index)
            case "left":
                return pieces.fenced(self._bracket(), self._enclosed(r"\right"), self._bracket())
            case "begin":
                return self._environment(self._verbatim())
            case "operatorname":
                return pieces.named_function(_as_words(self._verbatim()))
            case "boxed":
                return self._argument()
            case "hspace":
                self._verbatim()
                return pieces.gap("quad")
        close = nearest(name, [*SIGNS, *symbols.ARGUMENTS, *symbols.FUNCTIONS], 0.75)
        raise TutorError(f"errbar has no command \\{name[:40]}" + (f" (did you mean \\{close}?)" if close else ""))

    def _bracket(self) -> str:
        bracket = self._argument().text
        if len(bracket) != 1 or bracket not in ".()[]{}|‖/<>⟨⟩⌊⌋⌈⌉":
            raise TutorError(r"\left and \right each need a bracket")
        return {"<": "⟨", ">": "⟩"}.get(bracket, bracket)

    def _environment(self, name: str) -> Maths:
        if (brackets := symbols.ENVIRONMENTS.get(name.rstrip("*"))) is None:
            raise TutorError(f"errbar has no environment {quote(name)}")
        if name == "array":
            self._verbatim()
        grid = self._rows(r"\end", is_aligned=name.startswith(("align", "split")), is_fenced=brackets != "..")
        if self._verbatim() != name:
            raise TutorError(rf"\begin{{{name}}} is closed by another \end")
        return grid if brackets == ".." else pieces.fenced(brackets[0], grid, brackets[1])


def _as_words(source: str) -> str:
    """The inside of a \\text."""
    return "".join(map(_word, re.findall(r"\\[A-Za-z]+ ?|\\.|.", source, re.DOTALL)))


def _word(token: str) -> str:
    if not token.startswith("\\"):
        return {"{": "", "}": "", "~": " "}.get(token, token)
    name = token[1:].strip() or " "
    if name in symbols.TEXTS:
        return ""
    if name in symbols.GAPS:
        return " "
    if name not in SIGNS and name not in symbols.SYNONYMS:
        raise TutorError(rf"\{name[:40]} cannot stand inside \text")
    return SIGNS.get(name) or read_latex(token).text
