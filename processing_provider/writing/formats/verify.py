"""Reading a finished file back. QGIS does not report what fails while it closes one, such as a full disk."""

from __future__ import annotations

import re
import shutil
import struct
import zipfile
from collections.abc import Iterator
from functools import partial
from pathlib import Path
from typing import IO

from osgeo import gdal, ogr

from ....geodesy_plugin.calc.support import checkpoint
from ....geodesy_plugin.translation import tr
from ...storage.datasets import opened, selected
from ...storage.sql import quoted

# GDAL would guess whether a workbook's first row is a header, so its rows are counted here.
_SHEETS = {"XLSX": ("xl/worksheets/sheet1.xml", b"</row>"), "ODS": ("content.xml", b"</table:table-row>")}
# What each row has at least once, and how the file ends. GDAL cannot read these, or overlooks a missing end.
_TEXTS = {
    "DXF": (rb"AcDbEntity", rb"\nEOF\s+"),
    "Geoconcept": (rb"(?m)^(?!//).", rb"\n"),
    "GML": (rb"</\w+:featureMember>", rb"</\w+:FeatureCollection>\s+"),
    "GPX": (rb"</(wpt|rte|trk)>", rb"</gpx>\s+"),
    "KML": (rb"<Placemark", rb"</kml>\s+"),
    "LIBKML": (rb"<Placemark", rb"</kml>\s+"),
    "PGDUMP": (rb"\n", rb"COMMIT;\s+"),
}
_DRAWINGS = ("MBTiles", "MVT", "PDF")  # They split and drop features by design.
_GEOJSON_FEATURE = re.compile(rb'\x1e?\{\s*"type":\s*"Feature"')
_NEARLY_FULL = 16_000_000  # bytes


def require_all_rows(path: Path, table: str, driver: str, rows: int) -> None:
    try:
        is_whole = _holds_all_rows(path, table, driver, rows)
    except (OSError, zipfile.BadZipFile, KeyError, struct.error):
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
    if driver in _DRAWINGS or (not rows and driver not in ("GPKG", "GeoJSON")):
        return path.exists()
    if driver == "ESRI Shapefile":
        return _is_whole_shapefile(path, rows)
    if driver in _TEXTS and path.suffix.lower() != ".kmz":
        return _is_whole_text(path, rows, *_TEXTS[driver])
    with opened(path) as dataset:
        layer = dataset.GetLayerByName(table) if table else dataset.GetLayer(0)
        if layer is None:
            return False
        if driver == "GPKG" and layer.GetGeometryColumn() and not layer.TestCapability(ogr.OLCFastSpatialFilter):
            return False  # The index is written last.
        if driver in ("GPKG", "SQLite"):  # SQLite stores all of a transaction or none.
            return selected(dataset, " ".join(["SELECT COUNT(*) FROM", quoted(layer.GetName())])) == [(rows,)]
        return _readable_rows(layer) == rows


def _readable_rows(layer: ogr.Layer) -> int:
    rows = 0
    gdal.ErrorReset()
    while layer.GetNextFeature() is not None and gdal.GetLastErrorType() < gdal.CE_Failure:
        rows += 1
        if not rows % 10_000:
            checkpoint()
    return rows


def _is_whole_shapefile(path: Path, rows: int) -> bool:
    """Whether each file is as long as its header says. GDAL gives NULL for what is missing."""
    with path.with_suffix(".dbf").open("rb") as table:
        records, header_size, record_size = struct.unpack("<4xIHH", table.read(12))
        if records != rows or table.seek(0, 2) < header_size + rows * record_size:
            return False
    if path.suffix.lower() == ".dbf":
        return True
    with path.open("rb") as shapes:
        (words,) = struct.unpack(">24xI", shapes.read(28))
        return shapes.seek(0, 2) == 2 * words and path.with_suffix(".shx").stat().st_size == 100 + 8 * rows


def _is_whole_text(path: Path, rows: int, of_each_row: bytes, ending: bytes) -> bool:
    with path.open("rb") as file:
        found = sum(len(re.findall(of_each_row, block)) for block in _whole_lines(file))
        file.seek(max(0, file.tell() - 100))
        return found >= rows and bool(re.search(ending + rb"\Z", file.read()))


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
