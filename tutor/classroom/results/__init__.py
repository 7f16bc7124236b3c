"""Marking a class, and the files that come of it."""
