"""From sites and satellites to the fields of the look angles, for one dish as for a layer of them."""

from __future__ import annotations

from collections.abc import Iterator
from enum import IntEnum
from typing import Any

import numpy as np

from ....geodesy_plugin.calc import (
    SPEED_OF_LIGHT,
    LookAngles,
    Points,
    apparent_elevation,
    decimal_year,
    look_angles,
    world_magnetic_model,
)
from ....geodesy_plugin.calc.support import Bools, Floats, Ints, slices_within, wrap_azimuth
from ....geodesy_plugin.calc.terrain import NEGLIGIBLE, Ground, Rays, Skyline, skyline
from ....geodesy_plugin.translation import tr
from ...crs.frame import Frame
from ...declaring.satellites import LOOK_COLUMNS
from ...declaring.terrain import DISH_COLUMNS
from ...reading.batches import PointBatch
from ...reading.satellites import Satellites, read_orbit_radius
from ...reading.terrain import read_ground
from ...running.compass import in_caution_zone
from ...running.job import Job

_PAIRS_AT_ONCE = 20_000
_DEFAULT_TERRAIN_RANGE = 50_000.0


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
        self._frame, self._keep, self._lowest = frame, keep, lowest
        self.ellipsoid = given.ellipsoid(frame.ellipsoid)
        self._on_earth = self.ellipsoid.is_earth and frame.ellipsoid.is_earth
        self._orbit_radius = read_orbit_radius(job, self.ellipsoid)
        self._year = _compass_year(job, self._on_earth)
        self._offset = given.number("DISH_OFFSET")
        # Ground that is further off than the body's radius is far below any horizon.
        self._range = min(given.length("TERRAIN_RANGE") or _DEFAULT_TERRAIN_RANGE, self.ellipsoid.semi_major)
        self.ground = read_ground(job, frame, self.ellipsoid) if given.is_set("TERRAIN") else None
        self.columns = (*LOOK_COLUMNS, *(DISH_COLUMNS if self.ground else ()))

    def aim(self, batch: PointBatch, heights: Floats, sky: Satellites) -> Iterator[tuple[Ints, dict[str, Any]]]:
        """Rows of the batch, and their values for each column. With a terrain, `heights` count from it."""
        lon, lat = batch.vertices.lon, batch.vertices.lat
        foot = self.ground.at(lon, lat) if self.ground else np.zeros(len(batch))
        batch.reject(np.isnan(foot), tr("the site is outside the terrain, or on no-data"))
        sites = Points(self._frame.to_greenwich(lon), lat, foot + heights)
        declination = _declination(batch, sites, self._year)
        for part in slices_within(np.full(len(batch), len(sky)), _PAIRS_AT_ONCE):
            some = np.arange(part.start, part.stop)
            grid = look_angles(self.ellipsoid, sites[some[:, None]], sky.lon, orbit_radius=self._orbit_radius)
            visible = (grid.elevation >= self._lowest).astype(float)
            over_terrain = {}
            if self.ground:
                seen = self._skyline(self.ground, batch, some, sites.height, grid)
                visible = np.where(visible, seen.is_clear, 0)
                least_mast = seen.least_height - foot[some, None]
                least_mast[least_mast < NEGLIGIBLE] = 0
                over_terrain = {
                    "horizon": seen.horizon,
                    "clearance": grid.elevation - seen.horizon,
                    "obst_dist": seen.distance,
                    "min_mast": least_mast,
                }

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
            yield rows, results
            batch.advance(part.stop / len(batch))

    def _wanted(self, elevation: Floats, may_be_visible: Bools, usable: Bools) -> Bools:
        """Which satellites to write for each site. An unusable site keeps one row."""
        column = np.arange(elevation.shape[1])
        if self._keep == Keep.HIGHEST:
            wanted = column == np.where(may_be_visible, elevation + 180, elevation).argmax(axis=1)[:, None]
        else:
            wanted = may_be_visible | (self._keep == Keep.EVERY_PAIR)
        return np.where(usable[:, None], wanted, column == 0)

    def _skyline(self, ground: Ground, batch: PointBatch, some: Ints, heights: Floats, grid: LookAngles) -> Skyline:
        """Trace the pairs that may be written, and give the result in the grid's shape."""
        high_enough, usable = grid.elevation >= self._lowest, batch.usable[some]
        traced = (high_enough | self._wanted(grid.elevation, high_enough, usable)) & usable[:, None]
        rows = some[:, None]
        rays = Rays(*np.broadcast_arrays(batch.vertices.lon[rows], batch.vertices.lat[rows], grid.azimuth, self._range))
        seen = skyline(
            ground,
            rays,
            heights[rows],
            np.where(traced, grid.elevation, np.nan),
            lambda share: batch.advance((some[0] + share * len(some)) / len(batch)),
        )
        gap = tr("the terrain has a gap on the way, so the horizon may be higher")
        edge = tr(
            "the ray leaves the terrain while mountains could still reach it, so the horizon may be higher; "
            "use a larger raster or a shorter TERRAIN_RANGE"
        )
        for doubtful, remark in ((seen.has_gap, gap), (seen.ends_early, edge)):
            batch.report(some[(doubtful & high_enough).any(axis=1)], remark, still_used=True)
        return seen


def _compass_year(job: Job, on_earth: bool) -> float | None:
    date = job.arguments.date
    model = world_magnetic_model()
    if not on_earth:
        job.log.warn(tr("The ellipsoid is not the Earth's, so mag_az and app_elev are NULL."))
    elif model.covers(decimal_year(date)):
        return decimal_year(date)
    else:
        job.log.warn(
            tr(
                "The magnetic model {model} covers {first:.0f} to {last:.0f}, so mag_az is NULL on {date}.",
                model=model.name,
                first=model.epoch,
                last=model.expiry - 1,
                date=date.isoformat(),
            )
        )
    return None


def _declination(batch: PointBatch, sites: Points, year: float | None) -> Floats:
    if year is None:
        return np.full(len(batch), np.nan)
    field = world_magnetic_model().field(sites, year)
    declination = field.usable_declination
    caution = tr("the site is in the caution zone around a magnetic pole, where a compass is poor")
    batch.report(np.flatnonzero(in_caution_zone(field) & batch.usable), caution, still_used=True)
    remark = tr("a magnetic pole is too near for a compass, so mag_az is NULL")
    batch.report(np.flatnonzero(np.isnan(declination) & batch.usable), remark, still_used=True)
    return declination
