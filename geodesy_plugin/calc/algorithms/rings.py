"""Range rings, sectors and satellite coverage. Each ring runs with what it encloses on its left."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from ..ellipsoid import Ellipsoid
from ..errors import translatable
from ..geometry import Shapes
from ..geometry.antipodes import largest_radius
from ..geometry.densify import parts_needed
from ..geometry.lines import HOLE, NEW, OPEN, SHELL, Lines, Vertices
from ..look_angles import look_angles
from ..methods import Points
from ..paths import Geodesic
from ..support.arrays import Bools, Floats, Ints, expand, offsets_of
from ..support.table import Table
from .drawing import BuiltGeometries, Canvas

_CIRCLE_VERTICES = 360  # at the least: the polygon then has the circle's area to 1 part in 19,000
_CONTOUR_VERTICES = 720
_BISECTIONS = 45  # to a micrometre on the Earth
_NARROWEST = 1e-6  # metres: below this, rounding decides which side of the ring is inside


@dataclass(frozen=True)
class Sectors(Table):
    """Sectors of circles, clockwise from `start`. A width of 360 is a whole circle."""

    radius: Floats
    start: Floats
    width: Floats
    inner_radius: Floats

    def faults(self) -> Iterator[tuple[Bools, str]]:
        """What is wrong with a sector on any body, and at any greater radius."""
        yield self.radius <= 0, translatable("the radius is not greater than zero")
        yield self.inner_radius < 0, translatable("the inner radius is negative")
        yield np.radians(self.width) * self.radius < _NARROWEST, translatable("the sector has no width")


def draw_sectors(
    ellipsoid: Ellipsoid,
    centres: Vertices,
    sectors: Sectors,
    canvas: Canvas,
    max_length: float,
    *,
    as_lines: bool = False,
    source: Shapes | None = None,
) -> Iterator[BuiltGeometries]:
    """Draw a sector round each centre, in blocks of bounded size. One whose radius is NaN is passed over."""
    faults = [
        (sectors.radius >= largest_radius(ellipsoid), translatable("the radius reaches the far side of the globe")),
        (
            (sectors.inner_radius > 0) & (sectors.inner_radius > sectors.radius - _NARROWEST),
            translatable("the inner radius is not less than the radius"),
        ),
    ]
    wanted = ~np.isnan(sectors.radius) & ~np.any([rows for rows, _ in faults], axis=0)
    sizes = np.zeros(len(sectors))
    arc, side = _segment_counts(ellipsoid, sectors[wanted], max_length)
    sizes[wanted] = arc * (1 + (sectors.inner_radius[wanted] > 0)) + 2 * side + 1

    def rings(rows: Ints) -> Lines:
        lines = _sector_rings(ellipsoid, centres[rows], sectors[rows], max_length)
        return replace(lines, role=np.full(len(lines), OPEN)) if as_lines else lines

    for built in canvas.builder(Geodesic(ellipsoid), max_length, oriented=True, source=source).generate(sizes, rings):
        built.faults += [(built.rows[rows[built.rows]], cause) for rows, cause in faults]
        yield built


def draw_coverage(
    ellipsoid: Ellipsoid, satellite_lon: Floats, elevation: Floats, orbit_radius: float, canvas: Canvas
) -> Iterator[BuiltGeometries]:
    """Draw for each row the area from which a geostationary satellite stands at least that high."""
    return canvas.builder(Geodesic(ellipsoid), oriented=True).generate(
        np.full(len(elevation), _CONTOUR_VERTICES),
        lambda rows: _elevation_contours(ellipsoid, satellite_lon[rows], elevation[rows], orbit_radius),
    )


def _sector_rings(ellipsoid: Ellipsoid, centres: Vertices, sectors: Sectors, max_length: float) -> Lines:
    """A ring for each centre, and a hole where a whole circle has an inner radius."""
    counts = _segment_counts(ellipsoid, sectors, max_length)
    has_hole = (sectors.width == 360) & (sectors.inner_radius >= _NARROWEST)
    inner_radius = np.where((sectors.width == 360) | (sectors.inner_radius < _NARROWEST), 0, sectors.inner_radius)
    shells = _trace_sectors(ellipsoid, centres, replace(sectors, inner_radius=inner_radius), counts)
    if not has_hole.any():
        return shells
    discs = replace(sectors, radius=sectors.inner_radius, inner_radius=inner_radius)[has_hole]
    holes = _trace_sectors(ellipsoid, centres[has_hole], discs, counts[:, has_hole])
    return shells.with_features(replace(holes, feature=np.flatnonzero(has_hole), role=np.full(len(holes), HOLE)))


def _trace_sectors(ellipsoid: Ellipsoid, centres: Vertices, sectors: Sectors, counts: Floats) -> Lines:
    """Go out along each sector's end, back along its arc, in along its start, and forth along any inner arc."""
    sizes = (counts[0] * (1 + (sectors.inner_radius > 0)) + 2 * counts[1] + 1).astype(np.int64)
    ring, step = expand(sizes)
    (arc, side), sectors, centres = counts[:, ring], sectors[ring], centres[ring]
    to_go = arc + 2 * side - step  # to the inner arc
    outwards = np.where(side > 0, np.minimum(step, to_go) / np.maximum(side, 1), 1).clip(0, 1)
    turned = np.where(to_go < 0, -to_go / arc, 1 - np.clip((step - side) / arc, 0, 1))
    # The modulus makes a whole circle end exactly where it began.
    azimuth = sectors.start + (sectors.width * turned) % 360
    distance = sectors.inner_radius + outwards * (sectors.radius - sectors.inner_radius)
    point = Geodesic(ellipsoid).direct(centres.lon, centres.lat, azimuth, distance)
    apex = distance == 0
    lon, lat = np.where(apex, centres.lon, point.lon), np.where(apex, centres.lat, point.lat)
    vertices = Vertices(lon, lat, centres.values, np.where(apex, centres.source, NEW))
    return Lines(vertices, offsets_of(sizes), np.arange(len(sizes)), np.full(len(sizes), SHELL))


