"""Which cells of a raster can be seen from some places, over the ground that blocks a link."""
