"""What each file format can hold, and what has to be done so that it holds it."""
