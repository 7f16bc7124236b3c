"""The wrong procedures of the catalogue, a file for each family."""
