"""The tutor itself: sittings, mastery, practice and saved progress."""
