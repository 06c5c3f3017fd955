"""Where lines meet, each segment taken as a geodesic."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ..ellipsoid import Figure
from ..index.box_tree import BoxTree
from ..paths import Geodesic
from ..shapes.lines import TOUCHING, Lines
from ..support.arrays import Bools, Floats, Ints, starts_group, sum_by
from .segments import Pieces, meet
from .solver import Kind, Meetings

_SAME_PLACE = 4 * TOUCHING
_ANY_DIRECTION = np.array([0.48, 0.6, 0.64])  # to sort places by: not one along which data lines up


class Found(NamedTuple):
    meetings: Meetings
    progress: float  # from 0 to 1


def path_meetings(figure: Figure, lines: Lines, others: Lines | None = None) -> Iterator[Found]:
    """The meetings of features, named by owner and sorted, in bounded blocks.

    Without `others`, each pair of different features is taken once. A pair meets once at each place, and a shared
    stretch gives its two ends.

    >>> from ..ellipsoid import WGS84
    >>> found = path_meetings(WGS84, Lines.of([[(-60, 50), (60, 50)], [(0, 40), (0, 80)]]))
    >>> Meetings.joined([block.meetings for block in found]).lat.round(6).tolist()
    [67.266734]
    """
    geodesic = Geodesic(figure)
    a = Pieces.of(geodesic, lines)
    b = a if others is None else Pieces.of(geodesic, others)
    targets = b.boxes(figure, b.owner)
    queries = targets if others is None else a.boxes(figure, np.full(len(a), -1))

    # Meetings wait here until all pieces of their first feature are done.
    starts, ends = ([none] for none in meet(geodesic, a[:0], b[:0]))
    released = -1
    for query, found, finished in BoxTree(targets).candidates(queries):
        for waiting, new in zip((starts, ends), meet(geodesic, a[query], b[found])):
            waiting.append(_along_features(new.named(query, found), a, b))
        ready = starts[0][:0]
        if a.owner[finished] > released:
            released, start, end = a.owner[finished], Meetings.joined(starts), Meetings.joined(ends)
            done = a.owner[start.first] < released
            ready, starts, ends = _merge(figure, start[done], end[done], a, b), [start[~done]], [end[~done]]
        yield Found(ready, finished / len(a))
    yield Found(_merge(figure, Meetings.joined(starts), Meetings.joined(ends), a, b), 1.0)


def _along_features(meetings: Meetings, a: Pieces, b: Pieces) -> Meetings:
    """Measure from the start of the pieces' features."""
    first, second = meetings.first, meetings.second
    x, y = meetings.first_distance + a.before[first], meetings.second_distance + b.before[second]
    at_end = _at_chain_end(a, first, x) | _at_chain_end(b, second, y)
    kind = np.where(at_end, Kind.TOUCH, meetings.kind)
    return replace(meetings, first_distance=x, second_distance=y, kind=kind)


def _at_chain_end(pieces: Pieces, rows: Ints, distance: Floats) -> Bools:
    return np.minimum(distance - pieces.chain_start[rows], pieces.chain_end[rows] - distance) <= TOUCHING


def _merge(figure: Figure, starts: Meetings, ends: Meetings, a: Pieces, b: Pieces) -> Meetings:
    """From what pieces share to what features share."""
    solved = starts.kind != Kind.UNSOLVED
    marks = Meetings.joined([_join_stretches(starts[solved], ends[solved], a, b), starts[~solved]])
    marks = _once_per_place(figure, marks.named(a.owner, b.owner))
    return marks[np.lexsort((marks.first_distance, marks.second, marks.first))]


def _join_stretches(starts: Meetings, ends: Meetings, a: Pieces, b: Pieces) -> Meetings:
    """Sweep along each chain: what touches or overlaps becomes one point, or the two ends of one stretch."""
    marks = Meetings.joined([starts, ends])
    opens = np.repeat([1, -1], len(starts))
    position = marks.first_distance - opens * _SAME_PLACE / 2
    order = np.lexsort((position, b.owner[marks.second], a.chain[marks.first]))
    depth = np.cumsum(opens[order])
    begins = (depth == 1) & (opens[order] == 1)
    first, last = marks[order[begins]], marks[order[depth == 0]]

    is_stretch = last.first_distance - first.first_distance > _SAME_PLACE
    touches = sum_by(np.cumsum(begins) - 1, marks.kind[order] == Kind.TOUCH, len(first)) > 0
    points = replace(first, kind=np.where(touches, Kind.TOUCH, Kind.CROSS))[~is_stretch]
    overlaps = Meetings.joined([first[is_stretch], last[is_stretch]])
    overlaps = replace(overlaps, angle=np.zeros(len(overlaps)), kind=np.full(len(overlaps), Kind.OVERLAP))
    return Meetings.joined([points, overlaps])


def _once_per_place(figure: Figure, marks: Meetings) -> Meetings:
    """Where a line passes a place twice, keep the strongest kind of meeting, and of those the earliest."""
    position = figure.position(marks.lon, marks.lat)
    order = np.lexsort((position @ _ANY_DIRECTION, marks.second, marks.first))
    marks, position = marks[order], position[order]
    new_place = starts_group(marks.first, marks.second)
    new_place[1:] |= ~(np.linalg.norm(np.diff(position, axis=0), axis=1) <= _SAME_PLACE)
    place = np.cumsum(new_place)
    return marks[np.lexsort((marks.first_distance, -marks.kind, place))[new_place]]
