"""The operations: a file or a folder for each, whose entries choose among its fast paths."""
