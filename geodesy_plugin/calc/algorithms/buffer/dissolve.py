"""All buffers as one. They are united as drawn, so the outline is made of theirs, and is as true as they are."""

from __future__ import annotations

from collections.abc import Iterable

import numpy as np

from ...geometry.spans import spanned
from ...geometry.wkb import multipolygon_of
from ...planar import Shape, geos
from ...support.arrays import Floats, Ints, starts_group
from ...support.disjoint_sets import DisjointSets
from ...support.progress import checkpoint

_BYTES_AT_ONCE = 6_000_000


class Union:
    """Unites polygons as they come, so that it holds little more than its result.

    GEOS gets one cluster at a time, since it copies all at every level of a union.
    """

    def __init__(self) -> None:
        self._polygons: list[Shape] = []
        self._boxes = np.empty((0, 4))  # of the first polygons, which do not overlap each other
        self._bytes_to_wait = _BYTES_AT_ONCE

    def add(self, multipolygons: Iterable[bytes]) -> None:
        for wkb in filter(None, multipolygons):
            self._polygons += geos().parts(geos().read(wkb))
            self._bytes_to_wait -= len(wkb)
        if self._bytes_to_wait < 0:
            geos().wait_for(self._unite)

    def finish(self) -> bytes:
        """Give up the union, as a multipolygon or as no geometry."""
        geos().wait_for(self._unite)
        self._polygons.reverse()
        return multipolygon_of([geos().write(self._polygons.pop()) for _ in range(len(self._polygons))])

    def _unite(self) -> None:
        polygons, settled = self._polygons, len(self._boxes)
        if settled == len(polygons):
            return
        boxes = np.vstack([self._boxes, *map(geos().box, polygons[settled:])])
        cluster = _clusters(boxes, settled)
        is_alone = np.bincount(cluster)[cluster] == 1
        rows = np.flatnonzero(~is_alone)
        rows = rows[np.argsort(cluster[rows], kind="stable")]
        united, largest = [], 0
        for members in np.split(rows, np.flatnonzero(starts_group(cluster[rows])))[1:]:
            checkpoint()
            union = geos().union([polygons[row] for row in members.tolist()])
            for row in members.tolist():
                polygons[row] = None
            united += geos().parts(union)
            largest = max(largest, len(geos().write(union)))
        self._polygons = [each for each in polygons if each is not None] + united
        self._boxes = np.vstack([boxes[is_alone], *map(geos().box, united)])
        # Waiting until as much has come again keeps a large polygon from being worked through time after time.
        self._bytes_to_wait = max(largest, _BYTES_AT_ONCE)


def _clusters(boxes: Floats, settled: int) -> Ints:
    """A number for each box, which is shared by all that overlap, by way of any others. The settled ones do not."""
    # New boxes whose centres share a small square all overlap. They count as one, or a heap would make too many pairs.
    low, high = boxes[settled:, :2], boxes[settled:, 2:]
    side = 2 ** np.floor(np.log2((high - low).min(axis=1) / 2))
    keys = np.vstack([side, np.floor((low + high).T / 2 / side)])
    order = np.lexsort(keys)
    begins = starts_group(*keys[:, order])
    firsts, heap = np.flatnonzero(begins), np.arange(len(boxes))
    heap[settled + order] = settled + np.cumsum(begins) - 1
    heaps = np.hstack([np.minimum.reduceat(low[order], firsts), np.maximum.reduceat(high[order], firsts)])
    west, south, east, north = np.vstack([boxes[:settled], heaps]).T

    every, sets = np.arange(len(west)), DisjointSets(np.arange(len(west)))
    for some, others in ((every[settled:], every), (every[:settled], every[settled:])):
        for span, row in spanned(0 * others, west[others], 0 * some, west[some], np.nextafter(east[some], np.inf)):
            one, other = some[span], others[row]
            overlap = (south[one] <= north[other]) & (south[other] <= north[one])
            sets.unite(one[overlap], other[overlap])
    return sets.find(heap)
