"""Writing the true path between two places for each row, with its distance and azimuths."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsWkbTypes

from ....geodesy_plugin.calc import Course, Ellipsoid, Method, Points, Ruler
from ....geodesy_plugin.calc.geometry import Lines, Vertices, has_ambiguous_path
from ....geodesy_plugin.translation import tr
from ...crs.frame import Frame
from ...declaring.common_columns import COURSE, course_values
from ...geometry import OutputMap
from ...reading import Batch, Source
from ...running.compass import Compass
from ...running.job import Job
from ...writing.styles import route_line
from ...writing.writer import Output


class Connections:
    """An output of lines by the run's METHOD, after the fields of `keep` if that is given."""

    def __init__(
        self,
        job: Job,
        frame: Frame,
        ellipsoid: Ellipsoid,
        compass: Compass,
        keep: Source | None,
        *,
        repeats: bool = False,
    ) -> None:
        self._ruler = Ruler(ellipsoid, Method(job.arguments.option("METHOD")))
        self._compass = compass
        self._builder = OutputMap(job, frame).builder(self._ruler.path, job.arguments.max_length)
        kind, rows = QgsWkbTypes.Type.MultiLineString, keep.count if keep else 1
        style = None if keep else route_line  # Thousands of lines need a thinner pen.
        self._output = Output(
            job, COURSE, keep=keep, geometry=kind, crs=frame.crs, rows=rows, repeats=repeats, style=style
        )

    def write(self, batch: Batch, start: Points, end: Points) -> Course:
        lines = Lines.between(Vertices.at(start.lon, start.lat), Vertices.at(end.lon, end.lat))[batch.usable]
        opposite = has_ambiguous_path(self._ruler.path, start.lon, start.lat, end.lon, end.lat)
        if self._ruler.method == Method.GEODESIC:
            doubt = tr("the ends are nearly antipodal, so other paths are about as short")
        else:
            doubt = tr("the ends are 180° of longitude apart, so the rhumb line is as short the other way round")
        batch.report(np.flatnonzero(opposite & batch.usable), doubt, still_used=True)
        course = self._compass.course(self._ruler.measure(start, end), start, end)
        self._output.write_built(batch, self._builder.connect(lines, len(batch)), course_values(course))
        return course
