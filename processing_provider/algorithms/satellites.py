"""The satellites that look angles and coverage are found for."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np
from qgis.core import QgsWkbTypes

from ...geodesy_plugin.calc.angles import wrap_longitude
from ...geodesy_plugin.calc.arrays import Floats
from ...geodesy_plugin.calc.errors import InputError, translatable
from ...geodesy_plugin.calc.figure import Figure
from ...geodesy_plugin.calc.look_angles import GEOSTATIONARY_RADIUS, check_orbit
from ...geodesy_plugin.calc.table import Table
from ...geodesy_plugin.translation import tr
from ..layers import values
from ..layers.batches import Batch
from ..layers.columns import Column, Quantity
from ..layers.compat import TEXT, as_text
from ..layers.job import Job
from ..layers.source import Source
from . import parameters as declare

COLUMNS = (
    Column(
        "satellite", translatable("Satellite"), translatable("The satellite's name, or else its longitude."), type=TEXT
    ),
    Column(
        "sat_lon", translatable("Satellite longitude"), translatable("In degrees east of Greenwich."), Quantity.ANGLE
    ),
)


@dataclass(frozen=True)
class Satellites(Table):
    name: Any
    lon: Floats

    @classmethod
    def named(cls, names: Any, lon: Floats) -> Satellites:
        lon = wrap_longitude(lon)
        texts = [
            f"{abs(degrees):.10g} {'W' if degrees < 0 else 'E'}" if name is None else as_text(name)
            for name, degrees in zip(names, lon.tolist())
        ]
        return cls(np.array(texts, dtype=object), lon)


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


def read_orbit_radius(job: Job, figure: Figure) -> float:
    radius = job.number("ORBIT_RADIUS")
    check_orbit(figure, radius)
    if radius == GEOSTATIONARY_RADIUS and not figure.is_earth:
        job.warn(tr("The figure is not the Earth, but the orbit radius is that of the Earth's geostationary orbit."))
    return radius


def read_satellites(job: Job) -> Satellites:
    if job.is_set("SATELLITES"):
        return Satellites.joined([Satellites.named([], np.empty(0)), *_from_layer(job, Source(job, "SATELLITES"))])
    text = job.text("SATELLITE_LON")
    if not text:
        raise job.neither("SATELLITE_LON", "SATELLITES")
    lon = values.parsed(text, values.LONGITUDE)
    if not abs(lon) <= 360:
        raise InputError("The satellite longitude '{text}' cannot be read. Write it like -101.2 or 101.2 W.", text=text)
    return Satellites.named([None], np.array([lon]))


def _from_layer(job: Job, source: Source) -> Iterator[Satellites]:
    name_field = source.field_index("SATELLITE_NAME_FIELD")

    def usable(batch: Batch, lon: Floats) -> Satellites:
        batch.reject(np.abs(lon) > 360, tr("the longitude is beyond 360°"))
        names = np.full(len(batch), None) if name_field is None else batch.column(name_field)
        return Satellites.named(names[batch.usable], lon[batch.usable])

    if longitudes := values.field_values(source, "SATELLITE_LON_FIELD", values.LONGITUDE):
        return (usable(batch, longitudes(batch)) for batch in source.rows())
    if source.kind == QgsWkbTypes.GeometryType.NullGeometry:
        raise job.missing("SATELLITE_LON_FIELD")
    return (usable(batch, source.frame.from_greenwich(batch.vertices.lon)) for batch in source.points())
