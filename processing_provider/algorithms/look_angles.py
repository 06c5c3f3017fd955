"""geodesy:lookangles"""

from __future__ import annotations

import numpy as np
from qgis.core import QgsWkbTypes

from ...geodesy_plugin.calc import (
    SPEED_OF_LIGHT,
    Points,
    apparent_elevation,
    decimal_year,
    look_angles,
    world_magnetic_model,
)
from ...geodesy_plugin.calc.support import Bools, Floats, slices_within, wrap_azimuth
from ..declaring import SATELLITES, About, Column, Quantity, Tool, declare, satellites, tr, translatable
from ..reading import PointBatch, Source, in_caution_zone, read_orbit_radius, read_satellites, values
from ..running import Job
from ..support import BOOLEAN
from ..writing import Output
from ..writing.styles import arrows_by_elevation

COLUMNS = (
    *satellites.COLUMNS,
    Column(
        "azimuth",
        translatable("True azimuth"),
        translatable("Degrees clockwise from true north. NULL with the satellite straight overhead."),
        Quantity.ANGLE,
    ),
    Column(
        "mag_az",
        translatable("Compass azimuth"),
        translatable("By the World Magnetic Model. NULL outside its five years and near the magnetic poles."),
        Quantity.ANGLE,
    ),
    Column(
        "elevation",
        translatable("Elevation"),
        translatable("Geometric, above the plane tangent to the ellipsoid; negative below the horizon."),
        Quantity.ANGLE,
    ),
    Column(
        "app_elev",
        translatable("Apparent elevation"),
        translatable("With atmospheric refraction, by ITU-R P.834. NULL below -1°."),
        Quantity.ANGLE,
    ),
    Column("dish_tilt", translatable("Dish tilt"), translatable("The elevation less the dish offset."), Quantity.ANGLE),
    Column(
        "skew",
        translatable("LNB skew"),
        translatable("From -90 to 90; positive is clockwise, seen from behind the dish."),
        Quantity.ANGLE,
    ),
    Column(
        "slant_dist",
        translatable("Slant distance"),
        translatable("To the satellite, in the distance units."),
        Quantity.LENGTH,
    ),
    Column("delay_ms", translatable("Delay"), translatable("One way, in milliseconds."), Quantity.MILLISECONDS),
    Column(
        "visible", translatable("Visible"), translatable("Whether the elevation is at least the minimum."), type=BOOLEAN
    ),
)
EVERY_PAIR, VISIBLE_ONES, HIGHEST = range(3)

_PAIRS_AT_ONCE = 20_000


