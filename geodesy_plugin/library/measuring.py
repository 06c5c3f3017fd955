"""How long, how large, how far and in which direction."""

from __future__ import annotations

import numpy as np

from ..calc import Course, Ellipsoid, Points, Ruler
from ..calc.algorithms import measure
from ..calc.algorithms.nearest import distances
from .arguments import Call, CrsLike, GeometryLike, ShapelyArray, Values, warn_of


def length(g: GeometryLike, *, crs: CrsLike = None, ellipsoid: Ellipsoid | None = None) -> Values:
    """Measure lines, and the perimeters of polygons, along their geodesics.

    :param g: Geometries of any kind.
    :return: Metres. Holes count, and a point has 0.

    >>> round(gt.length(LineString([(179, 0), (-179, 0)])), 3)
    222638.982
    """
    call = Call(crs, ellipsoid, g)
    (array,) = call.broadcast()
    return call.numbers(measure.length(call.read(array, measure.edge_tolerance(Ruler(call.ellipsoid)))))


def area(g: GeometryLike, *, crs: CrsLike = None, ellipsoid: Ellipsoid | None = None) -> Values:
    """Measure what polygons cover, within geodesic edges.

    :param g: Geometries of any kind. A ring encloses its smaller side, whichever way it runs.
    :return: Square metres. What a polygon covers twice counts once, with a warning. Points and lines have 0.

    >>> round(gt.area(box(170, -10, -170, 10)) / 1e6)
    4948480
    """
    call = Call(crs, ellipsoid, g)
    (array,) = call.broadcast()
    found = measure.area(call.read(array, measure.edge_tolerance(Ruler(call.ellipsoid))))
    warn_of(found.self_crossing, "the polygon crosses or overlaps itself, and what it covers is counted once")
    return call.numbers(found.area)


def distance(a: GeometryLike, b: GeometryLike, *, crs: CrsLike = None, ellipsoid: Ellipsoid | None = None) -> Values:
    """Measure the shortest geodesic between geometries, pair by pair.

    :param a: Geometries of any kind.
    :param b: As many, or one for all.
    :return: Metres. They are 0 where two touch, or one is inside the other.

    >>> round(gt.distance(Point(5.5, 52), LineString([(5, 52), (6, 51.4)])), 3)
    23767.724
    """
    call = Call(crs, ellipsoid, a, b)
    paired = call.broadcast()
    if not len(paired[0]):
        return call.numbers(np.empty(0))
    # A single geometry is read and indexed once.
    one, other = (call.read(given if given.size == 1 else rows) for given, rows in zip(call.arrays, paired))
    return call.numbers(distances(one, other))


def azimuth(a: GeometryLike, b: GeometryLike, *, crs: CrsLike = None, ellipsoid: Ellipsoid | None = None) -> Values:
    """Find the direction of the geodesic from one point to another, pair by pair.

    :param a: The points at which it is measured.
    :param b: As many, or one for all.
    :return: Degrees clockwise from true north, from 0 to below 360. NaN where the two coincide.

    >>> round(gt.azimuth(Point(-0.46, 51.47), Point(-118.41, 33.94)), 1)
    311.7
    """
    call = Call(crs, ellipsoid, a, b)
    start, end = call.broadcast()
    return call.numbers(Ruler(call.ellipsoid).measure(_points(call, "a", start), _points(call, "b", end)).azimuth)


def distance_matrix(
    a: GeometryLike, b: GeometryLike, *, crs: CrsLike = None, ellipsoid: Ellipsoid | None = None
) -> Course:
    """Measure from every point of one set to every point of another.

    :param a: The points of the rows.
    :param b: The points of the columns.
    :return: The arrays `distance` in metres, and `azimuth` and `back_azimuth` in degrees.

    >>> gt.distance_matrix([Point(0, 0)], [Point(1, 0), Point(0, -1)]).azimuth.tolist()
    [[90.0, 180.0]]
    """
    call = Call(crs, ellipsoid, a, b)
    start, end = (_points(call, name, array) for name, array in zip("ab", call.arrays))
    return Ruler(call.ellipsoid).measure(start[np.arange(len(start))[:, None]], end)


def _points(call: Call, name: str, array: ShapelyArray) -> Points:
    places = call.read_points(name, array)
    return Points.at(places.lon, places.lat)
