"""Which segments may not be the coast, border or edge that a user has in mind."""

from __future__ import annotations

import numpy as np

from ...geometry import Geometries, Vertices
from ...geometry.lines import TOUCHING
from ...paths import Geodesic
from ...support import Bools, Floats
from ...support.angles import wrap_longitude
from ...support.arrays import starts_group

_SHORT_OF_THE_EDGE = 0.2  # degrees: QGIS's own world map ends at 179.9


def slants_to_drawn_edges(targets: Geometries, added: Vertices) -> Floats:
    """For each segment, the angle in radians at which it meets the curve that it stands for.

    That is half the turn at a vertex that was added. At any other, the feature may have a corner of its own.
    """
    segments = targets.segments
    geodesic = Geodesic(targets.ellipsoid)
    arriving = geodesic.direct(segments.lon1, segments.lat1, segments.azimuth, segments.length)
    half_turn = np.radians(np.abs(wrap_longitude(segments.azimuth[1:] - arriving.heading[:-1]))) / 2
    is_added = np.isin(segments.lon2[:-1] + 1j * segments.lat2[:-1], added.lon + 1j * added.lat)
    half_turn = np.where(is_added, half_turn, 0)
    return np.maximum(np.append(half_turn, 0), np.append(0, half_turn))


def follows_map_edge(targets: Geometries) -> Bools:
    """For each segment, whether it is outline that runs beside the antimeridian or round a pole, as where data ends."""
    segments = targets.segments
    is_meridian = np.abs(segments.lon1 - segments.lon2) < 1e-3 * np.abs(segments.lat1 - segments.lat2)
    at_the_side = is_meridian & (np.abs(wrap_longitude(segments.lon1)) > 180 - _SHORT_OF_THE_EDGE)
    at_a_pole = (np.abs(segments.lat1 - segments.lat2) < 1e-6) & (np.abs(segments.lat1) > 90 - _SHORT_OF_THE_EDGE)
    return (at_the_side | at_a_pole) & _is_outline(targets)


def is_shared_border(targets: Geometries) -> Bools:
    """For each segment, whether it is outline that another target has too, with the same vertices."""
    rows = np.flatnonzero(_is_outline(targets))
    middles = np.round((targets.starts + targets.ends)[rows] / TOUCHING).T
    order = np.lexsort(middles)
    rows, starts = rows[order], starts_group(*middles[:, order])
    feature = targets.segments.feature[rows]
    firsts = np.flatnonzero(starts)
    is_shared = np.minimum.reduceat(feature, firsts) < np.maximum.reduceat(feature, firsts)
    shared = np.zeros(len(targets.segments), dtype=bool)
    shared[rows] = is_shared[np.cumsum(starts) - 1]
    return shared


def _is_outline(targets: Geometries) -> Bools:
    return np.isnan(targets.segments.before) & (targets.segments.length > 0)
