"""geodesy:lookangles"""

from __future__ import annotations

from typing import Callable

import numpy as np
from qgis.core import QgsWkbTypes

from ....geodesy_plugin.calc.support import Floats
from ...declaring import SATELLITES, About, Tool, declare, satellites, terrain, tr, translatable
from ...reading import PointBatch, Source, read_satellites, values
from ...reading.terrain import ReadsTerrain, heights_above_ground
from ...running import Job
from ...writing import Output
from ...writing.styles import arrows_by_elevation
from .aiming import Dishes, Keep, own_height_is_unused


class SatelliteLookAngles(ReadsTerrain, Tool):
    about = About(
        "lookangles",
        translatable("Satellite look angles"),
        SATELLITES,
        translatable(
            "dish, antenna, pointing, geostationary, azimuth, elevation, skew, LNB, compass, VSAT, terrain, DEM"
        ),
        translatable(
            "Finds where to point a dish at each site to see geostationary satellites. "
            "With a terrain, it also finds whether the ground is in the way. "
            "Compass azimuth and refraction are given on the Earth only."
        ),
        translatable("from London (-0.12 51.5), the satellite at 28.2 E stands at azimuth 145.43 and elevation 25.40."),
        (*satellites.LOOK_COLUMNS, *terrain.DISH_COLUMNS),
    )

    def parameters(self) -> list[declare.Parameter]:
        return [
            declare.input_points(tr("Sites")),
            *satellites.parameters(),
            declare.choice(
                "KEEP",
                tr("Keep"),
                tr("Which pairs of a site and a satellite to write. A site's highest may be below the horizon."),
                [tr("Every pair"), tr("Visible ones"), tr("Each site's highest")],
            ),
            declare.number(
                "MIN_ELEVATION", tr("Minimum elevation (°)"), tr("The lowest that counts as visible, in degrees."), 0
            ),
            declare.advanced(satellites.dish_offset()),
            declare.advanced(
                declare.field(
                    "HEIGHT_FIELD",
                    tr("Height field"),
                    tr("Above the ellipsoid, in the height units. Otherwise Z, otherwise 0."),
                )
            ),
            declare.advanced(terrain.raster(optional=True)),
            *terrain.by_row(declare.advanced(declare.added(terrain.mast_height())), tr("Mast height field")),
            declare.height_units(),
            terrain.terrain_range(),
            *terrain.surface(),
            declare.units(),
            declare.date(),
            *declare.earth_model(),
            declare.output(tr("Look angles"), declare.POINTS),
        ]

    def execute(self, job: Job) -> None:
        source = Source(job, "INPUT")
        keep = Keep(job.arguments.option("KEEP"))
        dishes = Dishes(job, source.frame, keep, job.arguments.number("MIN_ELEVATION"))
        heights = _mast_heights(job, source) if dishes.ground else _site_heights(source)
        job.stage(0, 0.02)
        sky = read_satellites(job)
        output = Output.extending(
            job,
            source,
            dishes.columns,
            source.dimensions.added_to(QgsWkbTypes.Type.Point),
            repeats=source.may_be_multipoint or (len(sky) > 1 and keep != Keep.HIGHEST),
            each={Keep.EVERY_PAIR: len(sky), Keep.VISIBLE_ONES: 0, Keep.HIGHEST: 1}[keep],
            style=arrows_by_elevation,
        )

        job.stage(0.02, 1)
        for batch in source.points() if len(sky) else ():
            for rows, results in dishes.aim(batch, heights(batch), sky):
                output.write_features(batch, rows, results, batch.geometries(rows))


def _mast_heights(job: Job, source: Source) -> values.Values:
    if job.arguments.is_set("HEIGHT_FIELD") or source.dimensions.z:
        job.log.warn(own_height_is_unused())
    return heights_above_ground(job, source, "MAST_HEIGHT")


def _site_heights(source: Source) -> Callable[[PointBatch], Floats]:
    from_field = values.field_values(source, "HEIGHT_FIELD", values.NUMBER, may_be_empty=True)
    source.announce_heights(from_field=from_field is not None)

    def heights(batch: PointBatch) -> Floats:
        if from_field is None:
            return batch.heights
        given = from_field(batch) * batch.metres_per_z
        empty = np.isnan(given)
        remark = tr("the height is empty, so Z or else 0 was used")
        batch.report(np.flatnonzero(empty & batch.usable), remark, still_used=True)
        return np.where(empty, batch.heights, given)

    return heights