def _segment_counts(ellipsoid: Ellipsoid, sectors: Sectors, max_length: float) -> Floats:
    """How many segments each arc needs, and each side. An inner arc gets as many, so that a thin band stays valid."""
    # No circle is longer than its like on the sphere that fits the flattest part of the ellipsoid.
    flattest = ellipsoid.semi_major**2 / ellipsoid.polar_radius
    lengths = flattest * np.sin(np.array([sectors.radius, sectors.inner_radius]) / flattest) * np.radians(sectors.width)
    arc = np.maximum(parts_needed(lengths.max(axis=0), max_length), np.ceil(_CIRCLE_VERTICES * sectors.width / 360))
    whole = sectors.width == 360
    side = np.where(whole, 0, parts_needed(sectors.radius - sectors.inner_radius, max_length))
    # A multiple of four puts a circle's vertices on the cardinal directions.
    return np.array([np.where(whole, 4 * np.ceil(arc / 4), arc), side])


def _elevation_contours(ellipsoid: Ellipsoid, satellite_lon: Floats, elevation: Floats, orbit_radius: float) -> Lines:
    """One ring for each row, along which the satellite stands at that elevation from the ellipsoid's surface."""
    # A contour has the same shape for every satellite.
    levels, level = np.unique(elevation, return_inverse=True)
    azimuth = -360 * (np.arange(_CONTOUR_VERTICES + 1) % _CONTOUR_VERTICES) / _CONTOUR_VERTICES
    distance = np.full((len(levels), len(azimuth)), largest_radius(ellipsoid) / 2)
    for halving in range(2, _BISECTIONS):
        point = Geodesic(ellipsoid).direct(0, 0, azimuth, distance)
        seen = look_angles(ellipsoid, Points.at(point.lon, point.lat), 0, orbit_radius=orbit_radius).elevation
        distance += np.where(seen > levels[:, None], 1, -1) * largest_radius(ellipsoid) * 0.5**halving
    vertices = Vertices.at((point.lon[level] + satellite_lon[:, None]).ravel(), point.lat[level].ravel())
    count = len(level)
    return Lines(vertices, np.arange(count + 1) * len(azimuth), np.arange(count), np.full(count, SHELL))
