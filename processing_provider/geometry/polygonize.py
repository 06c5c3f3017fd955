"""Valid polygons from any rings. GEOS finds the faces between their edges, and their windings say which are inside."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial
from itertools import chain

import numpy as np
from qgis.core import QgsGeometry

from ...geodesy_plugin.calc.errors import InputError
from ...geodesy_plugin.calc.geometry.lines import HOLE, NEW, OPEN, Lines, PlanarVertices, Vertices
from ...geodesy_plugin.calc.geometry.strips import in_strips
from ...geodesy_plugin.calc.geometry.winding import Windings, Wound, inside
from ...geodesy_plugin.calc.support.arrays import Floats, Ints, ends_group, starts_group, sum_by
from ...geodesy_plugin.calc.support.cancellation import checkpoint
from ..support.threads import call_cancellably
from ..support.wkb import FLAT, Shapes, decode, encode_multipart, from_wkb

_VERTICES_WORTH_A_THREAD = 50_000
_FACES_SLOW_TO_UNITE = 2000
_NEGLIGIBLE = 1e-8  # the share of a polygon that rounding errors along a seam may cover twice


def filled(windings: Windings, edges: Lines) -> tuple[Lines, Ints]:
    """The inside of each feature as valid rings, and the features that cross or overlap themselves.

    `edges` holds, as open lines, all that may bound a face.
    """
    work = partial(_filled, windings, edges)
    return call_cancellably(work) if len(edges.vertices) > _VERTICES_WORTH_A_THREAD else work()


def _filled(windings: Windings, edges: Lines) -> tuple[Lines, Ints]:
    rings, faces, features = windings.rings, [], []
    for strip in chain.from_iterable(map(in_strips, edges.by_feature())):
        ((row, lines),) = geometries(strip)
        found = faces_between(lines)
        faces += found
        features += [row] * len(found)
    feature = np.array(features, dtype=np.int64)
    checkpoint()
    area = np.array([face.area() for face in faces])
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


def geometries(lines: Lines) -> Iterator[tuple[int, QgsGeometry]]:
    """Each feature with its flat geometry."""
    for feature, wkb in flat_wkb(lines):
        checkpoint()
        yield feature, from_wkb(wkb)


def flat_wkb(lines: Lines) -> Iterator[tuple[int, bytes]]:
    coordinates = np.column_stack([lines.vertices.x, lines.vertices.y])
    return encode_multipart(Shapes(coordinates, lines.offsets, lines.feature, lines.role, FLAT))


def points_within(faces: list[QgsGeometry]) -> Floats:
    """A point of each face, as a row of x and a row of y."""
    return np.array(list(map(_point_within, faces))).reshape(-1, 2).T


def _point_within(face: QgsGeometry) -> tuple[float, float]:
    checkpoint()
    point = face.pointOnSurface()
    return tuple(point.asPoint()) if not point.isEmpty() else (face.vertexAt(0).x(), face.vertexAt(0).y())


def _simple_counts(rings: Lines, wound: Wound, area: Floats) -> Floats:
    """How often each face counts if the areas of shells are simply added up, and those of holes taken off."""
    way = np.where(sum_by(wound.ring, wound.times * area[wound.point], len(rings)) < 0, -1, 1)
    return sum_by(wound.point, wound.times * np.where(rings.role == HOLE, -way, way)[wound.ring], len(area))


def _united(faces: list[QgsGeometry], windings: Windings, feature: int) -> bytes:
    """The union of the faces that are inside a feature.

    For many, GEOS's union would be one long call that Cancel cannot end. Their outline is the edges that only one has.
    """
    checkpoint()
    if len(faces) < _FACES_SLOW_TO_UNITE:
        return (faces[0] if len(faces) == 1 else QgsGeometry.unaryUnion(faces)).asWkb().data() if faces else b""
    shapes = decode([face.asWkb().data() for face in faces])
    rings = Lines(PlanarVertices.at(*shapes.coordinates.T), shapes.offsets, 0 * shapes.feature, shapes.role)
    place = rings.vertices.x + 1j * rings.vertices.y
    ends = np.sort([place[rings.segments], place[rings.segments + 1]], axis=0)
    order = np.lexsort(ends)
    is_outline = np.empty(len(order), dtype=bool)
    is_outline[order] = starts_group(*ends[:, order]) & ends_group(*ends[:, order])
    ((_, outline),) = geometries(rings.with_segments(is_outline))
    regions = faces_between(outline)
    x, y = points_within(regions)
    kept = inside(windings.rings, windings.round(x, y, np.full(len(x), feature)))[0]
    return QgsGeometry.collectGeometry([regions[row] for row in kept.tolist()]).asWkb().data()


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


def checked(result: QgsGeometry) -> QgsGeometry:
    """The result of a GEOS call, or an error: a failure must not pass for an empty result."""
    if result.isNull():
        raise InputError("The outline could not be put together: {reason}", reason=result.lastError())
    return result


def faces_between(lines: QgsGeometry) -> list[QgsGeometry]:
    edges = checked(QgsGeometry.unaryUnion([lines]))
    checkpoint()
    faces = checked(QgsGeometry.polygonize([edges]))
    checkpoint()
    return faces.asGeometryCollection()
