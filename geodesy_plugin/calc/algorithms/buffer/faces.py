"""Buffers as rings on the ellipsoid. GEOS finds the faces between offset curves, and `Zones` says which are clear."""

from __future__ import annotations

from dataclasses import replace
from itertools import chain, compress
from typing import Callable

import numpy as np

from ...geometry.lines import HOLE, SHELL, Lines, PlanarVertices
from ...geometry.wkb import decode
from ...planar import Shape, geos
from ...support.arrays import Bools, Ints, offsets_of
from ...support.progress import checkpoint
from ..make_valid.polygonize import geometries, points_within
from . import StereographicPlanes, Zones, offset_curves
from .tolerances import PLANE

_SQUARE = np.array([(-1.0, -1), (1, -1), (1, 1), (-1, 1), (-1, -1)])
_GLOBE = [(-180, -90), (180, -90), (180, 90), (-180, 90), (-180, -90)]
_ROOM = 3  # The frame round an offset curve is so many times its size.


def buffer_rings(zones: Zones, advance: Callable[[float], None]) -> Lines:
    """Polygons with geodesic edges, not yet cut for any map. `advance` is told the share that is done."""
    tolerances = zones.tolerances
    count = len(zones.tolerances)
    curves = offset_curves(zones, lambda share: advance(share / 2))
    planes = StereographicPlanes.clear_of(zones.path.ellipsoid, curves, count)
    curves = planes.flattened(curves, PLANE * tolerances.of_curve)
    size = np.zeros(count)
    np.maximum.at(size, curves.feature, _ROOM * curves.extent(np.hypot(curves.vertices.x, curves.vertices.y))[1])
    size[size == 0] = 1
    framed = curves.with_features(Lines.of(list(size[:, None, None] * _SQUARE)))

    faces = geos().wait_for(lambda: [geos().faces(lines) for _, lines in geometries(framed)])
    advance(3 / 4)
    counts = list(map(len, faces))
    is_clear = _are_clear(zones, planes, list(chain(*faces)), np.repeat(np.arange(count), counts))
    by_feature = np.split(is_clear, offsets_of(counts)[1:-1])
    shapes = decode(geos().wait_for(lambda: list(map(_region, faces, by_feature, tolerances.distance < 0, size))))
    rings = Lines(PlanarVertices.at(*shapes.coordinates.T), shapes.offsets, shapes.feature, shapes.role)
    return _without_frames(planes.lifted(rings), rings.extent(rings.vertices.x)[1] > size[rings.feature] / 2)


def _are_clear(zones: Zones, planes: StereographicPlanes, faces: list[Shape], feature: Ints) -> Bools:
    """Which faces are clear. Where a point is too near the curve, the face's core decides, if it has one."""
    x, y = points_within(faces)
    is_clear, unsure = zones.judge(feature, *planes.places(feature, x, y))
    depth = 2 * zones.tolerances.blur[feature] * planes.units_per_metre(x, y)
    rows = np.flatnonzero(unsure)
    cores = geos().wait_for(lambda: [geos().core(faces[row], depth[row]) for row in rows.tolist()])
    exists = [core is not None for core in cores]
    rows = rows[exists]
    cores = list(compress(cores, exists))
    is_clear[rows] = zones.judge(feature[rows], *planes.places(feature[rows], *points_within(cores)))[0]
    return is_clear


def _region(faces: list[Shape], is_clear: Bools, shrinks: bool, size: float) -> bytes:
    """The buffer that some faces make. Two clear faces never share an edge, so they need not be united."""
    checkpoint()
    if not shrinks and np.count_nonzero(~is_clear) == 1:
        return geos().write(faces[is_clear.argmin()])
    region = geos().collect(list(compress(faces, is_clear)))
    if not shrinks:
        frame = next(geometries(Lines.of([size * _SQUARE], SHELL)))[1]
        region = geos().difference(frame, region) if is_clear.any() else frame
    return geos().write(region)


def _without_frames(rings: Lines, is_frame: Bools) -> Lines:
    """Replace each frame, which stands for the whole globe, and its first hole by the other side of that ring."""
    has_hole = np.append(rings.role[1:] == HOLE, False)[: len(rings)]
    promoted = np.roll(is_frame & has_hole, 1)
    signed_area = np.where(promoted, rings.signed_area - np.copysign(1, rings.signed_area), rings.signed_area)
    features = rings.feature[is_frame & ~has_hole]
    globes = replace(Lines.of([_GLOBE] * len(features), SHELL), feature=features, signed_area=np.ones(len(features)))
    return replace(rings, role=np.where(promoted, SHELL, rings.role), signed_area=signed_area)[~is_frame].with_features(
        globes
    )
