"""Mathematics in its three forms at once, and how pieces of it combine. Text is escaped as a piece is made."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass, replace
from enum import Enum, auto
from html import escape
from itertools import cycle

from tutor.problems.markup import symbols


class Role(Enum):
    """What decides the spaces and brackets round a piece, on one line of text."""

    ATOM = auto()  # needs no brackets anywhere
    PRODUCT = auto()  # needs them under a bar or a power
    SUM = auto()  # needs them over a bar too
    FRACTION = auto()  # needs them next to a factor
    ROOT = auto()  # needs them before a factor
    TRAILING = auto()  # x^y or x_y, which must not run into the next factor
    FUNCTION = auto()
    OPERATOR = auto()
    RELATION = auto()
    OPENER = auto()
    CLOSER = auto()
    COMMA = auto()
    GAP = auto()
    NOTHING = auto()


@dataclass(frozen=True)
class Maths:
    text: str
    mathml: str  # one element
    latex: str  # needs no package
    role: Role = Role.ATOM


_STARTS = {Role.ATOM, Role.PRODUCT, Role.SUM, Role.FRACTION, Role.ROOT, Role.TRAILING, Role.FUNCTION, Role.OPENER}
_ENDS = _STARTS - {Role.FUNCTION, Role.OPENER} | {Role.CLOSER}
_ROLES = {
    **dict.fromkeys([*symbols.OPERATORS.values(), *"+−"], Role.OPERATOR),
    **dict.fromkeys([*symbols.RELATIONS.values(), *"=<>:"], Role.RELATION),
    **dict.fromkeys([*symbols.OPENERS.values(), *"(["], Role.OPENER),
    **dict.fromkeys([*symbols.CLOSERS.values(), *")]"], Role.CLOSER),
    **dict.fromkeys(symbols.LARGE.values(), Role.FUNCTION),
    **dict.fromkeys(",;", Role.COMMA),
}
SIGNS = symbols.LETTERS | symbols.OPERATORS | symbols.RELATIONS | symbols.OPENERS | symbols.CLOSERS | symbols.LARGE
_LATEX = {sign: f"\\{name} " if name.isalpha() else f"\\{name}" for name, sign in SIGNS.items()} | {
    "−": "-", "°": r"{}^{\circ}", "′": "'", "″": "''", "Å": r"\textrm{\AA}", "µ": r"\mu ", "√": r"\surd ",
    "≲": r"\stackrel{<}{\sim}", "≳": r"\stackrel{>}{\sim}", "∴": r"\Rightarrow ", "^": r"\hat{}", "~": r"\sim ",
    "`": "'", **{raised: f"{{}}^{{{plain}}}" for raised, plain in zip("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0123456789-", strict=True)},
}  # fmt: skip
_VULGAR = symbols.table_of("1/2 ½ 1/3 ⅓ 2/3 ⅔ 1/4 ¼ 3/4 ¾")
_BAR = "border-top:0.06em solid;padding-top:0.12em"
_ROOTS = {"": "√", "2": "√", "3": "∛", "4": "∜"}
_DIFFERENCE = re.compile(r"[∂Δδ]\w")  # read as one symbol


def nothing(latex: str = "") -> Maths:
    return Maths("", "", latex, Role.NOTHING)


def gap(name: str) -> Maths:
    latex = f"\\{name} " if name.isalpha() else f"\\{name}"
    return Maths(" ", f'<mspace width="{symbols.GAPS[name]}em"></mspace>', latex, Role.GAP)


def glyph(text: str, font: str = "") -> Maths:
    """A number, a letter or any other one character."""
    role, shown = _ROLES.get(text, Role.ATOM), escape(text)
    if text[0].isdigit():
        mathml = f"<mn>{shown}</mn>"
    elif role is Role.ATOM:
        is_upright = font in ("mathrm", "mathbf") or not text.isalpha() or (text.isupper() and not text.isascii())
        mathml = f'<mi mathvariant="normal">{shown}</mi>' if is_upright else f"<mi>{shown}</mi>"
    else:
        mathml = f'<mo stretchy="false">{shown}</mo>' if role in (Role.OPENER, Role.CLOSER) else f"<mo>{shown}</mo>"
    return Maths(text, mathml, _LATEX.get(text, text.replace(",", "{,}") if len(text) > 1 else text), role)


def words(text: str) -> Maths:
    runs = re.findall(r"([A-Za-z0-9 .,;:()/'?=+-]+)|(.)", text, re.DOTALL)
    latex = "".join(rf"\textrm{{{run}}}" if run else _LATEX.get(other, other) for run, other in runs)
    role = Role.ATOM if text.isalnum() else Role.SUM
    return Maths(text, f"<mtext>{escape(text).replace(' ', '&#160;')}</mtext>", latex, role)


def named_function(name: str) -> Maths:
    latex = f"\\{name} " if name in symbols.FUNCTIONS else rf"\mathop{{{words(name).latex}}}"
    return Maths(name, f'<mo lspace="0.1em" rspace="0.17em">{escape(name)}</mo>', latex, Role.FUNCTION)


def row_of(pieces: Sequence[Maths]) -> Maths:
    latex, seen = "".join(piece.latex for piece in pieces), [p for p in pieces if p.role is not Role.NOTHING]
    if len(seen) == 1:
        return replace(seen[0], latex=latex)
    edge = [nothing()]
    text = "".join(map(_between, edge + seen, seen, seen[1:] + edge))
    return Maths(re.sub(" +", " ", text), f"<mrow>{''.join(p.mathml for p in seen)}</mrow>", latex, _role(seen, text))


def _role(pieces: Sequence[Maths], text: str) -> Role:
    depth, outside = 0, []
    for piece in pieces:
        if not depth:
            outside.append(piece)
        depth += (piece.role is Role.OPENER) - (piece.role is Role.CLOSER)
    if not pieces or _DIFFERENCE.fullmatch(text) or (len(outside) == 1 and pieces[-1].text in (")", "]")):
        return Role.ATOM
    is_sum = any(p.role in (Role.OPERATOR, Role.RELATION, Role.SUM, Role.FUNCTION) or p.text == "/" for p in outside)
    return Role.SUM if is_sum else Role.PRODUCT


def _between(before: Maths, piece: Maths, after: Maths) -> str:
    """The piece's text, set so that it cannot be misread with its neighbours."""
    follows, leads = before.role in _ENDS, after.role in _STARTS and after.text not in (".", "|")
    match piece.role:
        case Role.RELATION:
            return f" {piece.text} "
        case Role.OPERATOR if follows and piece.text != "·":
            return f" {piece.text} "
        case Role.FRACTION if follows or leads or before.role is Role.FUNCTION or before.text == "÷":
            return f"({piece.text})"
        case Role.ROOT if leads:
            return f"({piece.text})"
        case Role.FUNCTION:
            return _spaced(piece.text, follows and before.text not in "/|", leads and not after.text.startswith("("))
    is_open = piece.role is Role.COMMA or (piece.role is Role.TRAILING and leads and after.text != "/")
    return _spaced(piece.text, False, is_open)


