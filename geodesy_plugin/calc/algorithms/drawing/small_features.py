"""The short ways to draw the input on its own map, on which few vertices need a geodesic or the projection."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...ellipsoid import Ellipsoid
from ...geometry.antimeridian import may_reach_antimeridian
from ...geometry.densify import parts_needed
from ...geometry.lines import NEW, OPEN, Lines, PlanarVertices
from ...geometry.local_maps import LocalMaps
from ...geometry.map_frame import MapFrame
from ...geometry.tangent_plane import TangentPlanes, plane_error
from ...geometry.wkb import Shapes
from ...support.arrays import Bools, Floats, expand, starts_group
from .map_checks import SUSPECT_STRETCH

SAME_VERTEX = 1e-4  # radii of the body: more than a projection's round trip, less than a move across the map

_EXACT = 5e-7  # metres, for the plane and again for the map: a feature may then reach 200 m
_ROUGHLY = 0.999
_LEAST_REACH = 1.0  # metres, since a map cannot be fitted to a point


def undivided_on_map(frame: MapFrame, lines: Lines, length: Floats, source: Shapes, max_length: float) -> Lines:
    """The open lines that need no more vertices and no cut, on the map. `length` has each segment's, roughly."""
    suits = (lines.role == OPEN) & (lines.sum_of_segments(length > _ROUGHLY * max_length) == 0)
    suits = ~lines.of_same_feature(~suits | may_reach_antimeridian(lines))
    lines, length = lines[suits], length[suits[lines.line_of_segment]]
    vertices = lines.vertices
    x, y = source.coordinates[vertices.source, :2].T
    # Each first vertex is projected too, in case its line was drawn beyond the edge of the map.
    is_new = vertices.source == NEW
    rows = np.flatnonzero(is_new | starts_group(lines.line_of_vertex))
    is_next = starts_group(vertices.lon[rows], vertices.lat[rows])  # A piece begins where another ends.
    drawn = np.array(frame.from_lonlat(vertices.lon[rows[is_next]], vertices.lat[rows[is_next]]))[
        :, np.cumsum(is_next) - 1
    ]
    is_moved = ~(np.hypot(drawn[0] - x[rows], drawn[1] - y[rows]) < SAME_VERTEX * frame.radius) & ~is_new[rows]
    x[is_new], y[is_new] = drawn[:, is_new[rows]]
    x[rows[is_moved]] = np.nan
    longest = SUSPECT_STRETCH * length * frame.radius / frame.ellipsoid.semi_major
    is_suspect = lines.sum_of_segments(~(np.hypot(lines.steps(x), lines.steps(y)) <= longest)) > 0
    return lines.in_plane(x, y)[~lines.of_same_feature(is_suspect)]


def densified_on_map(
    ellipsoid: Ellipsoid, frame: MapFrame, lines: Lines, source: Shapes, max_length: float, max_deviation: float | None
) -> Lines:
    """The features that are small enough, densified to a micrometre in their tangent planes, on the map."""
    features = np.unique(lines.feature)
    planes, flat, reach = TangentPlanes.of(ellipsoid, lines, features.max(initial=-1) + 1)
    is_small = plane_error(ellipsoid, reach) <= _EXACT
    is_small[lines.feature[lines.encloses_most]] = False
    features = features[is_small[features]]
    if not len(features):
        return flat.of_features(features)
    flat = flat.of_features(features)
    maps = LocalMaps.fitted(planes[features], np.maximum(reach[features], _LEAST_REACH), frame.project)

    x, y = flat.vertices.x, flat.vertices.y
    step_x, step_y = flat.steps(x), flat.steps(y)
    length = np.hypot(step_x, step_y)
    parts = parts_needed(length, max_length)
    feature = flat.feature[flat.line_of_segment]
    suits: Bools = maps.error <= _EXACT
    # Rounding must not decide the number of parts otherwise than a geodesic would.
    suits[feature[parts_needed(length + 2 * _EXACT, max_length) != parts_needed(length - _EXACT, max_length)]] = False
    if max_deviation is not None:
        suits[feature[maps.bend[feature] * (length / parts) ** 2 + 2 * _EXACT > max_deviation / 2]] = False

    segment, count = expand(parts.astype(np.int64) - 1)
    after, share = flat.segments[segment], (count + 1) / parts[segment]
    added = x[after] + share * step_x[segment], y[after] + share * step_y[segment]
    drawn = maps.draw(flat.with_inserted(after, PlanarVertices.at(*added, flat.values_along(after, share))))

    x, y, rows = drawn.vertices.x.copy(), drawn.vertices.y.copy(), drawn.vertices.source
    kept = np.flatnonzero(rows != NEW)
    given_x, given_y = source.coordinates[rows[kept], :2].T
    is_moved = ~(np.hypot(given_x - x[kept], given_y - y[kept]) < SAME_VERTEX * frame.radius)
    suits[drawn.feature[drawn.line_of_vertex[kept[is_moved]]]] = False
    x[kept], y[kept] = given_x, given_y
    return replace(drawn.in_plane(x, y), feature=features[drawn.feature])[suits[drawn.feature]]
