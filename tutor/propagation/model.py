"""A formula with its inputs: the problem that every method is run on.

Arithmetic is done in SI. `point`, `uncertainties` and `values` are in SI; everything else is in the result's unit.
"""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import TYPE_CHECKING

from tutor.errors import TutorError
from tutor.frozen import cached_property, replace
from tutor.measurement.formatting import show_decimal
from tutor.measurement.unit_parsing import read_unit
from tutor.measurement.units import Unit
from tutor.propagation.dimensions import Units, described, named
from tutor.propagation.formula.evaluation import LARGEST, Values, occurrences, totals_by_name, value_after, values_at
from tutor.propagation.formula.parsing import Formula
from tutor.propagation.formula.percentages import divides_by_hundred, without_hundred
from tutor.propagation.formula.printing import symbol
from tutor.propagation.formula.tree import Node, is_linear
from tutor.propagation.inputs import correlation
from tutor.propagation.inputs.correlation import Correlations
from tutor.propagation.inputs.input import Input
from tutor.propagation.power_law import exponents, written_exponents
from tutor.propagation.temperature import Temperatures, temperatures
from tutor.propagation.turns import Turns

if TYPE_CHECKING:
    from tutor.propagation.fitting.fitted import Fitted

_ROUNDING = 1e-14  # some fifty times the error of one floating-point operation


class UnitMismatchError(TutorError):
    """The unit asked for is not of the result's kind."""


@dataclass(frozen=True)
class Model:
    formula: Formula
    tree: Node
    inputs: Mapping[str, Input]
    unit: Unit
    node_units: Mapping[Node, Unit]
    coverage: str = "standard"
    correlations: Correlations = field(default_factory=dict)
    offsets: Mapping[str, float] = field(default_factory=dict)  # kelvin added to an input
    unit_scale: float = 1.0  # result = unit_scale × (SI result − zero)
    zero: float = 0.0
    difference: bool = False  # the result is a change of temperature
    needs_kelvin: bool = False  # the result would be wrong with temperatures left in degrees
    notes: tuple[str, ...] = ()
    doubts: tuple[str, ...] = ()  # those of the notes that an author should act on or rule out
    unconverted: Node | None = None  # the formula as written, where a 2π or a − 273.15 has been put into it
    fitted: Fitted | None = None  # the fit that some inputs come from, for a student's own data

    first_edition: bool = False  # under limits, it drew a standard error as a limit

    @property
    def written(self) -> Node:
        return self.unconverted or self.formula.tree

    @cached_property
    def point(self) -> dict[str, float]:
        return {name: given.si_value + self.offsets.get(name, 0.0) for name, given in self.inputs.items()}

    @cached_property
    def uncertain_inputs(self) -> list[Input]:
        return [given for given in self.inputs.values() if given.uncertainty]

    @cached_property
    def uncertainties(self) -> dict[str, float]:
        """The uncertainty of each input that has one, on the course's footing."""
        return {given.name: given.covered(self.coverage) * given.unit.factor for given in self.uncertain_inputs}

    @cached_property
    def stated_uncertainties(self) -> dict[str, float]:
        """The same, but as the worst case takes it: half-widths whole, and an input's components added."""
        return {name: self.inputs[name].whole * self.inputs[name].unit.factor for name in self.uncertainties}

    @cached_property
    def values(self) -> Values:
        return values_at(self.tree, self.point)

    @cached_property
    def value(self) -> float:
        return self.result(self.values[self.tree])

    @cached_property
    def written_slopes(self) -> list[tuple[str, float]]:
        """∂f/∂x in SI, for each place where an uncertain input is written."""
        return occurrences(self.tree, self.values, self.uncertainties.keys())

    @cached_property
    def slopes(self) -> dict[str, float]:
        """∂f/∂x for each uncertain input, in result units for one SI unit of the input."""
        totals = totals_by_name(self.written_slopes)
        return {name: totals[name] * self.unit_scale for name in self.uncertainties}

    @cached_property
    def contributions(self) -> dict[str, float]:
        """cᵢ = (∂f/∂xᵢ)·uᵢ, with its sign; NaN where there is no slope."""
        return {name: slope * self.uncertainties[name] for name, slope in self.slopes.items()}

    @cached_property
    def combined(self) -> float:
        """The contributions in quadrature, with their correlations."""
        return correlation.in_quadrature(self.contributions.items(), self.correlations)

    @cached_property
    def noise(self) -> float:
        """A generous bound on what floating-point rounding alone can do to the result."""
        sizes = [slope * (abs(self.point[name]) + self.uncertainties[name]) for name, slope in self.written_slopes]
        return _ROUNDING * abs(self.unit_scale) * sum(map(abs, filter(math.isfinite, [self.values[self.tree], *sizes])))

    @cached_property
    def exponents(self) -> dict[str, float] | None:
        """The power of each uncertain input, if the formula is a power law."""
        return exponents(self.tree, self.values, self.uncertainties.keys())

    @cached_property
    def written_exponents(self) -> dict[str, float]:
        """The powers that a student would use, where it is not."""
        return written_exponents(self.tree, self.values, self.uncertainties.keys())

    @cached_property
    def repeated(self) -> list[str]:
        return [name for name in self.uncertainties if self.tree.counts[name] > 1]

    @cached_property
    def is_linear(self) -> bool:
        return is_linear(self.tree, self.uncertainties.keys())

    def is_uncertain(self, node: Node) -> bool:
        return not node.names.isdisjoint(self.uncertainties)

    @property
    def percent_only(self) -> bool:
        """Whether inputs have no values, so that the result is 100% and uncertainties are percentages."""
        return any(given.percent_only for given in self.inputs.values())

    def result(self, si_value: float) -> float:
        return self.unit_scale * (si_value - self.zero)

    def at(self, changes: Mapping[str, float]) -> float:
        """The result with some inputs moved to other SI values."""
        return self.result(value_after(self.tree, self.values, changes))

    def with_inputs(self, *changed: Input) -> Model:
        """The same formula and units, with other numbers."""
        inputs = {**self.inputs, **{given.name: given for given in changed if given.name in self.inputs}}
        return replace(self, inputs=inputs)

    def usable(self) -> Model:
        """This model, once it is known to have a value and uncertainties that floats can hold."""
        sizes = [self.value, *self.stated_uncertainties.values(), *self.contributions.values()]
        if any(abs(size) > LARGEST for size in sizes):
            raise TutorError("The result or its uncertainty is too large to compute; the limit is 10^300.")
        return self


