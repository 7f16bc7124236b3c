"""What an author may write in prose: mathematics and images. Nothing a student types is read here."""
