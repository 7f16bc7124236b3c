"""How many figures of NIST's certified nonlinear fits are matched, with and without their starting values.

    python benchmarks/certified_fits.py FOLDER

FOLDER holds the .dat files of NIST's Statistical Reference Datasets for nonlinear regression.
Each states its own model.
"""

import math
import re
import sys
from pathlib import Path

from tutor import TutorError, propagate


def model_in(text):
    written = re.search(r"^\s*y\s*=(.*?)\+\s*e\s*$", text, re.MULTILINE | re.DOTALL)
    return written and " ".join(written[1].split())


def figures(ours, certified):
    return min(11, *(-math.log10(abs(a / b - 1) + 1e-20) for a, b in zip(ours, certified, strict=True)))


def matched(fit, table):
    try:
        found = {given.name: given for given in propagate("", fit=fit).model.fitted.inputs}
    except TutorError:
        return "no convergence"
    values = figures([found[name].value for name in table], [row[2] for row in table.values()])
    spreads = figures([found[name].uncertainty for name in table], [row[3] for row in table.values()])
    return f"{values:4.1f} and {spreads:4.1f}"


def main():
    print(f"{'figures in the parameters and their uncertainties':>64}\n{'':18}{'start 1':16}{'start 2':16}no start")
    for path in sorted(Path(sys.argv[1]).glob("*.dat")):
        text = path.read_text()
        if not (model := model_in(text)):  # more than one x
            continue
        table = {
            name: list(map(float, row.split())) for name, row in re.findall(r"^\s*(b\d) =(.*)$", text, re.MULTILINE)
        }
        y, x = zip(
            *(map(float, line.split()) for line in text.split("Data:")[-1].splitlines()[1:] if line.strip()),
            strict=True,
        )
        starts = [*({name: row[index] for name, row in table.items()} for index in (0, 1)), None]
        results = (matched({"x": list(x), "y": list(y), "model": model, "start": start}, table) for start in starts)
        level = re.search(r"(\w+) Level of Difficulty", text)[1]
        print(f"{path.stem:9} {level:8}", *(f"{result:15}" for result in results))


if __name__ == "__main__":
    main()
