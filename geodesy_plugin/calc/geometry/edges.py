"""What lies between two vertices, and what rings enclose: settled once, on the geometries' own map."""

from __future__ import annotations

from collections.abc import Container, Iterator
from dataclasses import dataclass, replace

import numpy as np

from ..errors import translatable
from ..paths import Geodesic, Path
from ..support.arrays import Bools, Floats, Ints, sum_by
from .antimeridian import crosses_antimeridian
from .drawn_edges import DrawnEdges
from .enclosure import drawn_signed_areas, is_collapsed_box, with_signed_areas
from .inside import Interiors
from .lines import HOLE, OPEN, Lines, Vertices
from .map_frame import MapFrame
from .wkb import Shapes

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


def has_only_drawn_edges(lines: Lines) -> Bools:
    """For each line, whether its feature's true edges enclose nothing, so that it can only be meant as drawn."""
    return lines.of_same_feature(is_collapsed_box(lines))


def likely_added_vertices(
    frame: MapFrame, shapes: Shapes, count: int, tolerance: EdgeTolerance, *, as_drawn: bool
) -> Floats:
    """Roughly how many vertices `follow_edges` will add to each feature."""
    x, y = shapes.coordinates[:, :2].T
    has_wide_ring = np.any(shapes.role > OPEN) and np.any(np.abs(np.diff(x)) > frame.radius / 2)
    if not (len(x) and (as_drawn or has_wide_ring)):
        return np.zeros(count)
    lines = Lines(Vertices.at(*frame.to_lonlat(x, y)), shapes.offsets, shapes.feature, shapes.role)
    radii = lines.sum_of_segments(np.hypot(lines.steps(x), lines.steps(y))) / frame.radius
    within = min(tolerance.within, EdgeTolerance.within) if tolerance.keeps_area else tolerance.within
    step = min(np.sqrt(8 * within / frame.ellipsoid.semi_major), tolerance.longest / frame.ellipsoid.semi_major)
    return sum_by(
        lines.feature, np.where((as_drawn | has_only_drawn_edges(lines)) & np.isfinite(radii), radii / step, 0), count
    )


def gross_differences(
    frame: MapFrame, path: Path, lines: Lines, xy: Floats, known: Container[str]
) -> Iterator[tuple[str, Ints]]:
    """How true paths differ much from what is drawn, each way with its features. It may skip known ones."""
    feature, (x, y) = lines.feature[lines.line_of_segment], xy.T
    crossing = crosses_antimeridian(lines) & frame.antimeridian.breaks
    yield translatable("a line was taken the short way, over the antimeridian or the map's edge"), feature[crossing]

    turned = _is_drawn_inside_out(frame, lines, xy)
    yield translatable("a polygon was taken as its smaller side, which the map leaves unfilled"), lines.feature[turned]

    if (bowed := translatable("a line follows the globe, and bows far from the straight one on the map")) not in known:
        long = ~crossing & (np.hypot(lines.steps(x), lines.steps(y)) > _SHORTEST_GROSS * frame.radius)
        if long.any():
            yield bowed, feature[long][_bow_grossly(frame, path, lines, xy, lines.segments[long])]


def _bow_grossly(frame: MapFrame, path: Path, lines: Lines, xy: Floats, starts: Ints) -> Bools:
    """Which edges lie far from their paths, other than the pieces of a path that was densified."""
    shortest = _SHORTEST_GROSS * frame.ellipsoid.semi_major
    bow, length = DrawnEdges(lines, xy, frame).bows(path, starts)
    is_ring = lines.role[lines.line_of_vertex[starts]] != OPEN
    gross = (bow > _GROSS_BOW * np.maximum(length, shortest)) & (is_ring | (length > shortest))
    ends = starts[gross], starts[gross] + 1
    gross[gross] = ~np.any([_runs_straight_on(path, lines, vertices) for vertices in ends], axis=0)
    return gross


def _runs_straight_on(path: Path, lines: Lines, vertices: Ints) -> Bools:
    """Whether the path that arrives at each of some vertices is the one that leaves it."""
    lon, lat = lines.vertices.lon, lines.vertices.lat
    line = lines.line_of_vertex[vertices]
    neighbours = np.clip([vertices - 1, vertices + 1], lines.firsts[line], lines.lasts[line])
    back, onwards = path.inverse(lon[vertices], lat[vertices], lon[neighbours], lat[neighbours]).azimuth
    return np.abs((onwards - back) % 360 - 180) < _STRAIGHT_ON


def follow_edges(frame: MapFrame, lines: Lines, xy: Floats, as_drawn: Bools, tolerance: EdgeTolerance) -> Lines:
    """Follow the edges of some features as they are drawn, and decide what all rings enclose."""
    geodesic = Geodesic(frame.ellipsoid)
    true = with_signed_areas(tolerance.path or geodesic, lines[~as_drawn])
    true = _enclose_holes(frame, true, xy[~as_drawn[lines.line_of_vertex]])
    if not as_drawn.any():
        return true
    edges = DrawnEdges(lines[as_drawn], xy[as_drawn[lines.line_of_vertex]], frame)
    drawn, drawn_xy = edges.followed(geodesic, tolerance.within, tolerance.longest, keeps_area=tolerance.keeps_area)
    return true.with_features(replace(drawn, signed_area=_signed_areas_on_map(frame, drawn, drawn_xy)))


def _enclose_holes(frame: MapFrame, lines: Lines, xy: Floats) -> Lines:
    """Let a shell enclose its larger side if it is drawn so and all its holes are there: an ocean on a polar map."""
    is_hole = lines.role == HOLE
    if not is_hole.any():
        return lines
    doubtful = np.isin(np.arange(len(lines)), lines.shells[is_hole])
    doubtful[doubtful] = _is_drawn_inside_out(frame, lines[doubtful], xy[doubtful[lines.line_of_vertex]])
    if not doubtful.any():
        return lines
    shells = replace(lines[doubtful], feature=np.flatnonzero(doubtful))
    in_holes = lines.vertices[lines.firsts[is_hole]]
    hole, shell = Interiors(frame.ellipsoid, shells).containing(in_holes.lon, in_holes.lat)
    doubtful[shell[lines.shells[is_hole][hole] == shell]] = False
    return replace(
        lines, signed_area=np.where(doubtful, lines.signed_area - np.sign(lines.signed_area), lines.signed_area)
    )


def _is_drawn_inside_out(frame: MapFrame, lines: Lines, xy: Floats) -> Bools:
    """For each line, whether it is a ring that the map fills on the side that it does not enclose."""
    turned = frame.drawn_sides(lines, *xy.T) * lines.signed_area < 0
    if turned.any() and frame.antimeridian.breaks:
        turned &= lines.sum_of_segments(crosses_antimeridian(lines)) == 0
        turned &= np.abs(drawn_signed_areas(lines) - lines.signed_area) > 0.5
    return turned


def _signed_areas_on_map(frame: MapFrame, lines: Lines, xy: Floats) -> Floats:
    """What rings enclose as drawn. On a map without a cut, such as a polar one, a huge ring's direction decides."""
    if frame.antimeridian.breaks:
        return with_signed_areas(
            Geodesic(frame.ellipsoid), replace(lines, signed_area=drawn_signed_areas(lines))
        ).signed_area
    signed_area = with_signed_areas(Geodesic(frame.ellipsoid), lines).signed_area
    side = frame.drawn_sides(lines, *xy.T)
    return np.where(signed_area * side < 0, signed_area + side, signed_area)
