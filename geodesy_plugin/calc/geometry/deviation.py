"""How far a segment that is drawn straight on a map strays from its path, and the vertices that limit it.

A short segment on an even part of the map bows like a cubic, which two samples fix. They are compared in space with
the plane that holds the geodesic, so no geodesic is solved. Any other segment is sampled closely.
"""

from __future__ import annotations

import numpy as np

from ..ellipsoid import Ellipsoid
from ..paths import Geodesic, Path
from ..support.arrays import Floats, Ints
from .closest_point import distance_at_most
from .densify import Legs, check_division, divide, starts_after
from .lines import Lines, Vertices
from .map_frame import MapFrame

QUARTERS = (0.25, 0.75)
_LONGEST_CUBIC = 0.05  # radii
_EVEN = 0.01  # the share of its length by which a segment's samples may be out of place
# Deviation is sampled here, most closely near the ends, where a map's scale can change fastest. A peak between
# two samples is a few percent higher than they are, which the margin allows for.
_SAMPLES = np.sin(np.linspace(0, np.pi / 2, 13)[1:-1]) ** 2
_MARGIN = 0.94
_SEGMENTS_SAMPLED_AT_ONCE = 10_000


def limit_deviation(path: Path, lines: Lines, frame: MapFrame, max_deviation: float) -> Lines:
    """Add vertices until every segment, drawn straight on the map, stays within `max_deviation` of its path."""
    starts = lines.segments
    while len(starts):
        deviation = _deviations(path, lines, starts, frame, _MARGIN * max_deviation)
        too_far = deviation > _MARGIN * max_deviation
        starts, legs = starts[too_far], Legs.of(path, lines, starts[too_far])
        # Deviation falls with the square of the length.
        needed = np.ceil(np.sqrt(deviation[too_far] / (_MARGIN * max_deviation)))
        needed = np.where(legs.length > max_deviation, np.nan_to_num(needed, posinf=2), 1)
        check_division(lines, starts, needed)
        # Halving, rather than taking the forecast, puts the vertices where the path bends.
        too_far = needed > 1
        starts = starts[too_far]
        parts = np.where(needed[too_far] == 3, 3.0, 2.0)
        lines = divide(path, lines, starts, legs[too_far], parts)
        starts = starts_after(starts, parts)
    return lines


def greatest_bow(first: Floats, second: Floats) -> Floats:
    """A bound for a cubic that is 0 at both ends, from its values at the `QUARTERS`: a parabola plus an S."""
    return np.abs(first + second) * 2 / 3 + np.abs(first - second) * 0.52


def _deviations(path: Path, lines: Lines, starts: Ints, frame: MapFrame, allowed: float) -> Floats:
    """How far each drawn segment strays from its path: infinite if it leaves the map, NaN if an end is not on it."""
    worst = np.empty(len(starts))
    for first in range(0, len(starts), _SEGMENTS_SAMPLED_AT_ONCE):
        chunk = starts[first : first + _SEGMENTS_SAMPLED_AT_ONCE]
        start, end = lines.vertices[chunk], lines.vertices[chunk + 1]
        ends = np.array([frame.project(start.lon, start.lat), frame.project(end.lon, end.lat)])
        found = np.full(len(chunk), np.nan)
        if isinstance(path, Geodesic):
            found = _bounded(path.ellipsoid, start, end, _drawn(frame, ends, np.array(QUARTERS)), allowed)
        rest = np.flatnonzero(np.isnan(found))
        if len(rest):
            lon, lat = _drawn(frame, ends[:, :, rest], _SAMPLES)
            legs = Legs.of(path, lines, chunk[rest])[np.tile(np.arange(len(rest)), len(_SAMPLES))]
            away = distance_at_most(path, legs, np.repeat(_SAMPLES, len(rest)), lon.ravel(), lat.ravel())
            found[rest] = np.where(np.isnan(away), np.inf, away).reshape(lon.shape).max(axis=0)
        worst[first : first + len(chunk)] = found + 0 * ends.sum(axis=(0, 1))
    return worst


def _drawn(frame: MapFrame, ends: Floats, fractions: Floats) -> Floats:
    """Longitudes and latitudes along straight segments, each with a row for every fraction."""
    x, y = ends[0][:, None] + fractions[:, None] * (ends[1] - ends[0])[:, None]
    return np.reshape(frame.unproject(x.ravel(), y.ravel()), (2, *x.shape))


def _bounded(ellipsoid: Ellipsoid, start: Vertices, end: Vertices, samples: Floats, allowed: float) -> Floats:
    """An upper bound for each segment's deviation, or NaN where the cubic does not hold."""
    a, b = ellipsoid.position(start.lon, start.lat), ellipsoid.position(end.lon, end.lat)
    chord = b - a
    samples = ellipsoid.position(*samples) - a
    length = np.sqrt(_dot(chord, chord))
    across = np.cross(chord, (a + b) * [1, 1, (1 - ellipsoid.flattening) ** -2])  # The second is the mean normal.
    with np.errstate(divide="ignore", invalid="ignore"):
        bow = greatest_bow(*_dot(samples, across) / np.sqrt(_dot(across, across)))
        slip = np.abs(_dot(samples, chord) / length**2 - np.array(QUARTERS)[:, None]).max(axis=0)
    # A geodesic twists out of that plane, by less than this.
    twist = ellipsoid.flattening * length**3 / (20 * ellipsoid.polar_radius**2)
    holds = (length < _LONGEST_CUBIC * ellipsoid.semi_major) & (slip < _EVEN) & (bow < _EVEN * length)
    return np.where(holds & (twist < 0.02 * np.maximum(allowed, bow)), bow + twist, np.nan)


def _dot(one: Floats, other: Floats) -> Floats:
    return np.einsum("...i,...i->...", one, other)
