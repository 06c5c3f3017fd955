"""Reading coordinate files as people publish them. Needs GDAL for workbooks, and no QGIS.

A file is split into cells in each possible way (`delimited`, `spaced`, `workbook`), and the way that shows coordinates
below a header wins (`header`, `layout`). Columns are judged by their titles and by their cells (`titles`, `cells`,
`coordinate_columns`), and their neighbours are accounted for (`parts`, `zones`, `crs_hints`). Then `two_columns` or
`one_column` reads each row's position. Grid references are the last resort (`grid_codes`, `references`). What was
decided becomes a remark for the log; what cannot be decided stops the run.
"""

from ..notation.remarks import Remark
from .coordinate_file import CoordinateFile, Rows
from .options import ImportOptions, Order, Zone
from .spaced import FIXED_WIDTH

__all__ = ["FIXED_WIDTH", "CoordinateFile", "ImportOptions", "Order", "Remark", "Rows", "Zone"]
