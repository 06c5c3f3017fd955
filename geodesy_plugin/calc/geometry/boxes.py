"""Oriented boxes in space. They turn with their segments, so that long parallel lines do not all overlap."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..ellipsoid import Ellipsoid
from ..support.arrays import Bools, Floats, Ints, norms
from ..support.progress import checkpoint
from ..support.table import Table
from .lines import TOUCHING
from .segments import Segments

_SIDEWAYS = np.array([np.pi, np.e, 1])  # No place with round coordinates lies this way.


@dataclass(frozen=True)
class Boxes(Table):
    centre: Floats
    axes: Floats  # three unit rows for each box
    reach: Floats  # from the centre along each axis
    label: Ints  # for a box around others, the highest of their labels

    @classmethod
    def around_segments(cls, ellipsoid: Ellipsoid, segments: Segments, label: Ints) -> Boxes:
        start, end = ellipsoid.position(segments.lon1, segments.lat1), ellipsoid.position(segments.lon2, segments.lat2)
        return cls.around_arcs(ellipsoid, start, end, segments.length, label)

    @classmethod
    def around_arcs(cls, ellipsoid: Ellipsoid, start: Floats, end: Floats, length: Floats, label: Ints) -> Boxes:
        centre, chord = (start + end) / 2, end - start
        is_point = length == 0
        chord[is_point] = np.cross(centre[is_point], _SIDEWAYS)  # Its box still lies flat, as those around it will.
        along = _unit(chord)
        across = _unit(np.cross(centre, along))
        # A geodesic bends towards the surface normal, no more sharply than the meridian at the equator. That
        # normal leans from the direction of the centre by about the flattening, which gives the sideways bound.
        bulge = 1.01 * length**2 * ellipsoid.semi_major / (8 * ellipsoid.polar_radius**2)
        reach = np.column_stack([length / 2, 2 * ellipsoid.flattening * bulge, bulge]) + 2 * TOUCHING
        return cls(centre, np.stack([along, across, np.cross(along, across)], axis=1), reach, label)

    @property
    def thickness(self) -> Floats:
        """For a box around a segment: no place in it is further than this from the segment, or from its chord."""
        return 3 * (self.reach[:, 1] + self.reach[:, 2])

    def around_runs(self, size: int) -> Boxes:
        """One box around each run of so many boxes, turned like the first of them."""
        firsts = np.arange(0, len(self), size)
        axes = self.axes[firsts][np.arange(len(self)) // size]
        centre = _times(axes, self.centre)
        reach = _times(np.abs(axes @ self.axes.transpose(0, 2, 1)), self.reach)
        low, high = np.minimum.reduceat(centre - reach, firsts), np.maximum.reduceat(centre + reach, firsts)
        middle = _times(self.axes[firsts].transpose(0, 2, 1), (low + high) / 2)
        return Boxes(middle, self.axes[firsts], (high - low) / 2, np.maximum.reduceat(self.label, firsts))

    def may_touch(self, other: Boxes) -> Bools:
        """Row by row: false only if an axis of either box separates the two."""
        near = np.maximum(*self._gaps(other)) <= 0
        return near[:, 0] & near[:, 1] & near[:, 2]

    def least_chord(self, other: Boxes) -> Floats:
        """Row by row, a lower bound on the distance between the two boxes."""
        return np.maximum(*(norms(np.maximum(gaps, 0)) for gaps in self._gaps(other)))

    def least_chord_to(self, positions: Floats) -> Floats:
        return norms(np.maximum(np.abs(_times(self.axes, positions - self.centre)) - self.reach, 0))

    def greatest_chord_to(self, positions: Floats) -> Floats:
        return norms(np.abs(_times(self.axes, positions - self.centre)) + self.reach)

    def _gaps(self, other: Boxes) -> tuple[Floats, Floats]:
        """The room between the boxes along the axes of the one, and along those of the other."""
        between = other.centre - self.centre
        turn = np.abs(self.axes @ other.axes.transpose(0, 2, 1))
        return (
            np.abs(_times(self.axes, between)) - self.reach - _times(turn, other.reach),
            np.abs(_times(other.axes, between)) - other.reach - _times(turn.transpose(0, 2, 1), self.reach),
        )


def _unit(vectors: Floats) -> Floats:
    checkpoint()
    return vectors / np.linalg.norm(vectors, axis=1, keepdims=True)


def _times(matrices: Floats, vectors: Floats) -> Floats:
    checkpoint()
    return np.einsum("nij,nj->ni", matrices, vectors)
