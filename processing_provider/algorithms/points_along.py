"""geodesy:pointsalong"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from itertools import chain, islice
from typing import Callable

import numpy as np
from qgis.core import QgsProcessingParameters, QgsWkbTypes

from ...geodesy_plugin.calc import InputError, Method, Ruler
from ...geodesy_plugin.calc.algorithms.along import Spacing, Walk, map_coordinates
from ...geodesy_plugin.calc.geometry import encode_points
from ...geodesy_plugin.calc.support import Floats, Ints, expand_in_blocks, scattered
from ..crs import Frame
from ..declaring import DRAWING, About, Column, Quantity, Tool, declare, tr, translatable
from ..geometry import outside_the_crs
from ..reading import EdgeTolerance, LineBatch, Source, values
from ..running import Job
from ..running.compass import Compass
from ..support import INTEGER
from ..writing import Output, styles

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
_MAX_POINTS = 10_000_000
_SHARE_WORTH_COUNTING = 0.05

SpacingReader = Callable[[LineBatch, Floats], Spacing]


class PointsAlong(Tool):
    about = About(
        "pointsalong",
        translatable("Points along lines"),
        DRAWING,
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
        ruler = Ruler(given.ellipsoid(frame.ellipsoid), Method(given.option("METHOD")))
        compass = Compass(job, frame)
        read_spacing = _read_spacing(job, source)

        batches = _counted_walks(job, source, ruler, read_spacing)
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
    places, course = walk.places(rows[usable], along)
    coordinates = np.full((len(rows), dimensions.width), np.nan)
    results = {
        "point": place[usable] + 1,
        "along": along,
        "to_go": spacing.length[usable] - along,
        "azimuth": compass.from_true(course, places.lon, places.lat),
        "point_lon": frame.to_greenwich(places.lon),
        "point_lat": places.lat,
    }
    coordinates[usable] = map_coordinates(frame, places, batch.shapes)
    points.reject(np.isnan(coordinates[:, 0]), outside_the_crs())
    output.write_features(
        points, np.arange(len(rows)), scattered(results, usable, len(rows)), encode_points(coordinates, dimensions)
    )


def _read_spacing(job: Job, source: Source) -> SpacingReader:
    """A function from a batch and its features' lengths to their spacing."""
    given = job.arguments
    steps = values.row_values(job, source, "DISTANCE", values.NUMBER)
    include_end = given.flag("INCLUDE_END")
    offsets = values.required_row_values(job, source, "START_OFFSET", values.NUMBER)
    if steps is None:
        if not given.is_set("PARTS"):
            raise given.neither("DISTANCE", "PARTS")
        if QgsProcessingParameters.isDynamic(given.parameters, "START_OFFSET") or given.number("START_OFFSET"):
            job.log.warn(tr("The start offset is ignored with equal parts."))
        parts = given.whole_number("PARTS", 1)
        return lambda batch, length: Spacing.in_parts(
            np.full(len(batch), float(parts)), np.zeros(len(batch)), length, include_end=include_end
        )
    if given.is_set("PARTS"):
        job.log.warn(tr("The number of parts is ignored, because a spacing is given."))
    if not (given.is_set("DISTANCE_FIELD") or QgsProcessingParameters.isDynamic(given.parameters, "DISTANCE")):
        given.length("DISTANCE")  # It refuses 0 by the parameter's name.

    def read_spacing(batch: LineBatch, length: Floats) -> Spacing:
        step = steps(batch) * given.unit.metres
        first = offsets(batch) * given.unit.metres
        batch.reject(step <= 0, tr("the spacing is not greater than zero"))
        batch.reject(first < 0, tr("the start offset is negative"))
        return Spacing.every(step, first, length, include_end=include_end)

    return read_spacing


def _walks(source: Source, ruler: Ruler, read_spacing: SpacingReader) -> Iterator[tuple[LineBatch, Walk, Spacing]]:
    """Each batch with its lines and their spacing. An unusable feature keeps one row."""
    for batch in source.lines(None, EdgeTolerance(path=ruler.path)):
        walk = Walk(batch.as_geometries(ruler.ellipsoid), ruler.path)
        batch.reject(np.isnan(walk.length), tr("the polygon covers the whole globe, and has no outline"))
        spacing = read_spacing(batch, walk.length)
        batch.reject(spacing.size == 0, tr("the line ends before the start offset"))
        yield batch, walk, replace(spacing, size=np.where(batch.usable, spacing.size, 1))


def _counted_walks(
    job: Job, source: Source, ruler: Ruler, read_spacing: SpacingReader
) -> Iterator[tuple[LineBatch, Walk, Spacing, int]]:
    """The walks, each with the number of points that there will be at least.

    As soon as the batches so far suggest many, all are counted, so that too many are refused before the work.
    """
    so_far, read, total = 0.0, 0, None
    for batch, walk, spacing in _walks(source, ruler, read_spacing):
        so_far += spacing.size.sum()
        read += len(batch)
        if total is None and so_far * max(source.count / read, 1) > _SHARE_WORTH_COUNTING * _MAX_POINTS:
            total = _count_points(job, ruler, read_spacing)
        yield batch, walk, spacing, total or int(so_far)


def _count_points(job: Job, ruler: Ruler, read_spacing: SpacingReader) -> int:
    """Count the points in a reading of their own, and refuse too many."""
    total = 0.0
    source = Source(job.silent(), "INPUT")
    for _, _, spacing in _walks(source, ruler, read_spacing):
        job.advance(0)
        if (total := total + spacing.size.sum()) > _MAX_POINTS:
            raise InputError(
                "There would be at least {count:,.0f} points, and the limit is {limit:,}. "
                "Choose a wider spacing or fewer parts, and check the distance units.",
                count=min(total, 1e18),
                limit=_MAX_POINTS,
            )
    return int(total)
