"""A formula as a tree: parsing, printing, evaluating and differentiating it."""
