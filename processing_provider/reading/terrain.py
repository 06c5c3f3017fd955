"""The run's terrain, and what stands on it."""

from __future__ import annotations

import re

from ...geodesy_plugin.calc import Ellipsoid, InputError
from ...geodesy_plugin.calc.support import Floats
from ...geodesy_plugin.calc.terrain import Ground
from ...geodesy_plugin.translation import tr
from ..crs.frame import Frame
from ..running.job import Job
from . import values
from .batches import Batch
from .raster import Raster
from .source import Source

_FEET = re.compile(r"ft|f(oo|ee)t", re.IGNORECASE)
_OTHER_LENGTH = re.compile(r"[mcdk]m|(milli|centi|deci|kilo)met(re|er)s?", re.IGNORECASE)
_METRES = re.compile(r"m|met(re|er)s?", re.IGNORECASE)


def read_ground(job: Job, frame: Frame, ellipsoid: Ellipsoid) -> Ground:
    """TERRAIN, for places in a frame. The log says how its values are taken."""
    given, unit = job.arguments, job.arguments.units.height
    layer = given.tool.parameterAsRasterLayer(given.parameters, "TERRAIN", job.context)
    if layer is None or not layer.isValid():
        raise InputError("{parameter} cannot be opened as a raster.", parameter=given.label("TERRAIN"))
    raster = Raster(layer, frame, job.context.transformContext(), unit.metres)
    job.at_end.callback(raster.close)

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
    return Ground(ellipsoid, raster)


def heights_above_ground(job: Job, source: Source, parameter: str) -> values.Values:
    """A reader of heights in metres, which rejects a row where the height is negative."""
    given = values.required_row_values(job, source, parameter, values.NUMBER)
    metres = job.arguments.units.height.metres

    def heights(batch: Batch) -> Floats:
        found = given(batch) * metres
        batch.reject(found < 0, tr("'{name}' is negative", name=parameter))
        return found

    return heights
