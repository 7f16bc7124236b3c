"""Naming the slip behind a wrong uncertainty, and only as firmly as the evidence allows."""

from __future__ import annotations

import contextlib
import math
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache, partial
from itertools import combinations

from tutor.errors import TutorError, listed
from tutor.grading.diagnosis.mistakes import MISTAKES
from tutor.grading.diagnosis.procedure import Procedure, Slip, style_of
from tutor.grading.key import Key
from tutor.grading.result import Diagnosis
from tutor.grading.typed_number import TypedNumber
from tutor.measurement.formatting import percent, show
from tutor.propagation.formula.printing import formula_text, symbol
from tutor.propagation.formula.tree import Node
from tutor.propagation.methods import METHODS

SLACK = 0.01  # for rounded working
SURPRISE = 0.085  # `likely` needs a random wrong answer to fit this slip, or a commoner one, less often than this
_CLOSE = 0.003  # a fit that needs more slack than this may be a coincidence
_PAIR_SLACK = 0.005
_MOST_NAMED = 3
_COMMONEST = tuple(MISTAKES)[:8]
_RATIOS = {
    0.01: "a hundredth of",
    0.1: "a tenth of",
    0.25: "a quarter of",
    1 / 3: "a third of",
    0.5: "half of",
    2: "twice",
    3: "three times",
    4: "four times",
    10: "ten times",
    100: "a hundred times",
}


@dataclass(frozen=True)
class Candidate:
    id: str
    uncertainty: float
    slip: Slip | None = None  # None for a right use of another method
    method: str = ""
    slack: float = SLACK


class Catalogue:
    """Every wrong uncertainty that we can explain for one question, commonest first."""

    def __init__(self, key: Key) -> None:
        self.key, model = key, key.model
        methods = {style_of(method): method for method in reversed(key.methods)}
        if key.exercise.ask in ("sd", "sem"):
            (each,) = model.inputs.values()
            assert each.readings
            taken = replace(each.readings, rule=key.exercise.ask)
            asked = replace(each, readings=taken, uncertainty=taken.uncertainty(taken.rule), distribution="")
            self.workings = [Procedure(model.with_inputs(asked), "quadrature", key.statistic)]
        else:
            self.workings = [
                Procedure(model, method, key.comparison[method].uncertainty or 0.0)
                for method in key.methods
                if method in methods.values() and (len(model.uncertainties) > 1 or method == key.methods[0])
            ]
        self.right = self.workings[0].key if self.workings else 0.0

    @cached_property
    def _slips(self) -> list[tuple[str, Slip, Procedure]]:
        found = []
        statistic = self.key.exercise.ask in ("sd", "sem")
        for name, mistake in MISTAKES.items():
            if statistic and name not in ("sd-for-sem", "n-for-n-minus-1", "square-or-root-missing"):
                continue
            for procedure in self.workings:
                with contextlib.suppress(TutorError, ArithmeticError, ValueError):
                    found += [(name, slip, procedure) for slip in mistake.slips(procedure)]
        return found

    @cached_property
    def singles(self) -> list[Candidate]:
        key = self.key
        targets = [] if key.exercise.ask in ("sd", "sem") else key.all_targets
        found = [
            Candidate("other-method", target.uncertainty, None, target.method, float(target.tolerance))
            for target in targets
            if target.method not in key.methods and target.uncertainty and not key.is_blind(target.method)
        ]
        for name, slip, procedure in self._slips:
            number = procedure.run(slip)
            if 1e-300 < number < 1e300 and not math.isclose(number, self.right, rel_tol=1e-6):
                found.append(Candidate(name, number, slip))
        return found

    @property
    def common(self) -> list[tuple[str, float]]:
        """What the commonest slips give, without working through the whole catalogue."""
        found = []
        for name in _COMMONEST:
            with contextlib.suppress(TutorError, ArithmeticError, ValueError):
                found += [
                    (name, procedure.run(s))
                    for procedure in self.workings[:1]
                    for s in MISTAKES[name].slips(procedure)
                    if s.common
                ]
        return [(name, number) for name, number in found if 1e-300 < number < 1e300]

    @cached_property
    def pairs(self) -> list[tuple[Candidate, Candidate]]:
        """Two common slips at different stages, each of which changes the result."""
        found = []
        for procedure in self.workings[:2]:
            common = [(name, slip) for name, slip, own in self._slips if slip.common and own is procedure]
            if len(procedure.uncertainties) > 1 and len(self.workings) == 1:
                other = "max-error" if procedure.style == "quadrature" else "quadrature"
                slip = Slip(
                    f"combining the terms by {other}",
                    f"The question asks for {self.key.exercise.methods_text}.",
                    combine=partial(procedure.combined, style=other),
                )
                common.append(("other-method", slip))
            alone = {slip: procedure.run(slip) for _, slip in common}
            for (a, first), (b, second) in combinations(common, 2):
                if a != b and not first.stages & second.stages:
                    number = procedure.run(first, second)
                    if 1e-300 < number < 1e300 and all(abs(number - alone[s]) > 0.02 * number for s in (first, second)):
                        found.append((Candidate(a, number, first), Candidate(b, number, second)))
        return found


