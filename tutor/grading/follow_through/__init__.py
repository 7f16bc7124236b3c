"""Marking a later part on the student's own earlier answers, so that one slip costs once."""
