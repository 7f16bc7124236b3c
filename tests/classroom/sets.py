"""Small problem sets, as text."""


def one(formula, inputs, more=""):
    return f"exercises:\n  - id: x\n    prompt: p\n    formula: {formula}\n    inputs: {inputs}\n    {more}\n"
