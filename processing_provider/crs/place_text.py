"""A place as text that means the same in any project: as people write it, or as x,y [CRS]."""

from __future__ import annotations

import re
from typing import Any, NamedTuple

from qgis.core import QgsCoordinateReferenceSystem, QgsGeometry, QgsPointXY, QgsReferencedGeometryBase

from ..support.compat import is_null

REAL = r"[+-]?(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?"
_X_Y = re.compile(rf"\(?\s*({REAL})\s*,\s*({REAL})\s*\)?\s*(?:\[(.*)\])?", re.DOTALL)


class MapPoint(NamedTuple):
    x: float
    y: float
    crs: str


def place_text(value: Any, project_crs: QgsCoordinateReferenceSystem) -> str:
    """The text for any value of a place parameter. It is empty for no place.

    The project's CRS is written out where it is meant: after a click on a map whose CRS has no code, which gives
    x,y [], and for numbers too large for degrees. Any other point without a CRS is in EPSG:4326.
    """
    if is_null(value) or (isinstance(value, QgsGeometry) and value.isEmpty()):
        return ""
    if isinstance(value, (QgsGeometry, QgsPointXY)):
        point = value.centroid().asPoint() if isinstance(value, QgsGeometry) else value
        x, y = point.x(), point.y()
        if isinstance(value, QgsReferencedGeometryBase) and value.crs().isValid():
            return f"{x!r},{y!r} [{_name_of(value.crs())}]"
        is_on_the_map = _are_beyond_degrees(x, y) and project_crs.isValid()
        return f"{x!r},{y!r} [{_name_of(project_crs) if is_on_the_map else 'EPSG:4326'}]"
    text = str(value).strip()
    if (found := _X_Y.fullmatch(text)) and not found[3] and project_crs.isValid():
        is_click = found[3] is not None
        if is_click or (_are_beyond_degrees(float(found[1]), float(found[2])) and not project_crs.isGeographic()):
            return f"{found[1]},{found[2]} [{_name_of(project_crs)}]"
    return text


def map_point(text: str) -> MapPoint | None:
    """The parts of x,y [CRS], if the text is of that form."""
    found = _X_Y.fullmatch(text)
    return MapPoint(float(found[1]), float(found[2]), found[3]) if found and found[3] else None


def _are_beyond_degrees(x: float, y: float) -> bool:
    return max(abs(x), abs(y)) > 360


def _name_of(crs: QgsCoordinateReferenceSystem) -> str:
    """The shortest text that names a CRS on any computer."""
    if crs.authid() and not crs.authid().startswith("USER:"):
        return str(crs.authid())
    if QgsCoordinateReferenceSystem(short := f"PROJ:{crs.toProj()}") == crs:
        return short
    return f"WKT:{crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT2_2019)}"