def build_model(
    formula: Formula,
    inputs: Mapping[str, Input],
    unit: Unit | None = None,
    coverage: str = "standard",
    correlations: Mapping[tuple[str, str], float] | None = None,
    *,
    first_edition: bool = False,
) -> Model:
    """Check that the units fit and the formula has a value. Inputs that it does not use are left out."""
    related = correlation.valid_correlations(correlations or {}, inputs)
    inputs = {name: given for name, given in inputs.items() if name in formula.tree.names}
    if unit is not None and unit.is_percent:
        formula = _as_fraction(formula, inputs)
    units = Units(formula.tree, inputs)
    turns = Turns(formula.tree, inputs, units.result, first_edition=first_edition)
    if turns.tree_changed:
        units = Units(turns.tree, inputs)
    model = Model(formula, units.tree, inputs, units.result, units.of, coverage, _among_uncertain(related, inputs))
    model = replace(model, first_edition=first_edition)
    if model.percent_only:
        return _in_percent(model)
    return _converted(model, unit, turns, units.notes, first_edition=first_edition).usable()


def _as_fraction(formula: Formula, inputs: Mapping[str, Input]) -> Formula:
    """A result asked for in % is multiplied by 100, which must not happen twice."""
    fraction = without_hundred(formula.tree)
    if fraction is None or Units(formula.tree, inputs).result.is_percent:
        return formula
    note = "The 100 in the formula is taken as what turns the fraction into a percentage."
    return replace(formula, tree=fraction, notes=(*formula.notes, note))


