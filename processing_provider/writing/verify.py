"""Reading a finished file back. QGIS does not report what fails while it closes one, such as a full disk."""

from __future__ import annotations

from pathlib import Path

from osgeo import gdal, ogr

# The others cannot be read back, or split or merge features by design.
_COUNTABLE = ("GPKG", "SQLite", "ESRI Shapefile", "GeoJSON", "GeoJSONSeq", "FlatGeobuf", "GML", "XLSX", "ODS")


def holds_all_rows(path: Path, table: str, driver: str, rows: int) -> bool:
    if driver == "CSV":
        return _csv_records(path) == rows + 1
    if driver not in _COUNTABLE:
        return path.exists()
    gdal.PushErrorHandler("CPLQuietErrorHandler")
    gdal.SetThreadLocalConfigOption("OGR_GEOJSON_MAX_OBJ_SIZE", "0")
    try:
        dataset = gdal.OpenEx(str(path), gdal.OF_VECTOR)
        layer = dataset and (dataset.GetLayerByName(table) if table else dataset.GetLayer(0))
        if layer is None:
            return rows == 0 and driver not in ("GPKG", "GeoJSON") and path.exists()
        if driver == "ESRI Shapefile" and rows:  # The count is in the header, so try the end as well.
            gdal.ErrorReset()
            if layer.GetFeature(rows - 1) is None or gdal.GetLastErrorType() >= gdal.CE_Failure:
                return False
        if driver == "GPKG" and layer.GetGeometryColumn() and not layer.TestCapability(ogr.OLCFastSpatialFilter):
            return False  # The index is written last.
        return bool(layer.GetFeatureCount() == rows)
    except RuntimeError:  # Whether GDAL raises is a global setting that other plugins change.
        return False
    finally:
        gdal.SetThreadLocalConfigOption("OGR_GEOJSON_MAX_OBJ_SIZE", None)
        gdal.PopErrorHandler()


def _csv_records(path: Path) -> int:
    records = quotes = 0
    with path.open("rb") as file:
        for line in file:
            quotes += line.count(b'"')
            records += quotes % 2 == 0 and line.endswith(b"\n")
    return records
