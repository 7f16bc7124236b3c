"""Worked solutions, and the methods side by side."""
