"""Stations that observe a bearing, a range or both, gathered by the group that they belong to."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np
from qgis.core import QgsFeature

from ...geodesy_plugin.calc import Ellipsoid, half_meridian
from ...geodesy_plugin.calc.support import Floats, Ints
from ...geodesy_plugin.translation import tr
from ..running.compass import Compass
from ..running.job import Job
from . import values
from .batches import Batch
from .gather import Named
from .groups import Groups
from .source import Source


@dataclass(frozen=True)
class Stations(Named):
    """Stations, sorted by `group`, which counts from 0 as groups first appear. What a station lacks is NaN."""

    group_id: Any
    group: Ints
    feature: Ints  # its place among the source's features
    lon: Floats
    lat: Floats
    azimuth: Floats  # true degrees
    reading: Floats  # degrees from the run's north
    range: Floats  # metres


def read_stations(
    job: Job,
    source: Source,
    groups: Groups,
    compass: Compass,
    ellipsoid: Ellipsoid,
    *,
    are_landmarks: bool = False,
    kept: list[QgsFeature] | None = None,
) -> Stations:
    """The usable rows, from AZIMUTH_FIELD and RANGE_FIELD as far as they are set. Features are added to `kept`.

    No bearing was taken at a landmark, so one needs no north.
    """
    has_both = all(map(job.arguments.is_set, ("AZIMUTH_FIELD", "RANGE_FIELD")))
    azimuths, ranges = (
        values.field_values(source, name, parse, may_be_empty=has_both) or _nothing
        for name, parse in (("AZIMUTH_FIELD", compass.parse), ("RANGE_FIELD", values.NUMBER))
    )
    parts = [Stations(*np.empty((3, 0), dtype=object), *np.empty((2, 0), dtype=np.int64), *np.empty((5, 0)))]
    read = 0
    for batch in source.points():
        lon = batch.vertices.lon
        lat = batch.vertices.lat
        given = azimuths(batch)
        reading = compass.degrees(given)
        azimuth = (
            reading + compass.north_anywhere(lon, lat) if are_landmarks else compass.to_true(batch, given, lon, lat)
        )
        distance = ranges(batch) * job.arguments.unit.metres
        batch.reject(np.isnan(given) & np.isnan(distance), tr("there is neither an azimuth nor a range"))
        batch.reject(distance <= 0, tr("the range is not greater than zero"))
        batch.reject(distance > half_meridian(ellipsoid), tr("the range is more than half way round the globe"))
        group_id, group = groups.of(batch)
        feature = read + batch.feature
        stations = Stations(batch.ids, batch.names, group_id, group, feature, lon, lat, azimuth, reading, distance)
        parts.append(stations[batch.usable])
        read += len(batch.features)
        if kept is not None:
            kept += batch.features
    stations = Stations.joined(parts)
    return stations[np.argsort(stations.group, kind="stable")]


def _nothing(batch: Batch) -> Floats:
    return np.full(len(batch), np.nan)
