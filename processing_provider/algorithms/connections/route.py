"""geodesy:route"""

from __future__ import annotations

import math
from dataclasses import replace

from ....geodesy_plugin.calc import Points
from ...declaring import MEASURING, About, Tool, declare, tr, translatable
from ...declaring.common_columns import COURSE
from ...reading import frame_for_places, place_frame, require_place, typed_place
from ...running import Job
from ...running.amounts import azimuth_text, length_text
from ...running.compass import Compass
from .lines import Connections

NUMBERS = tuple(replace(column, name=name) for column, name in zip(COURSE, ("DISTANCE", "AZIMUTH", "BACK_AZIMUTH")))


class Route(Tool):
    about = About(
        "route",
        translatable("Route between two points"),
        MEASURING,
        translatable(
            "distance, bearing, course, heading, great circle, rhumb, nautical, magnetic, as the crow flies, "
            "Luftlinie, kilometer, kilometre, mile, compass, declination, pacific"
        ),
        translatable(
            "Gives the distance, the azimuths and the true path between two places that are clicked or typed. "
            "It measures on WGS 84 and draws in EPSG:4326, unless you choose otherwise."
        ),
        translatable("from 51.47N 0.46W to 40.64N 73.78W it is 5554.7 km, setting out at azimuth 287.98."),
        COURSE,
        NUMBERS,
    )

    def parameters(self) -> list[declare.Parameter]:
        return [
            declare.place("START", tr("Start")),
            declare.place("END", tr("End")),
            declare.path_method(),
            declare.units(),
            declare.advanced(declare.max_length()),
            declare.output_crs(),
            *declare.compass(),
            *declare.earth_model(),
            declare.output(tr("Route"), declare.LINES),
        ]

    def execute(self, job: Job) -> None:
        frame = frame_for_places(job)
        start = typed_place(job, "START", frame)
        end = typed_place(job, "END", frame)
        compass = Compass(job, frame, grid=place_frame(job, "START"))
        output = Connections(job, frame, job.arguments.ellipsoid(frame.ellipsoid), compass, None)
        course = output.write(start, *(Points.at(place.vertices.lon, place.vertices.lat) for place in (start, end)))
        require_place(start)

        for column, value in zip(NUMBERS, course):
            job.give_number(column.name, value.item() / column.divisor(job.arguments.units))
        job.log.answer(_answer(job, *(value.item() for value in course)))


def _answer(job: Job, distance: float, azimuth: float, back_azimuth: float) -> str:
    units = job.arguments.units
    if math.isnan(azimuth + back_azimuth):
        return tr("The distance is {distance}.", distance=length_text(distance, units))
    return tr(
        "The distance is {distance}. The route sets out at {azimuth}, and the way back at {back_azimuth}.",
        distance=length_text(distance, units),
        azimuth=azimuth_text(azimuth, units),
        back_azimuth=azimuth_text(back_azimuth, units),
    )
