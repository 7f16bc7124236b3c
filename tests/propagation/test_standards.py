import pytest

from tests.support import cases
from tutor import propagate
from tutor.propagation.improvement import improvements

HALF_WIDTHS = {"rectangular": 3**0.5, "arcsine": 2**0.5}
STANDARDS = {case["id"]: case for case in cases("standards")}


def run(case, **how):
    inputs = {
        name: {
            "value": f"{each['value']:.15f} ± {each['u'] * HALF_WIDTHS.get(each['distribution'], 1):.20f}",
            "distribution": each["distribution"],
            "dof": each.get("dof"),
        }
        for name, each in case["inputs"].items()
    }
    return propagate(
        case["formula"], inputs, correlations={(a, b): r for a, b, r in case["correlations"]}, **how
    ).to_dict()


@pytest.mark.parametrize("name", STANDARDS)
def test_published_example(name):
    case = STANDARDS[name]
    found = run(case, probability=0.99)
    simulated, linear, wide = (
        found["methods"]["monte-carlo"],
        found["methods"]["quadrature"]["uncertainty"],
        found["expanded"] or {},
    )
    ours = {
        "value": found["value"],
        "u_linear": linear,
        "u_kragten": found["methods"]["one-at-a-time"]["uncertainty"],
        "dof_eff": wide.get("dof"),
        "k99": wide.get("k"),
        "U99": wide.get("uncertainty"),
        "mean_mc": simulated["mean"],
        "u_mc": simulated["sd"],
        "interval95": simulated["interval95"],
        "interval95_shortest": simulated["shortest95"],
        "interval95_linear": [found["value"] - 1.96 * linear, found["value"] + 1.96 * linear],
    }
    for figure, published in case["published"].items():
        if figure != "u_second_order":
            assert ours[figure] == pytest.approx(published, abs=case["tolerance"][figure], rel=0), figure


def test_the_linear_result_is_tested():
    assert not run(STANDARDS["jcgm101-9.3-mass"])["linear_check"]["passed"]
    assert run(STANDARDS["eurachem-A1"])["linear_check"]["passed"]


def test_what_to_improve():
    a, b = improvements(propagate("a + b", {"a": "9 ± 12", "b": "9 ± 3"}).model, target=5)
    assert (a.if_halved, a.if_exact, a.needed, b.needed) == (pytest.approx(45**0.5), 3, pytest.approx(4), None)