def _spaced(text: str, before: bool, after: bool) -> str:
    return f"{' ' if before else ''}{text}{' ' if after else ''}"


def _held(piece: Maths, *bare: Role) -> str:
    return piece.text.strip() if piece.role in (Role.ATOM, *bare) else f"({piece.text.strip()})"


def fraction_of(above: Maths, below: Maths) -> Maths:
    text = f"{_held(above, Role.PRODUCT, Role.TRAILING)}/{_held(below, Role.ROOT, Role.TRAILING)}"
    mathml, latex = f"<mfrac>{above.mathml}{below.mathml}</mfrac>", rf"\frac{{{above.latex}}}{{{below.latex}}}"
    return Maths(_VULGAR.get(text, text), mathml, latex, Role.PRODUCT if text in _VULGAR else Role.FRACTION)


def root_of(inside: Maths, index: Maths | None) -> Maths:
    shown = inside.text if re.fullmatch(r"[0-9.]+|\w|\(.*\)", inside.text) and inside.role is Role.ATOM else None
    under = shown or f"({inside.text.strip()})"
    role = Role.PRODUCT if under.endswith(")") else Role.ROOT
    if index is None:
        return Maths(f"√{under}", f"<msqrt>{inside.mathml}</msqrt>", rf"\sqrt{{{inside.latex}}}", role)
    text = _ROOTS[index.text] + under if index.text in _ROOTS else f"({under}^(1/{_held(index)}))"
    return Maths(
        text, f"<mroot>{inside.mathml}{index.mathml}</mroot>", rf"\sqrt[{index.latex}]{{{inside.latex}}}", role
    )


