"""The parameter of every tool that reads lines or polygons. Declaring it is enough: a source then honours it."""

from __future__ import annotations

from ...geodesy_plugin.translation import tr
from .parameters import Parameter, added, advanced, choice


def edges() -> Parameter:
    hint = tr(
        "What lies between two vertices. Borders along parallels, tiles and bounding boxes mean the straight line "
        "on the layer's own map, as QGIS draws it."
    )
    return added(advanced(choice("EDGES", tr("Edges"), hint, [tr("The true path"), tr("Straight on the layer's map")])))
