"""The words that units are spelt with."""
