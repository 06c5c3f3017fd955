"""A single geometry of an expression, read as the tools read a layer."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsFeature

from ...geodesy_plugin.calc.errors import InputError
from ..crs.frame import Frame
from ..reading.batches import GeometryBatch
from ..reading.curves import Curves
from ..reading.edges import EdgeTolerance, true_lines
from ..running.problems import ProblemCounts
from ..support.wkb import decode


def batch_of(frame: Frame, wkb: bytes, tolerance: EdgeTolerance) -> GeometryBatch:
    """A batch of one row. Coordinates that are no place are an error, since an expression cannot warn."""
    straight = Curves([wkb], frame, tolerance.for_curves).straightened()
    batch = GeometryBatch([QgsFeature()], ProblemCounts(""), None, decode(straight), frame)
    if len(lost := batch.shapes.coordinates[np.isnan(batch.vertices.lon)]):
        raise InputError(
            "({x}, {y}) is not a place in {crs}.", x=lost[0, 0], y=lost[0, 1], crs=frame.crs.userFriendlyIdentifier()
        )
    batch.lines = true_lines(frame, batch.given_lines, tolerance)
    return batch
