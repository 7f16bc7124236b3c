"""A value ± uncertainty with a unit: reading it from text, units, rounding, formatting."""
