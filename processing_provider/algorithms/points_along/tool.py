"""The parameters of the points along lines, and their rows."""

from __future__ import annotations

from itertools import chain, islice

import numpy as np
from qgis.core import QgsWkbTypes

from ....geodesy_plugin.calc import Method, Ruler
from ....geodesy_plugin.calc.geometry import Vertices
from ....geodesy_plugin.calc.geometry.lines import NEW
from ....geodesy_plugin.calc.geometry.waypoints import Spacing, Walk
from ....geodesy_plugin.calc.support import Floats, Ints, expand_in_blocks
from ....geodesy_plugin.calc.support.arrays import scattered
from ...crs import Frame
from ...declaring import MEASURING, About, Column, Quantity, Tool, declare, tr, translatable
from ...geometry import outside_the_crs
from ...reading import LineBatch, Source
from ...running import Job
from ...running.compass import Compass
from ...support import INTEGER, encode_points
from ...writing import Output, styles
from .spacing import read_spacing, with_least_total

COLUMNS = (
    Column("point", translatable("Point"), translatable("Its number within the feature, from 1."), type=INTEGER),
    Column("along", translatable("Distance along"), translatable("From the start of the feature."), Quantity.LENGTH),
    Column("to_go", translatable("Distance to go"), translatable("To the end of the feature."), Quantity.LENGTH),
    Column(
        "azimuth",
        translatable("Course"),
        translatable("The course from the point on; at the end, the course on arrival."),
        Quantity.AZIMUTH,
    ),
    Column(
        "point_lon",
        translatable("Longitude"),
        translatable("In degrees from Greenwich, on the layer's datum."),
        Quantity.ANGLE,
    ),
    Column("point_lat", translatable("Latitude"), translatable("In degrees, on the layer's datum."), Quantity.ANGLE),
)

_POINTS_AT_ONCE = 20_000


class PointsAlong(Tool):
    about = About(
        "pointsalong",
        translatable("Points along lines"),
        MEASURING,
        translatable(
            "waypoints, chainage, kilometre post, kilometer post, milepost, stationing, interpolate, course, "
            "great circle, rhumb"
        ),
        translatable(
            "Places points at even distances along the true paths of lines and polygon outlines, with the course at "
            "each. The count runs on from one part of a feature to the next, and Z and M are interpolated."
        ),
        translatable("(0 0, 1 0) with a point every 50 km gives four, at 0, 50, 100 and 111.319 km."),
        COLUMNS,
    )

    def parameters(self) -> list[declare.Parameter]:
        return [
            declare.input_lines_or_polygons(),
            declare.data_defined(declare.distance("DISTANCE", tr("Spacing"), tr("From one point to the next."))),
            declare.advanced(declare.field("DISTANCE_FIELD", tr("Spacing field"), tr("Used instead of the spacing."))),
            declare.data_defined(
                declare.distance("START_OFFSET", tr("Start offset"), tr("Where the spacing begins."), 0)
            ),
            declare.units(),
            declare.count(
                "PARTS", tr("Equal parts"), tr("Without a spacing, divides each feature evenly."), 1, optional=True
            ),
            declare.flag(
                "INCLUDE_END", tr("Include the end"), tr("Adds a point at the end, unless one is there."), default=True
            ),
            declare.path_method(),
            declare.edges(),
            *declare.compass(),
            *declare.earth_model(),
            declare.output(tr("Points along lines"), declare.POINTS),
        ]

    def execute(self, job: Job) -> None:
        given = job.arguments
        source = Source(job, "INPUT")
        frame = source.frame
        path = Ruler(given.ellipsoid(frame.ellipsoid), Method(given.option("METHOD"))).path
        compass = Compass(job, frame)
        spaced = read_spacing(job, source)

        batches = with_least_total(job, source, path, spaced)
        first = list(islice(batches, 1))
        total = sum(least for *_, least in first)
        kind = source.dimensions.added_to(QgsWkbTypes.Type.Point)
        output = Output(
            job, COLUMNS, keep=source, geometry=kind, crs=frame.crs, rows=total, repeats=True, style=styles.waypoints
        )

        for batch, walk, spacing, _ in chain(first, batches):
            before, count = output.rows, spacing.size.sum()
            for rows, place in expand_in_blocks(spacing.size.astype(np.int64), _POINTS_AT_ONCE):
                _write(output, frame, compass, batch, walk, spacing[rows], rows, place)
                batch.advance((output.rows - before) / count)


def _write(
    output: Output,
    frame: Frame,
    compass: Compass,
    batch: LineBatch,
    walk: Walk,
    spacing: Spacing,
    rows: Ints,
    place: Ints,
) -> None:
    points = batch.spread(rows)
    dimensions = batch.shapes.dimensions
    usable = np.flatnonzero(points.usable)
    along = spacing[usable].along(place[usable])
    places, course = walk.at(rows[usable], along)
    coordinates = np.full((len(rows), dimensions.width), np.nan)
    results = {
        "point": place[usable] + 1,
        "along": along,
        "to_go": spacing.length[usable] - along,
        "azimuth": compass.from_true(course, places.lon, places.lat),
        "point_lon": frame.to_greenwich(places.lon),
        "point_lat": places.lat,
    }
    coordinates[usable] = _on_map(frame, batch, places)
    points.reject(np.isnan(coordinates[:, 0]), outside_the_crs())
    output.write_features(
        points, np.arange(len(rows)), scattered(results, usable, len(rows)), encode_points(coordinates, dimensions)
    )


def _on_map(frame: Frame, batch: LineBatch, places: Vertices) -> Floats:
    """The map coordinates of places, with the input's own vertices put back exactly."""
    coordinates = np.column_stack([*frame.from_lonlat(places.lon, places.lat), places.values])
    kept = places.source != NEW
    coordinates[kept, :2] = batch.shapes.coordinates[places.source[kept], :2]
    return coordinates
