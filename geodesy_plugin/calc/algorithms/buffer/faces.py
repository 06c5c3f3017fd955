"""Buffers as rings on the ellipsoid, for any feature and any distance.

The offset curve divides the globe into faces that are each wholly in or out. GEOS finds them, and the distance of one
point settles each. Nothing depends on the way a ring runs, or on how the offset curve loops.

GEOS is not taken at its word. The faces must fill their frame, and places beside the curves are measured to the feature
and looked up in the result. A feature that fails is tried again with its vertices rounded otherwise.
"""

from __future__ import annotations

from dataclasses import replace
from itertools import chain, compress
from typing import Any

import numpy as np

from ...geometry.lines import HOLE, SHELL, Lines, PlanarVertices
from ...geometry.winding import Windings, inside
from ...geometry.wkb import decode
from ...planar import Shape, geos
from ...support.arrays import Bools, Floats, Ints, expand, offsets_of, sum_by
from ...support.progress import advance, checkpoint, stage
from ..make_valid.polygonize import geometries, points_within
from .offset_curves import offset_curves
from .stereographic import StereographicPlanes
from .tolerances import PLANE
from .zones import Zones

_SQUARE = np.array([(-1.0, -1), (1, -1), (1, 1), (-1, 1), (-1, -1)])
_GLOBE = [(-180, -90), (180, -90), (180, 90), (-180, 90), (-180, -90)]
_ROOM = 3  # The frame round an offset curve is so many times its size.
_GRIDS = (0.001, 0.0029, 0.00037)  # of the deviation, for each attempt
_WITNESSES = 8  # pairs for each feature, and at least one for each of its curves
_ROUNDING = 1e-11  # of the frame's area


def buffer_rings(zones: Zones) -> tuple[Lines, Ints]:
    """Polygons with geodesic edges, not yet cut for any map, and the features that failed their check every time."""
    with stage(0, 1 / 2):
        curves = offset_curves(zones)
    of_curve = zones.tolerances.of_curve
    planes = StereographicPlanes.clear_of(zones.path.ellipsoid, curves, len(of_curve))
    curves = planes.flatten(curves, (PLANE - max(_GRIDS)) * of_curve)
    features, found = np.arange(len(of_curve)), Lines.of([])
    for share in _GRIDS:
        grid = share * of_curve * planes.least_scale
        rings, is_frame, failed = _fill(zones, planes, _snap(curves, grid), features)
        passed = ~np.isin(rings.feature, failed)
        found = found.with_features(_without_frames(planes.lift_rings(rings[passed]), is_frame[passed]))
        features, curves = failed, curves[np.isin(curves.feature, failed)]
        if not len(failed):
            break
    return found, failed


def _snap(curves: Lines, grid: Floats) -> Lines:
    """Round vertices to a grid for each feature. An arc that shrinks to its centre would leave a knot there."""
    grid = grid[curves.feature[curves.line_of_vertex]]
    x, y = (np.round(each / grid) * grid for each in (curves.vertices.x, curves.vertices.y))
    return replace(curves, vertices=PlanarVertices.at(x, y))


def _fill(zones: Zones, planes: StereographicPlanes, curves: Lines, features: Ints) -> tuple[Lines, Bools, Ints]:
    """The rings of some features' buffers in their planes, which of those are frames, and the features that fail."""
    count, shrinks = len(zones.tolerances), zones.tolerances.distance < 0
    size = np.zeros(count)
    np.maximum.at(size, curves.feature, _ROOM * curves.extent(np.hypot(curves.vertices.x, curves.vertices.y))[1])
    size[size == 0] = 1
    framed = curves.with_features(replace(Lines.of(list(size[features, None, None] * _SQUARE)), feature=features))

    faces = geos().wait_for(lambda: [geos().faces(lines) for _, lines in geometries(framed)])
    advance(3 / 4)
    counts, every = list(map(len, faces)), list(chain(*faces))
    is_clear = np.split(_are_clear(zones, planes, every, np.repeat(features, counts)), offsets_of(counts)[1:-1])
    shapes = decode(geos().wait_for(lambda: list(map(_region, faces, is_clear, shrinks[features], size[features]))))
    rings = Lines(PlanarVertices.at(*shapes.coordinates.T), shapes.offsets, features[shapes.feature], shapes.role)

    filled = sum_by(np.repeat(features, counts), list(map(geos().area, every)), count) / (2 * size) ** 2
    unfilled = features[np.abs(filled[features] - 1) > _ROUNDING]
    failed = np.union1d(unfilled, _misplace_witnesses(zones, planes, curves, rings, size))
    return rings, rings.extent(rings.vertices.x)[1] > size[rings.feature] / 2, failed


