"""How the three rasters are drawn."""

from __future__ import annotations

import math

import numpy as np
from qgis.core import QgsGradientColorRamp, QgsGradientStop, QgsRasterLayer
from qgis.PyQt.QtGui import QColor

from ....geodesy_plugin.calc.support import Floats
from ...running.amounts import number_text, round_step
from ...running.units import AzimuthUnit
from ...writing.raster_styles import colour_by_value, value_range

_MOST_BANDS = 12
_MOST_REGION_CLASSES = 500
_GOLDEN_SECTION = (math.sqrt(5) - 1) / 2  # As a step round the hues, it keeps any run of ids far apart.
_COMPASS_COLOURS = ("#2c5fa8", "#3fa66b", "#f0d24a", "#c8476b", "#2c5fa8")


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
