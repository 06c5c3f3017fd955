"""XLSX and ODS workbooks, through GDAL."""

from __future__ import annotations

import html
import re
import zipfile
from decimal import Decimal
from pathlib import Path
from typing import Any

import numpy as np

from ..calc import InputError
from ..calc.support import checkpoint
from .cells import Row, Sheet

# GDAL would take a title for the header, and 007 for a number.
_RAW_CELLS = {
    f"OGR_{driver}_{option}": value
    for driver in ("XLSX", "ODS")
    for option, value in (("HEADERS", "DISABLE"), ("FIELD_TYPES", "STRING"))
}
# Durations, padded numbers, and dates with a one-letter hour.
_MISREAD_FORMAT = re.compile(r"\[h+\]|^00+$|[dy].*(?<!h)h:", re.IGNORECASE)
_LONG_NUMBER = re.compile(r"-?(?=[\d.]{17})(?:0|[1-9]\d{0,14})\.\d+(?:E-\d\d?)?", re.ASCII)


def is_workbook(path: Path) -> bool:
    with path.open("rb") as file:
        return path.suffix.lower() in (".xlsx", ".xlsm", ".ods") or file.read(4) == b"PK\3\4"


def workbook_sheets(path: Path) -> list[Sheet]:
    from osgeo import gdal  # Text files are read without it.

    set_option = getattr(gdal, "SetThreadLocalConfigOption", gdal.SetConfigOption)  # GDAL 3.3 has only the second.
    for option, value in _RAW_CELLS.items():
        set_option(option, value)
    try:
        dataset = gdal.OpenEx(str(path), gdal.OF_VECTOR, allowed_drivers=["XLSX", "ODS"])
        sheets = [_load_sheet(dataset.GetLayer(at)) for at in range(0 if dataset is None else dataset.GetLayerCount())]
    except RuntimeError:  # Whether GDAL raises is a global setting that other plugins change.
        sheets = []
    finally:
        dataset = None  # An error's traceback would keep it open.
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


def as_typed(cell: str) -> str:
    """The shortest spelling of a number that a workbook stores with 17 digits: 65.209999999999994 is 65.21."""
    if _LONG_NUMBER.fullmatch(cell) and Decimal(cell) in (Decimal(f"{float(cell):.{count}g}") for count in (16, 17)):
        return np.format_float_positional(float(cell), trim="-")
    return cell


def _load_sheet(layer: Any) -> Sheet:
    """Read all sheets at once, since GDAL holds a whole workbook in memory in any case."""
    rows = []
    for row in layer:
        checkpoint()
        rows.append(Row(row.GetFID(), list(map(row.GetFieldAsString, range(row.GetFieldCount())))))
    return Sheet(layer.GetName(), lambda: iter(rows), is_worksheet=True)
