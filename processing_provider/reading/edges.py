"""What lies between a layer's vertices, and what its rings enclose: settled once, on the layer's own map."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from ...geodesy_plugin.calc.geometry.antimeridian import crosses_antimeridian
from ...geodesy_plugin.calc.geometry.antipodes import are_nearly_antipodal, are_on_opposite_meridians
from ...geodesy_plugin.calc.geometry.drawn_edges import DrawnEdges
from ...geodesy_plugin.calc.geometry.enclosure import drawn_signed_areas, is_collapsed_box, with_signed_areas
from ...geodesy_plugin.calc.geometry.inside import Interiors
from ...geodesy_plugin.calc.geometry.lines import HOLE, OPEN, Lines, Vertices
from ...geodesy_plugin.calc.paths import Geodesic, Path
from ...geodesy_plugin.calc.support.arrays import Bools, Floats, Ints, sum_by
from ...geodesy_plugin.translation import tr
from ..crs.frame import Frame
from ..running.job import Job
from ..support.wkb import Shapes
from .batches import GeometryBatch

# The two readings of an edge differ grossly if they are this share of its length apart. A shorter edge never does,
# except close to a pole.
_GROSS_BOW, _SHORTEST_GROSS = 0.01, 0.01
_USUAL_FOR_CURVES = 1e-3  # metres
_STRAIGHT_ON = 1e-3  # degrees: a path that turns by less at a vertex was densified there


@dataclass(frozen=True)
class EdgeTolerance:
    """How closely curves, and edges that are meant as drawn, are followed. Lengths are metres."""

    within: float = 0.01  # A parallel then has its length to 2 cm.
    longest: float = np.inf
    keeps_area: bool = False  # to a part in a million, however thin the polygon
    path: Path | None = None  # the true path, if it is not the geodesic
    curves: float | None = None  # for a tool that promises a deviation of its own

    @property
    def for_curves(self) -> float:
        return min(self.within, _USUAL_FOR_CURVES) if self.curves is None else self.curves


def means_edges_as_drawn(job: Job) -> bool:
    return job.arguments.is_set("EDGES") and job.arguments.option("EDGES") == 1


def with_hint_at_edges(job: Job, remark: str) -> str:
    """Add a hint at EDGES to a remark about a polygon that may be sound as it is drawn."""
    if means_edges_as_drawn(job):
        return remark
    return tr("{remark}; if its edges are meant as drawn, change EDGES", remark=remark)


def true_lines(frame: Frame, lines: Lines, tolerance: EdgeTolerance | None = None) -> Lines:
    """Lines in their own frame, as EDGES 0 reads them."""
    xy = np.column_stack(frame.project(lines.vertices.lon, lines.vertices.lat))
    return _followed(frame, lines, xy, lines.of_same_feature(is_collapsed_box(lines)), tolerance or EdgeTolerance())


class EdgeReader:
    """Gives the batches of a layer their lines. It collects where the two readings differ grossly, to say so once."""

    def __init__(self, job: Job, layer: str, frame: Frame, tolerance: EdgeTolerance) -> None:
        self._job, self._layer, self._frame, self._tolerance = job, layer, frame, tolerance
        self._path = tolerance.path or Geodesic(frame.ellipsoid)
        self._as_drawn = means_edges_as_drawn(job)
        self._doubts: dict[str, object] = {}  # each with the first feature that raised it

    def added_vertices(self, shapes: Shapes, count: int) -> Floats:
        """Roughly how many vertices each feature will get, so that batches can be kept small."""
        frame, tolerance, (x, y) = self._frame, self._tolerance, shapes.coordinates[:, :2].T
        has_wide_ring = np.any(shapes.role > OPEN) and np.any(np.abs(np.diff(x)) > frame.radius / 2)
        if not (len(x) and (self._as_drawn or has_wide_ring)):
            return np.zeros(count)
        lines = Lines(Vertices.at(*frame.to_lonlat(x, y)), shapes.offsets, shapes.feature, shapes.role)
        radii = lines.sum_of_segments(np.hypot(lines.steps(x), lines.steps(y))) / frame.radius
        within = min(tolerance.within, EdgeTolerance.within) if tolerance.keeps_area else tolerance.within
        step = min(np.sqrt(8 * within / frame.ellipsoid.semi_major), tolerance.longest / frame.ellipsoid.semi_major)
        return sum_by(lines.feature, np.where(self._meant_as_drawn(lines) & np.isfinite(radii), radii / step, 0), count)

    def read(self, batch: GeometryBatch) -> None:
        given = batch.given_lines
        xy = batch.shapes.coordinates[:, :2]
        as_drawn = self._meant_as_drawn(given)
        lines = _followed(self._frame, given, xy[given.vertices.source], as_drawn, self._tolerance)
        lost = lines.feature[lines.line_of_vertex[np.isnan(lines.vertices.lon)]]
        batch.reject(np.unique(lost), tr("an edge, as it is drawn, leaves the map of its CRS"))
        batch.lines = lines
        if not self._as_drawn:
            remark = tr("the polygon's true edges enclose nothing, so it was read as drawn, as with EDGES 1")
            batch.report(np.unique(given.feature[as_drawn]), remark, still_used=True)
            true = batch.lines[~np.isin(batch.lines.feature, given.feature[as_drawn])]
            self._report_antipodes(batch, true)
            for doubt, rows in self._gross_differences(true, xy[true.vertices.source]):
                if len(rows):
                    self._doubts.setdefault(doubt, batch.names[rows[0]])

    def tell(self) -> None:
        if self._doubts and self._job.arguments.is_set("EDGES"):
            cases = (tr("{doubt} (first id: {id})", doubt=doubt, id=name) for doubt, name in self._doubts.items())
            notice = tr(
                "'{layer}' was read with true paths, which differ much from what is drawn: {cases}. "
                "If its edges are meant as drawn, change {parameter}.",
                layer=self._layer,
                cases="; ".join(cases),
                parameter=self._job.arguments.label("EDGES"),
            )
            self._job.log.inform(notice)

    def _report_antipodes(self, batch: GeometryBatch, lines: Lines) -> None:
        lon, lat, start = lines.vertices.lon, lines.vertices.lat, lines.segments
        ends = lon[start], lat[start], lon[start + 1], lat[start + 1]
        if isinstance(self._path, Geodesic):
            found = are_nearly_antipodal(*ends)
            doubt = tr("an edge has nearly antipodal ends, so its path could run anywhere; add a vertex to choose one")
        else:
            found = are_on_opposite_meridians(*ends)
            doubt = tr("an edge spans 180° of longitude, so its rhumb line could go either way; add a vertex to choose")
        batch.report(np.unique(lines.feature[lines.line_of_segment[found]]), doubt, still_used=True)

    def _meant_as_drawn(self, lines: Lines) -> Bools:
        return np.full(len(lines), True) if self._as_drawn else lines.of_same_feature(is_collapsed_box(lines))

    def _gross_differences(self, lines: Lines, xy: Floats) -> Iterator[tuple[str, Ints]]:
        frame, feature, (x, y) = self._frame, lines.feature[lines.line_of_segment], xy.T
        crossing = crosses_antimeridian(lines) & frame.antimeridian.breaks
        yield tr("an edge goes the short way, over the antimeridian or the map's edge"), feature[crossing]

        turned = _is_drawn_inside_out(frame, lines, xy)
        yield tr("a ring encloses its smaller side, which is drawn as its outside"), lines.feature[turned]

        if (bowed := tr("an edge bows far from its straight line")) not in self._doubts:
            long = ~crossing & (np.hypot(lines.steps(x), lines.steps(y)) > _SHORTEST_GROSS * frame.radius)
            if long.any():
                yield bowed, feature[long][self._bow_grossly(lines, xy, lines.segments[long])]

    def _bow_grossly(self, lines: Lines, xy: Floats, starts: Ints) -> Bools:
        """Which edges lie far from their paths, other than the pieces of a path that was densified."""
        frame = self._frame
        shortest = _SHORTEST_GROSS * frame.ellipsoid.semi_major
        bow, length = DrawnEdges(lines, xy, frame, frame.radius).bows(self._path, starts)
        is_ring = lines.role[lines.line_of_vertex[starts]] != OPEN
        gross = (bow > _GROSS_BOW * np.maximum(length, shortest)) & (is_ring | (length > shortest))
        ends = starts[gross], starts[gross] + 1
        gross[gross] = ~np.any([_runs_straight_on(self._path, lines, vertices) for vertices in ends], axis=0)
        return gross


def _runs_straight_on(path: Path, lines: Lines, vertices: Ints) -> Bools:
    """Whether the path that arrives at each of some vertices is the one that leaves it."""
    lon, lat = lines.vertices.lon, lines.vertices.lat
    line = lines.line_of_vertex[vertices]
    neighbours = np.clip([vertices - 1, vertices + 1], lines.firsts[line], lines.lasts[line])
    back, onwards = path.inverse(lon[vertices], lat[vertices], lon[neighbours], lat[neighbours]).azimuth
    return np.abs((onwards - back) % 360 - 180) < _STRAIGHT_ON


def _followed(frame: Frame, lines: Lines, xy: Floats, as_drawn: Bools, tolerance: EdgeTolerance) -> Lines:
    """Follow the edges of some features as they are drawn, and decide what all rings enclose."""
    geodesic = Geodesic(frame.ellipsoid)
    true = with_signed_areas(tolerance.path or geodesic, lines[~as_drawn])
    true = _round_their_holes(frame, true, xy[~as_drawn[lines.line_of_vertex]])
    if not as_drawn.any():
        return true
    edges = DrawnEdges(lines[as_drawn], xy[as_drawn[lines.line_of_vertex]], frame, frame.radius)
    drawn, drawn_xy = edges.followed(geodesic, tolerance.within, tolerance.longest, keeps_area=tolerance.keeps_area)
    return true.with_features(replace(drawn, signed_area=_signed_areas_on_map(frame, drawn, drawn_xy)))


def _round_their_holes(frame: Frame, lines: Lines, xy: Floats) -> Lines:
    """Let a shell enclose its larger side if it is drawn so and all its holes are there: an ocean on a polar map."""
    is_hole = lines.role == HOLE
    if not is_hole.any():
        return lines
    doubtful = _is_drawn_inside_out(frame, lines, xy) & np.isin(np.arange(len(lines)), lines.shells[is_hole])
    if not doubtful.any():
        return lines
    shells = replace(lines[doubtful], feature=np.flatnonzero(doubtful))
    in_holes = lines.vertices[lines.firsts[is_hole]]
    hole, shell = Interiors(frame.ellipsoid, shells).containing(in_holes.lon, in_holes.lat)
    doubtful[shell[lines.shells[is_hole][hole] == shell]] = False
    return replace(
        lines, signed_area=np.where(doubtful, lines.signed_area - np.sign(lines.signed_area), lines.signed_area)
    )


def _is_drawn_inside_out(frame: Frame, lines: Lines, xy: Floats) -> Bools:
    """For each line, whether it is a ring that the map fills on the side that it does not enclose."""
    turned = frame.drawn_sides(lines, *xy.T) * lines.signed_area < 0
    if turned.any() and frame.antimeridian.breaks:
        turned &= lines.sum_of_segments(crosses_antimeridian(lines)) == 0
        turned &= np.abs(drawn_signed_areas(lines) - lines.signed_area) > 0.5
    return turned


def _signed_areas_on_map(frame: Frame, lines: Lines, xy: Floats) -> Floats:
    """What rings enclose as drawn. On a map without a cut, such as a polar one, a huge ring's direction decides."""
    if frame.antimeridian.breaks:
        return with_signed_areas(
            Geodesic(frame.ellipsoid), replace(lines, signed_area=drawn_signed_areas(lines))
        ).signed_area
    signed_area = with_signed_areas(Geodesic(frame.ellipsoid), lines).signed_area
    side = frame.drawn_sides(lines, *xy.T)
    return np.where(signed_area * side < 0, signed_area + side, signed_area)
