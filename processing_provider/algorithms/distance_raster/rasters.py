"""The rasters of a run: distance, and direction and allocation if they are wanted."""

from __future__ import annotations

import math
from functools import partial

import numpy as np
from qgis.core import QgsGradientColorRamp, QgsGradientStop, QgsRasterLayer
from qgis.PyQt.QtGui import QColor

from ....geodesy_plugin.calc.algorithms.distance_raster import NearestToCells
from ....geodesy_plugin.calc.support import Floats
from ...crs import Frame
from ...declaring.common_columns import AZIMUTH
from ...running import Job
from ...running.amounts import number_text, round_step
from ...running.compass import Compass
from ...running.units import AzimuthUnit
from ...writing.raster import RasterGrid, RasterOutput
from ...writing.raster_file import GridWindow
from ...writing.raster_styles import colour_by_value, value_range
from . import rasters as styles

_NO_DATA = -9999
_NO_ID, _NO_LONG_ID = -(2**31), -(2**53)
_MOST_BANDS = 12
_MOST_REGION_CLASSES = 500
_GOLDEN_SECTION = (math.sqrt(5) - 1) / 2  # As a step round the hues, it keeps any run of ids far apart.
_COMPASS_COLOURS = ("#2c5fa8", "#3fa66b", "#f0d24a", "#c8476b", "#2c5fa8")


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


def distance_bands(layer: QgsRasterLayer, *, unit: str) -> None:
    """Draw bands of a round width, from light to dark. Cells at no distance are grey, so that polygons show."""
    greatest = value_range(layer)[1] or 1
    power = math.floor(math.log10(greatest / _MOST_BANDS))
    width = round_step(greatest, _MOST_BANDS)
    count = math.ceil(greatest / width)
    ramp = QgsGradientColorRamp(QColor("#fbf0a8"), QColor("#1c2f70"), False, [QgsGradientStop(0.45, QColor("#3bb0a5"))])
    stops = [(0.0, QColor("#d0d0d0"), f"0 {unit}")]
    for band in range(count):
        low, high = (number_text(each * width, max(0, -power)) for each in (band, band + 1))
        top = math.inf if band == count - 1 else (band + 1) * width
        stops.append((top, ramp.color(band / max(count - 1, 1)), f"{low} \u2013 {high} {unit}"))
    colour_by_value(layer, stops, blend=False)


def colour_wheel(layer: QgsRasterLayer, *, unit: AzimuthUnit) -> None:
    """Draw azimuths in colours that end as they begin."""
    quarter = 90 / unit.degrees
    symbol = unit.symbol if unit.degrees == 1 else f" {unit.symbol}"
    stops = [(at * quarter, QColor(name), f"{at * quarter:g}{symbol}") for at, name in enumerate(_COMPASS_COLOURS)]
    colour_by_value(layer, stops, blend=True)


def regions(layer: QgsRasterLayer, *, ids: Floats) -> None:
    """Draw each id in a colour of its own. Where there are very many, runs of them share one."""
    known = np.unique(ids[~np.isnan(ids)]) if np.isfinite(ids).any() else np.zeros(1)
    stops = []
    for number, run in enumerate(np.array_split(known, min(len(known), _MOST_REGION_CLASSES))):
        colour = QColor.fromHsvF(number * _GOLDEN_SECTION % 1, 0.3 + 0.15 * (number % 3), 0.95 - 0.12 * (number % 2))
        label = f"{run[0]:.0f}" if len(run) == 1 else f"{run[0]:.0f} \u2013 {run[-1]:.0f}"
        stops.append((float(run[-1]), colour, label))
    colour_by_value(layer, stops, blend=False)
