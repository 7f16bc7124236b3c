"""Files that a platform takes in one upload: hand-outs, feedback and grades."""
