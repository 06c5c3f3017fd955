"""What is nearest, what lies within reach, what belongs together, and what crosses."""

from __future__ import annotations

from typing import Any, NamedTuple

import numpy as np
import shapely

from ..calc import Ellipsoid, InputError
from ..calc.algorithms import nearest, proximity
from ..calc.algorithms.intersections import Intersections, line_intersections
from ..calc.geometry import Geometries
from ..calc.support import Floats, Ints
from .arguments import Call, CrsLike, GeometryLike, ShapelyArray, Values, as_count, as_length, require_kind


class Neighbours(NamedTuple):
    """Pairs of geometries by their positions, in the order of `source` and then of `distance`."""

    source: Ints
    target: Ints
    distance: Floats  # metres
    azimuth: Floats  # degrees, where the shortest geodesic leaves the source; NaN at no distance


class Crossings(NamedTuple):
    """Pairs of lines by their positions, with a row for each place at which they meet."""

    source: Ints
    target: Ints
    point: ShapelyArray


class Index:
    """Make geometries ready to be searched by true distance. An index can be pickled.

    :param targets: Geometries of any kind. Those that are searched from must be in the same CRS.

    >>> index = gt.Index([Point(0, 0), Point(-179, 0)])
    >>> index.nearest(Point(179, 0)).target.tolist()
    [1]
    """

    def __init__(self, targets: GeometryLike, *, crs: CrsLike = None, ellipsoid: Ellipsoid | None = None) -> None:
        call = Call(crs, ellipsoid, targets)
        self._crs, self._ellipsoid = call.crs, call.ellipsoid
        self._index = nearest.Index(call.read(call.arrays[0]))

    def nearest(self, g: GeometryLike, k: int = 1, max_distance: Any = None) -> Neighbours:
        """Find the nearest targets. Of those that are equally near, the earlier wins.

        :param g: The geometries to search from.
        :param k: How many targets to find for each.
        :param max_distance: Metres beyond which none is found, or one such limit for each geometry.
        :return: The arrays `source`, `target`, `distance` and `azimuth`.

        >>> gt.Index([Point(0, 3), Point(0, 1), Point(0, 2)]).nearest(Point(0, 0), k=2).target.tolist()
        [1, 2]
        """
        sources, limit = self._read(g, "max_distance", max_distance)
        return _neighbours(self._index.nearest(sources, as_count("k", k), limit))

    def within(self, g: GeometryLike, metres: Any) -> Neighbours:
        """Find all targets within a distance.

        :param g: The geometries to search from.
        :param metres: The limit, which is included, or one for each geometry. 0 finds what touches.
        :return: The arrays `source`, `target`, `distance` and `azimuth`.

        >>> gt.Index([Point(0, 90), Point(0, 80)]).within(Point(100, 89), 200_000).target.tolist()
        [0]
        """
        return _neighbours(self._index.within(*self._read(g, "metres", np.nan if metres is None else metres)))

    def _read(self, g: GeometryLike, name: str, metres: Any) -> tuple[Geometries, Floats]:
        call = Call(self._crs, self._ellipsoid, g)
        if metres is None:
            return call.read(call.arrays[0]), np.array(np.inf)
        array, limit = call.broadcast(**{name: metres})
        if len(array) != call.arrays[0].size or np.any(limit < 0):
            raise InputError("{name} must be 0 or more: one number, or one for each geometry.", name=name)
        return call.read(array), limit


def dbscan(
    points: GeometryLike, eps: float, min_size: int = 5, *, crs: CrsLike = None, ellipsoid: Ellipsoid | None = None
) -> Values:
    """Group points that lie close together, by DBSCAN. A border point joins its nearest core point.

    :param points: Single points.
    :param eps: The metres up to which two points are neighbours.
    :param min_size: How many points a core point has within `eps`, itself included.
    :return: Each point's cluster, from 1 as in the tool. It is NaN for noise, and for a missing point.

    >>> gt.dbscan([Point(179.9, 0), Point(0, 0), Point(-179.9, 0)], 25_000, min_size=2).tolist()
    [1.0, nan, 1.0]
    """
    call = Call(crs, ellipsoid, points)
    places = call.read_points("points", *call.broadcast())
    eps, min_size = as_length("eps", eps, 0), as_count("min_size", min_size)
    cluster = proximity.dbscan(call.ellipsoid, places.lon, places.lat, eps, min_size)
    return call.numbers(np.where(cluster == proximity.NOISE, np.nan, cluster + 1))


def intersections(
    a: GeometryLike, b: GeometryLike, *, crs: CrsLike = None, ellipsoid: Ellipsoid | None = None
) -> Crossings:
    """Find where the geodesics of two sets of lines cross or touch.

    :param a: Lines.
    :param b: Other lines.
    :return: The arrays `source`, `target` and `point`. A stretch that two lines share gives its two ends.

    >>> found = gt.intersections(LineString([(-60, 50), (60, 50)]), LineString([(0, 40), (0, 80)]))
    >>> round(found.point[0].y, 6)
    67.266734
    """
    call = Call(crs, ellipsoid, a, b)
    for name, array in zip("ab", call.arrays):
        require_kind(name, "lines", array, shapely.get_dimensions(array) == 1)
    lines, others = (call.read(array).lines for array in call.arrays)
    found = Intersections.joined(list(line_intersections(call.ellipsoid, lines, others)))
    return Crossings(found.first, found.second, call.points_at(found.lon, found.lat))


def _neighbours(found: nearest.Neighbours) -> Neighbours:
    return Neighbours(found.origin, found.target, found.distance, found.azimuth)
