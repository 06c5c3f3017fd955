"""geodesy:measure"""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from qgis.core import QgsWkbTypes

from ...geodesy_plugin.calc import Geodesic, Method, Ruler
from ...geodesy_plugin.calc.shapes import Lines, areas, measure_segments, sum_segments
from ...geodesy_plugin.calc.support import Bools, expand
from ..declaring import MEASURING, About, Column, Quantity, Tool, declare, tr, translatable
from ..drawing import Canvas, encloses_nothing
from ..reading import LineBatch, Source
from ..running import DEFAULT_MAX_LENGTH, Job
from ..support import INTEGER
from ..writing import Output

SEGMENT = Column(
    "segment",
    translatable("Segment"),
    translatable("With one row per segment: its number within the feature, from 1."),
    type=INTEGER,
)
LENGTH = Column(
    "length",
    translatable("Length"),
    translatable("Of all parts, or of all rings, in the distance units."),
    Quantity.LENGTH,
)
AZIMUTHS = (
    Column(
        "azimuth",
        translatable("Azimuth"),
        translatable("For lines and segments: at the start of the first leg."),
        Quantity.ANGLE,
    ),
    Column(
        "back_az",
        translatable("Back azimuth"),
        translatable("For lines and segments: at the end of the last leg, looking back."),
        Quantity.ANGLE,
    ),
)
AREA = Column(
    "area",
    translatable("Area"),
    translatable("For polygons: within geodesic edges whatever the method, in square distance units."),
    Quantity.AREA,
)


class Measure(Tool):
    about = About(
        "measure",
        translatable("Measure lines and polygons"),
        MEASURING,
        translatable("length, area, perimeter, bearing, azimuth, ellipsoidal, great circle, segments, legs"),
        translatable("Adds the length and azimuths of lines, and the perimeter and area of polygons."),
        translatable("the polygon (170 -10, -170 -10, -170 10, 170 10) lies across the date line and has 4948480 km²."),
        (SEGMENT, LENGTH, *AZIMUTHS, AREA),
    )

    def parameters(self) -> list[declare.Parameter]:
        return [
            declare.input_lines_or_polygons(),
            declare.distance_method(),
            declare.units(),
            declare.flag(
                "PER_SEGMENT", tr("One row per segment"), tr("Measures each segment and draws its true path.")
            ),
            declare.advanced(declare.max_length()),
            *declare.earth_model(),
            declare.output(tr("Measured"), declare.ANY_GEOMETRY),
        ]

    def execute(self, job: Job) -> None:
        given = job.arguments
        source = Source(job, "INPUT")
        ruler = Ruler(given.figure(source.frame.figure), Method(given.option("METHOD")))
        if given.flag("PER_SEGMENT"):
            _by_segment(job, source, ruler)
        else:
            _by_feature(job, source, ruler)


def _by_feature(job: Job, source: Source, ruler: Ruler) -> None:
    # A layer of mixed geometries gets both.
    with_azimuths = source.kind != QgsWkbTypes.GeometryType.PolygonGeometry
    with_area = source.kind != QgsWkbTypes.GeometryType.LineGeometry
    output = Output.extending(
        job, source, [LENGTH, *AZIMUTHS * with_azimuths, *[AREA] * with_area], source.layer.wkbType()
    )
    for batch in source.lines():
        batch.reject_strays(source.kind)
        lines = batch.lines
        total = sum_segments(lines, measure_segments(ruler, lines, batch.heights[lines.vertices.source]), len(batch))
        area = areas(ruler.figure, lines, len(batch))
        batch.reject(area <= 0, encloses_nothing())
        _note_crossed_polygons(batch, Canvas(source.frame, Geodesic(ruler.figure), DEFAULT_MAX_LENGTH), area > 0)
        results = [total.distance, *total[1:] * with_azimuths, *[area] * with_area]
        output.write_features(batch, np.arange(len(batch)), results, batch.geometries(source.kind))


def _note_crossed_polygons(batch: LineBatch, canvas: Canvas, is_polygon: Bools) -> None:
    """The loops of a bow tie cancel each other. A sound polygon across ±180 may look like one until it is drawn."""
    suspects = [row for row in np.flatnonzero(is_polygon).tolist() if not batch.features[row].geometry().isGeosValid()]
    if not suspects:
        return
    lines, remark = batch.lines, tr("the polygon crosses or touches itself, so its area may be wrong; densify mends it")
    for drawn in replace(canvas, source=batch.shapes).connect(lines[np.isin(lines.owner, suspects)], len(batch)):
        batch.report(np.array(sorted(drawn.mended), dtype=np.int64), remark, still_used=True)


def _by_segment(job: Job, source: Source, ruler: Ruler) -> None:
    kind, max_length = source.dimensions.added_to(QgsWkbTypes.Type.MultiLineString), job.arguments.max_length
    output = Output.extending(job, source, [SEGMENT, LENGTH, *AZIMUTHS], kind, repeats=True)
    for batch in source.lines():
        lines = batch.lines
        # An unusable feature keeps one row.
        row, place = expand(np.maximum(np.bincount(lines.owner[lines.line_of_segment], minlength=len(batch)), 1))
        is_segment = batch.usable[row]
        results = np.full((4, len(row)), np.nan)
        results[0], results[1:, is_segment] = (
            place + 1,
            measure_segments(ruler, lines, batch.heights[lines.vertices.source]),
        )

        segments = Lines.between(lines.vertices[lines.segments], lines.vertices[lines.segments + 1])
        canvas = Canvas(source.frame, ruler.path, max_length, source=batch.shapes)
        drawing = canvas.connect(replace(segments, owner=np.flatnonzero(is_segment)), len(row))
        output.write_drawn(batch.spread(row), drawing, list(results))