@lru_cache(maxsize=256)
def catalogue_for(key: Key) -> Catalogue:
    return Catalogue(key)


def diagnose(spread: TypedNumber, key: Key, *, relative: bool, firm: bool = True) -> list[Diagnosis]:
    """The slips that give this uncertainty, best first. Without `firm`, none is called likely."""
    catalogue = catalogue_for(key)
    if not spread.digits or not catalogue.right:
        return []
    low, high = (float(end) * spread.scale for end in spread.window(up=key.policy.rounding.up))

    def fits(number: float, slack: float) -> bool:
        return number * (1 + slack) >= low and number * (1 - slack) < high

    singles = [each for each in catalogue.singles if relative or not (each.slip and each.slip.percent)]
    fitting = [each for each in singles if fits(each.uncertainty, each.slack)]
    fitting.sort(key=lambda each: not fits(each.uncertainty, _CLOSE if each.slip else SLACK))
    if not fitting and spread.figures > 1:
        for pair in catalogue.pairs:
            if fits(pair[0].uncertainty, _PAIR_SLACK):
                return _two_slips(pair, key)
        fitting = [each for each in singles if each.slip and each.slip.common and fits(each.uncertainty, 0.03)]
        firm = False
    best: dict[str, Candidate] = {}
    for each in fitting:
        best.setdefault(each.id, each)
    alone = firm and len(best) == 1 and any(fits(each.uncertainty, _CLOSE) for each in fitting)
    likely = alone and _chance(fitting[0], catalogue, spread) <= SURPRISE
    methods = list(dict.fromkeys(each.method for each in fitting if each.method))
    return [
        Diagnosis(
            name,
            "likely" if likely else "possible",
            slip_text(each, catalogue, likely=likely) if each.slip else method_text(methods, key, likely=likely),
        )
        for name, each in list(best.items())[:_MOST_NAMED]
    ]


