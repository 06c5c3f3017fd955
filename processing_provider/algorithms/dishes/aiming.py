"""From sites and satellites to the fields of the look angles, for one dish as for a layer of them."""

from __future__ import annotations

from collections.abc import Iterator
from enum import IntEnum
from typing import Any

import numpy as np

from ....geodesy_plugin.calc import (
    SPEED_OF_LIGHT,
    LookAngles,
    MagneticModel,
    Points,
    apparent_elevation,
    decimal_year,
    look_angles,
    magnetic_model,
    magnetic_years,
)
from ....geodesy_plugin.calc.algorithms.terrain import Ground, Rays, skyline
from ....geodesy_plugin.calc.support import Bools, Floats, Ints, advance, slices_within, stage, wrap_azimuth
from ....geodesy_plugin.translation import tr
from ...crs.frame import Frame
from ...declaring.satellites import LOOK_COLUMNS
from ...declaring.terrain import DISH_COLUMNS
from ...reading.batches import PointBatch
from ...reading.satellites import Satellites, read_orbit_radius
from ...reading.terrain import read_ground, sea_would_change, stand_masts, with_hint_at_water
from ...running.compass import in_caution_zone
from ...running.job import Job

_PAIRS_AT_ONCE = 20_000
_DEFAULT_TERRAIN_RANGE = 50_000.0
# ITU-R P.834 states refraction for sites up to this height, and it matters up to this elevation.
_HIGHEST_REFRACTED_SITE = 3000  # metres
_HIGHEST_REFRACTED_ELEVATION = 10


def own_height_is_unused() -> str:
    return tr("With a terrain, a dish stands on its mast. The site's own height is not used.")


class Keep(IntEnum):
    EVERY_PAIR = 0
    VISIBLE_ONES = 1
    HIGHEST = 2


class Dishes:
    """Dishes at sites in a frame. A satellite is visible from the elevation `lowest`."""

    def __init__(self, job: Job, frame: Frame, keep: Keep = Keep.EVERY_PAIR, lowest: float = 0) -> None:
        given = job.arguments
        self._job = job
        self._frame, self._keep, self._lowest = frame, keep, lowest
        self.ellipsoid = given.ellipsoid(frame.ellipsoid)
        self._on_earth = self.ellipsoid.is_earth and frame.ellipsoid.is_earth
        self._orbit_radius = read_orbit_radius(job, self.ellipsoid)
        self._year = decimal_year(given.date)
        self._model = _compass_model(job, self._on_earth)
        self._offset = given.number("DISH_OFFSET")
        # Ground that is further off than the body's radius is far below any horizon.
        self._range = min(given.length("TERRAIN_RANGE") or _DEFAULT_TERRAIN_RANGE, self.ellipsoid.semi_major)
        self.ground = read_ground(job, frame, self.ellipsoid) if given.is_set("TERRAIN") else None
        if not self.ground and (given.is_set("WATER_LEVEL") or given.flag("NODATA_IS_WATER")):
            job.log.warn(tr("The water is ignored, because there is no {parameter}.", parameter=given.label("TERRAIN")))
        if not self.ground and given.flag("ON_CELL"):
            labels = {"parameter": given.label("ON_CELL"), "other": given.label("TERRAIN")}
            job.log.warn(tr("{parameter} is ignored, because {other} is not set.", **labels))
        self.columns = (*LOOK_COLUMNS, *(DISH_COLUMNS if self.ground else ()))

    def aim(self, batch: PointBatch, heights: Floats, sky: Satellites) -> Iterator[tuple[Ints, dict[str, Any]]]:
        """Rows of the batch, and their values for each column. With a terrain, `heights` count from it."""
        lon, lat = batch.vertices.lon, batch.vertices.lat
        foot = np.zeros(len(batch))
        if self.ground:
            off_terrain = tr("the site is outside the terrain, or on no-data")
            (foot,) = stand_masts(self._job, self.ground, batch, Points(lon, lat, heights), off_terrain)
        sites = Points(self._frame.to_greenwich(lon), lat, foot + heights)
        declination = _declination(batch, sites, self._model, self._year)
        for part in slices_within(np.full(len(batch), len(sky)), _PAIRS_AT_ONCE):
            some = np.arange(part.start, part.stop)
            grid = look_angles(self.ellipsoid, sites[some[:, None]], sky.lon, orbit_radius=self._orbit_radius)
            visible = (grid.elevation >= self._lowest).astype(float)
            over_terrain: dict[str, Floats] = {}
            if self.ground:
                is_clear, over_terrain = self._over_terrain(self.ground, batch, some, foot[some], heights[some], grid)
                visible = np.where(visible, is_clear, 0)

            chosen = np.nonzero(self._wanted(grid.elevation, visible != 0, batch.usable[some]))
            rows, satellite, look = some[chosen[0]], sky[chosen[1]], grid[chosen]
            results = {
                "satellite": satellite.name,
                "sat_lon": satellite.lon,
                "azimuth": look.azimuth,
                "mag_az": wrap_azimuth(look.azimuth - declination[rows]),
                "elevation": look.elevation,
                "app_elev": apparent_elevation(look.elevation, sites.height[rows] if self._on_earth else np.nan),
                "dish_tilt": look.elevation - self._offset,
                "skew": look.skew,
                "slant_dist": look.slant_distance,
                "delay_ms": 1000 * look.slant_distance / SPEED_OF_LIGHT,
                "visible": visible[chosen],
                **{name: values[chosen] for name, values in over_terrain.items()},
            }
            _doubt_refraction(batch, rows, sites.height[rows], results)
            yield rows, results
            advance(part.stop / len(batch))

    def _wanted(self, elevation: Floats, may_be_visible: Bools, usable: Bools) -> Bools:
        """Which satellites to write for each site. An unusable site keeps one row."""
        column = np.arange(elevation.shape[1])
        if self._keep == Keep.HIGHEST:
            wanted = column == np.where(may_be_visible, elevation + 180, elevation).argmax(axis=1)[:, None]
        else:
            wanted = may_be_visible | (self._keep == Keep.EVERY_PAIR)
        return np.where(usable[:, None], wanted, column == 0)

    def _over_terrain(
        self, ground: Ground, batch: PointBatch, some: Ints, foot: Floats, mast: Floats, grid: LookAngles
    ) -> tuple[Floats, dict[str, Floats]]:
        """Trace the pairs that may be written. Gives whether each is clear, and its values, in the grid's shape."""
        high_enough, usable = grid.elevation >= self._lowest, batch.usable[some]
        traced = (high_enough | self._wanted(grid.elevation, high_enough, usable)) & usable[:, None]
        rows = some[:, None]
        rays = Rays(*np.broadcast_arrays(batch.vertices.lon[rows], batch.vertices.lat[rows], grid.azimuth, self._range))

        with stage(some[0] / len(batch), (some[-1] + 1) / len(batch)):
            seen = skyline(ground, rays, foot[:, None], mast[:, None], np.where(traced, grid.elevation, np.nan))

        def report(pairs: Bools, remark: str) -> None:
            batch.report(some[(pairs & high_enough).any(axis=1)], remark, still_used=True)

        report(
            seen.has_gap,
            with_hint_at_water(self._job, tr("the terrain has a gap on the way, so the horizon may be higher")),
        )
        edge = tr(
            "the ray leaves the terrain while it is as low as the hills around, so ground beyond the raster may hide "
            "the satellite; use a larger raster or a shorter TERRAIN_RANGE"
        )
        report(seen.ends_early, edge)
        report(seen.sea_changes_verdict, sea_would_change(verdict=True))
        report(seen.sea_changes_numbers, sea_would_change(verdict=False))
        return seen.is_clear, {
            "horizon": seen.horizon,
            "clearance": grid.elevation - seen.horizon,
            "obst_dist": seen.distance,
            "min_mast": seen.least_mast,
        }


