"""The model that is to be fitted, from its text: its parameters, and their units."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from decimal import Decimal

from tutor.errors import TutorError, listed, quote
from tutor.measurement.unit_parsing import read_unit
from tutor.measurement.units import NO_UNIT, Unit
from tutor.propagation.dimensions import Units
from tutor.propagation.fitting.axis import Axis
from tutor.propagation.fitting.curve import Curve
from tutor.propagation.fitting.parameter_units import units_needed
from tutor.propagation.formula.functions import FUNCTIONS
from tutor.propagation.formula.parsing import Formula, UnknownNamesError, parse_formula
from tutor.propagation.formula.printing import formula_text, symbol
from tutor.propagation.formula.tree import Call, Node, Power, Product, Sum, Variable, divisors
from tutor.propagation.inputs.input import Input

MOST_PARAMETERS = 12


@dataclass(frozen=True)
class Equation:
    curve: Curve
    units: Mapping[str, Unit]  # of the parameters
    x_scale: float  # what takes an axis's numbers to those that the curve works in
    y_scale: float
    notes: tuple[str, ...] = ()
    constants: Mapping[str, Input] = field(default_factory=dict)

    def __str__(self) -> str:
        return f"y = {formula_text(self.curve.tree)}"


def straight_line(slope: str, intercept: str | None, x: Axis, y: Axis) -> Equation:
    """With no intercept, it goes through the origin."""
    if slope == intercept:
        raise TutorError("The slope and the intercept need different names.")
    variable = next(name for name in "xXt" if name not in (slope, intercept))
    tree: Node = Product(((1, Variable(slope)), (1, Variable(variable))))
    units = {slope: y.unit * x.unit**-1}
    if intercept:
        tree, units[intercept] = Sum(((1, tree), (1, Variable(intercept)))), y.unit
    return Equation(Curve(tree, variable, tuple(units)), units, x.unit.factor, y.unit.factor)


def parse_model(text: str) -> Formula:
    """Every name in it is allowed."""
    try:
        return parse_formula(text, ["x"])
    except UnknownNamesError as unknown:
        return parse_formula(text, ["x", *unknown.names])


def variable_of(model: Formula, x_name: str) -> str:
    """x, or failing that the column's own name, or t."""
    for name in model.tree.counts:
        if name == "x" or ("x" not in model.tree.names and symbol(name) == x_name):
            return name
    if "t" in model.tree.names:
        return "t"
    shown = quote(formula_text(model.tree))
    raise TutorError(f"The model {shown} has no x in it. Write it in x, with * between names, like A*exp(-x/tau).")


def equation_of(model: Formula, x: Axis, y: Axis, constants: Mapping[str, Input]) -> Equation:
    """Where units cannot balance, as in A*x^n, x is taken as a bare number, and then y too."""
    variable = variable_of(model, x.name)
    parameters = tuple(name for name in model.tree.counts if name != variable and name not in constants)
    if not 1 <= len(parameters) <= MOST_PARAMETERS:
        raise TutorError(f"A model needs from 1 to {MOST_PARAMETERS} parameters to fit; this has {len(parameters)}.")
    curve = Curve(model.tree, variable, parameters, {name: given.si_value for name, given in constants.items()})
    for x_unit, y_unit in ((x.unit, y.unit), (NO_UNIT, y.unit), (x.unit, NO_UNIT), (NO_UNIT, NO_UNIT)):
        if equation := _balanced(curve, x_unit, y_unit, constants):
            bare = [
                f"{role} as a number of {axis.unit}"
                for role, axis, unit in ((variable, x, x_unit), ("y", y, y_unit))
                if axis.unit != unit
            ]
            told = [f"The model's units do not balance as it stands, so it takes {listed(bare)}."] if bare else []
            return replace(equation, notes=(*model.notes, *equation.notes, *told))
    raise TutorError(f"The units of {listed(constants)} do not fit the model. Check them against those of x and y.")


def _balanced(curve: Curve, x: Unit, y: Unit, constants: Mapping[str, Input]) -> Equation | None:
    given = {curve.variable: x} | {name: constant.unit for name, constant in constants.items()}
    units = units_needed(curve.tree, given, y)
    varying = {name: Input(name, 1.0, 1.0, unit) for name, unit in (given | units).items() if name not in constants}
    try:
        checked = Units(curve.tree, {**varying, **constants})
    except TutorError:
        return None
    if checked.result.dimension != y.dimension:
        return None
    return Equation(replace(curve, tree=checked.tree), units, x.factor, y.factor, tuple(checked.notes), constants)


def in_kelvin_if_needed(x: Axis, model: Formula) -> Axis:
    """A temperature axis in kelvin, for a model that makes no sense on a scale with another zero."""
    if not x.unit.offset or x.formula or not _needs_kelvin(model.tree, variable_of(model, x.name)):
        return x
    ((name, column),) = x.columns.items()
    size, values = x.unit.factor, x.values * x.unit.factor + x.unit.offset
    column = replace(
        column,
        numbers=tuple(Decimal(f"{value:.12g}") for value in values),
        uncertainties=tuple(Decimal(f"{float(bar) * size:.12g}") for bar in column.uncertainties),
        unit="K",
    )
    return replace(
        x,
        unit=read_unit("K"),
        values=values,
        bars=None if x.bars is None else x.bars * size,
        columns={name: column},
        notes=(*x.notes, f"The model needs an absolute temperature, so {x.name} is converted from {x.unit} to K."),
    )


def _needs_kelvin(tree: Node, variable: str) -> bool:
    """It divides by x or takes its logarithm, or is a power law like A·x⁴. A polynomial serves on any scale."""
    logged = [
        node.argument for node in tree.nodes if isinstance(node, Call) and FUNCTIONS[node.function].takes == "logged"
    ]
    powers = [node for node in _factors(tree) if isinstance(node, Power)]
    return any(
        isinstance(factor, Variable) and factor.name == variable
        for place in (*divisors(tree), *logged, *powers)
        for factor in _factors(place)
    )


def _factors(node: Node) -> list[Node]:
    """It, and all that it is a product or a power of."""
    if isinstance(node, Product):
        return [node, *(factor for child in node.children for factor in _factors(child))]
    return [node, *_factors(node.base)] if isinstance(node, Power) else [node]
