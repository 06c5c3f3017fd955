"""The table in which QGIS keeps styles inside a GeoPackage. Version 1.1.0 of the plugin stored its own there."""

from __future__ import annotations

from typing import Any

from ...storage.datasets import selected
from ...storage.sql import literal

STYLE_TABLE = "layer_styles"
_OWN_STYLE = "Geodesy Toolbox"


def remove_own_style(dataset: Any, table: str) -> None:
    """Remove the plugin's style of a table, which QGIS would prefer to a style file, and then an empty style table."""
    if not (_has_style_table(dataset) and _styles(dataset, table, "styleName = " + literal(_OWN_STYLE))):
        return
    selected(dataset, " ".join(["DELETE FROM layer_styles", _of(table), "AND styleName =", literal(_OWN_STYLE)]))
    if not selected(dataset, "SELECT styleName FROM layer_styles LIMIT 1"):
        selected(dataset, f"DELLAYER:{STYLE_TABLE}")


def default_style(dataset: Any, table: str) -> str:
    """The QML that QGIS opens a table with, if the file holds any."""
    return "".join(_styles(dataset, table, "useAsDefault")[:1]) if _has_style_table(dataset) else ""


def _has_style_table(dataset: Any) -> bool:
    """Whether the file has QGIS's table of styles. Its name may belong to one of the user's tables."""
    styles = dataset.GetLayerByName(STYLE_TABLE)
    needed = ("f_table_name", "styleName", "styleQML", "useAsDefault")
    return styles is not None and all(styles.GetLayerDefn().GetFieldIndex(name) >= 0 for name in needed)


def _styles(dataset: Any, table: str, condition: str) -> list[str]:
    query = " ".join(["SELECT styleQML FROM layer_styles", _of(table), "AND", condition])
    return [qml or "" for (qml,) in selected(dataset, query)]


def _of(table: str) -> str:
    return f"WHERE lower(f_table_name) = lower({literal(table)})"
