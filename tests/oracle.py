"""The bundled course worked out with pint, uncertainties and numpy, sharing no code with the engine.

Formulas are run with eval, which is safe only because they are our own files.
"""

import itertools
import re
import statistics

import numpy as np
import pint
import uncertainties
from uncertainties import umath

UNITS = pint.UnitRegistry()
SHAPES = {"uniform": 3**0.5, "triangular": 6**0.5}
NOT_PROPAGATED = ("dominant", "agree", "discrepancy", "figures", "formula", "largest-method")


def unit_of(text):
    text = re.sub(r"cars a person|people|bacteria", "", text).replace(" a year", "/yr").replace("°C", "K")
    return UNITS.Unit(text.replace("µΩ m", "microohm*m").replace("kg K", "kg*K").strip())


def from_instrument(spec):
    """The maker's tolerance if there is one, or else half the step."""
    digits, unit = spec["value"].split(" ", 1)
    if "tolerance" not in spec:
        return float(digits), UNITS.Quantity(spec["resolution"]).m_as(unit) / 2, unit_of(unit)
    percent, count = re.fullmatch(r"(\S+)%(?: \+ (\d+) digits)?", spec["tolerance"]).groups("0")
    digit = 10.0 ** -len(digits.partition(".")[2])
    return float(digits), float(digits) * float(percent) / 100 + int(count) * digit, unit_of(unit)


def read(spec, rule):
    """Value, uncertainty and unit."""
    if isinstance(spec, dict) and spec.keys() & {"resolution", "tolerance"}:
        return from_instrument(spec)
    if isinstance(spec, dict) and "readings" in spec:
        spec = f"{spec['readings']} {spec['unit']}"
    if isinstance(spec, dict) and "k" in spec:
        value, expanded, unit = read(spec["value"], rule)
        return value, expanded / spec["k"], unit
    shape = spec.get("distribution") if isinstance(spec, dict) else None
    text = str(spec["value"] if isinstance(spec, dict) else spec)
    if text.startswith("["):
        numbers, _, unit = text[1:].partition("]")
        taken = [float(each) for each in numbers.split(",")]
        sd = statistics.stdev(taken)
        spread = {"sd": sd, "sem": sd / len(taken) ** 0.5, "half-range": (max(taken) - min(taken)) / 2}[rule]
        return statistics.mean(taken), spread, unit_of(unit)
    scale = 1e6 if "million" in text else 1
    text = text.replace(",", "").replace("million", "")
    if match := re.fullmatch(r"(\S*)(.*)± (\S+)%", text):
        value = float(match[1] or 1) * scale
        return value, value * float(match[3]) / 100, unit_of(match[2])
    if match := re.fullmatch(r"(\S+) ([a-z]+) ± (.+)", text):
        return float(match[1]), UNITS.Quantity(match[3]).m_as(match[2]), unit_of(match[2])
    value, spread, unit = re.fullmatch(r"(\S+)(?: ± (\S+))?(.*)", text).groups()
    return float(value) * scale, float(spread or 0) * scale / SHAPES.get(shape, 1), unit_of(unit)


def fitted(fit):
    (x, x_unit), (y, y_unit) = (
        (np.array(re.findall(r"[\d.]+", fit[axis]), float), unit_of(fit[axis].partition("]")[2])) for axis in "xy"
    )
    best, covariance = np.polyfit(x, y, 1, cov=True)
    spreads = np.sqrt(covariance.diagonal())
    inputs = {"m": (best[0], spreads[0], y_unit / x_unit), "b": (best[1], spreads[1], y_unit)}
    return inputs, {"m, b": covariance[0, 1] / spreads.prod()}


def evaluate(formula, values, library):
    names = {name: getattr(library, name) for name in ("sqrt", "exp", "sin", "cos", "tan", "log10")}
    names |= {"ln": library.log, "asin": getattr(library, "asin", np.arcsin), "pi": np.pi}
    return eval(formula.replace("^", "**"), names, values)


