"""A traverse as lines: each leg along its path or round its curve, their outline, and its area."""

from __future__ import annotations

import numpy as np

from ...geometry import Geometries
from ...geometry.densify import check_vertex_count, densify, parts_needed
from ...geometry.enclosure import smaller_sides
from ...geometry.lines import OPEN, SHELL, TOUCHING, Lines, Vertices
from ...paths import Geodesic
from ...support.arrays import Floats, Ints, expand, offsets_of
from ..measure import area
from .calls import Traverse, chord_share

_TURN_OF_A_PART = np.radians(1)  # as on a range ring
_PARTS_OF_A_RHUMB_LINE = 1000  # Areas have geodesic sides, and these leave a millionth of what a leg's bend adds.
_LOOPS_NOTICED = 1e-4  # of the area: an end that overshoots its start makes a tiny loop too


def leg_vertex_counts(traverse: Traverse, max_length: float) -> Floats:
    legs = traverse.legs
    step = np.minimum(max_length, traverse.path.longest_step(legs.lat, traverse.lat[1:], legs.azimuth))
    turn = traverse.calls.turn
    return np.maximum(parts_needed(legs.length / chord_share(turn), step), parts_needed(turn, _TURN_OF_A_PART)) + 1


def leg_lines(traverse: Traverse, rows: Ints, vertex_counts: Floats) -> Lines:
    """A line for each of some legs. A curve is set out from its start, by deflection angles and chords."""
    sizes = vertex_counts[rows].astype(np.int64)
    line, step = expand(sizes)
    share = step / (sizes[line] - 1)
    legs = traverse.legs[rows[line]]
    turn = traverse.calls.turn[rows[line]]
    azimuth = legs.azimuth - np.degrees(turn * (1 - share) / 2)
    chord = legs.length * share * chord_share(share * turn) / chord_share(turn)
    lon, lat, _ = traverse.path.direct(legs.lon, legs.lat, azimuth, chord)
    offsets = offsets_of(sizes)
    for ends, station in ((offsets[:-1], rows), (offsets[1:] - 1, rows + 1)):  # so that legs join exactly
        lon[ends] = traverse.lon[station]
        lat[ends] = traverse.lat[station]
    return Lines(Vertices.at(lon, lat), offsets, np.arange(len(rows)), np.full(len(rows), OPEN))


def outline(traverse: Traverse, max_length: float, *, closed: bool) -> Lines:
    """All legs as one line. A closed one is a ring, in which a last side spans what is left of the misclosure."""
    legs = leg_lines(traverse, np.arange(len(traverse.legs)), leg_vertex_counts(traverse, max_length))
    places = np.column_stack([legs.vertices.lon, legs.vertices.lat])[np.append(legs.segments, -1)]
    if not closed:
        return Lines.of([places])
    ends = places[[-1, 0]]
    if traverse.path.inverse(*ends[0], *ends[1]).distance.item() <= TOUCHING:
        return Lines.of([np.vstack([places[:-1], places[:1]])], SHELL)
    gap = densify(traverse.path, Lines.of([ends]), max_length).vertices
    return Lines.of([np.vstack([places[:-1], np.column_stack([gap.lon, gap.lat])])], SHELL)


def enclosed_area(traverse: Traverse) -> tuple[float, bool]:
    """The area on the ellipsoid with true arcs, or NaN, and whether the legs cross. Each loop counts once."""
    ellipsoid = traverse.path.ellipsoid
    step = np.inf
    if not isinstance(traverse.path, Geodesic):
        step = max(traverse.legs.length.max(), traverse.legs.length.sum() / 100, TOUCHING) / _PARTS_OF_A_RHUMB_LINE
    check_vertex_count(leg_vertex_counts(traverse, step).sum())
    ring = outline(traverse, step, closed=True)
    covered = area(Geometries.from_lines(ellipsoid, ring)).area.item()
    if not covered > 0:
        return np.nan, False
    on_the_left = smaller_sides(ellipsoid, ring).item()
    crosses_itself = abs(covered - abs(on_the_left)) > _LOOPS_NOTICED * covered
    return float(covered + np.sign(on_the_left) * _segments_left_out(traverse, step)), crosses_itself


def _segments_left_out(traverse: Traverse, max_length: float) -> float:
    """The area by which curves bulge beyond their outline's straight parts, positive to the right."""
    turn = traverse.calls.turn
    curved = turn != 0
    turn = turn[curved]
    parts = leg_vertex_counts(traverse, max_length)[curved] - 1
    radius = traverse.legs.length[curved] / (2 * np.sin(turn / 2))
    return float(np.sum(radius**2 * (parts * np.sin(turn / parts) - turn) / 2))
