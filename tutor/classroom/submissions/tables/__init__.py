"""Answers that arrive as a table."""
