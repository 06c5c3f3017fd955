"""Circular arcs on a map, and the vertices that let true paths follow them.

An arc is kept as its two ends and the angle that it turns through. Its centre is never needed, so a nearly straight arc
keeps its digits. Everything is reckoned from its middle, so two polygons that share it get the very same vertices.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..ellipsoid import Ellipsoid
from ..paths import Path
from ..support.arrays import Floats, Ints, expand, norms, sum_by
from ..support.table import Table
from .densify import check_vertex_count
from .drawn_edges import DrawnEdges
from .lines import Lines, Vertices
from .map_frame import MapFrame

_WIDEST = np.radians(1)  # for one piece, however small the arc
_LONGEST_SAMPLED = 0.03  # radii on the map: a piece of this length bends evenly
_IN_LINE = 1e-9  # radians
_MARGIN = 0.9
_ROUNDS = 4


@dataclass(frozen=True)
class Arcs(Table):
    """Arcs in a plane. An end is x and y, followed by values such as Z and M that change evenly along the arc."""

    start: Floats
    end: Floats
    turn: Floats  # radians, counter-clockwise positive

    @classmethod
    def through(cls, first: Floats, middle: Floats, last: Floats) -> Arcs:
        """Two arcs for each row of three points: up to the middle one, and on from it.

        Points in a line give straight arcs. If the first is the last, the circle runs counter-clockwise.

        >>> np.degrees(Arcs.through(*np.array([[[1.0, 0]], [[0, 1]], [[0, -1]]])).turn).round(9).tolist()
        [90.0, 180.0]
        """
        is_circle = np.all(first[:, :2] == last[:, :2], axis=1)
        # An arc turns by twice the angle at which the third point sees it.
        turns = [
            np.where(is_circle, np.pi, 2 * _angle(*each)) for each in ((last, first, middle), (first, middle, last))
        ]
        start, end = (np.stack(ends, axis=1).reshape(-1, first.shape[1]) for ends in ((first, middle), (middle, last)))
        return cls(start, end, np.column_stack(turns).ravel())

    def at(self, along: Floats) -> Floats:
        """A point on each arc, from -1 at its start to 1 at its end."""
        half_chord, half = (self.end - self.start) / 2, self.turn / 2
        is_straight = half == 0
        sine = np.where(is_straight, 1, np.sin(half))
        ahead = np.where(is_straight, along, np.sin(along * half) / sine)
        right = 2 * np.sin((1 + along) * half / 2) * np.sin((1 - along) * half / 2) / sine
        offset = along[:, None] * half_chord
        offset[:, 0] = ahead * half_chord[:, 0] + right * half_chord[:, 1]
        offset[:, 1] = ahead * half_chord[:, 1] - right * half_chord[:, 0]
        return (self.start + self.end) / 2 + offset

    @property
    def length(self) -> Floats:
        return norms((self.end - self.start)[:, :2]) / np.sinc(self.turn / (2 * np.pi))

    def likely_parts(self, ellipsoid: Ellipsoid, radius: float, within: float) -> Floats:
        """How many chords keep within so many metres of each arc, if the map is true to scale.

        `radius` is the body's in map units.
        """
        turn = np.abs(self.turn)
        radii = np.minimum(self.length / radius, 2 * np.pi) * (turn > 0)
        for_bow = np.sqrt(radii * ellipsoid.semi_major * turn / (8 * _MARGIN * within))
        return np.fmax(np.ceil(np.max([turn / _WIDEST, radii / _LONGEST_SAMPLED, for_bow], axis=0) - 1e-9), 1)

    def divided(self, parts: Ints) -> tuple[Ints, Arcs]:
        """Each arc in so many equal pieces, and the row that each piece is from."""
        row, step = expand(parts)
        whole, parts = self.take(row), parts[row]
        start = np.where((step == 0)[:, None], whole.start, whole.at((2 * step - parts) / parts))
        end = np.where((step == parts - 1)[:, None], whole.end, np.roll(start, -1, axis=0))
        return row, Arcs(start, end, whole.turn / parts)

    def followed(self, path: Path, frame: MapFrame, within: float) -> tuple[Ints, Arcs]:
        """Like `divided`, until both the chord and the path of each piece keep within so many metres of it.

        What lies off the map is divided no further.
        """
        parts = self.likely_parts(path.ellipsoid, frame.radius, within)
        check_vertex_count(parts)
        row, pieces = self.divided(parts.astype(np.int64))
        unchecked = np.flatnonzero(pieces.turn != 0)
        for _ in range(_ROUNDS):
            deviation = pieces.take(unchecked)._deviation(path, frame)
            if not np.any(deviation > within):
                break
            parts = np.ones(len(pieces))
            # Deviation falls with the square of the length.
            parts[unchecked] = np.where(deviation > within, np.ceil(np.sqrt(deviation / (_MARGIN * within))), 1)
            check_vertex_count(sum_by(row, parts, 0))
            parent, pieces = pieces.divided(parts.astype(np.int64))
            row, unchecked = row[parent], np.flatnonzero(parts[parent] > 1)
        return row, pieces

    def _deviation(self, path: Path, frame: MapFrame) -> Floats:
        """Metres from each short arc to its chord, and from there to the path between its ends."""
        start, end = self.start[:, :2], self.end[:, :2]
        middles = self.at(np.zeros(len(self)))[:, :2], (start + end) / 2
        on_arc, on_chord = (path.ellipsoid.position(*frame.unproject(*xy.T)) for xy in middles)
        chords = Lines.between(*(Vertices.at(*frame.unproject(*xy.T)) for xy in (start, end)))
        edges = DrawnEdges(chords, np.stack([start, end], axis=1).reshape(-1, 2), frame)
        return norms(on_arc - on_chord) + edges.bows(path, chords.segments)[0]


def _angle(corner: Floats, one: Floats, other: Floats) -> Floats:
    """The angle at a corner from one point round to another. It is 0 for points in a line, in whichever order."""
    (x1, y1), (x2, y2) = (one - corner)[:, :2].T, (other - corner)[:, :2].T
    cross, dot = x1 * y2 - y1 * x2, x1 * x2 + y1 * y2
    return np.where(np.abs(cross) > _IN_LINE * np.abs(dot), np.arctan2(cross, dot), 0)
