"""Buffers as rings on the figure. GEOS finds the faces between their rims, and `Zones` says which of them are clear."""

from __future__ import annotations

from dataclasses import replace
from itertools import chain, compress
from typing import Callable

import numpy as np
from qgis.core import QgsGeometry, QgsRectangle

from ....geodesy_plugin.calc.buffers import Planes, Zones, exposed_rims
from ....geodesy_plugin.calc.buffers.tolerances import PLANE
from ....geodesy_plugin.calc.shapes.lines import HOLE, SHELL, Lines, Vertices
from ....geodesy_plugin.calc.support.arrays import Bools, Floats, Ints, offsets_of
from ....geodesy_plugin.calc.support.cancellation import checkpoint
from ...geometry.polygonize import checked, faces_between, geometries, point_within
from ...support.threads import awaited
from ...support.wkb import decode

_SQUARE = np.array([(-1.0, -1), (1, -1), (1, 1), (-1, 1), (-1, -1)])
_GLOBE = [(-180, -90), (180, -90), (180, 90), (-180, 90), (-180, -90)]
_ROOM = 3  # The frame round a rim is so many times its size.


def buffer_rings(zones: Zones, advance: Callable[[float], None]) -> Lines:
    """Polygons with geodesic edges, not yet cut for any map. `advance` is told the share that is done."""
    margins, count = zones.margins, len(zones.margins)
    rims = exposed_rims(zones, lambda share: advance(share / 2))
    planes = Planes.clear_of(zones.path.figure, rims, count)
    rims = planes.flattened(rims, PLANE * margins.tolerance)
    size = np.zeros(count)
    np.maximum.at(size, rims.owner, _ROOM * rims.extent(np.hypot(rims.vertices.lon, rims.vertices.lat))[1])
    size[size == 0] = 1
    framed = rims.with_features(Lines.of(list(size[:, None, None] * _SQUARE)))

    faces = awaited(lambda: [faces_between(lines) for _, lines in geometries(framed)])
    advance(3 / 4)
    counts = list(map(len, faces))
    is_clear = _are_clear(zones, planes, list(chain(*faces)), np.repeat(np.arange(count), counts))
    by_feature = np.split(is_clear, offsets_of(counts)[1:-1])
    shapes = decode(awaited(lambda: list(map(_region, faces, by_feature, margins.distance < 0, size))))
    rings = Lines(Vertices.at(*shapes.coordinates.T), shapes.offsets, shapes.owner, shapes.role)
    return _without_frames(planes.lifted(rings), rings.extent(rings.vertices.lon)[1] > size[rings.owner] / 2)


def _are_clear(zones: Zones, planes: Planes, faces: list[QgsGeometry], owner: Ints) -> Bools:
    """If a face's point is too close to the rim, its core is asked. A face without one is too thin to matter."""
    x, y = _points_within(faces)
    is_clear, unsure = zones.judge(owner, *planes.places(owner, x, y))
    depth = 2 * zones.margins.blur[owner] * planes.units_per_metre(x, y)
    rows = np.flatnonzero(unsure)
    cores = awaited(lambda: [faces[row].buffer(-depth[row], 2) for row in rows.tolist()])
    exists = [not core.isEmpty() for core in cores]
    rows, cores = rows[exists], list(compress(cores, exists))
    is_clear[rows] = zones.judge(owner[rows], *planes.places(owner[rows], *_points_within(cores)))[0]
    return is_clear


def _points_within(faces: list[QgsGeometry]) -> Floats:
    return np.array(list(map(point_within, faces))).reshape(-1, 2).T


def _region(faces: list[QgsGeometry], is_clear: Bools, shrinks: bool, size: float) -> bytes:
    """Two clear faces never share an edge, so they need not be united."""
    checkpoint()
    if not shrinks and np.count_nonzero(~is_clear) == 1:
        return faces[is_clear.argmin()].asWkb().data()
    region = QgsGeometry.collectGeometry(list(compress(faces, is_clear)))
    if not shrinks:
        frame = QgsGeometry.fromRect(QgsRectangle(-size, -size, size, size))
        region = checked(frame.difference(region)) if is_clear.any() else frame
    return region.asWkb().data()


def _without_frames(rings: Lines, is_frame: Bools) -> Lines:
    """A frame stands for the whole globe. Less its first hole, that is the other side of the hole's ring."""
    has_hole = np.append(rings.role[1:] == HOLE, False)[: len(rings)]
    promoted = np.roll(is_frame & has_hole, 1)
    cover = np.where(promoted, rings.cover - np.copysign(1, rings.cover), rings.cover)
    owners = rings.owner[is_frame & ~has_hole]
    globes = replace(Lines.of([_GLOBE] * len(owners), SHELL), owner=owners, cover=np.ones(len(owners)))
    return replace(rings, role=np.where(promoted, SHELL, rings.role), cover=cover)[~is_frame].with_features(globes)
