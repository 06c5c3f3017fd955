"""XLSX and ODS workbooks, through GDAL."""

from __future__ import annotations

import html
import re
import zipfile
from pathlib import Path

from osgeo import gdal, ogr

from ..calc.errors import InputError
from ..calc.support.cancellation import checkpoint
from .sheet import Row, Sheet

# GDAL would take a title for the header, and 007 for a number.
_RAW_CELLS = {
    f"OGR_{driver}_{option}": value
    for driver in ("XLSX", "ODS")
    for option, value in (("HEADERS", "DISABLE"), ("FIELD_TYPES", "STRING"))
}
# Durations, padded numbers, and dates with a one-letter hour.
_MISREAD_FORMAT = re.compile(r"\[h+\]|^00+$|[dy].*(?<!h)h:", re.IGNORECASE)


def is_workbook(path: Path) -> bool:
    with path.open("rb") as file:
        return path.suffix.lower() in (".xlsx", ".xlsm", ".ods") or file.read(4) == b"PK\3\4"


def workbook_sheets(path: Path) -> list[Sheet]:
    set_option = getattr(gdal, "SetThreadLocalConfigOption", gdal.SetConfigOption)  # GDAL 3.3 has only the second.
    for option, value in _RAW_CELLS.items():
        set_option(option, value)
    try:
        dataset = gdal.OpenEx(str(path), gdal.OF_VECTOR, allowed_drivers=["XLSX", "ODS"])
        layers = [] if dataset is None else [dataset.GetLayer(index) for index in range(dataset.GetLayerCount())]
        sheets = [_loaded(layer) for layer in layers]
    except RuntimeError:  # Whether GDAL raises is a global setting that other plugins change.
        sheets = []
    finally:
        for option in _RAW_CELLS:
            set_option(option, None)
    if not sheets:
        raise InputError("'{file}' cannot be opened as an XLSX or ODS workbook, or is empty.", file=path.name)
    return sheets


def unapplied_formats(path: Path) -> list[str]:
    """The number formats of an XLSX file under which GDAL reads something other than what is shown."""
    try:
        with zipfile.ZipFile(path) as workbook:
            styles = workbook.read("xl/styles.xml").decode(errors="replace")
    except (KeyError, zipfile.BadZipFile):
        return []
    codes = [html.unescape(code) for code in re.findall(r'formatCode="([^"]*)"', styles)]
    codes += ["[h]:mm:ss"] * ('numFmtId="46"' in styles)  # built in, so its code is not spelt out
    return sorted({code for code in codes if _MISREAD_FORMAT.search(code)})


def _loaded(layer: ogr.Layer) -> Sheet:
    """Read all sheets at once, since GDAL holds a whole workbook in memory in any case."""
    rows = []
    for row in layer:
        checkpoint()
        rows.append(Row(row.GetFID(), list(map(row.GetFieldAsString, range(row.GetFieldCount())))))
    return Sheet(layer.GetName(), lambda: iter(rows))
