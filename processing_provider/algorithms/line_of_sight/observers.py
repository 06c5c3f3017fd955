"""The observers of a viewshed: the points of a layer, or one place."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
from qgis.core import QgsProcessingParameters

from ....geodesy_plugin.calc import InputError, Points
from ....geodesy_plugin.calc.algorithms.terrain import Ground, Observer
from ....geodesy_plugin.calc.support import Floats, sector_width
from ...declaring import tr
from ...reading import PointBatch, Source, frame_for_places, place_frame, require_place, typed_place, values
from ...reading.terrain import announce_ground, heights_above_ground, read_height, read_k_factor, stand_masts
from ...running import Job
from ...running.amounts import height_text
from ...running.compass import Compass
from ...running.problems import ProblemCounts

_DEFAULT_REACH = 200_000.0


class Post(NamedTuple):
    """An observer, with what warnings call it."""

    observer: Observer
    problems: ProblemCounts
    name: object

    def remark(self, text: str) -> None:
        self.problems.add(text, 1, [self.name], still_used=True)


class Observers:
    """Reads INPUT, or else SITE. Their places are in `frame`."""

    def __init__(self, job: Job) -> None:
        self._job = job
        given = job.arguments
        if given.is_given("INPUT"):
            self._source: Source | None = Source(job, "INPUT")
            self.frame = grid = self._source.frame
            if given.is_given("SITE"):
                job.log.warn(given.overrides("INPUT", "SITE"))
        elif not given.is_given("SITE"):
            raise given.neither("INPUT", "SITE")
        elif given.is_given("OBSERVER_HEIGHT_FIELD") or given.is_given("MAX_DISTANCE_FIELD"):
            raise given.missing("INPUT")
        else:
            self._source = None
            self.frame = frame_for_places(job)
            self._site = typed_place(job, "SITE", self.frame)
            grid = place_frame(job, "SITE")
        has_sector = given.is_set("SECTOR_FROM") or given.is_set("SECTOR_TO")
        self._compass = Compass(job, self.frame, grid) if has_sector else None

    def posts(self, ground: Ground) -> Iterator[Post]:
        """The observers that stand on the terrain."""
        given = self._job.arguments
        k_factor = read_k_factor(self._job)
        if given.units.height.metres != 1 and not (
            given.is_set("OBSERVER_HEIGHT_FIELD")
            or QgsProcessingParameters.isDynamic(given.parameters, "OBSERVER_HEIGHT")
        ):
            height = height_text(read_height(self._job, "OBSERVER_HEIGHT"), given.units)
            self._job.log.inform(tr("Observers stand {height} above the ground.", height=height))
        for batch, mast, reach in self._batches(ground):
            lon, lat = batch.vertices.lon, batch.vertices.lat
            off_terrain = tr("the observer is outside the terrain, or on no-data")
            stand_masts(self._job, ground, batch, Points(lon, lat, mast), off_terrain)
            # Ground that is further off than the body's radius is far below any horizon.
            reach = np.minimum(np.where(np.isnan(reach), _DEFAULT_REACH, reach), ground.ellipsoid.semi_major)
            start, width = self._sector(batch)
            for row in np.flatnonzero(batch.usable).tolist():
                observer = Observer(lon[row], lat[row], mast[row], reach[row], k_factor, start[row], width)
                yield Post(observer, batch.problems, batch.names[row])

    def _batches(self, ground: Ground) -> Iterator[tuple[PointBatch, Floats, Floats]]:
        """Points with the heights of their masts, and their reach or NaN."""
        job, source = self._job, self._source
        given = job.arguments
        if source is None:
            announce_ground(job, ground, self._site)
            mast, limit = read_height(job, "OBSERVER_HEIGHT"), given.length("MAX_DISTANCE") or np.nan
            yield self._site, np.array([mast]), np.array([limit])
            require_place(self._site)
            return
        if source.dimensions.z:
            job.log.inform(tr("The observers stand above the terrain. The points' Z is not used."))
        masts = heights_above_ground(job, source, "OBSERVER_HEIGHT")
        reaches = values.row_values(job, source, "MAX_DISTANCE", values.NUMBER, may_be_empty=True)
        for batch in source.points():
            reach = reaches(batch) * given.unit.metres if reaches else np.full(len(batch), np.nan)
            batch.reject(reach <= 0, tr("'{name}' is not above zero", name="MAX_DISTANCE"))
            yield batch, masts(batch), reach

    def _sector(self, batch: PointBatch) -> tuple[Floats, float]:
        """The true azimuth at which each row's sector starts, and their width."""
        given, compass = self._job.arguments, self._compass
        if compass is None:
            return np.zeros(len(batch)), 360
        ends = np.array([given.number(name, compass.parse) for name in ("SECTOR_FROM", "SECTOR_TO")])
        width = float(sector_width(*compass.degrees(ends)))
        if not width:
            raise InputError("The sector has no width. For the whole circle, leave both of its azimuths empty.")
        return compass.to_true(batch, np.full(len(batch), ends[0]), batch.vertices.lon, batch.vertices.lat), width
