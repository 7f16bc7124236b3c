"""A lesson as the student walks through it, and as it is printed."""
