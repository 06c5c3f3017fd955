"""The buffer of a single geometry, for expressions."""

from __future__ import annotations

from functools import lru_cache
from typing import Any

from qgis.core import QgsGeometry

from ...geodesy_plugin.calc import InputError, parse_number
from ...geodesy_plugin.calc.algorithms.buffer import FAILED_ITS_CHECK, buffer, edge_tolerance
from ...geodesy_plugin.calc.algorithms.drawing import Canvas
from ...geodesy_plugin.calc.geometry import read_geometries
from ..crs import Frame
from ..support.geos import from_wkb


def buffer_of(frame: Frame, geometry: Any, metres: Any) -> QgsGeometry | None:
    """The buffer as geodesy:buffer draws it by default. None if nothing is left, or if the map cannot show it."""
    if not isinstance(geometry, QgsGeometry):
        raise InputError("A geometry is needed, such as $geometry.")
    wkb = _buffer(frame, geometry.asWkb().data(), parse_number(str(metres)))
    return from_wkb(wkb) if wkb else None


@lru_cache(maxsize=8)
def _buffer(frame: Frame, wkb: bytes, metres: float) -> bytes:
    """The last few are kept, because an expression tends to hold every feature against the same buffer."""
    geometries, _ = read_geometries(frame, [wkb], edge_tolerance(frame.ellipsoid, metres))
    (buffers,) = buffer(geometries, metres, Canvas(frame))
    if any(len(rows) and cause == FAILED_ITS_CHECK for rows, cause in buffers.faults):
        raise InputError(FAILED_ITS_CHECK)
    return buffers.geometries[0]
