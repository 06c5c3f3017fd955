"""A layer's points as the fixes of tracks.

Rows come in any order, so the layer is read twice: for the places and times, which are all that is held, and then
for the fields that the result keeps.
"""

from __future__ import annotations

import re
import time
from collections.abc import Iterator
from functools import cached_property
from typing import Any

import numpy as np

from ....geodesy_plugin.calc import InputError, Ruler
from ....geodesy_plugin.calc.algorithms.track import Tracks, order_of_fixes
from ....geodesy_plugin.calc.support import Bools, Floats, Ints, advance, checkpoint, place_in_group, stage
from ....geodesy_plugin.translation import tr
from ...reading import PointBatch, Source
from ...reading.groups import Groups
from ...reading.times import YEAR, TimeReader, Times
from ...running import Job
from ...running.units import North
from ...support.threads import call_cancellably

NO_FIX = -1
_READING = 0.9  # its share of the time, beside measuring
_GPX_SEGMENT = ("track_fid", "track_seg_id")
# The dialog preselects these. The vaguer ones may also be a course or a row's number, which only their values show.
GROUP_NAMES = (
    r"(track|traj|trajectory|trip|flight)[ _-]?id;individual[\W_]local[\W_]identifier;"
    r"mmsi|icao24|(animal|storm|vehicle|vessel|ship|device|collar|tag)[ _-]?id"
)
_VAGUE_GROUP_NAMES = "imo|hex|sid|callsign|trip|ship|vessel|vehicle|animal|individual;track;id;name"
_MOST_GROUPS_COUNTED = 50_000


class _Columns:
    """Columns that grow batch by batch. They are taken one at a time, so that only one is ever held twice."""

    def __init__(self) -> None:
        self._parts: dict[str, list[Any]] = {}

    def add(self, **columns: Any) -> None:
        for name, values in columns.items():
            self._parts.setdefault(name, []).append(values)

    def take(self, name: str, dtype: Any = float) -> Any:
        return np.concatenate(self._parts.pop(name, [np.empty(0, dtype)]))


class _UnusedGroups:
    """Watches the fields whose names suggest that they tell several tracks apart."""

    def __init__(self, names: list[str]) -> None:
        self._names = names
        self._values: dict[int, set[Any]] = {  # of each such field, the likeliest first
            field: set()
            for pattern in f"{GROUP_NAMES};{_VAGUE_GROUP_NAMES}".split(";")
            for field, name in enumerate(names)
            if re.fullmatch(pattern, name, re.IGNORECASE)
        }
        self._filled = dict.fromkeys(self._values, 0)

    def see(self, batch: PointBatch) -> None:
        for field, seen in list(self._values.items()):
            values = [value for value in batch.column(field)[batch.usable] if isinstance(value, (str, int, float))]
            seen.update(values)
            self._filled[field] += len(values)
            if len(seen) > _MOST_GROUPS_COUNTED or any(isinstance(each, float) and each % 1 for each in values):
                del self._values[field]

    def tell(self, job: Job) -> None:
        """Warn if the likeliest field whose values repeat has more than one."""
        repeating = (field for field, seen in self._values.items() if 0 < 3 * len(seen) <= 2 * self._filled[field])
        if (field := next(repeating, None)) is not None and (count := len(self._values[field] - {""})) > 1:
            doubt = tr(
                "'{name}' has {count} different values, but all points were joined into one track. "
                "If they are separate tracks, set {parameter} to '{name}'.",
                name=self._names[field],
                count=count,
                parameter=job.arguments.label("GROUP_FIELD"),
            )
            job.log.warn(doubt)


