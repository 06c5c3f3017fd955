"""One thin file for each tool: declare parameters, read, calculate, write."""
