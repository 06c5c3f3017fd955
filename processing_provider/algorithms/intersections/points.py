"""Writing the points where two paths meet."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
from qgis.core import QgsWkbTypes

from ....geodesy_plugin.calc.algorithms.intersections import Intersections, Kind
from ....geodesy_plugin.calc.geometry import encode_points
from ....geodesy_plugin.calc.support import Ints
from ....geodesy_plugin.translation import tr
from ...crs.frame import Frame
from ...declaring.columns import Column
from ...geometry.output_map import outside_the_crs
from ...reading import Named
from ...running.job import Job
from ...writing.writer import Output

_KIND_NAMES = np.array([kind.name.lower() for kind in Kind], dtype=object)


class IntersectionPoints:
    """An output of points, which leaves out and counts the pairs that give none."""

    def __init__(
        self, job: Job, frame: Frame, columns: Sequence[Column], inputs: Named, others: Named, rows: int = 0
    ) -> None:
        self._frame, self._inputs, self._others = frame, inputs, others
        self._problems = job.problems_of(tr("Pairs"))
        self._output = Output(job, columns, geometry=QgsWkbTypes.Type.Point, crs=frame.crs, rows=rows)

    def leave_out(self, first: Ints, second: Ints, cause: str) -> None:
        self._problems.add_pairs(cause, self._inputs.names[first], self._others.names[second])

    def write(self, intersections: Intersections, **own_values: Any) -> None:
        """Write each intersection's ids, distances, angle and kind, with the values of the tool's own columns."""
        x, y = self._frame.from_lonlat(intersections.lon, intersections.lat)
        unsolved = intersections.kind == Kind.UNSOLVED
        placed = ~np.isnan(x)
        no_convergence = tr("the search for the crossing did not converge")
        for lost, cause in ((unsolved, no_convergence), (~unsolved & ~placed, outside_the_crs())):
            self.leave_out(intersections.first[lost], intersections.second[lost], cause)
        columns = {
            "input_id": self._inputs.ids[intersections.first],
            "other_id": self._others.ids[intersections.second],
            "input_dist": intersections.first_distance,
            "other_dist": intersections.second_distance,
            "angle": intersections.angle,
            "kind": _KIND_NAMES[intersections.kind],
            **own_values,
        }
        self._output.write(
            {name: column[placed] for name, column in columns.items()}, encode_points(np.column_stack([x, y])[placed])
        )


def no_single_crossing() -> str:
    return tr("both lie on one geodesic, so there is no single crossing")