class LookAngles(Tool):
    about = About(
        "lookangles",
        translatable("Satellite look angles"),
        SATELLITES,
        translatable("dish, antenna, pointing, geostationary, azimuth, elevation, skew, LNB, compass, VSAT"),
        translatable(
            "Finds where to point a dish at each site to see geostationary satellites. "
            "Compass azimuth and refraction are given on the Earth only."
        ),
        translatable("from London (-0.12 51.5), the satellite at 28.2 E stands at azimuth 145.43 and elevation 25.40."),
        COLUMNS,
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
                "MIN_ELEVATION", tr("Minimum elevation"), tr("The lowest that counts as visible, in degrees."), 0
            ),
            declare.number(
                "DISH_OFFSET", tr("Dish offset"), tr("How many degrees an offset dish looks above the way it faces."), 0
            ),
            declare.field(
                "HEIGHT_FIELD",
                tr("Height field"),
                tr("Above the ellipsoid, in the height units. Otherwise Z, otherwise 0."),
            ),
            declare.units(),
            declare.height_units(),
            declare.date(),
            *declare.earth_model(),
            declare.output(tr("Look angles"), declare.POINTS),
        ]

    def execute(self, job: Job) -> None:
        given = job.arguments
        source = Source(job, "INPUT")
        frame, figure = source.frame, given.figure(source.frame.figure)
        on_earth = figure.is_earth and frame.figure.is_earth
        orbit_radius, year = read_orbit_radius(job, figure), _compass_year(job, on_earth)
        keep, lowest, offset = given.option("KEEP"), given.number("MIN_ELEVATION"), given.number("DISH_OFFSET")
        heights = values.field_values(source, "HEIGHT_FIELD", values.NUMBER, may_be_empty=True)
        source.announce_heights(from_field=heights is not None)
        job.stage(0, 0.02)
        sky = read_satellites(job)
        output = Output.extending(
            job,
            source,
            COLUMNS,
            source.dimensions.added_to(QgsWkbTypes.Type.Point),
            repeats=source.may_be_multipoint or (len(sky) > 1 and keep != HIGHEST),
            each={EVERY_PAIR: len(sky), VISIBLE_ONES: 0, HIGHEST: 1}[keep],
            style=arrows_by_elevation,
        )

        job.stage(0.02, 1)
        for batch in source.points() if len(sky) else ():
            sites = Points(frame.from_greenwich(batch.vertices.lon), batch.vertices.lat, _heights(batch, heights))
            declination = _declination(batch, sites, year)
            for part in slices_within(np.full(len(batch), len(sky)), _PAIRS_AT_ONCE):
                some = np.arange(part.start, part.stop)
                grid = look_angles(figure, sites[some[:, None]], sky.lon, orbit_radius=orbit_radius)
                chosen = np.nonzero(_wanted(grid.elevation, batch.usable[some], keep, lowest))
                rows, satellite, look = some[chosen[0]], sky[chosen[1]], grid[chosen]
                results = [
                    satellite.name,
                    satellite.lon,
                    look.azimuth,
                    wrap_azimuth(look.azimuth - declination[rows]),
                    look.elevation,
                    apparent_elevation(look.elevation, sites.height[rows] if on_earth else np.nan),
                    look.elevation - offset,
                    look.skew,
                    look.slant_distance,
                    1000 * look.slant_distance / SPEED_OF_LIGHT,
                    look.elevation >= lowest,
                ]
                output.write_features(batch, rows, results, batch.geometries(rows))
                batch.advance(part.stop / len(batch))


def _wanted(elevation: Floats, usable: Bools, keep: int, lowest: float) -> Bools:
    """Which satellites to write for each site. An unusable site keeps one row."""
    column = np.arange(elevation.shape[1])
    if keep == HIGHEST:
        wanted = column == elevation.argmax(axis=1)[:, None]
    else:
        wanted = elevation >= (lowest if keep == VISIBLE_ONES else -np.inf)
    return np.where(usable[:, None], wanted, column == 0)


def _heights(batch: PointBatch, from_field: values.Values | None) -> Floats:
    if from_field is None:
        return batch.heights
    heights = from_field(batch) * batch.metres_per_z
    empty = np.isnan(heights)
    batch.report(
        np.flatnonzero(empty & batch.usable), tr("the height is empty, so Z or else 0 was used"), still_used=True
    )
    return np.where(empty, batch.heights, heights)


def _compass_year(job: Job, on_earth: bool) -> float | None:
    date, model = job.arguments.date, world_magnetic_model()
    if not on_earth:
        job.log.warn(tr("The figure is not the Earth, so mag_az and app_elev are NULL."))
    elif model.covers(decimal_year(date)):
        return decimal_year(date)
    else:
        job.log.warn(
            tr(
                "The magnetic model {model} covers {first:.0f} to {last:.0f}, so mag_az is NULL on {date}.",
                model=model.name,
                first=model.epoch,
                last=model.expiry - 1,
                date=date.isoformat(),
            )
        )
    return None


def _declination(batch: PointBatch, sites: Points, year: float | None) -> Floats:
    if year is None:
        return np.full(len(batch), np.nan)
    field = world_magnetic_model().field(sites, year)
    declination = field.usable_declination
    caution = tr("the site is in the caution zone around a magnetic pole, where a compass is poor")
    batch.report(np.flatnonzero(in_caution_zone(field) & batch.usable), caution, still_used=True)
    remark = tr("a magnetic pole is too near for a compass, so mag_az is NULL")
    batch.report(np.flatnonzero(np.isnan(declination) & batch.usable), remark, still_used=True)
    return declination
