"""The mean and the median centre of groups of points, along geodesics."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...ellipsoid import Ellipsoid
from ...paths import Geodesic
from ...support.arrays import Bools, Floats, norms, slices_within, starts_group
from ...support.progress import advance, checkpoint
from ...support.table import Table
from .descent import Minima, descend
from .weighted_points import WeightedPoints, normals

# Degrees. Points within 90° of one place have a single mean, and within 45° a single hollow for the median.
_NARROW_FOR_MEAN, _NARROW_FOR_MEDIAN = 88, 44
_LATTICE_SIZE = 200
_MOST_STARTS = 12
_POINTS_FOR_ALL_STARTS = 100_000  # in all the wide groups. With more, each gets fewer starts.
_POINTS_AT_ONCE, _POINTS_AGAINST_THE_LATTICE = 50_000, 2000
_HEMISPHERE_ROUNDS = 500
_HEMISPHERE_MARGIN = 0.005  # radians
_IN_LINE = 2e-13  # radii: 1 µm
_EVEN = 1e-12  # the share by which two sums may differ and still be meant as equal


@dataclass(frozen=True)
class Centres(Table):
    lon: Floats
    lat: Floats
    mean_distance: Floats
    standard_distance: Floats  # the root of the mean square
    greatest_distance: Floats
    is_settled: Bools
    is_spread: Bools  # over more than a hemisphere, or very nearly
    is_midway: Bools  # along a stretch of geodesic whose every place is a median


def mean_center(ellipsoid: Ellipsoid, points: WeightedPoints, *, median: bool) -> Centres:
    """For each group, the place with the least weighted sum of squared distances, or of distances for the `median`.

    >>> points = WeightedPoints(np.array([179.0, -177]), np.zeros(2), np.ones(2), np.zeros(2, dtype=int))
    >>> mean_center(WGS84, points, median=False).lon.round(9).tolist()
    [-179.0]
    """
    found = []
    for part in slices_within(points.sizes, _POINTS_AT_ONCE):
        found.append(_find_centres(ellipsoid, points.of_groups(np.arange(part.start, part.stop)), median=median))
        advance(part.stop / len(points.sizes))
    return Centres.joined(found)


def _find_centres(ellipsoid: Ellipsoid, points: WeightedPoints, *, median: bool) -> Centres:
    geodesic, group = Geodesic(ellipsoid), points.group
    points = replace(points, weight=points.weight / points.greatest(points.weight)[group])  # No sum can overflow.
    up = normals(points.lon, points.lat)
    middle = points.total(up)
    narrow = np.cos(np.radians(_NARROW_FOR_MEDIAN if median else _NARROW_FOR_MEAN))
    is_wide = -points.greatest(-np.einsum("ni,ni->n", up, middle[group])) <= narrow * norms(middle)
    found = _find_minima(geodesic, points, middle, is_wide, median=median)
    is_midway = _move_to_middle_of_ties(geodesic, points, found) if median else np.zeros(len(found), dtype=bool)

    distance = geodesic.inverse(found.lon[group], found.lat[group], points.lon, points.lat).distance
    weight = points.total(np.ones(len(points)))
    is_spread = is_wide.copy()
    is_spread[is_wide] = ~_fits_a_hemisphere(points.of_groups(np.flatnonzero(is_wide)))
    spread = points.total(distance) / weight, np.sqrt(points.total(distance**2) / weight), points.greatest(distance)
    return Centres(found.lon, found.lat, *spread, found.is_settled, is_spread, is_midway)


def _find_minima(geodesic: Geodesic, points: WeightedPoints, middle: Floats, is_wide: Bools, *, median: bool) -> Minima:
    """Descend from the middle of each group. A wide one may have several hollows, so it gets more starts."""
    wide = np.flatnonzero(is_wide)
    wide_points = points.of_groups(wide)
    each = int(np.clip(_POINTS_FOR_ALL_STARTS // max(len(wide_points), 1), 1, _MOST_STARTS))
    group = np.concatenate([np.arange(len(middle)), np.repeat(wide, each)])
    x, y, z = np.concatenate([middle, _best_of_lattice(wide_points, each, median=median).reshape(-1, 3)]).T
    lon, lat = np.degrees(np.arctan2(y, x)), np.degrees(np.arctan2(z, np.hypot(x, y)))
    lone = np.flatnonzero(points.sizes == 1)
    lon[lone], lat[lone] = points.lon[points.firsts[lone]], points.lat[points.firsts[lone]]

    found = descend(geodesic, points.of_groups(group), lon, lat, median=median)
    cost = found.cost * np.where(np.arange(len(group)) < len(middle), 1 - _EVEN, 1)  # A tie goes to the middle.
    order = np.lexsort((cost, group))
    return found[order[starts_group(group[order])]]


def _best_of_lattice(points: WeightedPoints, count: int, *, median: bool) -> Floats:
    """For each group, the directions of so many places with the least sums on a sphere, of some all over the globe."""
    place = np.arange(_LATTICE_SIZE) + 0.5
    lattice = normals(place * 180 * (np.sqrt(5) - 1), np.degrees(np.arcsin(2 * place / _LATTICE_SIZE - 1)))
    cost = np.zeros((len(points.firsts), _LATTICE_SIZE), dtype=np.float32)
    for start in range(0, len(points), _POINTS_AGAINST_THE_LATTICE):
        some = points[start : start + _POINTS_AGAINST_THE_LATTICE]
        angle = np.arccos(np.clip(normals(some.lon, some.lat) @ lattice.T, -1, 1).astype(np.float32))
        cost[some.group[some.firsts]] += some.total(angle if median else angle**2)
    return lattice[np.argsort(cost, axis=1)[:, :count]]


def _move_to_middle_of_ties(geodesic: Geodesic, points: WeightedPoints, medians: Minima) -> Bools:
    """Where points on one geodesic fall into halves of equal weight, put the median midway between the halves."""
    group = points.group
    course = geodesic.inverse(medians.lon[group], medians.lat[group], points.lon, points.lat)
    azimuth = np.nan_to_num(course.azimuth)
    heading = azimuth[points.with_least(-course.distance)]
    bearing = np.radians(azimuth - heading[group])
    along = course.distance * np.cos(bearing)
    slack = _IN_LINE * geodesic.ellipsoid.semi_major
    in_line = points.greatest(np.abs(course.distance * np.sin(bearing))) <= slack

    # The median is within the gap between the halves, or at one of its ends.
    half = points.total(np.ones(len(points))) / 2
    is_tied = np.zeros(len(medians), dtype=bool)
    for border in (slack, -slack):
        is_ahead = along > border
        even = in_line & ~is_tied & (np.abs(points.total(is_ahead.astype(float)) - half) <= _EVEN * half)
        behind = points.greatest(np.where(is_ahead, -np.inf, along))[even]
        ahead = -points.greatest(np.where(is_ahead, -along, -np.inf))[even]
        middle = geodesic.direct(medians.lon[even], medians.lat[even], heading[even], (behind + ahead) / 2)
        medians.lon[even], medians.lat[even] = middle.lon, middle.lat
        is_tied |= even
    return is_tied


def _fits_a_hemisphere(points: WeightedPoints) -> Bools:
    """Whether each group lies within one hemisphere, by Gilbert's method.

    A place in the convex hull of the points' normals moves towards the centre of the globe. Either it gets there, or
    its direction becomes the pole of such a hemisphere.
    """
    fits = np.zeros(len(points.firsts), dtype=bool)
    groups = np.arange(len(fits))
    up = normals(points.lon, points.lat)
    place = up[points.firsts]
    for _ in range(_HEMISPHERE_ROUNDS):
        if not len(groups):
            break
        checkpoint()
        height = np.einsum("ni,ni->n", up, place[points.group])
        lowest = points.with_least(height)
        fits[groups] = height[lowest] > _EVEN
        away = place - up[lowest]
        share = np.einsum("ni,ni->n", place, away) / np.maximum(norms(away) ** 2, _EVEN)
        place = place - np.clip(share, 0, 1)[:, None] * away
        is_open = ~fits[groups] & (norms(place) > _HEMISPHERE_MARGIN)
        if not is_open.all():
            up, place, groups = up[is_open[points.group]], place[is_open], groups[is_open]
            points = points.of_groups(np.flatnonzero(is_open))
    return fits
