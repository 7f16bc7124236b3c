"""Every kind of live figure, by its name in a set."""

from __future__ import annotations

from collections.abc import Callable

from tutor.problems.lesson_pages import FigureSetup
from tutor.teaching.figures.agreement import AgreementFigure
from tutor.teaching.figures.cancelling import CancellingFigure
from tutor.teaching.figures.instrument import InstrumentFigure
from tutor.teaching.figures.line import LineFigure
from tutor.teaching.figures.live import LiveFigure
from tutor.teaching.figures.methods import MethodsFigure
from tutor.teaching.figures.readings import ReadingsFigure
from tutor.teaching.figures.rounding import RoundingFigure
from tutor.teaching.figures.tangent import TangentFigure
from tutor.teaching.figures.weakest_link import WeakestLinkFigure

LIVE_FIGURES: dict[str, Callable[[FigureSetup], LiveFigure]] = {
    "readings": ReadingsFigure,
    "cancelling": CancellingFigure,
    "tangent": TangentFigure,
    "weakest-link": WeakestLinkFigure,
    "agreement": AgreementFigure,
    "methods": MethodsFigure,
    "line": LineFigure,
    "instrument": InstrumentFigure,
    "rounding": RoundingFigure,
}


def live_figure(setup: FigureSetup, *, is_predicted: bool = False) -> LiveFigure:
    figure = LIVE_FIGURES[setup.kind](setup)
    if is_predicted:
        figure.aim_at_prediction()
    return figure
