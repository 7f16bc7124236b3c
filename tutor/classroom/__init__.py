"""Checking a set, hand-outs, submissions in, grades and reports out."""
