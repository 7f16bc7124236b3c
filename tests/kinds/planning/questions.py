"""Questions that work back from a target."""

from tests.support import exercise

G = "g = 4*pi^2*L/T^2"
SWING = {"L": "1.000 ± 0.003 m", "T": "2.0 s"}  # √(0.5² − 0.3²)/2 = 0.2% of 2 s
TIMED = SWING | {"T": "2.000 ± 0.014 s"}  # (0.014/0.004)² = 12.25
PAIR = {"a": "30 ± 3 m", "b": "50 ± 12 m"}
TIMES = "[10.1, 10.4, 9.8, 10.3, 9.9] s"  # s² = 0.065


def needed(formula=G, inputs=SWING, of="T", target="0.5%", **keys):
    return exercise(formula, inputs, ask="needed", of=of, target=target, **keys)


def repeats(formula=G, inputs=TIMED, of="T", target="0.5%", **keys):
    return exercise(formula, inputs, ask="repeats", of=of, target=target, **keys)
