"""The rows that fixes are written as, and what the log says about them."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np
from qgis.core import QgsWkbTypes

from ....geodesy_plugin.calc import Geodesic
from ....geodesy_plugin.calc.fixes import Ellipses, Failure, Fixes, Observations, ellipse_rings, ellipse_vertex_counts
from ....geodesy_plugin.calc.support import Ints, wrap_azimuth
from ...declaring import Column, Quantity, tr, translatable
from ...geometry import BuiltGeometries, OutputMap, outside_the_crs
from ...reading import Source
from ...reading.stations import Stations, group_column
from ...running import Job
from ...running.compass import Compass
from ...support import INTEGER, TEXT, as_text
from ...support.wkb import encode_points
from ...writing import Output

COLUMNS = (
    Column("group_id", translatable("Group"), translatable("The stations' group, or NULL."), type=TEXT),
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

_CAUSES = {
    Failure.ONE_STATION: translatable("there is only a single station"),
    Failure.PARALLEL: translatable("the bearings are parallel"),
    Failure.BEHIND: translatable("the bearings meet only behind their stations"),
    Failure.APART: translatable("the observations do not meet"),
    Failure.ON_A_STATION: translatable("the bearings fit best on one of the stations, which suggests a wrong one"),
    Failure.NO_CONVERGENCE: translatable("the search for the position did not converge"),
}


class FixRows:
    """A row for each solution. A group without any keeps one row, with NULLs."""

    def __init__(self, job: Job, source: Source, geodesic: Geodesic, compass: Compass) -> None:
        self._source, self._compass = source, compass
        self._map = OutputMap(job, source.frame)
        self._draws = job.arguments.flag("DRAW_ELLIPSES")
        self._builder = self._map.builder(geodesic, job.arguments.max_length, oriented=True)
        is_grouped = job.arguments.is_set("GROUP_FIELD")
        self._groups = job.problems_of(tr("Groups") if is_grouped else tr("Position"), is_single=not is_grouped)
        kind = QgsWkbTypes.Type.MultiPolygon if self._draws else QgsWkbTypes.Type.Point
        columns = [group_column(source, COLUMNS[0]), *COLUMNS[1:]]
        self._output = Output(job, columns, geometry=kind, crs=source.frame.crs)

    def write(self, fixes: Fixes, observations: Observations, stations: Stations) -> None:
        """Write some groups' fixes. `stations` has a row for each observation."""
        group_id = stations.group_id[observations.firsts]
        failed = np.flatnonzero(fixes.failure)
        names = np.array(list(map(as_text, group_id)), dtype=object)
        self._tell(fixes, names, stations)

        group = np.concatenate([fixes.solutions.group, failed])
        order = np.argsort(group, kind="stable")
        nothing = np.full((5, len(failed)), np.nan)
        group = group[order]
        ellipses = Ellipses.joined([fixes.ellipses, Ellipses(*nothing)])[order]
        axis = self._compass.from_true(ellipses.azimuth, ellipses.lon, ellipses.lat)
        columns = {
            "group_id": group_id[group],
            "count": observations.sizes[group],
            "fix_lon": self._source.frame.to_greenwich(ellipses.lon),
            "fix_lat": ellipses.lat,
            "semi_major": ellipses.semi_major,
            "semi_minor": ellipses.semi_minor,
            "major_az": wrap_azimuth(2 * axis) / 2,
            "solution": np.array(fixes.solutions.number.tolist() + [None] * len(failed), dtype=object)[order],
        }
        for built in self._blocks(ellipses):
            for rows, cause in built.faults:
                self._groups.add(cause, len(rows), names[group[rows]])
            self._output.write(built.select(columns), built.geometries)

    def require_usable(self) -> None:
        self._groups.require_usable()

    def _blocks(self, ellipses: Ellipses) -> Iterator[BuiltGeometries]:
        if self._draws:
            ellipsoid, max_length = self._builder.path.ellipsoid, self._builder.max_length
            sizes = ellipse_vertex_counts(ellipses, max_length)
            yield from self._builder.generate(sizes, lambda rows: ellipse_rings(ellipsoid, ellipses[rows], max_length))
        else:
            x, y = self._map.from_lonlat(ellipses.lon, ellipses.lat)
            lost = np.flatnonzero(np.isnan(x) & ~np.isnan(ellipses.lon))
            yield BuiltGeometries(
                np.arange(len(x)), encode_points(np.column_stack([x, y])), [(lost, outside_the_crs())]
            )

    def _tell(self, fixes: Fixes, names: Any, stations: Stations) -> None:
        for failure, cause in _CAUSES.items():
            failed = names[fixes.failure == failure]
            self._groups.add(tr(cause), len(failed), failed)
        self._groups.any_usable |= len(fixes.solutions) > 0
        for groups, remark in _remarks(fixes):
            self._groups.add(remark, len(groups), names[groups], still_used=True)
        outliers = stations.names[fixes.outliers]
        far_off = tr("the observation is far off, and was given less than half its weight")
        self._source.problems.add(far_off, len(outliers), outliers, still_used=True)


def _remarks(fixes: Fixes) -> Iterator[tuple[Ints, str]]:
    found = fixes.solutions
    unbounded = np.isnan(fixes.ellipses.semi_major) & ~found.has_no_residual
    for rows, remark in (
        (found.number > 1, tr("more than one place fits equally well, and each has a row")),
        (found.has_no_residual, tr("two observations show no error, so there is no ellipse unless the error is given")),
        (unbounded, tr("the ellipse would reach round the globe, so there is none")),
        (found.is_rough, tr("the ellipse is large for its distance from the stations, so it is only a rough guide")),
        (found.exceeds_error, tr("the residuals are too large for the given error, so the ellipse is too small")),
    ):
        yield np.unique(found.group[rows]), remark
    yield fixes.rivalled, tr("a second place, which has no row, fits almost as well")
