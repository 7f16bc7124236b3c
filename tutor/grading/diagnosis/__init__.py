"""The catalogue of mistakes, and naming the slip behind a wrong answer."""
