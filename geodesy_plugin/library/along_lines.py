"""Places along lines. Their parts are walked one after the other, and a polygon along its outline."""

from __future__ import annotations

from typing import Any

import numpy as np

from ..calc import Ellipsoid
from ..calc.algorithms import along
from ..calc.algorithms.densify import densify
from .arguments import Call, CrsLike, GeometryLike, Values, drawn, points_from


def interpolate(g: GeometryLike, metres: Any, *, crs: CrsLike = None, ellipsoid: Ellipsoid | None = None) -> Values:
    """Find the place at a true distance along lines.

    :param g: Lines or polygons. Their Z is interpolated.
    :param metres: The distance from the start.
    :return: Points. None before the start and beyond the end.

    >>> round(gt.interpolate(LineString([(179, 0), (-178, 0)]), 222_638.982).x, 6)
    -179.0
    """
    call = Call(crs, ellipsoid, g)
    array, metres = call.broadcast(metres=metres)
    lines, source = call.read_with_source(array)
    coordinates = along.map_coordinates(call.frame, along.interpolate(lines, metres), source)
    return call.geometries(points_from(coordinates[:, : 2 + source.dimensions.z]))


def locate(g: GeometryLike, point: GeometryLike, *, crs: CrsLike = None, ellipsoid: Ellipsoid | None = None) -> Values:
    """Find how far along lines their closest places to points lie.

    :param g: Lines or polygons.
    :param point: As many points, or many for one line.
    :return: Metres from the start. If several places are as close, the first counts.

    >>> round(gt.locate(LineString([(0, 0), (2, 0)]), Point(1, 30)), 3)
    111319.491
    """
    call = Call(crs, ellipsoid, g, point)
    lines, points = call.broadcast()
    places = call.read_points("point", points)
    if call.arrays[0].size == 1:  # It is read once.
        line_of_point = np.zeros(len(points), dtype=np.int64)
        return call.numbers(along.locate(call.read(call.arrays[0]), places.lon, places.lat, line_of_point))
    return call.numbers(along.locate(call.read(lines), places.lon, places.lat))


def substring(
    g: GeometryLike, start: Any, end: Any, *, crs: CrsLike = None, ellipsoid: Ellipsoid | None = None
) -> Values:
    """Cut out the stretch of lines between two true distances.

    :param g: Lines or polygons. Their Z is interpolated.
    :param start: Metres from the line's start.
    :param end: A greater distance. One beyond the line's end counts as that end.
    :return: Lines, drawn as true paths. None where there is no such stretch.

    >>> round(gt.length(gt.substring(LineString([(0, 50), (90, 50)]), 1000, 186_200)), 3)
    185200.0
    """
    call = Call(crs, ellipsoid, g)
    array, start, end = call.broadcast(start=start, end=end)
    lines, source = call.read_with_source(array)
    return call.geometries(drawn(densify(along.substring(lines, start, end), call.canvas, source=source)))
