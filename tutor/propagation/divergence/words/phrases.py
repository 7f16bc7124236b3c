"""Numbers, names and comparisons as the sentences write them."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass

from tutor.errors import listed
from tutor.measurement.formatting import percent, share_text, show, show_beside
from tutor.measurement.units import Unit
from tutor.propagation.formula.printing import symbol
from tutor.propagation.methods import METHODS

_MOST_NAMES = 5  # a longer list is not read
_TIMES = 1.95  # from here on a ratio reads better than a percentage
_ALIKE = 0.005  # a smaller difference does not show in three figures
_WHOLE_LEADS = (1.05, 2.95, 3)  # below the first, or between the others, two figures would print as 1.0 or 3.0


@dataclass(frozen=True)
class Scale:
    """How this problem's numbers are written."""

    unit: Unit
    uncertainty: float | None  # sets how many figures a possible result deserves
    coverage: str
    percent_only: bool  # results are percentages of the formula's value

    def size(self, number: float | None, figures: int = 3) -> str:
        return "no number" if number is None else show(number, figures, self.unit)

    def plus_minus(self, number: float | None) -> str:
        return "no number" if number is None else f"± {self.size(number)}"

    def span(self, low: float, high: float, digits: int = 2) -> str:
        """Both ends to the same place, which a wild tail must not make too coarse to tell them apart."""
        fineness = min(filter(None, [self.uncertainty, (high - low) / 2]), default=None)
        ends = " to ".join(show_beside(end, fineness, self.unit, digits) for end in (low, high))
        return f"{ends} of the nominal value" if self.percent_only else ends

    def title(self, method: str) -> str:
        """Limits put through quadrature's formula are not the standard uncertainty that its name promises."""
        if method == "quadrature" and self.coverage == "limits":
            return "the root sum of squares"
        return METHODS[method].title

    def titles(self, methods: Iterable[str]) -> str:
        return listed(map(self.title, methods))


def opening(text: str) -> str:
    return text[:1].upper() + text[1:]


def joined(*sentences: str) -> str:
    return " ".join(filter(None, sentences))


def few_names(names: Iterable[str]) -> str:
    shown = [symbol(name) for name in names]
    if len(shown) > _MOST_NAMES:
        shown[_MOST_NAMES - 1 :] = [f"{len(shown) - _MOST_NAMES + 1} more"]
    return listed(shown)


def against(number: float, reference: float) -> str:
    """'39% more than', '13 times', 'the same as'."""
    if not (number and reference):
        return "against"
    ratio = number / reference
    if abs(ratio - 1) < _ALIKE:
        return "about the same as"
    if ratio >= _TIMES:
        return f"{show(ratio, 2)} times"
    return f"{share_text(abs(ratio - 1))} {'more' if ratio > 1 else 'less'} than"


def lead_text(lead: float) -> str:
    level, nearly, dominant = _WHOLE_LEADS
    return f"{show(lead, 3 if lead < level or nearly <= lead < dominant else 2)} times"


def central(share: float) -> str:
    return f"central {percent(share)}"
