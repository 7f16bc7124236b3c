"""Explanations as blocks, and a renderer for each output."""
