"""The antimeridian cut. A world map ends at longitude ±180 and at the two poles, which together are its edge.

Longitudes here are from the map's central meridian. A point on the edge has more than one place on the map, so a
path that passes through it gets a vertex at each. The step between those two is a *jump*: it has no length.

Cutting takes three steps. A path over a pole is led up one meridian and down another. A path across ±180 gets a
vertex there. Then every segment is put on the side of the map where it runs, and jumps fill the gaps that this
opens. A line is split at its jumps; a ring keeps them, to be closed along the edge when it is drawn.
"""

from __future__ import annotations

import numpy as np

from ..paths import Geodesic, Path
from ..support.angles import ROUNDING, on_pole, wrap_longitude
from ..support.arrays import Bools, Floats, Ints, expand, starts_group, sum_by
from .densify import Legs
from .lines import HOLE, OPEN, Lines, Vertices

ALMOST_THE_POLE = 90 - 1e-6  # stands for the pole on a map that has none, such as Mercator

# Degrees by which data that was cut may miss the antimeridian or a pole. Natural Earth's seas end at 179.9999.
SLACK = 1e-3
_BISECTIONS = 54  # enough to exhaust a float


def may_reach_antimeridian(lines: Lines) -> Bools:
    """For each line, False only if `cut_at_antimeridian` would leave it as it is."""
    west, east = lines.extent(lines.vertices.lon)
    widest = np.max([-west, east, east - west], axis=0)
    return (widest >= 180 - ROUNDING) | on_pole(lines.extent(np.abs(lines.vertices.lat))[1])


def cut_at_antimeridian(path: Path, lines: Lines) -> Lines:
    """Bring lines into [-180, 180], with a jump wherever they cross the antimeridian. No segment does afterwards."""
    lon = wrap_longitude(lines.vertices.lon)
    edge = 180 * np.round(lon / 180)  # Data from 0 to 360 has its edge, and its rounding errors, at 0.
    lines = _through_poles(path, lines.with_lon(np.where(np.abs(lon - edge) <= ROUNDING, edge, lon)))
    lines = _with_crossings(path, lines)

    lon, lat, start = lines.vertices.lon, lines.vertices.lat, lines.segments
    lon1, lon2 = lon[start], lon[start + 1]
    too_wide = (np.abs(lon2 - lon1) > 180 + ROUNDING) & ~along_pole(lat, start)
    # Such a segment has an end on the wrong side of the edge. One that runs along the edge keeps its start's side.
    move_end = too_wide & (np.abs(lon2) == 180)
    return _redrawn(lines, np.where(too_wide & ~move_end, -lon1, lon1), np.where(move_end, -lon2, lon2))


def split_at_jumps(lines: Lines) -> Lines:
    """Make each stretch between the jumps of an open line a line of its own.

    >>> parts = split_at_jumps(cut_at_antimeridian(Geodesic(WGS84), Lines.of([[(170, 10), (-170, 10)]])))
    >>> parts.vertices.lon.tolist(), parts.vertices.lat.round(6).tolist(), parts.offsets.tolist()
    ([170.0, 180.0, -180.0, -170.0], [10.0, 10.152081, 10.152081, 10.0], [0, 2, 4])
    """
    breaks = lines.segments[_jumps(lines) & (lines.role[lines.line_of_segment] == OPEN)] + 1
    if not len(breaks):
        return lines
    offsets = np.union1d(lines.offsets, breaks)
    line = lines.line_of_vertex[offsets[:-1]]
    pieces = Lines(lines.vertices, offsets, lines.feature[line], lines.role[line], lines.signed_area[line])

    lon, lat, start = pieces.vertices.lon, pieces.vertices.lat, pieces.segments
    has_length = pieces.sum_of_segments((lon[start] != lon[start + 1]) | (lat[start] != lat[start + 1])) > 0
    all_there_is = (sum_by(line, has_length, len(lines))[line] == 0) & starts_group(line)
    return pieces[has_length | all_there_is | (pieces.role != OPEN)]


def unwrap_longitudes(path: Path, lines: Lines) -> Lines:
    """Let longitudes continue past ±180 instead of jumping. Holes follow their shell."""
    lines = _through_poles(path, lines)
    lon, line = lines.vertices.lon, lines.line_of_vertex
    turns = np.cumsum(np.round(np.diff(lon, prepend=lon[:1]) / 360))
    turns -= turns[lines.firsts][line]
    if np.any(lines.role == HOLE):
        middle = np.mean(lines.extent(lon - 360 * turns), axis=0)
        turns += np.round((middle - middle[lines.shells]) / 360)[line]
    return lines.with_lon(lon - 360 * turns)


def with_steps_along_poles(lines: Lines) -> Lines:
    """Add a vertex for each degree along a pole, for maps that draw it as a curve."""
    lon, lat = lines.vertices.lon, lines.vertices.lat
    start = lines.segments[along_pole(lat, lines.segments)]
    width = lon[start + 1] - lon[start]
    parts = np.maximum(1, np.ceil(np.abs(width))).astype(np.int64)
    step, place = expand(parts - 1)
    after, fraction = start[step], (place + 1) / parts[step]
    added = Vertices.at(lon[after] + fraction * width[step], lat[after], lines.values_along(after, fraction))
    return lines.with_inserted(after, added)


