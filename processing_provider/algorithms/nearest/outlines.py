"""Outlines of target polygons that may not be the coast or the border that the user has in mind."""

from __future__ import annotations

import numpy as np

from ....geodesy_plugin.calc.nearest import Features, Neighbours
from ....geodesy_plugin.calc.shapes.lines import TOUCHING
from ....geodesy_plugin.calc.support import Bools
from ....geodesy_plugin.calc.support.angles import wrap_longitude
from ....geodesy_plugin.calc.support.arrays import starts_group
from ...crs import Frame
from ...declaring import tr
from ...reading import Batch
from ...running import Job

_SHORT_OF_THE_EDGE = 0.2  # degrees: QGIS's own world map ends at 179.9


class OutlineDoubts:
    """Tells of the features whose nearest outline is where the data ends, or a border between two targets."""

    def __init__(self, job: Job, targets: Features, frame: Frame) -> None:
        self._log = job.log
        self._at_the_edge = np.append(_along_the_map_edge(targets) & frame.antimeridian.breaks, False)
        self._shared = np.append(_between_two_targets(targets), False)  # The last is for INSIDE, which is -1.
        self._at_borders = 0

    def note(self, batch: Batch, near: Neighbours) -> None:
        doubt = tr("the nearest outline runs along the edge of the map, and may be only where the targets' data ends")
        batch.report(np.unique(near.origin[self._at_the_edge[near.segment]]), doubt, still_used=True)
        self._at_borders += int(np.sum(self._shared[near.segment] & (near.rank == 1)))

    def tell(self) -> None:
        if self._at_borders:
            notice = tr(
                "For {count} feature(s), the nearest outline is a border between two targets. "
                "For the distance to their outer edge, such as a coast, dissolve the targets first.",
                count=self._at_borders,
            )
            self._log.inform(notice)


def _along_the_map_edge(targets: Features) -> Bools:
    """For each segment, whether it is outline that runs beside the antimeridian or round a pole, as where data ends."""
    segments = targets.segments
    is_meridian = np.abs(segments.lon1 - segments.lon2) < 1e-3 * np.abs(segments.lat1 - segments.lat2)
    at_the_side = is_meridian & (np.abs(wrap_longitude(segments.lon1)) > 180 - _SHORT_OF_THE_EDGE)
    at_a_pole = (np.abs(segments.lat1 - segments.lat2) < 1e-6) & (np.abs(segments.lat1) > 90 - _SHORT_OF_THE_EDGE)
    return (at_the_side | at_a_pole) & _is_outline(targets)


def _between_two_targets(targets: Features) -> Bools:
    """For each segment, whether it is outline that another target has too, with the same vertices."""
    rows = np.flatnonzero(_is_outline(targets))
    middles = np.round((targets.starts + targets.ends)[rows] / TOUCHING).T
    order = np.lexsort(middles)
    rows, starts = rows[order], starts_group(*middles[:, order])
    feature = targets.segments.feature[rows]
    firsts = np.flatnonzero(starts)
    is_shared = np.minimum.reduceat(feature, firsts) < np.maximum.reduceat(feature, firsts)
    shared = np.zeros(len(targets.segments), dtype=bool)
    shared[rows] = is_shared[np.cumsum(starts) - 1]
    return shared


def _is_outline(targets: Features) -> Bools:
    return np.isnan(targets.segments.before) & (targets.segments.length > 0)
