"""What goes down the tree for the origins: whole features within balls, or single segments within boxes."""

from __future__ import annotations

from typing import Union

import numpy as np

from ...geometry.boxes import Boxes
from ...geometry.geometries import Geometries
from ...index.chord_bounds import longest_arc
from ...support.arrays import Floats, Ints, norms, starts_group


class WholeFeatures:
    """A query for each origin that has a shape: `size` segments from its `first` on.

    `start` is its first vertex in space, and nothing of it is further from there than `reach`, along the surface.
    """

    def __init__(self, origins: Geometries) -> None:
        segments = origins.segments
        self.origins = origins
        self.first = np.flatnonzero(starts_group(segments.feature))
        self.size = np.diff(self.first, append=len(segments))
        self.origin = segments.feature[self.first]
        self.start = origins.starts[self.first]

        self._centre = np.add.reduceat(origins.starts + origins.ends, self.first) / (2 * self.size[:, None])
        centre = np.repeat(self._centre, self.size, axis=0)
        furthest = np.maximum(norms(origins.starts - centre), norms(origins.ends - centre))
        bulge = origins.boxes.thickness if len(origins.lines) else 0
        self._radius = np.maximum.reduceat(furthest + bulge, self.first)
        self.reach = longest_arc(origins.ellipsoid, 2 * self._radius)
        self.can_be_divided = bool(self._radius.any())

    def least_chord(self, rows: Ints, boxes: Boxes) -> Floats:
        """Row by row, a lower bound on the distance through space to a box."""
        return np.maximum(boxes.least_chord_to(self._centre.take(rows, axis=0)) - self._radius[rows], 0)


class SingleSegments:
    """Like `WholeFeatures`, with a query for each segment."""

    can_be_divided = False

    def __init__(self, origins: Geometries) -> None:
        self.origins = origins
        self.first = np.arange(len(origins.segments))
        self.size = np.ones_like(self.first)
        self.origin = origins.segments.feature
        self.start = origins.starts
        self.reach = origins.segments.length

    def least_chord(self, rows: Ints, boxes: Boxes) -> Floats:
        if len(self.origins.lines):
            return boxes.least_chord(self.origins.boxes.take(rows))
        return boxes.least_chord_to(self.start.take(rows, axis=0))


Queries = Union[WholeFeatures, SingleSegments]
