"""The short way to the buffers of small features: exact in their tangent planes, and from there straight to the map."""

from __future__ import annotations

import numpy as np

from ... import Geodesic
from ...geometry import OPEN, Lines
from ...geometry.local_maps import LocalMaps
from ...geometry.seams import has_seams
from ...geometry.tangent_plane import TangentPlanes, plane_error
from ...support.arrays import Bools, Floats, starts_group, sum_by
from ..drawing import Canvas
from ..make_valid.polygonize import flat_wkb, invalid_polygons
from .planar import MOST_VERTICES, Outlines
from .tolerances import DRAWING, PLANE, Tolerances

_LEAST_FOR_EDGES = 0.05  # of the deviation: with less left for their bending, edges would be too many


def small_buffers(lines: Lines, tolerances: Tolerances, path: Geodesic, canvas: Canvas) -> dict[int, bytes]:
    """The buffers of those features that the short way is sure of, by feature. They are empty if nothing is left."""
    rows = np.flatnonzero(_are_small(lines, tolerances, path))
    if not len(rows):
        return {}
    lines, tolerances = lines.of_features(rows), tolerances[rows]
    planes, flat, reach = TangentPlanes.of(path.ellipsoid, lines, len(rows))
    reach += tolerances.radius

    maps = LocalMaps.fitted(planes, reach, canvas.project)
    origins = lines.vertices[lines.firsts[starts_group(lines.feature)]]
    for_edges = DRAWING * tolerances.deviation - maps.error - canvas.noise(origins.lon, origins.lat)
    suits = for_edges > _LEAST_FOR_EDGES * tolerances.deviation
    suits[invalid_polygons(flat)] = False
    if not suits.any():
        return {}

    outlines = Outlines(flat[suits[flat.feature]], tolerances, reach)
    with np.errstate(divide="ignore", invalid="ignore"):
        longest = np.sqrt(for_edges / maps.bend)
    rings = maps.draw(outlines.rings(2 * np.pi / tolerances.circle_edges(path.ellipsoid), longest))
    buffers = dict.fromkeys(np.flatnonzero(outlines.is_sure).tolist(), b"")
    buffers.update(flat_wkb(rings))
    for feature in invalid_polygons(rings):  # The map can bend the two sides of a hairline gap across each other.
        del buffers[feature]
    return dict(zip(rows[list(buffers)].tolist(), buffers.values()))


def _are_small(lines: Lines, tolerances: Tolerances, path: Geodesic) -> Bools:
    """For each feature, whether its tangent plane is true enough, and shows what the feature means."""

    def total(values: Bools | Floats) -> Floats:
        return sum_by(lines.feature, values, len(tolerances))

    vertices = total(np.diff(lines.offsets))
    is_small = (vertices > 0) & (vertices <= MOST_VERTICES) & (tolerances.distance != 0)
    reach = TangentPlanes.of(path.ellipsoid, lines[is_small[lines.feature]], len(tolerances))[2] + tolerances.radius
    is_small &= plane_error(path.ellipsoid, reach) <= PLANE * tolerances.of_curve
    is_small &= (total(lines.role == OPEN) == 0) | (total(lines.role != OPEN) == 0)
    is_small &= total(lines.encloses_most) == 0
    if len(shrinking := lines[(is_small & (tolerances.distance < 0))[lines.feature]]):
        is_small[shrinking.feature[has_seams(shrinking)]] = False
    return is_small
