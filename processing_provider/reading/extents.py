"""The parameter EXTENT."""

from __future__ import annotations

import re

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsRectangle

from ...geodesy_plugin.calc import InputError
from ..running.job import Job

_NUMBER = r"\s*([-+]?[\d.]+(?:e[-+]?\d+)?)\s*"
_EXTENT_TEXT = re.compile(rf"{_NUMBER},{_NUMBER},{_NUMBER},{_NUMBER}(\[.+\])?(\[\])?\s*", re.IGNORECASE | re.DOTALL)


def read_extent(
    job: Job, usual: QgsCoordinateReferenceSystem
) -> tuple[tuple[float, float, float, float], QgsCoordinateReferenceSystem] | None:
    """West, south, east and north, and their CRS. Bare numbers are in the usual one, not in the project's."""
    given = job.arguments
    value = given.parameters.get("EXTENT")
    if not given.is_set("EXTENT") or (isinstance(value, QgsRectangle) and value.isNull()):  # as a dialog may leave it
        return None
    numbers = _EXTENT_TEXT.fullmatch(value) if isinstance(value, str) else None
    box = given.tool.parameterAsExtent(given.parameters, "EXTENT", job.context)
    extent = box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum()
    is_reversed = numbers and float(numbers[1]) > float(numbers[2])
    if is_reversed or box.isEmpty() or not np.isfinite(extent).all():
        raise InputError(
            "{parameter} must be xmin,xmax,ymin,ymax, each least value below its greatest. "
            "Across the antimeridian, let longitudes run on, as in 170,190,-20,-10.",
            parameter=given.label("EXTENT"),
        )
    if (numbers and not numbers[5]) or type(value) is QgsRectangle:
        return extent, usual
    own = given.tool.parameterAsExtentCrs(given.parameters, "EXTENT", job.context)
    return extent, own if own.isValid() else usual
