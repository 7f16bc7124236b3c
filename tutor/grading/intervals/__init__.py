"""Intervals: their right ends, their marks and their slips."""
