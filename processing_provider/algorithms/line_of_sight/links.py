"""From the ends of radio links to their fields, for one link as for a layer of them."""

from __future__ import annotations

from dataclasses import replace
from typing import Any, Callable, NamedTuple

import numpy as np
from qgis.core import QgsProcessingParameterFileDestination

from ....geodesy_plugin.calc import SPEED_OF_LIGHT, Points, Ruler
from ....geodesy_plugin.calc.algorithms.terrain import (
    NEGLIGIBLE,
    Clearances,
    Ground,
    Links,
    Rays,
    clearances,
    curvature,
)
from ....geodesy_plugin.calc.support import Floats, Ints
from ....geodesy_plugin.calc.support.arrays import scattered
from ...crs.frame import Frame
from ...declaring import Column, Quantity, declare, terrain, tr, translatable
from ...declaring.common_columns import AZIMUTH, BACK_AZIMUTH, DISTANCE, course_values
from ...reading import Batch
from ...reading.places import with_hemispheres
from ...reading.terrain import differs, read_ground, read_k_factor, sea_would_change, stand_masts, with_hint_at_water
from ...running import Job
from ...running.compass import Compass
from ...support import BOOLEAN
from ...writing import SideFile
from .profile_page import Caption, ProfilePage
from .verdicts import verdicts_of

COLUMNS = (
    DISTANCE,
    AZIMUTH,
    BACK_AZIMUTH,
    Column(
        "tilt",
        translatable("Tilt"),
        translatable("The elevation of the end's antenna, from the start's."),
        Quantity.ANGLE,
    ),
    Column("back_tilt", translatable("Back tilt"), translatable("The same from the end."), Quantity.ANGLE),
    Column(
        "horizon",
        translatable("Horizon"),
        translatable("The highest elevation of the ground between the ends, from the start's antenna."),
        Quantity.ANGLE,
    ),
    Column("back_horiz", translatable("Back horizon"), translatable("The same from the end."), Quantity.ANGLE),
    Column(
        "clear",
        translatable("Line of sight"),
        translatable("Whether the ray stays above the ground. NULL if a gap in the terrain leaves that open."),
        type=BOOLEAN,
    ),
    Column(
        "clearance",
        translatable("Clearance"),
        translatable("The ray's least height above the ground, in the height units; negative if it is blocked."),
        Quantity.HEIGHT,
    ),
    Column(
        "obst_dist",
        translatable("Obstacle distance"),
        translatable("From the start to that place, in the distance units."),
        Quantity.LENGTH,
    ),
    Column(
        "fresnel",
        translatable("Fresnel clearance"),
        translatable("The least clearance in radii of the first Fresnel zone. Under 0.6, the link is grazing."),
    ),
    Column(
        "min_start",
        translatable("Least start height"),
        translatable(
            "The least height at the start at which the link is clear, with the end as it is. "
            "With a frequency, clear by 0.6 of the Fresnel radius."
        ),
        Quantity.HEIGHT,
    ),
    Column("min_end", translatable("Least end height"), translatable("The same at the end."), Quantity.HEIGHT),
)

_MOST_FREQUENCY = 1e15  # MHz
_LOWEST_USUAL_FREQUENCY = 30  # MHz. Longer waves bend round hills, so a smaller number is more likely to be GHz.


def mast(name: str, label: str) -> declare.Parameter:
    return declare.height(name, label, tr("Of the antenna, above the ground."), 10, least=0)


def frequency() -> declare.Parameter:
    hint = tr("For the Fresnel zone. Without it, only the ray itself is checked.")
    return declare.number("FREQUENCY", tr("Frequency (MHz)"), hint, least=0)


def refraction() -> declare.Parameter:
    hint = tr("Refraction, as a factor on the Earth's radius: 4/3 in standard air, and 1 for none.")
    return terrain.k_factor(tr("k-factor"), hint, 4 / 3)


def profile(label: str, hint: str, *, by_default: bool) -> declare.Parameter:
    files = tr("HTML files (*.html)")
    parameter = QgsProcessingParameterFileDestination(
        "PROFILE", label, files, optional=True, createByDefault=by_default
    )
    return declare.described(parameter, hint)


class _Findings(NamedTuple):
    links: Links
    found: Clearances
    values: dict[str, Floats]


