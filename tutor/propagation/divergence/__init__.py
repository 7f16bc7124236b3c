"""What can be said of the methods in one problem: each claim as data here, and as a sentence in `words/`."""
