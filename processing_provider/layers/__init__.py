"""QGIS at the boundary: from features to arrays, and from arrays to features."""
