"""Faults of drawing that no single vertex shows, on maps that are not plain longitude and latitude."""

from __future__ import annotations

import numpy as np

from ...geometry.antimeridian import along_pole
from ...geometry.densify import Legs
from ...geometry.lines import Lines
from ...geometry.map_frame import MapFrame
from ...paths import Path
from ...support.angles import wrap_longitude
from ...support.arrays import Bools, Floats

SUSPECT_STRETCH = 3
_HALVINGS = 24


def crosses_a_tear(frame: MapFrame, path: Path, lines: Lines, x: Floats, y: Floats) -> Bools:
    """For each line, whether it leaps over a gap in the map, such as those of an interrupted projection.

    A stretched segment is halved again and again, following the half that is drawn longer. That shrinks, unless
    the map is torn there.
    """
    start, lat = lines.segments, lines.vertices.lat
    drawn = np.hypot(x[start + 1] - x[start], y[start + 1] - y[start])
    position = frame.ellipsoid.position(lines.vertices.lon, lat) * frame.radius / frame.ellipsoid.semi_major
    chord = np.linalg.norm(position[start + 1] - position[start], axis=1)
    suspect = (drawn > SUSPECT_STRETCH * chord + 1e-6 * frame.radius) & ~along_pole(lat, start)
    start, least = start[suspect], drawn[suspect] / 4

    legs = Legs.of(path, lines, start)
    low, high = x[start] + 1j * y[start], x[start + 1] + 1j * y[start + 1]
    fraction = np.full(len(start), 0.5)
    for halving in range(2, _HALVINGS):
        if not len(start):
            break
        point = legs.at(path, fraction * legs.length)
        middle_x, middle_y = frame.project(legs.lon + wrap_longitude(point.lon - legs.lon), point.lat)
        middle = middle_x + 1j * middle_y
        first_half = np.abs(middle - low) > np.abs(high - middle)
        low, high = np.where(first_half, low, middle), np.where(first_half, middle, high)
        fraction += np.where(first_half, -1, 1) * 0.5**halving
        wide = ~(np.abs(high - low) < least)
        start, legs, least = start[wide], legs[wide], least[wide]
        low, high, fraction = low[wide], high[wide], fraction[wide]
    return np.isin(np.arange(len(lines)), lines.line_of_vertex[start])


def is_inside_out(frame: MapFrame, lines: Lines, x: Floats, y: Floats) -> Bools:
    """For each line, whether it is a ring around the point that the map cannot show, such as a polar map's far pole.

    On the map such a ring encloses the wrong side, so it runs the wrong way round.
    """
    return frame.drawn_sides(lines, x, y) * lines.signed_area < 0
