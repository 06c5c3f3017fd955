"""New geometries from given ones."""

from __future__ import annotations

from typing import Any

import numpy as np
import shapely

from ..calc import Ellipsoid, Geodesic, InputError
from ..calc.algorithms import buffer as buffers
from ..calc.algorithms import centres
from ..calc.algorithms import densify as densifying
from ..calc.algorithms import voronoi as diagrams
from ..calc.algorithms.destination import Destinations
from ..calc.algorithms.drawing import BuiltGeometries
from ..calc.geometry import EdgeTolerance
from .arguments import Call, CrsLike, GeometryLike, ShapelyArray, Values, as_length, as_numbers, drawn, warn_of

_KINDS = shapely.GeometryType
_SHORTEST_SEGMENT = 1e-6  # metres


def centroid(g: GeometryLike, *, crs: CrsLike = None, ellipsoid: Ellipsoid | None = None) -> Values:
    """Find the centre of mass of geometries as they lie on the ellipsoid, brought up to the surface.

    :param g: Geometries of any kind. Their area counts, or else their lines, or else their points.
    :return: Points. None, with a warning, for a geometry that is balanced round the Earth's centre.

    >>> round(gt.centroid(box(170, -10, -160, 10)).x, 6)
    -175.0
    """
    call = Call(crs, ellipsoid, g)
    (array,) = call.broadcast()
    geometries = call.read(array, EdgeTolerance(keeps_area=True))
    found = centres.centroid(geometries)
    warn_of(np.isnan(found.lon) & ~geometries.is_empty, "there is no centroid, for want of area or of a heavier side")
    return call.geometries(call.points_at(found.lon, found.lat))


def destination(
    points: GeometryLike, azimuth: Any, metres: Any, *, crs: CrsLike = None, ellipsoid: Ellipsoid | None = None
) -> Values:
    """Find where geodesics end.

    :param points: Where they start. Their Z is kept.
    :param azimuth: Degrees clockwise from true north, at the start.
    :param metres: Their lengths. A negative one goes backwards.
    :return: Points.

    >>> round(gt.destination(Point(-117, 33), 90, 1_000_000).x, 3)
    -106.336
    """
    call = Call(crs, ellipsoid, points)
    array, azimuth, metres = call.broadcast(azimuth=azimuth, metres=metres)
    start = call.read_points("points", array)
    ends = Destinations(Geodesic(call.ellipsoid), start, azimuth, metres)
    for rows, cause in ends.faults:
        warn_of(rows, cause)
    return call.geometries(call.points_at(ends.lon, ends.lat, start.values))


def densify(g: GeometryLike, max_length: float, *, crs: CrsLike = None, ellipsoid: Ellipsoid | None = None) -> Values:
    """Add vertices so that lines and edges follow their geodesics, and cut them at the edge of the map.

    :param g: Geometries of any kind. Their vertices are kept, and Z is interpolated.
    :param max_length: The longest segment, in metres.
    :return: Valid geometries. Points come back as they are.

    >>> west, east = gt.densify(LineString([(170, 10), (-170, 10)]), 100_000).geoms
    >>> round(east.coords[0][1], 6)
    10.152081
    """
    call = Call(crs, ellipsoid, g)
    (array,) = call.broadcast()
    return call.geometries(_densify(call, array, as_length("max_length", max_length, _SHORTEST_SEGMENT)))


def buffer(
    g: GeometryLike,
    metres: Any,
    max_deviation: float | None = None,
    *,
    crs: CrsLike = None,
    ellipsoid: Ellipsoid | None = None,
) -> Values:
    """Draw the area within a true distance of geometries.

    :param g: Geometries of any kind.
    :param metres: The distance, or one for each. A negative one shrinks polygons.
    :param max_deviation: How many metres the drawn outline may be off. By default, a thousandth of the distance.
    :return: Valid polygons, cut at the edge of the map. They are empty where nothing is left.

    >>> len(gt.buffer(Point(180, 0), 1000).geoms)
    2
    """
    call = Call(crs, ellipsoid, g)
    array, metres = call.broadcast(metres=metres)
    if max_deviation is not None:
        max_deviation = as_length("max_deviation", max_deviation, buffers.LEAST_DEVIATION)
    least = np.abs(metres[np.abs(metres) >= buffers.LEAST_DISTANCE]).min(initial=call.ellipsoid.semi_major)
    geometries = call.read(array, buffers.edge_tolerance(call.ellipsoid, least, max_deviation))
    blocks = list(buffers.buffer(geometries, metres, call.canvas, max_deviation))
    polygons = drawn(blocks)
    for rows, remark in (each for block in blocks for each in block.remarks):
        if remark == buffers.NOTHING_LEFT:
            polygons[rows] = shapely.Polygon()
        else:
            warn_of(rows, remark)
    return call.geometries(polygons)


def voronoi(
    points: GeometryLike,
    extent: Any = None,
    max_distance: float | None = None,
    max_deviation: float | None = None,
    *,
    crs: CrsLike = None,
    ellipsoid: Ellipsoid | None = None,
) -> Values:
    """Draw for each geometry the area that is nearer to it than to any other.

    :param points: The sites. A multipoint, a line or a polygon counts by its vertices, which share one cell.
    :param extent: The area to share out, as xmin, ymin, xmax and ymax. By default that of the sites, grown by a tenth,
        or all that is within `max_distance`.
    :param max_distance: The metres from a site beyond which nothing is claimed.
    :param max_deviation: How many metres a border may be off. By default, a thousandth of the distance to the site.
    :return: Valid polygons that share their borders. None, with a warning, where a geometry gets no cell.

    >>> south, north = gt.voronoi([Point(0, 0), Point(0, 60)], (-10, 0, 10, 60), max_deviation=1)
    >>> round(south.bounds[3], 2)
    30.06
    """
    call = Call(crs, ellipsoid, points)
    (array,) = call.broadcast()
    if max_distance is not None:
        max_distance = as_length("max_distance", max_distance, diagrams.LEAST_LENGTH)
    if max_deviation is not None:
        max_deviation = as_length("max_deviation", max_deviation, diagrams.LEAST_LENGTH)
    if extent is not None and as_numbers("extent", extent).shape != (4,):
        raise InputError("extent must be four numbers: xmin, ymin, xmax and ymax.")
    sites = call.read(array)
    if sites.is_empty.all():
        return call.geometries(np.full(len(array), None))
    if extent is None and max_distance is None:
        extent = diagrams.extent_around(call.frame, sites)
    region = None if extent is None else diagrams.draw_extent(call.frame, extent, call.canvas)
    cells = diagrams.voronoi(sites, call.canvas, region, max_distance=max_distance, max_deviation=max_deviation)
    built = BuiltGeometries(np.arange(len(array)), cells.geometries, cells.faults + cells.remarks)
    return call.geometries(drawn([built]))


def _densify(call: Call, array: ShapelyArray, max_length: float) -> ShapelyArray:
    kinds = shapely.get_type_id(array)
    is_collection = (kinds == _KINDS.GEOMETRYCOLLECTION) & ~shapely.is_empty(array)
    tolerance = densifying.edge_tolerance(Geodesic(call.ellipsoid), max_length)
    geometries, source = call.read_with_source(np.where(is_collection, np.array(None), array), tolerance)
    dense = drawn(densifying.densify(geometries, call.canvas, max_length, source=source))
    dense[geometries.points.feature] = array[geometries.points.feature]
    for row in np.flatnonzero(is_collection).tolist():
        dense[row] = shapely.geometrycollections(_densify(call, shapely.get_parts(array[row]), max_length))
    return dense
