"""geodesy:bearingintersections"""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ...geodesy_plugin.calc import Geodesic
from ...geodesy_plugin.calc.crossings import TOUCHING, bearing_crossings, index_pairs, on_one_geodesic
from ...geodesy_plugin.calc.shapes import Legs
from ...geodesy_plugin.calc.support import Floats, Ints, Table
from ..declaring import CROSSINGS, About, Column, Tool, declare, tr, translatable
from ..declaring.common_columns import ANGLE, INPUT_DISTANCE, INPUT_ID, OTHER_DISTANCE, OTHER_ID
from ..reading import Compass, Source, values
from ..running import Job
from ..support import TEXT
from ..writing import MeetingPoints, no_single_crossing

GROUP_ID = Column("group_id", translatable("Group"), translatable("The group of both stations, or NULL."), type=TEXT)
DETAILS = (INPUT_DISTANCE, OTHER_DISTANCE, ANGLE)


@dataclass(frozen=True)
class Stations(Table):
    ids: Any
    group: Any
    lon: Floats
    lat: Floats
    azimuth: Floats


class BearingIntersections(Tool):
    about = About(
        "bearingintersections",
        translatable("Bearing intersections"),
        CROSSINGS,
        translatable("bearing, fix, triangulation, direction finding, radial, cross bearing, telemetry"),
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
            declare.field("GROUP_FIELD", tr("Group field"), tr("Only stations with the same value are paired.")),
            declare.distance(
                "MAX_DISTANCE",
                tr("Maximum distance"),
                tr("Only points within this distance of both stations."),
            ),
            declare.units(),
            *declare.compass(),
            *declare.earth_model(),
            declare.output(tr("Intersections"), declare.POINTS),
        ]

    def execute(self, job: Job) -> None:
        source = Source(job, "INPUT", "INPUT_FIELD")
        geodesic = Geodesic(job.arguments.figure(source.frame.figure))
        max_distance, group_field = (
            job.arguments.length("MAX_DISTANCE", may_be_zero=True),
            source.field_index("GROUP_FIELD"),
        )
        job.stage(0, 0.05)
        stations, group_ends = _grouped(_read(job, source, group_field))
        later = np.arange(len(stations)) + 1

        group = GROUP_ID if group_field is None else replace(GROUP_ID, like=source.fields.at(group_field))
        columns = [group, source.id_column(INPUT_ID), source.id_column(OTHER_ID), *DETAILS]
        # On a sphere, half of all pairs of random bearings meet ahead of both.
        rows = int(np.sum(group_ends - later)) // 2 if max_distance is None else 0
        output = MeetingPoints(job, source.frame, columns, stations.ids, stations.ids, rows)

        job.stage(0.05, 1)
        legs = Legs(stations.lon, stations.lat, stations.azimuth, np.full(len(stations), geodesic.figure.semi_major))
        for first, second, progress in index_pairs(later, group_ends):
            gap = geodesic.inverse(legs.lon[first], legs.lat[first], legs.lon[second], legs.lat[second]).distance
            # Bearings from one place part for good, which is no fault of the data.
            first, second = (each[(gap > TOUCHING) & (gap <= 2 * (max_distance or np.inf))] for each in (first, second))
            same = on_one_geodesic(geodesic, legs[first], legs[second])
            output.leave_out(first[same], second[same], no_single_crossing())
            first, second = first[~same], second[~same]
            meetings = bearing_crossings(geodesic, legs[first], legs[second]).named(first, second)
            if max_distance is not None:
                meetings = meetings[~(np.maximum(meetings.first_distance, meetings.second_distance) > max_distance)]
            output.write(meetings, before=[stations.group[meetings.first]])
            job.advance(progress)


def _read(job: Job, source: Source, group_field: int | None) -> Stations:
    compass = Compass(job, source.frame)
    azimuths = values.required_field_values(job, source, "AZIMUTH_FIELD", compass.parse)
    parts = [Stations(*np.empty((2, 0), dtype=object), *np.empty((3, 0)))]
    for batch in source.points():
        azimuth = compass.to_true(batch, azimuths(batch), batch.vertices.lon, batch.vertices.lat)
        group = np.full(len(batch), None)
        if group_field is not None:
            group = batch.column(group_field)
            batch.reject(np.array([value is None for value in group]), tr("there is no group"))
        parts.append(Stations(batch.ids, group, batch.vertices.lon, batch.vertices.lat, azimuth)[batch.usable])
    return Stations.joined(parts)


def _grouped(stations: Stations) -> tuple[Stations, Ints]:
    """The stations by group, in the order in which groups first appear, and for each the end of its group."""
    numbers: dict[str, int] = {}
    group = np.array([numbers.setdefault(repr(value), len(numbers)) for value in stations.group], dtype=np.int64)
    order = np.argsort(group, kind="stable")
    return stations[order], np.searchsorted(group[order], group[order], side="right")
