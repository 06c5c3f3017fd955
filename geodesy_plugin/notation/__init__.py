"""How people write numbers, angles and places. The readers here return None for what they cannot read."""
