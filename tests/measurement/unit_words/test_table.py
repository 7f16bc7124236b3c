import os
import subprocess
import sys

import pint
import pytest

from tests.support import ROOT
from tutor.measurement.unit_words.names import lookup

REGISTRY = pint.UnitRegistry()
PREFIXES = "y z f p n µ u m c d h k M G T P E Z Y"
A_MILE = """
import sys
from tutor.measurement.unit_words.names import lookup
print(lookup("mile").factor, "pint" in sys.modules)
"""


@pytest.mark.parametrize("unit", ["m", "g", "mol", "Hz", "J", "V", "ohm", "eV", "bar", "L"])
def test_a_prefixed_unit_is_the_size_that_pint_gives_it(unit):
    for word in (prefix + unit for prefix in PREFIXES.split()):
        if word not in ("fm", "hbar"):  # a fermi, and Planck's constant
            expected, atom = REGISTRY.Quantity(1.0, word).to_base_units(), lookup(word)
            assert atom.factor == pytest.approx(expected.magnitude, rel=1e-14, abs=0), word
            assert dict(atom.dimension) == {base.strip("[]"): p for base, p in expected.dimensionality.items()}


@pytest.mark.parametrize(
    ("word", "symbol", "factor"),
    [
        ("kilometres", "km", 1000),
        ("mcg", "µg", 1e-9),
        ("fm", "fm", 1e-15),
        ("KiB", "KiB", 8192),
        ("feet", "ft", 0.3048),
    ],
)
def test_names_and_plurals_have_their_symbols(word, symbol, factor):
    assert (lookup(word).symbol, lookup(word).factor) == (symbol, factor)


@pytest.mark.parametrize("word", ["cats", "am", "dam", "Ns", "kft", "c", "decibel"])
def test_a_word_that_only_pint_would_take_for_a_unit_is_none(word):
    assert lookup(word) is None


def a_mile(home):
    """Its size in a new process, and whether that took pint."""
    settings = os.environ | {"ERRBAR_HOME": str(home)}
    done = subprocess.run([sys.executable, "-c", A_MILE], cwd=ROOT, env=settings, capture_output=True, text=True)
    return done.stdout.split() or done.stderr


def test_the_saved_table_spares_pint_and_a_damaged_one_is_made_again(tmp_path):
    assert a_mile(tmp_path) == ["1609.344", "True"]
    assert a_mile(tmp_path) == ["1609.344", "False"]
    (saved,) = (tmp_path / "cache").iterdir()
    saved.write_bytes(saved.read_bytes().replace(b"1609.", b"1709."))
    assert a_mile(tmp_path) == ["1609.344", "True"]


def test_units_are_known_where_nothing_can_be_saved(tmp_path):
    (tmp_path / "cache").write_text("a file is in the folder's way")
    assert a_mile(tmp_path) == ["1609.344", "True"]
