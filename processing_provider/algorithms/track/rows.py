"""The rows of the three kinds of result: points, legs and whole tracks."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np
from qgis.core import QgsVectorLayer, QgsWkbTypes

from ....geodesy_plugin.calc import Ruler
from ....geodesy_plugin.calc.support import Floats, Ints, advance, as_objects, scattered, slices_within
from ...declaring import Column, Quantity, tr, translatable
from ...geometry import OutputMap, outside_the_crs
from ...reading import PointBatch, Source
from ...reading.groups import Groups
from ...running import Job
from ...running.compass import Compass
from ...running.units import SPEED_UNITS, Unit
from ...support import INTEGER, encode_points
from ...writing import Output, styles
from .fixes import TrackPoints

POINTS, LEGS, TRACKS = range(3)

TRACK = Column("track", translatable("Track"), translatable("The track's number, from 1."), type=INTEGER)
SECONDS = Column(
    "seconds",
    translatable("Duration"),
    translatable("Of the leg, or of the whole track, in seconds."),
    Quantity.SECONDS,
)
SPEED = Column(
    "speed",
    translatable("Speed"),
    translatable("On the leg, or the mean of the whole track, in the speed units. NULL if no time passed."),
    Quantity.SPEED,
)
LEG_COLUMNS = (
    TRACK,
    Column("step", translatable("Step"), translatable("The point's number within its track, from 1."), type=INTEGER),
    Column(
        "distance",
        translatable("Distance"),
        translatable("Of the leg that ends at the point. A track's first point has NULLs for its leg."),
        Quantity.LENGTH,
    ),
    SECONDS,
    SPEED,
    Column("azimuth", translatable("Course"), translatable("At the start of the leg."), Quantity.AZIMUTH),
    Column(
        "turn",
        translatable("Turn"),
        translatable("The change of course at the start of the leg, in degrees. Right is positive."),
        Quantity.ANGLE,
    ),
    Column("along", translatable("Distance along"), translatable("From the start of the track."), Quantity.LENGTH),
)
GROUP_ID = Column("group_id", translatable("Group"), translatable("Of a whole track: its group."))
COUNT = Column("count", translatable("Points"), translatable("Of a whole track: how many points it has."), type=INTEGER)
LENGTH = Column(
    "length", translatable("Length"), translatable("Of a whole track: the sum of its legs."), Quantity.LENGTH
)
MAX_SPEED = Column(
    "max_speed", translatable("Top speed"), translatable("Of a whole track: that of its fastest leg."), Quantity.SPEED
)

_VERTICES_AT_ONCE = 100_000
_SPEEDS_SAMPLED = 10_000


class _BySpeed:
    """The style, whose classes are known only once the tracks are. It outlives the run, so it holds nothing of it."""

    def __init__(self, unit: Unit) -> None:
        self._unit = unit
        self.speeds: Floats = np.empty(0)

    def apply(self, layer: QgsVectorLayer, names: dict[str, str]) -> None:
        styles.by_speed(layer, names["speed"], self.speeds / self._unit.metres, self._unit.symbol)


class TrackRows:
    """The output. It is opened before the points are read, so that one that cannot be written is refused at once."""

    def __init__(self, job: Job, source: Source, groups: Groups, ruler: Ruler) -> None:
        given = job.arguments
        self._source = source
        self._kind = given.option("GEOMETRY")
        self._compass = Compass(job, source.frame)
        self._map = OutputMap(job, source.frame)
        self._builder = self._map.builder(ruler.path, given.max_length)
        self.speed_unit = SPEED_UNITS[given.option("SPEED_UNITS")]
        self._style = _BySpeed(self.speed_unit)

        is_whole = self._kind == TRACKS
        columns = (
            (groups.column(GROUP_ID), TRACK, COUNT, LENGTH, SECONDS, SPEED, MAX_SPEED) if is_whole else LEG_COLUMNS
        )
        point = source.dimensions.added_to(QgsWkbTypes.Type.Point)
        untimed = styles.numbered_stops if self._kind == POINTS else None
        self._output = Output(
            job,
            [replace(each, unit=self.speed_unit) if each.quantity is Quantity.SPEED else each for each in columns],
            keep=None if is_whole else source,
            geometry=point if self._kind == POINTS else QgsWkbTypes.Type.MultiLineString,
            crs=source.frame.crs,
            rows=source.count if self._kind == POINTS else 0,
            repeats=source.may_be_multipoint and not is_whole,
            style=self._style.apply if given.text("TIME_FIELD") else untimed,
        )

    def write(self, fixes: TrackPoints) -> None:
        tracks = fixes.tracks
        if self._kind == TRACKS:
            self._write_tracks(fixes)
            return
        self._style.speeds = tracks.legs(np.arange(0, len(tracks.lon), 1 + len(tracks.lon) // _SPEEDS_SAMPLED)).speed
        for batch, fix in fixes.read_again():
            (self._write_points if self._kind == POINTS else self._write_legs)(fixes, batch, fix)

    def _write_points(self, fixes: TrackPoints, batch: PointBatch, fix: Ints) -> None:
        rows = np.arange(len(batch))
        values = scattered(self._values(fixes, fix[batch.usable]), batch.usable, len(batch))
        if self._map.is_own:
            geometries = batch.geometries(rows)
        else:
            x, y = self._map.from_lonlat(batch.vertices.lon, batch.vertices.lat)
            batch.reject(np.isnan(x), outside_the_crs())
            geometries = encode_points(np.column_stack([x, y, batch.vertices.values]), batch.shapes.dimensions)
        self._output.write_features(batch, rows, values, geometries)

    def _write_legs(self, fixes: TrackPoints, batch: PointBatch, fix: Ints) -> None:
        tracks = fixes.tracks
        rows = np.flatnonzero(batch.usable)
        rows = rows[tracks.previous(fix[rows]) != fix[rows]]
        if len(rows):
            end = fix[rows]
            built = self._builder.connect(tracks.leg_lines(end), len(rows))
            self._output.write_built(batch.spread(rows), built, self._values(fixes, end))

    def _write_tracks(self, fixes: TrackPoints) -> None:
        tracks = fixes.tracks
        count = tracks.count
        values: dict[str, Any] = {
            "group_id": as_objects(fixes.group_ids)[tracks.group],
            "track": np.arange(len(tracks)) + 1,
            "count": count,
            "length": tracks.length,
            "seconds": tracks.seconds,
            "speed": tracks.speed,
            "max_speed": tracks.max_speed,
        }
        self._style.speeds = values["speed"]
        fixes.remark(np.repeat(count == 1, count), tr("its track has no other point, and so no line"))
        for part in slices_within(count, _VERTICES_AT_ONCE):
            for built in self._builder.connect(tracks.lines(part), len(count[part])):
                for rows, cause in built.faults:
                    self._source.problems.add(cause, len(rows), (f"track={part.start + row + 1}" for row in rows))
                self._output.write({name: each[part][built.rows] for name, each in values.items()}, built.geometries)
            advance(tracks.offsets[part.stop] / len(tracks.lon))

    def _values(self, fixes: TrackPoints, fix: Ints) -> dict[str, Any]:
        tracks = fixes.tracks
        legs = tracks.legs(fix)
        start = tracks.previous(fix)
        return {**vars(legs), "azimuth": self._compass.from_true(legs.azimuth, tracks.lon[start], tracks.lat[start])}
