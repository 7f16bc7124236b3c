"""What every live figure is. Its whole state is where its dials stand, so the same keys give the same picture."""

from __future__ import annotations

import math
from abc import ABC, abstractmethod
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace

from tutor.measurement.formatting import show, show_pair
from tutor.measurement.rounding import decimal_of, last_place, round_to_place
from tutor.measurement.units import NO_UNIT, Unit
from tutor.problems.lesson_pages import FigureSetup
from tutor.propagation.formula.printing import symbol
from tutor.propagation.inputs.input import Input
from tutor.propagation.model import Model
from tutor.teaching.documents.blocks import Document, Paragraph

SIDEWAYS, UPWARDS, SWITCH = ("left", "right"), ("down", "up"), ("t",)
USUAL_ROWS = 10
_ROUND_NUMBERS = ("1", "1.2", "1.5", "2", "2.5", "3", "4", "5", "6", "8")
_SAME = 1e-9  # numbers this close, as a share, differ only by binary noise


@dataclass
class Dial:
    """Two keys turn it down and up, or one key goes round."""

    keys: tuple[str, ...]
    labels: tuple[str, ...]  # what each key does; for one key, what it does at each value
    values: Sequence[float]
    start: float
    goal: float | None = None  # where playing the figure leaves it

    def __post_init__(self) -> None:
        self.value = self.start

    def aim_at(self, goal: float) -> None:
        """It gains a notch there if it had none."""
        others = (value for value in self.values if value == self.start or not math.isclose(value, goal, rel_tol=_SAME))
        self.values, self.goal = sorted({*others, goal}), goal

    @property
    def controls(self) -> dict[str, str]:
        if len(self.keys) == 1:
            return {self.keys[0]: self.labels[self.values.index(self.value)]}
        return dict(zip(self.keys, self.labels, strict=True))

    def turn(self, steps: int) -> None:
        at, count = self.values.index(self.value) + steps, len(self.values)
        self.value = self.values[at % count if len(self.keys) == 1 else min(max(at, 0), count - 1)]


class LiveFigure(ABC):
    dials: list[Dial]
    opens_bare = False  # it starts with too little in it to be worth printing
    printed_rows = USUAL_ROWS

    def __init__(self, setup: FigureSetup) -> None:
        self.setup, self.shows = setup, setup.show

    @abstractmethod
    def picture(self, rows: int) -> Document:
        """`rows` is the height to give a plot, in lines of text."""

    @abstractmethod
    def caption(self) -> str:
        """What is to be seen now. It uses no term that the author's `show` has not allowed."""

    def aim_at_prediction(self) -> None:  # noqa: B027 - most figures play to the case asked about anyway
        """Make playing end on the case that the page's prediction asks about."""

    def document(self, rows: int = USUAL_ROWS) -> Document:
        return [*self.picture(rows), Paragraph(self.caption())]

    @property
    def controls(self) -> dict[str, str]:
        """Each key, and what it does."""
        return {key: label for dial in self.dials for key, label in dial.controls.items()}

    def press(self, key: str) -> None:
        for dial in self.dials:
            if key in dial.keys:
                dial.turn(1 if key == dial.keys[-1] else -1)

    @property
    def steps_left(self) -> int:
        aimed = [(dial.values, dial.value, dial.goal) for dial in self.dials if dial.goal is not None]
        return sum(abs(values.index(goal) - values.index(value)) for values, value, goal in aimed)

    @property
    def can_play(self) -> bool:
        return any(dial.goal not in (None, dial.start) for dial in self.dials)

    def advance(self) -> None:
        """One step of playing by itself."""
        for dial in self.dials:
            if dial.goal is not None and dial.goal != dial.value:
                dial.turn(1 if dial.goal > dial.value else -1)
                return

    def finish(self) -> None:
        while self.steps_left:
            self.advance()

    def reset(self) -> None:
        for dial in self.dials:
            dial.value = dial.start


def round_numbers(low: float, high: float, *also: float) -> list[float]:
    """Ten to each factor of ten, with any others that are wanted."""
    powers = range(math.floor(math.log10(low)), math.floor(math.log10(high)) + 1)
    numbers = (float(f"{digits}e{power}") for power in powers for digits in _ROUND_NUMBERS)
    fresh = [number for number in numbers if not any(math.isclose(number, other, rel_tol=_SAME) for other in also)]
    return sorted({*also, *(number for number in fresh if low * (1 - _SAME) <= number <= high * (1 + _SAME))})


def round_step(rough: float) -> float:
    """The largest of 1, 2 and 5 times a power of ten that is no more than this."""
    power = math.floor(math.log10(rough))
    return max(
        float(f"{digit}e{power}") for digit in (1, 2, 5) if digit == 1 or digit * 10.0**power <= rough * (1 + _SAME)
    )


def tally_dial(noun: str, start: int, goal: int, most: int) -> Dial:
    """One at a time at first, and then ever faster."""
    counts = sorted({start, *range(1, 10), *round_numbers(10, most)})
    return Dial(SIDEWAYS, ("fewer", f"more {noun}"), counts, start, goal if start < goal else most)


def width_dial(given: Input, low: float, high: float, keys: tuple[str, ...] = SIDEWAYS) -> Dial:
    """For an input's ±. Playing takes it to the top."""
    widths = round_numbers(low, high, given.uncertainty)
    return Dial(keys, ("smaller", f"larger ± of {symbol(given.name)}"), widths, given.uncertainty, widths[-1])


def with_changed(model: Model, name: str, uncertainty: float, value: float | None = None) -> Model:
    given = model.inputs[name]
    return model.with_inputs(replace(given, uncertainty=uncertainty, value=given.value if value is None else value))


def place_of(number: float, figures: int = 2) -> int:
    """The power of ten of a number's last figure, when it is given so many."""
    return decimal_of(number).adjusted() - figures + 1


def to_place(number: float, place: int, unit: Unit = NO_UNIT) -> str:
    return show_pair(round_to_place(decimal_of(number), place) + 0, None, unit)


def with_sign(text: str) -> str:
    """A change, written so that its direction shows."""
    return text if text.startswith("-") or not text.split()[0].strip("0.°%") else f"+{text}"


def stated_pair(value: float, uncertainty: float, unit: Unit) -> str:
    """Both in full, as an author or a dial gave them."""
    digits = [decimal_of(number, 8).normalize() for number in (value, uncertainty)]
    place = min(0, *(last_place(number) for number in digits if number)) if any(digits) else 0
    if not uncertainty:
        return show(value, 8, unit)
    return show_pair(round_to_place(digits[0], place), round_to_place(digits[1], place), unit)


def axis_name(name: str, unit: Unit) -> str:
    return f"{name} ({unit})" if unit else name


def with_margin(numbers: Iterable[float], margin: float = 0.05) -> tuple[float, float]:
    finite = list(filter(math.isfinite, numbers))
    low, high = min(finite), max(finite)
    room = margin * (high - low) or abs(high) or 1.0
    return low - room, high + room


def in_sentences(*sentences: str) -> str:
    return " ".join(filter(None, sentences))


def usual_widest(given: Input) -> float:
    """Wide enough for most curves to bend, and short of zero, where many end."""
    return max(0.6 * abs(given.value), 4 * given.uncertainty) if given.value else 10 * given.uncertainty


def result_symbol(model: Model) -> str:
    return symbol(model.formula.result)
