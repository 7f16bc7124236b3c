"""Random problems, worked out with plain numpy and none of the engine's code."""

import math
import random
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from scipy.special import ndtr, stdtrit

from tests.support import random_formula

FACTORS = {"standard": 1.0, "95": 1.959964, "limits": math.sqrt(3)}
HALF_WIDTHS = {"uniform": math.sqrt(3), "triangular": math.sqrt(6)}
FUNCTIONS = vars(np) | {"asin": np.arcsin, "atan": np.arctan, "asinh": np.arcsinh, "__builtins__": {}}
USUAL = [
    "a + b", "a - b", "a*b", "a/b", "a*b/c", "a*b**2", "a - b*c", "a*b/(a + b)", "a/(b - c)", "a*exp(-b*c)", "a*sin(b)",
    "sqrt(a**2 + b**2)", "log(a/b)", "1/a", "(a - b)/c", "a + b + c", "c*sqrt(a/b)", "(a - 1.5)**2 + b", "a*b - a*c",
]  # fmt: skip
LENGTHS = {"a + b": "m", "a - b": "m", "a*b": "m^2", "a*b/c": "m", "a*b/(a + b)": "m", "sqrt(a**2 + b**2)": "m"}
PER_METRE = {"m": 1, "cm": 100, "mm": 1000}
SCORES = np.random.default_rng(1).standard_normal((3, 40_000))


@dataclass(frozen=True)
class Problem:
    formula: str
    values: dict
    stated: dict
    coverage: str = "standard"
    shapes: dict = None
    rho: float = 0.0  # between a and b

    def f(self, point):
        with np.errstate(all="ignore"):
            return eval(self.formula, FUNCTIONS, {name: np.asarray(x, float) for name, x in point.items()})

    @cached_property
    def value(self):
        return float(self.f(self.values))

    def moved(self, name, step):
        return float(self.f(self.values | {name: self.values[name] + step})) - self.value

    def shape(self, name):
        return self.shapes.get(name, "uniform" if self.coverage == "limits" else "normal")

    def sigma(self, name):
        return self.stated[name] / HALF_WIDTHS.get(self.shapes.get(name), FACTORS[self.coverage])

    def covered(self, name):
        return self.sigma(name) * FACTORS[self.coverage]

    def slope(self, name, step=1e-6):
        return (self.moved(name, step) - self.moved(name, -step)) / (2 * step)

    @cached_property
    def terms(self):
        return {name: self.slope(name) * self.covered(name) for name in self.values}

    @cached_property
    def independent(self):
        return math.hypot(*self.terms.values())

    @cached_property
    def quadrature(self):
        return math.sqrt(self.independent**2 + 2 * self.rho * self.terms.get("a", 0) * self.terms.get("b", 0))

    @cached_property
    def max_error(self):
        return sum(abs(self.slope(name)) * u for name, u in self.stated.items())

    @cached_property
    def one_at_a_time(self):
        return math.hypot(*(self.moved(name, self.covered(name)) for name in self.values))

    @cached_property
    def extremes(self):
        """Over the corners of the box, and a grid between them."""
        axes = [np.linspace(x - self.stated[name], x + self.stated[name], 25) for name, x in self.values.items()]
        results = self.f(dict(zip(self.values, np.meshgrid(*axes), strict=True)))
        return float(results.min()), float(results.max())

    def draws(self, scores=SCORES):
        # The correlation of normal scores that leaves rho once none, one or both are made uniform.
        uniforms = [self.shape(name) for name in "ab"].count("uniform")
        link = [self.rho, self.rho * math.sqrt(math.pi / 3), 2 * math.sin(math.pi * self.rho / 6)][uniforms]
        normal = {"a": scores[0], "b": link * scores[0] + math.sqrt(1 - link**2) * scores[1], "c": scores[2]}
        return {name: x + self.sigma(name) * shaped(normal[name], self.shape(name)) for name, x in self.values.items()}

    @cached_property
    def trials(self):
        return self.f(self.draws())

    @cached_property
    def results(self):
        return self.trials[np.isfinite(self.trials)]

    def interval(self, share):
        return np.quantile(self.results, [(1 - share) / 2, (1 + share) / 2])

    def spread(self, share):
        """The standard deviation if `share` is None."""
        return float(np.ptp(self.interval(share)) / 2 if share else self.results.std())

    def scaled(self, factors):
        return replace(self, stated={name: u * factors.get(name, 1) for name, u in self.stated.items()})

    def by(self, method, share=None):
        if method == "monte-carlo":
            return self.spread(share)
        if method == "min-max":
            return float(np.ptp(self.extremes)) / 2
        if method == "weakest-link":
            return max(map(abs, self.terms.values()))
        return getattr(self, method.replace("-", "_"))

    def is_fit_to_test(self):
        """Finite, not absurdly steep or flat, and with slopes that differences can be trusted to find."""
        sizes = [self.value, *self.terms.values()]
        if not all(math.isfinite(size) and abs(size) < 1e4 for size in sizes) or abs(self.value) < 1e-6:
            return False
        steady = all(math.isclose(self.slope(n), self.slope(n, 1e-5), rel_tol=1e-5, abs_tol=1e-9) for n in self.values)
        return steady and self.independent > 1e-5


