"""A preflight check, so that a deviation too fine for its last feature is refused before work on the first."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsFeatureRequest, QgsGeometry, QgsProcessingFeatureSource, QgsWkbTypes

from ....geodesy_plugin.calc import Geodesic
from ....geodesy_plugin.calc.buffers import Tolerances, Zones, check_offset_curves
from ....geodesy_plugin.calc.buffers.tolerances import usual_edge
from ....geodesy_plugin.calc.shapes import OPEN, Lines, Vertices
from ....geodesy_plugin.calc.shapes.densify import MAX_VERTICES, check_vertex_count
from ....geodesy_plugin.calc.support.cancellation import checkpoint
from ...reading import Source
from ...support.wkb import POINT, decode


def refuse_too_fine(source: Source, path: Geodesic, tolerances: Tolerances) -> None:
    """Refuse a deviation too fine for any long or detailed feature. `tolerances` has one row for all."""
    if source.kind == QgsWkbTypes.GeometryType.PointGeometry:
        return
    ellipsoid, moves = path.ellipsoid, tolerances.distance[0] != 0
    longest = MAX_VERTICES * usual_edge(ellipsoid, tolerances.deviation[0]) / ellipsoid.semi_major * source.frame.radius
    most = MAX_VERTICES * tolerances.step(ellipsoid)[0] / np.pi if moves else np.inf
    unchecked = QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks
    features = source.layer.getFeatures(QgsFeatureRequest().setNoAttributes(), unchecked)
    try:
        for geometry in (feature.geometry() for feature in features if feature.hasGeometry()):
            checkpoint()
            if geometry.length() > longest or geometry.constGet().nCoordinates() > most:
                lines = _lines_of(source, geometry)
                check_vertex_count(tolerances.forecast(ellipsoid, lines))
                if moves:
                    check_offset_curves(Zones(path, lines, lines[lines.role != OPEN], tolerances))
    finally:
        features.close()


def _lines_of(source: Source, geometry: QgsGeometry) -> Lines:
    shapes = decode([geometry.asWkb().data()])
    lon, lat = source.frame.to_lonlat(shapes.coordinates[:, 0], shapes.coordinates[:, 1])
    lines = Lines(Vertices.at(lon, lat), shapes.offsets, shapes.feature, shapes.role)
    return lines[(lines.role != POINT) & ~np.isnan(np.add.reduceat(lon, lines.firsts))]
