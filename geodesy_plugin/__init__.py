"""The plugin class, its expression functions, and the parts that work without QGIS."""
