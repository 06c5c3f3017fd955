"""Lengths, azimuths and areas of lines and polygons."""

from __future__ import annotations

import numpy as np

from ..ellipsoid import Ellipsoid
from ..methods import Points, Ruler
from ..paths import Course, Geodesic
from ..support.arrays import Floats, ends_group, starts_group, sum_by
from .enclosure import smaller_sides, with_signed_areas
from .lines import HOLE, OPEN, Lines


def measure_segments(ruler: Ruler, lines: Lines, height: Floats) -> Course:
    """The course along each segment. `height` has one value for each vertex."""
    points = Points(lines.vertices.lon, lines.vertices.lat, height)
    return ruler.measure(points[lines.segments], points[lines.segments + 1])


def sum_segments(lines: Lines, segments: Course, count: int) -> tuple[Course, Points, Points]:
    """For each of `count` features: its length, the azimuth of its first leg and the back azimuth of its last.

    Legs without length have no azimuth and are passed over. Polygons have no azimuths. The places where
    the two azimuths are measured follow the course.
    """
    feature = lines.feature[lines.line_of_segment]
    directed = np.flatnonzero(~np.isnan(segments.azimuth) & (lines.role[lines.line_of_segment] == OPEN))
    first, last = directed[starts_group(feature[directed])], directed[ends_group(feature[directed])]
    azimuth, back_azimuth = np.full((2, count), np.nan)
    azimuth[feature[first]], back_azimuth[feature[last]] = segments.azimuth[first], segments.back_azimuth[last]
    start, end = np.full((2, 2, count), np.nan)
    places = np.array([lines.vertices.lon, lines.vertices.lat])
    start[:, feature[first]], end[:, feature[last]] = (
        places[:, lines.segments[first]],
        places[:, lines.segments[last] + 1],
    )
    return Course(sum_by(feature, segments.distance, count), azimuth, back_azimuth), Points.at(*start), Points.at(*end)


def areas(ellipsoid: Ellipsoid, lines: Lines, count: int) -> Floats:
    """For each of `count` features, the area within its geodesic edges, or NaN if it has no rings.

    The rings' areas are added up, so a polygon that crosses or overlaps itself must be made valid first.
    """
    rings = with_signed_areas(Geodesic(ellipsoid), lines[lines.role != OPEN])
    smaller = smaller_sides(ellipsoid, rings)
    enclosed = np.abs(smaller + ellipsoid.area * np.round(rings.signed_area - smaller / ellipsoid.area))
    total = sum_by(rings.feature, np.where(rings.role == HOLE, -enclosed, enclosed), count)
    return np.where(np.isin(np.arange(count), rings.feature), total, np.nan)
