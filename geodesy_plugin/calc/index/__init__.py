"""Spatial indexes. They work on positions in space, where there is no antimeridian and no pole."""
