"""Problem sets: the model and its YAML form."""
