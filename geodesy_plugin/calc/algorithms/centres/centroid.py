"""The centroid: the centre of mass of what lies on the ellipsoid, brought up to the surface along the normal."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...ellipsoid import Ellipsoid
from ...geometry import Geometries
from ...geometry.lines import OPEN, Lines
from ...support.arrays import Bools, Floats, Ints, norms, sum_by
from ...support.table import Table
from ..make_valid import make_valid
from .moments import line_moments, ring_moments, sum_vectors_by

# In radii. Nearer to the body's centre, the centre of mass shows a hundred times any change in the feature.
_NEARLY_BALANCED = 0.01
_BALANCED = 1e-7  # Edges that are followed to a centimetre leave a symmetrical feature less than this off centre.
_LEAST_WIDTH = 1e-7  # metres: a thinner polygon has its area from rounding alone
_MAX_ROUNDS = 100


@dataclass(frozen=True)
class Centroids(Table):
    """A place for each feature. It is NaN if the feature has no mass, or is balanced."""

    lon: Floats
    lat: Floats
    is_balanced: Bools  # round the body's centre, so that no one place on the surface is nearest
    is_nearly_balanced: Bools
    is_self_crossing: Bools  # What it covers was counted once.


def centroid(geometries: Geometries) -> Centroids:
    """The centroid of each feature's area, or else of its lines, or else of its points.

    >>> octant = Lines.of([[(0, 0), (90, 0), (0, 90), (0, 0)]], role=1)
    >>> found = centroid(Geometries.from_lines(SPHERE, octant))
    >>> found.lon.round(6).tolist(), found.lat.round(6).tolist()
    ([45.0], [35.26439])
    """
    ellipsoid, count = geometries.ellipsoid, geometries.count
    rings, self_crossing = make_valid(ellipsoid, geometries.rings)
    centre = _centres_of_areas(ellipsoid, rings, count)

    lines = geometries.lines[(geometries.lines.role == OPEN) & np.isnan(centre[geometries.lines.feature, 0])]
    _fill_in(centre, lines.feature, *line_moments(ellipsoid, lines))

    starts = lines.vertices[lines.firsts]  # A line that goes nowhere counts as a point.
    feature = np.concatenate([geometries.points.feature, lines.feature])
    point_lon = np.concatenate([geometries.points.lon, starts.lon])
    point_lat = np.concatenate([geometries.points.lat, starts.lat])
    is_lone = np.isnan(centre[feature, 0]) & (np.bincount(feature, minlength=count)[feature] == 1)
    _fill_in(centre, feature, np.ones(len(feature)), ellipsoid.position(point_lon, point_lat))

    is_balanced = _is_balanced(ellipsoid, centre)
    lon, lat = _nearest_on_surface(ellipsoid, np.where(is_balanced[:, None], np.nan, centre))
    lon[feature[is_lone]], lat[feature[is_lone]] = point_lon[is_lone], point_lat[is_lone]
    is_nearly_balanced = ~is_balanced & (norms(centre) < _NEARLY_BALANCED * ellipsoid.semi_major)
    return Centroids(lon, lat, is_balanced, is_nearly_balanced, np.isin(np.arange(count), self_crossing))


def _centres_of_areas(ellipsoid: Ellipsoid, rings: Lines, count: int) -> Floats:
    """Each feature's centre of mass in space, or NaN if it encloses nothing."""
    centre = np.full((count, 3), np.nan)
    area, moment, reach = ring_moments(ellipsoid, rings)
    has_area = sum_by(rings.feature, area - _LEAST_WIDTH * reach, count)[rings.feature] > 0
    _fill_in(centre, rings.feature[has_area], area[has_area], moment[has_area])
    return centre


def _fill_in(centre: Floats, feature: Ints, mass: Floats, moment: Floats) -> None:
    """Give the features that have no centre yet that of these masses, if they have any."""
    total = sum_by(feature, mass, len(centre))
    wanted = np.isnan(centre[:, 0]) & (total > 0)
    centre[wanted] = sum_vectors_by(feature, moment, len(centre))[wanted] / total[wanted, None]


def _is_balanced(ellipsoid: Ellipsoid, centre: Floats) -> Bools:
    """Whether each position lies in the small disc at the body's centre, from which north and south are as near."""
    slack = _BALANCED * ellipsoid.semi_major
    radius = ellipsoid.semi_major * ellipsoid.eccentricity**2
    return (np.abs(centre[:, 2]) <= slack) & (np.hypot(centre[:, 0], centre[:, 1]) <= radius + slack)


def _nearest_on_surface(ellipsoid: Ellipsoid, positions: Floats) -> tuple[Floats, Floats]:
    """The geodetic longitudes and latitudes of positions at any depth, where the usual iterations fail.

    In a meridian's plane, the normal through (p, z) starts at (a²p / (s + a² - b²), b²z / s). Newton's method finds
    the s that puts this on the ellipse. It rises to it without fail from below, since the equation is convex.
    """
    x, y, z = positions.T / ellipsoid.semi_major
    from_axis = np.hypot(x, y)
    height = (1 - ellipsoid.flattening) * z
    squash = ellipsoid.eccentricity**2
    scale = np.maximum(np.abs(height), from_axis - squash)
    for _ in range(_MAX_ROUNDS):
        across, up = (from_axis / (scale + squash)) ** 2, (height / scale) ** 2
        step = (across + up - 1) / (2 * (across / (scale + squash) + up / scale))
        scale += step
        if not np.any(step > 1e-14 * scale):
            break
    return np.degrees(np.arctan2(y, x)), np.degrees(np.arctan2(z * (scale + squash), from_axis * scale))
