"""A fit in an exercise: what the question shows, its working and steps, and fresh points."""
