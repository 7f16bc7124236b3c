"""Each claim of feedback, recomputed for random problems by plain Python and numerical slopes."""

import math
import random
import re
from collections import Counter

import pytest

from tests.support import exercise
from tutor import check

FORMULAS = [
    "a*b/c", "a**2*b", "a + b - c", "3*a - 2*b", "a/(b + c)", "sqrt(a**2 + b**2)", "a*b/(a + b)", "a*log(b)",
    "a*b + c", "5*a**3/b",
]  # fmt: skip
RATIOS = {
    "a hundredth of": 0.01, "a tenth of": 0.1, "a quarter of": 0.25, "a third of": 1 / 3, "half of": 0.5, "twice": 2,
    "three times": 3, "four times": 4, "ten times": 10, "a hundred times": 100,
}  # fmt: skip
AS_PYTHON = {"·": "*", "−": "-", "²": "**2", "³": "**3", "⁴": "**4", "ln": "log", "√(": "sqrt("}


def at(formula, point):
    return eval(formula, vars(math).copy(), dict(point))


class Problem:
    def __init__(self, chance):
        self.formula = chance.choice(FORMULAS)
        self.point = {name: round(chance.uniform(2, 30), 2) for name in "abc" if name in self.formula}
        self.stated = {name: float(f"{x * chance.uniform(0.005, 0.05):.2g}") for name, x in self.point.items()}
        self.worst = chance.random() < 0.3
        self.rho = 0 if self.worst else chance.choice([0, 0, 0.6, -0.5])
        self.bounded = not self.rho and chance.random() < 0.4
        inputs = {name: f"{x} ± {self.stated[name]}" for name, x in self.point.items()}
        inputs |= {"a": {"value": inputs["a"], "distribution": "uniform"}} if self.bounded else {}
        keys = {
            "method": "max-error" if self.worst else "quadrature",
            "correlations": self.rho and {"a, b": str(self.rho)},
        }
        self.question = exercise(self.formula.replace("log", "ln"), inputs, **keys)
        self.value, self.right = at(self.formula, self.point), self.joined(self.terms())

    def terms(self, formula=None, stated=False):
        def slope(name):
            up, down = (at(formula or self.formula, self.point | {name: self.point[name] + h}) for h in (1e-5, -1e-5))
            return (up - down) / 2e-5

        divisor = math.sqrt(3) if self.bounded and not (stated or self.worst) else 1
        return {name: slope(name) * u / (divisor if name == "a" else 1) for name, u in self.stated.items()}

    def joined(self, terms):
        if self.worst:
            return sum(map(abs, terms.values()))
        return math.sqrt(sum(t * t for t in terms.values()) + 2 * self.rho * terms["a"] * terms["b"])

    def gives(self, did):
        """The uncertainties that a slip may give, going only by its words. None for one that is not redone here."""
        terms, size = self.terms(), abs(self.value)
        name = did[-1]
        return {
            "stopping at the fractional uncertainty": lambda: [self.right / size],
            "stopping at the percentage uncertainty": lambda: [100 * self.right / size],
            "using a percentage as if it were a fraction": lambda: [100 * self.right],
            "treating correlated inputs as independent": lambda: [math.hypot(*terms.values())],
            "forgetting the square root": lambda: [self.right**2 / unit for unit in (1, size, size / 100)],
            "a slip in the power of ten": lambda: [self.right * 10**power for power in range(-3, 4)],
            f"leaving out {name}": lambda: [self.joined(terms | {name: 0})],
            f"copying the ± of {name}": lambda: [self.stated[name]],
            "using the limit of a as it stands": lambda: [self.joined(self.terms(stated=True))],
        }.get(did, lambda: None)()

    def answers(self, chance):
        terms, value, right = self.terms(), self.value, self.right
        slips = [
            right / abs(value), right * 10, right**2, self.stated["b"], math.hypot(*terms.values()),
            sum(map(abs, self.terms(stated=True).values())), self.joined(terms | {"b": 0}),
            self.joined(self.terms(stated=True)), right * chance.uniform(0.85, 1.15),
            right * 10 ** chance.uniform(-1, 1),
        ]  # fmt: skip
        yield from ((f"{value:.8f}", f"{u:.{chance.randrange(3)}e}") for u in slips)
        yield f"{value + right * chance.uniform(-2, 2):.6f}", f"{right:.1e}"
        yield f"{value:.0e}", f"{right:.1e}"
        wrong = self.formula.replace(*chance.choice([("+", "-"), ("/", "*"), ("**2", "**3"), ("*b", "/b")]), 1)
        if "sqrt" not in wrong:
            yield f"{at(wrong, self.point):.4e}", f"{self.joined(self.terms(wrong)):.1e}"


