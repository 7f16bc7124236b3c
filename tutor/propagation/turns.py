"""Where a formula needs 2π that its author did not write. Hz and rpm count turns, and rad/s counts radians."""

from __future__ import annotations

import math
import re
from collections.abc import Mapping
from dataclasses import dataclass

from tutor.measurement.unit_parsing import read_unit
from tutor.measurement.units import TIME, Unit, Winding, turns_exchanged
from tutor.propagation.dimensions import named
from tutor.propagation.formula.functions import FUNCTIONS
from tutor.propagation.formula.printing import symbol
from tutor.propagation.formula.tree import Call, Node, Number, Power, Product, Sum, Variable, negated_part, number
from tutor.propagation.inputs.input import Input

_ANGULAR = re.compile(r"(?i:omega|theta|phi|alpha|angular)|[ωΩθφα]|w(?![a-z]{2})")
_CYCLIC = re.compile(r"(?i:freq)|(?:f|nu|ν)(?![a-z]{2})")
_AS_PI = 1e-3  # 3.14 and 6.28 are this near


@dataclass(frozen=True)
class _Count:
    """The powers of turns, of angle and of π in a product."""

    turns: float = 0.0
    angles: float = 0.0
    pis: float = 0.0

    def __add__(self, other: _Count) -> _Count:
        return _Count(self.turns + other.turns, self.angles + other.angles, self.pis + other.pis)

    def __mul__(self, power: float) -> _Count:
        return _Count(self.turns * power, self.angles * power, self.pis * power)

    @property
    def winding(self) -> Winding:
        """Once π has done its work: 2πf is in radians, and ω/2π in turns."""
        moved = 0.0
        if self.turns * self.pis > 0:
            moved = math.copysign(min(abs(self.turns), abs(self.pis)), self.pis)
        elif self.angles * self.pis < 0:
            moved = math.copysign(min(abs(self.angles), abs(self.pis)), self.pis)
        return Winding(self.turns - moved, self.angles + moved)


def _is_pi(node: Node) -> bool:
    return isinstance(node, Number) and any(math.isclose(node.value, pi, rel_tol=_AS_PI) for pi in (math.pi, math.tau))


def _plain_number(node: Node) -> float:
    """Of an exponent; 0 for any that is not simply written."""
    if isinstance(node, Product):
        numbers = [(side, _plain_number(factor)) for side, factor in node.factors]
        return math.prod(size if side > 0 else 1 / size if size else 0.0 for side, size in numbers)
    if negated := negated_part(node):
        return -_plain_number(negated)
    return node.value if isinstance(node, Number) else 0.0


def _powers(node: Node) -> list[float]:
    """The power that each child has in the node; 0 inside a function."""
    if isinstance(node, Product):
        return [side for side, _ in node.factors]
    if isinstance(node, Power):
        return [_plain_number(node.exponent), 0.0]
    power = {"sqrt": 0.5, "cbrt": 1 / 3, "abs": 1.0}.get(node.function, 0.0) if isinstance(node, Call) else 1.0
    return [power for _ in node.children]


def _count(node: Node, inputs: Mapping[str, Input]) -> _Count:
    if isinstance(node, Variable):
        return _Count(*inputs[node.name].unit.winding)
    if isinstance(node, Call) and FUNCTIONS[node.function].gives_angle:
        return _Count(angles=1)
    counts = [_count(child, inputs) * power for child, power in zip(node.children, _powers(node), strict=True)]
    if isinstance(node, Sum):
        return _Count(*next((count.winding for count in counts if any(count.winding)), Winding()))
    return sum(counts, _Count(pis=_is_pi(node)))


def _is_timing(unit: Unit) -> bool:
    """Whether it measures nothing but time and angle."""
    return all(base == TIME[0][0] for base, _ in unit.dimension)


def _time_power(unit: Unit) -> float:
    return dict(unit.dimension).get(TIME[0][0], 0.0)


