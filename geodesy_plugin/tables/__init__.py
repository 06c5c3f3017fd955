"""Reading coordinate files as people save them. Needs GDAL for workbooks, and no QGIS."""