class RadioLinks:
    """Links between places in a frame, over the run's terrain. `title` is for the page of profiles."""

    def __init__(self, job: Job, frame: Frame, title: str, grid: Frame | None = None) -> None:
        self.ellipsoid = job.arguments.ellipsoid(frame.ellipsoid)
        self._job = job
        self._frame = frame
        self._compass = Compass(job, frame, grid)
        self.ground = read_ground(job, frame, self.ellipsoid)
        self._k_factor = read_k_factor(job)
        file = SideFile.of(job, "PROFILE")
        self._page = ProfilePage(job, file, title, self._k_factor) if file else None

    def check(
        self, batch: Batch, start: Points, end: Points, megahertz: Floats, name_of: Callable[[int], str | None]
    ) -> dict[str, Any]:
        """The values of the columns for each row. The heights of the ends are those of their masts."""
        ends = Points(
            *(np.array(pair) for pair in ((start.lon, end.lon), (start.lat, end.lat), (start.height, end.height)))
        )
        feet = stand_masts(self._job, self.ground, batch, ends, tr("an end is outside the terrain, or on no-data"))
        course = Ruler(self.ellipsoid).measure(start, end)
        wavelength = _wavelengths(batch, megahertz)
        batch.reject(course.distance <= 2 * NEGLIGIBLE, tr("the link ends where it starts"))

        rows = np.flatnonzero(batch.usable)
        bending = curvature(self.ellipsoid, start.lat, course.azimuth)
        bending += curvature(self.ellipsoid, end.lat, course.back_azimuth)
        rays = Rays(start.lon, start.lat, course.azimuth, course.distance)[rows]
        masts = Links(course.distance, start.height, end.height, bending / 2 / self._k_factor, wavelength)[rows]
        findings = _traced(self.ground, rays, masts, feet[:, rows], batch.advance)
        gap = with_hint_at_water(self._job, tr("the terrain has a gap on the way, so the clearance may be less"))
        batch.report(rows[findings.found.has_gap], gap, still_used=True)
        self._doubt_the_sea(batch, rows, rays, masts, feet[:, rows], findings)
        if self._page:
            captions = [self._caption(name_of(row), start, end, row) for row in rows[: self._page.room].tolist()]
            self._page.add(captions, self.ground, rays, findings.links, findings.found)
        return course_values(self._compass.course(course, start, end)) | scattered(findings.values, rows, len(batch))

    def _doubt_the_sea(self, batch: Batch, rows: Ints, rays: Rays, masts: Links, feet: Floats, dry: _Findings) -> None:
        """Report the rows whose answer would change if the ground below 0 were under the sea."""
        low = dry.found.dips_below_zero
        if not (low.any() and (sea := self.ground.with_sea)):
            return
        wet = _traced(sea, rays[low], masts[low], np.maximum(feet[:, low], 0)).values
        values = {name: each[low] for name, each in dry.values.items()}
        turns = verdicts_of(values["clear"], values["fresnel"]) != verdicts_of(wet["clear"], wet["fresnel"])
        changes = np.any([differs(values[name], wet[name]) for name in values], axis=0)
        batch.report(rows[low][turns], sea_would_change(verdict=True), still_used=True)
        batch.report(rows[low][changes & ~turns], sea_would_change(verdict=False), still_used=True)

    def _caption(self, name: str | None, start: Points, end: Points, row: int) -> Caption:
        ends = (
            with_hemispheres(self._frame.to_greenwich(each.lon[row]).item(), each.lat[row]) for each in (start, end)
        )
        return Caption(name or " → ".join(ends), start.height[row], end.height[row])


def _traced(ground: Ground, rays: Rays, masts: Links, feet: Floats, *advance: Callable[[float], None]) -> _Findings:
    """What the ground does to links, whose heights are given above their feet."""
    links = replace(masts, start_height=feet[0] + masts.start_height, end_height=feet[1] + masts.end_height)
    found = clearances(ground.along(rays, *advance), links)

    def least(own: Floats, shortfall: Floats, other: Floats) -> Floats:
        # Next to an antenna that lies on the ground, no height at the far end frees the Fresnel zone.
        is_hopeless = (other < NEGLIGIBLE) & ~np.isnan(links.wavelength)
        return np.select([is_hopeless, own + shortfall < NEGLIGIBLE], [np.nan, 0], own + shortfall)

    values = {
        "tilt": links.tilt,
        "back_tilt": links.back_tilt,
        "horizon": found.horizon,
        "back_horiz": found.back_horizon,
        "clear": found.is_clear,
        "clearance": found.clearance,
        "obst_dist": found.distance,
        "fresnel": found.fresnel,
        "min_start": least(masts.start_height, found.start_shortfall, masts.end_height),
        "min_end": least(masts.end_height, found.end_shortfall, masts.start_height),
    }
    return _Findings(links, found, values)


def _wavelengths(batch: Batch, megahertz: Floats) -> Floats:
    batch.reject(megahertz <= 0, tr("the frequency is not above zero"))
    is_extreme = (megahertz < 1 / _MOST_FREQUENCY) | (megahertz > _MOST_FREQUENCY)
    batch.reject(is_extreme, tr("'{name}' is too small or too large to calculate with", name="FREQUENCY"))
    doubt = tr("the frequency was read as MHz, but looks like GHz")
    batch.report(np.flatnonzero((megahertz < _LOWEST_USUAL_FREQUENCY) & batch.usable), doubt, still_used=True)
    return SPEED_OF_LIGHT / 1e6 / np.where(batch.usable, megahertz, np.nan)
