"""Nearest places that may not be on the coast, the border or the course that the user has in mind."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ....geodesy_plugin.calc.algorithms.nearest import Neighbours
from ....geodesy_plugin.calc.geometry import Geometries
from ....geodesy_plugin.calc.geometry.lines import TOUCHING
from ....geodesy_plugin.calc.paths import Geodesic
from ....geodesy_plugin.calc.support import Bools, Floats
from ....geodesy_plugin.calc.support.angles import wrap_longitude
from ....geodesy_plugin.calc.support.arrays import starts_group
from ...crs import Frame
from ...declaring import tr
from ...reading import Batch
from ...running import Job
from ...running.amounts import length_text
from .targets import Targets

_SHORT_OF_THE_EDGE = 0.2  # degrees: QGIS's own world map ends at 179.9
_NOTICEABLE_SLIDE = 1.0  # metres


class OutlineDoubts:
    """Tells of the features whose nearest outline is where the data ends, or a border between two targets."""

    def __init__(self, job: Job, targets: Geometries, frame: Frame) -> None:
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


class LineEndDoubts:
    """Tells of the features that lie beyond an end of the targets' only line, where no perpendicular reaches it."""

    def __init__(self, job: Job, targets: Geometries) -> None:
        self._log = job.log
        self._length = targets.segments.length.sum()
        self._beyond = 0

    def note(self, batch: Batch, near: Neighbours) -> None:
        at_an_end = (near.along == 0) | (near.along > self._length - TOUCHING)
        self._beyond += int(np.sum(at_an_end & (near.distance > 0)))

    def tell(self) -> None:
        if self._beyond:
            notice = tr(
                "For {count} feature(s), the nearest point is an end of the line. "
                "For their cross-track distance, extend the line first.",
                count=self._beyond,
            )
            self._log.inform(notice)


class DrawnEdgeDoubts:
    """Tells how far the foot of a perpendicular may slide, where short geodesics stand for an edge as it is drawn."""

    def __init__(self, job: Job, targets: Targets) -> None:
        self._job = job
        self._slant = np.append(_slant_to_drawn_edges(targets), 0)  # The last is for INSIDE, which is -1.
        self._count = 0
        self._farthest = 0.0

    def note(self, batch: Batch, near: Neighbours) -> None:
        slide = near.distance * self._slant[near.segment]
        self._count += int(np.sum(slide > _NOTICEABLE_SLIDE))
        self._farthest = max(self._farthest, slide.max(initial=0))

    def tell(self) -> None:
        if self._count:
            notice = tr(
                "For {count} row(s), the nearest point may lie about {length} further along or back on its edge, "
                "which is followed as drawn. The distance is not affected.",
                count=self._count,
                length=length_text(self._farthest, self._job.arguments.units),
            )
            self._job.log.inform(notice)


def doubts_about(
    job: Job, targets: Targets, frame: Frame, *, to_boundary: bool
) -> Iterator[OutlineDoubts | LineEndDoubts | DrawnEdgeDoubts]:
    """What to watch for, if the targets suggest the distance to a coast, from a course, or to a drawn border."""
    features = targets.features
    if to_boundary and len(features.rings):
        yield OutlineDoubts(job, features, frame)
    elif features.count == 1 and len(features.lines):
        vertices = features.lines.vertices
        if (vertices.lon[0], vertices.lat[0]) != (vertices.lon[-1], vertices.lat[-1]):
            yield LineEndDoubts(job, features)
    if len(targets.added):
        yield DrawnEdgeDoubts(job, targets)


def _slant_to_drawn_edges(targets: Targets) -> Floats:
    """For each segment, the angle in radians at which it meets the curve that it stands for.

    That is half the turn at a vertex that was added. At any other, the feature may have a corner of its own.
    """
    segments = targets.features.segments
    geodesic = Geodesic(targets.features.ellipsoid)
    arriving = geodesic.direct(segments.lon1, segments.lat1, segments.azimuth, segments.length)
    half_turn = np.radians(np.abs(wrap_longitude(segments.azimuth[1:] - arriving.heading[:-1]))) / 2
    is_added = np.isin(segments.lon2[:-1] + 1j * segments.lat2[:-1], targets.added.lon + 1j * targets.added.lat)
    half_turn = np.where(is_added, half_turn, 0)
    return np.maximum(np.append(half_turn, 0), np.append(0, half_turn))


def _along_the_map_edge(targets: Geometries) -> Bools:
    """For each segment, whether it is outline that runs beside the antimeridian or round a pole, as where data ends."""
    segments = targets.segments
    is_meridian = np.abs(segments.lon1 - segments.lon2) < 1e-3 * np.abs(segments.lat1 - segments.lat2)
    at_the_side = is_meridian & (np.abs(wrap_longitude(segments.lon1)) > 180 - _SHORT_OF_THE_EDGE)
    at_a_pole = (np.abs(segments.lat1 - segments.lat2) < 1e-6) & (np.abs(segments.lat1) > 90 - _SHORT_OF_THE_EDGE)
    return (at_the_side | at_a_pole) & _is_outline(targets)


def _between_two_targets(targets: Geometries) -> Bools:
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


def _is_outline(targets: Geometries) -> Bools:
    return np.isnan(targets.segments.before) & (targets.segments.length > 0)
