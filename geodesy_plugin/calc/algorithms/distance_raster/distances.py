"""The distances from many cells to the few segments that they share, with about one geodesic for each.

Most cells are nearest to a vertex, which chords can tell. For the others, chords give so good a guess at the foot of
the perpendicular that checking it is usually all there is to do.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...geometry.closest_point import closest_points_on
from ...geometry.lines import TOUCHING
from ...geometry.segments import Segments
from ...geometry.tangent_plane import in_space
from ...methods import Points, Ruler
from ...paths import Arrival, Geodesic
from ...support.arrays import Bools, Floats, Ints, norms
from .bisectors import bisector_margin
from .candidates import CellCandidates

# In least radii of curvature. Short of a quarter circuit, the distance along a segment has a single hollow.
_LONGEST_CHORD = 1.35
_SQUARE = 3e-8  # radians by which a geodesic may miss the perpendicular: less than a 32-bit azimuth shows
_NOISE = 5e-15  # radii


class Distances(NamedTuple):
    distance: Floats  # infinite for a segment that cannot be nearer than the one before it
    azimuth: Floats  # at the cell


def distances_to(
    geodesic: Geodesic, segments: Segments, pairs: CellCandidates, goes_on: Bools, cells: Points
) -> Distances:
    """The shortest geodesic of each pair. `goes_on` says for each segment that it starts at the previous end."""
    ellipsoid = geodesic.ellipsoid
    cells, positions, goes_on = cells[pairs.cell], pairs.position, goes_on[pairs.segment]
    used, row = np.unique(pairs.segment, return_inverse=True)
    few = segments[used]
    legs = few.legs[row]
    ends = Arrival(few.lon1, few.lat1, few.azimuth), few.legs.at(geodesic, few.length)
    (past_start, to_start), (past_end, to_end) = (_seen_from(*in_space(ellipsoid, end), row, positions) for end in ends)
    chord = np.maximum(to_start, to_end)
    margin = bisector_margin(ellipsoid, chord) if pairs.margin is None else pairs.margin
    is_near = chord < _LONGEST_CHORD * ellipsoid.polar_radius**2 / ellipsoid.semi_major
    is_point = legs.length == 0
    # Further away the distance may rise and then fall, so both ends must agree.
    at_start = is_point | ((past_start < -margin) & (is_near | (past_end < -margin)))
    at_end = ~at_start & (past_end > margin) & (is_near | (past_start > margin))

    found = Distances(np.full(len(row), np.inf), np.full(len(row), np.nan))
    rows = np.flatnonzero((at_start & ~goes_on) | at_end)
    lon = np.where(at_end[rows], few.lon2[row[rows]], legs.lon[rows])
    lat = np.where(at_end[rows], few.lat2[row[rows]], legs.lat[rows])
    found.distance[rows], found.azimuth[rows], _ = Ruler(ellipsoid).measure(cells[rows], Points.at(lon, lat))

    rows = np.flatnonzero(~at_start & ~at_end)
    share = past_start[rows] / np.maximum(past_start[rows] - past_end[rows], _NOISE)
    guess = np.where(is_near[rows], np.clip(share, 0, 1) * legs.length[rows], np.nan)
    foot = closest_points_on(geodesic, legs[rows], cells.lon[rows], cells.lat[rows], guess, _SQUARE)
    found.distance[rows], found.azimuth[rows] = foot.distance, foot.back_azimuth
    touches = ~is_point & (found.distance <= TOUCHING)
    found.distance[touches], found.azimuth[touches] = 0, np.nan
    return found


def _seen_from(ends: Floats, directions: Floats, row: Ints, positions: Floats) -> tuple[Floats, Floats]:
    """How far each position lies ahead of its segment's end, and how far from it, through space."""
    offset = positions - ends.take(row, axis=0)
    return np.einsum("ni,ni->n", offset, directions.take(row, axis=0)), norms(offset)
