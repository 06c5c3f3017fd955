"""A look through the layer, so that a deviation too fine for its last feature is refused before work on the first."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsFeatureRequest, QgsGeometry, QgsProcessingFeatureSource, QgsWkbTypes

from ....geodesy_plugin.calc import Geodesic
from ....geodesy_plugin.calc.buffers import Margins, Zones, check_rims
from ....geodesy_plugin.calc.buffers.tolerances import usual_edge
from ....geodesy_plugin.calc.shapes import OPEN, Lines, Vertices
from ....geodesy_plugin.calc.shapes.densify import MAX_VERTICES, check_vertex_count
from ....geodesy_plugin.calc.support.cancellation import checkpoint
from ...reading import Source
from ...support.wkb import POINT, decode


def refuse_too_fine(source: Source, path: Geodesic, margins: Margins) -> None:
    """`margins` has one row for all features. Only those that are long, or have many vertices, get a closer look."""
    if source.kind == QgsWkbTypes.GeometryType.PointGeometry:
        return
    figure, moves = path.figure, margins.distance[0] != 0
    longest = MAX_VERTICES * usual_edge(figure, margins.deviation[0]) / figure.semi_major * source.frame.radius
    most = MAX_VERTICES * margins.step(figure)[0] / np.pi if moves else np.inf
    unchecked = QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks
    features = source.layer.getFeatures(QgsFeatureRequest().setNoAttributes(), unchecked)
    try:
        for geometry in (feature.geometry() for feature in features if feature.hasGeometry()):
            checkpoint()
            if geometry.length() > longest or geometry.constGet().nCoordinates() > most:
                lines = _lines_of(source, geometry)
                check_vertex_count(margins.forecast(figure, lines))
                if moves:
                    check_rims(Zones(path, lines, lines[lines.role != OPEN], margins))
    finally:
        features.close()


def _lines_of(source: Source, geometry: QgsGeometry) -> Lines:
    shapes = decode([geometry.asWkb().data()])
    lon, lat = source.frame.locate(shapes.coordinates[:, 0], shapes.coordinates[:, 1])
    lines = Lines(Vertices.at(lon, lat), shapes.offsets, shapes.owner, shapes.role)
    return lines[(lines.role != POINT) & ~np.isnan(np.add.reduceat(lon, lines.firsts))]
