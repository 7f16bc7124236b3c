"""Which line of a made-up student's working has the slip."""

from tutor.kinds.find_slip.kind import AskFindSlip

KINDS = [AskFindSlip()]
