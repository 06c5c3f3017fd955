"""Where lines meet, each segment taken as a geodesic."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from ...ellipsoid import Ellipsoid
from ...geometry.boxes import Boxes
from ...geometry.lines import TOUCHING, Lines
from ...geometry.segments import Segments
from ...index.box_tree import BoxTree
from ...paths import Geodesic
from ...support.arrays import Bools, Floats, Ints, starts_group, sum_by
from ...support.progress import advance
from .solver import Intersections, Kind, intersect_segments

_SAME_PLACE = 4 * TOUCHING
_ANY_DIRECTION = np.array([0.48, 0.6, 0.64])  # to sort places by: not one along which data lines up


def line_intersections(ellipsoid: Ellipsoid, lines: Lines, others: Lines | None = None) -> Iterator[Intersections]:
    """The intersections of features, named by feature and sorted, in bounded blocks.

    Without `others`, each pair of different features is taken once. A pair meets once at each place, and a shared
    stretch gives its two ends.

    >>> found = line_intersections(WGS84, Lines.of([[(-60, 50), (60, 50)], [(0, 40), (0, 80)]]))
    >>> Intersections.joined(list(found)).lat.round(6).tolist()
    [67.266734]
    """
    geodesic = Geodesic(ellipsoid)
    a = Segments.of(geodesic, lines)
    b = a if others is None else Segments.of(geodesic, others)
    targets = Boxes.around_segments(ellipsoid, b, b.feature)
    queries = targets if others is None else Boxes.around_segments(ellipsoid, a, np.full(len(a), -1))

    # Intersections wait here until all segments of their first feature are done.
    starts, ends = ([none] for none in intersect_segments(geodesic, a[:0], b[:0]))
    released = -1
    for query, found, finished in BoxTree(targets).candidates(queries):
        for waiting, new in zip((starts, ends), intersect_segments(geodesic, a[query], b[found])):
            waiting.append(_along_features(new.named(query, found), a, b))
        ready = starts[0][:0]
        if a.feature[finished] > released:
            released = a.feature[finished]
            start = Intersections.joined(starts)
            end = Intersections.joined(ends)
            done = a.feature[start.first] < released
            ready = _merge(ellipsoid, start[done], end[done], a, b)
            starts = [start[~done]]
            ends = [end[~done]]
        yield ready
        advance(finished / len(a))
    yield _merge(ellipsoid, Intersections.joined(starts), Intersections.joined(ends), a, b)


def _along_features(intersections: Intersections, a: Segments, b: Segments) -> Intersections:
    """Measure from the start of the segments' features."""
    first, second = intersections.first, intersections.second
    x, y = intersections.first_distance + a.before[first], intersections.second_distance + b.before[second]
    at_end = _at_chain_end(a, first, x) | _at_chain_end(b, second, y)
    kind = np.where(at_end, Kind.TOUCH, intersections.kind)
    return replace(intersections, first_distance=x, second_distance=y, kind=kind)


def _at_chain_end(segments: Segments, rows: Ints, distance: Floats) -> Bools:
    return np.minimum(distance - segments.chain_start[rows], segments.chain_end[rows] - distance) <= TOUCHING


def _merge(ellipsoid: Ellipsoid, starts: Intersections, ends: Intersections, a: Segments, b: Segments) -> Intersections:
    """Turn the intersections of segments into those of their features."""
    solved = starts.kind != Kind.UNSOLVED
    marks = Intersections.joined([_join_stretches(starts[solved], ends[solved], a, b), starts[~solved]])
    marks = _once_per_place(ellipsoid, marks.named(a.feature, b.feature))
    return marks[np.lexsort((marks.first_distance, marks.second, marks.first))]


def _join_stretches(starts: Intersections, ends: Intersections, a: Segments, b: Segments) -> Intersections:
    """Sweep along each chain: what touches or overlaps becomes one point, or the two ends of one stretch."""
    marks = Intersections.joined([starts, ends])
    opens = np.repeat([1, -1], len(starts))
    position = marks.first_distance - opens * _SAME_PLACE / 2
    order = np.lexsort((position, b.feature[marks.second], a.chain[marks.first]))
    depth = np.cumsum(opens[order])
    begins = (depth == 1) & (opens[order] == 1)
    first, last = marks[order[begins]], marks[order[depth == 0]]

    is_stretch = last.first_distance - first.first_distance > _SAME_PLACE
    meeting = np.cumsum(begins) - 1
    touches = sum_by(meeting, marks.kind[order] == Kind.TOUCH, len(first)) > 0
    # At a vertex several segments meet, and only rounding tells their distances apart. The earliest give the angle.
    earliest = marks[order[np.lexsort((marks.second[order], marks.first[order], meeting))[begins]]]
    points = replace(earliest, kind=np.where(touches, Kind.TOUCH, Kind.CROSS))[~is_stretch]
    overlaps = Intersections.joined([first[is_stretch], last[is_stretch]])
    overlaps = replace(overlaps, angle=np.zeros(len(overlaps)), kind=np.full(len(overlaps), Kind.OVERLAP))
    return Intersections.joined([points, overlaps])


def _once_per_place(ellipsoid: Ellipsoid, marks: Intersections) -> Intersections:
    """Where a line passes a place twice, keep the strongest kind of intersection, and of those the earliest."""
    position = ellipsoid.position(marks.lon, marks.lat)
    order = np.lexsort((position @ _ANY_DIRECTION, marks.second, marks.first))
    marks, position = marks[order], position[order]
    new_place = starts_group(marks.first, marks.second)
    new_place[1:] |= ~(np.linalg.norm(np.diff(position, axis=0), axis=1) <= _SAME_PLACE)
    place = np.cumsum(new_place)
    return marks[np.lexsort((marks.first_distance, -marks.kind, place))[new_place]]
