"""Buffers as rings on the ellipsoid, for any feature and any distance.

The offset curve divides the globe into faces that are each wholly in or out. GEOS finds them, and the distance of one
point settles each. Nothing depends on the way a ring runs, or on how the offset curve loops.
"""

from __future__ import annotations

from dataclasses import replace
from itertools import chain, compress

import numpy as np

from ...geometry.lines import HOLE, SHELL, Lines, PlanarVertices
from ...geometry.wkb import decode
from ...planar import Shape, geos
from ...support.arrays import Bools, Ints, offsets_of
from ...support.progress import advance, checkpoint, stage
from ..make_valid.polygonize import geometries, points_within
from .offset_curves import offset_curves
from .stereographic import StereographicPlanes
from .tolerances import PLANE
from .zones import Zones

_SQUARE = np.array([(-1.0, -1), (1, -1), (1, 1), (-1, 1), (-1, -1)])
_GLOBE = [(-180, -90), (180, -90), (180, 90), (-180, 90), (-180, -90)]
_ROOM = 3  # The frame round an offset curve is so many times its size.


def buffer_rings(zones: Zones) -> Lines:
    """Polygons with geodesic edges, not yet cut for any map."""
    tolerances = zones.tolerances
    count = len(zones.tolerances)
    with stage(0, 1 / 2):
        curves = offset_curves(zones)
    planes = StereographicPlanes.clear_of(zones.path.ellipsoid, curves, count)
    curves = planes.flatten(curves, PLANE * tolerances.of_curve)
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
    return _without_frames(planes.lift_rings(rings), rings.extent(rings.vertices.x)[1] > size[rings.feature] / 2)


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
