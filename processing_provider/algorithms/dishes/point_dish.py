"""geodesy:pointdish"""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import replace
from typing import Any

import numpy as np
from qgis.core import QgsWkbTypes

from ....geodesy_plugin.calc import Geodesic
from ....geodesy_plugin.calc.geometry import Lines, Vertices
from ...declaring import SATELLITES, About, Tool, declare, satellites, terrain, tr, translatable
from ...geometry import OutputMap
from ...reading import lon_lat_frame, require_place, typed_place
from ...reading.satellites import read_one_satellite
from ...reading.terrain import ReadsTerrain, announce_ground, read_height
from ...running import Job
from ...running.amounts import number_text
from ...running.arguments import LONGEST
from ...writing import Output
from ..line_of_sight.verdicts import arrow_by_verdict, least_height_text
from .aiming import Dishes, own_height_is_unused

NUMBERS = tuple(
    replace(column, name=column.name.upper())
    for column in satellites.LOOK_COLUMNS
    if column.name in ("azimuth", "elevation", "skew")
)

_DEFAULT_LENGTH = 1000.0


class PointDish(ReadsTerrain, Tool):
    about = About(
        "pointdish",
        translatable("Point a dish"),
        SATELLITES,
        translatable(
            "dish, antenna, pointing, geostationary, azimuth, elevation, skew, LNB, compass, VSAT, terrain, DEM"
        ),
        translatable(
            "Says how to set a dish for a geostationary satellite, at a place that is clicked or typed. "
            "A short line in EPSG:4326 shows the direction on the map."
        ),
        translatable("at 51.5N 0.12W, Astra 28.2E stands at azimuth 145.4 and elevation 25.4."),
        (*satellites.LOOK_COLUMNS, *terrain.DISH_COLUMNS),
        NUMBERS,
    )

    def parameters(self) -> list[declare.Parameter]:
        return [
            declare.place("SITE", tr("Site")),
            satellites.longitude(),
            satellites.dish_offset(),
            declare.height("HEIGHT", tr("Height"), tr("Above the ellipsoid. It is not used with a terrain."), 0),
            terrain.raster(optional=True),
            terrain.mast_height(),
            declare.height_units(in_sight=True),
            terrain.terrain_range(),
            *terrain.surface(),
            declare.advanced(declare.distance("LENGTH", tr("Line length"), tr("1 km when not set."))),
            declare.advanced(declare.units()),
            declare.date(),
            satellites.orbit_radius(),
            declare.output_crs(),
            *declare.earth_model(),
            declare.output(tr("Dish"), declare.LINES),
        ]

    def execute(self, job: Job) -> None:
        frame = lon_lat_frame()
        site = typed_place(job, "SITE")
        sky = read_one_satellite(job)
        dishes = Dishes(job, frame)
        if dishes.ground:
            announce_ground(job, dishes.ground, site)
        length = job.arguments.length("LENGTH") or _DEFAULT_LENGTH
        kind = QgsWkbTypes.Type.MultiLineString
        output = Output(
            job, dishes.columns, geometry=kind, crs=frame.crs, rows=1, style=arrow_by_verdict, name=sky.name[0]
        )
        ((_, results),) = dishes.aim(site, np.array([_height(job, dishes)]), sky)
        require_place(site)
        found = {name: values.item() for name, values in results.items()}

        path = Geodesic(dishes.ellipsoid)
        start = Vertices.at(site.vertices.lon, site.vertices.lat)
        end = path.direct(start.lon, start.lat, found["azimuth"], length)
        line = Lines.between(start, Vertices.at(end.lon, end.lat))[~np.isnan(end.lon)]  # none straight up
        output.write_built(
            site, OutputMap(job, frame).builder(path, job.arguments.max_length).connect(line, 1), results
        )
        require_place(site)

        for number in NUMBERS:
            job.give_number(number.name, found[number.name.lower()])
        _advise(job, found)


def _height(job: Job, dishes: Dishes) -> float:
    given = job.arguments
    if dishes.ground and given.number("HEIGHT"):
        job.log.warn(own_height_is_unused())
    height = read_height(job, "MAST_HEIGHT" if dishes.ground else "HEIGHT")
    return given.require_within("HEIGHT", height, least=-LONGEST)


def _advise(job: Job, found: dict[str, Any]) -> None:
    if found["elevation"] < 0:
        job.log.warn(
            tr(
                "{satellite} cannot be received: its elevation is {elevation}, below the horizon.",
                satellite=found["satellite"],
                elevation=_degrees(found["elevation"]),
            )
        )
        return
    if found.get("clearance", 0) < 0:
        job.log.warn(
            tr(
                "The ground hides the satellite: it rises to {horizon}. A mast of {mast} would clear it.",
                horizon=_degrees(found["horizon"]),
                mast=least_height_text(found["min_mast"], job.arguments.units),
            )
        )
    elif found["visible"] == 1 and found.get("clearance", math.nan) >= 0:
        job.log.answer(tr("The satellite stands {angle} above the terrain.", angle=_degrees(found["clearance"])))
    for setting in _settings(found):
        job.log.answer(setting)


def _settings(found: dict[str, Any]) -> Iterator[str]:
    """The sentences that say how to set the dish, to a tenth of a degree and so never 360.0."""
    true, compass = (round(found[name], 1) % 360 for name in ("azimuth", "mag_az"))
    if not math.isnan(true):
        yield tr("Azimuth: {angle} from true north.", angle=_degrees(true))
    if not math.isnan(compass):
        yield tr("On a compass: {angle}.", angle=_degrees(compass))
    yield tr("Elevation: {angle}.", angle=_degrees(found["elevation"]))
    if found["dish_tilt"] != found["elevation"]:
        yield tr("The face of the offset dish tilts by {angle}.", angle=_degrees(found["dish_tilt"]))
    if (skew := round(found["skew"], 1)) > 0:
        yield tr("LNB skew: {angle} clockwise, seen from behind the dish.", angle=_degrees(skew))
    elif skew < 0:
        yield tr("LNB skew: {angle} counter-clockwise, seen from behind the dish.", angle=_degrees(-skew))
    else:
        yield tr("The LNB needs no skew.")


def _degrees(angle: float) -> str:
    return f"{number_text(angle, 1)}°"