class TrackPoints:
    """The usable points of a source, sorted into `tracks`. `group_ids` has the id of each group by its number."""

    def __init__(self, job: Job, source: Source, groups: Groups, ruler: Ruler, max_gap: float) -> None:
        self._job = job
        self._source = source
        self.group_ids: list[Any] = []
        field = source.field_index("TIME_FIELD")
        reader = None if field is None else TimeReader(job, source, field)
        with stage(0, _READING):
            columns = self._read(groups, reader)

        group = columns.take("group", np.int32)
        time = self._finish_times(reader, columns, group) if reader else np.full(len(group), np.nan)
        order = call_cancellably(lambda: order_of_fixes(time, group))
        self._ids = columns.take("id", np.int64)
        self._fix_of_row = np.full(len(self._ids), NO_FIX, np.int32)
        self._fix_of_row[np.flatnonzero(columns.take("usable", bool))[order]] = np.arange(len(order))
        checkpoint()
        time = time[order]
        lon, lat = (columns.take(name)[order] for name in ("lon", "lat"))
        checkpoint()
        with stage(_READING, 1):
            self.tracks = Tracks(lon, lat, time, group[order], ruler, max_gap)

    def remark(self, is_meant: Bools, remark: str) -> None:
        """Remark on some of the fixes, which are used all the same."""
        if is_meant.any():
            ids = self._ids[(self._fix_of_row != NO_FIX) & is_meant[self._fix_of_row]]
            self._source.problems.add(remark, len(ids), ids, still_used=True)

    def read_again(self) -> Iterator[tuple[PointBatch, Ints]]:
        """Read the points a second time, each with the number of its fix, or NO_FIX."""
        source = Source(self._job.silent(), "INPUT")
        source.problems.any_usable = True
        done = 0
        for batch in source.points():
            fix = self._fix_of_row[self._rows_of(batch, done)]
            batch.usable = fix != NO_FIX
            for place, known in ((batch.vertices.lon, self.tracks.lon), (batch.vertices.lat, self.tracks.lat)):
                if not np.array_equal(place[batch.usable], known[fix[batch.usable]]):
                    raise self._changed()
            batch.problems = self._source.problems
            yield batch, fix
            done += len(batch)
            advance(1)  # of this batch
        if done != len(self._ids):
            raise self._changed()

    def _read(self, groups: Groups, reader: TimeReader | None) -> _Columns:
        columns = _Columns()
        fields = self._source.fields
        recorded = [] if groups.is_set else [index for index in map(fields.indexOf, _GPX_SEGMENT) if index >= 0]
        segments: set[tuple[Any, ...]] = set()
        unused = _UnusedGroups([] if groups.is_set else fields.names())
        for batch in self._source.points():
            times = reader.read(batch) if reader else None
            group_id, group = groups.of(batch)
            usable = batch.usable
            numbers, firsts = np.unique(group[usable], return_index=True)
            self.group_ids += group_id[usable][firsts[numbers >= len(self.group_ids)]].tolist()
            columns.add(id=batch.ids.astype(np.int64), usable=usable, group=group[usable].astype(np.int32))
            columns.add(lon=batch.vertices.lon[usable], lat=batch.vertices.lat[usable])
            if times is not None:
                columns.add(**vars(times[usable]))
            segments.update(zip(*(batch.column(index)[usable] for index in recorded)))
            unused.see(batch)
        if len(segments) > 1:
            warning = tr(
                "The GPX file has {count} recorded segments, which are joined into one track. "
                "To keep them apart, set {parameter} to {expression}.",
                count=len(segments),
                parameter=self._job.arguments.label("GROUP_EXPRESSION"),
                expression=f"array({', '.join(fields.at(index).name() for index in recorded)})",
            )
            self._job.log.warn(warning)
        else:
            unused.tell(self._job)
        return columns

    def _finish_times(self, reader: TimeReader, columns: _Columns, group: Ints) -> Floats:
        times = Times(columns.take("seconds"), columns.take("swap", np.int16), columns.take("has_zone", bool))
        seconds = reader.finish(times)
        _doubt_the_magnetic_date(self._job, seconds)
        zoned, bare = (
            np.bincount(group[rows], minlength=len(self.group_ids)) for rows in (times.has_zone, ~times.has_zone)
        )
        if mixed := np.count_nonzero((zoned > 0) & (bare > 0)):
            warning = tr(
                "Tracks that have times with a zone and times without one: {count}. Those without were taken as UTC. "
                "If they are local times, the order and the speeds are wrong.",
                count=mixed,
            )
            self._job.log.warn(warning)
        return seconds

    def _rows_of(self, batch: PointBatch, first: int) -> Ints:
        """Where a batch's rows were in the first reading. A database need not give them in the same order twice."""
        ids = batch.ids.astype(np.int64)
        if np.array_equal(ids, self._ids[first : first + len(ids)]):
            return np.arange(first, first + len(ids))
        places = np.searchsorted(self._ids, ids, sorter=self._rows_by_id) + place_in_group(batch.feature)
        if places.max() >= len(self._ids) or not np.array_equal(self._ids[self._rows_by_id[places]], ids):
            raise self._changed()
        return self._rows_by_id[places]

    @cached_property
    def _rows_by_id(self) -> Ints:
        return np.argsort(self._ids, kind="stable")

    def _changed(self) -> InputError:
        return InputError("'{layer}' changed while it was read. Run the tool on a copy of it.", layer=self._source.name)


def _doubt_the_magnetic_date(job: Job, seconds: Floats) -> None:
    """Warn if today's magnetic north is taken for a track of another year. Small times count from no date."""
    given = job.arguments
    is_todays = given.units.north == North.MAGNETIC and not (given.is_set("DATE") or given.is_set("DECLINATION"))
    if is_todays and np.any((np.abs(seconds) > YEAR) & (np.abs(seconds - time.time()) > YEAR)):
        doubt = tr(
            "Magnetic north is that of today, but the times are of another year. Set {parameter}.",
            parameter=given.label("DATE"),
        )
        job.log.warn(doubt)
