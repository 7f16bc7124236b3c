"""Every way to slip with results, counts, certificates, tolerances and fits: the number it gives, and its weight."""

from math import hypot, sqrt

import pytest

from tests.grading.diagnosis.test_every_way_to_slip import classic, number_after, occasional, pointed, slips_of
from tutor.grading.diagnosis.mistakes import evidence_mistakes as evidence
from tutor.grading.diagnosis.mistakes import fit_mistakes as fitting


def counts(**numbers):
    return {name: {"value": str(number), "distribution": "poisson"} for name, number in numbers.items()}


def fit(x="[1, 2, 3, 4] ms", y="[3, 6, 6, 9] cm", **keys):
    """As given, y = 1.8x + 1.5. The squared residuals come to 1.8, and Σ(x − x̄)² = 5."""
    return {"fit": {"x": x, "y": y, **keys}}


RESULTS = {"R": {"results": ["20 ± 3", "27 ± 4"]}}  # 22.52 ± 2.4, and Σ(1/u) = 7/12
CERTIFIED = {"b": {"value": "10 ± 8", "k": "2"}}
LIMITED = {"a": {"value": "30 ± 3", "distribution": "uniform"}}
METER = {"V": {"value": "8.00 V", "tolerance": "0.5% + 2 digits"}}  # 0.04 + 0.02
ONE_PIECE = {"V": {"value": "8.00 V", "tolerance": "0.5%"}}
BARS = "[3, 6, 6, 9] ± 1 cm"

# The formula, its inputs, any other keys, and every slip in the order tried.
WAYS = {
    evidence.wrong_weights: [
        ("R", RESULTS, {}, pointed(23.5, (20 / 3 + 27 / 4) * 12 / 7)),
    ],
    evidence.wrong_uncertainty_of_mean: [
        ("R", RESULTS, {}, occasional(5 / 2) + classic(3.5, 3) + occasional(sqrt(12 / 7), 12 / 7, sqrt(2) * 12 / 7)),
    ],
    evidence.root_of_difference: [
        ("N - B", counts(N=500, B=100), {}, pointed(20)),
        ("(B - N)/t", counts(N=500, B=100) | {"t": "10"}, {}, pointed(2)),
        ("N + B", counts(N=500, B=100), {}, []),  # that is right
        ("N*B", counts(N=500, B=100), {}, []),
        ("N - B", counts(N=500) | {"B": "100 ± 3"}, {}, []),
    ],
    evidence.root_of_rate: [
        ("N/t", counts(N=900) | {"t": "25"}, {}, pointed(6)),
        ("N/t", counts(N=900) | {"t": "25"}, {"expand": "2"}, pointed(12)),
        ("N - B", counts(N=500, B=100), {}, []),
        ("N^2", counts(N=900), {}, []),
        ("N/t", {"N": "900 ± 30", "t": "25"}, {}, []),
    ],
    evidence.count_to_one: [
        ("N - B", counts(N=500, B=100), {}, classic(sqrt(2))),
        ("N", {"N": "900 ± 30"}, {}, []),
    ],
    evidence.certificate_as_it_stands: [
        ("a + b", LIMITED | CERTIFIED, {}, pointed(hypot(sqrt(3), 8)) + classic(hypot(3, 8))),
        ("a + b + c", LIMITED | CERTIFIED | {"c": "5 ± 1"}, {}, pointed(sqrt(3 + 64 + 1)) + classic(sqrt(9 + 64 + 1))),
        ("a + b", {"a": "30 ± 3"} | CERTIFIED, {}, pointed(hypot(3, 8))),
        ("b", {"b": {"value": "10 ± 8", "tolerance": "1%"}}, {}, []),
    ],
    evidence.tolerance_term_ignored: [
        ("V", METER, {}, classic(0.02) + pointed(0.04)),
        ("V", ONE_PIECE, {}, []),
    ],
    evidence.digits_misplaced: [
        ("V", METER, {}, occasional(0.04 + 0.2, 0.04 + 0.002)),
        ("V", ONE_PIECE, {}, []),
    ],
    fitting.slope_misread: [
        ("m", {}, fit(), classic(1 / 1.8) + occasional(9 / 4, 6 / 3)),
        ("m", {}, fit("[4, 3, 2, 1] ms", "[9, 6, 6, 3] cm"), classic(1 / 1.8) + occasional(9 / 4, 6 / 3)),
        ("m", {}, fit("[-3, -2, -1, 0] ms"), classic(1 / 1.8) + occasional(6 / 3)),  # nobody divides by x = 0
        ("m", {}, fit(show="graph"), classic(1 / 1.8) + occasional(9 / 4)),  # joining the ends is a fair line by eye
        ("m", {}, fit(through="origin"), classic(30 / 69) + occasional(6 / 3)),  # Σx² = 30, and Σxy = 69
        ("m", {}, fit("[2, 2, 2] ms", "[3, 4, 5] cm", through="origin"), classic(1 / 2)),
        ("b", {}, fit(), []),
        ("m", {}, fit(model="A*x^m"), []),
        ("m", {"m": "2 ± 1"}, {}, []),
    ],
    fitting.worst_lines_not_halved: [
        # From (1, 2) to (3, 8), and from (1, 4) to (3, 6).
        ("m", {}, fit("[1, 2, 3] s", "[3, 5, 7] ± 1 m", lines="worst"), pointed(3 - 1)),
        ("m", {}, fit(), []),
    ],
    fitting.scatter_over_n: [
        ("m", {}, fit(), occasional(sqrt(1.8 / 4 / 5))),
        ("m", {}, fit(y=BARS), []),
        ("m", {}, fit(show="graph"), []),
    ],
}


@pytest.mark.parametrize(
    ("mistake", "formula", "inputs", "keys", "expected"),
    [pytest.param(mistake, *case, id=mistake.slips.__name__) for mistake, cases in WAYS.items() for case in cases],
)
def test_each_way_gives_the_number_worked_by_hand(mistake, formula, inputs, keys, expected):
    procedure, slips = slips_of(mistake, formula, inputs, keys)
    assert [number_after(slip, procedure) for slip in slips] == pytest.approx([number for number, _ in expected])
    assert [slip.weight for slip in slips] == [weight for _, weight in expected]


def test_a_slope_turned_over_keeps_its_percentage_uncertainty():
    _, (turned, *_) = slips_of(fitting.slope_misread, "m", {}, fit())
    assert turned.model.combined / turned.model.value == pytest.approx(sqrt(1.8 / 2 / 5) / 1.8)


def test_a_wrong_mean_may_come_with_the_right_uncertainty_or_with_a_wrong_one_of_that_mean():
    _, (plain, *_) = slips_of(evidence.wrong_weights, "R + S", RESULTS | {"S": {"results": ["5 ± 1", "6 ± 1"]}}, {})
    assert plain.value_alone
    assert plain.beside[0] == pytest.approx(hypot(5 / 2, sqrt(1 / 2)))


@pytest.mark.parametrize("mistake", [evidence.root_of_rate, evidence.root_of_difference])
def test_the_root_of_a_lone_count_is_no_slip(mistake):
    assert slips_of(mistake, "N", counts(N=900), {})[1] == []