def _converted(model: Model, wanted: Unit | None, turns: Turns, unit_notes: list[str], *, first_edition: bool) -> Model:
    """With its temperatures and turns settled, and its result in the unit wanted."""
    formula, natural = model.formula, named(turns.unit_for(model.unit))
    unit = natural if wanted is None else wanted
    heat = temperatures(model.tree, model.inputs, formula.name, unit, first_edition=first_edition)
    model = _in_unit(model, natural, wanted, heat)
    if natural.dimension == unit.dimension:
        model = replace(model, unit_scale=turns.factor_to(model.unit, formula.name) / model.unit.factor)
    else:
        _refuse_relabelling(model, natural, unit)
        unit_notes = [*unit_notes, f"The inputs have no units, so the result is simply labelled {unit}."]
    if turns.tree_changed or heat.zeros:
        model = replace(model, formula=replace(formula, tree=model.tree), unconverted=formula.tree)
    doubts = tuple(
        dict.fromkeys([*heat.doubts, *turns.doubts, *_without_scatter(model.inputs), *_twice_divided(model)])
    )
    of_inputs = (note for given in model.inputs.values() for note in given.notes)
    return replace(
        model, notes=(*of_inputs, *formula.notes, *unit_notes, *heat.notes, *turns.notes, *doubts), doubts=doubts
    )


def _among_uncertain(correlations: Correlations, inputs: Mapping[str, Input]) -> Correlations:
    uncertain = {name for name, given in inputs.items() if given.uncertainty}
    return {pair: rho for pair, rho in correlations.items() if uncertain.issuperset(pair)}


def _in_unit(model: Model, natural: Unit, wanted: Unit | None, heat: Temperatures) -> Model:
    unit = natural if wanted is None else wanted
    if wanted is None and unit.offset and heat.needs_kelvin:
        unit = read_unit("K")  # 2·T is not on the Celsius scale, whatever T is in
    if heat.zeros:
        units = Units(heat.with_zeros(model.tree), model.inputs)
        model = replace(model, tree=units.tree, node_units=units.of)
    difference = heat.is_change_in(unit)
    return replace(
        model,
        unit=unit,
        offsets=heat.offsets,
        zero=0.0 if difference or not natural.dimension else unit.offset - heat.counted_from,
        difference=difference,
        needs_kelvin=heat.needs_kelvin,
    )


def _without_scatter(inputs: Mapping[str, Input]) -> Iterator[str]:
    for given in inputs.values():
        if given.readings and not given.readings.sd:
            x, reading = symbol(given.name), given.unit.after(show_decimal(given.readings.digits[0]))
            yield (
                f"Every reading of {x} is {reading}, so they give it no uncertainty. That does not make it exact: the "
                f"instrument's step now sets its uncertainty. Give that step as its resolution."
            )


def _twice_divided(model: Model) -> Iterator[str]:
    for name, given in model.inputs.items() if divides_by_hundred(model.tree) else ():
        if given.unit.is_percent:
            yield f"{symbol(name)} is in %, so it is used as a fraction. If that is what the /100 is for, leave it out."


def _refuse_relabelling(model: Model, natural: Unit, unit: Unit) -> None:
    """Only where no input has a unit may the result be given any."""
    if any(given.unit for given in model.inputs.values()):
        spelt = (f"{name}: {given.unit.name.replace('_', ' ') or 'none'}" for name, given in model.inputs.items())
        raise UnitMismatchError(
            f"The result {described(natural)}, which cannot be converted to {unit or 'a plain number'}. "
            f"Check the unit asked for, the formula and the inputs' units ({', '.join(spelt)})."
        )


def _in_percent(model: Model) -> Model:
    try:
        size = model.values[model.tree] if model.exponents is not None else 0.0
    except TutorError:
        size = 0.0
    if not size or not math.isfinite(100 / size):
        raise TutorError(
            "Percentages alone settle the uncertainty only of products, quotients and powers. "
            "Give each input a value, like 5.0 ± 2%."
        )
    return replace(model, unit=read_unit("%"), unit_scale=100 / size, notes=model.formula.notes).usable()
