"""Simulating an experiment many times."""
