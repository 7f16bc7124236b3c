"""Instruments drawn for a student to read, and how to read them."""
