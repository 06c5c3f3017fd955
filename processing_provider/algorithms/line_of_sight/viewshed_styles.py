"""How a viewshed is drawn: in tints that let the map show through."""

from __future__ import annotations

import math

import numpy as np
from qgis.core import QgsGradientColorRamp, QgsRasterLayer
from qgis.PyQt.QtGui import QColor

from ...declaring import tr
from ...running.amounts import number_text
from ...writing.raster_styles import colour_by_value, value_range

_MOST_CLASSES = 6
_HEIGHTS = (0, 2, 10, 30, 100, 300)
_OPACITY = 0.55


def by_count(layer: QgsRasterLayer) -> None:
    """Tint what is seen, more deeply the more observers see it. What is hidden is only dimmed."""
    most = max(int(value_range(layer)[1]), 1)
    tops = np.linspace(0, most, min(most, _MOST_CLASSES) + 1).round().astype(int).tolist()
    labels = [str(top) if top == below + 1 else f"{below + 1} \u2013 {top}" for below, top in zip(tops, tops[1:])]
    seen = zip([*tops[1:-1], math.inf], _tints("#ffc400", "#c1121f", len(labels)), labels if most > 1 else [tr("Seen")])
    colour_by_value(layer, [(0, QColor(0, 0, 0, 35), tr("Hidden")), *seen], blend=False)


def by_least_height(layer: QgsRasterLayer) -> None:
    labels = [*(f"≤ {number_text(top, 0)}" for top in _HEIGHTS), f"> {number_text(_HEIGHTS[-1], 0)}"]
    tints = _tints("#ffe14d", "#2b2a7a", len(labels))
    colour_by_value(layer, list(zip([*_HEIGHTS, math.inf], tints, labels)), blend=False)


def _tints(first: str, last: str, count: int) -> list[QColor]:
    ends = [QColor(first), QColor(last)]
    for colour in ends:
        colour.setAlphaF(_OPACITY)
    ramp = QgsGradientColorRamp(*ends)
    return [ramp.color(share) for share in np.linspace(0, 1, count)]
