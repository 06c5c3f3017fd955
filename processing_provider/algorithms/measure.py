"""geodesy:measure"""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from qgis.core import QgsWkbTypes

from ...geodesy_plugin.calc import Course, Method, Ruler
from ...geodesy_plugin.calc.algorithms.measure import Edges, area, edge_tolerance, has_seam
from ...geodesy_plugin.calc.geometry import Geometries
from ...geodesy_plugin.calc.support import Floats, expand, scattered
from ..declaring import MEASURING, About, Column, Quantity, Tool, declare, tr, translatable
from ..geometry import KeptGeometries, OutputMap, encloses_nothing
from ..reading import LineBatch, Source
from ..reading.edges import means_edges_as_drawn, with_hint_at_edges
from ..running import Job
from ..running.compass import Compass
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
        Quantity.AZIMUTH,
    ),
    Column(
        "back_az",
        translatable("Back azimuth"),
        translatable("For lines and segments: at the end of the last leg, looking back."),
        Quantity.AZIMUTH,
    ),
)
AREA = Column(
    "area",
    translatable("Area"),
    translatable(
        "For polygons, in square distance units: within geodesic edges whatever the method, or as EDGES says."
    ),
    Quantity.AREA,
)


class Measure(Tool):
    about = About(
        "measure",
        translatable("Measure lines and polygons"),
        MEASURING,
        translatable(
            "length, area, perimeter, bearing, azimuth, ellipsoidal, great circle, segments, legs, kilometer, compass, "
            "declination"
        ),
        translatable("Adds the length and azimuths of lines, and the perimeter and area of polygons."),
        translatable(
            "the polygon (170 -10, -170 -10, -170 10, 170 10) lies across the antimeridian and has 4948480 km²."
        ),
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
            declare.edges(),
            declare.output_crs(),
            declare.height_units(),
            *declare.compass(),
            *declare.earth_model(),
            declare.output(tr("Measured"), declare.ANY_GEOMETRY),
        ]

    def execute(self, job: Job) -> None:
        given = job.arguments
        source = Source(job, "INPUT")
        ruler = Ruler(given.ellipsoid(source.frame.ellipsoid), Method(given.option("METHOD")))
        if ruler.method == Method.THROUGH_SPACE:
            source.announce_heights()
        write = _write_segments if given.flag("PER_SEGMENT") else _write_features
        write(job, source, ruler, Compass(job, source.frame))


def _write_features(job: Job, source: Source, ruler: Ruler, compass: Compass) -> None:
    # A layer of mixed geometries gets both.
    with_azimuths = source.kind != QgsWkbTypes.GeometryType.PolygonGeometry
    with_area = source.kind != QgsWkbTypes.GeometryType.LineGeometry
    kept = KeptGeometries(job, source, ruler.path)
    output = Output.extending(job, source, [LENGTH, *AZIMUTHS * with_azimuths, *[AREA] * with_area], kept.type)
    for batch in source.lines(tolerance=edge_tolerance(ruler)):
        batch.reject_strays(source.kind)
        results = _values(compass.course(*_edges(job, source, batch, ruler).totals()))
        if with_area:
            results["area"] = _areas(job, batch, batch.as_geometries(ruler.ellipsoid))
        output.write_features(batch, np.arange(len(batch)), results, kept.of(batch))


def _write_segments(job: Job, source: Source, ruler: Ruler, compass: Compass) -> None:
    kind = source.dimensions.added_to(QgsWkbTypes.Type.MultiLineString)
    max_length = job.arguments.max_length
    output = Output.extending(job, source, [SEGMENT, LENGTH, *AZIMUTHS], kind, repeats=True)
    output_map = OutputMap(job, source.frame)
    for batch in source.lines(tolerance=replace(edge_tolerance(ruler), keeps_area=False)):
        edges = _edges(job, source, batch, ruler)
        # An unusable feature keeps one row.
        row, place = expand(np.maximum(np.bincount(edges.feature, minlength=len(batch)), 1))
        segments = np.flatnonzero(batch.usable[row])
        results = scattered(_values(compass.course(*edges.courses)), segments, len(row))
        blocks = output_map.builder(ruler.path, max_length, source=batch.shapes).connect(
            edges.lines(segments), len(row)
        )
        output.write_built(batch.spread(row), blocks, {"segment": place + 1, **results})


def _edges(job: Job, source: Source, batch: LineBatch, ruler: Ruler) -> Edges:
    geometries = batch.as_geometries(ruler.ellipsoid)
    heights = batch.heights_at(geometries.lines.vertices)
    return Edges(geometries, ruler, heights, source.frame, batch.shapes, as_drawn=means_edges_as_drawn(job))


def _values(course: Course) -> dict[str, Floats]:
    return {"length": course.distance, "azimuth": course.azimuth, "back_az": course.back_azimuth}


def _areas(job: Job, batch: LineBatch, geometries: Geometries) -> Floats:
    covered, self_crossing = area(geometries)
    polygons = np.unique(geometries.rings.feature)
    batch.reject(polygons[~(covered[polygons] > 0)], encloses_nothing())
    overlap = with_hint_at_edges(job, tr("the polygon crosses or overlaps itself, and what it covers is counted once"))
    batch.report(self_crossing[batch.usable[self_crossing]], overlap, still_used=True)
    seam = tr("the length includes both sides of a cut at the antimeridian or to a pole, which is no real outline")
    batch.report(np.flatnonzero(has_seam(geometries) & batch.usable), seam, still_used=True)
    return np.where(covered > 0, covered, np.nan)
