"""A value to the right significant figures, or how many it has."""

from tutor.kinds.figures.kind import AskFigures

KINDS = [AskFigures()]
