"""Points, lines and polygons in the one form in which they are searched."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ..ellipsoid import Figure
from ..index.box_tree import Boxes
from ..intersections.segments import Pieces
from ..paths import Geodesic
from ..shapes import OPEN, Interiors, Lines, outline
from ..shapes.lines import TOUCHING
from ..support.arrays import Floats, Ints, lengths, starts_group
from ..support.table import Table


@dataclass(frozen=True)
class Spots(Table):
    lon: Floats
    lat: Floats
    owner: Ints


@dataclass(frozen=True)
class Features:
    """So many features. Each owns any number of spots, lines and rings.

    `outlines` are those of the rings, if they were found beforehand.
    """

    figure: Figure
    count: int
    spots: Spots
    lines: Lines
    outlines: Lines | None = None

    @classmethod
    def joined(cls, figure: Figure, groups: Sequence[Features]) -> Features:
        spots, lines, count = [Spots(np.empty(0), np.empty(0), np.empty(0, dtype=np.int64))], [Lines.of([])], 0
        outlines = []
        for group in groups:
            spots.append(replace(group.spots, owner=group.spots.owner + count))
            lines.append(replace(group.lines, owner=group.lines.owner + count))
            if group.outlines is not None:
                outlines.append(replace(group.outlines, owner=group.outlines.owner + count))
            count += group.count
        return cls(
            figure, count, Spots.joined(spots), Lines.joined(lines), Lines.joined(outlines) if outlines else None
        )

    @cached_property
    def rings(self) -> Lines:
        return self.lines[self.lines.role != OPEN]

    @cached_property
    def interiors(self) -> Interiors:
        return Interiors(self.figure, self.rings)

    @cached_property
    def pieces(self) -> Pieces:
        """In the order of their owners. A point is a piece without length, and only those of lines have a `before`."""
        paths = self._pieces_of(self.lines[self.lines.role == OPEN])
        edges = self._pieces_of(outline(self.figure, self.rings) if self.outlines is None else self.outlines)
        pieces = Pieces.joined([paths, replace(edges, before=np.full(len(edges), np.nan)), _points(self.spots)])
        return pieces[np.argsort(pieces.owner, kind="stable")]

    @cached_property
    def openings(self) -> Ints:
        """The pieces that do not go on from the one before. What crosses no outline is inside if they start inside."""
        pieces = self.pieces
        breaks = (pieces.lon1 != np.roll(pieces.lon2, 1)) | (pieces.lat1 != np.roll(pieces.lat2, 1))
        return np.flatnonzero(breaks | starts_group(pieces.owner))

    @cached_property
    def probes(self) -> Spots:
        """Where the openings start. A polygon of the whole globe has none, and gives a vertex instead."""
        starts, rings = self.pieces[self.openings], self.rings
        whole = ~np.isin(rings.owner, starts.owner)
        corner = rings.vertices[rings.firsts[whole]]
        return Spots.joined(
            [Spots(starts.lon1, starts.lat1, starts.owner), Spots(corner.lon, corner.lat, rings.owner[whole])]
        )

    @cached_property
    def starts(self) -> Floats:
        """The position in space of each piece's first vertex."""
        return self.figure.position(self.pieces.lon1, self.pieces.lat1)

    @cached_property
    def boxes(self) -> Boxes:
        return self.pieces.boxes(self.figure, self.pieces.owner)

    def _pieces_of(self, lines: Lines) -> Pieces:
        """A line that goes nowhere counts as a point."""
        if not len(lines):
            return _points(self.spots[:0])
        steps = np.diff(self.figure.position(lines.vertices.lon, lines.vertices.lat), axis=0)[lines.segments]
        stays = lines.sum_of_segments(lengths(steps) > TOUCHING) == 0
        first = lines.vertices[lines.firsts[stays]]
        spots = Spots(first.lon, first.lat, lines.owner[stays])
        return Pieces.joined([Pieces.of(Geodesic(self.figure), lines), _points(spots)])


def _points(spots: Spots) -> Pieces:
    lon, lat, zero, unknown = spots.lon, spots.lat, np.zeros(len(spots)), np.full(len(spots), np.nan)
    return Pieces(lon, lat, lon, lat, zero, zero, unknown, spots.owner, np.arange(len(spots)), unknown, unknown)
