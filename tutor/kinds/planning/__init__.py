"""Working back from a target: how well one input must be known, or how often it must be read."""

from tutor.kinds.planning.needed import AskNeeded
from tutor.kinds.planning.repeats import AskRepeats

KINDS = [AskNeeded(), AskRepeats()]
