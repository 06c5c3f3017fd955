"""From WKB on a map to geometries on the ellipsoid."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..ellipsoid import Ellipsoid
from ..errors import InputError
from .antimeridian import SLACK
from .curves import Curves
from .edges import EdgeTolerance, follow_edges, has_only_drawn_edges
from .geometries import FeaturePoints, Geometries
from .lines import Lines, Vertices
from .map_frame import MapFrame
from .wkb import POINT, Shapes, decode

# A line that was not cut at the antimeridian may circle the globe, but thousands of degrees are metres.
TURNS_OF_A_LINE = 3


def locate_vertices(frame: MapFrame, shapes: Shapes, turns: float = 1) -> tuple[Shapes, Vertices]:
    """The shapes with what lay just past a pole put on it, and their vertices. One that is no place is NaN."""
    x, y = shapes.coordinates[:, :2].T
    lon, lat = frame.to_lonlat(x, y, turns, past_pole=SLACK)
    if frame.degrees_per_unit and (on_pole := np.abs(lat) == 90).any():
        coordinates = shapes.coordinates.copy()
        coordinates[on_pole, 1] = lat[on_pole] / frame.degrees_per_unit  # Results reuse the input's coordinates.
        shapes = shapes._replace(coordinates=coordinates)
    return shapes, Vertices(lon, lat, shapes.coordinates[:, 2:], np.arange(len(lon)))


def read_geometries(
    frame: MapFrame, wkb: Sequence[bytes], tolerance: EdgeTolerance | None = None, ellipsoid: Ellipsoid | None = None
) -> tuple[Geometries, Shapes]:
    """Geometries with true paths for their edges, and their coordinates as given. What is no place is an error."""
    tolerance = tolerance or EdgeTolerance()
    straight = Curves(wkb, frame, tolerance.for_curves, tolerance.path).straightened()
    shapes, vertices = locate_vertices(frame, decode(straight), TURNS_OF_A_LINE)
    if len(lost := shapes.coordinates[np.isnan(vertices.lon)]):
        raise InputError(
            "({x}, {y}) is not a place in {crs}. If it is in another CRS, give that one as the argument crs.",
            x=lost[0, 0],
            y=lost[0, 1],
            crs=frame.name,
        )
    is_point = shapes.role == POINT
    points = vertices[shapes.offsets[:-1][is_point]]
    given = Lines(vertices, shapes.offsets, shapes.feature, shapes.role)[~is_point]
    xy = shapes.coordinates[given.vertices.source, :2]
    lines = follow_edges(frame, given, xy, has_only_drawn_edges(given), tolerance)
    places = FeaturePoints(points.lon, points.lat, shapes.feature[is_point])
    return Geometries(ellipsoid or frame.ellipsoid, len(wkb), places, lines), shapes
