"""What must be known of the last feature before work on the first."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsFeatureRequest, QgsGeometry, QgsProcessingFeatureSource, QgsWkbTypes

from ....geodesy_plugin.calc import Ellipsoid, Geodesic
from ....geodesy_plugin.calc.algorithms.buffer import Tolerances, Zones, check_offset_curves
from ....geodesy_plugin.calc.algorithms.buffer.tolerances import usual_edge
from ....geodesy_plugin.calc.geometry import OPEN, Lines, Vertices
from ....geodesy_plugin.calc.geometry.densify import MAX_VERTICES, check_vertex_count
from ....geodesy_plugin.calc.geometry.wkb import POINT, decode
from ....geodesy_plugin.calc.support.progress import checkpoint
from ...reading import EdgeTolerance, Source, values
from ...running import Job
from .buffers import edge_tolerance

# Metres. Edges are followed for no greater distance, to 1 cm, and for no smaller one, which would swell large features.
_USUAL_DISTANCE, _LEAST_DISTANCE = 200.0, 0.5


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


def tolerance_for_least_distance(job: Job, ellipsoid: Ellipsoid) -> EdgeTolerance:
    """How closely to read curves and drawn edges, where each feature has a distance of its own."""
    given = job.arguments
    silent = job.silent()
    source = Source(silent, "INPUT")
    distances = values.required_row_values(silent, source, "DISTANCE", values.NUMBER)
    least = _USUAL_DISTANCE
    for batch in source.rows():
        job.advance(0)
        metres = np.abs(distances(batch)) * given.unit.metres
        least = metres[metres > 0].min(initial=least)
        batch.problems.any_usable = True  # The real reading says what is wrong with the rows.
    return edge_tolerance(Tolerances.of(ellipsoid, np.array([max(least, _LEAST_DISTANCE)]), None))


def _lines_of(source: Source, geometry: QgsGeometry) -> Lines:
    shapes = decode([geometry.asWkb().data()])
    lon, lat = source.frame.to_lonlat(shapes.coordinates[:, 0], shapes.coordinates[:, 1])
    lines = Lines(Vertices.at(lon, lat), shapes.offsets, shapes.feature, shapes.role)
    return lines[(lines.role != POINT) & ~np.isnan(np.add.reduceat(lon, lines.firsts))]
