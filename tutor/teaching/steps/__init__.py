"""A question opened into steps, each with its hints."""
