"""The satellites that look angles and coverage are found for."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np
from qgis.core import QgsWkbTypes

from ...geodesy_plugin.calc.errors import InputError
from ...geodesy_plugin.calc.figure import Figure
from ...geodesy_plugin.calc.look_angles import GEOSTATIONARY_RADIUS, check_orbit
from ...geodesy_plugin.calc.support.angles import wrap_longitude
from ...geodesy_plugin.calc.support.arrays import Floats
from ...geodesy_plugin.calc.support.table import Table
from ...geodesy_plugin.translation import tr
from ..running.job import Job
from ..support.compat import as_text
from . import values
from .batches import Batch
from .source import Source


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


def read_orbit_radius(job: Job, figure: Figure) -> float:
    radius = job.arguments.number("ORBIT_RADIUS")
    check_orbit(figure, radius)
    if radius == GEOSTATIONARY_RADIUS and not figure.is_earth:
        job.log.warn(
            tr("The figure is not the Earth, but the orbit radius is that of the Earth's geostationary orbit.")
        )
    return radius


def read_satellites(job: Job) -> Satellites:
    if job.arguments.is_set("SATELLITES"):
        return Satellites.joined([Satellites.named([], np.empty(0)), *_from_layer(job, Source(job, "SATELLITES"))])
    text = job.arguments.text("SATELLITE_LON")
    if not text:
        raise job.arguments.neither("SATELLITE_LON", "SATELLITES")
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
        raise job.arguments.missing("SATELLITE_LON_FIELD")
    return (usable(batch, source.frame.from_greenwich(batch.vertices.lon)) for batch in source.points())
