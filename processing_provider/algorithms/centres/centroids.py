"""geodesy:centroids"""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from qgis.core import QgsWkbTypes

from ....geodesy_plugin.calc.geometry import Geometries
from ....geodesy_plugin.calc.geometry.lines import HOLE
from ....geodesy_plugin.calc.geometry.wkb import POINT
from ....geodesy_plugin.calc.support import expand
from ....geodesy_plugin.calc.support.arrays import offsets_of
from ...declaring import MEASURING, About, Tool, declare, tr, translatable
from ...geometry import OutputMap, outside_the_crs
from ...reading import Batch, EdgeTolerance, GeometryBatch, Source
from ...reading.gather import features_of
from ...reading.places import with_hemispheres
from ...running import Job
from ...writing import Output
from .centre_points import CENTRE_COLUMNS, centre_points, centroid_dots
from .row_centroids import centroids_of


class GeodesicCentroids(Tool):
    about = About(
        "centroids",
        translatable("Geodesic centroids"),
        MEASURING,
        translatable("centroid, centre, center, centre of mass, gravity, middle, geographic centre, antimeridian"),
        translatable(
            "Finds each feature's centre of mass as it lies on the ellipsoid, and brings that up to the surface. "
            "It is that of the area, or else of the lines, or else of the points, and may lie outside the feature."
        ),
        translatable("The box from (170 -10) to (-160 10), across the antimeridian, has its centroid at (-175 0)."),
        CENTRE_COLUMNS,
    )

    def parameters(self) -> list[declare.Parameter]:
        return [
            declare.layer(
                "INPUT", tr("Input features"), tr("Points, lines or polygons, in any CRS."), declare.ANY_GEOMETRY
            ),
            declare.flag(
                "ALL_PARTS",
                tr("A centroid for each part"),
                tr("Otherwise a multipart feature has one. Pieces that were cut at the antimeridian are parts too."),
            ),
            declare.edges(),
            declare.output_crs(),
            *declare.earth_model(),
            declare.output(tr("Centroids"), declare.POINTS),
        ]

    def execute(self, job: Job) -> None:
        source = Source(job, "INPUT")
        frame = source.frame
        ellipsoid = job.arguments.ellipsoid(frame.ellipsoid)
        by_part = job.arguments.flag("ALL_PARTS")
        output_map = OutputMap(job, frame)
        kind = QgsWkbTypes.Type.Point
        output = Output.extending(job, source, CENTRE_COLUMNS, kind, repeats=by_part, style=centroid_dots)
        count, place = 0, ""

        for batch in source.shapes(tolerance=EdgeTolerance(keeps_area=True)):
            features = features_of(ellipsoid, batch)
            rows, features = _parts(batch, features) if by_part else (batch, features)
            found = centroids_of(job, rows, features)
            points, is_off_the_map = centre_points(output_map, found.lon, found.lat)
            rows.reject(is_off_the_map, outside_the_crs())
            lon = frame.to_greenwich(found.lon)
            output.write_features(rows, np.arange(len(rows)), {"center_lon": lon, "center_lat": found.lat}, points)
            if rows.usable.any():
                count += int(rows.usable.sum())
                place = with_hemispheres(lon[rows.usable][0], found.lat[rows.usable][0])
        if count == 1:
            job.log.answer(tr("The centroid is at {place}.", place=place))
        else:
            job.log.answer(tr("{count} centroids were found.", count=count))


def _parts(batch: GeometryBatch, features: Geometries) -> tuple[Batch, Geometries]:
    """A row and a feature for each point, line and polygon. An unusable feature keeps one row."""
    shapes = batch.shapes
    is_usable = batch.usable[shapes.feature]
    feature, role = shapes.feature[is_usable], shapes.role[is_usable]
    parts = np.bincount(feature[role != HOLE], minlength=len(batch))
    rows = expand(np.maximum(parts, 1))[0]
    row = np.cumsum(role != HOLE) - 1 + offsets_of(parts == 0)[feature]
    points = replace(features.points, feature=row[role == POINT])
    lines = replace(features.lines, feature=row[role != POINT])
    return batch.spread(rows), Geometries(features.ellipsoid, len(rows), points, lines)
