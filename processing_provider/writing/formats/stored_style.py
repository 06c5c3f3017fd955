"""The table in which QGIS finds the default style of a GeoPackage's layer, and with it the aliases and formats.

QGIS's own way to write it may open a dialog, which a run in the background must not.
"""

from __future__ import annotations

from pathlib import Path
from typing import Any

from osgeo import gdal, ogr

from ...storage.datasets import opened, require, selected
from .sql import literal

STYLE_TABLE = "layer_styles"
_STYLE_NAME = "Geodesy Toolbox"
_TEXTS = (
    "f_table_catalog f_table_schema f_table_name f_geometry_column styleName styleQML styleSLD description owner ui"
)


def stored_style(dataset: Any) -> str:
    """The QML in a file that has one layer, if it has any."""
    styles = dataset.GetLayerByName(STYLE_TABLE)
    return str(styles.GetNextFeature()["styleQML"]) if styles is not None and _is_qgis_table(styles) else ""


def store_style_in_file(file: Path, qml: str) -> None:
    """Store the style of a file that has one layer."""
    with opened(file, gdal.OF_VECTOR | gdal.OF_UPDATE) as dataset:
        store_style(dataset, dataset.GetLayer(0).GetName(), qml)


def store_style(dataset: Any, table: str, qml: str) -> None:
    """Store a table's default style. Its others stay, but not as the default: their headings may name other units."""
    styles = dataset.GetLayerByName(STYLE_TABLE)
    if styles is not None and not _is_qgis_table(styles):
        return
    require(not dataset.StartTransaction())
    if styles is not None:
        of_table = ["WHERE f_table_name =", literal(table)]
        selected(dataset, " ".join(["DELETE FROM layer_styles", *of_table, "AND styleName =", literal(_STYLE_NAME)]))
        selected(dataset, " ".join(["UPDATE layer_styles SET useAsDefault = 0", *of_table]))
    if qml:
        _add(_new_table(dataset) if styles is None else styles, dataset.GetLayerByName(table), qml)
    # A file that is opened without naming a table shows its first.
    last = "UPDATE gpkg_contents SET rowid = (SELECT max(rowid) + 1 FROM gpkg_contents) WHERE table_name ="
    selected(dataset, " ".join([last, literal(STYLE_TABLE)]))
    require(not dataset.CommitTransaction())


def _is_qgis_table(styles: ogr.Layer) -> bool:
    """Whether a table is QGIS's table of styles. Its name may belong to one of the user's, or to the result."""
    return all(styles.GetLayerDefn().GetFieldIndex(name) >= 0 for name in [*_TEXTS.split(), "useAsDefault"])


def _add(styles: ogr.Layer, layer: ogr.Layer, qml: str) -> None:
    values = {
        **dict.fromkeys(_TEXTS.split(), ""),
        "f_table_name": layer.GetName(),
        "f_geometry_column": layer.GetGeometryColumn(),
        "styleName": _STYLE_NAME,
        "styleQML": qml,
        "useAsDefault": 1,
    }
    row = ogr.Feature(styles.GetLayerDefn())
    for name, value in values.items():
        row.SetField(name, value)
    require(not styles.CreateFeature(row))


def _new_table(dataset: Any) -> ogr.Layer:
    styles = dataset.CreateLayer(STYLE_TABLE, geom_type=ogr.wkbNone, options=["FID=id"])
    require(styles is not None)
    is_default = ogr.FieldDefn("useAsDefault", ogr.OFTInteger)
    time = ogr.FieldDefn("update_time", ogr.OFTDateTime)
    is_default.SetSubType(ogr.OFSTBoolean)
    time.SetDefault("CURRENT_TIMESTAMP")
    for field in [*(ogr.FieldDefn(name, ogr.OFTString) for name in _TEXTS.split()), is_default, time]:
        require(not styles.CreateField(field))
    return styles