def _jumps(lines: Lines) -> Bools:
    """For each segment of lines that were cut, whether it is a jump."""
    moves = lines.steps(lines.vertices.lon) != 0
    return is_jump(lines) | (moves & along_pole(lines.vertices.lat, lines.segments))


def along_pole(lat: Floats, start: Ints) -> Bools:
    """For the segments that begin at some vertices, whether both ends are on one pole."""
    return on_pole((lat[start] + lat[start + 1]) / 2)


def _through_poles(path: Path, lines: Lines) -> Lines:
    """Make paths reach a pole along one meridian and leave it along another."""
    if isinstance(path, Geodesic):
        lon = lines.vertices.lon
        at_pole = on_pole(lines.vertices.lat)
        start = lines.segments
        opposite = np.abs(wrap_longitude(lon[start + 1] - lon[start])) >= 180 - ROUNDING
        over = start[opposite & ~at_pole[start] & ~at_pole[start + 1]]
        legs = Legs.of(path, lines, over)
        pole = np.copysign(90, np.cos(np.radians(legs.azimuth)))
        fraction = path.inverse(legs.lon, legs.lat, legs.lon, pole).distance / legs.length
        lines = lines.with_inserted(over, Vertices.at(legs.lon, pole, lines.values_along(over, fraction)))

    lon, lat, start = lines.vertices.lon, lines.vertices.lat, lines.segments
    at_pole = on_pole(lat)
    if not at_pole.any():
        return lines
    lines = lines.moved_to(lines.vertices.lon, np.where(at_pole, np.copysign(90, lat), lat))
    lon1 = np.where(at_pole[start] & ~at_pole[start + 1], lon[start + 1], lon[start])
    lon2 = np.where(at_pole[start + 1], lon1, lon[start + 1])
    return _redrawn(lines, lon1, lon2, _ring_longitudes(lines, lon1, lon2))


def _ring_longitudes(lines: Lines, lon1: Floats, lon2: Floats) -> Floats:
    """Where the vertices of rings stand: at their own longitude, unless the way along the pole does not pass it."""
    lon, start = lines.vertices.lon, lines.segments
    arrive, leave = np.empty((2, len(lon)))
    leave[start], arrive[start + 1] = lon1, lon2
    arrive[lines.firsts], leave[lines.lasts] = arrive[lines.lasts], leave[lines.firsts]
    there, onwards, direct = np.abs(wrap_longitude([lon - arrive, leave - lon, leave - arrive]))
    stands = np.where(there + onwards <= direct + ROUNDING, lon, arrive)
    return np.where(lines.role[lines.line_of_vertex] == OPEN, np.nan, stands)


def _with_crossings(path: Path, lines: Lines) -> Lines:
    """Add a vertex where a segment crosses ±180, at the latitude of the true path."""
    lon, start = lines.vertices.lon, lines.segments
    inside = np.abs(lon) < 180
    wide = start[(np.abs(lon[start + 1] - lon[start]) > 180) & inside[start] & inside[start + 1]]
    crossing = wide[~along_pole(lines.vertices.lat, wide)]
    if not len(crossing):
        return lines
    legs = Legs.of(path, lines, crossing)
    fraction = np.full(len(legs), 0.5)
    for halving in range(2, _BISECTIONS):
        short = legs.at(path, fraction * legs.length).lon * legs.lon > 0
        fraction += np.where(short, 1, -1) * 0.5**halving
    lat = legs.at(path, fraction * legs.length).lat
    added = Vertices.at(np.copysign(180, legs.lon), lat, lines.values_along(crossing, fraction))
    return lines.with_inserted(crossing, added)


def _redrawn(lines: Lines, lon1: Floats, lon2: Floats, fixed: Floats | None = None) -> Lines:
    """Draw each segment from `lon1` to `lon2`, with a jump where that is not where the vertex stands.

    A vertex moves to where the path arrives, unless `fixed` has a longitude for it.
    """
    start, lon = lines.segments, lines.vertices.lon.copy()
    lon[start] = lon1
    lon[start + 1] = lon2
    if fixed is not None:
        lon = np.where(np.isnan(fixed), lon, fixed)
    lines = lines.with_lon(lon)
    leaves, arrives = lon1 != lon[start], lon2 != lon[start + 1]
    after = np.concatenate([start[leaves], start[arrives]])
    copies = lines.vertices[np.concatenate([start[leaves], start[arrives] + 1])]
    order = np.argsort(after, kind="stable")
    return lines.with_inserted(
        after[order], copies.moved_to(np.concatenate([lon1[leaves], lon2[arrives]]), copies.lat)[order]
    )


def crosses_antimeridian(lines: Lines) -> Bools:
    """For each segment, whether it is drawn across the map while its path goes over the antimeridian."""
    return (np.abs(lines.steps(lines.vertices.lon)) > 180 + ROUNDING) & ~touches_pole(lines)


def near_pole(lines: Lines) -> Bools:
    return np.abs(lines.vertices.lat) >= 90 - SLACK


def touches_pole(lines: Lines) -> Bools:
    near = near_pole(lines)
    return near[lines.segments] | near[lines.segments + 1]


def is_jump(rings: Lines) -> Bools:
    """For each segment, whether it only leads from one side of the map to the other."""
    return np.abs(rings.steps(rings.vertices.lon)) == 360
