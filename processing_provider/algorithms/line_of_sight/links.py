"""From the ends of radio links to their fields, for one link as for a layer of them."""

from __future__ import annotations

from typing import Any, Callable

import numpy as np
from qgis.core import QgsProcessingParameterFileDestination

from ....geodesy_plugin.calc import SPEED_OF_LIGHT, Points, Ruler
from ....geodesy_plugin.calc.algorithms.terrain import NEGLIGIBLE, check_links
from ....geodesy_plugin.calc.support import Floats, scattered
from ...crs.frame import Frame
from ...declaring import Column, Quantity, declare, terrain, tr, translatable
from ...declaring.common_columns import AZIMUTH, BACK_AZIMUTH, DISTANCE, course_values
from ...reading import Batch
from ...reading.places import with_hemispheres
from ...reading.terrain import read_ground, read_k_factor, sea_would_change, stand_masts, with_hint_at_water
from ...running import Job
from ...running.compass import Compass
from ...support import BOOLEAN
from ...writing import SideFile
from .profile_page import Caption, ProfilePage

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
        ends = Points.joined([start, end])[np.arange(2 * len(batch)).reshape(2, -1)]
        feet = stand_masts(self._job, self.ground, batch, ends, tr("an end is outside the terrain, or on no-data"))
        course = Ruler(self.ellipsoid).measure(start, end)
        wavelength = _wavelengths(batch, megahertz)
        batch.reject(course.distance <= 2 * NEGLIGIBLE, tr("the link ends where it starts"))

        rows = np.flatnonzero(batch.usable)
        checked = check_links(self.ground, start[rows], end[rows], feet[:, rows], self._k_factor, wavelength[rows])
        gap = with_hint_at_water(self._job, tr("the terrain has a gap on the way, so the clearance may be less"))
        batch.report(rows[checked.found.has_gap], gap, still_used=True)
        batch.report(rows[checked.sea_changes_verdict], sea_would_change(verdict=True), still_used=True)
        batch.report(rows[checked.sea_changes_numbers], sea_would_change(verdict=False), still_used=True)
        if self._page:
            captions = [self._caption(name_of(row), start, end, row) for row in rows[: self._page.room].tolist()]
            self._page.add(captions, self.ground, checked)
        return course_values(self._compass.course(course, start, end)) | scattered(checked.values, rows, len(batch))

    def _caption(self, name: str | None, start: Points, end: Points, row: int) -> Caption:
        ends = (
            with_hemispheres(self._frame.to_greenwich(each.lon[row]).item(), each.lat[row]) for each in (start, end)
        )
        return Caption(name or " → ".join(ends), start.height[row], end.height[row])


def _wavelengths(batch: Batch, megahertz: Floats) -> Floats:
    batch.reject(megahertz <= 0, tr("the frequency is not above zero"))
    is_extreme = (megahertz < 1 / _MOST_FREQUENCY) | (megahertz > _MOST_FREQUENCY)
    batch.reject(is_extreme, tr("'{name}' is too small or too large to calculate with", name="FREQUENCY"))
    doubt = tr("the frequency was read as MHz, but looks like GHz")
    batch.report(np.flatnonzero((megahertz < _LOWEST_USUAL_FREQUENCY) & batch.usable), doubt, still_used=True)
    return SPEED_OF_LIGHT / 1e6 / np.where(batch.usable, megahertz, np.nan)
