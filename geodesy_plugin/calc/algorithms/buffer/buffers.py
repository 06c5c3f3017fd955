"""From geometries to their buffers on a map: in a plane where that is sure to be right, and else on the ellipsoid."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field, replace

import numpy as np

from ...ellipsoid import Ellipsoid
from ...errors import translatable
from ...geometry import OPEN, EdgeTolerance, Geometries, Lines, Vertices
from ...geometry.densify import MAX_VERTICES, check_vertex_count
from ...geometry.seams import join_parts, welded
from ...paths import Geodesic
from ...support.arrays import ArrayLike, Floats, Ints, slices_within, sum_by
from ...support.progress import stage
from ..drawing import BuiltGeometries, Canvas
from ..make_valid import true_outline
from .faces import buffer_rings
from .offset_curves import check_offset_curves, discs, gives_a_disc
from .planar import planar_buffers
from .tolerances import DRAWING, READING, Tolerances, usual_edge
from .zones import Zones

FAILED_ITS_CHECK = translatable("the buffer failed its own check; try a slightly different distance or deviation")
NOTHING_LEFT = translatable("nothing is left at this distance, so there is no geometry")
_DEVIATION_RAISED = translatable("the output CRS is not exact enough for this deviation, which was raised")

_VERTICES_AT_ONCE = 100_000
_PLANAR_VERTICES_AT_ONCE = 300_000
_COST_OF_A_VERTEX = 4  # About so many vertices of the offset curve are made for each one of the input.
_SHARE_OF_THE_PLANE = 0.3  # of the first row's progress
_SHARE_BEFORE_DRAWING = 0.8


@dataclass
class Buffers(BuiltGeometries):
    """The buffers of consecutive rows. `remarks` are like `faults`, for rows that are right all the same."""

    remarks: list[tuple[Ints, str]] = field(default_factory=list)


def buffer(
    geometries: Geometries, metres: ArrayLike, canvas: Canvas, max_deviation: float | None = None
) -> Iterator[Buffers]:
    """Buffer each geometry by its distance, or all by one. A negative distance shrinks polygons.

    All rows come in order, in blocks of bounded size, as the WKB of multipolygons on the canvas. It is empty for a row
    with a fault, without a shape or a distance, or of which nothing is left. The outline as drawn is true to
    `max_deviation` metres, or else to a thousandth of the distance.
    """
    ellipsoid, count = geometries.ellipsoid, geometries.count
    metres = np.broadcast_to(np.asarray(metres, dtype=float), count)
    tolerances = Tolerances.of(ellipsoid, metres, max_deviation)
    lines = _as_lines(geometries)
    lines = lines[~np.isnan(metres[lines.feature])]
    is_given = _vertex_counts(lines, count) > 0
    lines = lines[(lines.role != OPEN) | (tolerances.distance[lines.feature] > 0)]
    sizes = _vertex_counts(lines, count)
    forecast = np.where(sizes > 0, tolerances.forecast(ellipsoid, lines), 0)
    check_vertex_count(forecast)

    path, costs = Geodesic(ellipsoid), forecast + _COST_OF_A_VERTEX * sizes
    for part in slices_within(costs, _PLANAR_VERTICES_AT_ONCE):
        rows = np.arange(part.start, part.stop)
        with stage(part.start / count, (part.start + _SHARE_OF_THE_PLANE) / count):
            planar = planar_buffers(ellipsoid, lines.of_features(rows), tolerances[rows], canvas)
        costs[rows[list(planar)]] = 0
        for block in slices_within(costs[part], _VERTICES_AT_ONCE):
            buffers = Buffers(rows[block], [planar.get(row, b"") for row in range(block.start, block.stop)])
            if len(rest := buffers.rows[costs[buffers.rows] > 0]):
                with stage((buffers.rows[0] + _SHARE_OF_THE_PLANE) / count, buffers.progress / count):
                    _buffer_remaining(buffers, rest, path, lines.of_features(rest), tolerances[rest], canvas)
            gone = buffers.rows[is_given[buffers.rows] & [not wkb for wkb in buffers.geometries]]
            for faulty, _ in buffers.faults:
                gone = np.setdiff1d(gone, faulty)
            buffers.remarks.append((gone, NOTHING_LEFT))
            yield buffers


def edge_tolerance(ellipsoid: Ellipsoid, metres: float, max_deviation: float | None = None) -> EdgeTolerance:
    """How closely curves and drawn edges must be read, for a buffer of this distance or a greater one."""
    within = READING * Tolerances.of(ellipsoid, np.array([metres]), max_deviation).deviation[0]
    return EdgeTolerance(within, curves=within)


def safe_size(ellipsoid: Ellipsoid, metres: float, max_deviation: float | None) -> tuple[float, float]:
    """The length in metres and the number of vertices up to which a feature needs no `check_size`."""
    tolerances = Tolerances.of(ellipsoid, np.array([metres]), max_deviation)
    vertices = MAX_VERTICES * tolerances.step(ellipsoid)[0] / np.pi if tolerances.distance[0] else np.inf
    return MAX_VERTICES * float(usual_edge(ellipsoid, tolerances.deviation[0])), vertices


def check_size(geometries: Geometries, metres: float, max_deviation: float | None) -> None:
    """Refuse buffers that would need too many vertices, without making those."""
    ellipsoid, lines = geometries.ellipsoid, geometries.lines
    tolerances = Tolerances.of(ellipsoid, np.full(geometries.count, metres), max_deviation)
    check_vertex_count(tolerances.forecast(ellipsoid, lines))
    if tolerances.distance.any():
        check_offset_curves(Zones(Geodesic(ellipsoid), lines, geometries.rings, tolerances))


def _as_lines(geometries: Geometries) -> Lines:
    """The lines and rings without Z and M, and each point as a line without length."""
    points = Vertices.at(geometries.points.lon, geometries.points.lat)
    return geometries.lines.flat().with_features(
        replace(Lines.between(points, points), feature=geometries.points.feature)
    )


def _buffer_remaining(
    buffers: Buffers, rows: Ints, path: Geodesic, lines: Lines, tolerances: Tolerances, canvas: Canvas
) -> None:
    """Buffer the rows that the planar way declined. They are the features of `lines` and `tolerances`."""
    with stage(0, _SHARE_BEFORE_DRAWING):
        rings, failed = _rings_on_ellipsoid(path, lines, tolerances)
    buffers.faults.append((rows[failed], FAILED_ITS_CHECK))
    starts = rings.vertices[rings.firsts]
    noise = np.zeros(len(rows))
    np.fmax.at(noise, rings.feature, canvas.noise(starts.lon, starts.lat))
    wanted = DRAWING * tolerances.deviation
    buffers.remarks.append((rows[noise > wanted], _DEVIATION_RAISED))
    for built in _draw(path, rings, np.maximum(wanted, noise), canvas):
        buffers.faults += [(rows[faulty], cause) for faulty, cause in built.faults]
        for place, wkb in zip((rows[built.rows] - buffers.rows[0]).tolist(), built.geometries):
            buffers.geometries[place] = wkb or buffers.geometries[place]


def _rings_on_ellipsoid(path: Geodesic, lines: Lines, tolerances: Tolerances) -> tuple[Lines, Ints]:
    stays = tolerances.distance[lines.feature] == 0
    is_disc = gives_a_disc(path.ellipsoid, lines, tolerances)
    rings = lines[stays].with_features(discs(path, lines[is_disc], tolerances))
    lines = lines[~stays & ~is_disc]
    if not len(lines):
        return rings, lines.feature
    rows = np.unique(lines.feature)
    lines, tolerances = lines.of_features(rows), tolerances[rows]
    # A buffer swallows the edges that run through a polygon, but shrinking would open them up.
    shrinks = tolerances.distance[lines.feature] < 0
    edges = lines[~shrinks].with_features(true_outline(path.ellipsoid, lines[shrinks]))
    # Nor may a crack between parts count as outside.
    closed = welded(join_parts(path.ellipsoid, lines[shrinks])[0])
    polygons = lines[~shrinks & (lines.role != OPEN)].with_features(closed)
    others, failed = buffer_rings(Zones(path, edges, polygons, tolerances))
    return rings.with_features(replace(others, feature=rows[others.feature])), rows[failed]


def _draw(path: Geodesic, rings: Lines, deviation: Floats, canvas: Canvas) -> Iterator[BuiltGeometries]:
    """Draw features in classes of deviation within a factor of two, since a builder has only one."""
    sizes, classes = _vertex_counts(rings, len(deviation)), np.floor(np.log2(deviation))
    for each in np.unique(classes[sizes > 0]):
        builder = canvas.builder(path, max_deviation=deviation[classes == each].min())
        yield from builder.generate(np.where(classes == each, sizes, 0), rings.of_features)


def _vertex_counts(lines: Lines, count: int) -> Floats:
    return sum_by(lines.feature, np.diff(lines.offsets), count)