def _script(script: Maths | None, mark: str, small: dict[str, str]) -> str:
    text = script.text.replace(" ", "") if script else ""
    if script is None or all(letter in small for letter in text):
        return "".join(small[letter] for letter in text)
    is_bare = re.fullmatch(r"\w+" if mark == "_" else r"[0-9.]+|\w", text)
    return mark + (text if is_bare else f"({script.text.strip()})")


def scripted(base: Maths, below: Maths | None, above: Maths | None) -> Maths:
    low, high = _script(below, "_", symbols.LOWERED), _script(above, "^", symbols.RAISED)
    keeps_role = base.role in (Role.FUNCTION, Role.CLOSER, Role.OPERATOR, Role.RELATION, Role.GAP)
    # As in print, the power of \text{m/s}^2 is on the s alone.
    is_stacked = base.role in (Role.FRACTION, Role.ROOT, Role.TRAILING) or base.text in _VULGAR.values()
    text = (_held(base) if is_stacked else base.text) + low + high
    role: Role = base.role if base.role in (Role.SUM, Role.PRODUCT) else Role.ATOM
    if (high or low).startswith(("^", "_")):
        text, role = (text, Role.TRAILING) if role is Role.ATOM and not keeps_role else (f"{text} ", role)
    tag = f"m{'sub' if below else ''}{'sup' if above else ''}"
    scripts = [(mark, script) for mark, script in (("_", below), ("^", above)) if script]
    mathml = f"<{tag}>{base.mathml}{''.join(script.mathml for _, script in scripts)}</{tag}>"
    latex = base.latex.rstrip(" ") if base.role is not Role.GAP else f"{base.latex}{{}}"
    latex += "".join(mark + (s.latex if re.fullmatch(r"\w", s.latex) else f"{{{s.latex}}}") for mark, s in scripts)
    return Maths(text, mathml, latex, base.role if keeps_role and base.role is not Role.GAP else role)


def accented(name: str, inside: Maths) -> Maths:
    combining, over = tuple(symbols.ACCENTS[name])
    letters = inside.text.strip()
    is_one = len(letters) == 1 or all(map(unicodedata.combining, letters[1:]))
    text = letters + combining if is_one else f"{name.removeprefix('wide').replace('overline', 'bar')}({letters})"
    # Browsers with no font for mathematics print an accent on top of its letter, so a bar is a border.
    is_bar = combining == "\u0304"
    mathml = (
        f'<mrow style="{_BAR}">{inside.mathml}</mrow>' if is_bar else f"<mover>{inside.mathml}<mo>{over}</mo></mover>"
    )
    return Maths(text, mathml, rf"\{name}{{{inside.latex}}}")


def fenced(left: str, inside: Maths, right: str) -> Maths:
    """A full stop is no bracket."""
    before, after = (f"<mo>{escape(side)}</mo>" if side != "." else "" for side in (left, right))
    text = f"{left.strip('.')}{inside.text.strip()}{right.strip('.')}"
    latex = rf"\left{_LATEX.get(left, left)}{inside.latex}\right{_LATEX.get(right, right)}"
    return Maths(
        text, f"<mrow>{before}{inside.mathml}{after}</mrow>", latex, Role.SUM if "." in left + right else Role.ATOM
    )


def grid_of(rows: Sequence[Sequence[Maths]], *, is_aligned: bool, is_fenced: bool) -> Maths:
    """Aligned rows are equations that meet at their second cell."""
    sides = ["right", "left"] if is_aligned else ["center"]
    tags = [f'<mtd columnalign="{side}" style="text-align:-webkit-{side}">' for side in sides]
    cells = ("".join(f"{tag}{cell.mathml}</mtd>" for tag, cell in zip(cycle(tags), row)) for row in rows)
    mathml = f'<mtable displaystyle="true">{"".join(f"<mtr>{row}</mtr>" for row in cells)}</mtable>'
    columns = "".join(sides[at % len(sides)][0] for at in range(max(map(len, rows))))
    body = r" \\ {}".join(" & ".join(cell.latex for cell in row) for row in rows)
    lines = ((" " if is_aligned else ", ").join(cell.text.strip() for cell in row).strip() for row in rows)
    latex = rf"\begin{{array}}{{{columns}}}{body}\end{{array}}"
    return Maths(("; " if is_fenced else "\n").join(lines), mathml, latex, Role.SUM)
