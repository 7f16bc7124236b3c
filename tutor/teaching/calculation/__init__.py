"""The numbers of a hand calculation, which steps and solutions both put into words."""