def shaped(normal, shape):
    if shape == "normal":
        return normal
    p = ndtr(normal)
    if shape == "uniform":
        return math.sqrt(3) * (2 * p - 1)
    return math.sqrt(6) * np.where(p < 0.5, np.sqrt(2 * p) - 1, 1 - np.sqrt(2 * (1 - p)))


def random_problem(seed):
    chance = random.Random(seed)
    while True:
        formula = chance.choice(USUAL) if chance.random() < 0.6 else random_formula(chance)
        names = [name for name in "abc" if name in compile(formula, "", "eval").co_names]
        values = {name: chance.choice([1.5, *(round(chance.uniform(0.5, 3), 2) for _ in range(5))]) for name in names}
        stated = {name: round(x * chance.choice([0.01, 0.03, 0.06, 0.12, 0.2, 0.35]), 4) for name, x in values.items()}
        shapes = {name: "triangular" if name == "c" else "uniform" for name in names if chance.random() < 0.15}
        rho = chance.choice([-0.8, -0.4, 0.3, 0.9]) if {"a", "b"} <= set(names) and chance.random() < 0.3 else 0.0
        problem = Problem(formula, values, stated, chance.choice(list(FACTORS)), shapes, rho)
        try:
            if names and problem.is_fit_to_test():
                return problem
        except (TypeError, ArithmeticError):  # a constant part is complex or infinite
            continue


def widening(coverage, dof):
    return stdtrit(dof, 0.975) if coverage == "95" else 1.0


def problem_with_readings(seed):
    """Lengths in mixed units, with `a` as readings too few to resample. Gives it in metres, and its arguments."""
    chance = random.Random(seed)
    formula, coverage = chance.choice(list(LENGTHS)), chance.choice(["standard", "95"])
    values = {name: round(chance.uniform(0.5, 3), 2) for name in "abc" if name in formula}
    stated = {name: round(x * chance.choice([0.01, 0.05, 0.15]), 4) for name, x in values.items()}
    units = {name: chance.choice(list(PER_METRE)) for name in values}
    inputs = {
        n: f"{values[n] * PER_METRE[unit]:g} ± {stated[n] * PER_METRE[unit]:g} {unit}" for n, unit in units.items()
    }
    readings = np.round([chance.gauss(values["a"], stated["a"]) for _ in range(chance.randint(3, 4))], 4)
    inputs["a"] = f"[{', '.join(f'{x:g}' for x in readings * PER_METRE[units['a']])}] {units['a']}"
    values["a"] = readings.mean()
    stated["a"] = widening(coverage, len(readings) - 1) * readings.std(ddof=1) / math.sqrt(len(readings))
    return Problem(formula, values, stated, coverage, {}), {"inputs": inputs, "unit": LENGTHS[formula]}


def problem_with_fit(seed):
    """`a` and `b` are the slope and intercept of a line. Gives it, and the arguments that state it."""
    chance = random.Random(seed)
    formula, coverage = chance.choice(["a*4.5 + b", "b/a", "(9 - b)/a", "a*b"]), chance.choice(["standard", "95"])
    x, noise = list(range(1, chance.randint(6, 9))), chance.choice([0.1, 0.4])
    y = [round(3 + 1.2 * at + chance.gauss(0, noise), 2) for at in x]
    line, covariance = np.polyfit(x, y, 1, cov=True)
    errors = np.sqrt(np.diag(covariance))
    values, stated = (dict(zip("ab", of, strict=True)) for of in (line, errors * widening(coverage, len(x) - 2)))
    problem = Problem(formula, values, stated, coverage, {}, covariance[0, 1] / errors.prod())
    return problem, {"fit": {"x": x, "y": y, "slope": "a", "intercept": "b"}}