class Turns:
    """`tree` is the formula with 2π beside each input that is given in turns and used in radians, or the reverse."""

    def __init__(self, tree: Node, inputs: Mapping[str, Input], natural: Unit, *, first_edition: bool) -> None:
        self._inputs, self._natural, self._first_edition = inputs, natural, first_edition
        self._has_pi = any(map(_is_pi, tree.nodes))
        self.notes: list[str] = []
        self.doubts: list[str] = []
        self._exchanged: dict[str, int] = {}
        self._is_literal = first_edition and self._has_pi  # its hand-outs may ask for 2πf in Hz
        winds = any(any(given.unit.winding) for given in inputs.values())
        self.tree = tree if not winds or self._is_literal or self._passes_through(tree) else self._visit(tree, 1.0, 0.0)
        is_plain = not (winds or self._has_pi or any(isinstance(node, Call) for node in tree.nodes))
        self._count = _Count() if is_plain else _count(self.tree, inputs)
        self.tree_changed = bool(self._exchanged)
        self.notes += [self._exchange_note(name, way) for name, way in self._exchanged.items()]

    def _passes_through(self, tree: Node) -> bool:
        """Whether the result is in the inputs' own terms, as a gear's speed or a ratio of speeds is."""
        count = _count(tree, self._inputs)
        in_a_function = any(isinstance(node, Call) and not any(_powers(node)) for node in tree.nodes)
        if self._has_pi or in_a_function or self._is_mixed():
            return False
        return _is_timing(self._natural) and count.turns + count.angles == -_time_power(self._natural)

    def _is_mixed(self) -> bool:
        units = [given.unit for given in self._inputs.values()]
        return any(unit.winding.turns for unit in units) and any(u.winding.angles and u.dimension for u in units)

    def _visit(self, node: Node, power: float, pis: float) -> Node:
        """`power` is the node's in the product that it is part of, and `pis` is that of π there."""
        if isinstance(node, Variable):
            way = self._way(self._inputs[node.name], power, pis)
            if not way:
                return node
            self._exchanged[node.name] = way
            turn = ((way, number(2)), (way, Number(math.pi, "π")))
            return Product((*turn, (1, node)) if way > 0 else ((1, node), *turn))
        pairs = list(zip(node.children, _powers(node), strict=True))
        counts = [0.0 if isinstance(node, Sum) else _count(child, self._inputs).pis * inner for child, inner in pairs]
        return node.with_children(
            [
                self._visit(child, power * inner, pis + power * (sum(counts) - within))
                if inner
                else self._visit(child, 1, 0)
                for (child, inner), within in zip(pairs, counts, strict=True)
            ]
        )

    def _way(self, given: Input, power: float, pis: float) -> int:
        """1 to multiply by 2π, −1 to divide, and 0 if there is no need or the formula does it."""
        if given.unit.winding == Winding(turns=1) and pis != power:
            return int(bool(_ANGULAR.match(given.name)) or (self._is_mixed() and not self._has_pi and not self._cyclic))
        return -1 if given.name in self._cyclic and pis != -power else 0

    @property
    def _cyclic(self) -> list[str]:
        """The frequencies that are given as angular speeds."""
        rates = (given for given in self._inputs.values() if given.unit.dimension)
        return [given.name for given in rates if given.unit.winding == Winding(angles=1) and _CYCLIC.match(given.name)]

    def _exchange_note(self, name: str, way: int) -> str:
        use = "radians, so it is multiplied" if way > 0 else "turns, so it is divided"
        return f"{symbol(name)} is given in {self._inputs[name].unit} and used in {use} by 2π."

    def unit_for(self, natural: Unit) -> Unit:
        """The unit to show where none is asked for: 2πf is in rad/s, whatever f is in."""
        winding, time = self._count.winding, _time_power(natural)
        if self._first_edition or winding == Winding(self._count.turns, self._count.angles):
            return natural
        if not _is_timing(natural):
            return _in_seconds(named(natural))
        if (winding, time) == (Winding(turns=1), -1):
            return read_unit("Hz")
        return read_unit("rad") ** max(winding.angles, 0) * read_unit("s") ** time

    def factor_to(self, unit: Unit, result: str) -> float:
        """The 2π, if any, between the formula's result and the unit that it is wanted in."""
        winding = self._result_winding(unit, result)
        power = 0.0 if self._is_literal else turns_exchanged(winding, unit.winding)
        if power:
            self._note_the_result(unit, power)
        elif not any(winding):
            self._doubt_a_bare_rate(unit, result)
        elif self._count.winding.turns and not _is_timing(unit):
            self._doubt_turns_left_in()
        return math.pow(math.tau, power)

    def _result_winding(self, unit: Unit, result: str) -> Winding:
        count = self._count
        if unit.is_angle and not count.turns:
            return Winding(angles=count.angles)  # here π only scales an angle
        # The name and the π both speak in ω = 2π/T and f = 1/(2πRC).
        if _time_power(unit) == -1 and count == _Count(pis=1) and _ANGULAR.match(result):
            return Winding(angles=1)
        if _time_power(unit) == -1 and count == _Count(pis=-1) and _CYCLIC.match(result):
            return Winding(turns=1)
        return count.winding

    def _note_the_result(self, unit: Unit, power: float) -> None:
        counted = "turns" if power > 0 else "radians"
        note = f"The formula's result counts {counted}, and is converted to {unit} at 2π radians a turn."
        is_plain = all(_is_timing(given.unit) for given in self._inputs.values()) and not self._count.pis
        if is_plain or self._exchanged:
            self.notes.append(note)
        else:
            self.doubts.append(f"{note} If that is not meant, ask for {'1/s' if unit.dimension else 'no unit'}.")

    def _doubt_a_bare_rate(self, unit: Unit, result: str) -> None:
        if unit.winding not in (Winding(turns=1), Winding(angles=1)) or not unit.dimension:
            return
        if self._count.turns or self._count.angles or bool(unit.winding.turns) == self._seems_to_count_turns(result):
            return
        taken, other, fix = ("turns", "radians", "divide") if unit.winding.turns else ("radians", "turns", "multiply")
        self.doubts.append(
            f"Nothing in the inputs says whether the result counts turns or radians. It is taken to count {taken}, as "
            f"{unit} does; if the formula gives {other}, {fix} it by 2π."
        )

    def _seems_to_count_turns(self, result: str) -> bool:
        """By its name, or else as 1/T and 1/(2π√(LC)) do, and 2π/T and √(k/m) do not."""
        if _CYCLIC.match(result) or _ANGULAR.match(result):
            return bool(_CYCLIC.match(result))
        if self._count.pis:
            return self._count.pis < 0
        return all(_is_timing(given.unit) for given in self._inputs.values())

    def _doubt_turns_left_in(self) -> None:
        """v = fλ is as it should be, but n·r with n in rpm probably is not."""
        for name, given in self._inputs.items():
            if "turn" in given.unit.kinds and name not in self._exchanged and not _CYCLIC.match(name):
                self.doubts.append(
                    f"{symbol(name)} is used in turns, so 60 rpm is 1 Hz. If the formula wants "
                    "radians, multiply it by 2π."
                )


def _in_seconds(unit: Unit) -> Unit:
    """rpm·m as m/s."""
    kept = Unit.of((atom, power) for atom, power in unit.parts if not atom.counts_turns)
    return kept * read_unit("s") ** (_time_power(unit) - _time_power(kept))
