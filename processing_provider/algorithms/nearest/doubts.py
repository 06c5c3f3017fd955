"""Nearest places that may not be on the coast, the border or the course that the user has in mind."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ....geodesy_plugin.calc.algorithms.nearest import (
    Neighbours,
    follows_map_edge,
    is_shared_border,
    slants_to_drawn_edges,
)
from ....geodesy_plugin.calc.geometry import TOUCHING, Geometries
from ...crs import Frame
from ...declaring import tr
from ...reading import Batch
from ...running import Job
from ...running.amounts import length_text
from .targets import Targets

_NOTICEABLE_SLIDE = 1.0  # metres


class OutlineDoubts:
    """Tells of the features whose nearest outline is where the data ends, or a border between two targets."""

    def __init__(self, job: Job, targets: Geometries, frame: Frame) -> None:
        self._log = job.log
        self._at_the_edge = np.append(follows_map_edge(targets) & frame.antimeridian.breaks, False)
        self._shared = np.append(is_shared_border(targets), False)  # The last is for INSIDE, which is -1.
        self._at_borders = 0

    def note(self, batch: Batch, near: Neighbours) -> None:
        doubt = tr("the nearest outline runs along the edge of the map, and may be only where the targets' data ends")
        batch.report(np.unique(near.origin[self._at_the_edge[near.segment]]), doubt, still_used=True)
        self._at_borders += int(np.sum(self._shared[near.segment] & (near.rank == 1)))

    def tell(self) -> None:
        if self._at_borders:
            notice = tr(
                "Features whose nearest outline is a border between two targets: {count}. "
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
                "Features whose nearest point is an end of the line: {count}. "
                "For their cross-track distance, extend the line first.",
                count=self._beyond,
            )
            self._log.inform(notice)


class DrawnEdgeDoubts:
    """Tells how far the foot of a perpendicular may slide, where short geodesics stand for an edge as it is drawn."""

    def __init__(self, job: Job, targets: Targets) -> None:
        self._job = job
        slants = slants_to_drawn_edges(targets.features, targets.added)
        self._slant = np.append(slants, 0)  # The last is for INSIDE, which is -1.
        self._farthest = 0.0

    def note(self, batch: Batch, near: Neighbours) -> None:
        slide = near.distance * self._slant[near.segment]
        self._farthest = max(self._farthest, slide.max(initial=0))

    def tell(self) -> None:
        if self._farthest > _NOTICEABLE_SLIDE:
            notice = tr(
                "A nearest point may lie about {length} further along or back on its edge, "
                "which is followed as drawn. The distance is not affected.",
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
