"""Marks, the catalogue of mistakes, and diagnosis."""