def rounds_to(number, text, slack):
    mantissa, power = text.split("e")
    half = 10.0 ** (int(power) - len(mantissa.partition(".")[2])) / 2
    return abs(number - float(text)) <= half + slack * abs(number)


def size_claims(problem, value, typed, words):
    ratio = float(typed) / problem.right
    if too := re.search(r"uncertainty is too (large|small)", words):
        yield "too", (ratio > 1) == (too[1] == "large")
    if times := re.search(r"uncertainty is ([a-z ]+) what it should be", words):
        yield "ratio", abs(ratio / RATIOS[times[1]] - 1) < 0.031
    if "though close" in words:
        yield "close", abs(ratio - 1) < 0.121
    if "value is close" in words:
        yield "value close", abs(float(value) - problem.value) < problem.right
    if "rounded too far" in words:
        yield "rounded", math.isclose(float(value), problem.value, rel_tol=0.5) and rounds_to(problem.value, value, 0)


def slip_claims(problem, value, typed, words):
    if added := re.search(r"[Yy]ou add(?:ed)? ([0-9.% +]+)[.?] ", words):
        unit = abs(problem.value) / 100 if "%" in added[1] else 1
        shown = [float(term.strip(" %")) * unit for term in added[1].split("+")]
        terms = [abs(term) for term in problem.terms(stated=True).values()]
        yield "added", shown == pytest.approx(terms, rel=0.05) and rounds_to(sum(terms), typed, 0.031)
    if "Square each, add, and take the root" in words:
        yield "rule", math.isclose(math.hypot(*problem.terms(stated=True).values()), problem.right)
    did = re.search(r"(?:which is what comes of|Could it come from) ([^.?]+)", words)
    if did and "value is right" in words and (numbers := problem.gives(did[1])):
        yield "comes of", any(rounds_to(number, typed, 0.031) for number in numbers)
    if used := re.search(r"using the formula (.+?)[.?] ", words):
        formula = re.sub(
            r"√(\w)", r"sqrt(\1)", re.sub("|".join(map(re.escape, AS_PYTHON)), lambda m: AS_PYTHON[m[0]], used[1])
        )
        gives_value = rounds_to(at(formula, problem.point), f"{float(value):e}" if "e" not in value else value, 0.001)
        yield (
            "formula",
            "two slips" in words or (gives_value and rounds_to(problem.joined(problem.terms(formula)), typed, 0.031)),
        )


def test_every_claim_is_true():
    chance, seen = random.Random(5), Counter()
    for _ in range(90):
        problem = Problem(chance)
        for value, typed in problem.answers(chance):
            words = check(problem.question, f"{value} ± {typed}".replace("e+00 ", " ") + " ").feedback + " "
            assert not re.search(r"[{}]|  | [.,?]", words), words
            for claim, holds in (
                *size_claims(problem, value, typed, words),
                *slip_claims(problem, value, typed, words),
            ):
                assert holds, (claim, problem.formula, problem.point, problem.stated, value, typed, words)
                seen[claim] += 1
    assert len(seen) == 9
    assert min(seen.values()) >= 5, seen


@pytest.mark.parametrize("figures", [1, 2, 3])
def test_random_answers_are_seldom_diagnosed(figures):
    chance, named = random.Random(figures), {"uncertainty": [], "value": []}
    for _ in range(50):
        problem = Problem(chance)
        for _ in range(8):
            times, other = (10 ** chance.uniform(-1, 1) for _ in range(2))
            pairs = {
                "uncertainty": (f"{problem.value:.8f}", times),
                "value": (f"{problem.value * times:.{figures}e}", chance.choice([1, times, other])),
            }
            for mark, (value, factor) in pairs.items():
                result = check(problem.question, f"({value}) ± ({problem.right * factor:.{figures - 1}e})")
                if result.counts and not result.marks[mark]:
                    named[mark].append({d.confidence for d in result.diagnoses if "carried" not in d.id})
    for answers in named.values():
        assert len(answers) > 300
        assert sum("likely" in kinds for kinds in answers) < 0.03 * len(answers)
        assert sum(map(bool, answers)) < 0.3 * len(answers)
