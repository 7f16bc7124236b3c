"""The text of what a student hands in, whatever they typed it in."""
