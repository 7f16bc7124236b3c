import numpy as np
import pytest

from tutor.propagation.monte_carlo.ranking import Ranking

COUNT = 30_000
NORMAL = np.random.default_rng(1).standard_normal(COUNT)
RESULTS = {
    "a bell": NORMAL,
    "far-out trials": 1 / NORMAL,
    "ties": NORMAL.round(),
    "all alike": np.full(COUNT, 2.5),
    "a misleading start": np.sort(NORMAL),
    "another": np.sort(NORMAL)[::-1],
    "huge": NORMAL * 1e304,
    "tiny": NORMAL * 1e-320,
    "few": NORMAL[:50],
}


@pytest.mark.parametrize("name", RESULTS)
def test_any_ranks_are_those_of_a_full_sort(name):
    results = RESULTS[name].copy()
    ranking, ordered = Ranking(results), sorted(results)
    for share in (0.5, 0.02, 0.97, 0.16, 0.84, 0, 0.3, 0.4, 0.6, 0.7, 0.23, 0.77):
        start = int(share * len(results))
        stop = start + 1 + len(results) // 50
        assert ranking.between(start, stop).tolist() == ordered[start:stop]
    assert np.array_equal(results, RESULTS[name])
