"""The run's terrain, and what stands on it."""

from __future__ import annotations

import re
from typing import Any

import numpy as np
from qgis.core import QgsProcessingAlgorithm, QgsProcessingContext, QgsProcessingFeedback

from ...geodesy_plugin.calc import Ellipsoid, InputError
from ...geodesy_plugin.calc.algorithms.terrain import HIGHEST_ON_EARTH, Ground
from ...geodesy_plugin.calc.support import Bools, Floats
from ...geodesy_plugin.translation import tr
from ..crs.frame import Frame
from ..running.amounts import height_text
from ..running.job import Job
from . import values
from .batches import Batch
from .raster import Raster
from .raster_source import RasterSource
from .source import Source

_FEET = re.compile(r"ft|f(oo|ee)t", re.IGNORECASE)
_OTHER_LENGTH = re.compile(r"[mcdk]m|(milli|centi|deci|kilo)met(re|er)s?", re.IGNORECASE)
_METRES = re.compile(r"m|met(re|er)s?", re.IGNORECASE)
_SURVEY_ERROR = 150  # metres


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
    fill = (_water_level(job) or 0) if given.flag("NODATA_IS_WATER") else np.nan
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
    if level is None:
        return Ground(ellipsoid, raster)
    job.log.inform(tr("Ground below {level} is water at that level.", level=height_text(level, units)))
    return Ground(ellipsoid, raster, level)


def differs(one: Floats, other: Floats) -> Bools:
    """Whether answers differ by more than a hundredth of a metre or of a degree, or in being NULL."""
    return ~np.isclose(one, other, rtol=0, atol=0.01, equal_nan=True)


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
    return RasterSource.of(layer) if layer is not None and layer.isValid() else None


def _water_level(job: Job) -> float | None:
    given = job.arguments
    return given.number("WATER_LEVEL") * given.units.height.metres if given.is_set("WATER_LEVEL") else None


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
        return found

    return heights


def read_k_factor(job: Job) -> float:
    """K_FACTOR, which may be given as a fraction."""
    if (k_factor := job.arguments.number("K_FACTOR", _fraction)) <= 0:
        raise InputError("{parameter} must be greater than zero.", parameter=job.arguments.label("K_FACTOR"))
    return k_factor


def _fraction(text: str) -> float:
    above, _, below = text.partition("/")
    divisor = values.parsed(below, values.NUMBER)
    return values.NUMBER(above) / divisor if divisor > 0 else values.NUMBER(text)
