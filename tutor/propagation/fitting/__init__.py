"""A line or a curve through points, whose parameters are correlated inputs."""
