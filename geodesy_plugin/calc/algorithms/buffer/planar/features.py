"""Which features suit their planes, and their way from the ellipsoid through the plane to the map."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ....ellipsoid import Ellipsoid
from ....geometry.lines import HOLE, OPEN, SHELL, Lines, PlanarVertices
from ....geometry.seams import has_seams
from ....geometry.winding import Windings, inside
from ....support.arrays import Bools, Floats, Ints, norms, starts_group, sum_by
from ....support.progress import advance
from ...drawing import Canvas
from ...make_valid import true_outline
from ...make_valid.polygonize import flat_wkb, invalid_polygons
from ..stereographic import StereographicPlanes, unevenness
from ..tolerances import PLANE, SIMPLIFYING, Tolerances
from .cells import draw_rings
from .outlines import Outlines, Rings

_FARTHEST = 0.25  # radians from the first vertex. Further out, the plane bends geodesics too much to be quick.
# A line that is detailed for its distance is quicker on the ellipsoid, where most of its offset curve is never made.
_FEW_VERTICES, _MOST_VERTICES_IN_A_DISTANCE = 300, 64


def planar_buffers(ellipsoid: Ellipsoid, lines: Lines, tolerances: Tolerances, canvas: Canvas) -> dict[int, bytes]:
    """The buffers of those features that the plane is sure of, by feature. They are empty if nothing is left."""
    planes = StereographicPlanes.at_first_vertices(ellipsoid, lines, len(tolerances))
    if not len(rows := np.flatnonzero(_suit_planes(planes, lines, tolerances))):
        return {}
    lines, tolerances, planes = lines.of_features(rows), tolerances[rows], replace(planes, axes=planes.axes[rows])
    shrinks, discs = tolerances.distance < 0, _discs(planes, lines, tolerances)
    stays = ~_vanish(discs, shrinks)[lines.feature]
    lines, discs = lines[stays], discs[stays]
    polygons = discs[discs.role != OPEN]

    # Only a valid polygon says by its rings alone where its outside is. Any other is buffered as lines, on both sides.
    as_lines = np.isin(np.arange(len(rows)), [*invalid_polygons(polygons), *lines.feature[lines.role == OPEN]])
    if len(shrinking := lines[shrinks[lines.feature]]):
        as_lines[shrinking.feature[has_seams(ellipsoid, shrinking)]] = True
    if (mended := (as_lines & shrinks)[lines.feature]).any():
        discs = discs[~mended].with_features(_discs(planes, true_outline(ellipsoid, lines[mended]), tolerances))
    advance(1 / 3)
    outlines = Outlines(discs, as_lines, shrinks)
    advance(2 / 3)
    rings, doubts = _without_those_behind(outlines.rings(), polygons[as_lines[polygons.feature]], shrinks)

    drawn = _with_holes_placed(draw_rings(rings, planes, tolerances, canvas))
    gone = np.setdiff1d(np.flatnonzero(outlines.is_sure), np.append(rings.feature, doubts))
    buffers = dict.fromkeys(gone.tolist(), b"")
    buffers.update(flat_wkb(drawn))
    for feature in invalid_polygons(drawn):  # The map can bend the two sides of a hairline gap across each other.
        del buffers[feature]
    return dict(zip(rows[list(buffers)].tolist(), buffers.values()))


def _suit_planes(planes: StereographicPlanes, lines: Lines, tolerances: Tolerances) -> Bools:
    """For each feature, whether its plane is true enough, shows what it means, and is the quicker way."""

    def total(values: Bools | Floats) -> Floats:
        return sum_by(lines.feature, values, len(tolerances))

    semi_major, radius, directions = planes.ellipsoid.semi_major, tolerances.radius, planes.directions(lines)
    vertices = total(np.diff(lines.offsets))
    length = semi_major * total(lines.sum_of_segments(norms(lines.steps(directions))))
    suits = (vertices > 0) & (radius > 0) & (total(lines.encloses_most) == 0)
    suits &= (vertices <= _FEW_VERTICES) | (vertices * radius <= _MOST_VERTICES_IN_A_DISTANCE * length)
    suits &= (total(lines.extent(directions[:, 2])[0] < np.cos(_FARTHEST)) == 0) & (radius < _FARTHEST * semi_major)
    # The scale changes across a disc, which moves its rim by this much.
    return suits & (unevenness(planes.ellipsoid) * radius**2 / (2 * semi_major) <= PLANE * tolerances.of_curve)


def _discs(planes: StereographicPlanes, lines: Lines, tolerances: Tolerances) -> Lines:
    """Lines through the centres of the discs round vertices, with each disc's radius as its value."""
    flat = planes.flatten(lines, SIMPLIFYING * tolerances.of_curve, tolerances.radius)
    x, y = flat.vertices.x, flat.vertices.y
    tangent = np.tan(flat.vertices.values[:, 0] * tolerances.radius[flat.feature[flat.line_of_vertex]] / 2)
    # The projection stretches a disc's far side more, which moves its centre outwards.
    stretch = 1 / (1 - tangent**2 * (x**2 + y**2))
    outwards, radius = (1 + tangent**2) * stretch, tangent * (1 + x**2 + y**2) * stretch
    return replace(flat, vertices=PlanarVertices.at(x * outwards, y * outwards, radius[:, None]))


