"""What the tutor has learned of a student, and what it does about it."""
