"""The rasters of a run: distance, and direction and allocation if they are wanted."""

from __future__ import annotations

from functools import partial

import numpy as np

from ....geodesy_plugin.calc.algorithms.distance_raster import NearestToCells
from ....geodesy_plugin.calc.support import Floats
from ...crs import Frame
from ...declaring.common_columns import AZIMUTH
from ...running import Job
from ...running.compass import Compass
from ...writing.raster import RasterGrid, RasterOutput
from ...writing.raster_file import GridWindow
from . import styles

_NO_DATA = -9999
_NO_ID, _NO_LONG_ID = -(2**31), -(2**53)


class Rasters:
    """Writes the answers for cells that are in `frame`. `own` is that of the grid, and `ids` those of the targets."""

    def __init__(self, job: Job, grid: RasterGrid, frame: Frame, own: Frame, ids: Floats) -> None:
        self._units = units = job.arguments.units
        self._ids = np.append(ids, np.nan)  # A cell without a target has the index -1.
        style = partial(styles.distance_bands, unit=units.distance.symbol)
        self._distance = RasterOutput(job, "OUTPUT", grid, np.float32, _NO_DATA, units.distance.symbol, style)
        self._direction = self._allocation = None
        if RasterOutput.is_wanted(job, "DIRECTION"):
            self._compass = Compass(job, frame, own)
            style = partial(styles.colour_wheel, unit=units.azimuth)
            symbol, heading = units.azimuth.symbol, AZIMUTH.alias(units)  # It names the north.
            self._direction = RasterOutput(job, "DIRECTION", grid, np.float32, _NO_DATA, symbol, style, heading)
        if RasterOutput.is_wanted(job, "ALLOCATION"):
            dtype, no_id = (np.float64, _NO_LONG_ID) if np.any(np.abs(ids) >= -_NO_ID) else (np.int32, _NO_ID)
            style = partial(styles.regions, ids=ids)
            self._allocation = RasterOutput(job, "ALLOCATION", grid, dtype, no_id, style=style)

    def write(self, window: GridWindow, lon: Floats, lat: Floats, found: NearestToCells) -> None:
        corner = window.columns.start, window.rows.start
        self._distance.write(*corner, found.distance / self._units.distance.metres)
        if self._direction:
            self._direction.write(*corner, self._azimuths(found.azimuth, lon, lat))
        if self._allocation:
            self._allocation.write(*corner, self._ids[found.target])

    def _azimuths(self, true: Floats, lon: Floats, lat: Floats) -> Floats:
        """Azimuths in the run's unit and from its north, which rounding to 32 bits does not make a full circle."""
        known = ~np.isnan(true)
        unit = self._units.azimuth.degrees
        azimuth = np.full(true.shape, np.nan, dtype=np.float32)
        azimuth[known] = self._compass.from_true(true[known], lon[known], lat[known]) / unit
        return np.where(azimuth >= round(360 / unit), 0, azimuth)
