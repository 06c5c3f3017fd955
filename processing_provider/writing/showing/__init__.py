"""How a result looks in QGIS: its table and its style."""
