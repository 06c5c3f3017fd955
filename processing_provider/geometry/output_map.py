"""The map that a run draws on: the input's own, or that of OUTPUT_CRS."""

from __future__ import annotations

from qgis.core import QgsCoordinateReferenceSystem

from ...geodesy_plugin.calc.algorithms.drawing import ENCLOSES_NOTHING, OUTSIDE_THE_CRS, Canvas
from ...geodesy_plugin.translation import tr
from ..crs.frame import Frame
from ..running import Job


class OutputMap(Canvas):
    """The map of a result, for longitudes and latitudes in the frame `measured_in`."""

    frame: Frame

    def __init__(self, job: Job, measured_in: Frame, usual: QgsCoordinateReferenceSystem | None = None) -> None:
        """Without OUTPUT_CRS, it is that of the `usual` CRS, or else of the frame."""
        crs = job.arguments.output_crs(usual or measured_in.crs)
        if crs == measured_in.crs:
            super().__init__(measured_in)
            return
        frame = Frame(crs)
        shift = job.shift(measured_in, frame)
        keeps_seams = frame.antimeridian.breaks and frame.meridian == measured_in.meridian
        super().__init__(frame, shift, shift.is_needed, keeps_seams)


def outside_the_crs() -> str:
    return tr(OUTSIDE_THE_CRS)


def encloses_nothing() -> str:
    return tr(ENCLOSES_NOTHING)
