"""Reading a finished file back. QGIS does not report what fails while it closes one, such as a full disk."""

from __future__ import annotations

import re
import shutil
import zipfile
from collections.abc import Iterator
from functools import partial
from pathlib import Path
from typing import IO

from osgeo import gdal, ogr

from ....geodesy_plugin.translation import tr
from ...storage.datasets import opened

# The others cannot be read back, or split or merge features by design.
_COUNTABLE = ("GPKG", "SQLite", "ESRI Shapefile", "GeoJSON", "GeoJSONSeq", "FlatGeobuf", "GML", "OpenFileGDB")
# GDAL would guess whether a workbook's first row is a header, so its rows are counted here.
_SHEETS = {"XLSX": ("xl/worksheets/sheet1.xml", b"</row>"), "ODS": ("content.xml", b"</table:table-row>")}
_GEOJSON_FEATURE = re.compile(rb'\x1e?\{\s*"type":\s*"Feature"')
_NEARLY_FULL = 16_000_000  # bytes


def require_all_rows(path: Path, table: str, driver: str, rows: int) -> None:
    try:
        is_whole = _holds_all_rows(path, table, driver, rows)
    except (OSError, zipfile.BadZipFile, KeyError):
        is_whole = False
    if is_whole:
        return
    if shutil.disk_usage(path.parent).free < _NEARLY_FULL:
        raise OSError(tr("not all rows arrived, and the disk may be full"))
    raise OSError(tr("not all rows arrived, though the disk has room; check its quota, or try another format"))


def _holds_all_rows(path: Path, table: str, driver: str, rows: int) -> bool:
    if driver == "CSV":
        return _csv_records(path) == rows + 1
    if driver in _SHEETS:
        return _sheet_rows(path, *_SHEETS[driver]) == rows + 1 or not rows
    if driver.startswith("GeoJSON") and _is_whole_geojson(path, rows, enclosed=driver == "GeoJSON"):
        return True
    if driver not in _COUNTABLE or (not rows and driver not in ("GPKG", "GeoJSON")):
        return path.exists()
    with opened(path) as dataset:
        layer = dataset.GetLayerByName(table) if table else dataset.GetLayer(0)
        if layer is None:
            return False
        if driver == "ESRI Shapefile":  # The count is in the header, so try the end as well.
            gdal.ErrorReset()
            if layer.GetFeature(rows - 1) is None or gdal.GetLastErrorType() >= gdal.CE_Failure:
                return False
        if driver == "GPKG" and layer.GetGeometryColumn() and not layer.TestCapability(ogr.OLCFastSpatialFilter):
            return False  # The index is written last.
        return bool(layer.GetFeatureCount() == rows)


def _csv_records(path: Path) -> int:
    records = quotes = 0
    with path.open("rb") as file:
        for block in _whole_lines(file):
            pieces = block.split(b'"')
            records += b"".join(pieces[quotes % 2 :: 2]).count(b"\n")
            quotes += len(pieces) - 1
    return records


def _sheet_rows(path: Path, member: str, end_of_row: bytes) -> int:
    with zipfile.ZipFile(path) as book, book.open(member) as sheet:
        return sum(block.count(end_of_row) for block in _whole_lines(sheet))


def _is_whole_geojson(path: Path, rows: int, *, enclosed: bool) -> bool:
    """Whether all features arrived, by counting lines. GDAL would take long to read them, and refuse a large one."""
    features, line = 0, b"\n"
    with path.open("rb") as file:
        for line in file:
            features += bool(_GEOJSON_FEATURE.match(line))
    return features == rows and (line.strip() == b"}" if enclosed else line.endswith(b"\n"))


def _whole_lines(file: IO[bytes]) -> Iterator[bytes]:
    return (block + file.readline() for block in iter(partial(file.read, 1 << 20), b""))
