"""geodesy:linkclearance"""

from __future__ import annotations

import numpy as np
from qgis.core import QgsProcessingParameterFileDestination

from ....geodesy_plugin.calc import SPEED_OF_LIGHT, Geodesic, InputError, Points, Ruler
from ....geodesy_plugin.calc.support import Floats, Ints, ends_group, starts_group
from ....geodesy_plugin.calc.support.arrays import scattered
from ....geodesy_plugin.calc.terrain import NEGLIGIBLE, Ground, Links, Rays, clearances, curvature
from ...declaring import MEASURING, About, Column, Quantity, Tool, declare, terrain, tr, translatable
from ...declaring.common_columns import AZIMUTH, BACK_AZIMUTH, DISTANCE, course_values
from ...geometry import KeptGeometries
from ...reading import Batch, LineBatch, Source, values
from ...reading.terrain import heights_above_ground, read_ground
from ...running import Job
from ...running.compass import Compass
from ...support import BOOLEAN, as_text
from ...writing import Output, SideFile
from .profile_page import ProfilePage
from .verdicts import links_by_verdict

COLUMNS = (
    DISTANCE,
    AZIMUTH,
    BACK_AZIMUTH,
    Column(
        "tilt",
        translatable("Tilt"),
        translatable("The elevation of the end's antenna, from the start's."),
        Quantity.ANGLE,
    ),
    Column("back_tilt", translatable("Back tilt"), translatable("The same from the end."), Quantity.ANGLE),
    Column(
        "horizon",
        translatable("Horizon"),
        translatable("The highest elevation of the ground between the ends, from the start's antenna."),
        Quantity.ANGLE,
    ),
    Column("back_horiz", translatable("Back horizon"), translatable("The same from the end."), Quantity.ANGLE),
    Column(
        "clear",
        translatable("Line of sight"),
        translatable("Whether the ray stays above the ground. NULL if a gap in the terrain leaves that open."),
        type=BOOLEAN,
    ),
    Column(
        "clearance",
        translatable("Clearance"),
        translatable("The ray's least height above the ground, in the height units; negative if it is blocked."),
        Quantity.HEIGHT,
    ),
    Column(
        "obst_dist",
        translatable("Obstacle distance"),
        translatable("From the start to that place, in the distance units."),
        Quantity.LENGTH,
    ),
    Column(
        "fresnel",
        translatable("Fresnel clearance"),
        translatable("The least clearance in radii of the first Fresnel zone. Under 0.6, the link is grazing."),
    ),
)

_LOWEST_USUAL_FREQUENCY = 30  # MHz. Longer waves bend round hills, so a smaller number is more likely to be GHz.


