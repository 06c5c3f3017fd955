"""Whether a result will show as streaks, because it crosses the edge of the project's map and is not cut there."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ...geodesy_plugin.calc import InputError
from ...geodesy_plugin.calc.geometry import decode
from ...geodesy_plugin.calc.support import Floats, wrap_longitude
from ...geodesy_plugin.translation import tr
from ..crs.frame import Frame
from .job import Job

_ON_THE_EDGE = 1e-7  # degrees
_SAMPLES = np.linspace(0, 1, 5)


class ProjectEdge:
    """Watches lines and polygons in a CRS, and warns of the first one that crosses the edge of the project's map."""

    def __init__(self, job: Job, crs: QgsCoordinateReferenceSystem) -> None:
        self._job = job
        self._is_watching = False
        project = job.context.project()
        if project is None or not (crs.isValid() and project.crs().isValid()) or project.crs() == crs:
            return
        if job.arguments.tool.parameterDefinition("OUTPUT_CRS") is None:
            return
        with suppress(InputError):  # A map that the tools cannot read is no reason to fail a run.
            self._own = Frame(crs)
            self._shown = Frame(project.crs())
            has_same_edge = self._own.antimeridian.breaks and self._own.meridian == self._shown.meridian
            self._is_watching = self._shown.antimeridian.breaks and not has_same_edge

    def watch(self, geometries: Sequence[bytes]) -> None:
        if self._is_watching and self._crosses(geometries):
            self._is_watching = False
            warning = tr(
                "The result crosses the edge of the project's map, and will show streaks there. "
                "To cut it at that edge, set {parameter} to the project's CRS, {crs}.",
                parameter=self._job.arguments.label("OUTPUT_CRS"),
                crs=self._shown.crs.userFriendlyIdentifier(),
            )
            self._job.log.warn_once("project's edge", warning)

    def _crosses(self, geometries: Sequence[bytes]) -> bool:
        shapes = decode(geometries)
        x, y = shapes.coordinates[:, :2].T
        if len(x) < 2 or self._is_far_from_the_edge(x, y):
            return False
        lon = self._longitudes(x, y)
        part = np.repeat(np.arange(len(shapes.feature)), np.diff(shapes.offsets))
        off_the_edge = np.abs(lon) < 180 - _ON_THE_EDGE  # To touch it is not to cross it.
        return bool(np.any((np.abs(np.diff(lon[off_the_edge])) > 180) & (np.diff(part[off_the_edge]) == 0)))

    def _is_far_from_the_edge(self, x: Floats, y: Floats) -> bool:
        """Judge by the bounding box, which spares most results the transform of every vertex."""
        across, up = np.meshgrid(x.min() + np.ptp(x) * _SAMPLES, y.min() + np.ptp(y) * _SAMPLES)
        return bool(np.ptp(self._longitudes(across.ravel(), up.ravel())) < 90)

    def _longitudes(self, x: Floats, y: Floats) -> Floats:
        """Longitudes from the central meridian of the project's map."""
        return wrap_longitude(self._own.unproject(x, y)[0] + self._own.meridian - self._shown.meridian)
