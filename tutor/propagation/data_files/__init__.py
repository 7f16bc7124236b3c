"""Finding a column of readings in a file, as an instrument or a person wrote it. `inputs/columns.py` is the way in."""
