"""Answers in symbols: reading them, the right formula, and comparing the two at sample points."""
