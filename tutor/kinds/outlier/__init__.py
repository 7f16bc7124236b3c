"""Which reading a test rejects, if any."""

from tutor.kinds.outlier.kind import AskOutlier

KINDS = [AskOutlier()]