def _witnesses(curves: Lines, planes: StereographicPlanes, metres: Floats) -> tuple[Any, Ints]:
    """Pairs of complex points, so far to the left and the right of each feature's curves, and their features."""
    place = curves.vertices.x + 1j * curves.vertices.y
    step = curves.steps(place)
    length = curves.sum_of_segments(np.abs(step))
    counts = np.ceil(_WITNESSES * length / np.maximum(sum_by(curves.feature, length, 0)[curves.feature], 1e-300))
    line, number = expand(counts.astype(np.int64))
    # Counted in shares of its own line, a short edge is not lost in the rounding of a long sum.
    reached = np.cumsum(np.abs(step) / np.maximum(length, 1e-300)[curves.line_of_segment])
    wanted = (np.cumsum(length > 0) - 1)[line] + (number + 0.5) / counts[line]
    edge, feature = np.searchsorted(reached, wanted), curves.feature[line]
    along = step[edge] / np.abs(step[edge])
    foot = place[curves.segments[edge] + 1] - along * (reached[edge] - wanted) * length[line]
    left = 1j * along * metres[feature] * planes.greatest_scale(foot.real, foot.imag)
    return np.column_stack([foot + left, foot - left]).ravel(), np.repeat(feature, 2)


def _misplace_witnesses(zones: Zones, planes: StereographicPlanes, curves: Lines, rings: Lines, size: Floats) -> Ints:
    """The features whose rings have a place beside their curves on the wrong side."""
    if not len(curves):
        return curves.feature
    margin = zones.tolerances.of_curve
    witness, feature = _witnesses(curves, planes, 2 * margin)
    seems_clear = zones.tolerances.distance[feature] > 0
    if len(rings):
        seems_clear[inside(rings, Windings.on_plane(rings).round(witness.real, witness.imag, feature))[0]] ^= True
    # A pair with the outline between them, the right way round, shows that nothing was lost there.
    rows = np.flatnonzero(np.repeat(~seems_clear[::2] | seems_clear[1::2], 2) & (np.abs(witness) < size[feature]))
    feature, witness = feature[rows], witness[rows]
    is_clear, unsure = zones.judge(feature, *planes.lift(feature, witness.real, witness.imag), margin)
    return feature[(is_clear != seems_clear[rows]) & ~unsure]


def _are_clear(zones: Zones, planes: StereographicPlanes, faces: list[Shape], feature: Ints) -> Bools:
    """Which faces are clear. Where a point is too near the curve, the face's core decides, if it has one."""
    x, y = points_within(faces)
    blur = zones.tolerances.blur
    is_clear, unsure = zones.judge(feature, *planes.lift(feature, x, y), blur)
    depth = 2 * blur[feature] * planes.greatest_scale(x, y)
    rows = np.flatnonzero(unsure)
    cores = geos().wait_for(lambda: [geos().core(faces[row], depth[row]) for row in rows.tolist()])
    exists = [core is not None for core in cores]
    rows = rows[exists]
    cores = list(compress(cores, exists))
    is_clear[rows] = zones.judge(feature[rows], *planes.lift(feature[rows], *points_within(cores)), blur)[0]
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
