"""Problems that several tests share."""

from tutor import propagate

GASOLINE = {
    "c": "0.7 ± 0.4 cars a person",
    "P": "275 ± 30 million people",
    "d": "15000 ± 3000 mi a year",
    "e": "23 ± 5 mi/gal",
}


def result(formula, inputs, unit=None, **how):
    return propagate(formula, inputs, unit, **how).to_dict()
