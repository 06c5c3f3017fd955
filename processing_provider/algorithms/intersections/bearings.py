"""geodesy:bearingintersections"""

from __future__ import annotations

import numpy as np

from ....geodesy_plugin.calc import Arrival, Geodesic
from ....geodesy_plugin.calc.algorithms.intersections import bearing_intersections
from ...declaring import CROSSINGS, About, Column, Tool, declare, tr, translatable
from ...declaring.common_columns import ANGLE, INPUT_DISTANCE, INPUT_ID, OTHER_DISTANCE, OTHER_ID
from ...reading import Source, values
from ...reading.groups import Groups
from ...reading.stations import read_stations
from ...running import Job
from ...running.compass import Compass
from ...support import TEXT
from .points import IntersectionPoints, no_single_crossing

GROUP_ID = Column("group_id", translatable("Group"), translatable("The group of both stations, or NULL."), type=TEXT)
DETAILS = (INPUT_DISTANCE, OTHER_DISTANCE, ANGLE)


class BearingIntersections(Tool):
    about = About(
        "bearingintersections",
        translatable("Bearing intersections"),
        CROSSINGS,
        translatable(
            "bearing, fix, triangulation, direction finding, radial, cross bearing, telemetry, compass, declination"
        ),
        translatable(
            "Finds where the bearings from two stations meet, for each pair in a group. "
            "It gives the first meeting ahead of both, within half a circuit of the globe."
        ),
        translatable("three direction finders that hear one transmitter give three points close together."),
        (GROUP_ID, INPUT_ID, OTHER_ID, *DETAILS),
    )

    def parameters(self) -> list[declare.Parameter]:
        return [
            declare.input_points(tr("Stations")),
            declare.field(
                "AZIMUTH_FIELD",
                tr("Azimuth field"),
                tr("Clockwise from north. Numbers, or text such as N 45°30' E."),
                optional=False,
                suggest=declare.AZIMUTH_NAMES,
            ),
            declare.id_field("INPUT_FIELD", tr("Input id field")),
            *declare.groups(tr("Only stations with the same value are paired.")),
            declare.distance(
                "MAX_DISTANCE",
                tr("Maximum distance"),
                tr("Only points within this distance of both stations."),
            ),
            declare.units(),
            *declare.compass(is_input=True),
            *declare.earth_model(),
            declare.output(tr("Intersections"), declare.POINTS),
        ]

    def execute(self, job: Job) -> None:
        source = Source(job, "INPUT", "INPUT_FIELD")
        geodesic = Geodesic(job.arguments.ellipsoid(source.frame.ellipsoid))
        max_distance = job.arguments.length("MAX_DISTANCE", may_be_zero=True)
        values.required_field(job, source, "AZIMUTH_FIELD")
        job.stage(0, 0.05)
        groups = Groups(job, source)
        stations = read_stations(job, source, groups, Compass(job, source.frame), geodesic.ellipsoid)
        sizes = np.bincount(stations.group)

        columns = [groups.column(GROUP_ID), source.id_column(INPUT_ID), source.id_column(OTHER_ID), *DETAILS]
        # On a sphere, half of all pairs of random bearings meet ahead of both.
        rows = int(np.sum(sizes * (sizes - 1))) // 4 if max_distance is None else 0
        output = IntersectionPoints(job, source.frame, columns, stations, stations, rows)

        job.stage(0.05, 1)
        bearings = Arrival(stations.lon, stations.lat, stations.azimuth)
        reach = np.inf if max_distance is None else max_distance
        for found, _, on_one_geodesic in bearing_intersections(geodesic, bearings, stations.group, reach):
            output.leave_out(*on_one_geodesic, no_single_crossing())
            output.write(found, group_id=stations.group_id[found.first])
