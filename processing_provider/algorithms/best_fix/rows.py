"""The rows that fixes are written as: points, ellipses or both."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np
from qgis.core import QgsWkbTypes

from ....geodesy_plugin.calc import Geodesic
from ....geodesy_plugin.calc.algorithms.drawing import BuiltGeometries
from ....geodesy_plugin.calc.algorithms.fixes import Ellipses, Fixes, Observations
from ....geodesy_plugin.calc.support import wrap_azimuth
from ...declaring import Column, Quantity, translatable
from ...geometry import OutputMap, outside_the_crs
from ...reading import Source
from ...reading.groups import Groups
from ...reading.stations import Stations
from ...running import Job
from ...running.compass import Compass
from ...running.problems import ProblemCounts
from ...support import INTEGER, TEXT, as_text
from ...writing import Output
from . import styles

GROUP_ID = Column("group_id", translatable("Group"), translatable("The stations' group, or NULL."), type=TEXT)
COLUMNS = (
    GROUP_ID,
    Column(
        "count", translatable("Observations"), translatable("How many bearings and ranges the group has."), type=INTEGER
    ),
    Column("fix_lon", translatable("Fix longitude"), translatable("Degrees east of Greenwich."), Quantity.ANGLE),
    Column("fix_lat", translatable("Fix latitude"), translatable("Degrees north of the equator."), Quantity.ANGLE),
    Column(
        "semi_major",
        translatable("Semi-major axis"),
        translatable("Half the length of the confidence ellipse. NULL where the error cannot be known."),
        Quantity.LENGTH,
    ),
    Column("semi_minor", translatable("Semi-minor axis"), translatable("Half its width."), Quantity.LENGTH),
    Column(
        "major_az",
        translatable("Azimuth of the major axis"),
        translatable("At the fix, from 0 to below half a circle."),
        Quantity.AZIMUTH,
    ),
    Column(
        "solution",
        translatable("Solution"),
        translatable("1, and counting on where a group has several equally good places."),
        type=INTEGER,
    ),
)


class FixRows:
    """OUTPUT has a row for each solution, and one with NULLs for a group without. ELLIPSES has each ellipse."""

    def __init__(
        self, job: Job, source: Source, groups: Groups, geodesic: Geodesic, compass: Compass, problems: ProblemCounts
    ) -> None:
        self._frame = source.frame
        self._geodesic = geodesic
        self._compass = compass
        self._problems = problems
        self._map = OutputMap(job, source.frame)
        self._draws = job.arguments.flag("DRAW_ELLIPSES")
        self._builder = self._map.builder(geodesic, job.arguments.max_length, oriented=True)

        def output(parameter: str, *, as_ellipses: bool) -> Output:
            return Output(
                job,
                [groups.column(GROUP_ID), *COLUMNS[1:]],
                geometry=QgsWkbTypes.Type.MultiPolygon if as_ellipses else QgsWkbTypes.Type.Point,
                crs=source.frame.crs,
                style=styles.ellipses if as_ellipses else styles.positions,
                parameter=parameter,
            )

        self._output = output("OUTPUT", as_ellipses=self._draws)
        self._ellipses = output("ELLIPSES", as_ellipses=True) if Output.is_wanted(job, "ELLIPSES") else None

    def write(self, fixes: Fixes, observations: Observations, stations: Stations) -> None:
        """Write some groups' fixes. `stations` has a row for each observation."""
        failed = np.flatnonzero(fixes.failure)
        group = np.concatenate([fixes.solutions.group, failed])
        order = np.argsort(group, kind="stable")
        nothing = np.full((5, len(failed)), np.nan)
        group = group[order]
        group_id = stations.group_id[observations.firsts][group]
        ellipses = Ellipses.joined([fixes.ellipses, Ellipses(*nothing)])[order]
        axis = self._compass.from_true(ellipses.azimuth, ellipses.lon, ellipses.lat)
        columns = {
            "group_id": group_id,
            "count": observations.sizes[group],
            "fix_lon": self._frame.to_greenwich(ellipses.lon),
            "fix_lat": ellipses.lat,
            "semi_major": ellipses.semi_major,
            "semi_minor": ellipses.semi_minor,
            "major_az": wrap_azimuth(2 * axis) / 2,
            "solution": np.array(fixes.solutions.number.tolist() + [None] * len(failed), dtype=object)[order],
        }
        for built in self._outlines(ellipses) if self._draws else [self._points(ellipses)]:
            for rows, cause in built.faults:
                self._problems.add(cause, len(rows), map(as_text, group_id[rows]))
            self._output.write(built.select(columns), built.geometries)
        if self._ellipses:
            bounded = ~np.isnan(ellipses.semi_major)
            columns = {name: values[bounded] for name, values in columns.items()}
            for built in self._outlines(ellipses[bounded]):
                for rows, cause in built.faults:  # The position stands, so its group is not unusable.
                    self._problems.add(cause, len(rows), map(as_text, columns["group_id"][rows]), still_used=True)
                self._ellipses.write(built.select(columns), built.geometries)

    def _outlines(self, ellipses: Ellipses) -> Iterator[BuiltGeometries]:
        max_length = self._builder.max_length
        sizes = ellipses.vertex_counts(max_length)
        return self._builder.generate(sizes, lambda rows: ellipses[rows].rings(self._geodesic, max_length))

    def _points(self, ellipses: Ellipses) -> BuiltGeometries:
        points, is_lost = self._map.points(ellipses.lon, ellipses.lat)
        return BuiltGeometries(np.arange(len(points)), points, [(np.flatnonzero(is_lost), outside_the_crs())])