class LinkClearance(Tool):
    about = About(
        "linkclearance",
        translatable("Radio link over terrain"),
        MEASURING,
        translatable("line of sight, Fresnel zone, microwave, antenna, mast, path profile, intervisibility, DEM, WLAN"),
        translatable(
            "Finds whether the ray between two antennas clears the ground, and by how much. "
            "It allows for the Earth's curvature, for refraction and for the Fresnel zone."
        ),
        translatable("over level ground, two masts of 10 m see each other up to 26 km apart."),
        COLUMNS,
    )

    def parameters(self) -> list[declare.Parameter]:
        above_ground = tr("Of the antenna, above the ground.")
        frequency = tr("For the Fresnel zone. Without it, only the ray itself is checked.")
        refraction = tr("Refraction, as a factor on the Earth's radius: 4/3 in standard air, and 1 for none.")
        name = tr("Names each link in the profile. Without it, the layer's display field is used.")
        profile = QgsProcessingParameterFileDestination(
            "PROFILE", tr("Profiles"), tr("HTML files (*.html)"), optional=True, createByDefault=False
        )
        return [
            declare.layer("INPUT", tr("Links"), tr("Each line runs from its first vertex to its last."), declare.LINES),
            terrain.raster(optional=False),
            *terrain.by_row(
                declare.height("START_HEIGHT", tr("Start height"), above_ground, 10, least=0), tr("Start height field")
            ),
            *terrain.by_row(
                declare.height("END_HEIGHT", tr("End height"), above_ground, 10, least=0), tr("End height field")
            ),
            *terrain.by_row(
                declare.number("FREQUENCY", tr("Frequency (MHz)"), frequency, least=0), tr("Frequency field")
            ),
            declare.number("K_FACTOR", tr("k-factor"), refraction, 4 / 3, least=0),
            declare.units(),
            declare.advanced(declare.field("NAME_FIELD", tr("Name field"), name)),
            declare.height_units(),
            declare.output_crs(),
            *declare.compass(),
            *declare.earth_model(),
            declare.output(tr("Radio links"), declare.LINES),
            declare.described(
                profile, tr("A page with a chart of ground, ray and Fresnel zone for the first 100 links.")
            ),
        ]

    def execute(self, job: Job) -> None:
        source = Source(job, "INPUT", "NAME_FIELD")
        ellipsoid = job.arguments.ellipsoid(source.frame.ellipsoid)
        compass = Compass(job, source.frame)
        ground = read_ground(job, source.frame, ellipsoid)
        k_factor = _k_factor(job)
        masts = [heights_above_ground(job, source, name) for name in ("START_HEIGHT", "END_HEIGHT")]
        frequencies = values.row_values(job, source, "FREQUENCY", values.NUMBER, may_be_empty=True)
        if source.dimensions.z:
            job.log.inform(tr("The antennas stand above the terrain. The lines' Z is not used."))
        file = SideFile.of(job, "PROFILE")
        name_field = _name_field(source)
        kept = KeptGeometries(job, source, Geodesic(ellipsoid))
        output = Output.extending(job, source, COLUMNS, kept.type, style=links_by_verdict)
        page = ProfilePage(job, file, source.name, k_factor) if file else None

        for batch in source.lines():
            batch.reject_strays(source.kind)
            start, end = _antennas(batch, ground, [mast(batch) for mast in masts])
            course = Ruler(ellipsoid).measure(start, end)
            wavelength = _wavelengths(batch, frequencies)
            batch.reject(course.distance <= 2 * NEGLIGIBLE, tr("the link ends where it starts"))

            rows = np.flatnonzero(batch.usable)
            bending = curvature(ellipsoid, start.lat, course.azimuth) + curvature(
                ellipsoid, end.lat, course.back_azimuth
            )
            rays = Rays(start.lon, start.lat, course.azimuth, course.distance)[rows]
            links = Links(course.distance, start.height, end.height, bending / 2 / k_factor, wavelength)[rows]
            found = clearances(ground.along(rays, batch.advance), links)
            gap = tr("the terrain has a gap on the way, so the clearance may be less")
            batch.report(rows[found.has_gap], gap, still_used=True)
            if page:
                page.add(_names(batch, rows, name_field), ground, rays, links, found)

            of_links = {
                "tilt": links.tilt,
                "back_tilt": links.back_tilt,
                "horizon": found.horizon,
                "back_horiz": found.back_horizon,
                "clear": found.is_clear,
                "clearance": found.clearance,
                "obst_dist": found.distance,
                "fresnel": found.fresnel,
            }
            results = course_values(compass.course(course, start, end)) | scattered(of_links, rows, len(batch))
            output.write_features(batch, np.arange(len(batch)), results, kept.of(batch))


def _k_factor(job: Job) -> float:
    if (k_factor := job.arguments.number("K_FACTOR", _fraction)) <= 0:
        raise InputError("{parameter} must be greater than zero.", parameter=job.arguments.label("K_FACTOR"))
    return k_factor


def _fraction(text: str) -> float:
    above, _, below = text.partition("/")
    divisor = values.parsed(below, values.NUMBER)
    return values.NUMBER(above) / divisor if divisor > 0 else values.NUMBER(text)


def _antennas(batch: LineBatch, ground: Ground, masts: list[Floats]) -> tuple[Points, Points]:
    """The antennas at each row's first vertex and at its last."""
    lines = batch.lines
    ends = lines.vertices[np.array([lines.firsts[starts_group(lines.feature)], lines.lasts[ends_group(lines.feature)]])]
    lon, lat = np.full((2, 2, len(batch)), np.nan)
    lon[:, np.unique(lines.feature)], lat[:, np.unique(lines.feature)] = ends.lon, ends.lat
    foot = ground.at(lon.ravel(), lat.ravel()).reshape(lon.shape)
    batch.reject(np.isnan(foot).any(axis=0), tr("an end is outside the terrain, or on no-data"))
    start, end = map(Points, lon, lat, foot + masts)
    return start, end


def _wavelengths(batch: Batch, frequencies: values.Values | None) -> Floats:
    if frequencies is None:
        return np.full(len(batch), np.nan)
    megahertz = frequencies(batch)
    batch.reject(megahertz <= 0, tr("the frequency is not above zero"))
    doubt = tr("the frequency was read as MHz, but looks like GHz")
    batch.report(np.flatnonzero((megahertz < _LOWEST_USUAL_FREQUENCY) & batch.usable), doubt, still_used=True)
    return SPEED_OF_LIGHT / 1e6 / np.where(batch.usable, megahertz, np.nan)


def _name_field(source: Source) -> int | None:
    if (chosen := source.field_index("NAME_FIELD")) is not None:
        return chosen
    layer = source.stored
    shown = -1 if layer is None else source.fields.lookupField(layer.displayField())
    return shown if shown >= 0 else None


def _names(batch: Batch, rows: Ints, field: int | None) -> list[str]:
    names = np.full(len(batch), None) if field is None else batch.column(field)
    return list(map(as_text, batch.names_from(names)[rows]))
