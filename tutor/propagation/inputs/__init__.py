"""A formula's inputs: readings, data files, fits, correlations and distributions."""
