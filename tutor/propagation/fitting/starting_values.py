"""Where to start a nonlinear fit: a seeded search, at the sizes that the data suggest.

Only the parameters that enter nonlinearly are searched for. The rest are solved for outright at each trial.
"""

from __future__ import annotations

import math
from collections.abc import Iterator
from itertools import combinations_with_replacement

import numpy as np

from tutor.measurement.unit_parsing import read_unit
from tutor.measurement.units import NO_UNIT
from tutor.propagation.fitting.curve import Curve
from tutor.propagation.fitting.least_squares import Points, descend, linear_solution
from tutor.propagation.fitting.parameter_units import units_needed
from tutor.propagation.formula.printing import formula_text
from tutor.propagation.formula.tree import Variable, signed_terms, substitute

_MOST_POINTS = 200  # enough to see a curve's shape
_TRIALS, _FOLLOWED = 500, 6  # in each round, the best few trials are followed downhill
_SPARE_ROUNDS = 2  # beyond one for each parameter that is searched for
_EVALUATIONS = 100  # for each trial that is followed
_DECADES = 2.0  # either side of the size that the data suggest
_PEAK_STEPS, _MOST_FREQUENCIES = 8, 4000  # across one peak of a periodogram, and in all
# A rate may count radians or turns, and may stand inside a square.
_RATE_MULTIPLES = (1, 1 / 2, 1 / math.tau, 1 / (2 * math.tau))
_TIED_PLACES = 4  # two descents to one curve agree to about this many
_SAME, _EXACT = 1e-6, 1e-24  # misfits this close, or under this share of Σy², are the same curve


def starting_values(curve: Curve, points: Points) -> np.ndarray:
    search = _Search(curve, points)
    best = search.followed(search.draw())
    for round_ in range(len(curve.parameters) - len(curve.linear) + _SPARE_ROUNDS):
        trials = search.draw()
        if round_ % 2 == 0:
            # Part of the best so far is kept, so that one peak can be sought while another stays.
            trials = np.where(search.rng.random(trials.shape) < 1 / 2, best, trials)
        best = search.plainest(np.array([best, search.followed(trials)]))
    return _in_rising_order(curve, best)


def _in_rising_order(curve: Curve, values: np.ndarray) -> np.ndarray:
    """Like terms, such as two peaks, can trade places. The first takes the lower centre or rate."""
    alike: dict[str, list[list[int]]] = {}
    for sign, term in signed_terms(curve.tree):
        own = [
            name for name in term.counts if term.counts[name] == curve.tree.counts[name] and name in curve.parameters
        ]
        form = formula_text(substitute(term, {name: Variable(f"p{index}") for index, name in enumerate(own)}))
        alike.setdefault(f"{sign} {form}", []).append([curve.parameters.index(name) for name in own])
    ordered = values.copy()
    for terms in alike.values():
        rising = sorted(terms, key=lambda term: [values[index] for index in term if index not in curve.linear])
        for place, source in zip(terms, rising, strict=True):
            ordered[place] = values[source]
    return ordered


def with_linear_solved(curve: Curve, points: Points, values: np.ndarray) -> np.ndarray:
    values = values.copy()
    if curve.linear:
        values[..., curve.linear] = 0
        columns = points.weighted_jacobian(curve, values, curve.linear)
        values[..., curve.linear] = linear_solution(columns, points.scores(curve, values))
    return values


