"""Live figures for lessons: each is some dials, a picture, and a line that says what is to be seen."""
