"""A traverse as lines: each leg along its path or round its curve, and all of them as one line or ring."""

from __future__ import annotations

import numpy as np

from ...geometry.densify import densify, parts_needed
from ...geometry.lines import OPEN, SHELL, TOUCHING, Lines, Vertices
from ...support.arrays import Floats, Ints, expand, offsets_of
from .calls import Traverse, chord_share

_TURN_OF_A_PART = np.radians(1)  # as on a range ring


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


def segments_left_out(traverse: Traverse, max_length: float) -> float:
    """The area by which curves bulge beyond their outline's straight parts, positive to the right."""
    turn = traverse.calls.turn
    curved = turn != 0
    turn = turn[curved]
    parts = leg_vertex_counts(traverse, max_length)[curved] - 1
    radius = traverse.legs.length[curved] / (2 * np.sin(turn / 2))
    return float(np.sum(radius**2 * (parts * np.sin(turn / parts) - turn) / 2))
