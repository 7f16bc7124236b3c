"""The sums that give the factor k of an expanded uncertainty."""

from __future__ import annotations

import math
from decimal import Decimal

from tutor.errors import listed
from tutor.problems.expansion import Expansion, tabled_t
from tutor.propagation.expanded import DofTerm, standard_uncertainty, whole_dof
from tutor.propagation.formula.printing import symbol
from tutor.propagation.formula.tree import Node, Power, number
from tutor.propagation.model import Model
from tutor.teaching.calculation.figures import Figure, typed_figure
from tutor.teaching.calculation.rule_formulas import added, over, product

WELCH = (
    "ν = u⁴/Σ(c⁴/νᵢ), where u is the result's standard uncertainty, and a source with νᵢ degrees of freedom "
    "passes on c to it"
)
_ROWS = 5  # of a table of t: a block of them, so that the table does not point to its own answer
_FINE_ROWS = 30  # past this, t changes by less than a percent in a block
_COARSE_ROWS = (30, 40, 60, 100, 1000)


def table_of_t(expansion: Expansion) -> str:
    assert expansion.row and expansion.level
    first = (expansion.row - 1) // _ROWS * _ROWS + 1
    rows = range(first, first + _ROWS) if expansion.row <= _FINE_ROWS else _COARSE_ROWS
    return listed(f"{tabled_t(row, expansion.level):.3f} at ν = {row}" for row in rows)


def _fourth(figure: Figure) -> Node:
    return Power(figure.slot(), number(4))


class ExpansionSums:
    def __init__(self, expansion: Expansion, model: Model, total: Figure, share: Figure | None) -> None:
        """With a `share`, the working was in percentages, and so goes on in them."""
        self.expansion = expansion
        self.k = typed_figure(Decimal(f"{expansion.k:g}"))
        whole = share or total
        scale = whole.value / total.value if total.value else 1.0
        self.terms = [(term, Figure(term.size * scale, whole.unit)) for term in expansion.terms]
        self.dof = Figure(expansion.dof) if expansion.row else None
        standard = standard_uncertainty(model)
        self.has_one_source = len(self.terms) == 1 and math.isclose(self.terms[0][0].size, standard)
        if self.dof and not self.has_one_source:
            whole = whole if math.isclose(total.value, standard) else Figure(standard * scale, whole.unit)
            weights = [over(_fourth(size), Figure(term.dof).slot()) for term, size in self.terms]
            self.dof.given_by(over(_fourth(whole), added(weights))).roundings.append(whole_dof)

    def of(self, standard: Figure) -> Figure:
        return Figure(self.k.value * standard.value, standard.unit).given_by(
            product(self.k.slot(), standard.slot(unit=True))
        )

    @property
    def sources(self) -> str:
        """Where the degrees of freedom come from."""
        if self.has_one_source:
            term = self.terms[0][0]
            return f"All the uncertainty comes from {_source(term)}, with {_freedom(term)}."
        each = (f"{size.text} comes from {_source(term)}, with {_freedom(term)}" for term, size in self.terms)
        return f"Of the terms in the result, {'; '.join(each)}. Any other has infinite νᵢ, so it adds nothing."


def _source(term: DofTerm) -> str:
    names = listed(map(symbol, term.inputs))
    return f"the readings of {names}" if term.readings else names


def _freedom(term: DofTerm) -> str:
    count = f"{term.readings} − 1 = {term.dof:g}" if term.readings else f"{term.dof:g}"
    return f"{count} degree{'' if term.dof == 1 else 's'} of freedom"