def _vanish(discs: Lines, shrinks: Bools) -> Bools:
    """For each feature, whether it shrinks, and is plainly narrower in some direction than any of its discs."""
    if not shrinks.any():
        return shrinks
    firsts = discs.firsts[starts_group(discs.feature)]
    across = np.outer(discs.vertices.x + 1j * discs.vertices.y, np.exp(1j * np.pi * np.arange(8) / 8)).real
    width = (np.maximum.reduceat(across, firsts) - np.minimum.reduceat(across, firsts)).min(axis=1)
    return shrinks & (width < 1.99 * np.minimum.reduceat(discs.vertices.values[:, 0], firsts))


def _without_those_behind(rings: Rings, polygons: Lines, shrinks: Bools) -> tuple[Rings, Ints]:
    """Leave out the rings that lie inside their polygon if that grows, or outside it if it shrinks.

    Also gives the features in doubt, where a ring is partly inside: it may cross a crack between two parts.
    """
    if not len(polygons):
        return rings, polygons.feature
    rows = np.flatnonzero(np.isin(rings.spans.feature, polygons.feature))
    place = rings.spans[rows].at(0.4)
    within = inside(polygons, Windings.on_plane(polygons).round(place.real, place.imag, rings.spans.feature[rows]))[0]
    tried, found = (np.bincount(rings.ring[each], minlength=len(rings.feature)) for each in (rows, rows[within]))
    doubts = rings.feature[(found > 0) & (found < tried)]
    wanted = (tried == 0) | ((found > 0) == shrinks[rings.feature])
    return rings.select(wanted & ~np.isin(rings.feature, doubts)), doubts


def _with_holes_placed(rings: Lines) -> Lines:
    """Put each hole behind the smallest shell that goes round it. A feature is left out if one has none."""
    if not len(holes := np.flatnonzero(rings.role == HOLE)):
        return rings
    shells = np.flatnonzero(rings.role == SHELL)
    counts = np.bincount(rings.feature[shells], minlength=rings.feature[-1] + 1)
    only_shell, owner = np.full(len(counts), -1), np.arange(len(rings))
    only_shell[rings.feature[shells]] = shells
    owner[holes] = np.where(counts == 1, only_shell, -1)[rings.feature[holes]]
    holes = holes[owner[holes] < 0]
    if len(rows := shells[np.isin(rings.feature[shells], rings.feature[holes])]):
        first, around = rings.vertices[rings.firsts[holes]], rings[rows]
        hole, shell, _ = Windings.on_plane(around).round(first.x, first.y, rings.feature[holes])
        order = np.lexsort((np.abs(around.planar_areas(around.vertices.x, around.vertices.y))[shell], hole))
        smallest = order[starts_group(hole[order])]
        owner[holes[hole[smallest]]] = rows[shell[smallest]]
    order = np.lexsort((rings.role, owner))
    order = order[~rings.of_same_feature(owner < 0)[order]]
    return rings if np.array_equal(order, np.arange(len(rings))) else rings[order]
