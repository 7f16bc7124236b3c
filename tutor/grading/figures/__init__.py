"""Significant figures: the school rules, and marking by them."""
