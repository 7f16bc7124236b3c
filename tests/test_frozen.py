"""The quick `replace` and `cached_property` do as the standard ones do."""

from dataclasses import FrozenInstanceError, dataclass

import pytest

from tutor.frozen import cached_property, replace


@dataclass(frozen=True)
class Box:
    width: int
    height: int = 2

    @cached_property
    def area(self):
        return [self.width * self.height]


@dataclass(frozen=True, slots=True)
class Slotted:
    width: int


@dataclass(frozen=True)
class Checked:
    width: int

    def __post_init__(self):
        if self.width < 0:
            raise ValueError("negative")


def test_a_copy_works_its_properties_out_afresh():
    box = Box(3)
    assert box.area is box.area
    assert (replace(box, height=5).area, replace(replace(box), width=1), box.area) == ([15], Box(1, 2), [6])


def test_a_copy_is_frozen_too():
    with pytest.raises(FrozenInstanceError):
        replace(Box(3), width=4).width = 5


def test_slots_and_checks_are_respected():
    assert replace(Slotted(1), width=2) == Slotted(2)
    with pytest.raises(ValueError, match="negative"):
        replace(Checked(1), width=-1)
