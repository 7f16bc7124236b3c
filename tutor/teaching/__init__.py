"""Worked solutions, steps and hints, fresh numbers, mastery and saved progress."""
