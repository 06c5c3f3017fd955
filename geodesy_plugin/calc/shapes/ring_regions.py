"""What a ring encloses on a world map, once it has been cut at the edge.

The edge divides a ring into arcs. Each arc, closed along the edge, is a plain polygon. The points that lie in an odd
number of those polygons make up one side of the ring, and the rest of the map is the other. This holds for rings
that cross ±180, circle a pole or hold both poles, and for data that was cut before.

A ring encloses its smaller side, unless it is *oriented*: then it encloses what lies on its left.
"""

from __future__ import annotations

import numpy as np

from ..support.angles import ROUNDING, on_pole, wrap_longitude
from ..support.arrays import Bools, Floats
from .lines import OPEN, SHELL, Lines, Vertices

# The map's outline, counter-clockwise. With steps along the poles, no segment looks like a leap across the map.
_POLE_STEPS = np.arange(-180.0, 181, 90)
_OUTLINE = np.array([*((lon, -90.0) for lon in _POLE_STEPS), *((lon, 90.0) for lon in _POLE_STEPS[::-1])])


def is_plain_polygon(lines: Lines, *, oriented: bool) -> Bools:
    """For each line, whether it can be drawn as it stands: it is open, or a ring with its inside within it."""
    if np.all(lines.role == OPEN):
        return np.ones(len(lines), dtype=bool)
    lon, start = lines.vertices.lon, lines.segments
    crossings = lines.sum_of_segments(np.abs(lon[start + 1] - lon[start]) > 180 + ROUNDING)
    unbroken = (crossings == 0) & (lon[lines.firsts] == lon[lines.lasts])
    return (lines.role == OPEN) | (unbroken & ~_is_outside(_measure(lines, oriented), oriented))


def enclosed_region(ring: Vertices, *, oriented: bool) -> list[Floats]:
    """Polygons, as closed rows of longitude and latitude, whose symmetric difference is the ring's inside."""
    points = np.column_stack([ring.lon, ring.lat])
    on_edge = np.flatnonzero((np.abs(ring.lon) == 180) | (np.abs(ring.lat) == 90))
    # The ring's own vertices on the edge are among the stops, so that they are kept.
    stops = np.concatenate([_OUTLINE, points[on_edge]])
    places, unique = np.unique(_place_on_outline(stops), return_index=True)
    stops = stops[unique]

    polygons = [points]
    if len(on_edge):
        points = np.roll(points, -on_edge[0], axis=0)
        ends = on_edge - on_edge[0]
        points, ends = np.concatenate([points, points[:1]]), np.append(ends, len(points))
        arcs = (points[start : end + 1] for start, end in zip(ends, ends[1:]))
        polygons = [_closed(arc, stops, places) for arc in arcs if not _is_along_edge(arc)]
    if _is_outside(_measure(Lines.of(polygons), oriented).sum(), oriented):
        polygons.append(np.concatenate([stops, stops[:1]]))
    return polygons


def is_drawn_on_map(lines: Lines) -> Bools:
    """For each line, whether it is a ring of a polygon whose shell runs along a pole from edge to edge of the map.

    Such a polygon was cut for the map already. Its rings enclose what they do there, even if that is the larger side.
    """
    lat, start = lines.vertices.lat, lines.segments
    step = lines.vertices.lon[start + 1] - lines.vertices.lon[start]
    pole = np.where(on_pole(lat[start]) & on_pole(lat[start + 1]), np.sign(lat[start] + lat[start + 1]), 0)
    spans = np.abs([lines.sum_of_segments(step * (pole == side)) for side in (-1, 1)]).max(axis=0)
    leaps = lines.sum_of_segments((pole == 0) & (np.abs(step) > 180 + ROUNDING))
    return ((lines.role == SHELL) & (spans >= 360 - 2 * ROUNDING) & (leaps == 0))[lines.shells]


def covers_half_the_map(rings: Lines) -> Bools:
    return _is_outside(_measure(rings, oriented=False), oriented=False)


def encloses_left(lines: Lines) -> Bools:
    """For each ring, whether its smaller side is the one on its left. The ring need not have been cut."""
    start = lines.segments
    from_south = (1 + np.sin(np.radians(lines.vertices.lat))) / 2
    westwards = wrap_longitude(lines.vertices.lon[start] - lines.vertices.lon[start + 1]) / 360
    return lines.sum_of_segments(westwards * (from_south[start] + from_south[start + 1]) / 2) % 1 < 0.5


def _measure(rings: Lines, oriented: bool) -> Floats:
    """A signed area: the share of the globe, or if only the sign matters one that keeps its digits at a pole."""
    lat = rings.vertices.lat
    return rings.signed_areas(rings.vertices.lon, lat if oriented else np.sin(np.radians(lat)) / 720)


def _is_outside(measure: Floats, oriented: bool) -> Bools:
    return measure < 0 if oriented else np.abs(measure) > 0.5


def _is_along_edge(arc: Floats) -> bool:
    (lon1, lat1), (lon2, lat2) = arc[0], arc[-1]
    return len(arc) == 2 and bool(abs(lon1) == abs(lon2) == 180 or (lat1 == lat2 and abs(lat1) == 90))


def _closed(arc: Floats, stops: Floats, places: Floats) -> Floats:
    """Lead an arc back to its start along the outline. No arc passes the outline's start, so their areas add up."""
    start, end = np.searchsorted(places, _place_on_outline(arc[[0, -1]]))
    back = stops[end + 1 : start] if end < start else stops[start + 1 : end][::-1]
    return np.concatenate([arc, back, arc[:1]])


def _place_on_outline(points: Floats) -> Floats:
    """Degrees along the outline from the south-west corner."""
    lon, lat = points.T
    return np.select([lat == -90, lon == 180, lat == 90], [180 + lon, 450 + lat, 720 - lon], 990 - lat)
