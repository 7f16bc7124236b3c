"""Formulas, the methods, the budget, and why methods diverge."""
