"""Problems to show a working for: a formula, its inputs, and the unit."""

from tests.support import exercise

HEATER = ("P = I^2*R", {"I": "2.50 ± 0.05 A", "R": "40.0 ± 1.2 ohm"}, "W")  # 4% and 3% make 5% of 250 W
GAP = ("d = b - a", {"a": "30.00 ± 0.30 m", "b": "50.00 ± 0.50 m"}, "m")
FENCE = ("p = 4*s + g", {"s": "10.0 ± 0.1 m", "g": "2.0 ± 0.3 m"}, "m")
RAMP = ("h = L*sin(theta)", {"L": "2.00 m", "theta": "30.0 ± 0.5 deg"}, "m")
LOG = ("y = ln(x)", {"x": "50 ± 2"}, "")
TIMES = ("t", {"t": "[1, 2, 3, 4, 5] s"}, "s")
THIRD = ("v = D/T", {"D": "20.0 ± 0.6 m", "T": "3.00 ± 0.12 s"}, "m/s")


def posed(problem, **keys):
    formula, inputs, unit = problem
    return exercise(formula, inputs, **{"unit": unit, "ask": "find-slip", **keys})