def solve(question, earlier):
    """The value, uncertainty and unit of a question, given as its keys with the set's and the exercise's."""
    ask = question.get("ask")
    rule = "sd" if ask == "sd" else question.get("readings", "sem")
    inputs = {name: read(spec, rule) for name, spec in question["inputs"].items()}
    for name, text in question.get("changes", {}).items():
        value, _, unit = inputs[name]
        inputs[name] = (value, value * float(text[2:-1]) / 100 if "%" in text else float(text.split()[1]), unit)
    related = question.get("correlations", {})
    if "fit" in question:
        line, related = fitted(question["fit"])
        inputs |= line
    formula = question.get("formula", next(iter(inputs))).rpartition("=")[2].strip()
    for name, text in earlier.items():
        formula = re.sub(rf"\b{name}\b", f"({text})", formula)
    logged = "ln(" in formula or "log10(" in formula
    factors = {n: 1 if logged else (1 * unit).to_base_units().magnitude for n, (_, _, unit) in inputs.items()}
    values = {name: value * factors[name] for name, (value, _, _) in inputs.items()}
    spreads = {name: spread * factors[name] for name, (_, spread, _) in inputs.items() if spread}
    if "unit" in question:
        unit = unit_of(question["unit"])
    elif logged:
        unit = unit_of("")
    else:
        unit = UNITS.Quantity(evaluate(formula, {n: v * u for n, (v, _, u) in inputs.items()}, np)).units
    value, spread = propagate(formula, values, spreads, related, question)
    factor = (1 * unit).to_base_units().magnitude
    return value / factor, spread * question.get("expand", 1) / factor, unit


def propagate(formula, values, spreads, related, question):
    def f(changes):
        return evaluate(formula, values | changes, np)

    method, value = question.get("method", "quadrature"), f({})
    method = method[0] if isinstance(method, list) else method  # the key is by the first
    if not spreads:
        return value, 0.0
    if method == "one-at-a-time":
        return value, np.linalg.norm([f({name: values[name] + u}) - value for name, u in spreads.items()])
    if method == "min-max":
        ends = [[(name, values[name] + sign * u) for sign in (-1, 1)] for name, u in spreads.items()]
        return value, np.ptp([f(dict(corner)) for corner in itertools.product(*ends)]) / 2
    if method == "monte-carlo":
        rng, limits = np.random.default_rng(1), question.get("coverage") == "limits"
        draw = (lambda: rng.uniform(-1, 1, 400_000)) if limits else (lambda: rng.standard_normal(400_000))
        results = f({name: values[name] + u * draw() for name, u in spreads.items()})
        return value, np.ptp(np.quantile(results, [0.025, 0.975])) / 2 if limits else results.std()
    measured = {name: uncertainties.ufloat(values[name], u) for name, u in spreads.items()}
    for pair, rho in related.items():
        names = pair.split(", ")
        both = uncertainties.correlated_values_norm([(values[n], spreads[n]) for n in names], [[1, rho], [rho, 1]])
        measured |= dict(zip(names, both, strict=True))
    result = evaluate(formula, values | measured, umath)
    terms = result.error_components().values()
    return value, {"max-error": sum(terms), "weakest-link": max(terms)}.get(method, result.std_dev)


def questions(data):
    """Each numerical question of one file, as (id, its keys, value, uncertainty, unit)."""
    for exercise in data["exercises"]:
        earlier = {}
        for letter, part in zip("abcdef", exercise.get("parts", [{}]), strict=False):
            question = data | exercise | part | {"inputs": exercise.get("inputs"), "changes": part.get("inputs", {})}
            if "choices" not in question and question.get("ask") not in NOT_PROPAGATED:
                yield exercise["id"] + f".{letter}" * bool(part), question, *solve(question, earlier)
                if "formula" in part:
                    name, _, formula = part["formula"].partition(" = ")
                    earlier[name] = formula
