"""A question's formula, worked out by the methods that its policy asks for."""

from __future__ import annotations

from tutor.errors import TutorError
from tutor.frozen import cached_property
from tutor.problems.expansion import Expansion, expansion_of
from tutor.problems.policy import Policy
from tutor.propagation.comparison import Comparison
from tutor.propagation.methods import METHODS
from tutor.propagation.model import Model
from tutor.propagation.monte_carlo.simulation import QUICK, Trials

_MARKED_BITS = QUICK + 2  # 16,384 Sobol points are good to a few tenths of a percent, which is all a mark needs
_CLEAR_LEAD = 0.8  # a runner-up with more of the leader's share than this may overtake it in fresh numbers


class Propagated:
    def __init__(self, model: Model, policy: Policy, *, expands: bool = False) -> None:
        self.model, self.policy, self._expands = model, policy, expands
        simulated = "monte-carlo" in policy.method and not policy.any_method
        self.comparison = Comparison(model, Trials(bits=_MARKED_BITS if simulated else QUICK))

    @cached_property
    def methods(self) -> list[str]:
        """The methods that earn the mark."""
        return [method for method in self.policy.method if self._earns(method)]

    @cached_property
    def method(self) -> str:
        """The method that solutions show."""
        return next(filter(self._earns, self.policy.method), "quadrature")

    @cached_property
    def uncertainty(self) -> float:
        return self.by(self.method)

    def by(self, method: str) -> float:
        """The uncertainty by any method, expanded if that is asked for; 0 where it gives no number."""
        return self.k * (self.comparison[method].uncertainty or 0.0)

    @cached_property
    def expansion(self) -> Expansion | None:
        return expansion_of(self.model, self.policy) if self._expands else None

    @cached_property
    def k(self) -> float:
        return self.expansion.k if self.expansion else 1.0

    def _earns(self, method: str) -> bool:
        estimate = self.comparison[method]
        if estimate.uncertainty is None:
            return False
        return not self.policy.any_method or (estimate.applies and not self.is_blind(method))

    def is_blind(self, method: str) -> bool:
        """Whether the method would pass over this problem's correlations."""
        return bool(self.model.correlations) and method in ("weakest-link", "one-at-a-time")

    def require_uncertainty(self) -> None:
        # Finding k raises where there can be none.
        if self.k and any(self.comparison[method].uncertainty is not None for method in self.policy.method):
            return
        method = self.policy.method[0]
        usual = "An input is zero." if method == "weakest-link" else "The formula has no slope here."
        raise TutorError(
            f"With these numbers {METHODS[method].title} gives no result. {self.comparison[method].trouble or usual} "
            "Choose another method or other numbers."
        )

    @cached_property
    def gist(self) -> object:
        """What fresh numbers should leave as it is."""
        return self.methods, bool(self.uncertainty), self.model.value > 0, self._clear_leader()

    def _clear_leader(self) -> str | None:
        budget = self.comparison.budget
        shares = [entry.share or 0.0 for entry in budget]
        if not budget or (len(budget) > 1 and shares[1] > _CLEAR_LEAD * shares[0]):
            return None
        return budget[0].input
