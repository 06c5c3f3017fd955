"""geodesy:satellitecoverage"""

from __future__ import annotations

import re

import numpy as np
from qgis.core import QgsWkbTypes

from ...geodesy_plugin.calc import WGS84, InputError
from ...geodesy_plugin.calc.algorithms.rings import draw_coverage
from ...geodesy_plugin.calc.support import Floats
from ..declaring import SATELLITES, About, Column, Quantity, Tool, declare, satellites, tr, translatable
from ..geometry import OutputMap
from ..reading import lon_lat_frame, read_orbit_radius, read_satellites, values
from ..running import Job
from ..writing import Output
from ..writing.styles import graded_bands

COLUMNS = (
    *satellites.COLUMNS,
    Column(
        "elevation",
        translatable("Elevation"),
        translatable("Within the polygon, the satellite stands at least this high."),
        Quantity.ANGLE,
    ),
)

_LOWEST = -60  # Towards -90 a contour shrinks around the antipode, where geodesics cross each other.


class SatelliteCoverage(Tool):
    about = About(
        "satellitecoverage",
        translatable("Satellite coverage"),
        SATELLITES,
        translatable("footprint, visibility, contour, geostationary, elevation, dish, horizon"),
        translatable(
            "Draws the areas from which a geostationary satellite stands above given elevations. "
            "It measures on WGS 84 and draws in EPSG:4326, unless you choose otherwise."
        ),
        translatable(
            "the satellite at 101.2 W and the elevations 5; 10; 20; 30 give four polygons, one within another."
        ),
        COLUMNS,
    )

    def parameters(self) -> list[declare.Parameter]:
        return [
            *satellites.parameters(),
            declare.text("ELEVATIONS", tr("Elevations (°)"), tr("Degrees, separated by semicolons."), "5; 10; 20; 30"),
            declare.output_crs(),
            *declare.earth_model(),
            declare.output(tr("Coverage"), declare.POLYGONS),
        ]

    def execute(self, job: Job) -> None:
        ellipsoid = job.arguments.ellipsoid(WGS84)
        frame = lon_lat_frame()
        orbit_radius = read_orbit_radius(job, ellipsoid)
        levels = _elevations(job)
        job.stage(0, 0.02)
        sky = read_satellites(job)
        count = len(sky) * len(levels)
        output = Output(
            job, COLUMNS, geometry=QgsWkbTypes.Type.MultiPolygon, crs=frame.crs, rows=count, style=graded_bands
        )

        job.stage(0.02, 1)
        satellite = sky[np.arange(count) // len(levels)]
        elevation = np.tile(levels, len(sky))
        blocks = draw_coverage(ellipsoid, satellite.lon, elevation, orbit_radius, OutputMap(job, frame))
        problems = job.problems_of(tr("Coverage"))
        columns = {"satellite": satellite.name, "sat_lon": satellite.lon, "elevation": elevation}
        for built in blocks:
            for rows, cause in built.faults:
                problems.add_pairs(cause, satellite.name[rows], elevation[rows])
            output.write(built.select(columns), built.geometries)
            job.advance(built.progress / count)


def _elevations(job: Job) -> Floats:
    """Read a list of elevations. A comma separates values only where it cannot be a decimal mark."""
    text = job.arguments.text("ELEVATIONS")
    separator = r";" if ";" in text else r"[,\s]" if re.search(r",\S*,|\..*,|,.*\.", text) else r",?\s"
    levels = np.array(
        [values.parsed(part.strip(" °"), values.NUMBER) for part in re.split(separator, text) if part.strip()]
    )
    if not (len(levels) and np.all((levels >= _LOWEST) & (levels < 90))):
        raise InputError(
            "The elevations '{text}' must be numbers from {lowest} to below 90, separated by semicolons.",
            text=text,
            lowest=_LOWEST,
        )
    if len(levels) == 1 and ";" not in text and "," in text:
        doubt = tr(
            "The comma in '{text}' was read as the decimal mark, so {parameter} has one value. "
            "Separate several with semicolons.",
            text=text,
            parameter=job.arguments.label("ELEVATIONS"),
        )
        job.log.warn(doubt)
    return levels
