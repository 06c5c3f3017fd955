"""Where layers are stored, for inputs and outputs alike: data sources, formats and the file system."""
