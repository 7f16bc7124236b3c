import GTC
import pytest

from tests.support import write
from tutor import TutorError, propagate

# JCGM 100, table H.2.
READ_TOGETHER = {
    "V": [5.007, 4.994, 5.005, 4.990, 4.999],
    "J": [0.019663, 0.019639, 0.019640, 0.019685, 0.019678],
    "phi": [1.0456, 1.0438, 1.0468, 1.0428, 1.0433],
}


def test_paired_readings_against_gtc():
    v, j, phi = GTC.type_a.multi_estimate_real(list(READ_TOGETHER.values()))
    theirs = v / j * GTC.cos(phi)
    found = propagate("V/J*cos(phi)", READ_TOGETHER, together=list(READ_TOGETHER)).to_dict()
    assert (found["value"], found["expanded"]["standard"], found["expanded"]["dof"]) == pytest.approx(
        (theirs.x, theirs.u, theirs.df)
    )
    assert set(found["methods"]["monte-carlo"]["distributions"].values()) == {"resample"}
    assert found["methods"]["monte-carlo"]["sd"] == pytest.approx(theirs.u, rel=0.02)


@pytest.mark.parametrize(
    ("shape", "sd"), [("uniform", 3**-0.5), ("triangular", 6**-0.5), ("arcsine", 2**-0.5), ("t(8)", 1)]
)
@pytest.mark.parametrize("draws", [None, 200_000])
def test_distributions(shape, sd, draws):
    methods = propagate("x", {"x": "5 ± 1"}, distributions={"x": shape}, draws=draws).to_dict()["methods"]
    assert [methods[m]["uncertainty"] for m in ("quadrature", "monte-carlo", "max-error")] == pytest.approx(
        [sd, sd, 1], rel=0.01
    )


@pytest.mark.parametrize(("rho", "shape"), [(0.9, "normal"), (1, "normal"), (-1, "normal"), (0.9, "uniform")])
def test_correlation(rho, shape):
    how = {"correlations": {("a", "b"): rho}, "distributions": dict.fromkeys("ab", shape)}
    methods = propagate("a - b", {"a": "9 ± 1", "b": "5 ± 1"}, **how).to_dict()["methods"]
    expected = (2 - 2 * rho) ** 0.5 / (3**0.5 if shape == "uniform" else 1)
    assert [methods[m]["uncertainty"] for m in ("quadrature", "monte-carlo")] == pytest.approx(
        [expected] * 2, rel=0.005, abs=1e-9
    )


@pytest.mark.parametrize(
    ("how", "named"),
    [
        ({"correlations": {("a", "b"): 0.9, ("b", "c"): 0.9, ("a", "c"): -0.9}}, "a, b and c are impossible"),
        ({"correlations": {("a", "b"): 1.2}}, "between -1 and 1"),
        ({"correlations": {("a", "z"): 0.2}}, "'z'"),
        ({"distributions": {"a": "unifrom"}}, "Did you mean 'uniform'"),
        ({"distributions": {"a": "t(2)"}}, "degrees of freedom"),
        ({"draws": 100_000_001}, "100 million"),
        ({"seed": -1}, "seed"),
    ],
)
def test_refused(how, named):
    with pytest.raises(TutorError, match=named):
        propagate("a + b + c", dict.fromkeys("abc", "5 ± 1"), **how)


@pytest.mark.parametrize(
    "text",
    ["t (s)\n1.5\n2.5\n", "Drops\n\nn;t / s\n1;1,5\n2;2,5\n", "t\ns\n1.5\n2.5", "t\n1.5 s\n2.5 s", "t [s]\n1,5\n2,5"],
)
def test_readings_from_a_column(text):
    write("d.csv", text)
    found = propagate("t", {"t": "@d.csv:t"}).to_dict()
    assert (found["value"], found["unit"], found["expanded"]["standard"]) == (2, "second", pytest.approx(0.5))
