"""What a student has met so far, to look up; and the search for words that they have not."""
