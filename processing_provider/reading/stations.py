"""Stations that observe a bearing, a range or both, gathered by the group that they belong to."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ...geodesy_plugin.calc import Ellipsoid
from ...geodesy_plugin.calc.meridian import half_meridian
from ...geodesy_plugin.calc.support import Floats, Ints
from ...geodesy_plugin.translation import tr
from ..declaring.columns import Column
from ..running.compass import Compass
from ..running.job import Job
from . import values
from .batches import Batch
from .gather import Named
from .source import Source


@dataclass(frozen=True)
class Stations(Named):
    """Stations, sorted by `group`, which counts from 0 as groups first appear. What a station lacks is NaN."""

    group_id: Any
    group: Ints
    lon: Floats
    lat: Floats
    azimuth: Floats  # true degrees
    reading: Floats  # degrees from the run's north
    range: Floats  # metres


def group_column(source: Source, column: Column) -> Column:
    """A column for the groups' ids, with their field's type."""
    field = source.field_index("GROUP_FIELD")
    return column if field is None else replace(column, like=source.fields.at(field))


def read_stations(job: Job, source: Source, compass: Compass, ellipsoid: Ellipsoid) -> Stations:
    """The usable rows, from AZIMUTH_FIELD, RANGE_FIELD and GROUP_FIELD as far as they are set."""
    has_both = all(map(job.arguments.is_set, ("AZIMUTH_FIELD", "RANGE_FIELD")))
    azimuths, ranges = (
        values.field_values(source, name, parse, may_be_empty=has_both) or _nothing
        for name, parse in (("AZIMUTH_FIELD", compass.parse), ("RANGE_FIELD", values.NUMBER))
    )
    group_field = source.field_index("GROUP_FIELD")
    numbers: dict[str, int] = {}
    no_ids = np.empty(0, dtype=object)
    parts = [Stations(no_ids, no_ids, no_ids, np.empty(0, dtype=np.int64), *np.empty((5, 0)))]
    for batch in source.points():
        lon = batch.vertices.lon
        lat = batch.vertices.lat
        given = azimuths(batch)
        azimuth = compass.to_true(batch, given, lon, lat)
        distance = ranges(batch) * job.arguments.unit.metres
        batch.reject(np.isnan(given) & np.isnan(distance), tr("there is neither an azimuth nor a range"))
        batch.reject(distance <= 0, tr("the range is not greater than zero"))
        batch.reject(distance > half_meridian(ellipsoid), tr("the range is more than half way round the globe"))
        group_id = np.full(len(batch), None)
        group = np.zeros(len(batch), dtype=np.int64)
        if group_field is not None:
            group_id = batch.column(group_field)
            batch.reject(np.array([value is None for value in group_id]), tr("there is no group"))
            group[batch.usable] = [numbers.setdefault(repr(value), len(numbers)) for value in group_id[batch.usable]]
        stations = Stations(
            batch.ids, batch.names, group_id, group, lon, lat, azimuth, compass.degrees(given), distance
        )
        parts.append(stations[batch.usable])
    stations = Stations.joined(parts)
    return stations[np.argsort(stations.group, kind="stable")]


def _nothing(batch: Batch) -> Floats:
    return np.full(len(batch), np.nan)