def _chance(found: Candidate, catalogue: Catalogue, spread: TypedNumber) -> float:
    """How often a random uncertainty, typed to as many figures, would fit this slip or a commoner one.

    Random means spread evenly over the two decades around the key, or around the answer if that is further off.
    """
    figures = min(spread.figures, 6)

    def edge(number: float, side: int) -> float:
        """ln of the furthest number, up or down, that is typed like this one."""
        typed = number / spread.scale
        step = 10.0 ** (math.floor(math.log10(typed)) - figures + 1)
        count = round(typed / step)
        if side > 0 and count == 10**figures:
            step, count = step * 10, count // 10
        reach = 0.05 if side < 0 and count == 10 ** (figures - 1) != 10 else 0.5
        return math.log((count + side * reach) * step * spread.scale)

    near = 1 / 15 <= found.uncertainty / catalogue.right <= 15
    centre = catalogue.right if near else found.uncertainty
    last = max(
        index
        for index, each in enumerate(catalogue.singles)
        if each is found or (each.id == found.id and not each.slip)
    )
    rivals = [each for each in catalogue.singles[: last + 1] if 1 / 15 <= each.uncertainty / centre <= 15]
    try:
        windows = sorted(
            (edge(e.uncertainty * (1 - e.slack), -1), edge(e.uncertainty * (1 + e.slack), 1)) for e in rivals
        )
        right = (edge(catalogue.right * 0.97, -1), edge(catalogue.right * 1.03, 1)) if near else (0.0, 0.0)
    except (ArithmeticError, ValueError):
        return 1.0
    covered, reached = 0.0, -math.inf
    for start, end in windows:
        start = max(start, reached)
        if end > start:
            # Answers that would be marked right are never diagnosed.
            covered += end - start - max(0.0, min(end, right[1]) - max(start, right[0]))
            reached = end
    return covered / (math.log(100) - (right[1] - right[0]))


def _filled(template: str, slip: Slip, key: Key) -> str:
    model = key.model
    fields = {"f": symbol(model.formula.result), "node": formula_text(slip.node) if isinstance(slip.node, Node) else ""}
    if each := model.inputs.get(slip.about):
        share = percent(each.uncertainty / abs(each.value)) if each.value else "uncertainty"
        amount = share if each.percent_only else show(each.uncertainty, 2 if each.typed is None else 3, each.unit)
        fields |= {"x": symbol(each.name), "u": amount, "Q": share}
    return template.format_map(fields)


def comparative(ratio: float) -> str:
    """How an uncertainty compares with the right one, without giving the right one away."""
    simple = next((words for size, words in _RATIOS.items() if abs(ratio / size - 1) < 0.03), None)
    return f"{simple} what it should be" if simple else "too large" if ratio > 1 else "too small"


def slip_text(found: Candidate, catalogue: Catalogue, *, likely: bool) -> str:
    assert found.slip
    did, nudge = (_filled(text, found.slip, catalogue.key) for text in (found.slip.did, found.slip.nudge))
    if likely:
        return (
            f"Your uncertainty is {comparative(found.uncertainty / catalogue.right)}, which is what comes of {did}. "
            f"{nudge}"
        )
    return f"Could it come from {did}? {nudge}"


def _two_slips(pair: tuple[Candidate, Candidate], key: Key) -> list[Diagnosis]:
    slips = [each.slip for each in pair if each.slip]
    dids = [_filled(slip.did, slip, key) for slip in slips]
    texts = [f"Could it be two slips together: {dids[0]}, and {dids[1]}?", f"Could the second slip be {dids[1]}?"]
    return [
        Diagnosis(each.id, "possible", f"{text} {_filled(slip.nudge, slip, key)}")
        for each, slip, text in zip(pair, slips, texts, strict=True)
    ]


def method_text(methods: list[str], key: Key, *, likely: bool) -> str:
    used, asked = METHODS[methods[0]], METHODS[key.method]
    names = listed((METHODS[method].title for method in methods[:3]), "or")
    start = (
        f"Your uncertainty is what {names} gives." if likely else f"Did you use {names}? That gives about your number."
    )
    if not key.comparison[methods[0]].applies:
        return (
            f"{start} That rule holds only for products, quotients and powers, and this formula is not one. "
            f"Use {key.exercise.methods_text}: how far does the result really move when an input moves?"
        )
    larger = (key.comparison[methods[0]].uncertainty or 0) > key.uncertainty
    return (
        f"{start} The question asks for {key.exercise.methods_text}. {used.title[0].upper()}{used.title[1:]} "
        f"{used.gist}, "
        f"and here comes out {'larger' if larger else 'smaller'}; {asked.title} {asked.gist}."
    )
