"""A set in other forms: on paper, for Moodle and for Gradescope."""
