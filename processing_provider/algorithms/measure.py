"""geodesy:measure"""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from qgis.core import QgsWkbTypes

from ...geodesy_plugin.calc import Course, Ellipsoid, Geodesic, Method, Points, Ruler
from ...geodesy_plugin.calc.algorithms.make_valid import make_valid
from ...geodesy_plugin.calc.geometry import OPEN, Legs, Lines, areas, measure_segments, outline, sum_segments
from ...geodesy_plugin.calc.geometry.antimeridian import SLACK
from ...geodesy_plugin.calc.geometry.drawn_edges import DrawnEdges
from ...geodesy_plugin.calc.geometry.edges import EdgeTolerance
from ...geodesy_plugin.calc.geometry.lines import NEW
from ...geodesy_plugin.calc.support.arrays import (
    Bools,
    Floats,
    Ints,
    ends_group,
    expand,
    offsets_of,
    scattered,
    starts_group,
    sum_by,
)
from ..crs import Frame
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
_SHORTEST_SEAM = 1.0  # metres
_STEP_THROUGH_SPACE = 1000.0  # metres: such a chord is a micrometre short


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
        survey = _Survey(source.frame, ruler, Compass(job, source.frame), means_edges_as_drawn(job))
        if given.flag("PER_SEGMENT"):
            _by_segment(job, source, survey)
        else:
            _by_feature(job, source, survey)


@dataclass(frozen=True)
class _Survey:
    frame: Frame
    ruler: Ruler
    compass: Compass
    as_drawn: bool

    @property
    def tolerance(self) -> EdgeTolerance:
        # A straight line through space would cut under an edge that needs no vertices, such as a meridian.
        longest = _STEP_THROUGH_SPACE if self.ruler.method == Method.THROUGH_SPACE else np.inf
        return EdgeTolerance(longest=longest, keeps_area=True, path=self.ruler.path)

    def segments(self, batch: LineBatch) -> Course:
        """The true course between the input's own vertices, each along all the pieces that follow its edge."""
        lines, given = batch.lines, batch.given_lines
        pieces = measure_segments(self.ruler, lines, batch.heights_at(lines.vertices))
        edge = _edge_of_pieces(lines)
        length = sum_by(edge, pieces.distance, len(given.segments))
        azimuths = np.array([pieces.azimuth[starts_group(edge)], pieces.back_azimuth[ends_group(edge)]])
        if self.as_drawn or len(edge) > len(length):
            xy = batch.shapes.coordinates[given.vertices.source, :2]
            drawn = DrawnEdges(given, xy, self.frame).azimuths(self.ruler.ellipsoid)
            azimuths = np.where((self.as_drawn | (np.bincount(edge) > 1)) & ~np.isnan(azimuths), drawn, azimuths)
        return Course(length, *azimuths)


def _edge_of_pieces(lines: Lines) -> Ints:
    return np.cumsum(lines.vertices.source[lines.segments] != NEW) - 1


def _by_feature(job: Job, source: Source, survey: _Survey) -> None:
    # A layer of mixed geometries gets both.
    with_azimuths = source.kind != QgsWkbTypes.GeometryType.PolygonGeometry
    with_area = source.kind != QgsWkbTypes.GeometryType.LineGeometry
    kept = KeptGeometries(job, source, survey.ruler.path)
    output = Output.extending(job, source, [LENGTH, *AZIMUTHS * with_azimuths, *[AREA] * with_area], kept.type)
    remark = with_hint_at_edges(job, tr("the polygon crosses or overlaps itself, and what it covers is counted once"))
    for batch in source.lines(tolerance=survey.tolerance):
        batch.reject_strays(source.kind)
        given = batch.given_lines
        total, start, end = sum_segments(given, survey.segments(batch), len(batch))
        results = _values(survey.compass.course(total, start, end))
        if with_area:
            results["area"] = _areas(batch, survey.ruler.ellipsoid, remark)
            _report_seams(batch, survey.ruler.ellipsoid)
        output.write_features(batch, np.arange(len(batch)), results, kept.of(batch))


def _values(course: Course) -> dict[str, Floats]:
    return {"length": course.distance, "azimuth": course.azimuth, "back_az": course.back_azimuth}


def _areas(batch: LineBatch, ellipsoid: Ellipsoid, remark: str) -> Floats:
    lines = batch.lines
    regions, self_crossing = make_valid(ellipsoid, lines)
    area = areas(ellipsoid, regions, len(batch))
    polygons = np.unique(lines.feature[lines.role != OPEN])
    batch.reject(polygons[~(area[polygons] > 0)], encloses_nothing())
    batch.report(self_crossing[batch.usable[self_crossing]], remark, still_used=True)
    return area


def _report_seams(batch: LineBatch, ellipsoid: Ellipsoid) -> None:
    """Remark on polygons that were cut for a map, and whose rings are longer than their outline."""
    lines = batch.lines
    rings = lines[(lines.role != OPEN) & lines.of_same_feature(_may_have_been_cut(lines))]
    if not len(rings):
        return
    whole, true = (
        sum_by(each.feature, each.sum_of_segments(Legs.of(Geodesic(ellipsoid), each).length), len(batch))
        for each in (rings, outline(ellipsoid, rings))
    )
    remark = tr("the length includes both sides of a cut at the antimeridian or to a pole, which is no real outline")
    batch.report(np.flatnonzero(whole - true > _SHORTEST_SEAM), remark, still_used=True)


def _may_have_been_cut(lines: Lines) -> Bools:
    """For each line, whether it reaches a pole, or the edge of a map from -180 to 180 or from 0 to 360."""
    furthest_lon, furthest_lat = (lines.extent(np.abs(each))[1] for each in (lines.vertices.lon, lines.vertices.lat))
    return (furthest_lon >= 180 - SLACK) | (furthest_lat >= 90 - SLACK)


def _by_segment(job: Job, source: Source, survey: _Survey) -> None:
    kind = source.dimensions.added_to(QgsWkbTypes.Type.MultiLineString)
    max_length = job.arguments.max_length
    output = Output.extending(job, source, [SEGMENT, LENGTH, *AZIMUTHS], kind, repeats=True)
    output_map = OutputMap(job, source.frame)
    for batch in source.lines(tolerance=replace(survey.tolerance, keeps_area=False)):
        given = batch.given_lines
        # An unusable feature keeps one row.
        row, place = expand(np.maximum(np.bincount(given.feature[given.line_of_segment], minlength=len(batch)), 1))
        is_segment = batch.usable[row]
        ends = Points.at(given.vertices.lon, given.vertices.lat)
        course = survey.compass.course(survey.segments(batch), ends[given.segments], ends[given.segments + 1])

        builder = output_map.builder(survey.ruler.path, max_length, source=batch.shapes)
        blocks = builder.connect(_each_edge(batch.lines, np.flatnonzero(is_segment)), len(row))
        output.write_built(
            batch.spread(row), blocks, {"segment": place + 1, **scattered(_values(course), is_segment, len(row))}
        )


def _each_edge(lines: Lines, feature: Ints) -> Lines:
    """A line for each of the input's segments."""
    edge = _edge_of_pieces(lines)
    sizes = np.bincount(edge, minlength=len(feature)) + 1
    line, place = expand(sizes)
    vertices = lines.vertices[lines.segments[starts_group(edge)][line] + place]
    return Lines(vertices, offsets_of(sizes), feature, np.full(len(feature), OPEN))
