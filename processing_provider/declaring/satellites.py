"""The parameters that name satellites, and the fields that repeat them."""

from __future__ import annotations

from ...geodesy_plugin.calc.errors import translatable
from ...geodesy_plugin.calc.look_angles import GEOSTATIONARY_RADIUS
from ...geodesy_plugin.translation import tr
from ..support.compat import TEXT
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


def parameters() -> list[declare.Parameter]:
    return [
        declare.text("SATELLITE_LON", tr("Satellite longitude"), tr("From Greenwich, such as -101.2 or 101.2 W.")),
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
        ),
        declare.field(
            "SATELLITE_NAME_FIELD",
            tr("Satellite name field"),
            tr("Without it, satellites are named by their longitude."),
            of="SATELLITES",
        ),
        declare.advanced(
            declare.number(
                "ORBIT_RADIUS",
                tr("Orbit radius (m)"),
                tr(
                    "From the centre of the body, not from its surface. The default is the Earth's geostationary orbit."
                ),
                GEOSTATIONARY_RADIUS,
            )
        ),
    ]
