"""What a person has decided: the overrides file, and its effect on marking."""
