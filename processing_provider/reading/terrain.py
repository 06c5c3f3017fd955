"""The run's terrain, and what stands on it."""

from __future__ import annotations

import re
from typing import Any

import numpy as np
from qgis.core import QgsProcessingAlgorithm, QgsProcessingContext, QgsProcessingFeedback

from ...geodesy_plugin.calc import Ellipsoid, InputError, Points, translatable
from ...geodesy_plugin.calc.algorithms.terrain import HIGHEST_ON_EARTH, NEGLIGIBLE, Ground
from ...geodesy_plugin.calc.support import Floats
from ...geodesy_plugin.translation import tr
from ..crs.frame import Frame
from ..declaring.rasters import TerrainChoice
from ..running.amounts import height_text, number_text
from ..running.arguments import LONGEST
from ..running.job import Job
from . import values
from .batches import Batch, PointBatch
from .places import require_place
from .raster import Raster
from .raster_source import RasterSource
from .source import Source

_FEET = re.compile(r"ft|f(oo|ee)t", re.IGNORECASE)
_OTHER_LENGTH = re.compile(r"[mcdk]m|(milli|centi|deci|kilo)met(re|er)s?", re.IGNORECASE)
_METRES = re.compile(r"m|met(re|er)s?", re.IGNORECASE)
_SURVEY_ERROR = 150  # metres
_LEAST_K_FACTOR = 1e-6


class ReadsTerrain:
    """A tool with TERRAIN. It notes what it needs of that layer before the run leaves the layer's thread."""

    terrain: RasterSource | None = None

    def prepareAlgorithm(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback | None
    ) -> bool:
        self.terrain = _source_of(self, parameters, context)
        return True


def read_ground(job: Job, frame: Frame, ellipsoid: Ellipsoid) -> Ground:
    """TERRAIN and its water, for places in a frame. The log says how its values are taken."""
    return ground_on(job, read_raster(job, frame), ellipsoid)


def read_raster(job: Job, frame: Frame) -> Raster:
    """TERRAIN, for places in a frame."""
    given = job.arguments
    source = given.tool.terrain or _source_of(given.tool, given.parameters, job.context)
    if source is None:
        raise InputError("{parameter} cannot be opened as a raster.", parameter=given.label("TERRAIN"))
    fill = np.nan
    if given.flag("NODATA_IS_WATER"):
        fill = given.require_within("WATER_LEVEL", _water_level(job) or 0, least=-LONGEST)
    raster = Raster(source, frame, job, given.units.height.metres, fill)
    job.at_end.callback(raster.close)
    job.at_end.callback(_doubt_heights, job, raster)
    _announce(job, raster)
    return raster


def ground_on(job: Job, raster: Raster, ellipsoid: Ellipsoid) -> Ground:
    """The ground of a raster, under the run's water."""
    level, units = _water_level(job), job.arguments.units
    if job.arguments.flag("NODATA_IS_WATER"):
        job.log.inform(tr("Cells without a value are water at {level}.", level=height_text(level or 0, units)))
    if level is not None:
        job.log.inform(tr("Ground below {level} is water at that level.", level=height_text(level, units)))
    return Ground(ellipsoid, raster, -np.inf if level is None else level, job.arguments.flag("ON_CELL"))


def stand_masts(job: Job, ground: Ground, batch: Batch, masts: Points, off_terrain: str) -> Floats:
    """The heights on which masts stand, with a row of them for each mast of the batch's rows.

    A row with a mast off the terrain is rejected for that cause, and one with a doubtful mast gets a remark.
    """
    lon, lat, mast = np.atleast_2d(masts.lon, masts.lat, masts.height)
    feet = ground.feet(lon, lat)
    batch.reject(np.isnan(feet.height.sum(axis=0)), with_hint_at_water(job, off_terrain))
    if ground.on_cell:
        sunk = tr(
            "a mast on its own cell stays below the ground that is interpolated there, as on a slope or beside a wall, "
            "and so sees nothing; raise it, or turn ON_CELL off"
        )
    else:
        sunk = tr(
            "a mast stays below the value of its own cell, since it stands on ground that is interpolated; "
            "if it is on a roof or the edge of a cliff, set ON_CELL"
        )
    is_sunk = np.maximum(feet.cell, feet.interpolated) - feet.height > mast + NEGLIGIBLE
    if is_sunk.any() and not ground.on_cell:
        # On a hillside the interpolated ground is the true one, however far it is below the cell's middle.
        is_sunk[is_sunk] = ground.is_atop_wall(lon[is_sunk], lat[is_sunk])
    for doubtful, remark in ((is_sunk, sunk), (ground.is_too_high(mast), too_high())):
        batch.report(np.flatnonzero(doubtful.any(axis=0) & batch.usable), remark, still_used=True)
    return feet.height


def too_high() -> str:
    return tr("a height is too great for the method, which is made for masts and aircraft, so the horizon is too far")


def announce_ground(job: Job, ground: Ground, place: PointBatch) -> None:
    """Give the height of the ground at a typed place, or fail if there is none."""
    height = ground.feet(place.vertices.lon, place.vertices.lat).height
    place.reject(np.isnan(height), with_hint_at_water(job, tr("the place is outside the terrain, or on no-data")))
    require_place(place)
    text = height_text(height.item(), job.arguments.units)
    job.log.inform(tr("{place}: the ground is at {height}.", place=place.problems.subject, height=text))


