"""The one way that results are written: whole or not at all, and never over an input."""
