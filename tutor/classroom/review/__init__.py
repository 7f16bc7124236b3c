"""Settling what grading leaves for a person. There is no screen in it."""
