"""An answer as people write it: with arithmetic, working and words around it."""
