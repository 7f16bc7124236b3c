"""Checking a set, and handing it out."""
