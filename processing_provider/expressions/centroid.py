"""The centroid of a single geometry, for expressions."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsGeometry, QgsPoint

from ...geodesy_plugin.calc import InputError
from ...geodesy_plugin.calc.algorithms.centres import centroid
from ...geodesy_plugin.calc.support import wrap_longitude
from ..crs import Frame
from .distance import feature_of


def geodesic_centroid(frame: Frame, geometry: QgsGeometry) -> QgsGeometry | None:
    """The point that geodesy:centroids finds, or None where that tool has an unusable row."""
    if not isinstance(geometry, QgsGeometry):
        raise InputError("A geometry is needed, such as $geometry.")
    feature = feature_of(frame, geometry.asWkb().data())
    found = centroid(feature)
    x, y = frame.from_lonlat(wrap_longitude(found.lon), found.lat)
    return None if np.isnan(x[0]) else QgsGeometry(QgsPoint(x.item(), y.item()))
