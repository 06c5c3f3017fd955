"""Writing the points where two paths meet."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
from qgis.core import QgsWkbTypes

from ....geodesy_plugin.calc.intersections.solver import Kind, Meetings
from ....geodesy_plugin.calc.support.arrays import Ints
from ....geodesy_plugin.translation import tr
from ...crs.frame import Frame
from ...declaring.columns import Column
from ...geometry.builder import outside_the_crs
from ...reading import Named
from ...running.job import Job
from ...support.wkb import encode_points
from ...writing.writer import Output


class MeetingPoints:
    """An output of points, which leaves out and counts the pairs that give none."""

    def __init__(
        self, job: Job, frame: Frame, columns: Sequence[Column], inputs: Named, others: Named, rows: int = 0
    ) -> None:
        self._frame, self._inputs, self._others = frame, inputs, others
        self._tally = job.tally(tr("Pairs"))
        self._output = Output(job, columns, geometry=QgsWkbTypes.Type.Point, crs=frame.crs, rows=rows)

    def leave_out(self, first: Ints, second: Ints, cause: str) -> None:
        self._tally.add_pairs(cause, self._inputs.names[first], self._others.names[second])

    def write(self, meetings: Meetings, before: Sequence[Any] = (), after: Sequence[Any] = ()) -> None:
        """Each meeting's ids, distances and angle, between the tool's own columns."""
        x, y = self._frame.place(meetings.lon, meetings.lat)
        unsolved, placed = meetings.kind == Kind.UNSOLVED, ~np.isnan(x)
        no_convergence = tr("the search for the crossing did not converge")
        for lost, cause in ((unsolved, no_convergence), (~unsolved & ~placed, outside_the_crs())):
            self.leave_out(meetings.first[lost], meetings.second[lost], cause)
        ids = self._inputs.ids[meetings.first], self._others.ids[meetings.second]
        columns = [*before, *ids, meetings.first_distance, meetings.second_distance, meetings.angle, *after]
        self._output.write([column[placed] for column in columns], encode_points(np.column_stack([x, y])[placed]))


def no_single_crossing() -> str:
    return tr("both lie on one geodesic, so there is no single crossing")