def _doubt_refraction(batch: PointBatch, rows: Ints, heights: Floats, results: dict[str, Any]) -> None:
    is_low = (results["elevation"] < _HIGHEST_REFRACTED_ELEVATION) & ~np.isnan(results["app_elev"])
    doubt = tr("the site is above 3 km and a satellite is low, so app_elev, which is that for 3 km, is too high")
    doubtful = is_low & (heights > _HIGHEST_REFRACTED_SITE) & batch.usable[rows]
    batch.report(np.unique(rows[doubtful]), doubt, still_used=True)


def _compass_model(job: Job, on_earth: bool) -> MagneticModel | None:
    """The magnetic model for the run's date, which the log names."""
    if not on_earth:
        job.log.warn(tr("The ellipsoid is not the Earth's, so mag_az and app_elev are NULL."))
        return None
    date = job.arguments.date
    model = magnetic_model(decimal_year(date))
    if model:
        job.log.inform(tr("Magnetic north: {model}, {date}.", model=model.name, date=date.isoformat()))
    else:
        first, last = magnetic_years()
        job.log.warn(
            tr(
                "The magnetic models cover {first} to {last}, so mag_az is NULL on {date}.",
                first=first,
                last=last,
                date=date.isoformat(),
            )
        )
    return model


def _declination(batch: PointBatch, sites: Points, model: MagneticModel | None, year: float) -> Floats:
    if model is None:
        return np.full(len(batch), np.nan)
    field = model.field(sites, year)
    declination = field.usable_declination
    caution = tr("the site is in the caution zone around a magnetic pole, where a compass is poor")
    batch.report(np.flatnonzero(in_caution_zone(field) & batch.usable), caution, still_used=True)
    remark = tr("a magnetic pole is too near for a compass, so mag_az is NULL")
    batch.report(np.flatnonzero(np.isnan(declination) & batch.usable), remark, still_used=True)
    return declination
