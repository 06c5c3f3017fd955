"""The parameters and fields that the satellite tools share."""

from __future__ import annotations

from ...geodesy_plugin.calc import GEOSTATIONARY_RADIUS, translatable
from ...geodesy_plugin.translation import tr
from ..support.compat import BOOLEAN, TEXT
from . import parameters as declare
from .columns import Column, Quantity

COLUMNS = (
    Column(
        "satellite", translatable("Satellite"), translatable("The satellite's name, or else its longitude."), type=TEXT
    ),
    Column(
        "sat_lon", translatable("Satellite longitude"), translatable("In degrees east of Greenwich."), Quantity.ANGLE
    ),
)
LOOK_COLUMNS = (
    *COLUMNS,
    Column(
        "azimuth",
        translatable("True azimuth"),
        translatable("Degrees clockwise from true north. NULL with the satellite straight overhead."),
        Quantity.ANGLE,
    ),
    Column(
        "mag_az",
        translatable("Compass azimuth"),
        translatable("By a magnetic model. NULL for a date that none covers, and near the magnetic poles."),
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
        "visible",
        translatable("Visible"),
        translatable(
            "Whether the elevation reaches the minimum and clears any terrain. NULL if a gap leaves that open."
        ),
        type=BOOLEAN,
    ),
)


def parameters() -> list[declare.Parameter]:
    return [
        longitude(),
        declare.layer(
            "SATELLITES",
            tr("Satellites"),
            tr("A table or point layer of satellites, used instead of the single longitude."),
            declare.TABLE,
            optional=True,
        ),
        declare.field(
            "SATELLITE_LON_FIELD",
            tr("Satellite longitude field"),
            tr("Needed for a table. For points, their own longitude is used otherwise."),
            of="SATELLITES",
            suggest="sat_lon|longitude|lon|position",
        ),
        declare.field(
            "SATELLITE_NAME_FIELD",
            tr("Satellite name field"),
            tr("Without it, satellites are named by their longitude."),
            of="SATELLITES",
            suggest="satellite|name",
        ),
        orbit_radius(),
    ]


def longitude() -> declare.Parameter:
    hint = tr("From Greenwich, with or without a name: -101.2, 101.2 W or Astra 28.2E.")
    return declare.text("SATELLITE_LON", tr("Satellite longitude, such as Astra 28.2E"), hint, needed=True)


def orbit_radius() -> declare.Parameter:
    hint = tr("From the centre of the body, not from its surface. The default is the Earth's geostationary orbit.")
    return declare.advanced(declare.number("ORBIT_RADIUS", tr("Orbit radius (m)"), hint, GEOSTATIONARY_RADIUS))


def dish_offset() -> declare.Parameter:
    hint = tr("How many degrees an offset dish looks above the way it faces.")
    return declare.number("DISH_OFFSET", tr("Dish offset (°)"), hint, 0)
