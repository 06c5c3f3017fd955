"""The buffer of a single geometry, for expressions."""

from __future__ import annotations

from functools import lru_cache
from typing import Any

import numpy as np
from qgis.core import QgsFeature, QgsGeometry

from ...geodesy_plugin.calc import Geodesic, InputError, parse_number
from ...geodesy_plugin.calc.algorithms.buffer import Tolerances
from ...geodesy_plugin.calc.algorithms.drawing import Canvas
from ...geodesy_plugin.calc.geometry.edges import EdgeTolerance
from ...geodesy_plugin.calc.geometry.reading import read_geometries
from ..algorithms.buffer.buffers import Buffers, edge_tolerance
from ..crs.frame import Frame
from ..reading.batches import GeometryBatch
from ..running.problems import ProblemCounts
from ..support.geos import from_wkb


def buffer_of(frame: Frame, geometry: Any, metres: Any) -> QgsGeometry | None:
    """The buffer as geodesy:buffer draws it by default. None if nothing is left, or if the map cannot show it."""
    if not isinstance(geometry, QgsGeometry):
        raise InputError("A geometry is needed, such as $geometry.")
    buffer = _buffer(frame, geometry.asWkb().data(), parse_number(str(metres)))
    return from_wkb(buffer) if buffer else None


@lru_cache(maxsize=8)
def _buffer(frame: Frame, wkb: bytes, metres: float) -> bytes:
    """The last few are kept, because an expression tends to hold every feature against the same buffer."""
    tolerances = Tolerances.of(frame.ellipsoid, np.array([metres]), None)
    batch = batch_of(frame, wkb, edge_tolerance(tolerances))
    (built,) = Buffers(batch, tolerances, Geodesic(frame.ellipsoid), Canvas(frame)).blocks()
    return built.geometries[0]


def batch_of(frame: Frame, wkb: bytes, tolerance: EdgeTolerance) -> GeometryBatch:
    """A batch of one row. Coordinates that are no place are an error, since an expression cannot warn."""
    geometries, shapes = read_geometries(frame, [wkb], tolerance)
    batch = GeometryBatch([QgsFeature()], ProblemCounts(""), None, shapes, frame)
    batch.lines = geometries.lines
    return batch