class _Search:
    def __init__(self, curve: Curve, points: Points) -> None:
        self.curve, self.points, self.rng = curve, points, np.random.default_rng(0)
        self.few = points.picked(np.sort(self.rng.permutation(len(points.x))[:_MOST_POINTS]))
        self.span, self.height = float(np.ptp(points.x)), float(np.abs(points.y).max()) or 1.0
        self.powers = _powers_of_x_and_y(curve)
        self.sizes = np.array([self.span**of_x * self.height**of_y for of_x, of_y in self.powers])
        self.rate = _strongest_rate(points)

    def draw(self) -> np.ndarray:
        return np.column_stack(
            [self._column(size, powers) for size, powers in zip(self.sizes, self.powers, strict=True)]
        )

    def _column(self, size: float, powers: tuple[float, float]) -> np.ndarray:
        rng, x = self.rng, self.points.x
        signs = rng.choice([1, 1, -1], _TRIALS)
        kinds = [signs * size * 10 ** rng.uniform(-_DECADES, _DECADES, _TRIALS), size * rng.uniform(0, 1, _TRIALS) ** 2]
        rates = self.rate * rng.choice(_RATE_MULTIPLES, _TRIALS)
        if powers == (0, 0):
            kinds.append(rng.uniform(-math.pi, math.pi, _TRIALS))
        elif powers == (1, 0):
            kinds += [rng.uniform(x.min(), x.max(), _TRIALS), rng.choice(x, _TRIALS), 1 / rates]
            kinds.append(signs * np.abs(x).max() * 10 ** rng.uniform(-_DECADES / 2, _DECADES, _TRIALS))
        elif powers == (-1, 0):
            kinds.append(rates)
        return np.asarray(np.choose(rng.integers(len(kinds), size=_TRIALS), kinds))

    def followed(self, trials: np.ndarray) -> np.ndarray:
        """The best that the most promising trials lead to."""
        trials = with_linear_solved(self.curve, self.few, trials)
        promising = trials[np.argsort(self.few.misfit(self.curve, trials), kind="stable")[:_FOLLOWED]]
        return self.plainest(np.array([descend(self.curve, self.few, trial, _EVALUATIONS) for trial in promising]))

    def plainest(self, found: np.ndarray) -> np.ndarray:
        """Of those that fit best, the one a person would write: a positive width, a phase within half a turn."""
        best = self._plainest_of(found)
        for _ in self.curve.parameters:
            twins = with_linear_solved(self.curve, self.few, np.array([*self._twins(best)]))
            last, best = best, self._plainest_of(np.vstack([best, twins]))
            if np.allclose(best, last, atol=0):
                break
        return best

    def _plainest_of(self, found: np.ndarray) -> np.ndarray:
        misfits = self.few.misfit(self.curve, found)
        same = found[misfits <= misfits.min() * (1 + _SAME) + _EXACT * np.square(self.few.y / self.few.sigma).sum()]
        return min(same, key=self._awkwardness)  # type: ignore[no-any-return]

    def _awkwardness(self, values: np.ndarray) -> tuple[bool, int, float, int]:
        """Evenly spaced points lie as well on a wave that is too fast for them to have shown."""
        sizes, powers = np.abs(values / self.sizes), np.array(self.powers)
        paces = (sizes ** -powers[:, 0])[(np.abs(powers[:, 0]) == 1) & (powers[:, 1] == 0)]
        negatives = (values < 0) & powers.any(axis=1)
        is_too_fast = bool((paces > math.pi * len(self.points.x)).any())
        # A phase may well be negative, so the sign of a bare number only breaks a tie, as for the Q in Q².
        size = round(float(np.log1p(sizes).sum()), _TIED_PLACES)
        return is_too_fast, int(negatives.sum()), size, int((values < 0).sum())

    def _twins(self, values: np.ndarray) -> Iterator[np.ndarray]:
        """Other values that may give the same curve."""
        for pair in combinations_with_replacement(range(len(values)), 2):
            yield np.where(np.isin(range(len(values)), pair), -values, values)
        for index, value in enumerate(values):
            for turn in (math.pi, math.tau) if self.powers[index] == (0, 0) and math.isfinite(value) else ():
                for wrapped in (value % turn, value % turn - turn):
                    yield np.where(np.arange(len(values)) == index, wrapped, values)


def _powers_of_x_and_y(curve: Curve) -> list[tuple[float, float]]:
    """How each parameter scales with the data: its unit, were x in seconds and y in metres."""
    x, y = read_unit("s"), read_unit("m")
    units = units_needed(curve.tree, {curve.variable: x}, y)
    powers = [dict(units.get(name, NO_UNIT).parts) for name in curve.parameters]
    return [(of.get(x.parts[0][0], 0.0), of.get(y.parts[0][0], 0.0)) for of in powers]


def _strongest_rate(points: Points) -> float:
    """The angular frequency at which the points swing most, up to the fastest that their spacing can show."""
    order = np.argsort(points.x)
    x, y = points.x[order] - points.x.min(), points.y[order]
    count = min(len(np.unique(x)), 2 * _MOST_FREQUENCIES)
    even = np.interp(np.linspace(0, x[-1], count), x, y)
    power = np.abs(np.fft.rfft(even - even.mean(), _PEAK_STEPS * count))
    return float(math.tau * (np.argmax(power[1:]) + 1) * (count - 1) / (_PEAK_STEPS * count * x[-1]))
