import pytest

from tutor.measurement.formatting import show, show_result
from tutor.measurement.rounding import Rounding


@pytest.mark.parametrize(
    ("value", "spread", "rule", "expected"),
    [
        (7, 0.0032, "two", "7.0000 ± 0.0032"),
        (0.03, 2, "one", "0 ± 2"),
        (-0.03, 2, "one", "0 ± 2"),
        (52.47, 0.3543, "pdg", "52.47 ± 0.35"),
        (52.47, 0.355, "pdg", "52.5 ± 0.4"),
        (52.47, 0.096, "pdg", "52.47 ± 0.10"),
        (52.47, 0.096, "one", "52.5 ± 0.1"),
        (0.524, 0.015, "one", "0.52 ± 0.02"),
        (0.7345, 0.003, "one", "0.735 ± 0.003"),
        (0.7345e-8, 0.003e-8, "one", "(7.35 ± 0.03) × 10⁻⁹"),
        (11.439, 0.544, "one-up", "11.4 ± 0.6"),
        (11.439, 0.1 + 0.2, "one-up", "11.4 ± 0.3"),
        (11.439, 0.244, "leading-one", "11.4 ± 0.2"),
        (11.439, 0.244, "leading-one-or-two", "11.44 ± 0.24"),
        (101372.6, 428, "one", "101400 ± 400"),
        (1.25543e11, 7.17e10, "one-or-two", "(1.3 ± 0.7) × 10¹¹"),
    ],
)
def test_report(value, spread, rule, expected):
    assert show_result(value, spread, rounding=Rounding.named(rule)) == expected


def test_show_pads_only_what_was_rounded():
    assert [show(x) for x in (0.5, 0.50001, 0.1 + 0.2, 12345.6)] == ["0.5", "0.500", "0.3", "12300"]
