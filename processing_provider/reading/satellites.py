"""The satellites that look angles and coverage are found for."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np
from qgis.core import QgsWkbTypes

from ...geodesy_plugin.calc import GEOSTATIONARY_RADIUS, Ellipsoid, check_orbit
from ...geodesy_plugin.calc.support import Floats, Table, wrap_longitude
from ...geodesy_plugin.notation.satellites import has_name, may_lack_position, parse_satellite
from ...geodesy_plugin.translation import tr
from ..running.arguments import LONGEST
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
        texts = [_position(degrees) if name is None else as_text(name) for name, degrees in zip(names, lon.tolist())]
        return cls(np.array(texts, dtype=object), lon)


def read_orbit_radius(job: Job, ellipsoid: Ellipsoid) -> float:
    radius = job.arguments.require_within("ORBIT_RADIUS", job.arguments.number("ORBIT_RADIUS"), most=LONGEST)
    check_orbit(ellipsoid, radius)
    if radius == GEOSTATIONARY_RADIUS and not ellipsoid.is_earth:
        job.log.warn(
            tr("The ellipsoid is not the Earth's, but the orbit radius is that of the Earth's geostationary orbit.")
        )
    return radius


def read_satellites(job: Job) -> Satellites:
    given = job.arguments
    if given.is_set("SATELLITES"):
        if given.is_set("SATELLITE_LON"):
            job.log.inform(given.overrides("SATELLITES", "SATELLITE_LON"))
        return Satellites.joined([Satellites.named([], np.empty(0)), *_from_layer(job, Source(job, "SATELLITES"))])
    if not given.is_set("SATELLITE_LON"):
        raise given.neither("SATELLITE_LON", "SATELLITES")
    return read_one_satellite(job)


def read_one_satellite(job: Job) -> Satellites:
    text = job.arguments.text("SATELLITE_LON")
    if not text:
        raise job.arguments.missing("SATELLITE_LON")
    lon = parse_satellite(text)
    position = _position(lon)
    if may_lack_position(text):
        doubt = tr(
            "'{text}' was taken to be at {position}. If that is only its name, add its longitude: Astra 2E 28.2E.",
            text=text,
            position=position,
        )
        job.log.warn(doubt)
    elif has_name(text):
        job.log.inform(tr("Satellite: '{text}' at {position}.", text=text, position=position))
    return Satellites.named([_name_in(text)], np.array([lon]))


def _from_layer(job: Job, source: Source) -> Iterator[Satellites]:
    name_field = source.field_index("SATELLITE_NAME_FIELD")
    lon_field = source.field_index("SATELLITE_LON_FIELD")

    def usable(batch: Batch, lon: Floats, names: Any) -> Satellites:
        batch.reject(np.abs(lon) > 360, tr("the longitude is beyond 360°"))
        names = names if name_field is None else batch.column(name_field)
        return Satellites.named(names[batch.usable], lon[batch.usable])

    def from_cells(batch: Batch, field: int) -> Satellites:
        cells = batch.column(field)
        lon = values.read_numbers(batch, cells, source.fields.at(field).name(), parse_satellite)
        doubt = tr("what was read as the longitude may be only a name, as in Astra 2E")
        batch.report(np.flatnonzero([may_lack_position(str(cell)) for cell in cells]), doubt, still_used=True)
        return usable(batch, lon, np.array([_name_in(str(cell)) for cell in cells], dtype=object))

    if lon_field is not None:
        return (from_cells(batch, lon_field) for batch in source.rows())
    if source.kind == QgsWkbTypes.GeometryType.NullGeometry:
        raise job.arguments.missing("SATELLITE_LON_FIELD")
    return (
        usable(batch, source.frame.to_greenwich(batch.vertices.lon), np.full(len(batch), None))
        for batch in source.points()
    )


def _name_in(text: str) -> str | None:
    """The whole text if it has a name, since Astra 19.2E and Astra 28.2E are two."""
    return text.strip() if has_name(text) else None


def _position(lon: float) -> str:
    return f"{abs(lon):.10g} {'W' if lon < 0 else 'E'}"
