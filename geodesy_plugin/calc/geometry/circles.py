"""Range rings, sectors and satellite coverage, as rings with their inside on the left."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..ellipsoid import Ellipsoid
from ..look_angles import look_angles
from ..methods import Points
from ..paths import Geodesic
from ..support.arrays import ArrayLike, Floats, broadcast, expand, offsets_of
from ..support.table import Table
from .densify import parts_needed
from .lines import NEW, SHELL, Lines, Vertices

_CIRCLE_VERTICES = 360  # at the least: the polygon then has the circle's area to 1 part in 19,000
CONTOUR_VERTICES = 720
_BISECTIONS = 45  # to a micrometre on the Earth


@dataclass(frozen=True)
class Sectors(Table):
    """Sectors of circles. A width of 360 is a whole circle."""

    radius: Floats
    start: Floats
    width: Floats


def largest_radius(ellipsoid: Ellipsoid) -> float:
    """The distance beyond which geodesics from a point begin to cross each other near its antipode."""
    return np.pi * ellipsoid.polar_radius


def sector_vertex_counts(ellipsoid: Ellipsoid, sectors: Sectors, max_length: float) -> Floats:
    arc, side = _parts(ellipsoid, sectors, max_length)
    return arc + 2 * side + 1


def sector_rings(ellipsoid: Ellipsoid, centres: Vertices, sectors: Sectors, max_length: float) -> Lines:
    """One ring for each centre: out along the sector's end, back along its arc, and in along its start."""
    arc, side = _parts(ellipsoid, sectors, max_length)
    sizes = (arc + 2 * side + 1).astype(np.int64)
    ring, step = expand(sizes)
    arc, side, sectors, centres = arc[ring], side[ring], sectors[ring], centres[ring]
    outwards = np.where(side > 0, np.minimum(step, sizes[ring] - 1 - step) / np.maximum(side, 1), 1).clip(max=1)
    # The modulus makes a whole circle end exactly where it began.
    azimuth = sectors.start + (sectors.width * (1 - np.clip((step - side) / arc, 0, 1))) % 360
    point = Geodesic(ellipsoid).direct(centres.lon, centres.lat, azimuth, outwards * sectors.radius)
    apex = outwards == 0
    lon, lat = np.where(apex, centres.lon, point.lon), np.where(apex, centres.lat, point.lat)
    vertices = Vertices(lon, lat, centres.values, np.where(apex, centres.source, NEW))
    return Lines(vertices, offsets_of(sizes), np.arange(len(sizes)), np.full(len(sizes), SHELL))


def elevation_contours(
    ellipsoid: Ellipsoid, satellite_lon: ArrayLike, elevation: ArrayLike, orbit_radius: float
) -> Lines:
    """One ring for each row, along which the satellite stands at that elevation from the ellipsoid's surface."""
    satellite_lon, elevation = broadcast(satellite_lon, elevation)
    # A contour has the same shape for every satellite.
    levels, level = np.unique(elevation, return_inverse=True)
    azimuth = -360 * (np.arange(CONTOUR_VERTICES + 1) % CONTOUR_VERTICES) / CONTOUR_VERTICES
    distance = np.full((len(levels), len(azimuth)), largest_radius(ellipsoid) / 2)
    for halving in range(2, _BISECTIONS):
        point = Geodesic(ellipsoid).direct(0, 0, azimuth, distance)
        seen = look_angles(ellipsoid, Points.at(point.lon, point.lat), 0, orbit_radius=orbit_radius).elevation
        distance += np.where(seen > levels[:, None], 1, -1) * largest_radius(ellipsoid) * 0.5**halving
    vertices = Vertices.at((point.lon[level] + satellite_lon[:, None]).ravel(), point.lat[level].ravel())
    count = len(level)
    return Lines(vertices, np.arange(count + 1) * len(azimuth), np.arange(count), np.full(count, SHELL))


def _parts(ellipsoid: Ellipsoid, sectors: Sectors, max_length: float) -> tuple[Floats, Floats]:
    """How many segments each arc, and each straight side, needs."""
    # No circle is longer than its like on the sphere that fits the flattest part of the ellipsoid.
    flattest = ellipsoid.semi_major**2 / ellipsoid.polar_radius
    arc_length = flattest * np.sin(sectors.radius / flattest) * np.radians(sectors.width)
    arc = np.maximum(parts_needed(arc_length, max_length), np.ceil(_CIRCLE_VERTICES * sectors.width / 360))
    whole = sectors.width == 360
    # A multiple of four puts a circle's vertices on the cardinal directions.
    return np.where(whole, 4 * np.ceil(arc / 4), arc), np.where(whole, 0, parts_needed(sectors.radius, max_length))
