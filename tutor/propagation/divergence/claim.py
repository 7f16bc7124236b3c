"""What every claim has in common. A claim holds numbers in the result's unit, and no prose."""

from __future__ import annotations

from dataclasses import dataclass
from typing import ClassVar


@dataclass(frozen=True)
class Claim:
    methods: tuple[str, ...]  # those that it is about

    needs: ClassVar[tuple[str, ...]] = ()

    @property
    def concepts(self) -> frozenset[str]:
        """What a student must have met to follow it: methods, and skills such as `correlation`."""
        return frozenset((*self.methods, *self.needs))


@dataclass(frozen=True)
class Cause(Claim):
    """Why `methods` are undefined or apart from quadrature."""

    cause: ClassVar[str]
