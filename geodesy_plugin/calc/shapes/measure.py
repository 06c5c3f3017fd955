"""Lengths, azimuths and areas of lines and polygons."""

from __future__ import annotations

import numpy as np

from ..figure import Figure
from ..methods import Points, Ruler
from ..paths import Course
from ..support.angles import wrap_longitude
from ..support.arrays import Floats, ends_group, starts_group, sum_by
from .lines import HOLE, OPEN, Lines
from .ring_regions import covers_half_the_map, is_drawn_on_map


def measure_segments(ruler: Ruler, lines: Lines, height: Floats) -> Course:
    """`height` has one value for each vertex."""
    points = Points(lines.vertices.lon, lines.vertices.lat, height)
    return ruler.measure(points[lines.segments], points[lines.segments + 1])


def sum_segments(lines: Lines, segments: Course, count: int) -> Course:
    """For each of `count` features: its length, the azimuth of its first leg and the back azimuth of its last.

    Legs without length have no azimuth and are passed over. Polygons have no azimuths.
    """
    owner = lines.owner[lines.line_of_segment]
    directed = np.flatnonzero(~np.isnan(segments.azimuth) & (lines.role[lines.line_of_segment] == OPEN))
    first, last = directed[starts_group(owner[directed])], directed[ends_group(owner[directed])]
    azimuth, back_azimuth = np.full((2, count), np.nan)
    azimuth[owner[first]], back_azimuth[owner[last]] = segments.azimuth[first], segments.back_azimuth[last]
    return Course(sum_by(owner, segments.distance, count), azimuth, back_azimuth)


def areas(figure: Figure, lines: Lines, count: int) -> Floats:
    """For each of `count` features, the area within its geodesic edges. Each ring encloses its smaller side.

    NaN for a feature without rings.
    """
    rings = np.flatnonzero(lines.role != OPEN)
    # Geod miscounts turns around the pole for an edge from longitude 360 over it.
    lon, lat = wrap_longitude(lines.vertices.lon), lines.vertices.lat
    # Geod has no call for many rings at once.
    smaller = np.abs(
        [
            figure.geod.polygon_area_perimeter(lon[start:stop], lat[start:stop])[0]
            for start, stop in zip(lines.offsets[rings].tolist(), lines.offsets[rings + 1].tolist())
        ]
    )
    enclosed = np.where((is_drawn_on_map(lines) & covers_half_the_map(lines))[rings], figure.area - smaller, smaller)
    total = sum_by(lines.owner[rings], np.where(lines.role[rings] == HOLE, -enclosed, enclosed), count)
    return np.where(np.isin(np.arange(count), lines.owner[rings]), total, np.nan)
