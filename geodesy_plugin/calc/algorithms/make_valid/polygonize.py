"""Valid polygons from any rings. GEOS finds the faces between their edges, and their windings say which are inside."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from itertools import chain

import numpy as np

from ...geometry.lines import HOLE, NEW, OPEN, Lines, PlanarVertices, Vertices
from ...geometry.winding import Windings, Wound, inside
from ...geometry.wkb import FLAT, Shapes, decode, encode_multipart
from ...planar import Shape, geos
from ...support.arrays import Floats, Ints, ends_group, starts_group, sum_by
from ...support.progress import checkpoint
from .simple_rings import is_clearly_simple, is_star_shaped

_VERTICES_WORTH_A_THREAD = 50_000
_FACES_SLOW_TO_UNITE = 2000
_NEGLIGIBLE = 1e-8  # the share of a polygon that rounding errors along a seam may cover twice
_NODES_IN_A_STRIP = 10_000
_LEEWAY = 8  # A border keeps clear of all vertices, and may move by a strip over this to do so.


def filled(windings: Windings, edges: Lines) -> tuple[Lines, Ints]:
    """The inside of each feature as valid rings, and the features that cross or overlap themselves.

    `edges` holds, as open lines, all that may bound a face.
    """
    work = partial(_filled, windings, edges)
    return geos().wait_for(work) if len(edges.vertices) > _VERTICES_WORTH_A_THREAD else work()


def _filled(windings: Windings, edges: Lines) -> tuple[Lines, Ints]:
    rings, faces, features = windings.rings, [], []
    for strip in chain.from_iterable(map(in_strips, edges.by_feature())):
        ((row, lines),) = geometries(strip)
        found = geos().faces(lines)
        faces += found
        features += [row] * len(found)
    feature = np.array(features, dtype=np.int64)
    checkpoint()
    area = np.array([geos().area(face) for face in faces])
    x, y = points_within(faces)
    wound = windings.round(x, y, feature)
    kept = inside(rings, wound)[0]

    polygons = []
    for polygon in rings.by_feature():
        own = kept[slice(*np.searchsorted(feature[kept], polygon.feature[0] + np.arange(2)))]
        polygons.append(
            _rings_of(_united([faces[face] for face in own.tolist()], windings, polygon.feature[0]), polygon)
        )
    miscounted = np.abs(_simple_counts(rings, wound, area) - np.bincount(kept, minlength=len(faces))) * area
    count = rings.feature[-1] + 1
    is_self_crossing = sum_by(feature, miscounted, count) > _NEGLIGIBLE * sum_by(feature[kept], area[kept], count)
    return Lines.joined(polygons), np.flatnonzero(is_self_crossing)


def geometries(lines: Lines) -> Iterator[tuple[int, Shape]]:
    """Each feature with its flat geometry."""
    for feature, wkb in flat_wkb(lines):
        checkpoint()
        yield feature, geos().read(wkb)


def flat_wkb(lines: Lines) -> Iterator[tuple[int, bytes]]:
    coordinates = np.column_stack([lines.vertices.x, lines.vertices.y])
    return encode_multipart(Shapes(coordinates, lines.offsets, lines.feature, lines.role, FLAT))


def points_within(faces: list[Shape]) -> Floats:
    """A point of each face, as a row of x and a row of y."""
    points = []
    for face in faces:
        checkpoint()
        points.append(geos().point_within(face))
    return np.array(points).reshape(-1, 2).T


def _simple_counts(rings: Lines, wound: Wound, area: Floats) -> Floats:
    """How often each face counts if the areas of shells are simply added up, and those of holes taken off."""
    way = np.where(sum_by(wound.ring, wound.times * area[wound.point], len(rings)) < 0, -1, 1)
    return sum_by(wound.point, wound.times * np.where(rings.role == HOLE, -way, way)[wound.ring], len(area))


def _united(faces: list[Shape], windings: Windings, feature: int) -> bytes:
    """The union of the faces that are inside a feature.

    For many, GEOS's union would be one long call that Cancel cannot end. Their outline is the edges that only one has.
    """
    checkpoint()
    if len(faces) < _FACES_SLOW_TO_UNITE:
        return geos().write(faces[0] if len(faces) == 1 else geos().union(faces)) if faces else b""
    shapes = decode([geos().write(face) for face in faces])
    rings = Lines(PlanarVertices.at(*shapes.coordinates.T), shapes.offsets, 0 * shapes.feature, shapes.role)
    place = rings.vertices.x + 1j * rings.vertices.y
    ends = np.sort([place[rings.segments], place[rings.segments + 1]], axis=0)
    order = np.lexsort(ends)
    is_outline = np.empty(len(order), dtype=bool)
    is_outline[order] = starts_group(*ends[:, order]) & ends_group(*ends[:, order])
    ((_, outline),) = geometries(rings.with_segments(is_outline))
    regions = geos().faces(outline)
    x, y = points_within(regions)
    kept = inside(windings.rings, windings.round(x, y, np.full(len(x), feature)))[0]
    return geos().write(geos().collect([regions[row] for row in kept.tolist()]))


def _rings_of(wkb: bytes, given: Lines) -> Lines:
    """The rings of what one feature has become. The vertices that it had keep their values and sources."""
    flat = decode([wkb])
    rows = _matching_rows(flat.coordinates[:, 0] + 1j * flat.coordinates[:, 1], given.vertices)
    values = _carried_values(flat, rows, given.vertices.values)
    source = given.vertices.source[rows]
    vertices = type(given.vertices)(
        flat.coordinates[:, 0], flat.coordinates[:, 1], values, np.where(rows >= 0, source, NEW)
    )
    return Lines(vertices, flat.offsets, np.full(len(flat.role), given.feature[0]), flat.role)[flat.role > OPEN]


def _matching_rows(places: Floats, known: Vertices) -> Ints:
    """For each place, given as a complex number, its row among the known vertices, or -1."""
    keys = known.x + 1j * known.y
    order = np.argsort(keys, kind="stable")
    rows = order[np.minimum(np.searchsorted(keys[order], places), len(order) - 1)]
    return np.where(keys[rows] == places, rows, -1)


def _carried_values(flat: Shapes, rows: Ints, values: Floats) -> Floats:
    """Z and M, which GEOS drops, for its result. A vertex that it added gets them from its neighbours in the ring."""
    carried = values[np.maximum(rows, 0)]
    for start, stop in zip(flat.offsets, flat.offsets[1:]):
        known = rows[start:stop] >= 0
        if values.shape[1] and known.any() and not known.all():
            along = np.append(0, np.cumsum(np.hypot(*np.diff(flat.coordinates[start:stop], axis=0).T)))
            for column in carried[start:stop].T:
                column[~known] = np.interp(along[~known], along[known], column[known], period=along[-1])
    return carried


def invalid_polygons(lines: Lines) -> list[int]:
    if not len(rings := lines[lines.role != OPEN]):
        return []
    rings = rings[~is_star_shaped(rings)]
    if not len(rings) or not len(doubtful := rings[~is_clearly_simple(rings, np.zeros(len(rings)))]):
        return []
    return [feature for feature, polygon in geometries(doubtful) if not geos().is_valid(polygon)]


def in_strips(edges: Lines) -> Iterator[Lines]:
    """One feature's noded edges, each strip with the borders that close its faces. Without many nodes it stays whole.

    Neighbouring strips have the very same vertices on their border.
    """
    x, y = edges.vertices.x, edges.vertices.y
    nodes = len(x) - len(np.unique(x + 1j * y))
    count = min(nodes // _NODES_IN_A_STRIP, len(np.unique(x)) // (2 * _LEEWAY))
    if count < 2:
        yield edges
        return
    edges = replace(edges, vertices=PlanarVertices.at(x, y))
    borders = list(map(_in_widest_gap, np.array_split(np.unique(x), _LEEWAY * count)[_LEEWAY::_LEEWAY]))
    for border in borders:
        edges = _with_crossings(edges, border)
    strip = np.searchsorted(borders, edges.vertices.x[edges.segments] + edges.steps(edges.vertices.x) / 2)
    for each in range(count):
        sides = Lines.of([[(border, y.min()), (border, y.max())] for border in borders[max(each - 1, 0) : each + 1]])
        yield Lines.joined(
            [edges.with_segments(strip == each), replace(sides, feature=edges.feature[[0] * len(sides)])]
        )


def _in_widest_gap(values: Floats) -> float:
    widest = np.diff(values).argmax()
    return float(values[widest : widest + 2].mean())


def _with_crossings(edges: Lines, border: float) -> Lines:
    x, y, starts = edges.vertices.x, edges.vertices.y, edges.segments
    starts = starts[(x[starts] < border) != (x[starts + 1] < border)]
    west, east = starts + (x[starts] > border), starts + (x[starts] < border)  # An edge that comes back is cut alike.
    height = y[west] + (border - x[west]) / (x[east] - x[west]) * (y[east] - y[west])
    return edges.with_inserted(starts, PlanarVertices.at(border, height))