def read_height(job: Job, parameter: str) -> float:
    """A height that is one number, in metres."""
    given = job.arguments
    return given.require_within(parameter, given.number(parameter) * given.units.height.metres, most=LONGEST)


def sea_would_change(*, verdict: bool) -> str:
    """The remark on a row whose verdict, or else one of whose numbers, depends on whether low ground is sea."""
    if verdict:
        return tr(
            "the terrain goes below 0, and what can be seen changes if that is a sea floor; "
            "set WATER_LEVEL to 0 for the sea, or below the ground for dry land"
        )
    return tr(
        "the terrain goes below 0, and some numbers change if that is a sea floor; "
        "set WATER_LEVEL to 0 for the sea, or below the ground for dry land"
    )


def with_hint_at_water(job: Job, cause: str) -> str:
    """A cause that mentions no-data, with the way out unless that has been taken."""
    if job.arguments.flag("NODATA_IS_WATER"):
        return cause
    return tr("{cause}; if no-data is the sea, set NODATA_IS_WATER", cause=cause)


def _source_of(
    tool: QgsProcessingAlgorithm, parameters: dict[str, Any], context: QgsProcessingContext
) -> RasterSource | None:
    layer = tool.parameterAsRasterLayer(parameters, "TERRAIN", context)
    if layer is None or not layer.isValid():
        return None
    TerrainChoice.remember(layer)
    return RasterSource.of(layer)


def _water_level(job: Job) -> float | None:
    return read_height(job, "WATER_LEVEL") if job.arguments.is_set("WATER_LEVEL") else None


def _doubt_heights(job: Job, raster: Raster) -> None:
    if raster.frame.ellipsoid.is_earth and raster.highest > HIGHEST_ON_EARTH + _SURVEY_ERROR:
        doubt = tr(
            "'{layer}' rises to {height}, which is above Mount Everest. Check {parameter} and the band's scale.",
            layer=raster.name,
            height=height_text(raster.highest, job.arguments.units),
            parameter=job.arguments.label("HEIGHT_UNITS"),
        )
        job.log.warn(doubt)


def _announce(job: Job, raster: Raster) -> None:
    given, unit = job.arguments, job.arguments.units.height
    if unit.metres != 1:
        job.log.inform(tr("Heights of '{layer}': {unit}.", layer=raster.name, unit=tr(unit.name)))
    named = {"layer": raster.name, "parameter": given.label("HEIGHT_UNITS")}
    says_feet = _FEET.search(raster.unit)
    says_metres = _METRES.fullmatch(raster.unit)
    if _OTHER_LENGTH.fullmatch(raster.unit) or (says_feet if unit.metres == 1 else says_metres):
        job.log.warn(
            tr("'{layer}' says that its heights are in '{unit}'. Check {parameter}.", unit=raster.unit, **named)
        )
    elif unit.metres == 1 and not says_metres and raster.frame.datum.has_feet:
        job.log.warn(
            tr("The CRS of '{layer}' is in feet, but its heights were read as metres. Check {parameter}.", **named)
        )
    if raster.is_result:
        doubt = tr(
            "'{layer}' is a result of this toolbox, such as a viewshed, and holds no heights of the ground. "
            "Choose the elevation model as {parameter}.",
            layer=raster.name,
            parameter=given.label("TERRAIN"),
        )
        job.log.warn(doubt)
    if raster.bands > 1:
        doubt = tr("'{layer}' has several bands, as a picture has. The first was taken for heights.", layer=raster.name)
        job.log.warn(doubt)


def heights_above_ground(job: Job, source: Source, parameter: str) -> values.Values:
    """A reader of heights in metres, which rejects a row where the height is negative."""
    given = values.required_row_values(job, source, parameter, values.NUMBER)
    metres = job.arguments.units.height.metres

    def heights(batch: Batch) -> Floats:
        found = given(batch) * metres
        batch.reject(found < 0, tr("'{name}' is negative", name=parameter))
        batch.reject(found > LONGEST, tr("'{name}' is too small or too large to calculate with", name=parameter))
        return np.where(found > LONGEST, np.nan, found)

    return heights


def read_k_factor(job: Job) -> float:
    """K_FACTOR, which may be given as a fraction. The coefficients that other programs ask for get a warning."""
    given = job.arguments
    k_factor = given.require_within("K_FACTOR", given.positive_number("K_FACTOR", _fraction), _LEAST_K_FACTOR)
    # Planners of links try a k from 0.4 to 0.8 for the worst air, so only the usual values of 1 / k count as slips.
    if k_factor < 0.4:
        doubt = translatable(
            "{parameter} is {value}, which makes the Earth far more curved than it is. "
            "If that is a coefficient of refraction, give k = 1 / (1 - {value}) = {k}."
        )
        meant = 1 / (1 - k_factor)
    elif 0.74 < k_factor < 0.76 or 0.82 < k_factor < 0.88:
        doubt = translatable(
            "{parameter} is {value}, which makes the Earth more curved than it is. "
            "If that is a coefficient of curvature, as GDAL asks for, give k = 1 / {value} = {k}."
        )
        meant = 1 / k_factor
    else:
        return k_factor
    job.log.warn(tr(doubt, parameter=given.label("K_FACTOR"), value=f"{k_factor:g}", k=number_text(meant, 3)))
    return k_factor


def _fraction(text: str) -> float:
    above, _, below = text.partition("/")
    divisor = values.parsed(below, values.NUMBER)
    return values.NUMBER(above) / divisor if divisor > 0 else values.NUMBER(text)
