"""The bundled course, taken a piece at a time so that errbar starts quickly."""
