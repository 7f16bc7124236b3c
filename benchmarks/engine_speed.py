"""propagate against plain numpy, and against suncal and MetroloPy if they are installed (the bench extra)."""

import contextlib
import itertools
import sys
import warnings

import numpy as np
from common import process, seconds, side_by_side

from tutor import propagate

MILLION = 1_000_000
# A formula, and each input's value, ± and shape.
MODELS = {
    "four-input product": ("a*b*c*d", {"a": (2, 0.1, ""), "b": (3, 0.2, ""), "c": (5, 0.1, ""), "d": (7, 0.4, "")}),
    "mass calibration": (
        "(m+dm)*(1+(ra-1.2)*(1/rw-1/rr))-100000",
        {
            "m": (100000, 0.05, ""),
            "dm": (1.234, 0.02, ""),
            "ra": (1.2, 0.1, "uniform"),
            "rw": (8000, 1000, "uniform"),
            "rr": (8000, 50, "uniform"),
        },
    ),
}
fresh = itertools.count(1)


def plain(formula, inputs, draws=MILLION):
    rng = np.random.default_rng(next(fresh))
    drawn = {n: rng.uniform(x - u, x + u, draws) if s else rng.normal(x, u, draws) for n, (x, u, s) in inputs.items()}
    results = eval(formula, drawn)  # our own two formulas, above
    results.mean()
    return np.array([results.std(ddof=1), *np.quantile(results, [0.025, 0.975])])


def ours(formula, inputs, moved=True, **how):
    shift = next(fresh) * 1e-9 * moved
    texts = {name: f"{x * (1 + shift):.12f} ± {u}" for name, (x, u, _) in inputs.items()}
    shapes = {name: shape for name, (_, _, shape) in inputs.items() if shape}
    found = propagate(formula, texts, distributions=shapes, **how).to_dict()["methods"]["monte-carlo"]
    return np.array([found["sd"], *found["interval95"]])


def by_suncal(formula, inputs):
    import suncal

    model = suncal.Model(f"f = {formula}")
    for name, (x, u, shape) in inputs.items():
        model.var(name).measure(x).typeb(**({"dist": "uniform", "a": u} if shape else {"dist": "normal", "std": u}))
    model.monte_carlo(samples=MILLION).expand(conf=0.95)


def by_metrolopy(formula, inputs):
    import metrolopy as uc

    drawn = {
        n: uc.gummy(uc.UniformDist(center=x, half_width=u)) if s else uc.gummy(x, u) for n, (x, u, s) in inputs.items()
    }
    result = eval(formula, drawn)
    result.p, result.cimethod = 0.95, "symmetric"
    uc.gummy.simulate([result], MILLION)
    return result.xsim, result.usim, result.cisim


def compare(name, formula, inputs):
    jobs = {
        "plain numpy": lambda: plain(formula, inputs),
        "errbar, default": lambda: ours(formula, inputs),
        "errbar, a million random draws": lambda: ours(formula, inputs, draws=MILLION, seed=next(fresh)),
    }
    for rival, job in (("suncal", by_suncal), ("MetroloPy", by_metrolopy)):
        with contextlib.suppress(ImportError):
            job(formula, inputs)
            jobs[rival] = lambda job=job: job(formula, inputs)
    times = side_by_side(jobs, 11)
    print(name)
    for job, taken in times.items():
        print(f"  {job}: {times['plain numpy'] / taken:.2f} × as fast as plain numpy ({1000 * taken:.1f} ms)")
    # Its own error is a tenth of plain numpy's.
    truth = np.mean([plain(formula, inputs, 10 * MILLION) for _ in range(10)], axis=0)
    runs = {"plain numpy": [plain(formula, inputs) for _ in range(30)]}
    runs["errbar, over 30 scrambles"] = [ours(formula, inputs, False, seed=seed) for seed in range(30)]
    runs["errbar, the default scramble"] = [ours(formula, inputs, False)]
    for job, found in runs.items():
        errors = np.sqrt(((np.array(found) - truth) ** 2).mean(axis=0)) / truth[0]
        print(f"  {job}: error in sd, low end, high end = {', '.join(f'{e:.3%}' for e in errors)} of the sd")


def growth():
    formula, inputs = MODELS["four-input product"]
    small, large = (seconds(lambda n=n: ours(formula, inputs, draws=n)) for n in (3 * MILLION, 30 * MILLION))
    print(f"10 × the draws: {large / small:.1f} × the time")

    def wide(count):
        names = [f"x{index}" for index in range(count)]
        total = "+".join(names)
        return lambda: ours(f"({total})/(1+{total})", dict.fromkeys(names, (2, 0.1, "")))

    times = side_by_side({count: wide(count) for count in (10, 50)}, 5)
    print(f"5 × the inputs, each written twice: {times[50] / times[10]:.1f} × the time")


if __name__ == "__main__":
    warnings.simplefilter("ignore")
    # First, while this process is small: a child's peak memory counts what it was forked with.
    taken, megabytes = process(
        [sys.executable, "-m", "tutor", "calc", "a*b*c*d", *(f"{n}=2+-0.1" for n in "abcd"), "--draws", "1e8"]
    )
    print(f"100 million draws: {megabytes:.0f} MB, {taken:.0f} s")
    for name, model in MODELS.items():
        compare(name, *model)
    growth()
